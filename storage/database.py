"""Connections and transactions."""

import sqlite3
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DatabaseError, OperationalError

from storage.migrations import MigrationError, migrate
from storage.prepared import Prepared, Statement

Clock = Callable[[], int]
"""The time now, in milliseconds since the Unix epoch."""


class DatabaseUnavailable(Exception):
    """The database cannot be opened, read or written. Nothing of the transaction was kept."""


@dataclass
class Transaction:
    connection: Connection
    now: int
    """One instant for all that the transaction does."""
    changed: bool = False
    """Whether it has appended to the event log."""

    def run(self, statement: Prepared | Statement, /, **parameters: object) -> Sequence[Sequence[Any]]:
        """The rows that the statement gives, if any."""
        if isinstance(statement, Prepared):
            return statement.run(self.connection, parameters)
        result = self.connection.execute(statement, parameters)
        return result.all() if result.returns_rows else []

    def value(self, statement: Prepared | Statement, /, **parameters: object) -> Any:
        """The first value of the first row, or None."""
        rows = self.run(statement, **parameters)
        return rows[0][0] if rows else None


class Database:
    def __init__(self, url: str, clock: Clock) -> None:
        """Open the database, and create or upgrade its tables."""
        try:
            location = make_url(url)
        except ArgumentError:
            raise DatabaseUnavailable("The database URL is malformed; it looks like sqlite:////path/to/file") from None
        if location.get_backend_name() != "sqlite" or location.database in (None, "", ":memory:"):
            raise DatabaseUnavailable("This release stores its data in an SQLite file: use sqlite:////path/to/file")
        self.clock = clock
        self._listeners: list[Callable[[], None]] = []
        # hide_parameters keeps prompts and key hashes out of logged errors.
        self._engine = create_engine(location, max_overflow=-1, hide_parameters=True)
        event.listen(self._engine, "connect", _configure)
        # SQLite's own wait for the write lock would block every greenlet, so writers queue here instead.
        self._writer = threading.Lock()
        try:
            with self.write() as tx:
                migrate(tx.connection)
        except (DatabaseError, sqlite3.DatabaseError, DatabaseUnavailable, MigrationError) as error:
            cause = error.orig if isinstance(error, DatabaseError) else error
            raise DatabaseUnavailable(f"Cannot open the database {location.database}: {cause}") from error

    @contextmanager
    def read(self) -> Iterator[Transaction]:
        """A consistent view. It never waits for a writer."""
        with self._transaction("BEGIN") as tx:
            yield tx

    @contextmanager
    def write(self) -> Iterator[Transaction]:
        """All or nothing, and alone: writers take turns, so what one has read still holds when it commits.

        Do no outside I/O in here, since every other writer waits.
        """
        with self._writer, self._transaction("BEGIN IMMEDIATE") as tx:
            yield tx
        if tx.changed:
            for listener in self._listeners:
                listener()

    def on_change(self, listener: Callable[[], None]) -> None:
        """Call it after each commit that appended to the event log."""
        self._listeners.append(listener)

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[Transaction]:
        try:
            with self._engine.begin() as connection:
                connection.connection.cursor().execute(begin)
                yield Transaction(connection, self.clock())
        except OperationalError as error:
            raise DatabaseUnavailable(str(error.orig)) from error
        except sqlite3.OperationalError as error:
            raise DatabaseUnavailable(str(error)) from error


def _configure(connection: sqlite3.Connection, _record: object) -> None:
    connection.isolation_level = None  # The driver would begin late, and not at all for reads and DDL.
    connection.execute("PRAGMA journal_mode = WAL")
    # A commit reaches the operating system before it returns, so it survives the death of the process.
    connection.execute("PRAGMA synchronous = NORMAL")
    connection.execute("PRAGMA wal_autocheckpoint = 8000")  # Each checkpoint waits for the disk twice.
    connection.execute("PRAGMA foreign_keys = ON")
    # As PostgreSQL has them. SQLite's own `lower` knows only ASCII.
    connection.create_function("lower", 1, lambda text: text and text.lower(), deterministic=True)
    connection.create_function("strpos", 2, lambda text, part: (text or "").find(part) + 1, deterministic=True)
