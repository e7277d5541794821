// Made by tools/generate from sdks/swift. Do not edit.

import Foundation

#if canImport(FoundationNetworking)
  import FoundationNetworking
#endif

/// Carries one surface's calls to one server.
package struct Transport: Sendable {
  package typealias Refuse = @Sendable (HTTPURLResponse, Data) -> any Error

  private let baseURL: URL
  private let token: String?
  private let session: URLSession
  private let refuse: Refuse

  package init<Body>(_ baseURL: URL, _ token: String?, _ session: URLSession, throwing _: APIError<Body>.Type) {
    self.baseURL = baseURL
    self.token = token
    self.session = session
    refuse = { APIError<Body>($0, $1) }
  }

  package func bytes(_ call: Call) async throws -> Data {
    let (data, response) = try await session.data(for: call.request(to: baseURL, token: token))
    guard let response = response as? HTTPURLResponse else { throw URLError(.badServerResponse) }
    guard response.succeeded else { throw refuse(response, data) }
    return data
  }

  package func nothing(_ call: Call) async throws {
    _ = try await bytes(call)
  }

  package func text(_ call: Call) async throws -> String {
    String(decoding: try await bytes(call), as: UTF8.self)
  }

  package func json<Reply: Decodable>(_ call: Call) async throws -> Reply {
    let data = try await bytes(call)
    // An operation that may answer with no body has an optional reply.
    return try JSONDecoder().decode(Reply.self, from: data.isEmpty ? Data("null".utf8) : data)
  }

  package func events<Event: Incoming>(_ call: Call, lastEventID: String?) -> EventStream<Event> {
    let request = Result { try call.request(to: baseURL, token: token) }
    let source = EventSource(request: request, session: session, refuse: refuse, lastEventID: lastEventID)
    return EventStream(source: source) { Event(name: $0.name, data: $0.data) }
  }

  package func socket<Received, Sent>(_ call: Call) throws -> WebSocket<Received, Sent> {
    var request = try call.request(to: baseURL, token: token)
    request.url = request.url.flatMap { URL(string: "ws" + $0.absoluteString.dropFirst("http".count)) }
    #if canImport(FoundationNetworking)
      request.setValue("Upgrade", forHTTPHeaderField: "Connection")  // Linux would send keep-alive in its place.
    #endif
    return WebSocket(session.webSocketTask(with: request), refuse: refuse)
  }
}
