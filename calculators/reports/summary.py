"""What a summary keeps of a result. Checks and warnings are never cut, and whatever is cut is named."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from .view import ReportView

_Item = TypeVar("_Item")


@dataclass(frozen=True, slots=True)
class Room:
    """The summary's budget: how much of each list is printed. `density` is a class in report.css."""

    density: str
    lines: int  # of each list
    alternatives: int
    pictures: int


# Each is tried in turn, until the document fits its pages.
ROOMS = (
    Room("roomy", 24, 5, 2),
    Room("close", 24, 4, 1),
    Room("close", 12, 3, 1),
    Room("dense", 10, 0, 1),
    Room("densest", 4, 0, 0),
)


def summary_context(view: ReportView, room: Room) -> dict[str, Any]:
    left_out: list[str] = []

    def kept(items: Sequence[_Item], most: int, noun: str) -> Sequence[_Item]:
        if len(items) > most:
            left_out.append(f"{len(items) - most:,} of the {len(items):,} {noun}" if most else f"the {noun}")
        return items[:most]

    is_selection = bool(view.worksheet.order) or view.worksheet.candidates is not None
    context = {
        "is_selection": is_selection,
        "pictures": kept(view.later_pictures, 0 if is_selection else room.pictures, "figures"),
        "inputs": kept(view.input_lines, room.lines, "inputs"),
        "values": kept(view.other_values, room.lines, "calculated values"),
        "alternatives": view.alternatives_table(room.alternatives),
        "not_assessed": kept(view.not_assessed, max(room.lines, 16), "things not assessed"),
        "notes": kept(view.notes, room.lines // 2, "notes"),
        "sources": kept(view.sources, room.lines // 2, "sources"),
    }
    left_out += ["the alternatives"] * bool(view.worksheet.candidates and not room.alternatives)
    left_out += ["the working"] * bool(view.worksheet.sections)
    left_out += ["the tables"] * bool(view.worksheet.tables)
    left_out += [f"the {view.worksheet.checklist_title.lower()}"] * bool(view.checklist)
    left_out += [
        f"annex {number}, {annex.title.lower()}" + (f" ({annex.verdict})" if annex.verdict else "")
        for number, annex in enumerate(view.annexes, 1)
    ]
    return context | {"left_out": left_out}
