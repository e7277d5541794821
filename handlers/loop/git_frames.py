"""Changes to a checkout, as frames of /api/ws."""

from collections.abc import Iterator

from domain.model import Change
from generated.python import loop as wire
from handlers.loop.frames import Broadcast


def of_repository(change: Change) -> Iterator[Broadcast]:
    state = change.data
    news = wire.CheckoutNews(
        channel_id=state["id"],
        branch=state["branch"],
        commit=state["commit"],
        diff_additions=state["additions"],
        diff_deletions=state["deletions"],
    )
    yield Broadcast("channel.updated", state["id"], news, everywhere=True)
