"""Finding the vectors that are nearest to another, by looking at them all."""

import heapq
from array import array
from collections.abc import Sequence
from operator import mul

from adapters.embeddings import EmbedderFailed, Vector
from adapters.pacing import paced


class Space:
    def __init__(self, vectors: Sequence[Vector]) -> None:
        self._widths = set(map(len, vectors))
        self._packed = b"".join(vectors)

    def nearest(self, query: Vector, count: int) -> list[tuple[int, float]]:
        """Positions and their cosines, the best first."""
        if self._widths - {len(query)}:
            raise EmbedderFailed("The model's vectors have changed size: give the new model a name of its own")
        try:
            import numpy as np
        except ImportError:  # Ollama needs no extra.
            return heapq.nlargest(count, enumerate(self._plain_scores(query)), key=lambda pair: pair[1])
        wanted = np.frombuffer(query, np.float32)
        # Unlike `@`, einsum starts no threads that would then spin beside the server.
        scores = np.einsum("ij,j->i", np.frombuffer(self._packed, np.float32).reshape(-1, len(wanted)), wanted)
        best = np.argpartition(-scores, count)[:count] if count < len(scores) else range(len(scores))
        return sorted(((int(at), float(scores[at])) for at in best), key=lambda pair: (-pair[1], pair[0]))

    def _plain_scores(self, query: Vector) -> list[float]:
        wanted, numbers = array("f", query), memoryview(self._packed).cast("f")
        starts = paced(range(0, len(numbers), len(wanted)))
        return [sum(map(mul, wanted, numbers[start : start + len(wanted)])) for start in starts]
