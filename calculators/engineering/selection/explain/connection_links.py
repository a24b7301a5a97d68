"""Links to the calculators for keys, splines, fits and shafts, with a hub's figures."""

from collections.abc import Mapping

from ...catalogue.series import Coupling
from ...catalogue.tables import Tables
from ...connections.fit.limits import IsoFit
from ...connections.key.stresses import DEFAULT_ALLOWABLE_PRESSURE
from ...connections.shaft.inputs import USUAL_STEEL
from ...connections.spline.bearing import USUAL_LOAD_SHARE
from ...drive.demand import Demand
from ...worksheet.kinds import Kind
from ...worksheet.result import Link, settings
from ...worksheet.status import SEVERITY, Status, severity_key
from ..grading import Grader
from ..hubs.grips import BORE_ROUGHNESS, SHAFT_ROUGHNESS
from ..hubs.joint import Fastening, FasteningChoice, Joint
from ..hubs.rating import rate_joint
from ..hubs.shaft_fatigue import is_light, is_rough, shaft_link, shaft_under

_WORKS_LOOSE = 0.5  # of its allowable, under reversing torque; our own judgement


def spline_recommendation(demand: Demand, joints: Mapping[str, Joint], tables: Tables) -> str:
    """Why a keyed hub would be better splined; empty where none would."""
    reasons = (_why_splined(demand, side, joint, tables) for side, joint in joints.items())
    return next((f"A spline is recommended: {why}." for why in reasons if why), "")


def _why_splined(demand: Demand, side: str, joint: Joint, tables: Tables) -> str:
    if not (joint.way.fastening.is_keyed and joint.allowed) or (side == "driver" and demand.motor):
        return ""
    if demand.reversing and (joint.at_design_torque or 0.0) > _WORKS_LOOSE:
        why = f"under reversing torque the well-loaded {side} key works loose and batters its keyway"
    elif is_rough(demand) and joint.status is not Status.PASS:
        why = f"under heavy shock the {side} key, which is short of margin, works loose and batters its keyway"
    else:
        return ""
    return why if _held_by(Fastening.SPLINE, joint, tables) else ""


def _held_by(fastening: Fastening, joint: Joint, tables: Tables) -> Joint | None:
    """The same seat and material, if that holds."""
    other = rate_joint(joint.seat, FasteningChoice(fastening, joint.way.material), tables)
    return other if other.holds and not joint.seat.bushed else None


def connection_links(grader: Grader, size: Coupling, joints: Mapping[str, Joint], tables: Tables) -> list[Link]:
    """The worse hub's own sheet, a spline where one is recommended, and the thinner shaft where it works hard."""
    if not joints:
        return []
    demand = grader.demand
    side, joint = max(joints.items(), key=lambda it: (SEVERITY[it[1].verdict], severity_key(it[1].governing)))
    links = [sheet_link(side, joint)]
    for side, joint in joints.items():
        if _why_splined(demand, side, joint, tables) and (splined := _held_by(Fastening.SPLINE, joint, tables)):
            links.append(_spline_link("Spline (recommended)", side, splined))
            break
    side, joint = min(joints.items(), key=lambda item: item[1].seat.diameter)
    if is_rough(demand) or demand.has_inertias or not is_light(grader, size, joint):
        links.append(shaft_link("Shaft strength", side, shaft_under(grader, size, joint)))
    return [link for link in links if link]


def hub_links(grader: Grader, size: Coupling, side: str, joint: Joint, tables: Tables) -> dict[str, Link]:
    """By calculator, every sheet for one hub: its own way's, its shaft's, and those of the other ways that hold."""
    others = (_held_by(each, joint, tables) for each in Fastening if each is not Fastening.LOCKING)
    links: dict[str, Link] = {}
    for each in filter(None, (joint, *others)):
        if link := sheet_link(side, each):
            links.setdefault(link.calculator, link)
    return links | {"shaft": shaft_link("Shaft strength", side, shaft_under(grader, size, joint))}


def sheet_link(side: str, joint: Joint) -> Link | None:
    """None for a locking assembly, which has no calculator, and for a joint that has no section."""
    if joint.way.fastening.is_keyed:
        return _key_link(side, joint)
    return _spline_link(f"Spline on the {side} shaft", side, joint) or _fit_link(side, joint)


def _key_link(side: str, joint: Joint) -> Link | None:
    seat, allowed = joint.seat, joint.allowed
    if not seat.section:
        return None
    material = joint.way.material.key if joint.way.material else None
    shear, pressure = seat.typed_shear, seat.typed_pressure
    if allowed and material:
        shear, pressure = (
            None if it.from_yield or it.missing else it.value for it in (allowed.shear, allowed.pressure)
        )
    elif allowed and allowed.pressure.value != DEFAULT_ALLOWABLE_PRESSURE:
        pressure = allowed.pressure.value  # a weaker hub's
    filled = settings(
        torque=(seat.torque, Kind.TORQUE),
        shaft_diameter=(seat.diameter, Kind.LENGTH),
        length=(seat.length, Kind.LENGTH),
        standard=seat.standard.value,
        keys=str(joint.way.fastening.keys),
        allowable_shear=(shear, Kind.STRESS),
        allowable_pressure=(pressure, Kind.STRESS),
        key_material=material,
        shaft_material=material,
        hub_material=material,
        side=side,
    )
    return Link(f"Key on the {side} shaft", "key", filled)


def _spline_link(label: str, side: str, joint: Joint) -> Link | None:
    if not ((spline := joint.spline) and joint.allowed):
        return None
    filled = settings(
        torque=(joint.seat.torque, Kind.TORQUE),
        length=(joint.seat.length, Kind.LENGTH),
        splines=str(spline.splines),
        major_diameter=(spline.major_diameter, Kind.LENGTH),
        minor_diameter=(spline.minor_diameter, Kind.LENGTH),
        pressure=(joint.allowed.pressure.value, Kind.STRESS),
        allowable_shear=(joint.allowed.shear.value, Kind.STRESS),
        load_share=USUAL_LOAD_SHARE,
        side=side,
    )
    return Link(label, "spline", filled)


def _fit_link(side: str, joint: Joint) -> Link | None:
    if not ((grip := joint.grip) and isinstance(grip.part, IsoFit)):
        return None
    material = joint.way.material.key if joint.way.material else USUAL_STEEL
    filled = settings(
        diameter=(grip.shaft, Kind.LENGTH),
        length=(grip.length, Kind.LENGTH),
        hub_diameter=(grip.boss.diameter, Kind.LENGTH),
        fit=grip.name,
        torque=(max(joint.seat.torque, joint.seat.highest_peak or 0.0), Kind.TORQUE),
        speed=(grip.boss.speed, Kind.SPEED),
        hub_material=material,
        shaft_material=material,
        hub_roughness=(BORE_ROUGHNESS, Kind.LENGTH),
        shaft_roughness=(SHAFT_ROUGHNESS, Kind.LENGTH),
        side=side,
    )
    return Link(f"Interference fit on the {side} shaft", "interference-fit", filled)
