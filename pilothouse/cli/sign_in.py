"""The commands of `pilothouse keys` for apps that sign in with OAuth."""

import click

from pilothouse.cli.client import Client, segment, server_options
from pilothouse.cli.output import json_option, print_json, print_table, printable

CLIENTS = "/oauth/clients"
REQUESTS = "/oauth/requests"


@click.command()
@json_option
@server_options
def requests(as_json: bool, url: str | None, token: str | None) -> None:
    """List the requests to sign in that wait for you."""
    found = Client.find(url, token).call("GET", REQUESTS)["requests"]
    if as_json:
        print_json(found)
    elif found:
        rows = [
            (each["user_code"], each["client_name"], each["device_name"], each["address"], ",".join(each["scopes"]))
            for each in found
        ]
        print_table(("CODE", "APP", "DEVICE", "FROM", "SCOPES"), rows, whole_last_column=True)
    else:
        click.echo("Nothing is waiting to sign in.")


@click.command()
@click.argument("code")
@server_options
def approve(code: str, url: str | None, token: str | None) -> None:
    """Let the device that shows this code sign in."""
    _decide(Client.find(url, token), code, approve=True)


@click.command()
@click.argument("code")
@server_options
def deny(code: str, url: str | None, token: str | None) -> None:
    """Refuse the request to sign in that has this code."""
    _decide(Client.find(url, token), code, approve=False)


@click.command()
@json_option
@server_options
def clients(as_json: bool, url: str | None, token: str | None) -> None:
    """List the apps that may ask to sign in."""
    found = Client.find(url, token).call("GET", CLIENTS)["clients"]
    if as_json:
        print_json(found)
        return
    rows = [
        (
            each["client_id"],
            each["client_name"],
            "yes" if each["device_flow"] else "no",
            " ".join(each["redirect_uris"]),
        )
        for each in found
    ]
    print_table(("ID", "NAME", "DEVICE FLOW", "REDIRECT URIS"), rows, whole_last_column=True)


@click.command("add-client")
@click.argument("name")
@click.option(
    "--redirect-uri", "uris", multiple=True, metavar="URI", help="Where the app takes its answer. Repeatable."
)
@click.option("--device-flow", is_flag=True, help="Allow the device-code flow, for an app that has no browser.")
@click.option("--client-id", metavar="ID", help="The id that the app was built with. Default: a new one.")
@server_options
def add_client(
    name: str, uris: tuple[str, ...], device_flow: bool, client_id: str | None, url: str | None, token: str | None
) -> None:
    """Register an app, and print its client id."""
    if not uris and not device_flow:
        raise click.UsageError("Give --redirect-uri, --device-flow or both.")
    body = {"client_name": name, "client_id": client_id, "redirect_uris": uris, "device_flow": device_flow}
    click.echo(Client.find(url, token).call("POST", CLIENTS, body)["client_id"])


@click.command("remove-client")
@click.argument("client_id")
@server_options
def remove_client(client_id: str, url: str | None, token: str | None) -> None:
    """Remove an app, and sign out its devices."""
    removed = Client.find(url, token).call("DELETE", f"{CLIENTS}/{segment(client_id)}")
    click.echo(f"Removed {printable(removed['client_name'])}.")


def _decide(client: Client, code: str, *, approve: bool) -> None:
    asked = client.call("POST", f"{REQUESTS}/{segment(code)}", {"approve": approve})
    who = printable(f"{asked['device_name']} ({asked['client_name']}, from {asked['address']})")
    click.echo(f"{asked['status'].capitalize()} {who}: {', '.join(asked['scopes'])}.")


COMMANDS = (requests, approve, deny, clients, add_client, remove_client)
