"""Kotlin for streams and WebSockets, which openapi-generator knows nothing of."""

import re

from tools.generation.kotlin_names import camel, kdoc, literal, model_name, pascal
from tools.generation.sdk_input import Channel, SdkSurface

_TYPES = {"string": "String", "integer": "Long", "boolean": "Boolean"}
_OWN_CASES = ("Unknown", "Binary", "Outgoing", "String", "ByteString")


def channel_method(channel: Channel) -> str:
    in_path = re.findall(r"\{([^}]+)\}", channel.path)
    query = sorted(channel.query, key=lambda each: not each.required)
    parameters = [f"{camel(name)}: String" for name in in_path]
    parameters += [f"{camel(q.name)}: {_TYPES[q.type]}{'' if q.required else '? = null'}" for q in query]
    route = f'Route("GET", {literal(channel.path)})'
    route += "".join(f".path({literal(name)}, {camel(name)})" for name in in_path)
    route += "".join(f".query({literal(each.name)}, {camel(each.name)})" for each in query)
    if channel.kind == "events":
        parameters += ["lastEventId: String? = null", "backoff: Backoff = Backoff()"]
        keyword, result = "fun", f"Flow<{channel.name}>"
        call = f"events({{ {route} }}, lastEventId, backoff, ::decode{channel.name})"
    else:
        keyword, result = "suspend fun", f"Socket<{channel.name}, {channel.name}.Outgoing>"
        call = f"socket({route}, framingOf{channel.name})"
    listed = "".join(f"\n        {each}," for each in parameters) + ("\n    " if parameters else "")
    return f"""
    {kdoc(f"{channel.summary}.", "    ")}
    {keyword} {camel(channel.operation_id)}({listed}): {result} =
        this.transport.{call}
"""


def channel_types(surface: SdkSurface) -> list[str]:
    """A sealed type for each name. Channels that share a name pool their cases."""
    types = []
    for name in sorted({each.name for each in surface.channels}):
        sharing = [each for each in surface.channels if each.name == name]
        # In full, because a case may have the name of its own model.
        server = {
            kind: f"pilothouse.{surface.name}.{model_name(surface.title, schema)}"
            for each in sharing
            for kind, schema in each.server.items()
        }
        client = sorted({model_name(surface.title, schema) for each in sharing for schema in each.client.values()})
        types.append(_events(name, server) if sharing[0].kind == "events" else _frames(name, server, client))
    return types


def _events(name: str, server: dict[str, str]) -> str:
    return f"""sealed interface {name} {{
    /** Pass it as `lastEventId` to go on from here, if this stream replays. */
    val id: String?

{_cases(name, server, "override val id: String?, ")}
    /** An event that this SDK does not know, or whose data it cannot read. */
    data class Unknown(override val id: String?, val name: String, val data: String) : {name}
}}

internal fun decode{name}(id: String?, name: String, text: String): {name} = when (name) {{
{_branches(name, server, "id, ")}    else -> null
}} ?: {name}.Unknown(id, name, text)
"""


def _frames(name: str, server: dict[str, str], client: list[str]) -> str:
    encoders = "".join(
        f"    is {each} -> PilothouseJson.encodeToString({each}.serializer(), frame)\n" for each in client
    )
    encode = f"when (frame) {{\n{encoders}}}" if client else 'error("This socket takes no text: $frame")'
    return f"""sealed interface {name} {{
{_cases(name, server, "")}
    data class Binary(val bytes: ByteString) : {name}

    /** A frame that this SDK does not know, or cannot read. */
    data class Unknown(val type: String, val text: String) : {name}

    /** What a client may send. */
    sealed interface Outgoing
}}

private fun decode{name}(type: String, text: String): {name} = when (type) {{
{_branches(name, server, "")}    else -> null
}} ?: {name}.Unknown(type, text)

private fun encode{name}(frame: {name}.Outgoing): String = {encode}

internal val framingOf{name} = Framing(::decode{name}, {name}::Binary, ::encode{name})
"""


def _cases(name: str, server: dict[str, str], before: str) -> str:
    return "".join(
        f"    data class {_case(kind)}({before}val data: {model}) : {name}\n" for kind, model in server.items()
    )


def _branches(name: str, server: dict[str, str], before: str) -> str:
    return "".join(
        f"    {literal(kind)} -> decodeOrNull({model.rpartition('.')[2]}.serializer(), text)"
        f"?.let {{ {name}.{_case(kind)}({before}it) }}\n"
        for kind, model in server.items()
    )


def _case(kind: str) -> str:
    return pascal(kind) + ("Event" if pascal(kind) in _OWN_CASES else "")
