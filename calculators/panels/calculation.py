"""A calculator, and the way from typed text to a Worksheet that the page, the PDF, the JSON and saving share."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from django.http import QueryDict
from django.utils.datastructures import MultiValueDict

from ..engineering.catalogue.tables import MissingFigureError, Tables
from ..engineering.worksheet.errors import InputError, report_arithmetic
from ..engineering.worksheet.result import Note, Setting, Worksheet
from ..engineering.worksheet.status import fares_worse
from ..forms import CalculatorForm
from ..forms.base import Typed
from ..quantities import Units, as_typed
from ..reports.title_block import TitleBlock


class Group(StrEnum):
    SELECTION = "Select and check"
    DYNAMICS = "Drivetrain dynamics"
    CONNECTIONS = "Shaft-hub connections"
    FARM_MACHINES = "PAES 318 and clutches"


@dataclass(frozen=True, slots=True)
class Calculator:
    slug: str
    title: str
    blurb: str
    group: Group
    form: type[CalculatorForm]
    example: Mapping[str, str | Sequence[str]]  # typed in SI; the page opens on it


@dataclass(frozen=True, slots=True)
class Calculation:
    calculator: Calculator
    form: CalculatorForm
    worksheet: Worksheet | None  # None where the form has errors

    @property
    def typed(self) -> Typed:
        return self.form.typed

    @property
    def units(self) -> Units:
        return self.form.unit_system

    @property
    def title_block(self) -> TitleBlock:
        form = self.form
        texts = {name: form.text(name) for name in ("project", "tag", "author", "date", "checked_by")}
        return TitleBlock(**texts, paper="letter" if form.sent_as("paper") == "letter" else "a4")


def as_query(typed: Mapping[str, str | Sequence[str]]) -> QueryDict:
    query = QueryDict(mutable=True)
    for name, texts in typed.items():
        query.setlist(name, [texts] if isinstance(texts, str) else list(texts))
    return query


def typed_settings(settings: Sequence[Setting], units: Units) -> Typed:
    typed: Typed = {}
    for setting in settings:
        typed.setdefault(setting.field, []).append(typed_setting(setting, units))
    return typed


def typed_setting(setting: Setting, units: Units) -> str:
    return setting.value if isinstance(setting.value, str) else as_typed(setting.value, setting.kind, units)


def calculate_with(
    calculator: Calculator, data: MultiValueDict[str, str], tables: Tables, *, full: bool = False
) -> Calculation:
    """`full` adds the report's annexes."""
    return calculate_form(calculator, calculator.form(data, tables), full=full)


def calculate_form(calculator: Calculator, form: CalculatorForm, *, full: bool = False) -> Calculation:
    if not form.is_valid():
        return Calculation(calculator, form, None)
    try:
        worksheet = form.calculate()
        annexes = form.annexes(worksheet) if full else ()
    except InputError as error:
        form.refuse(error)
    except MissingFigureError as error:
        form.refuse(InputError("", f"{error} Ask this site's administrator to restore the table."))
    except ArithmeticError as error:
        form.refuse(InputError("", report_arithmetic(error)))
    else:
        notes = (*form.notes(), *worksheet.notes, *_annex_warnings(worksheet, annexes))
        not_assessed = (*worksheet.not_assessed, *form.not_assessed)
        inputs, assumed = tuple(form.inputs()), tuple(map(form.labelled, (*form.assumed, *worksheet.assumed)))
        worksheet = replace(
            worksheet,
            inputs=inputs,
            notes=notes,
            not_assessed=not_assessed,
            annexes=annexes,
            assumed=assumed,
            unused_words=tuple(form.unused_words),
        )
        return Calculation(calculator, form, worksheet)
    return Calculation(calculator, form, None)


def _annex_warnings(worksheet: Worksheet, annexes: Sequence[Worksheet]) -> Iterator[Note]:
    """Whoever reads only the first page must learn of an annex that fares worse."""
    for number, annex in enumerate(annexes, 1):
        if (check := annex.governing) and fares_worse(check.status, worksheet.verdict):
            yield Note(f"Annex {number}, {annex.title.lower()}, has the verdict “{check.status}”: {check.label}.", True)
