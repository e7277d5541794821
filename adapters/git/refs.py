"""Branches, commits and worktrees. Callers pass only names that cannot be taken for an option."""

import os
from dataclasses import dataclass

from adapters.file_names import to_text
from adapters.git.command import Git


@dataclass(frozen=True)
class Commit:
    hash: str
    short: str
    subject: str
    author: str
    date: str


@dataclass(frozen=True)
class Worktree:
    path: str
    branch: str
    """Empty when detached."""
    locked: bool


def is_repository(git: Git) -> bool:
    return git.ask("rev-parse", "--git-dir") is not None


def resolve(git: Git, ref: str) -> str | None:
    return git.ask("rev-parse", "--verify", "--quiet", f"{ref}^{{commit}}")


def current_branch(git: Git) -> str:
    """Empty when detached."""
    return to_text(os.fsencode(git.ask("branch", "--show-current") or ""))


def branches(git: Git) -> list[str]:
    return [to_text(name) for name in git.read("for-each-ref", "--format=%(refname:strip=2)", "refs/heads").split()]


def commits(git: Git, tip: str, limit: int, skip: int) -> list[Commit]:
    options = ["-z", "--no-show-signature", "--encoding=UTF-8", "--format=%H%x00%h%x00%s%x00%an%x00%ci"]
    output = git.read("log", *options, f"--max-count={limit}", f"--skip={skip}", tip, "--")
    fields = output.decode(errors="replace").split("\0")[:-1]
    return [Commit(*fields[start : start + 5]) for start in range(0, len(fields), 5)]


def switch(git: Git, branch: str) -> None:
    """Unlike `checkout`, this cannot take the name for a file and discard that file's changes."""
    git.change("switch", branch)


def create_branch(git: Git, name: str, start: str | None) -> None:
    git.change("switch", "--create", name, *([start] if start else []))


def delete_branch(git: Git, name: str, *, unmerged_too: bool) -> None:
    git.change("branch", "-D" if unmerged_too else "-d", name)


def worktrees(git: Git) -> list[Worktree]:
    """The main one first."""
    found = []
    for record in git.read("worktree", "list", "--porcelain", "-z").split(b"\0\0")[:-1]:
        facts = dict(line.partition(b" ")[::2] for line in record.split(b"\0"))
        branch = facts.get(b"branch", b"").removeprefix(b"refs/heads/")
        found.append(Worktree(os.fsdecode(facts[b"worktree"]), to_text(branch), b"locked" in facts))
    return found


def add_worktree(git: Git, path: str, branch: str | None, start: str) -> None:
    git.change("worktree", "add", *(["-b", branch] if branch else ["--detach"]), "--", path, start)


def remove_worktree(git: Git, path: str) -> None:
    git.change("worktree", "remove", "--force", "--", path)
    git.change("worktree", "prune")


def lock_worktree(git: Git, path: str, *, locked: bool) -> None:
    git.change("worktree", "lock" if locked else "unlock", "--", path)
