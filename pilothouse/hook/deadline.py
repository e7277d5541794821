"""How long an agent waits for a person's answer."""

import os

from pilothouse import profile
from pilothouse.hook import log

VARIABLE = "PILOTHOUSE_APPROVAL_SECONDS"
MAX_SECONDS = 3600


def seconds(agent: str) -> int | None:
    """None leaves it to the server, and 0 means not to ask at all."""
    text = (os.environ.get(VARIABLE) or profile.approval_seconds(agent)).strip()
    if text.isdecimal():
        return min(int(text), MAX_SECONDS)
    if text:
        log.write(f"{VARIABLE} must be a whole number, not {text!r}. The server's own deadline was used.")
    return None
