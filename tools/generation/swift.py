"""The Swift package: a library for each surface, over the hand-written core in sdks/swift."""

import tempfile
from pathlib import Path
from typing import Any

from pilothouse.server.specs import Spec
from tools.environment import ROOT
from tools.generation.openapi_generator import run_generator
from tools.generation.swift_channels import channel_source
from tools.generation.swift_input import SwiftSurface
from tools.generation.swift_names import CORE, member_name

_NOTICE = "// Made by tools/generate from {}. Do not edit.\n\n"
_IMPORTS = "import Foundation\n@_exported import PilothouseCore\n\n"
_NETWORKING = "#if canImport(FoundationNetworking)\n  import FoundationNetworking\n#endif\n\n"
_MANIFEST = """\
// swift-tools-version: 6.0
// Made by tools/generate from openapi/. Do not edit.

import PackageDescription

let surfaces = [{modules}]

let package = Package(
  name: "Pilothouse",
  platforms: [.iOS(.v15), .macOS(.v12), .watchOS(.v8)],
  products: surfaces.map {{ .library(name: $0, targets: [$0]) }},
  targets: [.target(name: "PilothouseCore", path: "Sources/PilothouseCore")]
    + surfaces.map {{ .target(name: $0, dependencies: ["PilothouseCore"], path: "Sources/\\($0)") }}
)
"""


def write_swift(specs: dict[str, Spec], folder: Path) -> None:
    surfaces = [SwiftSurface(spec) for spec in specs.values()]
    core = folder / "Sources" / "PilothouseCore"
    core.mkdir(parents=True)
    for file in CORE.glob("*.swift"):
        (core / file.name).write_text(_NOTICE.format("sdks/swift") + file.read_text())
    with tempfile.TemporaryDirectory() as scratch:
        run_generator({Path(scratch, each.module): (each.document, _options(each)) for each in surfaces})
        for surface in surfaces:
            _write_library(surface, Path(scratch, surface.module), folder / "Sources" / surface.module)
    modules = ", ".join(f'"{surface.module}"' for surface in surfaces)
    (folder / "Package.swift").write_text(_MANIFEST.format(modules=modules))


def root_manifest(folder: Path) -> str:
    """SwiftPM finds a package by URL only at a repository's root, and follows no link there."""
    return (folder / "Package.swift").read_text().replace('"Sources/', '"generated/swift/Sources/')


def place_root_manifest(folder: Path, *, check: bool) -> list[str]:
    """Writes it, or with `check` names it if it is out of date."""
    file, wanted = ROOT / "Package.swift", root_manifest(folder)
    if not check:
        file.write_text(wanted)
    return [] if file.exists() and file.read_text() == wanted else [file.name]


def _options(surface: SwiftSurface) -> dict[str, Any]:
    fields = {name for model in surface.models.values() for name in model.get("properties", ())}
    operations = [operation for item in surface.document["paths"].values() for operation in item.values()]
    parameters = {parameter["name"] for operation in operations for parameter in operation["parameters"]}
    return {
        "generatorName": "swift6",
        "templateDir": str(Path(__file__).with_name("swift_templates")),
        "globalProperties": {"models": "", "apis": "", "modelDocs": "false", "apiDocs": "false"},
        "modelNameMappings": {name: name for name in surface.models},
        "nameMappings": {name: member_name(name) for name in fields},
        "parameterNameMappings": {name: member_name(name) for name in parameters},
        "additionalProperties": {
            "surface": surface.sdk.title,
            "failure": surface.type_of(surface.sdk.failure) if surface.sdk.failure else "String",
            "mapFileBinaryToData": True,
        },
    }


def _write_library(surface: SwiftSurface, rendered: Path, library: Path) -> None:
    """The models go in one file: the compiler has a fixed cost for each."""
    header = _NOTICE.format(f"openapi/{surface.sdk.name}") + _IMPORTS
    [client] = rendered.rglob("APIs/*.swift")
    models = "\n".join(file.read_text() for file in sorted(rendered.rglob("Models/*.swift")))
    library.mkdir()
    (library / f"{surface.sdk.title}.swift").write_text(header + _NETWORKING + client.read_text())
    (library / "Models.swift").write_text(header + models)
    if surface.sdk.channels:
        (library / "Channels.swift").write_text(header + channel_source(surface))
