"""Connections and transactions."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TypeVar

from sqlalchemy import Connection, exc

from storage.backends import Backend, backend_for
from storage.errors import DatabaseUnavailable as DatabaseUnavailable
from storage.group_commit import GroupCommit
from storage.migrations import MigrationError, check_current, migrate
from storage.transaction import Transaction as Transaction

_PAST_A_LIMIT = "54"  # PostgreSQL's class for a value that is too large. Waiting would not help.

T = TypeVar("T")
Clock = Callable[[], int]
"""The time now, in milliseconds since the Unix epoch."""


class Database:
    def __init__(self, url: str, clock: Clock, *, as_it_is: bool = False) -> None:
        """Open the database, and create or upgrade its tables. `as_it_is` refuses one that would need that."""
        try:
            self.backend: Backend = backend_for(url)
        except ValueError as error:
            raise DatabaseUnavailable(str(error)) from None
        self.clock = clock
        self._listeners: list[Callable[[], None]] = []
        # Writers of this process queue here. SQLite's own wait for its lock would block every greenlet.
        self._writer = threading.Lock()
        self._group = GroupCommit(self._writer, partial(self._transaction, self.backend.begin_write))
        try:
            with self.read() if as_it_is else self.write() as tx:
                (check_current if as_it_is else migrate)(tx.connection)
        except (exc.DatabaseError, self.backend.driver.DatabaseError, DatabaseUnavailable, MigrationError) as error:
            cause = error.orig if isinstance(error, exc.DatabaseError) else error
            raise DatabaseUnavailable(f"Cannot open the database {self.backend.name}: {cause}") from error

    @contextmanager
    def read(self) -> Iterator[Transaction]:
        """A consistent view. It never waits for a writer."""
        with self._transaction(self.backend.begin_read) as tx:
            yield tx

    @contextmanager
    def write(self) -> Iterator[Transaction]:
        """All or nothing, and alone: the writers of all servers take turns.

        So what one has read still holds when it commits, and the log's ids become visible in order. Do no outside I/O
        in here, since every other writer waits.
        """
        with self._writer, self._transaction(self.backend.begin_write) as tx:
            yield tx

    def write_together(self, work: Callable[[Transaction], T]) -> T:
        """As `write`, for the busiest paths: it may share its transaction with others, and so may be run twice."""
        return self._group.run(work)

    def on_change(self, listener: Callable[[], None]) -> None:
        """Call it after each commit, by any server, that appended to the event log. It may be called for nothing."""
        if not self._listeners:
            self.backend.listen(self._tell)
        self._listeners.append(listener)

    def close(self) -> None:
        self.backend.close()

    def _tell(self) -> None:
        for listener in self._listeners:
            listener()

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[Transaction]:
        outages = (self.backend.driver.OperationalError, self.backend.driver.InterfaceError)
        try:
            with self._begun(begin) as connection:
                try:
                    yield (tx := Transaction(connection, self.clock()))
                    tx.commit(self.backend.commit_changes if tx.changed else "COMMIT")
                except outages:
                    connection.invalidate()
                    raise
        except (exc.OperationalError, exc.InterfaceError, exc.TimeoutError, *outages) as error:
            cause = getattr(error, "orig", error)
            if (getattr(cause, "sqlstate", None) or "").startswith(_PAST_A_LIMIT):
                raise
            raise DatabaseUnavailable(str(cause)) from error
        if tx.changed:
            self._tell()

    def _begun(self, begin: str, *, again: bool = True) -> Connection:
        """Closing it rolls back whatever has not been committed."""
        connection = self.backend.engine.connect()
        try:
            connection.connection.cursor().execute(begin)
        except BaseException as error:
            was_cut = again and isinstance(error, self.backend.driver.Error) and self.backend.is_cut(connection)
            connection.invalidate()
            connection.close()
            if not was_cut:
                raise
            # The database has restarted, so every connection that was kept is dead.
            self.backend.engine.dispose()
            return self._begun(begin, again=False)
        return connection
