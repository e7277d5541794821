"""Running openapi-generator, whose version requirements/dev.txt pins."""

import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from pilothouse.server.specs import Node


def run_generator(jobs: Mapping[Path, tuple[Node, Mapping[str, Any]]]) -> None:
    """For each output folder, its OpenAPI document and the generator's configuration. One JVM does them all."""
    if shutil.which("java") is None:
        sys.exit("Generating the SDKs needs Java 11 or newer. `--only python` does without.")
    jar = distribution("openapi-generator-cli").locate_file("openapi_generator_cli/openapi-generator.jar")
    with tempfile.TemporaryDirectory() as scratch:
        configurations = []
        for number, (output, (document, options)) in enumerate(jobs.items()):
            spec, configuration = Path(scratch, f"spec{number}.json"), Path(scratch, f"job{number}.json")
            spec.write_text(json.dumps(document))
            configuration.write_text(json.dumps({"inputSpec": str(spec), "outputDir": str(output), **options}))
            configurations.append(str(configuration))
        java = ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8", "-Duser.language=en"]
        command = [*java, "-jar", str(jar), "batch", "--fail-fast", "--threads", "1", *configurations]
        done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"openapi-generator failed:\n{done.stdout[-3000:]}{done.stderr[-3000:]}")
