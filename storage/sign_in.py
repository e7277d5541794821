"""OAuth clients, their requests to sign in, and the devices that have."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from sqlalchemy import JSON, Boolean, Column, ForeignKey, Integer, Table, select

from storage import credentials
from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Text, metadata


@dataclass(frozen=True)
class Client:
    id: str
    name: str
    redirect_uris: Sequence[str]
    device_flow: bool


@dataclass(frozen=True)
class SignIn:
    user_code: str
    ticket_hash: str
    """Of what only the asker holds: the device code, or a hidden field of the consent page."""
    client_id: str
    client_name: str
    device_name: str
    scopes: Sequence[str]
    address: str
    redirect_uri: str | None
    """None in the device flow."""
    state: str | None
    code_challenge: str | None
    expires_at: int
    status: Literal["pending", "approved", "denied"] = "pending"
    polled_at: int = 0
    code_hash: str | None = None
    device_id: str | None = None
    """Set once it has been exchanged for tokens."""


@dataclass(frozen=True)
class SignedInDevice:
    id: str
    """That of its credential."""
    client_id: str
    generation: int
    """Of the one refresh token that is still good."""
    expires_at: int


clients = Table(
    "oauth_clients",
    metadata,
    Column("id", Text, primary_key=True),
    Column("name", Text, nullable=False),
    Column("redirect_uris", JSON, nullable=False),
    Column("device_flow", Boolean, nullable=False),
)
sign_ins = Table(
    "sign_ins",
    metadata,
    Column("user_code", Text, primary_key=True),
    Column("ticket_hash", Text, nullable=False, unique=True),
    Column("client_id", Text, nullable=False),
    Column("client_name", Text, nullable=False),
    Column("device_name", Text, nullable=False),
    Column("scopes", JSON, nullable=False),
    Column("address", Text, nullable=False),
    Column("redirect_uri", Text),
    Column("state", Text),
    Column("code_challenge", Text),
    Column("expires_at", Millis, nullable=False),
    Column("status", Text, nullable=False),
    Column("polled_at", Millis, nullable=False),
    Column("code_hash", Text, unique=True),
    Column("device_id", Text),
)
devices = Table(
    "signed_in_devices",
    metadata,
    Column("id", Text, ForeignKey(credentials.table.c.id, ondelete="CASCADE"), primary_key=True),
    Column("client_id", Text, nullable=False),
    Column("generation", Integer, nullable=False),
    Column("expires_at", Millis, nullable=False),
)


class _Clients(Rows[Client]):
    def by_name(self, tx: Transaction) -> list[Client]:
        return self._all(tx, select(clients).order_by(clients.c.name, clients.c.id))


class _SignIns(Rows[SignIn]):
    def with_ticket_hash(self, tx: Transaction, ticket_hash: str) -> SignIn | None:
        return self._first(tx, select(sign_ins).where(sign_ins.c.ticket_hash == ticket_hash))

    def with_code_hash(self, tx: Transaction, code_hash: str) -> SignIn | None:
        return self._first(tx, select(sign_ins).where(sign_ins.c.code_hash == code_hash))

    def pending(self, tx: Transaction, limit: int) -> list[SignIn]:
        waiting = select(sign_ins).where(sign_ins.c.status == "pending", sign_ins.c.expires_at > tx.now)
        return self._all(tx, waiting.order_by(sign_ins.c.expires_at.desc()).limit(limit))

    def delete_of_client(self, tx: Transaction, client_id: str) -> None:
        tx.run(sign_ins.delete().where(sign_ins.c.client_id == client_id))

    def delete_expired_before(self, tx: Transaction, instant: int) -> None:
        tx.run(sign_ins.delete().where(sign_ins.c.expires_at < instant))


class _Devices(Rows[SignedInDevice]):
    def of_client(self, tx: Transaction, client_id: str) -> list[SignedInDevice]:
        return self._all(tx, select(devices).where(devices.c.client_id == client_id))

    def lapsed(self, tx: Transaction) -> list[SignedInDevice]:
        return self._all(tx, select(devices).where(devices.c.expires_at <= tx.now))


CLIENTS = _Clients(clients, Client)
SIGN_INS = _SignIns(sign_ins, SignIn)
SIGNED_IN_DEVICES = _Devices(devices, SignedInDevice)
