"""POSTs over HTTP/2, on connections that are kept: Apple takes one for each push as an attack."""

import time
from collections import defaultdict
from contextlib import suppress

from h2 import events
from h2.connection import H2Connection
from h2.exceptions import H2Error

from adapters.push.answers import MAX_ANSWER, Answer
from adapters.push.connections import Connection, Url, connect, explained
from adapters.push.records import PushSettings

MAX_IDLE = 240  # Seconds. After longer, a router may have dropped the connection without a word.


class Http2Client:
    def __init__(self, settings: PushSettings) -> None:
        self._settings = settings
        self._idle: dict[str, list[tuple[Connection, H2Connection]]] = defaultdict(list)

    def post(self, url: Url, headers: dict[str, str], body: bytes) -> Answer:
        deadline = time.monotonic() + self._settings.timeout
        with explained(url):
            while idle := self._idle[url.authority]:
                connection, session = idle.pop()
                if time.monotonic() - connection.deadline > MAX_IDLE:
                    connection.close()
                    continue
                connection.deadline = deadline
                with suppress(OSError, H2Error):  # The other end may have closed it since.
                    return self._post(connection, session, url, headers, body)
            connection = connect(url, self._settings, deadline, protocol="h2", public_only=False)
            session = H2Connection()
            session.initiate_connection()
            return self._post(connection, session, url, headers, body)

    def _post(
        self, connection: Connection, session: H2Connection, url: Url, headers: dict[str, str], body: bytes
    ) -> Answer:
        try:
            stream = session.get_next_available_stream_id()
            request = {":method": "POST", ":scheme": url.scheme, ":authority": url.authority, ":path": url.target}
            session.send_headers(stream, [*request.items(), *headers.items()])
            session.send_data(stream, body, end_stream=True)
            answer = _answer(connection, session)
        except BaseException:
            connection.close()
            raise
        self._idle[url.authority].append((connection, session))
        return answer


def _answer(connection: Connection, session: H2Connection) -> Answer:
    headers: dict[bytes, bytes] = {}
    body = b""
    while True:
        if pending := session.data_to_send():
            connection.sendall(pending)
        if not (received := connection.read(MAX_ANSWER)):
            raise ConnectionError("it closed the connection")
        for event in session.receive_data(received):
            if isinstance(event, events.ResponseReceived):
                headers = dict(event.headers)
            elif isinstance(event, events.DataReceived):
                body = (body + event.data)[:MAX_ANSWER]
                session.acknowledge_received_data(event.flow_controlled_length, event.stream_id)
            elif isinstance(event, events.StreamEnded):
                return Answer(int(headers.get(b":status", b"")), headers.get(b"retry-after", b"").decode(), body)
            elif isinstance(event, events.StreamReset | events.ConnectionTerminated):
                raise ConnectionError("it dropped the request")
