"""What the text of one config file says, and what several say together."""

from collections.abc import Mapping, Sequence
from itertools import islice
from typing import Any

import jsonschema_rs

from adapters import hjson_text
from domain.config.schema import SCHEMA, Schema
from domain.errors import Invalid, Violation, invalid

Document = dict[str, Any]

_VALIDATOR = jsonschema_rs.Draft202012Validator(SCHEMA, validate_formats=True, mask="the value")
_MOST_VIOLATIONS = 10


def parse(text: str) -> Document:
    try:
        document = hjson_text.loads(text)
    except ValueError as error:
        raise invalid("", f"not valid HJSON: {error}") from error
    if not isinstance(document, dict):
        raise invalid("", "must be an object, in braces")
    return document


def understand(text: str) -> Document:
    return check(parse(text))


def check(written: Document) -> Document:
    """Raises Invalid, which names the keys at fault and never quotes a value: it could be a secret."""
    document: Document = _tidy(SCHEMA, written)
    violations = [
        Violation(".".join(map(str, error.instance_path)), str(error.schema_path[-1]), error.message)
        for error in islice(_VALIDATOR.iter_errors(document), _MOST_VIOLATIONS)
    ]
    if violations:
        raise Invalid(violations)
    return document


def merge(own: Document, projects: Sequence[Document]) -> Document:
    """Every key of the schema, with its default where no layer sets it. Named records are left to the caller."""
    merged: Document = _merge(SCHEMA, own, projects)
    return merged


def _merge(schema: Schema, own: Any, projects: Sequence[Any]) -> Any:
    rule = schema.get("x-merge")
    # A form saves an untouched field as "", which must not take a project out of its container.
    projects = [] if schema.get("x-global-only") else [value for value in projects if value not in (None, "")]
    if rule == "replace" and projects:
        own, projects = projects[-1], []
    if "properties" in schema:
        return {
            key: _merge(field, (own or {}).get(key), [project.get(key) for project in projects])
            for key, field in schema["properties"].items()
            if field.get("x-merge") not in ("apart", "name")
        }
    values: list[Any] = [schema.get("default") if own is None else own, *projects]
    if rule == "append":
        return list(dict.fromkeys(item for value in values for item in value))
    if rule == "key":
        return {key: item for value in values for key, item in value.items()}
    return values[-1]


def _tidy(schema: Mapping[str, Any], value: Any) -> Any:
    """Known keys and choices count in any letter case, and a null is a key left out."""
    if isinstance(value, list):
        return [_tidy(schema.get("items", {}), item) for item in value]
    if isinstance(value, dict) and schema:
        known, other = schema.get("properties", {}), schema.get("additionalProperties", {})
        spelled = {key.lower() if key.lower() in known else key: item for key, item in value.items()}
        return {key: _tidy(known.get(key, other), item) for key, item in spelled.items() if item is not None}
    return value.lower() if isinstance(value, str) and "enum" in schema else value
