"""The addresses at which phones take push notifications."""

from dataclasses import dataclass

from sqlalchemy import Boolean, Column, Table

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Text, metadata


@dataclass(frozen=True)
class PushToken:
    id: str
    """The token's hash: a token can be too long to index."""
    token: str
    platform: str
    sandbox: bool
    credential_id: str
    registered_at: int
    device_id: str | None = None


table = Table(
    "push_tokens",
    metadata,
    Column("id", Text, primary_key=True),
    Column("token", Text, nullable=False),
    Column("platform", Text, nullable=False),
    Column("sandbox", Boolean, nullable=False),
    Column("credential_id", Text, nullable=False),
    Column("registered_at", Millis, nullable=False),
    Column("device_id", Text),
)


class _PushTokens(Rows[PushToken]):
    def delete_registered_by(self, tx: Transaction, credential_id: str) -> None:
        tx.run(table.delete().where(table.c.credential_id == credential_id))


PUSH_TOKENS = _PushTokens(table, PushToken)
