"""Rows prepared for the database and spooled to disk. `bulk_create` would prepare them under the write lock."""

import json
import pickle
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from tempfile import TemporaryFile
from typing import Any, Generic, TypeVar

from django.conf import settings
from django.db import DEFAULT_DB_ALIAS, connections, models

T = TypeVar("T")


class Spool(Generic[T]):
    """A list on disk until `files` closes: fill it, then read it. Its file has no name, so it is safe to unpickle."""

    def __init__(self, files: ExitStack) -> None:
        self._file = files.enter_context(TemporaryFile(dir=settings.FILE_UPLOAD_TEMP_DIR))  # noqa: SIM115
        self._count = 0

    def append(self, item: T) -> None:
        pickle.dump(item, self._file)
        self._count += 1

    def __iter__(self) -> Iterator[T]:
        self._file.seek(0)
        return (pickle.load(self._file) for _ in range(self._count))

    def __len__(self) -> int:
        return self._count


class ReadyRows:
    def __init__(self, model: type[models.Model], files: ExitStack) -> None:
        self._connection = connections[DEFAULT_DB_ALIAS]
        self._table = model._meta.db_table
        self._fields = [field for field in model._meta.fields if field is not model._meta.auto_field]
        self._rows: Spool[dict[str, Any]] = Spool(files)

    def add(self, row: models.Model) -> None:
        self._rows.append({field.attname: self._stored(field, getattr(row, field.attname)) for field in self._fields})

    def insert(self, **replacing: Mapping[Any, Any]) -> None:
        """`replacing` maps a column's placeholders to the ids that were not known until now."""

        def values() -> Iterator[list[Any]]:
            for row in self._rows:
                yield list((row | {name: ids[row[name]] for name, ids in replacing.items()}).values())

        quote = self._connection.ops.quote_name
        columns = ", ".join(quote(str(field.column)) for field in self._fields)
        marks = ", ".join(["%s"] * len(self._fields))
        statement = f"INSERT INTO {quote(self._table)} ({columns}) VALUES ({marks})"
        with self._connection.cursor() as cursor:
            cursor.executemany(statement, values())  # type: ignore[arg-type]  # both drivers take an iterator

    def _stored(self, field: "models.Field[Any, Any]", value: Any) -> Any:
        # The drivers' wrappers for these two cannot be spooled, and both databases take them plain.
        if isinstance(field, models.JSONField):
            return json.dumps(value)
        if isinstance(field, models.BinaryField):
            return bytes(value)
        return field.get_db_prep_save(value, self._connection)
