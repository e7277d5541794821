"""Misbehaving clients, for the tests and the benchmark of how a scratch server on loopback bears them."""

import itertools
import resource
import socket
from collections.abc import Callable, Iterator
from contextlib import ExitStack, suppress

from tools import load

HALF_A_HEAD = b"POST /api/v1/events HTTP/1.1\r\nHost: localhost\r\n"
_CHUNKED = b"POST /api/v1/events HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n"
_OVERSIZED = b"POST /api/v1/events HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99999999999\r\n\r\n"


def leave_unfinished(url: str, stack: ExitStack, start: bytes, count: int) -> list[socket.socket]:
    """Connections that send the start of a request, and then nothing."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, count + 1024), hard))
    connections = []
    for _ in range(count):
        connections.append(connection := stack.enter_context(load.connect(url)))
        connection.sendall(start)
    return connections


def pour(url: str, start: bytes, more: bytes, going: Callable[[], bool]) -> None:
    """Send a body without end, as fast as the server takes it."""
    while going():
        with suppress(OSError), load.connect(url) as connection:
            connection.sendall(start)
            while going():
                connection.sendall(more)


def pour_oversized(url: str, going: Callable[[], bool]) -> None:
    pour(url, _OVERSIZED, b"x" * 65_536, going)


def pour_crumbs(url: str, going: Callable[[], bool]) -> None:
    """Chunks of one byte cost far more to read than to send."""
    pour(url, _CHUNKED, b"1\r\nx\r\n" * 1000, going)


def from_everywhere(request: bytes) -> Iterator[bytes]:
    """The request as a trusted proxy would pass it on from ever new addresses, which no limit for an address stops."""
    line, rest = request.split(b"\r\n", 1)
    for number in itertools.count():
        yield b"%s\r\nX-Forwarded-For: 10.%d.%d.%d\r\n%s" % (line, number >> 16, number >> 8 & 255, number & 255, rest)


def repeat(url: str, requests: Iterator[bytes], going: Callable[[], bool]) -> None:
    with load.connect(url) as connection:
        while going():
            connection.sendall(next(requests))
            load.reply(connection)
