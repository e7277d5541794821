"""Turns imports, as files spell them, into the files of the tree that they mean."""

import posixpath
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from adapters.quality.facts import Language
from adapters.text_files import plain, read_bytes

_GO_MODULE = re.compile(r'^\s*module\s+(?:\(\s*)?["`]?([^\s"`]+)', re.MULTILINE)
_MAX_GO_MOD_BYTES = 1 << 20
_SCRIPT_SUFFIXES = (".ts", ".tsx", ".d.ts", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs")
# TypeScript imports a file by the name that it will have once compiled.
_COMPILED_FROM = {".js": (".ts", ".tsx", ".d.ts"), ".jsx": (".tsx",), ".mjs": (".mts",), ".cjs": (".cts",)}


class Resolver:
    def __init__(self, root: Path, paths: Iterable[str], go_modules: Iterable[str]) -> None:
        self._paths = set(paths)
        self._go_packages: dict[str, list[str]] = defaultdict(list)
        modules = {}
        for manifest in go_modules:
            with suppress(OSError):
                if match := _GO_MODULE.search(plain(read_bytes(root / manifest, _MAX_GO_MOD_BYTES))):
                    modules[posixpath.dirname(manifest)] = match[1]
        for path in self._paths:
            if path.endswith(".go") and not path.endswith("_test.go"):
                folder = posixpath.dirname(path)
                if (home := next((above for above in _upwards(folder) if above in modules), None)) is not None:
                    self._go_packages[f"{modules[home]}/{folder[len(home) :].lstrip('/')}".rstrip("/")].append(path)

    def resolve(self, path: str, language: Language, imports: Iterable[str]) -> list[str]:
        """What lies outside the tree is left out, and so is the file itself."""
        folder = posixpath.dirname(path)
        found: set[str | None]
        if language == "go":
            found = {file for package in imports for file in self._go_packages.get(package, ())}
        elif language == "python":
            # Absolute imports start from a folder that is not a package itself, the nearest first.
            roots = [above for above in _upwards(folder) if posixpath.join(above, "__init__.py") not in self._paths]
            roots += ["", *(posixpath.join(above, "src") for above in roots)]
            found = {self._first(_python_candidates(folder, roots, spelled)) for spelled in imports}
        else:
            found = {self._first(_script_candidates(folder, spelled)) for spelled in imports}
        return sorted(file for file in found if file and file != path)

    def _first(self, candidates: Iterable[str]) -> str | None:
        return next((candidate for candidate in candidates if candidate in self._paths), None)


def _upwards(folder: str) -> Iterator[str]:
    yield folder
    while folder:
        folder = folder.rpartition("/")[0]
        yield folder


def _python_candidates(folder: str, roots: list[str], spelled: str) -> Iterator[str]:
    dotted, _, name = spelled.partition(":")
    module = dotted.lstrip(".")
    if level := len(dotted) - len(module):
        roots = list(_upwards(folder))[level - 1 : level]
    elif module.partition(".")[0] in sys.stdlib_module_names:
        return
    for root in roots:
        base = f"{root}/{module.replace('.', '/')}".strip("/")
        for stem in (f"{base}/{name}".lstrip("/"), base) if name else (base,):
            yield f"{stem}/__init__.py".lstrip("/")
            yield f"{stem}.py"


def _script_candidates(folder: str, spelled: str) -> Iterator[str]:
    if spelled.partition("/")[0] not in (".", ".."):
        return
    target = posixpath.normpath(posixpath.join(folder, spelled))
    if spelled.rpartition("/")[2] not in ("", ".", ".."):
        stem, suffix = posixpath.splitext(target)
        yield from (stem + source for source in _COMPILED_FROM.get(suffix, ()))
        yield target
        yield from (target + suffix for suffix in _SCRIPT_SUFFIXES)
    yield from (f"{target}/index{suffix}".removeprefix("./") for suffix in _SCRIPT_SUFFIXES)
