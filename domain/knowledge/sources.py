"""Reading sessions and tool calls for what they are about. A call's arguments may be any JSON at all."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from domain.asks import EDITORS
from domain.fleet.identity import agent_id_of, namespace_of
from domain.text import clip
from storage.database import Transaction
from storage.entries import Entry
from storage.machines import MACHINES
from storage.sessions import Session

_HEADLINE_BYTES = 200
_SUBJECTS = ("file_path", "notebook_path", "command", "pattern", "url", "query", "subject", "description")


@dataclass(frozen=True)
class Source:
    """A session, and whose it is."""

    session: Session
    agent_id: str
    namespace: str


def source_of(tx: Transaction, session: Session) -> Source:
    return Source(session, agent_id_of(session, MACHINES.get(tx, session.machine_id)), namespace_of(session))


def headline(text: str) -> str:
    return clip(text.strip().partition("\n")[0].strip(), _HEADLINE_BYTES)


def fields_of(value: object) -> Mapping[str, Any]:
    return value if isinstance(value, dict) else {}


def text_in(value: object, *names: str) -> str:
    """The first of these fields that holds text."""
    fields = fields_of(value)
    return next((text for name in names if isinstance(text := fields.get(name), str) and text.strip()), "")


def describe_call(call: Entry) -> str:
    return headline(f"{call.text} {text_in(call.details.get('args'), *_SUBJECTS)}")


def file_use(entry: Entry) -> tuple[str, str] | None:
    """How the entry uses a file, and the file's path."""
    if entry.kind == "tool" and entry.text in ("Read", *EDITORS):
        verb = "reads" if entry.text == "Read" else "edits"
        path = text_in(entry.details.get("args"), "file_path", "notebook_path")
    else:
        verb, path = "mentions", text_in(entry.details.get("context"), "file_path")
    return (verb, path) if path else None
