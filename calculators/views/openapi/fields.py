"""A form's fields as JSON Schema. Every one is text, as in a query, since a figure may carry its unit."""

from collections.abc import Iterator
from typing import Any

from ...engineering.catalogue.tables import Tables
from ...forms import CalculatorForm, Choice, Count, CouplingField, Flag, NumberList, Quantity, Repeated, Text
from ...forms.fields import InputField
from ...quantities import Units, display_unit, to_display
from ...rendering.figures import si_text

Schema = dict[str, Any]


def field_schemas(form: CalculatorForm) -> dict[str, Schema]:
    """By name, in the order of the page."""
    names = dict.fromkeys([*(name for panel in form.panels for name in panel.all_fields()), *form.fields])
    return {name: _field_schema(form.fields[name], form.tables) for name in names}


def _field_schema(field: InputField, tables: Tables) -> Schema:
    cell = field.cell if isinstance(field, Repeated) else field
    sentences = (si_text(str(field.help_text)), *_takes(cell, tables), *_usage(field))
    schema: Schema = {
        "title": si_text(str(field.label)),
        "description": " ".join(f"{sentence.removesuffix('.')}." for sentence in sentences if sentence),
    }
    text: Schema = {"type": "string"}
    if choices := _choices(cell):
        text["enum"] = choices if field.required else [*choices, ""]
        # A field that does not apply is not even read, so any text is valid there.
        if field.only_when:
            text = {"anyOf": [text, {"type": "string"}]}
    # Sent once, a repeating field is a plain text.
    schema |= {"type": ["array", "string"], "items": text} if field.repeats else text
    if isinstance(cell, Quantity) and (unit := display_unit(cell.kind, Units.SI).symbol):
        schema |= {"x-unit": unit, "x-unit-us": display_unit(cell.kind, Units.US).symbol}
    if field.default not in (None, "", ()):
        defaults = [_as_text(field, value) for value in (field.default if field.repeats else [field.default])]
        schema["default"] = defaults if field.repeats else defaults[0]
    return schema


def _choices(field: InputField) -> list[str]:
    if isinstance(field, Flag):
        return [*Flag.YES, *Flag.NO]
    if isinstance(field, Choice):
        return [str(option.value) for option in field.options]
    return []


def _takes(field: InputField, tables: Tables) -> Iterator[str]:
    if isinstance(field, Quantity):
        metric, us = (display_unit(field.kind, units).symbol for units in (Units.SI, Units.US))
        if isinstance(field, NumberList):
            yield f"Up to {field.most} numbers, parted by spaces"
        if metric:
            yield f"A bare number is in {metric}" + (f", or in {us} with `units=us`" if us != metric else "")
        elif not isinstance(field, NumberList):
            yield "A whole number" if isinstance(field, Count) else "A number"
    elif isinstance(field, CouplingField):
        example = next((f", such as `{key}`" for key in tables.couplings), "")
        yield f"The key of a catalogue size, as in a candidate's `coupling`{example}, or a name that means one size"
    elif isinstance(field, Choice) and field.options:
        yield "Choices: " + "; ".join(f"`{option.value}` ({si_text(option.label)})" for option in field.options)
    elif isinstance(field, Flag):
        yield "`yes` or `no`"
    elif isinstance(field, Text):
        yield f"Up to {field.longest} characters"
        if field.suggestions:
            yield f"The page suggests names such as “{field.suggestions[0]}”"


def _usage(field: InputField) -> Iterator[str]:
    if isinstance(field, Repeated):
        yield "Repeats in row order; send it blank to skip a row"
    elif field.repeats:
        yield "May be repeated"
    for other, texts in field.only_when.items():
        yield f"Ignored unless `{other}` is " + " or ".join(f"`{text}`" if text else "blank" for text in texts)


def _as_text(field: InputField, value: Any) -> str:
    if isinstance(field, Quantity):  # with its unit, so that it means the same under `units=us`
        return f"{to_display(value, field.kind, Units.SI):.12g} {display_unit(field.kind, Units.SI).symbol}".strip()
    if isinstance(field, Flag):
        return "yes" if value else "no"
    return str(value)
