// Made by tools/generate from sdks/swift. Do not edit.

import Foundation

#if canImport(FoundationNetworking)
  import FoundationNetworking
#endif

/// What an operation asks of the server, before there is a server to ask.
package struct Call {
  /// Each is a string, number, boolean or open enum, or an array of those. Nil is left out.
  package typealias Arguments = [(name: String, value: (any Sendable)?)]

  package enum Payload {
    case json((any Encodable)?)
    case text(String?)
    case bytes(Data?)
  }

  private let method: String
  private let template: String
  package var path: Arguments = []
  package var query: Arguments = []
  package var headers: Arguments = []
  package var payload = Payload.bytes(nil)

  package init(_ method: String, _ template: String) {
    self.method = method
    self.template = template
  }

  func request(to baseURL: URL, token: String?) throws -> URLRequest {
    var request = URLRequest(url: try url(under: baseURL), cachePolicy: .reloadIgnoringLocalCacheData)
    request.httpMethod = method
    for (name, value) in Self.texts(headers + [("Authorization", token.map { "Bearer \($0)" })]) {
      guard !value.utf8.contains(where: { $0 < 0x20 }) else { throw Self.unsendable("\(name) has a control character") }
      request.addValue(value, forHTTPHeaderField: name)
    }
    let (body, type) =
      switch payload {
      case .json(let value): (try value.map { try JSONEncoder().encode($0) }, "application/json")
      case .text(let text): (text.map { Data($0.utf8) }, "text/plain; charset=utf-8")
      case .bytes(let data): (data, "application/octet-stream")
      }
    if let body {
      request.httpBody = body
      request.setValue(type, forHTTPHeaderField: "Content-Type")
    }
    return request
  }

  private func url(under baseURL: URL) throws -> URL {
    var route = template
    for (name, value) in Self.texts(path) {
      // Escaped or not, these would lead to another route.
      guard !["", ".", ".."].contains(value) else { throw Self.unsendable("\(name) cannot be \"\(value)\"") }
      route = route.replacingOccurrences(of: "{\(name)}", with: Self.escaped(value))
    }
    let pairs = Self.texts(query).map { "\(Self.escaped($0))=\(Self.escaped($1))" }
    var parts = URLComponents(url: baseURL, resolvingAgainstBaseURL: true) ?? URLComponents()
    let prefix = parts.percentEncodedPath
    parts.percentEncodedPath = (prefix.hasSuffix("/") ? String(prefix.dropLast()) : prefix) + route
    parts.percentEncodedQuery = pairs.isEmpty ? nil : pairs.joined(separator: "&")
    guard let url = parts.url, ["http", "https"].contains(parts.scheme?.lowercased()) else {
      throw Self.unsendable("The base URL must begin with http:// or https://")
    }
    return url
  }

  private static func texts(_ arguments: Arguments) -> [(String, String)] {
    arguments.flatMap { name, value -> [(String, String)] in
      guard let value else { return [] }
      return (value as? [any Sendable] ?? [value]).map { (name, String(describing: $0)) }
    }
  }

  /// Foundation's own sets let `+`, `&` or `/` through, each of which means something to the server.
  private static let unreserved = CharacterSet(
    charactersIn: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~")

  private static func escaped(_ text: String) -> String {
    text.addingPercentEncoding(withAllowedCharacters: unreserved) ?? ""
  }

  private static func unsendable(_ cause: String) -> URLError {
    URLError(.badURL, userInfo: [NSLocalizedDescriptionKey: cause])
  }
}
