"""gunicorn's gevent worker, with the two things that we need done differently on a connection."""

import re
import socket
from contextlib import suppress
from typing import Any

from gunicorn.http.errors import LimitRequestHeaders, LimitRequestLine, ParseException
from gunicorn.workers.ggevent import GeventWorker

UNREADABLE = "pilothouse.unreadable"
"""In a WSGI environment: why the request's head could not be read. Only its path is then known."""

MAX_LINE_BYTES = 8190
_PATIENCE_SECONDS = 30
_TARGET = re.compile(rb"\S+ (/[!-~]*)")


class Worker(GeventWorker):
    def handle(self, listener: Any, client: Any, addr: Any) -> None:
        super().handle(listener, _Intake(client), addr)  # type: ignore[arg-type]

    def handle_request(self, listener_name: Any, req: Any, sock: Any, addr: Any) -> Any:
        # A peer that stops sending its body, or stops reading our reply, is let go.
        sock.connection.settimeout(_PATIENCE_SECONDS)
        try:
            return super().handle_request(listener_name, req, sock.connection, addr)
        except TimeoutError:
            raise StopIteration from None  # gunicorn's word for "close the connection".
        finally:
            sock.start = b""

    def handle_error(self, req: Any, client: Any, addr: Any, exc: BaseException) -> None:
        """A request that is not even HTTP is refused in its surface's own form, where gunicorn would send HTML."""
        if not isinstance(exc, ParseException):
            super().handle_error(req, client, addr, exc)
            return
        too_long = isinstance(exc, LimitRequestLine | LimitRequestHeaders)
        target = _TARGET.match(client.start)
        environ = {
            "REQUEST_METHOD": "GET",
            "PATH_INFO": target[1].decode().partition("?")[0] if target else "/",
            "SERVER_NAME": "localhost",
            "wsgi.url_scheme": "http",
            UNREADABLE: f"The URL or a header is over {MAX_LINE_BYTES:,} bytes, or there are too many headers"
            if too_long
            else "The request line or a header is not valid HTTP",
        }
        head: list[str] = []

        def start_response(status: str, headers: list[tuple[str, str]]) -> None:
            head.extend([f"HTTP/1.1 {status}", "Connection: close", *(f"{name}: {value}" for name, value in headers)])

        body = b"".join(self.wsgi(environ, start_response))  # type: ignore[arg-type]
        with suppress(OSError):
            client.sendall("\r\n".join([*head, "", ""]).encode("latin-1") + body)
            # Closing with input unread would reset the connection, and the reply could be lost.
            client.shutdown(socket.SHUT_WR)
            client.settimeout(1)
            for _ in range(16):
                client.recv(1 << 16)


class _Intake:
    """A socket that remembers how the current request began."""

    def __init__(self, connection: socket.socket) -> None:
        self.connection = connection
        self.start = b""

    def recv(self, size: int) -> bytes:
        data = self.connection.recv(size)
        self.start = self.start or data[:200]
        return data

    def __getattr__(self, name: str) -> Any:
        return getattr(self.connection, name)
