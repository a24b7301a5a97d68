"""A coupling's vibratory torque against its ratings, after DIN 740-2: running, passing through resonance, and heat."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..worksheet.graphics import Axis, Band, Chart, Curve
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Check, check_from, unchecked
from ..worksheet.status import Grade, Status, utilisation, within
from .harmonics import UNLOADED_SHARE, Floats
from .two_mass import ELASTOMER_SCATTER

RATED_FREQUENCY = 10.0  # a vibratory rating holds up to this, and falls with the root of frequency above it
FACTOR_SOURCE = "Frequency factor on the vibratory rating: Flender couplings catalogue"
LABELS = {"vibratory_torque": "Vibratory torque", "resonance_passage": "Passage through resonance", "heat": "Heat"}
_EDGE = 1e-9
MISFIRES = ("misfire", "scatter and misfire", "misfire breaks")  # the reasons for which only a misfire overloads
# Our own judgement.
_RESONANT_SHARE = 0.5  # of the vibratory rating: what estimated harmonics may use at a resonance on the running speed

SpeedRange = tuple[float, float]


class Response(NamedTuple):
    """Amplitudes in the coupling, with a row for each order and a column for each speed."""

    speeds: Floats
    frequencies: Floats
    torques: Floats

    @property
    def total(self) -> Floats:
        """As though every order peaked at once."""
        return np.asarray(self.torques.sum(axis=0))

    def weighted(self, ratings: "Ratings") -> Floats:
        if ratings.any_frequency:
            return self.total
        return np.asarray((self.torques * frequency_factors(self.frequencies)).sum(axis=0))

    def heat(self, ratings: "Ratings") -> Floats:
        """Each cycle turns ψ of the strain energy into heat."""
        cycles = (self.torques**2 * self.frequencies).sum(axis=0)
        return np.asarray(ratings.relative_damping * cycles / (2 * ratings.stiffness))


class Ratings(NamedTuple):
    """The coupling's properties, with its ratings derated for this drive."""

    stiffness: float
    relative_damping: float
    vibratory: float | None
    peak: float | None
    heat: float | None = None
    any_frequency: bool = False
    elastomer: bool = True
    misfire_trip: bool = False  # a misfire is brief, as the engine stops on it


class Vibration(NamedTuple):
    """Each response's speeds must rise, and hold `edges(span)` and every resonance up to the last of those."""

    span: SpeedRange  # the lowest and the running speed
    running: Response
    misfiring: Response | None = None
    starting: Response | None = None  # None where no resonance lies below the lowest speed
    mean_torque: float = 0.0
    starting_torque: float = 0.0  # the mean torque while it passes through resonance
    estimate: bool = False
    start_is_bound: bool = False  # an engine of unknown swept volume, whose unloaded harmonics may be higher


class WorstResponse(NamedTuple):
    figure: float
    speed: float


def frequency_factors(frequencies: Floats) -> Floats:
    return np.sqrt(np.maximum(frequencies / RATED_FREQUENCY, 1.0))


def vibration_unchecked(lacking: str, rating: float | None = None) -> Check:
    key, detail = "vibratory_torque", f"It cannot be judged without the {lacking}."
    return unchecked(key, LABELS[key], Kind.TORQUE, detail, f"Enter the {lacking}.", limit=rating)


def speed_range_edges(span: SpeedRange) -> tuple[float, float, float, float]:
    """The speed range, between the ends of the wider range that stands for an elastomer's scatter in stiffness."""
    return span[0] / math.sqrt(1 + ELASTOMER_SCATTER), *span, span[1] / math.sqrt(1 - ELASTOMER_SCATTER)


def worst_between(speeds: Floats, figures: Floats, low: float, high: float) -> WorstResponse:
    inside = np.where((speeds >= low * (1 - _EDGE)) & (speeds <= high * (1 + _EDGE)), figures, -1.0)
    index = inside.argmax()
    return WorstResponse(float(figures[index]), float(speeds[index]))


def grades(vibration: Vibration, ratings: Ratings) -> list[Grade]:
    """The checks without their text, which is cheap enough for a whole catalogue."""
    found = [_grade_running(vibration, ratings)]
    if vibration.starting is not None:
        found.append(_grade_passage(vibration, ratings))
    if ratings.heat is not None:
        found.append(_grade_heat(vibration, ratings))
    return found


def vibration_checks(vibration: Vibration, ratings: Ratings) -> list[Check]:
    return [explain(grade, vibration, ratings) for grade in grades(vibration, ratings)]


def passage(vibration: Vibration) -> WorstResponse:
    response = vibration.starting or vibration.running
    return worst_between(response.speeds, response.total, 0.0, vibration.span[0])


def rating_needed(response: Response, ratings: Ratings, span: SpeedRange) -> WorstResponse:
    return worst_between(response.speeds, response.weighted(ratings), *span)


def _grade_against(key: str, demand: float, limit: float | None, reason: str = "") -> Grade:
    if limit is None:
        return Grade(key, Status.UNCHECKED, demand, None, None, "unrated")
    status = Status.PASS if within(demand, limit) else Status.FAIL
    return Grade(key, status, demand, limit, utilisation(demand, limit), reason)


def _by_misfire(key: str, demand: float, limit: float, reason: str) -> Grade:
    """An overload that rests on our estimate of a misfire."""
    return Grade(key, Status.UNCHECKED, demand, limit, utilisation(demand, limit), reason)


def _most_in_passage(vibration: Vibration) -> float:
    share = UNLOADED_SHARE if vibration.start_is_bound else 1.0
    return passage(vibration).figure / share + vibration.starting_torque


def _grade_passage(vibration: Vibration, ratings: Ratings) -> Grade:
    peak = passage(vibration).figure + vibration.starting_torque
    grade = _grade_against("resonance_passage", peak, ratings.peak)
    if grade.status is Status.PASS and not within(_most_in_passage(vibration), ratings.peak or 0.0):
        return grade._replace(status=Status.CAUTION, reason="bound")
    return grade


def _runs_on_resonance(vibration: Vibration, ratings: Ratings) -> bool:
    """Whether a high peak of the torque lies within the scatter of the running speed."""
    low, *_, high = speed_range_edges((vibration.span[1],) * 2)
    speeds, figures = vibration.running.speeds[1:-1], vibration.running.weighted(ratings)
    peaks = (figures[1:-1] >= figures[:-2]) & (figures[1:-1] >= figures[2:]) & (speeds >= low) & (speeds <= high)
    return bool((figures[1:-1][peaks] > _RESONANT_SHARE * (ratings.vibratory or math.inf)).any())


def _need_with_scatter(vibration: Vibration, ratings: Ratings) -> float:
    low, *_, high = speed_range_edges(vibration.span)
    return rating_needed(vibration.running, ratings, (low, high)).figure


def _grade_running(vibration: Vibration, ratings: Ratings) -> Grade:
    span, misfiring = vibration.span, vibration.misfiring
    grade = _grade_against(
        "vibratory_torque", rating_needed(vibration.running, ratings, span).figure, ratings.vibratory
    )
    if grade.status is not Status.PASS or ratings.vibratory is None:
        return grade
    scatters = ratings.elastomer and not within(_need_with_scatter(vibration, ratings), ratings.vibratory)
    if misfiring and not within(need := rating_needed(misfiring, ratings, span).figure, ratings.vibratory):
        peak = vibration.mean_torque + worst_between(misfiring.speeds, misfiring.total, *span).figure
        if ratings.peak is not None and not within(peak, ratings.peak):
            return _by_misfire(grade.key, peak, ratings.peak, "misfire breaks")
        if not (ratings.misfire_trip and ratings.peak):
            return _by_misfire(grade.key, need, ratings.vibratory, "scatter and misfire" if scatters else "misfire")
    if scatters:
        return grade._replace(status=Status.CAUTION, reason="scatter")
    if vibration.estimate and _runs_on_resonance(vibration, ratings):
        return grade._replace(status=Status.CAUTION, reason="resonant")
    return grade


def _most_heat(response: Response, ratings: Ratings, span: SpeedRange) -> WorstResponse:
    return worst_between(response.speeds, response.heat(ratings), *span)


def _grade_heat(vibration: Vibration, ratings: Ratings) -> Grade:
    grade = _grade_against("heat", _most_heat(vibration.running, ratings, vibration.span).figure, ratings.heat)
    if grade.status is Status.PASS and vibration.misfiring and ratings.heat and not ratings.misfire_trip:
        misfiring = _most_heat(vibration.misfiring, ratings, vibration.span).figure
        return grade if within(misfiring, ratings.heat) else _by_misfire("heat", misfiring, ratings.heat, "misfire")
    return grade


_ADVICE = {
    "vibratory_torque": "Move the resonance away from the speed range, add inertia at the source, or go a size up.",
    "resonance_passage": "Use a coupling with more damping or a higher peak rating, or add inertia at the source.",
    "heat": "Move the resonance away from the speed range, or use a coupling that sheds more heat.",
    "scatter": "Scatter could overload it. Get the dynamic stiffness from its maker.",
    "scatter and misfire": "Or have the engine stop on one. Scatter could overload it too: ask for its stiffness.",
    "misfire": "Or have the engine stop on a misfire, and tick that it does. Or go a size up.",
    "resonant": (
        "It runs on a resonance, where estimated harmonics and damping decide the torque and the heat. Choose another "
        "stiffness, or have the makers confirm both."
    ),
    "bound": (
        "That is for a turbocharged diesel. Other engines give up to twice as much, which would overload it. "
        "Enter a diesel's bore and stroke, or the maker's harmonics, in the torsion calculator."
    ),
    "misfire breaks": "Or move the resonance away from the engine's lowest orders, or go a size up.",
}


def explain(grade: Grade, vibration: Vibration, ratings: Ratings) -> Check:
    describe = {"vibratory_torque": _running_detail, "resonance_passage": _passage_detail, "heat": _heat_detail}
    detail = describe[grade.key](vibration, ratings)
    advice = "" if grade.status is Status.PASS else _ADVICE.get(grade.reason, _ADVICE[grade.key])
    kind = Kind.POWER if grade.key == "heat" else Kind.TORQUE
    needed = f"of {q(grade.demand or 0.0, kind)} or more"
    if grade.reason == "unrated":
        rating = "vibratory rating" if grade.key == "vibratory_torque" else "peak rating"
        detail, advice = f"No {rating} is known. {detail}", f"Ask the maker for a {rating} {needed}."
    elif grade.reason in MISFIRES:
        rating = "damping power limit" if grade.key == "heat" else "vibratory rating"
        if grade.reason == "misfire breaks":
            rating = "peak rating"
            detail = f"With one cylinder misfiring, the mean and vibratory torque exceed the peak rating. {detail}"
        ask = f"Ask the maker for a {rating} {needed} in a misfire."
        advice = f"Only our estimate of a misfire overloads it. {ask} {advice}"
    return replace(check_from(grade, LABELS[grade.key], kind, detail, advice), estimate=vibration.estimate)


def _running_detail(vibration: Vibration, ratings: Ratings) -> str:
    need = rating_needed(vibration.running, ratings, vibration.span)
    factor = "" if ratings.any_frequency else ", with the frequency factor"
    detail = f"Running needs a rating of {q(need.figure, Kind.TORQUE)} at {q(need.speed, Kind.SPEED)}{factor}."
    if ratings.elastomer:
        detail += f" With ±20 % on stiffness it needs about {q(_need_with_scatter(vibration, ratings), Kind.TORQUE)}."
    if vibration.misfiring:
        misfiring = rating_needed(vibration.misfiring, ratings, vibration.span)
        detail += f" With one cylinder misfiring it needs {q(misfiring.figure, Kind.TORQUE)}."
    return detail


def _passage_detail(vibration: Vibration, ratings: Ratings) -> str:
    torque, speed = passage(vibration)
    mean = f", on a mean of {q(vibration.starting_torque, Kind.TORQUE)}" if vibration.starting_torque else ""
    quick = vibration.start_is_bound or (vibration.estimate and not vibration.starting_torque)
    how = ", as the engine passes quickly and with no load" if quick else ", if the resonance builds up fully"
    return (
        f"Starting and stopping, the amplitude reaches {q(torque, Kind.TORQUE)} at {q(speed, Kind.SPEED)}{mean}"
        f"{how}. It is held against the peak rating."
    )


def _heat_detail(vibration: Vibration, ratings: Ratings) -> str:
    speed = _most_heat(vibration.running, ratings, vibration.span).speed
    detail = f"The power lost in damping is greatest at {q(speed, Kind.SPEED)}."
    if vibration.misfiring:
        misfiring = _most_heat(vibration.misfiring, ratings, vibration.span).figure
        detail += f" With one cylinder misfiring it is {q(misfiring, Kind.POWER)}."
    return detail


def vibration_chart(vibration: Vibration, ratings: Ratings, speed_label: str = "Speed of the coupling") -> Chart:
    span, cases = vibration.span, {"All cylinders firing" if vibration.misfiring else "Running": vibration.running}
    if vibration.misfiring:
        cases["One cylinder misfiring"] = vibration.misfiring
    curves = tuple(
        Curve(name, tuple(each.speeds.tolist()), tuple(each.weighted(ratings).tolist()), "dashed" if index else "line")
        for index, (name, each) in enumerate(cases.items())
    )
    bands = [Band("Running speed" if span[0] == span[1] else "Speed range", "x", *span)]
    if ratings.vibratory:
        bands.append(Band("Vibratory rating", "y", ratings.vibratory, ratings.vibratory, Status.FAIL))
    # A resonance far below the speed range would flatten the part that is judged.
    top = max(2 * (ratings.vibratory or 0.0), *(1.5 * rating_needed(it, ratings, span).figure for it in cases.values()))
    factor = "" if ratings.any_frequency else ", each with its frequency factor"
    return Chart(
        "Vibratory torque against speed",
        Axis(speed_label, Kind.SPEED, 0.0, float(vibration.running.speeds[-1])),
        Axis("Vibratory torque", Kind.TORQUE, 0.0, top),
        curves,
        tuple(bands),
        caption=f"The sum of all orders at full load{factor}. Below the lowest speed, the peak rating applies instead.",
    )
