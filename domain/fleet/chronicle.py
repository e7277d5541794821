"""Keeping the fleet's small tables up to date from the event log."""

from dataclasses import replace
from pathlib import PurePosixPath

from domain.asks import EDITORS
from domain.fleet import health
from domain.fleet.health import Finding
from domain.fleet.identity import agent_id_of, is_declared, namespace_of
from domain.following import Follower
from domain.knowledge.work import TURN_STATUSES
from domain.text import clip, stable_id, well_formed
from domain.times import MINUTE
from storage.database import Database, Transaction
from storage.entries import Entry
from storage.log import Change
from storage.machines import MACHINES
from storage.moments import MOMENTS
from storage.presence import ALLOCATIONS, CLAIMS, HEARTBEATS, Claim
from storage.sessions import SESSIONS, Session
from storage.tallies import TALLIES

CLAIM_LIFETIME = 30 * MINUTE
_PATH_BYTES = 1000


def chronicler(database: Database) -> Follower:
    return Follower(database, "fleet_position", _apply)


def _count(tx: Transaction, session_id: str, entries: int, text: str) -> None:
    """Add to a session's totals. A token is taken to be four bytes."""
    tally = TALLIES.of(tx, session_id)
    tokens = (len(well_formed(text).encode()) + 3) // 4
    TALLIES.put(tx, replace(tally, entries=tally.entries + entries, tokens=tally.tokens + tokens))


def announce_start(tx: Transaction, session: Session, at: int) -> None:
    agent_id, agent_type = _who(tx, session)
    data = {"session_id": session.id, "agent_id": agent_id, "agent_type": agent_type}
    MOMENTS.add(tx, "agent.session.start", agent_id, agent_type, data | {"namespace": namespace_of(session)}, at)


def _apply(tx: Transaction, changes: list[Change]) -> None:
    for change in changes:
        follow = _FOLLOWERS.get(change.kind)
        if follow and (session := SESSIONS.get(tx, change.session_id)):
            follow(tx, session, change)


def _who(tx: Transaction, session: Session) -> tuple[str, str]:
    agent_id = agent_id_of(session, MACHINES.get(tx, session.machine_id))
    beat = HEARTBEATS.get(tx, agent_id) if is_declared(session) else None
    return agent_id, beat.agent_type if beat else session.agent


def _session_changed(tx: Transaction, session: Session, change: Change) -> None:
    tally = TALLIES.of(tx, session.id)
    over = change.data["status"] == "ended" or change.data["deleted_at"] is not None
    if change.kind == "session.created":
        announce_start(tx, session, change.at)
    if over and tally.ended_at is None:
        TALLIES.put(tx, replace(tally, ended_at=change.at))
        CLAIMS.release_session(tx, session.id)
        ALLOCATIONS.release_session(tx, session.id)
        agent_id, agent_type = _who(tx, session)
        data = {"session_id": session.id, "agent_id": agent_id}
        if change.data["silent"] and change.data["status"] == "ended":
            data["reason"] = "offline_timeout"
        kind = "agent.session.reaped" if "reason" in data else "agent.session.end"
        MOMENTS.add(tx, kind, agent_id, agent_type, data, change.at)
    elif not over and tally.ended_at is not None:
        TALLIES.put(tx, replace(tally, ended_at=None, summarize=None))
        announce_start(tx, session, change.at)


def _turn_changed(tx: Transaction, session: Session, change: Change) -> None:
    status = TURN_STATUSES.get(change.data["status"], change.data["status"])
    data = {"session_id": session.id, "title": change.data["title"], "status": status}
    MOMENTS.add(tx, "agent.task.update", *_who(tx, session), data, change.at)


def _entry_changed(tx: Transaction, session: Session, change: Change) -> None:
    entry, is_new = Entry(**change.data), change.kind == "entry.added"
    _count(tx, session.id, int(is_new), "" if entry.status == "running" else entry.text)
    if entry.kind != "tool":
        return
    if is_new and entry.text in EDITORS:
        _claim(tx, session, entry)
    elif entry.text.startswith("mcp__") and entry.status in ("completed", "failed"):
        server, _, tool = entry.text.removeprefix("mcp__").partition("__")
        error = entry.details.get("error", "The call failed") if entry.status == "failed" else None
        health.note(tx, Finding(server, error, latency=entry.updated_at - entry.created_at, tool=tool), change.at)


def _claim(tx: Transaction, session: Session, call: Entry) -> None:
    arguments = call.details.get("args")
    named = arguments.get("file_path") or arguments.get("notebook_path") if isinstance(arguments, dict) else None
    if not isinstance(named, str) or not named:
        return
    path, home = (PurePosixPath(each.replace("\\", "/")) for each in (named, session.cwd or ""))
    if session.cwd and path.is_relative_to(home):  # So that two machines' copies of a file are one file.
        path = namespace_of(session) / path.relative_to(home)
    file, at = clip(str(path), _PATH_BYTES), call.created_at
    claim_id, agent_id = stable_id(session.id, file), _who(tx, session)[0]
    CLAIMS.put(tx, Claim(claim_id, agent_id, session.id, file, "edit", call.text, at, at + CLAIM_LIFETIME))


def _run_began(tx: Transaction, _session: Session, change: Change) -> None:
    for name, status in change.data["mcp_servers"].items():
        if status in ("connected", "disabled"):
            health.note(tx, Finding(name, running=status == "connected"), change.at)
        elif status != "pending":
            health.note(tx, Finding(name, f"A run could not connect: {status}", reachable=False), change.at)


_FOLLOWERS = {
    "session.created": _session_changed,
    "session.updated": _session_changed,
    "session.deleted": _session_changed,
    "turn.updated": _turn_changed,
    "entry.added": _entry_changed,
    "entry.finished": _entry_changed,
    "run.began": _run_began,
}
