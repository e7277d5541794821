import Foundation

#if canImport(FoundationNetworking)
  import FoundationNetworking
#endif

/// One response, read as it arrives, and hung up when this is released. Linux has no `URLSession.bytes`.
final class Download {
  struct Outcome {
    var response: HTTPURLResponse?
    /// The body, if the status was not a success.
    var refusal = Data()
    var error: (any Error)?
  }

  private enum Step: Sendable {
    case chunk(Data)
    case end(HTTPURLResponse?, (any Error)?)
    case refusal(Data)
  }

  private final class Listener: NSObject, URLSessionDataDelegate, Sendable {
    let steps: AsyncStream<Step>.Continuation

    init(_ steps: AsyncStream<Step>.Continuation) { self.steps = steps }

    func urlSession(_: URLSession, dataTask: URLSessionDataTask, didReceive data: Data) {
      steps.yield((dataTask.response as? HTTPURLResponse)?.succeeded == true ? .chunk(data) : .refusal(data))
    }

    func urlSession(_: URLSession, task: URLSessionTask, didCompleteWithError error: (any Error)?) {
      steps.yield(.end(task.response as? HTTPURLResponse, error))
      steps.finish()
    }
  }

  /// Whole once `nextChunk` has given nil.
  private(set) var outcome = Outcome()
  private let task: URLSessionDataTask
  private var steps: AsyncStream<Step>.Iterator

  init(_ request: URLRequest, in session: URLSession) {
    let (steps, continuation) = AsyncStream<Step>.makeStream()
    self.steps = steps.makeAsyncIterator()
    #if canImport(FoundationNetworking)
      // Linux does not tell a task's own delegate of its data, so the delegate needs a session to itself.
      let session = URLSession(configuration: session.configuration, delegate: Listener(continuation), delegateQueue: nil)
      defer { session.finishTasksAndInvalidate() }
      task = session.dataTask(with: request)
    #else
      task = session.dataTask(with: request)
      task.delegate = Listener(continuation)
    #endif
    task.resume()
  }

  deinit { task.cancel() }

  func nextChunk() async -> Data? {
    while let step = await steps.next() {
      switch step {
      case .chunk(let data): return data
      case .refusal(let data): outcome.refusal += data
      case .end(let response, let error): (outcome.response, outcome.error) = (response, error)
      }
    }
    return nil
  }
}
