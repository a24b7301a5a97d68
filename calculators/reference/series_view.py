"""A series as its catalogue pages show it: ranges, gaps, sizes and factor tables in the reader's units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from django.utils import timezone

from ..engineering.catalogue import records
from ..engineering.catalogue.maker_rules import FactorRole
from ..engineering.catalogue.records import with_figures
from ..engineering.catalogue.series import SERIES_FIGURES, SERIES_FLAGS, SERIES_WORDS
from ..engineering.catalogue.sizes import SIZE_FIGURES, Coupling
from ..engineering.worksheet.kinds import Kind
from ..quantities import Units
from ..rendering.figures import MISSING, text, unit_suffix
from ..text import lines_of
from .size_tables import FIGURE_ORDER, Footnotes, SizeTable, published, size_tables
from .size_tables import PUBLISHED_DIGITS as PUBLISHED_DIGITS

if TYPE_CHECKING:  # `legacy` extends SeriesView, and must import without Django's settings
    from ..models import FactorTable, Series

HEADING_SEPARATOR = "; "


class Column(NamedTuple):
    attribute: str  # of a Coupling
    label: str
    kind: Kind
    expected: bool = True  # its absence is a gap worth listing


COLUMNS = tuple(
    Column(figure.attribute, figure.label, figure.kind, figure.expected)
    for figure in (SIZE_FIGURES[name] for name in FIGURE_ORDER)
)

ROLE_SENTENCES = {
    FactorRole.SERVICE: "Multiplies the drive torque when the service factor is looked up.",
    FactorRole.ADDITION: "Is added to the first factor when the service factor is looked up.",
    FactorRole.FLOOR: "The service factor that is looked up is never less than this.",
    FactorRole.PEAK: "Multiplies the peak torque when the service factor is looked up.",
    FactorRole.DIVISOR: "Divides the rated torque.",
    FactorRole.MULTIPLIER: "Multiplies the rated and the peak torque.",
    FactorRole.ANGLE_LIMIT: "Caps the angular limit, in degrees.",
    FactorRole.REFERENCE: "For reference only; it is never applied.",
}


class FactorGrid(NamedTuple):
    table: FactorTable
    purpose: str
    headings: list[str]
    rows: list[tuple[str, list[str]]]
    beyond: str = ""


@dataclass(frozen=True)
class SeriesView:
    series: Series
    units: Units
    known_sizes: Sequence[Coupling] = ()  # already loaded, which saves a query

    @cached_property
    def sizes(self) -> list[Coupling]:
        if self.known_sizes:
            return list(self.known_sizes)
        own = self.series.owner_id is not None
        return [records.coupling(vars(size), self.series.doubts, own=own) for size in self.series.offered_sizes]

    @property
    def edition(self) -> str:
        if self.series.edition_year is None:
            return "Undated"
        age = timezone.now().year - self.series.edition_year
        return f"{self.series.edition_year}, " + ("new" if age < 1 else f"{age} year{'s' * (age != 1)} old")

    @property
    def torque_range(self) -> str:
        return self._range("rated_torque", Kind.TORQUE)

    @property
    def largest_bores(self) -> str:
        return self._range("max_bore", Kind.LENGTH)

    @property
    def missing(self) -> list[str]:
        """The figures that no size has."""
        return [column.label.lower() for column in COLUMNS if column.expected and not self._figures(column.attribute)]

    @property
    def partly_missing(self) -> list[str]:
        counts = ((column, len(self._figures(column.attribute))) for column in self._columns)
        return [column.label.lower() for column, count in counts if column.expected and count < len(self.sizes)]

    @property
    def cautions(self) -> tuple[str, ...]:
        return self._sentences(self.series.cautions)

    @property
    def corrections(self) -> tuple[str, ...]:
        return self._sentences(self.series.corrections)

    @property
    def gaps(self) -> tuple[str, ...]:
        return self._sentences(self.series.gaps)

    @property
    def method(self) -> str:
        return _in_units(self.series.rule.method, self.units) if self.series.rule else ""

    @property
    def construction(self) -> list[str]:
        """What is declared of the whole series, in sentences."""
        row, said = self.series, []
        for word in SERIES_WORDS.values():
            if value := getattr(row, word.attribute):
                said.append(f"{word.label}: {(word.choices or {}).get(value, value).lower()}")
        for figure in SERIES_FIGURES.values():
            if (value := figure.in_si(getattr(row, figure.column))) is not None:
                said.append(f"{figure.label}: {self._number(value, figure.kind)}{unit_suffix(figure.kind, self.units)}")
        return said + [flag.label for flag in SERIES_FLAGS.values() if getattr(row, flag.attribute)]

    def tables(self, notes: Footnotes) -> list[tuple[str, list[SizeTable]]]:
        """The size tables, grouped by element."""
        lines: dict[str, list[Coupling]] = {}
        for size in self.sizes:
            lines.setdefault(size.element, []).append(size)
        return [(element, list(size_tables(sizes, self.units, notes))) for element, sizes in lines.items()]

    @cached_property
    def local_notes(self) -> list[tuple[str, str]]:
        """The key of each shipped size that was changed on this site, and how."""
        rows = self.series.offered_sizes if self.series.shipped else ()
        return [(row.key, row.local_note) for row in rows if row.local_note]

    @property
    def factor_grids(self) -> list[FactorGrid]:
        tables = self.series.rule.tables.all() if self.series.rule else ()
        return [
            grid._replace(
                headings=[_in_units(each, self.units) for each in grid.headings],
                rows=[(_in_units(label, self.units), values) for label, values in grid.rows],
                beyond=_in_units(grid.table.beyond, self.units),
            )
            for grid in map(factor_grid, tables)
        ]

    @property
    def machines(self) -> list[tuple[str, str, str]]:
        """Each machine in the maker's list, with its class and the applications that it is taken to cover."""
        listed = self.series.rule.applications.all() if self.series.rule else ()
        return [
            (
                machine.name,
                "its own row" if machine.load_class == machine.name else machine.load_class,
                "; ".join(prefix.rstrip(",") for prefix in lines_of(machine.prefixes)) or MISSING,
            )
            for machine in listed
        ]

    @cached_property
    def _columns(self) -> list[Column]:
        return [column for column in COLUMNS if self._figures(column.attribute)]

    def _sentences(self, stored: str) -> tuple[str, ...]:
        lines = lines_of(stored)
        return lines if self.series.owner_id else tuple(_in_units(line, self.units) for line in lines)

    def _figures(self, attribute: str) -> Sequence[float]:
        return [value for size in self.sizes if (value := getattr(size, attribute)) is not None]

    def _number(self, value: float | None, kind: Kind) -> str:
        return published(value, kind, self.units)

    def _range(self, attribute: str, kind: Kind) -> str:
        values = self._figures(attribute)
        if not values:
            return "Not published"
        ends = dict.fromkeys(self._number(end, kind) for end in (min(values), max(values)))
        return " to ".join(ends) + unit_suffix(kind, self.units)


def _in_units(sentence: str, units: Units) -> str:
    return text(with_figures(sentence), units)


def factor_grid(table: FactorTable) -> FactorGrid:
    """Labels such as "Motor; steady; up to 3 h" give a column to each last part, if that fills a whole grid."""
    purpose = ROLE_SENTENCES[FactorRole(table.role)]
    rows = [(row.label, f"{row.value:g}") for row in table.rows.all()]
    grid: dict[str, dict[str, str]] = {}
    for label, value in rows:
        side, _, top = label.rpartition(HEADING_SEPARATOR)
        grid.setdefault(side, {})[top] = value
    headings = list(dict.fromkeys(top for cells in grid.values() for top in cells))
    if rows and "" not in grid and len(grid) * len(headings) == len(rows) == sum(map(len, grid.values())):
        return FactorGrid(table, purpose, headings, [(side, [grid[side][top] for top in headings]) for side in grid])
    heading = "Degrees" if table.role == FactorRole.ANGLE_LIMIT else "Factor"
    return FactorGrid(table, purpose, [heading], [(label, [value]) for label, value in rows])
