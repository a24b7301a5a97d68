"""How many requests a worker answers at once, and the PostgreSQL connections that they share.

Only workers have a pool. A command needs a connection that really closes, as that releases its advisory lock.
"""

from typing import Any

from django.db import connection

from .environment import POSTGRESQL

THREADS_PER_WORKER = 12


def use_pool(database: dict[str, Any]) -> None:
    """The server ends idle threads, and a connection that belonged to one would stay open."""
    if database["ENGINE"] == POSTGRESQL:
        database["CONN_MAX_AGE"] = 0
        # One for each thread, so that /healthz never waits behind slow requests.
        database["OPTIONS"]["pool"] = {"min_size": 1, "max_size": THREADS_PER_WORKER, "max_idle": 60, "timeout": 10}


def connection_shortage(workers: int) -> str:
    """A caution if PostgreSQL allows fewer connections than the workers may open."""
    if connection.vendor != "postgresql":
        return ""
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT current_setting('max_connections')::int - current_setting('superuser_reserved_connections')::int"
        )
        (allowed,) = cursor.fetchone()
    connection.close()
    if (needed := workers * THREADS_PER_WORKER) <= allowed:
        return ""
    return (
        f"{workers} workers may open {needed} connections, but PostgreSQL allows {allowed}. "
        "Lower --workers, or raise its max_connections."
    )
