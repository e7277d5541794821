"""One HTTP POST on a bare socket. Importing `http.client`, or even `socket`, would double the hook's run time."""

import _socket
import time

from pilothouse import __version__
from pilothouse.connection import Connection

_TIMEOUT_SECONDS = 5.0
_MAX_REPLY_BYTES = 64 * 1024


def post(connection: Connection, path: str, body: bytes, idempotency_key: str) -> tuple[int, bytes]:
    """The reply's status and its body as framed on the wire. Raises OSError if there is no reply in time."""
    head = (
        f"POST {connection.base_path}{path} HTTP/1.1\r\n"
        f"Host: {connection.authority}\r\n"
        f"Authorization: Bearer {connection.token}\r\n"
        f"Idempotency-Key: {idempotency_key}\r\n"
        f"User-Agent: pilothouse-hook/{__version__}\r\n"
        "Content-Type: application/json\r\n"
        f"Content-Length: {len(body)}\r\n"
        "Connection: close\r\n\r\n"
    )
    stream = _connect(connection)
    try:
        if connection.secure:
            stream = _secure(stream, connection.host)
        try:  # noqa: SIM105 - contextlib is slow to import.
            stream.sendall(head.encode() + body)
        except (BrokenPipeError, ConnectionResetError):
            pass  # A proxy may refuse a large body before it has all of it, and its reply says so.
        reply = _receive(stream)
    finally:
        stream.close()

    status = reply[9:12]
    if not (reply.startswith(b"HTTP/1.") and status.isdigit()):
        raise ConnectionError("the reply is not HTTP")
    return int(status), reply.partition(b"\r\n\r\n")[2]


def _connect(connection: Connection) -> _socket.socket:
    failure = OSError(f"{connection.host} has no address")
    # As bytes, the name is spared the import of the IDNA codec.
    addresses = _socket.getaddrinfo(connection.host.encode(), connection.port, 0, _socket.SOCK_STREAM)
    for family, kind, protocol, _, address in addresses:
        try:
            stream = _socket.socket(family, kind, protocol)
            stream.settimeout(_TIMEOUT_SECONDS)
            stream.connect(address)
        except OSError as error:
            failure = error
        else:
            return stream
    raise failure


def _secure(stream: _socket.socket, host: str) -> _socket.socket:
    import socket
    import ssl

    plain = socket.socket(fileno=stream.detach())
    plain.settimeout(_TIMEOUT_SECONDS)
    return ssl.create_default_context().wrap_socket(plain, server_hostname=host)


def _receive(stream: _socket.socket) -> bytes:
    deadline = time.monotonic() + _TIMEOUT_SECONDS
    reply = b""
    while len(reply) < _MAX_REPLY_BYTES:
        if time.monotonic() > deadline:
            raise TimeoutError("timed out")
        try:
            chunk = stream.recv(_MAX_REPLY_BYTES)
        except ConnectionResetError:
            break  # What came before the reset still counts.
        if not chunk:
            break
        reply += chunk
    return reply
