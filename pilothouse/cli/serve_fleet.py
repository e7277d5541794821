"""The options of `pilothouse serve` that the Loom and Status contracts name, under their own variables too."""

from collections.abc import Callable
from typing import Any

import click

Command = Callable[..., None]

_RATE = click.IntRange(min=0)
_REAL = click.FloatRange(0, 10**6)
_OPTIONS: list[tuple[str, str, str, object, Any, str]] = [
    (
        "--mobile-push-enabled",
        "mobile_push",
        "HUD_MOBILE_PUSH_ENABLED",
        False,
        click.BOOL,
        "Let Loom's app register for push.",
    ),
    (
        "--mobile-rate-limit-read",
        "mobile_reads",
        "HUD_MOBILE_RATE_LIMIT_READ",
        60,
        _RATE,
        "Loom reads a minute for each address; 0 for any number.",
    ),
    (
        "--mobile-rate-limit-mutation",
        "mobile_mutations",
        "HUD_MOBILE_RATE_LIMIT_MUTATION",
        10,
        _RATE,
        "The same for changes.",
    ),
    (
        "--status-snapshot-rps",
        "status_snapshot_rps",
        "BOT_STATUS_HTTP_SNAPSHOT_RPS",
        2.0,
        _REAL,
        "Status snapshots a second for each address; 0 for any number.",
    ),
    (
        "--status-snapshot-burst",
        "status_snapshot_burst",
        "BOT_STATUS_HTTP_SNAPSHOT_BURST",
        4.0,
        _REAL,
        "How many may come at once.",
    ),
    (
        "--status-max-streams",
        "status_max_streams",
        "BOT_STATUS_HTTP_MAX_SSE_PER_IP",
        2,
        _RATE,
        "Open Status streams for each address.",
    ),
    (
        "--status-stream-interval",
        "status_stream_interval",
        "BOT_STATUS_STREAM_INTERVAL_SECONDS",
        1.0,
        _REAL,
        "Seconds between a stream's ticks.",
    ),
    (
        "--status-cache-seconds",
        "status_cache_seconds",
        "BOT_STATUS_CACHE_TTL_SECONDS",
        2.0,
        _REAL,
        "How long a snapshot is reused while nothing has changed.",
    ),
]


def fleet_options(command: Command) -> Command:
    for flag, name, variable, default, kind, meaning in reversed(_OPTIONS):
        variables = [f"PILOTHOUSE_{flag[2:].replace('-', '_').upper()}", variable]
        option = click.option(
            flag, name, envvar=variables, default=default, type=kind, is_flag=kind is click.BOOL, help=meaning
        )
        command = option(command)
    return command
