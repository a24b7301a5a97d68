"""Backups through PostgreSQL's own programs: pg_dump reads one snapshot, and psql restores in one transaction."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from django.core.management import CommandError
from django.db import DatabaseError, connection

from ..database import NOTHING_TO_BACK_UP, UnusableBackupError, bring_up_to_date, check_migrations
from ..private_files import new_private_file

NAME = "PostgreSQL"
SUFFIX = ".dump"
SIGNATURE = b"PGDMP"

# Waiting for one table while holding another could deadlock with a save, so it releases its locks and retries.
_DROP_WHEN_FREE = """
DO $$ BEGIN
    FOR attempt IN 1..300 LOOP
        BEGIN
            SET LOCAL lock_timeout = '200ms';
            LOCK TABLE {tables};
            DROP TABLE {tables};
            RETURN;
        EXCEPTION WHEN lock_not_available OR deadlock_detected THEN
            PERFORM pg_sleep(0.1);
        END;
    END LOOP;
    RAISE 'another connection keeps the tables locked';
END $$
"""


class _ProgramError(DatabaseError):
    pass


def location() -> str:
    return f"the PostgreSQL database {connection.settings_dict['NAME']}"


def back_up(draft: Path) -> None:
    _require("pg_dump")
    if not (tables := _tables()):
        raise CommandError(NOTHING_TO_BACK_UP)
    # By table, as the schema and its extensions may belong to another role.
    _run_connected("pg_dump", "--format=custom", f"--file={draft}", *(f"--table={table}" for table in tables))


@contextmanager
def checked(file: Path) -> Iterator[Path]:
    """Yields the backup as a script. Writing that out reads all of the file."""
    _require("pg_dump", "pg_restore", "psql")
    with tempfile.TemporaryDirectory(dir=settings.DATA_DIR, prefix="restoring-") as folder:
        script, archive = Path(folder) / "restore.sql", str(file.resolve())
        try:
            _run("pg_restore", "--no-owner", "--no-privileges", f"--file={script}", archive)
            rows = _run("pg_restore", "--data-only", "--table=django_migrations", "--file=-", archive)
        except _ProgramError as error:
            raise UnusableBackupError(file, f"is damaged, or needs a newer pg_restore ({error})") from error
        check_migrations(file, re.findall(r"^\d+\t(\w+)\t(\w+)\t", rows, re.MULTILINE))
        yield script


def replace(script: Path, safety_copy: Path) -> None:
    drop = []
    if tables := _tables():
        with new_private_file(safety_copy) as draft:
            back_up(draft)
        drop = ["--command", _DROP_WHEN_FREE.format(tables=", ".join(tables))]
    _run_connected("psql", "--no-psqlrc", "--single-transaction", "--set=ON_ERROR_STOP=1", *drop, f"--file={script}")
    try:
        bring_up_to_date()
    except DatabaseError as error:
        kept = f" What it replaced is in {safety_copy}." if tables else ""
        raise CommandError(f"The backup was restored, but could not be migrated: {error}.{kept}") from error


def _tables() -> list[str]:
    return [connection.ops.quote_name(table) for table in connection.introspection.table_names()]


def _require(*programs: str) -> None:
    if missing := [program for program in programs if not shutil.which(program)]:
        raise CommandError(
            f"Cannot find {', '.join(missing)} on the PATH. Install PostgreSQL’s client programs, at the server’s "
            "version: on Debian and Ubuntu, the package postgresql-client."
        )


def _run_connected(program: str, *options: str) -> None:
    from psycopg import (
        conninfo,  # installed only for PostgreSQL
        pq,  # installed only for PostgreSQL
    )

    # All that Django connects with. Its dbshell arguments omit some, such as ?host=, and would reach another server.
    keywords = {option.keyword.decode() for option in pq.Conninfo.get_defaults()}
    address = {name: value for name, value in connection.get_connection_params().items() if name in keywords}
    # In the environment, where other users of the machine cannot see it.
    secret = {"PGPASSWORD": str(address.pop("password"))} if "password" in address else {}
    _run(program, "--no-password", f"--dbname={conninfo.make_conninfo(**address)}", *options, environment=secret)


def _run(*command: str, environment: dict[str, str] | None = None) -> str:
    done = subprocess.run(
        command,
        env=os.environ | (environment or {}),
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if done.returncode:
        raise _ProgramError(done.stderr.strip() or f"{command[0]} stopped with status {done.returncode}")
    return done.stdout
