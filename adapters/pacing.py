"""Long loops share one worker with every other request."""

import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")

TURN_SECONDS = 0.0005
REST_SECONDS = 0.001


def paced(items: Iterable[T]) -> Iterator[T]:
    """The same items, with a rest whenever making and using them has taken a turn."""
    began = time.monotonic()
    for item in items:
        yield item
        if time.monotonic() - began > TURN_SECONDS:
            time.sleep(REST_SECONDS)
            began = time.monotonic()


def give_way(worked: float) -> None:
    """After so many seconds of work that can wait: rest while the process is busy, up to nineteen times as long."""
    rest = max(worked, REST_SECONDS)
    for _ in range(19):
        before = time.process_time()
        time.sleep(rest)
        if time.process_time() - before < rest / 2:
            return
