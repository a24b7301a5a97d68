"""Two worksheets line by line. Results are matched by key and judged by their figures, never by their wording."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from ..engineering.worksheet.kinds import EMBEDDED_FIGURE, Kind
from ..engineering.worksheet.result import Candidate, Check, Input, Value, Worksheet
from ..engineering.worksheet.status import Status
from ..quantities import Units, to_display
from ..rendering import figures

Item = TypeVar("Item")

# Far above the noise of another machine's arithmetic or of a change of units, and below the four digits printed.
_RELATIVE = 1e-5
_ABSOLUTE = 1e-9  # in SI display units


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    status: Status | None = None


@dataclass(frozen=True, slots=True)
class Line:
    label: str
    left: Cell | None  # None where that side has no such line
    right: Cell | None
    differs: bool

    @property
    def cells(self) -> tuple[Cell | None, Cell | None]:
        return self.left, self.right


@dataclass(frozen=True, slots=True)
class Group:
    title: str
    lines: list[Line]


def same_figure(left: float | None, right: float | None, kind: Kind) -> bool:
    if left is None or right is None:
        return left is right
    shown = [to_display(each, kind, Units.SI) for each in (left, right)]
    return math.isclose(*shown, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE) or all(map(math.isnan, shown))


def outcome_lines(left: Worksheet, right: Worksheet, units: Units) -> list[Line]:
    verdicts = (Cell("" if each.verdict else "No checks", each.verdict) for each in (left, right))
    lines = [Line("Verdict", next(verdicts), next(verdicts), left.verdict != right.verdict)]
    if left.chosen or right.chosen:
        names = (Cell(figures.text(each.subject, units)) if each.chosen else None for each in (left, right))
        lines.append(Line("Chosen coupling", next(names), next(names), left.chosen != right.chosen))
    return lines


def subject_lines(left: Worksheet, right: Worksheet, units: Units) -> list[Line]:
    """What was calculated, where no chosen coupling says it already."""
    if all(each.chosen or not each.subject for each in (left, right)):
        return []
    first, second = (Cell(figures.text(each.subject, units)) if each.subject else None for each in (left, right))
    return [Line("Subject", first, second, not _same_text(left.subject, right.subject))]


def input_lines(left: Worksheet, right: Worksheet, units: Units) -> list[Line]:
    """Calculators group the same inputs differently, so the group counts only where a label is repeated."""
    repeated = {
        label for each in (left, right) for label, count in Counter(i.label for i in each.inputs).items() if count > 1
    }

    def label(item: Input) -> str:
        return f"{item.group}: {item.label}" if item.label in repeated else item.label

    def cell(item: Input, other: Input | None) -> Cell:
        reading = item.reading or item.typed
        if other and not _same_text(item.reading, other.reading):
            # Printed as one text, so that both get enough digits to tell them apart.
            return Cell(figures.text(f"{reading}\n{other.reading}", units).partition("\n")[0])
        return Cell(figures.text(reading, units))

    return _lines(left.inputs, right.inputs, label, label, cell, lambda a, b: _same_text(a.reading, b.reading))


def text_lines(left: Mapping[str, str], right: Mapping[str, str]) -> list[Line]:
    pairs = ((label, left[label], right[label]) for label in left)
    return [Line(label, Cell(a) if a else None, Cell(b) if b else None, a != b) for label, a, b in pairs if a or b]


def value_lines(left: Worksheet, right: Worksheet, units: Units) -> list[Line]:
    def same(a: Value, b: Value) -> bool:
        first, second = _listed(a), _listed(b)
        return len(first) == len(second) and all(same_figure(x, y, a.kind) for x, y in zip(first, second, strict=True))

    def cell(value: Value, other: Value | None) -> Cell:
        own = _listed(value)
        if other is None or same(value, other) or not own or None in own:
            return Cell("".join(figures.value_parts(value, units)))
        others = [*_listed(other), *[None] * len(own)]
        return Cell("; ".join(_distinct_figure(x, y, value.kind, units) for x, y in zip(own, others, strict=False)))

    return _lines(left.values, right.values, lambda v: v.key, lambda v: figures.text(v.label, units), cell, same)


def check_lines(left: Worksheet, right: Worksheet, units: Units) -> list[Line]:
    def same(a: Check, b: Check) -> bool:
        return (
            a.status is b.status
            and same_figure(a.demand, b.demand, a.kind)
            and same_figure(a.limit, b.limit, a.kind)
            and same_figure(a.utilisation, b.utilisation, Kind.NUMBER)
        )

    def cell(check: Check, other: Check | None) -> Cell:
        other, kind = other or check, check.kind
        parts = []
        if check.demand is not None:
            parts.append(_distinct_figure(check.demand, other.demand, kind, units, check.limit))
        if check.limit is not None:
            parts.append(f"against {_distinct_figure(check.limit, other.limit, kind, units, check.demand)}")
        if check.utilisation is not None:
            parts.append(f"({figures.percentage(check.utilisation, check.status)})")
        return Cell(" ".join(parts), check.status)

    return _lines(left.checks, right.checks, lambda c: c.key, lambda c: figures.text(c.label, units), cell, same)


def candidate_lines(left: Worksheet, right: Worksheet, units: Units) -> list[Line]:
    def name(each: Candidate) -> str:
        return " ".join(filter(None, (each.maker, each.series, each.element)))

    def same(a: Candidate, b: Candidate) -> bool:
        return (a.key, a.verdict) == (b.key, b.verdict) and same_figure(a.rated_torque, b.rated_torque, Kind.TORQUE)

    def cell(each: Candidate, other: Candidate | None) -> Cell:
        rating = _distinct_figure(each.rated_torque, (other or each).rated_torque, Kind.TORQUE, units)
        return Cell(f"{each.size}, rated {rating}", each.verdict)

    first, second = left.candidates or (), right.candidates or ()
    # A series that was only renamed still has its sizes' keys.
    names = {each.key: name(each) for each in first}
    return _lines(first, second, lambda each: names.get(each.key, name(each)), name, cell, same)


def _lines(
    left: Sequence[Item],
    right: Sequence[Item],
    key: Callable[[Item], Hashable],
    label: Callable[[Item], str],
    cell: Callable[[Item, Item | None], Cell],
    same: Callable[[Item, Item], bool],
) -> list[Line]:
    first, second = dict(_numbered(left, key)), dict(_numbered(right, key))
    lines = []
    for name, item in (first | second).items():
        a, b = first.get(name), second.get(name)
        differs = a is None or b is None or not same(a, b)
        lines.append(Line(label(item), None if a is None else cell(a, b), None if b is None else cell(b, a), differs))
    return lines


def _numbered(items: Iterable[Item], key: Callable[[Item], Hashable]) -> Iterator[tuple[Hashable, Item]]:
    seen: Counter[Hashable] = Counter()
    for item in items:
        seen[key(item)] += 1
        yield (key(item), seen[key(item)]), item


def _listed(value: Value) -> Sequence[float | None]:
    return value.value if isinstance(value.value, Sequence) else (value.value,)


def _distinct_figure(
    value: float | None, other: float | None, kind: Kind, units: Units, bound: float | None = None
) -> str:
    """With enough digits to differ from the other side's figure, and from a limit, wherever it really does."""
    if value is None:
        return figures.MISSING
    others = [each for each in (None if same_figure(value, other, kind) else other, bound) if each is not None]
    return figures.figure(value, kind, units, figures.digits_apart(value, others, kind, units))


def _same_text(left: str, right: str) -> bool:
    if EMBEDDED_FIGURE.sub(r"<\1>", left) != EMBEDDED_FIGURE.sub(r"<\1>", right):
        return False
    pairs = zip(EMBEDDED_FIGURE.findall(left), EMBEDDED_FIGURE.findall(right), strict=False)
    try:
        return all(same_figure(float(a), float(b), Kind(kind)) for (kind, a), (_, b) in pairs)
    except ValueError:
        return left == right
