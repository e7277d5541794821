"""Made by tools/generate from openapi/loop. Do not edit."""

from __future__ import annotations

from typing import Literal, NotRequired, TypeAlias, TypedDict


class AgentActivity(TypedDict):
    activity: Literal["model", "subagent_started", "subagent_progress", "compacting"]
    model: NotRequired[str]
    description: NotRequired[str]


class AgentActivityFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: AgentActivity


class AgentSession(TypedDict):
    session_id: str
    last_modified: str
    last_message: str


class AgentSessionList(TypedDict):
    current_session_id: str
    sessions: list[AgentSession]
    imported_session_ids: list[str]


class AgentStatus(TypedDict):
    status: Literal["running", "completed", "error"]
    run_id: str
    msg_id: str
    trigger_content: NotRequired[str]
    trigger: NotRequired[str]
    thread_id: NotRequired[str]
    error: NotRequired[str]
    duration_ms: NotRequired[int]
    num_turns: NotRequired[int]
    stop_reason: NotRequired[str]
    model: NotRequired[str]


class AgentStatusFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: AgentStatus


class AuditFile(TypedDict):
    date: str
    size: int
    last_modified: str


class AuditFileList(TypedDict):
    files: list[AuditFile]
    total: int


class Channel(TypedDict):
    channel_id: str
    name: str
    dir_path: str
    parent_id: str
    platform: str
    session_id: str
    active: bool
    container_running: bool
    agent_running: bool
    branch: str
    commit: str
    diff_additions: int
    diff_deletions: int
    worktree: bool
    locked: bool


class ChannelNews(TypedDict):
    """
    When a thread is made, the frame's own `channel_id` is its parent's.
    """

    channel_id: str
    locked: bool


class ChannelNewsFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: ChannelNews


class ChannelRequest(TypedDict):
    name: str
    author_id: NotRequired[str | None]
    channel_id: NotRequired[str | None]
    platform: NotRequired[Literal["local", "discord", "slack", ""] | None]


class EnsuredChannel(TypedDict):
    platform: str
    channel_id: str
    created: bool


class GateApproval(TypedDict):
    req_id: str
    container_id: str
    channel_id: str
    kind: str
    target: str
    source: NotRequired[str]
    message: NotRequired[str]
    details: NotRequired[dict[str, str]]


class GateApprovalFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: GateApproval


class GateApprovalList(TypedDict):
    approvals: list[GateApproval]


class GateResolution(TypedDict):
    req_id: str
    decision: Literal["once", "session", "deny"]
    actor: str


class GateResolutionFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: GateResolution


class GateVerdict(TypedDict):
    decision: Literal["once", "session", "deny"]
    author_id: NotRequired[str | None]


class Health(TypedDict):
    status: Literal["ok"]


class Lock(TypedDict):
    locked: bool


class Message(TypedDict):
    id: int
    channel_id: str
    msg_id: str
    author_id: str
    author_name: str
    content: str
    is_bot: bool
    is_processed: bool
    priority: NotRequired[int]
    trigger_msg_id: NotRequired[str]
    created_at: str


class MessageFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: Message


class MessageId(TypedDict):
    msg_id: str


class MessageIdFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: MessageId


class MessageIds(TypedDict):
    msg_ids: list[str]


class MessageIdsFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: MessageIds


class MessageList(TypedDict):
    messages: list[Message]


class MessagePage(TypedDict):
    messages: list[Message]
    next_cursor: int | None


class MessageRequest(TypedDict):
    channel_id: str
    content: str
    mode: NotRequired[str | None]
    interrupt: NotRequired[bool | None]
    author_id: NotRequired[str | None]


class NewChannel(TypedDict):
    channel_id: str


class NewThread(TypedDict):
    thread_id: str


class Plan(TypedDict):
    plan: str


class PlanFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: Plan


class ProjectRequest(TypedDict):
    dir_path: str
    platform: NotRequired[Literal["local", "discord", "slack", ""] | None]


class QuestionOption(TypedDict):
    label: str
    description: str


class RunAnswer(TypedDict):
    decision: Literal["allow", "deny"]
    actor: str
    reason: str


class RunQuestion(TypedDict):
    kind: NotRequired[str | None]
    target: NotRequired[str | None]
    message: NotRequired[str | None]
    cache_key: NotRequired[str | None]


class Streaming(TypedDict):
    content: str


class StreamingFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: Streaming


class SubscribeFrame(TypedDict):
    type: Literal["subscribe"]
    channels: NotRequired[list[str] | None]


class Thinking(TypedDict):
    text: str


class ThinkingFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: Thinking


class ThreadRequest(TypedDict):
    channel_id: str
    name: str
    author_id: NotRequired[str | None]
    message: NotRequired[str | None]
    session_id: NotRequired[str | None]


class TimelineCursor(TypedDict):
    position: int
    id: int


TimelineKind: TypeAlias = Literal["message", "thinking", "tool_use", "tool_result"]


class Todo(TypedDict):
    content: str
    status: str
    activeForm: str


class Todos(TypedDict):
    todos: list[Todo]


class TodosFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: Todos


class ToolResult(TypedDict):
    tool_use_id: str
    output: str
    is_error: bool


class ToolResultFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: ToolResult


class ToolUse(TypedDict):
    tool_use_id: str
    tool_name: str
    input: str


class ToolUseFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: ToolUse


class Question(TypedDict):
    question: str
    header: str
    multi_select: bool
    options: list[QuestionOption]


class Questions(TypedDict):
    questions: list[Question]


class QuestionsFrame(TypedDict):
    type: str
    channel_id: str
    timestamp: int
    data: Questions


class TimelineItem(TypedDict):
    kind: TimelineKind
    position: int
    id: int
    data: NotRequired[Message]
    text: NotRequired[str]
    truncated: NotRequired[bool]
    tool_use_id: NotRequired[str]
    tool_name: NotRequired[str]
    tool_input: NotRequired[str]
    is_error: NotRequired[bool]
    trigger_msg_id: NotRequired[str]


class Timeline(TypedDict):
    items: list[TimelineItem]
    next_cursor: TimelineCursor | None
