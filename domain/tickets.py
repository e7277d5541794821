"""A project's tickets. The files are the only record, since `tk`, git and editors change them too."""

import logging
import os
import secrets
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field

from adapters import ticket_text
from adapters.git import refs
from adapters.pacing import paced
from adapters.ticket_files import FOLDER, Locked, TicketFile, TicketFolder
from adapters.ticket_text import BrokenTicket, TooLong
from adapters.ticket_text import Fields as Fields
from adapters.ticket_text import Ticket as Ticket
from domain.channels import Channels, existing_directory
from domain.checkouts import safe_ref, using_git
from domain.drivers import Prompt
from domain.errors import Conflict, NotFound, Refusal, TooLarge
from domain.files import explained
from domain.host import Host
from domain.model import Details
from domain.runs.queue import Queue
from domain.text import well_formed
from domain.times import to_rfc3339
from domain.worktrees import Worktrees
from storage.channels import Channel
from storage.database import Database, Transaction
from storage.log import LOG

_ORDERS: dict[str, Callable[[Ticket], int | str]] = {
    "priority": lambda ticket: ticket.priority,
    "created": lambda ticket: ticket.created,
    "status": lambda ticket: ticket.status,
    "title": lambda ticket: ticket.title.casefold(),
}

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Board:
    tickets: list[Ticket] = field(default_factory=list)
    broken: dict[str, str] = field(default_factory=dict)
    """What is wrong with each file that cannot be read, by id."""


class Tickets:
    def __init__(self, database: Database) -> None:
        self._database = database

    def board(self, directory: str, sort: str = "priority", *, reverse: bool = False) -> Board:
        folder, board = _folder(directory), Board()
        with explained(FOLDER):
            for ticket_id in paced(folder.ids()):
                try:
                    with suppress(FileNotFoundError), folder.opened(ticket_id) as file:
                        board.tickets.append(_read(file, ticket_id))
                except BrokenTicket as error:
                    board.broken[ticket_id] = str(error)
                except OSError as error:
                    board.broken[ticket_id] = str(error.strerror)
        board.tickets.sort(key=lambda ticket: (_ORDERS[sort](ticket), ticket.id), reverse=reverse)
        return board

    def get(self, directory: str, wanted: str) -> Ticket:
        with _found(directory, wanted) as (folder, ticket_id), folder.opened(ticket_id) as file:
            return _read(file, ticket_id)

    def create(self, directory: str, fields: Fields) -> Ticket:
        folder, created = _folder(directory), to_rfc3339(self._database.clock())
        while True:
            ticket_id = f"tic-{secrets.token_hex(4)}"
            with _refusing(ticket_id):
                if folder.add(ticket_id, _edited(ticket_text.blank(ticket_id, created), ticket_id, fields)):
                    break
        self.announce("ticket.created", ticket_id)
        return self.get(directory, ticket_id)

    def change(self, directory: str, wanted: str, fields: Fields) -> None:
        with _found(directory, wanted) as (folder, ticket_id), folder.locked(ticket_id) as file:
            file.write(_edited(file.read(), ticket_id, fields))
        self.announce("ticket.updated", ticket_id)

    def delete(self, directory: str, wanted: str) -> None:
        with _found(directory, wanted) as (folder, ticket_id), ExitStack() as held:
            with suppress(BrokenTicket, PermissionError):  # A link or a read-only file cannot be claimed either.
                held.enter_context(folder.locked(ticket_id))
            folder.delete(ticket_id)
        self.announce("ticket.deleted", ticket_id)

    def announce(self, kind: str, ticket_id: str) -> None:
        with self._database.write() as tx:
            LOG.append(tx, kind, {"id": ticket_id})


@dataclass(frozen=True)
class Assignments:
    """Gives an open ticket a worktree, a thread and an agent, or leaves everything as it was."""

    host: Host
    tickets: Tickets
    channels: Channels
    worktrees: Worktrees
    queue: Queue
    delete_session: Callable[[Transaction, str], object]

    def assign(self, directory: str, wanted: str, channel: Channel, base: str | None, author: Details) -> Channel:
        with _found(directory, wanted) as (folder, ticket_id), folder.locked(ticket_id) as file, ExitStack() as undo:
            ticket = _require_open(file, ticket_id)
            name = safe_ref(f"tk-{ticket_id}", "id")
            self._require_unused(channel, name)
            undo.callback(self._remove_checkout, channel, name)
            thread = self.worktrees.create_thread(
                channel, base or "HEAD", name, branch=name, title=ticket.title or ticket_id
            )
            undo.callback(self.channels.delete, thread.id, self.delete_session)
            # The lock is the claim until here, so a server that dies leaves the ticket open. Editors take no lock.
            ticket, before = _require_open(file, ticket_id), file.read()
            file.write(_edited(before, ticket_id, {"status": "in_progress", "assignee": thread.name}))
            undo.callback(file.write, before)
            if ticket.description:
                self.queue.send(thread.id, Prompt(ticket.description, author), {"trigger": "ticket"})
            undo.pop_all()
        self.tickets.announce("ticket.updated", ticket_id)
        return thread

    def _require_unused(self, channel: Channel, name: str) -> None:
        """So that undoing can never remove earlier work."""
        with using_git(self.host, channel.directory) as git:
            if not refs.is_repository(git):
                raise Conflict("This channel's directory is not a git repository")
            if name in refs.branches(git):
                raise Conflict(f"The branch {name} already exists; delete it and its worktree to assign again")
        if os.path.lexists(path := self.worktrees.place(channel, name)):
            raise Conflict(f"{path} already exists")

    def _remove_checkout(self, channel: Channel, name: str) -> None:
        """Git can fail after it has made the branch, or the worktree too."""
        try:
            if self.worktrees.find(channel, path := self.worktrees.place(channel, name)):
                self.worktrees.remove(channel, path)
            with using_git(self.host, channel.directory) as git:
                if name in refs.branches(git):
                    refs.delete_branch(git, name, unmerged_too=True)
        except Refusal as refusal:
            logger.warning("The checkout %s stays: %r", name, refusal.message)


def _folder(directory: str) -> TicketFolder:
    return TicketFolder(existing_directory(directory, "dir"))


@contextmanager
def _found(directory: str, wanted: str) -> Iterator[tuple[TicketFolder, str]]:
    """The ticket with this id, or else the only one that starts with it, or else the only one that holds it."""
    folder = _folder(directory)
    with explained(FOLDER):
        holding = [each for each in folder.ids() if wanted in each]
    matches = [wanted] if wanted in holding else [each for each in holding if each.startswith(wanted)] or holding
    if len(matches) != 1:
        raise NotFound(f"{len(matches)} tickets match that id; give more of it" if matches else "ticket not found")
    with _refusing(matches[0]):
        yield folder, matches[0]


@contextmanager
def _refusing(ticket_id: str) -> Iterator[None]:
    path = f"{FOLDER}/{ticket_id}.md"
    try:
        with explained(path):
            yield
    except BrokenTicket as error:
        raise Conflict(f"{path}: {error}") from error
    except Locked as error:
        raise Conflict(f"{path}: another program or request holds its lock; try again") from error
    except TooLong as error:
        raise TooLarge(str(error)) from error


def _read(file: TicketFile, ticket_id: str) -> Ticket:
    return ticket_text.parse(file.read(), ticket_id, file.modified_at())


def _require_open(file: TicketFile, ticket_id: str) -> Ticket:
    ticket = _read(file, ticket_id)
    if ticket.status != "open":
        raise Conflict(f"{ticket_id} is already claimed: it is {ticket.status}")
    return ticket


def _edited(text: str, ticket_id: str, fields: Fields) -> str:
    """Text that would not read back is never written."""
    edited = ticket_text.edit(text, {name: _whole(value) for name, value in fields.items()})
    ticket_text.parse(edited, ticket_id, 0)
    return edited


def _whole(value: str | int | list[str]) -> str | int | list[str]:
    if isinstance(value, list):
        return [well_formed(each) for each in value]
    return well_formed(value) if isinstance(value, str) else int(value)
