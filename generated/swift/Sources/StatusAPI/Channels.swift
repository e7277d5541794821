// Made by tools/generate from openapi/status. Do not edit.

import Foundation
@_exported import PilothouseCore

extension Status {
  /// Follow who is working on what.
  public func streamSnapshots(chatId: Int64? = nil, lastEventID: String? = nil) -> EventStream<StatusEvent> {
    var _call = Call("GET", "/api/v1/status/stream")
    _call.query.append(("chat_id", chatId))
    return self.transport.events(_call, lastEventID: lastEventID)
  }

  /// Follow who is working on what.
  public func streamUnversionedSnapshots(chatId: Int64? = nil, lastEventID: String? = nil) -> EventStream<StatusEvent> {
    var _call = Call("GET", "/api/status/stream")
    _call.query.append(("chat_id", chatId))
    return self.transport.events(_call, lastEventID: lastEventID)
  }
}

public enum StatusEvent: Incoming, Hashable {
  case snapshot(Snapshot)
  /// One that this version does not know, or cannot read.
  case unknown(name: String, data: String)

  public static func known(_ name: String, _ data: Data) throws -> Self? {
    switch name {
    case "snapshot": return Self.snapshot(try data.decoded())
    default: return nil
    }
  }
}
