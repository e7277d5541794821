"""The pieces of replies that are still streaming. Each is a row, so that adding one never rewrites the others."""

from dataclasses import dataclass

from sqlalchemy import BigInteger, Column, ForeignKey, Table, bindparam, select

from storage.database import Transaction
from storage.prepared import Prepared
from storage.rows import Rows
from storage.schema import Serial, Text, metadata


@dataclass(frozen=True)
class Delta:
    id: int
    position: int
    """Its entry's."""
    text: str
    text_ct: str | None


table = Table(
    "deltas",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("position", BigInteger, ForeignKey("entries.position", ondelete="CASCADE"), nullable=False, index=True),
    Column("text", Text, nullable=False),
    Column("text_ct", Text),
)

_of_entry = table.c.position == bindparam("entry")
_read = Prepared(select(table).where(_of_entry).order_by(table.c.id))
_clear = Prepared(table.delete().where(_of_entry))


class _Deltas(Rows[Delta]):
    def append(self, tx: Transaction, position: int, text: str, text_ct: str | None) -> None:
        tx.run(self._insert, position=position, text=text, text_ct=text_ct)

    def of(self, tx: Transaction, position: int) -> list[Delta]:
        return self._all(tx, _read, entry=position)

    def clear(self, tx: Transaction, position: int) -> None:
        tx.run(_clear, entry=position)


DELTAS = _Deltas(table, Delta)
