// Each scenario prints what it sees, a line of JSON at a time, and test_swift.py judges it.

import ClaudiatorAPI
import Foundation
import SampleAPI
import SophonAPI

func say(_ values: (any Encodable)?...) throws {
  let parts = try values.map { value in
    guard let value else { return "null" }
    return String(decoding: try JSONEncoder().encode(value), as: UTF8.self)
  }
  try FileHandle.standardOutput.write(contentsOf: Data("[\(parts.joined(separator: ","))]\n".utf8))
}

@main
struct Scenarios {
  let url = URL(string: CommandLine.arguments[2])!
  let token = CommandLine.arguments[3]
  var claudiator: Claudiator { Claudiator(baseURL: url, token: token) }
  var sophon: Sophon { Sophon(baseURL: url, token: token) }
  var sample: Sample { Sample(baseURL: url) }

  static func main() async throws {
    let all = Scenarios()
    switch CommandLine.arguments[1] {
    case "report": try await all.report()
    case "wrongToken": try await all.wrongToken()
    case "invalid": try await all.invalid()
    case "follow": try await all.follow()
    case "cancel": try await all.cancel()
    case "example": try await watch(server: all.url, token: all.token)
    case "patch": try await all.patch()
    case "socket": try await all.socket()
    case "decode": try all.decode()
    case "bodies": try await all.bodies()
    case "roughStream": try await all.roughStream()
    case "frames": try all.frames()
    default: fatalError("No such scenario")
    }
  }

  func report() async throws {
    let device = DeviceIdentity(deviceId: "laptop", deviceName: "Laptop", platform: "mac")
    let event = HookEvent(sessionId: "s1", hookEventName: "UserPromptSubmit", prompt: "Fix the café 🦞")
    try await claudiator.reportEvent(EventReport(device: device, event: event, timestamp: Date().ISO8601Format()))
    for session in try await claudiator.listSessions(excludeEnded: true).sessions {
      try say(session.sessionId, session.title, session.status == .active)
    }
    try say(await sophon.listSessions(limit: 5).result.sessions.map(\.id))
  }

  func wrongToken() async throws {
    do { _ = try await Claudiator(baseURL: url, token: "wrong").ping() } catch let error as ClaudiatorError {
      try say(error.status, error.body?.error == .unauthorized)
    }
    do { for try await _ in Sophon(baseURL: url, token: "wrong").streamEvents() {} } catch let error as SophonError {
      try say(error.status, error.body?.error.code)
    }
    do { _ = try await Sophon(baseURL: url, token: "wrong").openBridgeSocket().receive() } catch let error as SophonError {
      try say(error.status)
    }
  }

  func invalid() async throws {
    do { try await sophon.createDevice(DeviceRequest(name: "")) } catch let error as SophonError {
      try say(error.status, error.body?.error.code, error.body?.error.errors?.map(\.path))
    }
  }

  func follow() async throws {
    for try await (id, event) in sophon.streamEvents(after: 0).withIDs {
      if case .sessionCreated(let created) = event { try say(id, created.sessionId) } else { try say(id, nil) }
    }
  }

  func cancel() async throws {
    let (heard, hear) = AsyncStream<Void>.makeStream()
    let reader = Task { [sophon] in
      for try await _ in sophon.streamEvents(after: 0) { hear.yield() }
      return "ended"
    }
    for await _ in heard { break }
    reader.cancel()
    try say(await reader.value)
  }

  func patch() async throws {
    for changes in [SessionChanges(title: .set("Checkout")), SessionChanges(), SessionChanges(title: .clear)] {
      try say(changes, await sophon.updateSession(sessionId: "s1", changes).result.session.title)
    }
  }

  func socket() async throws {
    let socket = try sophon.openBridgeSocket()
    for try await frame in socket {
      if case .ready(let ready) = frame { try say(ready.installationId) }
      if case .update(let sent) = frame {
        try await socket.send(.ack(AckFrame(upToUpdateId: sent.update.updateId)))
        try say(sent.update.type == .sessionMessage, sent.update.payload.message?.text)
      }
    }
    try say("closed")
  }

  func decode() throws {
    while let operation = readLine(), let body = readLine() {
      do { try say(JSONDecoder().decode(replyTypes[operation]!, from: Data(body.utf8))) } catch { try say("\(error)") }
    }
  }

  func bodies() async throws {
    try say(await sample.putText(name: "a/b ?#é", "héllo", default: ["1+1", "a&b=c"], order: .newestFirst, xNote: "hi"))
    try say(await sample.putBytes(Data([0, 255])))
    try say(await sample.listTasks())
    try say(await sample.claimTask(ClaimTaskRequest(by: "me")))
    try await sample.deleteTasks()
    do { try await sample.putText(name: "missing", "") } catch let error as SampleError { try say(error.status, error.body) }
    for (name, note) in [("..", "hi"), ("a", "hi\r\nX-Other: 1")] {
      do { try await sample.putText(name: name, "", xNote: note) } catch let error as URLError {
        try say(error.localizedDescription)
      }
    }
  }

  func roughStream() async throws {
    do {
      for try await event in sample.streamTasks() {
        if case .taskChanged(let task) = event { try say(task) }
        if case .unknown(let name, let data) = event { try say(name, data) }
      }
    } catch let error as SampleError {
      try say(error.status, error.body)
    }
  }

  func frames() throws {
    for frame in [BridgeClientFrame.ack(AckFrame(upToUpdateId: "7")), .pong(PongFrame())] {
      if case .text(let text) = try frame.encoded() { try say(JSONDecoder().decode(JSONValue.self, from: Data(text.utf8))) }
    }
    if case .text(let text) = try TerminalClientFrame.message(SampleSample(rows: 24)).encoded() { try say(text) }
    if case .ready(let ready) = BridgeFrame(.text(#"{"type":"ready","installation_id":"i1","new":1}"#)) { try say(ready) }
    if case .unknown(let name, _) = BridgeFrame(.text(#"{"type":"novel"}"#)) { try say(name) }
    if case .message(let size) = TerminalFrame(.text(#"{"rows":40}"#)) { try say(size) }
    if case .binary(let data) = TerminalFrame(.binary(Data([27]))) { try say(Array(data)) }
  }
}
