"""Links from a sizing to the other calculators, with the drive's figures filled in."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ...alignment.dial.worksheet import dial_link
from ...catalogue.maker_rules import PrimeMover
from ...catalogue.series import Coupling
from ...catalogue.tables import Tables
from ...drive.demand import Demand
from ...drive.motors import greatest_torque_ratio, likely_poles, rotor_inertia, standard_motor
from ...drive.orders import cylinder_counts
from ...drive.service_factor import paes_factor, typed_service_factor
from ...drive.start import StartingMethod
from ...drive.typical import LIMITED_STARTS
from ...worksheet.kinds import Kind
from ...worksheet.result import Link, Setting, settings
from ..series_in_drive import SeriesInDrive
from ..supplied import Spring, spring_of

_TRAIN_JOINTS = {"elastomer": "elastomer", "metallic": "gear-or-disc"}
_TRANSIENT_FIELDS = ("name", "inertia", "speed_ratio", "coupling", "joint", "stiffness", "relative_damping", "speed")


def dynamics_links(
    demand: Demand, size: Coupling | None, design_torque: float, tables: Tables | None = None
) -> list[Link]:
    """Without `tables`, the size is linked by its key, whatever it is supplied with."""
    drive = demand.drive
    spring = spring_of(size, tables) if size and tables else Spring(size.key if size else None)
    largest_shaft = max(demand.shafts.values(), default=None)
    inertias = settings(
        driver_inertia=(demand.driver_inertia, Kind.INERTIA),
        driven_inertia=(demand.driven_inertia, Kind.INERTIA),
        gear_ratio=None if drive.gear_ratio == 1 else drive.gear_ratio,
        speed=(drive.speed, Kind.SPEED),
    )
    torsion = settings(
        coupling=spring.key,
        stiffness=(spring.stiffness, Kind.TORSIONAL_STIFFNESS),
        coupling_inertia=(spring.inertia, Kind.INERTIA),
        damping_ratio=spring.damping_ratio,
        construction=spring.construction,
        design_torque=(design_torque, Kind.TORQUE),
        shaft_diameter=(largest_shaft, Kind.LENGTH),
    ) + _excitations(demand, spring)
    start = settings(
        nominal_torque=(drive.drivers_torque, Kind.TORQUE),
        motor_peak_torque=(demand.peak_ratio and demand.peak_ratio * drive.drivers_torque, Kind.TORQUE),
        coupling_inertia=(size.inertia if size else None, Kind.INERTIA),
    )
    speed = settings(speed=(drive.coupling_speed, Kind.SPEED))
    joint = settings(
        angle=(demand.angular, Kind.ANGLE),
        torque=(drive.nominal_torque, Kind.TORQUE),
        driven_inertia=(demand.driven_inertia, Kind.INERTIA),
    )
    alignment = settings(
        coupling=size.key if size else None,
        angular=(demand.angular, Kind.ANGLE),
        radial=(demand.radial, Kind.LENGTH),
        axial=(demand.axial, Kind.LENGTH),
    )
    # The thinner shaft whirls first. The span is left open, so the answer is the longest that the speed allows.
    span = settings(diameter=(min(demand.shafts.values(), default=None), Kind.LENGTH))
    return [
        Link("Torsional resonance", "torsion", inertias + torsion),
        Link("Torsional train", "train", tuple(_train(demand, spring))),
        *([_transient_link(demand, size, spring, tables)] if tables else []),
        Link("Start-up and shock", "start-up", inertias + start),
        Link("Misalignment", "misalignment", speed + alignment),
        dial_link(drive.coupling_speed),
        Link("Universal joint", "universal-joint", speed + joint),
        Link("Lateral critical speed", "critical-speed", speed + span),
    ]


def _excitations(demand: Demand, spring: Spring, ratio: float = 1.0) -> tuple[Setting, ...]:
    """The pulsing machines go by name where their cylinders are known, and otherwise as bare orders."""
    drive = demand.drive
    engines, pistons = cylinder_counts(drive, demand.cylinders)
    named = demand.pulses and len(engines) <= 1 and len(pistons) <= 1
    orders = " ".join(f"{order * ratio:.8g}" for order in (demand.orders if named else demand.all_orders))
    if not named:
        return settings(min_speed=(demand.min_speed, Kind.SPEED), orders=orders)
    steady = drive.speed if engines and not demand.speed_varies else None
    return settings(
        min_speed=(steady if demand.min_speed is None else demand.min_speed, Kind.SPEED),
        orders=orders,
        power=(math.tau * drive.speed * drive.drivers_torque, Kind.POWER),
        engine_cylinders=str(engines[0]) if engines else None,
        fuel="petrol" if drive.duty.prime_mover is PrimeMover.MULTI_CYLINDER else None,
        compressor_pistons=str(pistons[0]) if pistons else None,
        vfd_poles=str(likely_poles(drive.speed)) if demand.starting is StartingMethod.VFD else None,
        vibratory_rating=(spring.vibratory_rating, Kind.TORQUE),
        peak_rating=(spring.peak_rating, Kind.TORQUE),
    )


def paes_links(demand: Demand, tables: Tables) -> list[Link]:
    """PAES 318 knows no gearbox or second motor, so it gets the drive as it reaches the coupling."""
    drive, duty = demand.drive, demand.drive.duty
    referred = duty.application is not None and duty.application.refer_to_maker
    typed = typed_service_factor(duty, tables)
    # Table 13 is the standard's own method: a factor typed for the makers' couplings may only raise it.
    raised = typed and typed.value > paes_factor(duty.assumed_load, duty.prime_mover, tables).value
    shafts = sorted(set(demand.shafts.values()), reverse=True)
    common = settings(
        power=(drive.power and drive.power * drive.motors * drive.efficiency, Kind.POWER),
        torque=(drive.torque and drive.nominal_torque, Kind.TORQUE),
        speed=(drive.coupling_speed, Kind.SPEED),
        prime_mover=duty.prime_mover,
        load=duty.assumed_load if referred else duty.stated_load,
        service_factor=typed.value if typed and raised else None,
        shaft_diameter=(shafts[0] if shafts else None, Kind.LENGTH),
        second_shaft=(shafts[1] if len(shafts) > 1 else None, Kind.LENGTH),
    )
    alignment = settings(radial=(demand.radial, Kind.LENGTH), angular=(demand.angular, Kind.ANGLE))
    return [
        Link("PAES 318 coupling", "paes-coupling", common + alignment),
        Link("PAES 318 clutch", "paes-clutch", common),
    ]


def _train(demand: Demand, spring: Spring) -> Iterator[Setting]:
    drive, ratio, half = demand.drive, 1 / demand.drive.gear_ratio, (spring.inertia or 0.0) / 2
    driver = demand.driver_inertia and demand.driver_inertia + (half if ratio == 1 else 0.0)
    stations: list[tuple[str, float | None, float | None, Spring]] = [("Driver", driver, None, Spring())]
    if ratio != 1:
        stations.append(("Gearbox output", half, ratio, Spring()))
    stations.append(("Driven", demand.driven_inertia and demand.driven_inertia + half, None, spring))
    for name, inertia, speed_ratio, joint in stations:
        yield Setting("name", name)
        yield Setting("inertia", inertia or "", Kind.INERTIA)
        yield Setting("speed_ratio", speed_ratio or "")
        yield Setting("coupling", joint.key or "")
        if spring.construction:
            yield Setting("joint", _TRAIN_JOINTS.get(joint.construction or "", ""))
            yield Setting("stiffness", joint.stiffness or "", Kind.TORSIONAL_STIFFNESS)
            yield Setting("relative_damping", joint.relative_damping or "")
            yield Setting("vibratory_rating", joint.vibratory_rating or "", Kind.TORQUE)
            yield Setting("joint_rating", joint.peak_rating or "", Kind.TORQUE)
    # Sizing counts orders per turn of the coupling, and a train per turn of its first station.
    yield from settings(speed=(drive.speed, Kind.SPEED)) + _excitations(demand, Spring(), ratio)


def _transient_link(demand: Demand, size: Coupling | None, spring: Spring, tables: Tables) -> Link:
    """A motor opens on its start, or on a fault if it starts softly; any other driver on a jam of its own torque."""
    drive = demand.drive
    if drive.duty.prime_mover is PrimeMover.MOTOR:
        running = math.tau * drive.speed * drive.drivers_torque / drive.motors
        motor = standard_motor(running, drive.speed, tables) if drive.absorbed else None
        power = max(motor.rated_power, running) if motor else running
        if not demand.driver_inertia:
            demand = replace(demand, driver_inertia=rotor_inertia(power, drive.speed, tables)[0] * drive.motors)
        event = settings(
            event="line-to-line" if demand.starting in LIMITED_STARTS else "start",
            power=(power * drive.motors, Kind.POWER),
            breakdown_ratio=round(greatest_torque_ratio(power, drive.speed, tables), 2),
        )
    else:
        event = settings(
            event="step",
            nominal_torque=(drive.drivers_torque, Kind.TORQUE),
            step_torque=(drive.nominal_torque, Kind.TORQUE),
            step_station="2" if drive.gear_ratio == 1 else "3",
        )
    rows = (each for each in _train(demand, spring) if each.field in _TRANSIENT_FIELDS)
    peaks = settings(
        peak_rating=(size.peak_torque if size and not spring.key else None, Kind.TORQUE),
        known_peak=(demand.peak_torque, Kind.TORQUE),
    )
    return Link("Transient torque", "transient", (*event, *rows, *peaks))


def limiter_links(in_drive: SeriesInDrive, size: Coupling) -> list[Link]:
    """The limit is the peak rating as derated for this duty, or the rated torque where none is published."""
    limit = (size.peak_torque or size.rated_torque) * in_drive.vibration_derating
    if in_drive.demand.reversing and (divisor := in_drive.series.reversing_divisor):
        limit = min(limit, size.rated_torque * in_drive.peak_scale / divisor)
    peak = max(in_drive.peak or 0.0, in_drive.start or 0.0) or None
    overload = settings(normal_peak=(peak, Kind.TORQUE), weakest_limit=(limit, Kind.TORQUE))
    speed = settings(speed=(in_drive.demand.drive.coupling_speed, Kind.SPEED))
    return [Link("Slipping torque limiter", "plate-clutch", overload + speed), Link("Shear pin", "shear-pin", overload)]
