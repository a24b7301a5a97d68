"""What a sizing is asked for."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum, auto

from ..catalogue.series import Coupling, Family, Series
from ..catalogue.tables import Tables
from ..drive.demand import Demand
from .hubs.seats import Connections
from .makers_figures import MakersFigures
from .replacing import Replacing
from .suitability_rules import Preferences


class Extent(Enum):
    """How much of the ranking is wanted. Less is quicker."""

    CHOSEN = auto()  # for a check: the chosen size with its working, and no other
    FIRST_CHOICE = auto()  # for a row of a list: its values and checks, with no working
    SUITED = auto()  # the same, and every suited size, to standardise a plant
    SHORTLIST = auto()  # for a page whose long lists are folded
    ALL = auto()


@dataclass(frozen=True, slots=True)
class SizingRequest:
    demand: Demand
    families: frozenset[Family] = frozenset()  # empty searches them all
    chosen: str = ""  # a coupling's key; empty takes the first candidate
    preferences: Preferences = field(default_factory=Preferences)
    connections: Connections = field(default_factory=Connections)
    makers: frozenset[str] = frozenset()  # empty searches them all
    replacing: Replacing | None = None  # searches only the replacements for one size; pass its `demand`
    figures: MakersFigures | None = None

    def find(self, key: str, tables: Tables) -> tuple[Series, Coupling]:
        """A size, with any figures that were typed for it."""
        if self.figures and self.figures.size.key == key:
            return self.figures.series, self.figures.size
        return tables.couplings[key]

    def catalogue(self, tables: Tables) -> list[Series]:
        """The series to search."""
        catalogue: Iterable[Series] = tables.series
        if figures := self.figures:
            catalogue = (figures.series if each.slug == figures.series.slug else each for each in catalogue)
        return [
            series
            for series in (self.replacing.narrow(catalogue) if self.replacing else catalogue)
            if (not self.families or series.family in self.families)
            and (not self.makers or series.maker in self.makers)
        ]
