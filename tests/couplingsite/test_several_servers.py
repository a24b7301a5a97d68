"""Two machines, played by two servers with separate data folders, on one new PostgreSQL database."""

import os
import re
import secrets
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from http.cookiejar import CookieJar
from urllib.error import HTTPError
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import psycopg
import pytest

from couplingsite.pool import THREADS_PER_WORKER, connection_shortage
from tests.installation import Installation, Visitor
from tests.ports import free_port

URL = os.environ.get("COUPLINGSITE_TEST_DATABASE_URL", "")
pytestmark = pytest.mark.skipif(not URL.startswith("postgres"), reason="needs PostgreSQL")


@pytest.fixture
def new_database():
    name = f"test_servers_{secrets.token_hex(4)}"
    with psycopg.connect(URL, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        yield urlsplit(URL)._replace(path=f"/{name}").geturl()
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def servers(new_database, tmp_path):
    shared = os.environ | {
        "DATABASE_URL": new_database,
        "COUPLINGSITE_SECRET_KEY": secrets.token_urlsafe(50),
        "COUPLINGSITE_LIMIT_PDF": "3",
    }
    with ExitStack() as stack:
        started = {}
        for machine in ("first", "second"):
            port = free_port()
            command = [sys.executable, "-m", "couplingsite", "serve", "--workers", "1", "--port", port]
            variables = shared | {"COUPLINGSITE_DATA_DIR": str(tmp_path / machine)}
            server = stack.enter_context(subprocess.Popen(command, env=variables, stdout=subprocess.PIPE, text=True))
            stack.callback(server.terminate)
            started[f"http://127.0.0.1:{port}"] = server
        for address, server in started.items():
            assert address in server.stdout.readline()
        yield list(started)


def test_servers_that_start_together_share_one_migration_sign_ins_and_limits(servers, new_database):
    with psycopg.connect(new_database) as connection:
        assert not connection.execute("SELECT 1 FROM django_migrations GROUP BY app, name HAVING count(*) > 1").rowcount

    opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))

    def fetch(address, **fields):
        try:
            response = opener.open(address, urlencode(fields).encode() or None, timeout=120)
        except HTTPError as refusal:
            response = refusal
        with response:
            return response.status, response.read().decode()

    first, second = servers
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', fetch(f"{first}/accounts/sign-up/")[1])[1]
    fetch(f"{second}/accounts/sign-up/", username="fitter", password="grid-and-gear-42", csrfmiddlewaretoken=token)
    assert "Sign out" in fetch(f"{first}/accounts/")[1]
    assert [fetch(f"{server}/calc/torque/report.pdf")[0] for server in servers * 2] == [422, 422, 422, 429]


def test_requests_share_a_pool_and_starting_leaves_no_lock(new_database, tmp_path):
    """A connection that goes back to the pool is reused, whichever thread asks next."""
    installation = Installation(tmp_path / "site", database_url=new_database)
    here = "SELECT {} FROM pg_stat_database WHERE datname = current_database()"
    with installation.serving() as server, ThreadPoolExecutor(30) as crowd:
        assert set(crowd.map(lambda _: Visitor(server).get("/healthz"), range(300))) == {b"ok\n"}
        [(still_open, ever_opened)] = installation.sql(here.format("numbackends, sessions"))
        assert 1 < still_open <= 2 * THREADS_PER_WORKER + 1
        assert ever_opened < 2 * THREADS_PER_WORKER + 10
        locks = "SELECT 1 FROM pg_locks JOIN pg_database d ON d.oid = database WHERE datname = current_database()"
        assert not installation.sql(f"{locks} AND locktype = 'advisory'")


def test_threads_that_end_leave_no_connections(new_database, tmp_path):
    script = """
import gc, threading
from wsgiref.util import setup_testing_defaults
from couplingsite.worker import start
from django.db import connection
application = start()
gc.disable()
def request():
    environ = {"PATH_INFO": "/healthz"}
    setup_testing_defaults(environ)
    application(environ, lambda *_: None).close()
for _ in range(40):
    thread = threading.Thread(target=request)
    thread.start()
    thread.join()
print(connection.cursor().execute("SELECT 1 FROM pg_stat_activity WHERE datname = current_database()").rowcount)
"""
    installation = Installation(tmp_path / "site", (sys.executable, "-c"), new_database)
    installation.run("from couplingsite.cli import main; main()", "manage", "migrate")
    assert int(installation.run(script)) <= THREADS_PER_WORKER


def test_more_workers_than_the_database_has_connections_for_are_named(transactional_db):
    assert connection_shortage(1) == ""
    assert "5000 workers may open 60000 connections" in connection_shortage(5000)
