"""How many events a second are stored."""

import itertools
import socket
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from domain.times import system_clock, to_rfc3339
from tools.benchmarks import load
from tools.benchmarks.figures import Figure
from tools.scratch_server import ScratchServer

_TURN = ("UserPromptSubmit", "PreToolUse", "PostToolUse", "PreToolUse", "PermissionRequest", "PostToolUse", "Stop")
_SESSIONS = 50
_ROUNDS = 3
_SECONDS = 3


def measure(folder: Path) -> Iterator[Figure]:
    with ScratchServer(folder) as server, _stock_server(server.env) as stock_url:
        bodies = _events()
        events = (load.request("POST", "/api/v1/events", server.key, body) for body in bodies)
        hundreds = ({"events": list(itertools.islice(bodies, 100))} for _ in itertools.count())
        batches = (load.request("POST", "/api/v1/events/batch", server.key, body) for body in hundreds)
        for url in (server.url, stock_url):
            load.rate(url, events, seconds=1)
        rounds = [[load.rate(url, events, _SECONDS) for url in (server.url, stock_url)] for _ in range(_ROUNDS)]
        batched = 100 * load.rate(server.url, batches, _SECONDS, connections=4)
    ours, stock = map(median, zip(*rounds, strict=True))
    detail = f"{ours:.0f} stored a second; {stock:.0f} a second through an empty handler"
    yield Figure("Ingest against stock Connexion", ours / stock, "x", detail, at_least=1.5)
    yield Figure("In batches of 100", batched / stock, "x", f"{batched:.0f} stored a second", at_least=20)


def _events() -> Iterator[object]:
    for number in itertools.count():
        step, session = divmod(number, _SESSIONS)
        name = _TURN[step % len(_TURN)]
        yield {
            "device": {"device_id": f"machine-{session % 5}", "device_name": "bench", "platform": "linux"},
            "event": {"session_id": f"s{session}", "hook_event_name": name, "cwd": "/srv/shop", "prompt": "Fix it"},
            "timestamp": to_rfc3339(system_clock()),
        }


@contextmanager
def _stock_server(env: dict[str, str]) -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        command = [sys.executable, "-P", "-m", "tools.benchmarks.stock", str(listener.fileno())]
        with subprocess.Popen(command, pass_fds=[listener.fileno()], env=env) as process:
            try:
                yield f"http://127.0.0.1:{listener.getsockname()[1]}"
            finally:
                process.kill()
