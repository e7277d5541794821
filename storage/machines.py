"""The machines that agents run on."""

from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import Column, Table, select

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Text, metadata


@dataclass(frozen=True)
class Machine:
    id: str
    name: str
    platform: str
    first_seen_at: int
    last_seen_at: int


table = Table(
    "machines",
    metadata,
    Column("id", Text, primary_key=True),
    Column("name", Text, nullable=False),
    Column("platform", Text, nullable=False),
    Column("first_seen_at", Millis, nullable=False),
    Column("last_seen_at", Millis, nullable=False),
)


class _Machines(Rows[Machine]):
    def recent(self, tx: Transaction) -> list[Machine]:
        return self._all(tx, select(table).order_by(table.c.last_seen_at.desc(), table.c.id))

    def by_id(self, tx: Transaction, ids: Iterable[str]) -> dict[str, Machine]:
        return {machine.id: machine for machine in self._all(tx, select(table).where(table.c.id.in_(set(ids))))}


MACHINES = _Machines(table, Machine)
