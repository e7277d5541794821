"""The rules that every spec keeps."""

import re

import jsonschema_rs
import pytest
from openapi_spec_validator import OpenAPIV31SpecValidator

from pilothouse.server.specs import load_specs

pytestmark = pytest.mark.parametrize("spec", load_specs().values(), ids=list(load_specs()))


def walk(spec, node, seen=None):
    """Every mapping in or referred to from the node, examples aside."""
    seen = set() if seen is None else seen
    if isinstance(node, dict) and id(node) not in seen:
        seen.add(id(node))
        yield node
        children = [value for key, value in node.items() if key not in ("example", "examples", "links")]
        yield from walk(spec, [*children, spec.resolve(node)], seen)
    elif isinstance(node, list):
        for item in node:
            yield from walk(spec, item, seen)


def objects_in(spec, part):
    roots = [operation.get(part) for _, _, operation in spec.operations()]
    return [node for node in walk(spec, roots) if node.get("type") in ("object", ["object", "null"])]


def is_valid(spec, schema, value):
    whole = schema | {"components": spec.document["components"]}
    return jsonschema_rs.Draft202012Validator(whole, validate_formats=True).is_valid(value)


def test_it_is_valid_openapi_3_1(spec):
    assert [error.message for error in OpenAPIV31SpecValidator(spec.document).iter_errors()] == []


def test_every_example_fits_its_schema(spec):
    nodes = list(walk(spec, spec.document))
    examples = [(node, example) for node in nodes for example in node.get("examples", [])]
    examples += [(node["schema"], node["example"]) for node in nodes if "example" in node]
    assert examples
    assert [example for schema, example in examples if not is_valid(spec, schema, example)] == []


def test_a_client_author_can_work_from_it_alone(spec):
    for path, _, operation in spec.operations():
        assert re.fullmatch("[a-z][A-Za-z]+", operation["operationId"])
        assert {"summary", "description", "tags"} <= operation.keys(), path
        for parameter in map(spec.resolve, operation.get("parameters", [])):
            assert {"description", "example"} <= parameter.keys(), (path, parameter["name"])
        if body := operation.get("requestBody", {}).get("content", {}).get("application/json"):
            assert spec.resolve(body["schema"]).get("examples"), path


def test_responses_are_exact(spec):
    shared_with_requests = objects_in(spec, "requestBody")
    records = [node for node in objects_in(spec, "responses") if "properties" in node]
    assert [
        node for node in records if node.get("additionalProperties") is not False and node not in shared_with_requests
    ] == []


def test_requests_tolerate_unknown_fields_and_null_for_an_unset_optional(spec):
    for node in objects_in(spec, "requestBody"):
        assert node.get("additionalProperties"), node
        optional = node.get("properties", {}).keys() - set(node.get("required", ()))
        assert [name for name in optional if not is_valid(spec, node["properties"][name], None)] == []
