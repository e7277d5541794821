"""How much of each rate limit is used up. It is stored, so a restart is no way round a lockout."""

from dataclasses import dataclass

from sqlalchemy import Column, Integer, Table

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Text, metadata


@dataclass(frozen=True)
class Throttle:
    key: str
    used: int
    resets_at: int


table = Table(
    "throttles",
    metadata,
    Column("key", Text, primary_key=True),
    Column("used", Integer, nullable=False),
    Column("resets_at", Millis, nullable=False),
)


class _Throttles(Rows[Throttle]):
    def delete_lapsed(self, tx: Transaction) -> None:
        tx.run(table.delete().where(table.c.resets_at <= tx.now))


THROTTLES = _Throttles(table, Throttle)
