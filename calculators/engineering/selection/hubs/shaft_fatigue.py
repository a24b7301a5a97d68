"""Fatigue of the shafts under the chosen coupling's hubs. The swing is assumed, so the worst result is a caution."""

import math
from collections.abc import Mapping

from ...catalogue.maker_rules import Load
from ...catalogue.series import Coupling
from ...catalogue.tables import Tables
from ...connections.shaft.inputs import Notch, Shaft
from ...connections.shaft.rating import Rating, rate_shaft, required_diameter, show_rating
from ...connections.shaft.strength import material_of
from ...connections.shaft.worksheet import extrapolation_warning
from ...drive.demand import Demand
from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check, Column, Link, Row, Table, settings
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, within
from ..grading import Grader
from .joint import Fastening, Joint

_GRAVITY = 9.80665
_SHOCK = 2.0  # a load that comes on at once doubles the stress
_NOTCHES = {Fastening.KEY: Notch.KEYWAY, Fastening.TWO_KEYS: Notch.KEYWAY, Fastening.SPLINE: Notch.SPLINE}
_COLUMNS = (
    Column("Shaft"),
    Column("Diameter", Kind.LENGTH),
    Column("Safety in fatigue", Kind.NUMBER),
    Column("Safety on yield", Kind.NUMBER),
)


def show_shaft_fatigue(
    sheet: Sheet, grader: Grader, size: Coupling, joints: Mapping[str, Joint], tables: Tables
) -> None:
    """Under heavy shock or reversing torque, adds the worse shaft's check and working."""
    demand = grader.demand
    if not demand.shafts:
        return
    if not (demand.reversing or _has_shocks(demand)):
        sheet.not_assessed.append("Fatigue of the shafts: it is checked for heavy shock and for reversing drives.")
        return
    ratings = {}
    for side in demand.shafts:
        if found := _rated(grader, size, joints.get(side), tables):
            ratings[side] = found
        else:
            sheet.not_assessed.append(
                f"Fatigue of the {side} shaft: it needs a known steel shaft, within the published sizes, "
                "with a keyway or spline."
            )
    if not ratings:
        return
    side, worse = max(ratings.items(), key=lambda item: item[1].utilisation)
    sheet.section(f"Fatigue of the {side} shaft", estimate=True)
    if sheet.working:
        show_rating(sheet, worse, tables, every_criterion=False)
    check = _check(side, worse, demand, tables)
    sheet.checks.append(check)
    if sheet.summary and check.status is Status.CAUTION and all(each.status is Status.PASS for each in joints.values()):
        sheet.summary += f" On assumed loads, the {side} shaft is short of margin at its {_notch(worse)}."
    if not sheet.working:
        return
    rows = tuple(
        Row(
            (name.capitalize(), each.diameter, each.fatigue_safety, each.yield_safety),
            _status(each),
            link=_link("Check with the real figures", each.shaft),
        )
        for name, each in ratings.items()
    )
    caption = _bending_in_words(grader, size)
    if any(joints[name].way.fastening is Fastening.TWO_KEYS for name in ratings):
        caption += " A second keyway's further weakening is left out."
    sheet.tables.append(Table("Fatigue of each shaft", _COLUMNS, rows, caption, check.status is Status.PASS, True))


def shaft_links(grader: Grader, size: Coupling, joints: Mapping[str, Joint]) -> list[Link]:
    """For the thinner shaft, whatever the duty."""
    shafts = filter(None, (_shaft(grader, size, joint) for joint in joints.values()))
    thinner = min(shafts, key=lambda each: each.diameter or 0.0, default=None)
    return [_link("Shaft strength", thinner)] if thinner else []


def _has_shocks(demand: Demand) -> bool:
    return demand.drive.duty.known_load is Load.HEAVY


def _shaft(grader: Grader, size: Coupling, joint: Joint) -> Shaft | None:
    notch = _NOTCHES.get(joint.way.fastening)
    if notch is None or (notch.is_spline and not joint.spline):
        return None
    demand, running = grader.demand, grader.nominal_torque
    top = running * (_SHOCK if _has_shocks(demand) else 1.0)
    mean = 0.0 if demand.reversing else running
    return Shaft(
        diameter=joint.spline.minor_diameter if joint.spline else joint.seat.diameter,
        torque=mean,
        alternating_torque=top - mean,
        bending_moment=_weight_moment(grader.supplied(size)) + _cardan_moment(grader),
        peak_torque=grader.peak if grader.peak and not within(grader.peak, top) else None,
        notch=notch,
        material=joint.way.material.key if joint.way.material else "",
    )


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


def _rated(grader: Grader, size: Coupling, joint: Joint | None, tables: Tables) -> Rating | None:
    shaft = _shaft(grader, size, joint) if joint else None
    if shaft is None or shaft.diameter is None:
        return None
    try:
        rating = rate_shaft(shaft, shaft.diameter, tables)
    except InputError:  # the adopted material is no steel
        return None
    # Beyond the data a shaft is weaker than rated, so a shortfall still stands.
    return None if _status(rating) is Status.PASS and extrapolation_warning(shaft, shaft.diameter, tables) else rating


def _status(rating: Rating) -> Status:
    return Status.PASS if within(rating.utilisation, 1.0) else Status.CAUTION


def _notch(rating: Rating) -> str:
    return "spline" if rating.shaft.notch.is_spline else "keyway"


def _check(side: str, rating: Rating, demand: Demand, tables: Tables) -> Check:
    shaft, status, material = rating.shaft, _status(rating), material_of(rating.shaft, tables)
    mean, swing = shaft.torque, shaft.alternating_torque
    torque = f"± {q(swing, Kind.TORQUE)}" if demand.reversing else f"from nil to {q(mean + swing, Kind.TORQUE)}"
    steel = material.name if material else ""
    detail = (
        f"At the {side} shaft's {_notch(rating)} the safety is {q(rating.fatigue_safety)} in fatigue and "
        f"{q(rating.yield_safety)} on yield. Assumed: a torque that swings {torque}"
        + (f". The steel is {steel}, as adopted." if shaft.material else f", and a shaft of {steel}.")
    )
    advice = ""
    if status is Status.CAUTION:
        needed = q(required_diameter(shaft, tables), Kind.LENGTH)
        advice = (
            f"On these assumptions it needs {needed}{' at the root' if shaft.notch.is_spline else ''}, or a stronger "
            "steel. Open Shaft strength, and enter the real steel and swing."
        )
    wanted, found = max(
        ((shaft.safety_factor, rating.fatigue_safety), (shaft.yield_factor, rating.yield_safety)),
        key=lambda pair: pair[0] / pair[1],
    )
    label = "Shaft fatigue and yield"
    return Check("shaft_fatigue", label, status, wanted, found, Kind.NUMBER, wanted / found, detail, advice, True)


def _link(label: str, shaft: Shaft) -> Link:
    filled = settings(
        diameter=(shaft.diameter, Kind.LENGTH),
        notch=shaft.notch.value,
        material=shaft.material or None,
        torque=(shaft.torque, Kind.TORQUE),
        alternating_torque=(shaft.alternating_torque or None, Kind.TORQUE),
        bending_moment=(shaft.bending_moment or None, Kind.TORQUE),
        peak_torque=(shaft.peak_torque, Kind.TORQUE),
    )
    return Link(label, "shaft", filled)
