"""`pilothouse serve`."""

import re
from ipaddress import ip_network
from pathlib import Path
from typing import Any

import click

from pilothouse.settings import Network, Settings, StartError


def _address(_context: click.Context, _option: click.Parameter, text: str) -> tuple[str, int]:
    match = re.fullmatch(r"(?:\[(.+)\]|([^:]*)):([0-9]{1,5})", text.strip())
    if match is None or int(match[3]) > 65535:
        raise click.BadParameter(f"{text!r} is not HOST:PORT, such as 127.0.0.1:8222 or [::1]:8222.")
    return match[1] or match[2] or "0.0.0.0", int(match[3])


def _networks(_context: click.Context, _option: click.Parameter, texts: tuple[str, ...]) -> tuple[Network, ...]:
    try:
        return tuple(ip_network(each, strict=False) for each in " ".join(texts).replace(",", " ").split())
    except ValueError as error:
        raise click.BadParameter(str(error)) from None


@click.command(context_settings={"show_default": True})
@click.option(
    "--listen",
    envvar="PILOTHOUSE_LISTEN",
    default="127.0.0.1:8222",
    metavar="HOST:PORT",
    callback=_address,
    help="Where to listen. Port 0 takes a free one.",
)
@click.option(
    "--data-dir",
    envvar="PILOTHOUSE_DATA_DIR",
    default="~/.pilothouse",
    type=click.Path(file_okay=False, path_type=Path),
    callback=lambda _context, _option, folder: folder.expanduser().absolute(),
    help="Where the database and the owner key are kept.",
)
@click.option(
    "--database-url",
    envvar="PILOTHOUSE_DATABASE_URL",
    metavar="URL",
    help="An SQLite file elsewhere, as sqlite:////path/to/file.",
)
@click.option(
    "--workers",
    envvar="PILOTHOUSE_WORKERS",
    default=1,
    type=click.IntRange(min=1),
    help="Worker processes. SQLite is served by one.",
)
@click.option(
    "--trusted-proxy",
    "trusted_proxies",
    envvar="PILOTHOUSE_TRUSTED_PROXIES",
    multiple=True,
    metavar="ADDRESS",
    callback=_networks,
    help="An address or network whose X-Forwarded-* headers are believed. May be repeated.",
)
@click.option(
    "--rate-limits/--no-rate-limits",
    envvar="PILOTHOUSE_RATE_LIMITS",
    default=True,
    help="Enforce quotas and lockouts. Turn them off only for load tests.",
)
@click.option(
    "--approval-seconds",
    envvar="PILOTHOUSE_DEFAULT_APPROVAL_SECONDS",
    default=300,
    type=click.IntRange(1, 3600),
    help="How long an approval waits for a person, unless its agent sets a deadline.",
)
@click.option(
    "--idle-seconds",
    envvar="PILOTHOUSE_IDLE_SECONDS",
    default=1800,
    type=click.IntRange(1, 10**9),
    help="After this much silence a session is idle.",
)
@click.option(
    "--end-seconds",
    envvar="PILOTHOUSE_END_SECONDS",
    default=86_400,
    type=click.IntRange(1, 10**9),
    help="After this much silence a session has ended.",
)
def serve(workers: int, **options: Any) -> None:
    """Run the server."""
    from pilothouse.server.process import run

    if workers > 1:
        raise click.BadParameter("an SQLite database is served by one worker.", param_hint="--workers")
    try:
        run(Settings(**options))
    except StartError as error:
        raise click.ClickException(str(error)) from None
