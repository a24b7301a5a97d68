"""Which stiffness would keep a two-mass drive out of resonance, and which catalogue couplings have it."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...catalogue.series import Coupling, Series
from ...catalogue.tables import Tables
from ...worksheet.formula import Formula
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Column, Link, Row, Table, settings
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, within
from ..two_mass import CLEAR_BELOW, FAILS_ABOVE, FAILS_BELOW, Excitation, fails_resonance, grade_resonance, scatter_band
from .drive import TwoMassDrive, size_name

STIFFNESS_TO_CLEAR = Formula("C_min = J * (2 * pi * f_max / r_clear)**2")
STIFFNESS_TO_ISOLATE = Formula("C_soft = J * (2 * pi * f_min / r_above)**2")
_OF_THE_OLD_COUPLING = (
    "stiffness",
    "coupling_inertia",
    "damping_ratio",
    "construction",
    "vibratory_rating",
    "peak_rating",
)


def show_stiffness_needed(sheet: Sheet, excitations: Sequence[Excitation]) -> None:
    """From the reduced inertia `J`."""
    sheet.section("Stiffness that clears the range")
    sheet.given("f_max", "Highest excitation", max(each.high for each in excitations), Kind.FREQUENCY)
    sheet.given("r_clear", "Largest frequency ratio that passes", CLEAR_BELOW)
    stiffness = Kind.TORSIONAL_STIFFNESS
    sheet.step(STIFFNESS_TO_CLEAR, "Least stiffness to pass", stiffness, key="stiffness_to_clear", headline=True)
    if lowest := min(each.low for each in excitations):
        sheet.given("f_min", "Lowest excitation", lowest, Kind.FREQUENCY)
        sheet.given("r_above", "Least frequency ratio above resonance", FAILS_BELOW)
        sheet.step(STIFFNESS_TO_ISOLATE, "Most stiffness to run above resonance", stiffness, key="stiffness_to_isolate")
    sheet.tables.append(_windows_table(excitations, sheet["J"]))


def _windows(excitations: Sequence[Excitation]) -> Iterator[tuple[str, float, float | None, Status]]:
    """The ranges of natural frequency that do not fail, lowest first."""
    reached = 0.0
    for start, end in sorted((each.low / FAILS_BELOW, each.high / FAILS_ABOVE) for each in excitations):
        if start > reached:
            name = "Between two excitations" if reached else "Soft: starts through resonance"
            yield name, reached, start, Status.CAUTION
        reached = max(reached, end)
    clear = max(each.high for each in excitations) / CLEAR_BELOW
    yield "Stiff, with a small margin", reached, clear, Status.CAUTION
    yield "Stiff: never reaches resonance", clear, None, Status.PASS


def _windows_table(excitations: Sequence[Excitation], inertia: float) -> Table:
    def stiffness(frequency: float | None) -> float | None:
        return inertia * (2 * math.pi * frequency) ** 2 if frequency else None

    columns = (
        Column("Tuning"),
        Column("Stiffness from", Kind.TORSIONAL_STIFFNESS),
        Column("Stiffness to", Kind.TORSIONAL_STIFFNESS),
        Column("Frequency from", Kind.FREQUENCY),
        Column("Frequency to", Kind.FREQUENCY),
    )
    rows = tuple(
        Row((name, stiffness(low), stiffness(high), low or None, high), status)
        for name, low, high, status in _windows(excitations)
    )
    caption = "Any other stiffness fails. For an elastomer, keep the whole ±20 % of its stiffness inside one range."
    return Table("Stiffness that clears the range", columns, rows, caption)


class Remedy(NamedTuple):
    series: Series
    size: Coupling
    frequency: float
    tuning: str


_TUNINGS = {"": "Clear", "near": "Small margin", "above": "Crossed at each start"}
_UNSURE = "Unconfirmed"


def find_remedies(drive: TwoMassDrive, tables: Tables) -> list[Remedy]:
    """Of each series and element, the smallest size that passes, and a smaller one that is a caution."""
    found: list[Remedy] = []
    for series in tables.series:
        for line in series.lines:
            smallest: dict[Status, Remedy] = {}
            for size in line:
                frequency = _clear_frequency(drive, series, size)
                if frequency is None:
                    continue
                grade, _ = grade_resonance(drive.excitations, frequency)
                tuning = _UNSURE if size.inertia is None else _TUNINGS[grade.reason]
                smallest.setdefault(grade.status, Remedy(series, size, frequency, tuning))
                if grade.status is Status.PASS:
                    break
            found += smallest.values()
    return sorted(found, key=lambda each: (each.tuning != _TUNINGS[""], each.size.rated_torque))


def _clear_frequency(drive: TwoMassDrive, series: Series, size: Coupling) -> float | None:
    """The natural frequency with this size, if it suits the drive and fails nowhere in its scatter."""
    if size.stiffness is None or any(exceeded_limits(drive, size)):
        return None
    own = size.inertia or 0.0
    frequency = drive.natural_frequency(size.stiffness, own)
    possible = (frequency,) if series.family.metallic else (frequency, *scatter_band(frequency))
    return None if any(fails_resonance(drive.excitations, each) for each in possible) else frequency


def exceeded_limits(drive: TwoMassDrive, size: Coupling) -> Iterator[str]:
    """The published limits of a size that the drive is known to exceed."""
    if drive.design_torque and not within(drive.design_torque, size.rated_torque):
        yield "rated torque"
    if drive.speeds and size.max_speed and not within(drive.speeds[1], size.max_speed):
        yield "speed limit"
    if shaft := drive.shaft_diameter:
        largest = size.max_bore or size.outer_diameter or shaft
        if not (within(size.min_bore or 0.0, shaft) and within(shaft, largest)):
            yield "bore range"


def show_remedies(sheet: Sheet, drive: TwoMassDrive, tables: Tables, *, folded: bool) -> None:
    found = find_remedies(drive, tables)
    published = sum(size.stiffness is not None for _, size in tables.couplings.values())
    scope = f"Only {published} of the catalogue's {len(tables.couplings)} sizes have a published stiffness."
    if not found:
        sheet.note(f"No catalogue coupling is known to suit this drive and clear its range. {scope}")
        return
    columns = (
        Column("Coupling"),
        Column("Stiffness", Kind.TORSIONAL_STIFFNESS),
        Column("Frequency", Kind.FREQUENCY),
        Column("Resonance"),
        Column("Rated", Kind.TORQUE),
        Column("Max bore", Kind.LENGTH),
    )
    rows = tuple(_row(each, drive.coupling) for each in found)
    if drive.design_torque:
        torque = f"Each is rated for {q(drive.design_torque, Kind.TORQUE)} or more, before its maker's factors."
    else:
        torque = "Some may be far too weak: enter the design torque to leave those out."
    neglected = f" {_UNSURE}: its inertia is not published, so the true frequency is lower and may not be clear."
    caption = (
        f"Not a selection: use one, then size the drive with it to check its ratings. {torque} "
        f"Each is the smallest of its kind, worked with its own inertia and any elastomer's scatter. {scope}"
        + (neglected if any(each.size.inertia is None for each in found) else "")
    )
    sheet.tables.append(Table("Catalogue couplings that clear the range", columns, rows, caption, folded))
    for each in found:
        sheet.cite(each.series.source)


def _row(remedy: Remedy, present: str) -> Row:
    size = remedy.size
    name = size_name(remedy.series, size)
    adopt = Link("Use", settings=settings(coupling=size.key, **dict.fromkeys(_OF_THE_OLD_COUPLING, "")))
    cells = (name, size.stiffness, remedy.frequency, remedy.tuning, size.rated_torque, size.max_bore)
    return Row(cells, highlight=size.key == present, link=None if size.key == present else adopt)
