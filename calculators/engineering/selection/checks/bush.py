"""A hub with a taper bush, which may carry less than its coupling."""

from ...catalogue.maker_rules import Load
from ...catalogue.sizes import Coupling
from ...worksheet.kinds import Kind, q
from ...worksheet.status import Grade, within
from ..series_in_drive import SeriesInDrive
from .check import FAIL, CouplingCheck, Words, grade_grip, missing, over_by_estimate


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    demand, factor_limit = in_drive.demand, in_drive.series.bush_factor_limit
    if not size.bush:
        return Grade("bush", FAIL, None, None, None, "none")
    rough = demand.reversing or demand.drive.duty.known_load is Load.HEAVY
    if factor_limit and (rough or within(factor_limit, in_drive.service_factor)):
        return Grade("bush", FAIL, None, None, None, "duty")
    return grade_grip("bush", in_drive, size, size.bush_torque)


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    bored = "Choose bored hubs, or another size."
    match grade.reason:
        case "none":
            return "The data has no taper bush for this size.", bored
        case "duty":
            limit = q(in_drive.series.bush_factor_limit or 0.0)
            return f"The maker allows no bush under shock, reversing or a service factor of {limit} or more.", bored
        case "simulated":
            return f"The estimated starting peak is too much for bush {size.bush}.", over_by_estimate(
                grade.limit or 0.0
            )
        case "unpublished":
            return missing(in_drive, "torque for the bush", f"of {q(grade.demand or 0.0, Kind.TORQUE)} or more")
    return f"Bush {size.bush}, against the larger of the design torque and any peak.", bored


CHECK = CouplingCheck(
    key="bush",
    label="Taper bush",
    kind=Kind.TORQUE,
    applies=lambda in_drive: in_drive.demand.taper_bush,
    grade=grade,
    words=words,
    figures=("bush_torque",),
    failure=lambda grade: {"none": "no taper bush", "duty": "no bush for this duty"}.get(grade.reason, ""),
    relax="Take bored hubs in place of taper bushes",
)
