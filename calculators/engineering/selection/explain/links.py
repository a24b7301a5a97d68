"""Links from a sizing to the few other calculators that matter for its drive, with the figures filled in."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import product

from ...alignment.combined import KINDS
from ...alignment.dial.worksheet import dial_link
from ...catalogue.maker_rules import Load, MachineTrait, PrimeMover
from ...catalogue.series import Coupling, Spacer
from ...catalogue.tables import MissingFigureError, Tables
from ...clutches.plate import SLIP_LIMITER
from ...clutches.shear_pin import PIN_LIMITER
from ...drive.demand import Demand
from ...drive.motors import likely_poles
from ...drive.orders import cylinder_counts
from ...drive.service_factor import paes_factor, typed_service_factor
from ...drive.start import StartingMethod
from ...drive.typical import LIMITED_STARTS, rated_power, supplies
from ...dynamics.line_start import typical_damping
from ...dynamics.universal_joint.worksheet import LARGEST_ANGLE
from ...paes.need import PaesDrive
from ...paes.worksheet import select_clutch, select_coupling
from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind
from ...worksheet.result import Link, Setting, Worksheet, settings
from ...worksheet.status import Status, within
from ..checks import peak_torque
from ..series_in_drive import SeriesInDrive
from ..supplied import Spring, spring_of

_TRAIN_JOINTS = {"elastomer": "elastomer", "metallic": "gear-or-disc"}
_FARM_DRIVERS = (PrimeMover.PTO, PrimeMover.SINGLE_CYLINDER, PrimeMover.FEW_CYLINDER)
_FARM_MACHINES = "Farm,"  # how their names begin

Cylinders = tuple[int | None, int | None]  # of the engine, and of the piston machine


def dynamics_links(
    demand: Demand,
    size: Coupling | None,
    design_torque: float,
    tables: Tables | None = None,
    in_drive: SeriesInDrive | None = None,
) -> list[Link]:
    """With no size in a drive there is only torsion, which finds the stiffness that is needed."""
    if not (size and tables and in_drive):
        spring = Spring(size.key if size else None)
        return [_torsion_link(demand, spring, _only_cylinders(demand), design_torque)] if demand.has_inertias else []
    size = in_drive.supplied(size)
    links = [*_vibration_links(in_drive, size, tables), *_start_links(in_drive, size, tables)]
    return links + list(_alignment_links(in_drive, size, tables, brief=len(links) > 2))


def _vibration_links(in_drive: SeriesInDrive, size: Coupling, tables: Tables) -> Iterator[Link]:
    demand = in_drive.demand
    if not (demand.has_inertias or demand.drive.duty.prime_mover.is_engine or demand.drives_pistons):
        return
    spring, cylinders = spring_of(size, tables, in_drive.series), _judged_cylinders(in_drive, size)
    yield _torsion_link(demand, spring, cylinders, in_drive.design_torque, size.key)
    # Two masses fall short where there are gears or cranks, or where the shafts twist as much as the coupling.
    is_more = demand.pulses or demand.drive.gear_ratio != 1 or in_drive.series.family.metallic
    if demand.has_inertias and size.stiffness and is_more:
        # Sizing counts orders per turn of the coupling, and a train per turn of its first station.
        shaking = _excitations(demand, cylinders, 1 / demand.drive.gear_ratio)
        yield Link("Torsional train", "train", (*_stations(demand, spring, size.key), *shaking))


def _only_cylinders(demand: Demand) -> Cylinders | None:
    engines, pistons = cylinder_counts(demand.drive, demand.cylinders)
    return (max(engines, default=None), max(pistons, default=None)) if len(engines) < 2 > len(pistons) else None


def _judged_cylinders(in_drive: SeriesInDrive, size: Coupling) -> Cylinders | None:
    """Of the counts that are possible, those whose vibratory torque is the worst."""
    demand = in_drive.demand
    if not (finding := in_drive.findings(size).get("vibratory_torque")):
        return _only_cylinders(demand)
    engines, pistons = cylinder_counts(demand.drive, demand.cylinders)
    possible: list[Cylinders] = list(product(engines or (None,), pistons or (None,)))
    return possible[in_drive.harmonic_sources.index(finding.harmonic_source)]


def _inertias(demand: Demand) -> tuple[Setting, ...]:
    drive = demand.drive
    return settings(
        driver_inertia=(demand.driver_inertia, Kind.INERTIA),
        driven_inertia=(demand.driven_inertia, Kind.INERTIA),
        gear_ratio=None if drive.gear_ratio == 1 else drive.gear_ratio,
        speed=(drive.speed, Kind.SPEED),
    )


def _torsion_link(
    demand: Demand, spring: Spring, cylinders: Cylinders | None, design_torque: float, key: str = ""
) -> Link:
    coupling = settings(
        sized=key,
        coupling=spring.key,
        stiffness=(spring.stiffness, Kind.TORSIONAL_STIFFNESS),
        coupling_inertia=(spring.inertia, Kind.INERTIA),
        damping_ratio=spring.damping_ratio,
        construction=spring.construction,
        vibratory_rating=(spring.vibratory_rating, Kind.TORQUE),
        peak_rating=(spring.peak_rating, Kind.TORQUE),
        design_torque=(design_torque, Kind.TORQUE),
        shaft_diameter=(max(demand.shafts.values(), default=None), Kind.LENGTH),
    )
    return Link("Torsional resonance", "torsion", _inertias(demand) + coupling + _excitations(demand, cylinders))


def _excitations(demand: Demand, cylinders: Cylinders | None, ratio: float = 1.0) -> tuple[Setting, ...]:
    """The pulsing machines go by name where `cylinders` are given, and otherwise as bare orders."""
    drive = demand.drive
    orders = " ".join(f"{order * ratio:.8g}" for order in (demand.orders if cylinders else demand.all_orders))
    if not (cylinders and demand.pulses):
        return settings(min_speed=(demand.min_speed, Kind.SPEED), orders=orders)
    engine, pistons = cylinders
    steady = drive.speed if engine and not demand.speed_varies else None
    return settings(
        min_speed=(steady if demand.min_speed is None else demand.min_speed, Kind.SPEED),
        orders=orders,
        power=(math.tau * drive.speed * drive.drivers_torque, Kind.POWER),
        misfire_trip="yes" if engine and demand.misfire_trip else None,
        engine_cylinders=str(engine) if engine else None,
        fuel="petrol" if drive.duty.prime_mover is PrimeMover.MULTI_CYLINDER else None,
        compressor_pistons=str(pistons) if pistons else None,
        vfd_poles=str(likely_poles(drive.speed)) if demand.starting is StartingMethod.VFD else None,
    )


def _stations(demand: Demand, spring: Spring, key: str) -> Iterator[Setting]:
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
        yield Setting("joint", _TRAIN_JOINTS.get(joint.construction or "", ""))
        yield Setting("stiffness", joint.stiffness or "", Kind.TORSIONAL_STIFFNESS)
        yield Setting("relative_damping", joint.relative_damping or "")
        yield Setting("vibratory_rating", joint.vibratory_rating or "", Kind.TORQUE)
        yield Setting("joint_rating", joint.peak_rating or "", Kind.TORQUE)
    yield from settings(speed=(drive.speed, Kind.SPEED), sized=key)


def _start_links(in_drive: SeriesInDrive, size: Coupling, tables: Tables) -> Iterator[Link]:
    """Each opens on the sizing's own starting peak. Transient opens on a fault where the start is soft, or stated."""
    demand, drive = in_drive.demand, in_drive.demand.drive
    if drive.duty.prime_mover is not PrimeMover.MOTOR:
        return
    simulated = in_drive.simulated_start(size)
    damping = size.relative_damping or typical_damping(in_drive.series.family)
    lines = supplies(drive.speed, demand.line_frequency)
    worse = (simulated.line_frequency if simulated else lines[0]) if len(lines) > 1 else None
    motors = settings(motors=None if drive.motors == 1 else str(drive.motors))
    nameplate = motors + settings(power=(rated_power(drive, tables), Kind.POWER))
    common = _inertias(demand) + settings(sized=size.key)
    if start := demand.line_start:
        is_light = within(start.shock.ratio_with(size.inertia or 0.0), start.shock.rated * start.shock.driver.value)
        coupling = settings(
            direct_start="yes",
            load_torque=(
                start.shock.rated * drive.nominal_torque if is_light else None,
                Kind.TORQUE,
            ),  # for the torque balance
            coupling_inertia=(size.inertia, Kind.INERTIA),
            stiffness=(size.stiffness, Kind.TORSIONAL_STIFFNESS),
            relative_damping=damping if size.stiffness else None,
            line_frequency=(demand.line_frequency, Kind.FREQUENCY),
        )
        yield Link("Start-up and shock", "start-up", common + nameplate + coupling)
    elif demand.start and drive.duty.has(MachineTrait.LARGE_INERTIA):
        if demand.starting in LIMITED_STARTS:
            starter = "fluid" if demand.starting is StartingMethod.FLUID else "soft"
            power = math.tau * drive.speed * drive.drivers_torque / drive.motors
            cap = demand.start.ratio * drive.efficiency
            typical = motors + settings(power=(power, Kind.POWER), torque_cap=cap, starter=starter)
        else:
            shock = demand.start.ratio / demand.start.driver.value * drive.efficiency
            typical = nameplate + settings(direct_start="yes", shock_factor=max(shock, 1.0))
        yield Link("Start-up and shock", "start-up", common + typical)
    if demand.has_inertias and size.stiffness:
        spring = spring_of(size, tables, in_drive.series)
        spring = spring if spring.key else replace(spring, relative_damping=damping)
        event = settings(
            event="start" if start else "line-to-line",
            shock_factor=start.shock.severity.value if start and start.shock.severity else None,
            line_frequency=(demand.line_frequency or worse, Kind.FREQUENCY),
            known_peak=(demand.peak_torque, Kind.TORQUE),
        )
        rows = (each for each in _stations(demand, spring, size.key) if each.field != "vibratory_rating")
        yield Link("Transient torque", "transient", (*event, *nameplate, *rows))


def _alignment_links(in_drive: SeriesInDrive, size: Coupling, tables: Tables, *, brief: bool) -> Iterator[Link]:
    """With `brief`, only those for what the drive states."""
    demand, series, speed = in_drive.demand, in_drive.series, settings(speed=(in_drive.speed, Kind.SPEED))
    if series.family.traits.cardan and within(demand.angular or 0.0, LARGEST_ANGLE):  # where that sheet ends
        joint = settings(
            angle=(demand.angular, Kind.ANGLE),
            torque=(in_drive.nominal_torque, Kind.TORQUE),
            driven_inertia=(demand.driven_inertia, Kind.INERTIA),
            sized=size.key,
        )
        yield Link("Universal joint", "universal-joint", speed + joint)
    is_aligned = not (brief or series.family.traits.cardan)
    if demand.misalignments or is_aligned:
        yield Link("Misalignment", "misalignment", speed + _misalignment(in_drive, size, tables))
    if is_aligned:
        yield dial_link(in_drive.speed)
    if series.family.traits.cardan or series.spacer == Spacer.FLOATING:
        # The thinner shaft whirls first. The span is left open, so the answer is the longest that the speed allows.
        shaft = settings(diameter=(min(demand.shafts.values(), default=None), Kind.LENGTH))
        yield Link("Lateral critical speed", "critical-speed", speed + shaft)


def _misalignment(in_drive: SeriesInDrive, size: Coupling, tables: Tables) -> tuple[Setting, ...]:
    """By its key, with what fills the row's gaps; or by its limits alone, where a spacer has changed them."""
    row = tables.couplings[size.key][1] if size.key in tables.couplings else None
    published = {name: getattr(row, f"max_{name}", None) for name in KINDS}
    is_row = row and all(limit in (None, getattr(size, f"max_{name}")) for name, limit in published.items())
    gaps = {name: getattr(size, f"max_{name}") for name in KINDS if published[name] is None}
    limits = gaps if is_row else in_drive.misalignment_limits(size)
    return (
        settings(coupling=size.key if is_row else None)
        + settings(**{f"max_{name}": (limit, KINDS[name]) for name, limit in limits.items()})
        + settings(**{name: (amount, KINDS[name]) for name, amount in in_drive.misalignments.items()})
    )


def paes_links(demand: Demand, tables: Tables) -> list[Link]:
    """For farm drives that its tables reach. It knows no gearbox or second motor, so it gets the coupling's load."""
    drive, duty = demand.drive, demand.drive.duty
    if not (
        duty.prime_mover in _FARM_DRIVERS or (duty.application and duty.application.name.startswith(_FARM_MACHINES))
    ):
        return []
    referred = duty.application is not None and duty.application.refer_to_maker
    typed = typed_service_factor(duty, tables)
    # Table 13 is the standard's own method: a factor typed for the makers' couplings may only raise it.
    raised = typed and typed.value > paes_factor(duty.assumed_load, duty.prime_mover, tables).value
    shafts = sorted(set(demand.shafts.values()), reverse=True)
    asked = PaesDrive(
        power=drive.power and drive.power * drive.motors * drive.efficiency,
        torque=drive.torque and drive.nominal_torque,
        speed=drive.coupling_speed,
        prime_mover=duty.prime_mover,
        load=duty.assumed_load if referred else duty.stated_load,
        service_factor=typed.value if typed and raised else None,
        shaft_diameter=shafts[0] if shafts else None,
        second_shaft=shafts[1] if len(shafts) > 1 else None,
    )
    common = settings(
        power=(asked.power, Kind.POWER),
        torque=(asked.torque, Kind.TORQUE),
        speed=(asked.speed, Kind.SPEED),
        prime_mover=asked.prime_mover,
        load=asked.load,
        service_factor=asked.service_factor,
        shaft_diameter=(asked.shaft_diameter, Kind.LENGTH),
        second_shaft=(asked.second_shaft, Kind.LENGTH),
    )
    links = []
    if _reaches(select_coupling, replace(asked, radial=demand.radial, angular=demand.angular), tables):
        alignment = settings(radial=(demand.radial, Kind.LENGTH), angular=(demand.angular, Kind.ANGLE))
        links.append(Link("PAES 318 coupling", "paes-coupling", common + alignment))
    if duty.prime_mover.is_engine and _reaches(select_clutch, asked, tables):  # an engine cannot start under load
        links.append(Link("PAES 318 clutch", "paes-clutch", common))
    return links


def _reaches(select: Callable[[PaesDrive, Tables], Worksheet], drive: PaesDrive, tables: Tables) -> bool:
    try:
        return select(drive, tables).verdict is not Status.FAIL
    except (InputError, MissingFigureError, ArithmeticError):
        return False


def limiter_links(in_drive: SeriesInDrive, size: Coupling) -> list[Link]:
    """For a drive that can jam, or whose stated peak is too much; and only a kind that has room to be set.

    The limit is the peak rating as derated for this duty, or the rated torque where none is published.
    """
    demand, duty = in_drive.demand, in_drive.demand.drive.duty
    grade = peak_torque.grade(in_drive, size) if demand.peak_torque or demand.peak_ratio else None
    too_much = grade is not None and grade.status is Status.FAIL
    if not (too_much or duty.known_load is Load.HEAVY or duty.prime_mover is PrimeMover.PTO):
        return []
    if duty.has(MachineTrait.LIFTING):  # it would drop the load
        return []
    limit = (size.peak_torque or size.rated_torque) * in_drive.vibration_derating
    if demand.reversing and (divisor := in_drive.series.reversing_divisor):
        limit = min(limit, size.rated_torque * in_drive.peak_scale / divisor)
    normal = (in_drive.starting_peak(size), demand.start_peak, demand.brake_torque, None if too_much else in_drive.peak)
    peak = max(filter(None, normal), default=None)
    overload = settings(normal_peak=(peak, Kind.TORQUE), weakest_limit=(limit, Kind.TORQUE))
    speed = settings(speed=(in_drive.speed, Kind.SPEED))
    kinds = (
        (SLIP_LIMITER, Link("Slipping torque limiter", "plate-clutch", overload + speed)),
        (PIN_LIMITER, Link("Shear pin", "shear-pin", overload)),
    )
    least = peak or in_drive.nominal_torque
    return [link for kind, link in kinds if least / (1 - kind.scatter) < limit / (1 + kind.scatter)]
