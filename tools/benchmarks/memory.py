"""What searching 10,000 chunks adds to embedding the query, and what indexing them costs other requests."""

import json
import random
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median, quantiles

from adapters.embeddings.minilm import MiniLM
from tools import load
from tools.benchmarks.checkouts import time_health
from tools.benchmarks.figures import Figure
from tools.embedding_model import model_folder
from tools.scratch_server import ScratchServer

_FILES, _LINES = 200, 50
_WORDS = ("cache", "queue", "deploy", "schema", "branch", "ticket", "worker", "backup", "token", "review")
_QUERY = "how does the scheduler decide which task should run next"


def measure(folder: Path) -> Iterator[Figure]:
    server, project = ScratchServer(folder), {"dir_path": str(_project(folder))}
    with server, load.connect(server.url) as connection, ThreadPoolExecutor() as pool:
        connection.settimeout(900)

        def post(action: str, **fields: str) -> object:
            connection.sendall(load.request("POST", f"/api/memory/{action}", server.key, project | fields))
            return load.receive(connection)

        until = time.monotonic() + 3
        idle = time_health(server, lambda: time.monotonic() < until)
        started, indexing = time.monotonic(), pool.submit(post, "index")
        busy = time_health(server, lambda: not indexing.done())
        if indexing.result() != {"count": _FILES}:
            raise RuntimeError(f"Indexing answered {indexing.result()}")
        detail = (
            f"{median(busy):.2f} ms against {median(idle):.2f} ms, over {time.monotonic() - started:.0f} s; "
            f"99th percentiles {quantiles(busy, n=100)[98]:.1f} and {quantiles(idle, n=100)[98]:.1f} ms"
        )
        yield Figure("/api/health during indexing", median(busy) / median(idle), "x", detail, at_most=2)

        model = MiniLM(str(model_folder()), server.env)
        pairs = [(_time(lambda: post("search", query=_QUERY)), _time(lambda: model.query(_QUERY))) for _ in range(200)]
        model.rest(0)
    search, embedding = map(median, zip(*pairs, strict=True))
    detail = f"{search:.1f} ms over HTTP against {embedding:.1f} ms in the model's process"
    yield Figure("Searching 10,000 chunks against embedding the query", search / embedding, "x", detail, at_most=3)


def _project(folder: Path) -> Path:
    """No two lines fit in one chunk."""
    project, chance = folder / "project", random.Random(1)
    (project / "memory").mkdir(parents=True)
    (project / ".loop").mkdir()
    settings = {"max_chunk_chars": 45, "embeddings": {"model": str(model_folder())}}
    (project / ".loop" / "config.json").write_text(json.dumps({"memory": settings}))
    for number in range(_FILES):
        lines = (" ".join(chance.choices(_WORDS, k=5)) for _ in range(_LINES))
        (project / "memory" / f"{number}.md").write_text("\n".join(lines))
    return project


def _time(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return (time.perf_counter() - started) * 1000
