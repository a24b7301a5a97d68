"""Completes a drive with typical figures where it is blank, so that leaving something out is no way to pass."""

import math
from collections.abc import Collection
from dataclasses import replace

from ..catalogue.engines import generic_cylinder
from ..catalogue.maker_rules import MachineTrait, PrimeMover
from ..catalogue.tables import Tables
from ..worksheet.formula import Formula
from ..worksheet.kinds import MM, MPA, Kind, q
from ..worksheet.result import Assumed
from .air_gap import generic_motor
from .demand import Demand
from .motors import greatest_torque_ratio, rotor_inertia, standard_motor, winding
from .orders import allowed_cylinders
from .service_factor import Factor
from .specifications import requirements
from .start import LineStart, StartingMethod, TypicalStart
from .transmission import Drive

# Our own judgement.
TYPICAL_SHAFT_SHEAR = 30 * MPA
LEAST_DIRECT_START = 2.5
LARGE_INERTIA_FACTOR = 1.5
LIMITED_STARTS = {StartingMethod.SOFT: 2.0, StartingMethod.FLUID: 2.0, StartingMethod.VFD: 1.5}
SERVO_PEAK = 3.0
IDLE_SHARE = 0.4  # of an engine's running speed

SHAFT_FOR_TORQUE = Formula("d = (16 * T / (pi * tau)) ** (1 / 3)")
_GREATEST = "Driver's greatest over nominal torque"
_OURS = "our own judgement"
_FIGURES = ("driver_shaft", "driven_shaft", "driver_inertia", "min_speed")


def complete_drive(demand: Demand, tables: Tables, *, assume: bool = True) -> Demand:
    """Without `assume`, only what is stated in kind is given figures: a way of starting, or a class of engine."""
    if demand.spec:
        demand = replace(demand, requirements=requirements(demand.spec, tables))
    if demand.surroundings:
        rows = tables.standards.get("element_resistance", ())
        demand = replace(demand, resistances={(it.text("polymer"), it.text("agent")): it.text("rating") for it in rows})
    if assume:
        demand = _with_inertia(_with_shafts(replace(demand, completed=True), tables), tables)
    if (assume or demand.starting) and demand.peak_ratio is None and demand.start_peak is None:
        demand = _with_start(demand, tables)
    if demand.has_inertias and _starts_at_full_voltage(demand):  # a start left unstated may well be direct
        demand = replace(demand, line_frequencies=supplies(demand.drive.speed, demand.line_frequency))
        demand = _with_line_start(demand, tables) if assume or demand.starting else demand
    duty, counts = demand.drive.duty, allowed_cylinders(demand.drive.duty)
    if demand.has_inertias and duty.prime_mover.is_engine:
        demand = replace(demand, cylinder=generic_cylinder(tables))
        if assume and demand.speed_varies and demand.min_speed is None:
            why = f"Idling at {q(IDLE_SHARE, Kind.PERCENT)} of the speed ({_OURS}), as it drives no generator"
            idle = IDLE_SHARE * demand.drive.speed
            demand = _assuming(demand, Assumed("min_speed", "Lowest speed", idle, Kind.SPEED, why))
    if demand.has_inertias and demand.cylinders is None and len(counts) > 1:
        why = "Every count that its class allows is checked for resonance"
        demand = _assuming(demand, Assumed("cylinders", "Cylinders", ", ".join(map(str, counts)), Kind.COUNT, why))
    if duty.is_looked_up and duty.stated_load is None:
        why = "The machine has no load class" if duty.application else "No machine or load class is stated"
        demand = _assuming(demand, Assumed("load", "Load class", duty.assumed_load.value, Kind.NUMBER, why))
    return demand


def without_assuming(demand: Demand, fields: Collection[str]) -> Demand:
    """With these assumed fields blank again."""
    gone = {each.field for each in demand.assumed if each.field in fields}
    demand = replace(demand, **dict.fromkeys(gone & set(_FIGURES)))  # type: ignore[arg-type]
    kept = tuple(each for each in demand.assumed if each.field not in gone)
    motor = None if "driver_shaft" in gone else demand.motor
    if gone & {"peak_ratio", "driver_inertia"}:
        demand = replace(demand, line_start=None, line_frequencies=())
    return replace(demand, start=None if "peak_ratio" in gone else demand.start, motor=motor, assumed=kept)


def _assuming(demand: Demand, assumed: Assumed) -> Demand:
    figure = {assumed.field: assumed.value} if assumed.field in _FIGURES else {}
    return replace(demand, assumed=(*demand.assumed, assumed), **figure)  # type: ignore[arg-type]


def _driver_power(drive: Drive) -> float:
    return drive.power or math.tau * drive.speed * (drive.torque or 0.0)


def _with_shafts(demand: Demand, tables: Tables) -> Demand:
    drive = demand.drive
    on_the_motor = drive.duty.prime_mover is PrimeMover.MOTOR and drive.gear_ratio == 1 and drive.motors == 1
    if on_the_motor and demand.driver_shaft is not None:
        return demand
    if on_the_motor and (motor := standard_motor(_driver_power(drive), drive.speed, tables)):
        why = f"{motor.frame.name}, {motor.remark or 'the usual frame for this power and speed'}"
        shaft = Assumed("driver_shaft", "Driver shaft", motor.frame.shaft_diameter, Kind.LENGTH, why)
        return _assuming(replace(demand, motor=motor.frame), shaft)
    exact = SHAFT_FOR_TORQUE(T=drive.nominal_torque, tau=TYPICAL_SHAFT_SHEAR)
    step = MM if exact < 20 * MM else 5 * MM if exact < 100 * MM else 10 * MM
    why = f"A shaft at {q(TYPICAL_SHAFT_SHEAR, Kind.STRESS)} of nominal shear ({_OURS}), rounded up"
    for side in ("driver", "driven"):
        if side not in demand.shafts:
            diameter = round(step * math.ceil(exact / step), 9)
            demand = _assuming(demand, Assumed(f"{side}_shaft", f"{side.title()} shaft", diameter, Kind.LENGTH, why))
    return demand


def _with_inertia(demand: Demand, tables: Tables) -> Demand:
    drive = demand.drive
    if demand.driver_inertia or not demand.driven_inertia or drive.duty.prime_mover is not PrimeMover.MOTOR:
        return demand
    inertia, why = rotor_inertia(_driver_power(drive), drive.speed, tables)
    why += f", times {drive.motors}" if drive.motors > 1 else ""
    return _assuming(demand, Assumed("driver_inertia", "Driver inertia", inertia * drive.motors, Kind.INERTIA, why))


def rated_power(drive: Drive, tables: Tables) -> float:
    """Of one motor: the next standard one, where the power is what the machine absorbs."""
    power = _driver_power(drive)
    motor = standard_motor(power, drive.speed, tables) if drive.absorbed else None
    return max(motor.rated_power, power) if motor else power


def starting_ratio(power: float, speed: float, tables: Tables) -> tuple[float, str]:
    """A standard motor's greatest over its rated torque, in a start at full voltage; and its source."""
    ratio = greatest_torque_ratio(power, speed, tables)
    if ratio <= LEAST_DIRECT_START:
        return LEAST_DIRECT_START, f"The least for a start at full voltage ({_OURS})"
    return ratio, "A standard motor's greatest starting torque"


def medium_shock(tables: Tables) -> Factor:
    table = tables.standards["coupling_shock_factor"]
    medium = next(row.number("factor_sa_sl") for row in table if row.text("shock") == "medium")
    return Factor("S_A", "Shock factor", medium, f"Medium shock: {table.source}")


def supplies(speed: float, typed: float | None) -> tuple[float, ...]:
    """The line frequencies that a motor at this speed may be fed with."""
    wound = winding(speed)
    return (typed,) if typed else (wound.frequency,) if wound else (50.0, 60.0)


def _is_a_servo(demand: Demand) -> bool:
    duty = demand.drive.duty
    positions = duty.prime_mover is PrimeMover.MOTOR and duty.has(MachineTrait.MOTION_CONTROL)
    return duty.prime_mover is PrimeMover.SERVO or (positions and demand.starting is None)


def _starts_at_full_voltage(demand: Demand) -> bool:
    is_motor = demand.drive.duty.prime_mover is PrimeMover.MOTOR
    return is_motor and demand.starting not in LIMITED_STARTS and not _is_a_servo(demand)


def _assuming_direct(demand: Demand) -> Demand:
    if demand.starting or any(each.field == "starting" for each in demand.assumed):
        return demand
    why = "The usual and the hardest way to start a motor"
    return _assuming(demand, Assumed("starting", "Starting", StartingMethod.DIRECT.value, Kind.NUMBER, why))


def _with_line_start(demand: Demand, tables: Tables) -> Demand:
    """A stated ratio of peak to nominal torque says nothing of what a resonance adds, so it is simulated too."""
    demand, frequencies = _assuming_direct(demand), demand.line_frequencies
    if demand.line_frequency is None:
        told = len(frequencies) == 1
        value, kind = (frequencies[0], Kind.FREQUENCY) if told else ("50 or 60 Hz", Kind.NUMBER)
        why = "The supply of a motor at this speed" if told else "The speed does not tell, so the worse is taken"
        demand = _assuming(demand, Assumed("line_frequency", "Line frequency", value, kind, why))
    if demand.start_peak is not None:
        return demand
    shock, power = demand.start or _full_voltage_start(demand, tables), rated_power(demand.drive, tables)
    return replace(demand, line_start=LineStart(shock, power, generic_motor(power, "start", tables)))


def _with_start(demand: Demand, tables: Tables) -> Demand:
    starting, label = demand.starting, _GREATEST
    if _is_a_servo(demand):
        start = TypicalStart("Servo's acceleration", Factor("k_A", label, SERVO_PEAK, f"Typical of a servo ({_OURS})"))
    elif starting in LIMITED_STARTS:
        limit = Factor("k_A", label, LIMITED_STARTS[starting], f"{starting.label}: a typical limit ({_OURS})")
        start = TypicalStart(f"{starting.label} start", limit)
    elif _starts_at_full_voltage(demand):
        demand, start = _assuming_direct(demand), _full_voltage_start(demand, tables)
    else:
        return demand
    why = start.driver.source
    if start.severity:
        why += (
            ", as a shock through both inertias"
            if start.inertias
            else f", times {q(start.severity.value)} for the machine's inertia"
        )
    return _assuming(
        replace(demand, start=start), Assumed("peak_ratio", "Peak ÷ nominal", start.ratio, Kind.NUMBER, why)
    )


def _full_voltage_start(demand: Demand, tables: Tables) -> TypicalStart:
    drive = demand.drive
    rated = rated_power(drive, tables)
    ratio, source = starting_ratio(rated, drive.speed, tables)
    larger = rated / _driver_power(drive)
    name = "Star-delta start" if demand.starting is StartingMethod.STAR_DELTA else "Direct start"
    if demand.driver_inertia and demand.driven_inertia:
        motor = Factor("k_A", "Motor's greatest over rated torque", ratio, source)
        inertias = demand.driver_inertia, demand.driven_inertia
        return TypicalStart(name, motor, medium_shock(tables), inertias, drive.gear_ratio, larger / drive.efficiency)
    driver = Factor("k_A", _GREATEST, ratio * larger, source)
    if drive.duty.has(MachineTrait.LARGE_INERTIA):
        return TypicalStart(
            name, driver, Factor("k_J", "For a large inertia", LARGE_INERTIA_FACTOR, _OURS.capitalize())
        )
    return TypicalStart(name, driver)
