"""Formulas and lines of working in HTML, printed so that a reader's calculator agrees. maths.css sets them."""

import ast
import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from typing import NamedTuple

from ..engineering.worksheet.formula import Formula, parse_formula
from ..engineering.worksheet.result import Operand, Section, Step
from ..quantities import Units, from_display, to_display
from .figures import DIGITS, MOST_DIGITS, figure, number, plain_number, rounded
from .markup import prose, small_print

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lamda mu nu xi pi rho sigma tau upsilon phi chi psi omega"
)
_GREEK = {name: unicodedata.lookup(f"GREEK SMALL LETTER {name}") for name in _GREEK_NAMES.split()}
_GREEK |= {"lambda": "λ", "lam": "λ"}
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_LONGEST_EXPRESSION = 4000

# Operator precedence, which decides where brackets are needed.
_SUM, _NEGATIVE, _PRODUCT, _FRACTION, _POWER, _ATOM = range(6)


# Typesets an expression in HTML: once in symbols, and once with slots for the figures. maths.css does the rest.


@dataclass(frozen=True, slots=True)
class Typeset:
    """`substitution` is a format string with three slots for operand i.

    Slot 3i stands alone, 3i + 1 follows an operator (a negative figure needs brackets), and 3i + 2 is raised to a
    power (so does a figure with a unit).
    """

    formula: Formula
    symbolic: str
    substitution: str


class _Piece(NamedTuple):
    html: str
    precedence: int = _ATOM
    tall: bool = False


@lru_cache(maxsize=4096)
def symbol_html(symbol: str) -> str:
    """
    >>> symbol_html("tau_allow"), symbol_html("Delta_T_1")
    ('<var>τ<sub>allow</sub></var>', '<var>ΔT<sub>1</sub></var>')
    """
    base, *subscripts = symbol.split("_")
    if base == "Delta" and subscripts and re.fullmatch("[A-Za-z]", subscripts[0]):
        base = "Δ" + subscripts.pop(0)
    elif numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", base):
        base, subscripts = numbered[1], [numbered[2], *subscripts]
    subscript = ",".join(_GREEK.get(part, part) for part in subscripts if part)
    return f"<var>{escape(_GREEK.get(base, base))}{f'<sub>{escape(subscript)}</sub>' if subscript else ''}</var>"


@lru_cache(maxsize=4096)
def typeset(expression: str) -> Typeset | None:
    """None for anything but arithmetic, which an imported file may hold."""
    if len(expression) > _LONGEST_EXPRESSION:
        return None
    try:
        formula = parse_formula(f"x = {expression}")
        symbolic = _Typesetter(None).set(formula.tree).html
        return Typeset(formula, symbolic, _Typesetter(formula.operands).set(formula.tree).html)
    except (SyntaxError, ValueError, OverflowError, RecursionError, MemoryError):
        return None


class _Typesetter:
    """Typesets with symbols or, given the operands' order, with format slots for their values."""

    def __init__(self, operands: tuple[str, ...] | None, *, stacked: bool = True) -> None:
        self.operands = operands
        self.stacked = stacked

    def set(self, node: ast.expr, slot: int = 0) -> _Piece:
        match node:
            case ast.Constant(value=int() | float() as value):
                literal = plain_number(float(value), MOST_DIGITS)
                return _Piece(literal, _PRODUCT if "×" in literal else _ATOM)
            case ast.Name(id="pi"):
                return _Piece("π")
            case ast.Name(id=name):
                if self.operands is None:
                    return _Piece(symbol_html(name))
                return _Piece(f"{{{3 * self.operands.index(name) + slot}}}")
            case ast.UnaryOp(operand=operand):
                inner = _bracketed_below(self.set(operand, 1), _PRODUCT)
                return _Piece(f"−{inner.html}", _NEGATIVE, inner.tall)
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(name, [self.set(argument) for argument in arguments])
            case ast.BinOp(op=ast.Pow()):
                base = _bracketed_below(self.set(node.left, 2), _ATOM)
                exponent = _Typesetter(self.operands, stacked=False).set(node.right)
                raised = '<sup class="high">' if base.tall else "<sup>"
                return _Piece(f"{base.html}{raised}{exponent.html}</sup>", _POWER, base.tall)
            case ast.BinOp(op=ast.Div()):
                return self._fraction(node.left, node.right)
            case ast.BinOp(op=ast.Mult()):
                return self._product(node, slot)
            case ast.BinOp(op=operator):
                left, right = self.set(node.left), self.set(node.right, 1)
                adding = isinstance(operator, ast.Add)
                if not adding or right.html.startswith("−"):
                    right = _bracketed_below(right, _PRODUCT)
                return _Piece(f"{left.html} {'+' if adding else '−'} {right.html}", _SUM, left.tall or right.tall)
        raise ValueError("Not arithmetic")

    def _product(self, node: ast.BinOp, slot: int) -> _Piece:
        left = _bracketed_below(self.set(node.left, min(slot, 1)), _NEGATIVE)
        right = _bracketed_below(self.set(node.right, 1), _PRODUCT)
        after_literal = isinstance(node.left, ast.Constant) and left.precedence == _ATOM
        if after_literal and right.html == "π":
            sign = ""
        elif self.operands is not None or right.html[0].isdigit():
            sign = " × "
        else:
            sign = "\u00a0" if after_literal and right.html.startswith("<var>") else " · "
        return _Piece(left.html + sign + right.html, min(left.precedence, _PRODUCT), left.tall or right.tall)

    def _fraction(self, top: ast.expr, bottom: ast.expr) -> _Piece:
        while isinstance(top, ast.BinOp) and isinstance(top.op, ast.Div):  # a / b / c is a / (b c)
            bottom = ast.BinOp(top.right, ast.Mult(), bottom)
            top = top.left
        if not self.stacked:
            over, under = _bracketed_below(self.set(top, 1), _PRODUCT), _bracketed_below(self.set(bottom, 2), _POWER)
            return _Piece(f"{over.html}/{under.html}", _PRODUCT)
        over, under = self.set(top), self.set(bottom)
        return _Piece(f'<span class="frac"><span>{over.html}</span><span>{under.html}</span></span>', _FRACTION, True)

    def _call(self, name: str, arguments: list[_Piece]) -> _Piece:
        inner = _Piece(", ".join(piece.html for piece in arguments), tall=any(piece.tall for piece in arguments))
        if name in ("sqrt", "abs"):
            classes = f"{name} tall" if inner.tall else name
            return _Piece(
                f'<span class="{classes}">{inner.html}</span>', _ATOM if name == "abs" else _POWER, inner.tall
            )
        return _Piece(_FUNCTION_NAMES.get(name, name) + _bracketed(inner).html, _POWER, inner.tall)


def _bracketed_below(piece: _Piece, precedence: int) -> _Piece:
    return piece if piece.precedence >= precedence else _bracketed(piece)


def _bracketed(piece: _Piece) -> _Piece:
    return _Piece(f'<span class="brackets">{piece.html}</span>' if piece.tall else f"({piece.html})", _ATOM, piece.tall)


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
