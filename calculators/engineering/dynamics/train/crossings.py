"""Each mode against each excitation: the check by the two-mass rule, the API margin, and the Campbell diagram."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

from ...worksheet.graphics import Marker
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check, Column, Row, Table, check_from
from ...worksheet.sheet import Sheet
from ...worksheet.status import SEVERITY, Grade, Status, within
from ..din740 import SpeedRange
from ..excitations import campbell_chart
from ..two_mass import (
    FAILS_ABOVE,
    FAILS_BELOW,
    Excitation,
    could_fall_into_resonance,
    fails_resonance,
    grade_excitation,
    most_inertia,
    unchecked_without_inertia,
)
from .model import Model
from .modes import natural_modes

MARGIN = 0.1
MARGIN_SOURCE = (
    "The 10 % separation margin: API 617, as cited by Wang, Feese and Pettinato, "
    "Torsional Natural Frequencies: Measurement vs. Prediction (2012)"
)
_RULE = f"An excitation fails between {FAILS_ABOVE} and {FAILS_BELOW} times a natural frequency. "
_MOST_ROWS, _MOST_MODES_DRAWN = 30, 8
_WHERE = {
    "inside": "In the range",
    "close": "Near the range",
    "near": "Just above the range",
    "above": "On run-up",
    "judged": "Judged by torque",
    "": "Clear",
}
_MOVE = "Move the mode by changing the shaft that twists most in it, or an inertia"
_ADVICE = {
    "inside": f"{_MOVE}; or bar these speeds.",
    "close": f"{_MOVE}; or bar these speeds.",
    "near": f"The margin is small. {_MOVE}.",
    "above": "The train passes through resonance at every start and stop. Pass through quickly, with damping.",
    "judged": "",
    "": "",
}


_UNBOUNDED = 1e6  # times the train's inertia, for a coupling whose mass or diameter is not published either
_INERTIA_ADVICE = (
    "Ask the maker for the inertia. Add half to the station at each side, "
    "and type the coupling's stiffness in place of choosing it from the catalogue."
)


class Crossing(NamedTuple):
    mode: int
    frequency: float
    excitation: Excitation
    margin: float
    grade: Grade

    @property
    def status(self) -> Status:
        return self.grade.status

    @property
    def reason(self) -> str:
        return "close" if self.grade.reason == "inside" and self.margin > 1e-9 else self.grade.reason

    @property
    def speed(self) -> float | None:
        return self.frequency / self.excitation.order if self.excitation.order else None


def separation(excitation: Excitation, lowest: float, highest: float) -> float:
    """From an excitation's range to a band of natural frequency, as a share of the excitation."""
    if highest < excitation.low:
        return 1 - highest / excitation.low
    return max(lowest / excitation.high - 1, 0.0)


def _crossing(mode: int, frequency: float, excitation: Excitation, *, judged: bool) -> Crossing:
    grade = grade_excitation(excitation, frequency)
    if judged and grade.status is not Status.PASS:
        grade = Grade(grade.key, Status.PASS, None, None, None, "judged")
    return Crossing(mode, frequency, excitation, separation(excitation, frequency, frequency), grade)


def show_crossings(
    sheet: Sheet,
    frequencies: Sequence[float],
    bands: Sequence[SpeedRange],
    excitations: Sequence[Excitation],
    speeds: SpeedRange | None,
    unjudged: Sequence[Sequence[Excitation]] = (),
) -> str:
    """`bands` are each mode's lowest and highest frequency, with an elastomer's scatter. Returns the finding.

    `unjudged` are, for each mode, the excitations that no check of vibratory torque covers. By default, all.
    """
    unjudged = unjudged or [excitations] * len(frequencies)
    crossings = sorted(
        (
            _crossing(mode, frequency, excitation, judged=excitation not in unjudged[mode - 1])
            for mode, frequency in enumerate(frequencies, 1)
            for excitation in excitations
        ),
        key=lambda each: (-SEVERITY[each.status], each.reason == "above", not each.reason, each.margin),
    )
    _show_margin(sheet, min(crossings, key=lambda each: each.margin))
    worst, least = crossings[0], sheet["S"]
    finding, grade = _finding(worst), worst.grade
    detail = (
        f"{finding} {'' if worst.reason == 'judged' else _RULE}"
        f"The least separation, {q(least, Kind.PERCENT)}, {'meets' if within(MARGIN, least) else 'misses'} API's 10 %."
    )
    sheet.checks.append(check_from(grade, "Torsional resonance", Kind.NUMBER, detail, _ADVICE[worst.reason]))
    if grade.status is not Status.FAIL and any(
        fails_resonance(left, end) for left, band in zip(unjudged, bands, strict=True) for end in band
    ):
        sheet.note("With an elastomer's scatter, a mode reaches the failing zone.", warning=True)
    sheet.cite(MARGIN_SOURCE)
    sheet.tables.append(_table(crossings))
    if speeds:
        drawn = frequencies[:_MOST_MODES_DRAWN]
        markers = [
            Marker("", each.speed, each.frequency, each.status)
            for each in crossings
            if each.speed and each.mode <= len(drawn)
        ]
        crowded = any(each.mode > len(drawn) and each.status is not Status.PASS for each in crossings)
        flagged = any(each.status is not Status.PASS for each in markers)
        caption = "A red diamond marks a crossing that fails, and an amber triangle a caution." if flagged else ""
        caption += f" Only the lowest {len(drawn)} modes are drawn; all are checked." if crowded else ""
        sheet.charts.append(
            campbell_chart(
                drawn,
                excitations,
                speeds,
                scatter=[(low, high) for low, high in bands[: len(drawn)] if high > 1.02 * low],
                crossings=markers,
                speed_label="Speed of station 1",
                caption=caption,
            )
        )
    return finding


def _show_margin(sheet: Sheet, nearest: Crossing) -> None:
    excitation = nearest.excitation
    sheet.section("Separation margin")
    sheet.given("f_n", f"Nearest mode: {nearest.mode}", nearest.frequency, Kind.FREQUENCY)
    closest = min(max(nearest.frequency, excitation.low), excitation.high)
    if excitation.order:
        sheet.given("m", f"Order, per turn of station 1: {excitation.label}", excitation.order)
        sheet.step("n_cr = f_n / m", "Speed of the crossing", Kind.SPEED)
        sheet.given("n", "Nearest speed in the range", closest / excitation.order, Kind.SPEED)
        sheet.step("f_e = m * n", "Excitation frequency", Kind.FREQUENCY)
    else:
        sheet.given("f_e", excitation.label, closest, Kind.FREQUENCY)
    label, key = "Least separation margin", "separation_margin"
    if nearest.reason == "inside":
        sheet.given("S", label, 0.0, Kind.PERCENT, source="The two coincide", key=key, headline=True)
    else:
        sheet.step("S = abs(f_n - f_e) / f_e", label, Kind.PERCENT, key=key, headline=True)


def _finding(worst: Crossing) -> str:
    mode, label = f"Mode {worst.mode} at {q(worst.frequency, Kind.FREQUENCY)}", worst.excitation.label
    at = f" at {q(worst.speed, Kind.SPEED)}" if worst.speed else ""
    margin = q(worst.margin, Kind.PERCENT)
    passed = "on the way up to speed" if worst.speed else "as that builds up"
    return {
        "inside": f"{mode} meets “{label}”{at}, in running.",
        "close": f"{mode} is only {margin} from “{label}”.",
        "near": f"{mode} is {margin} above “{label}”, which is little.",
        "above": f"{mode} meets “{label}”{at}, {passed}.",
        "judged": f"{mode} is excited by “{label}”, so the vibratory torque decides in place of a margin.",
        "": f"Every mode is clear. {mode} is the nearest, {margin} from “{label}”.",
    }[worst.reason]


def _table(crossings: Sequence[Crossing]) -> Table:
    columns = (
        Column("Mode", Kind.COUNT),
        Column("Frequency", Kind.FREQUENCY),
        Column("Excitation"),
        Column("Crosses at", Kind.SPEED),
        Column("Margin", Kind.PERCENT),
        Column("Where"),
    )
    flagged = sum(bool(each.reason) for each in crossings)
    shown = crossings[: min(flagged + 3, _MOST_ROWS)]
    rows = tuple(
        Row(
            (each.mode, each.frequency, each.excitation.label, each.speed, each.margin, _WHERE[each.reason]),
            each.status,
        )
        for each in shown
    )
    caption = "Worst first. Speeds are those of station 1."
    if flagged > len(shown):
        caption += f" Another {flagged - len(shown)} that fail or need caution are left out."
    elif len(crossings) > len(shown):
        caption += " The rest are further away."
    return Table("Crossings and margins", columns, rows, caption)


# Whether a catalogue coupling's unpublished inertia could bring a mode into resonance.


def allowing_for_inertia(
    check: Check, model: Model, frequencies: Sequence[float], excitations: Sequence[Excitation]
) -> Check:
    """No frequency rises with an inertia, so each lies between its figures for none and for the most possible."""
    tree = model.tree
    inertia = tree.inertia.copy()
    for index, station in enumerate(model.stations):
        if station.coupling and station.coupling[1].inertia is None:
            most = most_inertia(station.coupling[1])
            referred = most * model.layout.ratios[index] ** 2 if most else _UNBOUNDED * tree.inertia.sum()
            inertia[[model.bodies[index], model.bodies[model.layout.parents[index]]]] += referred / 2
    if check.status is Status.FAIL or (inertia == tree.inertia).all():
        return check
    lowest = natural_modes(replace(tree, inertia=inertia)).frequencies.tolist()
    # A hub at a station with no inertia adds a mode, which comes down from infinity.
    bands = zip_longest(lowest, frequencies, fillvalue=math.inf)
    if not any(could_fall_into_resonance(excitations, *band) for band in bands):
        return check
    return replace(unchecked_without_inertia(check), advice=_INERTIA_ADVICE)
