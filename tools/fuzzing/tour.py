"""One real, successful call of each operation: its spec's examples, pointed at what the scene has made."""

import copy
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote, urlencode

import requests

from pilothouse.server.specs import Node, Spec
from pilothouse.server.validation import FORM
from tools.fuzzing.scene import Scene


@dataclass(frozen=True)
class Example:
    method: str
    path: str
    query: dict[str, Any]
    headers: dict[str, str]
    json: Any
    data: bytes | None


def example_of(spec: Spec, scene: Scene, path: str, method: str, operation: Node) -> Example:
    """Only the required parameters are sent, and those that the scene has a value for."""
    operation_id = operation["operationId"]
    values = scene.values(operation_id)
    parts: dict[str, Node] = {"path": {}, "query": {}, "header": {}}
    for parameter in map(spec.resolve, operation.get("parameters", [])):
        if parameter.get("required") or parameter["name"] in values:
            parts[parameter["in"]][parameter["name"]] = parameter["example"]
    content = spec.resolve(operation.get("requestBody", {})).get("content", {})
    schema = content.get("application/json", content.get(FORM, {})).get("schema")
    body = copy.deepcopy(spec.resolve(schema)["examples"][0]) if schema else None
    for part in [*parts.values(), body or {}]:
        part.update({name: values[name]() for name in part.keys() & values.keys()})
        scene.confine(operation_id, part)
    filled = path.format_map({name: quote(str(value), safe="") for name, value in parts["path"].items()})
    if FORM in content:
        headers = parts["header"] | {"Content-Type": FORM}
        return Example(method.upper(), filled, parts["query"], headers, None, urlencode(body or {}).encode())
    raw = b"example" if content and not schema else None
    return Example(method.upper(), filled, parts["query"], parts["header"], body, raw)


def visit(spec: Spec, scene: Scene, path: str, method: str, operation: Node) -> requests.Response:
    example = example_of(spec, scene, path, method, operation)
    schemes = [scheme for requirement in operation["security"] for scheme in requirement]
    headers = example.headers | ({"Authorization": f"Bearer {scene.token(schemes[0])}"} if schemes else {})
    with requests.Session() as http:
        http.trust_env = False
        url = scene.server.url + example.path
        return http.request(example.method, url, example.query, example.data, headers, json=example.json, timeout=60)
