"""Figures that are possible but look mistaken, and the table of sizes that marks them. They are never refused."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ..engineering.worksheet.kinds import MM, RPM, Kind
from ..models import Size
from ..models.lookup import current_tables
from ..quantities import Units
from ..rendering.figures import MISSING, figure, unit_suffix
from .entries import LISTINGS, WORDS
from .figures import FIGURES, RATED_TORQUE, filled_figures
from .store import by_element

# Our own margins on what the shipped catalogue spans.
BEYOND_SHIPPED = 1.5
MOST_PEAK_OVER_RATED = 5
MOST_TRAVEL_OVER_DIAMETER = 0.5


_MOST_ROWS_SHOWN = 3  # of a listing


class Doubt(NamedTuple):
    size: Size
    field: str
    text: str


def doubts(sizes: Sequence[Size], family: str, units: Units) -> list[Doubt]:
    """`family` may be empty, if it is not yet known."""
    found = [doubt for line in by_element(sizes) for doubt in _falling_torques(line, units)]
    found += _out_of_proportion(sizes, family, units)
    found += _too_fast(sizes, units)
    return found + [doubt for size in sizes for doubt in _odd_ratios(size)]


def _torque(size: Size, units: Units) -> str:
    return FIGURES[RATED_TORQUE].with_unit(size.rated_torque_nm, units)


def _falling_torques(line: list[Size], units: Units) -> Iterator[Doubt]:
    """Neighbours of the same dimensions, which differ in pins or spacer, count as one size: their strongest."""
    if _is_largest_first(line):
        line = line[::-1]
    frames = groupby(line, lambda size: (size.max_bore_mm, size.outer_diameter_mm or id(size)))
    strongest = [max(frame, key=lambda size: size.rated_torque_nm) for _, frame in frames]
    for smaller, size in pairwise(strongest):
        if size.rated_torque_nm < smaller.rated_torque_nm:
            text = (
                f"Torque falls with size: {_torque(size, units)}, after {_torque(smaller, units)} for {smaller.size}."
            )
            yield Doubt(size, RATED_TORQUE, text)


def _is_largest_first(line: list[Size]) -> bool:
    first, last = line[0], line[-1]
    if first.max_bore_mm and last.max_bore_mm:
        return first.max_bore_mm > last.max_bore_mm
    return len(line) > 2 and all(a.rated_torque_nm > b.rated_torque_nm for a, b in pairwise(line))


def _out_of_proportion(sizes: Sequence[Size], family: str, units: Units) -> Iterator[Doubt]:
    """Torque goes with the cube of the bore, so their ratio is alike for all the sizes of a family."""
    shipped = [(series, size) for series, size in current_tables().couplings.values() if size.max_bore]
    alike = [size for series, size in shipped if series.family == family] or [size for _, size in shipped]
    ratios = [size.rated_torque / size.max_bore**3 for size in alike if size.max_bore]
    for size in sizes:
        if not (ratios and size.max_bore_mm):
            continue
        least, most = (ratio * (size.max_bore_mm * MM) ** 3 for ratio in (min(ratios), max(ratios)))
        if not least / BEYOND_SHIPPED <= size.rated_torque_nm <= most * BEYOND_SHIPPED:
            bore = FIGURES["max_bore_mm"].with_unit(size.max_bore_mm, units)
            span = " to ".join(figure(end, Kind.TORQUE, units, 2) for end in (least, most))
            text = f"{_torque(size, units)} is out of proportion to a bore of {bore}, at which like couplings carry"
            yield Doubt(size, RATED_TORQUE, f"{text} {span}. Check the units of both.")


def _too_fast(sizes: Sequence[Size], units: Units) -> Iterator[Doubt]:
    shipped = (size for _, size in current_tables().couplings.values())
    fastest = max((math.pi * (size.outer_diameter or 0) * (size.max_speed or 0) for size in shipped), default=0)
    for size in sizes:
        rim = math.pi * (size.outer_diameter_mm or 0) * MM * (size.max_speed_rpm or 0) * RPM
        if fastest and rim > fastest * BEYOND_SHIPPED:
            speed = figure(rim, Kind.VELOCITY, units, 3)
            yield Doubt(size, "max_speed_rpm", f"The rim would run at {speed}, far above any shipped coupling's.")


def _odd_ratios(size: Size) -> Iterator[Doubt]:
    if (times := (size.peak_torque_nm or 0) / size.rated_torque_nm) > MOST_PEAK_OVER_RATED:
        yield Doubt(size, "peak_torque_nm", f"The peak is {times:.1f} times the rated torque. Check its unit.")
    if (size.vibratory_torque_nm or 0) > size.rated_torque_nm:
        yield Doubt(size, "vibratory_torque_nm", "The vibratory torque is above the rated torque.")
    for name in ("max_radial_mm", "max_axial_mm"):
        if size.outer_diameter_mm and (getattr(size, name) or 0) > MOST_TRAVEL_OVER_DIAMETER * size.outer_diameter_mm:
            yield Doubt(size, name, f"The {FIGURES[name].label.lower()} is over half the outer diameter.")


class SizeTable(NamedTuple):
    headings: list[tuple[str, str]]  # label, unit
    rows: list[tuple[Size, list[tuple[str, bool]]]]  # each cell with whether it is in doubt
    has_elements: bool


def size_table(sizes: list[Size], doubts: Sequence[Doubt], units: Units) -> SizeTable:
    columns = filled_figures(sizes)
    doubted = {(id(doubt.size), doubt.field) for doubt in doubts}
    rows = [
        (size, [(each.shown(getattr(size, each.name), units), (id(size), each.name) in doubted) for each in columns])
        for size in sizes
    ]
    headings = [(each.label, unit_suffix(each.kind, units).strip()) for each in columns]
    for name, entry in (WORDS | LISTINGS).items():
        if any(getattr(size, name) for size in sizes):
            headings.append((entry.label, ""))
            for size, cells in rows:
                stored = getattr(size, name)
                counted = name in LISTINGS and isinstance(stored, list) and len(stored) > _MOST_ROWS_SHOWN
                cells.append((f"{len(stored)} rows" if counted else entry.text(stored, units) or MISSING, False))
    return SizeTable(headings, rows, any(size.element for size in sizes))
