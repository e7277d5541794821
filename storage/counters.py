"""Numbers that only ever go up, whatever rows are deleted."""

from typing import Literal

from sqlalchemy import BigInteger, Column, Table, bindparam, select

from storage.database import Transaction
from storage.schema import Text, metadata

Counter = Literal["sessions", "events", "notifications", "last_notified_at"]

table = Table(
    "counters",
    metadata,
    Column("name", Text, primary_key=True),
    Column("value", BigInteger, nullable=False),
)

_named = table.c.name == bindparam("counter")
_read = select(table.c.value).where(_named)
_add = table.update().where(_named).values(value=table.c.value + bindparam("step")).returning(table.c.value)


def read(tx: Transaction, counter: Counter) -> int:
    return tx.run(_read, counter=counter).scalar() or 0


def advance(tx: Transaction, counter: Counter, step: int = 1) -> int:
    """Add to the counter, and return its new value."""
    value: int | None = tx.run(_add, counter=counter, step=step).scalar()
    if value is None:
        tx.run(table.insert(), name=counter, value=step)
        return step
    return value
