"""The user's config, a project's on top of it, and a worktree's on top of that."""

import json
import logging
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from functools import lru_cache
from pathlib import Path
from typing import Any

from adapters import text_files
from domain.config import documents, values
from domain.config.documents import Document
from domain.config.editing import ConfigFile
from domain.config.values import FILE_NAME, Record, Scope
from domain.config.values import Config as Config
from domain.errors import Conflict, Invalid
from domain.host import Host
from storage.channels import Channel

_CREDENTIALS = ("claude_code_oauth_token", "anthropic_api_key")  # The first wins.

log = logging.getLogger(__name__)


@dataclass(frozen=True, eq=False)
class _Layer:
    """One version of one file. It equals only itself, which makes it a cheap key for a cache."""

    folder: Path
    scope: Scope
    document: Document
    fault: str | None = None


class Configs:
    def __init__(self, host: Host) -> None:
        self._host = host
        self._read = lru_cache(1024)(_read)
        self._combine = lru_cache(1024)(_combine)
        self._last_good: _Layer | None = None

    def of(self, channel: Channel | None) -> Config:
        """Raises Conflict, naming the file and the fault, while a project's file is broken or on another machine."""
        return self._of(self._host.require(channel).project, channel.directory) if channel else self._of()

    def of_directory(self, path: str | Path) -> Config:
        return self._of(str(path))

    def file(self, channel: Channel | None) -> ConfigFile:
        return ConfigFile(self._host, channel and self._host.require(channel))

    def _of(self, *directories: str) -> Config:
        folders = dict.fromkeys(
            Path(directory, ".loop") for directory in directories if not values.is_untrusted(directory)
        )
        projects = [_sound(self._layer(folder, "project")) for folder in folders if folder != self._host.loop_dir]
        return self._combine(self._host.home, directories[0] if directories else None, self._own(), *projects)

    def _own(self) -> _Layer:
        layer = self._layer(self._host.loop_dir, "global")
        # With no good version to go by, the defaults would drop the user's gate rules and container unnoticed.
        if layer.fault is None or self._last_good is None:
            self._last_good = _sound(layer)
        return self._last_good

    def _layer(self, folder: Path, scope: Scope) -> _Layer:
        try:
            found = os.stat(folder / FILE_NAME)
        except OSError:
            return self._read(folder, scope, None)
        return self._read(folder, scope, (found.st_ino, found.st_size, found.st_mtime_ns, found.st_ctime_ns))


def _read(folder: Path, scope: Scope, _version: object) -> _Layer:
    path = folder / FILE_NAME
    try:
        return _Layer(folder, scope, documents.understand(text_files.read_text(path, values.MOST_BYTES)))
    except (FileNotFoundError, NotADirectoryError):
        return _Layer(folder, scope, {})
    except (OSError, Invalid) as error:
        fault = f"Cannot use {path}: {error.strerror if isinstance(error, OSError) else error}"
        log.warning("%r", fault)
        return _Layer(folder, scope, {}, fault)


def _sound(layer: _Layer) -> _Layer:
    if layer.fault:
        raise Conflict(layer.fault)
    return layer


def _combine(home: Path, project: str | None, own: _Layer, *projects: _Layer) -> Config:
    layers = (own, *projects)
    merged = documents.merge(own.document, [layer.document for layer in projects])
    memory, quality = merged["memory"], merged["quality"]
    reviews = [Record(layer.document.get("review", {}), layer.folder, layer.scope) for layer in reversed(layers)]
    merged |= {
        "claude_bin_path": _from_home(merged["claude_bin_path"], home) or "claude",
        "agent_credentials": _credentials(layers),
        "envs": _variables(merged["envs"]),
        "extra_dirs": _directories(merged["extra_dirs"], home, project),
        "mcp_servers": {
            name: server | ({"env": _variables(server["env"])} if "env" in server else {})
            for name, server in merged["mcp"]["servers"].items()
        },
        "gates": values.Gates(own.document.get("gates", {}), [layer.document.get("gates", {}) for layer in projects]),
        **{key: _records(key, layers) for key in ("prompt_shortcuts", "task_templates", "workflows")},
        "workflow_concurrency": values.WorkflowConcurrency(**merged["workflow_concurrency"]),
        "memory": values.Memory(**memory | {"embeddings": values.Embeddings(**memory["embeddings"])}),
        "quality": values.Quality(
            quality["max_files"],
            quality["exclude_paths"],
            values.Complexity(**quality["complexity"]),
            values.Clones(**quality["clones"]),
            {name: values.QualityRule(**rule) for name, rule in quality["rules"].items()},
        ),
        "gh_user": merged["github"]["gh_user"],
        "review": values.Review(
            merged["review"]["enabled"],
            next((each for each in reviews if each.fields.get("prompt") or each.fields.get("prompt_path")), None),
        ),
        "browser": values.Browser(merged["browser"]["enabled"], merged["browser"]["bin_path"]),
        "permissions": values.Permissions(
            **{role: values.People(**who) for role, who in merged["permissions"].items()}
        ),
    }
    return Config(**{field.name: merged[field.name] for field in fields(Config)})


def _records(key: str, layers: Sequence[_Layer]) -> dict[str, Record]:
    return {
        record["name"]: Record(record, layer.folder, layer.scope)
        for layer in layers
        for record in layer.document.get(key, [])
    }


def _credentials(layers: Sequence[_Layer]) -> dict[str, str]:
    for layer in reversed(layers):
        for key in _CREDENTIALS:
            if secret := layer.document.get(key):
                return {key.upper(): secret}
    return {}


def _variables(written: Mapping[str, Any]) -> dict[str, str]:
    return {name: value if isinstance(value, str) else json.dumps(value) for name, value in written.items()}


def _directories(paths: Sequence[str], home: Path, project: str | None) -> list[str]:
    whole = (os.path.join(project or home, _from_home(path, home)) for path in paths if path)
    return list(dict.fromkeys(map(os.path.normpath, whole)))


def _from_home(path: str, home: Path) -> str:
    return f"{home}{path[1:]}" if path == "~" or path.startswith("~/") else path
