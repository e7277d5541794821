"""`pilothouse audit`"""

from urllib.parse import urlencode

import click

from pilothouse.cli.client import Client, Record, server_options
from pilothouse.cli.output import json_option, print_json, print_table

_HEADER = ("TIME", "ACTOR", "DEVICE", "ADDRESS", "MODE", "ACTION", "OUTCOME", "DETAILS")


@click.command()
@click.option("--outcome", type=click.Choice(["success", "refused", "failed"]), help="Only entries that ended so.")
@click.option("--limit", type=click.IntRange(1, 200), default=50, show_default=True, help="Entries on a page.")
@click.option("--page", type=click.IntRange(min=1), default=1, show_default=True, help="Later pages are older.")
@json_option
@server_options
def audit(*, outcome: str | None, limit: int, page: int, as_json: bool, url: str | None, token: str | None) -> None:
    """Show what Loom's apps changed or tried to, the latest first."""
    query = urlencode({"limit": limit, "page": page, **({"outcome": outcome} if outcome else {})})
    entries = Client.find(url, token).call("GET", f"/api/mobile/v1/audit?{query}")["entries"]
    if as_json:
        print_json(entries)
    elif entries:
        print_table(_HEADER, [_row(each["timestamp"], each["data"]) for each in entries], whole_last_column=True)
    else:
        click.echo("No entries.")


def _row(timestamp: str, entry: Record) -> list[object]:
    details = [f"{name}={value}" for name, value in entry["targets"].items()]
    details += [entry["error"], f"(and {entry['omitted']} more refusals)" if entry["omitted"] else ""]
    cells = [entry[name] or None for name in ("actor_name", "device_id", "address", "source", "action", "outcome")]
    return [f"{timestamp[:19]}Z", *cells, " ".join(details)]
