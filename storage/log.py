"""The event log: every change, in the order of its commit."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import Any

from sqlalchemy import JSON, Column, Table, UnicodeText, bindparam, cast, func, select

from storage import counters
from storage.database import Transaction
from storage.prepared import Prepared
from storage.schema import Millis, Serial, Text, metadata


@dataclass
class Change:
    id: int
    """Its position. Writers take turns, so no change commits behind one that a reader has already seen."""
    at: int
    kind: str
    session_id: str | None
    json: str

    @cached_property
    def data(self) -> Mapping[str, Any]:
        """Most readers pass over most changes by their kind alone."""
        data: Mapping[str, Any] = json.loads(self.json)
        return data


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
    select(table.c.id, table.c.at, table.c.kind, table.c.session_id, cast(table.c.data, UnicodeText))
    .where(table.c.id > bindparam("position"))
    .order_by(table.c.id)
    .limit(bindparam("limit"))
)
_append = Prepared(table.insert().inline())
_head = Prepared(select(func.max(table.c.id)))
_FORGOTTEN_AT_ONCE = 2000


class _Log:
    def append(self, tx: Transaction, kind: str, data: Mapping[str, Any], session_id: str | None = None) -> None:
        """The data is read at the commit, and must not change until then."""
        tx.postpone(table, object(), _append, at=tx.now, kind=kind, session_id=session_id, data=data)
        tx.changed = True

    def after(self, tx: Transaction, position: int, limit: int) -> list[Change]:
        return [Change(*row) for row in tx.run(_after, position=position, limit=limit)]

    def head(self, tx: Transaction) -> int:
        return tx.value(_head) or self.floor(tx)

    def floor(self, tx: Transaction) -> int:
        """Every change after this position is still kept."""
        return counters.read(tx, "log_floor")

    def forget_before(self, tx: Transaction, instant: int) -> bool:
        """Delete a batch of the oldest changes, and say whether there were any.

        The newest stays, so that a copy of the database goes on from its id.
        """
        oldest = (
            select(table.c.id, table.c.at)
            .where(table.c.id < self.head(tx))
            .order_by(table.c.id)
            .limit(_FORGOTTEN_AT_ONCE)
        )
        lapsed = [position for position, _ in takewhile(lambda row: row[1] < instant, tx.run(oldest))]
        if lapsed:
            tx.run(table.delete().where(table.c.id <= lapsed[-1]))
            counters.advance(tx, "log_floor", lapsed[-1] - self.floor(tx))
        return bool(lapsed)


LOG = _Log()
