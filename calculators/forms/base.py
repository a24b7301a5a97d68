"""The base of every calculator's form: from cleaned values to the engineering, and its inputs for the worksheet."""

import dataclasses
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any, TypeVar

from ..engineering.worksheet.result import Assumed, Input, Note, Setting, Worksheet
from ..quantities import Units
from .cleaning import InputForm
from .entry import Typed as Typed
from .fields import Choice, Text, options
from .layout import Panel, RowPanel
from .rows import Repeated, RowNumber, insert_row, remove_row, typed_rows, used_row_count

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Inputs = TypeVar("Inputs", bound="DataclassInstance")

REPORT_PANEL = Panel(
    "Report", ("project", "tag", "author", "checked_by", "date", "paper"), intro="For the title block."
)


class Origin(Text):
    """The inputs of the sizing that this calculation was opened from, as a query string, for the way back."""

    control = "hidden"


@cache
def _field_names(inputs: type["DataclassInstance"]) -> tuple[str, ...]:
    return tuple(field.name for field in dataclasses.fields(inputs))


class CalculatorForm(InputForm):
    """A subclass declares `InputField`s and `panels`, and implements `calculate`."""

    project = Text("Project")
    tag = Text("Tag", help="The drive's number, such as P-101A")
    author = Text("Author")
    checked_by = Text("Checked by")
    date = Text("Date", longest=40, help="Blank is the day of the report")
    paper = Choice("Paper", options({"a4": "A4", "letter": "Letter"}), default="a4")
    origin = Origin("Originating sizing", longest=6000)

    shows_tables = True  # JSON has none, so a dear one need not be filled

    def calculate(self) -> Worksheet:
        """Call the engineering with `self.cleaned_data`. Either may raise InputError."""
        raise NotImplementedError

    def fold_long_lists(self) -> None:
        """Called before `calculate` where the page shows them closed, so that they need not be filled."""

    def annexes(self, worksheet: Worksheet) -> tuple[Worksheet, ...]:
        """Further calculations that the report and a saved revision include."""
        return ()

    def drive_settings(self) -> tuple[Setting, ...]:
        """What this sheet's inputs say of the drive, as sizing's fields. What the user changes here goes back."""
        return ()

    def rows(self, panel: RowPanel) -> list[dict[str, Any]]:
        """The values of each row up to the last that holds anything. A blank cell is None."""
        columns = {name: dict(enumerate(self.cleaned_data[name])) for name in panel.all_fields()}
        count = used_row_count(panel, self.typed)
        return [{name: cells.get(row) for name, cells in columns.items()} for row in range(count)]

    def with_rows_edited(self, action: str, panel: RowPanel, number: int) -> Typed:
        """Everything typed, after "add", "insert" (after row `number`) or "remove"."""
        rows = typed_rows(panel, self.typed) or [dict.fromkeys(panel.all_fields(), "")]
        references = [name for name in rows[0] if isinstance(self.column(name).cell, RowNumber)]
        if action == "add":
            insert_row(rows, len(rows), references)
        elif 1 <= number <= len(rows):
            (remove_row if action == "remove" else insert_row)(rows, number, references)
        return self.typed | {name: [row[name] for row in rows] for name in panel.all_fields()}

    def build(self, inputs: type[Inputs], **given: Any) -> Inputs:
        """A dataclass from the fields of the same names. A blank field leaves the dataclass's own default."""
        read = self.cleaned_data.get
        return inputs(**{name: value for name in _field_names(inputs) if (value := read(name)) is not None} | given)

    def in_units(self, new_units: Units) -> Typed:
        """Everything typed, converted for a page in other units."""
        converted = {
            name: [self.fields[name].convert(text, new_units) for text in texts] for name, texts in self.typed.items()
        }
        return converted | {"units": [new_units.value]}

    def inputs(self) -> Iterator[Input]:
        in_use = self.fields.in_use
        for panel in self.panels:
            for name in panel.all_fields():
                if name in in_use and (read := (field := in_use[name]).result):
                    typed = (
                        "; ".join(map(field.shown, self.typed[name]))
                        if field.control in ("quantity", "text")
                        else read.reading
                    )
                    yield Input(panel.title, str(field.label), typed, read.reading)
            for editor in panel.row_panels():
                yield from self._row_inputs(editor)

    def _row_inputs(self, panel: RowPanel) -> Iterator[Input]:
        for row, texts in enumerate(typed_rows(panel, self.typed)[: used_row_count(panel, self.typed)]):
            filled = {self.column(name): text.strip() for name, text in texts.items() if text.strip()}
            reads = (f"{column.label}: {read.reading}" for column in filled if (read := column.reads[row]))
            yield Input(panel.title, f"{panel.noun} {row + 1}", "; ".join(filled.values()), "; ".join(reads))

    def labelled(self, assumed: Assumed) -> Assumed:
        """An assumed choice, with the words that its list has for it."""
        field = self.fields.get(assumed.field)
        option = field.find(str(assumed.value)) if isinstance(field, Choice) else None
        return dataclasses.replace(assumed, reading=option.label) if option else assumed

    def notes(self) -> Iterator[Note]:
        for name in filter(self.fields.in_use.__contains__, self.fields):
            field = self.fields.in_use[name]
            if field.result and field.result.note:
                yield Note(f"{field.label}: {field.result.note}", warning=True)
            for row, read in enumerate(field.reads if isinstance(field, Repeated) else (), 1):
                if read and read.note:
                    yield Note(f"{field.label}, row {row}: {read.note}", warning=True)
        yield from self.remarks
