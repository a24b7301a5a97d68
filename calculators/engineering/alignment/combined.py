"""A series' misalignment limits at a speed, and the one allowance that angular, radial and axial share."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache

from ..catalogue.coverage import NO_BOUNDS, FamilyBounds
from ..catalogue.series import Coupling, Series
from ..drive.maker_tables import AngleLimit
from ..worksheet.formula import Formula
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Check, check_from
from ..worksheet.sheet import Sheet
from ..worksheet.status import Grade, Status, utilisation, within

KINDS = {"angular": Kind.ANGLE, "radial": Kind.LENGTH, "axial": Kind.LENGTH}
SYMBOLS = {"angular": "alpha", "radial": "e", "axial": "x"}
Limits = Mapping[str, float | None]


@cache
def _sum_of_shares(names: tuple[str, ...]) -> Formula:
    symbols = [SYMBOLS[name] for name in names]
    return Formula("M = " + (" + ".join(f"{symbol} / {symbol}_max" for symbol in symbols) or "0"))


def grade_misalignment(amounts: Mapping[str, float], limits: Limits) -> Grade:
    """Both are keyed by "angular", "radial" and "axial". A limit of None is not published."""
    operands: dict[str, float] = {}
    names: list[str] = []
    unlimited = False
    for name, amount in amounts.items():
        limit = limits[name]
        if limit:
            symbol = SYMBOLS[name]
            operands[symbol], operands[symbol + "_max"] = amount, limit
            names.append(name)
        elif amount and limit == 0:
            return Grade("misalignment", Status.FAIL, None, 1.0, None, "takes none")
        elif amount:
            unlimited = True
    total = _sum_of_shares(tuple(names))(**operands)
    if not within(total, 1.0):
        return Grade("misalignment", Status.FAIL, total, 1.0, total, "over")
    if unlimited:
        return Grade("misalignment", Status.UNCHECKED, total if names else None, None, None, "no limit")
    return Grade("misalignment", Status.PASS, total, 1.0, utilisation(total, 1.0))


def show_misalignment(sheet: Sheet, amounts: Mapping[str, float], limits: Limits, source: str) -> None:
    """The working of the sum, and the value `combined_misalignment`."""
    sheet.section("Misalignment")
    limited = tuple(name for name in amounts if limits[name])
    for name, amount in amounts.items():
        symbol, kind = SYMBOLS[name], KINDS[name]
        sheet.given(symbol, f"{name.capitalize()} misalignment, running hot", amount, kind)
        if (limit := limits[name]) is not None:
            sheet.given(f"{symbol}_max", f"{name.capitalize()} limit", limit, kind, source=source)
    left_out = [name for name, amount in amounts.items() if amount and name not in limited]
    label = "Combined misalignment"
    if limited:
        sheet.step(_sum_of_shares(limited), f"{label}, without the {_either(left_out)} share" if left_out else label)
    if left_out:
        sheet.value("combined_misalignment", label, None, otherwise="not known")
        sheet.note(f"The combined misalignment has no figure, as there is no {_either(left_out)} allowance to share.")
    else:
        sheet.value("combined_misalignment", label, sheet["M"] if limited else 0.0)


def explain_misalignment(grade: Grade, amounts: Mapping[str, float], limits: Limits) -> Check:
    shares = ", ".join(
        f"{name} {q(amount, KINDS[name])} of {q(limit, KINDS[name])}"
        for name, amount in amounts.items()
        if (limit := limits[name])
    )
    detail, advice = f"The shares of the limits add up: {shares}." if shares else "", ""
    if grade.reason == "takes none":
        names = _either([name for name, amount in amounts.items() if amount and limits[name] == 0])
        detail = f"The coupling takes no {names} misalignment at all."
        advice = "Choose a type that does, such as one with two flexing planes."
    elif grade.reason == "over":
        advice = "Align the machines more closely, or choose a more flexible type."
    elif grade.reason == "no limit":
        names = _either([name for name, amount in amounts.items() if amount and limits[name] is None])
        detail = f"There is no {names} limit to check against. {detail}".strip()
        advice = f"Ask the maker to confirm that it takes {describe_amounts(amounts)}."
    return check_from(grade, "Misalignment", Kind.NUMBER, detail, advice)


def describe_amounts(amounts: Mapping[str, float]) -> str:
    parts = [f"{q(amount, KINDS[name])} {name}" for name, amount in amounts.items() if amount]
    return " with ".join(parts) + " misalignment"


def _either(names: list[str]) -> str:
    return " or ".join(names)


# A series' misalignment limits at a speed. Sizing and the misalignment calculator both judge by them.


@dataclass(frozen=True, slots=True)
class SeriesLimits:
    """Amounts and limits are keyed by "angular", "radial" and "axial"."""

    series: Series
    speed: float
    angle_limit: AngleLimit | None
    bounds: FamilyBounds = NO_BOUNDS

    def of(self, size: Coupling) -> dict[str, float | None]:
        angular, radial = size.max_angular, size.max_radial
        if rows := size.misalignment_by_speed:
            _, radial, at_speed = next((row for row in rows if within(self.speed, row[0])), rows[-1])
            angular = at_speed or angular
        if self.angle_limit and angular is not None:
            angular = min(angular, self.angle_limit.angle)
        if radial is None and self.series.flex_planes == 1:
            radial = 0.0
        return {"angular": angular, "radial": radial, "axial": size.max_axial}

    def grade(self, amounts: Mapping[str, float], size: Coupling) -> Grade:
        limits = self.of(size)
        grade = grade_misalignment(amounts, limits)
        if grade.reason == "no limit" and self._beyond_family(amounts, limits):
            return Grade("misalignment", Status.FAIL, None, 1.0, None, "family")
        by_speed = self.angle_limit if amounts.get("angular") else None
        if grade.status is Status.FAIL and by_speed and size.max_angular:
            hopeful = limits | {"angular": min(size.max_angular, by_speed.possible)}
            if grade_misalignment(amounts, hopeful).status is not Status.FAIL:
                return Grade("misalignment", Status.UNCHECKED, grade.demand, None, None, "speed")
        if grade.status is Status.PASS and grade.demand:
            rows = size.misalignment_by_speed
            published_to = rows[-1][0] if rows else self.series.misalignment_speed
            if (by_speed and by_speed.gap) or (published_to and not within(self.speed, published_to)):
                return Grade("misalignment", Status.UNCHECKED, grade.demand, None, None, "speed")
        return grade

    def _beyond_family(self, amounts: Mapping[str, float], limits: Mapping[str, float | None]) -> list[str]:
        unpublished = (name for name in amounts if limits[name] is None)
        return [name for name in unpublished if (bound := getattr(self.bounds, name)) and amounts[name] > bound]

    def explain(self, grade: Grade, amounts: Mapping[str, float], size: Coupling) -> Check:
        check = explain_misalignment(grade, amounts, self.of(size))
        if grade.reason == "family":
            names = " or ".join(self._beyond_family(amounts, self.of(size)))
            detail = (
                f"No {names} limit is published for this size, but the drive asks over twice the most that any "
                f"{self.series.family.label.lower()} coupling in the catalogue takes. That bound is our own judgement."
            )
            return replace(check, detail=detail, advice="Align the machines more closely, or choose another type.")
        if grade.reason != "speed":
            return check
        speed = q(self.speed, Kind.SPEED)
        detail = f"The maker's misalignment limits are not published for {speed}. {check.detail}"
        return replace(check, detail=detail, advice=f"Ask the maker to confirm {describe_amounts(amounts)} at {speed}.")

    def show(self, sheet: Sheet, amounts: Mapping[str, float], size: Coupling, source: str) -> None:
        if self.angle_limit:
            source += f"; angle for the speed from {self.angle_limit.source}"
        if size.misalignment_by_speed:
            source += f", at the first tabulated speed of {q(self.speed, Kind.SPEED)} or more"
        show_misalignment(sheet, amounts, self.of(size), source)
