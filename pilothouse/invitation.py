"""Showing an invitation in a terminal."""

import io
from urllib.parse import urlsplit

import segno

from pilothouse.connection import names_this_machine

_LOOPBACK_ONLY = """This link works only on this machine. For a phone, serve with `--listen 0.0.0.0:8222` on a
network that you trust, or put Tailscale or an HTTPS proxy in front and name it with `--public-url`.
See docs/remote-access.md."""


def invitation_text(link: str, code: str) -> str:
    picture = io.StringIO()
    segno.make(link, error="l").terminal(picture, compact=True, border=2)
    # The code is drawn in light blocks, so it needs a dark ground whatever the terminal's own colours are.
    rows = "\n".join(f"  \x1b[97;40m{row}\x1b[0m" for row in picture.getvalue().splitlines())
    lines = ["Open the console. This works once, within ten minutes:", "", rows, "", f"  {link}", f"  Code: {code}"]
    return "\n".join([*lines, "", _LOOPBACK_ONLY] if names_this_machine(urlsplit(link).hostname or "") else lines)
