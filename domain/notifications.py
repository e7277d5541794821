"""Notifications: the moments at which an agent wants a person, kept for a day."""

import uuid
from collections.abc import Sequence
from dataclasses import dataclass

from domain.push.queue import enqueue
from domain.times import DAY, SECOND, from_rfc3339
from storage import counters
from storage.database import Database, Transaction
from storage.events import Event
from storage.log import LOG
from storage.notifications import NOTIFICATIONS, Notification, NotificationKind
from storage.push_tokens import PushKind
from storage.sessions import Session

_LIFETIME = DAY


@dataclass(frozen=True)
class _Style:
    title: str
    lead: str
    otherwise: str
    cooldown: int
    push: PushKind


_STYLES: dict[NotificationKind, _Style] = {
    "stop": _Style("Session Stopped", "Session stopped", "Session stopped: No reason given", 30 * SECOND, "finished"),
    "idle_prompt": _Style("Session Idle", "Session idle", "Session idle: Waiting for input", 30 * SECOND, "idle"),
    "permission_prompt": _Style(
        "Permission Required",
        "Permission required",
        "A session needs permission to continue",
        cooldown=0,
        push="attention",
    ),
}


class Notifications:
    def __init__(self, database: Database) -> None:
        self._database = database

    def after(self, last_seen: str | None, limit: int) -> list[Notification]:
        """Oldest first, from a notification's id or from a timestamp."""
        with self._database.read() as tx:
            start = _instant_of(tx, last_seen) if last_seen else 0
            return NOTIFICATIONS.after(tx, max(start, tx.now - _LIFETIME), limit)

    def acknowledge(self, ids: Sequence[str]) -> None:
        with self._database.write() as tx:
            if changed := NOTIFICATIONS.acknowledge(tx, [each.lower() for each in ids]):
                LOG.append(tx, "notifications.acknowledged", {"ids": changed})

    def sweep(self) -> None:
        with self._database.write() as tx:
            NOTIFICATIONS.delete_until(tx, tx.now - _LIFETIME)


def notify(tx: Transaction, kind: NotificationKind, session: Session, event: Event, approval_id: str | None) -> None:
    """Raise a notification, unless the session's last one of this kind is too recent."""
    style = _STYLES[kind]
    if style.cooldown:
        last = NOTIFICATIONS.last_created_at(tx, session.id, kind)
        if last is not None and tx.now - last < style.cooldown:
            return
    tool_name = event.tool_name if kind == "permission_prompt" else None
    detail = " — ".join(filter(None, (tool_name, event.message)))
    # Clients page by created_at, so it must rise even within a millisecond, or when the clock is set back.
    created_at = counters.advance(tx, "last_notified_at", max(1, tx.now - counters.read(tx, "last_notified_at")))
    notification = Notification(
        id=str(uuid.uuid4()),
        kind=kind,
        event_id=event.id,
        session_id=session.id,
        machine_id=session.machine_id,
        title=session.title or style.title,
        body=f"{style.lead}: {detail}" if detail else style.otherwise,
        created_at=created_at,
    )
    NOTIFICATIONS.insert(tx, notification)
    counters.advance(tx, "notifications")
    LOG.append(tx, "notification.created", {"id": notification.id, "kind": kind}, session.id)
    title, body = notification.title, notification.body
    enqueue(tx, style.push, session, title, body, approval_id=approval_id, notification_id=notification.id)


def _instant_of(tx: Transaction, last_seen: str) -> int:
    try:
        return from_rfc3339(last_seen)
    except ValueError:
        notification = NOTIFICATIONS.get(tx, last_seen.lower())
        return notification.created_at if notification else 0
