"""Atomic creation of files that only their owner can read."""

import errno
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def new_private_file(path: Path) -> Iterator[Path]:
    """Yields a draft to fill, which then becomes `path`. Raises FileExistsError rather than replace a file."""
    descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=".couplingsite-", suffix=".part")
    os.close(descriptor)
    draft = Path(name)
    try:
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        try:
            os.link(draft, path)
        except OSError:
            if os.path.lexists(path):
                raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST), str(path)) from None
            draft.rename(path)  # the file system has no hard links
    finally:
        draft.unlink(missing_ok=True)
