"""Lines of working: formula, substitution and result, printed so that a reader's calculator agrees with them."""

import math
from functools import lru_cache
from html import escape

from calculators.quantities import Units, from_display, to_display

from ..engineering.worksheet.formula import Formula
from ..engineering.worksheet.result import Operand, Section, Step
from .figures import DIGITS, MOST_DIGITS, figure, number, rounded
from .formulas import symbol_html, typeset
from .markup import prose, small_print


def working_html(section: Section, units: Units) -> str:
    return f'<table class="working"><tbody>{"".join(step_html(step, units) for step in section.steps)}</tbody></table>'


@lru_cache(maxsize=4096)
def step_html(step: Step, units: Units) -> str:
    label = prose(step.label, units) + small_print(step.source, units)
    return f'<tr><th scope="row">{label}</th><td class="maths">{" = ".join(_equation(step, units))}</td></tr>'


def _equation(step: Step, units: Units) -> list[str]:
    parts = [symbol_html(step.symbol)] if step.symbol else []
    if step.value is None:
        return [*parts, "<b>unbounded</b>"]
    value = step.value
    if step.expression and (setting := typeset(step.expression)):
        parts.append(setting.symbolic)
        known = {operand.symbol: operand for operand in step.operands}
        operands = [known[name] for name in setting.formula.operands if name in known]
        if operands and len(operands) == len(setting.formula.operands) and setting.substitution != "{0}":
            digits, value = _digits_needed(setting.formula, operands, value, step, units)
            slots = [slot for operand in operands for slot in _slots(operand, units, digits)]
            parts.append(f'<span class="substitution">{setting.substitution.format(*slots)}</span>')
    elif step.expression:
        parts.append(escape(step.expression))
    return [*parts, f"<b>{figure(value, step.kind, units)}</b>"]


def _slots(operand: Operand, units: Units, digits: int) -> tuple[str, str, str]:
    printed = figure(operand.value, operand.kind, units, digits)
    bracketed = f"({printed})"
    return printed, bracketed if printed[0] == "−" else printed, bracketed if printed.strip("0123456789.,") else printed


def _digits_needed(
    formula: Formula, operands: list[Operand], value: float, step: Step, units: Units
) -> tuple[int, float]:
    """The fewest digits in the operands that give the printed result; and that result."""
    printed = number(value, step.kind, units)
    first_zero = None
    for digits in range(DIGITS, MOST_DIGITS + 1):
        try:
            again = float(formula(**{item.symbol: _as_printed(item, units, digits) for item in operands}))
        except (ArithmeticError, ValueError, TypeError):
            continue
        if number(again, step.kind, units) == printed or math.isclose(again, value, rel_tol=1e-11):
            return digits, value
        first_zero = (first_zero or digits) if again == 0 else None
    # Operands that cancel to twelve digits leave only rounding error, which is shown as 0.
    return (first_zero, 0.0) if first_zero else (MOST_DIGITS, value)


def _as_printed(operand: Operand, units: Units, digits: int) -> float:
    return from_display(rounded(to_display(operand.value, operand.kind, units), digits), operand.kind, units)
