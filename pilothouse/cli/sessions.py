"""`pilothouse sessions`"""

from pathlib import PurePath
from urllib.parse import urlencode

import click

from pilothouse.cli.client import Client, server_options
from pilothouse.cli.output import ago, json_option, print_json, print_table


@click.command()
@click.option("--status", envvar="PILOTHOUSE_STATUS", show_envvar=True, help="Only this status, such as active.")
@click.option(
    "--limit",
    type=click.IntRange(min=1),
    default=50,
    show_default=True,
    envvar="PILOTHOUSE_LIMIT",
    show_envvar=True,
    help="The most sessions to list.",
)
@json_option
@server_options
def sessions(status: str | None, limit: int, as_json: bool, url: str | None, token: str | None) -> None:
    """List agent sessions, the latest first."""
    query = urlencode({"limit": limit, "status": status} if status else {"limit": limit})
    found = Client.find(url, token).call("GET", f"/api/v1/sessions?{query}")["sessions"]
    if as_json:
        print_json(found)
    elif found:
        rows = [
            (
                session["session_id"],
                session["status"],
                ago(session["last_event"]),
                session.get("device_name"),
                PurePath(session.get("cwd") or "").name or None,
                session.get("title"),
            )
            for session in found
        ]
        print_table(("SESSION", "STATUS", "LAST EVENT", "MACHINE", "PROJECT", "TITLE"), rows)
    elif status:
        click.echo(f"No session has the status {status!r}.")
    else:
        click.echo("No sessions yet. Run `pilothouse connect claude`, then start Claude Code.")
