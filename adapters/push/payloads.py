"""Fits a message into the bytes that a provider takes."""

import json
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import replace

from adapters.push.records import Message, Undelivered

MAX_PAYLOAD = 4096
MAX_TITLE = 200  # Characters. No phone shows more, and it leaves room for the body.


def fitted(message: Message, shape: Callable[[Message], object], limit: int = MAX_PAYLOAD) -> bytes:
    """The JSON of `shape(message)`, with as much of the body as fits once it is escaped and encoded."""
    title = message.title if len(message.title) <= MAX_TITLE else message.title[: MAX_TITLE - 3] + "..."

    def encoded(body: str) -> bytes:
        shaped = shape(replace(message, title=title, body=body))
        return json.dumps(shaped, ensure_ascii=False, separators=(",", ":")).encode("utf-8", "replace")

    def cut(length: int) -> bytes:
        return encoded(message.body[:length] + "...")

    if len(message.body) <= limit and len(whole := encoded(message.body)) <= limit:
        return whole
    fitting = bisect_right(range(min(len(message.body), limit)), limit, key=lambda length: len(cut(length)))
    if not fitting:
        raise Undelivered("rejected", f"The push is over {limit} bytes even with no body. Shorten its link or data.")
    return cut(fitting - 1)


def app_data(message: Message) -> dict[str, str]:
    """What a native app is given beside the text."""
    own = {"kind": message.kind, "session_id": message.session_id, "approval_id": message.approval_id}
    return {name: value for name, value in {**own, "link": message.link, **message.data}.items() if value is not None}
