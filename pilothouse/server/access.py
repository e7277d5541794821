"""Who may call an operation, as its spec says: authentication, then scope, then rate limit."""

from collections.abc import Sequence

from domain.app import App
from domain.errors import Forbidden, Unauthenticated
from domain.model import Credential
from domain.throttles import Window
from pilothouse.server.exchange import Exchange
from pilothouse.server.specs import Node, Spec


class Guard:
    def __init__(self, app: App, spec: Spec) -> None:
        self._app = app
        self._surface = spec.surface
        lockout = spec.document["x-lockout"]
        self._lockout = Window(lockout["failures"], lockout["seconds"])
        self._counts_missing: bool = lockout["counts-missing"]

    def admit(self, exchange: Exchange, scheme: Node, scopes: Sequence[str]) -> Credential:
        if scheme.get("x-loopback-only") and not exchange.peer.is_local:
            raise Forbidden("This is answered only on the server's own machine, and not through a proxy")
        caller = self._authenticate(exchange)
        if caller.kind not in scheme["x-credentials"]:
            raise Forbidden("This kind of key cannot be used here")
        if caller.kind == "owner":
            return caller
        if lacking := [scope for scope in scopes if scope not in caller.scopes]:
            raise Forbidden(f"This key lacks the {' and '.join(lacking)} scope")
        if quota := scheme.get("x-quota"):
            self._app.throttles.count_request(caller, Window(quota["requests"], quota["seconds"]))
        return caller

    def _authenticate(self, exchange: Exchange) -> Credential:
        place = f"{self._surface}:{exchange.peer.address}"
        self._app.throttles.check_lockout(place, self._lockout)
        kind, _, token = exchange.request.headers.get("Authorization", "").partition(" ")
        secret = token.strip() if kind.lower() == "bearer" else ""
        if secret and (caller := self._app.credentials.identify(secret)):
            return caller
        if secret or self._counts_missing:
            self._app.throttles.count_failed_login(place, self._lockout)
        raise Unauthenticated("Invalid or missing API key")
