"""The retry table: what a provider's answer means."""

import json
import re
from dataclasses import dataclass
from email.utils import mktime_tz, parsedate_tz
from typing import Any

from adapters.push.records import Outcome

MAX_ANSWER = 16 * 1024
MAX_DELAY = 3600
RATE_LIMIT_DELAY = 30


@dataclass(frozen=True)
class Answer:
    status: int
    retry_after: str | None
    body: bytes

    def find(self, *path: str) -> Any:
        """What the JSON body holds at that path, or None."""
        try:
            value = json.loads(self.body)
            for key in path:
                value = value[key]
        except (ValueError, LookupError, TypeError, RecursionError):
            return None
        return value

    def delay(self, now: float) -> float | None:
        text = (self.retry_after or "").strip()
        try:
            date = parsedate_tz(text)
            seconds = mktime_tz(date) - now if date else int(text)
        except (ValueError, OverflowError):
            return None
        return min(max(seconds, 0), MAX_DELAY)


def code(value: object) -> str:
    """A provider's error code. Free text is left out, as it may repeat a token."""
    return value if isinstance(value, str) and re.fullmatch(r"[A-Za-z_]{1,40}", value) else ""


def classify(provider: str, answer: Answer, now: float, *, advice: str, reason: str = "") -> Outcome:
    """`advice` says what to do if the provider refused."""
    status = answer.status
    said = f"{provider} answered {status} {reason}".strip()
    if 200 <= status < 300:
        return Outcome("delivered", status=status)
    if status in (404, 410):
        return Outcome("dead", f"{said}: it does not know this address. Register the device again.", status=status)
    delay = answer.delay(now)
    if status == 429:
        delay = RATE_LIMIT_DELAY if delay is None else delay
        return Outcome("retry", f"{said}: too many pushes. Try again later.", delay, status)
    if status >= 500:
        return Outcome("retry", f"{said}: the fault is at its end. Try again later.", delay, status)
    if 300 <= status < 400:
        advice = "A redirect is not followed: use the address that it leads to."
    return Outcome("rejected", f"{said}. {advice}", status=status)
