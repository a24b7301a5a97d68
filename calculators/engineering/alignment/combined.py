"""Angular, radial and axial misalignment share one allowance: their fractions of the limits add up to 1 at most."""

from collections.abc import Mapping
from functools import cache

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
