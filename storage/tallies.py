"""What is added up for each session, so that a list of sessions never has to count."""

from collections.abc import Collection
from dataclasses import dataclass

from sqlalchemy import BigInteger, Boolean, Column, ForeignKey, Table, case, select

from storage import sessions
from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Text, metadata
from storage.sessions import Session


@dataclass(frozen=True)
class Tally:
    session_id: str
    entries: int = 0
    tokens: int = 0
    ended_at: int | None = None
    summarize: bool | None = None
    """What whoever ended it asked for. None if nobody said."""


table = Table(
    "tallies",
    metadata,
    Column("session_id", Text, ForeignKey("sessions.id", ondelete="CASCADE"), primary_key=True),
    Column("entries", BigInteger, nullable=False),
    Column("tokens", BigInteger, nullable=False),
    Column("ended_at", Millis),
    Column("summarize", Boolean),
)


class _Tallies(Rows[Tally]):
    def of(self, tx: Transaction, session_id: str) -> Tally:
        return self.get(tx, session_id) or Tally(session_id)

    def sessions_in(self, tx: Transaction, stages: Collection[str], limit: int, offset: int) -> list[Session]:
        """Newest first. A stage is `active`, `ended` or `summarized`."""
        known = sessions.table
        stage = case((known.c.status != "ended", "active"), (table.c.summarize, "summarized"), else_="ended")
        query = select(known).outerjoin(table).where(known.c.deleted_at.is_(None), stage.in_(list(stages)))
        return [Session(*row) for row in tx.run(query.order_by(known.c.number.desc()).limit(limit).offset(offset))]


TALLIES = _Tallies(table, Tally)
