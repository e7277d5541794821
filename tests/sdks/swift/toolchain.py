"""Building and running a Swift program, with the `swift` on PATH or the one that .ci/swift puts in a chroot."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from tools.environment import ROOT

CHROOT = Path("/var/cache/pilothouse-swift")
WORK = ROOT / ".cache" / "swift"
# The mounts are private to the process, and go when it does.
ENTER = 'mount -t proc proc "$0/proc" && mount --bind "$1" "$0/mnt" && shift && exec chroot "$0" env -C /mnt "$@"'


class Toolchain:
    def __init__(self):
        if shutil.which("swift"):
            self._prefix, home = [], WORK / "home"
        elif CHROOT.exists() and os.geteuid() == 0:
            self._prefix, home = ["unshare", "--mount", "sh", "-c", ENTER, CHROOT, WORK], "/mnt/home"
        else:
            pytest.skip("Swift is not installed. On Debian, run .ci/swift and the tests as root.")
        self._env = {"PATH": f"{os.environ['PATH']}:/usr/sbin:/usr/bin", "HOME": str(home), "LANG": "C.UTF-8"}
        self._env["SWIFT_BACKTRACE"] = "enable=no"  # It buries the message of a crash.
        (WORK / "home").mkdir(parents=True, exist_ok=True)

    def start(self, *command, **options):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        return subprocess.Popen([*self._prefix, *command], cwd=WORK, env=self._env, text=True, **pipes, **options)

    def swift(self, *arguments):
        with self.start("swift", *arguments, stderr=subprocess.STDOUT) as process:
            output, _ = process.communicate()
        assert process.returncode == 0, output[-6000:]
        return output

    def stage(self, name, files):
        """Makes the folder hold just these files. The unchanged are not touched, so they are not compiled again."""
        wanted = {WORK / name / path: text for path, text in files.items()}
        for file in set((WORK / name).rglob("*.swift")) - wanted.keys():
            file.unlink()
        for file, text in wanted.items():
            if not file.exists() or file.read_text() != text:
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_text(text)
