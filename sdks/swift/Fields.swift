/// A set of strings that a newer server may add to. An unknown one is kept in `rawValue`.
public protocol OpenEnum: RawRepresentable<String>, Codable, Hashable, Sendable, ExpressibleByStringLiteral,
  CustomStringConvertible
{
  init(rawValue: String)
}

extension OpenEnum {
  public init(stringLiteral value: String) { self.init(rawValue: value) }
  public var description: String { rawValue }
}

/// A field of a PATCH, where leaving it out and sending `null` mean different things.
public enum Clearable<Value: Codable & Hashable & Sendable>: Hashable, Sendable {
  case leave
  case clear
  case set(Value)
}

/// Lets a struct hold a value of its own type.
@propertyWrapper
public enum Indirect<Value: Hashable & Sendable>: Hashable, Sendable {
  indirect case boxed(Value)

  public init(wrappedValue: Value) { self = .boxed(wrappedValue) }

  public var wrappedValue: Value {
    get { switch self { case .boxed(let value): value } }
    set { self = .boxed(newValue) }
  }
}

/// One key type for every model. A `CodingKeys` enum in each would be most of the time that they take to compile.
private struct FieldName: CodingKey {
  let stringValue: String
  var intValue: Int? { nil }

  init(stringValue: String) { self.stringValue = stringValue }
  init?(intValue: Int) { nil }
}

package struct FieldReader {
  private let fields: KeyedDecodingContainer<FieldName>

  package init(_ decoder: any Decoder) throws { fields = try decoder.container(keyedBy: FieldName.self) }

  package func required<Value: Decodable>(_ name: String) throws -> Value {
    try fields.decode(Value.self, forKey: FieldName(stringValue: name))
  }

  package func optional<Value: Decodable>(_ name: String) throws -> Value? {
    try fields.decodeIfPresent(Value.self, forKey: FieldName(stringValue: name))
  }

  package func clearable<Value>(_ name: String) throws -> Clearable<Value> {
    guard fields.contains(FieldName(stringValue: name)) else { return .leave }
    return try optional(name).map(Clearable.set) ?? .clear
  }
}

package struct FieldWriter {
  private var fields: KeyedEncodingContainer<FieldName>

  package init(_ encoder: any Encoder) { fields = encoder.container(keyedBy: FieldName.self) }

  package mutating func required(_ name: String, _ value: some Encodable) throws {
    try fields.encode(value, forKey: FieldName(stringValue: name))
  }

  package mutating func optional(_ name: String, _ value: (some Encodable)?) throws {
    try fields.encodeIfPresent(value, forKey: FieldName(stringValue: name))
  }

  package mutating func clearable<Value>(_ name: String, _ change: Clearable<Value>) throws {
    switch change {
    case .leave: break
    case .clear: try fields.encodeNil(forKey: FieldName(stringValue: name))
    case .set(let value): try required(name, value)
    }
  }
}
