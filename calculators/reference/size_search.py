"""The catalogue's search form, and the sizes that it finds."""

from typing import NamedTuple

from ..engineering.catalogue.finding import LONGEST_TEXT, NAMES_ONLY, SeriesAndSize, find_sizes, not_in_catalogue
from ..engineering.catalogue.series import Family, Series
from ..engineering.catalogue.sizes import Coupling
from ..engineering.catalogue.tables import Tables
from ..engineering.worksheet.kinds import Kind
from ..engineering.worksheet.status import within
from ..forms import CalculatorForm, Choice, CouplingField, Quantity, Text, options
from ..forms.display import FieldView
from ..forms.fields import FieldReading
from ..forms.messages import field_messages
from .size_tables import Cell, Footnotes, figure_cell, heading

FILTERS = ("q", "maker", "family", "torque", "bore")
_LISTED = ("rated_torque", "max_speed", "min_bore", "max_bore", "outer_diameter")


class _Name(Text):
    suggestions_route = CouplingField.suggestions_route
    tables: Tables

    def use(self, tables: Tables) -> None:
        self.tables = tables

    def read(self, text: str) -> FieldReading:
        lacking = not_in_catalogue(text, self.tables)
        near = lacking and find_sizes(text, self.tables)
        return FieldReading(text, text, f"{lacking} These are the nearest. {NAMES_ONLY}" if near else lacking)

    @property
    def placeholder(self) -> str:
        return "1070T10, rotex 42, L095"


class FoundRow(NamedTuple):
    series: Series
    size: Coupling
    hub: str  # what it needs to take the bore that was asked for
    cells: list[Cell]


class SearchForm(CalculatorForm):
    q = _Name("Name on the box or in the parts list", longest=LONGEST_TEXT)
    maker = Choice("Maker", blank="Any")
    family = Choice("Family", options({family: family.label for family in Family}), blank="Any")
    torque = Quantity("Rated at least", Kind.TORQUE)
    bore = Quantity("Takes a bore of", Kind.LENGTH)

    def prepare(self) -> None:
        self.choice("maker").options = options({maker: maker for maker in self.tables.makers})

    @property
    def asked(self) -> bool:
        return any(name in self.typed for name in FILTERS)

    def field_views(self) -> list[FieldView]:
        messages = {message.field: message for message in field_messages(self)}
        return [FieldView(self, name, messages.get(name)) for name in FILTERS]

    def found(self) -> list[SeriesAndSize]:
        """Best match first for a name; otherwise the smallest that will do."""
        text, maker, family, torque, bore = (self.cleaned_data[name] for name in FILTERS)
        found = [
            (series, size)
            for series, size in (find_sizes(text, self.tables) if text else self.tables.couplings.values())
            if maker in (None, series.maker)
            and family in (None, series.family)
            and (torque is None or within(torque, size.rated_torque))
            and (bore is None or _hub_for(size, bore) is not None)
        ]
        if not text and (torque or bore):
            found.sort(key=lambda each: each[1].rated_torque)
        return found

    def headings(self) -> list[tuple[str, str]]:
        return [heading(name, self.unit_system) for name in _LISTED]

    def row(self, series: Series, size: Coupling, notes: Footnotes) -> FoundRow:
        bore = self.cleaned_data["bore"]
        cells = [figure_cell(size, name, self.unit_system, notes) for name in _LISTED]
        return FoundRow(series, size, (bore and _hub_for(size, bore)) or "", cells)


def _hub_for(size: Coupling, bore: float) -> str | None:
    """Empty for the standard hub, and None if no hub is known to take the bore."""
    hubs = (
        ("", size.min_bore, size.max_bore),
        ("with the large hub", size.min_bore, size.large_hub_bore),
        ("with a taper bush, which may lower its rating", size.bush_min_bore, size.bush_max_bore),
    )
    return next((hub for hub, least, most in hubs if most and within(least or 0.0, bore) and within(bore, most)), None)
