"""The calculators for Python callers, on the shipped tables.

Nothing on this path may read Django's settings: they may be another project's, or not be configured yet.
"""

from collections.abc import Iterable, Mapping, Set
from difflib import get_close_matches
from enum import Enum
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from django.core.exceptions import NON_FIELD_ERRORS
from django.utils.datastructures import MultiValueDict
from msgspec.structs import asdict

from calculators.engineering.worksheet.result import Worksheet
from calculators.fixture_tables import shipped_tables
from calculators.forms import Repeated
from calculators.forms.base import Typed
from calculators.panels.calculation import Calculation, Calculator, calculate_with
from calculators.panels.registry import CALCULATORS
from calculators.rendering.answer import Answer, Candidate, Check, Value
from calculators.rendering.json_result import answer_of, as_json
from calculators.rendering.plain_text import result_text
from calculators.reports.documents import NoSuchDocumentError, read_document
from calculators.reports.notebook import notebook_html
from calculators.reports.pdf import PdfUnavailableError
from calculators.reports.report import report_pdf

# How a Python caller learns of bad input.


class InputError(ValueError):
    """`errors` has the messages for each field, as the JSON route gives them."""

    def __init__(self, errors: dict[str, list[str]]) -> None:
        super().__init__(errors)
        self.errors = errors

    def __str__(self) -> str:
        return "\n".join(
            message if field == NON_FIELD_ERRORS else f"{field}: {message}"
            for field, messages in self.errors.items()
            for message in messages
        )


# A caller's arguments as the text that a person would type, so that the forms read both alike.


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


# A calculation, and what a caller can do with its result.


class Result(Answer, frozen=True, kw_only=True):
    """The JSON route's answer, as attributes, and the `fields` that gave it, as text.

    It is plain data, so it compares and pickles. Its working is calculated again when it is shown.
    """

    fields: Typed

    def to_dict(self) -> dict[str, Any]:
        """Exactly the JSON route's answer."""
        return {key: value for key, value in as_json(self).items() if key != "fields"}

    def write_pdf(self, path: str | PathLike[str], report: str = "full") -> None:
        """Write the "full" report, a "summary" or a "datasheet". Raises PdfUnavailableError without Pango."""
        try:
            document = read_document(report, self.calculator)
        except NoSuchDocumentError as error:
            raise InputError({"report": [str(error)]}) from error
        calculation, worksheet = _calculated(self.calculator, self.fields, full=True)
        Path(path).write_bytes(report_pdf(worksheet, calculation.units, calculation.title_block, document))

    def __repr__(self) -> str:
        verdict = f": {self.verdict}" if self.verdict else ""
        return f"<Result of {self.calculator}{verdict}; {len(self.values)} values, {len(self.checks)} checks>"

    def __str__(self) -> str:
        calculation, worksheet = _calculated(self.calculator, self.fields)
        return result_text(worksheet, calculation.units)

    def _repr_html_(self) -> str:
        calculation, worksheet = _calculated(self.calculator, self.fields)
        return notebook_html(worksheet, calculation.units)


def calculate(calculator: str, **fields: object) -> Result:
    """Run a calculator, such as "sizing", on the shipped tables. Bad input raises InputError.

    A field takes a number, a text such as "20 hp", True or False, None for a blank, or a list where it repeats.
    """
    typed = as_typed(find_calculator(calculator), fields)
    _, worksheet = _calculated(calculator, typed)
    return Result(**asdict(answer_of(calculator, worksheet)), fields=typed)


def _calculated(slug: str, typed: Typed, *, full: bool = False) -> tuple[Calculation, Worksheet]:
    # Not a QueryDict, which reads the settings.
    calculation = calculate_with(find_calculator(slug), MultiValueDict(typed), shipped_tables(), full=full)
    if calculation.worksheet is None:
        raise InputError(calculation.form.messages_by_field())
    return calculation, calculation.worksheet


__all__ = ["Candidate", "Check", "InputError", "PdfUnavailableError", "Result", "Value", "calculate"]
