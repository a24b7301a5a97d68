"""What a supplier needs in order to quote, and what is still open."""

from typing import Any, NamedTuple

from ..engineering.worksheet.status import Status
from ..rendering.view import Line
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


class Question(NamedTuple):
    topic: str
    text: str
    answer: str  # what to write on the line


def datasheet_context(view: ReportView) -> dict[str, Any]:
    stated = [*view.input_lines, *(Line(each.label, f"{each.value} (assumed)") for each in view.assumed)]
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
    ]
    questions += [Question("Not assessed", item, "Peak that it takes") for item in open_items]
    to_confirm = [Question(it.label, f"{it.value}. {it.why}.", "Actual") for it in view.assumed]
    to_confirm += [Question("Warning", warning, "Confirmed by") for warning in view.warnings]
    return {
        "duty": [line for line in stated if not _is_of_shafts(line)],
        "shafts": shafts,
        "requirement": [values[key] for key in _REQUIREMENT if key in values],
        "questions": questions,
        "to_confirm": to_confirm,
        "not_assessed": [item for item in view.not_assessed if item not in open_items],
    }


def _is_of_shafts(line: Line) -> bool:
    return any(word in line.label.lower().split() for word in ("shaft", "key", "connection", "hub", "hubs", "material"))


def _question(comparison: str, detail: str, advice: str, status: str) -> str:
    """Advice on an unchecked figure names what to ask for. Other advice is for the buyer."""
    figures = f"{comparison[0].upper()}{comparison[1:]}." if comparison else ""
    return " ".join(filter(None, (figures, detail, "" if status == Status.CAUTION else advice)))
