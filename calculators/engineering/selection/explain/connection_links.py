"""Links from a sizing to the calculators for keys, splines and fits."""

import math
from collections.abc import Mapping

from ...catalogue.maker_rules import Load
from ...catalogue.tables import Tables
from ...connections.fit.limits import IsoFit
from ...connections.key.stresses import DEFAULT_ALLOWABLE_PRESSURE
from ...connections.spline.bearing import USUAL_LOAD_SHARE, Fit
from ...drive.demand import Demand
from ...worksheet.kinds import MM, Kind
from ...worksheet.result import Link, Setting, settings
from ...worksheet.status import Status, severity_key, within
from ..hubs.grips import BORE_ROUGHNESS, SHAFT_ROUGHNESS
from ..hubs.joint import Fastening, FasteningChoice, Joint
from ..hubs.rating import rate_joint

_LARGEST_IN_TABLES = 0.5


def fit_link(joint: Joint) -> list[Link]:
    """None where the hub cannot be bounded, or is not steel. The fit is left to be found, unless one is adopted."""
    seat, boss, material = joint.seat, joint.seat.boss, joint.way.material
    if not (boss and seat.length and within(seat.diameter, min(boss.largest_bore, _LARGEST_IN_TABLES))):
        return []
    if not material and seat.hub_material not in ("", "steel"):
        return []
    filled = settings(
        diameter=(seat.diameter, Kind.LENGTH),
        length=(seat.length, Kind.LENGTH),
        hub_diameter=(boss.diameter, Kind.LENGTH),
        fit=joint.grip.name if joint.grip and isinstance(joint.grip.part, IsoFit) else None,
        torque=(max(seat.torque, seat.highest_peak or 0.0), Kind.TORQUE),
        speed=(boss.speed, Kind.SPEED),
        hub_material=material.key if material else None,
        shaft_material=material.key if material else None,
        hub_roughness=(BORE_ROUGHNESS, Kind.LENGTH),
        shaft_roughness=(SHAFT_ROUGHNESS, Kind.LENGTH),
    )
    return [Link("Interference fit", "interference-fit", filled)]


# Starting points for the linked calculators, which rate nothing here.
_LINKED_SPLINES = 10
_LINKED_TEETH = 25
_LINKED_MODULES = tuple(module * MM for module in (0.5, 1, 2, 3, 5, 10))


def spline_recommendation(demand: Demand, joints: Mapping[str, Joint], tables: Tables) -> str:
    """Why a keyed hub would be better splined; empty where it would not."""
    keyed = {side: joint for side, joint in joints.items() if joint.way.fastening.is_keyed}
    if keyed and (demand.reversing or demand.drive.duty.known_load is Load.HEAVY):
        duty = "reversing torque" if demand.reversing else "heavy shock"
        return f"A spline is recommended: under {duty} a key works loose and batters its keyway."
    for side, joint in keyed.items():
        if joint.status is not Status.PASS and joint.seat.length is not None:
            doubled = rate_joint(joint.seat, FasteningChoice(Fastening.TWO_KEYS, joint.way.material), tables)
            if doubled.status is Status.FAIL:
                return f"A spline is recommended: in this material not even two keys carry the {side} hub's torque."
    return ""


def connection_links(demand: Demand, joints: Mapping[str, Joint], *, spline_recommended: bool) -> list[Link]:
    """For the hub that fares worse."""
    if not joints:
        return []
    side, joint = max(joints.items(), key=lambda item: severity_key(item[1].governing))
    seat, spline, allowed = joint.seat, joint.spline, joint.allowed
    shear = allowed.shear.value if allowed else seat.typed_shear
    pressure = allowed.pressure.value if allowed else seat.typed_pressure
    load = settings(torque=(seat.torque, Kind.TORQUE), length=(seat.length, Kind.LENGTH))
    key = settings(
        shaft_diameter=(seat.diameter, Kind.LENGTH),
        standard=seat.standard.value,
        keys=str(joint.way.fastening.keys),
        allowable_shear=(shear, Kind.STRESS),
        allowable_pressure=(pressure, Kind.STRESS),
    )
    splined = settings(
        splines=str(spline.splines if spline else _LINKED_SPLINES),
        major_diameter=(spline.major_diameter if spline else seat.diameter, Kind.LENGTH),
        minor_diameter=(spline.minor_diameter if spline else None, Kind.LENGTH),
        fit=None if spline else Fit.PERMANENT.value,
        pressure=(pressure or DEFAULT_ALLOWABLE_PRESSURE, Kind.STRESS),
        load_share=USUAL_LOAD_SHARE,
    )
    flange = settings(
        torque=(seat.torque, Kind.TORQUE),
        shaft_diameter=(seat.diameter, Kind.LENGTH),
        key_length=(seat.length, Kind.LENGTH),
        key_allowable_shear=(shear, Kind.STRESS),
        key_allowable_pressure=(pressure, Kind.STRESS),
    )
    links = [Link("Spline (recommended)" if spline_recommended else "Spline", "spline", load + splined)]
    if involute := _involute(demand, seat.diameter):
        links.append(Link("Involute spline", "involute-spline", load + involute))
    links += fit_link(joint)
    if seat.section:
        links.insert(0, Link(f"Key on the {side} shaft", "key", load + key))
        links += [Link("Rigid flange coupling", "flange", flange)] if seat.length else []
    return links


def _involute(demand: Demand, diameter: float) -> tuple[Setting, ...]:
    """A DIN 5480 spline within the shaft; nothing for a shaft far outside the modules."""
    module = min(_LINKED_MODULES, key=lambda each: abs(math.log(diameter / each / _LINKED_TEETH)))
    teeth = math.floor(round(diameter / module, 6)) - 2  # leaves a positive profile shift
    if not _LINKED_TEETH / 2 < teeth < _LINKED_TEETH * 2:
        return ()
    return settings(
        standard="din",
        reference_diameter=((teeth + 2) * module, Kind.LENGTH),
        module=(module, Kind.LENGTH),
        teeth=str(teeth),
        speed=(demand.drive.coupling_speed, Kind.SPEED),
        reversing="yes" if demand.reversing else None,
    )
