"""A coupling against our reading of API 610, API 671, the rules for fire pumps, and ATEX."""

from ...catalogue.families import Damping, Family
from ...catalogue.maker_rules import PrimeMover
from ...catalogue.sizes import Coupling, SupplyOption
from ...drive.demand import Demand
from ...drive.specifications import Requirement, Specification
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Question
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade, Status, severity_key, within
from ..series_in_drive import SeriesInDrive
from .check import CAUTION, FAIL, PASS, UNCHECKED, CouplingCheck, Words

_ELASTOMER_ALONE = (Family.TYRE, Family.RUBBER_DISC, Family.HIGHLY_FLEXIBLE, Family.NYLON_GEAR, Family.OLDHAM)
_KINDS = {
    Specification.API_610: ("it needs a flexible metal element with a spacer", "Choose a spacer disc coupling."),
    Specification.API_671: (
        "it must be a disc, gear or torsionally resilient coupling with a spacer",
        "Choose a spacer disc or gear coupling.",
    ),
    Specification.FIRE_PUMP: (
        "it must not drive through elastomer or plastic alone",
        "Choose a listed jaw or grid coupling for a motor, or a listed cardan shaft for an engine.",
    ),
}
_CAUTIONS = {
    Specification.API_610: (
        "it needs a flexible metal element, and the typed ratings do not show the kind",
        "Have the maker confirm that it is a disc or diaphragm coupling.",
    ),
    Specification.API_671: (
        "it must be engineered to order",
        "Send the data sheet to the maker, and take this size as a guide.",
    ),
    Specification.FIRE_PUMP: (
        "it must be listed for this driver and speed, and it is not known to be",
        "Have the maker show its listing.",
    ),
    Specification.ATEX: (
        "only its maker's marking and declaration make it fit for the zone",
        "Order it marked for the zone and temperature class. None that we have read is approved for zone 0 or 20.",
    ),
}
_QUESTIONS = {
    Specification.API_610: (
        "Is the spacer held captive if an element breaks?",
        "Is it balanced to AGMA class 9?",
        "Are the discs of a corrosion-resistant material?",
        "If the motor has sleeve bearings, does it limit the end float to under half of the rotor's?",
    ),
    Specification.API_671: (
        "By which method is it balanced?",
        "Which transient torques does it take, and how many times?",
        "What is its life in unbroken service?",
    ),
    Specification.FIRE_PUMP: (
        "Is it listed for fire pumps with this kind of driver, at this speed and torque?",
        "Does it still drive if its element fails?",
    ),
    Specification.ATEX: ("What is its marking, and for which zone, gas or dust group and temperature class?",),
}


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    return max((_grade(each, in_drive, size) for each in in_drive.demand.requirements), key=severity_key)


def _grade(requirement: Requirement, in_drive: SeriesInDrive, size: Coupling) -> Grade:
    def outcome(status: Status, reason: str) -> Grade:
        return Grade("specification", status, None, None, None, reason)

    specification, demand = requirement.specification, in_drive.demand
    if not _is_allowed_kind(specification, in_drive):
        return outcome(FAIL, "kind")
    if least := requirement.least_spacer:
        gap = size.gap if demand.shaft_gap is None else demand.shaft_gap
        if gap is not None and not within(least, gap):
            return Grade("specification", FAIL, least, gap, None, "spacer")
        if gap is None or (demand.shaft_gap is None and SupplyOption.UNLISTED_SPACER in size.options):
            return outcome(UNCHECKED, "unlisted")
    is_listed = size.key in requirement.listed and demand.drive.duty.prime_mover is PrimeMover.MOTOR
    is_shown = is_listed or (specification is Specification.API_610 and not in_drive.typed)
    return outcome(PASS if is_shown else CAUTION, "")


def _is_allowed_kind(specification: Specification, in_drive: SeriesInDrive) -> bool:
    """Of typed ratings it is known only whether the coupling is all metal, which then stands as a disc."""
    family, has_spacer = in_drive.series.family, in_drive.series.has_spacer or in_drive.typed
    match specification:
        case Specification.API_610:
            return family is Family.DISC and has_spacer
        case Specification.API_671:
            return has_spacer and (family in (Family.DISC, Family.GEAR) or family.traits.damping is not Damping.NONE)
        case Specification.FIRE_PUMP:
            return family not in _ELASTOMER_ALONE
    return True


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    details, advices = zip(*(_words(each, in_drive, size) for each in in_drive.demand.requirements), strict=True)
    return " ".join(details), " ".join(filter(None, advices))


def _words(requirement: Requirement, in_drive: SeriesInDrive, size: Coupling) -> Words:
    specification, own = requirement.specification, _grade(requirement, in_drive, size)
    least = q(requirement.least_spacer or 0.0, Kind.LENGTH)
    if own.reason == "kind":
        detail, advice = _KINDS[specification]
        if in_drive.typed:
            advice = f"Typed ratings are taken for an elastomer's unless “Construction” says all metal. {advice}"
    elif own.reason == "spacer":
        detail, advice = f"it needs a spacer of {least} or more", f"Set the shaft ends {least} or more apart."
    elif own.reason == "unlisted":
        detail = f"it needs a spacer of {least} or more, and none so long is known for this coupling"
        advice = "Have the maker confirm that spacer, at this speed."
    elif own.status is CAUTION:
        detail, advice = _CAUTIONS[specification]
    elif specification is Specification.FIRE_PUMP:
        detail, advice = "it must be listed, and its maker's catalogue says that this size is", ""
    else:
        detail, advice = f"it needs a flexible metal element and a spacer of {least} or more, which it has", ""
    name = "the rules for fire pumps" if specification is Specification.FIRE_PUMP else specification.label
    return f"On our reading of {name}, {detail}.", advice


def failure(grade: Grade) -> str:
    if grade.reason == "spacer":
        gap, least = q(grade.limit or 0.0, Kind.LENGTH), q(grade.demand or 0.0, Kind.LENGTH)
        return f"a spacer of {gap}, under the specification's {least}"
    return "a kind that the specification rules out"


def ask_the_maker(sheet: Sheet, demand: Demand) -> None:
    """What our data cannot show goes on the data sheet."""
    for each in demand.requirements:
        sheet.questions += [Question(each.specification.label, text) for text in _QUESTIONS[each.specification]]
        sheet.cite(each.citation)
    if demand.requirements:
        sheet.not_assessed.append("Conformity to the specification, which only the maker can declare.")


CHECK = CouplingCheck(
    key="specification",
    label="Specification",
    kind=Kind.LENGTH,
    applies=lambda in_drive: in_drive.demand.requirements,
    grade=grade,
    words=words,
    failure=failure,
    working=lambda sheet, in_drive, size, source: ask_the_maker(sheet, in_drive.demand),
    relax="Lengthen the shaft gap, or waive the specification",
    graded_first=True,
)
