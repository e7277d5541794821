"""The record of each project's notes, kept in step with the files. None of it needs a model."""

import hashlib
import os
import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from adapters import text_files
from adapters.agents.claude_transcripts import Transcripts
from adapters.pacing import paced
from domain.channels import Channels
from domain.config.layers import Configs
from domain.errors import Conflict, NotFound, TooLarge
from domain.host import Host
from domain.memory.sources import Sources
from domain.times import SECOND
from storage.database import Database
from storage.memory import NOTES, SHELVES
from storage.memory import Listed as Listed
from storage.memory import Note as Note
from storage.memory import Shelf as Shelf

MOST_BYTES = 1024 * 1024
MOST_FILES = 10_000

_FRONT_MATTER = re.compile(r"---\n(.*?)\n---(?:\n|$)", re.DOTALL)
_NAMED = re.compile(r"^(?:title|name):[ \t]*(\S.*)", re.MULTILINE)
_HEADING = re.compile(r"^#{1,6}[ \t]+(\S.*)", re.MULTILINE)


class Notes:
    def __init__(self, database: Database, host: Host, configs: Configs, channels: Channels) -> None:
        self._database = database
        self._host = host
        self._configs = configs
        self._channels = channels

    def recent(self, limit: int) -> list[Note]:
        """Of every project on every machine, the last changed first."""
        with self._database.read() as tx:
            return NOTES.recent(tx, limit)

    def projects(self) -> list[str]:
        """Those of this machine's channels, and any other whose memory has been asked about."""
        with self._database.read() as tx:
            shelved = {shelf.directory for shelf in SHELVES.on_machine(tx, self._host.machine.id)}
        opened = {each.project for each in self._channels.all() if self._host.holds(each)}
        return sorted(shelved | opened)

    def files(self, project: str, containing: str = "") -> list[Listed]:
        """As they are on the disk now. The text may be in a note or in its file's name, in any letter case."""
        self.scan(project)
        with self._database.read() as tx:
            listing = SHELVES.listing(tx, self._id(project))
        return [each for each in paced(listing) if not containing or self._mentions(each.id, containing)]

    def read(self, path: str) -> str:
        real, _ = self._locate(path, None)
        try:
            return text_files.read_text(real, MOST_BYTES)
        except (FileNotFoundError, NotADirectoryError):
            raise NotFound("memory file not found") from None
        except OSError as error:
            raise Conflict(f"Cannot read this memory file: {error.strerror}") from None

    def write(self, path: str, content: bytes, project: str | None) -> None:
        real, projects = self._locate(path, project)
        try:
            text_files.write_atomically(real, content)
        except OSError as error:
            raise Conflict(f"Cannot write this memory file: {error.strerror}") from None
        for each in projects:
            with suppress(Conflict, TooLarge):  # The file is saved, whatever is wrong with the others.
                self.scan(each)

    def shelf(self, project: str) -> Shelf | None:
        """None if it is time for a scan."""
        interval = self._configs.of(None).memory.reindex_interval_sec * SECOND
        with self._database.read() as tx:
            shelf = SHELVES.get(tx, self._id(project))
        return shelf if shelf and 0 <= self._database.clock() - shelf.scanned_at < interval else None

    def scan(self, project: str) -> tuple[Shelf, list[str]]:
        """Record what has changed. Also gives a line for each file that cannot be read."""
        files = self._sources(project).files()
        if len(files) > MOST_FILES:
            raise TooLarge(f"memory.paths holds more than {MOST_FILES} notes: narrow it, or exclude some with `!path`")
        shelf_id, faults = self._id(project), []
        with self._database.write() as tx:
            if SHELVES.get(tx, shelf_id) is None:
                SHELVES.insert(tx, Shelf(shelf_id, self._host.machine.id, project, scanned_at=0))
            known = {each.path: each for each in SHELVES.listing(tx, shelf_id)}
        for path, shared in paced(files.items()):
            try:
                self._record(shelf_id, path, shared, known.get(str(path)))
                known.pop(str(path), None)
            except OSError as error:
                faults.append(f"{path}: {error.strerror}")
            except UnicodeError:
                faults.append(f"{path}: The name is not UTF-8")
        for gone in paced(known.values()):
            with self._database.write() as tx:
                SHELVES.remove(tx, shelf_id, gone.id)
        with self._database.write() as tx:
            shelf = SHELVES.get(tx, shelf_id)
            assert shelf
            return SHELVES.update(tx, shelf, scanned_at=tx.now), faults

    def _record(self, shelf_id: str, path: Path, shared: bool, listed: Listed | None) -> None:
        str(path).encode()  # A name that is not UTF-8 could be neither stored nor asked for.
        found = path.stat()
        stamp = f"{found.st_ino}:{found.st_size}:{found.st_mtime_ns}:{found.st_ctime_ns}"
        if listed and (listed.stamp, listed.shared) == (stamp, shared):
            return
        text = text_files.read_text(path, MOST_BYTES).replace("\0", "").strip()
        digest, at = hashlib.sha256(text.encode()).hexdigest(), found.st_mtime_ns // 1_000_000
        note = Note(self._id(path), self._host.machine.id, str(path), _title(text, path), text, digest, stamp, at, at)
        with self._database.write() as tx:
            if (before := NOTES.get(tx, note.id)) is None:
                NOTES.insert(tx, note)
            elif before.digest == digest:
                NOTES.update(tx, before, stamp=stamp)
            else:
                NOTES.put(tx, replace(note, created_at=before.created_at))
                NOTES.outdate(tx, note.id)
            if not (before and listed and listed.shared == shared):
                SHELVES.place(tx, shelf_id, note.id, shared=shared)

    def _mentions(self, note_id: str, text: str) -> bool:
        with self._database.read() as tx:
            note = NOTES.get(tx, note_id)
        return note is not None and text.casefold() in f"{os.path.basename(note.path)}\n{note.text}".casefold()

    def _locate(self, path: str, project: str | None) -> tuple[Path, list[str]]:
        """The file, and the projects whose memory it is."""
        projects = []
        with suppress(ValueError):  # No file has such a name.
            real = Path(os.path.realpath(path))
            for each in paced({*self.projects(), *([project] if project else [])}):
                with suppress(Conflict):  # One project's broken config does not hide the notes of the others.
                    if self._sources(each).holds(real):
                        projects.append(each)
        if not projects:
            raise NotFound("memory file not found: the path is in no project's memory.paths")
        return real, projects

    def _sources(self, project: str) -> Sources:
        agents_folder = Transcripts(self._host.environment).folder(Path(project)) / "memory"
        return Sources(project, agents_folder, self._configs.of_directory(project).memory.paths, self._host.home)

    def _id(self, path: str | Path) -> str:
        return hashlib.sha256(os.fsencode(f"{self._host.machine.id}\0{path}")).hexdigest()[:32]


def _title(text: str, path: Path) -> str:
    front = _FRONT_MATTER.match(text)
    found = (front and _NAMED.search(front[1])) or _HEADING.search(text, front.end() if front else 0)
    return (found[1].strip(" \t\"'") if found else path.stem)[:200]
