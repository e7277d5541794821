"""The roles that commands have given to people in a channel."""

from dataclasses import dataclass
from typing import Literal

from sqlalchemy import Column, ForeignKey, Table, select

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Text, metadata

ChannelRole = Literal["owner", "member"]


@dataclass(frozen=True)
class Grant:
    id: str
    channel_id: str
    user_id: str
    role: ChannelRole


table = Table(
    "grants",
    metadata,
    Column("id", Text, primary_key=True),
    Column("channel_id", Text, ForeignKey("sessions.id", ondelete="CASCADE"), nullable=False, index=True),
    Column("user_id", Text, nullable=False),
    Column("role", Text, nullable=False),
)


class _Grants(Rows[Grant]):
    def of_channel(self, tx: Transaction, channel_id: str) -> list[Grant]:
        return self._all(tx, select(table).where(table.c.channel_id == channel_id))


GRANTS = _Grants(table, Grant)
