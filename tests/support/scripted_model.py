"""A Messages API on loopback that plays a script, so that a real agent can run with no internet."""

import json
import threading
import uuid
from collections import deque
from collections.abc import Iterator
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any, Self

Block = dict[str, Any]

# For each kind of block: its delta's type, the block's field that is streamed, and that field's name in the delta.
_DELTAS = {
    "text": [("text_delta", "text", "text")],
    "thinking": [("thinking_delta", "thinking", "thinking"), ("signature_delta", "signature", "signature")],
    "tool_use": [("input_json_delta", "input", "partial_json")],
}


def say(text: str) -> Block:
    return {"type": "text", "text": text}


def think(thought: str) -> Block:
    return {"type": "thinking", "thinking": thought, "signature": "scripted"}


def use_tool(name: str, /, **arguments: object) -> Block:
    return {"type": "tool_use", "id": f"toolu_{uuid.uuid4().hex}", "name": name, "input": arguments}


class ScriptedModel:
    """Gives its replies in order, one a request. A reply is a list of blocks; add more to `replies` at any time."""

    def __init__(self, *replies: list[Block]) -> None:
        self.replies = deque(replies)
        self.requests: list[dict[str, Any]] = []
        model = self

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self) -> None:
                request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
                if self.path.partition("?")[0] != "/v1/messages":
                    self.send_error(404)
                elif (reply := model._next_reply(request)) is None:
                    self.send_error(400, "The script has run out")  # The agent would retry a 5xx for minutes.
                else:
                    self.send_response(200)
                    self.send_header("Content-Type", "text/event-stream")
                    self.end_headers()
                    for frame in _frames(reply, request["model"]):
                        self.wfile.write(f"event: {frame['type']}\ndata: {json.dumps(frame)}\n\n".encode())

            def log_message(self, *_: object) -> None:
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self._server.server_port}"

    def __enter__(self) -> Self:
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._server.shutdown()
        self._server.server_close()

    def tool_results(self) -> list[Block]:
        """What the agent's tools have answered in the conversation so far."""
        contents = (message["content"] for message in self.requests[-1]["messages"])
        blocks = (block for content in contents if isinstance(content, list) for block in content)
        return [block for block in blocks if block["type"] == "tool_result"]

    def _next_reply(self, request: dict[str, Any]) -> list[Block] | None:
        if not request.get("tools"):
            return [say("Aside")]  # The agent's own errands, such as naming the session, are not in the script.
        self.requests.append(request)
        return self.replies.popleft() if self.replies else None


def _frames(reply: list[Block], model: str) -> Iterator[dict[str, Any]]:
    usage = {"input_tokens": 10, "output_tokens": 10}
    message = {"id": f"msg_{uuid.uuid4().hex}", "type": "message", "role": "assistant", "model": model}
    yield {"type": "message_start", "message": {**message, "content": [], "usage": usage}}
    for index, block in enumerate(reply):
        deltas = _DELTAS[block["type"]]
        empty = {field: type(block[field])() for _, field, _ in deltas}
        yield {"type": "content_block_start", "index": index, "content_block": block | empty}
        for kind, field, name in deltas:
            value = block[field] if isinstance(block[field], str) else json.dumps(block[field])
            yield {"type": "content_block_delta", "index": index, "delta": {"type": kind, name: value}}
        yield {"type": "content_block_stop", "index": index}
    reason = "tool_use" if any(block["type"] == "tool_use" for block in reply) else "end_turn"
    yield {"type": "message_delta", "delta": {"stop_reason": reason}, "usage": usage}
    yield {"type": "message_stop"}
