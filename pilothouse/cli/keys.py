"""`pilothouse keys`"""

import click

from pilothouse.cli.client import Client, server_options
from pilothouse.cli.output import ago, json_option, print_json, print_table, printable

KEYS = "/admin/api-keys"


@click.group(invoke_without_command=True)
@json_option
@server_options
@click.pass_context
def keys(context: click.Context, /, **options: object) -> None:
    """List, create and revoke API keys. Run it on the server's machine."""
    if context.invoked_subcommand is None:
        context.invoke(list_keys, **options)
    else:
        # Options mean the same before the subcommand as after it.
        context.default_map = {context.invoked_subcommand: options}


@keys.command("list")
@json_option
@server_options
def list_keys(as_json: bool, url: str | None, token: str | None) -> None:
    """List keys. This is the default."""
    found = Client.find(url, token).call("GET", KEYS)["keys"]
    if as_json:
        print_json(found)
    elif found:
        rows = [
            (
                key["id"],
                key["name"],
                key["key_prefix"],
                ",".join(key["scopes"]),
                ago(key["last_used"]) if key.get("last_used") else "never",
            )
            for key in found
        ]
        print_table(("ID", "NAME", "PREFIX", "SCOPES", "LAST USED"), rows)
    else:
        click.echo("No keys yet. Make one with `pilothouse keys create NAME`.")


@keys.command()
@click.argument("name")
@click.option(
    "--scope",
    "scopes",
    type=click.Choice(["read", "write"]),
    multiple=True,
    default=["read", "write"],
    help="A hook needs write; a phone app needs both, which is the default.",
)
@click.option("--rate-limit", type=click.IntRange(min=1), metavar="N", help="Requests a minute. Default: 1000.")
@json_option
@server_options
def create(
    name: str, scopes: tuple[str, ...], rate_limit: int | None, as_json: bool, url: str | None, token: str | None
) -> None:
    """Create a key and print it, this once."""
    key = Client.find(url, token).call("POST", KEYS, {"name": name, "scopes": scopes, "rate_limit": rate_limit})
    if as_json:
        print_json(key)
    else:
        click.echo(f"Created {printable(key['name'])} ({', '.join(key['scopes'])}). It is shown only now:", err=True)
        click.echo(key["key"])


@keys.command()
@click.argument("key")
@server_options
def revoke(key: str, url: str | None, token: str | None) -> None:
    """Revoke the key that has this id, name or prefix."""
    client = Client.find(url, token)
    matches = [row for row in client.call("GET", KEYS)["keys"] if key in (row["id"], row["name"], row["key_prefix"])]
    if not matches:
        raise click.ClickException("No key has that id, name or prefix. `pilothouse keys` lists them.")
    if len(matches) > 1:
        raise click.ClickException(f"Several keys match. Give one id: {', '.join(row['id'] for row in matches)}.")
    client.call("DELETE", f"{KEYS}/{matches[0]['id']}")
    click.echo(f"Revoked {printable(matches[0]['name'])}.")
