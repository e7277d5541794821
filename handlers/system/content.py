from werkzeug import Response

from domain.app import App
from handlers.protocol.playground_pages import served


def read_content(app: App, cap: str, path: str) -> Response:
    return served(app, app.caps.redeem(cap), path, cap)
