from domain.app import App
from domain.commands.access import Author
from domain.runs.queue import LOCAL_USER
from generated.python import loop as wire


def run_command(app: App, body: wire.CommandRequest) -> None:
    author = Author(body.get("author_id") or LOCAL_USER)
    app.commands.answer(author, app.channels.get(body["channel_id"]), body["command"])
