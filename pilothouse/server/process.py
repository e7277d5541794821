"""The supervising process: it takes the port and the data folder, then lets gunicorn run the worker."""

import errno
import os
import resource
import socket
import sys
import time
import warnings
from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address
from typing import Any, TypeVar

from gunicorn.app.base import BaseApplication
from gunicorn.arbiter import Arbiter

from pilothouse import profile
from pilothouse.server import data_dir
from pilothouse.server.connections import MAX_LINE_BYTES, Worker
from pilothouse.settings import Settings, StartError

T = TypeVar("T")

# When a server is killed, its worker holds the port and the folder for up to a second more.
_PATIENCE_SECONDS = 3


def run(settings: Settings) -> None:
    try:
        lock = _patiently(lambda: data_dir.claim(settings.data_dir))
        owner_key, key_source = data_dir.owner_key(settings.data_dir)
    except BlockingIOError:
        raise StartError(f"Another server is using {settings.data_dir}. Stop it, or pass another --data-dir.") from None
    except OSError as error:
        raise StartError(f"Cannot use the data folder {settings.data_dir}: {error.strerror}.") from None
    _allow_many_connections()
    listener = _listen(*settings.listen)
    url = _local_url(listener)

    def announce(_worker: object) -> None:
        try:
            profile.remember_server(url, owner_key)
        except OSError as error:
            print(f"Client commands will need --url and --token: {error}", file=sys.stderr)
        print(f"Pilothouse is running at {url}", f"  Owner key:  {key_source}", f"  API docs:   {url}/docs", sep="\n")
        print("  Next step:  pilothouse connect claude", flush=True)

    options = {
        "bind": f"fd://{listener.detach()}",
        "worker_class": Worker,
        "limit_request_line": MAX_LINE_BYTES,
        "worker_connections": 20_000,
        "keepalive": 10,
        "graceful_timeout": 2,
        "timeout": 0,  # A laptop that wakes from sleep would otherwise find its worker overdue and kill it.
        "loglevel": "warning",
        "control_socket_disable": True,
        "forwarded_allow_ips": "",  # peers.py decides which proxies to believe.
        "post_worker_init": announce,
    }
    os.environ.pop("SCRIPT_NAME", None)  # gunicorn would take it for a prefix of every path.
    with lock:
        _Gunicorn(settings, owner_key, url, options).run()


class _Gunicorn(BaseApplication):
    def __init__(self, settings: Settings, owner_key: str, url: str, options: dict[str, object]) -> None:
        self._settings, self._owner_key, self._url, self._options = settings, owner_key, url, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        warnings.filterwarnings("ignore", module="connexion")  # It warns of parts of Starlette that we never run.
        # Imported here, in the worker, because gevent must patch the standard library first.
        from pilothouse.server.worker import start

        try:
            return start(self._settings, self._owner_key, self._url)
        except StartError as error:
            print(f"Error: {error}", file=sys.stderr)
            sys.exit(Arbiter.WORKER_BOOT_ERROR)


def _allow_many_connections() -> None:
    """Each stream holds a file descriptor, and the usual allowance is 256 or 1,024."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    for wanted in (32_768, 10_240, hard):  # macOS refuses more than the second, whatever the hard limit says.
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))
            return


def _listen(host: str, port: int) -> socket.socket:
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        return _patiently(lambda: socket.create_server(address, family=family, dualstack_ipv6=host == "::"))
    except (OSError, UnicodeError) as error:
        cause = "the port is in use" if getattr(error, "errno", None) == errno.EADDRINUSE else error
        raise StartError(f"Cannot listen on {host}:{port}: {cause}. Choose another with --listen.") from None


def _local_url(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    if ip_address(host).is_unspecified:
        host = "127.0.0.1"
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _patiently(take: Callable[[], T]) -> T:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while True:
        try:
            return take()
        except OSError as error:
            if error.errno not in (errno.EADDRINUSE, errno.EWOULDBLOCK) or time.monotonic() > deadline:
                raise
            time.sleep(0.05)
