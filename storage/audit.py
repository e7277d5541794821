"""Who tried to change what through Loom's mobile routes, and what came of it."""

from dataclasses import dataclass
from typing import Literal

from sqlalchemy import JSON, BigInteger, Column, Index, Integer, Table, func, select

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Serial, Text, metadata

Outcome = Literal["success", "refused", "failed"]
Shelf = Literal["done", "known", "anonymous"]


@dataclass(frozen=True)
class Attempt:
    actor_id: str
    """Empty if the request had no valid credential."""
    actor_name: str
    device_id: str
    address: str
    mode: str
    action: str
    targets: dict[str, str]
    outcome: Outcome
    status: int
    error: str
    request_id: str


@dataclass(frozen=True)
class AuditEntry:
    id: int
    at: int
    shelf: Shelf
    place: int
    """Counts up on each shelf, so that the oldest there can be dropped without counting rows."""
    burst: str
    """The same for all that one caller was refused in one minute."""
    omitted: int
    """How many later refusals of the burst have no entry of their own."""
    actor_id: str
    actor_name: str
    device_id: str
    address: str
    mode: str
    action: str
    targets: dict[str, str]
    outcome: Outcome
    status: int
    error: str
    request_id: str


table = Table(
    "audit_entries",
    metadata,
    Column("id", Serial, primary_key=True, autoincrement=False),
    Column("at", Millis, nullable=False),
    Column("shelf", Text, nullable=False),
    Column("place", BigInteger, nullable=False),
    Column("burst", Text, nullable=False),
    Column("omitted", Integer, nullable=False),
    Column("actor_id", Text, nullable=False),
    Column("actor_name", Text, nullable=False),
    Column("device_id", Text, nullable=False),
    Column("address", Text, nullable=False),
    Column("mode", Text, nullable=False),
    Column("action", Text, nullable=False),
    Column("targets", JSON, nullable=False),
    Column("outcome", Text, nullable=False),
    Column("status", Integer, nullable=False),
    Column("error", Text, nullable=False),
    Column("request_id", Text, nullable=False),
    Index(None, "shelf", "place"),
    Index(None, "burst", "id"),
    Index(None, "outcome", "id"),
    Index(None, "mode", "id"),
)

_newest_first = select(table).order_by(table.c.id.desc())


class _Audit(Rows[AuditEntry]):
    def latest(
        self, tx: Transaction, mode: str | None, outcome: str | None, limit: int, offset: int
    ) -> list[AuditEntry]:
        wanted = [column == value for column, value in ((table.c.mode, mode), (table.c.outcome, outcome)) if value]
        return self._all(tx, _newest_first.where(*wanted).limit(limit).offset(offset))

    def of_burst(self, tx: Transaction, burst: str) -> list[AuditEntry]:
        return self._all(tx, _newest_first.where(table.c.burst == burst))

    def make_room(self, tx: Transaction, shelf: Shelf, capacity: int) -> int:
        """The next place on the shelf."""
        place: int = (tx.value(select(func.max(table.c.place)).where(table.c.shelf == shelf)) or 0) + 1
        tx.run(table.delete().where(table.c.shelf == shelf, table.c.place <= place - capacity))
        return place


AUDIT = _Audit(table, AuditEntry)
