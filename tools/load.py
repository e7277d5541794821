"""An HTTP client light enough to share two cores with the server that it measures."""

import json
import re
import selectors
import socket
import time
from collections.abc import Iterator
from contextlib import ExitStack
from typing import Any, cast
from urllib.parse import urlsplit


def connect(url: str) -> socket.socket:
    connection = socket.create_connection(("127.0.0.1", urlsplit(url).port or 80), timeout=60)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return connection


def request(method: str, path: str, key: str, body: object = None) -> bytes:
    data = b"" if body is None else json.dumps(body).encode()
    head = f"{method} {path} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer {key}\r\n"
    return f"{head}Content-Type: application/json\r\nContent-Length: {len(data)}\r\n\r\n".encode() + data


def reply(connection: socket.socket) -> tuple[bytes, bytes]:
    """Its head and its body."""
    data = b""
    while chunk := connection.recv(1 << 16):
        data += chunk
        head, ended, body = data.partition(b"\r\n\r\n")
        length = re.search(rb"(?i)content-length: (\d+)", head)
        if ended and (head.startswith(b"HTTP/1.1 204") or (length and len(body) >= int(length[1]))):
            return head, body
    raise RuntimeError(f"The server hung up after {data!r}")


def receive(connection: socket.socket) -> Any:
    """One reply's JSON. Anything but success stops the benchmark, which would otherwise time the error path."""
    head, body = reply(connection)
    if not head.startswith(b"HTTP/1.1 2"):
        raise RuntimeError(f"The server answered {head + body!r}")
    return json.loads(body) if body else None


def rate(url: str, requests: Iterator[bytes], seconds: float, connections: int = 16) -> float:
    """Replies a second, with one request in flight on each connection."""
    with ExitStack() as stack, selectors.DefaultSelector() as selector:
        for _ in range(connections):
            connection = stack.enter_context(connect(url))
            connection.sendall(next(requests))
            selector.register(connection, selectors.EVENT_READ)
        answered, started = 0, time.perf_counter()
        while selector.get_map():
            for ready, _ in selector.select():
                connection = cast(socket.socket, ready.fileobj)
                receive(connection)
                answered += 1
                if time.perf_counter() - started < seconds:
                    connection.sendall(next(requests))
                else:
                    selector.unregister(connection)
        return answered / (time.perf_counter() - started)


def call(url: str, method: str, path: str, key: str, body: object = None) -> Any:
    with connect(url) as connection:
        connection.sendall(request(method, path, key, body))
        return receive(connection)
