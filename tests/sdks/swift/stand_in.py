"""Serves sample.yaml, with what the real server cannot be made to send: a newer version's words, a broken stream."""

import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

TASK = {"state": "2fa", "parent": {"state": "open"}, "owner": None, "private": True, "steps": [{"cost": 0.5}]}
CONNECTIONS = [
    (200, b"id: 5\n\n"),
    (503, b"restarting"),
    (
        200,
        ': hello\r\n\r\nid: 6\r\nevent: task.changed\r\ndata: {"state": "névé",\r\ndata: "novel": 1}\r\n\r\n'
        "id: 7\nevent: novel\ndata:x\n\n"
        "event: task.changed\ndata: []\n\n"
        'id: 8\nevent: task.changed\ndata: {"state": "cut short"}\n'.encode(),
    ),
    (403, b"revoked\n"),
]


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        if self.path == "/tasks":
            return self._reply(200, json.dumps([TASK]).encode())
        self.server.positions.append(self.headers["Last-Event-ID"])
        return self._reply(*CONNECTIONS[len(self.server.positions) - 1])

    def do_PUT(self):
        body = self._body()
        if self.path.endswith("missing"):
            return self._reply(404, b"no such name\n")
        seen = f"{self.path} {self.headers['X-Note']} {self.headers['Content-Type']} ".encode()
        return self._reply(201, body if self.path == "/echo" else seen + body)

    def do_POST(self):
        self._body()
        self._reply(204, b"")

    def do_DELETE(self):
        self._reply(204, b"")

    def _body(self):
        return self.rfile.read(int(self.headers.get("Content-Length", 0)))

    def _reply(self, status, body):
        self.send_response(status)
        self.end_headers()
        for byte in body:
            self.wfile.write(bytes([byte]))


@contextmanager
def serving():
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.url, server.key, server.positions = f"http://127.0.0.1:{server.server_port}", "", []
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        yield server
        server.shutdown()
