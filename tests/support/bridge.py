"""Sophon bridges: one that a test moves step by step, and one that runs by itself and weathers faults."""

import queue
import socket
import threading
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import requests
from websockets.exceptions import WebSocketException

from tests.support.phone import result
from tests.support.streams import Socket

REQUEST = {
    "approval_id": "a1",
    "action": "shell.exec",
    "title": "Run a command",
    "message": "The agent wants to build.",
    "severity": "medium",
    "command": "make",
}


class Bridge:
    """Paired once it is made. Each call has a new idempotency key unless it is given one."""

    def __init__(self, owner, label="studio"):
        stranger = owner.using(None)
        pairing = result(stranger.post("/v1/pairing/start", json={"connector_type": "openclaw", "host_label": label}))
        result(owner.post("/v1/me/pairing/claim", json={"code": pairing["code"]}))
        paired = result(stranger.post("/v1/pairing/poll", json={"poll_token": pairing["poll_token"]}))
        self.id, self.token = paired["installation_id"], paired["token"]
        self.api = owner.using(self.token)

    def post(self, route, **body):
        return self.api.post(f"/v1/bridge/{route}", json={"idempotency_key": uuid.uuid4().hex} | body)

    def call(self, route, **body):
        return result(self.post(route, **body))

    def say(self, text="", **fields):
        return self.call("sendMessage", text=text, **fields)["message_id"]

    def stream(self, message, *deltas):
        for delta in deltas:
            self.call("sendMessageDelta", message_id=message, delta=delta)

    def end(self, message, **fields):
        self.call("sendMessageEnd", message_id=message, **fields)

    def ask(self, **fields):
        return self.call("requestApproval", **REQUEST | fields)

    def connect(self):
        line = Socket(self.api, "/v1/bridge/ws")
        assert line.next() == {"type": "ready", "installation_id": self.id}
        return line


class EchoAgent(Bridge):
    """Answers each message with its own words, a delta each, and halfway runs a task that needs approval.

    It does what the protocol asks of a bridge and no more: it drops an update whose id it has seen, and repeats a call
    until it is answered. By `chance` it loses acknowledgements, and replies to its calls.
    """

    def __init__(self, owner, chance):
        super().__init__(owner)
        self.updates = {}
        self._chance = chance
        self._messages, self._decisions = queue.Queue(), queue.Queue()
        self._stopped = threading.Event()
        self._line = None

    def __enter__(self):
        self._pool = ThreadPoolExecutor(2)
        self._jobs = [self._pool.submit(self._listen), self._pool.submit(self._work)]
        return self

    def __exit__(self, *_error):
        self._stopped.set()
        self._messages.put(None)
        self._decisions.put(None)
        self._pool.shutdown()
        for job in self._jobs:
            job.result()

    def cut(self):
        """As a lost network would: with no closing frame."""
        if self._line:
            with suppress(OSError):
                self._line.connection.socket.shutdown(socket.SHUT_RDWR)

    def call(self, route, **body):
        body = {"idempotency_key": uuid.uuid4().hex} | body
        while not self._stopped.is_set():
            with suppress(requests.ConnectionError, requests.exceptions.ChunkedEncodingError):
                response = self.post(route, **body)
                if response.status_code not in (429, 503) and self._chance.random() > 0.2:
                    return result(response)
            time.sleep(0.02)
        return {"message_id": None}

    def _listen(self):
        while not self._stopped.wait(0.02):
            with suppress(OSError, WebSocketException), Socket(self.api, "/v1/bridge/ws") as self._line:
                while not self._stopped.is_set() and self._line.close_code is None:
                    with suppress(TimeoutError):
                        self._hear(self._line.next(timeout=0.1) or {"type": "closed"})

    def _hear(self, frame):
        if frame["type"] == "ping":
            self._line.send({"type": "pong"})
        if update := frame.get("update"):
            if update["update_id"] not in self.updates:
                (self._messages if update["type"] == "session.message" else self._decisions).put(update)
            assert self.updates.setdefault(update["update_id"], update) == update, "an id was used twice"
            if self._chance.random() > 0.3:
                self._line.send({"type": "ack", "up_to_update_id": update["update_id"]})

    def _work(self):
        while update := self._messages.get():
            turn = {name: update[name] for name in ("session_id", "interaction_id")}
            words, name = update["payload"]["message"]["text"].split(), update["update_id"]
            reply = self.say(**turn)
            self.stream(reply, *(f"{word} " for word in words))
            self.call("createTask", **turn, task_id=name, kind="exec")
            self.call("updateTask", **turn, task_id=name, progress_percent=50)
            self.ask(**turn, approval_id=f"ask-{name}")
            if (answer := self._decisions.get()) is None:
                return
            assert answer["payload"]["approval_id"] == f"ask-{name}"
            decision = answer["payload"]["decision"]
            self.call("finishTask", **turn, task_id=name, status="completed" if decision == "approve" else "cancelled")
            self.stream(reply, decision)
            self.end(reply)
