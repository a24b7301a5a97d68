"""The steps of a backup and of a restore, whichever the database."""

import os
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from itertools import count
from pathlib import Path
from typing import Protocol

import django
from django.conf import settings
from django.core.management import CommandError
from django.db import DatabaseError, connection
from django.utils import timezone

from ..database import UnusableBackupError, migration_lock
from ..private_files import new_private_file
from . import postgresql, sqlite


class Kind(Protocol):
    NAME: str
    SUFFIX: str
    SIGNATURE: bytes  # how its backups begin

    def location(self) -> str: ...
    def back_up(self, draft: Path, /) -> None: ...
    def checked(self, file: Path, /) -> AbstractContextManager[Path]: ...
    def replace(self, staged: Path, safety_copy: Path, /) -> None: ...


_KINDS: dict[str, Kind] = {"sqlite": sqlite, "postgresql": postgresql}


def back_up(destination: Path | None) -> Path:
    """Returns the file that was written. The database is not migrated first, so this can precede an upgrade."""
    kind = _kind()
    with _explained("Cannot back up"):
        file = destination or _backups_folder()
        if file.is_dir():
            file = _dated(file, "couplingsite", kind)
        if os.path.lexists(file):
            raise CommandError(f"{file} exists already. Give another name, or delete it first.")
        if not file.parent.is_dir():
            raise CommandError(f"There is no folder {file.parent}.")
        with new_private_file(file) as draft:
            kind.back_up(draft)
    return file


def restore(file: Path, confirm: Callable[[str], None]) -> Path | None:
    """Returns the safety copy, if there was a database. `confirm` is told what will be replaced, and may raise."""
    kind = _kind()
    with _explained("Cannot restore"):
        _check_signature(file, kind)
        with kind.checked(file) as staged:
            confirm(kind.location())
            with migration_lock():
                safety_copy = _dated(_backups_folder(), "before-restore", kind)
                kind.replace(staged, safety_copy)
    return safety_copy if safety_copy.exists() else None


def _kind() -> Kind:
    django.setup()
    if connection.vendor not in _KINDS:
        raise CommandError(f"Backups work with SQLite and PostgreSQL, not {connection.display_name}.")
    return _KINDS[connection.vendor]


def _check_signature(file: Path, kind: Kind) -> None:
    with file.open("rb") as opened:
        start = opened.read(32)
    found = next((other for other in _KINDS.values() if start.startswith(other.SIGNATURE)), None)
    if found is None:
        raise UnusableBackupError(file, "is not a Couplingsite backup")
    if found is not kind:
        raise UnusableBackupError(file, f"is a {found.NAME} backup, but this installation uses {kind.NAME}")


def _backups_folder() -> Path:
    folder: Path = settings.DATA_DIR / "backups"
    folder.mkdir(mode=0o700, exist_ok=True)
    return folder


def _dated(folder: Path, prefix: str, kind: Kind) -> Path:
    stem = f"{prefix}-{timezone.localtime():%Y-%m-%d-%H%M%S}"
    paths = (folder / f"{stem}{f'-{number}' if number > 1 else ''}{kind.SUFFIX}" for number in count(1))
    return next(path for path in paths if not os.path.lexists(path))


@contextmanager
def _explained(failure: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        place = f" ({error.filename})" if error.filename else ""
        raise CommandError(f"{failure}: {error.strerror or error}{place}.") from error
    except (DatabaseError, sqlite3.Error) as error:
        raise CommandError(f"{failure}: {error}") from error
