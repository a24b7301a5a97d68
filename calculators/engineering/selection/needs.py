"""What a duty asks of the kind of coupling, most pressing first. All of it is our own judgement."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ..catalogue.families import Family
from ..catalogue.maker_rules import Load, MachineTrait, PrimeMover
from ..catalogue.series import Series, Spacer
from ..drive.demand import Demand
from ..drive.specifications import Specification
from ..worksheet.kinds import MM, RPM

LARGE_ANGLE = math.radians(3)
SPACER_GAP = 70 * MM
LONG_SPAN = 1.0
COLD, HOT = -25.0, 80.0
FAST = 3700 * RPM
TWO_POLE_SPEED, LARGE_TWO_POLE_POWER = 2800 * RPM, 200e3
SLOW, HEAVY_TORQUE = 500 * RPM, 500.0
SMALL_TORQUE, LARGE_TORQUE = 100.0, 4000.0


@dataclass(frozen=True, slots=True)
class Need:
    duty: str  # completes "suits …"
    met_by: Callable[[Series], bool]
    takes_spacer: bool = False  # a spacer type is usual here, even with no gap stated
    spans: bool = False  # and so is a floating or cardan shaft


def _of(*families: Family) -> Callable[[Series], bool]:
    return lambda series: series.family in families


def _spans(series: Series) -> bool:
    return series.spacer == Spacer.FLOATING or series.family.traits.cardan


def is_motion_control(demand: Demand) -> bool:
    duty = demand.drive.duty
    return duty.prime_mover is PrimeMover.SERVO or duty.has(MachineTrait.MOTION_CONTROL)


def needs_of(demand: Demand, *, single_flex: bool = False) -> list[Need]:
    needs = [Need("a drive that asks for one flexing plane", lambda it: it.flex_planes == 1)] if single_flex else []
    needs += _of_specification(demand)
    needs += _of_geometry(demand)
    needs += _of_duty(demand)
    return needs or [_ordinary(demand)]


def _of_specification(demand: Demand) -> Iterator[Need]:
    for each in (Specification.API_610, Specification.API_671):
        if each in demand.spec:
            yield Need(each.label, _of(Family.DISC), True)
    if demand.drive.duty.prime_mover is PrimeMover.PTO:
        yield Need("a tractor's PTO", _is_cardan, True, True)
    elif Specification.FIRE_PUMP in demand.spec:
        by_engine = demand.drive.duty.prime_mover.is_engine
        yield (
            Need("an engine's fire pump", _is_cardan, True, True)
            if by_engine
            else Need("a fire pump", _of(Family.JAW, Family.GRID))
        )


def _is_cardan(series: Series) -> bool:
    return series.family.traits.cardan


def _of_geometry(demand: Demand) -> Iterator[Need]:
    drive, gap = demand.drive, demand.shaft_gap
    if (demand.angular or 0.0) > LARGE_ANGLE:
        yield Need("a large angle", _is_cardan, True, True)
    if (drive.duty.has(MachineTrait.LONG_SPAN) and drive.gear_ratio == 1) if gap is None else gap >= LONG_SPAN:
        yield Need("a long span", _spans, True, True)
    elif gap is not None and gap >= SPACER_GAP:
        yield Need("a wide gap", lambda series: series.has_spacer, True)


def _of_duty(demand: Demand) -> Iterator[Need]:
    drive, duty = demand.drive, demand.drive.duty
    speed, torque, heavy = drive.coupling_speed, drive.nominal_torque, duty.known_load is Load.HEAVY
    if is_motion_control(demand):
        yield Need("motion control", _of(Family.BELLOWS, Family.DISC, Family.BEAM, Family.OLDHAM))
        return
    if duty.has(MachineTrait.LIFTING):
        fail_safe = _of(Family.GEAR, Family.GRID, Family.PIN_BUSH, Family.JAW)
        yield Need("lifting, which must hold if the element fails", fail_safe)
    all_metal = _of(Family.DISC, Family.GEAR)
    if duty.assumed_temperature > HOT:
        yield Need("a high temperature", all_metal, True)
    elif duty.assumed_temperature < COLD:
        yield Need("a low temperature", lambda series: series.family.metallic, True)
    if duty.prime_mover is PrimeMover.PTO or Specification.FIRE_PUMP in demand.spec:
        return  # these settle the kind
    if pulsing := duty.prime_mover.is_engine or demand.drives_pistons:
        soft = _of(Family.HIGHLY_FLEXIBLE, Family.TYRE, Family.RUBBER_DISC)
        yield Need(f"the pulsing torque of {'an engine' if duty.prime_mover.is_engine else 'a piston machine'}", soft)
    elif duty.prime_mover is PrimeMover.TURBINE and drive.gear_ratio <= 1:
        yield Need("a turbine drive", all_metal, True)
    elif speed > FAST and torque > SMALL_TORQUE / 10:
        yield Need("a high speed", all_metal, True)
    elif speed > TWO_POLE_SPEED and math.tau * speed * torque >= LARGE_TWO_POLE_POWER:
        yield Need("a large two-pole drive", all_metal, True)
    if duty.has(MachineTrait.PROCESS_PUMP) and drive.gear_ratio <= 1:
        yield Need("a process pump", lambda series: series.has_spacer, True)  # it drops out to change the seal
        yield Need("a process pump", _of(Family.DISC), True)
    if pulsing:
        return
    rugged = _of(Family.GEAR, Family.GRID, Family.PIN_BUSH)
    if duty.has(MachineTrait.VIBRATING):
        yield Need("a vibrating screen", _of(Family.UNIVERSAL, Family.TYRE), True, True)
    elif duty.has(MachineTrait.PULP_REFINER):
        yield Need("a pulp refiner", _of(Family.GEAR, Family.GRID, Family.DISC))
    elif duty.has(MachineTrait.HYDRAULIC_PUMP) and torque <= LARGE_TORQUE:
        yield Need("a hydraulic or gear pump", _of(Family.JAW, Family.NYLON_GEAR))
    elif torque >= HEAVY_TORQUE and (speed <= SLOW or drive.gear_ratio > 1):
        yield Need("a slow, heavy drive", rugged)
    elif heavy and demand.reversing:
        yield Need("heavy reversing duty", rugged)
    elif heavy:
        yield Need("heavy shock", _of(Family.GRID, Family.TYRE, Family.PIN_BUSH))


def _ordinary(demand: Demand) -> Need:
    drive, families = demand.drive, [Family.TYRE, Family.PIN_BUSH, Family.GRID]
    families += (Family.JAW,) if drive.nominal_torque <= LARGE_TORQUE else (Family.GEAR, Family.DISC)
    if drive.nominal_torque <= SMALL_TORQUE and not drive.duty.has(MachineTrait.LARGE_INERTIA):
        families.append(Family.NYLON_GEAR)
    return Need("an ordinary motor drive", _of(*families))
