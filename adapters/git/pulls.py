"""A pull request's commits, from the remote that holds them."""

import re
import secrets
from contextlib import suppress
from urllib.parse import urlsplit

from adapters.git.command import Git, GitError


def fetch(git: Git, url: str, number: int, base_branch: str) -> tuple[str, str]:
    """The commit at which it left its base, and its head. No branch of the user's moves."""
    scratch = f"refs/pilothouse/{secrets.token_hex(8)}"
    base, head = f"{scratch}/base", f"{scratch}/head"
    only_these = ("--no-tags", "--no-recurse-submodules", "--no-write-fetch-head", "--refmap=")
    wanted = (f"refs/heads/{base_branch}:{base}", f"refs/pull/{number}/head:{head}")
    try:
        git.change("fetch", *only_these, "--", _remote(git, url), *wanted)
        fork, tip = git.ask("merge-base", base, head), git.ask("rev-parse", head)
    finally:
        for ref in (base, head):
            with suppress(GitError):
                git.change("update-ref", "-d", ref)
    if not (fork and tip):
        raise GitError(f"the pull request shares no history with {base_branch}; deepen the clone if it is shallow")
    return fork, tip


def check_out(git: Git, path: str, commit: str) -> None:
    git.change_unfiltered("worktree", "add", "--detach", "--", path, commit)


def _remote(git: Git, url: str) -> str:
    """In the clone of a fork, the pull request is not origin's."""
    repository = urlsplit(url).path.rpartition("/pull/")[0].strip("/")
    address = re.compile(rf"[:/]{re.escape(repository)}(\.git)?/?$", re.IGNORECASE)
    names = (git.ask("remote") or "").split()
    return next((name for name in names if address.search(git.ask("config", f"remote.{name}.url") or "")), "origin")
