"""What every check of a coupling is made of."""

from collections.abc import Callable
from dataclasses import dataclass

from ...catalogue.series import Coupling, doubts_about, with_doubts
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade, Status, utilisation, within
from ..series_in_drive import SeriesInDrive

PASS, CAUTION, UNCHECKED, FAIL = Status

Words = tuple[str, str]  # why it came out so, and what to change


@dataclass(frozen=True, slots=True, kw_only=True)
class CouplingCheck:
    """`grade` runs over the whole catalogue, so it is bare arithmetic. The rest is for the few sizes that are shown."""

    key: str
    label: str
    kind: Kind
    applies: Callable[[SeriesInDrive], object] = lambda in_drive: True
    grade: Callable[[SeriesInDrive, Coupling], Grade | None]
    words: Callable[[Grade, SeriesInDrive, Coupling], Words | Check]
    failure: Callable[[Grade], str] = lambda grade: ""  # in a few words, where its limit and demand do not say it
    working: Callable[[Sheet, SeriesInDrive, Coupling, str], None] | None = None  # the last is the ratings' source
    figures: tuple[str, ...] = ()  # the attributes of a size that can decide it
    not_assessed: str = ""  # why it was not made
    relax: str = ""  # what to change when no size passes it
    of_drive: bool = False  # a caution that is the same for every coupling, so the ranking ignores it
    graded_first: bool = False  # it tends to fail a whole line, so the search tries it before the others

    def explain(self, grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Check:
        words = self.words(grade, in_drive, size)
        if not isinstance(words, Check):
            figures = grade.demand, grade.limit, self.kind, grade.utilisation
            words = Check(
                self.key, self.label, grade.status, *figures, words[0], "" if grade.status is PASS else words[1]
            )
        return with_doubts(words, self.doubts(in_drive, size))

    def doubts(self, in_drive: SeriesInDrive, size: Coupling) -> list[str]:
        """Why the figures that it rests on are derived or of low trust, if any are."""
        if not size.doubts:
            return []
        unstated = {f"max_{name}" for name in ("angular", "radial", "axial") if not in_drive.misalignments.get(name)}
        return doubts_about(size, set(self.figures) - unstated)

    def in_brief(self, grade: Grade) -> str:
        limit, demand = q(grade.limit or 0.0, self.kind), q(grade.demand or 0.0, self.kind)
        return self.failure(grade) or f"{self.label.lower()} limit {limit} for {demand}"


def missing(in_drive: SeriesInDrive, what: str, needed: str = "") -> Words:
    """`needed` is what the figure must be, as in "of 2,971 N·m or more"."""
    wanted = f"{'an' if what[0] in 'aeiou' else 'a'} {what} {needed}" if needed else f"the {what}"
    if in_drive.typed:
        return f"No {what} is given.", f"Enter the maker's {what}." + (f" The drive needs {wanted}." if needed else "")
    if in_drive.series.own:
        return f"The own series has no {what} for this size.", f"Have the maker confirm {wanted}, and add it."
    return f"{in_drive.series.maker} publishes no {what} for this size.", f"Ask the maker to confirm {wanted}."


def grade_grip(key: str, in_drive: SeriesInDrive, size: Coupling, limit: float | None) -> Grade:
    """A hub that grips by friction, against the drive's greatest torque and then this size's starting peak."""
    torque = in_drive.greatest_torque
    if limit is not None and not within(torque, limit):
        return Grade(key, FAIL, torque, limit, utilisation(torque, limit))
    torque = max(torque, in_drive.starting_peak(size) or 0.0)
    if limit is None:
        return Grade(key, UNCHECKED, torque, None, None, "unpublished")
    status, reason = (PASS, "") if within(torque, limit) else (UNCHECKED, "simulated")
    return Grade(key, status, torque, limit, utilisation(torque, limit), reason)


def over_by_estimate(most: float) -> str:
    """The advice where only the estimated starting peak is too much."""
    return (
        f"Have the makers confirm a starting peak of {q(most, Kind.TORQUE)} or less, and type it as the start-up peak. "
        "Or choose a larger size, or start more softly."
    )


def beyond_family(in_drive: SeriesInDrive, what: str) -> Words:
    family = in_drive.series.family.label.lower()
    return (
        f"No {what} is published for this size, but the drive asks over twice the most that any {family} coupling "
        "in the catalogue offers. That bound is our own judgement.",
        "Choose another type.",
    )


def exceeds(demand: float, bound: float | None) -> bool:
    return bound is not None and demand > bound
