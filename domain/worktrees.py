"""Git worktrees of a channel's project, and the threads that work in them."""

import logging
import os
import secrets
from collections.abc import Callable
from contextlib import suppress

from adapters.git import refs
from adapters.git.refs import Worktree as Worktree
from adapters.roots import Root
from domain.channels import Channels
from domain.checkouts import commit_of, safe_ref, using_git
from domain.errors import Conflict, NotFound, Refusal, invalid
from domain.files import explained
from domain.host import Host
from storage.channels import Channel
from storage.database import Transaction

BRANCH_PREFIX = "worktree/"
_FOLDER = ".worktrees"

logger = logging.getLogger(__name__)


class Worktrees:
    def __init__(self, host: Host, channels: Channels) -> None:
        self._host = host
        self._channels = channels

    def linked(self, channel: Channel) -> list[Worktree]:
        """All but the main one."""
        with using_git(self._host, channel.project) as git:
            return refs.worktrees(git)[1:] if refs.is_repository(git) else []

    def find(self, channel: Channel, path: str) -> Worktree | None:
        if not os.path.isabs(path) or "\0" in path:
            return None
        real = os.path.realpath(path)
        return next((each for each in self.linked(channel) if os.path.realpath(each.path) == real), None)

    def threads(self) -> dict[str, Channel]:
        """Worktree threads on this machine, by the real path of their directory."""
        here = (each for each in self._channels.all() if each.worktree and self._host.holds(each))
        return {os.path.realpath(each.directory): each for each in here}

    def place(self, channel: Channel, name: str) -> str:
        """The usual path for a worktree of this name, in a folder that git is told to ignore."""
        if "/" in safe_ref(name, "name"):
            raise invalid("name", "must not hold `/`")
        root = Root(channel.project)
        with explained(_FOLDER):
            root.make_directory(_FOLDER)
            if not root.locate_file(f"{_FOLDER}/.gitignore"):
                root.write(f"{_FOLDER}/.gitignore", b"*\n")
        return os.path.join(channel.project, _FOLDER, name)

    def add(self, channel: Channel, path: str, *, branch: str | None, base: str = "HEAD") -> None:
        """A new worktree at this absolute path, on a new branch that starts at `base`, or detached there."""
        with using_git(self._host, channel.directory) as git:
            if os.path.lexists(path):
                raise Conflict(f"{path} already exists")
            refs.add_worktree(git, path, branch and safe_ref(branch, "branch"), commit_of(git, base, "branch"))

    def remove(self, channel: Channel, path: str, *, with_branch: bool = False) -> None:
        """Uncommitted work in it is lost."""
        worktree = self._require(channel, path)
        with using_git(self._host, channel.project) as git:
            refs.remove_worktree(git, worktree.path)
            if with_branch and worktree.branch:
                refs.delete_branch(git, safe_ref(worktree.branch, "branch"), unmerged_too=True)

    def lock(self, channel: Channel, path: str, *, locked: bool) -> None:
        worktree = self._require(channel, path)
        if worktree.locked != locked:
            with using_git(self._host, channel.project) as git:
                refs.lock_worktree(git, worktree.path, locked=locked)

    def create_thread(
        self,
        channel: Channel,
        base: str,
        name: str | None = None,
        *,
        branch: str | None = None,
        title: str | None = None,
    ) -> Channel:
        """A worktree in the usual place, and a thread in it that forks the channel's conversation."""
        name = name or f"wt-{secrets.token_hex(4)}"
        with using_git(self._host, channel.directory) as git:
            start = commit_of(git, base, "branch")
        path = self.place(channel, name)
        self.add(channel, path, branch=branch or BRANCH_PREFIX + name, base=start)
        try:
            return self._channels.create_thread(channel.id, title or f"{name} ({base})", worktree=path)
        except Exception:
            with suppress(Refusal):
                self.remove(channel, path, with_branch=True)
            raise

    def import_thread(self, channel: Channel, path: str) -> tuple[Channel, bool]:
        """The worktree's thread, and whether it is new."""
        worktree = self.find(channel, path)
        if worktree is None:
            raise invalid("worktree_path", "is not a worktree of this channel's repository")
        if thread := self.threads().get(os.path.realpath(path)):
            return thread, False
        title = f"{os.path.basename(worktree.path)} ({worktree.branch or 'detached'})"
        return self._channels.create_thread(channel.id, title, worktree=os.path.abspath(path)), True

    def delete(
        self, channel: Channel, path: str, thread_id: str | None, delete_session: Callable[[Transaction, str], object]
    ) -> None:
        """The worktree, and its thread if that is named. The branch stays."""
        thread = self.threads().get(os.path.realpath(self._require(channel, path).path))
        if thread_id and (thread is None or thread.id != thread_id):
            raise NotFound("thread_id: no such thread works in that worktree")
        if thread and any(each.locked for each in [thread, *self._channels.threads_of(thread.id)]):
            raise Conflict("a thread in this worktree is locked; unlock it first")
        self.remove(channel, path)
        if thread_id:
            self._channels.delete(thread_id, delete_session)

    def discard(self, thread: Channel) -> None:
        """Remove a deleted thread's worktree, and its branch unless that is the user's own."""
        if not (thread.worktree and self._host.holds(thread)):
            return
        try:
            worktree = self.find(thread, thread.directory)
            if worktree and os.path.realpath(thread.directory) not in self.threads():
                self.remove(thread, worktree.path, with_branch=worktree.branch.startswith(BRANCH_PREFIX))
        except Refusal as refusal:
            logger.warning("The worktree of thread %s stays: %r", thread.id, refusal.message)

    def _require(self, channel: Channel, path: str) -> Worktree:
        worktree = self.find(channel, path)
        if worktree is None:
            raise NotFound("worktree_path: this channel's repository has no such worktree")
        return worktree
