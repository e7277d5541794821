import Foundation

#if canImport(FoundationNetworking)
  import FoundationNetworking
#endif

/// The frames of one connection. The sequence ends when the server closes it; `closeCode` then says why.
public final class WebSocket<Received: IncomingFrame, Sent: OutgoingFrame>: AsyncSequence, Sendable {
  private let task: URLSessionWebSocketTask
  private let refuse: Transport.Refuse

  init(_ task: URLSessionWebSocketTask, refuse: @escaping Transport.Refuse) {
    self.task = task
    self.refuse = refuse
    task.maximumMessageSize = 32 << 20
    task.resume()
  }

  deinit { close() }

  public var closeCode: Int? { task.closeCode == .invalid ? nil : task.closeCode.rawValue }

  public func send(_ frame: Sent) async throws {
    switch try frame.encoded() {
    case .text(let text): try await task.send(.string(text))
    case .binary(let data): try await task.send(.data(data))
    }
  }

  /// Nil once it is closed.
  public func receive() async throws -> Received? {
    do {
      switch try await withTaskCancellationHandler(operation: { try await task.receive() }, onCancel: { close() }) {
      case .string(let text): return Received(.text(text))
      case .data(let data): return Received(.binary(data))
      @unknown default: return .unknown(name: "", data: "")
      }
    } catch {
      // URLSession keeps the status of a refused handshake, but not its body.
      if let response = task.response as? HTTPURLResponse, response.statusCode >= 400 { throw refuse(response, Data()) }
      if closeCode != nil || Task.isCancelled { return nil }
      throw error
    }
  }

  public func close() { task.cancel(with: .normalClosure, reason: nil) }

  public func makeAsyncIterator() -> Iterator { Iterator(socket: self) }

  public struct Iterator: AsyncIteratorProtocol {
    let socket: WebSocket

    public func next() async throws -> Received? { try await socket.receive() }
  }
}
