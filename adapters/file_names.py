"""File names are bytes, and JSON carries only Unicode. This maps one to the other and back without loss.

A byte that is not UTF-8 becomes the private-use character U+EF00 + byte. A name that really holds one of those
characters has it spelled out byte by byte in the same way. Neither can stand for `/`, `.` or NUL, which are ASCII.
"""

import re

_OFFSET = 0xEF00
_ESCAPES = "\uef80-\uefff"
_NEEDS_ESCAPE = re.compile(f"[\udc80-\udcff{_ESCAPES}]")
_ESCAPE = re.compile(f"[{_ESCAPES}]")


def to_text(name: bytes) -> str:
    return _NEEDS_ESCAPE.sub(_spell_out, name.decode(errors="surrogateescape"))


def to_bytes(name: str) -> bytes:
    """Raises UnicodeEncodeError for half a surrogate pair."""
    return _ESCAPE.sub(lambda found: chr(ord(found[0]) - _OFFSET + 0xDC00), name).encode(errors="surrogateescape")


def _spell_out(found: re.Match[str]) -> str:
    return "".join(chr(_OFFSET + byte) for byte in found[0].encode(errors="surrogateescape"))
