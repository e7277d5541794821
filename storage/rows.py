"""The link between a table and the record that mirrors its columns."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from sqlalchemy import Select, Table, bindparam, select

from storage.database import Transaction

R = TypeVar("R")


class Rows(Generic[R]):
    """Reads and writes by primary key. A subclass adds its table's own queries.

    Statements on a hot path are built once: building one costs more than SQLite takes to run it.
    """

    def __init__(self, table: Table, record: Callable[..., R]) -> None:
        (key,) = table.primary_key
        self._key = key.name
        self._record = record
        self._get = select(table).where(key == bindparam("_key"))
        self._insert = table.insert()
        self._update = table.update().where(key == bindparam("_key"))
        self._delete = table.delete().where(key == bindparam("_key"))

    def get(self, tx: Transaction, key: object) -> R | None:
        return self._first(tx, self._get, _key=key)

    def insert(self, tx: Transaction, record: R) -> None:
        tx.connection.execute(self._insert, vars(record))

    def update(self, tx: Transaction, record: R, **changes: Any) -> R:
        """Write these columns alone, and return the record as it now stands."""
        tx.run(self._update, _key=getattr(record, self._key), **changes)
        return self._record(**vars(record) | changes)

    def put(self, tx: Transaction, record: R) -> None:
        """Insert the record, or overwrite the one that has its key."""
        columns = vars(record).copy()
        if not tx.connection.execute(self._update, {"_key": columns.pop(self._key), **columns}).rowcount:
            self.insert(tx, record)

    def delete(self, tx: Transaction, key: object) -> None:
        tx.run(self._delete, _key=key)

    def _all(self, tx: Transaction, query: Select[*tuple[Any, ...]], **parameters: object) -> list[R]:
        return [self._record(**row) for row in tx.run(query, **parameters).mappings()]

    def _first(self, tx: Transaction, query: Select[*tuple[Any, ...]], **parameters: object) -> R | None:
        row = tx.run(query, **parameters).mappings().first()
        return None if row is None else self._record(**row)
