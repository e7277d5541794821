"""An installed copy runs on its own files and its declared dependencies alone."""

import shutil
import subprocess
import sys

import pytest

from tests.support.reports import session_of
from tests.support.server import Server
from tests.support.user import User
from tests.support.waiting import eventually
from tools.environment import ROOT

pytestmark = [
    pytest.mark.skipif(not shutil.which("git"), reason="needs git"),
    pytest.mark.one_database,
]


def run(*command, cwd=None):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The work tree as it stands, committed to a new repository."""
    folder = tmp_path_factory.mktemp("repository")
    for name in run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=0"]
    for step in (["init"], ["add", "."], ["commit", "--no-verify", "-m", "Snapshot"]):
        run(*git, *step)
    return folder


@pytest.fixture(scope="module")
def scripts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    run(sys.executable, "-m", "venv", "--without-pip", folder)
    return folder / "bin"


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_serves_from_another_directory(source, repository, scripts, tmp_path):
    pip = [sys.executable, "-m", "pip", "--python", scripts / "python"]
    package = f"git+{repository.as_uri()}"
    if source == "wheel":
        run(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, repository)
        (package,) = tmp_path.glob("*.whl")
    run(*pip, "uninstall", "--yes", "pilothouse")
    run(*pip, "install", "--no-compile", "--constraint", ROOT / "requirements" / "run.txt", package)

    with Server(tmp_path, program=scripts / "pilothouse") as server:
        user = User(server.home, PATH=server.env["PATH"])
        user.hook("UserPromptSubmit", prompt="Installed")
        eventually(lambda: not user.spooled())
        assert session_of(server.api)["title"] == "Installed"
        assert "Installed" in user.run("sessions").stdout
        assert server.api.get("/docs/swagger-ui-bundle.js").status_code == 200
