"""The machine that this server runs on."""

from dataclasses import dataclass
from pathlib import Path

from adapters.processes import Environment
from domain.errors import Conflict
from domain.machines import MachineIdentity
from storage.channels import Channel


@dataclass(frozen=True)
class Host:
    machine: MachineIdentity
    """The same as its hook reports."""
    server_id: str
    """Tells this server from others on the machine, and stays the same across restarts."""
    url: str
    data_dir: Path
    loop_dir: Path
    environment: Environment
    """For child processes. It holds none of the server's secrets."""
    phone_url: str | None = None
    """Where other devices reach the server, if they can and that is known."""

    @property
    def home(self) -> Path:
        return Path(self.environment.get("HOME", "/"))

    def holds(self, channel: Channel) -> bool:
        return channel.machine_id == self.machine.id

    def require(self, channel: Channel) -> Channel:
        """Call it before any use of the channel's paths: on another machine they name other files, or none."""
        if not self.holds(channel):
            raise Conflict("This channel's directory is on another machine; ask the server that runs there")
        return channel
