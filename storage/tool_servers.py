"""What has been heard of each MCP server."""

from dataclasses import dataclass, field

from sqlalchemy import JSON, Boolean, Column, Integer, Table, select

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Text, metadata


@dataclass(frozen=True)
class ToolServer:
    key: str
    """Its name as it stands in the names of its tools."""
    name: str
    running: bool = False
    reachable: bool = True
    failures: int = 0
    """In a row."""
    error: str = ""
    latencies: list[float] = field(default_factory=list)
    tools: list[str] = field(default_factory=list)
    heard_at: int = 0


table = Table(
    "tool_servers",
    metadata,
    Column("key", Text, primary_key=True),
    Column("name", Text, nullable=False),
    Column("running", Boolean, nullable=False),
    Column("reachable", Boolean, nullable=False),
    Column("failures", Integer, nullable=False),
    Column("error", Text, nullable=False),
    Column("latencies", JSON, nullable=False),
    Column("tools", JSON, nullable=False),
    Column("heard_at", Millis, nullable=False),
)


class _ToolServers(Rows[ToolServer]):
    def every(self, tx: Transaction) -> list[ToolServer]:
        return self._all(tx, select(table))

    def forget_before(self, tx: Transaction, instant: int) -> None:
        tx.run(table.delete().where(table.c.heard_at < instant))


TOOL_SERVERS = _ToolServers(table, ToolServer)
