"""Channels: a directory on this machine and a conversation about it. A thread is a channel with a parent."""

import os
import re
import secrets
import threading
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from adapters.agents import Agent, Transcript
from domain import machines, sessions
from domain.chat.platforms import Platforms
from domain.errors import NotFound, invalid
from domain.host import Host
from storage.channels import CHANNELS, Channel
from storage.chat import LINKS, Link
from storage.database import Database, Transaction
from storage.log import LOG

LOCAL = "local"
BACKSTAGE = "backstage"
"""The platform of channels that the server makes for its own work. They are sessions, but are not listed."""


@dataclass(frozen=True)
class Ensured:
    channel: Channel
    created: bool


class Channels:
    def __init__(self, database: Database, host: Host, agent: Agent, platforms: Platforms) -> None:
        self._database = database
        self._host = host
        self._agent = agent
        self._platforms = platforms
        self._ensuring = threading.Lock()

    def all(self) -> list[Channel]:
        with self._database.read() as tx:
            return CHANNELS.oldest_first(tx, except_platform=BACKSTAGE)

    def by_id(self, ids: Iterable[str | None]) -> dict[str, Channel]:
        with self._database.read() as tx:
            return {each.id: each for name in set(ids) if name and (each := CHANNELS.live(tx, name))}

    def get(self, channel_id: str) -> Channel:
        with self._database.read() as tx:
            return find(tx, channel_id)

    def here(self, channel_id: str) -> Channel:
        """A channel whose files are on this machine, as all work on them needs."""
        return self._host.require(self.get(channel_id))

    def threads_of(self, channel_id: str) -> list[Channel]:
        with self._database.read() as tx:
            return CHANNELS.threads_of(tx, channel_id)

    def platforms(self) -> list[str]:
        return [LOCAL, *self._platforms.configured()]

    def ensure(self, directory: str, platform: str | None) -> Ensured:
        platform = self._platform(platform)
        directory = existing_directory(directory)
        stem = re.sub(r"[^a-z0-9_-]+", "-", os.path.basename(directory).lower()).strip("-") or "project"
        if platform == LOCAL:
            with self._database.write() as tx:
                found = self._of_directory(tx, directory, platform)
                channel = found or self.add(tx, f"{stem[:80]}-{secrets.token_hex(2)}", directory)
        else:
            with self._ensuring:  # No transaction may span the call to the platform.
                with self._database.read() as tx:
                    found = self._of_directory(tx, directory, platform)
                channel = found or self._open(f"{stem[:75]}-{secrets.token_hex(2)}", directory, platform)
        return Ensured(channel, created=found is None)

    def create(self, name: str, platform: str | None, like: str | None, invite: str | None = None) -> Channel:
        """It works in a new directory of its own."""
        with self._database.read() as tx:
            source = CHANNELS.live(tx, like) if like else None
        return self._open(name, None, self._platform(platform or (source.platform if source else None)), invite)

    def create_thread(
        self, parent_id: str, name: str, *, worktree: str | None = None, conversation: str | None = None
    ) -> Channel:
        with self._database.write() as tx:
            thread = self.add_thread(tx, parent_id, name, worktree=worktree, conversation=conversation)
        if worktree and thread.conversation:
            self._agent.bring_transcript(thread.conversation, Path(worktree))
        return thread

    def add(
        self, tx: Transaction, name: str, directory: str | None, platform: str = LOCAL, project: str | None = None
    ) -> Channel:
        channel_id = secrets.token_hex(8)
        if directory is None:
            directory = str(self._host.loop_dir / channel_id / "work")
            os.makedirs(directory, mode=0o700)
        return self._insert(
            tx, Channel(channel_id, self._host.machine.id, name, platform, directory, project or directory, tx.now)
        )

    def add_thread(
        self,
        tx: Transaction,
        parent_id: str,
        name: str,
        *,
        worktree: str | None = None,
        conversation: str | None = None,
        fresh: bool = False,
    ) -> Channel:
        """It forks its parent's conversation, unless it is fresh. Under a plain thread it becomes a sibling."""
        parent = find(tx, parent_id)
        if parent.parent_id and not parent.worktree:
            parent = CHANNELS.live(tx, parent.parent_id) or parent
        thread = replace(
            parent,
            id=secrets.token_hex(8),
            name=name,
            directory=worktree or parent.directory,
            created_at=tx.now,
            parent_id=parent.id,
            worktree=worktree is not None,
            locked=False,
            conversation=None if fresh else conversation or parent.conversation,
            borrowed=True,
        )
        return self._insert(tx, thread)

    def change(self, channel_id: str, **facts: str | bool) -> Channel:
        """Set its `name`, or whether it is `locked`."""
        with self._database.write() as tx:
            channel = CHANNELS.update(tx, find(tx, channel_id), **facts)
            if "name" in facts:
                sessions.change(tx, channel.id, title=channel.name)
            LOG.append(tx, "channel.locked" if "locked" in facts else "channel.renamed", vars(channel), channel.id)
        return channel

    def delete(self, channel_id: str, delete_session: Callable[[Transaction, str], object]) -> list[Channel]:
        """It and its threads, the threads first. If any is locked, none goes."""
        with self._database.write() as tx:
            family = [find(tx, channel_id)]
            for channel in family:
                family += CHANNELS.threads_of(tx, channel.id)
            for channel in reversed(family):
                delete_session(tx, channel.id)
        return family[::-1]

    def transcripts(self, channel: Channel) -> list[Transcript]:
        return self._agent.transcripts(Path(channel.directory))

    def _of_directory(self, tx: Transaction, directory: str, platform: str) -> Channel | None:
        there = CHANNELS.in_directory(tx, self._host.machine.id, directory)
        return next((each for each in there if each.platform == platform and each.parent_id is None), None)

    def _open(self, name: str, directory: str | None, platform: str, invite: str | None = None) -> Channel:
        remote_id = None if platform == LOCAL else self._platforms.create_channel(platform, name, invite)
        with self._database.write() as tx:
            channel = self.add(tx, name, directory, platform)
            if remote_id:
                LINKS.insert(tx, Link(channel.id, platform, remote_id, ours=True))
        return channel

    def _platform(self, platform: str | None) -> str:
        if (platform or LOCAL) not in self.platforms():
            raise invalid("platform", f"{platform} is not set up on this server")
        return platform or LOCAL

    def _insert(self, tx: Transaction, channel: Channel) -> Channel:
        if self._host.holds(channel):
            machines.note_seen(tx, self._host.machine)
        facts = {"status": "waiting_for_input", "status_at": tx.now, "cwd": channel.directory, "title": channel.name}
        sessions.begin(tx, channel.id, channel.machine_id, self._agent.name, driver="runner", **facts)
        return register(tx, channel)


def register(tx: Transaction, channel: Channel) -> Channel:
    CHANNELS.insert(tx, channel)
    LOG.append(tx, "channel.created", vars(channel), channel.id)
    return channel


def find(tx: Transaction, channel_id: str) -> Channel:
    channel = CHANNELS.live(tx, channel_id)
    if channel is None:
        raise NotFound("channel not found")
    return channel


def existing_directory(path: str, field: str = "dir_path") -> str:
    """The path in its plain form, so that one directory has one channel."""
    if not os.path.isabs(path) or "\0" in path:
        raise invalid(field, "must be an absolute path")
    if not os.path.isdir(path):
        raise NotFound(f"{field}: there is no such directory on the server's machine")
    return os.path.abspath(path)
