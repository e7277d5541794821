"""Fuzzes each surface on its own scratch server. Fails on any finding, and if an operation never succeeded."""

import argparse
import contextlib
import os
import random
import signal
import sys
import tempfile
from pathlib import Path

from pilothouse.server.specs import Spec, load_specs
from tools.fuzzing.campaign import Effort, fuzz
from tools.fuzzing.scenes import staged
from tools.scratch_postgresql import VARIABLE, ScratchPostgresql


def main() -> int:
    specs = load_specs()
    parser = argparse.ArgumentParser(prog="tools/fuzz", description=__doc__)
    parser.add_argument("surfaces", nargs="*", metavar="SURFACE", help=f"any of {', '.join(specs)}; all by default")
    parser.add_argument("--examples", type=int, default=100, help="random cases for each operation (default 100)")
    parser.add_argument("--minutes", type=float, help="share this much time among the surfaces, and use it up")
    parser.add_argument("--seed", type=int, default=random.randrange(2**32), help="repeat an earlier run")
    parser.add_argument("--only", metavar="REGEX", help="only the operations whose id this matches")
    parser.add_argument("--postgresql", action="store_true", help="keep the data in a scratch PostgreSQL")
    options = parser.parse_args()
    if unknown := set(options.surfaces) - specs.keys():
        parser.error(f"there is no surface called {' or '.join(unknown)}")
    chosen = [specs[name] for name in options.surfaces or specs]
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # So that the scratch server is ended too.
    with contextlib.ExitStack() as stack:
        if options.postgresql:
            os.environ[VARIABLE] = stack.enter_context(ScratchPostgresql()).url
        return _fuzz_each(chosen, options)


def _fuzz_each(chosen: list[Spec], options: argparse.Namespace) -> int:
    sizes = {spec.surface: len(list(spec.operations())) for spec in chosen}
    print(f"Seed {options.seed}")
    failed = False
    for spec in chosen:
        seconds = options.minutes and round(options.minutes * 60 * sizes[spec.surface] / sum(sizes.values()))
        # Hypothesis keeps its caches in the current directory.
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder), staged(spec, Path(folder)) as scene:
            outcome = fuzz(spec, scene, Effort(options.seed, options.examples, seconds, options.only))
        print(f"{spec.surface}: {outcome.requests:,} requests, {len(outcome.findings)} findings", flush=True)
        print(*outcome.findings, sep="\n\n", end="\n" if outcome.findings else "")
        failed |= bool(outcome.findings)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
