"""The fleet's timeline: the latest things that are worth a line on a dashboard."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sqlalchemy import JSON, Column, ForeignKey, Index, Table, select

from storage import counters
from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Serial, Text, metadata

_KEPT = 10_000


@dataclass(frozen=True)
class Moment:
    id: int
    at: int
    kind: str
    session_id: str | None
    agent_id: str
    agent_type: str
    data: Mapping[str, Any]


table = Table(
    "moments",
    metadata,
    Column("id", Serial, primary_key=True, autoincrement=False),
    Column("at", Millis, nullable=False),
    Column("kind", Text, nullable=False),
    Column("session_id", Text, ForeignKey("sessions.id", ondelete="CASCADE")),
    Column("agent_id", Text, nullable=False),
    Column("agent_type", Text, nullable=False),
    Column("data", JSON, nullable=False),
    Index(None, "session_id", "id"),
)


class _Moments(Rows[Moment]):
    def add(
        self,
        tx: Transaction,
        kind: str,
        agent_id: str,
        agent_type: str,
        data: Mapping[str, Any],
        at: int | None = None,
    ) -> None:
        number = counters.advance(tx, "moments")
        self.insert(tx, Moment(number, at or tx.now, kind, data.get("session_id"), agent_id, agent_type, data))
        self.delete(tx, number - _KEPT)

    def latest(self, tx: Transaction, limit: int, session_id: str | None = None) -> list[Moment]:
        query = select(table) if session_id is None else select(table).where(table.c.session_id == session_id)
        return self._all(tx, query.order_by(table.c.id.desc()).limit(limit))

    def after(self, tx: Transaction, number: int, limit: int) -> list[Moment]:
        return self._all(tx, select(table).where(table.c.id > number).order_by(table.c.id).limit(limit))


MOMENTS = _Moments(table, Moment)
