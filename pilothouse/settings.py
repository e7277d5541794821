"""How a server is set up. `pilothouse serve` fills this in from its flags and their variables."""

from dataclasses import dataclass
from ipaddress import IPv4Network, IPv6Network
from pathlib import Path

Network = IPv4Network | IPv6Network


class StartError(Exception):
    """The server cannot start. The message says what to do."""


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
