"""What the page says beside each field: errors, how typed quantities were read, and what is assumed for a blank."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..engineering.worksheet.result import Assumed
from ..rendering import figures
from ..rendering.figures import format_assumptions
from ..reports.fonts import font_warning
from .base import REPORT_PANEL, CalculatorForm
from .rows import Repeated


class Message(NamedTuple):
    field: str  # empty for an error of the whole form
    label: str
    text: str
    is_error: bool
    in_row: str = ""  # its wording under a row of cells
    assumed: str = ""  # what the empty field shows; `text` is then the reason


def cell_name(column: str, row: int) -> str:
    return f"{column}-{row}"


def field_messages(form: CalculatorForm, assumed: Sequence[Assumed] = ()) -> list[Message]:
    messages = [Message("", "", str(text), True) for text in form.non_field_errors()]
    for name, field in form.fields.as_they_stand():
        if isinstance(field, Repeated):
            messages += _cell_messages(form, name, field)
        elif name in form.errors:
            messages.append(Message(name, str(field.label), " ".join(map(str, form.errors[name])), True))
        elif name in REPORT_PANEL.fields and (warning := font_warning(form.text(name))):
            messages.append(Message(name, str(field.label), warning, False))
        elif field.result and field.result.echo:
            messages.append(Message(name, str(field.label), figures.text(field.result.echo, form.unit_system), False))
    return messages + [
        Message(each.field, each.label, each.why, False, assumed=f"{each.value} (assumed)")
        for each in format_assumptions(assumed, form.unit_system)
        if each.field not in form.typed
    ]


def only_lacks_inputs(form: CalculatorForm) -> bool:
    """Whether every error is of a blank field or cell, so that nothing typed is at fault."""

    def is_blank(name: str, row: int) -> bool:
        texts = form.typed.get(name, [])
        return name in form.fields and not "".join(texts[row - 1 : row] if row else texts).strip()

    return bool(form.errors) and all(
        is_blank(name, row) for name in form.errors for row in form.cell_errors.get(name, [0])
    )


def _cell_messages(form: CalculatorForm, name: str, column: Repeated) -> Iterator[Message]:
    """An error of the whole column stands at its first cell."""
    label = str(column.label)
    errors = form.cell_errors.get(name, {})
    for row, text in errors.items():
        yield Message(
            cell_name(name, row or 1), f"{label}, row {row}" if row else label, text, True, f"{label}: {text}"
        )
    for row, read in enumerate(column.reads, 1):
        if read and read.echo and not errors:
            echo = figures.text(read.echo, form.unit_system)
            yield Message(cell_name(name, row), label, echo, False, f"{label}: {echo}.")
