"""What open streams cost, and how soon a change reaches them."""

import multiprocessing
import resource
import selectors
import socket
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from multiprocessing.connection import Connection
from pathlib import Path
from statistics import median
from typing import cast

from tools import load
from tools.benchmarks.figures import Figure
from tools.scratch_server import ScratchServer

_STREAMS = 1000
_POSTS = 100
_BACKLOG_DELTAS = 500  # 10 MB: more than the kernel will buffer for a reader that has stalled.


def measure(folder: Path) -> Iterator[Figure]:
    with ScratchServer(folder, "--no-rate-limits") as server, ExitStack() as stack:
        bridge = Bridge(server, stack)
        alone = _deliveries(bridge, [stack.enter_context(open_stream(server))], pause=0.02)
        yield _latency("1 stream", *alone)
    with ScratchServer(folder, "--no-rate-limits") as server, ExitStack() as stack:
        bridge = Bridge(server, stack)
        message = bridge.open_reply()
        for _ in range(_BACKLOG_DELTAS):
            bridge.post("sendMessageDelta", message_id=message, delta="." * 20_000)
        streams, each = open_many(server, stack, _STREAMS)
        yield Figure(f"Memory for each of {_STREAMS:,} streams", each, " KB", "Growth of the worker", at_most=50)
        yield _latency(f"{_STREAMS:,} streams", *_deliveries(bridge, streams))
        post, frame = _deliveries(bridge, streams, pause=0.1)
        yield Figure("The same on a quiet server", frame / post, "x", _detail(post, frame))
        before = server.resident_kb()
        stack.enter_context(_stall(server))
        yield _latency(f"{_STREAMS:,} streams and a stalled one", *_deliveries(bridge, streams))
        detail = f"The worker grew by {server.resident_kb() - before:,} KB"
        each += (server.resident_kb() - before) / _STREAMS
        yield Figure("Memory for each, with a stalled one", each, " KB", detail, at_most=50)


def measure_deltas(folder: Path) -> Iterator[Figure]:
    with ScratchServer(folder, "--no-rate-limits") as server, ExitStack() as stack:
        bridge = Bridge(server, stack)
        _, short, long = (bridge.time_reply(deltas) for deltas in (200, 1000, 10_000))
    yield Figure(
        "A reply of 10,000 deltas against 1,000", long / short, "x", f"{long:.1f} s; {short:.2f} s", at_most=12
    )


class Bridge:
    def __init__(self, server: ScratchServer, stack: ExitStack) -> None:
        self.server = server
        self._keys = 0
        pairing = load.call(server.url, "POST", "/v1/pairing/start", "", {"connector_type": "bench"})["result"]
        load.call(server.url, "POST", "/v1/me/pairing/claim", server.key, pairing)
        self._token = load.call(server.url, "POST", "/v1/pairing/poll", "", pairing)["result"]["token"]
        self._stack = stack
        self.reconnect()
        self._session = self.post("createSession")["session_id"]

    def reconnect(self) -> None:
        self._connection = self._stack.enter_context(load.connect(self.server.url))

    def post(self, route: str, **body: object) -> dict[str, str]:
        self._keys += 1
        body["idempotency_key"] = str(self._keys)
        self._connection.sendall(load.request("POST", f"/v1/bridge/{route}", self._token, body))
        return dict(load.receive(self._connection)["result"])

    def open_reply(self) -> str:
        self.reconnect()
        return self.post("sendMessage", session_id=self._session, text="")["message_id"]

    def time_reply(self, deltas: int) -> float:
        started, message = time.perf_counter(), self.open_reply()
        for _ in range(deltas):
            self.post("sendMessageDelta", message_id=message, delta="a few more words ")
        self.post("sendMessageEnd", message_id=message)
        return time.perf_counter() - started


def open_stream(server: ScratchServer, after: str = "") -> socket.socket:
    connection = load.connect(server.url)
    connection.sendall(load.request("GET", f"/v1/me/stream{after}", server.key))
    if not connection.recv(4096).startswith(b"HTTP/1.1 200"):
        raise RuntimeError("The stream was refused")
    return connection


def open_many(server: ScratchServer, stack: ExitStack, count: int) -> tuple[list[socket.socket], float]:
    """The streams, and the kilobytes that each added to the worker."""
    resource.setrlimit(resource.RLIMIT_NOFILE, (count + 500, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
    open_stream(server).close()
    before = server.resident_kb()
    streams = [stack.enter_context(open_stream(server)) for _ in range(count)]
    return streams, (server.resident_kb() - before) / count


def _stall(server: ScratchServer) -> socket.socket:
    """A reader that asks for the whole log, and never reads."""
    return open_stream(server, "?after=0")


def _deliveries(bridge: Bridge, streams: Sequence[socket.socket], pause: float = 0) -> tuple[float, float]:
    """The medians, in seconds, of a POST's latency and of the time from it to its frame on each stream."""
    message = bridge.open_reply()
    ours, theirs = multiprocessing.Pipe()
    reader = multiprocessing.get_context("fork").Process(target=_read, args=(streams, theirs), daemon=True)
    reader.start()
    ours.recv()
    sent, latencies = [], []
    for _ in range(_POSTS):
        sent.append(time.monotonic())
        bridge.post("sendMessageDelta", message_id=message, delta="~")
        latencies.append(time.monotonic() - sent[-1])
        time.sleep(pause)
    arrivals: list[list[float]] = ours.recv()
    reader.join()
    return median(latencies), median(at - start for times in arrivals for start, at in zip(sent, times, strict=True))


def _read(streams: Sequence[socket.socket], parent: Connection) -> None:
    """In a process of its own, so that reading never delays the POSTs."""
    arrivals: dict[socket.socket, list[float]] = {stream: [] for stream in streams}
    with closing(selectors.DefaultSelector()) as selector:
        for stream in streams:
            selector.register(stream, selectors.EVENT_READ)
        parent.send("ready")
        while selector.get_map():
            for ready, _ in selector.select():
                stream = cast(socket.socket, ready.fileobj)
                arrivals[stream] += [time.monotonic()] * stream.recv(1 << 16).count(b"~")
                if len(arrivals[stream]) >= _POSTS:
                    selector.unregister(stream)
    parent.send(list(arrivals.values()))


def _latency(setting: str, post: float, frame: float) -> Figure:
    return Figure(f"From a POST to its frame, {setting}", frame / post, "x", _detail(post, frame), at_most=2)


def _detail(post: float, frame: float) -> str:
    return f"{frame * 1000:.1f} ms to the frame; {post * 1000:.1f} ms to the POST's reply"
