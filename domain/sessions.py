"""Sessions: one conversation with one agent, under one id on every surface."""

from dataclasses import dataclass
from typing import Any

from storage import counters
from storage.database import Database, Transaction
from storage.log import LOG
from storage.machines import MACHINES, Machine
from storage.sessions import SESSIONS, Session, SessionFilter


@dataclass(frozen=True)
class SessionPage:
    sessions: list[Session]
    machines: dict[str, Machine]
    has_more: bool


class Sessions:
    def __init__(self, database: Database) -> None:
        self._database = database

    def recent(self, only: SessionFilter, limit: int, offset: int = 0) -> SessionPage:
        with self._database.read() as tx:
            sessions = SESSIONS.recent(tx, only, limit + 1, offset)
            machines = MACHINES.by_id(tx, (session.machine_id for session in sessions))
        return SessionPage(sessions[:limit], machines, has_more=len(sessions) > limit)


def begin(tx: Transaction, session_id: str, machine_id: str, agent: str, **facts: Any) -> Session:
    number = counters.advance(tx, "sessions")
    session = Session(session_id, number, machine_id, agent, started_at=tx.now, last_event_at=tx.now, **facts)
    SESSIONS.insert(tx, session)
    LOG.append(tx, "session.created", vars(session), session.id)
    return session


def change(tx: Transaction, session: Session, **facts: Any) -> Session:
    """Store the facts that are new, and log the session if more than its clocks moved."""
    news = {name: value for name, value in facts.items() if getattr(session, name) != value}
    if news:
        session = SESSIONS.update(tx, session, **news)
    if news.keys() - {"last_event_at", "status_at"}:
        LOG.append(tx, "session.updated", vars(session), session.id)
    return session
