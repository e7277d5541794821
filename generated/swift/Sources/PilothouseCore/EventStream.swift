// Made by tools/generate from sdks/swift. Do not edit.

import Foundation

#if canImport(FoundationNetworking)
  import FoundationNetworking
#endif

/// Server-sent events. After a lost connection it asks again from the last event, waiting longer after each failure.
/// It ends when its task is cancelled, and throws only what waiting cannot mend, such as a 401.
public struct EventStream<Element>: AsyncSequence, Sendable {
  let source: EventSource
  let decode: @Sendable (RawEvent) -> Element

  /// For an app that stores its position, to give as `lastEventID` at its next launch.
  public var withIDs: EventStream<(id: String?, event: Element)> {
    .init(source: source) { [decode] in ($0.id, decode($0)) }
  }

  public func makeAsyncIterator() -> Iterator { Iterator(reader: EventReader(source), decode: decode) }

  public struct Iterator: AsyncIteratorProtocol {
    var reader: EventReader
    let decode: @Sendable (RawEvent) -> Element

    public mutating func next() async throws -> Element? { try await reader.next().map(decode) }
  }
}

struct EventSource: Sendable {
  let request: Result<URLRequest, any Error>
  let session: URLSession
  let refuse: Transport.Refuse
  let lastEventID: String?
}

struct EventReader {
  private static let shortestWait: TimeInterval = 0.25
  private static let longestWait: TimeInterval = 30
  private static let lasting: Set<URLError.Code> = [
    .badURL, .unsupportedURL, .appTransportSecurityRequiresSecureConnection, .serverCertificateUntrusted,
    .serverCertificateHasBadDate, .serverCertificateHasUnknownRoot, .serverCertificateNotYetValid,
  ]

  private let source: EventSource
  private var parser: EventParser
  private var download: Download?
  private var ready: ArraySlice<RawEvent> = []
  private var backoff = shortestWait

  init(_ source: EventSource) {
    self.source = source
    parser = EventParser(lastEventID: source.lastEventID)
  }

  mutating func next() async throws -> RawEvent? {
    while !Task.isCancelled {
      if let event = ready.popFirst() { return event }
      let download = try download ?? connect()
      self.download = download
      if let chunk = await download.nextChunk() {
        ready = parser.read(chunk)[...]
        backoff = Self.shortestWait
      } else {
        self.download = nil
        try await pause(after: download.outcome)
      }
    }
    download = nil
    return nil
  }

  private mutating func connect() throws -> Download {
    parser = EventParser(lastEventID: parser.lastEventID)
    var request = try source.request.get()
    request.setValue("text/event-stream", forHTTPHeaderField: "Accept")
    request.setValue(parser.lastEventID, forHTTPHeaderField: "Last-Event-ID")
    return Download(request, in: source.session)
  }

  private mutating func pause(after outcome: Download.Outcome) async throws {
    if let error = outcome.error as? URLError, Self.lasting.contains(error.code) { throw error }
    if let response = outcome.response, !response.succeeded {
      let passing = response.statusCode >= 500 || [408, 429].contains(response.statusCode)
      if !passing { throw source.refuse(response, outcome.refusal) }
    }
    // At random, so that a restarted server does not get all its clients back at once.
    let seconds = max(outcome.response?.retryAfter ?? parser.retry ?? 0, .random(in: backoff / 2...backoff))
    backoff = min(backoff * 2, Self.longestWait)
    try? await Task.sleep(nanoseconds: UInt64(seconds * 1e9))
  }
}
