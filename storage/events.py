"""The life of each session, as hook events."""

from dataclasses import dataclass

from sqlalchemy import Column, ForeignKey, Index, Table, bindparam, select

from storage.database import Transaction
from storage.prepared import Prepared
from storage.rows import Rows
from storage.schema import Millis, Serial, Text, metadata


@dataclass(frozen=True)
class Event:
    id: int
    session_id: str
    name: str
    occurred_at: int
    timestamp: str
    """`occurred_at` as the reporter spelled it."""
    received_at: int
    cwd: str | None
    prompt: str | None
    notification_type: str | None
    tool_name: str | None
    message: str | None
    fingerprint: str | None
    """Recognises the same event when it is sent again."""


table = Table(
    "events",
    metadata,
    Column("id", Serial, primary_key=True, autoincrement=False),
    Column("session_id", Text, ForeignKey("sessions.id", ondelete="CASCADE"), nullable=False),
    Column("name", Text, nullable=False),
    Column("occurred_at", Millis, nullable=False),
    Column("timestamp", Text, nullable=False),
    Column("received_at", Millis, nullable=False),
    Column("cwd", Text),
    Column("prompt", Text),
    Column("notification_type", Text),
    Column("tool_name", Text),
    Column("message", Text),
    Column("fingerprint", Text, unique=True),
    Index(None, "session_id", "occurred_at", "id"),
)

_by_fingerprint = Prepared(select(table).where(table.c.fingerprint == bindparam("fingerprint")))


class _Events(Rows[Event]):
    def with_fingerprint(self, tx: Transaction, fingerprint: str) -> Event | None:
        return self._first(tx, _by_fingerprint, fingerprint=fingerprint)

    def latest(self, tx: Transaction, session_id: str, limit: int) -> list[Event]:
        query = select(table).where(table.c.session_id == session_id)
        return self._all(tx, query.order_by(table.c.occurred_at.desc(), table.c.id.desc()).limit(limit))


EVENTS = _Events(table, Event)
