"""The real Claude Code binary, run as a scratch user against a scripted model."""

import json
import subprocess
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from tests.support.scripted_model import ScriptedModel
from tests.support.user import User

BINARY = Path(distribution("claude-agent-sdk").locate_file("claude_agent_sdk/_bundled/claude"))


class Claude:
    def __init__(self, user: User, model: ScriptedModel) -> None:
        self.project = user.home / "project"
        self.project.mkdir(exist_ok=True)
        self.env = {
            **user.env,
            "TMPDIR": str(user.home),
            "ANTHROPIC_API_KEY": "dummy",
            "ANTHROPIC_BASE_URL": model.url,
            "CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC": "1",
        }

    def start(self, prompt: str, *options: str) -> subprocess.Popen[str]:
        """Begin a turn, for a test that acts while it runs. Pass `--resume ID` to go on with a session."""
        return subprocess.Popen(
            [BINARY, "-p", prompt, "--output-format", "json", "--permission-mode", "default", *options],
            env=self.env,
            cwd=self.project,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )

    def finish(self, process: subprocess.Popen[str]) -> dict[str, Any]:
        """The turn's outcome, with its `session_id` and `result`."""
        with process:
            try:
                output, errors = process.communicate(timeout=90)
            finally:
                process.kill()
        assert process.returncode == 0, output + errors
        return json.loads(output)

    def run(self, prompt: str, *options: str) -> dict[str, Any]:
        return self.finish(self.start(prompt, *options))
