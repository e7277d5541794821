"""Turning text into vectors that lie close together when the texts mean much the same."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Protocol

Vector = bytes
"""32-bit floats, of length 1, so that the product of two is their cosine."""


class EmbedderMissing(Exception):
    """The message says what to set up."""


class EmbedderFailed(Exception):
    pass


@dataclass(frozen=True)
class Passage:
    text: str
    vector: Vector


class Embedder(Protocol):
    @property
    def name(self) -> str:
        """Vectors compare only with those made under the same name."""

    def query(self, text: str) -> Vector: ...

    def passages(self, text: str, max_chars: int) -> list[Passage]:
        """All of the text, in pieces that the model reads to their end."""


def cut(text: str, max_chars: int, fitting: Callable[[str], int] = len) -> Iterator[str]:
    """Each piece ends at the last newline that fits, if there is one. `fitting` counts the characters that do."""
    start = 0
    while start < len(text):
        end = start + max(1, fitting(text[start : start + max_chars]))
        if end < len(text) and (newline := text.rfind("\n", start, end + 1)) > start:
            end = newline
        if piece := text[start:end].strip():
            yield piece
        start = end
