"""The types and tables of PAES 318 as its reference pages show them, with each correction and doubt lettered."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from string import ascii_lowercase
from typing import NamedTuple
from urllib.parse import urlencode

from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe

from ..engineering.catalogue.paes_corrections import CorrectedRow, CorrectedTable, Correction
from ..engineering.paes.schematics import schematic
from ..engineering.paes.types import Group, PartType
from ..engineering.worksheet.graphics import Drawing
from ..engineering.worksheet.kinds import MM, RPM, Kind
from ..quantities import Units, display_unit
from ..rendering.drawings import drawing_html
from ..rendering.figures import MISSING, NO_BREAK_SPACE, number, plain_number, text

PRINTED_DIGITS = 9  # more than the standard prints, so that a figure in its own unit is not rounded


_SELECTORS = {
    Group.FRICTION_CLUTCH: "paes-clutch",
    Group.POSITIVE_CLUTCH: "paes-clutch",
    Group.RIGID_COUPLING: "paes-coupling",
    Group.FLEXIBLE_COUPLING: "paes-coupling",
}
_DESIGN_CALCULATORS = {
    "centrifugal": ("centrifugal-clutch", "Design one from its shoes and springs"),
    "cone": ("cone-clutch", "Design a size that the table lacks"),
    "flange": ("flange", "Check its bolts, hub and key"),
    "universal": ("universal-joint", "Work out its speed fluctuation"),
    "square-spline": ("spline", "Work out its torque capacity"),
    "involute-spline": ("involute-spline", "Check its teeth"),
}


class Measure(NamedTuple):
    symbol: str
    kind: Kind
    in_si: float


# By the ending of a column's name. Powers stay in watts, so that a reader can compare them with the standard.
_MEASURES = {
    "mm": Measure("mm", Kind.LENGTH, MM),
    "w": Measure("W", Kind.POWER, 1),
    "nm": Measure("N·m", Kind.TORQUE, 1),
    "rpm": Measure("rpm", Kind.SPEED, RPM),
}
_LABELS = {
    "min_bore_mm": "Smallest bore",
    "max_bore_mm": "Largest bore",
    "min_shaft_mm": "Smallest shaft",
    "max_shaft_mm": "Largest shaft",
    "max_speed_rpm": "Top speed",
    "max_parallel_mm": "Parallel offset limit",
    "width": "Width w/D",
    "permanent_h": "Permanent fit h/D",
    "permanent_d": "Permanent fit d/D",
    "sliding_unloaded_h": "Slides unloaded h/D",
    "sliding_unloaded_d": "Slides unloaded d/D",
    "sliding_loaded_h": "Slides under load h/D",
    "sliding_loaded_d": "Slides under load d/D",
    "gasoline_4_6_or_8_cylinders": "Petrol engine of 4, 6 or 8 cylinders",
    "other_gasoline_or_diesel": "Other petrol engine, or diesel",
}
_PROPORTIONS, _SERVICE_FACTORS = 12, 13
_PLACES = {_PROPORTIONS: 3, _SERVICE_FACTORS: 1}
_LEGENDS = {
    _PROPORTIONS: "Each figure is a fraction of the major diameter D, so it holds in any unit. "
    "w is the width of a spline, h its depth and d the minor diameter.",
    _SERVICE_FACTORS: "Uniform loads include fans, centrifugal pumps, agitators, generators and line shafts. "
    "Beaters, grinders, ball mills, and piston pumps or compressors with at least three cylinders count as moderate. "
    "With fewer cylinders they are heavy, as are boat propellers, crushers, hammer mills and rolling mills.",
}
# Corrections that keep the figure and change its unit, with what follows the figure in the standard.
_PRINTED_UNITS = {"watts_not_horsepower": " hp", "no_power_unit": ", no unit"}


class Heading(NamedTuple):
    label: str
    unit: str


class Note(NamedTuple):
    letter: str
    label: str
    text: str


class Cell(NamedTuple):
    figure: str
    printed: str  # empty where it would only repeat the figure
    notes: tuple[Note, ...]


class TableView(NamedTuple):
    number: int
    subject: str
    citation: str
    legend: str
    headings: list[Heading]
    rows: list[list[Cell]]
    notes: list[Note]
    gaps: list[str]

    @property
    def has_dashes(self) -> bool:
        return any(cell.figure == MISSING for row in self.rows for cell in row)


def table_view(table: CorrectedTable, units: Units) -> TableView:
    columns = list(table.rows[0].cells) if table.rows else []
    marked = [item for item in table.corrections if item.columns]
    notes = {item: _note(item, ascii_lowercase[index]) for index, item in enumerate(marked)}
    places = _PLACES.get(table.number)
    return TableView(
        table.number,
        table.title.split(": ", 1)[-1],
        table.citation,
        _LEGENDS.get(table.number, ""),
        [_heading(column, units) for column in columns],
        [[_cell(row, column, notes, units, places) for column in columns] for row in table],
        list(notes.values()),
        [item.text for item in table.general],
    )


def _note(correction: Correction, letter: str) -> Note:
    changed = correction.figure is not None or correction.key in _PRINTED_UNITS
    return Note(letter, "Correction" if changed else "Doubt", correction.text)


def _measure(column: str) -> Measure | None:
    return _MEASURES.get(column.rpartition("_")[2])


def _heading(column: str, units: Units) -> Heading:
    measure = _measure(column)
    words = (column.rpartition("_")[0] if measure else column).replace("_", " ")
    words = re.sub(r"(\d+) rpm", lambda speed: f"{int(speed[1]):,}{NO_BREAK_SPACE}rpm", words)
    label = _LABELS.get(column) or words.capitalize()
    if measure is None:
        return Heading(label, "")
    return Heading(label, measure.symbol if units is Units.SI else display_unit(measure.kind, units).symbol)


def _cell(row: CorrectedRow, column: str, notes: Mapping[Correction, Note], units: Units, places: int | None) -> Cell:
    corrections, measure = row.corrections_of(column), _measure(column)
    if column == "splines":  # a count among fractions
        places = None
    value, original = row.cells[column], row.printed.cells[column]
    converted = measure is not None and units is Units.US and measure.kind is not Kind.SPEED
    if measure and converted and isinstance(value, int | float):
        figure = number(value * measure.in_si, measure.kind, units)
    else:
        figure = _as_printed(value, places)

    misprinted_unit = next((_PRINTED_UNITS[item.key] for item in corrections if item.key in _PRINTED_UNITS), "")
    if figure == MISSING or not corrections:
        return Cell(figure, "", ())
    printed = ""
    if misprinted_unit or converted or value != original:
        printed = _as_printed(original, places) + (misprinted_unit or (f" {measure.symbol}" if measure else ""))
    return Cell(figure, printed, tuple(notes[item] for item in corrections))


def _as_printed(cell: float | str | None, places: int | None) -> str:
    if cell is None or isinstance(cell, str):
        return cell.capitalize() if cell else MISSING
    if places is not None and round(cell, places) == cell:
        return f"{cell:.{places}f}"
    return plain_number(cell, PRINTED_DIGITS)


class CalculatorLink(NamedTuple):
    label: str
    url: str


@dataclass(frozen=True)
class TypeView:
    part: PartType
    units: Units

    @property
    def picture(self) -> SafeString:
        return mark_safe(drawing_html(self._drawing, self.units))

    @property
    def caption(self) -> str:
        return text(self._drawing.caption, self.units)

    @property
    def calculators(self) -> list[CalculatorLink]:
        links = []
        if self.part.table and self.part.group in _SELECTORS:
            url = self._url(_SELECTORS[self.part.group], {"type": self.part.slug})
            links.append(CalculatorLink(f"Choose a size from Table {self.part.table}", url))
        if self.part.slug in _DESIGN_CALCULATORS:
            slug, label = _DESIGN_CALCULATORS[self.part.slug]
            links.append(CalculatorLink(label, self._url(slug, {})))
        return links

    @cached_property
    def _drawing(self) -> Drawing:
        return schematic(self.part.slug)

    def _url(self, slug: str, fields: dict[str, str]) -> str:
        query = urlencode(fields | ({"units": "us"} if self.units is Units.US else {}))
        return reverse("calculator", args=[slug]) + (f"?{query}" if query else "")
