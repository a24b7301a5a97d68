"""Holding a steel hub by friction: an interference fit, or a locking assembly."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from ...catalogue.steel import EXPANSION_SOURCE, STEEL_DENSITY, STEEL_EXPANSION, STEEL_MODULUS, STEEL_SOURCE
from ...catalogue.tables import Tables, derived
from ...connections.fit import rings
from ...connections.fit.limits import MICRON, IsoFit, gripping_fits, show_limits
from ...worksheet.formula import Formula
from ...worksheet.kinds import MM, MPA, Kind, q
from ...worksheet.sheet import Sheet
from ...worksheet.status import within
from .boss import BOSS_SOURCE, LOCKING_FACTORS, Boss

ASSEMBLIES = "locking_assemblies"
BORE_ROUGHNESS, SHAFT_ROUGHNESS = 12.5 * MICRON, 6.3 * MICRON
BORE_FINISH, _SHAFT_FINISH = (f"Ra {q(each * MICRON, Kind.ROUGHNESS)}" for each in (1.6, 0.8))
_SMOOTHING = rings.SMOOTHING(Rz_h=BORE_ROUGHNESS, Rz_s=SHAFT_ROUGHNESS)
_STEEL = {"nu": rings.STEEL_POISSON, "rho": STEEL_DENSITY}
# A solid shaft and its hub, of one modulus.
_LEAST_PRESSURE = Formula("p_min = E * (U_min - U_s) * (1 - Q**2) / (2 * d)")
_GREATEST_PRESSURE = Formula("p_max = E * (U_max - U_s) * (1 - Q**2) / (2 * d)")
_LOST_AT_SPEED = Formula("p_n = (3 + nu) * rho * (pi * D_o * n)**2 * (1 - Q**2) / 8")
# As the fit's own calculator has it, for the thinnest hub.
_SPINNING = {
    "Hoop stress from rotation": Formula("sigma_n = rho * (pi * D * n)**2 * (3 + nu + (1 - nu) * Q**2) / 4"),
    "Greatest pressure at speed": Formula("p_r = p_max - (3 + nu) * rho * (pi * D * n)**2 * (1 - Q**2) / 8"),
    "Hoop stress at speed": Formula("sigma_r = p_r * (1 + Q**2) / (1 - Q**2) + sigma_n"),
    "Equivalent stress, at rest or at speed": Formula(
        "sigma_v = max(sigma_v, sqrt(sigma_r**2 + sigma_r * p_r + p_r**2))"
    ),
}
_gripping_fits = lru_cache(maxsize=64)(gripping_fits)
_LOCKING_TORQUE = Formula("T_s = T_L * max(1 - p_n / p_max, 0)")


@dataclass(frozen=True, slots=True)
class Assembly:
    code: str
    shaft: float
    outside: float
    width: float
    torque: float
    shaft_pressure: float
    hub_pressure: float
    tightening: str


@dataclass(frozen=True, slots=True)
class Grip:
    part: IsoFit | Assembly
    boss: Boss
    shaft: float
    length: float
    capacity: float  # the torque at which it slips, running
    hub_stress: float
    shaft_pressure: float

    @property
    def name(self) -> str:
        return self.part.name if isinstance(self.part, IsoFit) else f"SATI {self.part.code}"

    @property
    def bore(self) -> float:
        return self.shaft if isinstance(self.part, IsoFit) else self.part.outside

    @property
    def maker_torque(self) -> float:
        """What the assembly's maker asks it to be rated for."""
        return 0.0 if isinstance(self.part, IsoFit) else self.boss.locking_factor * self.boss.running_torque


def fits(shaft: float, length: float, boss: Boss, tables: Tables, holding: float = 0.0) -> Iterator[Grip]:
    """Lightest first, of those `holding` this torque."""
    if not within(shaft, boss.largest_bore) or within(boss.diameter, shaft):
        return
    figures = {"E": STEEL_MODULUS, "U_s": _SMOOTHING, "Q": shaft / boss.diameter, "d": shaft}
    lost = _lost_at_speed(shaft, boss)
    for fit in _gripping_fits(shaft, tables):
        if (least := _LEAST_PRESSURE(U_min=fit.least, **figures) - lost) > 0:
            capacity = rings.SLIP_TORQUE(d=shaft, l=length, mu=rings.DEFAULT_FRICTION, p=least)
            if not within(holding, capacity):
                continue
            greatest = _GREATEST_PRESSURE(U_max=fit.greatest, **figures)
            in_hub = {"p_max": greatest, "Q": figures["Q"], "D": boss.diameter, "n": boss.speed, **_STEEL}
            for formula in (rings.HUB_STRESS, *_SPINNING.values()):
                in_hub[formula.symbol] = formula.of(in_hub)
            yield Grip(fit, boss, shaft, length, capacity, in_hub["sigma_v"], greatest)


def assemblies(shaft: float, length: float, boss: Boss, tables: Tables, holding: float = 0.0) -> Iterator[Grip]:
    """Those for this shaft that the hub has room for, the weakest first."""
    for each in _assemblies(tables).get(round(shaft / MM, 3), ()):
        if within(each.outside, boss.largest_bore) and each.outside < boss.diameter and within(each.width, length):
            capacity = _LOCKING_TORQUE(T_L=each.torque, p_n=_lost_at_speed(each.outside, boss), p_max=each.hub_pressure)
            stress = rings.HUB_STRESS(p_max=each.hub_pressure, Q=each.outside / boss.diameter)
            if capacity and within(holding, capacity):
                yield Grip(each, boss, shaft, each.width, capacity, stress, each.shaft_pressure)


def _lost_at_speed(bore: float, boss: Boss) -> float:
    return _LOST_AT_SPEED(D_o=boss.rim, n=boss.speed, Q=bore / boss.diameter, **_STEEL)


@derived
def _assemblies(tables: Tables) -> dict[float, list[Assembly]]:
    """By shaft, in mm. With no hub pressure the hub cannot be checked; with no screws it is only a pair of rings."""
    by_shaft: dict[float, list[Assembly]] = {}
    for row in tables.standards[ASSEMBLIES]:
        pressures = row.optional("shaft_pressure_mpa", MPA), row.optional("hub_pressure_mpa", MPA)
        if pressures[0] and pressures[1] and (tightening := row.optional("tightening_torque_nm")):
            torque = row.number("torque_nm")
            assembly = Assembly(
                row.text("code"),
                row.number("shaft_diameter_mm", MM),
                row.number("outer_diameter_mm", MM),
                row.number("overall_width_mm", MM),
                min(torque, row.optional("torque_implied_by_axial_force_nm") or torque),
                pressures[0],
                pressures[1],
                f"{row.text('screw_or_nut')} to {q(tightening, Kind.TORQUE)}",
            )
            by_shaft.setdefault(row.number("shaft_diameter_mm"), []).append(assembly)
    return {shaft: sorted(found, key=lambda each: each.torque) for shaft, found in by_shaft.items()}


def show_grip(sheet: Sheet, grip: Grip, peak: float | None, tables: Tables) -> None:
    """The working of `fits` and `assemblies`, from `T`."""
    boss, part = grip.boss, grip.part
    sheet.given("d", "Shaft diameter", grip.shaft, Kind.LENGTH)
    sheet.given("D", "Hub outside diameter, at least", boss.diameter, Kind.LENGTH, source=BOSS_SOURCE)
    sheet.given("D_o", "Hub outside diameter, at most", boss.rim, Kind.LENGTH, source="The coupling's own")
    sheet.given("n", "Speed of the hub", boss.speed, Kind.SPEED)
    sheet.given("nu", "Poisson's ratio", rings.STEEL_POISSON, source="Steel")
    sheet.given("rho", "Density", STEEL_DENSITY, Kind.DENSITY, source="Steel")
    sheet.cite(STEEL_SOURCE)
    loads = ["T"]
    if peak:
        loads.append("T_max")
        sheet.given("T_max", "Highest peak", peak, Kind.TORQUE, source="Stated, or the typical start")
    if isinstance(part, IsoFit):
        _show_fit(sheet, grip, part, tables)
    else:
        loads.append("f_L * T_n")
        _show_assembly(sheet, grip, part, tables)
    sheet.step(f"T_r = max({', '.join(loads)})" if loads[1:] else "T_r = T", "Torque to be held", Kind.TORQUE)
    sheet.step(rings.HUB_STRESS, "Equivalent stress in the hub", Kind.STRESS)
    for label, formula in _SPINNING.items() if isinstance(part, IsoFit) else ():
        sheet.step(formula, label, Kind.STRESS)


def _show_fit(sheet: Sheet, grip: Grip, fit: IsoFit, tables: Tables) -> None:
    sheet.cite(rings.SOURCE)
    sheet.given("l", "Engaged length", grip.length, Kind.LENGTH)
    sheet.given("E", "Modulus", STEEL_MODULUS, Kind.MODULUS, source="Steel")
    sheet.given("mu", "Coefficient of friction", rings.DEFAULT_FRICTION, source=rings.FRICTION_SOURCE)
    sheet.given("Rz_h", "Roughness of the bore", BORE_ROUGHNESS, Kind.LENGTH, source=BORE_FINISH)
    sheet.given("Rz_s", "Roughness of the shaft", SHAFT_ROUGHNESS, Kind.LENGTH, source=_SHAFT_FINISH)
    show_limits(sheet, fit, tables)
    sheet.step(rings.SMOOTHING, "Interference lost to smoothing", Kind.LENGTH)
    sheet.step(rings.DIAMETER_RATIO, "Diameter ratio of the hub")
    sheet.step(_LEAST_PRESSURE, "Least contact pressure", Kind.STRESS)
    sheet.step(_GREATEST_PRESSURE, "Greatest contact pressure", Kind.STRESS)
    sheet.step(_LOST_AT_SPEED, "Pressure lost at speed", Kind.STRESS)
    sheet.step("p = p_min - p_n", "Least pressure at speed", Kind.STRESS)
    sheet.step(rings.SLIP_TORQUE, "Slip torque", Kind.TORQUE)
    sheet.given("theta_0", "Temperature of the shaft", rings.ROOM_TEMPERATURE, Kind.TEMPERATURE)
    sheet.given("alpha", "Expansion of the hub", STEEL_EXPANSION, Kind.EXPANSION, source="Mild steel")
    sheet.cite(f"Expansion of mild steel: {EXPANSION_SOURCE}")
    sheet.step(rings.CLEARANCE, "Clearance to slide on", Kind.LENGTH)
    sheet.step(rings.HEATING, "Heat the hub to", Kind.TEMPERATURE)


def _show_assembly(sheet: Sheet, grip: Grip, assembly: Assembly, tables: Tables) -> None:
    sheet.given("d_L", "Outside of the assembly", assembly.outside, Kind.LENGTH, source=grip.name)
    source = f"{grip.name}: its torque, or its axial force times the radius if that is over 5 % lower"
    sheet.given("T_L", "Rated torque of the assembly", assembly.torque, Kind.TORQUE, source=source)
    sheet.given("p_max", "Pressure on the hub", assembly.hub_pressure, Kind.STRESS, source=grip.name)
    sheet.given("p_s", "Pressure on the shaft", assembly.shaft_pressure, Kind.STRESS, source=grip.name)
    source = f"The top of the range for: {grip.boss.locking_duty}"
    sheet.given("f_L", "SATI's service factor", grip.boss.locking_factor, source=source)
    sheet.step("Q = d_L / D", "Diameter ratio of the hub")
    sheet.step(_LOST_AT_SPEED, "Pressure lost at speed", Kind.STRESS)
    sheet.step(_LOCKING_TORQUE, "Slip torque", Kind.TORQUE)
    for slug in (ASSEMBLIES, LOCKING_FACTORS):
        sheet.cite(tables.standards[slug].citation)


def hub_to_confirm(grip: Grip) -> str:
    return (
        f"the maker must confirm a steel hub at least {q(grip.boss.diameter, Kind.LENGTH)} in outside diameter "
        f"over {q(grip.length, Kind.LENGTH)}, with a yield strength of {q(grip.hub_stress, Kind.STRESS)} or more"
    )


def mounting(grip: Grip) -> str:
    if isinstance(grip.part, Assembly):
        return (
            f"The shaft must be h8 with no keyway, and both seats Rz {q(16 * MICRON, Kind.ROUGHNESS)} or finer. "
            f"Oil the assembly and tighten {grip.part.tightening}. Have SATI confirm that it centres the hub."
        )
    clearance = rings.CLEARANCE(d=grip.shaft)
    heat = rings.HEATING(
        theta_0=rings.ROOM_TEMPERATURE, U_max=grip.part.greatest, U_c=clearance, alpha=STEEL_EXPANSION, d=grip.shaft
    )
    return (
        f"The shaft must be solid steel, made to {grip.part.shaft} and {_SHAFT_FINISH}, with no keyway. "
        f"Heat the bare hub to {q(heat, Kind.TEMPERATURE)}, if its maker allows that."
    )
