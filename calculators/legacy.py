"""What only version 1.0's import paths still use. `moved.py` leads here; nothing else may import it."""

from __future__ import annotations

import io
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from html import escape
from typing import TYPE_CHECKING, NamedTuple

import msgspec

from .engineering.catalogue import records
from .engineering.catalogue import series as catalogue
from .engineering.catalogue.finding import size_name
from .engineering.catalogue.series import Family, Series
from .engineering.catalogue.tables import Tables
from .engineering.drive.demand import Demand
from .engineering.drive.drive_factor import drive_factor
from .engineering.drive.service_factor import show_design_torque
from .engineering.drive.transmission import Drive, TorqueDrive, show_nominal_torque
from .engineering.selection.explain.connection_links import sheet_link
from .engineering.selection.hubs.joint import Joint
from .engineering.selection.ranking import rank
from .engineering.selection.request import Extent, SizingRequest
from .engineering.selection.search import GradedSize, Graders, Miss
from .engineering.selection.sizing import size_drive
from .engineering.selection.suitability_rules import Preferences, Suitability, SuitabilityRules
from .engineering.worksheet.kinds import Kind
from .engineering.worksheet.result import Check, Column, Link, Row, Worksheet
from .engineering.worksheet.result import Table as ResultTable
from .engineering.worksheet.sheet import Sheet
from .forms import Option
from .panels.selection.sizing import SizingForm
from .quantities import Units
from .reference import series_view
from .rendering.candidates import Ranked, ranked_table_html
from .rendering.figures import percentage, unit_suffix
from .rendering.markup import badge, prose
from .rendering.tables import LinkUrl
from .reports.pdf import typeset
from .spreadsheets import Table
from .spreadsheets.grid import CellType
from .spreadsheets.number_formats import FormatUnit
from .spreadsheets.sheet import SheetContent

if TYPE_CHECKING:  # models load on first use, as 1.0's engineering names need no Django settings
    from .models.catalogue import Size
    from .models.drive_lists import DriveList
    from .transfer.archive import Archive


def read_archive(content: bytes) -> Archive:
    """The whole of an export in memory."""
    from .transfer.archive import Archive
    from .transfer.reading import open_archive

    lazy = open_archive(io.BytesIO(content))
    nested = (*(each.revisions for each in lazy.calculations), *(each.rows for each in lazy.drive_lists))
    for lazy_records in (lazy.projects, lazy.series, *nested):
        list(lazy_records)  # raises ArchiveError for a malformed one
    return msgspec.json.decode(content.decode(json.detect_encoding(content)), type=Archive)


def table_of(drive_list: DriveList, sheet: str = "", encoding: str = "") -> Table:
    """The first, where there are several."""
    from .drive_lists.stored.source import ReadOptions, tables_of

    return tables_of(drive_list, ReadOptions(sheet, encoding))[0]


@dataclass(frozen=True, slots=True)
class FamilyScore:
    """A family, by its best size: 100 is suited, 50 possible and 0 unsuited. Points under 0 are against."""

    family: Family
    score: float
    reasons: tuple[tuple[float, str], ...]


def rank_families(fits: Sequence[GradedSize], demand: Demand, preferences: Preferences) -> list[FamilyScore]:
    """Best first. A family with no size among `fits` is left out."""
    judge, scores = (
        SuitabilityRules(demand, preferences, fits),
        {Suitability.SUITED: 100, Suitability.POSSIBLE: 50, Suitability.UNSUITED: 0},
    )
    best: dict[Family, FamilyScore] = {}
    for fit, (suit, why, _) in sorted(
        ((fit, judge(fit)) for fit in fits), key=lambda pair: -scores[pair[1].suitability]
    ):
        family = fit.grader.series.family
        best.setdefault(family, FamilyScore(family, scores[suit], ((scores[suit] - 100, why),)))
    return list(best.values())


def family_table(ranked: Sequence[FamilyScore], misses: Sequence[Miss]) -> ResultTable:
    rows = [
        Row(
            (
                each.family.label,
                each.score,
                "; ".join(reason for points, reason in each.reasons if points >= 0),
                "; ".join(reason for points, reason in each.reasons if points < 0),
            )
        )
        for each in ranked
    ]
    absent = {miss.grader.series.family for miss in misses} - {each.family for each in ranked}
    rows += [Row((family.label, None, "", "no size fits")) for family in Family if family in absent]
    columns = (Column("Family"), Column("Score of 100", Kind.COUNT), Column("For"), Column("Against"))
    caption = "A judgement of how each type suits this duty. It orders the candidates, and passes nothing."
    return ResultTable("Families by suitability", columns, tuple(rows), caption, estimate=True)


def contenders(catalogue: Iterable[Series], demand: Demand, tables: Tables) -> list[GradedSize]:
    return search(catalogue, demand, tables)[0]


def size_briefly(request: SizingRequest, tables: Tables) -> Worksheet:
    """The choice, values and checks, without the alternatives, links and checklist."""
    whole = size_drive(request, tables, rank(request, tables, Extent.SHORTLIST))
    tables_left = tuple(table for table in whole.tables if table.rows)
    return replace(whole, candidates=None, links=(), checklist=(), tables=tables_left) if whole.chosen else whole


class BriefSizingForm(SizingForm):
    extent = Extent.FIRST_CHOICE


def sizing_annexes(form: SizingForm, sizing: Worksheet) -> Iterator[Worksheet]:
    return iter(form.annexes(sizing))


def search(catalogue: Iterable[Series], demand: Demand, tables: Tables) -> tuple[list[GradedSize], list[Miss]]:
    """The smallest fitting size of each line, unranked, and the lines that have none."""
    found = [(line, line.smallest_fit(with_clean_pass=True)) for line in Graders(demand, tables).lines(catalogue)]
    return [fit for _, fit in found if fit], [Miss(line.grader, line.sizes) for line, fit in found if not fit]


class Survey(SheetContent):
    """The errors, units and hidden cells of one sheet of an unpacked XLSX workbook."""

    def __init__(self, parts: Mapping[str, bytes], sheet: str) -> None:
        from .spreadsheets.xlsx import XlsxReader

        super().__init__(sheet)
        self.errors: dict[tuple[int, int], str] = {}
        self.units: dict[tuple[int, int], FormatUnit] = {}
        XlsxReader({name.lower(): part for name, part in parts.items()}).fill(self)

    def put(self, row: int, column: int, value: object, unit: FormatUnit | None = None) -> None:
        super().put(row, column, value, unit)
        if (cell := self.rows[row].get(column)) and cell.type is CellType.ERROR:
            self.errors[row, column] = cell.text
        elif unit and unit.unit:
            self.units[row, column] = unit


def html_to_pdf(html: str) -> bytes:
    """Typeset a document with the report's styles. It can load nothing: any picture must be inline or a data: URL."""
    return typeset(html).content


class SizeRow(NamedTuple):
    key: str
    size: str
    local_note: str
    cells: list[str]


class SeriesView(series_view.SeriesView):
    @property
    def headings(self) -> list[tuple[str, str]]:
        return [(column.label, unit_suffix(column.kind, self.units).strip()) for column in self._columns]

    @property
    def lines(self) -> list[tuple[str, list[SizeRow]]]:
        """The sizes, by element."""
        lines: dict[str, list[SizeRow]] = {}
        for row, size in zip(self.series.offered_sizes, self.sizes, strict=True):
            cells = [self._number(getattr(size, column.attribute), column.kind) for column in self._columns]
            note = row.local_note if self.series.shipped else ""
            lines.setdefault(size.element, []).append(SizeRow(size.key, size.size, note, cells))
        return list(lines.items())


def candidates_html(
    ranked: Sequence[Ranked], chosen: str, units: Units, link_url: LinkUrl | None, checks: Sequence[Check] = ()
) -> str:
    """`checks`, those of the chosen coupling, are shown in brief under its row."""
    html = ranked_table_html(ranked, chosen, units, link_url)
    sizes = (
        "" if it.key == chosen else it.clean_pass_size for _, it in ranked if chosen in (it.key, it.clean_pass_key)
    )
    chosen_row = re.compile('<tr class="highlight">.*?</tr>', re.DOTALL)
    return chosen_row.sub(lambda row: row[0] + _checks_row(checks, next(sizes), units), html) if checks else html


def _checks_row(checks: Sequence[Check], other_size: str, units: Units) -> str:
    items = f"<li>Size {escape(other_size)}:</li>" if other_size else ""
    for check in checks:
        used = "" if check.utilisation is None else f" {escape(percentage(check.utilisation, check.status))}"
        items += f"<li>{badge(check.status)} {prose(check.label, units)}{used}</li>"
    return (
        '<tr class="highlight glance"><td class="rank"></td>'
        f'<td colspan="7"><ul>{items}<li><a href="#result-checks">Checks in full</a></li></ul></td></tr>'
    )


def as_coupling(row: Size) -> catalogue.Coupling:
    return records.coupling(vars(row))


def coupling_options(tables: Tables) -> tuple[Option, ...]:
    """Every size, for scripts. Pages search instead, with `CouplingField`."""
    return tuple(Option(key, size_name(series, size), series.title) for key, (series, size) in tables.couplings.items())


def show_torque_without_series(sheet: Sheet, drive: Drive | TorqueDrive, tables: Tables) -> None:
    """With no coupling chosen, the element may be an elastomer, so the temperature factor applies."""
    show_nominal_torque(sheet, drive)
    service = drive_factor(drive.duty, tables, elastomer=True)
    show_design_torque(sheet, drive.duty, service)


def connection_links(demand: Demand, joints: Mapping[str, Joint], *, spline_recommended: bool) -> list[Link]:
    """Each hub's own sheet. The others need the coupling."""
    return [link for side, joint in joints.items() if (link := sheet_link(side, joint))]
