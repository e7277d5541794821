"""HJSON: JSON in which comments are allowed and quotes and commas may be left out. Edits keep the text around them."""

import json
import re
from collections.abc import Sequence
from typing import Any

import hjson
from hjson.decoder import getNext, scanKeyName

from adapters import jsonc
from adapters.jsonc import Node

Place = Sequence[str | int]
"""The keys and indexes that lead to a value."""

# The library's time grows with the square of each, within one line.
_LONGEST_LINE = 100_000
_MOST_TRIPLE_QUOTES = 64
# What a word processor leaves. HJSON would take it for part of an unquoted key, and the setting would go unnoticed.
_TYPESET = re.compile("[\u2018-\u201f\u00a0\u200b\ufeff]")


def loads(text: str) -> Any:
    """Plain JSON values. Raises ValueError, which names the line and column where it can."""
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > _LONGEST_LINE or line.count("'''") > _MOST_TRIPLE_QUOTES:
            raise ValueError(f"line {number} is over {_LONGEST_LINE} characters or {_MOST_TRIPLE_QUOTES} triple quotes")
    try:
        value = hjson.loads(text, object_pairs_hook=_object)
        # Refuses what no reply could carry: half a surrogate pair, a number too large for a float.
        return json.loads(json.dumps(value, ensure_ascii=False, allow_nan=False).encode())
    except hjson.HjsonDecodeError as error:
        if not error.msg.startswith("Invalid control character"):
            raise
        # The library leaves this message unfilled, and points past the line's end.
        number = text.count("\n", 0, error.pos - 1) + 1
        raise ValueError(f"a string on line {number} lacks its closing quote, or holds a control character") from error
    except IndexError as error:
        raise ValueError("it ends too early") from error
    except (RecursionError, OverflowError) as error:
        raise ValueError("it is nested too deeply, or a number is too large") from error


def put(text: str, place: Place, value: object) -> str:
    """Valid text with the value at that place, whose parent exists. A new key, or the index past the end, adds it."""
    parent, step = _find(text, place[:-1]), place[-1]
    if node := _child(parent, step):
        return _replace(text, node, value)
    if parent.opening < 0:
        newline = _newline(text)
        member = f"{json.dumps(step)}: {json.dumps(value, indent=2)}\n".replace("\n", newline)
        return text + (newline if text and not text.endswith("\n") else "") + member
    last = parent.children[-1] if parent.children else None
    if last and isinstance(last.scalar, str) and text[last.opening] not in "\"'":
        # A comma after an unquoted string would become part of it.
        quoted = json.dumps(last.scalar, ensure_ascii=False)
        return put(text[: last.opening] + quoted + text[last.end :], place, value)
    return jsonc.append(text, parent, value, step if isinstance(step, str) else None)


def remove(text: str, place: Place) -> str:
    parent = _find(text, place[:-1])
    node = _child(parent, place[-1])
    return jsonc.remove(text, parent, node) if node else text


def _object(pairs: Sequence[tuple[str, Any]]) -> dict[str, Any]:
    for key, _ in pairs:
        if _TYPESET.match(key):
            raise ValueError(f"the key {key[:40]!r} starts with a curly quote or an unusual space; retype it")
    return dict(pairs)


def _replace(text: str, node: Node, value: object) -> str:
    line = text[text.rfind("\n", 0, node.start) + 1 : node.start]
    margin = _newline(text) + line[: len(line) - len(line.lstrip(" \t"))]
    return text[: node.opening] + json.dumps(value, indent=2).replace("\n", margin) + text[node.end :]


def _newline(text: str) -> str:
    return "\r\n" if "\r\n" in text else "\n"


def _child(parent: Node, step: str | int) -> Node | None:
    if isinstance(step, str):
        return parent.get(step)
    return parent.children[step] if step < len(parent.children) else None


def _find(text: str, place: Place) -> Node:
    decoder = hjson.HjsonDecoder()

    def value(at: int) -> Node:
        if text[at] in "{[":
            return container(at)
        scalar, end = decoder.scan_once(text, at)
        return Node("scalar", at, at + len(text[at:end].rstrip()), at, scalar=scalar)

    def member(at: int) -> Node:
        key, end = scanKeyName(text, at)
        node = value(getNext(text, getNext(text, end)[1] + 1)[1])
        node.key, node.start = key, at
        return node

    def container(opening: int) -> Node:
        """At -1, the outermost object with its braces left out."""
        node = Node("array" if opening >= 0 and text[opening] == "[" else "object", opening, opening, opening)
        mark, at = getNext(text, opening + 1)
        while mark not in ("}", "]", ""):
            node.children.append(child := value(at) if node.kind == "array" else member(at))
            mark, at = getNext(text, child.end)
            if mark == ",":
                child.comma = at
                mark, at = getNext(text, at + 1)
        node.end = at + 1
        return node

    mark, start = getNext(text, 0)
    found = container(start if mark == "{" else -1)
    for step in place:
        if (child := _child(found, step)) is None:
            raise KeyError(step)
        found = child
    return found
