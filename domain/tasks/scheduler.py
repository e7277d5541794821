"""Fires due tasks, and closes their run logs.

A task is claimed in the transaction that queues its work, so it fires once however many servers look. A log is closed
from what the queue has stored, so nothing here is held in memory and a restart needs no recovery.
"""

import logging
import os
import secrets
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

from adapters.git import refs
from domain import outages, sessions
from domain.channels import LOCAL, Channels
from domain.checkouts import using_git
from domain.drivers import Prompt
from domain.errors import DatabaseUnavailable, Invalid, NotFound, Refusal
from domain.host import Host
from domain.runs import queue
from domain.tasks.schedules import next_time
from domain.tasks.service import KEPT_RUNS, announce, inputs_of
from domain.text import clip
from domain.times import SECOND
from domain.workflows.service import Workflows
from domain.worktrees import BRANCH_PREFIX, Worktrees
from storage import counters
from storage.channels import CHANNELS, Channel
from storage.database import Database, Transaction
from storage.entries import ENTRIES
from storage.log import LOG
from storage.runs import RUNS
from storage.tasks import TASK_RUNS, TASKS, THREAD_EXPIRIES, Task, TaskRun, ThreadExpiry

_EPHEMERAL = "[EPHEMERAL]"
_NAME_LENGTH = 100
_RESPONSE_BYTES = 64 * 1024
_UPDATE_FIRST = (
    "First bring this checkout up to date: stash any uncommitted changes, run `git fetch origin {branch}` and "
    "`git rebase origin/{branch}`, and restore what you stashed. Then do this:\n\n"
)

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class _Site:
    """Where a run works."""

    worktree: str | None
    branch: str


@dataclass(frozen=True)
class Scheduler:
    database: Database
    host: Host
    channels: Channels
    worktrees: Worktrees
    workflows: Workflows
    delete_session: Callable[[Transaction, str], object]

    def fire_due(self) -> None:
        with self.database.read() as tx:
            due = TASKS.due(tx, self.host.machine.id)
        for task in due:
            try:
                self._fire(task)
            except DatabaseUnavailable:
                raise
            except (Refusal, OSError) as error:
                self._log_failure(task, str(error))
            except Exception:
                logger.exception("Task %d failed to start", task.id)
                self._log_failure(task, "The server failed; its log says why")

    def settle(self) -> None:
        with self.database.read() as tx:
            ended = [run for run in TASK_RUNS.unfinished(tx) if RUNS.get(tx, run.turn_id) is None]
        for run in ended:
            with self.database.write() as tx:
                if TASK_RUNS.get(tx, run.id) == run and (task := TASKS.get(tx, run.task_id)):
                    _settle(tx, task, run)

    def delete_expired_threads(self) -> None:
        """One that is in use waits, and one that is locked stays."""
        with self.database.read() as tx:
            due = [each for each in THREAD_EXPIRIES.due(tx) if not RUNS.of_channel(tx, each.thread_id)]
        for expiry in due:
            with self.database.write() as tx:
                if THREAD_EXPIRIES.get(tx, expiry.thread_id) == expiry and not RUNS.of_channel(tx, expiry.thread_id):
                    THREAD_EXPIRIES.delete(tx, expiry.thread_id)
                    thread = CHANNELS.live(tx, expiry.thread_id)
                    if thread and not thread.locked and not CHANNELS.threads_of(tx, thread.id):
                        self.delete_session(tx, thread.id)

    def _fire(self, task: Task) -> None:
        channel = self.channels.here(task.channel_id)
        site, claimed = self._site(task, channel), False
        try:
            claimed = self._start_workflow(task, site) if task.workflow_name else self._queue(task, channel, site)
        finally:
            if not claimed and site.worktree and site.worktree != task.worktree_path:
                self._discard(task, channel, site.worktree)

    def _discard(self, task: Task, channel: Channel, worktree: str) -> None:
        """Unless the claim was stored after all, and only the commit's answer was lost."""
        stored = outages.read(self.database, lambda tx: TASKS.get(tx, task.id))
        if not (stored and stored.worktree_path == worktree):
            with suppress(Refusal):
                self.worktrees.remove(channel, worktree, with_branch=True)

    def _site(self, task: Task, channel: Channel) -> _Site:
        branch = task.origin_branch
        if not branch and (task.worktree or task.update_before_run):
            with using_git(self.host, channel.directory) as git:
                branch = refs.current_branch(git)
        if not task.worktree:
            return _Site(None, branch)
        path = task.worktree_path
        if not (path and os.path.isdir(path) and self.worktrees.find(channel, path)):
            name = f"task-{task.id}-{secrets.token_hex(4)}"
            path = self.worktrees.place(channel, name)
            self.worktrees.add(channel, path, branch=BRANCH_PREFIX + name, base=branch or "HEAD")
        return _Site(path, branch)

    def _start_workflow(self, seen: Task, site: _Site) -> bool:
        start = self.workflows.prepare(seen.workflow_name, seen.channel_id, site.worktree, inputs_of(seen))
        with self.database.write() as tx:
            if claim := _claim(tx, seen, site):
                _finish(tx, *claim, response=f"workflow run started: {self.workflows.begin(tx, start).id}")
        return claim is not None

    def _queue(self, seen: Task, channel: Channel, site: _Site) -> bool:
        preface = _UPDATE_FIRST.format(branch=site.branch) if seen.update_before_run and site.branch else ""
        prompt = Prompt(preface + seen.prompt, {"author_id": "scheduler"})
        with self.database.write() as tx:
            if claim := _claim(tx, seen, site):
                task, run = claim
                thread = self._thread(tx, task, channel, site)
                message = queue.enqueue(tx, thread, prompt, {"trigger": "scheduled"})
                THREAD_EXPIRIES.delete(tx, thread.id)
                TASK_RUNS.update(tx, run, thread_id=thread.id, turn_id=message.turn_id)
                announce(tx, "task.updated", TASKS.update(tx, task, thread_id=thread.id))
        return claim is not None

    def _thread(self, tx: Transaction, task: Task, channel: Channel, site: _Site) -> Channel:
        local = channel.platform == LOCAL
        last = CHANNELS.live(tx, task.thread_id) if task.thread_id and local and task.type != "once" else None
        if last and last.directory == (site.worktree or channel.directory):
            return last
        name = " ".join(f"{'' if local else '⏱'} task #{task.id} ({task.schedule}) {task.prompt}".split())
        return self.channels.add_thread(tx, channel.id, name[:_NAME_LENGTH], worktree=site.worktree, fresh=True)

    def _log_failure(self, seen: Task, error: str) -> None:
        with self.database.write() as tx:
            if claim := _claim(tx, seen, _Site(None, "")):
                _finish(tx, *claim, error=error)


def _claim(tx: Transaction, seen: Task, site: _Site) -> tuple[Task, TaskRun] | None:
    """None if the task has changed since it was seen to be due, as it has once another server has fired it."""
    if TASKS.live(tx, seen.id) != seen:
        return None
    on_schedule = seen.enabled and seen.next_run_at <= tx.now
    task = replace(seen, running=True, requested=False)
    if site.worktree:
        task = replace(task, worktree_path=site.worktree, origin_branch=site.branch)
    if on_schedule:
        task = replace(task, enabled=False) if task.type == "once" else _postponed(task, tx.now)
    TASKS.put(tx, task)
    run = TaskRun(counters.advance(tx, "task_runs"), task.id, tx.now, on_schedule)
    TASK_RUNS.insert(tx, run)
    for old in TASK_RUNS.newest(tx, task.id, KEPT_RUNS + 1)[KEPT_RUNS:]:
        TASK_RUNS.delete(tx, old.id)
    return task, run


def _postponed(task: Task, now: int) -> Task:
    try:
        return replace(task, next_run_at=next_time(task, now))
    except Invalid as error:  # Its time zone may be unknown to this server.
        logger.warning("Task %d is switched off: %r", task.id, error.message)
        return replace(task, enabled=False)


def _settle(tx: Transaction, task: Task, run: TaskRun) -> None:
    try:
        result = queue.result_of(tx, run.turn_id or "")
    except NotFound:
        _finish(tx, task, run, error="The run's thread was deleted")
        return
    assert result
    reply, turn = result.reply, result.turn
    if task.auto_delete_sec and (thread := CHANNELS.live(tx, turn.session_id)):
        THREAD_EXPIRIES.put(tx, ThreadExpiry(thread.id, tx.now + task.auto_delete_sec * SECOND))
        if _EPHEMERAL in reply:
            reply = reply.replace(_EPHEMERAL, "").strip()
            _mark_ephemeral(tx, thread, turn.id, reply)
    error = "" if turn.status == "completed" else turn.error or "The run was stopped"
    _finish(tx, task, run, response=reply, error=error)


def _mark_ephemeral(tx: Transaction, thread: Channel, turn_id: str, reply: str) -> None:
    if message := ENTRIES.last_reply(tx, thread.id, turn_id):
        ENTRIES.update(tx, message, text=reply, updated_at=tx.now)
    mark = "[ephemeral] " if thread.platform == LOCAL else "💨 "
    name = mark + thread.name.removeprefix(mark).removeprefix("⏱ ")
    thread = CHANNELS.update(tx, thread, name=name[:_NAME_LENGTH])
    sessions.change(tx, thread.id, title=thread.name)
    LOG.append(tx, "channel.renamed", vars(thread), thread.id)


def _finish(tx: Transaction, task: Task, run: TaskRun, *, response: str = "", error: str = "") -> None:
    status = "failed" if error else "success"
    TASK_RUNS.update(tx, run, status=status, response=clip(response, _RESPONSE_BYTES), error=error, finished_at=tx.now)
    if run.on_schedule and task.type != "once":
        task = _postponed(task, tx.now)
    TASKS.put(tx, replace(task, running=False))
    announce(tx, "task.run_completed", task, run_id=run.id, status=status)
