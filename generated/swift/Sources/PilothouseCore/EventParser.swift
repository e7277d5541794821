// Made by tools/generate from sdks/swift. Do not edit.

import Foundation

struct RawEvent: Sendable {
  let id: String?
  let name: String
  let data: String
}

/// Reads `text/event-stream` from chunks that may end anywhere, even inside a character.
struct EventParser {
  /// Moves only when a block is complete, so an event that was cut short is asked for again.
  private(set) var lastEventID: String?
  private(set) var retry: TimeInterval?
  private var line: [UInt8] = []
  private var afterReturn = false
  private var id: String?
  private var name = ""
  private var data: [String] = []

  init(lastEventID: String?) {
    self.lastEventID = lastEventID
    id = lastEventID
  }

  mutating func read(_ chunk: Data) -> [RawEvent] {
    var events: [RawEvent] = []
    for byte in chunk {
      defer { afterReturn = byte == UInt8(ascii: "\r") }
      if byte == UInt8(ascii: "\n") && afterReturn { continue }
      if byte != UInt8(ascii: "\n") && byte != UInt8(ascii: "\r") {
        line.append(byte)
      } else if !line.isEmpty {
        endLine()
      } else if let event = endBlock() {
        events.append(event)
      }
    }
    return events
  }

  private mutating func endLine() {
    let field = line.prefix { $0 != UInt8(ascii: ":") }
    let rest = line.dropFirst(field.count + 1)
    let value = String(decoding: rest.first == UInt8(ascii: " ") ? rest.dropFirst() : rest, as: UTF8.self)
    switch String(decoding: field, as: UTF8.self) {
    case "event": name = value
    case "data": data.append(value)
    case "id" where !rest.contains(0): id = value.isEmpty ? nil : value
    case "retry": retry = UInt32(value).map { Double($0) / 1000 } ?? retry
    default: break
    }
    line = []
  }

  private mutating func endBlock() -> RawEvent? {
    defer { (name, data) = ("", []) }
    lastEventID = id
    return data.isEmpty ? nil : RawEvent(id: id, name: name.isEmpty ? "message" : name, data: data.joined(separator: "\n"))
  }
}
