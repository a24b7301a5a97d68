"""A formula written once, which gives both the arithmetic and the printed working."""

import ast
import math
from collections.abc import Callable, Mapping
from functools import lru_cache

FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "abs": abs,
    "min": min,
    "max": max,
}
CONSTANTS = {"pi": math.pi}
_ARITHMETIC = (ast.BinOp, ast.UnaryOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.USub, ast.Name, ast.Load)


class Formula:
    """`symbol = expression` in Python syntax, with operands in SI units.

    Literal numbers are dimensionless; anything with a unit is a named operand. What follows an underscore is a
    subscript, and a Greek letter is spelt out: `tau_allow`, `omega_1`.

    >>> Formula("T = P / (2 * pi * n)")(P=15e3, n=1450 / 60)  # doctest: +ELLIPSIS
    98.78...
    """

    __slots__ = ("_function", "expression", "operands", "symbol", "tree")

    def __init__(self, text: str) -> None:
        symbol, _, expression = text.partition("=")
        self.symbol = symbol.strip()
        self.expression = expression.strip()
        self.tree = ast.parse(self.expression, mode="eval").body
        self.operands = _operands(self.tree)
        self._function = _compile(self.expression, self.operands)

    def __call__(self, **operands: float) -> float:
        return self._function(**operands)

    def of(self, figures: Mapping[str, float]) -> float:
        """Evaluates it with the operands that it needs from `figures`, ignoring the rest."""
        return self._function(*map(figures.__getitem__, self.operands))


@lru_cache(maxsize=4096)
def parse_formula(text: str) -> Formula:
    return Formula(text)


def _operands(tree: ast.expr) -> tuple[str, ...]:
    """The names that a formula needs. Anything but arithmetic is refused, as stored worksheets pass through here."""
    names: dict[str, None] = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            allowed = isinstance(node.func, ast.Name) and node.func.id in FUNCTIONS
        elif isinstance(node, ast.Constant):
            allowed = type(node.value) in (int, float)
        else:
            allowed = isinstance(node, _ARITHMETIC)
        if not allowed:
            raise ValueError(f"Not arithmetic: {ast.unparse(tree)}")
        if isinstance(node, ast.Name) and node.id not in FUNCTIONS and node.id not in CONSTANTS:
            names[node.id] = None
    return tuple(names)


def _compile(expression: str, operands: tuple[str, ...]) -> Callable[..., float]:
    tree = ast.parse(f"lambda {', '.join(operands)}: 0", mode="eval")
    assert isinstance(tree.body, ast.Lambda)
    tree.body.body = ast.parse(expression, mode="eval").body
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant) and isinstance(node.value, int):
            node.value = float(node.value)  # a power of floats overflows at once; one of integers can run for hours
    function: Callable[..., float] = eval(
        compile(tree, "<formula>", "eval"), {"__builtins__": {}, **FUNCTIONS, **CONSTANTS}
    )
    return function
