// Made by tools/generate from openapi/system. Do not edit.

import Foundation
@_exported import PilothouseCore

#if canImport(FoundationNetworking)
  import FoundationNetworking
#endif

public typealias SystemError = APIError<Problem>

/// A client of the System surface. A refusal is thrown as `SystemError`.
public struct System: Sendable {
  let transport: Transport

  public init(baseURL: URL, token: String? = nil, session: URLSession = .shared) {
    transport = Transport(baseURL, token, session, throwing: SystemError.self)
  }

  /// Ask a person whether a tool may run.
  /// Records the event, as `/hooks/events` would, and opens an approval for its `tool_name` and `tool_input`. A repeat under the same `Idempotency-Key` gets the same approval. A rule may approve it at once. A session may have 30 approvals pending; one more is a 409.
  /// - Parameter idempotencyKey: Makes a retry safe. The same event under the same key is stored once, however late it is sent again.
  @discardableResult
  public func askForApproval(_ requestBody: HookQuestion, idempotencyKey: String? = nil) async throws -> HookApproval {
    var _call = Call("POST", "/hooks/approvals")
    _call.headers.append(("Idempotency-Key", idempotencyKey))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Wait for the decision.
  /// Answers as soon as the approval is settled. A key sees only the approvals that it asked for.
  /// - Parameter approvalId: The approval's `id`.
  /// - Parameter wait: Seconds to wait while it is pending.
  public func awaitApproval(approvalId: String, wait: Int? = nil) async throws -> HookApproval {
    var _call = Call("GET", "/hooks/approvals/{approval_id}")
    _call.path.append(("approval_id", approvalId))
    _call.query.append(("wait", wait))
    return try await self.transport.json(_call)
  }

  /// Check that the server is up.
  /// Succeeds when the server answers and can read its database. Needs no key.
  public func checkHealth() async throws -> Health {
    let _call = Call("GET", "/healthz")
    return try await self.transport.json(_call)
  }

  /// Test a hook's key.
  /// Succeeds when the key may report events. Stores nothing.
  public func checkHookKey() async throws -> Acknowledgement {
    let _call = Call("GET", "/hooks/ping")
    return try await self.transport.json(_call)
  }

  /// Report a hook event, whole.
  /// Like Claudiator's `POST /api/v1/events`, but it also reads what the agent said and did from the event.
  /// - Parameter idempotencyKey: Makes a retry safe. The same event under the same key is stored once, however late it is sent again.
  @discardableResult
  public func reportHookEvent(_ requestBody: HookReport, idempotencyKey: String? = nil) async throws -> Acknowledgement {
    var _call = Call("POST", "/hooks/events")
    _call.headers.append(("Idempotency-Key", idempotencyKey))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Stop asking.
  /// One that is already settled stays as it is. Either way, the key sees it no more.
  /// - Parameter approvalId: The approval's `id`.
  @discardableResult
  public func withdrawApproval(approvalId: String) async throws -> HookApproval {
    var _call = Call("DELETE", "/hooks/approvals/{approval_id}")
    _call.path.append(("approval_id", approvalId))
    return try await self.transport.json(_call)
  }
}
