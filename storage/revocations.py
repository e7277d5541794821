"""Loom tokens that the admin has revoked. One that a setting gives has no row of its own to delete."""

from dataclasses import dataclass

from sqlalchemy import Column, Table

from storage.rows import Rows
from storage.schema import Millis, Text, metadata


@dataclass(frozen=True)
class Revocation:
    secret_hash: str
    revoked_at: int


table = Table(
    "revocations",
    metadata,
    Column("secret_hash", Text, primary_key=True),
    Column("revoked_at", Millis, nullable=False),
)

REVOCATIONS = Rows(table, Revocation)
