"""The moments at which an agent wanted a person."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from sqlalchemy import BigInteger, Boolean, Column, ForeignKey, Index, Table, bindparam, func, select

from storage import sessions
from storage.database import Transaction
from storage.prepared import Prepared
from storage.rows import Rows
from storage.schema import Millis, Text, metadata

NotificationKind = Literal["stop", "permission_prompt", "idle_prompt"]


@dataclass(frozen=True)
class Notification:
    id: str
    kind: NotificationKind
    event_id: int
    session_id: str
    machine_id: str
    title: str
    body: str
    created_at: int
    acknowledged: bool = False


table = Table(
    "notifications",
    metadata,
    Column("id", Text, primary_key=True),
    Column("kind", Text, nullable=False),
    Column("event_id", BigInteger, nullable=False),
    Column("session_id", Text, ForeignKey("sessions.id", ondelete="CASCADE"), nullable=False),
    Column("machine_id", Text, nullable=False),
    Column("title", Text, nullable=False),
    Column("body", Text, nullable=False),
    Column("created_at", Millis, nullable=False, unique=True),
    Column("acknowledged", Boolean, nullable=False),
    Index(None, "session_id", "kind", "created_at"),
)

_last = Prepared(
    select(func.max(table.c.created_at)).where(
        table.c.session_id == bindparam("session_id"), table.c.kind == bindparam("kind")
    )
)
_IDS_PER_STATEMENT = 10_000  # SQLite takes 32,766 parameters at most.


class _Notifications(Rows[Notification]):
    def after(self, tx: Transaction, instant: int, limit: int) -> list[Notification]:
        shown = select(table).join(sessions.table).where(sessions.table.c.deleted_at.is_(None))
        return self._all(tx, shown.where(table.c.created_at > instant).order_by(table.c.created_at).limit(limit))

    def last_created_at(self, tx: Transaction, session_id: str, kind: NotificationKind) -> int | None:
        last: int | None = tx.value(_last, session_id=session_id, kind=kind)
        return last

    def acknowledge(self, tx: Transaction, ids: Sequence[str]) -> list[str]:
        """Mark them as seen, and return the ids of those that were not yet."""
        unseen = table.update().where(~table.c.acknowledged).values(acknowledged=True).returning(table.c.id)
        changed: list[str] = []
        for start in range(0, len(ids), _IDS_PER_STATEMENT):
            changed += [row[0] for row in tx.run(unseen.where(table.c.id.in_(ids[start : start + _IDS_PER_STATEMENT])))]
        return changed

    def delete_until(self, tx: Transaction, instant: int) -> None:
        tx.run(table.delete().where(table.c.created_at <= instant))


NOTIFICATIONS = _Notifications(table, Notification)
