"""Someone at a terminal, with a scratch home and an environment built from nothing."""

import json
import os
import subprocess
import sysconfig
import tempfile
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

REQUEST = {
    "session_id": "s1",
    "hook_event_name": "PermissionRequest",
    "cwd": "/srv/shop",
    "tool_name": "Bash",
    "tool_input": {"command": "make"},
}
QUESTION = {
    "question": "Which database?",
    "header": "Database",
    "multiSelect": False,
    "options": [{"label": "SQLite", "description": "One file"}, {"label": "PostgreSQL", "description": "A server"}],
}


class User:
    def __init__(self, home: Path, **variables: str) -> None:
        home.mkdir(parents=True, exist_ok=True)
        self.home = home
        self.profile = home / ".pilothouse"
        self.claude_settings = home / ".claude" / "settings.json"
        self.codex_hooks = home / ".codex" / "hooks.json"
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

    @contextmanager
    def running(self, *command: str, stdin: str = "") -> Iterator[subprocess.Popen[str]]:
        """A program that the test acts on while it runs. It does not outlive the block."""
        with tempfile.TemporaryFile() as given:
            given.write(stdin.encode())
            given.seek(0)
            with subprocess.Popen(
                command, env=self.env, cwd=self.home, stdin=given, stdout=subprocess.PIPE, text=True
            ) as process:
                try:
                    yield process
                finally:
                    process.kill()

    def asking(self, *arguments: str, **fields: object) -> AbstractContextManager[subprocess.Popen[str]]:
        """The hook, given a request to run `make` unless `fields` say otherwise."""
        return self.running("pilothouse-hook", *arguments, stdin=json.dumps(REQUEST | fields))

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


def hook_reply(hook: subprocess.Popen[str]) -> object:
    """What the hook tells its agent, or None for no decision."""
    output, _ = hook.communicate(timeout=30)
    assert hook.returncode == 0
    return json.loads(output) if output else None


def pending(api) -> list[dict]:
    return api.get("/v1/me/snapshot").json()["result"]["pending_approvals"]
