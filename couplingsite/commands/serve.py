"""Prepare the database and serve the site."""

import argparse
import errno
import multiprocessing
import os
import socket
import sys
import threading
import time
from ipaddress import IPv4Address, IPv6Address, ip_address

from django.conf import settings
from django.core.checks.security.base import check_secret_key
from django.core.exceptions import ImproperlyConfigured
from granian.constants import Interfaces
from granian.log import LogLevels
from granian.server import Server

from .. import environment
from ..database import prepare_database
from ..pool import THREADS_PER_WORKER, connection_shortage

MAKE_A_KEY = 'python3 -c "import secrets; print(secrets.token_urlsafe(50))"'


# Checks of the settings before the site is served to other machines.


def is_exposed(on_loopback: bool) -> bool:
    """A proxy exposes a server that itself listens on loopback."""
    named_beyond = set(settings.ALLOWED_HOSTS) - set(settings.LOOPBACK_HOSTS)
    return bool(not on_loopback or settings.HTTPS or settings.TRUSTED_PROXIES or named_beyond)


def require_safe_settings() -> None:
    problems = []
    if not environment.hosts("COUPLINGSITE_ALLOWED_HOSTS"):
        problems.append("Set COUPLINGSITE_ALLOWED_HOSTS to the names that users type, such as couplings.example.com.")
    if "*" in settings.ALLOWED_HOSTS:
        problems.append("Replace the * in COUPLINGSITE_ALLOWED_HOSTS with the names that users type.")
    if settings.DEBUG:
        problems.append("Turn COUPLINGSITE_DEBUG off: its pages show settings and source code.")
    if check_secret_key(None):
        problems.append(f"Set COUPLINGSITE_SECRET_KEY to 50 or more random characters. To make them: {MAKE_A_KEY}")
    if problems:
        raise ImproperlyConfigured("\n  ".join(["These settings are not safe beyond this machine.", *problems]))


def cautions() -> list[str]:
    """Warnings for settings that are allowed, but are usually a mistake."""
    found = []
    if not settings.HTTPS:
        found.append("COUPLINGSITE_HTTPS is off, so passwords cross the network unencrypted.")
    on_postgresql = settings.DATABASES["default"]["ENGINE"] == environment.POSTGRESQL
    if on_postgresql and not environment.text("COUPLINGSITE_SECRET_KEY"):
        found.append(
            "The secret key is this machine's own. Machines that share a database need one COUPLINGSITE_SECRET_KEY."
        )
    return found


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--host",
        type=_host,
        default=os.environ.get("COUPLINGSITE_HOST") or "127.0.0.1",
        help="the address to listen on, or 0.0.0.0 for all (default: $COUPLINGSITE_HOST, or 127.0.0.1)",
    )
    parser.add_argument("--port", type=_port, default=os.environ.get("PORT") or "8000", help="default: $PORT, or 8000")
    parser.add_argument(
        "--workers",
        type=_worker_count,
        default=min((os.cpu_count() or 1) + 1, 4),
        help="number of processes (default here: %(default)s; always 1 on Windows)",
    )


def run(arguments: argparse.Namespace) -> None:
    # 127.0.0.2 is loopback too, but no allowed host by default.
    if is_exposed(on_loopback=_in_url(arguments.host) in settings.LOOPBACK_HOSTS):
        require_safe_settings()
        for caution in cautions():
            print(f"couplingsite: {caution}", file=sys.stderr)
    _require_free_port(arguments.host, arguments.port)
    prepare_database()
    workers = 1 if sys.platform == "win32" else arguments.workers
    if caution := connection_shortage(workers):
        print(f"couplingsite: {caution}", file=sys.stderr)
    # Workers start afresh on every system: a fork would inherit this process's threads and locks.
    multiprocessing.set_start_method("spawn", force=True)
    threading.Thread(target=_announce_when_listening, args=(arguments.host, arguments.port), daemon=True).start()
    Server(
        "couplingsite.worker:start",
        factory=True,
        interface=Interfaces.WSGI,
        address=str(arguments.host),
        port=arguments.port,
        workers=workers,
        blocking_threads=THREADS_PER_WORKER,
        websockets=False,
        respawn_failed_workers=True,
        workers_kill_timeout=5,
        log_level=LogLevels.error,
    ).serve()


def _host(text: str) -> IPv4Address | IPv6Address:
    try:
        return ip_address("127.0.0.1" if text == "localhost" else text.strip("[]"))
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"the host (--host or COUPLINGSITE_HOST) is an IP address of this machine, or 0.0.0.0, not {text!r}"
        ) from None


def _in_url(host: IPv4Address | IPv6Address) -> str:
    return f"[{host}]" if host.version == 6 else str(host)


def _port(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= 65535):
        raise argparse.ArgumentTypeError(f"the port (--port or PORT) is a number from 1 to 65535, not {text!r}")
    return int(text)


def _worker_count(text: str) -> int:
    if not (text.isdecimal() and int(text) >= 1):
        raise argparse.ArgumentTypeError(f"expected a whole number from 1, not {text!r}")
    return int(text)


def _require_free_port(host: IPv4Address | IPv6Address, port: int) -> None:
    # Granian binds with SO_REUSEPORT, so it would share the port with another copy in silence.
    try:
        socket.create_server((str(host), port), family=socket.AF_INET6 if host.version == 6 else socket.AF_INET).close()
    except OSError as error:
        if error.errno in (errno.EADDRNOTAVAIL, errno.EAFNOSUPPORT):
            raise ImproperlyConfigured(f"{host} is not an address of this machine. Correct --host.") from error
        cause = "is already in use" if error.errno == errno.EADDRINUSE else f"cannot be opened ({error.strerror})"
        raise ImproperlyConfigured(f"Port {port} {cause}. Choose another with PORT or --port.") from error


def _announce_when_listening(host: IPv4Address | IPv6Address, port: int) -> None:
    reachable = ("::1" if host.version == 6 else "127.0.0.1") if host.is_unspecified else str(host)
    while True:
        try:
            socket.create_connection((reachable, port), timeout=1).close()
        except OSError:
            time.sleep(0.1)
        else:
            print(f"Couplingsite is at http://{_in_url(host)}:{port}/", flush=True)
            print(f"Its data folder is {settings.DATA_DIR}. Press Ctrl+C to stop.", flush=True)
            return
