"""Checks the hot misalignment against a coupling's limits, by the same rule as sizing."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ..catalogue.maker_rules import FactorRole
from ..catalogue.series import Coupling, Series, doubts_about, typed_or_published, with_doubts
from ..catalogue.tables import Tables
from ..drive.demand import Demand
from ..drive.series_rating import rate_series
from ..drive.transmission import Drive
from ..worksheet.errors import InputError
from ..worksheet.kinds import Kind, q
from ..worksheet.sheet import Sheet
from ..worksheet.status import within
from .combined import KINDS, SeriesLimits, explain_misalignment, grade_misalignment, show_misalignment


@dataclass(frozen=True, slots=True)
class Limits:
    """Typed limits stand alone, or fill the gaps of a catalogue size."""

    coupling: str = ""
    typed: Mapping[str, float] = field(default_factory=dict)  # by the names in `KINDS`
    supplied: Coupling | None = None  # that size with the spacer and balancing of a sizing, which change its limits


def show_limits(
    sheet: Sheet, stated: Limits, hot: Mapping[str, float], speed: float | None, tables: Tables
) -> dict[str, float | None]:
    """Adds the check, where there is any misalignment. Returns the limits that hold at this speed."""
    if not stated.coupling:
        limits = {name: stated.typed.get(name) for name in KINDS}
        if hot:
            show_misalignment(sheet, hot, limits, "Typed")
            sheet.checks.append(explain_misalignment(grade_misalignment(hot, limits), hot, limits))
        return limits

    series, size = tables.couplings[stated.coupling]
    size = stated.supplied or size
    source = f"{series.title} catalogue"
    if stated.typed:
        size = _with_typed(size, stated.typed)
        source += ", or typed where it has no figure"
        sheet.note("Typed limits fill gaps in the catalogue: see the inputs for which.", warning=True)
    at_speed = _at_speed(series, size, hot, speed, tables)
    if hot:
        at_speed.show(sheet, hot, size, source)
        doubts = doubts_about(size, [f"max_{name}" for name, amount in hot.items() if amount])
        sheet.checks.append(with_doubts(at_speed.explain(at_speed.grade(hot, size), hot, size), doubts))
    if speed and size.max_speed and not within(speed, size.max_speed):
        sheet.note(f"The speed is over this coupling’s limit of {q(size.max_speed, Kind.SPEED)}.", warning=True)
    sheet.subject, sheet.chosen = series.full_name(size), size.key
    for caution in series.cautions:
        sheet.note(f"{series.title}: {caution}")
    sheet.cite(f"{series.title}: {series.source}")
    return at_speed.of(size)


def _with_typed(size: Coupling, typed: Mapping[str, float]) -> Coupling:
    limits: dict[str, Any] = {
        f"max_{name}": typed_or_published(f"max_{name}", limit, getattr(size, f"max_{name}"), KINDS[name])
        for name, limit in typed.items()
    }
    return replace(size, **limits)


def _at_speed(
    series: Series, size: Coupling, hot: Mapping[str, float], speed: float | None, tables: Tables
) -> SeriesLimits:
    by_speed = series.rule and any(table.role is FactorRole.ANGLE_LIMIT for table in series.rule.tables)
    if speed is None and (by_speed or size.misalignment_by_speed or series.misalignment_speed):
        raise InputError("speed", "The misalignment limits of this series depend on the speed. Enter it.")
    # `rate_series` needs a drive. The dummy torque, and a dummy speed, cannot affect the limits here.
    drive = Drive(speed or 1.0, torque=1.0)
    demand = Demand(drive, angular=hot.get("angular"), radial=hot.get("radial"), axial=hot.get("axial"))
    rating = rate_series(series, demand, tables)
    return SeriesLimits(series, drive.speed, rating.angle_limit, rating.bounds)
