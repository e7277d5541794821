"""Swift for streams and WebSockets, which openapi-generator knows nothing of."""

import re
from collections.abc import Iterator

from tools.generation.sdk_input import Channel
from tools.generation.swift_input import SwiftSurface, client_frame_name
from tools.generation.swift_names import literal, member_name

_TYPES = {"string": "String", "integer": "Int64", "boolean": "Bool"}
_OWN_MEMBERS = ("unknown", "known", "binary", "encoded")


def channel_source(surface: SwiftSurface) -> str:
    channels = surface.sdk.channels
    methods = "\n\n".join("\n".join(_method(channel)) for channel in channels)
    parts = [f"extension {surface.sdk.title} {{\n{methods}\n}}"]
    for name in dict.fromkeys(channel.name for channel in channels):
        sharing = [channel for channel in channels if channel.name == name]
        is_socket = any(channel.kind == "socket" for channel in sharing)
        server = {kind: schema for channel in sharing for kind, schema in channel.server.items()}
        client = {kind: schema for channel in sharing for kind, schema in channel.client.items()}
        parts.append("\n".join(_incoming(surface, name, server, is_socket)))
        if is_socket:
            parts.append("\n".join(_outgoing(surface, client_frame_name(name), client)))
    return "\n\n".join(parts) + "\n"


def _method(channel: Channel) -> Iterator[str]:
    in_path = re.findall(r"\{(.+?)\}", channel.path)
    parameters = [f"{member_name(name)}: String" for name in in_path]
    parameters += [f"{member_name(q.name)}: {_TYPES[q.type]}{'' if q.required else '? = nil'}" for q in channel.query]
    if channel.kind == "events":
        parameters.append("lastEventID: String? = nil")
        result, opening = f"-> EventStream<{channel.name}>", "self.transport.events(_call, lastEventID: lastEventID)"
    else:
        result = f"throws -> WebSocket<{channel.name}, {client_frame_name(channel.name)}>"
        opening = "try self.transport.socket(_call)"
    yield f"  /// {channel.summary}."
    yield f"  public func {channel.operation_id}({', '.join(parameters)}) {result} {{"
    yield f'    {"var" if in_path or channel.query else "let"} _call = Call("GET", {literal(channel.path)})'
    yield from (f"    _call.path.append(({literal(name)}, {member_name(name)}))" for name in in_path)
    yield from (f"    _call.query.append(({literal(q.name)}, {member_name(q.name)}))" for q in channel.query)
    yield f"    return {opening}"
    yield "  }"


def _incoming(surface: SwiftSurface, name: str, schemas: dict[str, str], is_socket: bool) -> Iterator[str]:
    yield f"public enum {name}: {'IncomingFrame' if is_socket else 'Incoming'}, Hashable {{"
    yield from _cases(surface, schemas)
    if is_socket:
        yield "  case binary(Data)"
    yield "  /// One that this version does not know, or cannot read."
    yield "  case unknown(name: String, data: String)\n"
    yield "  public static func known(_ name: String, _ data: Data) throws -> Self? {"
    yield "    switch name {"
    yield from (f"    case {literal(kind)}: return Self.{_case(kind)}(try data.decoded())" for kind in schemas)
    yield "    default: return nil"
    yield "    }\n  }\n}"


def _outgoing(surface: SwiftSurface, name: str, schemas: dict[str, str]) -> Iterator[str]:
    yield f"public enum {name}: OutgoingFrame, Hashable {{"
    yield from _cases(surface, schemas)
    yield "  case binary(Data)\n"
    yield "  public func encoded() throws -> RawFrame {"
    yield "    switch self {"
    for kind, schema in schemas.items():
        tag = literal(kind) if kind != "message" or surface.has_type_field(schema) else "nil"
        yield f"    case .{_case(kind)}(let frame): return try .json(frame, type: {tag})"
    yield "    case .binary(let data): return .binary(data)"
    yield "    }\n  }\n}"


def _cases(surface: SwiftSurface, schemas: dict[str, str]) -> Iterator[str]:
    return (f"  case {_case(kind)}({surface.type_of(schema)})" for kind, schema in schemas.items())


def _case(kind: str) -> str:
    return member_name(kind, _OWN_MEMBERS)
