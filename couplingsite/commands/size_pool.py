"""Sizing a long list on every core."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from functools import cache
from itertools import chain
from typing import TYPE_CHECKING

import django
from django.core.management import CommandError
from django.db import connections

if TYPE_CHECKING:
    from calculators.drive_lists import DriveResult, DriveRow
    from calculators.drive_lists.row_sizing import RowSizer

START_METHOD = "fork" if sys.platform == "linux" else "spawn"
# Fewer would not repay its start: a spawned process imports everything and reads the tables again.
LEAST_ROWS_FOR_A_PROCESS = {"fork": 100, "spawn": 1000}
_MOST_PROCESSES = 8
_BATCH = 50


@contextmanager
def sizing(drives: Sequence["DriveRow"]) -> Iterator[Iterator["DriveResult"]]:
    """Gives the results in the drives' order, as they come. Leaving early drops the rows not yet begun."""
    _sizer()  # before forking, so that the processes inherit its tables
    processes = min(_cores(), _MOST_PROCESSES, len(drives) // LEAST_ROWS_FOR_A_PROCESS[START_METHOD])
    batches = [drives[start : start + _BATCH] for start in range(0, len(drives), _BATCH)]
    if processes < 2 or not (pool := _pool(processes)):
        yield chain.from_iterable(map(_size, batches))
        return
    connections.close_all()
    try:
        with _uninterrupted():
            results = pool.map(_size, batches)
        yield chain.from_iterable(results)
    except BrokenExecutor as error:
        raise CommandError("A process that was sizing the list stopped, perhaps for lack of memory.") from error
    finally:
        with _uninterrupted():
            pool.shutdown(cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _pool(processes: int) -> ProcessPoolExecutor | None:
    try:
        return ProcessPoolExecutor(processes, multiprocessing.get_context(START_METHOD), _start_process)
    except (OSError, NotImplementedError):  # some containers have no semaphores
        return None


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Processes started meanwhile inherit this, so that Ctrl+C cannot catch one while it imports."""
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


def _start_process() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the command stops its processes itself
    threading.Thread(target=_end_with_the_command, daemon=True).start()
    if multiprocessing.get_start_method() != "fork":
        django.setup()
    _sizer()
    connections.close_all()
    gc.freeze()  # or every full collection walks through the catalogue


def _end_with_the_command() -> None:
    """Even if it is killed."""
    if command := multiprocessing.parent_process():
        command.join()
        os._exit(1)


@cache
def _sizer() -> "RowSizer":
    from calculators.drive_lists.row_sizing import RowSizer
    from calculators.models.lookup import current_tables

    return RowSizer(current_tables())


def _size(drives: Sequence["DriveRow"]) -> list["DriveResult"]:
    return list(map(_sizer(), drives))
