// Made by tools/generate from sdks/swift. Do not edit.

import Foundation

/// An enum with a case for each event of a stream, or each frame from a socket.
public protocol Incoming: Sendable {
  /// Nil for a name that this version does not know.
  static func known(_ name: String, _ data: Data) throws -> Self?
  static func unknown(name: String, data: String) -> Self
}

extension Incoming {
  /// Never fails: what cannot be read is `unknown`, so that one event cannot end a stream.
  public init(name: String, data: String) {
    self = (try? Self.known(name, Data(data.utf8))) ?? .unknown(name: name, data: data)
  }
}

public protocol IncomingFrame: Incoming {
  static func binary(_ data: Data) -> Self
}

private struct TypedFrame: Decodable {
  let type: String
}

extension IncomingFrame {
  public init(_ frame: RawFrame) {
    switch frame {
    case .binary(let data): self = .binary(data)
    case .text(let text):
      let type = try? JSONDecoder().decode(TypedFrame.self, from: Data(text.utf8)).type
      self.init(name: type ?? "message", data: text)
    }
  }
}

public protocol OutgoingFrame: Sendable {
  func encoded() throws -> RawFrame
}

public enum RawFrame: Hashable, Sendable {
  case text(String)
  case binary(Data)

  /// The case decides `type`, since several may share one schema.
  package static func json(_ value: some Encodable, type: String?) throws -> RawFrame {
    .text(String(decoding: try JSONEncoder().encode(Retyped(value: value, type: type)), as: UTF8.self))
  }
}

private struct Retyped<Value: Encodable>: Encodable {
  let value: Value
  let type: String?

  func encode(to encoder: any Encoder) throws {
    try value.encode(to: encoder)
    guard let type else { return }
    var fields = FieldWriter(encoder)
    try fields.required("type", type)
  }
}

extension Data {
  package func decoded<Value: Decodable>() throws -> Value { try JSONDecoder().decode(Value.self, from: self) }
}
