"""The smallest adequate row of one table, or the reason that it has none."""

from dataclasses import dataclass

from ..catalogue.paes_corrections import CorrectedTable, Correction, corrected_table
from ..catalogue.tables import Tables
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Check
from ..worksheet.sheet import Sheet
from ..worksheet.status import SEVERITY, Status, severity_key, within, worst
from .grading import RATING_CHECKS, grade
from .need import Requirement
from .sizes import Size, sizes_of


@dataclass(frozen=True, slots=True)
class GradedSize:
    size: Size
    checks: tuple[Check, ...]

    @property
    def verdict(self) -> Status:
        return worst(check.status for check in self.checks) or Status.UNCHECKED

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if check.status is Status.FAIL]

    def fails(self, *keys: str) -> bool:
        return any(check.key in keys for check in self.failures)

    def governing(self, *keys: str) -> Check | None:
        named = (check for check in self.checks if check.key in keys)
        return max(named, key=severity_key, default=None)

    @property
    def shortfall(self) -> str:
        return " and ".join(map(_shortfall, self.failures))


@dataclass(frozen=True, slots=True)
class TableChoice:
    table: CorrectedTable
    need: Requirement
    rows: tuple[GradedSize, ...]  # smallest first

    @property
    def lacks_shaft(self) -> bool:
        """A table with no ratings is looked up by the shaft diameter alone, so it needs one."""
        return not self.need.drive.shafts and not any(row.size.is_rated for row in self.rows)

    @property
    def fit(self) -> GradedSize | None:
        # Every row is tried: a larger one is stronger, but slower, and may not close down to the shaft.
        return None if self.lacks_shaft else next((row for row in self.rows if not row.failures), None)

    @property
    def nearest(self) -> GradedSize:
        """The row that fits; or else the one that fails the fewest checks, and by the least."""
        return min(
            self.rows,
            key=lambda row: (
                len({"power" if check.key in RATING_CHECKS else check.key for check in row.failures}),
                row.fails("bore"),
                max((check.utilisation or 0.0 for check in row.failures), default=0.0),
            ),
        )

    @property
    def verdict(self) -> Status:
        return self.nearest.verdict

    @property
    def awaits_shaft(self) -> bool:
        return self.lacks_shaft and self.verdict is not Status.FAIL

    @property
    def row_below(self) -> GradedSize | None:
        index = self.rows.index(self.fit) if self.fit else 0
        return self.rows[index - 1] if index else None

    @property
    def reason(self) -> str:
        """Why there is no fit."""
        if self.awaits_shaft:
            return f"Table {self.table.number} goes by the shaft diameter, which is not given."
        drive, sizes = self.need.drive, [row.size for row in self.rows]
        if drive.shafts and not within(max(drive.shafts), sizes[-1].bore):
            return f"The shaft is larger than the table's largest bore, {q(sizes[-1].bore, Kind.LENGTH)}."
        if all(row.fails("speed") for row in self.rows):
            fastest = max(size.max_speed or 0.0 for size in sizes)
            return f"The speed is above the table's highest, {q(fastest, Kind.SPEED)}."
        if all(any(check.limit == 0 for check in row.failures) for row in self.rows):
            return "A rigid coupling takes no misalignment."
        reason = f"The nearest row ({self.nearest.size.bores}) {self.nearest.shortfall}."
        later = self.rows[self.rows.index(self.nearest) + 1 :]
        if self.nearest.fails(*RATING_CHECKS) and (stronger := [row for row in later if not row.fails(*RATING_CHECKS)]):
            reason += f" A stronger one ({stronger[0].size.bores}) {stronger[0].shortfall}."
        return reason

    @property
    def corrections(self) -> tuple[Correction, ...]:
        """The corrections of the row shown, of skipped rows that take the shaft, and of the whole table."""
        tried = self.rows[: self.rows.index(self.fit)] if self.fit else self.rows
        rows = [self.nearest, *(row for row in tried if not row.fails("bore"))]
        return (*dict.fromkeys(item for row in rows for item in row.size.row.corrections), *self.table.general)


def choose(number: int, need: Requirement, tables: Tables) -> TableChoice:
    table = corrected_table(number, tables)
    return TableChoice(table, need, tuple(_graded(size, need) for size in sizes_of(table)))


def rank_key(choice: TableChoice) -> tuple[bool, int, bool, float]:
    """Best first: by verdict, then a rated type before an unrated one, then the smallest bore."""
    size = choice.nearest.size
    return choice.fit is None, SEVERITY[choice.verdict], not size.is_rated, size.bore


def _graded(size: Size, need: Requirement) -> GradedSize:
    scratch = Sheet("")
    if need.drive.speed:
        scratch.section("")
        scratch.given("N_r", "Running speed", need.drive.speed, Kind.SPEED)
    grade(scratch, size, need)
    return GradedSize(size, tuple(scratch.checks))


def _shortfall(check: Check) -> str:
    demand, limit = (q(figure or 0.0, check.kind) for figure in (check.demand, check.limit))
    if check.key == "bore":
        return f"needs a shaft of at least {demand}" if check.label == "Least bore" else f"is too small for {demand}"
    if check.key in RATING_CHECKS:
        return f"is rated {limit} where {demand} is needed"
    if check.key == "speed":
        return f"is limited to {limit}"
    return f"allows {limit} of {check.label.lower()}"
