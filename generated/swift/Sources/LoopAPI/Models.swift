// Made by tools/generate from openapi/loop. Do not edit.

import Foundation
@_exported import PilothouseCore

public struct AgentActivity: Codable, Hashable, Sendable {
  public var activity: AgentActivityActivity
  public var model: String?
  public var description: String?

  public init(activity: AgentActivityActivity, model: String? = nil, description: String? = nil) {
    self.activity = activity
    self.model = model
    self.description = description
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.activity = try fields.required("activity")
    self.model = try fields.optional("model")
    self.description = try fields.optional("description")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("activity", self.activity)
    try fields.optional("model", self.model)
    try fields.optional("description", self.description)
  }
}

public struct AgentActivityActivity: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let model = Self(rawValue: "model")
  public static let subagentStarted = Self(rawValue: "subagent_started")
  public static let subagentProgress = Self(rawValue: "subagent_progress")
  public static let compacting = Self(rawValue: "compacting")
}

public struct AgentActivityFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: AgentActivity

  public init(type: String, channelId: String, timestamp: Int64, data: AgentActivity) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct AgentChange: Codable, Hashable, Sendable {
  public var channelId: String
  public var name: String?
  public var status: String?
  public var workSummary: String?

  public init(channelId: String, name: String? = nil, status: String? = nil, workSummary: String? = nil) {
    self.channelId = channelId
    self.name = name
    self.status = status
    self.workSummary = workSummary
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.name = try fields.optional("name")
    self.status = try fields.optional("status")
    self.workSummary = try fields.optional("work_summary")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.optional("name", self.name)
    try fields.optional("status", self.status)
    try fields.optional("work_summary", self.workSummary)
  }
}

/// Where one run or one agent terminal happens.
public struct AgentContainer: Codable, Hashable, Sendable {
  /// The engine's id.
  public var containerId: String
  public var channelId: String
  /// A run's is `agent`, and a terminal's is `shell`.
  public var type: AgentContainerType
  public var status: AgentContainerStatus
  public var containerName: String
  public var createdAt: String
  public var updatedAt: String
  /// Set once its program has ended.
  public var removeAt: String?

  public init(containerId: String, channelId: String, type: AgentContainerType, status: AgentContainerStatus, containerName: String, createdAt: String, updatedAt: String, removeAt: String? = nil) {
    self.containerId = containerId
    self.channelId = channelId
    self.type = type
    self.status = status
    self.containerName = containerName
    self.createdAt = createdAt
    self.updatedAt = updatedAt
    self.removeAt = removeAt
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.containerId = try fields.required("container_id")
    self.channelId = try fields.required("channel_id")
    self.type = try fields.required("type")
    self.status = try fields.required("status")
    self.containerName = try fields.required("container_name")
    self.createdAt = try fields.required("created_at")
    self.updatedAt = try fields.required("updated_at")
    self.removeAt = try fields.optional("remove_at")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("container_id", self.containerId)
    try fields.required("channel_id", self.channelId)
    try fields.required("type", self.type)
    try fields.required("status", self.status)
    try fields.required("container_name", self.containerName)
    try fields.required("created_at", self.createdAt)
    try fields.required("updated_at", self.updatedAt)
    try fields.optional("remove_at", self.removeAt)
  }
}

public struct AgentContainerStatus: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let running = Self(rawValue: "running")
  public static let stopped = Self(rawValue: "stopped")
  public static let pendingRemoval = Self(rawValue: "pending-removal")
}

/// A run's is `agent`, and a terminal's is `shell`.
public struct AgentContainerType: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let agent = Self(rawValue: "agent")
  public static let shell = Self(rawValue: "shell")
  public static let chrome = Self(rawValue: "chrome")
}

public struct AgentInfo: Codable, Hashable, Sendable {
  public var agentId: String
  public var channelId: String
  public var sessionId: String
  public var name: String
  public var status: String
  public var workSummary: String
  public var createdAt: String
  public var updatedAt: String

  public init(agentId: String, channelId: String, sessionId: String, name: String, status: String, workSummary: String, createdAt: String, updatedAt: String) {
    self.agentId = agentId
    self.channelId = channelId
    self.sessionId = sessionId
    self.name = name
    self.status = status
    self.workSummary = workSummary
    self.createdAt = createdAt
    self.updatedAt = updatedAt
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.agentId = try fields.required("agent_id")
    self.channelId = try fields.required("channel_id")
    self.sessionId = try fields.required("session_id")
    self.name = try fields.required("name")
    self.status = try fields.required("status")
    self.workSummary = try fields.required("work_summary")
    self.createdAt = try fields.required("created_at")
    self.updatedAt = try fields.required("updated_at")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("agent_id", self.agentId)
    try fields.required("channel_id", self.channelId)
    try fields.required("session_id", self.sessionId)
    try fields.required("name", self.name)
    try fields.required("status", self.status)
    try fields.required("work_summary", self.workSummary)
    try fields.required("created_at", self.createdAt)
    try fields.required("updated_at", self.updatedAt)
  }
}

public struct AgentInstanceFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: AgentInfo

  public init(type: String, channelId: String, timestamp: Int64, data: AgentInfo) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct AgentMessage: Codable, Hashable, Sendable {
  public var fromAgentId: String
  public var content: String
  public var timestamp: String

  public init(fromAgentId: String, content: String, timestamp: String) {
    self.fromAgentId = fromAgentId
    self.content = content
    self.timestamp = timestamp
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.fromAgentId = try fields.required("from_agent_id")
    self.content = try fields.required("content")
    self.timestamp = try fields.required("timestamp")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("from_agent_id", self.fromAgentId)
    try fields.required("content", self.content)
    try fields.required("timestamp", self.timestamp)
  }
}

public struct AgentMessageRequest: Codable, Hashable, Sendable {
  public var channelId: String
  public var fromAgentId: String?
  public var content: String

  public init(channelId: String, fromAgentId: String? = nil, content: String) {
    self.channelId = channelId
    self.fromAgentId = fromAgentId
    self.content = content
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.fromAgentId = try fields.optional("from_agent_id")
    self.content = try fields.required("content")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.optional("from_agent_id", self.fromAgentId)
    try fields.required("content", self.content)
  }
}

public struct AgentRegistration: Codable, Hashable, Sendable {
  public var channelId: String
  public var agentId: String
  public var name: String?
  /// `idle` if it is left out.
  public var status: String?
  public var sessionId: String?

  public init(channelId: String, agentId: String, name: String? = nil, status: String? = nil, sessionId: String? = nil) {
    self.channelId = channelId
    self.agentId = agentId
    self.name = name
    self.status = status
    self.sessionId = sessionId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.agentId = try fields.required("agent_id")
    self.name = try fields.optional("name")
    self.status = try fields.optional("status")
    self.sessionId = try fields.optional("session_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.required("agent_id", self.agentId)
    try fields.optional("name", self.name)
    try fields.optional("status", self.status)
    try fields.optional("session_id", self.sessionId)
  }
}

public struct AgentSession: Codable, Hashable, Sendable {
  public var sessionId: String
  public var lastModified: String
  public var lastMessage: String

  public init(sessionId: String, lastModified: String, lastMessage: String) {
    self.sessionId = sessionId
    self.lastModified = lastModified
    self.lastMessage = lastMessage
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.sessionId = try fields.required("session_id")
    self.lastModified = try fields.required("last_modified")
    self.lastMessage = try fields.required("last_message")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("session_id", self.sessionId)
    try fields.required("last_modified", self.lastModified)
    try fields.required("last_message", self.lastMessage)
  }
}

public struct AgentSessionList: Codable, Hashable, Sendable {
  public var currentSessionId: String
  public var sessions: [AgentSession]
  /// Those that its threads use.
  public var importedSessionIds: [String]

  public init(currentSessionId: String, sessions: [AgentSession], importedSessionIds: [String]) {
    self.currentSessionId = currentSessionId
    self.sessions = sessions
    self.importedSessionIds = importedSessionIds
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.currentSessionId = try fields.required("current_session_id")
    self.sessions = try fields.required("sessions")
    self.importedSessionIds = try fields.required("imported_session_ids")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("current_session_id", self.currentSessionId)
    try fields.required("sessions", self.sessions)
    try fields.required("imported_session_ids", self.importedSessionIds)
  }
}

public struct AgentStatus: Codable, Hashable, Sendable {
  public var status: AgentStatusStatus
  public var runId: String
  public var msgId: String
  public var triggerContent: String?
  /// What asked for the run, if no person did.
  public var trigger: String?
  public var threadId: String?
  public var error: String?
  public var durationMs: Int64?
  public var numTurns: Int?
  public var stopReason: String?
  public var model: String?

  public init(status: AgentStatusStatus, runId: String, msgId: String, triggerContent: String? = nil, trigger: String? = nil, threadId: String? = nil, error: String? = nil, durationMs: Int64? = nil, numTurns: Int? = nil, stopReason: String? = nil, model: String? = nil) {
    self.status = status
    self.runId = runId
    self.msgId = msgId
    self.triggerContent = triggerContent
    self.trigger = trigger
    self.threadId = threadId
    self.error = error
    self.durationMs = durationMs
    self.numTurns = numTurns
    self.stopReason = stopReason
    self.model = model
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.status = try fields.required("status")
    self.runId = try fields.required("run_id")
    self.msgId = try fields.required("msg_id")
    self.triggerContent = try fields.optional("trigger_content")
    self.trigger = try fields.optional("trigger")
    self.threadId = try fields.optional("thread_id")
    self.error = try fields.optional("error")
    self.durationMs = try fields.optional("duration_ms")
    self.numTurns = try fields.optional("num_turns")
    self.stopReason = try fields.optional("stop_reason")
    self.model = try fields.optional("model")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("status", self.status)
    try fields.required("run_id", self.runId)
    try fields.required("msg_id", self.msgId)
    try fields.optional("trigger_content", self.triggerContent)
    try fields.optional("trigger", self.trigger)
    try fields.optional("thread_id", self.threadId)
    try fields.optional("error", self.error)
    try fields.optional("duration_ms", self.durationMs)
    try fields.optional("num_turns", self.numTurns)
    try fields.optional("stop_reason", self.stopReason)
    try fields.optional("model", self.model)
  }
}

public struct AgentStatusFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: AgentStatus

  public init(type: String, channelId: String, timestamp: Int64, data: AgentStatus) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct AgentStatusStatus: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let running = Self(rawValue: "running")
  public static let completed = Self(rawValue: "completed")
  public static let error = Self(rawValue: "error")
}

/// The reply is `attached`, then the last 1 MiB of output, then live output.
public struct AttachTerminalFrame: Codable, Hashable, Sendable {
  public var type: String
  public var sessionId: String

  public init(type: String = "attach", sessionId: String) {
    self.type = type
    self.sessionId = sessionId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.sessionId = try fields.required("session_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("session_id", self.sessionId)
  }
}

public struct AuditFile: Codable, Hashable, Sendable {
  public var date: String
  public var size: Int64
  public var lastModified: String

  public init(date: String, size: Int64, lastModified: String) {
    self.date = date
    self.size = size
    self.lastModified = lastModified
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.date = try fields.required("date")
    self.size = try fields.required("size")
    self.lastModified = try fields.required("last_modified")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("date", self.date)
    try fields.required("size", self.size)
    try fields.required("last_modified", self.lastModified)
  }
}

public struct AuditFileList: Codable, Hashable, Sendable {
  public var files: [AuditFile]
  public var total: Int

  public init(files: [AuditFile], total: Int) {
    self.files = files
    self.total = total
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.files = try fields.required("files")
    self.total = try fields.required("total")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("files", self.files)
    try fields.required("total", self.total)
  }
}

public struct BranchChoice: Codable, Hashable, Sendable {
  public var branch: String

  public init(branch: String) {
    self.branch = branch
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.branch = try fields.required("branch")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("branch", self.branch)
  }
}

public struct BranchList: Codable, Hashable, Sendable {
  public var branches: [String]
  /// Empty when detached.
  public var current: String
  public var worktrees: [Worktree]

  public init(branches: [String], current: String, worktrees: [Worktree]) {
    self.branches = branches
    self.current = current
    self.worktrees = worktrees
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.branches = try fields.required("branches")
    self.current = try fields.required("current")
    self.worktrees = try fields.required("worktrees")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("branches", self.branches)
    try fields.required("current", self.current)
    try fields.required("worktrees", self.worktrees)
  }
}

public struct BranchRequest: Codable, Hashable, Sendable {
  public var name: String
  /// Where it starts; `HEAD` if left out.
  public var from: String?

  public init(name: String, from: String? = nil) {
    self.name = name
    self.from = from
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.name = try fields.required("name")
    self.from = try fields.optional("from")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("name", self.name)
    try fields.optional("from", self.from)
  }
}

public struct Channel: Codable, Hashable, Sendable {
  public var channelId: String
  public var name: String
  public var dirPath: String
  /// Empty unless it is a thread.
  public var parentId: String
  public var platform: String
  /// The agent's own id for the conversation. Empty before the first run.
  public var sessionId: String
  public var active: Bool
  public var containerRunning: Bool
  public var agentRunning: Bool
  /// Empty outside a git checkout.
  public var branch: String
  public var commit: String
  public var diffAdditions: Int
  public var diffDeletions: Int
  public var worktree: Bool
  public var locked: Bool

  public init(channelId: String, name: String, dirPath: String, parentId: String, platform: String, sessionId: String, active: Bool, containerRunning: Bool, agentRunning: Bool, branch: String, commit: String, diffAdditions: Int, diffDeletions: Int, worktree: Bool, locked: Bool) {
    self.channelId = channelId
    self.name = name
    self.dirPath = dirPath
    self.parentId = parentId
    self.platform = platform
    self.sessionId = sessionId
    self.active = active
    self.containerRunning = containerRunning
    self.agentRunning = agentRunning
    self.branch = branch
    self.commit = commit
    self.diffAdditions = diffAdditions
    self.diffDeletions = diffDeletions
    self.worktree = worktree
    self.locked = locked
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.name = try fields.required("name")
    self.dirPath = try fields.required("dir_path")
    self.parentId = try fields.required("parent_id")
    self.platform = try fields.required("platform")
    self.sessionId = try fields.required("session_id")
    self.active = try fields.required("active")
    self.containerRunning = try fields.required("container_running")
    self.agentRunning = try fields.required("agent_running")
    self.branch = try fields.required("branch")
    self.commit = try fields.required("commit")
    self.diffAdditions = try fields.required("diff_additions")
    self.diffDeletions = try fields.required("diff_deletions")
    self.worktree = try fields.required("worktree")
    self.locked = try fields.required("locked")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.required("name", self.name)
    try fields.required("dir_path", self.dirPath)
    try fields.required("parent_id", self.parentId)
    try fields.required("platform", self.platform)
    try fields.required("session_id", self.sessionId)
    try fields.required("active", self.active)
    try fields.required("container_running", self.containerRunning)
    try fields.required("agent_running", self.agentRunning)
    try fields.required("branch", self.branch)
    try fields.required("commit", self.commit)
    try fields.required("diff_additions", self.diffAdditions)
    try fields.required("diff_deletions", self.diffDeletions)
    try fields.required("worktree", self.worktree)
    try fields.required("locked", self.locked)
  }
}

/// When a thread is made, the frame's own `channel_id` is its parent's.
public struct ChannelNews: Codable, Hashable, Sendable {
  public var channelId: String
  public var locked: Bool

  public init(channelId: String, locked: Bool) {
    self.channelId = channelId
    self.locked = locked
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.locked = try fields.required("locked")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.required("locked", self.locked)
  }
}

public struct ChannelNewsFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: ChannelNews

  public init(type: String, channelId: String, timestamp: Int64, data: ChannelNews) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct ChannelRequest: Codable, Hashable, Sendable {
  public var name: String
  public var authorId: String?
  /// A channel whose platform to use.
  public var channelId: String?
  public var platform: ChannelRequestPlatform?

  public init(name: String, authorId: String? = nil, channelId: String? = nil, platform: ChannelRequestPlatform? = nil) {
    self.name = name
    self.authorId = authorId
    self.channelId = channelId
    self.platform = platform
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.name = try fields.required("name")
    self.authorId = try fields.optional("author_id")
    self.channelId = try fields.optional("channel_id")
    self.platform = try fields.optional("platform")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("name", self.name)
    try fields.optional("author_id", self.authorId)
    try fields.optional("channel_id", self.channelId)
    try fields.optional("platform", self.platform)
  }
}

public struct ChannelRequestPlatform: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let local = Self(rawValue: "local")
  public static let discord = Self(rawValue: "discord")
  public static let slack = Self(rawValue: "slack")
}

public struct CheckoutNews: Codable, Hashable, Sendable {
  public var channelId: String
  public var branch: String
  public var commit: String
  public var diffAdditions: Int
  public var diffDeletions: Int

  public init(channelId: String, branch: String, commit: String, diffAdditions: Int, diffDeletions: Int) {
    self.channelId = channelId
    self.branch = branch
    self.commit = commit
    self.diffAdditions = diffAdditions
    self.diffDeletions = diffDeletions
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.branch = try fields.required("branch")
    self.commit = try fields.required("commit")
    self.diffAdditions = try fields.required("diff_additions")
    self.diffDeletions = try fields.required("diff_deletions")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.required("branch", self.branch)
    try fields.required("commit", self.commit)
    try fields.required("diff_additions", self.diffAdditions)
    try fields.required("diff_deletions", self.diffDeletions)
  }
}

public struct CheckoutNewsFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: CheckoutNews

  public init(type: String, channelId: String, timestamp: Int64, data: CheckoutNews) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct Commit: Codable, Hashable, Sendable {
  public var hash: String
  public var short: String
  public var subject: String
  public var author: String
  /// As in `2026-03-30 14:22:01 +0000`.
  public var date: String

  public init(hash: String, short: String, subject: String, author: String, date: String) {
    self.hash = hash
    self.short = short
    self.subject = subject
    self.author = author
    self.date = date
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.hash = try fields.required("hash")
    self.short = try fields.required("short")
    self.subject = try fields.required("subject")
    self.author = try fields.required("author")
    self.date = try fields.required("date")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("hash", self.hash)
    try fields.required("short", self.short)
    try fields.required("subject", self.subject)
    try fields.required("author", self.author)
    try fields.required("date", self.date)
  }
}

public struct CommitList: Codable, Hashable, Sendable {
  public var commits: [Commit]

  public init(commits: [Commit]) {
    self.commits = commits
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.commits = try fields.required("commits")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("commits", self.commits)
  }
}

public struct ConfigFile: Codable, Hashable, Sendable {
  /// Where it is, or would be.
  public var path: String
  /// Its text. Empty if there is no file.
  public var raw: String
  /// What it says. Empty if it is missing or cannot be parsed.
  public var config: [String: JSONValue]
  /// The same, but null in those cases.
  public var content: [String: JSONValue]?
  /// Why it cannot be used.
  public var error: String?

  public init(path: String, raw: String, config: [String: JSONValue], content: [String: JSONValue]? = nil, error: String? = nil) {
    self.path = path
    self.raw = raw
    self.config = config
    self.content = content
    self.error = error
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.path = try fields.required("path")
    self.raw = try fields.required("raw")
    self.config = try fields.required("config")
    self.content = try fields.optional("content")
    self.error = try fields.optional("error")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("path", self.path)
    try fields.required("raw", self.raw)
    try fields.required("config", self.config)
    try fields.optional("content", self.content)
    try fields.optional("error", self.error)
  }
}

public struct ConfigSchema: Codable, Hashable, Sendable {
  public var type: String
  /// A schema for each key.
  public var properties: [String: JSONValue]

  public init(type: String, properties: [String: JSONValue]) {
    self.type = type
    self.properties = properties
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.properties = try fields.required("properties")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("properties", self.properties)
  }
}

/// Give `raw` or `content`.
public struct ConfigText: Codable, Hashable, Sendable {
  /// HJSON, of at most 1 MiB.
  public var raw: String?
  /// Another name for `raw`.
  public var content: String?

  public init(raw: String? = nil, content: String? = nil) {
    self.raw = raw
    self.content = content
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.raw = try fields.optional("raw")
    self.content = try fields.optional("content")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.optional("raw", self.raw)
    try fields.optional("content", self.content)
  }
}

/// A container was made, ended or was removed.
public struct ContainerFrame: Codable, Hashable, Sendable {
  public var type: ContainerFrameType
  public var channelId: String
  public var data: AgentContainer
  public var timestamp: Int64

  public init(type: ContainerFrameType, channelId: String, data: AgentContainer, timestamp: Int64) {
    self.type = type
    self.channelId = channelId
    self.data = data
    self.timestamp = timestamp
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.data = try fields.required("data")
    self.timestamp = try fields.required("timestamp")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("data", self.data)
    try fields.required("timestamp", self.timestamp)
  }
}

public struct ContainerFrameType: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let containerRegistered = Self(rawValue: "container.registered")
  public static let containerStatusChanged = Self(rawValue: "container.status_changed")
  public static let containerRemoved = Self(rawValue: "container.removed")
}

/// Starts a terminal and attaches to it. The reply is `created`.
public struct CreateTerminalFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String?
  /// A running container to enter, in place of a channel.
  public var containerId: String?
  /// `agent`, the default, or `host`.
  public var target: String?
  /// A program and its arguments. The default is the agent, or on the host a login shell.
  public var cmd: [String]?
  /// None or 0 means 24.
  public var rows: Int?
  /// None or 0 means 80.
  public var cols: Int?

  public init(type: String = "create", channelId: String? = nil, containerId: String? = nil, target: String? = nil, cmd: [String]? = nil, rows: Int? = nil, cols: Int? = nil) {
    self.type = type
    self.channelId = channelId
    self.containerId = containerId
    self.target = target
    self.cmd = cmd
    self.rows = rows
    self.cols = cols
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.optional("channel_id")
    self.containerId = try fields.optional("container_id")
    self.target = try fields.optional("target")
    self.cmd = try fields.optional("cmd")
    self.rows = try fields.optional("rows")
    self.cols = try fields.optional("cols")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.optional("channel_id", self.channelId)
    try fields.optional("container_id", self.containerId)
    try fields.optional("target", self.target)
    try fields.optional("cmd", self.cmd)
    try fields.optional("rows", self.rows)
    try fields.optional("cols", self.cols)
  }
}

/// The four partial patches are left out between branches.
public struct Diff: Codable, Hashable, Sendable {
  /// By path, and then conflict, staged, unstaged, untracked.
  public var files: [DiffFile]
  public var diff: String
  public var stagedDiff: String?
  public var unstagedDiff: String?
  public var untrackedDiff: String?
  public var conflictDiff: String?
  public var totalAdditions: Int
  public var totalDeletions: Int

  public init(files: [DiffFile], diff: String, stagedDiff: String? = nil, unstagedDiff: String? = nil, untrackedDiff: String? = nil, conflictDiff: String? = nil, totalAdditions: Int, totalDeletions: Int) {
    self.files = files
    self.diff = diff
    self.stagedDiff = stagedDiff
    self.unstagedDiff = unstagedDiff
    self.untrackedDiff = untrackedDiff
    self.conflictDiff = conflictDiff
    self.totalAdditions = totalAdditions
    self.totalDeletions = totalDeletions
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.files = try fields.required("files")
    self.diff = try fields.required("diff")
    self.stagedDiff = try fields.optional("staged_diff")
    self.unstagedDiff = try fields.optional("unstaged_diff")
    self.untrackedDiff = try fields.optional("untracked_diff")
    self.conflictDiff = try fields.optional("conflict_diff")
    self.totalAdditions = try fields.required("total_additions")
    self.totalDeletions = try fields.required("total_deletions")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("files", self.files)
    try fields.required("diff", self.diff)
    try fields.optional("staged_diff", self.stagedDiff)
    try fields.optional("unstaged_diff", self.unstagedDiff)
    try fields.optional("untracked_diff", self.untrackedDiff)
    try fields.optional("conflict_diff", self.conflictDiff)
    try fields.required("total_additions", self.totalAdditions)
    try fields.required("total_deletions", self.totalDeletions)
  }
}

public struct DiffFile: Codable, Hashable, Sendable {
  /// Relative to the repository's top.
  public var path: String
  /// Before a rename.
  public var oldPath: String?
  public var additions: Int
  public var deletions: Int
  public var binary: Bool
  public var status: DiffFileStatus?

  public init(path: String, oldPath: String? = nil, additions: Int, deletions: Int, binary: Bool, status: DiffFileStatus? = nil) {
    self.path = path
    self.oldPath = oldPath
    self.additions = additions
    self.deletions = deletions
    self.binary = binary
    self.status = status
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.path = try fields.required("path")
    self.oldPath = try fields.optional("old_path")
    self.additions = try fields.required("additions")
    self.deletions = try fields.required("deletions")
    self.binary = try fields.required("binary")
    self.status = try fields.optional("status")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("path", self.path)
    try fields.optional("old_path", self.oldPath)
    try fields.required("additions", self.additions)
    try fields.required("deletions", self.deletions)
    try fields.required("binary", self.binary)
    try fields.optional("status", self.status)
  }
}

public struct DiffFileStatus: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let conflict = Self(rawValue: "conflict")
  public static let staged = Self(rawValue: "staged")
  public static let unstaged = Self(rawValue: "unstaged")
  public static let untracked = Self(rawValue: "untracked")
}

public struct DirectoryEntry: Codable, Hashable, Sendable {
  /// A byte that is not UTF-8 appears as U+EF00 plus its value. Send the name back as it is.
  public var name: String
  public var type: DirectoryEntryType
  /// A file's, in bytes.
  public var size: Int64?

  public init(name: String, type: DirectoryEntryType, size: Int64? = nil) {
    self.name = name
    self.type = type
    self.size = size
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.name = try fields.required("name")
    self.type = try fields.required("type")
    self.size = try fields.optional("size")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("name", self.name)
    try fields.required("type", self.type)
    try fields.optional("size", self.size)
  }
}

public struct DirectoryEntryType: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let dir = Self(rawValue: "dir")
  public static let file = Self(rawValue: "file")
}

public struct DirectoryListing: Codable, Hashable, Sendable {
  public var entries: [DirectoryEntry]

  public init(entries: [DirectoryEntry]) {
    self.entries = entries
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.entries = try fields.required("entries")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("entries", self.entries)
  }
}

public struct Done: Codable, Hashable, Sendable {
  public var ok: Bool

  public init(ok: Bool) {
    self.ok = ok
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.ok = try fields.required("ok")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("ok", self.ok)
  }
}

/// Ends a terminal; `stop` also removes its container. The reply is `stopped`.
public struct EndTerminalFrame: Codable, Hashable, Sendable {
  public var type: EndTerminalFrameType
  /// The default is the attached terminal.
  public var sessionId: String?

  public init(type: EndTerminalFrameType = "stop", sessionId: String? = nil) {
    self.type = type
    self.sessionId = sessionId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.sessionId = try fields.optional("session_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.optional("session_id", self.sessionId)
  }
}

public struct EndTerminalFrameType: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let close = Self(rawValue: "close")
  public static let stop = Self(rawValue: "stop")
}

public struct EnsuredChannel: Codable, Hashable, Sendable {
  public var platform: String
  public var channelId: String
  public var created: Bool

  public init(platform: String, channelId: String, created: Bool) {
    self.platform = platform
    self.channelId = channelId
    self.created = created
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.platform = try fields.required("platform")
    self.channelId = try fields.required("channel_id")
    self.created = try fields.required("created")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("platform", self.platform)
    try fields.required("channel_id", self.channelId)
    try fields.required("created", self.created)
  }
}

public struct FileMatch: Codable, Hashable, Sendable {
  public var rootIndex: Int
  public var relPath: String
  public var name: String

  public init(rootIndex: Int, relPath: String, name: String) {
    self.rootIndex = rootIndex
    self.relPath = relPath
    self.name = name
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.rootIndex = try fields.required("root_index")
    self.relPath = try fields.required("rel_path")
    self.name = try fields.required("name")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("root_index", self.rootIndex)
    try fields.required("rel_path", self.relPath)
    try fields.required("name", self.name)
  }
}

public struct FileMatchList: Codable, Hashable, Sendable {
  public var results: [FileMatch]

  public init(results: [FileMatch]) {
    self.results = results
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.results = try fields.required("results")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("results", self.results)
  }
}

public struct GateApproval: Codable, Hashable, Sendable {
  public var reqId: String
  /// The run that asks. Empty for an agent that the server did not start.
  public var containerId: String
  public var channelId: String
  /// `execve` for a command, `file` for a file, `connect` for a host, else the tool's name.
  public var kind: String
  public var target: String
  public var source: String?
  public var message: String?
  public var details: [String: String]?

  public init(reqId: String, containerId: String, channelId: String, kind: String, target: String, source: String? = nil, message: String? = nil, details: [String: String]? = nil) {
    self.reqId = reqId
    self.containerId = containerId
    self.channelId = channelId
    self.kind = kind
    self.target = target
    self.source = source
    self.message = message
    self.details = details
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.reqId = try fields.required("req_id")
    self.containerId = try fields.required("container_id")
    self.channelId = try fields.required("channel_id")
    self.kind = try fields.required("kind")
    self.target = try fields.required("target")
    self.source = try fields.optional("source")
    self.message = try fields.optional("message")
    self.details = try fields.optional("details")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("req_id", self.reqId)
    try fields.required("container_id", self.containerId)
    try fields.required("channel_id", self.channelId)
    try fields.required("kind", self.kind)
    try fields.required("target", self.target)
    try fields.optional("source", self.source)
    try fields.optional("message", self.message)
    try fields.optional("details", self.details)
  }
}

public struct GateApprovalFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: GateApproval

  public init(type: String, channelId: String, timestamp: Int64, data: GateApproval) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct GateApprovalList: Codable, Hashable, Sendable {
  public var approvals: [GateApproval]

  public init(approvals: [GateApproval]) {
    self.approvals = approvals
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.approvals = try fields.required("approvals")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("approvals", self.approvals)
  }
}

public struct GateResolution: Codable, Hashable, Sendable {
  public var reqId: String
  public var decision: GateResolutionDecision
  public var actor: String

  public init(reqId: String, decision: GateResolutionDecision, actor: String) {
    self.reqId = reqId
    self.decision = decision
    self.actor = actor
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.reqId = try fields.required("req_id")
    self.decision = try fields.required("decision")
    self.actor = try fields.required("actor")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("req_id", self.reqId)
    try fields.required("decision", self.decision)
    try fields.required("actor", self.actor)
  }
}

public struct GateResolutionDecision: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let once = Self(rawValue: "once")
  public static let session = Self(rawValue: "session")
  public static let deny = Self(rawValue: "deny")
}

public struct GateResolutionFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: GateResolution

  public init(type: String, channelId: String, timestamp: Int64, data: GateResolution) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct GateVerdict: Codable, Hashable, Sendable {
  /// `session` also allows the same request in this channel from now on.
  public var decision: GateVerdictDecision
  public var authorId: String?

  public init(decision: GateVerdictDecision, authorId: String? = nil) {
    self.decision = decision
    self.authorId = authorId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.decision = try fields.required("decision")
    self.authorId = try fields.optional("author_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("decision", self.decision)
    try fields.optional("author_id", self.authorId)
  }
}

/// `session` also allows the same request in this channel from now on.
public struct GateVerdictDecision: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let once = Self(rawValue: "once")
  public static let session = Self(rawValue: "session")
  public static let deny = Self(rawValue: "deny")
}

public struct Health: Codable, Hashable, Sendable {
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

public struct ImagePaste: Codable, Hashable, Sendable {
  /// Standard base64.
  public var data: String
  public var mediaType: ImagePasteMediaType

  public init(data: String, mediaType: ImagePasteMediaType) {
    self.data = data
    self.mediaType = mediaType
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.data = try fields.required("data")
    self.mediaType = try fields.required("media_type")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("data", self.data)
    try fields.required("media_type", self.mediaType)
  }
}

public struct ImagePasteMediaType: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let imagePng = Self(rawValue: "image/png")
  public static let imageJpeg = Self(rawValue: "image/jpeg")
  public static let imageGif = Self(rawValue: "image/gif")
  public static let imageWebp = Self(rawValue: "image/webp")
}

/// Ends a channel's agent terminals and removes their containers. The reply is `stopped`.
public struct KillTerminalsFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String

  public init(type: String = "kill", channelId: String) {
    self.type = type
    self.channelId = channelId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
  }
}

public struct Lock: Codable, Hashable, Sendable {
  public var locked: Bool

  public init(locked: Bool) {
    self.locked = locked
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.locked = try fields.required("locked")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("locked", self.locked)
  }
}

public struct Message: Codable, Hashable, Sendable {
  public var id: Int64
  public var channelId: String
  public var msgId: String
  public var authorId: String
  public var authorName: String
  public var content: String
  public var isBot: Bool
  public var isProcessed: Bool
  public var priority: Int?
  /// The prompt that this answers.
  public var triggerMsgId: String?
  public var createdAt: String

  public init(id: Int64, channelId: String, msgId: String, authorId: String, authorName: String, content: String, isBot: Bool, isProcessed: Bool, priority: Int? = nil, triggerMsgId: String? = nil, createdAt: String) {
    self.id = id
    self.channelId = channelId
    self.msgId = msgId
    self.authorId = authorId
    self.authorName = authorName
    self.content = content
    self.isBot = isBot
    self.isProcessed = isProcessed
    self.priority = priority
    self.triggerMsgId = triggerMsgId
    self.createdAt = createdAt
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.id = try fields.required("id")
    self.channelId = try fields.required("channel_id")
    self.msgId = try fields.required("msg_id")
    self.authorId = try fields.required("author_id")
    self.authorName = try fields.required("author_name")
    self.content = try fields.required("content")
    self.isBot = try fields.required("is_bot")
    self.isProcessed = try fields.required("is_processed")
    self.priority = try fields.optional("priority")
    self.triggerMsgId = try fields.optional("trigger_msg_id")
    self.createdAt = try fields.required("created_at")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("id", self.id)
    try fields.required("channel_id", self.channelId)
    try fields.required("msg_id", self.msgId)
    try fields.required("author_id", self.authorId)
    try fields.required("author_name", self.authorName)
    try fields.required("content", self.content)
    try fields.required("is_bot", self.isBot)
    try fields.required("is_processed", self.isProcessed)
    try fields.optional("priority", self.priority)
    try fields.optional("trigger_msg_id", self.triggerMsgId)
    try fields.required("created_at", self.createdAt)
  }
}

public struct MessageFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: Message

  public init(type: String, channelId: String, timestamp: Int64, data: Message) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct MessageId: Codable, Hashable, Sendable {
  public var msgId: String

  public init(msgId: String) {
    self.msgId = msgId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.msgId = try fields.required("msg_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("msg_id", self.msgId)
  }
}

public struct MessageIdFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: MessageId

  public init(type: String, channelId: String, timestamp: Int64, data: MessageId) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct MessageIds: Codable, Hashable, Sendable {
  public var msgIds: [String]

  public init(msgIds: [String]) {
    self.msgIds = msgIds
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.msgIds = try fields.required("msg_ids")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("msg_ids", self.msgIds)
  }
}

public struct MessageIdsFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: MessageIds

  public init(type: String, channelId: String, timestamp: Int64, data: MessageIds) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct MessageList: Codable, Hashable, Sendable {
  public var messages: [Message]

  public init(messages: [Message]) {
    self.messages = messages
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.messages = try fields.required("messages")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("messages", self.messages)
  }
}

public struct MessagePage: Codable, Hashable, Sendable {
  public var messages: [Message]
  /// Null when there is nothing older.
  public var nextCursor: Int64?

  public init(messages: [Message], nextCursor: Int64? = nil) {
    self.messages = messages
    self.nextCursor = nextCursor
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.messages = try fields.required("messages")
    self.nextCursor = try fields.optional("next_cursor")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("messages", self.messages)
    try fields.optional("next_cursor", self.nextCursor)
  }
}

public struct MessageRequest: Codable, Hashable, Sendable {
  public var channelId: String
  public var content: String
  /// `plan` has the agent propose a plan before it changes anything.
  public var mode: String?
  /// Stop the run in hand and go first. The rest of the queue is kept.
  public var interrupt: Bool?
  public var authorId: String?

  public init(channelId: String, content: String, mode: String? = nil, interrupt: Bool? = nil, authorId: String? = nil) {
    self.channelId = channelId
    self.content = content
    self.mode = mode
    self.interrupt = interrupt
    self.authorId = authorId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.content = try fields.required("content")
    self.mode = try fields.optional("mode")
    self.interrupt = try fields.optional("interrupt")
    self.authorId = try fields.optional("author_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.required("content", self.content)
    try fields.optional("mode", self.mode)
    try fields.optional("interrupt", self.interrupt)
    try fields.optional("author_id", self.authorId)
  }
}

public struct NewChannel: Codable, Hashable, Sendable {
  public var channelId: String

  public init(channelId: String) {
    self.channelId = channelId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
  }
}

public struct NewThread: Codable, Hashable, Sendable {
  public var threadId: String

  public init(threadId: String) {
    self.threadId = threadId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.threadId = try fields.required("thread_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("thread_id", self.threadId)
  }
}

public struct PastedImage: Codable, Hashable, Sendable {
  /// Absolute.
  public var path: String

  public init(path: String) {
    self.path = path
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.path = try fields.required("path")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("path", self.path)
  }
}

public struct PathCandidates: Codable, Hashable, Sendable {
  /// Relative or absolute.
  public var paths: [String]

  public init(paths: [String]) {
    self.paths = paths
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.paths = try fields.required("paths")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("paths", self.paths)
  }
}

public struct PathCheck: Codable, Hashable, Sendable {
  public var path: String
  /// True only for a regular file within a root.
  public var exists: Bool
  public var rootIndex: Int?
  public var relPath: String?

  public init(path: String, exists: Bool, rootIndex: Int? = nil, relPath: String? = nil) {
    self.path = path
    self.exists = exists
    self.rootIndex = rootIndex
    self.relPath = relPath
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.path = try fields.required("path")
    self.exists = try fields.required("exists")
    self.rootIndex = try fields.optional("root_index")
    self.relPath = try fields.optional("rel_path")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("path", self.path)
    try fields.required("exists", self.exists)
    try fields.optional("root_index", self.rootIndex)
    try fields.optional("rel_path", self.relPath)
  }
}

public struct PathCheckList: Codable, Hashable, Sendable {
  public var results: [PathCheck]

  public init(results: [PathCheck]) {
    self.results = results
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.results = try fields.required("results")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("results", self.results)
  }
}

public struct Plan: Codable, Hashable, Sendable {
  public var plan: String

  public init(plan: String) {
    self.plan = plan
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.plan = try fields.required("plan")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("plan", self.plan)
  }
}

public struct PlanFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: Plan

  public init(type: String, channelId: String, timestamp: Int64, data: Plan) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct ProjectRequest: Codable, Hashable, Sendable {
  /// An absolute path on the server's machine.
  public var dirPath: String
  public var platform: ProjectRequestPlatform?

  public init(dirPath: String, platform: ProjectRequestPlatform? = nil) {
    self.dirPath = dirPath
    self.platform = platform
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.dirPath = try fields.required("dir_path")
    self.platform = try fields.optional("platform")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("dir_path", self.dirPath)
    try fields.optional("platform", self.platform)
  }
}

public struct ProjectRequestPlatform: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let local = Self(rawValue: "local")
  public static let discord = Self(rawValue: "discord")
  public static let slack = Self(rawValue: "slack")
}

public struct PullRequest: Codable, Hashable, Sendable {
  public var number: Int
  public var url: String
  public var baseRef: String
  public var headRef: String
  public var state: String
  public var title: String
  public var isDraft: Bool

  public init(number: Int, url: String, baseRef: String, headRef: String, state: String, title: String, isDraft: Bool) {
    self.number = number
    self.url = url
    self.baseRef = baseRef
    self.headRef = headRef
    self.state = state
    self.title = title
    self.isDraft = isDraft
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.number = try fields.required("number")
    self.url = try fields.required("url")
    self.baseRef = try fields.required("base_ref")
    self.headRef = try fields.required("head_ref")
    self.state = try fields.required("state")
    self.title = try fields.required("title")
    self.isDraft = try fields.required("is_draft")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("number", self.number)
    try fields.required("url", self.url)
    try fields.required("base_ref", self.baseRef)
    try fields.required("head_ref", self.headRef)
    try fields.required("state", self.state)
    try fields.required("title", self.title)
    try fields.required("is_draft", self.isDraft)
  }
}

public struct PullRequestLookup: Codable, Hashable, Sendable {
  public var present: Bool
  public var pr: PullRequest?

  public init(present: Bool, pr: PullRequest? = nil) {
    self.present = present
    self.pr = pr
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.present = try fields.required("present")
    self.pr = try fields.optional("pr")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("present", self.present)
    try fields.optional("pr", self.pr)
  }
}

public struct Question: Codable, Hashable, Sendable {
  public var question: String
  public var header: String
  public var multiSelect: Bool
  public var options: [QuestionOption]

  public init(question: String, header: String, multiSelect: Bool, options: [QuestionOption]) {
    self.question = question
    self.header = header
    self.multiSelect = multiSelect
    self.options = options
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.question = try fields.required("question")
    self.header = try fields.required("header")
    self.multiSelect = try fields.required("multi_select")
    self.options = try fields.required("options")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("question", self.question)
    try fields.required("header", self.header)
    try fields.required("multi_select", self.multiSelect)
    try fields.required("options", self.options)
  }
}

public struct QuestionOption: Codable, Hashable, Sendable {
  public var label: String
  public var description: String

  public init(label: String, description: String) {
    self.label = label
    self.description = description
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.label = try fields.required("label")
    self.description = try fields.required("description")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("label", self.label)
    try fields.required("description", self.description)
  }
}

public struct Questions: Codable, Hashable, Sendable {
  public var questions: [Question]

  public init(questions: [Question]) {
    self.questions = questions
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.questions = try fields.required("questions")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("questions", self.questions)
  }
}

public struct QuestionsFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: Questions

  public init(type: String, channelId: String, timestamp: Int64, data: Questions) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

/// What to do with a named record of a config file.
public struct RecordAction: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let add = Self(rawValue: "add")
  public static let update = Self(rawValue: "update")
  public static let delete = Self(rawValue: "delete")
}

public struct ResizeTerminalFrame: Codable, Hashable, Sendable {
  public var type: String
  public var rows: Int
  public var cols: Int

  public init(type: String = "resize", rows: Int, cols: Int) {
    self.type = type
    self.rows = rows
    self.cols = cols
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.rows = try fields.required("rows")
    self.cols = try fields.required("cols")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("rows", self.rows)
    try fields.required("cols", self.cols)
  }
}

public struct RootList: Codable, Hashable, Sendable {
  public var roots: [String]

  public init(roots: [String]) {
    self.roots = roots
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.roots = try fields.required("roots")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("roots", self.roots)
  }
}

public struct RunAnswer: Codable, Hashable, Sendable {
  public var decision: RunAnswerDecision
  public var actor: String
  public var reason: String

  public init(decision: RunAnswerDecision, actor: String, reason: String) {
    self.decision = decision
    self.actor = actor
    self.reason = reason
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.decision = try fields.required("decision")
    self.actor = try fields.required("actor")
    self.reason = try fields.required("reason")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("decision", self.decision)
    try fields.required("actor", self.actor)
    try fields.required("reason", self.reason)
  }
}

public struct RunAnswerDecision: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let allow = Self(rawValue: "allow")
  public static let deny = Self(rawValue: "deny")
}

public struct RunQuestion: Codable, Hashable, Sendable {
  public var kind: String?
  public var target: String?
  public var message: String?
  /// Requests with the same key are the same to a `session` decision.
  public var cacheKey: String?

  public init(kind: String? = nil, target: String? = nil, message: String? = nil, cacheKey: String? = nil) {
    self.kind = kind
    self.target = target
    self.message = message
    self.cacheKey = cacheKey
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.kind = try fields.optional("kind")
    self.target = try fields.optional("target")
    self.message = try fields.optional("message")
    self.cacheKey = try fields.optional("cache_key")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.optional("kind", self.kind)
    try fields.optional("target", self.target)
    try fields.optional("message", self.message)
    try fields.optional("cache_key", self.cacheKey)
  }
}

public struct Shortcut: Codable, Hashable, Sendable {
  public var name: String
  public var description: String
  /// The text, whether it is inline or in a file.
  public var prompt: String

  public init(name: String, description: String, prompt: String) {
    self.name = name
    self.description = description
    self.prompt = prompt
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.name = try fields.required("name")
    self.description = try fields.required("description")
    self.prompt = try fields.required("prompt")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("name", self.name)
    try fields.required("description", self.description)
    try fields.required("prompt", self.prompt)
  }
}

/// To add or update, give either `prompt` or `prompt_path`.
public struct ShortcutChange: Codable, Hashable, Sendable {
  public var action: RecordAction
  public var name: String
  /// Which file. Global unless it says `project`.
  public var scope: String?
  /// Needed when the scope is `project`.
  public var channelId: String?
  public var description: String?
  public var prompt: String?
  /// A file under `shortcuts/` in the `.loop` folder.
  public var promptPath: String?

  public init(action: RecordAction, name: String, scope: String? = nil, channelId: String? = nil, description: String? = nil, prompt: String? = nil, promptPath: String? = nil) {
    self.action = action
    self.name = name
    self.scope = scope
    self.channelId = channelId
    self.description = description
    self.prompt = prompt
    self.promptPath = promptPath
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.action = try fields.required("action")
    self.name = try fields.required("name")
    self.scope = try fields.optional("scope")
    self.channelId = try fields.optional("channel_id")
    self.description = try fields.optional("description")
    self.prompt = try fields.optional("prompt")
    self.promptPath = try fields.optional("prompt_path")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("action", self.action)
    try fields.required("name", self.name)
    try fields.optional("scope", self.scope)
    try fields.optional("channel_id", self.channelId)
    try fields.optional("description", self.description)
    try fields.optional("prompt", self.prompt)
    try fields.optional("prompt_path", self.promptPath)
  }
}

public struct Streaming: Codable, Hashable, Sendable {
  /// All the text so far.
  public var content: String

  public init(content: String) {
    self.content = content
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.content = try fields.required("content")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("content", self.content)
  }
}

public struct StreamingFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: Streaming

  public init(type: String, channelId: String, timestamp: Int64, data: Streaming) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct SubscribeFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channels: [String]?

  public init(type: String = "subscribe", channels: [String]? = nil) {
    self.type = type
    self.channels = channels
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channels = try fields.optional("channels")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.optional("channels", self.channels)
  }
}

/// A frame was refused. The socket stays open.
public struct TerminalErrorFrame: Codable, Hashable, Sendable {
  public var type: String
  public var errorCode: TerminalErrorFrameErrorCode
  public var message: String

  public init(type: String, errorCode: TerminalErrorFrameErrorCode, message: String) {
    self.type = type
    self.errorCode = errorCode
    self.message = message
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.errorCode = try fields.required("error_code")
    self.message = try fields.required("message")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("error_code", self.errorCode)
    try fields.required("message", self.message)
  }
}

public struct TerminalErrorFrameErrorCode: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let invalidJson = Self(rawValue: "invalid_json")
  public static let unknownMessage = Self(rawValue: "unknown_message")
  public static let missingField = Self(rawValue: "missing_field")
  public static let invalidInput = Self(rawValue: "invalid_input")
  public static let noSession = Self(rawValue: "no_session")
  public static let sessionFailed = Self(rawValue: "session_failed")
}

public struct TerminalInputFrame: Codable, Hashable, Sendable {
  public var type: String
  /// What was typed, in base64.
  public var data: String

  public init(type: String = "input", data: String) {
    self.type = type
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("data", self.data)
  }
}

/// A reply, or `closed` when the attached terminal's program has ended.
public struct TerminalStatusFrame: Codable, Hashable, Sendable {
  public var type: TerminalStatusFrameType
  /// Eight hex digits.
  public var sessionId: String?

  public init(type: TerminalStatusFrameType, sessionId: String? = nil) {
    self.type = type
    self.sessionId = sessionId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.sessionId = try fields.optional("session_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.optional("session_id", self.sessionId)
  }
}

public struct TerminalStatusFrameType: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let created = Self(rawValue: "created")
  public static let attached = Self(rawValue: "attached")
  public static let stopped = Self(rawValue: "stopped")
  public static let closed = Self(rawValue: "closed")
}

public struct Thinking: Codable, Hashable, Sendable {
  public var text: String

  public init(text: String) {
    self.text = text
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.text = try fields.required("text")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("text", self.text)
  }
}

public struct ThinkingFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: Thinking

  public init(type: String, channelId: String, timestamp: Int64, data: Thinking) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct ThreadRequest: Codable, Hashable, Sendable {
  public var channelId: String
  public var name: String
  public var authorId: String?
  /// A first prompt, which starts a run.
  public var message: String?
  /// A stored conversation to fork instead of the parent's.
  public var sessionId: String?

  public init(channelId: String, name: String, authorId: String? = nil, message: String? = nil, sessionId: String? = nil) {
    self.channelId = channelId
    self.name = name
    self.authorId = authorId
    self.message = message
    self.sessionId = sessionId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.name = try fields.required("name")
    self.authorId = try fields.optional("author_id")
    self.message = try fields.optional("message")
    self.sessionId = try fields.optional("session_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.required("name", self.name)
    try fields.optional("author_id", self.authorId)
    try fields.optional("message", self.message)
    try fields.optional("session_id", self.sessionId)
  }
}

public struct Timeline: Codable, Hashable, Sendable {
  public var items: [TimelineItem]
  public var nextCursor: TimelineCursor?

  public init(items: [TimelineItem], nextCursor: TimelineCursor? = nil) {
    self.items = items
    self.nextCursor = nextCursor
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.items = try fields.required("items")
    self.nextCursor = try fields.optional("next_cursor")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("items", self.items)
    try fields.optional("next_cursor", self.nextCursor)
  }
}

public struct TimelineCursor: Codable, Hashable, Sendable {
  public var position: Int64
  public var id: Int64

  public init(position: Int64, id: Int64) {
    self.position = position
    self.id = id
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.position = try fields.required("position")
    self.id = try fields.required("id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("position", self.position)
    try fields.required("id", self.id)
  }
}

public struct TimelineItem: Codable, Hashable, Sendable {
  public var kind: TimelineKind
  public var position: Int64
  public var id: Int64
  public var data: Message?
  /// At most 8 KiB.
  public var text: String?
  public var truncated: Bool?
  public var toolUseId: String?
  public var toolName: String?
  /// The gist of the input, such as a command or a path.
  public var toolInput: String?
  public var isError: Bool?
  public var triggerMsgId: String?

  public init(kind: TimelineKind, position: Int64, id: Int64, data: Message? = nil, text: String? = nil, truncated: Bool? = nil, toolUseId: String? = nil, toolName: String? = nil, toolInput: String? = nil, isError: Bool? = nil, triggerMsgId: String? = nil) {
    self.kind = kind
    self.position = position
    self.id = id
    self.data = data
    self.text = text
    self.truncated = truncated
    self.toolUseId = toolUseId
    self.toolName = toolName
    self.toolInput = toolInput
    self.isError = isError
    self.triggerMsgId = triggerMsgId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.kind = try fields.required("kind")
    self.position = try fields.required("position")
    self.id = try fields.required("id")
    self.data = try fields.optional("data")
    self.text = try fields.optional("text")
    self.truncated = try fields.optional("truncated")
    self.toolUseId = try fields.optional("tool_use_id")
    self.toolName = try fields.optional("tool_name")
    self.toolInput = try fields.optional("tool_input")
    self.isError = try fields.optional("is_error")
    self.triggerMsgId = try fields.optional("trigger_msg_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("kind", self.kind)
    try fields.required("position", self.position)
    try fields.required("id", self.id)
    try fields.optional("data", self.data)
    try fields.optional("text", self.text)
    try fields.optional("truncated", self.truncated)
    try fields.optional("tool_use_id", self.toolUseId)
    try fields.optional("tool_name", self.toolName)
    try fields.optional("tool_input", self.toolInput)
    try fields.optional("is_error", self.isError)
    try fields.optional("trigger_msg_id", self.triggerMsgId)
  }
}

public struct TimelineKind: OpenEnum {
  public let rawValue: String
  public init(rawValue: String) { self.rawValue = rawValue }

  public static let message = Self(rawValue: "message")
  public static let thinking = Self(rawValue: "thinking")
  public static let toolUse = Self(rawValue: "tool_use")
  public static let toolResult = Self(rawValue: "tool_result")
}

public struct Todo: Codable, Hashable, Sendable {
  public var content: String
  public var status: String
  public var activeForm: String

  public init(content: String, status: String, activeForm: String) {
    self.content = content
    self.status = status
    self.activeForm = activeForm
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.content = try fields.required("content")
    self.status = try fields.required("status")
    self.activeForm = try fields.required("activeForm")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("content", self.content)
    try fields.required("status", self.status)
    try fields.required("activeForm", self.activeForm)
  }
}

public struct Todos: Codable, Hashable, Sendable {
  public var todos: [Todo]

  public init(todos: [Todo]) {
    self.todos = todos
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.todos = try fields.required("todos")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("todos", self.todos)
  }
}

public struct TodosFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: Todos

  public init(type: String, channelId: String, timestamp: Int64, data: Todos) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct ToolResult: Codable, Hashable, Sendable {
  public var toolUseId: String
  public var output: String
  public var isError: Bool

  public init(toolUseId: String, output: String, isError: Bool) {
    self.toolUseId = toolUseId
    self.output = output
    self.isError = isError
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.toolUseId = try fields.required("tool_use_id")
    self.output = try fields.required("output")
    self.isError = try fields.required("is_error")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("tool_use_id", self.toolUseId)
    try fields.required("output", self.output)
    try fields.required("is_error", self.isError)
  }
}

public struct ToolResultFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: ToolResult

  public init(type: String, channelId: String, timestamp: Int64, data: ToolResult) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct ToolUse: Codable, Hashable, Sendable {
  public var toolUseId: String
  public var toolName: String
  public var input: String

  public init(toolUseId: String, toolName: String, input: String) {
    self.toolUseId = toolUseId
    self.toolName = toolName
    self.input = input
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.toolUseId = try fields.required("tool_use_id")
    self.toolName = try fields.required("tool_name")
    self.input = try fields.required("input")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("tool_use_id", self.toolUseId)
    try fields.required("tool_name", self.toolName)
    try fields.required("input", self.input)
  }
}

public struct ToolUseFrame: Codable, Hashable, Sendable {
  public var type: String
  public var channelId: String
  public var timestamp: Int64
  public var data: ToolUse

  public init(type: String, channelId: String, timestamp: Int64, data: ToolUse) {
    self.type = type
    self.channelId = channelId
    self.timestamp = timestamp
    self.data = data
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.type = try fields.required("type")
    self.channelId = try fields.required("channel_id")
    self.timestamp = try fields.required("timestamp")
    self.data = try fields.required("data")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("type", self.type)
    try fields.required("channel_id", self.channelId)
    try fields.required("timestamp", self.timestamp)
    try fields.required("data", self.data)
  }
}

public struct Worktree: Codable, Hashable, Sendable {
  public var path: String
  public var branch: String
  public var locked: Bool
  public var threadId: String?

  public init(path: String, branch: String, locked: Bool, threadId: String? = nil) {
    self.path = path
    self.branch = branch
    self.locked = locked
    self.threadId = threadId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.path = try fields.required("path")
    self.branch = try fields.required("branch")
    self.locked = try fields.required("locked")
    self.threadId = try fields.optional("thread_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("path", self.path)
    try fields.required("branch", self.branch)
    try fields.required("locked", self.locked)
    try fields.optional("thread_id", self.threadId)
  }
}

public struct WorktreeImport: Codable, Hashable, Sendable {
  public var channelId: String
  public var worktreePath: String

  public init(channelId: String, worktreePath: String) {
    self.channelId = channelId
    self.worktreePath = worktreePath
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.worktreePath = try fields.required("worktree_path")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.required("worktree_path", self.worktreePath)
  }
}

public struct WorktreeLock: Codable, Hashable, Sendable {
  public var channelId: String
  public var worktreePath: String
  public var locked: Bool

  public init(channelId: String, worktreePath: String, locked: Bool) {
    self.channelId = channelId
    self.worktreePath = worktreePath
    self.locked = locked
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.worktreePath = try fields.required("worktree_path")
    self.locked = try fields.required("locked")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.required("worktree_path", self.worktreePath)
    try fields.required("locked", self.locked)
  }
}

public struct WorktreeRemoval: Codable, Hashable, Sendable {
  public var channelId: String
  public var worktreePath: String
  /// The worktree's thread, to delete with it.
  public var threadId: String?

  public init(channelId: String, worktreePath: String, threadId: String? = nil) {
    self.channelId = channelId
    self.worktreePath = worktreePath
    self.threadId = threadId
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.worktreePath = try fields.required("worktree_path")
    self.threadId = try fields.optional("thread_id")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.required("worktree_path", self.worktreePath)
    try fields.optional("thread_id", self.threadId)
  }
}

public struct WorktreeRequest: Codable, Hashable, Sendable {
  public var channelId: String
  /// Where it starts.
  public var branch: String
  /// Made up if left out.
  public var name: String?
  public var authorId: String?
  /// A first prompt.
  public var message: String?

  public init(channelId: String, branch: String, name: String? = nil, authorId: String? = nil, message: String? = nil) {
    self.channelId = channelId
    self.branch = branch
    self.name = name
    self.authorId = authorId
    self.message = message
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.channelId = try fields.required("channel_id")
    self.branch = try fields.required("branch")
    self.name = try fields.optional("name")
    self.authorId = try fields.optional("author_id")
    self.message = try fields.optional("message")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("channel_id", self.channelId)
    try fields.required("branch", self.branch)
    try fields.optional("name", self.name)
    try fields.optional("author_id", self.authorId)
    try fields.optional("message", self.message)
  }
}

public struct WorktreeThread: Codable, Hashable, Sendable {
  public var threadId: String
  public var worktreePath: String

  public init(threadId: String, worktreePath: String) {
    self.threadId = threadId
    self.worktreePath = worktreePath
  }

  public init(from decoder: any Decoder) throws {
    let fields = try FieldReader(decoder)
    self.threadId = try fields.required("thread_id")
    self.worktreePath = try fields.required("worktree_path")
  }

  public func encode(to encoder: any Encoder) throws {
    var fields = FieldWriter(encoder)
    try fields.required("thread_id", self.threadId)
    try fields.required("worktree_path", self.worktreePath)
  }
}
