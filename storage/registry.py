"""Agents that have registered with a channel, and the mail that waits for each."""

from dataclasses import dataclass

from sqlalchemy import Column, ForeignKey, Table, func, select

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Serial, Text, metadata


@dataclass(frozen=True)
class RegisteredAgent:
    id: str
    channel_id: str
    agent_id: str
    """The agent's own choice, unique only in its channel."""
    created_at: int
    updated_at: int
    session_id: str = ""
    name: str = ""
    status: str = "idle"
    work_summary: str = ""


@dataclass(frozen=True)
class Letter:
    id: int
    recipient: str
    sender: str
    content: str
    sent_at: int


agents = Table(
    "registered_agents",
    metadata,
    Column("id", Text, primary_key=True),
    Column("channel_id", Text, ForeignKey("channels.id", ondelete="CASCADE"), nullable=False, index=True),
    Column("agent_id", Text, nullable=False),
    Column("created_at", Millis, nullable=False),
    Column("updated_at", Millis, nullable=False),
    Column("session_id", Text, nullable=False),
    Column("name", Text, nullable=False),
    Column("status", Text, nullable=False),
    Column("work_summary", Text, nullable=False),
)

mail = Table(
    "agent_mail",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("recipient", Text, ForeignKey("registered_agents.id", ondelete="CASCADE"), nullable=False, index=True),
    Column("sender", Text, nullable=False),
    Column("content", Text, nullable=False),
    Column("sent_at", Millis, nullable=False),
)


class _Agents(Rows[RegisteredAgent]):
    def of_channel(self, tx: Transaction, channel_id: str) -> list[RegisteredAgent]:
        theirs = select(agents).where(agents.c.channel_id == channel_id)
        return self._all(tx, theirs.order_by(agents.c.created_at, agents.c.agent_id))


class _Mail(Rows[Letter]):
    def waiting(self, tx: Transaction, recipient: str) -> int:
        return int(tx.value(select(func.count()).where(mail.c.recipient == recipient)))

    def post(self, tx: Transaction, recipient: str, sender: str, content: str) -> None:
        tx.run(mail.insert().values(recipient=recipient, sender=sender, content=content, sent_at=tx.now))

    def take_oldest(self, tx: Transaction, recipient: str) -> Letter | None:
        letter = self._first(tx, select(mail).where(mail.c.recipient == recipient).order_by(mail.c.id).limit(1))
        if letter:
            self.delete(tx, letter.id)
        return letter


AGENTS = _Agents(agents, RegisteredAgent)
MAIL = _Mail(mail, Letter)
