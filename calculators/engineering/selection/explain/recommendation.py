"""Why this kind and this size, and how it fares, in a few sentences."""

from collections.abc import Iterator, Mapping, Sequence

from ...catalogue.families import Family
from ...catalogue.tables import Tables
from ...dynamics.forced import vibration_in_brief
from ...worksheet.result import Check
from ...worksheet.status import Status, severity_key
from ..checks import CHECKS, in_brief
from ..hubs.choosing import simplest_way
from ..hubs.joint import FasteningChoice, Joint
from ..rank_key import RankedSize
from ..ranking import Ranking
from ..search import failures
from ..suitability_rules import Suitability


def recommendation(ranked: RankedSize, checks: Sequence[Check], joints: Mapping[str, Joint], tables: Tables) -> str:
    of_coupling = [check for check in checks if check.key in CHECKS]
    fails = any(check.status is Status.FAIL for check in of_coupling)
    vibration = (vibration_in_brief(check) for check in checks if check.key == "vibratory_torque")
    size = "" if fails else _size(ranked, keyed=bool(joints))
    sentences = (_kind(ranked), size, *vibration, _doubts(of_coupling), _connection(joints, fails, tables))
    return " ".join(filter(None, sentences))


def unproven_lead(ranking: Ranking) -> str:
    """A size with no figures cannot fail, so it must not seem better than those that were checked and did."""
    grades = ranking.sizes[0].graded.grades
    if not any(each.key == "vibratory_torque" and each.limit is None for each in grades):
        return ""
    soft = ranking.misses(lambda series: series.family is Family.HIGHLY_FLEXIBLE)
    if not any(grade.key == "vibratory_torque" for miss in soft for grade in failures(miss.grader, miss.telling_size)):
        return ""
    return (
        "Its vibratory torque cannot be checked, and highly flexible sizes that can be checked fail in this drive. "
        "Do not order it without a torsional analysis. A higher lowest speed, or more inertia, may let one pass."
    )


def _kind(ranked: RankedSize) -> str:
    series, (suitability, why, _) = ranked.graded.grader.series, ranked.assessment
    kind = series.family.label.lower().replace("oldham", "Oldham") + " coupling" * (not series.family.traits.cardan)
    spaced = series.has_spacer and not series.family.traits.cardan
    kind = f"spacer {kind}" if spaced and series.spacer != "floating" else kind
    kind = f"{'An' if kind[0] == 'O' else 'A'} {kind}" + " with a floating shaft" * (series.spacer == "floating")
    if suitability is Suitability.SUITED:
        return f"{kind} {why}."
    return (
        f"{kind} is possible, but {why}."
        if suitability is Suitability.POSSIBLE
        else f"This is a poor match for the duty: {why}."
    )


def _size(ranked: RankedSize, *, keyed: bool) -> str:
    graded = ranked.graded
    if graded.below is None:
        return ""
    if failed := failures(graded.grader, graded.grader.supplied(graded.below)):
        return f"The size below, {graded.below.size}, fails: {in_brief(max(failed, key=severity_key))}."
    worse = "fits, but it or its connection fares worse" if keyed else "is within its limits but has less margin"
    return f"The size below, {graded.below.size}, {worse}."


def _doubts(checks: Sequence[Check]) -> str:
    def named(status: Status) -> str:
        return " and ".join(check.label[0].lower() + check.label[1:] for check in checks if check.status is status)

    if failed := named(Status.FAIL):
        return f"It fails on {failed}."
    unchecked, cautions = named(Status.UNCHECKED), named(Status.CAUTION)
    asks = f"The maker must confirm its {unchecked}. " if unchecked else ""
    return (asks + (f"Mind the caution on {cautions}." if cautions else "")).strip()


def _connection(joints: Mapping[str, Joint], coupling_fails: bool, tables: Tables) -> str:
    if not joints:
        return ""
    side, joint = max(joints.items(), key=lambda item: severity_key(item[1].governing))
    if joint.status is Status.FAIL:
        part = "shaft" if joint.governing.key == "shaft_shear" else joint.noun
        way = simplest_way(joint, tables)
        remedy = f"The simplest way out is {way.description}." if way else "No other way holds on this size."
        if coupling_fails:
            return f"The {side} {part} is overloaded too. {remedy}"
        return f"The coupling fits, but the {side} {part} is overloaded. {remedy}"
    sentences: dict[str, list[str]] = {}
    for side, joint in joints.items():
        for sentence in _of_joint(joint):
            sentences.setdefault(sentence, []).append(side)
    return " ".join(
        sentence.replace("@", "each shaft" if len(sides) > 1 else f"the {sides[0]} shaft")
        for sentence, sides in sentences.items()
    )


def _of_joint(joint: Joint) -> Iterator[str]:
    """Each sentence has @ for the shaft."""
    if joint.instead_of:
        yield f"One plain key is overloaded on @, so we assume {joint.description}."
    elif joint.way != FasteningChoice() and joint.verdict is Status.PASS:
        yield f"The connection on @ passes as adopted: {joint.description}."
    if joint.verdict is Status.UNCHECKED:
        yield (
            "A typical start may overload @ or its connection."
            if joint.overload
            else "The connection on @ could not be checked."
        )
    elif joint.may_slip:
        yield "The hub on @ may slip at the real peak: enter it."
    elif joint.status is Status.CAUTION and joint.governing.key == "connection_peak":
        yield f"The peak takes the {joint.noun} on @ past its allowable stress."
    elif joint.status is Status.CAUTION:
        yield "The key on @ is longer than is useful."
