"""The bill of materials: how many of each size to order, and the spares to hold."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ...engineering.selection.plant.serving import spares_for
from ...engineering.worksheet.status import Status
from ..results import DriveResult

BILL_SHEET = "Bill of materials"
_HEADER = (
    *("maker", "series", "size", "element", "supplied_with", "couplings", "spares", "spare_part"),
    *("cautions", "unchecked", "drives"),
)
_MOST_NAMED = 200  # a workbook's cell holds 32,767 characters


@dataclass(frozen=True, slots=True)
class BillLine:
    """The drives that take one size with the same spacer, bush, hub and balancing."""

    drives: list[DriveResult]
    spares: int  # for every line of the size, on its first

    @property
    def first(self) -> DriveResult:
        return self.drives[0]

    @property
    def verdicts(self) -> dict[str, int]:
        counts = Counter(drive.verdict for drive in self.drives)
        return {status.value: counts[status] for status in reversed(Status) if status in counts}

    def tags(self, most: int = 8) -> str:
        named = ", ".join(drive.tag[:100] or f"row {drive.row}" for drive in self.drives[:most])
        return named + (f" and {len(self.drives) - most:,} more" if len(self.drives) > most else "")


def is_ordered(result: DriveResult) -> bool:
    """Nothing is ordered for a drive that fails, even where only its shaft connection does."""
    return bool(result.coupling) and result.verdict != Status.FAIL


def bill_of(results: Iterable[DriveResult]) -> list[BillLine]:
    sizes: dict[str, list[DriveResult]] = defaultdict(list)
    for result in filter(is_ordered, results):
        sizes[result.coupling].append(result)
    lines = []
    for drives in sorted(sizes.values(), key=lambda drives: _place(drives[0])):
        for at, supplied in enumerate(sorted({drive.supplied for drive in drives}, key=_naturally)):
            alike = [drive for drive in drives if drive.supplied == supplied]
            lines.append(BillLine(alike, 0 if at else spares_for(len(drives))))
    return lines


def bill_table(results: Iterable[DriveResult]) -> Iterator[tuple[str | float | None, ...]]:
    """The header and the lines, for `write_csv` or `write_xlsx`. A last line names the drives with no coupling."""
    results = list(results)
    yield _HEADER
    for line in bill_of(results):
        first, verdicts = line.first, line.verdicts
        yield (
            *(first.maker, first.series, first.size, first.element, first.supplied, len(line.drives)),
            *((line.spares, first.spare) if line.spares else (None, "")),
            *(verdicts.get(Status.CAUTION, 0), verdicts.get(Status.UNCHECKED, 0), line.tags(_MOST_NAMED)),
        )
    if left_out := [result for result in results if not is_ordered(result)]:
        tags = BillLine(left_out, 0).tags(_MOST_NAMED)
        yield (*[None] * (len(_HEADER) - 1), f"Left out, as they fail or could not be sized: {tags}")


def _place(result: DriveResult) -> list[list[str]]:
    return [_naturally(text) for text in (result.maker, result.series, result.size, result.element)]


def _naturally(text: str) -> list[str]:
    """Puts 90 before 100."""
    return [part.zfill(12) if part.isdecimal() else part for part in re.split(r"(\d+)", text.casefold())]
