"""Made by tools/generate from openapi/loom. Do not edit."""

from __future__ import annotations

from typing import Any, Literal, NotRequired, TypeAlias, TypedDict


class AgentEndRequest(TypedDict):
    """
    It needs `session_id` or `agent_id`.
    """

    session_id: NotRequired[str | None]
    agent_id: NotRequired[str | None]
    summarize: NotRequired[bool | None]


AgentName: TypeAlias = str


class AgentSummary(TypedDict):
    active_agents: int
    idle_agents: int
    offline_agents: int
    total_agents: int
    spawned_agents: int
    with_sessions: int


class AlertRule(TypedDict):
    event_type: str
    severity: str
    interruption_level: str
    title: str
    allowed_actions: list[str]
    conditional: bool


class AuditDetails(TypedDict):
    id: int
    actor_id: str
    actor_name: str
    device_id: str
    address: str
    source: str
    action: str
    targets: dict[str, str]
    outcome: Literal["success", "refused", "failed"]
    status: int
    error: str
    request_id: str
    omitted: int


class AuditEntry(TypedDict):
    """
    Has the form of a timeline entry.
    """

    timestamp: str
    event_type: str
    data: AuditDetails


class AuditLog(TypedDict):
    entries: list[AuditEntry]
    source: str
    count: int


class ClaimRequest(TypedDict):
    agent_id: AgentName
    file_path: str
    claim_type: NotRequired[Literal["edit", "review", "reserve"] | None]
    reason: NotRequired[str | None]
    ttl_seconds: NotRequired[int | None]
    release: NotRequired[bool | None]


class EndRequest(TypedDict):
    summarize: NotRequired[bool | None]


class EndedSession(TypedDict):
    ended: bool
    session_id: str


class FailureDetail(TypedDict):
    code: str
    message: str


class FileClaim(TypedDict):
    id: str
    agent_id: str
    session_id: str
    file_path: str
    claim_type: str
    reason: str
    created_at: str
    expires_at: str


class FileConflict(TypedDict):
    file: str
    agent_id: str
    source: str


class HandoffMade(TypedDict):
    status: Literal["created"]


class HandoffRequest(TypedDict):
    summary: str
    from_agent: NotRequired[str | None]
    to_agent: NotRequired[str | None]
    context: NotRequired[str | None]


class HealthSummary(TypedDict):
    total_servers: int
    healthy_servers: int
    degraded_servers: int
    down_servers: int
    idle_servers: int


ActiveFile: TypeAlias = str


class HeartbeatRequest(TypedDict):
    agent_id: AgentName
    session_id: NotRequired[str | None]
    status: NotRequired[Literal["active", "idle", ""] | None]
    agent_type: NotRequired[str | None]
    description: NotRequired[str | None]
    namespace: NotRequired[str | None]
    ensure_session: NotRequired[bool | None]
    active_files: NotRequired[list[ActiveFile] | None]
    current_task: NotRequired[str | None]
    branch: NotRequired[str | None]
    heartbeat_ttl_seconds: NotRequired[int | None]


class Meta(TypedDict):
    request_id: str
    timestamp: str


class MobileRevocation(TypedDict):
    """
    The token to bar.
    """

    token: str


class MobileRevoked(TypedDict):
    revoked: bool
    credential_id: str


class MobileRevokedReply(TypedDict):
    ok: Literal[True]
    data: MobileRevoked
    meta: Meta


class Noted(TypedDict):
    ok: Literal[True]
    has_conflicts: NotRequired[bool]
    conflicts: NotRequired[list[FileConflict]]


class Pong(TypedDict):
    pong: bool


class PongReply(TypedDict):
    ok: Literal[True]
    data: Pong
    meta: Meta


class PresenceSummary(TypedDict):
    active_agents: int
    idle_agents: int
    offline_agents: int
    total_agents: int
    claim_count: int
    worktree_count: int


class PresentAgent(TypedDict):
    agent_id: str
    session_id: NotRequired[str]
    namespace: NotRequired[str]
    status: str
    agent_type: str
    description: str
    current_task: str
    active_files: list[str]
    branch: str
    worktree_id: str
    last_heartbeat: str
    registered_at: str


class PushRegistered(TypedDict):
    registered: bool
    registration_id: str


class PushRegisteredReply(TypedDict):
    ok: Literal[True]
    data: PushRegistered
    meta: Meta


class PushRegistration(TypedDict):
    """
    Where a phone takes notifications.
    """

    token: str
    platform: Literal["apns", "fcm"]


class PushRemoval(TypedDict):
    """
    A token to forget.
    """

    token: str


class PushRemoved(TypedDict):
    removed: bool


class PushRemovedReply(TypedDict):
    ok: Literal[True]
    data: PushRemoved
    meta: Meta


class ServerReport(TypedDict):
    name: str
    healthy: bool
    running: NotRequired[bool | None]
    reachable: NotRequired[bool | None]
    latency_ms: NotRequired[float | None]
    error_message: NotRequired[str | None]


class SessionInfo(TypedDict):
    id: str
    agent_id: str
    namespace: str
    status: Literal["active", "ended", "summarized"]
    description: str
    started_at: str
    ended_at: NotRequired[str]
    entry_count: int
    total_tokens: int


class SessionList(TypedDict):
    sessions: list[SessionInfo]


class SessionListReply(TypedDict):
    ok: Literal[True]
    data: SessionList
    meta: Meta


class SessionRequest(TypedDict):
    agent_id: AgentName
    agent_type: NotRequired[str | None]
    namespace: NotRequired[str | None]
    description: NotRequired[str | None]
    auto_recall: NotRequired[bool | None]


class StartedSession(TypedDict):
    session_id: str
    already_existed: bool


class StartedSessionReply(TypedDict):
    ok: Literal[True]
    data: StartedSession
    meta: Meta


class TimelineEntry(TypedDict):
    timestamp: str
    event_type: str
    agent_id: NotRequired[str]
    agent_type: NotRequired[str]
    data: dict[str, Any]


class TopologyCluster(TypedDict):
    project: str
    agent_ids: list[str]


class TopologyEdge(TypedDict):
    source: str
    target: str
    edge_type: str
    weight: int
    label: NotRequired[str]


class TopologyNode(TypedDict):
    agent_id: str
    status: str
    agent_type: str
    current_task: NotRequired[str]
    branch: NotRequired[str]
    namespace: NotRequired[str]


class WorktreeAssignment(TypedDict):
    assignment_id: str
    agent_id: str
    session_id: str
    worktree_path: str
    branch: str
    base_branch: str
    purpose: str
    status: str
    created_at: str


class WorktreeReport(TypedDict):
    session_id: str
    worktree_path: str
    branch: NotRequired[str | None]
    base_branch: NotRequired[str | None]
    purpose: NotRequired[str | None]
    release: NotRequired[bool | None]


class WriterFailure(TypedDict):
    """
    Under `/api/agent`.
    """

    error: str


class AgentList(TypedDict):
    agents: list[PresentAgent]
    summary: AgentSummary


class AgentListReply(TypedDict):
    ok: Literal[True]
    data: AgentList
    meta: Meta


class AlertPolicy(TypedDict):
    version: str
    policy: list[AlertRule]


class AlertPolicyReply(TypedDict):
    ok: Literal[True]
    data: AlertPolicy
    meta: Meta


class AuditLogReply(TypedDict):
    ok: Literal[True]
    data: AuditLog
    meta: Meta


class Dashboard(TypedDict):
    daemon_running: bool
    server_count: int
    active_sessions: int
    active_agents: int
    idle_agents: int
    offline_agents: int
    updated_at: str
    health: HealthSummary
    recent_timeline: list[TimelineEntry]


class DashboardReply(TypedDict):
    ok: Literal[True]
    data: Dashboard
    meta: Meta


class EndedSessionReply(TypedDict):
    ok: Literal[True]
    data: EndedSession
    meta: Meta


class Failure(TypedDict):
    """
    Under `/api/mobile/v1`.
    """

    ok: Literal[False]
    error: FailureDetail
    meta: Meta


class Presence(TypedDict):
    agents: list[PresentAgent]
    claims: list[FileClaim]
    worktrees: list[WorktreeAssignment]
    summary: PresenceSummary


class PresenceReply(TypedDict):
    ok: Literal[True]
    data: Presence
    meta: Meta


class SessionDetail(TypedDict):
    session: SessionInfo


class SessionDetailReply(TypedDict):
    ok: Literal[True]
    data: SessionDetail
    meta: Meta


class SessionEvents(TypedDict):
    session_id: str
    events: list[TimelineEntry]


class SessionEventsReply(TypedDict):
    ok: Literal[True]
    data: SessionEvents
    meta: Meta


class Topology(TypedDict):
    nodes: list[TopologyNode]
    edges: list[TopologyEdge]
    clusters: list[TopologyCluster]
    updated_at: str


class TopologyReply(TypedDict):
    ok: Literal[True]
    data: Topology
    meta: Meta
