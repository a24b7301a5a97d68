"""A project as one document: a summary, the contents, then each calculation's report."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass

from ..engineering.worksheet.status import Status, fares_worse
from ..quantities import Units
from ..rendering.markup import render
from ..rendering.view import FormattedCheck, WorksheetView
from .documents import Document
from .layout import SUMMARY_BUDGETS, SummaryBudget, body_context, fit_to_pages
from .pdf import STYLESHEETS, Pdf, PdfWorker, join, pdf_workers, typeset
from .pdf_process import ANCHOR_SCHEME
from .report import document_context
from .title_block import TitleBlock
from .view import ReportView

# The parts are typeset before the number of pages is known, so the page numbers are laid over them afterwards.
_UNNUMBERED = "@page { @bottom-right { content: none; } }"
_RUNNING_HEADERS = """@page :first {
  margin-top: 20mm; @top-left { content: string(title, last); } @top-right { content: string(reference, last); }
}"""
_ENTRIES_TO_A_PAGE = 14
_BLANK_PAGES = "html { background: none; } div { height: 1px; break-after: page; }"


@dataclass(frozen=True, slots=True)
class Chapter:
    name: str
    calculator: str
    title_block: TitleBlock
    view: WorksheetView | None  # None where the revision cannot be read
    remark: str = ""  # why it cannot be read, or how today's result differs


@dataclass(frozen=True, slots=True)
class ProjectReport:
    title_block: TitleBlock
    description: str
    scope: str  # says so where this is not the whole project
    chapters: Callable[[], Iterable[Chapter]]  # read one by one, so that few are ever in memory
    document: Document = Document.FULL  # what each chapter is printed as
    count: int = 0  # of chapters, where known


@dataclass(frozen=True, slots=True)
class _Entry:
    """What the summary and the contents keep of a chapter."""

    name: str
    calculator: str
    tag: str
    revision: str
    remark: str
    verdict: str
    result: str
    governing: FormattedCheck | None
    worse_annexes: list[tuple[str, FormattedCheck | None]]
    headings: dict[str, str]  # by id: the report's, then its annexes'


def project_html(report: ProjectReport, notice: str = "") -> str:
    """The document as a printable page. `notice` is shown above it on screen only."""
    entries, sections = [], []
    for number, chapter in enumerate(report.chapters(), 1):
        entries.append(_entry(number, chapter, report.document))
        sections.append(_section(number, chapter, report.document, SUMMARY_BUDGETS[0]))
    return _document(report, [_cover(report, entries, "#", {}), *sections], notice=notice, stylesheets=STYLESHEETS)


def project_pdf(report: ProjectReport) -> bytes:
    """Each report is typeset separately, as WeasyPrint keeps a whole document's layout in memory."""
    entries, parts = _chapter_pdfs(report)
    length = 0
    starts: dict[str, int] = {}
    for entry, part in zip(entries, parts, strict=True):
        starts |= {anchor: length + part.anchors[anchor] for anchor in entry.headings}
        length += part.page_count
    cover = _cover_pdf(report, entries, starts)
    blanks = f'<html class="{report.title_block.paper}">' + "<div></div>" * (cover.page_count + length)
    return join([cover, *parts], overlay=typeset(blanks, _BLANK_PAGES))


def _chapter_pdfs(report: ProjectReport) -> tuple[list[_Entry], list[Pdf]]:
    """This thread, which has the database, reads the next chapter while others typeset the earlier ones."""
    entries, parts = [], []
    running: dict[Future[Pdf], PdfWorker] = {}
    with pdf_workers(report.count) as idle, ThreadPoolExecutor(len(idle)) as threads:
        for number, chapter in enumerate(report.chapters(), 1):
            entries.append(_entry(number, chapter, report.document))
            if not idle:
                for done in wait(running, return_when=FIRST_COMPLETED).done:
                    done.result()  # re-raises a failure at once
                    idle.append(running.pop(done))
            maker = idle.pop(0)
            parts.append(threads.submit(_chapter_pdf, report, number, chapter, maker))
            running[parts[-1]] = maker
    return entries, [part.result() for part in parts]


def _chapter_pdf(report: ProjectReport, number: int, chapter: Chapter, maker: PdfWorker) -> Pdf:
    def typeset_in(budget: SummaryBudget) -> Pdf:
        html = _document(report, [_section(number, chapter, report.document, budget)])
        return typeset(html, _UNNUMBERED, _RUNNING_HEADERS, maker=maker)

    return fit_to_pages(report.document, typeset_in)


def _cover_pdf(report: ProjectReport, entries: Sequence[_Entry], starts: dict[str, int]) -> Pdf:
    """The page numbers in the contents depend on its own length, so it is typeset again until they agree."""
    length = 1 + len(entries) // _ENTRIES_TO_A_PAGE  # a good guess saves typesetting it twice
    while True:
        pages = {anchor: length + start + 1 for anchor, start in starts.items()}
        cover = typeset(_document(report, [_cover(report, entries, ANCHOR_SCHEME, pages)]), _UNNUMBERED)
        if cover.page_count == length:  # larger numbers never make it shorter, so this converges
            return cover
        length = cover.page_count


def _document(report: ProjectReport, sections: Sequence[str], **extra: object) -> str:
    context = document_context(report.title_block.project, Units.SI, report.title_block)
    return render("report/project.html", {**context, "reference": "", "sections": sections, **extra})


def _cover(report: ProjectReport, entries: Sequence[_Entry], link_prefix: str, pages: dict[str, int]) -> str:
    contents = [
        (entry.name, [(link_prefix + anchor, title, pages.get(anchor, "")) for anchor, title in entry.headings.items()])
        for entry in entries
    ]
    context = document_context(report.title_block.project, Units.SI, report.title_block)
    context |= {"report": report, "entries": entries, "contents": contents, "tally": _tally(entries)}
    return render("report/project_cover.html", context)


def _section(number: int, chapter: Chapter, document: Document, budget: SummaryBudget) -> str:
    view = chapter.view
    context = document_context(_title(chapter), view.units if view else Units.SI, chapter.title_block)
    context |= {"anchor": number, "name": chapter.name, "view": view, "remark": chapter.remark}
    if view:
        context |= body_context(ReportView(view.worksheet, view.units), document, budget)
    return render("report/project_chapter.html", context)


def _title(chapter: Chapter) -> str:
    return chapter.view.title if chapter.view else chapter.calculator


def _entry(number: int, chapter: Chapter, document: Document) -> _Entry:
    view = chapter.view
    headings = {f"report-{number}": _title(chapter)}
    for index, annex in enumerate(view.annexes if view and document is Document.FULL else (), 1):
        headings[f"report-{number}-{index}"] = f"Annex {index}: {annex.title}"
    return _Entry(
        name=chapter.name,
        calculator=chapter.calculator,
        tag=chapter.title_block.tag,
        revision=chapter.title_block.revision,
        remark=chapter.remark if view else "",
        verdict=(view.verdict or "no checks") if view else "unreadable",
        result=(view.subject or view.summary) if view else "",
        governing=view.governing if view else None,
        worse_annexes=[(annex.title, annex.governing) for annex in _worse_annexes(view)] if view else [],
        headings=headings,
    )


def _worse_annexes(view: WorksheetView) -> list[WorksheetView]:
    """Annexes with a worse verdict than their report's. The summary must show them."""
    return [annex for annex in view.annexes if fares_worse(annex.verdict, view.verdict)]


def _tally(entries: Sequence[_Entry]) -> list[tuple[str, int]]:
    counts = Counter(entry.verdict for entry in entries)
    order = ["unreadable", *reversed(Status), "no checks"]
    return [(str(verdict), counts[verdict]) for verdict in order if counts[verdict]]
