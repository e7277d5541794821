"""Sends one notification to one device, by APNs, FCM, Web Push or ntfy. Queueing and retrying are the caller's."""

import time
from collections.abc import Callable
from importlib import import_module
from typing import Protocol

from adapters.push.records import Address, Channel, Message, Outcome, PushSettings, Undelivered, Verdict

__all__ = ["Address", "Channel", "Message", "Outcome", "PushSettings", "Senders", "Undelivered", "Verdict"]


class _Sender(Protocol):
    def send(self, address: Address, message: Message) -> Outcome: ...


class Senders:
    """Keep one for the life of the server: it holds the providers' tokens. `now` gives seconds since the epoch."""

    def __init__(self, settings: PushSettings, now: Callable[[], float] = time.time) -> None:
        self._settings = settings
        self._now = now
        self._senders: dict[Channel, _Sender] = {}

    def send(self, address: Address, message: Message) -> Outcome:
        """Make one attempt. A failure is an outcome, not an exception."""
        if address.channel not in self._senders:
            # Imported here, so that a server which pushes nothing does not pay for the libraries.
            module = import_module(f"adapters.push.{address.channel}")
            self._senders[address.channel] = module.Sender(self._settings, self._now)
        try:
            return self._senders[address.channel].send(address, message)
        except Undelivered as failure:
            return failure.outcome

    def vapid_public_key(self) -> str:
        """A browser's `applicationServerKey`, in base64url. Raises `Undelivered` if the key's file is unusable."""
        return str(import_module("adapters.push.webpush").public_key(self._settings))
