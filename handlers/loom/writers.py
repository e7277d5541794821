from domain.app import App
from domain.approvals import Verdict
from domain.knowledge.writers import NewTask, Remark
from domain.model import Credential
from generated.python import loom as wire
from handlers.loom.spellings import TASK_STATUSES, level_named, tier_named, trimmed

_REMARK_DETAILS = ("file_path", "line_start", "line_end", "tags", "metadata")


def create_task(app: App, body: wire.TaskRequest) -> wire.Created:
    place = ":".join(str(part) for part in (body.get("file_path"), body.get("line_number")) if part)
    context = "\n\n".join(filter(None, (body.get("context"), place)))
    level = level_named(body.get("priority"))
    task = NewTask(body["title"], context, level, body.get("tags") or [], body.get("blocked_by") or [])
    return _created(app.writers.add_task(body.get("session_id"), task))


def update_task(app: App, body: wire.TaskChange) -> wire.Outcome:
    priority = level_named(body.get("priority")) if body.get("priority") else None
    status = TASK_STATUSES.get(body.get("status") or "")
    app.writers.change_task(body["task_id"], status, priority, trimmed(body.get("resolution")))
    return wire.Outcome(status="updated", id=body["task_id"])


def add_context(app: App, body: wire.ContextRequest) -> wire.ContextAdded:
    remarks = [
        Remark(
            trimmed(each.get("entry_type")).lower() or "note",
            title,
            content,
            {name: value for name, value in each.items() if name in _REMARK_DETAILS and value},
        )
        for each in body["entries"]
        if (title := each.get("title")) and (content := each.get("content"))
    ]
    return wire.ContextAdded(ok=True, ids=app.writers.add_context(body["session_id"], remarks))


def create_memory(app: App, body: wire.MemoryRequest) -> wire.Created:
    tier, importance = tier_named(body.get("tier")), level_named(body.get("importance"))
    category = trimmed(body.get("category"))
    return _created(app.writers.remember(body["title"], body["content"], tier, importance, category))


def create_entity(app: App, body: wire.EntityRequest) -> wire.Created:
    about = (trimmed(body.get("namespace")), body.get("description") or "", body.get("properties") or {})
    return _created(app.writers.add_entity(trimmed(body["entity_type"]) or "unknown", body["name"], *about))


def create_relation(app: App, body: wire.RelationRequest) -> wire.Created:
    return _created(app.writers.add_relation(body["source_id"], body["target_id"], body["relation_type"]))


def create_chain(app: App, body: wire.ChainRequest) -> wire.Created:
    return _created(app.writers.begin_chain(body["title"], trimmed(body.get("description"))))


def add_chain_step(app: App, chain_id: str, body: wire.StepRequest) -> wire.Created:
    step = (body["description"], body.get("confidence"), body.get("evidence") or "")
    return _created(app.writers.add_step(chain_id, *step, body.get("status") or "active"))


def approve_workflow_step(app: App, caller: Credential, workflow_id: str, body: wire.StepDecision) -> wire.Outcome:
    app.orders.decide(workflow_id, body["step_id"], Verdict(True, caller.name, reason=body.get("reason")))
    return wire.Outcome(status="approved", id=workflow_id)


def reject_workflow_step(app: App, caller: Credential, workflow_id: str, body: wire.StepDecision) -> wire.Outcome:
    app.orders.decide(workflow_id, body["step_id"], Verdict(False, caller.name, reason=body.get("reason")))
    return wire.Outcome(status="rejected", id=workflow_id)


def _created(its_id: str) -> wire.Created:
    return wire.Created(status="created", id=its_id)
