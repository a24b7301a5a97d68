"""The folder that holds an installation's database and secret key."""

import os
import secrets
from contextlib import suppress
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from platformdirs import user_data_path

from .private_files import new_private_file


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
