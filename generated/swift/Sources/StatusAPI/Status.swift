// Made by tools/generate from openapi/status. Do not edit.

import Foundation
@_exported import PilothouseCore

#if canImport(FoundationNetworking)
  import FoundationNetworking
#endif

public typealias StatusError = APIError<Failure>

/// A client of the Status surface. A refusal is thrown as `StatusError`.
public struct Status: Sendable {
  let transport: Transport

  public init(baseURL: URL, token: String? = nil, session: URLSession = .shared) {
    transport = Transport(baseURL, token, session, throwing: StatusError.self)
  }

  /// See who is working on what.
  /// Limited for each address by a token bucket.
  /// - Parameter chatId: Only this session's work. Anything but a whole number counts as absent.
  public func getSnapshot(chatId: Int64? = nil) async throws -> Snapshot {
    var _call = Call("GET", "/api/v1/status/snapshot")
    _call.query.append(("chat_id", chatId))
    return try await self.transport.json(_call)
  }

  /// See who is working on what.
  /// Limited for each address by a token bucket. The same, under its older path.
  /// - Parameter chatId: Only this session's work. Anything but a whole number counts as absent.
  public func getUnversionedSnapshot(chatId: Int64? = nil) async throws -> Snapshot {
    var _call = Call("GET", "/api/status/snapshot")
    _call.query.append(("chat_id", chatId))
    return try await self.transport.json(_call)
  }
}
