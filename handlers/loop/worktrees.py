from werkzeug import Response

from domain.app import App
from domain.drivers import Prompt
from domain.errors import NotFound, invalid
from domain.model import Channel
from generated.python import loop as wire
from handlers.loop.shapes import authored
from handlers.protocol.replies import json_reply


def create_worktree(app: App, body: wire.WorktreeRequest) -> wire.WorktreeThread:
    thread = app.worktrees.create_thread(app.channels.here(body["channel_id"]), body["branch"], body.get("name"))
    if message := body.get("message"):
        app.queue.send(thread.id, Prompt(message, authored(body.get("author_id"))), {})
    return to_worktree_thread(thread)


def import_worktree(app: App, body: wire.WorktreeImport) -> Response:
    thread, created = app.worktrees.import_thread(app.channels.here(body["channel_id"]), body["worktree_path"])
    return json_reply(to_worktree_thread(thread), 201 if created else 200)


def delete_worktree(app: App, body: wire.WorktreeRemoval) -> None:
    try:
        channel = app.channels.here(body["channel_id"])
    except NotFound as error:
        raise invalid("channel_id", error.message) from error
    app.worktrees.delete(channel, body["worktree_path"], body.get("thread_id"), app.steering.delete_within)


def lock_worktree(app: App, body: wire.WorktreeLock) -> None:
    app.worktrees.lock(app.channels.here(body["channel_id"]), body["worktree_path"], locked=body["locked"])


def to_worktree_thread(thread: Channel) -> wire.WorktreeThread:
    return wire.WorktreeThread(thread_id=thread.id, worktree_path=thread.directory)
