"""Where a request comes from."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

from werkzeug import Request

from pilothouse.settings import Network

_FORWARDING = ("HTTP_FORWARDED", "HTTP_X_FORWARDED_", "HTTP_X_REAL_IP", "HTTP_VIA")


@dataclass(frozen=True)
class Peer:
    request: Request
    trusted_proxies: Sequence[Network]

    @property
    def is_local(self) -> bool:
        """A forwarded request is never local, though its proxy may be."""
        address = _parse(self.request.remote_addr or "")
        forwarded = any(name.startswith(_FORWARDING) for name in self.request.environ)
        return address is not None and address.is_loopback and not forwarded

    @property
    def address(self) -> str:
        """Whom to hold to a per-address limit: the nearest hop that is not a trusted proxy."""
        address = _parse(self.request.remote_addr or "")
        headers = self.request.headers
        hops = (headers.get("X-Forwarded-For") or headers.get("X-Real-IP", "")).split(",")
        while hops and self._is_trusted(address):
            address = _parse(hops.pop().strip()) or address
        if isinstance(address, IPv6Address):
            return str(ip_network((address, 64), strict=False))  # One subscriber has a whole /64 to choose from.
        return str(address)

    def _is_trusted(self, address: IPv4Address | IPv6Address | None) -> bool:
        return address is not None and any(address in network for network in self.trusted_proxies)


@lru_cache(maxsize=1024)
def _parse(text: str) -> IPv4Address | IPv6Address | None:
    try:
        address = ip_address(text.partition("%")[0])
    except ValueError:
        return None
    return address.ipv4_mapped or address if isinstance(address, IPv6Address) else address
