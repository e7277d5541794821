"""Agents at work in one channel say who they are and what they do, and write to each other."""

from collections.abc import Iterator

from domain import channels
from domain.errors import NotFound
from domain.feed import Feed, Watch
from storage.channels import CHANNELS
from storage.database import Database, Transaction
from storage.log import LOG
from storage.registry import AGENTS, MAIL, Letter
from storage.registry import RegisteredAgent as RegisteredAgent

MAILBOX_SIZE = 64


class Registry:
    def __init__(self, database: Database, feed: Feed) -> None:
        self._database = database
        self._feed = feed

    def of_channel(self, channel_id: str) -> list[RegisteredAgent]:
        with self._database.read() as tx:
            return AGENTS.of_channel(tx, channel_id) if CHANNELS.live(tx, channel_id) else []

    def get(self, channel_id: str, agent_id: str) -> RegisteredAgent:
        with self._database.read() as tx:
            return _find(tx, channel_id, agent_id)

    def register(self, channel_id: str, agent_id: str, **facts: str | None) -> None:
        """An agent that comes back after a crash starts afresh, but finds the mail that it had not read."""
        with self._database.write() as tx:
            channels.find(tx, channel_id)
            agent = RegisteredAgent(_key(channel_id, agent_id), channel_id, agent_id, tx.now, tx.now, **_given(facts))
            AGENTS.put(tx, agent)
            LOG.append(tx, "agent_instance.registered", vars(agent))

    def update(self, channel_id: str, agent_id: str, **facts: str | None) -> RegisteredAgent:
        with self._database.write() as tx:
            agent = AGENTS.update(tx, _find(tx, channel_id, agent_id), updated_at=tx.now, **_given(facts))
            LOG.append(tx, "agent_instance.metadata", vars(agent))
        return agent

    def unregister(self, channel_id: str, agent_id: str) -> None:
        with self._database.write() as tx:
            if agent := _live(tx, channel_id, agent_id):
                AGENTS.delete(tx, agent.id)
                LOG.append(tx, "agent_instance.unregistered", vars(agent))

    def send(self, channel_id: str, agent_id: str, sender: str, content: str) -> None:
        """A sender never waits: what a full mailbox cannot hold is dropped."""
        with self._database.write() as tx:
            agent = _find(tx, channel_id, agent_id)
            if MAIL.waiting(tx, agent.id) < MAILBOX_SIZE:
                MAIL.post(tx, agent.id, sender, content)
                LOG.append(tx, "agent_instance.mailed", {"id": agent.id})

    def watch(self, agent: RegisteredAgent) -> Watch:
        return self._feed.watch(f"agent_instance:{agent.id}", f"channel:{agent.channel_id}")

    def letters(self, agent: RegisteredAgent, watch: Watch) -> Iterator[Letter]:
        """Each goes to one reader, in order, until the watch ends or the agent or its channel is gone."""
        while not watch.ended:
            with self._database.write() as tx:
                if _live(tx, agent.channel_id, agent.agent_id) is None:
                    return
                letter = MAIL.take_oldest(tx, agent.id)
            if letter:
                yield letter
            else:
                watch.wait()


def _key(channel_id: str, agent_id: str) -> str:
    return f"{channel_id}/{agent_id}"


def _given(facts: dict[str, str | None]) -> dict[str, str]:
    return {name: value for name, value in facts.items() if value}


def _live(tx: Transaction, channel_id: str, agent_id: str) -> RegisteredAgent | None:
    return AGENTS.get(tx, _key(channel_id, agent_id)) if CHANNELS.live(tx, channel_id) else None


def _find(tx: Transaction, channel_id: str, agent_id: str) -> RegisteredAgent:
    agent = _live(tx, channel_id, agent_id)
    if agent is None:
        raise NotFound("agent not found")
    return agent
