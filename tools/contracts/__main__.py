"""Records today's specs as released, unless they break the last release."""

import json
import sys

from pilothouse.server.specs import load_specs
from tools.contracts.breaking import RELEASED, breaking_changes, released


def main() -> int:
    documents = {name: spec.document for name, spec in load_specs().items()}
    if breaks := [each for name, old in released().items() for each in breaking_changes(old, documents.get(name))]:
        print("These would break clients of the last release:", *breaks, sep="\n  ", file=sys.stderr)
        return 1
    RELEASED.mkdir(exist_ok=True)
    for name, document in documents.items():
        (RELEASED / f"{name}.json").write_text(json.dumps(document, ensure_ascii=False, separators=(",", ":")) + "\n")
    return 0


if __name__ == "__main__":
    sys.exit(main())
