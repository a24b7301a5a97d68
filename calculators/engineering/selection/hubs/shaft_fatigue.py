"""Fatigue of the shafts under the chosen coupling's hubs. The loads are assumed, so a shortfall is unchecked."""

import math
from collections.abc import Mapping
from dataclasses import replace

from ...catalogue.maker_rules import Load
from ...catalogue.series import Coupling
from ...catalogue.tables import Tables
from ...connections.shaft.inputs import Notch, Shaft
from ...connections.shaft.rating import Rating, rate_shaft, required_diameter, show_rating
from ...connections.shaft.strength import material_of
from ...connections.shaft.worksheet import extrapolation_warning, local_yield_check
from ...drive.demand import Demand
from ...worksheet.errors import InputError
from ...worksheet.kinds import MPA, Kind, q
from ...worksheet.result import Check, Column, Link, Row, Table, settings
from ...worksheet.sheet import Sheet
from ...worksheet.status import SEVERITY, Status, within
from ..grading import Grader
from .allowables import steels_for
from .joint import Fastening, Joint

_GRAVITY = 9.80665
_SHOCK = 2.0  # a load that comes on at once doubles the stress
# Nominal stresses under which a keyed shaft of the usual steel always has its safety, so that it need not be rated.
_LIGHT_SHEAR, _LIGHT_PEAK_SHEAR, _LIGHT_BENDING = 35 * MPA, 130 * MPA, 10 * MPA
_COLUMNS = (
    Column("Shaft"),
    Column("Diameter", Kind.LENGTH),
    Column("Safety in fatigue", Kind.NUMBER),
    Column("Safety on yield", Kind.NUMBER),
)


def is_rough(demand: Demand) -> bool:
    return demand.reversing or _has_shocks(demand)


def rate_shafts(grader: Grader, size: Coupling, joints: Mapping[str, Joint], tables: Tables) -> dict[str, Rating]:
    """By side, those that enter the verdict: any that is short, and all under heavy shock or reversing torque."""
    ratings, rough = {}, is_rough(grader.demand)
    for side, joint in joints.items():
        if (rough or not is_light(grader, size, joint)) and (
            rating := _rated(shaft_under(grader, size, joint), tables)
        ):
            if rating.status is Status.FAIL:  # beyond the data a shaft is weaker than rated, so this still stands
                ratings[side] = rating
            elif rough and not extrapolation_warning(rating.shaft, rating.diameter, tables):
                # A typical start counts only where it yields the whole section.
                stated = _with_peak(rating.shaft, grader.peak)
                ratings[side] = rating if stated == rating.shaft else rate_shaft(stated, rating.diameter, tables)
    return ratings


def fatigue_status(rating: Rating) -> Status:
    return Status.UNCHECKED if rating.status is Status.FAIL else rating.status


def show_shaft_fatigue(
    sheet: Sheet, grader: Grader, size: Coupling, joints: Mapping[str, Joint], tables: Tables
) -> None:
    """Adds the worse shaft's check and working."""
    demand, ratings = grader.demand, rate_shafts(grader, size, joints, tables)
    if is_rough(demand) and (left := [side for side in demand.shafts if side not in ratings]):
        sheet.not_assessed.append(
            f"Fatigue of the {' and the '.join(left)} shaft: it needs a known steel shaft, within the published "
            "sizes, under a hub that is not clamped."
        )
    if not ratings:
        return
    side, worse = max(ratings.items(), key=lambda item: (SEVERITY[item[1].status], item[1].utilisation))
    sheet.section(f"Fatigue of the {side} shaft", estimate=True)
    if sheet.working:
        show_rating(sheet, worse, tables, every_criterion=False)
    check = _check(side, worse, joints[side], demand, tables)
    sheet.checks.append(check)
    if sheet.summary and check.status is Status.UNCHECKED and all(each.holds for each in joints.values()):
        sheet.summary += f" On assumed loads, the {side} shaft is short of margin at its {_notch(joints[side])}."
    if not sheet.working:
        return
    rows = tuple(
        Row(
            (name.capitalize(), each.diameter, each.fatigue_safety, each.yield_safety),
            fatigue_status(each),
            link=shaft_link("Check with the real figures", name, shaft_under(grader, size, joints[name])),
        )
        for name, each in ratings.items()
    )
    caption = _bending_in_words(grader, size)
    if any(joints[name].way.fastening is Fastening.TWO_KEYS for name in ratings):
        caption += " A second keyway's further weakening is left out."
    sheet.tables.append(Table("Fatigue of each shaft", _COLUMNS, rows, caption, check.status is Status.PASS, True))


def _has_shocks(demand: Demand) -> bool:
    return demand.drive.duty.known_load is Load.HEAVY


def is_light(grader: Grader, size: Coupling, joint: Joint) -> bool:
    modulus = math.pi * joint.seat.diameter**3 / 16
    return (
        not joint.spline
        and grader.nominal_torque < _LIGHT_SHEAR * modulus
        and (joint.seat.highest_peak or 0.0) < _LIGHT_PEAK_SHEAR * modulus
        and _bending(grader, size) < _LIGHT_BENDING * modulus / 2
    )


def shaft_under(grader: Grader, size: Coupling, joint: Joint) -> Shaft:
    """No notch factor is known for the edge of a friction joint, so a keyway's stands in."""
    demand, running = grader.demand, grader.nominal_torque
    top = running * (_SHOCK if _has_shocks(demand) else 1.0)
    mean = 0.0 if demand.reversing else running
    shaft = Shaft(
        diameter=joint.spline.minor_diameter if joint.spline else joint.seat.diameter,
        torque=mean,
        alternating_torque=top - mean,
        bending_moment=_bending(grader, size),
        notch=Notch.SPLINE if joint.spline else Notch.KEYWAY,
        material=joint.way.material.key if joint.way.material else "",
        local_yield=True,
    )
    return _with_peak(shaft, joint.seat.highest_peak)


def _with_peak(shaft: Shaft, peak: float | None) -> Shaft:
    counts = peak and not within(peak, shaft.torque + shaft.alternating_torque)
    return replace(shaft, peak_torque=peak if counts else None)


def _bending(grader: Grader, size: Coupling) -> float:
    return _weight_moment(grader.supplied(size)) + _cardan_moment(grader)


def _weight_moment(size: Coupling) -> float:
    """Each shaft bears half of the weight, at the far end of its hub."""
    return (size.mass or 0.0) * _GRAVITY / 2 * (size.hub_length or 0.0)


def _cardan_moment(grader: Grader) -> float:
    """A joint's secondary couple is the one reaction that needs no figure from the maker."""
    angle = grader.demand.angular if grader.series.family.traits.cardan else None
    return abs(grader.nominal_torque * math.tan(angle or 0.0))


def _bending_in_words(grader: Grader, size: Coupling) -> str:
    weight, cardan = _weight_moment(grader.supplied(size)), _cardan_moment(grader)
    return (
        f"Half of the coupling's weight, at the end of its hub, bends each shaft by {q(weight, Kind.TORQUE)}. "
        if weight
        else "The coupling's weight is left out, as its mass or hub length is not known. "
    ) + (
        f"The joint's angle adds {q(cardan, Kind.TORQUE)}."
        if cardan
        else "Its reactions to misalignment are not published, and are left out."
    )


def _rated(shaft: Shaft, tables: Tables) -> Rating | None:
    try:
        return rate_shaft(shaft, shaft.diameter or 0.0, tables)
    except InputError:  # the adopted material is no steel
        return None


def _notch(joint: Joint) -> str:
    return "seat" if joint.way.fastening.by_friction else "spline" if joint.spline else "keyway"


def _check(side: str, rating: Rating, joint: Joint, demand: Demand, tables: Tables) -> Check:
    key, label = "shaft_fatigue", "Shaft fatigue and yield"
    shaft, status, material = rating.shaft, fatigue_status(rating), material_of(rating.shaft, tables)
    if status is Status.CAUTION:
        check = local_yield_check(key, label, rating)
        return replace(check, detail=f"On the {side} shaft's {_notch(joint)}. {check.detail}", estimate=True)
    if rating.yields_only_locally:  # so it is fatigue that is short
        shaft = _with_peak(shaft, None)
    mean, swing = shaft.torque, shaft.alternating_torque
    torque = f"± {q(swing, Kind.TORQUE)}" if demand.reversing else f"from nil to {q(mean + swing, Kind.TORQUE)}"
    loads = f"a torque that swings {torque}" if swing else f"a steady {q(mean, Kind.TORQUE)}"
    if shaft.peak_torque:
        loads += f", a peak of {q(shaft.peak_torque, Kind.TORQUE)}"
    if joint.way.fastening.by_friction:
        loads += ", a notch as severe as a keyway (our own judgement)"
    detail = (
        f"At the {side} shaft's {_notch(joint)} the safety is {q(rating.fatigue_safety)} in fatigue and "
        f"{q(rating.yield_safety)} on yield. Assumed: {loads}, and a shaft of {material.name if material else ''}."
    )
    margins = [(shaft.safety_factor, rating.fatigue_safety), (shaft.yield_factor, rating.yield_safety)]
    if rating.yields_only_locally:
        margins[1] = shaft.yield_factor, rating.running_yield_safety
    wanted, found = max(margins, key=lambda pair: pair[0] / pair[1])
    advice = "" if status is Status.PASS else _what_settles(shaft, joint, tables)
    return Check(key, label, status, wanted, found, Kind.NUMBER, wanted / found, detail, advice, True)


def _what_settles(shaft: Shaft, joint: Joint, tables: Tables) -> str:
    needed = q(required_diameter(shaft, tables), Kind.LENGTH) + " at the root" * shaft.notch.is_spline
    steels = () if joint.seat.bushed else steels_for(joint.seat.diameter, tables)
    ratings = {each: _rated(replace(shaft, material=each.key), tables) for each in steels}
    steel = next((each.name for each, rating in ratings.items() if rating and rating.status is not Status.FAIL), "")
    return (
        f"On these assumptions it needs a diameter of {needed}{f', or to be of {steel}' if steel else ''}. "
        "Open Shaft strength, and enter the real steel and swing."
    )


def shaft_link(label: str, side: str, shaft: Shaft) -> Link:
    filled = settings(
        diameter=(shaft.diameter, Kind.LENGTH),
        notch=shaft.notch.value,
        material=shaft.material or None,
        torque=(shaft.torque, Kind.TORQUE),
        alternating_torque=(shaft.alternating_torque or None, Kind.TORQUE),
        bending_moment=(shaft.bending_moment or None, Kind.TORQUE),
        peak_torque=(shaft.peak_torque, Kind.TORQUE),
        local_yield="yes" if shaft.peak_torque else None,
        side=side,
    )
    return Link(label, "shaft", filled)
