"""Backups through SQLite's online backup API, which copies in one transaction."""

import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.conf import settings
from django.core.management import CommandError
from django.db import connection

from ..database import NOTHING_TO_BACK_UP, UnusableBackupError, bring_up_to_date, check_migrations
from ..private_files import new_private_file

NAME = "SQLite"
SUFFIX = ".sqlite3"
SIGNATURE = b"SQLite format 3\0"

_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


def location() -> str:
    return str(connection.settings_dict["NAME"])


def back_up(draft: Path) -> None:
    live = Path(location())
    if not (live.exists() and live.stat().st_size):
        raise CommandError(NOTHING_TO_BACK_UP)
    _copy(live, draft)
    _check_integrity(draft)


@contextmanager
def checked(file: Path) -> Iterator[Path]:
    """Yields a checked and migrated copy, so that workers never see an older schema."""
    if Path(location()).exists() and file.samefile(location()):
        raise UnusableBackupError(file, "is the database itself, not a backup")
    with tempfile.TemporaryDirectory(dir=settings.DATA_DIR, prefix="restoring-") as folder:
        staged = Path(folder) / file.name
        try:
            _copy(file, staged)
            _check_integrity(staged)
        except sqlite3.DatabaseError as error:
            if isinstance(error, sqlite3.OperationalError):
                raise  # a full disk, say, is not the file's fault
            raise UnusableBackupError(file, f"is damaged ({error})") from error
        with closing(sqlite3.connect(staged)) as database:
            recorded = database.execute("SELECT 1 FROM sqlite_master WHERE name = 'django_migrations'").fetchone()
            check_migrations(file, database.execute("SELECT app, name FROM django_migrations") if recorded else [])
        with _as_django_database(staged):
            bring_up_to_date()
        yield staged


def replace(staged: Path, safety_copy: Path) -> None:
    live = Path(location())
    was_there = live.exists()
    try:
        _overwrite(live, staged, safety_copy if was_there else None)
    except sqlite3.DatabaseError as error:
        if error.sqlite_errorcode not in _DAMAGE or safety_copy.exists():
            raise
        for ending in ("", "-wal", "-shm"):
            if (part := Path(f"{live}{ending}")).exists():
                part.rename(f"{safety_copy}{ending}")
        _overwrite(live, staged, None)
        print("The old database was damaged, so it was moved aside. If the server is running, restart it.")


def _overwrite(live: Path, staged: Path, safety_copy: Path | None) -> None:
    def keep_safety_copy(status: int, remaining: int, total: int) -> None:
        # The first page took the write lock, and readers still see the old data: no save can fall between the two.
        if safety_copy and status == sqlite3.SQLITE_OK and remaining == total - 1:
            with new_private_file(safety_copy) as draft:
                _copy(live, draft)

    with closing(sqlite3.connect(staged)) as source, closing(sqlite3.connect(live, timeout=30)) as target:
        target.execute("PRAGMA journal_mode=WAL")
        source.backup(target, pages=1, progress=keep_safety_copy, sleep=0.01)


def _copy(original: Path, copy: Path) -> None:
    with (
        closing(sqlite3.connect(f"{original.resolve().as_uri()}?mode=ro", uri=True, timeout=30)) as source,
        closing(sqlite3.connect(copy)) as target,
    ):
        source.backup(target)
        target.execute("PRAGMA journal_mode=DELETE")  # one file, which opens on a read-only disk too


def _check_integrity(path: Path) -> None:
    with closing(sqlite3.connect(path)) as database:
        (finding,) = database.execute("PRAGMA integrity_check(1)").fetchone()
    if finding != "ok":
        raise sqlite3.DatabaseError(finding.splitlines()[-1])


@contextmanager
def _as_django_database(path: Path) -> Iterator[None]:
    # Not a second alias: the shipped tables load only into the default one.
    live = connection.settings_dict["NAME"]
    connection.close()
    connection.settings_dict["NAME"] = path
    try:
        yield
    finally:
        connection.close()
        connection.settings_dict["NAME"] = live
