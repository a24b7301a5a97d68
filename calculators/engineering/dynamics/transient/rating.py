"""Each shaft's peak against its peak rating."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, utilisation, within
from ..train.model import Model
from .events import Loading
from .inputs import Transient

ESTIMATE_MARGIN = 1.5  # our own judgement, and sizing's usual safety on peaks


class ShaftPeak(NamedTuple):
    """At the shaft's own speed."""

    station: int
    steady: float
    torque: float
    time: float
    scattered: float  # the worst with an elastomer's stiffness off its figure
    growing: bool
    running: float  # after a start, which may exceed the start's peak on a light driven side


class Rating(NamedTuple):
    torque: float | None
    only_rated: bool = False  # no peak rating is published, and this is the rated torque
    doubt: str = ""


def peak_ratings(sheet: Sheet, transient: Transient, model: Model) -> dict[int, Rating]:
    """By station, for every coupling and every shaft that is given a rating."""
    typed = {index: rating for index, rating in enumerate(transient.joint_ratings) if rating}
    for index in typed.keys() - set(model.shafts):
        raise InputError("joint_rating", "This belongs to a shaft or coupling, and this row has none.", index + 1)
    couplings = [index for index in model.shafts if model.stations[index].is_coupling]
    if transient.peak_rating:
        if not couplings and len(model.shafts) > 1:
            sheet.note("No row is marked as a coupling, so the peak rating is held against every shaft.")
        typed = dict.fromkeys(couplings or model.shafts, transient.peak_rating) | typed
    ratings = {index: Rating(None) for index in couplings} | {index: Rating(each) for index, each in typed.items()}
    for index in couplings:
        if not (coupling := model.stations[index].coupling):
            continue
        size = coupling[1]
        if index not in typed:
            doubt = dict(size.doubts).get("peak_torque" if size.peak_torque else "rated_torque", "")
            ratings[index] = Rating(size.peak_torque or size.rated_torque, size.peak_torque is None, doubt)
        elif size.peak_torque:
            published = q(size.peak_torque, Kind.TORQUE)
            text = f"Station {index + 1}: the peak rating as typed is used in place of the catalogue's {published}."
            sheet.note(text, warning=True)
    return ratings


def peak_checks(
    model: Model, peaks: Sequence[ShaftPeak], ratings: dict[int, Rating], loading: Loading
) -> dict[int, Check]:
    estimate = loading.estimate
    return {
        peak.station: replace(_check(model.shaft_name(peak.station), peak, rating, loading), estimate=estimate)
        for peak in peaks
        if (rating := ratings.get(peak.station))
    }


def _check(name: str, peak: ShaftPeak, rating: Rating, loading: Loading) -> Check:
    limit, status, torque = rating.torque, Status.CAUTION, peak.torque
    overloaded = Status.UNCHECKED if loading.typical else Status.FAIL
    if limit is None or (rating.only_rated and not within(max(torque, peak.scattered), limit)):
        status, limit = Status.UNCHECKED, None
        detail = f"{name} has no published peak rating."
        advice = (
            f"Ask its maker for a peak rating of {q(max(torque, peak.scattered), Kind.TORQUE)} or more, and enter it."
        )
    elif not within(torque, limit):
        status, detail = overloaded, f"{name} is loaded beyond its peak rating."
        advice = "Use a larger coupling or a torque limiter, or move a mode away from line frequency and twice it."
        if loading.typical:
            detail = f"With a typical motor, {name.lower()} is loaded beyond its peak rating."
            most = q(limit, Kind.TORQUE)
            advice = f"Enter the motor's own torques or air-gap terms: the peak must be {most} or less. {advice}"
    elif not within(peak.running, limit):
        status, torque = overloaded, peak.running
        detail = f"{name} bears the start, but not the motor's rated torque: {q(peak.running, Kind.TORQUE)} there."
        advice = "Size the coupling for the running torque first."
    elif peak.growing:
        detail, advice = (
            f"The torque in {name.lower()} is still growing.",
            "Lengthen the duration, or enter the damping.",
        )
    elif not within(peak.scattered, limit):
        detail = f"With ±20 % on elastomer stiffness, {name.lower()} reaches {q(peak.scattered, Kind.TORQUE)}."
        advice = "Get the dynamic stiffness from the coupling's maker, or use a larger coupling."
    elif loading.estimate and not within(ESTIMATE_MARGIN * peak.torque, limit):
        detail = f"{name} has under {q(ESTIMATE_MARGIN)} times its peak in hand, and the peak is an estimate."
        advice = "Enter the motor maker's air-gap terms, or use a larger coupling."
    elif rating.doubt:
        detail, advice = f"{name} has a rating in doubt: {rating.doubt}", "Have its maker confirm the peak rating."
    else:
        status, advice = Status.PASS, ""
        detail = f"{name}, against its {'rated torque: it has no peak rating' if rating.only_rated else 'peak rating'}."
    used = utilisation(torque, limit)
    return Check("peak_torque", "Peak torque", status, torque, limit, Kind.TORQUE, used, detail, advice)
