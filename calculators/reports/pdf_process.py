"""The subprocess that makes PDFs for one worker. It is run as a script, and needs neither Django nor the project.

It reads pickled (job, arguments) from its standard input, and writes pickled (outcome, result, needs restart).
"""

import gc
import io
import itertools
import os
import pickle
import queue
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import IO, Any

ANCHOR_SCHEME = "anchor:"  # a link to an id in another of the documents to be joined

# Python seldom frees memory to the OS, so the process restarts after a large job; and periodically, for Pango's memory.
_MOST_OBJECTS = 1_500_000
_MOST_JOBS = 200


def typeset(html: str, styles: Sequence[str]) -> tuple[bytes, int, dict[str, int]]:
    """The PDF, its number of pages, and the page of each id, from 0. Only data: URLs are loaded."""
    import weasyprint

    source = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols={"data"}))
    document = source.render(stylesheets=list(map(_stylesheet, styles)), font_config=_fonts())
    anchors = {name: index for index, page in reversed(list(enumerate(document.pages))) for name in page.anchors}
    return document.write_pdf(), len(document.pages), anchors


def join(parts: Sequence[bytes], overlay: bytes) -> bytes:
    """One PDF with the parts' bookmarks and the first one's title. `overlay` is stamped on it, page by page."""
    from pypdf import PdfReader, PdfWriter
    from pypdf.generic import NameObject, TextStringObject

    writer = PdfWriter(clone_from=io.BytesIO(parts[0]))
    links = [link.get_object() for page in writer.pages for link in page.annotations or ()]
    for part in parts[1:]:
        writer.append(io.BytesIO(part))
    for link in links:
        address = link["/A"].get("/URI", "") if "/A" in link else ""
        if address.startswith(ANCHOR_SCHEME):
            del link["/A"]
            link[NameObject("/Dest")] = TextStringObject(address.removeprefix(ANCHOR_SCHEME))
    for page, stamp in zip(writer.pages, PdfReader(io.BytesIO(overlay)).pages, strict=True):
        page.merge_page(stamp)
        page.compress_content_streams()
    writer.compress_identical_objects()  # such as the logo, which every part holds
    joined = io.BytesIO()
    writer.write(joined)
    return joined.getvalue()


_JOBS: dict[str, Callable[..., object]] = {"typeset": typeset, "join": join}


@cache
def _fonts() -> Any:
    from weasyprint.text.fonts import FontConfiguration

    return FontConfiguration()


@cache
def _stylesheet(source: str) -> Any:
    import weasyprint

    return weasyprint.CSS(string=source, font_config=_fonts())


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent handles Ctrl+C, and we exit when it does
    if sys.platform != "win32":
        os.nice(10)
    requests, replies = _detach_stream(0, "rb"), _detach_stream(1, "wb")
    jobs: queue.SimpleQueue[tuple[str, tuple[object, ...]]] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, jobs.put), daemon=True).start()
    # Nearly all that a layout allocates lives until its end, so collecting as often as usual only costs time.
    gc.set_threshold(500_000)
    for count in itertools.count(1):
        outcome, result = _attempt(*jobs.get())
        needs_restart = count >= _MOST_JOBS or sys.getallocatedblocks() > _MOST_OBJECTS
        pickle.dump((outcome, result, needs_restart), replies)
        replies.flush()
        gc.collect()
        if count == 1:
            gc.freeze()  # WeasyPrint itself, which every collection would otherwise go through again


def _attempt(job: str, arguments: tuple[object, ...]) -> tuple[str, object]:
    try:
        _fonts()
    except (ImportError, OSError) as error:
        return "unavailable", str(error)
    try:
        return "done", _JOBS[job](*arguments)
    except Exception:
        return "failed", traceback.format_exc()


def _detach_stream(descriptor: int, mode: str) -> IO[bytes]:
    """Moves a standard stream out of the way of libraries: WeasyPrint prints its advice when Pango is missing."""
    pipe = os.fdopen(os.dup(descriptor), mode)
    with Path(os.devnull).open(mode) as nothing:
        os.dup2(nothing.fileno(), descriptor)
    return pipe


def _listen(requests: IO[bytes], accept: Callable[[Any], None]) -> None:
    """The pipe closes however the parent ends, and that ends this process even in the middle of a job."""
    try:
        while True:
            accept(pickle.load(requests))
    finally:
        os._exit(0)


if __name__ == "__main__":
    _serve()
