"""`pilothouse pair`"""

import click

from pilothouse.cli.client import ApiError, Client, server_options
from pilothouse.cli.output import printable


@click.command()
@click.argument("code", nargs=-1)
@server_options
def pair(code: tuple[str, ...], url: str | None, token: str | None) -> None:
    """Accept the bridge that shows this pairing code."""
    if not code:
        raise click.UsageError("Give the code that the bridge shows, as in `pilothouse pair 9FP9SVT`.")
    # A bridge may show its code in groups, which the shell hands over as separate words.
    _claim(Client.find(url, token), "".join(code))


def _claim(client: Client, code: str) -> None:
    try:
        bridge = client.call("POST", "/v1/me/pairing/claim", {"code": code})["installation"]
    except ApiError as error:
        if error.status == 404:
            raise ApiError(
                f"{error.message} A code works once, for two minutes: have the bridge show another."
            ) from error
        raise
    click.echo(printable(f"Paired {bridge['name']} ({bridge['connector_type']}) as {bridge['id']}."))
