"""How a server is set up. `pilothouse serve` fills this in from its flags and their variables."""

from collections.abc import Sequence
from dataclasses import dataclass
from ipaddress import IPv4Network, IPv6Network
from pathlib import Path

Network = IPv4Network | IPv6Network


class StartError(Exception):
    """The server cannot start. The message says what to do."""


@dataclass(frozen=True)
class Admission:
    """Whom the server believes."""

    trusted_proxies: Sequence[Network] = ()
    trust_loopback: bool = False
    allowed_origins: Sequence[str] = ()


@dataclass(frozen=True)
class Settings:
    listen: tuple[str, int]
    data_dir: Path
    database_url: str | None
    trusted_proxies: tuple[Network, ...]
    rate_limits: bool
    approval_seconds: int
    idle_seconds: int
    end_seconds: int
    max_runs: int
    loop_dir: Path
    trust_loopback: bool
    allowed_origins: tuple[str, ...]

    @property
    def admission(self) -> Admission:
        return Admission(self.trusted_proxies, self.trust_loopback, self.allowed_origins)
