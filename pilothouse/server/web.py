"""The WSGI application: Flask serves the few pages, and hands every other request to a surface."""

from flask import Flask
from flask.globals import request_ctx
from werkzeug import Response
from werkzeug.routing import Rule

from domain.app import App
from pilothouse.server.connections import ON_STOP
from pilothouse.server.exchange import Exchange
from pilothouse.server.peers import Peer
from pilothouse.server.reference import reference_pages
from pilothouse.server.specs import load_specs
from pilothouse.server.surfaces import Surface
from pilothouse.settings import Admission

_API = "api"


def create_web(app: App, admission: Admission) -> Flask:
    specs = load_specs()
    owners = {
        prefix: surface for surface in (Surface(app, spec) for spec in specs.values()) for prefix in surface.prefixes
    }
    longest_first = sorted(owners, key=len, reverse=True)  # Prefixes nest, and the system surface has "/".

    web = Flask(__name__, static_folder=None)
    # Flask recasts any other response to its own class, which would take a WebSocket's handshake from it.
    web.response_class = Response  # type: ignore[assignment]
    web.extensions[ON_STOP] = app.stop
    web.register_blueprint(reference_pages(specs))
    # The pages' rules win over this one. Without it, each API request would pay for building a 404.
    web.url_map.add(Rule("/<path:_>", endpoint=_API))

    @web.before_request
    def answer_from_a_surface() -> Response | None:
        request = request_ctx.request
        if request.endpoint not in (_API, None):
            return None
        prefix = next(prefix for prefix in longest_first if request.path.startswith(prefix))
        response = owners[prefix].answer(Exchange(app, request, Peer(request, admission)))
        response.headers.setdefault("Cache-Control", "no-store")
        return response

    return web
