from importlib.metadata import metadata

from werkzeug import Response

from generated.python.loop import Health
from handlers.protocol.replies import text_reply


def check_health() -> Health:
    return Health(status="ok")


def get_readme() -> Response:
    return text_reply(str(metadata("pilothouse").json["description"]))
