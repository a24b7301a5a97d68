"""The report that an engineer signs."""

from datetime import date
from typing import Any

from django.conf import settings
from django.utils import timezone

from ..engineering.worksheet.result import Worksheet
from ..quantities import Units
from ..rendering.markup import render
from ..version import __version__
from .documents import Document
from .layout import SUMMARY_BUDGETS, SummaryBudget, body_context, fit_to_pages
from .pdf import STYLESHEETS, PdfUnavailableError, typeset
from .title_block import TitleBlock
from .view import ReportView

__all__ = ["PdfUnavailableError", "document_context", "report_html", "report_pdf"]


def report_html(
    worksheet: Worksheet, units: Units, title_block: TitleBlock, notice: str = "", document: Document = Document.FULL
) -> str:
    """The report as a printable page. `notice` is shown above it on screen only."""
    return _render(
        ReportView(worksheet, units), title_block, document, SUMMARY_BUDGETS[0], notice=notice, stylesheets=STYLESHEETS
    )


def report_pdf(
    worksheet: Worksheet, units: Units, title_block: TitleBlock, document: Document = Document.FULL
) -> bytes:
    view = ReportView(worksheet, units)
    return fit_to_pages(document, lambda budget: typeset(_render(view, title_block, document, budget))).content


def document_context(title: str, units: Units, title_block: TitleBlock) -> dict[str, Any]:
    """What report/base.html, the title block and the statement need."""
    return {
        "title": title,
        "title_block": title_block,
        "reference": " · ".join(filter(None, (title_block.project, title_block.tag))),
        "units_name": "US customary" if units is Units.US else "SI",
        "version": __version__,
        "today": _today().isoformat(),
    }


def _today() -> date:
    """In the site's time zone where there is a site. Asking whether settings are configured does not load them."""
    return timezone.localdate() if settings.configured and settings.USE_TZ else date.today()


def _render(
    view: ReportView, title_block: TitleBlock, document: Document, budget: SummaryBudget, **extra: object
) -> str:
    title = "Coupling datasheet" if document is Document.DATASHEET else view.title
    context = document_context(title, view.units, title_block) | body_context(view, document, budget)
    return render("report/report.html", {**context, **extra})
