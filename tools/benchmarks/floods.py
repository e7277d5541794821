"""What a well-behaved client notices of a flood, and what the flood leaves in memory."""

import multiprocessing
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from statistics import median

from tools import floods, load
from tools.benchmarks.figures import Figure
from tools.scratch_server import ScratchServer

_SECONDS = 5
_Going = Callable[[], bool]


def _slow_heads(url: str, going: _Going) -> None:
    with ExitStack() as stack:
        floods.leave_unfinished(url, stack, floods.HALF_A_HEAD + b"X-Filler: %s\r\n" % (b"x" * 8000), 6000)
        while going():
            time.sleep(0.1)


def _logins(url: str, going: _Going) -> None:
    floods.repeat(url, floods.from_everywhere(load.request("GET", "/api/v1/ping", "wrong")), going)


def _pairings(url: str, going: _Going) -> None:
    start = load.request("POST", "/v1/pairing/start", "", {"connector_type": "custom", "host_label": "Flood"})
    floods.repeat(url, floods.from_everywhere(start), going)


_FLOODS = {
    "6,000 unfinished requests": _slow_heads,
    "an oversized body": floods.pour_oversized,
    "one-byte chunks": floods.pour_crumbs,
    "failed sign-ins": _logins,
    "pairings": _pairings,
}


def measure(folder: Path) -> Iterator[Figure]:
    with ScratchServer(folder, "--trusted-proxy", "127.0.0.1") as server:
        calm = median(_latencies(server, 1))
        for name, flood in _FLOODS.items():
            before = server.resident_kb()
            sender = multiprocessing.get_context("fork").Process(target=flood, args=[server.url, _for(_SECONDS + 2)])
            sender.start()
            latencies, grown = _latencies(server, _SECONDS), (server.resident_kb() - before) / 1024
            sender.join()
            if sender.exitcode:
                raise RuntimeError(f"The flood of {name} failed")
            usual, worst = median(latencies), max(latencies)
            detail = f"{usual * 1000:.1f} ms, at worst {worst * 1000:.0f}; {calm * 1000:.1f} ms when calm"
            yield Figure(f"A request during {name}", usual / calm, "x", detail, at_most=10)
            yield Figure(f"Memory taken by {name}", grown, " MB", f"After {_SECONDS} s", at_most=150)


def _for(seconds: float) -> _Going:
    until = time.monotonic() + seconds
    return lambda: time.monotonic() < until


def _latencies(server: ScratchServer, seconds: float) -> list[float]:
    latencies, going = [], _for(seconds)
    while going():
        started = time.perf_counter()
        load.call(server.url, "GET", "/api/v1/ping", server.key)
        latencies.append(time.perf_counter() - started)
        time.sleep(0.01)
    return latencies
