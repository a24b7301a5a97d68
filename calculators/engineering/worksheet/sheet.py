"""Collects one calculation's working as it is done, and freezes it into a Worksheet."""

import math
from collections.abc import Sequence

from .errors import TooExtremeError
from .formula import Formula, parse_formula
from .graphics import Chart, Drawing
from .kinds import Kind
from .result import (
    Assumed,
    Candidate,
    Check,
    Link,
    Note,
    Operand,
    OrderLine,
    Question,
    Section,
    Step,
    Table,
    Value,
    Worksheet,
)
from .status import Status, utilisation, within


class Sheet:
    """Symbols defined by `given` and `step` are the operands of later steps; a symbol may be defined again.

    Without `working` it does the same arithmetic but keeps no steps, which is quicker.
    """

    def __init__(self, title: str, *, working: bool = True) -> None:
        self.title = title
        self.working = working
        self.subject = ""
        self.summary = ""
        self.chosen = ""
        self.candidates: tuple[Candidate, ...] | None = None
        self.checks: list[Check] = []
        self.not_assessed: list[str] = []
        self.tables: list[Table] = []
        self.charts: list[Chart] = []
        self.drawings: list[Drawing] = []
        self.links: list[Link] = []
        self.checklist: list[str] = []
        self.annexes: list[Worksheet] = []
        self.assumed: list[Assumed] = []
        self.order: list[OrderLine] = []
        self.questions: list[Question] = []
        self._values: dict[str, Value] = {}
        self._notes: dict[Note, None] = {}
        self._sources: dict[str, None] = {}
        self._figures: dict[str, float] = {}
        self._symbols: dict[str, Operand] = {}
        self._sections: list[tuple[str, bool, list[Step]]] = []

    def __getitem__(self, symbol: str) -> float:
        return self._figures[symbol]

    def __contains__(self, symbol: str) -> bool:
        return symbol in self._figures

    def section(self, title: str, *, estimate: bool = False) -> None:
        self._sections.append((title, estimate, []))

    def given(
        self,
        symbol: str,
        label: str,
        value: float,
        kind: Kind = Kind.NUMBER,
        *,
        source: str = "",
        key: str = "",
        headline: bool = False,
    ) -> float:
        """Record a figure that was typed, looked up or solved for. With a `key` it is also a named result."""
        value = self._define(symbol, label, float(value), kind, key, headline)
        if self.working:
            self._record(Step(symbol, label, value, kind, source=source), value)
        return value

    def step(
        self,
        formula: Formula | str,
        label: str,
        kind: Kind = Kind.NUMBER,
        *,
        source: str = "",
        key: str = "",
        headline: bool = False,
    ) -> float:
        """Evaluate a formula on the symbols so far, and record it. A result that is not finite raises."""
        if isinstance(formula, str):
            formula = parse_formula(formula)
        value = self._define(formula.symbol, label, formula.of(self._figures), kind, key, headline)
        if self.working:
            operands = tuple(map(self._symbols.__getitem__, formula.operands))
            self._record(Step(formula.symbol, label, value, kind, formula.expression, operands, source), value)
        return value

    def unbounded(self, symbol: str, label: str, why: str, *, key: str = "", headline: bool = False) -> None:
        """Record a figure that has no finite value."""
        self._sections[-1][2].append(Step(symbol, label, None, Kind.NUMBER, source=why))
        self._figures.pop(symbol, None)
        self.note(f"{label} is unbounded. {why}", warning=True)
        if key:
            self.value(key, label, None, headline=headline)

    def value(
        self,
        key: str,
        label: str,
        value: float | Sequence[float] | None,
        kind: Kind = Kind.NUMBER,
        *,
        headline: bool = False,
        otherwise: str = "unbounded",
    ) -> None:
        """Record a named result. If `value` is None, the caller adds a note that says why."""
        figure: float | tuple[float, ...] | None = None
        if isinstance(value, Sequence):
            figure = tuple(_finite(item, label) for item in value)
        elif value is not None:
            figure = _finite(value, label)
        estimate = bool(self._sections) and self._sections[-1][1]
        self._values[key] = Value(key, label, figure, kind, headline, estimate, otherwise)

    def put_last(self, *keys: str) -> None:
        """Show these values after those recorded so far."""
        for key in keys:
            self._values[key] = self._values.pop(key)

    def check(
        self,
        key: str,
        label: str,
        demand: float,
        limit: float | None,
        kind: Kind = Kind.NUMBER,
        *,
        advice: str,
        caution_above: float | None = None,
        detail: str = "",
    ) -> Check:
        """The usual check, demand ≤ limit; `unchecked` with no limit. Append other kinds to `checks`."""
        demand = _finite(demand, label)
        if limit is None:
            status = Status.UNCHECKED
        elif not within(demand, limit):
            status = Status.FAIL
        elif caution_above is not None and not within(demand, caution_above):
            status = Status.CAUTION
        else:
            status = Status.PASS
        limit = None if limit is None else _finite(limit, label)
        advice = "" if status is Status.PASS else advice
        estimate = bool(self._sections) and self._sections[-1][1]
        check = Check(key, label, status, demand, limit, kind, utilisation(demand, limit), detail, advice, estimate)
        self.checks.append(check)
        return check

    def note(self, text: str, *, warning: bool = False) -> None:
        self._notes[Note(text, warning)] = None

    def cite(self, source: str) -> None:
        self._sources[source] = None

    def finish(self) -> Worksheet:
        return Worksheet(
            title=self.title,
            subject=self.subject,
            summary=self.summary,
            values=tuple(self._values.values()),
            checks=tuple(self.checks),
            not_assessed=tuple(self.not_assessed),
            notes=tuple(self._notes),
            sections=tuple(
                Section(title, tuple(steps), estimate) for title, estimate, steps in self._sections if steps
            ),
            tables=tuple(self.tables),
            charts=tuple(self.charts),
            drawings=tuple(self.drawings),
            candidates=self.candidates,
            chosen=self.chosen,
            links=tuple(self.links),
            sources=tuple(self._sources),
            checklist=tuple(self.checklist),
            annexes=tuple(self.annexes),
            assumed=tuple(self.assumed),
            order=tuple(self.order),
            questions=tuple(self.questions),
        )

    def _define(self, symbol: str, label: str, value: float, kind: Kind, key: str, headline: bool) -> float:
        value = self._figures[symbol] = _finite(value, label)
        if key:
            self.value(key, label, value, kind, headline=headline)
        return value

    def _record(self, step: Step, value: float) -> None:
        self._sections[-1][2].append(step)
        self._symbols[step.symbol] = Operand(step.symbol, value, step.kind)


def _finite(value: float | None, label: str) -> float:
    if value is None or isinstance(value, complex) or not math.isfinite(value):
        overflowed = isinstance(value, float) and math.isinf(value)
        raise (TooExtremeError if overflowed else ArithmeticError)(f"{label} has no finite value")
    return float(value)


# Wording that several worksheets share.


def listed(names: Sequence[str]) -> str:
    """
    >>> listed(["key", "shaft", "hub"]), listed(["key"]), listed([])
    ('key, shaft and hub', 'key', '')
    """
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))
