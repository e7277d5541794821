"""The addresses at which devices take push notifications, whichever surface they were registered through."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from sqlalchemy import JSON, Boolean, Column, Table, select

from storage.database import Transaction
from storage.prepared import Prepared
from storage.rows import Rows
from storage.schema import Millis, Text, metadata

PushChannel = Literal["apns", "fcm", "webpush", "ntfy"]
PushKind = Literal["attention", "finished", "idle", "started"]

_USUAL_KINDS: Sequence[PushKind] = ("attention", "finished")


@dataclass(frozen=True)
class PushToken:
    id: str
    """The token's hash: a token can be too long to index."""
    token: str
    """A device token, a Web Push endpoint or an ntfy topic's URL."""
    platform: str
    """In the client's own word."""
    sandbox: bool
    credential_id: str
    registered_at: int
    device_id: str | None = None
    channel: PushChannel = "apns"
    label: str = "Phone"
    chosen_kinds: Sequence[PushKind] | None = None
    p256dh: str | None = None
    auth: str | None = None
    last_error: str | None = None

    @property
    def kinds(self) -> Sequence[PushKind]:
        return _USUAL_KINDS if self.chosen_kinds is None else self.chosen_kinds


table = Table(
    "push_tokens",
    metadata,
    Column("id", Text, primary_key=True),
    Column("token", Text, nullable=False),
    Column("platform", Text, nullable=False),
    Column("sandbox", Boolean, nullable=False),
    Column("credential_id", Text, nullable=False),
    Column("registered_at", Millis, nullable=False),
    Column("device_id", Text),
    Column("channel", Text, nullable=False, server_default="apns"),
    Column("label", Text, nullable=False, server_default="Phone"),
    Column("chosen_kinds", JSON),
    Column("p256dh", Text),
    Column("auth", Text),
    Column("last_error", Text),
)

_every = Prepared(select(table))


class _PushTokens(Rows[PushToken]):
    def every(self, tx: Transaction) -> list[PushToken]:
        # SQLite takes longer to set up a sort than to store an event.
        return sorted(self._all(tx, _every), key=lambda each: (each.registered_at, each.id))

    def delete_registered_by(self, tx: Transaction, credential_id: str) -> None:
        tx.run(table.delete().where(table.c.credential_id == credential_id))


PUSH_TOKENS = _PushTokens(table, PushToken)
