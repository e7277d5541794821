"""Whether a workflow's cost grows faster than its size."""

import time
from collections.abc import Iterator
from pathlib import Path

from tools import load
from tools.benchmarks.figures import Figure
from tools.scratch_server import ScratchServer


def measure(folder: Path) -> Iterator[Figure]:
    with ScratchServer(folder) as server:
        _, small, large = (_time(server, size) for size in (10, 100, 1000))
    yield Figure(
        "A workflow of 1,000 nodes against 100", large / small, "x", f"{large:.1f} s; {small:.1f} s", at_most=12
    )


def _time(server: ScratchServer, size: int) -> float:
    """Four chains of scripts, each of which reads the one before."""
    nodes: list[dict[str, object]] = [{"id": f"n{n}", "type": "bash", "script": "echo start"} for n in range(4)]
    for n in range(4, size):
        script = f"echo {{{{.NodeOutputs.n{n - 4}}}}}"
        nodes.append({"id": f"n{n}", "type": "bash", "script": script, "depends_on": [f"n{n - 4}"]})
    load.call(
        server.url,
        "POST",
        "/api/workflows",
        server.key,
        {"action": "add", "workflow": {"name": str(size), "nodes": nodes}},
    )
    started = time.perf_counter()
    load.call(server.url, "POST", "/api/workflows/runs", server.key, {"workflow_name": str(size)})
    while (status := load.call(server.url, "GET", "/api/workflows/runs?limit=1", server.key)[0]["status"]) == "running":
        time.sleep(0.05)
    if status != "completed":
        raise RuntimeError(f"The workflow {status}")
    return time.perf_counter() - started
