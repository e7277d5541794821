"""Channels, and a server whose agent is the real Claude Code against a scripted model."""

import json
import subprocess
from contextlib import contextmanager

from tests.support.claude import BINARY
from tests.support.scripted_model import ScriptedModel
from tests.support.server import Server


def open_channel(api, directory):
    directory.mkdir(parents=True, exist_ok=True)
    return api.post("/api/channels", json={"dir_path": str(directory)}).json()["channel_id"]


def send(api, channel, content, **fields):
    response = api.post("/api/messages", json={"channel_id": channel, "content": content, **fields})
    assert response.status_code == 204, response.text


def messages(api, channel, **params):
    return api.get(f"/api/channels/{channel}/messages", params=params).json()["messages"]


def queued(api, channel):
    return api.get(f"/api/channels/{channel}/queued").json()["messages"]


def write_config(home, **settings):
    (home / ".loop").mkdir(exist_ok=True)
    (home / ".loop" / "config.json").write_text(json.dumps(settings))


def git(directory, *arguments):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "init.defaultBranch=main"]
    environment = {"PATH": "/usr/local/bin:/usr/bin:/bin", "HOME": str(directory)}
    return subprocess.check_output(["git", *identity, *arguments], cwd=directory, env=environment, text=True).strip()


@contextmanager
def server_with_agent(folder, *flags, programs=None, **settings):
    """Add replies to `server.model.replies`. The folder `programs` goes first on the server's PATH."""
    with ScriptedModel() as model:
        server = Server(folder, *flags)
        server.model = model
        server.env |= {
            "TMPDIR": str(server.home),
            "ANTHROPIC_API_KEY": "dummy",
            "ANTHROPIC_BASE_URL": model.url,
            "CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC": "1",
        }
        if programs:
            server.env["PATH"] = f"{programs}:{server.env['PATH']}"
        write_config(server.home, claude_bin_path=str(BINARY), **settings)
        with server:
            yield server
