"""Runs a command, and sees to it that nothing it started outlives it or the server.

    python -I -S guardian.py LIFELINE COMMAND...

LIFELINE is a pipe that only the server can write to. It closes when the server wants the command stopped, and when the
server dies, however it dies. This file is run as a script, and imports nothing of ours.
"""

import ctypes
import os
import select
import signal
import sys
import time
from contextlib import suppress

_GRACE_SECONDS = 3
_PR_SET_CHILD_SUBREAPER = 36


def main(lifeline: int, command: list[str]) -> int:
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)  # Orphans become our children, not init's.
    os.set_inheritable(lifeline, False)
    woken, wake = os.pipe()
    os.set_blocking(wake, False)
    signal.set_wakeup_fd(wake)
    for number in (signal.SIGCHLD, signal.SIGTERM):
        signal.signal(number, lambda *_: None)
    try:
        child = os.posix_spawnp(
            command[0], command, os.environ, setpgroup=0, setsigdef=[signal.SIGPIPE, signal.SIGXFSZ]
        )
    except OSError as error:
        print(f"Cannot run {command[0]}: {error.strerror}", file=sys.stderr)
        return 127
    os.close(0)
    statuses: dict[int, int] = {}
    while _reap(statuses) and child not in statuses:
        if lifeline in select.select([lifeline, woken], [], [])[0] or signal.SIGTERM in os.read(woken, 64):
            break
    _end_all(child, statuses)
    code = os.waitstatus_to_exitcode(statuses.get(child, signal.SIGKILL))
    return code if code >= 0 else 128 - code


def _reap(statuses: dict[int, int]) -> bool:
    """Whether any child is left."""
    try:
        while (ended := os.waitpid(-1, os.WNOHANG))[0]:
            statuses[ended[0]] = ended[1]
    except ChildProcessError:
        return False
    return True


def _end_all(group: int, statuses: dict[int, int]) -> None:
    for number in (signal.SIGTERM, signal.SIGKILL, signal.SIGKILL):
        for target in [*(_descendants() if _reap(statuses) else ()), -group]:
            with suppress(OSError):
                os.kill(target, number)
        deadline = time.monotonic() + _GRACE_SECONDS
        while time.monotonic() < deadline:
            if not _reap(statuses):
                return
            time.sleep(0.01)


def _descendants() -> list[int]:
    children: dict[int, list[int]] = {}
    for process, parent in _family():
        children.setdefault(parent, []).append(process)
    found = children.get(os.getpid(), [])
    for process in found:
        found += children.get(process, [])
    return found


def _family() -> list[tuple[int, ...]]:
    """Each process with its parent."""
    if sys.platform != "linux":
        with os.popen("/bin/ps -A -o pid= -o ppid=") as listing:
            return [tuple(map(int, line.split())) for line in listing]
    pairs: list[tuple[int, ...]] = []
    for name in filter(str.isdigit, os.listdir("/proc")):
        with suppress(OSError, IndexError), open(f"/proc/{name}/stat", "rb") as stat:
            pairs.append((int(name), int(stat.read().rpartition(b")")[2].split()[1])))
    return pairs


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]), sys.argv[2:]))
