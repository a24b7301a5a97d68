"""`/openapi.json`: the JSON routes, described from the registry and the forms.

Every field is text, as in a query, since a figure may carry its unit.
"""

from collections.abc import Iterator
from typing import Any

import msgspec
from django.http import HttpRequest, JsonResponse
from django.urls import reverse
from django.views.decorators.http import require_safe

from ..engineering.catalogue.tables import Tables
from ..forms import CalculatorForm, Choice, Count, CouplingField, Flag, NumberList, Quantity, Repeated, Text
from ..forms.fields import InputField
from ..models.lookup import current_tables
from ..panels.calculation import Calculator, as_query
from ..panels.registry import CALCULATORS
from ..quantities import Units, display_unit, to_display
from ..rendering.answer import Answer, Refusal
from ..rendering.figures import si_text
from ..version import __version__

Schema = dict[str, Any]


_DESCRIPTION = (
    "Each calculator takes the same fields by GET, or by POST for long inputs, with no account. "
    "Every field is text: a figure is a bare number or has its unit, as in `20 hp`. "
    "A blank or missing field takes its default, and an unknown one is ignored with a note. "
    "Which fields are needed, and which figures are possible, depends on the other fields, "
    "so a request that fits its schema may still be answered with 422. "
    "Results are metric whatever `units` says."
)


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


# The OpenAPI 3.1 document. A calculator or a field appears in it by being declared.


@require_safe
def openapi(request: HttpRequest) -> JsonResponse:
    return JsonResponse(openapi_document(current_tables()), json_dumps_params={"ensure_ascii": False})


def openapi_document(tables: Tables) -> dict[str, Any]:
    (result, refusal), schemas = msgspec.json.schema_components(
        (Answer, Refusal), ref_template="#/components/schemas/{name}"
    )
    responses = {
        "200": {"description": "A result, whatever its verdict.", "content": {"application/json": {"schema": result}}},
        "422": {"description": "Bad input, by field.", "content": {"application/json": {"schema": refusal}}},
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": "Couplingsite", "version": __version__, "description": _DESCRIPTION},
        "paths": {
            reverse("result", args=[slug]): _operations(calculator, tables, responses)
            for slug, calculator in CALCULATORS.items()
        },
        "components": {"schemas": schemas},
    }


def _operations(calculator: Calculator, tables: Tables, responses: Schema) -> Schema:
    form = calculator.form(as_query({}), tables)
    fields = field_schemas(form)
    required = [name for name in fields if form.fields[name].required and not form.fields[name].only_when]
    example = {
        name: texts if form.fields[name].repeats else texts[0] for name, texts in as_query(calculator.example).lists()
    }
    parameters = [
        {"name": name, "in": "query", "description": f"{schema['title']}. {schema['description']}", "schema": schema}
        | ({"required": True} if name in required else {})
        | ({"example": example[name]} if name in example else {})
        for name, schema in fields.items()
    ]
    body = {"schema": {"type": "object", "properties": fields, "required": required}, "example": example}
    common = {
        "summary": calculator.title,
        "description": calculator.blurb,
        "tags": [calculator.group.value],
        "responses": responses,
    }
    name = calculator.slug.replace("-", "_")
    return {
        "get": {"operationId": f"get_{name}", **common, "parameters": parameters},
        "post": {
            "operationId": f"post_{name}",
            **common,
            "requestBody": {"required": True, "content": {"application/x-www-form-urlencoded": body}},
        },
    }
