"""Shells and interactive agents. They live in this process, and go on while nobody watches."""

import secrets
import threading
from collections.abc import Generator, Sequence
from dataclasses import dataclass
from pathlib import Path

from adapters.agents import Agent
from adapters.agents.claude_places import interactive_command
from adapters.container_engine import relay_command
from adapters.processes import Environment
from adapters.pseudo_terminals import MAX_UNREAD_INPUT, PseudoTerminal
from domain.channels import Channels
from domain.config.layers import Configs
from domain.containers import Containers
from domain.errors import Conflict, Failed, NotFound, TooLarge, invalid
from domain.feed import Signal
from domain.host import Host

MAX_TERMINALS = 32
REPLAY_BYTES = 1024 * 1024

_MAX_ENDED = 8
_PIECE_BYTES = 64 * 1024
_DISPLAY = {"TERM": "xterm-256color", "COLORTERM": "truecolor"}
_ANY_SHELL = "command -v bash >/dev/null && exec bash; exec sh"
# With a trap, Ctrl-C reaches the agent without ending the shell that is to follow it.
_THEN_A_SHELL = ("/bin/sh", "-c", f'trap : INT; "$@"; {_ANY_SHELL}', "sh")


@dataclass(frozen=True)
class Opening:
    channel_id: str | None
    container_id: str | None
    on_host: bool
    command: Sequence[str]
    rows: int
    columns: int


@dataclass(frozen=True)
class _Program:
    command: Sequence[str]
    directory: Path
    environment: Environment
    channel_id: str
    container_id: str | None = None
    owns_container: bool = False


class _Terminal:
    def __init__(self, program: _Program, opening: Opening) -> None:
        size = opening.rows, opening.columns
        self.device = PseudoTerminal(program.command, program.directory, {**program.environment, **_DISPLAY}, size)
        self.program = program
        self.on_host = opening.on_host
        self.ended = threading.Event()
        self.readers: set[Signal] = set()
        self._lock = threading.Lock()
        self._kept = bytearray()
        self._dropped = 0

    def record(self, piece: bytes) -> None:
        with self._lock:
            self._kept += piece
            excess = max(0, len(self._kept) - REPLAY_BYTES)
            del self._kept[:excess]
            self._dropped += excess
        self.wake_readers()

    def read(self, position: int) -> tuple[bytes, int]:
        """A piece, and the position after it. A reader that is too far behind skips what is no longer kept."""
        with self._lock:
            start = max(0, position - self._dropped)
            piece = bytes(self._kept[start : start + _PIECE_BYTES])
            return piece, self._dropped + start + len(piece)

    def wake_readers(self) -> None:
        for reader in list(self.readers):
            reader.set()


class Attachment:
    """One reader's view of a terminal. Nothing waits for it."""

    def __init__(self, terminal_id: str, terminal: _Terminal) -> None:
        self.terminal_id = terminal_id
        self.detached = False
        self._terminal = terminal
        self._signal = Signal()

    def output(self) -> Generator[bytes, None, None]:
        """The replay and then live output, until the terminal ends or this is detached."""
        position = 0
        self._terminal.readers.add(self._signal)
        try:
            while not self.detached:
                ended = self._terminal.ended.is_set()
                piece, position = self._terminal.read(position)
                if piece:
                    yield piece
                elif ended:
                    return
                else:
                    self._signal.wait()
        finally:
            self._terminal.readers.discard(self._signal)

    def detach(self) -> None:
        self.detached = True
        self._signal.set()


class Terminals:
    def __init__(self, host: Host, agent: Agent, channels: Channels, configs: Configs, containers: Containers) -> None:
        self._host = host
        self._agent = agent
        self._channels = channels
        self._configs = configs
        self._containers = containers
        self._terminals: dict[str, _Terminal] = {}
        self._places = threading.BoundedSemaphore(MAX_TERMINALS)

    def create(self, opening: Opening) -> str:
        if any("\0" in word for word in opening.command):
            raise invalid("cmd", "must not hold NUL")
        if not self._places.acquire(blocking=False):
            raise Conflict(f"{MAX_TERMINALS} terminals are open, which is the limit. Close one first")
        program = None
        try:
            program = self._program(opening)
            terminal = _Terminal(program, opening)
        except BaseException as error:
            self._release(program)
            if isinstance(error, OSError | ValueError):
                raise Failed(f"Cannot start the terminal: {error}") from error
            raise
        while self._terminals.setdefault(terminal_id := secrets.token_hex(4), terminal) is not terminal:
            pass
        threading.Thread(target=self._see_through, args=[terminal], daemon=True).start()
        return terminal_id

    def attach(self, terminal_id: str) -> Attachment:
        return Attachment(terminal_id, self._find(terminal_id))

    def input(self, terminal_id: str, data: bytes) -> None:
        if not self._live(terminal_id).device.write(data):
            raise TooLarge(f"A terminal holds at most {MAX_UNREAD_INPUT:,} bytes that its program has not read")

    def resize(self, terminal_id: str, rows: int, columns: int) -> None:
        self._live(terminal_id).device.resize((rows, columns))

    def close(self, terminal_id: str, *, remove_container: bool = False) -> None:
        """Returns when its processes have gone."""
        terminal = self._find(terminal_id)
        self._end({terminal_id: terminal})
        if remove_container and terminal.program.container_id:
            self._containers.remove(terminal.program.container_id)

    def close_agents(self, channel_id: str) -> None:
        """The channel's agent terminals and their containers. Its host terminals and its run go on."""
        for channel in self._channels.by_id([channel_id]).values():
            self._host.require(channel)
        everyone = list(self._terminals.items())
        self._end({key: each for key, each in everyone if each.program.channel_id == channel_id and not each.on_host})
        self._containers.remove_shells(channel_id)

    def sweep(self) -> None:
        """Ends the terminals of deleted channels."""
        if everyone := list(self._terminals.items()):
            channels = self._channels.by_id(each.program.channel_id for _, each in everyone)
            self._end({key: each for key, each in everyone if each.program.channel_id not in channels})

    def _program(self, opening: Opening) -> _Program:
        environment = self._host.environment
        if opening.container_id and not opening.on_host:
            container = self._containers.running(opening.container_id)
            relay = relay_command(container.id, opening.command or ("/bin/sh", "-c", _ANY_SHELL))
            return _Program(relay, Path("/"), environment, container.channel_id, container.id)
        channel = self._channels.here(opening.channel_id or "")
        directory = Path(channel.directory)
        if not directory.is_dir():
            raise NotFound(f"The directory {directory} is gone")
        if opening.on_host:
            shell = environment.get("SHELL") or "/bin/sh"
            return _Program(opening.command or (shell, "-l"), directory, environment, channel.id)
        config = self._configs.of(channel)
        if channel.conversation:
            self._agent.bring_transcript(channel.conversation, directory)
        agent = interactive_command(config.claude_bin_path, config.claude_model, channel.conversation)
        command = opening.command or (*_THEN_A_SHELL, *agent)
        variables = {**config.envs, **config.agent_credentials}
        if not self._containers.image_for(config):
            return _Program(command, directory, {**environment, **variables}, channel.id)
        container = self._containers.create("shell", channel, config, command, variables | _DISPLAY)
        return _Program(relay_command(container.id), Path("/"), environment, channel.id, container.id, True)

    def _see_through(self, terminal: _Terminal) -> None:
        try:
            for piece in terminal.device.output():
                terminal.record(piece)
        finally:
            self._release(terminal.program)
            # The latest that have ended stay, for someone who comes back to see how it went.
            for key in [key for key, each in list(self._terminals.items()) if each.ended.is_set()][:-_MAX_ENDED]:
                self._terminals.pop(key, None)
            terminal.ended.set()
            terminal.wake_readers()

    def _release(self, program: _Program | None) -> None:
        self._places.release()
        if program and program.container_id and program.owns_container:
            self._containers.retire(program.container_id)

    def _end(self, terminals: dict[str, _Terminal]) -> None:
        for terminal_id, terminal in terminals.items():
            self._terminals.pop(terminal_id, None)
            terminal.device.hang_up()
        for terminal in terminals.values():
            terminal.ended.wait()

    def _find(self, terminal_id: str) -> _Terminal:
        if terminal := self._terminals.get(terminal_id):
            return terminal
        raise NotFound("There is no such terminal", reason="no_terminal")

    def _live(self, terminal_id: str) -> _Terminal:
        if (terminal := self._find(terminal_id)).ended.is_set():
            raise NotFound("The terminal's program has ended", reason="no_terminal")
        return terminal
