"""A shear pin's break torque from its diameter, or its diameter from the torque."""

import math
from dataclasses import dataclass, field

from ..connections.materials import Material, Strength
from ..worksheet.errors import Guarded, InputError
from ..worksheet.graphics import Dimension, Drawing, Label, circle, line
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Worksheet
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status, within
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

PIN_LIMITER = LimiterKind(
    "break", 0.2, "From one weak source, an online encyclopedia", "Change the diameter or the radius"
)
ESSENTIALS = {"r": "radius", "tau": "shear strength"}


def pin_drawings(sheet: Sheet) -> list[Drawing]:
    if not all_known(sheet, "d", "r"):
        return []
    radius, diameter = sheet["r"], sheet["d"]
    rim = 1.2 * radius + diameter
    shapes = (
        circle((0, 0), rim, "part"),
        circle((0, 0), 0.4 * (radius - diameter / 2), "mating"),
        circle((0, 0), radius, "centre"),
        circle((0, radius), diameter / 2, "accent"),
        line((-1.1 * rim, 0), (1.1 * rim, 0), "centre"),
        line((0, -1.1 * rim), (0, 1.1 * rim), "centre"),
        line((diameter / 2, radius), (0.7 * rim, rim)),
    )
    dimension = Dimension((0, 0), (0, radius), f"r {q(radius, Kind.LENGTH)}", 1.25 * rim)
    label = Label((0.73 * rim, rim), f"Pin Ø{q(diameter, Kind.LENGTH)}", "start")
    caption = (
        "One pin and its radius are to scale, in a schematic flange. "
        "A cross pin shears in two planes, at the shaft's surface."
    )
    return [Drawing("View along the shaft", shapes, (dimension,), (label,), caption)]


@dataclass(frozen=True, slots=True)
class ShearPin(Guarded):
    """`planes` counts those of all the pins. A typed `shear_strength` wins over the `material`."""

    overload: Overload = field(default_factory=Overload)
    diameter: float | None = None
    break_torque: float | None = None
    radius: float | None = None
    planes: int = 1
    shear_strength: float | None = None
    material: Material | None = None

    def _refuse_conflicts(self) -> None:
        if self.diameter and self.break_torque:
            raise InputError("break_torque", "The diameter already fixes this. Clear one of them.")
        if not (self.diameter or self.break_torque or self.overload.stated):
            raise InputError("diameter", "Enter the diameter, the break torque, or the peak and limit to size it for.")
        if self.diameter and not self.radius:
            raise InputError("radius", "Enter the radius at which the pin shears, to find the break torque.")
        if self.diameter and not (self.shear_strength or self.material):
            raise InputError("shear_strength", "Enter the pin's ultimate shear strength, or choose a material.")


def shear_pin(pin: ShearPin) -> Worksheet:
    sheet = Sheet("Shear pin")
    sheet.cite("Break torque from the ultimate shear strength over the area of the shear planes.")
    if pin.overload.stated and pin.overload.scatter is None:
        sheet.cite("Scatter of a shear pin: Probsee, “Shear pin”, an online encyclopedia and the only source found.")
    show_window(sheet, pin.overload, PIN_LIMITER)
    estimated = pin.material if not pin.shear_strength else None
    sheet.section("Pin", estimate=bool(estimated))
    give_if_known(sheet, "r", "Radius to the shear planes", pin.radius, Kind.LENGTH)
    sheet.given("z", "Shear planes", pin.planes, Kind.COUNT)
    if pin.diameter:
        sheet.given("d", "Pin diameter", pin.diameter, Kind.LENGTH, key="diameter")
    elif pin.break_torque:
        sheet.given("T", "Break torque", pin.break_torque, Kind.TORQUE, key="break_torque", headline=True)
    else:
        propose_setting(sheet, "Break torque", "break_torque")
    give_if_known(sheet, "tau", "Ultimate shear strength", pin.shear_strength, Kind.STRESS)
    if estimated:
        _show_material(sheet, estimated)
    elif pin.material:
        sheet.note("The typed shear strength is used, and the material is not.")
    _show_break(sheet, pin)
    check_overload(sheet, pin.overload, PIN_LIMITER)
    if estimated:
        why, advice = "A real bar is often much stronger than its table.", "Enter the tested shear strength of the bar."
        withhold_pass(sheet, ("protects",), Status.UNCHECKED, why, advice)
    if missing := unknown_names(sheet, ESSENTIALS):
        leave_unchecked(sheet, "pin", "Pin's diameter", Kind.LENGTH, f"Enter the {missing}.")
    elif not estimated and all_known(sheet, "T_lo", "T_hi") and within(sheet["T_lo"], sheet["T_hi"]):
        sheet.step("d_lo = d * sqrt(T_lo / T)", "Thinnest pin that holds", Kind.LENGTH, key="least_diameter")
        sheet.step("d_hi = d * sqrt(T_hi / T)", "Thickest pin that protects", Kind.LENGTH, key="greatest_diameter")
    sheet.not_assessed.append("Fatigue, which lowers the break torque; bending across a gap; crushing of the holes.")
    _describe(sheet, missing)
    sheet.drawings += pin_drawings(sheet)
    return sheet.finish()


def _show_material(sheet: Sheet, material: Material) -> None:
    strength = _strength(sheet, material)
    if strength is None:
        raise InputError("material", "The table has no strength for a pin this thick. Enter its shear strength.")
    source = f"{material.name} ({strength.basis})"
    sheet.given("R_m", "Tensile strength", strength.tensile_strength, Kind.STRESS, source=source)
    if strength.yield_strength is None:
        raise InputError("material", "This is brittle, so its shear strength does not follow from the table. Enter it.")
    sheet.step("tau = R_m / sqrt(3)", "Ultimate shear strength", Kind.STRESS, source="Von Mises, taken to fracture")
    sheet.cite(material.citation)
    sheet.note("The strength is estimated from a table, so the real pin may break much later. Test one.", warning=True)


def _strength(sheet: Sheet, material: Material) -> Strength | None:
    """The strength of the thinnest bar that the pin can be made from, as strength falls with size."""
    if all_known(sheet, "d") or not all_known(sheet, "r"):
        return material.strength(sheet["d"] if all_known(sheet, "d") else 0.0)
    area_strength = sheet["T"] / (sheet["z"] * sheet["r"]) * math.sqrt(3)
    for each in sorted(material.strengths, key=lambda it: it.over or 0.0):
        if each.up_to is None or within(area_strength / each.tensile_strength, math.pi * each.up_to**2 / 4):
            return each
    return None


def _show_break(sheet: Sheet, pin: ShearPin) -> None:
    step_if_known(sheet, "F = T / r", "Force to shear all planes", Kind.FORCE, "break_force")
    step_if_known(sheet, "d = sqrt(4 * F / (pi * z * tau))", "Pin diameter", Kind.LENGTH, "diameter", headline=True)
    step_if_known(sheet, "F = z * tau * pi * d**2 / 4", "Force to shear all planes", Kind.FORCE, "break_force")
    step_if_known(sheet, "T = F * r", "Break torque", Kind.TORQUE, "break_torque", headline=True)
    if all_known(sheet, "d") and sheet["d"] >= 2 * sheet["r"]:
        size = q(sheet["d"], Kind.LENGTH)
        raise InputError("radius", f"A pin of {size} does not fit at this radius. Use a larger one.")
    if pin.planes > 2:
        sheet.note("The pins are taken to share the load equally. Ill-fitting ones break in turn, at less torque.")


def _describe(sheet: Sheet, missing: str) -> None:
    torque = q(sheet["T"], Kind.TORQUE)
    if missing:
        sheet.subject = f"Shear pin breaking at {torque}"
        sheet.summary = f"Enter the {missing} to find the diameter.{window_sentence(sheet)}"
        return
    sheet.subject = f"Pin of {q(sheet['d'], Kind.LENGTH)} at a radius of {q(sheet['r'], Kind.LENGTH)}"
    sheet.summary = f"It breaks at about {torque}.{window_sentence(sheet)}"
    if all_known(sheet, "d_lo"):
        sheet.summary += f" That is a pin of {q(sheet['d_lo'], Kind.LENGTH)} to {q(sheet['d_hi'], Kind.LENGTH)}."
