"""Tasks and workflows on the wire."""

from collections.abc import Mapping

from domain.knowledge.model import WorkItem
from domain.knowledge.orders import Account, Moment, Summary
from domain.knowledge.views import WorkList
from generated.python import loom as wire
from handlers.loom.envelope import seconds

_STATUSES: Mapping[str, wire.WorkflowStatus] = {
    "running": "running",
    "paused": "waiting_approval",
    "success": "completed",
    "completed": "completed",
    "failed": "failed",
    "cancelled": "cancelled",
}


def to_task_list(found: WorkList) -> wire.TaskList:
    counts = wire.TaskCounts(
        pending=found.counts["pending"],
        in_progress=found.counts["in_progress"],
        blocked=found.counts["blocked"],
        completed=found.counts["completed"],
    )
    return wire.TaskList(tasks=[to_task(item) for item in found.items], counts=counts)


def to_task(item: WorkItem) -> wire.Task:
    return wire.Task(
        id=item.id,
        session_id=item.session_id or "",
        agent_id=item.agent_id,
        namespace=item.namespace,
        title=item.title,
        context=item.context,
        priority=item.priority,
        status=item.status,
        tags=list(item.tags),
        blocked_by=list(item.blocked_by),
        created_at=seconds(item.created_at),
        updated_at=seconds(item.updated_at),
    )


def to_workflow_summary(summary: Summary) -> wire.WorkflowSummary:
    run = summary.run
    shown = wire.WorkflowSummary(
        id=run.id,
        name=run.name,
        status=_STATUSES[run.status],
        progress=summary.progress,
        started_at=seconds(run.started_at),
    )
    if summary.current_step:
        shown["current_step"] = summary.current_step
    if run.finished_at:
        shown["completed_at"] = seconds(run.finished_at)
    if run.error:
        shown["error"] = run.error
    return shown


def to_workflow_account(account: Account) -> wire.WorkflowAccount:
    run = account.summary.run
    steps = [
        wire.WorkflowStep(
            id=node.node_id,
            name=node.node_id,
            status=_STATUSES.get(node.status, "unknown"),
            type="approval" if node.type == "approval" else "tool",
            error=node.error or "",
        )
        for node in account.nodes
    ]
    workflow = wire.WorkflowDetail(
        id=run.id,
        name=run.name,
        status=_STATUSES[run.status],
        current_step=account.summary.current_step,
        progress=account.summary.progress,
        started_at=seconds(run.started_at),
        completed_at=seconds(run.finished_at) if run.finished_at else "",
        error=run.error or "",
        steps=steps,
    )
    return wire.WorkflowAccount(workflow=workflow, events=[_to_event(run.id, each) for each in account.moments])


def _to_event(run_id: str, moment: Moment) -> wire.WorkflowEvent:
    event_id = f"{run_id}-{moment.node.id if moment.node else 0}-{moment.name}"
    event = wire.WorkflowEvent(id=event_id, event_type=moment.name, timestamp=seconds(moment.at))
    if moment.node:
        event["step_id"] = event["step_name"] = moment.node.node_id
    if moment.message:
        event["details"] = moment.message
    return event
