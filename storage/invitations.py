"""Codes with which a device can get its token. Only their hashes are kept."""

from dataclasses import dataclass

from sqlalchemy import Column, Table

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Text, metadata


@dataclass(frozen=True)
class Invitation:
    code_hash: str
    expires_at: int


table = Table(
    "invitations",
    metadata,
    Column("code_hash", Text, primary_key=True),
    Column("expires_at", Millis, nullable=False),
)


class _Invitations(Rows[Invitation]):
    def delete_lapsed(self, tx: Transaction) -> None:
        tx.run(table.delete().where(table.c.expires_at <= tx.now))


INVITATIONS = _Invitations(table, Invitation)
