"""Adapters for version 1.0."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from .engineering.catalogue.series import Family, Series
from .engineering.catalogue.tables import Tables
from .engineering.drive.demand import Demand
from .engineering.selection.ranking import rank
from .engineering.selection.request import Extent, SizingRequest
from .engineering.selection.search import GradedSize, Graders, Miss
from .engineering.selection.sizing import size_drive
from .engineering.selection.suitability import Preferences, Suitability, SuitabilityRules
from .engineering.worksheet.kinds import Kind
from .engineering.worksheet.result import Column, Row, Table, Worksheet
from .panels.sizing import SizingForm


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


def family_table(ranked: Sequence[FamilyScore], misses: Sequence[Miss]) -> Table:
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
    return Table("Families by suitability", columns, tuple(rows), caption, estimate=True)


def contenders(catalogue: Iterable[Series], demand: Demand, tables: Tables) -> list[GradedSize]:
    return search(catalogue, demand, tables)[0]


def size_briefly(request: SizingRequest, tables: Tables) -> Worksheet:
    return size_drive(request, tables, rank(request, tables, Extent.SHORTLIST))


class BriefSizingForm(SizingForm):
    extent = Extent.FIRST_CHOICE


def sizing_annexes(form: SizingForm, sizing: Worksheet) -> Iterator[Worksheet]:
    return iter(form.annexes(sizing))


def search(catalogue: Iterable[Series], demand: Demand, tables: Tables) -> tuple[list[GradedSize], list[Miss]]:
    """The smallest fitting size of each line, unranked, and the lines that have none."""
    found = [(line, line.smallest_fit(with_clean_pass=True)) for line in Graders(demand, tables).lines(catalogue)]
    return [fit for _, fit in found if fit], [Miss(line.grader, line.sizes) for line, fit in found if not fit]
