"""The four outcomes of a check, and the comparison that decides them."""

import math
from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple, Protocol


class Status(StrEnum):
    PASS = "pass"
    CAUTION = "caution"
    UNCHECKED = "unchecked"
    FAIL = "fail"


SEVERITY = {status: rank for rank, status in enumerate(Status)}

# Unit conversion leaves noise in the last digits: a 2 in shaft must fit a 50.8 mm bore.
_NOISE = 1e-9


def worst(statuses: Iterable[Status]) -> Status | None:
    return max(statuses, key=SEVERITY.__getitem__, default=None)


def fares_worse(verdict: Status | None, than: Status | None) -> bool:
    """Whether `verdict` is more severe than `than`. None, for no checks, counts as a pass."""
    return SEVERITY[verdict or Status.PASS] > SEVERITY[than or Status.PASS]


def within(demand: float, limit: float) -> bool:
    """Whether demand ≤ limit, allowing for conversion noise. False for NaN or infinity."""
    return demand <= limit + _NOISE * abs(limit) + 1e-15 and math.isfinite(demand) and math.isfinite(limit)


def utilisation(demand: float, limit: float | None) -> float | None:
    """Demand over limit, or None where that has no finite figure."""
    if limit is None or limit <= 0:
        return 0.0 if limit == 0 and demand == 0 else None
    ratio = demand / limit
    if not math.isfinite(ratio):
        return None
    return 1.0 if ratio > 1.0 and within(demand, limit) else ratio


class Outcome(Protocol):
    @property
    def status(self) -> Status: ...

    @property
    def utilisation(self) -> float | None: ...


def severity_key(outcome: Outcome) -> tuple[int, float]:
    """Sort key of a check: its severity, then its utilisation."""
    return SEVERITY[outcome.status], outcome.utilisation or 0.0


class Grade(NamedTuple):
    """A check's outcome without its text, so that it is cheap to compute for a whole catalogue."""

    key: str
    status: Status
    demand: float | None
    limit: float | None
    utilisation: float | None
    reason: str = ""  # which branch of the rule decided, as a word that the explanation looks up
