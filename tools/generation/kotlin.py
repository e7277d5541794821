"""The Kotlin library: the core from sdks/kotlin, and a package for each surface."""

import re
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from pilothouse import __version__
from pilothouse.server.specs import Spec
from tools.environment import ROOT
from tools.generation.kotlin_channels import channel_method, channel_types
from tools.generation.kotlin_input import kotlin_document
from tools.generation.kotlin_names import camel, model_name
from tools.generation.openapi_generator import run_generator
from tools.generation.sdk_input import SdkSurface, sdk_surface

CORE = ROOT / "sdks" / "kotlin"
TEMPLATES = Path(__file__).with_name("kotlin_templates")
# Each stands for @name@ in both build files, so that Maven and Gradle cannot disagree.
VERSIONS = {
    "sdk": __version__,
    "kotlin": "2.4.10",
    "coroutines": "1.11.0",
    "serialization": "1.11.0",
    "okhttp": "5.4.0",
}
_IMPORTS = (
    "kotlinx.coroutines.flow.Flow",
    *(f"kotlinx.serialization.{each}" for each in ("Required", "SerialName", "Serializable", "serializer")),
    *(f"kotlinx.serialization.json.{each}" for each in ("JsonElement", "JsonObject")),
    "okhttp3.OkHttpClient",
    "okio.ByteString",
)


def write_kotlin(specs: dict[str, Spec], folder: Path) -> None:
    for source in [*CORE.glob("*.kts"), CORE / "pom.xml", *CORE.glob("src/**/*.kt")]:
        text = source.read_text(encoding="utf-8")
        if source.suffix == ".kt":
            text = f"// Copied by tools/generate from sdks/kotlin. Do not edit.\n{text}"
        else:
            text = re.sub(r"@(\w+)@", lambda found: VERSIONS[found[1]], text)
        _write(folder / source.relative_to(CORE), text)
    write_packages([sdk_surface(spec) for spec in specs.values()], folder)


def write_packages(surfaces: Sequence[SdkSurface], folder: Path) -> None:
    """openapi-generator writes a declaration to a file. Here they are gathered, with the imports that they need."""
    with tempfile.TemporaryDirectory() as scratch:
        run_generator({Path(scratch, each.name): (kotlin_document(each), _options(each)) for each in surfaces})
        for surface in surfaces:
            output = Path(scratch, surface.name)
            files = {
                "Models": _fragments(output, "models"),
                "Channels": channel_types(surface),
                f"{surface.title}Client": [_client(surface, _fragments(output, "apis")), _exception(surface)],
            }
            for name, declarations in files.items():
                if declarations:
                    file = folder / "src/main/kotlin/pilothouse" / surface.name / f"{name}.kt"
                    _write(file, _source(surface, "\n".join(declarations)))


def _options(surface: SdkSurface) -> dict[str, Any]:
    operations = [operation for item in surface.document["paths"].values() for operation in item.values()]
    parameters = {each["name"] for operation in operations for each in operation["parameters"]}
    models = [model_name(surface.title, name) for name in surface.document["components"]["schemas"]]
    types = {"AnyType": "JsonElement", "object": "JsonObject", "file": "ByteArray", "binary": "ByteArray"}
    unwanted = ("modelDocs", "modelTests", "apiDocs", "apiTests")
    return {
        "generatorName": "kotlin",
        "templateDir": str(TEMPLATES),
        "globalProperties": {"models": "", "apis": ""} | dict.fromkeys(unwanted, "false"),
        "additionalProperties": {"sortModelPropertiesByRequiredFlag": False},
        "typeMappings": types,
        "languageSpecificPrimitives": sorted(set(types.values())),
        "modelNameMappings": {name: name for name in models},
        "parameterNameMappings": {name: camel(name) for name in parameters},
    }


def _fragments(output: Path, kind: str) -> list[str]:
    texts = (file.read_text(encoding="utf-8") for file in sorted(output.glob(f"**/{kind}/*.kt")))
    return [re.sub(r"\bkotlin\.(collections\.)?(?=[A-Z])", "", text) for text in texts]


def _client(surface: SdkSurface, methods: list[str]) -> str:
    title = surface.title
    return f"""/** A client of the {title} surface. A refusal is thrown as [{title}Exception]. */
class {title}(baseUrl: String, token: String? = null, http: OkHttpClient = defaultHttpClient) {{
    private val transport = Transport(baseUrl, token, http, ::{title}Exception)
{"".join([*methods, *map(channel_method, surface.channels)])}}}
"""


def _exception(surface: SdkSurface) -> str:
    head = f"class {surface.title}Exception(refusal: Refusal) : ApiException(refusal)"
    if surface.failure is None:
        return f"/** This surface's errors are plain text, which is in [body]. */\n{head}\n"
    failure = model_name(surface.title, surface.failure)
    return f"""{head} {{
    /** Null if something else answered, such as a proxy. */
    val failure: {failure}? = decodeOrNull({failure}.serializer(), body)
}}
"""


def _source(surface: SdkSurface, code: str) -> str:
    words = set(re.findall(r"(?<![.\w])\w+", code))
    core = ("ApiException", "Backoff", "Framing", "Patch", "PilothouseJson", "Refusal", "Route", "Socket", "Transport")
    known = [*_IMPORTS, *(f"pilothouse.{each}" for each in (*core, "decodeOrNull", "defaultHttpClient"))]
    used = [each for each in known if each.rpartition(".")[2] in words]
    used += [f"pilothouse.{each}" for each in ("events", "socket") if f"transport.{each}(" in code]
    imports = "".join(f"import {each}\n" for each in sorted(used))
    header = f"// Made by tools/generate from openapi/{surface.name}. Do not edit."
    return f"{header}\npackage pilothouse.{surface.name}\n\n{imports}\n{code}"


def _write(file: Path, text: str) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text, encoding="utf-8", newline="\n")
