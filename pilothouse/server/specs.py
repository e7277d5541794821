"""Reading openapi/: each surface's files become one document."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

Node = dict[str, Any]

SPEC_ROOT = Path(__file__).resolve().parents[2] / "openapi"
METHODS = ("get", "put", "post", "delete", "patch", "options", "head")

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class SpecError(Exception):
    """The specs and the code do not fit together. The server does not start."""


@dataclass(frozen=True)
class Spec:
    surface: str
    document: Node = field(hash=False)
    """Whole: every `$ref` in it points into its own `components`."""
    resources: dict[str, str] = field(hash=False)
    """For each path, the name of the file that defines it, which is also the name of its handler module."""

    def operations(self) -> Iterator[tuple[str, str, Node]]:
        for path, item in self.document["paths"].items():
            yield from ((path, method, item[method]) for method in item if method in METHODS)

    def resolve(self, node: Node) -> Node:
        while "$ref" in node:
            kind, name = node["$ref"].split("/")[-2:]
            node = self.document["components"][kind][name]
        return node


@cache
def load_specs(root: Path = SPEC_ROOT) -> dict[str, Spec]:
    """Every surface by name. A surface is a folder that holds an openapi.yaml."""
    # Reading the YAML is a fifth of a start, so the result is kept as Python keeps its bytecode: if it can be.
    kept = root / "__pycache__" / "specs.json"
    sources = [Path(__file__), *sorted(root.glob("*/*.yaml"))]
    stamp = hashlib.sha256(b"\0".join(bytes(file) + file.read_bytes() for file in sources)).hexdigest()
    with suppress(OSError, ValueError, KeyError):
        return {each["surface"]: Spec(**each) for each in json.loads(kept.read_bytes())[stamp]}
    specs = {file.parent.name: _Bundler(file).bundle() for file in sorted(root.glob("*/openapi.yaml"))}
    with suppress(OSError):  # Half a file is not JSON, and counts as none.
        kept.parent.mkdir(exist_ok=True)
        kept.write_text(json.dumps({stamp: [vars(spec) for spec in specs.values()]}))
    return specs


class _Bundler:
    """Follows references of the form `file.yaml#/kind/Name`: paths are copied in, the rest become components."""

    def __init__(self, entry: Path) -> None:
        self._entry = entry
        self._files: dict[Path, Node] = {}
        self._origins: dict[tuple[str, str], Path] = {}
        self._components: dict[str, Node] = {}

    def bundle(self) -> Spec:
        root = self._read(self._entry)
        document: Node = self._copy(root, self._entry)
        for kind, members in sorted(self._components.items()):
            document.setdefault("components", {})[kind] = dict(sorted(members.items()))
        resources = {path: Path(item["$ref"].partition("#")[0]).stem for path, item in root["paths"].items()}
        return Spec(self._entry.parent.name, document, resources)

    def _read(self, file: Path) -> Node:
        if file not in self._files:
            self._files[file] = yaml.load(file.read_bytes(), _Loader)
        return self._files[file]

    def _copy(self, node: Any, file: Path) -> Any:
        if isinstance(node, list):
            return [self._copy(item, file) for item in node]
        if not isinstance(node, dict):
            return node
        copy = {key: self._copy(value, file) for key, value in node.items()}
        return self._follow(copy.pop("$ref"), file) | copy if "$ref" in copy else copy

    def _follow(self, reference: str, referrer: Path) -> Node:
        location, _, pointer = reference.partition("#/")
        file = (referrer.parent / location).resolve() if location else referrer
        kind, _, name = pointer.partition("/")
        try:
            target = self._read(file)[kind][name]
        except (KeyError, OSError):
            raise SpecError(f"{referrer} refers to {reference}, which does not exist") from None
        if kind == "paths":
            return dict(self._copy(target, file))
        if (kind, name) not in self._origins:
            self._origins[kind, name] = file
            component = self._copy(target, file)
            self._components.setdefault(kind, {})[name] = component
        elif self._origins[kind, name] != file:
            raise SpecError(f"{name} is defined in both {self._origins[kind, name]} and {file}")
        return {"$ref": f"#/components/{kind}/{name}"}
