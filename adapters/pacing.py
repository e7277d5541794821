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
