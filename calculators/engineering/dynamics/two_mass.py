"""Torsional resonance of two inertias joined by one spring."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..catalogue.series import Coupling
from ..worksheet.formula import Formula
from ..worksheet.graphics import Axis, Band, Chart, Curve, Marker
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Check, Column, Row, Table, check_from
from ..worksheet.sheet import Sheet
from ..worksheet.status import Grade, Status, severity_key, utilisation, within

DRIVER_SIDE_INERTIA = Formula("J_1 = J_A * i**2 + J_K / 2")
DRIVEN_SIDE_INERTIA = Formula("J_2 = J_L + J_K / 2")
REDUCED_INERTIA = Formula("J = J_1 * J_2 / (J_1 + J_2)")
AGAINST_A_FIXED_END = Formula("J = J_1")
NATURAL_FREQUENCY = Formula("f_n = sqrt(C / J) / (2 * pi)")
MAGNIFICATION = Formula("V = 1 / sqrt((1 - r**2)**2 + (2 * zeta * r)**2)")
UNDAMPED_MAGNIFICATION = Formula("V = 1 / abs(1 - r**2)")
DAMPING_RATIO = Formula("zeta = psi / (4 * pi)")

# Frequency ratios: clear up to the first, and failing between the other two.
CLEAR_BELOW, FAILS_ABOVE, FAILS_BELOW = 0.7, 0.8, 1.4
ELASTOMER_SCATTER = 0.2
EXCITATION_TABLE, MAGNIFICATION_CHART = "Excitations over the speed range", "Magnification of vibratory torque"
_EXACT = 1e-9


class Excitation(NamedTuple):
    """Frequencies at the lowest and the running speed. `order` is per turn of the coupling, or None if fixed."""

    label: str
    low: float
    high: float
    order: float | None = None


def order_excitations(orders: Sequence[float], low_speed: float, speed: float) -> tuple[Excitation, ...]:
    return tuple(Excitation(f"{order:g}× speed", order * low_speed, order * speed, order) for order in orders)


def grade_excitation(excitation: Excitation, frequency: float) -> Grade:
    low, high = excitation.low / frequency, excitation.high / frequency
    if within(high, FAILS_ABOVE):
        status, reason = (Status.PASS, "") if within(high, CLEAR_BELOW) else (Status.CAUTION, "near")
        return Grade("resonance", status, high, FAILS_ABOVE, utilisation(high, FAILS_ABOVE), reason)
    if within(FAILS_BELOW, low):
        return Grade("resonance", Status.CAUTION, low, FAILS_BELOW, utilisation(FAILS_BELOW, low), "above")
    # Measured to the nearer way out of the failing zone.
    if low > 0 and FAILS_BELOW / low < high / FAILS_ABOVE:
        return Grade("resonance", Status.FAIL, low, FAILS_BELOW, FAILS_BELOW / low, "inside")
    return Grade("resonance", Status.FAIL, high, FAILS_ABOVE, high / FAILS_ABOVE, "inside")


def grade_resonance(excitations: Sequence[Excitation], frequency: float) -> tuple[Grade, Excitation]:
    """The worst of the excitations."""
    graded = [(grade_excitation(excitation, frequency), excitation) for excitation in excitations]
    return max(graded, key=lambda pair: severity_key(pair[0]))


def fails_resonance(excitations: Sequence[Excitation], frequency: float) -> bool:
    return any(grade_excitation(each, frequency).status is Status.FAIL for each in excitations)


def coupled_frequency(stiffness: float, driver: float, driven: float, gear_ratio: float, own: float) -> float:
    """From the inertias of the driver on its own shaft, of the driven machine and of the coupling."""
    sides = DRIVER_SIDE_INERTIA(J_A=driver, i=gear_ratio, J_K=own), DRIVEN_SIDE_INERTIA(J_L=driven, J_K=own)
    return NATURAL_FREQUENCY(C=stiffness, J=REDUCED_INERTIA(J_1=sides[0], J_2=sides[1]))


def most_inertia(size: Coupling) -> float | None:
    """An upper bound on a size's inertia: all its mass at its rim."""
    if size.mass is None or size.outer_diameter is None:
        return None
    return size.mass * (size.outer_diameter / 2) ** 2


def depends_on_unknown_inertia(size: Coupling, sides: Sequence[float], excitations: Sequence[Excitation]) -> bool:
    """Whether a size's unpublished inertia could lower its frequency into resonance. `sides` omits a fixed end."""
    if size.inertia is not None or size.stiffness is None:
        return False

    def frequency(own: float) -> float:
        reduced = 1 / sum(1 / (side + own / 2) for side in sides)
        return NATURAL_FREQUENCY(C=size.stiffness or 0.0, J=reduced)

    most = most_inertia(size)
    highest, lowest = frequency(0.0), 0.0 if most is None else frequency(most)
    if grade_resonance(excitations, highest)[0].status is Status.FAIL:
        return False
    return could_fall_into_resonance(excitations, lowest, highest)


def could_fall_into_resonance(excitations: Sequence[Excitation], lowest: float, highest: float) -> bool:
    """Whether a frequency that is clear above an excitation at `highest` fails on its way down to `lowest`."""
    return any(FAILS_ABOVE * lowest < each.high <= FAILS_ABOVE * highest for each in excitations)


def most_clear_inertia(stiffness: float, sides: Sequence[float], excitations: Sequence[Excitation]) -> float | None:
    """The coupling's own inertia at which the frequency comes down into resonance. `sides` omits a fixed end."""
    highest = NATURAL_FREQUENCY(C=stiffness, J=1 / sum(1 / side for side in sides))
    below = [each.high / FAILS_ABOVE for each in excitations if 0 < each.high <= FAILS_ABOVE * highest]
    if not below:
        return None
    reduced = stiffness / (math.tau * max(below)) ** 2
    if len(sides) == 1:
        return 2 * (reduced - sides[0])
    return 2 * reduced - sum(sides) + math.hypot(2 * reduced, sides[0] - sides[1])


def unchecked_without_inertia(check: Check, most: float | None = None) -> Check:
    detail = f"{check.detail} The coupling's own inertia is not published, and could bring it into resonance."
    wanted = f"to confirm an inertia of {q(most, Kind.INERTIA)} or less" if most else "for the inertia"
    advice = f"Ask the maker {wanted}, and type it into the torsion calculator."
    return replace(check, status=Status.UNCHECKED, limit=None, utilisation=None, detail=detail, advice=advice)


def magnification(ratio: float, damping_ratio: float) -> float | None:
    """None at exact resonance with no damping."""
    if damping_ratio == 0 and abs(1 - ratio) < _EXACT:
        return None
    return MAGNIFICATION(r=ratio, zeta=damping_ratio)


def show_sides(sheet: Sheet, driver: float, driven: float, own: float, source: str = "") -> None:
    """Defines `J_1` and `J_2`, from the gear ratio `i`. `source` is that of the coupling's own inertia."""
    sheet.given("J_A", "Driver inertia, on its own shaft", driver, Kind.INERTIA)
    sheet.given("J_L", "Driven inertia, at the coupling", driven, Kind.INERTIA)
    sheet.given("J_K", "Inertia of the coupling", own, Kind.INERTIA, source=source)
    sheet.step(DRIVER_SIDE_INERTIA, "Inertia of the driver side", Kind.INERTIA)
    sheet.step(DRIVEN_SIDE_INERTIA, "Inertia of the driven side", Kind.INERTIA)


def show_natural_frequency(sheet: Sheet, reduced: Formula = REDUCED_INERTIA) -> float:
    """From `J_1`, `J_2` and `C`."""
    sheet.step(reduced, "Reduced inertia", Kind.INERTIA, key="reduced_inertia")
    frequency = sheet.step(NATURAL_FREQUENCY, "Natural frequency", Kind.FREQUENCY, key="natural_frequency")
    sheet.step("n_cr = f_n", "Critical speed, at one excitation per turn", Kind.SPEED, key="critical_speed")
    return frequency


def scatter_band(frequency: float) -> tuple[float, float]:
    """An elastomer's natural frequency at its softest and its stiffest."""
    return frequency * math.sqrt(1 - ELASTOMER_SCATTER), frequency * math.sqrt(1 + ELASTOMER_SCATTER)


def show_resonance(
    sheet: Sheet,
    excitations: Sequence[Excitation],
    damping_ratio: float,
    *,
    elastomer: bool,
    reduced: Formula = REDUCED_INERTIA,
) -> None:
    """From `J_1`, `J_2`, `C`, the speed `n` and, with damping, `zeta`: the working, values, table and chart."""
    frequency = show_natural_frequency(sheet, reduced)
    _, governing = grade_resonance(excitations, frequency)
    if governing.order is None:
        sheet.given("f_e", f"Excitation frequency: {governing.label}", governing.high, Kind.FREQUENCY)
    else:
        sheet.given("m", f"Governing order: {governing.label}", governing.order)
        sheet.step("f_e = m * n", "Excitation frequency at running speed", Kind.FREQUENCY)
    ratio = sheet.step("r = f_e / f_n", "Frequency ratio", key="frequency_ratio")
    if magnification(ratio, damping_ratio) is None:
        sheet.unbounded("V", "Magnification", "The drive runs at resonance, with no damping.", key="magnification")
    elif damping_ratio:
        sheet.step(MAGNIFICATION, "Magnification", key="magnification")
    else:
        sheet.step(UNDAMPED_MAGNIFICATION, "Magnification, undamped", key="magnification")
    if elastomer:
        show_scatter(sheet, excitations, frequency)
    if len(excitations) > 1 or governing.low != governing.high:
        sheet.tables.append(_excitation_table(excitations, frequency))
    if sheet.working:
        sheet.charts.append(_magnification_chart(governing, frequency, damping_ratio))


def show_scatter(sheet: Sheet, excitations: Sequence[Excitation], frequency: float) -> None:
    sheet.given("s", "Scatter of an elastomer's stiffness", ELASTOMER_SCATTER, Kind.PERCENT, source="General practice")
    low = sheet.step("f_low = f_n * sqrt(1 - s)", "Natural frequency, softest", Kind.FREQUENCY)
    high = sheet.step("f_high = f_n * sqrt(1 + s)", "Natural frequency, stiffest", Kind.FREQUENCY)
    band = f"{q(low, Kind.FREQUENCY)} to {q(high, Kind.FREQUENCY)}"
    text = f"An elastomer's stiffness is uncertain by ±20 %, which puts the natural frequency at {band}."
    centre, *ends = (fails_resonance(excitations, each) for each in (frequency, low, high))
    reaches = any(ends) and not centre
    sheet.note(f"{text} That band reaches the failing zone." if reaches else text, warning=reaches)


def explain_resonance(
    grade: Grade, excitation: Excitation, frequency: float, among: Sequence[Excitation] = ()
) -> Check:
    """With `among`, the advice clears those excitations too."""
    low, high = q(excitation.low / frequency), q(excitation.high / frequency)
    ratios = high if excitation.low == excitation.high else f"{low} to {high}"
    detail = (
        f"{excitation.label} gives a frequency ratio of {ratios} to the natural frequency of "
        f"{q(frequency, Kind.FREQUENCY)}; between {FAILS_ABOVE} and {FAILS_BELOW} it fails."
    )
    highest = max(each.high for each in (excitation, *among))
    stiffer = f"a natural frequency of {q(highest / CLEAR_BELOW, Kind.FREQUENCY)} or more clears it"
    advice = {
        "": "",
        "near": f"The margin is small. Use a stiffer coupling: {stiffer}.",
        "above": "The drive passes through resonance at every start and stop. Pass through quickly, with damping.",
        "inside": f"Change the stiffness, an inertia or the speed range: {stiffer}.",
    }[grade.reason]
    return check_from(grade, "Torsional resonance", Kind.NUMBER, detail, advice)


def _excitation_table(excitations: Sequence[Excitation], frequency: float) -> Table:
    columns = (
        Column("Excitation"),
        Column("Ratio at lowest speed", Kind.NUMBER),
        Column("Ratio at running speed", Kind.NUMBER),
        Column("Resonant at", Kind.SPEED),
    )
    rows = tuple(
        Row(
            (each.label, each.low / frequency, each.high / frequency, frequency / each.order if each.order else None),
            grade_excitation(each, frequency).status,
        )
        for each in excitations
    )
    return Table(EXCITATION_TABLE, columns, rows, "Speeds are those of the coupling.")


def _magnification_chart(excitation: Excitation, frequency: float, damping_ratio: float) -> Chart:
    ratio, top = excitation.high / frequency, 6.0
    widest = max(2.0, math.ceil(ratio * 1.1))
    ratios = tuple(sorted({step / 40 for step in range(81)} | {widest * step / 20 for step in range(21)}))
    curves = [Curve("Undamped", ratios, tuple(magnification(each, 0.0) for each in ratios))]
    if damping_ratio:
        damped = tuple(magnification(each, damping_ratio) for each in ratios)
        curves = [Curve("Damped", ratios, damped), Curve("Undamped", ratios, curves[0].y, "dashed")]
    bands = [Band("Fails", "x", FAILS_ABOVE, FAILS_BELOW, Status.FAIL)]
    if excitation.low != excitation.high:
        bands.append(Band("Speed range", "x", excitation.low / frequency, ratio))
    here = min(magnification(ratio, damping_ratio) or top, top)
    return Chart(
        MAGNIFICATION_CHART,
        Axis("Frequency ratio", low=0.0, high=widest),
        Axis("Magnification", low=0.0, high=top),
        tuple(curves),
        tuple(bands),
        (Marker(excitation.label, ratio, here, grade_excitation(excitation, frequency).status),),
    )
