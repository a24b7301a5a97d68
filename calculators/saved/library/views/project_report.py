"""One PDF for a project, or for a part or a selection of it."""

import re
from dataclasses import replace
from uuid import UUID

from django.contrib import messages
from django.db.models import F
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from ....models.saved import Project, Revision, SavedCalculation
from ....rendering.view import WorksheetView
from ....reports.documents import Document, NoSuchDocumentError, read_document
from ....reports.letterhead import with_letterhead
from ....reports.project_report import Chapter, ProjectReport, project_html, project_pdf
from ....reports.report import PdfUnavailableError
from ....reports.title_block import TitleBlock
from ....views.access import private_page
from ....views.downloads import pdf_download
from ....views.outputs import no_such_document
from ...codec import UnreadableRevisionError
from ...drift import Drift
from ...ownership import owned, picked_or_404, project_or_404
from ...reopening import reopen
from .listing import calculator_title, count_phrase

# A sizing report takes one or two seconds to typeset, and browsers give up on an answer after about five minutes.
MOST_CALCULATIONS = 120


@private_page
def report(request: HttpRequest, key: UUID) -> HttpResponse:
    project = project_or_404(request, key)
    try:
        kind = read_document(request.GET.get("report"), "", default=Document.SUMMARY)
    except NoSuchDocumentError as error:
        return no_such_document(request, error)
    calculations = owned(request).filter(project=project)
    everything = sorted(calculations, key=_by_name)
    total = len(everything)
    if not total:
        messages.warning(request, "This project holds no calculations, so there is nothing to print.")
        return redirect("project", key)
    if keys := request.GET.getlist("pick"):
        picked = sorted(picked_or_404(calculations, keys), key=_by_name)
        if len(picked) > MOST_CALCULATIONS:
            messages.warning(request, f"One PDF holds up to {count_phrase(MOST_CALCULATIONS)}. Tick fewer.")
            return redirect("project", key)
        if len(picked) < total:
            scope = f"A selection: {len(picked)} of the project’s {count_phrase(total)}."
            return _respond(project, kind, picked, scope, "selection")
    if total <= MOST_CALCULATIONS:
        return _respond(project, kind, everything)
    parts = [everything[start : start + MOST_CALCULATIONS] for start in range(0, total, MOST_CALCULATIONS)]
    if not (number := request.GET.get("part")):
        context = {"project": project, "parts": parts, "total": total, "limit": MOST_CALCULATIONS, "report": kind}
        return render(request, "projects/parts.html", context)
    part = {str(index): part for index, part in enumerate(parts, 1)}.get(number)
    if part is None:
        raise Http404
    scope = f"Part {number} of {len(parts)}: {len(part)} of the project’s {count_phrase(total)}."
    return _respond(project, kind, part, scope, f"part {number}")


def _by_name(saved: SavedCalculation) -> tuple[list[str | int], UUID]:
    """P-2 comes before P-10."""
    pieces = re.split("([0-9]+)", saved.name.casefold())
    return [int(piece) if index % 2 else piece for index, piece in enumerate(pieces)], saved.pk


def _respond(
    project: Project, kind: Document, calculations: list[SavedCalculation], scope: str = "", suffix: str = ""
) -> HttpResponse:
    cover = with_letterhead(TitleBlock(project=project.name), project.owner_id)
    if _all_on_letter(calculations):
        cover = replace(cover, paper="letter")
    document = ProjectReport(
        cover,
        project.description,
        scope,
        lambda: (_chapter(each, cover) for each in calculations),
        kind,
        len(calculations),
    )
    try:
        pdf = project_pdf(document)
    except PdfUnavailableError as error:
        return HttpResponse(project_html(document, notice=str(error)))
    return pdf_download(pdf, f"{project.name[:60]} project report {suffix}")


def _all_on_letter(calculations: list[SavedCalculation]) -> bool:
    latest = Revision.objects.filter(calculation__in=calculations, number=F("calculation__revision_number"))
    papers = latest.values_list("inputs__paper__0", flat=True)
    return all(str(paper).strip().casefold() == "letter" for paper in papers)


def _chapter(saved: SavedCalculation, cover: TitleBlock) -> Chapter:
    revision = saved.latest_revision()
    title = calculator_title(saved)
    try:
        reopened = reopen(revision)
    except UnreadableRevisionError as error:
        return Chapter(
            saved.name, title, replace(cover, tag=saved.tag, revision=str(revision.number)), None, str(error)
        )
    title_block = reopened.title_block
    title_block = replace(title_block, project=title_block.project or cover.project)
    view = WorksheetView(reopened.printed_worksheet, reopened.calculation.units)
    return Chapter(saved.name, title, title_block, view, _drift_remark(reopened.drift))


def _drift_remark(drift: Drift | None) -> str:
    if drift is None:
        return ""
    if drift.refusals:
        return "Outdated: today these inputs are refused."
    verdict = f", with the verdict “{drift.verdict}”" if drift.verdict else ""
    return f"Outdated: today these inputs give another result{verdict}."
