"""A Worksheet as the public JSON: unrounded, and in the same units whatever the page shows."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, cast

import msgspec

from calculators.quantities import Units, display_unit, to_display

from ..engineering.worksheet.kinds import HOUR, Kind
from ..engineering.worksheet.result import Assumed, Candidate, Check, Value, Worksheet
from . import answer
from .figures import si_text

_REPORTED_AS = {Kind.SMALL_TORQUE: Kind.TORQUE, Kind.CYCLES_PER_MINUTE: Kind.FREQUENCY, Kind.HOURS: Kind.TIME}


def result_json(slug: str, worksheet: Worksheet) -> dict[str, Any]:
    return as_json(answer_of(slug, worksheet))


def as_json(body: answer.Answer | answer.Refusal) -> dict[str, Any]:
    plain: dict[str, Any] = msgspec.to_builtins(body)
    return plain


def answer_of(slug: str, worksheet: Worksheet) -> answer.Answer:
    verdict, candidates = worksheet.verdict, worksheet.candidates
    return answer.Answer(
        calculator=slug,
        verdict=verdict.value if verdict else None,
        summary=si_text(worksheet.summary),
        values=dict(_values(worksheet.values)),
        checks={check.key: _check(check) for check in worksheet.checks},
        not_assessed=[si_text(item) for item in worksheet.not_assessed],
        notes=[si_text(note.text) for note in worksheet.notes],
        assumed={each.field: _assumed(each) for each in worksheet.assumed},
        unused_words=list(worksheet.unused_words),
        candidates=() if candidates is None else [_candidate(candidate) for candidate in candidates],
        order=[answer.OrderLine(line.label, si_text(line.text)) for line in worksheet.order] or (),
    )


def _values(values: Sequence[Value]) -> Iterator[tuple[str, answer.Value]]:
    """A life was released in seconds, so it is given in hours too."""
    for value in values:
        yield value.key, _value(value)
        if value.kind is Kind.HOURS and isinstance(value.value, float):
            yield f"{value.key}_hours", answer.Value(_figure(value.value / HOUR, Kind.NUMBER), "h")


def _value(value: Value) -> answer.Value:
    if isinstance(value.value, Sequence):
        return answer.Value([_figure(item, value.kind) for item in value.value], _unit(value.kind))
    return answer.Value(_figure(value.value, value.kind), _unit(value.kind))


def _check(check: Check) -> answer.Check:
    return answer.Check(
        status=check.status.value,
        utilisation=_figure(check.utilisation, Kind.NUMBER),
        label=si_text(check.label),
        demand=_figure(check.demand, check.kind),
        limit=_figure(check.limit, check.kind),
        unit=_unit(check.kind),
        detail=si_text(check.detail),
        advice=si_text(check.advice),
    )


def _candidate(candidate: Candidate) -> answer.Candidate:
    clean_pass = answer.CleanPass(candidate.clean_pass_key, candidate.clean_pass_size)
    return answer.Candidate(
        family=candidate.family,
        maker=candidate.maker,
        series=candidate.series,
        size=candidate.size,
        element=candidate.element,
        verdict=candidate.verdict.value,
        service_factor=_figure(candidate.service_factor, Kind.NUMBER),
        coupling=candidate.key,
        own=candidate.own,
        design_torque=_figure(candidate.design_torque, Kind.TORQUE),
        governing=si_text(candidate.governing),
        utilisation=_figure(candidate.utilisation, Kind.NUMBER),
        size_below=si_text(candidate.size_below),
        clean_pass=clean_pass if candidate.clean_pass_key else None,
        supplied_with=[si_text(each) for each in candidate.supplied_with],
        suitability=cast(Any, candidate.suitability or "possible"),
        why=si_text(candidate.why),
        running_margin=_figure(candidate.running_margin, Kind.NUMBER),
        connection=candidate.connection.value if candidate.connection else None,
    )


def _assumed(assumed: Assumed) -> answer.Assumed:
    value = assumed.value if isinstance(assumed.value, str) else _figure(assumed.value, assumed.kind)
    return answer.Assumed(value, _unit(assumed.kind), si_text(assumed.why))


def _figure(value: float | None, kind: Kind) -> float | None:
    if value is None:
        return None
    shown = to_display(value, _REPORTED_AS.get(kind, kind), Units.SI)
    return float(f"{shown:.14g}") if math.isfinite(shown) else None  # 1450, not 1450.0000000000002


def _unit(kind: Kind) -> str:
    return display_unit(_REPORTED_AS.get(kind, kind), Units.SI).symbol
