"""Git in a channel's directory: diffs, branches, commits and the pull request."""

import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager

from adapters.gh import Gh, GhError
from adapters.gh import PullRequest as PullRequest
from adapters.git import diffs, refs
from adapters.git.command import MAX_OUTPUT_BYTES, Git, GitError, GitMissing, TooMuchOutput
from adapters.git.diffs import Bucket as Bucket
from adapters.git.diffs import ChangedFile as ChangedFile
from adapters.git.diffs import Patch as Patch
from adapters.git.refs import Commit as Commit
from adapters.pacing import paced as paced
from domain.config.layers import Configs
from domain.errors import Conflict, NotFound, NotSetUp, TooLarge, invalid
from domain.host import Host
from storage.channels import Channel

_REF = re.compile(r"\w[\w-]*([./][\w-]+)*", re.ASCII)

logger = logging.getLogger(__name__)


class Checkouts:
    def __init__(self, host: Host, configs: Configs) -> None:
        self._host = host
        self._configs = configs

    def uncommitted(self, channel: Channel) -> dict[Bucket, Patch]:
        with using_git(self._host, channel.directory) as git:
            return diffs.uncommitted(git)

    def between(self, channel: Channel, source: str, target: str) -> Patch:
        with using_git(self._host, channel.directory) as git:
            if not refs.is_repository(git):
                return Patch()
            return diffs.between(git, commit_of(git, source, "source"), commit_of(git, target, "target"))

    def current_branch(self, channel: Channel) -> str:
        """Empty when detached, and outside a repository."""
        with using_git(self._host, channel.directory) as git:
            return refs.current_branch(git)

    def free_branches(self, channel: Channel) -> list[str]:
        """Those that no other worktree has checked out."""
        with using_git(self._host, channel.directory) as git:
            if not refs.is_repository(git):
                return []
            taken = {each.branch for each in refs.worktrees(git)} - {refs.current_branch(git)}
            return [name for name in refs.branches(git) if name not in taken]

    def switch(self, channel: Channel, branch: str) -> None:
        with using_git(self._host, channel.directory) as git:
            refs.switch(git, safe_ref(branch, "branch"))

    def create_branch(self, channel: Channel, name: str, start: str | None) -> None:
        with using_git(self._host, channel.directory) as git:
            refs.create_branch(git, safe_ref(name, "name"), safe_ref(start, "from") if start else None)

    def delete_branch(self, channel: Channel, branch: str) -> None:
        with using_git(self._host, channel.directory) as git:
            refs.delete_branch(git, safe_ref(branch, "branch"), unmerged_too=False)

    def commits(self, channel: Channel, branch: str | None, limit: int, skip: int) -> list[Commit]:
        with using_git(self._host, channel.directory) as git:
            head = refs.resolve(git, "HEAD")
            if head is None and not (branch and refs.resolve(git, safe_ref(branch, "branch"))):
                return []
            return refs.commits(git, commit_of(git, branch or "HEAD", "branch"), limit, skip)

    def pull_request(self, channel: Channel) -> PullRequest | None:
        """None also when there is no way to know."""
        try:
            branch = refs.current_branch(Git(channel.directory, self._host.environment))
            gh = Gh(channel.directory, self._host.environment, self._configs.of(channel).gh_user)
            return gh.open_pull_request(branch) if branch else None
        except (GhError, GitError) as error:
            logger.debug("No pull request for channel %s: %r", channel.id, error)
            return None


@contextmanager
def using_git(host: Host, directory: str) -> Iterator[Git]:
    """What git turns down is a conflict with the repository's state, and git's words say which."""
    try:
        yield Git(directory, host.environment)
    except GitMissing as error:
        raise NotSetUp(str(error)) from error
    except TooMuchOutput as error:
        raise TooLarge(f"the changes exceed {MAX_OUTPUT_BYTES >> 20} MiB; commit or ignore some of them") from error
    except GitError as error:
        raise Conflict(str(error)) from error


def safe_ref(name: str, field: str) -> str:
    """Names also come from config files and tickets, which no schema has seen."""
    if not _REF.fullmatch(name):
        raise invalid(field, "must be letters, digits, `_` and `-`, joined by `/` or `.`, and not start with `-`")
    return name


def commit_of(git: Git, ref: str, field: str) -> str:
    commit = refs.resolve(git, safe_ref(ref, field))
    if commit is None:
        raise NotFound(f"{field}: there is no branch or commit called {ref}")
    return commit
