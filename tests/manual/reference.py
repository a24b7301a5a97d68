"""The tables of docs/reference.md.

Fields come from the registry. Values and checks exist only in results, so they are gathered from each calculator's
example, its known cases and samples.json.
"""

import json
from collections.abc import Iterator
from pathlib import Path

from calculators.forms.base import CalculatorForm
from calculators.forms.catalogue_fields import CouplingField
from calculators.forms.fields import Choice, Flag, InputField, Quantity
from calculators.forms.rows import Repeated
from calculators.models.lookup import current_tables
from calculators.panels.calculation import Calculator, as_query
from calculators.panels.registry import CALCULATORS
from calculators.quantities import Units, display_unit
from calculators.rendering import figures
from calculators.rendering.json_result import result_json
from tests.known_cases import CASES

from .pages import table, worksheet

_SAMPLES = json.loads(Path(__file__).with_name("samples.json").read_text(encoding="utf-8"))
_MOST_CHOICES = 12
_HEADINGS = ("Field", "Label", "Takes", "Default")
_Row = tuple[str, str, str, str]


def generate() -> str:
    fields = {slug: _fields(each.form(as_query({}), current_tables())) for slug, each in CALCULATORS.items()}
    common = [row for row in fields["torque"] if all(row in rows for rows in fields.values())]
    parts = [
        " · ".join(f"[`{slug}`](#{slug})" for slug in CALCULATORS),
        "## Every calculator",
        table(_HEADINGS, common),
    ]
    for slug, calculator in CALCULATORS.items():
        own = table(_HEADINGS, (row for row in fields[slug] if row not in common))
        parts += (f"## {slug}", f"{calculator.blurb} [Method](methods/{slug}.md).", own, *_outputs(calculator))
    return "\n\n".join(parts)


def _fields(form: CalculatorForm) -> list[_Row]:
    in_page_order = dict.fromkeys([*(name for panel in form.panels for name in panel.all_fields()), *form.fields])
    return [_field(name, form.fields[name]) for name in in_page_order]


def _field(name: str, field: InputField) -> _Row:
    cell = field.cell if isinstance(field, Repeated) else field
    conditions = (
        f"; only with `{other}` {' or '.join(f'`{text}`' if text else 'blank' for text in texts)}"
        for other, texts in field.only_when.items()
    )
    return (
        f"`{name}`{' …' if field.repeats else ''}",
        str(field.label),
        _takes(cell) + "".join(conditions),
        _default(cell),
    )


def _takes(field: InputField) -> str:
    if isinstance(field, Quantity):
        return " or ".join(dict.fromkeys(display_unit(field.kind, units).symbol for units in Units)) or "number"
    if isinstance(field, CouplingField):
        return "a size's key or name"
    if isinstance(field, Choice):
        values = [f"`{option.value}`" for option in field.options]
        return ", ".join(values) if len(values) <= _MOST_CHOICES else f"a key such as {values[0]}"
    return "`yes`, `no`" if isinstance(field, Flag) else "text"


def _default(field: InputField) -> str:
    if field.required:
        return "required"
    if isinstance(field, CouplingField):
        return ""
    if isinstance(field, Choice) and field.default:
        return f"`{field.default}`"
    return figures.text(field.placeholder, Units.SI).replace(figures.NO_BREAK_SPACE, " ")


def _outputs(calculator: Calculator) -> Iterator[str]:
    slug = calculator.slug
    cases = (case["inputs"] for case in (*CASES, *_SAMPLES) if case["calculator"] == slug and "error" not in case)
    results = [result_json(slug, worksheet(slug, inputs)) for inputs in (calculator.example, *cases)]
    units = {key: value["unit"] for result in results for key, value in result["values"].items()}
    checks = dict.fromkeys(key for result in results for key in result["checks"])
    yield "**Values:** " + ", ".join(f"`{key}` ({unit})" if unit else f"`{key}`" for key, unit in units.items())
    yield "**Checks:** " + (", ".join(f"`{key}`" for key in checks) or "none")
