// Made by tools/generate from sdks/swift. Do not edit.

import Foundation

#if canImport(FoundationNetworking)
  import FoundationNetworking
#endif

/// The server's refusal. Each surface has a name for its own, such as `SophonError`.
public struct APIError<Body: Decodable & Sendable>: LocalizedError {
  public let status: Int
  /// Nil if the reply is not in the surface's form, as when a proxy wrote it.
  public let body: Body?
  public let text: String
  /// Seconds to wait, if the server said.
  public let retryAfter: TimeInterval?

  public var errorDescription: String? { "HTTP \(status): \(text)" }

  package init(_ response: HTTPURLResponse, _ data: Data) {
    status = response.statusCode
    text = String(decoding: data, as: UTF8.self).trimmingCharacters(in: .whitespacesAndNewlines)
    body = text as? Body ?? (try? JSONDecoder().decode(Body.self, from: data))
    retryAfter = response.retryAfter
  }
}

extension HTTPURLResponse {
  var succeeded: Bool { (200..<300).contains(statusCode) }
  var retryAfter: TimeInterval? { value(forHTTPHeaderField: "Retry-After").flatMap { UInt32($0) }.map(Double.init) }
}
