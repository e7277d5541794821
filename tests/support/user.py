"""Someone at a terminal, with a scratch home and an environment built from nothing."""

import json
import os
import subprocess
import sysconfig
import time
from collections.abc import Callable
from pathlib import Path


class User:
    def __init__(self, home: Path, **variables: str) -> None:
        home.mkdir(parents=True, exist_ok=True)
        self.home = home
        self.profile = home / ".pilothouse"
        self.claude_settings = home / ".claude" / "settings.json"
        self.env = {
            "HOME": str(home),
            "PATH": os.pathsep.join([sysconfig.get_path("scripts"), os.defpath]),
            "PYTHONUTF8": "1",
            # No courier may outlive its test.
            "PILOTHOUSE_RETRY_SECONDS": "0",
            **variables,
        }

    def run(self, *arguments: str, status: int = 0) -> subprocess.CompletedProcess[str]:
        done = subprocess.run(
            ["pilothouse", *arguments], env=self.env, cwd=self.home, capture_output=True, text=True, timeout=60
        )
        assert done.returncode == status, done.stdout + done.stderr
        assert "Traceback" not in done.stderr
        return done

    def hook(self, name: str, **fields: object) -> str:
        return self.hook_input(json.dumps({"session_id": "s1", "hook_event_name": name, **fields}).encode())

    def hook_input(self, raw: bytes) -> str:
        """Run the hook, hold it to its promise of status 0 and no output, and give back its standard error."""
        done = subprocess.run(
            ["pilothouse-hook"], input=raw, env=self.env, cwd=self.home, capture_output=True, timeout=60
        )
        assert (done.returncode, done.stdout) == (0, b"")
        return done.stderr.decode()

    def spooled(self) -> list[Path]:
        return sorted(self.profile.glob("spool/*/*.m??or"))


def eventually(condition: Callable[[], object]) -> None:
    """Wait for the work of a detached process."""
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
