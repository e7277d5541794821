"""The results of recent requests, by which a repeat is recognised."""

from dataclasses import dataclass
from typing import Any

from sqlalchemy import JSON, Column, Table

from storage.rows import LapsingRows
from storage.schema import Millis, Text, metadata


@dataclass(frozen=True)
class Receipt:
    identity: str
    content: str
    result: Any
    expires_at: int


table = Table(
    "receipts",
    metadata,
    Column("identity", Text, primary_key=True),
    Column("content", Text, nullable=False),
    Column("result", JSON, nullable=False),
    Column("expires_at", Millis, nullable=False, index=True),
)


RECEIPTS = LapsingRows(table, Receipt)
