"""Becomes a command, in a new session that a terminal controls.

    python -I -S terminal_login.py DEVICE COMMAND...

This file is run as a script, and imports nothing of ours.
"""

import os
import signal
import sys
from contextlib import suppress


def main(device: str, command: list[str]) -> int:
    os.setpgid(0, os.getpgid(os.getppid()))  # The leader of a process group may not begin a session.
    os.login_tty(os.open(device, os.O_RDWR | os.O_NOCTTY))
    for number in signal.valid_signals():
        with suppress(OSError, ValueError):
            signal.signal(number, signal.SIG_DFL)  # What nohup or Python ignores would stay ignored.
    try:
        os.execvp(command[0], command)
    except OSError as error:
        print(f"Cannot run {command[0]}: {error.strerror}", file=sys.stderr)
        return 127


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2:]))
