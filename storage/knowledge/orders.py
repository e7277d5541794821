"""Workflow runs, as the fleet's views ask for them."""

from collections.abc import Sequence

from sqlalchemy import func, select

from storage.database import Transaction
from storage.knowledge.window import Page
from storage.workflow_nodes import table as nodes
from storage.workflows import table as runs


def recent_ids(tx: Transaction, status: str, machine_ids: Sequence[str] | None, page: Page) -> list[str]:
    query = select(runs.c.id).order_by(runs.c.number.desc())
    if status:
        query = query.where(runs.c.status == status)
    if machine_ids is not None:
        query = query.where(runs.c.machine_id.in_(machine_ids))
    return [row[0] for row in tx.run(page.of(query))]


def progress(tx: Transaction, run_ids: Sequence[str]) -> dict[str, float]:
    """For each run, the share of its nodes that have succeeded."""
    query = select(nodes.c.run_id, func.count().filter(nodes.c.status == "success"), func.count())
    rows = tx.run(query.where(nodes.c.run_id.in_(run_ids)).group_by(nodes.c.run_id))
    return {run_id: done / total for run_id, done, total in rows}
