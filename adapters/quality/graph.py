"""The shape of an import graph, whose nodes are files by their number."""

import hashlib
import json
import os
import random
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

Edges = list[tuple[int, int]]

_VERSION = 1
_LEIDEN_ROUNDS = 4


@dataclass(frozen=True)
class Shape:
    modularity: float
    communities: list[int]
    """Of each file."""
    cycles: list[list[int]]
    """Largest first."""
    longest_path: list[list[int]]
    """Its layers, from the importer down. A cycle is one layer."""


def shape_of(files: int, edges: Edges, cache_file: Path) -> Shape:
    """Most edits change no import, and then not even the library is loaded."""
    key = hashlib.sha256(json.dumps([_VERSION, files, edges]).encode()).hexdigest()
    with suppress(OSError, ValueError, LookupError, TypeError):
        return Shape(**json.loads(cache_file.read_bytes())[key])
    shape = _work_out(files, edges)
    with suppress(OSError):
        draft = cache_file.with_suffix(f".{os.getpid()}")
        draft.write_text(json.dumps({key: vars(shape)}))
        draft.replace(cache_file)
    return shape


def _work_out(files: int, edges: Edges) -> Shape:
    if not edges:
        return Shape(0, list(range(files)), [], [[0]] if files else [])

    import igraph

    igraph.set_random_number_generator(random.Random(0))  # The same project always gets the same signal.
    undirected = igraph.Graph(files, edges)
    communities = undirected.community_leiden("modularity", n_iterations=_LEIDEN_ROUNDS).membership

    components = igraph.Graph(files, edges, directed=True).connected_components("strong")
    members: list[list[int]] = list(components)
    collapsed = components.cluster_graph()
    below: list[list[int]] = collapsed.get_adjlist("out")
    heights = [0] * len(members)
    for node in reversed(collapsed.topological_sorting()):
        heights[node] = 1 + max((heights[each] for each in below[node]), default=0)
    path, choices = [], list(range(len(members)))
    while choices:
        node = min(choices, key=lambda each: (-heights[each], members[each][0]))
        path.append(members[node])
        choices = below[node]

    cycles = sorted((each for each in members if len(each) > 1), key=lambda each: (-len(each), each[0]))
    return Shape(undirected.modularity(communities), communities, cycles, path)
