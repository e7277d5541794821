// Made by tools/generate from openapi/system. Do not edit.

import Foundation
@_exported import PilothouseCore

public struct Acknowledgement: Codable, Hashable, Sendable {
  public var status: String

  public init(status: String) {
    self.status = status
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.status = try fields.required("status")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("status", self.status)
  }
}

/// The machine that the agent runs on.
public struct DeviceIdentity: Codable, Hashable, Sendable {
  /// Stable for the machine; usually a UUID.
  public var deviceId: String
  /// What to call the machine. The latest name wins.
  public var deviceName: String
  /// Usually `mac`, `linux` or `windows`. Fixed at first sight.
  public var platform: String

  public init(deviceId: String, deviceName: String, platform: String) {
    self.deviceId = deviceId
    self.deviceName = deviceName
    self.platform = platform
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.deviceId = try fields.required("device_id")
    self.deviceName = try fields.required("device_name")
    self.platform = try fields.required("platform")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("device_id", self.deviceId)
    try fields.required("device_name", self.deviceName)
    try fields.required("platform", self.platform)
  }
}

public struct Health: Codable, Hashable, Sendable {
  public var status: String
  public var version: String

  public init(status: String, version: String) {
    self.status = status
    self.version = version
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.status = try fields.required("status")
    self.version = try fields.required("version")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("status", self.status)
    try fields.required("version", self.version)
  }
}

public struct HookApproval: Codable, Hashable, Sendable {
  public var id: String
  public var status: HookApprovalStatus
  public var secondsLeft: Int
  /// For a question.
  public var answers: [String: String]?
  public var reason: String?
  /// The person wants the whole turn stopped.
  public var interrupt: Bool

  public init(id: String, status: HookApprovalStatus, secondsLeft: Int, answers: [String: String]? = nil, reason: String? = nil, interrupt: Bool) {
    self.id = id
    self.status = status
    self.secondsLeft = secondsLeft
    self.answers = answers
    self.reason = reason
    self.interrupt = interrupt
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.id = try fields.required("id")
    self.status = try fields.required("status")
    self.secondsLeft = try fields.required("seconds_left")
    self.answers = try fields.optional("answers")
    self.reason = try fields.optional("reason")
    self.interrupt = try fields.required("interrupt")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("id", self.id)
    try fields.required("status", self.status)
    try fields.required("seconds_left", self.secondsLeft)
    try fields.optional("answers", self.answers)
    try fields.optional("reason", self.reason)
    try fields.required("interrupt", self.interrupt)
  }
}

public struct HookApprovalStatus: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let pending = Self(rawValue: "pending")
  public static let approved = Self(rawValue: "approved")
  public static let denied = Self(rawValue: "denied")
  public static let expired = Self(rawValue: "expired")
  public static let withdrawn = Self(rawValue: "withdrawn")
}

/// The JSON that the agent hands to a hook. The Claudiator surface keeps only the seven fields below.
public struct HookEvent: Codable, Hashable, Sendable {
  /// The agent's own id for the session.
  public var sessionId: String
  /// `SessionStart`, `UserPromptSubmit`, `Stop` and so on. An unknown name is stored and changes no status.
  public var hookEventName: String
  /// The session's working directory.
  public var cwd: String?
  /// What the user typed. The first prompt becomes the title.
  public var prompt: String?
  /// On `Notification`: `permission_prompt`, `idle_prompt` or another.
  public var notificationType: String?
  public var toolName: String?
  public var message: String?

  public init(sessionId: String, hookEventName: String, cwd: String? = nil, prompt: String? = nil, notificationType: String? = nil, toolName: String? = nil, message: String? = nil) {
    self.sessionId = sessionId
    self.hookEventName = hookEventName
    self.cwd = cwd
    self.prompt = prompt
    self.notificationType = notificationType
    self.toolName = toolName
    self.message = message
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.sessionId = try fields.required("session_id")
    self.hookEventName = try fields.required("hook_event_name")
    self.cwd = try fields.optional("cwd")
    self.prompt = try fields.optional("prompt")
    self.notificationType = try fields.optional("notification_type")
    self.toolName = try fields.optional("tool_name")
    self.message = try fields.optional("message")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("session_id", self.sessionId)
    try fields.required("hook_event_name", self.hookEventName)
    try fields.optional("cwd", self.cwd)
    try fields.optional("prompt", self.prompt)
    try fields.optional("notification_type", self.notificationType)
    try fields.optional("tool_name", self.toolName)
    try fields.optional("message", self.message)
  }
}

public struct HookQuestion: Codable, Hashable, Sendable {
  public var device: DeviceIdentity
  public var agent: String
  public var event: HookEvent
  public var timestamp: String
  /// Unset means the server's own.
  public var deadlineSeconds: Int?
  /// The tool's input was too large to send whole. The approval says so.
  public var inputCut: Bool?

  public init(device: DeviceIdentity, agent: String, event: HookEvent, timestamp: String, deadlineSeconds: Int? = nil, inputCut: Bool? = nil) {
    self.device = device
    self.agent = agent
    self.event = event
    self.timestamp = timestamp
    self.deadlineSeconds = deadlineSeconds
    self.inputCut = inputCut
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.device = try fields.required("device")
    self.agent = try fields.required("agent")
    self.event = try fields.required("event")
    self.timestamp = try fields.required("timestamp")
    self.deadlineSeconds = try fields.optional("deadline_seconds")
    self.inputCut = try fields.optional("input_cut")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("device", self.device)
    try fields.required("agent", self.agent)
    try fields.required("event", self.event)
    try fields.required("timestamp", self.timestamp)
    try fields.optional("deadline_seconds", self.deadlineSeconds)
    try fields.optional("input_cut", self.inputCut)
  }
}

public struct HookReport: Codable, Hashable, Sendable {
  public var device: DeviceIdentity
  /// Which agent this is, such as `claude` or `codex`.
  public var agent: String
  public var event: HookEvent
  /// When the hook fired.
  public var timestamp: String

  public init(device: DeviceIdentity, agent: String, event: HookEvent, timestamp: String) {
    self.device = device
    self.agent = agent
    self.event = event
    self.timestamp = timestamp
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.device = try fields.required("device")
    self.agent = try fields.required("agent")
    self.event = try fields.required("event")
    self.timestamp = try fields.required("timestamp")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("device", self.device)
    try fields.required("agent", self.agent)
    try fields.required("event", self.event)
    try fields.required("timestamp", self.timestamp)
  }
}

/// An RFC 9457 problem.
public struct Problem: Codable, Hashable, Sendable {
  public var type: String
  /// The HTTP status in words.
  public var title: String
  public var status: Int
  /// The cause, for a person to read.
  public var detail: String

  public init(type: String, title: String, status: Int, detail: String) {
    self.type = type
    self.title = title
    self.status = status
    self.detail = detail
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.title = try fields.required("title")
    self.status = try fields.required("status")
    self.detail = try fields.required("detail")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("title", self.title)
    try fields.required("status", self.status)
    try fields.required("detail", self.detail)
  }
}
