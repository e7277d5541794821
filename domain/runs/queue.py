"""Prompts on their way to an agent that this server runs: one at a time in each channel, in order."""

import os
from dataclasses import dataclass, replace

from domain import approvals, channels, sessions, timeline, turns
from domain.drivers import Cause, Driver, Prompt, not_steerable, queue_turn
from domain.errors import Conflict, NotFound
from domain.host import Host
from storage.approvals import APPROVALS
from storage.channels import CHANNELS, Channel
from storage.database import Database, Transaction
from storage.entries import ENTRIES, Entry
from storage.log import LOG
from storage.runs import RUNS, Run, RunOptions
from storage.sessions import Session
from storage.turns import TURNS, Turn

LOCAL_USER = "local-user"
MAX_QUEUED = 200


@dataclass(frozen=True)
class RunResult:
    turn: Turn
    reply: str


class Queue:
    def __init__(self, database: Database) -> None:
        self._database = database

    def send(self, channel_id: str, prompt: Prompt, options: RunOptions, *, interrupt: bool = False) -> Entry:
        with self._database.write() as tx:
            return enqueue(tx, channels.find(tx, channel_id), prompt, options, interrupt=interrupt)

    def waiting(self, channel_id: str) -> list[Entry]:
        """The messages that are not yet dealt with, the one in hand included."""
        with self._database.read() as tx:
            runs = RUNS.of_channel(tx, channels.find(tx, channel_id).id)
            return [entry for run in runs if (entry := ENTRIES.get(tx, run.position))]

    def busy_channels(self) -> set[str]:
        with self._database.read() as tx:
            return {run.channel_id for run in RUNS.claimed(tx)}

    def take_back(self, channel_id: str, message_id: str) -> None:
        with self._database.write() as tx:
            message = ENTRIES.with_id(tx, message_id)
            run = message and RUNS.get(tx, message.turn_id)
            if not (message and run) or run.channel_id != channel_id or run.server_id:
                raise NotFound("no such message is waiting in this channel")
            cancel(tx, run)
            ENTRIES.delete(tx, message.position)
            LOG.append(tx, "entry.deleted", vars(message), channel_id)


def result_of(tx: Transaction, turn_id: str) -> RunResult | None:
    """None until the run's process has ended."""
    turn = TURNS.get(tx, turn_id)
    if turn is None:
        raise sessions.no_such_session()
    if RUNS.get(tx, turn_id):
        return None
    reply = ENTRIES.last_reply(tx, turn.session_id, turn.id)
    return RunResult(turn, reply.text if reply else "")


def enqueue(
    tx: Transaction, channel: Channel, prompt: Prompt, options: RunOptions, *, interrupt: bool = False
) -> Entry:
    """An interrupting prompt stops the run in hand and goes first. So does one that answers the agent's question."""
    ahead = RUNS.of_channel(tx, channel.id)
    if len(ahead) >= MAX_QUEUED:
        raise Conflict(f"This channel already has {MAX_QUEUED} messages waiting", reason="queue_full")
    asked = any(each.origin == "gate" and each.kind != "permission" for each in APPROVALS.pending_in(tx, channel.id))
    priority = 0
    if interrupt or (asked and "trigger" not in options):
        priority = max((run.priority for run in ahead), default=0) + 1
        stop_current(tx, channel.id)
    details = prompt.details | {"author_id": prompt.details.get("author_id", LOCAL_USER), "priority": priority}
    message = queue_turn(tx, sessions.find(tx, channel.id), replace(prompt, details=details))
    run = Run(message.turn_id or "", channel.id, channel.machine_id, message.position, priority, options)
    RUNS.insert(tx, run)
    LOG.append(tx, "run.queued", {"id": run.id}, channel.id)
    return message


def stop_current(tx: Transaction, channel_id: str) -> bool:
    """Whether a run was in hand. The queue stays as it is."""
    current = [run for run in RUNS.of_channel(tx, channel_id) if run.server_id]
    for run in current:
        cancel(tx, run)
    return bool(current)


def cancel(tx: Transaction, run: Run) -> None:
    """A run in hand keeps its row until its process has gone, so that the next one cannot overlap it."""
    turn = TURNS.get(tx, run.id)
    if turn and turn.is_open:
        turns.move(tx, turn, "cancelled")
    if run.server_id:
        withdraw_requests(tx, run)
    else:
        retire(tx, run, {})


def withdraw_requests(tx: Transaction, run: Run) -> None:
    for approval in APPROVALS.pending_in(tx, run.channel_id):
        if approval.origin == "gate" and approval.turn_id == run.id:
            approvals.settle(tx, approval, "withdrawn", reason="The run has ended")


def retire(tx: Transaction, run: Run, facts: dict[str, object]) -> None:
    RUNS.delete(tx, run.id)
    timeline.close_running(tx, run.channel_id, run.id)
    message = ENTRIES.get(tx, run.position)
    known = {"id": run.id, "message_id": message and message.id, "started": run.server_id is not None}
    LOG.append(tx, "run.ended", known | facts, run.channel_id)
    session = sessions.get(tx, run.channel_id)
    if session.status == "active" and session.turn_id is None:
        sessions.change(tx, session.id, status="waiting_for_input")


class RunnerDriver:
    def __init__(self, terminal: Driver) -> None:
        self._terminal = terminal

    def send(self, tx: Transaction, session: Session, prompt: Prompt) -> Entry:
        return enqueue(tx, channels.find(tx, session.id), prompt, {})

    def stop(self, tx: Transaction, session: Session, cause: Cause) -> None:
        channel = CHANNELS.get(tx, session.id)
        if cause == "deleted" and channel:
            if channel.locked:
                raise Conflict(f"{channel.name} is locked; unlock it first", reason="locked")
            LOG.append(tx, "channel.deleted", vars(channel), channel.id)
        runs = RUNS.of_channel(tx, session.id)
        for run in runs:
            if run.server_id or cause != "stopped":
                cancel(tx, run)
        if not runs:  # The session that this one was forked from may still be at work in its terminal.
            self._terminal.stop(tx, session, cause)


class ForkingDriver:
    """For a terminal's session. A prompt continues it here, as a fork, if its directory is on this machine."""

    def __init__(self, terminal: Driver, host: Host, agent_name: str) -> None:
        self._host = host
        self._agent_name = agent_name
        self.stop = terminal.stop

    def send(self, tx: Transaction, session: Session, prompt: Prompt) -> Entry:
        if session.machine_id != self._host.machine.id:
            raise not_steerable("This session runs in a terminal on another machine, and takes its prompts there")
        if session.agent != self._agent_name:
            raise not_steerable(f"This server can continue only sessions of {self._agent_name}")
        if not (session.cwd and os.path.isabs(session.cwd) and os.path.isdir(session.cwd)):
            raise not_steerable("This session's directory is not on the server's machine")
        name = session.title or os.path.basename(session.cwd)
        channel = Channel(session.id, session.machine_id, name, channels.LOCAL, session.cwd, session.cwd, tx.now)
        sessions.change(tx, session.id, driver="runner")
        return enqueue(tx, channels.register(tx, replace(channel, conversation=session.id, borrowed=True)), prompt, {})
