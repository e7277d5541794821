"""The server's side of the measuring process."""

import hashlib
import json
import os
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from adapters import processes
from domain.config.values import Quality
from domain.errors import Failed, NotSetUp
from domain.host import Host

_COMMAND = (sys.executable, "-P", "-m", "domain.quality.process")
_PACKAGES = (
    "igraph",
    "pathspec",
    "tree_sitter",
    "tree_sitter_go",
    "tree_sitter_javascript",
    "tree_sitter_python",
    "tree_sitter_typescript",
)
_LONGEST_LINE = 256 * 1024 * 1024
_CACHE_SECONDS = 30 * 86_400


def require_extra() -> None:
    if not all(map(find_spec, _PACKAGES)):
        raise NotSetUp(
            "Scanning code needs the quality extra: run `tools/run install quality`, or install pilothouse[quality]"
        )


def thresholds_of(settings: Quality) -> dict[str, Any]:
    return {"complexity": vars(settings.complexity), "clones": vars(settings.clones)}


def start(host: Host, directory: str, settings: Quality) -> processes.Child:
    _caches(host).mkdir(mode=0o700, exist_ok=True)
    job = thresholds_of(settings) | {
        "root": directory,
        "cache": str(_caches(host) / hashlib.sha256(os.fsencode(directory)).hexdigest()[:32]),
        "exclude": list(settings.exclude_paths),
        "max_files": settings.max_files,
    }
    child = processes.Child([*_COMMAND, "scan"], host.data_dir, host.environment)
    child.write(json.dumps(job).encode())
    child.close_input()
    return child


def hear(output: Iterator[bytes]) -> Iterator[tuple[str, str]]:
    """Each word that the process says, with its JSON."""
    for line in processes.lines(output, _LONGEST_LINE):
        word, _, value = line.decode(errors="replace").partition(" ")
        yield word, value


def reassess(host: Host, functions: str, thresholds: Mapping[str, Any]) -> dict[str, Any]:
    """The `complexity` and `clones` parts of a report."""
    require_extra()
    job = json.dumps({"functions": functions, **thresholds}).encode()
    done = processes.run([*_COMMAND, "reassess"], host.data_dir, host.environment, feed=job)
    if done.status:
        raise Failed(failure(done.status, done.errors))
    return {word: json.loads(value) for word, value in hear(iter([done.output]))}


def failure(status: int, errors: str) -> str:
    return "The scanner failed: " + (errors.rpartition("\n")[2] or f"it ended with status {status}")


def drop_old_caches(host: Host) -> None:
    for file in _caches(host).glob("*"):
        with suppress(OSError):
            if file.stat().st_mtime < time.time() - _CACHE_SECONDS:
                file.unlink()


def _caches(host: Host) -> Path:
    return host.data_dir / "quality"
