"""HTML to PDF. WeasyPrint runs in a child process of low priority, so that it neither delays nor swells the site."""

import atexit
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any, NamedTuple

from ..assets import ASSETS_DIR
from . import pdf_process

STYLESHEETS = ("css/maths.css", "css/report.css")
JOB_SECONDS = 120.0  # far beyond any report's need, as the process gets little of a busy machine
_REPAYS_A_SECOND = 6  # documents: a process takes as long to start as to set three

_NO_PANGO = (
    "PDF reports need the Pango library, which this server lacks. Install it and restart: "
    "“sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0” on Debian or Ubuntu, "
    "“brew install pango” on macOS, or “pacman -S mingw-w64-x86_64-pango” in MSYS2 on Windows. "
    "Until then, print this page from your browser."
)
_STOPPED = "The PDF could not be made; the server may be short of memory. Print this page from your browser instead."
_TOO_SLOW = "The PDF took too long to make, and was stopped. Print this page from your browser instead."


class PdfUnavailableError(RuntimeError):
    """WeasyPrint cannot run. The message says what to do."""


class Pdf(NamedTuple):
    content: bytes
    page_count: int
    anchors: dict[str, int]  # the page of each id, from 0


class PdfMaker:
    """Does one job at a time in a `pdf_process`, which it starts on first use and replaces when need be."""

    def __init__(self) -> None:
        self._turn = threading.Lock()
        self.process: subprocess.Popen[bytes] | None = None

    def run(self, job: str, *arguments: object, seconds: float | None = None) -> Any:
        """`seconds` count from when the job's turn comes."""
        seconds = seconds or JOB_SECONDS
        with self._turn:
            # The second try is for a process that was ended while it was idle.
            reply = self._ask(job, arguments, seconds) or self._ask(job, arguments, seconds)
        if reply is None:
            raise PdfUnavailableError(_STOPPED)
        outcome, result = reply
        if outcome == "unavailable":
            raise PdfUnavailableError(_NO_PANGO) from ImportError(result)
        if outcome == "failed":
            raise RuntimeError(f"The PDF process failed:\n{result}")
        return result

    def stop(self) -> None:
        process, self.process = self.process, None
        if process:
            with suppress(OSError), process:
                process.kill()

    def disown(self) -> None:
        """For a fork, as in a caller's pool: two that shared one pipe would be handed each other's reports."""
        self._turn = threading.Lock()
        self.process = None

    def _ask(self, job: str, arguments: tuple[object, ...], seconds: float) -> tuple[str, Any] | None:
        worn_out = True  # unless it answers: half an exchange would be taken for the next job's
        late = threading.Event()
        try:
            process = self.process = self.process or _start()
            assert process.stdin
            assert process.stdout
            with _deadline(process, seconds, late):
                pickle.dump((job, arguments), process.stdin)
                process.stdin.flush()
                outcome, result, worn_out = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            if late.is_set():
                raise PdfUnavailableError(_TOO_SLOW) from None
            return None
        finally:
            if worn_out or late.is_set():
                self.stop()
        return outcome, result


@contextmanager
def _deadline(process: subprocess.Popen[bytes], seconds: float, late: threading.Event) -> Iterator[None]:
    """Killing the process ends any wait on its pipes, on every system."""

    def give_up() -> None:
        late.set()
        process.kill()

    timer = threading.Timer(seconds, give_up)
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()


def _start() -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-P", pdf_process.__file__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),  # elsewhere it lowers its own
    )


_maker = PdfMaker()
_second_in_use = threading.Lock()
atexit.register(_maker.stop)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_maker.disown)


def typeset(html: str, *further_styles: str, maker: PdfMaker | None = None) -> Pdf:
    return Pdf(*(maker or _maker).run("typeset", html, (*_report_styles(), *further_styles)))


@contextmanager
def makers(documents: int) -> Iterator[list[PdfMaker]]:
    """The usual one, and a second for the time being if it repays its start. One caller at a time may have that."""
    if documents < _REPAYS_A_SECOND or (os.cpu_count() or 1) < 2 or not _second_in_use.acquire(blocking=False):
        yield [_maker]
        return
    second = PdfMaker()
    try:
        yield [_maker, second]
    finally:
        second.stop()
        _second_in_use.release()


def join(parts: Sequence[Pdf], overlay: Pdf) -> bytes:
    seconds = JOB_SECONDS + len(parts)
    joined: bytes = _maker.run("join", [part.content for part in parts], overlay.content, seconds=seconds)
    return joined


@cache
def _report_styles() -> tuple[str, ...]:
    return tuple((ASSETS_DIR / "static" / name).read_text(encoding="utf-8") for name in STYLESHEETS)
