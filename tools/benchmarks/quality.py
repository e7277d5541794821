"""Whether reading a source tree grows faster than the tree, how it compares with lizard, and what the cache saves."""

import random
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from adapters.quality.clones import clone_clusters
from adapters.quality.reading import read_tree
from tools.benchmarks.figures import Figure, median_round

# For each language: a file's head, a function, and a statement that branches.
_SCRIPT = (
    'import {{ f0 }} from "./m{other}";\n',
    "export function {name}(a, b) {{\n{body}  return a;\n}}\n",
    "  if ({test}) {{\n    a = {value};\n  }}\n",
)
_TEMPLATES = {
    "py": (
        "from . import m{other}\n",
        "def {name}(a, b):\n{body}    return a\n",
        "    if {test}:\n        a = {value}\n",
    ),
    "go": (
        'package p\nimport "example.com/app/p{package}"\n',
        "func {name}(a, b int) int {{\n{body}\treturn a\n}}\n",
        "\tif {test} {{\n\t\ta = {value}\n\t}}\n",
    ),
    "ts": _SCRIPT,
    "js": _SCRIPT,
}


def measure(folder: Path) -> Iterator[Figure]:
    for size in (20, 500, 5000):
        _write_tree(folder / str(size), size)
    _first_scan(folder, 20)
    large, small = median_round((_first_scan(folder, 5000), _first_scan(folder, 500)) for _ in range(5))
    yield Figure("A scan of 5,000 files against 500", large / small, "x", f"{large:.1f} s; {small:.2f} s", at_most=12)

    tree = folder / "5000"
    with (tree / "p0/m0.py").open("a") as file:
        file.write("edited = True\n")
    again = _scan(tree, 5000)
    yield Figure("A rescan after one edit against the first", again / large, "x", f"{again:.2f} s", at_most=0.2)

    started = time.perf_counter()
    subprocess.run([sys.executable, "-m", "lizard", "-i", "-1", str(tree)], stdout=subprocess.DEVNULL, check=True)
    lizard = time.perf_counter() - started
    yield Figure("A scan of 5,000 files against lizard", large / lizard, "x", f"lizard {lizard:.1f} s", at_most=1)


def _first_scan(folder: Path, size: int) -> float:
    (folder / f"{size}.cache").unlink(missing_ok=True)
    return _scan(folder / str(size), size)


def _scan(root: Path, size: int) -> float:
    started = time.perf_counter()
    tree = read_tree(root, root.with_suffix(".cache"), (), size, lambda done, total: None)
    clone_clusters((function for file in tree.files for function in file.functions), 5, 3)
    if len(tree.files) != size:
        raise RuntimeError(f"The scan skipped {tree.skipped[:3]}")
    return time.perf_counter() - started


def _write_tree(root: Path, size: int) -> None:
    """Four languages in equal shares. Expressions are random, so that few functions have the same fingerprint."""
    chance = random.Random(size)

    def expression(depth: int = 2) -> str:
        if depth == 0 or chance.random() < 0.3:
            return chance.choice(["a", "b", "7", "b.size", "a[0]"])
        form = chance.choice(["{} + {}", "{} * {}", "({} - {})", "f0({}, {})", "b.at({})[{}]"])
        return form.format(expression(depth - 1), expression(depth - 1))

    for number in range(size):
        suffix = list(_TEMPLATES)[number % 4]
        head, function, branch = _TEMPLATES[suffix]
        text = head.format(other=max(number - 4, 0), package=chance.randrange(number // 20 + 1))
        for index in range(4):
            branches = range(chance.randint(1, 4))
            body = "".join(branch.format(test=f"{expression(1)} > b", value=expression()) for _ in branches)
            text += function.format(name=f"f{index}", body=body)
        path = root / f"p{number // 20}/m{number}.{suffix}"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    (root / "go.mod").write_text("module example.com/app\n")
