"""Who is present: every agent that has an open session or sends heartbeats, and what they have in common."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from domain.fleet.identity import agent_id_of, is_declared, namespace_of
from storage.database import Transaction
from storage.machines import MACHINES
from storage.presence import HEARTBEATS, Allocation, Claim, Handoff, Heartbeat
from storage.sessions import SESSIONS, Session
from storage.turns import TURNS

_LIVELIEST_FIRST = ("active", "idle", "offline")


@dataclass(frozen=True)
class Agent:
    id: str
    kind: str
    status: str
    description: str
    current_task: str
    files: list[str]
    branch: str
    heard_at: int
    registered_at: int
    session: Session | None
    """The liveliest of its sessions."""

    @property
    def namespace(self) -> str:
        return namespace_of(self.session) if self.session else ""


@dataclass(frozen=True)
class Presence:
    agents: list[Agent]
    claims: list[Claim]
    worktrees: list[Allocation]
    handoffs: list[Handoff]


@dataclass(frozen=True)
class Tie:
    source: str
    target: str
    kind: str
    weight: int
    label: str = ""


def agents(tx: Transaction, sessions: Sequence[Session]) -> list[Agent]:
    """Given the open sessions. The one heard from last comes first."""
    machines = MACHINES.by_id(tx, (session.machine_id for session in sessions))
    owned = defaultdict(list)
    for session in sessions:
        owned[agent_id_of(session, machines.get(session.machine_id))].append(session)
    found = {agent_id: _observed(tx, agent_id, own) for agent_id, own in owned.items()}
    for beat in HEARTBEATS.every(tx):
        found[beat.agent_id] = _heard(beat, found.get(beat.agent_id), tx.now)
    return sorted(found.values(), key=lambda agent: (-agent.heard_at, agent.id))


def declared_by(tx: Transaction, agent_id: str) -> list[Session]:
    return [each for each in SESSIONS.open(tx) if is_declared(each) and each.agent == agent_id]


def ties(presence: Presence) -> Iterator[Tie]:
    present = {agent.id for agent in presence.agents}
    for handoff in presence.handoffs:
        if {handoff.source, handoff.target} <= present:
            yield Tie(handoff.source, handoff.target, "handoff", handoff.count, handoff.summary)
    by_file, by_branch = defaultdict(list), defaultdict(list)
    for agent in sorted(presence.agents, key=lambda agent: agent.id):
        for file in agent.files:
            by_file[file].append(agent.id)
        if agent.branch and agent.status != "offline":
            by_branch[agent.branch].append(agent.id)
    shared = Counter(pair for holders in by_file.values() for pair in combinations(holders, 2))
    for (source, target), files in sorted(shared.items()):
        yield Tie(source, target, "shared_file", files)
    for branch, workers in sorted(by_branch.items()):
        for source, target in combinations(workers, 2):
            yield Tie(source, target, "shared_branch", 1, branch)


def _status_of(session: Session) -> str:
    if session.silent:
        return "offline"
    return "active" if session.status in ("active", "waiting_for_permission") else "idle"


def _observed(tx: Transaction, agent_id: str, own: Sequence[Session]) -> Agent:
    lead = min(own, key=lambda each: (_LIVELIEST_FIRST.index(_status_of(each)), -each.last_event_at, -each.number))
    turn = TURNS.get(tx, lead.turn_id) if lead.turn_id else None
    return Agent(
        id=agent_id,
        kind=lead.agent,
        status=_status_of(lead),
        description=lead.title or "",
        current_task=turn.title if turn else "",
        files=[],
        branch="",
        heard_at=max(each.last_event_at for each in own),
        registered_at=min(each.started_at for each in own),
        session=lead,
    )


def _heard(beat: Heartbeat, observed: Agent | None, now: int) -> Agent:
    session = observed.session if observed else None
    heard_at = max(beat.heard_at, observed.heard_at if observed else 0)
    if observed and session and not is_declared(session):
        return replace(observed, files=beat.active_files, branch=beat.branch, heard_at=heard_at)
    return Agent(
        id=beat.agent_id,
        kind=beat.agent_type,
        status=beat.status if now - heard_at < beat.lifetime else "offline",
        description=beat.description,
        current_task=beat.current_task,
        files=beat.active_files,
        branch=beat.branch,
        heard_at=heard_at,
        registered_at=beat.registered_at,
        session=session,
    )
