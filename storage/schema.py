"""What every table is made of."""

from collections.abc import Callable
from typing import Any

from sqlalchemy import BigInteger, ColumnElement, Dialect, Integer, MetaData, TypeDecorator, UnicodeText, func, literal

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    }
)

Millis = BigInteger
"""An instant, as milliseconds since the Unix epoch."""

Serial = BigInteger().with_variant(Integer, "sqlite")
"""A 64-bit primary key. SQLite makes it the row id only when it is spelled INTEGER."""


def well_formed(text: str) -> str:
    """The text with each half of an emoji, which JSON can carry and UTF-8 cannot, replaced by U+FFFD."""
    return text if text.isascii() else text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


class Text(TypeDecorator[str]):
    """Text of any length that a user may have written."""

    impl = UnicodeText
    cache_ok = True

    def bind_processor(self, dialect: Dialect) -> Callable[[Any], Any]:
        return _escaped if dialect.name == "postgresql" else _storable

    def result_processor(self, dialect: Dialect, coltype: object) -> Callable[[Any], Any] | None:
        return _unescaped if dialect.name == "postgresql" else None


# PostgreSQL's text cannot hold NUL, so there it is written with a code point that Unicode keeps for such use.
_ESCAPES = {0: "\ufdd0\ufdd1", 0xFDD0: "\ufdd0\ufdd2"}


def _storable(text: str | None) -> str | None:
    return text if text is None or text.isascii() else well_formed(text)


def _escaped(text: str | None) -> str | None:
    text = _storable(text)
    return text.translate(_ESCAPES) if text and ("\0" in text or "\ufdd0" in text) else text


def _unescaped(text: str | None) -> str | None:
    return text.replace(_ESCAPES[0], "\0").replace(_ESCAPES[0xFDD0], "\ufdd0") if text and "\ufdd0" in text else text


def holds(column: ColumnElement[str], text: str) -> ColumnElement[bool]:
    """Whether the text is in the column, in any letter case. No character of it is a pattern."""
    return func.strpos(func.lower(column), literal(text.lower(), Text)) > 0
