"""Thermal growth of the two machines, and the cold targets that let them grow into line.

An offset is positive where the driven shaft is the higher at the coupling centre. An angle is positive where the
shafts form a V, so that the gap is wider at the bottom.
"""

from dataclasses import dataclass

from ..catalogue.steel import EXPANSION_SOURCE, STEEL_EXPANSION
from ..worksheet.errors import Guarded, InputError, NotNegative, Signed
from ..worksheet.kinds import Kind, q
from ..worksheet.sheet import Sheet

PER_FAHRENHEIT = 1.8
MILD_STEEL = STEEL_EXPANSION
CAST_IRON, ALUMINIUM = (figure * PER_FAHRENHEIT for figure in (5.9e-6, 12.6e-6))
MOST_SLOPE = 0.05  # beyond this a slope is no longer equal to its angle


@dataclass(frozen=True, slots=True)
class Machine(Guarded):
    """Feet are placed by their distance from the coupling centre. What is not stated of the far pair is as the near."""

    side: str  # "driver" or "driven", which also begins the names of its fields
    height: NotNegative | None = None
    rise: Signed | None = None
    expansion: float | None = None
    near_feet: NotNegative | None = None
    far_feet: float | None = None
    far_height: float | None = None
    far_rise: Signed | None = None
    shaft_length: float | None = None
    shaft_rise: Signed | None = None

    def _field_name(self, attribute: str) -> str:
        return f"{self.side}_{attribute}"

    def _refuse_conflicts(self) -> None:
        if self.tilts:
            for name in ("rise", "height", "near_feet", "far_feet"):
                self._need(name, "This is needed where the two pairs of feet differ.")
        if self.rise:
            self._need("height", "Growth needs the shaft height as well as the temperature rise.")
        if self.near_feet is not None or self.far_feet is not None:
            for name in ("near_feet", "far_feet"):
                self._need(name, "Give the distance to both pairs of feet, or to neither.")
        if self.near_feet is not None and self.far_feet is not None and self.far_feet <= self.near_feet:
            raise InputError(f"{self.side}_far_feet", "The far feet must be further from the coupling than the near.")
        if self.shaft_rise is not None:
            self._need("shaft_length", "Axial growth needs the shaft's length as well as its temperature rise.")
        if self.shaft_length is not None and self.rise is None:
            self._need("shaft_rise", "Axial growth needs the shaft's temperature rise as well as its length.")

    def _need(self, name: str, message: str) -> None:
        if getattr(self, name) is None:
            raise InputError(f"{self.side}_{name}", message)

    @property
    def tilts(self) -> bool:
        return self.far_rise is not None or self.far_height is not None

    @property
    def number(self) -> int:
        """The subscript of its symbols."""
        return 1 if self.side == "driver" else 2


@dataclass(frozen=True, slots=True)
class Growth:
    """What warming adds: `e_T`, `alpha_T` and `x_T` on the sheet. None is not assessed."""

    offset: float | None = None
    angle: float | None = None
    axial: float | None = None


def show_growth(sheet: Sheet, machines: tuple[Machine, Machine]) -> Growth:
    lifts = any(machine.rise is not None for machine in machines)
    lengthening = [machine for machine in machines if machine.shaft_length is not None]
    for machine in machines:
        sheet.section(f"Thermal growth of the {machine.side} machine")
        if machine.rise or machine.tilts or machine in lengthening:
            _show_expansion(sheet, machine)
        if lifts:
            _show_lift(sheet, machine)
        if machine in lengthening:
            _show_lengthening(sheet, machine)

    sheet.section("What warming adds at the coupling")
    offset = angle = axial = None
    if lifts:
        offset = sheet.step("e_T = g_2 - g_1", "Thermal offset", Kind.LENGTH, key="thermal_offset")
        sheet.not_assessed.append("Movement from pipe strain, the foundation, oil films and sideways growth.")
    else:
        sheet.not_assessed.append("Thermal growth in height: no temperature rise of the supports is stated.")
        if any(each.height or each.near_feet is not None or (each.expansion and not lengthening) for each in machines):
            sheet.note("Heights, feet and expansion are not used without a temperature rise.", warning=True)
    if tilts := [f"theta_{machine.number}" for machine in machines if machine.tilts]:
        angle = sheet.step(f"alpha_T = {' + '.join(tilts)}", "Thermal angle", Kind.SLOPE, key="thermal_angle")
    if lengthening:
        terms = " + ".join(f"u_{machine.number}" for machine in lengthening)
        axial = sheet.step(f"x_T = {terms}", "Thermal closing of the gap", Kind.LENGTH, key="thermal_axial")
    if lifts and len(lengthening) < 2:
        whose = f"the {machines[2 - lengthening[0].number].side} shaft" if lengthening else "the shafts"
        sheet.not_assessed.append(f"Axial growth of {whose}: no length is stated.")
    return Growth(offset, angle, axial)


def show_targets(sheet: Sheet, growth: Growth) -> None:
    sheet.section("Cold alignment targets")
    if growth.offset is not None:
        sheet.step("e_aim = -e_T", "Cold target offset", Kind.LENGTH, key="cold_target_offset")
    if growth.angle is not None:
        sheet.step("alpha_aim = -alpha_T", "Cold target angle", Kind.SLOPE, key="cold_target_angle")
    if growth.axial is not None:
        sheet.step("x_aim = x_T", "Extra hub gap when cold", Kind.LENGTH, key="cold_target_gap")


def describe_targets(growth: Growth) -> str:
    aims = []
    if growth.offset and not negligible(growth.offset):
        way = "below" if growth.offset > 0 else "above"
        aims.append(f"the driven shaft {q(abs(growth.offset), Kind.LENGTH)} {way} the driver's at the coupling")
    if growth.angle and not negligible(growth.angle):
        way = "top" if growth.angle > 0 else "bottom"
        aims.append(f"the faces open at the {way} by {q(abs(growth.angle), Kind.SLOPE)}")
    if growth.axial and not negligible(growth.axial):
        way = "wider" if growth.axial > 0 else "narrower"
        aims.append(f"the hub gap {q(abs(growth.axial), Kind.LENGTH)} {way} than nominal")
    return f"Cold, set {', and '.join(aims)}." if aims else ""


def negligible(figure: float) -> bool:
    """Whether a length or an angle is zero apart from rounding error."""
    return abs(figure) < 1e-12


def _show_expansion(sheet: Sheet, machine: Machine) -> None:
    source = "" if machine.expansion else "Default: mild steel"
    symbol = f"c_{machine.number}"
    sheet.given(symbol, "Coefficient of expansion", machine.expansion or MILD_STEEL, Kind.EXPANSION, source=source)
    if not machine.expansion:
        sheet.note(f"Where no expansion is stated, that of mild steel is taken: {q(MILD_STEEL, Kind.EXPANSION)}.")
        sheet.cite(f"Expansion of mild steel: {EXPANSION_SOURCE}")


def _show_lift(sheet: Sheet, machine: Machine) -> None:
    n, key = machine.number, f"{machine.side}_growth"
    label = f"{machine.side.capitalize()} growth at the coupling"
    if not machine.rise and not machine.tilts:
        sheet.given(f"g_{n}", label, 0.0, Kind.LENGTH, source="No temperature rise", key=key)
        if machine.rise is None:
            sheet.note(
                f"The {machine.side} machine has no temperature rise stated: it is taken not to grow.", warning=True
            )
        return
    height, rise = machine.height or 0.0, machine.rise or 0.0
    where = " at the near feet" if machine.tilts else ""
    sheet.given(f"h_{n}", f"Shaft height{where}", height, Kind.LENGTH)
    sheet.given(f"t_{n}", f"Temperature rise{where}", rise, Kind.TEMPERATURE_RISE)
    if not machine.tilts:
        sheet.step(f"g_{n} = c_{n} * h_{n} * t_{n}", label, Kind.LENGTH, key=key)
        return
    far_rise = rise if machine.far_rise is None else machine.far_rise
    sheet.given(f"h_f{n}", "Shaft height at the far feet", machine.far_height or height, Kind.LENGTH)
    sheet.given(f"t_f{n}", "Temperature rise at the far feet", far_rise, Kind.TEMPERATURE_RISE)
    sheet.given(f"a_{n}", "Coupling centre to the near feet", machine.near_feet or 0.0, Kind.LENGTH)
    sheet.given(f"b_{n}", "Coupling centre to the far feet", machine.far_feet or 0.0, Kind.LENGTH)
    sheet.step(f"g_n{n} = c_{n} * h_{n} * t_{n}", "Growth at the near feet", Kind.LENGTH)
    sheet.step(f"g_f{n} = c_{n} * h_f{n} * t_f{n}", "Growth at the far feet", Kind.LENGTH)
    tilt = sheet.step(f"theta_{n} = (g_f{n} - g_n{n}) / (b_{n} - a_{n})", "Tilt, far end up", Kind.SLOPE)
    if abs(tilt) > MOST_SLOPE:
        message = (
            f"The feet are so close that the machine would tilt by {q(abs(tilt), Kind.SLOPE)}. Check the distances."
        )
        raise InputError(f"{machine.side}_far_feet", message)
    sheet.step(f"g_{n} = g_n{n} - theta_{n} * a_{n}", label, Kind.LENGTH, key=key)


def _show_lengthening(sheet: Sheet, machine: Machine) -> None:
    n = machine.number
    rise, source = (machine.rise, "As the supports") if machine.shaft_rise is None else (machine.shaft_rise, "")
    sheet.given(f"l_{n}", "Locating bearing to the shaft end", machine.shaft_length or 0.0, Kind.LENGTH)
    sheet.given(f"t_s{n}", "Temperature rise of the shaft", rise or 0.0, Kind.TEMPERATURE_RISE, source=source)
    sheet.step(f"u_{n} = c_{n} * l_{n} * t_s{n}", "Growth of the shaft towards the coupling", Kind.LENGTH)
