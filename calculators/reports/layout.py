"""Each document's template and content, and how it is made to fit its pages."""

from collections.abc import Callable
from typing import Any

from .datasheet import datasheet_context
from .documents import Document
from .pdf import Pdf
from .summary import ROOMS, Room, summary_context
from .view import ReportView

_MOST_PAGES = {Document.SUMMARY: 3, Document.DATASHEET: 2}


def body_context(view: ReportView, document: Document, room: Room = ROOMS[0]) -> dict[str, Any]:
    if document is Document.FULL:
        return {"view": view, "body": "report/whole.html"}
    content = summary_context(view, room) if document is Document.SUMMARY else datasheet_context(view)
    return {"view": view, "body": f"report/{document}.html", "density": room.density, **content}


def fitted(document: Document, typeset_in: Callable[[Room], Pdf]) -> Pdf:
    """Typesets ever denser layouts until one meets the page limit. The first nearly always does."""
    for room in ROOMS[1:] if document is Document.DATASHEET else ROOMS:  # denser, most datasheets take one page
        pdf = typeset_in(room)
        overflows = any(page for anchor, page in pdf.anchors.items() if anchor.startswith("first-page-ends"))
        if pdf.page_count <= _MOST_PAGES.get(document, pdf.page_count) and not overflows:
            break
    return pdf
