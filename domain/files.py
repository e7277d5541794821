"""The files in a channel's directory and its extra directories, which are its roots."""

import errno
import os
import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import islice

from adapters.pacing import paced
from adapters.roots import BadPath, DirectoryEntry, Root
from domain import file_search
from domain.config.layers import Configs
from domain.errors import Conflict, Failed, NotFound, TooLarge, invalid
from domain.times import SECOND
from storage.channels import Channel
from storage.database import Database

MAX_BYTES = 5 * 1024 * 1024
_PASTES = ".loop/pastes"


@dataclass(frozen=True)
class Located:
    root: int
    path: str


class Files:
    def __init__(self, database: Database, configs: Configs) -> None:
        self._clock = database.clock
        self._configs = configs

    def roots(self, channel: Channel) -> list[str]:
        return [channel.directory, *self._configs.of(channel).extra_dirs]

    def entries(self, channel: Channel, root: int, path: str) -> list[DirectoryEntry]:
        with explained():
            found = self._root(channel, root).entries(path)
        return sorted(found, key=lambda each: (each.size is not None, each.name.casefold(), each.name))

    def read(self, channel: Channel, root: int, path: str) -> bytes:
        with explained():
            content = self._root(channel, root).read(path, MAX_BYTES)
        if content is None:
            raise TooLarge("the file is larger than 5 MiB")
        return content

    def write(self, channel: Channel, root: int, path: str, content: bytes) -> None:
        with explained():
            try:
                self._root(channel, root).write(path, content)
            except FileNotFoundError as error:
                raise invalid("path", "its directory does not exist") from error

    def delete(self, channel: Channel, root: int, path: str) -> None:
        with explained():
            self._root(channel, root).delete(path)

    def make_directory(self, channel: Channel, root: int, path: str) -> None:
        with explained():
            self._root(channel, root).make_directory(path)

    def locate(self, channel: Channel, paths: Sequence[str]) -> list[Located | None]:
        """Each in the first root that has it."""
        roots = list(enumerate(map(Root, self.roots(channel))))
        return [
            next((Located(index, found) for index, root in roots if (found := root.locate_file(path))), None)
            for path in paced(paths)
        ]

    def search(self, channel: Channel, query: str, limit: int) -> list[Located]:
        roots = enumerate(map(Root, self.roots(channel)))
        found = (Located(index, path) for index, root in roots for path in file_search.matching(root, query))
        return list(islice(found, limit))

    def paste(self, channel: Channel, image: bytes, extension: str) -> str:
        """Gives its absolute path."""
        if len(image) > MAX_BYTES:
            raise TooLarge("the image is larger than 5 MiB")
        now = datetime.fromtimestamp(self._clock() / SECOND, UTC)
        path = f"{_PASTES}/paste-{now:%Y%m%d-%H%M%S}-{secrets.token_hex(4)}{extension}"
        root = Root(channel.directory)
        with explained(_PASTES):
            root.make_directory(_PASTES)
            root.write(path, image)
        return os.path.join(channel.directory, path)

    def _root(self, channel: Channel, index: int) -> Root:
        # The first needs no config, so that a broken config file can be mended through it.
        roots = self.roots(channel) if index else [channel.directory]
        if index >= len(roots):
            raise invalid("root", f"must be below {len(roots)}, the number of this channel's roots")
        return Root(roots[index])


@contextmanager
def explained(field: str = "path") -> Iterator[None]:
    """Turns what a `Root` raises into a refusal."""
    try:
        yield
    except BadPath as error:
        raise invalid(field, str(error)) from error
    except RecursionError as error:
        raise invalid(field, "is nested too deeply") from error
    except FileNotFoundError as error:
        raise NotFound(f"{field}: no such file or directory") from error
    except OSError as error:
        if error.errno in (errno.ENOTDIR, errno.EISDIR, errno.ELOOP, errno.ENAMETOOLONG, errno.EILSEQ):
            raise invalid(field, str(error.strerror).lower()) from error
        refusal = Conflict if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS, errno.ENOTEMPTY) else Failed
        raise refusal(f"{field}: {error.strerror}") from error
