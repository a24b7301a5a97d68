"""Each shaft between the smallest and the largest bore."""

from ...catalogue.series import Coupling
from ...catalogue.sizes import SupplyOption
from ...worksheet.kinds import Kind, q
from ...worksheet.status import Grade, utilisation, within
from ..series_in_drive import SeriesInDrive
from .check import CAUTION, FAIL, PASS, UNCHECKED, CouplingCheck, Words, beyond_family, exceeds, missing

SHOCK_BORE_SHARE = 0.75  # our own margin, where makers state a limit in words only


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    smallest, largest, limit = min(in_drive.shafts), max(in_drive.shafts), size.max_bore
    if limit is not None and not within(largest, limit):
        return Grade("bore", FAIL, largest, limit, utilisation(largest, limit), "over")
    if size.min_bore is not None and not within(size.min_bore, smallest):
        return Grade("bore", FAIL, smallest, size.min_bore, utilisation(size.min_bore, smallest), "under")
    if limit is None:
        if size.outer_diameter is not None and largest >= size.outer_diameter:
            return Grade("bore", FAIL, largest, size.outer_diameter, largest / size.outer_diameter, "outside")
        if exceeds(largest, bound := in_drive.bounds.bore):
            return Grade("bore", FAIL, largest, bound, utilisation(largest, bound), "family")
        return Grade("bore", UNCHECKED, largest, None, None, "unpublished")
    status, reason = PASS, ""
    thicker_hub = in_drive.demand.drive.duty.known_load in in_drive.series.smaller_bore_loads
    if size.approval_bore is not None and not within(largest, size.approval_bore):
        status, reason = CAUTION, "approval"
    elif thicker_hub and not within(largest, SHOCK_BORE_SHARE * limit):
        status, reason = CAUTION, "shock"
    return Grade("bore", status, largest, limit, utilisation(largest, limit), reason)


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    shafts = " and ".join(f"{side} {q(diameter, Kind.LENGTH)}" for side, diameter in in_drive.demand.shafts.items())
    smallest = f"from {q(size.min_bore, Kind.LENGTH)} " if size.min_bore else ""
    largest = f"up to {q(size.max_bore, Kind.LENGTH)}" if size.max_bore else "upwards"
    detail = f"Shafts: {shafts}. Bores: {smallest}{largest}."
    if SupplyOption.LARGE_HUB in size.options:
        detail += " That takes the large hub, which is heavier than the one tabulated."
    if SupplyOption.TAPER_BUSH in size.options:
        detail += f" Those are the bores of taper bush {size.bush}; its largest may have a shallow keyway."
    match grade.reason:
        case "unpublished":
            return missing(in_drive, "largest bore", f"of {q(max(in_drive.shafts), Kind.LENGTH)} or more")
        case "family":
            return beyond_family(in_drive, "largest bore")
        case "outside":
            return "The shaft is as large as the whole coupling.", "Choose a larger size."
        case "under":
            return detail, "Choose a smaller size, or ask the maker for an unbored hub or a bush."
        case "approval":
            approval = q(size.approval_bore or 0.0, Kind.LENGTH)
            return f"{detail} Above {approval} the maker must approve.", "Get the maker's approval, or go up a size."
        case "shock":
            return (
                f"{detail} The maker allows less than that under this load, by a figure that is not in the data.",
                "Have the maker confirm the bore for this load, or go up a size.",
            )
    return detail, "Choose a larger size, or a series with a larger hub."


def failure(grade: Grade) -> str:
    limit, shaft = q(grade.limit or 0.0, Kind.LENGTH), q(grade.demand or 0.0, Kind.LENGTH)
    return f"{'smallest' if grade.reason == 'under' else 'largest'} bore {limit} for a shaft of {shaft}"


CHECK = CouplingCheck(
    key="bore",
    label="Bore",
    kind=Kind.LENGTH,
    applies=lambda in_drive: in_drive.shafts,
    grade=grade,
    words=words,
    figures=("min_bore", "max_bore", "approval_bore"),
    failure=failure,
    not_assessed="no shaft diameter is stated",
    relax="Change the shaft diameters",
)
