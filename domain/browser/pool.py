"""The browsers that run on this server: one for a channel, started on first use and stopped when idle."""

import shutil
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from urllib.parse import quote, unquote

from adapters.browser.devtools import BrowserError, DevTools, find_program
from adapters.browser.window import Window
from domain.channels import Channels
from domain.config.layers import Configs
from domain.errors import Failed, NotSetUp
from domain.host import Host
from domain.times import SECOND
from storage.channels import Channel

MAX_BROWSERS = 4
IDLE_SECONDS = 300
_PREFIX = "channel-"


@dataclass
class _Slot:
    used_at: int
    users: int = 0
    window: Window | None = None
    lock: threading.Lock = field(default_factory=threading.Lock)
    """Held while its browser starts or stops, as only one process can have a profile."""


class Browsers:
    def __init__(self, host: Host, channels: Channels, configs: Configs, clock: Callable[[], int]) -> None:
        self._host, self._channels, self._configs, self._clock = host, channels, configs, clock
        self._profiles = host.data_dir / "browsers"
        self._slots: dict[str, _Slot] = {}
        self._room = threading.Lock()

    def program(self, channel: Channel | None = None) -> str:
        settings = self._configs.of(channel).browser
        if not settings.enabled:
            raise NotSetUp("The browser is turned off; set browser.enabled in the config")
        if found := find_program(settings.bin_path, self._host.environment):
            return found
        if settings.bin_path:
            raise NotSetUp(f"browser.bin_path names no program: {settings.bin_path}")
        raise NotSetUp("There is no Chromium or Chrome on PATH; install one, or set browser.bin_path in the config")

    @contextmanager
    def use(self, channel_id: str) -> Iterator[Window]:
        """The browser is not idle meanwhile. Whatever goes wrong in it is raised as Failed."""
        program = self.program(self._channels.here(channel_id))
        slot = self._slots.setdefault(channel_id, _Slot(self._clock()))
        slot.users += 1
        try:
            with slot.lock:
                if not (slot.window and slot.window.running):
                    with self._room:
                        self._make_room()
                        profile = self._profiles / (_PREFIX + quote(channel_id, safe=""))
                        slot.window = Window(DevTools(program, profile, self._host.environment))
                window = slot.window
            yield window
        except BrowserError as error:
            raise Failed(str(error)) from None
        finally:
            slot.users -= 1
            slot.used_at = self._clock()

    def close(self, channel_id: str) -> None:
        if slot := self._slots.get(channel_id):
            with slot.lock:
                _shut(slot)

    def sweep(self) -> None:
        """Stops idle browsers. A deleted channel's goes with its profile, and so with its cookies."""
        for slot in self._running():
            if self._clock() - slot.used_at >= IDLE_SECONDS * SECOND:
                _shut_if_unused(slot)
        profiles = {unquote(path.name.removeprefix(_PREFIX)): path for path in self._profiles.glob(f"{_PREFIX}*")}
        for channel_id in profiles.keys() - self._channels.by_id(profiles).keys():
            self.close(channel_id)
            self._slots.pop(channel_id, None)
            shutil.rmtree(profiles[channel_id], ignore_errors=True)

    def stop(self) -> None:
        for channel_id in list(self._slots):
            self.close(channel_id)

    def _running(self) -> list[_Slot]:
        return [slot for slot in list(self._slots.values()) if slot.window and slot.window.running]

    def _make_room(self) -> None:
        running = sorted(self._running(), key=lambda slot: slot.used_at)
        if len(running) >= MAX_BROWSERS and not any(map(_shut_if_unused, running)):
            raise BrowserError(f"{MAX_BROWSERS} browsers are in use, which is the limit; stop one first")


def _shut_if_unused(slot: _Slot) -> bool:
    # Never waits for the lock: its holder may be waiting for room.
    if slot.users or not slot.lock.acquire(blocking=False):
        return False
    try:
        _shut(slot)
    finally:
        slot.lock.release()
    return True


def _shut(slot: _Slot) -> None:
    if slot.window:
        slot.window.link.close()
        slot.window = None
