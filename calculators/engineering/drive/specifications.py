"""Our reading of the purchase specifications that bind a coupling. None of it is a claim of conformity."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from ..catalogue.families import Damping, Family
from ..catalogue.tables import MissingFigureError, StandardRow, Tables, derived
from ..worksheet.kinds import MM

TABLE = "coupling_specifications"


class Specification(StrEnum):
    API_610 = "api-610"
    API_671 = "api-671"
    FIRE_PUMP = "fire-pump"
    ATEX = "atex"

    @property
    def label(self) -> str:
        return "Fire pump" if self is Specification.FIRE_PUMP else self.upper().replace("-", " ")


@dataclass(frozen=True, slots=True)
class Requirement:
    """The figures of one specification."""

    specification: Specification
    least_spacer: float | None
    stock_spacers: tuple[float, ...]  # lengths that are commonly stocked
    least_factors: dict[str, StandardRow]  # by "disc", "gear", "resilient" or "any"
    listed: frozenset[str]  # the keys of sizes known to be listed for it
    citation: str

    def least_factor(self, family: Family, *, typed: bool = False) -> StandardRow | None:
        """Of a `typed` coupling it is known only whether it is all metal, so that is taken as a gear coupling."""
        kind = "resilient" if family.traits.damping is not Damping.NONE else "gear" if typed else family.value
        return self.least_factors.get(kind) or self.least_factors.get("any")


def requirements(specifications: Iterable[Specification], tables: Tables) -> tuple[Requirement, ...]:
    return tuple(_requirement(tables, each) for each in Specification if each in specifications)


@derived
def _requirement(tables: Tables, specification: Specification) -> Requirement:
    if TABLE not in tables.standards:
        raise MissingFigureError("The table of specifications is missing.")
    table = tables.standards[TABLE]

    def rows(topic: str) -> list[StandardRow]:
        return [row for row in table if (row.text("specification"), row.text("topic")) == (specification, topic)]

    return Requirement(
        specification,
        max((row.number("value", MM) for row in rows("least spacer, mm")), default=None),
        tuple(row.number("value", MM) for row in rows("stock spacer, mm")),
        {row.text("applies_to"): row for row in rows("least service factor")},
        frozenset(row.text("applies_to") for row in rows("listed size")),
        table.citation,
    )
