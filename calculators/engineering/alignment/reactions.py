"""The forces that a misaligned coupling puts on its shafts, and their share at the nearest bearing. Estimates."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from ..drive.transmission import refuse_power_with_torque, speed_needed, torque_from_power
from ..worksheet.errors import Acute, Guarded, InputError, NotNegative
from ..worksheet.kinds import Kind
from ..worksheet.sheet import Sheet

PRESSURE_ANGLE = math.radians(20)
_RESULTS = {
    "F_r": ("radial_force", "Radial force", Kind.FORCE),
    "F_a": ("axial_force", "Axial force", Kind.FORCE),
    "M_b": ("bending_moment", "Bending moment", Kind.TORQUE),
}


class FlexingMode(StrEnum):
    """How the coupling gives way."""

    FLEXING = "flexing"
    GEAR = "gear"
    CHAIN = "chain"
    OLDHAM = "oldham"


@dataclass(frozen=True, slots=True)
class Reactions(Guarded):
    action: FlexingMode = FlexingMode.FLEXING
    radial_stiffness: float | None = None
    axial_stiffness: float | None = None
    angular_stiffness: float | None = None
    power: float | None = None
    torque: float | None = None
    friction: float | None = None
    pitch_diameter: float | None = None
    pressure_angle: Acute = PRESSURE_ANGLE
    mesh_distance: float | None = None
    bearing_overhang: NotNegative | None = None
    bearing_span: float | None = None

    def _refuse_conflicts(self) -> None:
        if self.action is not FlexingMode.FLEXING:
            refuse_power_with_torque(self.power, self.torque)
            for name in ("torque" if self.power is None else "power", "friction", "pitch_diameter"):
                if getattr(self, name) is None:
                    raise InputError(name, "This is needed for the reactions of a sliding coupling.")
        if (self.bearing_overhang is None) != (self.bearing_span is None):
            missing = "bearing_span" if self.bearing_span is None else "bearing_overhang"
            raise InputError(missing, "The bearing load needs both the overhang and the span.")


def show_reactions(sheet: Sheet, coupling: Reactions, hot: Mapping[str, float], speed: float | None) -> set[str]:
    """Needs `alpha`, `e` and `x` on the sheet where `hot` has them. Returns the symbols of the loads found."""
    sheet.section("Reactions on each shaft", estimate=True)
    flexing = coupling.action is FlexingMode.FLEXING
    if not flexing:
        _show_torque(sheet, coupling, speed)
    formulas = _flexing(sheet, coupling, hot) if flexing else _sliding(sheet, coupling, hot)
    for symbol, expression in formulas.items():
        key, label, kind = _RESULTS[symbol]
        sheet.step(f"{symbol} = {expression}", label, kind, key=key)
    if not formulas:
        sheet.not_assessed.append("Reactions and bearing load: they need the coupling's stiffness or friction.")
    else:
        sheet.not_assessed.append("Shaft stress under the reactions.")
        if missing := [label.lower() for symbol, (_, label, _) in _RESULTS.items() if symbol not in formulas]:
            sheet.not_assessed.append(
                f"The {' and '.join(missing)}: not found from these inputs, so left out of any load."
            )
    if "F_a" in formulas:
        sheet.note("The axial force falls in full on the locating bearing of each machine.")

    terms = [term for symbol, term in (("F_r", "F_r * (a + b) / b"), ("M_b", "M_b / b")) if symbol in formulas]
    if coupling.bearing_overhang is None or coupling.bearing_span is None:
        if terms:
            sheet.not_assessed.append("Added bearing load: it needs the overhang and the bearing span.")
    elif terms:
        sheet.section("Added load on the nearest bearing", estimate=True)
        sheet.given("a", "Coupling to the nearest bearing", coupling.bearing_overhang, Kind.LENGTH)
        sheet.given("b", "Span between the bearings", coupling.bearing_span, Kind.LENGTH)
        sheet.step(f"R = {' + '.join(terms)}", "Added radial bearing load", Kind.FORCE, key="bearing_load")
        return {*formulas, "R"}
    else:
        sheet.note("The bearing's overhang and span are not used without a radial force or a moment.", warning=True)
    return set(formulas)


def _flexing(sheet: Sheet, coupling: Reactions, hot: Mapping[str, float]) -> dict[str, str]:
    formulas = {}
    for name, stiffness, kind, symbol, result, displacement in (
        ("radial", coupling.radial_stiffness, Kind.LINEAR_STIFFNESS, "k_r", "F_r", "e"),
        ("axial", coupling.axial_stiffness, Kind.LINEAR_STIFFNESS, "k_a", "F_a", "x"),
        ("angular", coupling.angular_stiffness, Kind.TORSIONAL_STIFFNESS, "k_b", "M_b", "alpha"),
    ):
        if stiffness is not None and name in hot:
            sheet.given(symbol, f"{name.capitalize()} stiffness", stiffness, kind)
            formulas[result] = f"{symbol} * {displacement}"
        elif stiffness is not None:
            sheet.note(f"The {name} stiffness is not used, as no {name} misalignment is stated.", warning=True)
    return formulas


def _show_torque(sheet: Sheet, coupling: Reactions, speed: float | None) -> None:
    if coupling.power is None:
        sheet.given("T", "Torque carried", coupling.torque or 0.0, Kind.TORQUE)
        return
    if speed is None:
        raise speed_needed()
    sheet.given("P", "Power carried", coupling.power, Kind.POWER)
    sheet.given("n", "Speed", speed, Kind.SPEED)
    sheet.step(torque_from_power(), "Torque carried", Kind.TORQUE)


def _sliding(sheet: Sheet, coupling: Reactions, hot: Mapping[str, float]) -> dict[str, str]:
    sheet.given("mu", "Coefficient of friction", coupling.friction or 0.0)
    sheet.given("d", "Diameter at which the torque is carried", coupling.pitch_diameter or 0.0, Kind.LENGTH)
    sheet.note("Friction acts in full as soon as the parts slide, however small the misalignment.")
    contact = "2 * T / d"
    if coupling.action is FlexingMode.GEAR:
        sheet.given("phi", "Pressure angle", coupling.pressure_angle, Kind.ANGLE)
        contact = "2 * T / (d * cos(phi))"
    sheet.step(f"F_N = {contact}", "Contact force, all faces together", Kind.FORCE)
    formulas = {"F_a": "mu * F_N", "M_b": "mu * F_N * d / 2" + (" + T * tan(alpha)" if "angular" in hot else "")}
    if coupling.action is FlexingMode.OLDHAM:
        return formulas | {"F_r": "sqrt(2) * mu * F_N"}  # both slots slide at once, at right angles
    sheet.not_assessed.append("The further moment from contact moving towards the ends of the teeth.")
    if coupling.mesh_distance is not None:
        sheet.given("L_m", "Distance between the two meshes", coupling.mesh_distance, Kind.LENGTH)
        formulas["F_r"] = "2 * M_b / L_m"
    return formulas
