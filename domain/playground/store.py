"""Playgrounds on disk. Each is a directory that no path can leave."""

import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass
from typing import Literal

from adapters.pacing import paced
from adapters.roots import Root
from adapters.text_files import legible, plain
from domain.channels import Channels
from domain.errors import NotFound, Refusal, TooLarge
from domain.files import MAX_BYTES, explained
from domain.host import Host
from domain.playground import readme
from domain.text import well_formed
from storage.database import Database
from storage.log import LOG

INDEX, STYLE, SCRIPT, IMPORT_MAP, README = "index.html", "style.css", "script.js", "importmap.json", "README.md"
_NAME = re.compile("[a-zA-Z0-9][a-zA-Z0-9_-]{0,63}")
_PROJECT_SHELF = ".loop/playground"


@dataclass(frozen=True)
class Place:
    name: str
    channel_id: str | None = None
    """None for a global playground."""

    @property
    def scope(self) -> Literal["global", "project"]:
        return "project" if self.channel_id else "global"


@dataclass(frozen=True)
class Content:
    html: str | None = None
    css: str | None = None
    js: str | None = None
    import_map: str | None = None
    title: str | None = None
    description: str | None = None


class Playgrounds:
    def __init__(self, database: Database, host: Host, channels: Channels) -> None:
        self._database = database
        self._global_shelf = host.loop_dir / "playground"
        self._channels = channels

    def listing(self, channel_id: str | None) -> Iterator[tuple[Place, Content]]:
        """The global ones, and then the channel's, each with its title and description only."""
        for owner in [None, channel_id] if channel_id else [None]:
            shelf = self._root(Place("", owner))
            with explained("playground"), suppress(FileNotFoundError):
                names = sorted(each.name for each in shelf.entries("") if each.size is None)
                for name in paced(filter(_NAME.fullmatch, names)):
                    yield Place(name, owner), self._label(Place(name, owner))

    def get(self, place: Place) -> Content:
        root = self._existing(place)
        html, css, js, import_map, notes = (_text(root, name) for name in (INDEX, STYLE, SCRIPT, IMPORT_MAP, README))
        if html is None:
            raise NotFound(f"playground {place.name} has no {INDEX}")
        return Content(html, css, js, import_map, *readme.parse(notes or ""))

    def save(self, place: Place, change: Content) -> None:
        root = self._made(place)
        texts = {STYLE: change.css, SCRIPT: change.js, IMPORT_MAP: change.import_map}
        if change.html or (any(texts.values()) and not root.locate_file(INDEX)):
            texts[INDEX] = change.html or ""
        if change.title or change.description:
            texts[README] = readme.edit(_text(root, README) or "", change.title, change.description)
        for name, text in texts.items():
            if text is not None:
                with explained(name):
                    root.write(name, well_formed(text).encode())
        self._announce(place, **{field: text for field, text in asdict(change).items() if text})

    def delete(self, place: Place) -> None:
        self._existing(place)
        with explained("name"):
            self._root(Place("", place.channel_id)).delete(place.name)
        self._announce(place, deleted="true")

    def require(self, place: Place) -> None:
        self._existing(place)

    def files(self, place: Place) -> list[str]:
        return list(self._existing(place).walk(lambda _path, _is_directory: False))

    def read(self, place: Place, path: str) -> bytes:
        return _read(self._existing(place), path, "path")

    def read_as_utf8(self, place: Place, path: str) -> bytes:
        """A browser reads a module in no other encoding, however it was saved."""
        return plain(self.read(place, path)).encode()

    def write(self, place: Place, path: str, content: bytes) -> None:
        root = self._made(place, posixpath.dirname(path))
        with explained():
            root.write(path, content)
        self._announce(place)

    def delete_file(self, place: Place, path: str) -> None:
        root = self._existing(place)
        with explained():
            root.delete(path)
        self._announce(place)

    def _label(self, place: Place) -> Content:
        try:
            title, description = readme.parse(_text(self._root(place), README) or "")
        except Refusal:  # One that cannot be read must not hide the others. Opening it tells why.
            return Content()
        return Content(title=title, description=description)

    def _root(self, place: Place) -> Root:
        """With no name, the directory that holds the scope's playgrounds."""
        if place.channel_id:
            return Root(self._channels.here(place.channel_id).directory, f"{_PROJECT_SHELF}/{place.name}")
        return Root(str(self._global_shelf), place.name)

    def _existing(self, place: Place) -> Root:
        root = self._root(place)
        with explained("name"):
            if not root.exists():
                raise NotFound(f"playground {place.name} not found")
        return root

    def _made(self, place: Place, folder: str = "") -> Root:
        root = self._root(place)
        with explained("path" if folder else "name"):
            if not place.channel_id:
                self._global_shelf.mkdir(parents=True, exist_ok=True)
            root.make_directory(folder)
        return root

    def _announce(self, place: Place, **news: str) -> None:
        where = {"name": place.name, "scope": place.scope, "channel_id": place.channel_id or ""}
        with self._database.write() as tx:
            LOG.append(tx, "playground.updated", where | news)


def _read(root: Root, path: str, field: str) -> bytes:
    with explained(field):
        content = root.read(path, MAX_BYTES)
    if content is None:
        raise TooLarge(f"{field}: the file is larger than 5 MiB")
    return content


def _text(root: Root, name: str) -> str | None:
    try:
        with explained(name):
            return legible(_read(root, name, name))
    except NotFound:
        return None
