"""Statements that are compiled once and then run straight on the driver.

SQLAlchemy spends several times longer on its way to the driver than SQLite takes to run a simple statement. That is
nothing beside a page of results, but it was half the cost of storing an event.
"""

from collections.abc import Callable, Mapping
from typing import Any

from sqlalchemy import Connection, Delete, Dialect, Insert, Select, Update
from sqlalchemy.sql.compiler import SQLCompiler

Statement = Select[*tuple[Any, ...]] | Insert | Update | Delete
_PLAIN_FLOAT: Any = 701  # PostgreSQL's code for it. Only columns of real numbers look at this.
_Convert = Callable[[Any], Any]


class Prepared:
    """A statement whose text does not depend on its values: no `IN` over a list, and no defaults computed in Python."""

    def __init__(self, statement: Statement) -> None:
        self._statement = statement
        self._forms: dict[tuple[str, ...], _Form] = {}

    def run(self, connection: Connection, parameters: Mapping[str, object]) -> list[tuple[Any, ...]]:
        # An INSERT or UPDATE sets the columns that the parameters name, so each set of names has its own text.
        key = (connection.dialect.name, *parameters)
        if (form := self._forms.get(key)) is None:
            form = self._forms[key] = _Form(self._statement, connection.dialect, list(parameters))
        cursor = connection.connection.cursor()
        cursor.execute(form.text, form.values(parameters))
        return [form.row(row) for row in cursor.fetchall()] if cursor.description else []


class _Form:
    def __init__(self, statement: Statement, dialect: Dialect, names: list[str]) -> None:
        compiled = statement.compile(dialect=dialect, column_keys=names)
        assert isinstance(compiled, SQLCompiler)
        self.text = compiled.string
        self._positional = compiled.positional
        binds = {name: bind for bind, name in compiled.bind_names.items()}
        self._constants = {name: bind.value for name, bind in binds.items() if not bind.required}
        self._writers: list[tuple[str, _Convert | None]] = [
            (name, binds[name].type.dialect_impl(dialect).bind_processor(dialect))
            for name in compiled.positiontup or binds
        ]
        self._readers: list[_Convert | None] = [
            column.type.dialect_impl(dialect).result_processor(dialect, _PLAIN_FLOAT)
            for column in statement.exported_columns
        ]

    def values(self, parameters: Mapping[str, object]) -> list[object] | dict[str, object]:
        given = self._constants | dict(parameters)
        values = [write(given[name]) if write else given[name] for name, write in self._writers]
        return values if self._positional else {name: v for (name, _), v in zip(self._writers, values, strict=True)}

    def row(self, row: Any) -> tuple[Any, ...]:
        return tuple([read(value) if read else value for read, value in zip(self._readers, row, strict=True)])
