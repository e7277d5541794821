"""What /api/ws makes of one change in the log."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from domain.model import Change


@dataclass(frozen=True)
class Broadcast:
    type: str
    channel_id: str
    data: Mapping[str, Any] | None
    everywhere: bool = False
    """It is sent whatever channels a socket has chosen."""


Broadcaster = Callable[[Change], Iterator[Broadcast]]
