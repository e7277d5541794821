"""all-MiniLM-L6-v2 on this machine. It runs in a child process, where its work holds up no request."""

import json
import os
import sys
import threading
import time
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from adapters.embeddings import EmbedderFailed, EmbedderMissing, Passage, Vector
from adapters.pacing import paced
from adapters.processes import Child, Environment, lines

REPOSITORY = "Xenova/all-MiniLM-L6-v2"
FILES = ("tokenizer.json", "onnx/model.onnx")

_PACKAGES = ("huggingface_hub", "numpy", "onnxruntime", "tokenizers")
_NO_TELEMETRY = {"ORT_DISABLE_TELEMETRY": "1", "HF_HUB_DISABLE_TELEMETRY": "1"}
"""ONNX Runtime reports to its maker by default, from the moment it is imported."""
_BATCH = 4
"""A query waits for at most this many passages of a note that is being indexed."""
_ANSWER_SECONDS = 600
"""The first answer may have to wait for the download."""
_IDLE_SECONDS = 900
_MAX_ANSWER_BYTES = 64 * 1024 * 1024


class MiniLM:
    def __init__(self, folder: str, environment: Environment) -> None:
        """Without a folder, the model comes from Hugging Face, once."""
        self.name = f"minilm:{folder}"
        self._folder = folder
        self._environment = {**environment, **_NO_TELEMETRY}
        self._running: tuple[Child, Iterator[bytes]] | None = None
        self._turn = threading.Lock()
        self._used_at = 0.0

    def query(self, text: str) -> Vector:
        return bytes.fromhex(self._ask("embed", text)[0])

    def passages(self, text: str, max_chars: int) -> list[Passage]:
        pieces = self._ask("split", text, max_chars)
        batches = (pieces[start : start + _BATCH] for start in range(0, len(pieces), _BATCH))
        vectors = [vector for batch in paced(batches) for vector in self._ask("embed", *batch)]
        return [Passage(piece, bytes.fromhex(vector)) for piece, vector in zip(pieces, vectors, strict=True)]

    def rest(self, idle_seconds: float = _IDLE_SECONDS) -> None:
        """Give its memory back, if it has been idle so long. The next call starts it again."""
        if time.monotonic() - self._used_at >= idle_seconds and self._turn.acquire(blocking=False):
            try:
                self._end()
            finally:
                self._turn.release()

    def _ask(self, *request: object) -> list[str]:
        with self._turn:
            # One that died while it was idle is no fault of this request.
            answer = self._running and self._exchange(request)
            if not answer:
                self._end()
                self._start()
                answer = self._exchange(request)
            if not answer:
                cause = self._end().rpartition("\n")[2] or "it was killed, or took too long"
                raise EmbedderFailed(f"The embedding model {self._folder or REPOSITORY} could not run: {cause}")
            self._used_at = time.monotonic()
        return list(json.loads(answer))

    def _exchange(self, request: object) -> bytes | None:
        assert self._running
        child, answers = self._running
        timer = threading.Timer(_ANSWER_SECONDS, child.stop)
        timer.daemon = True
        timer.start()
        try:
            child.write(json.dumps(request).encode() + b"\n")
            return next(answers, None)
        except BaseException:
            self._end()  # Or the next request would get this one's answer.
            raise
        finally:
            timer.cancel()

    def _start(self) -> None:
        if not all(map(find_spec, _PACKAGES)):
            raise EmbedderMissing(
                "Searching memory needs the memory extra: run `tools/run install memory`, or install "
                'pilothouse[memory]. Or set memory.embeddings.provider to "ollama"'
            )
        if self._folder and not all(os.path.isfile(Path(self._folder, name)) for name in FILES):
            raise EmbedderMissing(f"memory.embeddings.model must be empty, or a folder with {' and '.join(FILES)}")
        command = [sys.executable, "-P", "-m", "adapters.embeddings.model_process", self._folder]
        child = Child(command, Path("/"), self._environment)
        self._running = child, lines(child.output(), _MAX_ANSWER_BYTES)

    def _end(self) -> str:
        """The end of its standard error."""
        if self._running is None:
            return ""
        (child, _), self._running = self._running, None
        child.stop()
        return child.wait()[1]
