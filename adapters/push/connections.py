"""Connections to a push service: to checked addresses only, through no proxy, and over by a deadline."""

import io
import socket
import ssl
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from http.client import HTTPException
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

import certifi
import gevent
from h2.exceptions import H2Error

from adapters.push.records import PushSettings, Undelivered

MAX_URL = 4096
_PORTS = {"http": 80, "https": 443}
_NAT64 = ip_network("64:ff9b::/96")


@dataclass(frozen=True)
class Url:
    scheme: str
    host: str
    port: int
    path: str = field(repr=False)
    query: str = field(repr=False)
    login: str | None = field(repr=False)

    @classmethod
    def parse(cls, text: str) -> "Url":
        try:
            parts = urlsplit(text)
            if len(text) > MAX_URL or not all("!" <= character <= "~" for character in text) or not parts.hostname:
                raise ValueError
            parts.hostname.encode("idna")  # Refuses an empty or overlong label.
            usual_port = _PORTS[parts.scheme]
            login = None if parts.username is None else unquote(f"{parts.username}:{parts.password or ''}")
            return cls(parts.scheme, parts.hostname, parts.port or usual_port, parts.path or "/", parts.query, login)
        except (ValueError, KeyError):
            raise Undelivered("rejected", "The push address is not an http or https URL. Correct it.") from None

    @property
    def authority(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        return host if self.port == _PORTS[self.scheme] else f"{host}:{self.port}"

    @property
    def target(self) -> str:
        return f"{self.path}?{self.query}" if self.query else self.path


class Connection(io.RawIOBase):
    """A socket whose every wait ends at one deadline, so that a trickled answer cannot hold it open."""

    def __init__(self, stream: socket.socket, deadline: float) -> None:
        self._stream = stream
        self.deadline = deadline

    def sendall(self, data: bytes) -> None:
        self._stream.settimeout(_left(self.deadline))
        self._stream.sendall(data)

    def readinto(self, buffer: Any) -> int:
        self._stream.settimeout(_left(self.deadline))
        return self._stream.recv_into(buffer)

    def readable(self) -> bool:
        return True

    def makefile(self, _mode: str) -> io.BufferedReader:
        return io.BufferedReader(self)

    def close(self) -> None:
        self._stream.close()
        super().close()


def connect(url: Url, settings: PushSettings, deadline: float, *, protocol: str, public_only: bool) -> Connection:
    """The name is resolved once, so it cannot pass the check and then lead somewhere else."""
    with gevent.Timeout(_left(deadline), TimeoutError("timed out")):
        found = socket.getaddrinfo(url.host, url.port, type=socket.SOCK_STREAM)
    if public_only and not all(is_public(ip_address(place[0])) for *_, place in found):
        raise Undelivered(
            "rejected", f"{url.host} is a private address. Use a public one, or let the server push to private ones."
        )
    stream = _first_to_answer(found, deadline)
    try:
        if url.scheme == "https":
            stream.settimeout(_left(deadline))
            stream = _tls(settings.ca_path, protocol).wrap_socket(stream, server_hostname=url.host)
    except BaseException:
        stream.close()
        raise
    return Connection(stream, deadline)


def is_public(address: IPv4Address | IPv6Address) -> bool:
    if isinstance(address, IPv6Address):
        inside = IPv4Address(address.packed[-4:]) if address in _NAT64 else address.ipv4_mapped or address.sixtofour
        if inside:
            return is_public(inside)
        if address.is_site_local:
            return False
    return address.is_global and not address.is_multicast and not address.is_reserved


@contextmanager
def explained(url: Url) -> Iterator[None]:
    try:
        yield
    except ssl.SSLCertVerificationError as error:
        # Worth a retry: a captive portal or a wrong clock passes.
        cause = f"The certificate of {url.host} is not trusted ({error.verify_message})."
        raise Undelivered("retry", f"{cause} Check the address and this machine's clock.") from error
    except OSError as error:
        cause = f"{url.host} could not be reached ({error.strerror or error})."
        raise Undelivered("retry", f"{cause} Check the address and this machine's network.") from error
    except (HTTPException, H2Error, ValueError) as error:
        raise Undelivered("retry", f"{url.host} did not answer as a push service does. Check the address.") from error


def _first_to_answer(found: list[Any], deadline: float) -> socket.socket:
    failure = OSError("no address")
    for index, (family, kind, number, _, place) in enumerate(found):
        stream = None
        try:
            stream = socket.socket(family, kind, number)
            # An address that stays silent leaves time for the next.
            stream.settimeout(_left(deadline) / min(len(found) - index, 3))
            stream.connect(place)
            return stream
        except OSError as error:
            failure = error
            if stream:
                stream.close()
    raise failure


@cache
def _tls(ca_path: Path | None, protocol: str) -> ssl.SSLContext:
    context = ssl.create_default_context(cafile=ca_path)
    if ca_path is None:
        context.load_verify_locations(certifi.where())  # Some Pythons come with no authorities.
    context.set_alpn_protocols([protocol])
    return context


def _left(deadline: float) -> float:
    if (seconds := deadline - time.monotonic()) <= 0:
        raise TimeoutError("timed out")
    return seconds
