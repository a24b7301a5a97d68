"""A plate clutch or slipping torque limiter: its torque, force and lining pressure, from whichever is known."""

from dataclasses import dataclass, field
from enum import StrEnum

from ..worksheet.errors import Guarded, InputError
from ..worksheet.graphics import Dimension, Drawing, Label, Shape, line, rectangle
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Worksheet
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status
from .duty import ClutchDuty, check_pressure, show_duty, show_slip, slip_sentence
from .overload import (
    LimiterKind,
    Overload,
    check_overload,
    propose_setting,
    show_window,
    window_sentence,
    withhold_pass,
)
from .solving import all_known, give_if_known, leave_unchecked, step_if_known, unknown_names

_MOST_DRAWN = 12


SLIP_LIMITER = LimiterKind("slip", 0.25, "Our own judgement, with no published source", "Change the axial force")
ESSENTIALS = {"D_o": "outer diameter", "D_i": "inner diameter", "mu": "friction coefficient"}


def plate_drawings(sheet: Sheet) -> list[Drawing]:
    if not all_known(sheet, "D_o", "D_i"):
        return []
    outer, inner, faces = sheet["D_o"] / 2, sheet["D_i"] / 2, round(sheet["z"])
    drawn, plate, lining, hub = min(faces, _MOST_DRAWN), 0.07 * outer, 0.04 * outer, 0.6 * inner
    length, rim = drawn * (plate + lining) + plate, 1.08 * outer
    back, end = -3 * plate, length + 0.6 * outer
    shapes = [rectangle(-0.7 * outer, -hub, back, hub, "part"), rectangle(-plate, -hub, end, hub, "mating")]
    shapes.append(rectangle(back, -rim, back + plate, rim, "part"))
    for side in (1, -1):
        shapes.append(rectangle(back, side * rim, length, side * (rim + plate), "part"))
        for index in range(drawn + 1):
            left = index * (plate + lining)
            if index % 2:
                shapes.append(rectangle(left, side * hub, left + plate, side * outer, "mating"))
            else:
                shapes.append(rectangle(left, side * inner, left + plate, side * rim, "part"))
            if index < drawn:
                shapes.append(rectangle(left + plate, side * inner, left + plate + lining, side * outer, "accent"))
    level = (outer + inner) / 2
    shapes += [
        line((-0.8 * outer, 0), (end + plate, 0), "centre"),
        line((length, level), (length + 5 * plate, level), "outline"),
        Shape(((length, level), (length + plate, level + plate / 3), (length + plate, level - plate / 3)), "accent"),
    ]
    force = f"F {q(sheet['F'], Kind.FORCE)}" if all_known(sheet, "F") else "F"
    dimensions = (
        Dimension((0, -outer), (0, outer), f"Ø{q(2 * outer, Kind.LENGTH)}", outer),
        Dimension((length, -inner), (length, inner), f"Ø{q(2 * inner, Kind.LENGTH)}", -0.9 * outer),
    )
    some = f" Of {faces} faces, {drawn} are drawn." if drawn < faces else ""
    caption = f"Alternate plates turn with the drum and the shaft. Only the linings' diameters are to scale.{some}"
    label = Label((length + plate, level + 1.5 * plate), force, "start")
    return [Drawing("Section along the shafts", tuple(shapes), dimensions, (label,), caption)]


class PressureTheory(StrEnum):
    WEAR = "wear"
    PRESSURE = "pressure"


# By theory: the friction radius, the axial force over the greatest pressure, and the bore that a torque needs.
_FORMULAS = {
    PressureTheory.WEAR: (
        "R = (D_o + D_i) / 4",
        "A = pi * D_i * (D_o - D_i) / 2",
        "D_i = (8 * T / (pi * z * mu * p_allow * (k**2 - 1)))**(1 / 3)",
    ),
    PressureTheory.PRESSURE: (
        "R = (D_o**2 + D_o * D_i + D_i**2) / (3 * (D_o + D_i))",
        "A = pi * (D_o + D_i) * (D_o - D_i) / 4",
        "D_i = (12 * T / (pi * z * mu * p_allow * (k**3 - 1)))**(1 / 3)",
    ),
}


@dataclass(frozen=True, slots=True)
class Plates(Guarded):
    duty: ClutchDuty = field(default_factory=ClutchDuty)
    overload: Overload = field(default_factory=Overload)
    outer_diameter: float | None = None
    inner_diameter: float | None = None
    diameter_ratio: float | None = None
    faces: int = 2
    friction: float | None = None
    theory: PressureTheory = PressureTheory.WEAR
    max_pressure: float | None = None
    axial_force: float | None = None

    def _refuse_conflicts(self) -> None:
        outer, inner = self.outer_diameter, self.inner_diameter
        if outer and inner and inner > 0.999 * outer:
            raise InputError("inner_diameter", "This must be less than the outer diameter.")
        if self.diameter_ratio and outer and inner:
            raise InputError("diameter_ratio", "The two diameters already fix this. Clear it, or one of them.")
        if self.diameter_ratio and self.diameter_ratio < 1.001:
            raise InputError("diameter_ratio", "This is the outer over the inner diameter, so it must exceed 1.")


def plate_clutch(plates: Plates) -> Worksheet:
    sheet = Sheet("Plate clutch")
    sheet.cite("Uniform wear and pressure, as in R. S. Khurmi and J. K. Gupta, Theory of Machines, chapter 10.")
    show_duty(sheet, plates.duty)
    show_window(sheet, plates.overload, SLIP_LIMITER)
    sized_by_pressure = _show_plates(sheet, plates)
    _show_torque(sheet, plates, sized_by_pressure=sized_by_pressure)
    check_overload(sheet, plates.overload, SLIP_LIMITER)
    if plates.overload.scatter is None:
        why, advice = "That scatter is a guess.", "Enter the scatter from the maker's data, or from slip tests."
        withhold_pass(sheet, ("holds", "protects"), Status.CAUTION, why, advice)
    if plates.overload.stated:
        sheet.note("A slipping limiter heats until the drive is stopped, and one left unused can stick.")
    show_slip(sheet, plates.duty)
    sheet.not_assessed.append("Strength of the plates, splines and springs, and the force lost to friction in splines.")
    _describe(sheet)
    sheet.drawings += plate_drawings(sheet)
    return sheet.finish()


def _is_set_by_peak(plates: Plates) -> bool:
    """A power is what the drive runs at, and a limiter set to that would slip at every start."""
    return bool(plates.overload.normal_peak and not (plates.axial_force or plates.duty.torque))


def _show_plates(sheet: Sheet, plates: Plates) -> bool:
    """Defines the plates, and `T` if no force fixes it. Returns whether the diameters came from the pressure."""
    sheet.section("Plates")
    give_if_known(sheet, "D_o", "Outer diameter", plates.outer_diameter, Kind.LENGTH)
    give_if_known(sheet, "D_i", "Inner diameter", plates.inner_diameter, Kind.LENGTH)
    give_if_known(sheet, "k", "Outer over inner diameter", plates.diameter_ratio)
    sheet.given("z", "Friction faces", plates.faces, Kind.COUNT)
    give_if_known(sheet, "mu", "Coefficient of friction", plates.friction)
    give_if_known(sheet, "p_allow", "Greatest lining pressure allowed", plates.max_pressure, Kind.STRESS)
    give_if_known(sheet, "F", "Axial force", plates.axial_force, Kind.FORCE, "axial_force")
    if not plates.axial_force and (
        _is_set_by_peak(plates)
        or not step_if_known(sheet, "T = T_d", "Slip torque", Kind.TORQUE, "torque", headline=True)
    ):
        propose_setting(sheet, "Slip torque", "torque")
    radius, area, bore = _FORMULAS[plates.theory]
    step_if_known(sheet, "D_i = D_o / k", "Inner diameter", Kind.LENGTH, "inner_diameter")
    sized = step_if_known(sheet, bore, "Inner diameter needed", Kind.LENGTH, "inner_diameter")
    step_if_known(sheet, "D_o = k * D_i", "Outer diameter", Kind.LENGTH, "outer_diameter")
    step_if_known(sheet, radius, f"Friction radius, for uniform {plates.theory}", Kind.LENGTH, "friction_radius")
    step_if_known(sheet, area, "Area of a face, as if all at the greatest pressure", Kind.AREA)
    return sized


def _show_torque(sheet: Sheet, plates: Plates, *, sized_by_pressure: bool) -> None:
    sheet.section("Torque and force")
    step_if_known(sheet, "F = T / (z * mu * R)", "Axial force needed", Kind.FORCE, "axial_force", headline=True)
    rated_by_pressure = not all_known(sheet, "T") and step_if_known(
        sheet, "F = p_allow * A", "Axial force at that pressure", Kind.FORCE, "axial_force", headline=True
    )
    step_if_known(sheet, "T = z * mu * F * R", "Slip torque", Kind.TORQUE, "torque", headline=True)
    if not all_known(sheet, "T"):
        _refuse(sheet)
    clutch = not plates.overload.stated
    step_if_known(sheet, "P = T * omega", "Power at that torque", Kind.POWER, "power", headline=clutch)
    step_if_known(sheet, "p = F / A", "Greatest lining pressure", Kind.STRESS, "lining_pressure", headline=clutch)
    if (plates.axial_force or _is_set_by_peak(plates)) and all_known(sheet, "T_d"):
        advice = "The design torque is above the setting. Check the normal peak, the power and the service factor."
        if plates.axial_force:
            force = sheet.step("F_d = F * T_d / T", "Axial force for the design torque", Kind.FORCE)
            advice = f"Raise the axial force to {q(force, Kind.FORCE)}, or add faces."
        sheet.check("capacity", "Torque capacity", sheet["T_d"], sheet["T"], Kind.TORQUE, advice=advice)
    if missing := unknown_names(sheet, ESSENTIALS):
        leave_unchecked(sheet, "lining_pressure", "Lining pressure", Kind.STRESS, f"Enter the {missing}.")
    elif not (rated_by_pressure or sized_by_pressure):
        detail = (
            "At the inner edge of a run-in lining."
            if plates.theory is PressureTheory.WEAR
            else "Even over a new lining."
        )
        check_pressure(sheet, plates.max_pressure, detail, "Add faces or use larger plates, with less force.")


def _refuse(sheet: Sheet) -> None:
    for symbol, name in (("D_o", "outer_diameter"), ("D_i", "inner_diameter"), ("mu", "friction")):
        if not all_known(sheet, symbol):
            raise InputError(name, f"Enter the {unknown_names(sheet, ESSENTIALS)} to find the torque.")
    raise InputError("axial_force", "Enter the axial force, the greatest pressure or a torque to carry.")


def _describe(sheet: Sheet) -> None:
    torque = q(sheet["T"], Kind.TORQUE)
    if missing := unknown_names(sheet, ESSENTIALS):
        sheet.subject = f"Plate clutch slipping at {torque}"
        sheet.summary = f"Enter the {missing} to find the axial force."
    else:
        faces = f"{sheet['z']:g} face{'' if sheet['z'] == 1 else 's'}"
        sheet.subject = f"{faces} of {q(sheet['D_o'], Kind.LENGTH)} by {q(sheet['D_i'], Kind.LENGTH)}"
        sheet.summary = f"With an axial force of {q(sheet['F'], Kind.FORCE)} it slips at {torque}."
    sheet.summary += window_sentence(sheet) + slip_sentence(sheet)
