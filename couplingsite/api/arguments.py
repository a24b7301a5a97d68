"""A caller's arguments as the text that a person would type, so that the forms read both alike."""

from collections.abc import Iterable, Mapping, Set
from difflib import get_close_matches
from enum import Enum
from fractions import Fraction
from typing import Any

import numpy as np

from calculators.forms import Repeated
from calculators.forms.base import Typed
from calculators.panels.calculator import Calculator
from calculators.panels.registry import CALCULATORS

from .errors import InputError


def find_calculator(slug: str) -> Calculator:
    if slug not in CALCULATORS:
        hint = _suggestion(str(slug), CALCULATORS)
        message = f"There is no calculator “{slug}”.{hint} The calculators are {', '.join(CALCULATORS)}."
        raise InputError({"calculator": [message]})
    return CALCULATORS[slug]


def as_typed(calculator: Calculator, fields: Mapping[str, object]) -> Typed:
    """A mistyped name is refused: left out, it would drop a check and could turn a fail into a pass."""
    known = calculator.form.base_fields
    typed, errors = {}, {}
    for name, given in fields.items():
        items = _items(given)
        if name not in known:
            errors[name] = [f"The {calculator.slug} calculator has no such field.{_suggestion(name, known)}"]
        elif items is None:
            typed[name] = [_text(given)]
        elif isinstance(given, Mapping | bytes) or any(_items(item) is not None for item in items):
            errors[name] = ["Give a number, a text, or a flat list of them."]
        elif isinstance(given, Set) and isinstance(known[name], Repeated):
            errors[name] = ["Rows have an order, so give a list and not a set."]
        else:
            typed[name] = [_text(item) for item in items]
    if errors:
        raise InputError(errors)
    return typed


def _items(given: Any) -> list[object] | None:
    """None for a single value. Calls iter(), as a 0-d NumPy array has `__iter__` but cannot be iterated."""
    if isinstance(given, str):
        return None
    try:
        items = iter(given)
    except TypeError:
        return None
    return list(items)


def _text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, Enum):
        return _text(value.value)
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"  # not 1 or 0, which a quantity would take for a figure
    if isinstance(value, Fraction):
        return _text(float(value))  # 2900/3 would be taken for two figures
    if isinstance(value, float | np.floating):
        return str(value).removesuffix(".0")  # 30.0 is the choice “30”
    return str(value)


def _suggestion(name: str, names: Iterable[str]) -> str:
    close = get_close_matches(name.lower(), list(names), n=1)
    return f" Did you mean “{close[0]}”?" if close else ""
