"""What reading a source tree finds. Plain records, so that importing them loads no parser."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

Language = Literal["go", "javascript", "python", "typescript"]
SkipReason = Literal["unparsable", "binary", "huge", "unreadable"]
Progress = Callable[[int, int], None]  # Files done and files in all. Called first with none done, then after each file.


class TooManyFiles(Exception):
    def __init__(self, limit: int) -> None:
        super().__init__(f"The project has more than {limit} source files.")
        self.limit = limit


@dataclass(slots=True)
class Function:
    path: str
    name: str  # Without its class or receiver. Empty for a function that nothing names.
    start_line: int
    end_line: int
    cyclomatic: int
    cognitive: int
    nesting: int
    parameters: int
    simhash: int  # 64 bits, unsigned.
    implicit: bool = False  # Run without being called by name: nameless, decorated, a constructor, a `__dunder__`.

    @property
    def loc(self) -> int:
        return self.end_line - self.start_line + 1


@dataclass(slots=True)
class SourceFile:
    path: str  # From the root, with forward slashes.
    language: Language
    loc: int  # Lines that are not blank.
    imports: list[str]  # Paths of other files of the same Tree, sorted.
    calls: list[str]  # Names that it calls or hands on as values, without what precedes a dot.
    functions: list[Function]


@dataclass(slots=True)
class Skipped:
    path: str
    reason: SkipReason


@dataclass(slots=True)
class Tree:
    files: list[SourceFile]  # By path.
    skipped: list[Skipped]
    parsed: int  # How many files were not in the cache.
