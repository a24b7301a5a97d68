"""The stresses and safety factors at one diameter, the diameter needed, and their working."""

import math
from dataclasses import dataclass

from ...catalogue.tables import Tables
from ...worksheet.formula import Formula
from ...worksheet.kinds import MM, Kind
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, within
from .inputs import Criterion, Shaft
from .strength import METHOD_SOURCE, SourcedValue, endurance_factors, notch_factors, strengths

_ENDURANCE = Formula("S_e = k_a * k_b * k_e * S_0")
_VON_MISES = "{} = 16 * sqrt(4 * (K_f * {})**2 + 3 * (K_fs * {})**2) / (pi * d**3)"
_STRESSES = {
    "Alternating stress": Formula(_VON_MISES.format("sigma_a", "M_a", "T_a")),
    "Mean stress": Formula(_VON_MISES.format("sigma_m", "M_m", "T_m")),
    "Greatest stress": Formula(_VON_MISES.format("sigma_max", "(M_m + M_a)", "T_max")),
}
FATIGUE_SAFETY = {
    Criterion.GOODMAN: Formula("n_G = 1 / (sigma_a / S_e + sigma_m / S_ut)"),
    Criterion.ELLIPTIC: Formula("n_E = 1 / sqrt((sigma_a / S_e)**2 + (sigma_m / S_y)**2)"),
    Criterion.SODERBERG: Formula("n_S = 1 / (sigma_a / S_e + sigma_m / S_y)"),
}
YIELD_SAFETY = Formula("n_y = S_y / sigma_max")
PLAIN_STRESS = Formula("sigma_0 = 16 * sqrt(4 * (M_m + M_a)**2 + 3 * T_max**2) / (pi * d**3)")
_LABELS = {
    "S_ut": "Tensile strength",
    "S_y": "Yield strength",
    "S_0": "Endurance limit of a polished specimen",
    "k_a": "Surface factor",
    "k_b": "Size factor",
    "k_e": "Reliability factor",
    "S_e": "Endurance limit",
    "K_f": "Notch factor in bending",
    "K_fs": "Notch factor in torsion",
}
_LOADS = {
    "T_m": "Steady torque",
    "T_a": "Alternating torque",
    "T_max": "Greatest torque",
    "M_a": "Alternating bending moment",
    "M_m": "Steady bending moment",
}


@dataclass(frozen=True, slots=True)
class Rating:
    shaft: Shaft
    looked_up: dict[str, SourcedValue]
    figures: dict[str, float]  # by symbol

    @property
    def diameter(self) -> float:
        return self.figures["d"]

    @property
    def fatigue_safety(self) -> float:
        return self.figures[FATIGUE_SAFETY[self.shaft.criterion].symbol]

    @property
    def yield_safety(self) -> float:
        return self.figures["n_y"]

    @property
    def utilisation(self) -> float:
        """Of the safety asked for, in fatigue or yield, whichever is the worse."""
        return max(self.shaft.safety_factor / self.fatigue_safety, self.shaft.yield_factor / self.yield_safety)

    @property
    def running_yield_safety(self) -> float:
        """Without the peak."""
        running = self.figures | {"T_max": self.shaft.torque + self.shaft.alternating_torque}
        return self.figures["S_y"] / _STRESSES["Greatest stress"].of(running)

    @property
    def yields_only_locally(self) -> bool:
        """Whether only the peak leaves the notch short of its safety, and that is allowed."""
        shaft = self.shaft
        return (
            shaft.local_yield
            and not within(shaft.yield_factor, self.yield_safety)
            and within(shaft.yield_factor, self.running_yield_safety)
            and within(PLAIN_STRESS.of(self.figures), self.figures["S_y"])
        )

    @property
    def status(self) -> Status:
        if within(self.utilisation, 1.0):
            return Status.PASS
        endures = within(self.shaft.safety_factor, self.fatigue_safety)
        return Status.CAUTION if endures and self.yields_only_locally else Status.FAIL


def rate_shaft(shaft: Shaft, diameter: float, tables: Tables) -> Rating:
    found = strengths(shaft, diameter, tables)
    tensile = found["S_ut"].value
    if shaft.endurance_limit:
        found["S_e"] = SourcedValue(shaft.endurance_limit, "Typed")
    else:
        found |= endurance_factors(shaft, diameter, tensile, tables)
    found |= notch_factors(shaft, diameter, tensile, tables)
    figures = {symbol: each.value for symbol, each in found.items()} | {
        "d": diameter,
        "T_m": shaft.torque,
        "T_a": shaft.alternating_torque,
        "T_max": shaft.peak_torque or shaft.torque + shaft.alternating_torque,
        "M_a": shaft.bending_moment,
        "M_m": shaft.steady_moment,
    }
    for formula in (_ENDURANCE, *_STRESSES.values(), *FATIGUE_SAFETY.values(), YIELD_SAFETY):
        if formula.symbol not in figures:
            figures[formula.symbol] = formula.of(figures)
    return Rating(shaft, found, figures)


def required_diameter(shaft: Shaft, tables: Tables) -> float:
    """Found by fixed-point iteration, as strength, size factor and notch factors all change with the diameter.

    It starts from the shaft's own, so that across a step in strength a failing shaft is never told to get thinner.
    """
    diameter = shaft.diameter or MM
    for _ in range(60):
        last, diameter = diameter, diameter * math.cbrt(rate_shaft(shaft, diameter, tables).utilisation)
        if math.isclose(last, diameter, rel_tol=1e-12):
            break
    return max(last, diameter)


def show_rating(sheet: Sheet, rating: Rating, tables: Tables, *, every_criterion: bool = True) -> None:
    """In the present section."""
    sheet.cite(METHOD_SOURCE)
    shaft = rating.shaft
    sheet.given("d", "Diameter at the root" if shaft.notch.is_spline else "Diameter", rating.diameter, Kind.LENGTH)
    for symbol, label in _LOADS.items():
        sheet.given(symbol, label, rating.figures[symbol], Kind.TORQUE)
    for symbol, (value, source, table) in rating.looked_up.items():
        sheet.given(symbol, _LABELS[symbol], value, Kind.STRESS if symbol[0] == "S" else Kind.NUMBER, source=source)
        if table:
            sheet.cite(tables.standards[table].citation)
        if symbol == "k_e":
            sheet.step(_ENDURANCE, _LABELS["S_e"], Kind.STRESS)
    for label, formula in _STRESSES.items():
        sheet.step(formula, f"{label} at the notch", Kind.STRESS, source="Von Mises")
    for criterion in Criterion if every_criterion else (shaft.criterion,):
        sheet.step(FATIGUE_SAFETY[criterion], f"Fatigue safety, {criterion.label}")
    sheet.step(YIELD_SAFETY, "Safety on yield")
