"""Recording what agents report: the one way in which a session comes to life and changes status."""

from dataclasses import dataclass
from typing import Any

from domain import machines, notifications, sessions
from domain.machines import MachineIdentity
from domain.reports import Report
from domain.text import clip, digest
from domain.times import HOUR, from_rfc3339, to_rfc3339
from storage import counters
from storage.database import Database, Transaction
from storage.events import EVENTS, Event
from storage.log import LOG
from storage.sessions import SESSIONS, Session

_TITLE_BYTES = 200
_PLAUSIBLE_SKEW = HOUR
_LONG_AGO = -(2**53)


@dataclass(frozen=True)
class Delivery:
    """Where a report came from, and when."""

    machine: MachineIdentity
    agent: str = "claude"
    timestamp: str | None = None
    """RFC 3339, by the machine's clock. None means now."""
    idempotency_key: str | None = None


@dataclass(frozen=True)
class Versions:
    events: int
    notifications: int


class Events:
    def __init__(self, database: Database) -> None:
        self._database = database

    def report(self, report: Report, delivery: Delivery) -> None:
        with self._database.write() as tx:
            receive(tx, report, delivery)

    def latest(self, session_id: str, limit: int) -> list[Event]:
        with self._database.read() as tx:
            return EVENTS.latest(tx, session_id, limit)

    def versions(self) -> Versions:
        with self._database.read() as tx:
            return Versions(counters.read(tx, "events"), counters.read(tx, "notifications"))


def receive(tx: Transaction, report: Report, delivery: Delivery) -> Session | None:
    """Record a report from outside and return its session, or None if it was recorded before."""
    # The content counts too, so a client that reuses a key for another event loses nothing.
    key = delivery.idempotency_key
    fingerprint = digest(key, delivery.machine.id, vars(report)) if key else None
    if fingerprint and EVENTS.with_fingerprint(tx, fingerprint):
        return None
    machines.note_seen(tx, delivery.machine)
    timestamp = delivery.timestamp or to_rfc3339(tx.now)
    occurred_at = from_rfc3339(timestamp)
    session = SESSIONS.get(tx, report.session_id)
    if session is None:
        facts = {"status": "active", "status_at": _LONG_AGO} | _facts(report, occurred_at) | _title(report)
        session = sessions.begin(tx, report.session_id, delivery.machine.id, delivery.agent, **facts)
    else:
        facts = {} if _is_late(occurred_at, session, tx.now) else _facts(report, occurred_at)
        title = {} if session.title else _title(report)
        session = sessions.change(tx, session, last_event_at=tx.now, **facts, **title)
    event = Event(
        id=counters.advance(tx, "events"),
        occurred_at=occurred_at,
        timestamp=timestamp,
        received_at=tx.now,
        fingerprint=fingerprint,
        **vars(report),
    )
    EVENTS.insert(tx, event)
    LOG.append(tx, "event.recorded", {"id": event.id, "name": event.name}, session.id)
    if report.notification:
        notifications.notify(tx, report.notification, session, event)
    return session


def _is_late(occurred_at: int, session: Session, now: int) -> bool:
    # A status dated far ahead came from a wrong clock, and must not outrank events from a right one.
    clock_was_put_right = occurred_at <= now + _PLAUSIBLE_SKEW < session.status_at
    return occurred_at < session.status_at and not clock_was_put_right


def _facts(report: Report, occurred_at: int) -> dict[str, Any]:
    status = {"status": report.status, "status_at": occurred_at} if report.status else {}
    return status | ({} if report.cwd is None else {"cwd": report.cwd})


def _title(report: Report) -> dict[str, Any]:
    return {"title": clip(report.prompt, _TITLE_BYTES)} if report.name == "UserPromptSubmit" and report.prompt else {}
