"""HTML to PDF. WeasyPrint runs in a low-priority subprocess, so that it costs the site no latency or memory."""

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
JOB_SECONDS = 120.0  # the timeout; generous, as the subprocess gets little CPU on a busy machine
_DOCUMENTS_FOR_SECOND_WORKER = 6  # starting a subprocess takes as long as typesetting three documents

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


class PdfWorker:
    """Does one job at a time in a `pdf_process`, which it starts on first use and replaces when need be."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self.process: subprocess.Popen[bytes] | None = None

    def run(self, job: str, *arguments: object, seconds: float | None = None) -> Any:
        """The timeout, `seconds`, starts once the job has the lock."""
        seconds = seconds or JOB_SECONDS
        with self._lock:
            # The second try is for a process that was ended while it was idle.
            reply = self._send_job(job, arguments, seconds) or self._send_job(job, arguments, seconds)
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
        """Forgets the subprocess after a fork. Two processes that shared its pipe would get each other's reports."""
        self._lock = threading.Lock()
        self.process = None

    def _send_job(self, job: str, arguments: tuple[object, ...], seconds: float) -> tuple[str, Any] | None:
        needs_restart = True  # unless it answers: a partial reply would be read as the next job's
        timed_out = threading.Event()
        try:
            process = self.process = self.process or _start()
            assert process.stdin
            assert process.stdout
            with _timeout(process, seconds, timed_out):
                pickle.dump((job, arguments), process.stdin)
                process.stdin.flush()
                outcome, result, needs_restart = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            if timed_out.is_set():
                raise PdfUnavailableError(_TOO_SLOW) from None
            return None
        finally:
            if needs_restart or timed_out.is_set():
                self.stop()
        return outcome, result


@contextmanager
def _timeout(process: subprocess.Popen[bytes], seconds: float, timed_out: threading.Event) -> Iterator[None]:
    """Kills the subprocess on timeout, which unblocks reads of its pipes on every platform."""

    def kill_on_timeout() -> None:
        timed_out.set()
        process.kill()

    timer = threading.Timer(seconds, kill_on_timeout)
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
        creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),  # Windows; elsewhere it calls nice()
    )


_maker = PdfWorker()
_second_in_use = threading.Lock()
atexit.register(_maker.stop)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_maker.disown)


def typeset(html: str, *further_styles: str, maker: PdfWorker | None = None) -> Pdf:
    return Pdf(*(maker or _maker).run("typeset", html, (*_report_styles(), *further_styles)))


@contextmanager
def pdf_workers(documents: int) -> Iterator[list[PdfWorker]]:
    """The shared PDF worker, and a temporary second one for many documents. One caller at a time gets the second."""
    if (
        documents < _DOCUMENTS_FOR_SECOND_WORKER
        or (os.cpu_count() or 1) < 2
        or not _second_in_use.acquire(blocking=False)
    ):
        yield [_maker]
        return
    second = PdfWorker()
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
