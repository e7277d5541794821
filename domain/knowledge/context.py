"""Timeline entries as the context stream has them."""

from domain.knowledge import todos
from domain.knowledge.sources import Source, describe_call, file_use, headline, text_in
from domain.text import clip
from storage.database import Transaction
from storage.entries import Entry
from storage.knowledge.context import CONTEXT_ENTRIES, ContextEntry

_CONTENT_BYTES = 2000


def follow(tx: Transaction, source: Source, entry: Entry) -> None:
    if entry.kind != "tool" and (entry.status == "running" or not entry.text.strip()):
        return  # It is still being written, or it is sealed.
    owner = (source.session.id, source.agent_id, source.namespace)
    row = ContextEntry(entry.position, entry.id, *owner, *_read(entry), entry.created_at, "context" in entry.details)
    CONTEXT_ENTRIES.put(tx, row)


def _read(entry: Entry) -> tuple[str, str, str]:
    """Its type, title and content."""
    if about := entry.details.get("context"):
        return about["type"], about["title"], entry.text[len(about["title"]) + 1 :]
    if entry.kind != "tool":
        of_type = "decision" if entry.kind == "thinking" else "task" if entry.role == "user" else "summary"
        return of_type, headline(entry.text), clip(entry.text, _CONTENT_BYTES)
    if entry.status == "failed":
        return "error", describe_call(entry), clip(text_in(entry.details, "error"), _CONTENT_BYTES)
    return _type_of_call(entry), describe_call(entry), ""


def _type_of_call(call: Entry) -> str:
    if use := file_use(call):
        return "file_read" if use[0] == "reads" else "code_context"
    if call.text in todos.TOOLS:
        return "task"
    if call.text in ("Grep", "Glob", "WebSearch", "WebFetch"):
        return "finding"
    return {"AskUserQuestion": "question", "Task": "handoff", "Agent": "handoff"}.get(call.text, "note")
