"""A surface's document, with what the Kotlin templates need to know added as `x-` keys."""

from typing import Any

from pilothouse.server.specs import Node
from tools.generation.kotlin_names import camel, constant, kdoc, literal, model_name, pascal
from tools.generation.sdk_input import SdkSurface

_FORMS = {"application/json": "json", "text/plain": "text", "application/octet-stream": "bytes"}
_INDENT = "    "


def kotlin_document(surface: SdkSurface) -> Node:
    models = {
        model_name(surface.title, name): _model(surface, name, schema)
        for name, schema in surface.document["components"]["schemas"].items()
    }
    paths = {
        path: {method: _operation(surface, path, operation) for method, operation in item.items()}
        for path, item in surface.document["paths"].items()
    }
    return surface.document | {"paths": paths, "components": {"schemas": models}}


def _model(surface: SdkSurface, name: str, schema: Node) -> Node:
    own_name = model_name(surface.title, name)
    if "enum" in schema:
        return schema | _doc("x-doc", schema) | {"x-enum": _enum(own_name, schema["enum"])}
    model = _shape(surface, schema) | _doc("x-doc", schema)
    fields = model["properties"]
    sockets = [each for each in surface.channels if each.kind == "socket"]
    if supertypes := sorted({f"{each.name}.Outgoing" for each in sockets if name in each.client.values()}):
        model["x-supertypes"] = " : " + ", ".join(supertypes)
    types = {kind for each in sockets for kind, frame in each.client.items() if frame == name}
    if len(types) == 1 and "type" in schema.get("required", ()) and fields["type"].get("type") == "string":
        value = literal(types.pop())
        wrapper = fields["type"].get("x-type")
        fields["type"] |= {
            "x-annotations": "@Required ",
            "x-default": f" = {wrapper}({value})" if wrapper else f" = {value}",
        }
    if not fields:  # openapi-generator makes no model of an object with no properties.
        model |= {"x-empty": True, "properties": {"unused": {"type": "string"}}}
    return model


def _shape(surface: SdkSurface, schema: Node) -> Node:
    """Every integer is a Long, so none overflows. An enum with no name and no field of its own is a String."""
    if "$ref" in schema:
        folder, _, name = schema["$ref"].rpartition("/")
        return {"$ref": f"{folder}/{model_name(surface.title, name)}"}
    shape = {key: value for key, value in schema.items() if key not in ("enum", "nullable")}
    if shape.get("type") == "integer":
        shape["format"] = "int64"
    shape |= {key: _shape(surface, shape[key]) for key in ("items", "additionalProperties") if key in shape}
    if "properties" in shape:
        fields = schema["properties"]
        shape["properties"] = {name: _field(surface, name, field) for name, field in fields.items()}
        enums = [_enum(_nested(surface, name), field["enum"]) for name, field in fields.items() if "enum" in field]
        shape |= {"x-enums": enums, "x-has-enums": bool(enums)}
    return shape


def _field(surface: SdkSurface, name: str, schema: Node) -> Node:
    shape = _shape(surface, schema)
    if "$ref" in shape:  # A reference can have no keys beside it.
        shape = {"allOf": [shape]}
    if "enum" in schema:
        shape["x-type"] = _nested(surface, name)
    annotations = "" if camel(name).strip("`") == name else f"@SerialName({literal(name)}) "
    return shape | _doc("x-field-doc", schema, _INDENT) | {"x-name": camel(name), "x-annotations": annotations}


def _nested(surface: SdkSurface, field: str) -> str:
    """`Approval.Kind`. Only a name that the generated code needs for something else is changed."""
    name = pascal(field)
    return name if name == surface.title else model_name(surface.title, name)


def _enum(name: str, values: list[str]) -> Node:
    members = {constant(value): literal(value) for value in values}
    return {"enum": name, "members": [{"constant": key, "literal": value} for key, value in members.items()]}


def _doc(key: str, node: Node, indent: str = "") -> Node:
    return {key: kdoc(node["description"], indent)} if node.get("description") else {}


def _operation(surface: SdkSurface, path: str, operation: Node) -> Node:
    [(status, reply)] = operation["responses"].items()
    notes = (f"@param {camel(q['name'])} {q['description']}" for q in operation["parameters"] if "description" in q)
    added: dict[str, Any] = {
        "parameters": [each | {"schema": _shape(surface, each["schema"])} for each in operation["parameters"]],
        "responses": {status: _body(surface, reply)},
        "x-name": camel(operation["operationId"]),
        "x-path": path,
        "x-doc": kdoc("\n\n".join([f"{operation['summary']}.", operation["description"].strip(), *notes]), _INDENT),
        "x-reply": _form(reply) or "nothing",
        "x-reads-json": _form(reply) == "json",
    }
    if request := operation.get("requestBody"):
        added |= {
            "requestBody": _body(surface, request),
            "x-codegen-request-body-name": "body",
            "x-request": _form(request),
            "x-sends-json": _form(request) == "json",
        }
    return operation | added


def _body(surface: SdkSurface, body: Node) -> Node:
    content = {kind: {"schema": _shape(surface, each["schema"])} for kind, each in body.get("content", {}).items()}
    return body | ({"content": content} if content else {})


def _form(body: Node) -> str | None:
    return next((_FORMS[kind] for kind in body.get("content", {})), None)
