"""Fingerprints of functions' shapes, and the clusters of those that are nearly the same."""

import struct
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import combinations

from adapters.quality.facts import Function

_SHINGLE = 5
_FNV_OFFSET, _FNV_PRIME = 0xCBF29CE484222325, 0x100000001B3
_LANES = struct.Struct(">64I")
_SMALL_BUCKET = 24


def simhash(tokens: Sequence[str]) -> int:
    """Each distinct shingle has one vote, so that a much repeated statement does not drown the rest."""
    shingles = set(zip(*(tokens[start:] for start in range(_SHINGLE)), strict=False)) or {tuple(tokens)}
    votes = _LANES.unpack(sum(map(_ballot, shingles)).to_bytes(_LANES.size))
    half = len(shingles) // 2
    return int("".join(["1" if count > half else "0" for count in votes]), 2)


@lru_cache(maxsize=1 << 16)
def _ballot(shingle: tuple[str, ...]) -> int:
    """The shingle's FNV-1a hash with each bit widened to 32, so that one addition counts all 64 votes."""
    value = _FNV_OFFSET
    for byte in " ".join(shingle).encode():
        value = (value ^ byte) * _FNV_PRIME & 0xFFFFFFFFFFFFFFFF
    return int("0000000".join(f"{value:064b}"), 16)


def clone_clusters(functions: Iterable[Function], min_loc: int, max_distance: int) -> list[list[Function]]:
    """Joins functions, transitively, whose fingerprints differ in at most `max_distance` bits. Largest first."""
    eligible = sorted((f for f in functions if f.loc >= min_loc), key=lambda f: (f.path, f.start_line))
    leaders = {function.simhash: function.simhash for function in eligible}

    def leader(value: int) -> int:
        while leaders[value] != value:
            leaders[value] = leaders[leaders[value]]
            value = leaders[value]
        return value

    for one, other in _near(list(leaders), max(max_distance, 0)):
        leaders[leader(one)] = leader(other)
    clusters = defaultdict(list)
    for function in eligible:
        clusters[leader(function.simhash)].append(function)
    return sorted((c for c in clusters.values() if len(c) > 1), key=lambda c: -sum(function.loc for function in c))


def _near(hashes: list[int], distance: int) -> Iterator[tuple[int, int]]:
    """Enough of the near pairs to connect all that are near."""
    varying = 0
    for value in hashes:
        varying |= value ^ hashes[0]
    if varying.bit_count() <= distance:
        yield from ((hashes[0], value) for value in hashes[1:])
        return
    if len(hashes) > _SMALL_BUCKET:
        buckets = _buckets(hashes, varying, distance + 1)
        # At a great distance the bands are too narrow to tell anything apart.
        if sum(len(bucket) ** 2 for bucket in buckets) < len(hashes) ** 2:
            # Code is alike enough to crowd some buckets, so each is banded again on the bits that vary within it.
            for bucket in buckets:
                yield from _near(bucket, distance)
            return
    yield from ((one, other) for one, other in combinations(hashes, 2) if (one ^ other).bit_count() <= distance)


def _buckets(hashes: list[int], varying: int, bands: int) -> list[list[int]]:
    """Two hashes that differ in fewer bits than there are bands agree on a whole band, and so share a bucket."""
    bits = [1 << place for place in range(64) if varying >> place & 1]
    crowded: list[list[int]] = []
    for band in range(bands):
        mask = sum(bits[band::bands])
        buckets = defaultdict(list)
        for value in hashes:
            buckets[value & mask].append(value)
        crowded += (bucket for bucket in buckets.values() if len(bucket) > 1)
    return crowded
