"""ntfy. The address is a topic's URL, which may hold `user:password@`, `:token@` or `?auth=`."""

import re
from base64 import b64encode
from collections.abc import Callable
from dataclasses import replace

from adapters.push.answers import classify
from adapters.push.connections import Url
from adapters.push.http1 import post
from adapters.push.payloads import fitted
from adapters.push.records import Address, Message, Outcome, PushSettings, Undelivered

_ADVICE = "Check the topic's URL. A protected topic needs its login there, as https://user:password@host/topic."


class Sender:
    def __init__(self, settings: PushSettings, now: Callable[[], float]) -> None:
        self._settings = settings
        self._now = now

    def send(self, address: Address, message: Message) -> Outcome:
        url = Url.parse(address.token)
        root, _, topic = url.path.rstrip("/").rpartition("/")
        if not re.fullmatch(r"[\w-]{1,64}", topic):
            raise Undelivered("rejected", "An ntfy address ends in its topic: up to 64 letters, digits, - and _.")
        headers = {"Content-Type": "application/json"}
        if url.login:
            headers["Authorization"] = f"Basic {b64encode(url.login.encode()).decode()}"
        body = fitted(message, lambda cut: _shape(topic, cut))
        # JSON goes to the server's root. Sent to the topic, it would be shown as the message's text.
        public_only = not self._settings.allow_private
        answer = post(replace(url, path=f"{root}/"), headers, body, self._settings, public_only=public_only)
        return classify(url.host, answer, self._now(), advice=_ADVICE)


def _shape(topic: str, message: Message) -> object:
    return {
        "topic": topic,
        "title": message.title,
        "message": message.body or message.title,  # ntfy shows "triggered" for an empty one.
        "priority": 4 if message.approval_id else 3,
        **({"click": message.link} if message.link else {}),
    }
