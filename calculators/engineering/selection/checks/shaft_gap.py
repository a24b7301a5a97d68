"""The distance between the shaft ends against the gap between the hubs, or the spacers on offer."""

from ...catalogue.sizes import Coupling, SupplyOption
from ...catalogue.spacers import GAP_ROUNDING, SET_BY_HUBS, SETBACK, SETBACK_SHARES, gap_range, longest_span
from ...worksheet.kinds import Kind, q
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade, utilisation, within
from ..series_in_drive import SeriesInDrive
from ..supplied import supplied_with
from .check import CAUTION, FAIL, PASS, UNCHECKED, CouplingCheck, Words, beyond_family, exceeds, missing

_SPACED = frozenset(
    {SupplyOption.STOCK_SPACER, SupplyOption.MADE_SPACER, SupplyOption.UNLISTED_SPACER, SupplyOption.SET_GAP}
)


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    gap, size = in_drive.demand.shaft_gap or 0.0, in_drive.supplied(size)
    grade = _of_published_gaps(gap, size, in_drive)
    if grade.status is not UNCHECKED:
        return grade
    # A close-coupled type is no longer between its hubs than its bore is wide.
    close = not (in_drive.series.spacer or in_drive.series.longer_spacers or in_drive.typed)
    bound = (size.max_bore or size.outer_diameter) if close else in_drive.bounds.gap
    if exceeds(gap, bound):
        return Grade("shaft_gap", FAIL, gap, bound, utilisation(gap, bound), "no spacer" if close else "family")
    return grade


def _of_published_gaps(gap: float, size: Coupling, in_drive: SeriesInDrive) -> Grade:
    if size.gap is None:
        return Grade("shaft_gap", UNCHECKED, gap, None, None, "unpublished")
    if size.options & _SPACED:
        return _of_spacer(gap, size, in_drive.speed)
    shortest, widest = gap_range(size, in_drive.speed) if in_drive.series.spacer else (size.gap, size.gap)
    if not within(shortest - GAP_ROUNDING, gap):
        adjustable = in_drive.series.spacer in SET_BY_HUBS
        if size.min_gap is None and (adjustable or (in_drive.series.has_spacer and gap > shortest / 2)):
            return Grade("shaft_gap", UNCHECKED, gap, None, None, "unlisted")
        return Grade("shaft_gap", FAIL, gap, shortest, utilisation(shortest, gap), "short")
    setback, hub = max(SETBACK(s=gap, s_K=widest), 0.0), size.hub_length or 0.0
    most = max(SETBACK_SHARES[1] * hub, GAP_ROUNDING)
    if not within(setback, most):
        status, reason = FAIL, "long"
    elif within(setback, max(SETBACK_SHARES[0] * hub, GAP_ROUNDING)):
        status, reason = PASS, ""
    else:
        status, reason = CAUTION, "set back"
    longest = widest + 2 * most
    return Grade("shaft_gap", status, gap, longest, utilisation(gap, longest), reason)


def _of_spacer(gap: float, size: Coupling, speed: float) -> Grade:
    span = longest_span(size, speed)
    if span is not None and (size.max_gap is None or span <= size.max_gap):
        return Grade("shaft_gap", PASS if within(gap, span) else FAIL, gap, span, utilisation(gap, span), "span")
    if size.spans and span is None:
        return Grade("shaft_gap", UNCHECKED, gap, None, None, "unlisted")
    if SupplyOption.UNLISTED_SPACER not in size.options:
        return Grade("shaft_gap", PASS, gap, None, None, "spacer")
    if size.max_gap is None:
        return Grade("shaft_gap", UNCHECKED, gap, None, None, "unlisted")
    return Grade("shaft_gap", FAIL, gap, size.max_gap, utilisation(gap, size.max_gap), "longest")


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    wanted = q(grade.demand or 0.0, Kind.LENGTH)
    if grade.reason == "family":
        return beyond_family(in_drive, "gap of this length")
    if grade.reason == "no spacer":
        return (
            "Its gap is not published, but it has no spacer, and we take its gap to be less than its largest bore.",
            "Choose a spacer coupling.",
        )
    if size.gap is None:
        return missing(in_drive, "gap between the hubs", f"of {wanted}")
    settable = in_drive.series.spacer in SET_BY_HUBS
    gap = q(gap_range(size, in_drive.speed)[1] if settable else size.gap, Kind.LENGTH)
    limit = q(grade.limit or 0.0, Kind.LENGTH)
    detail = f"The hub faces are {'at most ' if settable else ''}{gap} apart."
    match grade.reason:
        case "spacer":
            return f"Supplied with: {supplied_with(in_drive.series, size)[0]}.", ""
        case "span":
            at = f"At {q(in_drive.speed, Kind.SPEED)} the maker allows a span of up to {limit}."
            return f"{at} This one is {gap}.", "Choose a larger tube, or support the shaft in the middle."
        case "unlisted":
            return (
                f"A gap of {wanted} is outside the lengths that the data has for this size and speed.",
                f"Ask the maker to confirm a gap of {wanted} at this speed.",
            )
        case "longest":
            return f"The longest spacer is {limit}.", "Choose a larger size, or a floating shaft."
        case "short":
            return (
                f"The hub faces are at least {limit} apart. The shaft ends would stand into that space.",
                f"Move the shaft ends to {limit} apart.",
            )
        case "set back" | "long":
            spaced = in_drive.series.has_spacer
            return (
                f"{detail} The shafts would end inside the hubs, which shortens the keys.",
                f"Move the shaft ends to {gap} apart, or choose a {'longer spacer' if spaced else 'spacer coupling'}.",
            )
    return detail, ""


def failure(grade: Grade) -> str:
    needed, there = q(grade.limit or 0.0, Kind.LENGTH), q(grade.demand or 0.0, Kind.LENGTH)
    return f"a gap of {needed} needed, {there} there" if grade.reason == "short" else ""


def working(sheet: Sheet, in_drive: SeriesInDrive, size: Coupling, source: str) -> None:
    if size.gap is None or not size.options & _SPACED or in_drive.series.spacer in SET_BY_HUBS:
        return
    sheet.section("Spacer")
    sheet.given("s", "Gap between the shaft ends", in_drive.demand.shaft_gap or 0.0, Kind.LENGTH)
    sheet.given("s_K", "Spacer length", size.gap, Kind.LENGTH, source=source, key="spacer_length")
    sheet.note(
        "Mass, inertia, stiffness and offset are those at this spacer length, from the maker's figures by length. "
        "Where it gives none, they are left out, except that a longer spacer is allowed the offset of a shorter one."
    )


CHECK = CouplingCheck(
    key="shaft_gap",
    label="Shaft gap",
    kind=Kind.LENGTH,
    applies=lambda in_drive: in_drive.demand.shaft_gap is not None,
    grade=grade,
    words=words,
    figures=("gap", "min_gap", "max_gap"),
    failure=failure,
    working=working,
    not_assessed="no distance between the shaft ends is stated",
    relax="Change the distance between the shaft ends",
    graded_first=True,
)
