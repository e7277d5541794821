// Made by tools/generate from openapi/claudiator. Do not edit.

import Foundation
@_exported import PilothouseCore

#if canImport(FoundationNetworking)
  import FoundationNetworking
#endif

public typealias ClaudiatorError = APIError<Failure>

/// A client of the Claudiator surface. A refusal is thrown as `ClaudiatorError`.
public struct Claudiator: Sendable {
  let transport: Transport

  public init(baseURL: URL, token: String? = nil, session: URLSession = .shared) {
    transport = Transport(baseURL, token, session, throwing: ClaudiatorError.self)
  }

  /// Mark notifications as seen.
  /// Unknown ids are passed over.
  @discardableResult
  public func acknowledgeNotifications(_ requestBody: SeenNotifications) async throws -> Acknowledgement {
    var _call = Call("POST", "/api/v1/notifications/ack")
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Make a scoped key.
  /// The reply is the only place where the key appears; the server keeps its hash.
  @discardableResult
  public func createKey(_ requestBody: KeyRequest) async throws -> NewKey {
    var _call = Call("POST", "/admin/api-keys")
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Delete a scoped key.
  /// It stops working at once. Deleting an unknown key succeeds too.
  /// - Parameter keyId: The key's `id`.
  @discardableResult
  public func deleteKey(keyId: String) async throws -> Acknowledgement {
    var _call = Call("DELETE", "/admin/api-keys/{key_id}")
    _call.path.append(("key_id", keyId))
    return try await self.transport.json(_call)
  }

  /// List one machine's sessions.
  /// Latest activity first. An unknown machine has none.
  /// - Parameter deviceId: The machine.
  /// - Parameter limit: How many to return. Above 1,000 counts as 1,000.
  /// - Parameter status: Only sessions with this status. An unknown status matches none.
  /// - Parameter excludeEnded: Leave out sessions that have ended.
  /// - Parameter offset: How many to pass over; the previous page's `next_offset`.
  public func listDeviceSessions(deviceId: String, limit: Int? = nil, status: String? = nil, excludeEnded: Bool? = nil, offset: Int? = nil) async throws -> SessionList {
    var _call = Call("GET", "/api/v1/devices/{device_id}/sessions")
    _call.path.append(("device_id", deviceId))
    _call.query.append(("limit", limit))
    _call.query.append(("status", status))
    _call.query.append(("exclude_ended", excludeEnded))
    _call.query.append(("offset", offset))
    return try await self.transport.json(_call)
  }

  /// List the machines.
  /// Most recently seen first.
  public func listDevices() async throws -> DeviceList {
    let _call = Call("GET", "/api/v1/devices")
    return try await self.transport.json(_call)
  }

  /// List the scoped keys.
  /// Oldest first.
  public func listKeys() async throws -> KeyList {
    let _call = Call("GET", "/admin/api-keys")
    return try await self.transport.json(_call)
  }

  /// List the notifications of the last 24 hours.
  /// Oldest first. No two share a `created_at`, so either form of `after` pages without a gap or a repeat.
  /// - Parameter after: The `id` or the `created_at` of the last notification seen. An id that is unknown or has expired gives all that are kept.
  /// - Parameter limit: How many to return. Above 200 counts as 200.
  public func listNotifications(after: String? = nil, limit: Int? = nil) async throws -> NotificationList {
    var _call = Call("GET", "/api/v1/notifications")
    _call.query.append(("after", after))
    _call.query.append(("limit", limit))
    return try await self.transport.json(_call)
  }

  /// List a session's events.
  /// Latest `timestamp` first. An unknown session has none.
  /// - Parameter sessionId: The session.
  /// - Parameter limit: How many to return. Above 1,000 counts as 1,000.
  public func listSessionEvents(sessionId: String, limit: Int? = nil) async throws -> EventList {
    var _call = Call("GET", "/api/v1/sessions/{session_id}/events")
    _call.path.append(("session_id", sessionId))
    _call.query.append(("limit", limit))
    return try await self.transport.json(_call)
  }

  /// List the sessions of every machine.
  /// Latest activity first.
  /// - Parameter limit: How many to return. Above 1,000 counts as 1,000.
  /// - Parameter status: Only sessions with this status. An unknown status matches none.
  /// - Parameter excludeEnded: Leave out sessions that have ended.
  /// - Parameter offset: How many to pass over; the previous page's `next_offset`.
  public func listSessions(limit: Int? = nil, status: String? = nil, excludeEnded: Bool? = nil, offset: Int? = nil) async throws -> SessionList {
    var _call = Call("GET", "/api/v1/sessions")
    _call.query.append(("limit", limit))
    _call.query.append(("status", status))
    _call.query.append(("exclude_ended", excludeEnded))
    _call.query.append(("offset", offset))
    return try await self.transport.json(_call)
  }

  /// Test a key and learn whether anything is new.
  /// Poll this, and fetch lists only when a version has moved. Both versions survive restarts.
  public func ping() async throws -> Pong {
    let _call = Call("GET", "/api/v1/ping")
    return try await self.transport.json(_call)
  }

  /// Register a phone's push token.
  /// A known token is updated. It belongs to the key that registered it, and goes when that key does.
  @discardableResult
  public func registerPushToken(_ requestBody: PushRegistration) async throws -> Acknowledgement {
    var _call = Call("POST", "/api/v1/push/register")
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Report a hook event.
  /// Creates the device and the session if they are new. The event is stored before the reply is sent. One whose `timestamp` is older than the event that set the session's status leaves that status alone.
  /// - Parameter idempotencyKey: Makes a retry safe. The same event under the same key is stored once, however late it is sent again.
  @discardableResult
  public func reportEvent(_ requestBody: EventReport, idempotencyKey: String? = nil) async throws -> Acknowledgement {
    var _call = Call("POST", "/api/v1/events")
    _call.headers.append(("Idempotency-Key", idempotencyKey))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Report many events.
  /// Up to 500, each as the single route takes it. They are stored in order, all or none.
  /// - Parameter idempotencyKey: Makes a retry safe. The same event under the same key is stored once, however late it is sent again.
  @discardableResult
  public func reportEvents(_ requestBody: EventReportBatch, idempotencyKey: String? = nil) async throws -> Acknowledgement {
    var _call = Call("POST", "/api/v1/events/batch")
    _call.headers.append(("Idempotency-Key", idempotencyKey))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Report a hook event straight from the agent.
  /// For Claude Code's `http` hooks. The device is named in headers, and the server's clock dates the event.
  /// - Parameter xClaudiatorDeviceId: The machine's id. Also accepted as `X-Device-Id`.
  /// - Parameter xClaudiatorDeviceName: The machine's name. Also accepted as `X-Device-Name`.
  /// - Parameter xClaudiatorPlatform: The machine's platform. Also accepted as `X-Device-Platform`.
  /// - Parameter idempotencyKey: Makes a retry safe. The same event under the same key is stored once, however late it is sent again.
  @discardableResult
  public func reportRawEvent(xClaudiatorDeviceId: String, xClaudiatorDeviceName: String, xClaudiatorPlatform: String, _ requestBody: HookEvent, idempotencyKey: String? = nil) async throws -> Acknowledgement {
    var _call = Call("POST", "/api/v1/hooks/http")
    _call.headers.append(("X-Claudiator-Device-Id", xClaudiatorDeviceId))
    _call.headers.append(("X-Claudiator-Device-Name", xClaudiatorDeviceName))
    _call.headers.append(("X-Claudiator-Platform", xClaudiatorPlatform))
    _call.headers.append(("Idempotency-Key", idempotencyKey))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }
}
