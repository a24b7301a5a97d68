"""Finds the rows that will be refused, before a list is sized."""

import time
from collections.abc import Sequence
from typing import NamedTuple

from ..engineering.catalogue.tables import Tables
from .row_sizing import refusal
from .rows import DriveRow

MOST_SECONDS = 8  # the page must answer before the browser gives up


class BadRows(NamedTuple):
    problems: list[str]  # one for each
    checked: int  # fewer than all only if time ran out


def bad_rows(drives: Sequence[DriveRow], tables: Tables) -> BadRows:
    deadline = time.monotonic() + MOST_SECONDS
    problems, accepted = [], set()
    for at, drive in enumerate(drives):
        # Plants have many drives alike but for their tags. A tag can only be too long.
        inputs = frozenset((name, len(text) if name == "tag" else text) for name, text in drive.typed.items())
        if inputs in accepted and not drive.problems:
            continue
        if problem := refusal(drive, tables):
            problems.append(f"{drive.sheet}: {problem}" if drive.sheet else problem)
        else:
            accepted.add(inputs)
        if time.monotonic() >= deadline:
            return BadRows(problems, at + 1)
    return BadRows(problems, len(drives))
