"""The queue: prompts that wait for an agent, or are with one. A row goes when its process has."""

from dataclasses import dataclass
from typing import TypedDict

from sqlalchemy import JSON, BigInteger, Column, ForeignKey, Integer, Table, bindparam, select

from storage.database import Transaction
from storage.prepared import Prepared
from storage.rows import Rows
from storage.schema import Text, metadata


class RunOptions(TypedDict, total=False):
    plan: bool
    model: str
    system_prompt: str
    untrusted: bool
    """The directory holds a stranger's code, so its own settings do not count."""
    trigger: str
    """What asked for the run, if no person did."""


@dataclass(frozen=True)
class Run:
    id: str
    """Its turn's."""
    channel_id: str
    machine_id: str
    position: int
    """Its message's."""
    priority: int
    options: RunOptions
    server_id: str | None = None
    """Set when a server claims it."""


table = Table(
    "runs",
    metadata,
    Column("id", Text, primary_key=True),
    Column("channel_id", Text, ForeignKey("sessions.id", ondelete="CASCADE"), nullable=False, index=True),
    Column("machine_id", Text, nullable=False),
    Column("position", BigInteger, nullable=False),
    Column("priority", Integer, nullable=False),
    Column("options", JSON, nullable=False),
    Column("server_id", Text, index=True),
)

_in_order = select(table).order_by(table.c.priority.desc(), table.c.position)
_claimed = table.c.server_id.is_not(None)
_busy = table.alias()
_next = Prepared(
    _in_order.where(
        table.c.machine_id == bindparam("machine_id"),
        table.c.channel_id.not_in(select(_busy.c.channel_id).where(_busy.c.server_id.is_not(None))),
    ).limit(1)
)
_of_channel = Prepared(_in_order.where(table.c.channel_id == bindparam("channel_id")))
_all_claimed = Prepared(_in_order.where(_claimed))


class _Runs(Rows[Run]):
    def of_channel(self, tx: Transaction, channel_id: str) -> list[Run]:
        """In the order in which they are taken."""
        return self._all(tx, _of_channel, channel_id=channel_id)

    def claimed(self, tx: Transaction) -> list[Run]:
        return self._all(tx, _all_claimed)

    def next_on(self, tx: Transaction, machine_id: str) -> Run | None:
        """The first whose channel is free."""
        return self._first(tx, _next, machine_id=machine_id)


RUNS = _Runs(table, Run)
