"""What a person has approved for good."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from sqlalchemy import Column, Table, select

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Text, metadata

RuleScope = Literal["exact", "session", "tool", "domain", "all"]


@dataclass(frozen=True)
class Rule:
    id: str
    """Follows from the next three fields, so a rule is found without a search."""
    machine_id: str
    scope: RuleScope
    value: str
    description: str
    created_at: int


table = Table(
    "rules",
    metadata,
    Column("id", Text, primary_key=True),
    Column("machine_id", Text, nullable=False),
    Column("scope", Text, nullable=False),
    Column("value", Text, nullable=False),
    Column("description", Text, nullable=False),
    Column("created_at", Millis, nullable=False),
)


class _Rules(Rows[Rule]):
    def oldest_first(self, tx: Transaction) -> list[Rule]:
        return self._all(tx, select(table).order_by(table.c.created_at, table.c.id))

    def any_of(self, tx: Transaction, ids: Iterable[str]) -> Rule | None:
        return self._first(tx, select(table).where(table.c.id.in_(list(ids))).limit(1))

    def delete_of_machine(self, tx: Transaction, machine_id: str) -> None:
        tx.run(table.delete().where(table.c.machine_id == machine_id))


RULES = _Rules(table, Rule)
