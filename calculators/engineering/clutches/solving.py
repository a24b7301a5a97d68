"""Helpers that calculate as many steps as incomplete inputs allow."""

from collections.abc import Mapping

from ..worksheet.formula import parse_formula
from ..worksheet.kinds import Kind
from ..worksheet.result import unchecked
from ..worksheet.sheet import Sheet, listed

# Two typed figures that state the same thing may differ by this much, for rounding.
AGREEMENT_TOLERANCE = 0.01


def all_known(sheet: Sheet, *symbols: str) -> bool:
    return all(symbol in sheet for symbol in symbols)


def give_if_known(
    sheet: Sheet, symbol: str, label: str, value: float | None, kind: Kind = Kind.NUMBER, key: str = ""
) -> None:
    if value is not None:
        sheet.given(symbol, label, value, kind, key=key)


def step_if_known(sheet: Sheet, formula: str, label: str, kind: Kind, key: str = "", *, headline: bool = False) -> bool:
    """Work a step if its operands are known and its result is not yet. Says whether it did."""
    parsed = parse_formula(formula)
    if all_known(sheet, parsed.symbol) or not all_known(sheet, *parsed.operands):
        return False
    sheet.step(parsed, label, kind, key=key, headline=headline)
    return True


def unknown_names(sheet: Sheet, names: Mapping[str, str]) -> str:
    """The names of the symbols that are not known, as a phrase."""
    return listed([name for symbol, name in names.items() if not all_known(sheet, symbol)])


def leave_unchecked(sheet: Sheet, key: str, label: str, kind: Kind, advice: str) -> None:
    detail = "The inputs are not enough to work this out."
    sheet.checks.append(unchecked(key, label, kind, detail, advice))
