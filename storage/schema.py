"""What every table is made of."""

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

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        return value and well_formed(value)


def holds(column: ColumnElement[str], text: str) -> ColumnElement[bool]:
    """Whether the text is in the column, in any letter case. No character of it is a pattern."""
    return func.strpos(func.lower(column), literal(text.lower(), Text)) > 0
