"""Bringing a list down to the fewest different sizes, and what that saves."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...engineering.catalogue.tables import Tables
from ...engineering.selection.plant.cover import fewest_sizes
from ...engineering.selection.plant.serving import spares_in_all
from ..results import DriveResult
from ..row_sizing import size_row
from ..rows import DriveRow
from .bill import is_ordered


@dataclass(frozen=True, slots=True)
class Stock:
    sizes: int
    spares: int


@dataclass(frozen=True, slots=True)
class Plan:
    moves: dict[int, str]  # the key of the new size, by the drive's place in the list
    before: Stock
    after: Stock
    exact: bool

    @property
    def method(self) -> str:
        if self.exact:
            return "An exact search proved that no fewer sizes will do."
        return "The list is too varied for an exact search: this is a greedy choice, pruned, and fewer sizes may do."

    @property
    def summary(self) -> str:
        before, after = self.before, self.after
        saved = f"sizes from {before.sizes} to {after.sizes}, spares from {before.spares} to {after.spares}"
        return f"Standardised: {saved}; drives changed: {len(self.moves)}. {self.method}"


def plan_for(results: Sequence[DriveResult]) -> Plan:
    """The same whether or not the results are already standardised. One that was not compared keeps its size."""
    serving = {at: result.serves or [result.coupling] for at, result in enumerate(results) if is_ordered(result)}
    cover = fewest_sizes(list(serving.values()))
    moves = {at: size for at, size in zip(serving, cover.sizes, strict=True) if size != serving[at][0]}
    return Plan(moves, _stock([sizes[0] for sizes in serving.values()]), _stock(cover.sizes), cover.exact)


def awaits_comparing(result: DriveResult) -> bool:
    return is_ordered(result) and not result.serves


def is_moved(result: DriveResult) -> bool:
    return bool(result.serves) and result.coupling != result.serves[0]


def size_to_standard(drive: DriveRow, alone: DriveResult, tables: Tables) -> DriveResult:
    """The result with the drive's standard size, if it has one that still serves. `alone` is that of `size_row`."""
    if drive.standard in ("", alone.coupling):
        return alone
    if drive.standard not in alone.serves:
        return replace(alone, notes=f"Not standardised: the plant’s size no longer serves it. {alone.notes}".strip())
    moved = size_row(replace(drive, typed=drive.typed | {"coupling": drive.standard}), tables)
    series, size = tables.couplings[alone.coupling]
    return replace(
        moved, serves=alone.serves, notes=f"Standardised from {series.full_name(size)}. {moved.notes}".strip()
    )


def _stock(sizes: Sequence[str]) -> Stock:
    return Stock(len(set(sizes)), spares_in_all(sizes))
