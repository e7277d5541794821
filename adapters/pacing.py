"""Long loops share one worker with every other request."""

import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")

_TURN_SECONDS = 0.0005
_REST_SECONDS = 0.001


def paced(items: Iterable[T]) -> Iterator[T]:
    """The same items, with a rest whenever making and using them has taken a turn."""
    began = time.monotonic()
    for item in items:
        yield item
        if time.monotonic() - began > _TURN_SECONDS:
            time.sleep(_REST_SECONDS)
            began = time.monotonic()
