"""Recording what agents report: how a session comes to life, changes status and calls for a person."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from domain import machines, notifications, sessions, timeline, turns
from domain.machines import MachineIdentity
from domain.reports import Report
from domain.text import clip, digest
from domain.timeline import Place
from domain.times import HOUR, from_rfc3339, to_rfc3339
from storage import counters
from storage.approvals import APPROVALS
from storage.database import Database, Transaction
from storage.events import EVENTS, Event
from storage.log import LOG
from storage.sessions import SESSIONS, Session
from storage.turns import TURNS, TurnStatus

_TITLE_BYTES = 200
_PLAUSIBLE_SKEW = HOUR
_LONG_AGO = -(2**53)
_UNDO_A_DELETE = ("SessionStart", "UserPromptSubmit", "PermissionRequest")
# An interrupted turn sends no Stop, so the next prompt is what ends it.
_TURN_ENDS: dict[str, TurnStatus] = {
    "Stop": "completed",
    "StopFailure": "failed",
    "UserPromptSubmit": "cancelled",
    "SessionEnd": "cancelled",
}


@dataclass(frozen=True)
class Delivery:
    """Where a report came from, and when."""

    machine: MachineIdentity
    agent: str = "claude"
    timestamp: str | None = None
    """RFC 3339, by the machine's clock. None means now."""
    idempotency_key: str | None = None

    def occurred_at(self, now: int) -> int:
        return from_rfc3339(self.timestamp) if self.timestamp else now


@dataclass(frozen=True)
class Versions:
    events: int
    notifications: int


class Events:
    def __init__(self, database: Database) -> None:
        self._database = database

    def report(self, report: Report, delivery: Delivery) -> None:
        self.report_all([(report, delivery)])

    def report_all(self, reports: Sequence[tuple[Report, Delivery]]) -> None:
        self._database.write_together(lambda tx: [receive(tx, *each) for each in reports])

    def latest(self, session_id: str, limit: int) -> list[Event]:
        with self._database.read() as tx:
            session = SESSIONS.get(tx, session_id)
            return EVENTS.latest(tx, session_id, limit) if session and session.deleted_at is None else []

    def versions(self) -> Versions:
        with self._database.read() as tx:
            return Versions(counters.read(tx, "events"), counters.read(tx, "notifications"))


def receive(
    tx: Transaction, report: Report, delivery: Delivery, *, quiet: bool = False, reply: str | None = None
) -> Session | None:
    """Record a report from outside and return its session, or None if it was recorded before.

    A quiet one raises no notification. `reply` is what the agent said last, if the report ends a turn.
    """
    # The content counts too, so a client that reuses a key for another event loses nothing.
    key = delivery.idempotency_key
    fingerprint = digest(key, delivery.machine.id, vars(report)) if key else None
    if fingerprint and EVENTS.with_fingerprint(tx, fingerprint):
        return None
    session, late = place(tx, report, delivery)
    if reply:
        timeline.say(tx, Place(session.id, session.turn_id), "agent", reply, {})
    _follow_turns(tx, session, report, late=late)
    _store(tx, session, report, delivery.timestamp, fingerprint, quiet=quiet)
    return session


def place(tx: Transaction, report: Report, delivery: Delivery) -> tuple[Session, bool]:
    """The report's session, made or brought up to date, and whether a later report had already come."""
    machines.note_seen(tx, delivery.machine)
    occurred_at = delivery.occurred_at(tx.now)
    session = SESSIONS.get(tx, report.session_id)
    late = session is not None and _is_late(occurred_at, session, tx.now)
    if session is None:
        facts = {"status": "active", "status_at": _LONG_AGO} | _facts(report, occurred_at) | _title(report)
        session = sessions.begin(tx, report.session_id, delivery.machine.id, delivery.agent, **facts)
    else:
        facts = ({} if session.title else _title(report)) | ({} if late else _facts(report, occurred_at))
        if report.name in _UNDO_A_DELETE and not late:
            facts["deleted_at"] = None
        session = _stir(tx, session, facts)
    return session, late


def record(
    tx: Transaction, session: Session, report: Report, *, status_at: int | None = None, approval_id: str | None = None
) -> Session:
    """Record what the server itself knows to have happened, as a hook would have reported it."""
    facts = ({} if session.title else _title(report)) | _facts(report, tx.now if status_at is None else status_at)
    session = _stir(tx, session, facts)
    _store(tx, session, report, None, None, quiet=False, approval_id=approval_id)
    return session


def _stir(tx: Transaction, session: Session, facts: dict[str, Any]) -> Session:
    """A subagent's work, or a further prompt, does not end the wait for an approval."""
    if facts.get("status") == "active" and APPROVALS.pending_in(tx, session.id):
        facts = facts | {"status": "waiting_for_permission"}
    return sessions.stir(tx, session, **facts)


def _store(
    tx: Transaction,
    session: Session,
    report: Report,
    timestamp: str | None,
    fingerprint: str | None,
    *,
    quiet: bool,
    approval_id: str | None = None,
) -> None:
    event = Event(
        id=counters.advance(tx, "events"),
        occurred_at=from_rfc3339(timestamp) if timestamp else tx.now,
        timestamp=timestamp or to_rfc3339(tx.now),
        received_at=tx.now,
        fingerprint=fingerprint,
        **vars(report),
    )
    EVENTS.insert(tx, event)
    LOG.append(tx, "event.recorded", {"id": event.id, "name": event.name}, session.id)
    if report.notification and not quiet and session.deleted_at is None:
        notifications.notify(tx, report.notification, session, event, approval_id)


def _follow_turns(tx: Transaction, session: Session, report: Report, *, late: bool) -> None:
    if session.turn_id and report.name in _TURN_ENDS and not late:
        for turn in TURNS.open_in(tx, session.id):
            if turn.driver == "hooks":
                timeline.close_running(tx, session.id, turn.id)
                turns.move(tx, turn, _TURN_ENDS[report.name], report.message if report.name == "StopFailure" else None)
    if report.name == "UserPromptSubmit":
        turn = turns.begin(tx, session.id, "hooks", report.prompt or "", "completed" if late else "running")
        if report.prompt:
            timeline.say(tx, Place(session.id, turn.id), "user", report.prompt, {})


def _is_late(occurred_at: int, session: Session, now: int) -> bool:
    # A status dated far ahead came from a wrong clock, and must not outrank events from a right one.
    clock_was_put_right = occurred_at <= now + _PLAUSIBLE_SKEW < session.status_at
    return occurred_at < session.status_at and not clock_was_put_right


def _facts(report: Report, occurred_at: int) -> dict[str, Any]:
    status = {"status": report.status, "status_at": occurred_at} if report.status else {}
    return status | ({} if report.cwd is None else {"cwd": report.cwd})


def _title(report: Report) -> dict[str, Any]:
    return {"title": clip(report.prompt, _TITLE_BYTES)} if report.name == "UserPromptSubmit" and report.prompt else {}
