"""The coupling's speed against its limit."""

from ...catalogue.series import Coupling
from ...catalogue.sizes import SupplyOption
from ...dynamics.universal_joint.driveline_rules import max_speed_at_angle
from ...worksheet.kinds import Kind, q
from ...worksheet.status import Grade, utilisation, within
from ..series_in_drive import SeriesInDrive
from .check import CAUTION, FAIL, PASS, UNCHECKED, CouplingCheck, Words, beyond_family, exceeds, missing


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade | None:
    if in_drive.series.family.traits.cardan and in_drive.demand.angular:
        limit = max_speed_at_angle(in_drive.demand.angular)
        if not within(in_drive.speed, limit) and limit < (size.max_speed or in_drive.speed):
            return Grade("speed", FAIL, in_drive.speed, limit, utilisation(in_drive.speed, limit), "angle")
    if size.max_speed is None:
        if exceeds(in_drive.speed, bound := in_drive.bounds.speed):
            return Grade("speed", FAIL, in_drive.speed, bound, utilisation(in_drive.speed, bound), "family")
        return None if in_drive.typed else Grade("speed", UNCHECKED, in_drive.speed, None, None, "unpublished")
    status, reason = (PASS, "") if within(in_drive.speed, size.max_speed) else (FAIL, "over")
    if status is PASS and SupplyOption.BALANCED in size.options:
        status, reason = CAUTION, "balance"
    return Grade("speed", status, in_drive.speed, size.max_speed, utilisation(in_drive.speed, size.max_speed), reason)


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    if grade.reason == "unpublished":
        return missing(in_drive, "speed limit", f"of {q(in_drive.speed, Kind.SPEED)} or more")
    if grade.reason == "family":
        return beyond_family(in_drive, "speed limit")
    if grade.reason == "angle":
        detail = "At this angle a universal joint turns too unevenly for the speed, by Spicer's limit."
        return detail, "Reduce the angle with a longer shaft, lower the speed or use constant-velocity joints."
    if grade.reason == "balance":
        speed = q(in_drive.speed, Kind.SPEED)
        return "At this speed the maker requires the coupling to be balanced.", f"Order it balanced for {speed}."
    return "", "Choose a smaller size or a faster type, such as a disc or gear coupling."


CHECK = CouplingCheck(
    key="speed",
    label="Speed",
    kind=Kind.SPEED,
    grade=grade,
    words=words,
    figures=("max_speed",),
    not_assessed="no speed limit is given",
    relax="Lower the speed",
)
