"""A client of /api/ws/terminal."""

import base64
import re
from pathlib import Path

from tests.support.streams import Socket

SHELL = ["bash", "--norc", "--noprofile"]


class TerminalSocket(Socket):
    def __init__(self, api, **options):
        super().__init__(api, "/api/ws/terminal", **options)
        self.screen = bytearray()

    def reply(self):
        """The next control frame. Output on the way goes to `screen`."""
        while isinstance(frame := self.next(), bytes):
            self.screen += frame
        return frame

    def ask(self, kind, **fields):
        self.send({"type": kind, **fields})
        return self.reply()

    def create(self, channel, **fields):
        reply = self.ask("create", channel_id=channel, **fields)
        assert reply["type"] == "created", reply
        return reply["session_id"]

    def type(self, keys):
        self.send({"type": "input", "data": base64.b64encode(keys.encode()).decode()})

    def see(self, pattern):
        """Waits for it, and clears the screen."""
        while not (found := re.search(pattern.encode(), bytes(self.screen))):
            frame = self.next()
            assert isinstance(frame, bytes), (frame, self.screen[-2000:])
            self.screen += frame
        self.screen.clear()
        return found[found.lastindex or 0].decode()


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False
