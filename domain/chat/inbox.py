"""What people do on a platform: messages, slash commands and presses of buttons."""

import re
from dataclasses import dataclass

from adapters.chat.protocol import Command, Event, Message, Post, Press, Reply
from domain import outages, timeline
from domain.approvals import Approvals, Verdict
from domain.channels import Channels
from domain.chat.platforms import MESSAGE_LENGTH, Platforms
from domain.chat.splitting import split
from domain.commands.access import Access, Author
from domain.commands.service import Commands
from domain.config.layers import Configs
from domain.drivers import Prompt
from domain.errors import DatabaseUnavailable, Forbidden, NotFound, Refusal
from domain.runs import queue
from domain.text import digest, well_formed
from domain.timeline import Place
from storage.channels import CHANNELS, Channel
from storage.chat import HEARD, LINKS, Heard, Link
from storage.database import Database, Transaction
from storage.entries import Details
from storage.runs import RUNS

_PREFIX = re.compile(r"\s*!loop(?:\s+|$)", re.IGNORECASE)


@dataclass(frozen=True)
class Inbox:
    database: Database
    configs: Configs
    platforms: Platforms
    channels: Channels
    access: Access
    commands: Commands
    approvals: Approvals

    def take(self, platform: str, event: Event) -> None:
        """One at a time for each platform. A refusal is told to the person who met it."""
        if not isinstance(event, Message | Command | Press):
            return
        key = digest(platform, event.channel, event.id)
        if outages.read(self.database, lambda tx: HEARD.get(tx, key)):
            return
        outages.write(self.database, lambda tx: HEARD.put(tx, Heard(key, tx.now)))
        try:
            answer = self._act(platform, event, Author(event.author.id, event.author.roles))
        except Refusal as refusal:
            answer = refusal.message
        except DatabaseUnavailable:
            answer = "The server cannot reach its database, so that may not have been taken in. Try again shortly."
        for piece in split(answer, MESSAGE_LENGTH[platform]):
            self.platforms.ask(
                platform, Post(event.channel, piece) if isinstance(event, Message) else Reply(event.id, piece)
            )

    def _act(self, platform: str, event: Message | Command | Press, author: Author) -> str:
        if isinstance(event, Message):
            self._hear(platform, event, author)
            return ""
        if isinstance(event, Command):
            channel = self._known(platform, event) or self._adopt(platform, event, author)
            return self.commands.run(author, channel, well_formed(event.text))
        return self._press(platform, event, author)

    def _hear(self, platform: str, message: Message, author: Author) -> None:
        text = well_formed(message.text)
        prefix = _PREFIX.match(text)
        prompt = text[prefix.end() if prefix else 0 :].strip()
        calls = bool(prompt and (prefix or message.mention or message.reply_to_bot or message.direct))
        channel = self._known(platform, message) or (self._adopt(platform, message, author) if calls else None)
        if channel is None or not text.strip():
            return
        details = Details(author_id=author.id, author_name=well_formed(message.author.name))
        if not calls:
            self._store(channel, text, details)
            return
        try:
            self.access.require(author, channel, "member")
            with self.database.write() as tx:
                queue.enqueue(tx, channel, Prompt(prompt, details), {})
        except Refusal:
            self._store(channel, text, details)
            raise

    def _store(self, channel: Channel, text: str, details: Details) -> None:
        with self.database.write() as tx:
            timeline.say(tx, Place(channel.id, None), "user", text, details)

    def _press(self, platform: str, press: Press, author: Author) -> str:
        action, _, subject = press.value.partition(":")
        if action == "stop":
            with self.database.read() as tx:
                run = RUNS.get(tx, subject)
            if run is None:
                return "That run has ended."
            self._require_member(platform, author, run.channel_id)
            with self.database.write() as tx:
                if run := RUNS.get(tx, subject):
                    queue.cancel(tx, run)
        elif action in ("once", "session", "deny"):
            self._require_member(platform, author, self.approvals.get(subject).session_id)
            self.approvals.decide(subject, Verdict(action != "deny", author.id, always=action == "session"))
        return ""

    def _require_member(self, platform: str, author: Author, channel_id: str) -> None:
        """Of the channel that the button acts on, wherever it was pressed."""
        channel = self.channels.get(channel_id)
        if channel.platform != platform:
            raise NotFound("That belongs to a channel on another platform.")
        self.access.require(author, channel, "member")

    def _known(self, platform: str, event: Message | Command) -> Channel | None:
        """A thread that someone began in a known channel becomes known by this."""
        with self.database.write() as tx:
            if channel := _linked(tx, platform, event.channel):
                return channel
            parent = _linked(tx, platform, event.parent) if event.parent else None
            if parent is None:
                return None
            thread = self.channels.add_thread(tx, parent.id, well_formed(event.channel_name) or "thread")
            LINKS.insert(tx, Link(thread.id, platform, event.channel, ours=False))
            return thread

    def _adopt(self, platform: str, event: Message | Command, author: Author) -> Channel:
        """Only for people whom the config names, or anyone could open a direct message and claim it."""
        people = self.configs.of(None).permissions
        has_owner = people.owners.users or people.owners.roles
        if not (has_owner and (author.is_among(people.owners) or author.is_among(people.members))):
            raise Forbidden("This is not one of my channels. Only people under `permissions` in the config add one.")
        remote = event.parent or event.channel
        name = ("" if event.parent else well_formed(event.channel_name)) or f"{platform}-{remote}"
        with self.database.write() as tx:
            LINKS.insert(tx, Link(self.channels.add(tx, name, None, platform).id, platform, remote, ours=False))
        channel = self._known(platform, event)
        assert channel
        return channel


def _linked(tx: Transaction, platform: str, remote_id: str) -> Channel | None:
    channels = (CHANNELS.live(tx, link.channel_id) for link in LINKS.to(tx, platform, remote_id))
    return next(filter(None, channels), None)
