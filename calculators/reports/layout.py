"""Each document's template and content, and how it is made to fit its pages.

A summary never cuts checks or warnings, and names whatever it cuts.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from ..engineering.drive.inferring import OPEN_POINTS
from ..engineering.worksheet.status import Status
from ..rendering.view import Line
from .documents import Document
from .pdf import Pdf
from .view import ReportView

_REQUIREMENT = (
    "coupling_speed",
    "nominal_torque",
    "service_factor",
    "design_torque",
    "peak_torque",
    "required_peak_rating",
)
# Of what was not assessed, these are the maker's to answer.
_FOR_THE_MAKER = ("The start", "Peak torque", "Reversing torque", "A short circuit")
_ASKED = {Status.UNCHECKED: "Figure", Status.CAUTION: "Acceptable?", Status.FAIL: "Proposal"}


_Item = TypeVar("_Item")


_MOST_PAGES = {Document.SUMMARY: 3, Document.DATASHEET: 2}


class Question(NamedTuple):
    topic: str
    text: str
    answer: str  # what to write on the line


def datasheet_context(view: ReportView) -> dict[str, Any]:
    assumed = [each for each in view.assumed if not each.field.startswith("allowable_")]  # no supplier's concern
    stated = [*view.input_lines, *(Line(each.label, f"{each.value} (assumed)") for each in assumed)]
    shafts = [line for line in stated if _is_of_shafts(line)]
    values = {value.key: value for value in (*view.headlines, *view.other_values)}
    open_items = [item for item in view.not_assessed if item.startswith(_FOR_THE_MAKER)]
    questions = [
        Question(
            check.label,
            _question(check.comparison, check.detail, check.advice, check.status),
            _ASKED[Status(check.status)],
        )
        for check in view.problems
        if check.label != OPEN_POINTS
    ]
    questions += [Question(each.topic, each.text, "Answer") for each in view.worksheet.questions]
    questions += [Question("Not assessed", item, "Peak that it takes") for item in open_items]
    to_confirm = [Question(it.label, f"{it.value}. {it.why}.", "Actual") for it in assumed]
    to_confirm += [Question(it.label, it.detail, "Actual") for it in view.problems if it.label == OPEN_POINTS]
    to_confirm += [Question("Warning", warning, "Confirmed by") for warning in view.warnings]
    lists = {"Questions for the supplier": questions, "Assumptions and warnings to settle before ordering": to_confirm}
    return {
        "duty": [line for line in stated if not _is_of_shafts(line)],
        "shafts": shafts,
        "requirement": [values[key] for key in _REQUIREMENT if key in values],
        "question_lists": [(title, each) for title, each in lists.items() if each],
        "not_assessed": [item for item in view.not_assessed if item not in open_items],
    }


def _is_of_shafts(line: Line) -> bool:
    return any(word in line.label.lower().split() for word in ("shaft", "key", "connection", "hub", "hubs", "material"))


def _question(comparison: str, detail: str, advice: str, status: str) -> str:
    """Advice on an unchecked figure names what to ask for. Other advice is for the buyer."""
    figures = f"{comparison[0].upper()}{comparison[1:]}." if comparison else ""
    return " ".join(filter(None, (figures, detail, "" if status == Status.CAUTION else advice)))


@dataclass(frozen=True, slots=True)
class SummaryBudget:
    """The summary's budget: how much of each list is printed. `density` is a class in report.css."""

    density: str
    lines: int  # of each list
    alternatives: int
    pictures: int


# Each is tried in turn, until the document fits its pages.
SUMMARY_BUDGETS = (
    SummaryBudget("roomy", 24, 5, 2),
    SummaryBudget("close", 24, 4, 1),
    SummaryBudget("close", 12, 3, 1),
    SummaryBudget("dense", 10, 0, 1),
    SummaryBudget("densest", 4, 0, 0),
)


def summary_context(view: ReportView, budget: SummaryBudget) -> dict[str, Any]:
    left_out: list[str] = []

    def kept(items: Sequence[_Item], most: int, noun: str) -> Sequence[_Item]:
        if len(items) > most:
            left_out.append(f"{len(items) - most:,} of the {len(items):,} {noun}" if most else f"the {noun}")
        return items[:most]

    is_selection = bool(view.worksheet.order) or view.worksheet.candidates is not None
    context = {
        "is_selection": is_selection,
        "pictures": kept(view.later_pictures, 0 if is_selection else budget.pictures, "figures"),
        "inputs": kept(view.input_lines, budget.lines, "inputs"),
        "values": kept(view.other_values, budget.lines, "calculated values"),
        "alternatives": view.alternatives_table(budget.alternatives),
        "not_assessed": kept(view.not_assessed, max(budget.lines, 16), "things not assessed"),
        "notes": kept(view.notes, budget.lines // 2, "notes"),
        "sources": kept(view.sources, budget.lines // 2, "sources"),
    }
    left_out += ["the alternatives"] * bool(view.worksheet.candidates and not budget.alternatives)
    left_out += ["the working"] * bool(view.worksheet.sections)
    left_out += ["the tables"] * bool(view.worksheet.tables)
    left_out += [f"the {view.worksheet.checklist_title.lower()}"] * bool(view.checklist)
    left_out += [
        f"annex {number}, {annex.title.lower()}" + (f" ({annex.verdict})" if annex.verdict else "")
        for number, annex in enumerate(view.annexes, 1)
    ]
    return context | {"left_out": left_out}


def body_context(view: ReportView, document: Document, budget: SummaryBudget = SUMMARY_BUDGETS[0]) -> dict[str, Any]:
    if document is Document.FULL:
        return {"view": view, "body": "report/whole.html"}
    content = summary_context(view, budget) if document is Document.SUMMARY else datasheet_context(view)
    return {"view": view, "body": f"report/{document}.html", "density": budget.density, **content}


def fit_to_pages(document: Document, typeset_in: Callable[[SummaryBudget], Pdf]) -> Pdf:
    """Typesets ever denser layouts until one meets the page limit. The first nearly always does."""
    for budget in (
        SUMMARY_BUDGETS[1:] if document is Document.DATASHEET else SUMMARY_BUDGETS
    ):  # denser, most datasheets take one page
        pdf = typeset_in(budget)
        overflows = any(page for anchor, page in pdf.anchors.items() if anchor.startswith("first-page-ends"))
        if pdf.page_count <= _MOST_PAGES.get(document, pdf.page_count) and not overflows:
            break
    return pdf
