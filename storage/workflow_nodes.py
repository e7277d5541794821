"""How far each node of a workflow's run has come."""

from dataclasses import dataclass
from typing import Literal

from sqlalchemy import Column, ForeignKey, Index, Integer, Table, bindparam, select

from storage.database import Transaction
from storage.prepared import Prepared
from storage.rows import Rows
from storage.schema import Millis, Serial, Text, metadata

NodeStatus = Literal["pending", "running", "paused", "success", "failed", "skipped"]


@dataclass(frozen=True)
class NodeRun:
    id: int
    run_id: str
    node_id: str
    type: str
    status: NodeStatus = "pending"
    output: str = ""
    error: str | None = None
    attempt: int = 0
    iteration: int = 0
    """How many passes of a loop are done."""
    session_id: str | None = None
    """Where its agent works."""
    turn_id: str | None = None
    """Of the attempt that is under way."""
    started_at: int | None = None
    heartbeat_at: int | None = None
    finished_at: int | None = None


table = Table(
    "workflow_nodes",
    metadata,
    Column("id", Serial, primary_key=True, autoincrement=False),
    Column("run_id", Text, ForeignKey("workflow_runs.id", ondelete="CASCADE"), nullable=False),
    Column("node_id", Text, nullable=False),
    Column("type", Text, nullable=False),
    Column("status", Text, nullable=False),
    Column("output", Text, nullable=False),
    Column("error", Text),
    Column("attempt", Integer, nullable=False),
    Column("iteration", Integer, nullable=False),
    Column("session_id", Text, index=True),
    Column("turn_id", Text),
    Column("started_at", Millis),
    Column("heartbeat_at", Millis),
    Column("finished_at", Millis),
    Index(None, "run_id", "status"),
)

_of_run = select(table).where(table.c.run_id == bindparam("run_id")).order_by(table.c.id)
_all_of_run = Prepared(_of_run)
_with_status = Prepared(_of_run.where(table.c.status == bindparam("status")))


class _NodeRuns(Rows[NodeRun]):
    def of(self, tx: Transaction, run_id: str) -> list[NodeRun]:
        """In the definition's order."""
        return self._all(tx, _all_of_run, run_id=run_id)

    def with_status(self, tx: Transaction, run_id: str, status: NodeStatus) -> list[NodeRun]:
        return self._all(tx, _with_status, run_id=run_id, status=status)

    def beat(self, tx: Transaction, run_id: str) -> None:
        tx.run(table.update().where(table.c.run_id == run_id, table.c.status == "running").values(heartbeat_at=tx.now))


NODE_RUNS = _NodeRuns(table, NodeRun)
