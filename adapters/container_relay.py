"""Stands on this machine for a program in a container: the same input, output, window size and exit status.

    python -P container_relay.py CONTAINER [COMMAND...]

It starts the container, and kills it on SIGTERM or SIGHUP. So the guardian that ends a child when the server dies ends
a container too. With a command, it runs that in a container that is running already, and leaves the container be.
This file is run as a script, and imports nothing of ours.
"""

import os
import signal
import socket
import sys
import termios
import threading
import tty
from contextlib import suppress
from typing import Any

import docker
from docker.errors import DockerException
from docker.utils.socket import frames_iter

_OUTPUT_ENDED = signal.SIGUSR1
_SIGNALS = {signal.SIGTERM, signal.SIGHUP, signal.SIGWINCH, _OUTPUT_ENDED}


def main(container: str, command: list[str]) -> int:
    signal.signal(signal.SIGWINCH, lambda *_: None)  # Some systems drop a signal that has no handler, even if blocked.
    signal.pthread_sigmask(signal.SIG_BLOCK, _SIGNALS)
    engine: Any = docker.from_env().api
    if terminal := os.isatty(0):
        tty.setraw(0, termios.TCSANOW)
    if command:
        target, resize = engine.exec_create(container, command, stdin=True, tty=terminal)["Id"], engine.exec_resize
        stream = engine.exec_start(target, tty=terminal, socket=True)
    else:
        target, resize = container, engine.resize
        stream = engine.attach_socket(container, dict.fromkeys(("stdin", "stdout", "stderr", "stream"), 1))
        engine.start(container)
    connection = getattr(stream, "_sock", stream)
    connection.settimeout(None)
    number = signal.SIGWINCH
    threading.Thread(target=_pass_output, args=[connection, terminal], daemon=True).start()
    typist = threading.Thread(target=_pass_input, args=[connection], daemon=True)
    while number == signal.SIGWINCH:
        with suppress(DockerException, OSError):
            columns, rows = os.get_terminal_size(0)
            resize(target, rows, columns)
        if typist.ident is None:
            typist.start()  # Only now, so that the first thing typed finds the window at its size.
        number = signal.Signals(signal.sigwait(_SIGNALS))
    if command:
        return 0
    if number != _OUTPUT_ENDED:
        engine.kill(container)
        return 128 + number
    status = int(engine.wait(container, timeout=10)["StatusCode"])
    if engine.inspect_container(container)["State"].get("OOMKilled"):
        print("The container ran out of memory (container_memory_mb)", file=sys.stderr)
    return status


def _pass_input(connection: socket.socket) -> None:
    with suppress(OSError):
        while piece := os.read(0, 64 * 1024):
            connection.sendall(piece)
        connection.shutdown(socket.SHUT_WR)


def _pass_output(connection: socket.socket, terminal: bool) -> None:
    ending = signal.SIGHUP
    try:
        with suppress(OSError):
            for descriptor, piece in frames_iter(connection, terminal):  # type: ignore[no-untyped-call]
                while piece:
                    piece = piece[os.write(descriptor, piece) :]
            ending = _OUTPUT_ENDED
    finally:
        os.kill(os.getpid(), ending)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1], sys.argv[2:]))
    except (DockerException, OSError) as error:
        sys.exit(f"The container engine said: {getattr(error, 'explanation', None) or error}")
