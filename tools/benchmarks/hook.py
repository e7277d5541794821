"""How long an agent waits for the hook."""

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from tools.benchmarks.figures import Figure
from tools.scratch_server import BIN, ScratchServer

_RUNS = 60
_EVENT = {"session_id": "s1", "hook_event_name": "PreToolUse", "tool_name": "Bash", "tool_input": {"command": "ls"}}


def measure(folder: Path) -> Iterator[Figure]:
    with ScratchServer(folder) as server:
        yield _against_bare_python("Hook against `python -c pass`", server.env)
    yield _against_bare_python("The same, with the server down", server.env)


def _against_bare_python(subject: str, env: dict[str, str]) -> Figure:
    commands = [[str(BIN / "pilothouse-hook")], [sys.executable, "-c", "pass"]]
    runs = [[_milliseconds(command, env) for command in commands] for _ in range(_RUNS)]
    hook, bare = map(median, zip(*runs, strict=True))
    return Figure(subject, hook / bare, "x", f"{hook:.1f} ms against {bare:.1f} ms", at_most=3)


def _milliseconds(command: list[str], env: dict[str, str]) -> float:
    time.sleep(0.02)  # Lets the last hook's sender finish, so that it is not charged to this run.
    started = time.perf_counter()
    subprocess.run(command, input=json.dumps(_EVENT).encode(), env=env, capture_output=True, check=True)
    return (time.perf_counter() - started) * 1000
