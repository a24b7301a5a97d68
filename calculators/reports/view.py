"""What the printed documents show of a Worksheet beyond what the page does, and what they leave out."""

from dataclasses import replace
from functools import cached_property

from django.utils.safestring import SafeString, mark_safe

from ..engineering.catalogue.series import OWN_MARK, designation
from ..engineering.selection.explain.candidates import MISSES_TITLE
from ..engineering.worksheet.kinds import Kind
from ..engineering.worksheet.result import Candidate, Column, Input, Row, Table, Worksheet
from ..quantities import Units
from ..rendering.candidates import FAMILY_LABELS, governing_text
from ..rendering.figures import text
from ..rendering.tables import table_html
from ..rendering.view import Block, Line, WorksheetView

_MOST_ALTERNATIVES = 12

# On the page, their panel says what they are.
_LABELS = {name: f"{name} misalignment" for name in ("Angular", "Radial", "Axial")}
_COLUMNS = (
    Column("No."),
    Column("Coupling"),
    Column("Kind"),
    Column("Rated", Kind.TORQUE),
    Column("Ø", Kind.LENGTH),
    Column("Governing check"),
)


class ReportView(WorksheetView):
    def __init__(self, worksheet: Worksheet, units: Units, *, annex: bool = False) -> None:
        # Older revisions hold an annex's list of other couplings, folded.
        if annex or worksheet.chosen:
            tables = (it for it in worksheet.tables if not (it.folded if annex else it.title == MISSES_TITLE))
            worksheet = replace(worksheet, tables=tuple(tables))
        super().__init__(worksheet, units)

    @cached_property
    def input_lines(self) -> list[Line]:
        return [
            Line(_LABELS.get(each.label, each.label), text(_as_read(each), self.units))
            for each in self.worksheet.inputs
        ]

    @cached_property
    def section_drawing(self) -> list[Block]:
        """The coupling's section, which goes beside the order. Older revisions have none."""
        return self.pictures[:1] if self.worksheet.order and self.worksheet.drawings else []

    @cached_property
    def later_pictures(self) -> list[Block]:
        return self.pictures[len(self.section_drawing) :]

    @cached_property
    def printed_annexes(self) -> list["ReportView"]:
        return [ReportView(annex, self.units, annex=True) for annex in self.worksheet.annexes]

    @cached_property
    def shortlist(self) -> tuple[SafeString, str] | None:
        return self.alternatives_table(_MOST_ALTERNATIVES)

    def alternatives_table(self, most: int) -> tuple[SafeString, str] | None:
        """The table and its caption. The best of each kind comes first, so that one series does not fill it."""
        candidates, chosen = self.worksheet.candidates or (), self.worksheet.chosen
        if not (candidates and most):
            return None
        kinds: dict[str, int] = {}
        series: dict[tuple[str, str], int] = {}
        for index, each in enumerate(candidates):
            if each.suitability != "unsuited":
                kinds.setdefault(each.family, index)
                series.setdefault((each.maker, each.series), index)
        picked = [index for index, each in enumerate(candidates) if each.key == chosen]
        shown = sorted(
            list(dict.fromkeys([*picked, *kinds.values(), *series.values(), *range(len(candidates))]))[:most]
        )
        rows = tuple(_row(index + 1, candidates[index], chosen) for index in shown)
        caption = "In rank order."
        if len(shown) < len(candidates):
            caption = f"{len(shown)} of the {len(candidates)} that fit, the best of each kind. The site lists them all."
        return mark_safe(table_html(Table("", _COLUMNS, rows), self.units, None)), caption


def _row(rank: int, each: Candidate, chosen: str) -> Row:
    name = ", ".join(filter(None, (designation(each.maker, each.series, each.size), each.element, *each.supplied_with)))
    kind = ", ".join(filter(None, (FAMILY_LABELS.get(each.family, each.family), each.suitability)))
    name += f" ({OWN_MARK})" * each.own
    cells = (str(rank), name, kind, each.rated_torque, each.outer_diameter, governing_text(each))
    return Row(cells, each.overall_verdict, highlight=each.key == chosen)


def _as_read(each: Input) -> str:
    """A description keeps the user's own words beside our reading, so that a checker can compare them."""
    is_described = each.label == "Driven machine" and each.typed != each.reading
    return f"“{each.typed}”, read as {each.reading}" if is_described else each.reading
