"""A directory that no path can leave.

A path is first resolved and checked. The result is then opened one step at a time without following links, so that a
link which an agent puts there in between leads nowhere.
"""

import os
import secrets
import shutil
import stat
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import dataclass

from adapters.file_names import to_bytes, to_text
from adapters.pacing import paced

_DIRECTORY = os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW


class BadPath(Exception):
    pass


@dataclass(frozen=True)
class DirectoryEntry:
    name: str
    size: int | None
    """None for a directory."""


class Root:
    """Paths are relative, and spelled as in `file_names`. Methods raise BadPath or OSError."""

    def __init__(self, directory: str, below: str = "") -> None:
        """The root is `below` in that directory. Links are followed as far as the directory, and not in `below`."""
        self._anchor = os.path.realpath(os.fsencode(directory))
        self._below = _steps(below)
        self._real = os.path.join(self._anchor, *self._below)

    def exists(self) -> bool:
        with suppress(FileNotFoundError), self._opened(self._resolve("")):
            return True
        return False

    def entries(self, path: str) -> list[DirectoryEntry]:
        with self._opened(self._resolve(path)) as folder, os.scandir(folder) as found:
            return [entry for each in paced(found) if (entry := self._describe(path, each))]

    def read(self, path: str, max_bytes: int) -> bytes | None:
        """None if the file is larger."""
        *parents, name = self._resolve(path) or [b"."]
        with self._opened(parents) as folder:
            _require_file(os.stat(name, dir_fd=folder, follow_symlinks=False))
            with open(os.open(name, os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK, dir_fd=folder), "rb") as file:
                size = os.fstat(file.fileno()).st_size
                return None if size > max_bytes else file.read(size)

    def write(self, path: str, content: bytes) -> None:
        """A reader sees the old file or the new one, and never part of either."""
        *parents, name = self._resolve(path) or [b"."]
        draft = f".pilothouse-{secrets.token_hex(8)}"
        with self._opened(parents) as folder:
            try:
                mode = _require_file(os.stat(name, dir_fd=folder, follow_symlinks=False)).st_mode
            except FileNotFoundError:
                mode = 0o644
            try:
                with open(os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600, dir_fd=folder), "wb") as file:
                    file.write(content)
                    file.flush()
                    os.fchmod(file.fileno(), stat.S_IMODE(mode))
                    os.fsync(file.fileno())
                os.replace(draft, name, src_dir_fd=folder, dst_dir_fd=folder)
            finally:
                with suppress(FileNotFoundError):
                    os.unlink(draft, dir_fd=folder)

    def delete(self, path: str) -> None:
        """A link is removed, not what it points to."""
        self._resolve(path)
        steps = _steps(path)
        if not steps:
            raise BadPath("the root itself cannot be deleted")
        with self._opened(self._within(os.path.join(self._real, *steps[:-1]))) as folder:
            if stat.S_ISDIR(os.stat(steps[-1], dir_fd=folder, follow_symlinks=False).st_mode):
                shutil.rmtree(os.fsdecode(steps[-1]), dir_fd=folder)
            else:
                os.unlink(steps[-1], dir_fd=folder)

    def make_directory(self, path: str) -> None:
        with self._opened(self._resolve(path), make=True):
            pass

    def directory(self, path: str, *, make: bool = False) -> AbstractContextManager[int]:
        """An open descriptor, for work that the other methods do not cover."""
        return self._opened(self._resolve(path), make=make)

    def locate_file(self, path: str) -> str | None:
        """The relative path of a regular file in this root. Here alone, the path may be absolute."""
        with suppress(BadPath, OSError, ValueError):
            steps = self._within(to_bytes(path)) if os.path.isabs(path) else self._resolve(path)
            if os.path.isfile(os.path.join(self._real, *steps)):
                return to_text(b"/".join(steps if os.path.isabs(path) else _steps(path)))
        return None

    def walk(self, skip: Callable[[str, bool], bool]) -> Iterator[str]:
        """Every file, by name. `skip` is given a path and whether it is a directory. Linked directories are left."""
        pending = [("", True)]
        while pending:
            path, is_directory = pending.pop()
            if not is_directory:
                yield path
                continue
            with suppress(OSError), self._opened(_steps(path)) as folder, os.scandir(folder) as found:
                children = []
                for each in paced(found):
                    child = os.path.join(path, to_text(os.fsencode(each.name)))
                    descend = each.is_dir(follow_symlinks=False)
                    if not skip(child, descend) and (not each.is_symlink() or self.locate_file(child)):
                        children.append((child, descend))
                pending += sorted(children, reverse=True)

    def _describe(self, parent: str, entry: os.DirEntry[str]) -> DirectoryEntry | None:
        name = to_text(os.fsencode(entry.name))
        try:
            facts = entry.stat(follow_symlinks=False)
        except FileNotFoundError:
            return None
        if entry.is_symlink():
            with suppress(BadPath, OSError):
                facts = os.stat(os.path.join(self._real, *self._resolve(os.path.join(parent, name))))
        return DirectoryEntry(name, None if stat.S_ISDIR(facts.st_mode) else facts.st_size)

    def _resolve(self, path: str) -> list[bytes]:
        return self._within(os.path.join(self._real, *_steps(path)))

    def _within(self, path: bytes) -> list[bytes]:
        real = os.path.realpath(path)
        if os.path.commonpath([real, self._real]) != self._real:
            raise BadPath("a symbolic link leads out of the root")
        return [step for step in real[len(self._real) :].split(b"/") if step]

    @contextmanager
    def _opened(self, steps: Sequence[bytes], *, make: bool = False) -> Iterator[int]:
        folder = os.open(self._anchor, _DIRECTORY)
        try:
            for step in (*self._below, *steps):
                if make:
                    with suppress(FileExistsError):
                        os.mkdir(step, 0o755, dir_fd=folder)
                above, folder = folder, os.open(step, _DIRECTORY, dir_fd=folder)
                os.close(above)
            yield folder
        finally:
            os.close(folder)


def _steps(path: str) -> list[bytes]:
    if "\0" in path:
        raise BadPath("must not hold NUL")
    if os.path.isabs(path):
        raise BadPath("must be relative to the root")
    steps = [step for step in to_bytes(path).split(b"/") if step not in (b"", b".")]
    if b".." in steps:
        raise BadPath("must not hold `..`")
    return steps


def _require_file(facts: os.stat_result) -> os.stat_result:
    if not stat.S_ISREG(facts.st_mode):
        raise BadPath("is not a regular file")
    return facts
