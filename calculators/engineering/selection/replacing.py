"""A sizing whose candidates are the replacements for one size."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..catalogue.series import Coupling, Series
from ..catalogue.tables import Tables
from ..drive.demand import Demand
from ..worksheet.kinds import Kind
from ..worksheet.result import Assumed, Candidate, Column, Link, Row, Table, settings
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status, worst
from .checks import CHECKS, in_brief
from .explain.connections import show_connections
from .explain.working import show_coupling
from .hubs.seats import Connections
from .rank_key import RankedSize
from .replacement import DIFFERENCE_COLUMNS, Original, Replacement, difference_caption, difference_cells
from .search import GradedSize, Graders
from .unproven import holds_on


class Replacing:
    """The drive's speed, shafts and gap count in place of the old size's own.

    `demand` is the drive to size for: with no gap stated, it has that of an old spacer coupling.
    """

    def __init__(self, key: str, demand: Demand, tables: Tables, connections: Connections | None = None) -> None:
        series, size = tables.couplings[key]
        self._tables = tables
        if demand.shaft_gap is None and series.has_spacer and size.gap is not None:
            why = "The old size's. Measure it: spacers vary"
            assumed = Assumed("shaft_gap", "Shaft gap", size.gap, Kind.LENGTH, why)
            demand = replace(demand, shaft_gap=size.gap, assumed=(*demand.assumed, assumed))
        self.demand = demand
        grader, sheet = Graders(demand, tables).of(series), Sheet("")
        show_coupling(sheet, grader, size, "")
        stated = connections or Connections()  # what is installed has one key unless the user says otherwise
        installed = replace(
            stated, driver=replace(stated.driver, stated=True), driven=replace(stated.driven, stated=True)
        )
        show_connections(sheet, grader, size, installed, tables)
        self._checks, self._grades = sheet.checks, grader.grades(size)
        self._failed = {check.key for check in sheet.checks if check.status is Status.FAIL}
        guessed = any(each.field.endswith("_shaft") for each in demand.assumed)
        self.original = Original(
            series,
            grader.supplied(size),
            bore=size.max_bore if guessed else max(demand.shafts.values(), default=size.max_bore),
            speed=demand.drive.coupling_speed,
            gap=size.gap if demand.shaft_gap is None else demand.shaft_gap,
        )

    def narrow(self, catalogue: Iterable[Series]) -> list[Series]:
        """The series to search, with only the sizes that are a match for the old one."""
        narrowed = (
            replace(series, lines=tuple(tuple(filter(self._admits, line)) for line in series.lines))
            for series in self._searched(catalogue)
        )
        return [series for series in narrowed if any(series.lines)]

    def is_cured_by(self, ranked: RankedSize) -> bool:
        """Whether it can be checked, and holds, on whatever the old size failed."""
        at_hub = self._failed - CHECKS.keys() and ranked.connection in (Status.FAIL, Status.UNCHECKED)
        return not at_hub and holds_on(ranked.graded, self._failed)

    def place(self, fit: GradedSize) -> tuple[bool, bool]:
        """Orders candidates of equal verdict: drop-ins first, and then the old size's family."""
        return self._compared(fit).order[:2]

    def show(self, sheet: Sheet, fits: Sequence[GradedSize]) -> None:
        """Call it once the sheet has its candidates and its choice."""
        original = self.original
        sheet.candidates = tuple(map(self._with_size_below, sheet.candidates or ()))
        sheet.summary = f"{sheet.summary} {self._how_the_old_size_fares()}".strip()
        if sheet.chosen and not self._is_replacement(*self._tables.couplings[sheet.chosen]):
            sheet.note(f"The coupling you chose is not among the replacements for {original.name}.", warning=True)
        sheet.links.append(Link("Search beyond its replacements", settings=settings(replace="")))
        if not fits:
            whose = "" if self._failed else "other makers' "
            sheet.note(f"Only {whose}sizes that rate at least as high as {original.name} were searched.")
            return
        rows = tuple(
            Row(
                (fit.grader.series.full_name(fit.size), *difference_cells(self._compared(fit))),
                fit.verdict,
                highlight=fit.size.key == sheet.chosen,
            )
            for fit in fits
        )
        columns = (Column("Replacement"), *DIFFERENCE_COLUMNS)
        sheet.tables.insert(0, Table(f"Differences from {original.name}", columns, rows, difference_caption(original)))

    def _compared(self, fit: GradedSize) -> Replacement:
        return Replacement(self.original, fit.grader.series, fit.size)

    def _searched(self, catalogue: Iterable[Series]) -> list[Series]:
        """Other makers', and its own maker's too if the old size fails."""
        return list(catalogue) if self._failed else self.original.rivals(catalogue)

    def _is_replacement(self, series: Series, size: Coupling) -> bool:
        return bool(self._searched([series])) and self._admits(size)

    def _admits(self, size: Coupling) -> bool:
        """Where the drive has outgrown the old size, that is no measure of what is too large."""
        if size.key == self.original.size.key or self.original.shortfall(size):
            return False
        outgrown = bool(self._failed & {"rated_torque", "peak_torque", "bore"})
        return outgrown or not self.original.is_dwarfed_by(size)

    def _with_size_below(self, candidate: Candidate) -> Candidate:
        """The search did not see the sizes that are no match for the old one."""
        series, size = self._tables.couplings[candidate.key]
        line = next(line for line in series.lines if size in line)
        below = line[line.index(size) - 1]
        if size is not line[0] and (why := self.original.shortfall(below)):
            return replace(candidate, size_below=f"Not {below.size}: {why}")
        return candidate

    def _how_the_old_size_fares(self) -> str:
        verdict = worst(check.status for check in self._checks)
        deciding = [check for check in self._checks if check.status is verdict]
        named = " and ".join(check.label.lower() for check in deciding)
        subject = f"The old {self.original.name}"
        match verdict:
            case Status.FAIL:
                why = [in_brief(grade) for grade in self._grades if grade.status is verdict]
                why += [check.label.lower() for check in deciding if check.key not in CHECKS]
                return f"{subject} fails in this drive: {'; '.join(why)}."
            case Status.UNCHECKED:
                return f"{subject} exceeds no published limit in this drive, but {named} could not be checked."
            case Status.CAUTION:
                return f"{subject} is within its limits in this drive, with a caution on {named}."
        return f"{subject} passes in this drive."
