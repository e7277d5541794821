"""Uploaded files, and the sessions that hold on to them. The bytes are on disk."""

from dataclasses import dataclass

from sqlalchemy import BigInteger, Column, ForeignKey, Table, exists, select

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Text, metadata


@dataclass(frozen=True)
class Upload:
    id: str
    credential_id: str
    name: str | None
    mime: str
    size: int
    created_at: int


table = Table(
    "uploads",
    metadata,
    Column("id", Text, primary_key=True),
    Column("credential_id", Text, nullable=False),
    Column("name", Text),
    Column("mime", Text, nullable=False),
    Column("size", BigInteger, nullable=False),
    Column("created_at", Millis, nullable=False),
)

uses = Table(
    "upload_uses",
    metadata,
    Column("upload_id", Text, ForeignKey("uploads.id"), primary_key=True),
    Column("session_id", Text, ForeignKey("sessions.id", ondelete="CASCADE"), primary_key=True, index=True),
)


class _Uploads(Rows[Upload]):
    def is_used_in(self, tx: Transaction, upload_id: str, session_id: str) -> bool:
        return bool(tx.run(select(uses).where(uses.c.upload_id == upload_id, uses.c.session_id == session_id)))

    def use_in(self, tx: Transaction, upload_id: str, session_id: str) -> None:
        tx.run(uses.insert(), upload_id=upload_id, session_id=session_id)

    def take_unused(self, tx: Transaction, until: int) -> list[Upload]:
        unused = ~exists().where(uses.c.upload_id == table.c.id)
        return self._all(tx, table.delete().where(table.c.created_at <= until, unused).returning(table))


UPLOADS = _Uploads(table, Upload)
