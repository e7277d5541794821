"""A surface's SDK document, with every type named and with the notes that the Swift templates read."""

from copy import deepcopy

from pilothouse.server.specs import Node, Spec
from tools.generation.sdk_input import sdk_surface
from tools.generation.swift_names import literal, member_name, one_line, taken_type_names, type_name

_KINDS = {"application/json": "json", "text/plain": "text", "application/octet-stream": "bytes"}
_SCHEMAS = "#/components/schemas/"


class SwiftSurface:
    def __init__(self, spec: Spec) -> None:
        self.sdk = sdk_surface(spec)
        self.module = f"{self.sdk.title}API"
        self.document = deepcopy(self.sdk.document)
        self.models: Node = {}
        self._spec = spec
        self._taken = {*taken_type_names(), self.sdk.title, self.module, f"{self.sdk.title}Error"}
        self._taken |= {name for each in self.sdk.channels for name in (each.name, client_frame_name(each.name))}
        schemas = self.document["components"]["schemas"]
        self._names = {name: self._claim(name) for name, schema in schemas.items() if _is_model(schema)}
        for name, renamed in self._names.items():
            self._define(renamed, schemas[name], spec.document["components"]["schemas"][name])
        for path, item in self.document["paths"].items():
            for method, operation in item.items():
                self._annotate(operation, method, spec.document["paths"][path][method])
        self._box_cycles()
        self._fill_in_frame_types()
        self.document["components"]["schemas"] = self.models

    def type_of(self, schema_name: str) -> str:
        return self._names.get(schema_name, "JSONValue")

    def has_type_field(self, schema_name: str) -> bool:
        return "type" in self.models.get(self.type_of(schema_name), {}).get("properties", {})

    def _claim(self, name: str) -> str:
        if name in self._taken:
            name = self.sdk.title + name
        while name in self._taken:
            name += "Value"
        self._taken.add(name)
        return name

    def _named(self, schema: Node, name: str) -> Node:
        """The same shape, with each inline object or enum replaced by a model named for where it stands."""
        if "$ref" in schema:
            known = self._names.get(schema["$ref"].removeprefix(_SCHEMAS))
            return {"$ref": _SCHEMAS + known} if known else {}
        if _is_model(schema):
            self._define(name := self._claim(name), schema, {})
            return {"$ref": _SCHEMAS + name}
        plain: Node = {key: schema[key] for key in ("type", "format") if key in schema}
        if schema.get("type") == "array":
            return plain | {"items": self._named(schema.get("items", {}), f"{name}Item")}
        if schema.get("type") == "object":
            return plain | {"additionalProperties": self._named(schema.get("additionalProperties", {}), f"{name}Entry")}
        return plain

    def _define(self, name: str, schema: Node, original: Node) -> None:
        model = self.models[name] = _note("x-doc", schema)
        if "enum" in schema:
            cases = {member_name(each, ("rawValue",)): literal(each) for each in schema["enum"]}
            model |= {"type": "string", "enum": schema["enum"]}
            model["x-cases"] = [{"name": case, "literal": value} for case, value in cases.items()]
            return
        model |= {"type": "object", "properties": {}}
        for key, field in schema["properties"].items():
            shape = self._named(field, name + type_name(key))
            # OpenAPI 3.0 ignores whatever stands beside a reference.
            shape = ({"allOf": [shape]} if "$ref" in shape else shape) | _note("x-note", field)
            if field.get("x-clearable") or original.get("properties", {}).get(key, {}).get("x-clearable"):
                shape |= {"x-presence": "clearable", "x-default": ".leave", "x-clearable": True}
            elif key in schema.get("required", ()):
                shape |= {"x-presence": "required"}
                model.setdefault("required", []).append(key)
            else:
                shape |= {"x-presence": "optional", "x-default": "nil"}
            model["properties"][key] = shape

    def _annotate(self, operation: Node, method: str, original: Node) -> None:
        name = type_name(operation["operationId"])
        operation["x-lines"] = [f"{operation['summary']}.", one_line(operation["description"])]
        operation["x-reads"] = method == "get"
        for parameter in operation["parameters"]:
            parameter["schema"] = self._named(parameter["schema"], name + type_name(parameter["name"]))
            if note := one_line(parameter.get("description", "")):
                operation["x-lines"].append(f"- Parameter {member_name(parameter['name'])}: {note}")
        if body := operation.get("requestBody"):
            body["x-payload"] = self._content(body, f"{name}Request")
            operation["x-codegen-request-body-name"] = "requestBody"
        [reply] = operation["responses"].values()
        operation["x-reply"] = self._content(reply, f"{name}Reply")
        successes = [self._spec.resolve(each) for code, each in original["responses"].items() if code.startswith("2")]
        operation["x-may-be-empty"] = any("content" not in each for each in successes)

    def _content(self, body: Node, name: str) -> str:
        for kind, content in body.get("content", {}).items():
            content["schema"] = self._named(content["schema"], name)
            return _KINDS[kind]
        return "nothing"

    def _box_cycles(self) -> None:
        """A struct cannot hold itself, except through an array or a box."""
        for name, model in self.models.items():
            for field in model.get("properties", {}).values():
                reached, ahead = set(), _held([field])
                while ahead:
                    reached |= ahead
                    fields = [each for held in ahead for each in self.models[held].get("properties", {}).values()]
                    ahead = _held(fields) - reached
                if name in reached:
                    field["x-indirect"] = True

    def _fill_in_frame_types(self) -> None:
        for channel in self.sdk.channels:
            for kind, schema in channel.client.items():
                if self.has_type_field(schema):
                    self.models[self.type_of(schema)]["properties"]["type"]["x-default"] = literal(kind)


def client_frame_name(name: str) -> str:
    return f"{name.removesuffix('Frame')}ClientFrame"


def _is_model(schema: Node) -> bool:
    return bool(schema.get("properties") or schema.get("enum"))


def _note(key: str, schema: Node) -> Node:
    return {key: one_line(schema["description"])} if schema.get("description") else {}


def _held(fields: list[Node]) -> set[str]:
    return {field["allOf"][0]["$ref"].removeprefix(_SCHEMAS) for field in fields if "allOf" in field}
