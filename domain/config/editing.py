"""Showing and changing config files. A change that would leave a file unusable is refused, and the file stays."""

import os
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from adapters import hjson_text, text_files
from adapters.text_files import SavedText
from domain.config import documents
from domain.config.documents import Document
from domain.config.values import FILE_NAME, MOST_BYTES, Scope
from domain.errors import Conflict, Invalid, NotFound, TooLarge, invalid
from domain.host import Host
from domain.workflows.definitions import read_definition
from storage.channels import Channel

RecordKind = Literal["prompt_shortcuts", "task_templates", "workflows"]

_one_at_a_time = threading.Lock()


@dataclass(frozen=True)
class Contents:
    text: str
    document: Document | None
    """None if the file is missing or cannot be parsed."""
    fault: str | None = None


class ConfigFile:
    def __init__(self, host: Host, channel: Channel | None) -> None:
        """The file of the channel's project, even from a worktree; without a channel, the user's."""
        self.folder = Path(channel.project, ".loop") if channel else host.loop_dir
        self.scope: Scope = "global" if self.folder == host.loop_dir else "project"
        self.path = self.folder / FILE_NAME

    def read(self) -> Contents:
        """A broken file is shown too, so that it can be mended."""
        with self._explained():
            raw = self._bytes()
        if raw is None:
            return Contents("", None)
        text, document = text_files.plain(raw), None
        try:
            document = documents.parse(text)
            documents.check(document)
            text_files.legible(raw)
        except Invalid as error:
            return Contents(text, document, error.message)
        except OSError as error:
            return Contents(text, None, error.strerror)
        return Contents(text, document)

    def save(self, text: str) -> None:
        with _one_at_a_time, self._explained():
            self._write(text.encode(errors="replace"))

    def add(self, kind: RecordKind, record: Mapping[str, Any]) -> None:
        with self._editing(kind) as draft:
            if draft.indexes(record["name"]):
                raise Conflict(f"{kind} already has one named {record['name']!r}")
            if draft.records:
                draft.put([len(draft.records)], record)
            else:
                draft.begin_with(record)

    def update(self, kind: RecordKind, record: Mapping[str, Any]) -> None:
        """Replaces the record of that name, field by field, so that comments inside it stay too."""
        with self._editing(kind) as draft:
            index = draft.existing(record["name"])[-1]
            old = draft.records[index]
            spelled = {_spelling(old, key): value for key, value in record.items()}
            for key, value in spelled.items():
                if key not in old or old[key] != value:
                    draft.put([index, key], value)
            for key in old.keys() - spelled.keys():
                draft.remove([index, key])

    def delete(self, kind: RecordKind, name: str) -> None:
        with self._editing(kind) as draft:
            for index in reversed(draft.existing(name)):
                draft.remove([index])

    @contextmanager
    def _editing(self, kind: RecordKind) -> Iterator["_Draft"]:
        with _one_at_a_time, self._explained():
            raw = self._bytes() or b"{}\n"
            try:
                document = documents.parse(text_files.legible(raw))
                documents.check(document)
                saved = SavedText.decode(raw)
            except (Invalid, UnicodeError) as error:
                raise Conflict(f"Mend {self.path} first: {error}") from error
            draft = _Draft(saved.text, document, kind)
            yield draft
            self._write(saved.encode(draft.text))

    def _bytes(self) -> bytes | None:
        try:
            return text_files.read_bytes(self.path, MOST_BYTES)
        except FileNotFoundError:
            return None

    def _write(self, raw: bytes) -> None:
        if len(raw) > MOST_BYTES:
            raise TooLarge(f"A config file holds at most {MOST_BYTES} bytes")
        for workflow in documents.understand(text_files.plain(raw)).get("workflows", ()):
            try:
                read_definition(workflow)
            except Invalid as error:
                raise invalid(f"workflow {workflow['name']}", error.message) from None
        text_files.write_atomically(self.path, raw, new_mode=0o600)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        if self.scope == "project":
            project = Path(os.path.realpath(self.folder.parent))
            if not project.is_dir():
                raise NotFound(f"The directory {self.folder.parent} is gone")
            if not Path(os.path.realpath(self.path)).is_relative_to(project):
                raise Conflict(f"{self.path} is a link that leads out of the project")
        try:
            yield
        except OSError as error:
            raise Conflict(f"Cannot use {self.path}: {error.strerror}") from error


class _Draft:
    """One list of records, in a file's text."""

    def __init__(self, text: str, document: Document, kind: RecordKind) -> None:
        self.text = text
        self._key = _spelling(document, kind)
        self._has_list = document.get(self._key) is not None
        self.records: list[Document] = document.get(self._key) or []

    def indexes(self, name: str) -> list[int]:
        return [index for index, record in enumerate(self.records) if record[_spelling(record, "name")] == name]

    def existing(self, name: str) -> list[int]:
        if found := self.indexes(name):
            return found
        raise NotFound(f"{self._key} has none named {name!r}")

    def begin_with(self, record: Mapping[str, Any]) -> None:
        if self._has_list:
            self.put([0], record)
        else:
            self.put([], [record])

    def put(self, place: hjson_text.Place, value: object) -> None:
        self.text = hjson_text.put(self.text, [self._key, *place], value)

    def remove(self, place: hjson_text.Place) -> None:
        # A key written twice would leave its earlier value in force.
        while (text := hjson_text.remove(self.text, [self._key, *place])) != self.text:
            self.text = text
            if isinstance(place[-1], int):
                return


def _spelling(written: Mapping[str, Any], key: str) -> str:
    return next((each for each in reversed(list(written)) if each.lower() == key.lower()), key)
