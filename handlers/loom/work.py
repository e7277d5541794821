from domain.app import App
from domain.knowledge.model import WorkFilter
from generated.python import loom as wire
from handlers.loom import work_shapes as shapes
from handlers.loom.envelope import meta
from handlers.loom.spellings import RUN_STATUSES, TASK_STATUSES, page_of, status_named, trimmed
from handlers.protocol.calls import Call


def list_tasks(
    app: App,
    call: Call,
    *,
    status: str | None,
    agent_id: str | None,
    session_id: str | None,
    search: str | None,
    limit: int,
    per_page: int | None,
    page: int,
) -> wire.TaskListReply:
    only = WorkFilter(status_named(status, TASK_STATUSES), trimmed(agent_id), trimmed(session_id), trimmed(search))
    found = app.knowledge.tasks(only, page_of(limit, per_page, page))
    return wire.TaskListReply(ok=True, data=shapes.to_task_list(found), meta=meta(call))


def list_workflows(
    app: App, call: Call, *, status: str | None, agent_id: str | None, limit: int, per_page: int | None, page: int
) -> wire.WorkflowListReply:
    found = app.orders.recent(page_of(limit, per_page, page), status_named(status, RUN_STATUSES), trimmed(agent_id))
    workflows = [shapes.to_workflow_summary(summary) for summary in found.summaries]
    data = wire.WorkflowList(workflows=workflows, pending_approvals=found.waiting)
    return wire.WorkflowListReply(ok=True, data=data, meta=meta(call))


def get_workflow(app: App, call: Call, workflow_id: str) -> wire.WorkflowAccountReply:
    data = shapes.to_workflow_account(app.orders.account(workflow_id))
    return wire.WorkflowAccountReply(ok=True, data=data, meta=meta(call))
