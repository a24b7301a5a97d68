"""Creating and upgrading the database, and a backup that is to replace it."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection, connections
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from . import __version__

Migration = tuple[str, str]  # its app and its name

_ADVISORY_LOCK = int.from_bytes(b"coupling")


NOTHING_TO_BACK_UP = "There is no database to back up. Check COUPLINGSITE_DATA_DIR and DATABASE_URL."


def prepare_database() -> None:
    """Starts Django, then creates or upgrades the database. Migrating also loads the shipped tables."""
    django.setup()
    try:
        with migration_lock():
            migrate()
    except (DatabaseError, sqlite3.Error) as error:
        raise ImproperlyConfigured(f"Cannot prepare the database: {error}") from error


def migrate() -> None:
    if unknown := unknown_migration(MigrationRecorder(connection).applied_migrations()):
        raise ImproperlyConfigured(
            f"The database was upgraded by a newer version of Couplingsite than this one, {__version__} "
            f"(it has the migration {unknown}). Install the newer version, or restore a backup from before the upgrade."
        )
    call_command("migrate", interactive=False, verbosity=0)


def unknown_migration(applied: Iterable[Migration]) -> str:
    """The first applied migration that this version lacks, or an empty string."""
    loader = MigrationLoader(None)
    known = set(loader.disk_migrations).union(*(migration.replaces for migration in loader.disk_migrations.values()))
    return min((f"{app}.{name}" for app, name in set(applied) - known if app in loader.migrated_apps), default="")


@contextmanager
def migration_lock() -> Iterator[None]:
    """Waits for any other command that is migrating or restoring. A process that is killed leaves no lock behind."""
    try:
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_lock(%s)", [_ADVISORY_LOCK])  # until the connection closes
            yield
        else:
            # An empty SQLite file is a lock that works on every system.
            with closing(sqlite3.connect(settings.DATA_DIR / "upgrade.lock", timeout=1)) as lock:
                while not _take(lock):
                    pass  # short waits, as Ctrl+C cannot interrupt one
                yield
    finally:
        connections.close_all()


def _take(lock: sqlite3.Connection) -> bool:
    try:
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise
        return False
    return True


class UnusableBackupError(CommandError):
    def __init__(self, file: Path, cause: str) -> None:
        super().__init__(f"{file} {cause}. Nothing was changed.")


def check_migrations(file: Path, applied: Iterable[Migration]) -> None:
    migrations = set(applied)
    if ("calculators", "0001_initial") not in migrations:
        raise UnusableBackupError(file, "is not a Couplingsite backup")
    if unknown := unknown_migration(migrations):
        raise UnusableBackupError(
            file,
            f"is from a newer version of Couplingsite than this one, {__version__} (it has the migration {unknown})",
        )


def bring_up_to_date() -> None:
    """Migrates restored data, and has every worker read the tables again."""
    from calculators.models import TablesState  # only once Django has started

    migrate()
    TablesState.renew_stamp()
