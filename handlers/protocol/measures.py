"""What the server counts of its own requests."""

import os

from prometheus_client import CollectorRegistry, Counter, Histogram, multiprocess

_own = CollectorRegistry()
_requests = Counter("pilothouse_requests", "Requests answered.", ["surface", "operation", "status"], registry=_own)
_seconds = Histogram("pilothouse_request_seconds", "Time until a reply began.", ["surface"], registry=_own)


def count_request(surface: str, operation_id: str, status: int, seconds: float) -> None:
    _requests.labels(surface, operation_id, status).inc()
    _seconds.labels(surface).observe(seconds)


def request_measures() -> CollectorRegistry:
    """Of all this server's workers."""
    if "PROMETHEUS_MULTIPROC_DIR" not in os.environ:
        return _own
    everyones = CollectorRegistry()
    multiprocess.MultiProcessCollector(everyones)  # type: ignore[no-untyped-call]
    return everyones
