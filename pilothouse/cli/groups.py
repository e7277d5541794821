"""What the commands that list things and act on one of them have alike."""

from collections.abc import Collection, Mapping

import click

from pilothouse.cli.output import printable

_MAX_NAMED = 5


def list_by_default(context: click.Context, listing: click.Command, options: Mapping[str, object]) -> None:
    if context.invoked_subcommand is None:
        context.invoke(listing, **options)
    else:
        # Options mean the same before the subcommand as after it.
        context.default_map = {context.invoked_subcommand: options}


def the_one(start: str, ids: Collection[str], noun: str, listed_by: str) -> str:
    """The id that is `start`, or else the only one that begins with it."""
    if start in ids:
        return start
    # An unset shell variable must not pick whatever happens to be there.
    matches = [known for known in ids if start and known.startswith(start)]
    if not matches:
        raise click.ClickException(f"No {noun} has an id that starts with {start!r}. `{listed_by}` lists them.")
    if len(matches) > 1:
        named = ", ".join(matches[:_MAX_NAMED]) + ", …" * (len(matches) > _MAX_NAMED)
        raise click.ClickException(printable(f"Several ids start with {start!r}. Give more of one: {named}"))
    return matches[0]
