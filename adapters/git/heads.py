"""Where a checkout stands: its branch, its commit, and how much differs from that."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from adapters.file_names import to_text
from adapters.git.command import Git, GitError
from adapters.git.diffs import INERT

_HASH = re.compile(rb"[0-9a-f]{40,64}")
_MAX_REFS_BYTES = 1024 * 1024


@dataclass(frozen=True)
class RepositoryState:
    branch: str = ""
    """`HEAD` when detached."""
    commit: str = ""
    additions: int = 0
    deletions: int = 0


def measure(git: Git) -> RepositoryState:
    """Empty outside a repository, and before its first commit."""
    try:
        branch = to_text(git.read("rev-parse", "--abbrev-ref", "HEAD", "--").partition(b"\n")[0])
        commit = git.read("rev-parse", "--short", "HEAD").decode().strip()
        # Unlike `git diff`, this never locks the index, which would fail an agent's own git command now and then.
        counts = git.read_files("diff-index", *INERT, "--find-renames", "--numstat", "HEAD", "--")
    except GitError:
        return RepositoryState()
    rows = re.findall(rb"(?m)^(\d+)\t(\d+)\t", counts)
    return RepositoryState(branch, commit, sum(int(row[0]) for row in rows), sum(int(row[1]) for row in rows))


def glance(directory: str) -> RepositoryState | None:
    """The branch and commit from git's files, with no process started. None if they do not say."""
    with suppress(OSError, ValueError, StopIteration):
        place = Path(directory)
        own = next(each / ".git" for each in (place, *place.parents) if (each / ".git").exists())
        if link := _small_file(own):
            own = own.parent / link.removeprefix(b"gitdir: ").decode()
        shared = own / _small_file(own / "commondir").decode()
        head, branch = _small_file(own / "HEAD"), b"HEAD"
        if head.startswith(b"ref: refs/heads/"):
            ref, branch = head.removeprefix(b"ref: "), head.removeprefix(b"ref: refs/heads/")
            head = _small_file(shared / ref.decode()) or _packed(shared, ref)
        if _HASH.fullmatch(head):
            return RepositoryState(to_text(branch), head[:7].decode())
    return None


def _packed(shared: Path, ref: bytes) -> bytes:
    before, found, _ = (_small_file(shared / "packed-refs") + b"\n").partition(b" %s\n" % ref)
    return before.rpartition(b"\n")[2] if found else b""


def _small_file(path: Path) -> bytes:
    return path.read_bytes().strip() if path.is_file() and path.stat().st_size <= _MAX_REFS_BYTES else b""
