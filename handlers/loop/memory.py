from werkzeug import Response

from domain.app import App
from domain.channels import existing_directory
from domain.errors import invalid
from generated.python import loop as wire
from handlers.protocol.calls import RawBody
from handlers.protocol.replies import text_reply

_USUAL_COUNT = 5


def search_memory(app: App, body: wire.MemoryQuery) -> wire.MemoryMatches:
    project = _project(app, body.get("dir_path"), body.get("channel_id"))
    matches = app.memory.search(project, body["query"], max(body.get("top_k") or 0, 0) or _USUAL_COUNT)
    return wire.MemoryMatches(
        results=[
            wire.MemoryMatch(file_path=each.path, content=each.text, score=each.score, chunk_index=each.number)
            for each in matches
        ]
    )


def index_memory(app: App, body: wire.MemoryProject) -> wire.MemoryIndexed:
    indexed = app.memory.index(_project(app, body.get("dir_path"), body.get("channel_id")))
    reply = wire.MemoryIndexed(count=indexed.count)
    if indexed.faults:
        reply["skipped"] = indexed.faults
    return reply


def list_memory_files(app: App, dir_path: str | None, channel_id: str | None) -> wire.MemoryFiles:
    return find_memory_files(app, dir_path, channel_id, "")


def find_memory_files(app: App, dir_path: str | None, channel_id: str | None, q: str) -> wire.MemoryFiles:
    project = _project(app, dir_path, channel_id)
    files = app.notes.files(project, q)
    return wire.MemoryFiles(
        files=[wire.MemoryFile(file_path=each.path, dir_path="" if each.shared else project) for each in files]
    )


def read_memory_file(app: App, path: str) -> Response:
    return text_reply(app.notes.read(path))


def write_memory_file(app: App, path: str, channel_id: str | None, body: RawBody) -> wire.Done:
    app.notes.write(path, b"".join(body.chunks), app.channels.here(channel_id).project if channel_id else None)
    return wire.Done(ok=True)


def _project(app: App, directory: str | None, channel_id: str | None) -> str:
    if directory:
        return existing_directory(directory)
    if channel_id:
        return app.channels.here(channel_id).project
    raise invalid("dir_path", "dir_path or channel_id is required")
