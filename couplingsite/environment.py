"""Reading the environment and the data folder. An empty variable is an unset one; a bad value is refused by name."""

import os
import re
import secrets
import warnings
from contextlib import suppress
from importlib.util import find_spec
from ipaddress import IPv4Network, IPv6Network, ip_network
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from django.core.exceptions import ImproperlyConfigured
from environ import Env
from platformdirs import user_data_path

from .private_files import new_private_file

POSTGRESQL = "django.db.backends.postgresql"
SQLITE = "django.db.backends.sqlite3"

_SWITCH = dict.fromkeys(("1", "true", "yes", "on"), True) | dict.fromkeys(("0", "false", "no", "off"), False)
_HOST = re.compile(r"\*|\.?[a-z0-9-]+(\.[a-z0-9-]+)*|\[[0-9a-f:.]+\]")


def text(name: str) -> str:
    return os.environ.get(name, "").strip()


def switch(name: str, default: bool = False) -> bool:
    value = text(name)
    if value and value.lower() not in _SWITCH:
        raise _bad(name, "on or off", value)
    return _SWITCH.get(value.lower(), default)


def whole_number(name: str, default: int, least: int = 0) -> int:
    value = text(name) or str(default)
    if not re.fullmatch(r"[0-9]{1,9}", value) or int(value) < least:
        raise _bad(name, f"a whole number from {least}", value)
    return int(value)


def hosts(name: str) -> list[str]:
    names = _items(text(name).lower())
    for host in names:
        if not _HOST.fullmatch(host):
            raise _bad(name, "host names without scheme, port or wildcard, such as couplings.example.com", host)
    return names


def networks(name: str, default: str) -> list[IPv4Network | IPv6Network]:
    found = []
    for item in _items(text(name) or default):
        try:
            found.append(ip_network(item))
        except ValueError:
            raise _bad(name, "addresses or networks, such as 10.0.0.5 or 10.0.0.0/24", item) from None
        if found[-1].prefixlen == 0:
            raise _bad(name, "your own proxies alone", item)
    return found


def time_zone(name: str) -> str:
    value = text(name) or "UTC"
    try:
        ZoneInfo(value)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise _bad(name, "a time zone, such as Asia/Manila", value) from None
    return value


def database(name: str) -> dict[str, Any]:
    """Empty if the variable is unset."""
    if not text(name):
        return {}
    config = _parsed_url(name, Env.db_url_config)
    if config.get("ENGINE") not in (POSTGRESQL, SQLITE) or config.get("NAME") in (None, "", ":memory:"):
        raise _bad(name, "an address such as postgres://user:password@host/database")
    if config["ENGINE"] == POSTGRESQL and not (find_spec("psycopg") and find_spec("psycopg_pool")):
        raise ImproperlyConfigured(
            f"{name} names PostgreSQL, but its driver is missing. Install it: pip install 'psycopg[binary,pool]'"
        )
    return config


def mail(name: str) -> dict[str, Any]:
    config = _parsed_url(name, Env.email_url_config)
    backend = config.get("EMAIL_BACKEND", "")
    if not backend or (".smtp." in backend and not config.get("EMAIL_HOST")):
        raise _bad(name, "an address such as smtp+tls://user:password@host:587")
    return config


def _parsed_url(name: str, parse: Any) -> dict[str, Any]:
    # The parser's errors may quote the address, and so its password.
    with warnings.catch_warnings(action="ignore"):
        try:
            return dict(parse(text(name)))
        except (ImproperlyConfigured, ValueError, KeyError):
            return {}


def _items(value: str) -> list[str]:
    return [item.strip() for item in value.split(",") if item.strip()]


def _bad(name: str, expected: str, value: str = "") -> ImproperlyConfigured:
    return ImproperlyConfigured(f"{name} must be {expected}{f', not {value!r}' if value else ''}.")


def data_folder() -> Path:
    """The folder, made if it is missing."""
    chosen = os.environ.get("COUPLINGSITE_DATA_DIR")
    folder = Path(chosen).expanduser().resolve() if chosen else user_data_path("couplingsite", appauthor=False)
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise _unwritable(folder, error) from error
    return folder


def secret_key(folder: Path) -> str:
    """The installation's key, generated on first use and readable by its owner alone."""
    path = folder / "secret_key"
    try:
        if not path.exists():
            _publish_new_key(path)
        key = path.read_text(encoding="utf-8").strip()
    except OSError as error:
        raise _unwritable(folder, error) from error
    if not key:
        raise ImproperlyConfigured(f"{path} is empty. Delete it, and a new key will be generated.")
    return key


def _publish_new_key(path: Path) -> None:
    # If several processes start at once, the first one's key is kept, and none can read a half-written key.
    with suppress(FileExistsError), new_private_file(path) as draft:
        draft.write_text(secrets.token_urlsafe(50), encoding="utf-8")


def _unwritable(folder: Path, error: OSError) -> ImproperlyConfigured:
    return ImproperlyConfigured(
        f"Cannot use the data folder {folder}: {error.strerror}. Set COUPLINGSITE_DATA_DIR to a writable folder."
    )
