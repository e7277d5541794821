"""The config in force for one directory, typed. schema.py has the defaults."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from adapters import text_files
from domain.errors import invalid

Scope = Literal["global", "project"]
FILE_NAME = "config.json"
MOST_BYTES = 2**20
"""Of a config file or a prompt file."""
UNTRUSTED_SUFFIX = ".untrusted"
"""Ends the name of a worktree that holds a stranger's code."""


def is_untrusted(directory: str) -> bool:
    """Whether the settings in it count for nothing, however it came to be opened."""
    return f"{UNTRUSTED_SUFFIX}/" in f"{os.path.realpath(directory)}/"


@dataclass(frozen=True)
class Record:
    """A shortcut, a task template, a workflow or the review's settings, as written, and where."""

    fields: Mapping[str, Any]
    folder: Path
    """The .loop folder whose config.json holds it."""
    scope: Scope

    @property
    def name(self) -> str:
        return str(self.fields["name"])

    def prompt(self, subfolder: str, part: Mapping[str, Any] | None = None) -> str:
        """Its `prompt`, or the text at its `prompt_path`; or those of a `part` of it, such as a workflow's node."""
        fields = self.fields if part is None else part
        inline, path = fields.get("prompt"), fields.get("prompt_path")
        if bool(inline) == bool(path):
            raise invalid("prompt", "give either prompt or prompt_path")
        return str(inline) if inline else read_prompt(self.folder, self.scope, subfolder, str(path))


def prompt_file(folder: Path, scope: Scope, subfolder: str, path: str) -> Path:
    # A project may be anybody's clone, so there a symlinked folder leads nowhere. The user's own may be linked.
    root = Path(os.path.realpath(folder / subfolder))
    inside = scope == "global" or root.is_relative_to(os.path.realpath(folder.parent))
    if inside and "\0" not in path and (file := Path(os.path.realpath(root / path))).is_relative_to(root):
        return file
    raise invalid("prompt_path", f"must stay inside {subfolder}/ of the .loop folder")


def read_prompt(folder: Path, scope: Scope, subfolder: str, path: str) -> str:
    try:
        return text_files.read_text(prompt_file(folder, scope, subfolder, path), MOST_BYTES)
    except OSError as error:
        raise invalid("prompt_path", f"cannot read {subfolder}/{path}: {error.strerror}") from error


@dataclass(frozen=True)
class Gates:
    """The `gates` of each layer as written, since a project's must not simply win."""

    own: Mapping[str, Any]
    projects: Sequence[Mapping[str, Any]]
    """The project's, then the worktree's."""


@dataclass(frozen=True)
class People:
    users: Sequence[str]
    roles: Sequence[str]


@dataclass(frozen=True)
class Permissions:
    owners: People
    members: People


@dataclass(frozen=True)
class Browser:
    enabled: bool
    bin_path: str


@dataclass(frozen=True)
class WorkflowConcurrency:
    max_concurrent_runs: int
    max_concurrent_nodes: int


@dataclass(frozen=True)
class Embeddings:
    provider: str
    model: str
    ollama_url: str


@dataclass(frozen=True)
class Memory:
    enabled: bool
    paths: Sequence[str]
    max_chunk_chars: int
    reindex_interval_sec: int
    embeddings: Embeddings


@dataclass(frozen=True)
class Complexity:
    cyclomatic_t: int
    cognitive_t: int
    nesting_t: int
    params_t: int
    loc_t: int


@dataclass(frozen=True)
class Clones:
    min_loc: int
    max_distance: int


@dataclass(frozen=True)
class QualityRule:
    enabled: bool
    threshold: float


@dataclass(frozen=True)
class Quality:
    max_files: int
    exclude_paths: Sequence[str]
    complexity: Complexity
    clones: Clones
    rules: Mapping[str, QualityRule]


@dataclass(frozen=True)
class Review:
    enabled: bool
    instructions: Record | None
    """From the last layer that gives a prompt for reviews: `instructions.prompt("review")`."""


@dataclass(frozen=True)
class Config:
    claude_bin_path: str
    claude_model: str
    agent_credentials: Mapping[str, str] = field(repr=False)
    """As environment variables."""
    streaming_enabled: bool
    envs: Mapping[str, str] = field(repr=False)
    extra_dirs: Sequence[str]
    """Absolute."""
    mcp_servers: Mapping[str, Mapping[str, Any]] = field(repr=False)
    container_timeout_sec: int
    container_image: str
    container_keep_alive_sec: int
    container_memory_mb: int
    container_cpus: float
    container_network: str
    mounts: Sequence[str]
    copy_files: Sequence[str]
    gates: Gates
    prompt_shortcuts: Mapping[str, Record]
    task_templates: Mapping[str, Record]
    workflows: Mapping[str, Record]
    workflow_concurrency: WorkflowConcurrency
    memory: Memory
    quality: Quality
    gh_user: str
    review: Review
    browser: Browser
    platforms: Sequence[str]
    discord_token: str = field(repr=False)
    discord_guild_id: str
    discord_api_url: str
    slack_api_url: str
    slack_bot_token: str = field(repr=False)
    slack_app_token: str = field(repr=False)
    permissions: Permissions
