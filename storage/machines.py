"""The machines that agents run on."""

from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import Column, Table, select

from storage.database import Transaction
from storage.rows import RememberedRows
from storage.schema import Millis, Text, metadata


@dataclass(frozen=True)
class Machine:
    id: str
    name: str
    platform: str
    first_seen_at: int
    last_seen_at: int
    connector_type: str | None = None
    """Set for a bridge."""
    custom_name: str | None = None
    custom_emoji: str | None = None
    link: str | None = None
    """The id of a bridge's open line."""
    revoked_at: int | None = None

    @property
    def display_name(self) -> str:
        return self.custom_name or self.name


table = Table(
    "machines",
    metadata,
    Column("id", Text, primary_key=True),
    Column("name", Text, nullable=False),
    Column("platform", Text, nullable=False),
    Column("first_seen_at", Millis, nullable=False),
    Column("last_seen_at", Millis, nullable=False),
    Column("connector_type", Text),
    Column("custom_name", Text),
    Column("custom_emoji", Text),
    Column("link", Text),
    Column("revoked_at", Millis),
)


class _Machines(RememberedRows[Machine]):
    def recent(self, tx: Transaction) -> list[Machine]:
        query = select(table).where(table.c.revoked_at.is_(None))
        return self._all(tx, query.order_by(table.c.last_seen_at.desc(), table.c.id))

    def linked(self, tx: Transaction) -> list[Machine]:
        return self._all(tx, select(table).where(table.c.link.is_not(None)))

    def by_id(self, tx: Transaction, ids: Iterable[str]) -> dict[str, Machine]:
        return {machine.id: machine for machine in self._all(tx, select(table).where(table.c.id.in_(set(ids))))}


MACHINES = _Machines(table, Machine)
