"""Whether any list costs more when there is more history."""

import itertools
import time
from collections.abc import Iterator
from pathlib import Path

from tools import load
from tools.benchmarks.figures import Figure
from tools.benchmarks.timeline import medians
from tools.scratch_server import ScratchServer

_SESSIONS = (600, 6000)
_SETTLE_SECONDS = 30  # Loom's indexes follow the log in the background, and have a backlog to work off.
_LISTS = [
    *(f"/api/v1/{name}" for name in ("devices", "sessions", "sessions/s0/events", "notifications")),
    *(
        f"/v1/me/{name}"
        for name in ("sessions", "sessions?order=activity", "sessions/s0/messages", "snapshot", "installations")
    ),
    *(
        f"/api/mobile/v1/{name}"
        for name in ("dashboard", "sessions?limit=50", "tasks", "presence", "stream", "topology")
    ),
    *(f"/api/mobile/v1/{name}" for name in ("memory/stats", "memory/items", "graph/stats", "graph/entities")),
    *("/api/v1/status/snapshot", "/api/gate/approvals", "/api/channels"),
]


def measure(folder: Path) -> Iterator[Figure]:
    with (
        ScratchServer(folder / "a", "--no-rate-limits") as small,
        ScratchServer(folder / "b", "--no-rate-limits") as large,
    ):
        for server, sessions in zip((small, large), _SESSIONS, strict=True):
            events = _history(sessions)
            while batch := list(itertools.islice(events, 100)):
                load.call(server.url, "POST", "/api/v1/events/batch", server.key, {"events": batch})
        time.sleep(_SETTLE_SECONDS)
        for path in _LISTS:
            short, long = medians([(small, path), (large, path)], rounds=30)
            detail = f"{long * 1000:.1f} ms; {short * 1000:.1f} ms"
            yield Figure(f"{path} with 10x the history", long / short, "x", detail, at_most=1.5)


def _history(sessions: int) -> Iterator[object]:
    """All but the last twenty sessions have ended."""
    for number in range(sessions):
        device = {"device_id": f"machine-{number % 5}", "device_name": f"m{number % 5}", "platform": "linux"}
        for name in ("UserPromptSubmit", "Stop", "SessionEnd")[: 3 if number < sessions - 20 else 1]:
            event = {"session_id": f"s{number}", "hook_event_name": name, "cwd": "/srv/shop", "prompt": "Fix it"}
            yield {"device": device, "event": event, "timestamp": "2026-03-02T09:00:00Z"}
