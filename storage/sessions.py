"""Sessions: one conversation with one agent."""

from dataclasses import dataclass
from typing import Literal

from sqlalchemy import BigInteger, Column, ForeignKey, Index, Table, func, literal_column, select

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Text, metadata

SessionStatus = Literal["active", "waiting_for_input", "waiting_for_permission", "idle", "ended"]


@dataclass(frozen=True)
class Session:
    id: str
    number: int
    """Counts sessions in the order they began. It never changes and is never used again."""
    machine_id: str
    agent: str
    status: SessionStatus
    status_at: int
    """When the event that set the status happened, by the reporting machine's clock."""
    started_at: int
    last_event_at: int
    cwd: str | None = None
    title: str | None = None


@dataclass(frozen=True)
class SessionFilter:
    machine_id: str | None = None
    status: str | None = None
    exclude_ended: bool = False


table = Table(
    "sessions",
    metadata,
    Column("id", Text, primary_key=True),
    Column("number", BigInteger, nullable=False, unique=True),
    Column("machine_id", Text, ForeignKey("machines.id"), nullable=False),
    Column("agent", Text, nullable=False),
    Column("status", Text, nullable=False),
    Column("status_at", Millis, nullable=False),
    Column("started_at", Millis, nullable=False),
    Column("last_event_at", Millis, nullable=False),
    Column("cwd", Text),
    Column("title", Text),
    Index(None, "last_event_at", "number"),
    Index(None, "machine_id", "last_event_at", "number"),
    Index(None, "status", "last_event_at", "number"),
)

# Most sessions have ended, so the open ones get an index of their own. It is used only for a literal 'ended'.
_open = table.c.status != literal_column("'ended'")
Index("ix_sessions_open", table.c.last_event_at, table.c.number, sqlite_where=_open, postgresql_where=_open)


class _Sessions(Rows[Session]):
    def recent(self, tx: Transaction, only: SessionFilter, limit: int, offset: int) -> list[Session]:
        query = select(table).order_by(table.c.last_event_at.desc(), table.c.number.desc())
        if only.machine_id is not None:
            query = query.where(table.c.machine_id == only.machine_id)
        if only.status:
            query = query.where(table.c.status == only.status)
        if only.exclude_ended:
            query = query.where(_open)
        return self._all(tx, query.limit(limit).offset(offset))

    def open_per_machine(self, tx: Transaction) -> dict[str, int]:
        # Grouping by an expression keeps the planner on the small index of open sessions.
        machine = table.c.machine_id + ""
        return {row[0]: row[1] for row in tx.run(select(machine, func.count()).where(_open).group_by(machine))}


SESSIONS = _Sessions(table, Session)
