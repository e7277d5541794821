"""Keeps files' outlines between scans. An entry holds for as long as its file's bytes are the same."""

import hashlib
import json
from contextlib import suppress
from dataclasses import fields
from functools import cache
from importlib.metadata import version
from operator import attrgetter
from pathlib import Path
from typing import Any

from adapters.quality.facts import Function, SkipReason
from adapters.quality.syntax import Outline
from adapters.text_files import write_atomically

_MEASURING_MODULES = ("clones", "facts", "grammars", "outline_cache", "reading", "syntax")
_PARSERS = ("tree-sitter", "tree-sitter-go", "tree-sitter-javascript", "tree-sitter-python", "tree-sitter-typescript")
_row = attrgetter(*(field.name for field in fields(Function) if field.name != "path"))


class OutlineCache:
    """On disk: a seal, then a line for each file, so that saving encodes only what changed."""

    def __init__(self, file: Path | None) -> None:
        self._file = file
        self._before: dict[bytes, bytes] = {}
        self._now: dict[bytes, bytes] = {}
        if file:
            with suppress(OSError):
                seal, _, body = file.read_bytes().partition(b"\n")
                if body and seal == _seal(body):
                    self._before = {key: entry for key, _, entry in (ln.partition(b" ") for ln in body.split(b"\n"))}

    @staticmethod
    def key(path: str, raw: bytes) -> bytes:
        return hashlib.sha256(path.encode() + b"\0" + raw).hexdigest().encode()

    def get(self, key: bytes, path: str) -> Outline | SkipReason | None:
        if key not in self._before:
            return None
        self._now[key] = self._before[key]
        entry = json.loads(self._now[key])
        reason: SkipReason | None = entry[0]
        if reason:
            return reason
        loc, imports, calls, rows = entry[1:]
        return Outline(loc, imports, calls, [Function(path, *row) for row in rows])

    def put(self, key: bytes, found: Outline | SkipReason) -> None:
        entry: list[Any] = [found]
        if isinstance(found, Outline):
            entry = [None, found.loc, found.imports, found.calls, [_row(function) for function in found.functions]]
        self._now[key] = json.dumps(entry, separators=(",", ":")).encode()

    def save(self) -> None:
        """Drops what this scan did not ask for. A cache that cannot be written costs only time."""
        if self._file and self._now.keys() != self._before.keys():
            body = b"\n".join(b"%s %s" % pair for pair in self._now.items())
            with suppress(OSError):
                write_atomically(self._file, _seal(body) + b"\n" + body, new_mode=0o600)


def _seal(body: bytes) -> bytes:
    """Does not match a damaged cache, nor one that other code or other grammars wrote."""
    return hashlib.sha256(_edition() + body).hexdigest().encode()


@cache
def _edition() -> bytes:
    code = b"".join(Path(__file__).with_name(f"{module}.py").read_bytes() for module in _MEASURING_MODULES)
    return code + " ".join(map(version, _PARSERS)).encode()
