import random
from itertools import combinations

import pytest

from adapters.quality.clones import clone_clusters, simhash
from adapters.quality.facts import Function
from adapters.quality.reading import read_tree

SOURCE = """\
def total(orders, rate):
    result = 0
    for order in orders:
        if order.state == "paid":
            result += order.price * rate
    return result

def add_up(items, factor):
    amount = 1.5  # Renamed, with other literals and a comment.
    for item in items:
        if item.kind == 'a\\n':
            amount += item.weight * factor
    return amount

def load(path):
    try:
        with open(path) as file:
            return [line.strip() for line in file]
    except OSError:
        return []
"""


def test_a_renamed_copy_is_a_clone_and_another_function_is_not(tmp_path):
    (tmp_path / "a.py").write_text(SOURCE)
    [file] = read_tree(tmp_path, None, (), 1, lambda done, total: None).files
    assert [[f.name for f in cluster] for cluster in clone_clusters(file.functions, 5, 3)] == [["total", "add_up"]]
    assert clone_clusters(file.functions, 7, 3) == []


def test_the_fingerprint_of_one_shingle_is_its_fnv_1a_hash():
    assert simhash(["foobar"]) == 0x85944171F73967E8


@pytest.mark.parametrize("distance", [0, 1, 3, 8, 20, 64])
def test_bands_find_the_same_clusters_as_comparing_every_pair(distance):
    chance = random.Random(distance)
    centres = [chance.getrandbits(bits) for bits in (20, 64) for _ in range(8)]
    hashes = [
        chance.choice(centres) ^ sum(1 << bit for bit in chance.sample(range(64), chance.randrange(7)))
        for _ in range(500)
    ]
    groups = [{line} for line in range(len(hashes))]
    for one, other in combinations(range(len(hashes)), 2):
        if (hashes[one] ^ hashes[other]).bit_count() <= distance and groups[one] is not groups[other]:
            merged = groups[one] | groups[other]
            for line in merged:
                groups[line] = merged
    functions = [Function("a.py", "f", line, line + 4, 1, 0, 0, 0, value) for line, value in enumerate(hashes)]
    found = {frozenset(f.start_line for f in cluster) for cluster in clone_clusters(functions, 5, distance)}
    assert found == {frozenset(group) for group in groups if len(group) > 1} != set()
