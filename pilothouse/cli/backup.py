"""`pilothouse backup` and `pilothouse restore`."""

import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import click

from pilothouse.cli.serve import data_options

# What a data folder holds besides its database, and cannot be made again.
_KEPT = ("owner.key", "server.id", "*.pem", "attachments/*")


@click.command()
@click.argument("folder", type=click.Path(path_type=Path))
@data_options
def backup(folder: Path, data_dir: Path, database_url: str | None) -> None:
    """Copy a server's data into a new FOLDER, even while it runs."""
    if folder.exists():
        raise click.ClickException(f"{folder} already exists. Name a new folder.")
    if database_url is None:
        _need_database(data_dir)
    draft = folder.absolute().with_name(f"{folder.name}.partial")
    with _explained():
        draft.mkdir(mode=0o700, parents=True)
        try:
            rows = _copy(data_dir, database_url, draft, None)
            draft.rename(folder)
        finally:
            shutil.rmtree(draft, ignore_errors=True)
    click.echo(f"Copied {rows:,} rows to {folder}. It holds the owner key, so keep it private.")


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@data_options
def restore(folder: Path, data_dir: Path, database_url: str | None) -> None:
    """Fill an empty database from FOLDER: a backup, or a data folder that is to move to PostgreSQL."""
    from pilothouse.server.data_dir import claim

    _need_database(folder)
    if database_url is None and folder.resolve() == data_dir.resolve():
        raise click.ClickException("That is the data folder itself. Name the target with --database-url.")
    with _explained(), claim(data_dir):
        rows = _copy(folder.absolute(), None, data_dir, database_url)
    click.echo(f"Restored {rows:,} rows.")


def _need_database(folder: Path) -> None:
    if not (folder / "pilothouse.db").exists():
        raise click.ClickException(f"{folder} holds no pilothouse.db.")


def _copy(source: Path, source_url: str | None, target: Path, target_url: str | None) -> int:
    from domain.times import system_clock
    from pilothouse.server.data_dir import default_database_url
    from storage.copying import copy_database
    from storage.database import Database

    with (
        closing(Database(source_url or default_database_url(source), system_clock)) as old,
        closing(Database(target_url or default_database_url(target), system_clock)) as new,
    ):
        rows = copy_database(old, new)
    # After the rows, since an attachment is on disk before any row names it.
    if source.resolve() != target.resolve():
        for file in (file for pattern in _KEPT for file in source.glob(pattern) if file.suffix != ".part"):
            copy = target / file.relative_to(source)
            copy.parent.mkdir(mode=0o700, exist_ok=True)
            shutil.copy2(file, copy)
    return rows


@contextmanager
def _explained() -> Iterator[None]:
    from storage.copying import NotEmpty
    from storage.database import DatabaseUnavailable

    try:
        yield
    except BlockingIOError:
        raise click.ClickException("A server is using the data folder. Stop it first.") from None
    except NotEmpty:
        raise click.ClickException("The target database already holds data, and was left as it is.") from None
    except (OSError, DatabaseUnavailable) as error:
        raise click.ClickException(str(error)) from None
