"""A surface answers the requests under its paths, in its own form whether they succeed or fail."""

import logging
import math
from collections.abc import Callable
from importlib import import_module

from werkzeug import Response

from domain.app import App
from domain.errors import DatabaseUnavailable, RateLimited, Refusal, Unauthenticated, Violation
from handlers.protocol.errors import Malformed, MethodNotAllowed, ServerFault, Unavailable
from handlers.protocol.replies import json_reply
from pilothouse.server.access import Guard
from pilothouse.server.connections import UNREADABLE
from pilothouse.server.exchange import Exchange
from pilothouse.server.pipeline import Pipeline
from pilothouse.server.specs import Spec

logger = logging.getLogger(__name__)


class Surface:
    def __init__(self, app: App, spec: Spec) -> None:
        self._app = app
        self._pipeline = Pipeline(spec, Guard(app, spec))
        self._render: Callable[[Refusal], Response] = import_module(f"handlers.{spec.surface}.errors").render
        self.prefixes: list[str] = spec.document["x-path-prefixes"]

    def answer(self, exchange: Exchange) -> Response:
        try:
            return self._handle(exchange)
        except Refusal as refusal:
            return self._refuse(refusal)
        except DatabaseUnavailable as error:
            logger.error("The database is unavailable: %s", error)
            return self._refuse(Unavailable("The database is unavailable; try again shortly"))
        except Exception:
            logger.exception("%s %r failed", exchange.request.method, exchange.path)
            return self._refuse(ServerFault("The server failed; its log says why"))

    def _handle(self, exchange: Exchange) -> Response:
        if cause := exchange.request.environ.get(UNREADABLE):
            raise Malformed([Violation("", "type", cause)])
        exchange.arguments["app"] = self._app
        operation = self._pipeline.admit(exchange)
        result = operation.handler(**{name: exchange.arguments[name] for name in operation.wants})
        return result if isinstance(result, Response) else json_reply(result, operation.status)

    def _refuse(self, refusal: Refusal) -> Response:
        response = self._render(refusal)
        match refusal:
            case Unauthenticated():
                response.headers["WWW-Authenticate"] = "Bearer"
            case MethodNotAllowed():
                response.headers["Allow"] = ", ".join(refusal.allowed)
            case RateLimited():
                response.headers["Retry-After"] = str(math.ceil(refusal.retry_after_ms / 1000))
            case Unavailable():
                response.headers["Retry-After"] = "5"
        return response
