"""The child process that holds all-MiniLM-L6-v2. It answers each line of JSON with one."""

import json
import os
import sys
from bisect import bisect_right
from contextlib import suppress
from pathlib import Path

import numpy as np
import onnxruntime
from tokenizers import Tokenizer

from adapters.embeddings import Vector, cut
from adapters.embeddings.minilm import FILES, REPOSITORY

WINDOW = 256
"""Tokens, the two that mark the ends included. The model was not made for more."""
_MOST_CHARS = WINDOW * 32
"""Tokenizing further ahead than this for every piece would cost much and find nothing more that fits."""


class Model:
    def __init__(self, folder: str) -> None:
        vocabulary, weights = (str(Path(folder, name)) if folder else _download(name) for name in FILES)
        self._tokenizer = Tokenizer.from_file(vocabulary).compile()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = max(1, min(4, (os.cpu_count() or 1) - 1))  # One core is left to the server.
        self._session = onnxruntime.InferenceSession(weights, options, providers=["CPUExecutionProvider"])

    def split(self, text: str, max_chars: int) -> list[str]:
        return list(cut(text, min(max_chars, _MOST_CHARS), self._fitting))

    def embed(self, text: str) -> Vector:
        """The mean of its tokens' vectors. Texts go one at a time, since padding a batch costs more than it saves."""
        *tokens, end = self._tokens(text)
        ids = np.array([[*tokens[: WINDOW - 1], end]], dtype=np.int64)
        inputs = {"input_ids": ids, "attention_mask": np.ones_like(ids), "token_type_ids": np.zeros_like(ids)}
        mean = self._session.run(None, inputs)[0][0].mean(axis=0)
        return bytes((mean / np.linalg.norm(mean)).astype(np.float32).tobytes())

    def _fitting(self, text: str) -> int:
        if len(self._tokens(text)) <= WINDOW:
            return len(text)
        most = bisect_right(range(len(text)), WINDOW, key=lambda end: len(self._tokens(text[:end]))) - 1
        return space if (space := text.rfind(" ", 0, most + 1)) > 0 else most

    def _tokens(self, text: str) -> list[int]:
        return self._tokenizer.encode(text, padding=None, truncation=None).ids


def _download(name: str) -> str:
    from huggingface_hub import hf_hub_download

    with suppress(FileNotFoundError):
        return hf_hub_download(REPOSITORY, name, local_files_only=True)
    return hf_hub_download(REPOSITORY, name)


def main() -> None:
    model = Model(sys.argv[1])
    for line in sys.stdin.buffer:
        match json.loads(line):
            case ["split", text, max_chars]:
                print(json.dumps(model.split(text, max_chars)), flush=True)
            case ["embed", *texts]:
                print(json.dumps([model.embed(text).hex() for text in texts]), flush=True)


if __name__ == "__main__":
    main()
