"""Edits JSON as text, so that layout, key order, comments and trailing commas all survive."""

import json
import re
from dataclasses import dataclass, field
from typing import Literal

_GAP = re.compile(r"(?:[ \t\r\n]+|//[^\r\n]*|/\*.*?\*/)*", re.DOTALL)
_NEWLINE = re.compile(r"\r\n|\n|\r")
_FIRST_INDENT = re.compile(r'[\r\n]([ \t]+)"')
_SCALARS = json.JSONDecoder()


@dataclass
class Node:
    kind: Literal["object", "array", "scalar"]
    start: int  # In an object, where the key starts.
    end: int
    opening: int  # Where the value starts.
    key: str | None = None
    scalar: object = None
    comma: int | None = None
    children: list["Node"] = field(default_factory=list)

    def get(self, key: str) -> "Node | None":
        """Of two equal keys the last counts, as it does for the agent."""
        return next((child for child in reversed(self.children) if child.key == key), None)


def parse(text: str) -> Node:
    """Raises json.JSONDecodeError, which names the line and column."""
    root = _value(text, _skip(text, 0))
    if (rest := _skip(text, root.end)) < len(text):
        raise json.JSONDecodeError("Extra data", text, rest)
    return root


def append(text: str, parent: Node, value: object, key: str | None = None) -> str:
    """The text with one more item at the end of `parent`, laid out like its neighbours."""
    last = parent.children[-1] if parent.children else None
    closing = parent.end - 1
    # After any comment, which stays on the line it describes.
    at = len(text[:closing].rstrip())
    label = "" if key is None else f"{json.dumps(key)}: "
    trailing_comma = "," if last and last.comma is not None else ""

    on_one_line = not _NEWLINE.search(text[parent.opening : closing] if last else text.strip())
    if on_one_line and (last or parent.key is not None):
        item = (" " if last else "") + label + json.dumps(value) + trailing_comma
    else:
        newline = found[0] if (found := _NEWLINE.search(text)) else "\n"
        step = found[1] if (found := _FIRST_INDENT.search(text)) else "  "
        margin = newline + _indent_at(text, parent.opening)
        item = f"\n{label}{json.dumps(value, indent=step)}".replace("\n", margin + step) + trailing_comma
        if not _NEWLINE.search(text[at:closing]):
            item += margin

    text = text[:at] + item + text[at:]
    return f"{text[: last.end]},{text[last.end :]}" if last and last.comma is None else text


def remove(text: str, parent: Node, child: Node) -> str:
    """The text without `child` and its comma. Comments around it stay."""
    before, after = text[: child.start], text[child.end :]
    if child.comma is not None:
        after = text[child.end : child.comma] + text[child.comma + 1 :]
    elif len(parent.children) > 1 and (comma := parent.children[-2].comma) is not None:
        before = before[:comma] + before[comma + 1 :]
    before = before.rstrip(" \t")
    # Only a line left empty goes. Joining any others could pull what follows into a comment.
    return (before.rstrip() if _NEWLINE.match(after) else before) + after


def holds_only(text: str, parent: Node, child: Node) -> bool:
    """Whether `parent` has nothing else in it, not even a comment."""
    rest = text[parent.opening + 1 : child.start] + text[child.end : parent.end - 1]
    return rest.strip() in ("", ",")


def _value(text: str, at: int) -> Node:
    if not text.startswith(("{", "["), at):
        scalar, end = _SCALARS.raw_decode(text, at)
        return Node("scalar", at, end, at, scalar=scalar)

    node = Node("object" if text[at] == "{" else "array", at, at, at)
    closer, read = ("}", _member) if node.kind == "object" else ("]", _value)
    at = _skip(text, at + 1)
    while not text.startswith(closer, at):
        child = read(text, at)
        node.children.append(child)
        at = _skip(text, child.end)
        if text.startswith(",", at):
            child.comma = at
            at = _skip(text, at + 1)
        elif not text.startswith(closer, at):
            raise json.JSONDecodeError(f"Expecting ',' or '{closer}'", text, at)
    node.end = at + 1
    return node


def _member(text: str, at: int) -> Node:
    if not text.startswith('"', at):
        raise json.JSONDecodeError("Expecting a name in straight double quotes", text, at)
    key, end = _SCALARS.raw_decode(text, at)
    colon = _skip(text, end)
    if not text.startswith(":", colon):
        raise json.JSONDecodeError("Expecting ':'", text, colon)
    node = _value(text, _skip(text, colon + 1))
    node.key, node.start = key, at
    return node


def _skip(text: str, at: int) -> int:
    gap = _GAP.match(text, at)
    return gap.end() if gap else at


def _indent_at(text: str, at: int) -> str:
    line = _NEWLINE.split(text[:at])[-1]
    return line[: len(line) - len(line.lstrip(" \t"))]
