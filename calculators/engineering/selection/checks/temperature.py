"""The temperature at the coupling within its element's range."""

from functools import lru_cache

from ...catalogue.series import Coupling
from ...drive.duty import ROOM_TEMPERATURE
from ...worksheet.kinds import Kind, q
from ...worksheet.status import Grade, Status, within
from ..series_in_drive import SeriesInDrive
from .check import FAIL, PASS, UNCHECKED, CouplingCheck, Words, beyond_family, missing

METALLIC_TEMPERATURES = (-20.0, 80.0)
ELASTOMER_TEMPERATURES = (0.0, 40.0)  # our own judgement


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    degrees = in_drive.demand.drive.duty.assumed_temperature
    if size.max_temperature is None and (bound := in_drive.bounds.temperature) and degrees > bound:
        return _temperature_grade(FAIL, degrees, bound, "family")
    return _grade_temperature(degrees, size.min_temperature, size.max_temperature, in_drive.series.family.metallic)


@lru_cache(maxsize=256)  # a whole catalogue has only a few ranges
def _grade_temperature(degrees: float, low: float | None, high: float | None, metallic: bool) -> Grade:
    if high is not None and not within(degrees, high):
        return _temperature_grade(FAIL, degrees, high, "hot")
    if low is not None and not within(low, degrees):
        return _temperature_grade(FAIL, degrees, low, "cold")
    reason = ""
    if low is None or high is None:
        usual, reason = (METALLIC_TEMPERATURES, "metallic") if metallic else (ELASTOMER_TEMPERATURES, "elastomer")
        low, high = usual[0] if low is None else low, usual[1] if high is None else high
    if not (within(low, degrees) and within(degrees, high)):
        return Grade("temperature", UNCHECKED, degrees, None, None, "unpublished")
    return _temperature_grade(PASS, degrees, high if degrees >= ROOM_TEMPERATURE else low, reason)


def _temperature_grade(status: Status, degrees: float, limit: float, reason: str) -> Grade:
    """Utilisation is measured from room temperature, as a ratio of Celsius figures would mean nothing."""
    span = limit - ROOM_TEMPERATURE
    share = (degrees - ROOM_TEMPERATURE) / span if span else -1.0
    meaningful = share > 1 if status is FAIL else 0 <= share <= 1 + 1e-6
    used = (share if status is FAIL else min(abs(share), 1.0)) if meaningful else None
    return Grade("temperature", status, degrees, limit, used, reason)


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    if grade.reason == "unpublished":
        return missing(in_drive, "temperature range", f"that covers {q(grade.demand or 0.0, Kind.TEMPERATURE)}")
    if grade.reason == "family":
        return beyond_family(in_drive, "temperature range")
    if grade.reason == "elastomer":
        low, high = (q(degrees, Kind.TEMPERATURE) for degrees in ELASTOMER_TEMPERATURES)
        return f"Where no limit is published, we accept an elastomer from {low} to {high}.", ""
    if grade.reason == "metallic":
        low, high = (q(degrees, Kind.TEMPERATURE) for degrees in METALLIC_TEMPERATURES)
        return f"Where no limit is published, an all-metal coupling is accepted from {low} to {high}.", ""
    return "Utilisation is measured from room temperature.", "Choose another element, or an all-metal coupling."


CHECK = CouplingCheck(
    key="temperature",
    label="Temperature",
    kind=Kind.TEMPERATURE,
    applies=lambda in_drive: in_drive.demand.drive.duty.temperature is not None,
    grade=grade,
    words=words,
    figures=("min_temperature", "max_temperature"),
    not_assessed="none is stated",
    relax="Shield the coupling from the temperature",
)
