from collections.abc import Iterator

from domain.app import App
from domain.model import Change, Task, TaskRun
from domain.times import to_rfc3339
from generated.python import loop as wire
from handlers.loop.frames import Broadcast
from handlers.protocol.fields import time_or_null


def create_task(app: App, body: wire.TaskRequest) -> wire.NewTask:
    task, _ = app.tasks.create(body["channel_id"], body, body.get("template_name") or "")
    return wire.NewTask(id=task.id)


def list_tasks(app: App, channel_id: str) -> list[wire.ScheduledTask]:
    return [_to_task(task) for task in app.tasks.of_channel(channel_id)]


def get_task(app: App, task_id: int) -> wire.ScheduledTask:
    return _to_task(app.tasks.get(task_id))


def update_task(app: App, task_id: int, body: wire.TaskChange) -> None:
    app.tasks.change(task_id, body)


def delete_task(app: App, task_id: int) -> None:
    app.tasks.delete(task_id)


def run_task(app: App, task_id: int) -> None:
    app.tasks.run_now(task_id)


def list_task_runs(app: App, task_id: int) -> list[wire.TaskRun]:
    return [_to_run(run) for run in app.tasks.runs(task_id)]


def of_task(change: Change) -> Iterator[Broadcast]:
    news = wire.TaskNews(task_id=change.data["id"], channel_id=change.session_id or "")
    if change.kind == "task.run_completed":
        news["run_id"], news["status"] = change.data["run_id"], change.data["status"]
    yield Broadcast(change.kind, news["channel_id"], news, everywhere=True)


def _to_task(task: Task) -> wire.ScheduledTask:
    return wire.ScheduledTask(
        id=task.id,
        channel_id=task.channel_id,
        schedule=task.schedule,
        type=task.type,
        timezone=task.timezone,
        prompt=task.prompt,
        enabled=task.enabled,
        next_run_at=to_rfc3339(task.next_run_at),
        template_name=task.template_name,
        auto_delete_sec=task.auto_delete_sec,
        worktree=task.worktree,
        origin_branch=task.origin_branch,
        update_before_run=task.update_before_run,
        running=task.is_busy,
        thread_id=task.thread_id or "",
        workflow_name=task.workflow_name,
        workflow_inputs=task.workflow_inputs,
    )


def _to_run(run: TaskRun) -> wire.TaskRun:
    return wire.TaskRun(
        id=run.id,
        task_id=run.task_id,
        status=run.status,
        response_text=run.response,
        error_text=run.error,
        started_at=to_rfc3339(run.started_at),
        finished_at=time_or_null(run.finished_at),
    )
