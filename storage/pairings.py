"""Bridges that are waiting to be accepted."""

from dataclasses import dataclass

from sqlalchemy import Boolean, Column, Table, select

from storage.database import Transaction
from storage.rows import LapsingRows
from storage.schema import Millis, Text, metadata


@dataclass(frozen=True)
class Pairing:
    code: str
    poll_hash: str
    code_collects: bool
    """Whether the code alone is enough to collect the token."""
    connector_type: str
    host_label: str
    expires_at: int
    machine_id: str | None = None
    """Set when a person claims the code."""


table = Table(
    "pairings",
    metadata,
    Column("code", Text, primary_key=True),
    Column("poll_hash", Text, nullable=False, unique=True),
    Column("code_collects", Boolean, nullable=False),
    Column("connector_type", Text, nullable=False),
    Column("host_label", Text, nullable=False),
    Column("expires_at", Millis, nullable=False),
    Column("machine_id", Text),
)


class _Pairings(LapsingRows[Pairing]):
    def with_poll_hash(self, tx: Transaction, poll_hash: str) -> Pairing | None:
        return self._first(tx, select(table).where(table.c.poll_hash == poll_hash))


PAIRINGS = _Pairings(table, Pairing)
