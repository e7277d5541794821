"""One POST over HTTP/1.1. A redirect is an answer like any other, and is not followed."""

import time
from http.client import HTTPResponse
from socket import socket
from typing import cast

from adapters.push.answers import MAX_ANSWER, Answer
from adapters.push.connections import Url, connect, explained
from adapters.push.records import PushSettings


def post(url: Url, headers: dict[str, str], body: bytes, settings: PushSettings, *, public_only: bool) -> Answer:
    headers = {"Host": url.authority, "Content-Length": str(len(body)), "Connection": "close", **headers}
    lines = [f"POST {url.target} HTTP/1.1", *(f"{name}: {value}" for name, value in headers.items()), "", ""]
    deadline = time.monotonic() + settings.timeout
    with explained(url), connect(url, settings, deadline, protocol="http/1.1", public_only=public_only) as connection:
        connection.sendall("\r\n".join(lines).encode("ascii") + body)
        with HTTPResponse(cast(socket, connection), method="POST") as response:
            response.begin()
            return Answer(response.status, response.getheader("Retry-After"), response.read(MAX_ANSWER))
