"""Building the Kotlin library and, as a module of its own that sees only what is public, the program beside this."""

import hashlib
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import yaml

from pilothouse.server.specs import Spec, load_specs
from tools.environment import ROOT
from tools.generation.kotlin import write_packages
from tools.generation.kotlin_names import model_name
from tools.generation.sdk_input import sdk_surface

HERE = Path(__file__).parent
BUILD = ROOT / ".cache" / "kotlin"
MODULES = """<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>pilothouse</groupId><artifactId>both</artifactId><version>1</version><packaging>pom</packaging>
  <modules><module>library</module><module>program</module></modules>
</project>"""
LIBRARY = """<dependencies><dependency>
  <groupId>pilothouse</groupId><artifactId>pilothouse</artifactId><version>${project.version}</version>
</dependency>"""


def build():
    """The command that runs the program. Maven is left out if no input has changed."""
    files, stamp = _files(), BUILD / "stamp"
    digest = hashlib.sha256(repr(sorted(files.items())).encode()).hexdigest()
    if not stamp.exists() or stamp.read_text() != digest or not all(map(Path.exists, _classpath())):
        shutil.rmtree(BUILD, ignore_errors=True)
        for name, text in files.items():
            (BUILD / name).parent.mkdir(parents=True, exist_ok=True)
            (BUILD / name).write_text(text)
        goals = ["compile", "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"]
        options = ["--batch-mode", "--quiet", "-Dkotlin.compiler.daemon=false", "-Dmdep.outputFile=classpath"]
        done = subprocess.run(["mvn", *options, *goals], cwd=BUILD, capture_output=True, text=True, timeout=900)
        assert done.returncode == 0, done.stdout[:6000] + done.stderr[-2000:]
        stamp.write_text(digest)
    classpath = ":".join(map(str, _classpath()))
    encodings = ["-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"]
    return [shutil.which("java"), "-XX:TieredStopAtLevel=1", *encodings, "-cp", classpath, "MainKt"]


def _classpath():
    return [BUILD / "program/target/classes", *map(Path, (BUILD / "program/classpath").read_text().split(":"))]


def _files():
    sample = Spec("sample", yaml.safe_load((HERE / "sample.yaml").read_text()), {})
    files = {"pom.xml": MODULES}
    with tempfile.TemporaryDirectory() as scratch:
        write_packages([sdk_surface(sample)], Path(scratch))
        for folder in (ROOT / "generated/kotlin", Path(scratch)):
            files |= {f"library/{file.relative_to(folder)}": file.read_text() for file in folder.glob("src/**/*.kt")}
    pom = files["library/pom.xml"] = (ROOT / "generated/kotlin/pom.xml").read_text()
    pom = pom.replace("<artifactId>pilothouse<", "<artifactId>program<", 1)
    files["program/pom.xml"] = pom.replace("<dependencies>", LIBRARY, 1)
    sources = {file.name: file.read_text() for file in HERE.glob("*.kt")}
    [sources["Example.kt"]] = re.findall(r"```kotlin\n(.*?)```", (ROOT / "docs/sdks.md").read_text(), re.DOTALL)
    sources["Recoders.kt"] = _recoders([*load_specs().values(), sample])
    return files | {f"program/src/main/kotlin/{name}": text for name, text in sources.items()}


def _recoders(specs):
    """A line for each operation that answers in JSON."""
    lines = []
    for surface in map(sdk_surface, specs):
        for operation in (each for item in surface.document["paths"].values() for each in item.values()):
            [reply] = operation["responses"].values()
            if content := reply.get("content", {}).get("application/json"):
                shape = f"kotlinx.serialization.serializer<{_type(surface, content['schema'])}>()"
                lines.append(f'    "{surface.name}.{operation["operationId"]}" to recoder({shape}),\n')
    return f"val recoders = mapOf<String, (String) -> String>(\n{''.join(lines)})\n"


def _type(surface, schema):
    if "$ref" in schema:
        return f"pilothouse.{surface.name}.{model_name(surface.title, schema['$ref'].rpartition('/')[2])}"
    if "items" in schema:
        return f"List<{_type(surface, schema['items'])}>"
    if schema.get("type") == "object":
        return f"Map<String, {_type(surface, schema['additionalProperties'])}>"
    plain = {"string": "String", "integer": "Long", "number": "Double", "boolean": "Boolean"}
    return plain.get(schema.get("type"), "kotlinx.serialization.json.JsonElement")
