"""Typed dictionaries for each surface's schemas, so that mypy holds the handlers to the spec."""

import json
import subprocess
from pathlib import Path
from typing import Any

from datamodel_code_generator import DataModelType, InputFileType, LiteralType, PythonVersion, generate

from pilothouse.server.specs import Spec
from tools.environment import BIN, ROOT


def write_python(specs: dict[str, Spec], folder: Path) -> None:
    folder.mkdir()
    (folder / "__init__.py").write_text('"""Made by tools/generate from openapi/. Do not edit."""\n')
    for name, spec in specs.items():
        schemas = _shapes_only(spec.document["components"]["schemas"])
        generate(
            json.dumps({"openapi": "3.1.0", "components": {"schemas": schemas}}),
            input_file_type=InputFileType.OpenAPI,
            output=folder / f"{name}.py",
            output_model_type=DataModelType.TypingTypedDict,
            target_python_version=PythonVersion.PY_311,
            enum_field_as_literal=LiteralType.All,
            strict_nullable=True,
            use_closed_typed_dict=False,
            use_schema_description=True,
            custom_file_header=f'"""Made by tools/generate from openapi/{name}. Do not edit."""',
            formatters=[],
        )
    options = ["--quiet", "--no-cache", "--config", str(ROOT / "pyproject.toml"), str(folder)]
    subprocess.run([BIN / "ruff", "check", "--fix-only", "--unsafe-fixes", *options], check=True)
    subprocess.run([BIN / "ruff", "format", *options], check=True)


def _shapes_only(node: Any) -> Any:
    """Drops each `anyOf` that only says which fields must be present: it adds no type, and would make a union."""
    if isinstance(node, list):
        return [_shapes_only(item) for item in node]
    if not isinstance(node, dict):
        return node
    return {key: _shapes_only(value) for key, value in node.items() if key != "anyOf" or "properties" not in node}
