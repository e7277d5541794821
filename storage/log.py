"""The event log: every change, in the order of its commit."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sqlalchemy import JSON, Column, Table, bindparam, select

from storage.database import Transaction
from storage.prepared import Prepared
from storage.rows import Rows
from storage.schema import Millis, Serial, Text, metadata


@dataclass(frozen=True)
class Change:
    id: int
    """Its position. Writers take turns, so no change commits behind one that a reader has already seen."""
    at: int
    kind: str
    session_id: str | None
    data: Mapping[str, Any]


table = Table(
    "log",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("at", Millis, nullable=False),
    Column("kind", Text, nullable=False),
    Column("session_id", Text),
    Column("data", JSON, nullable=False),
    sqlite_autoincrement=True,
)

_after = Prepared(
    select(table).where(table.c.id > bindparam("position")).order_by(table.c.id).limit(bindparam("limit"))
)


class _Log(Rows[Change]):
    def append(self, tx: Transaction, kind: str, data: Mapping[str, Any], session_id: str | None = None) -> None:
        tx.run(self._insert, at=tx.now, kind=kind, session_id=session_id, data=data)

    def after(self, tx: Transaction, position: int, limit: int) -> list[Change]:
        return self._all(tx, _after, position=position, limit=limit)


LOG = _Log(table, Change)
