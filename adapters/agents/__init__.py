"""Agents that the server runs. This module is all that the rest knows of one; another agent implements the same."""

from collections.abc import Callable, Generator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, Protocol

from adapters.processes import Process

Launch = Callable[[Sequence[str]], Process]
"""Starts a command in the run's directory and environment, on this machine or in a container."""


@dataclass(frozen=True)
class Assignment:
    program: str
    prompt: str
    typed: bool = False
    """Only then may the agent act on the prompt's own syntax, which can attach a file or run a command unasked."""
    resume: str | None = None
    """The agent's own id of the conversation to go on with."""
    fork: bool = False
    plan: bool = False
    model: str | None = None
    system_prompt: str | None = None
    extra_directories: Sequence[str] = ()
    mcp_servers: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    trust_directory: bool = True
    """Whether the directory's own agent settings, hooks and MCP servers count."""


@dataclass(frozen=True)
class Began:
    conversation: str
    model: str
    mcp_servers: Mapping[str, str]
    """The status of each, by name."""


@dataclass(frozen=True)
class Streamed:
    text: str


@dataclass(frozen=True)
class Said:
    """Whole. It replaces what was streamed since the last one."""

    text: str


@dataclass(frozen=True)
class Thought:
    text: str


@dataclass(frozen=True)
class ToolUsed:
    call_id: str
    tool: str
    arguments: Any


@dataclass(frozen=True)
class ToolEnded:
    call_id: str
    output: str
    failed: bool


@dataclass(frozen=True)
class Busy:
    activity: Literal["subagent_started", "subagent_progress", "compacting"]
    description: str


@dataclass(frozen=True)
class Request:
    """The agent waits for `answer`. It offers every call for screening, and asks about those that need permission."""

    id: str
    stage: Literal["screening", "permission"]
    tool: str
    arguments: Any
    call_id: str | None
    directory: str | None = None


@dataclass(frozen=True)
class RequestDropped:
    id: str


@dataclass(frozen=True)
class Finished:
    """Always the last event."""

    text: str
    error: str | None = None
    fault: Literal["no_conversation", "too_long"] | None = None
    turns: int = 0
    stop_reason: str = ""
    usage: Mapping[str, Any] = field(default_factory=dict)


AgentEvent = Began | Streamed | Said | Thought | ToolUsed | ToolEnded | Busy | Request | RequestDropped | Finished


@dataclass(frozen=True)
class Answer:
    """At screening, `allow` only means that nothing is against it, and `ask` forces a request for permission."""

    decision: Literal["allow", "deny", "ask"]
    reason: str = ""
    answers: Mapping[str, str] | None = None


@dataclass(frozen=True)
class Transcript:
    conversation: str
    modified_at: int
    last_message: str


class AgentRun(Protocol):
    def events(self) -> Generator[AgentEvent, None, None]:
        """Closing it early ends the process."""

    def answer(self, request: Request, answer: Answer) -> None: ...

    def stop(self) -> None:
        """Returns at once. The events come to an end within seconds."""


class Agent(Protocol):
    name: str
    compact_prompt: str

    def start(self, assignment: Assignment, launch: Launch) -> AgentRun: ...

    def transcripts(self, directory: Path) -> list[Transcript]:
        """Newest first."""

    def bring_transcript(self, conversation: str, directory: Path) -> None:
        """Make a conversation that began elsewhere resumable in this directory, if it can be found."""
