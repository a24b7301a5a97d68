"""Tables from standards and handbooks. Each declares its columns, and holds its cells as printed."""

from typing import TypedDict

from django.core.exceptions import ValidationError
from django.db import models

from .fields import finite, non_negative, positive
from .shipped import Shipped, ShippedChild

TEXT = "text"
NUMBER_CHECKS = {"number": finite, "non-negative": non_negative, "positive": positive}
# Words in the names of two columns that are the ends of one range.
RANGE_WORDS = (("min", "max"), ("over", "up_to"), ("from", "up_to"), ("minor_diameter", "major_diameter"))


class Column(TypedDict):
    name: str
    kind: str  # TEXT, or a key of NUMBER_CHECKS
    required: bool


class StandardTable(Shipped):
    slug = models.SlugField(max_length=80, unique=True)
    title = models.CharField(max_length=200)
    source = models.TextField(help_text="Reports print it.")
    read_at = models.TextField(blank=True, help_text="Where the copy that was read is kept.")
    doubts = models.TextField(blank=True)
    columns = models.JSONField(editable=False)

    class Meta:
        ordering = ["slug"]

    def __str__(self) -> str:
        return self.title


class StandardRow(ShippedChild):
    table = models.ForeignKey(StandardTable, models.CASCADE, related_name="rows")
    cells = models.JSONField()

    def __str__(self) -> str:
        return " | ".join(self.printed_cells)

    def clean(self) -> None:
        if self.cells is not None and (errors := cell_errors(self.table.columns, self.cells)):
            raise ValidationError([f"{name}: {message}" for name, message in errors.items()])

    @property
    def printed_cells(self) -> list[str]:
        cells = (self.cells.get(column["name"]) for column in self.table.columns)
        return ["–" if cell is None else cell if isinstance(cell, str) else f"{cell:.12g}" for cell in cells]

    def whole(self) -> models.QuerySet[StandardTable]:
        return StandardTable.objects.filter(pk=self.table_id)


def cell_errors(columns: list[Column], cells: dict[str, float | str | None]) -> dict[str, str]:
    """A message for each cell that does not suit its column."""
    errors = dict.fromkeys(cells.keys() - {column["name"] for column in columns}, "The table has no such column.")
    for column in columns:
        try:
            _check_cell(column, cells.get(column["name"]))
        except ValidationError as error:
            errors[column["name"]] = error.messages[0]
    numbers = {name: cell for name, cell in cells.items() if isinstance(cell, int | float)}
    for name, least in numbers.items():
        for low, high in RANGE_WORDS:
            other = name.replace(low, high)
            if other in numbers and numbers[other] < least:
                errors[other] = f"This cannot be less than {least:g}, the figure in {name}."
    return errors


def _check_cell(column: Column, cell: float | str | None) -> None:
    if cell is None:
        if column["required"]:
            raise ValidationError("This column cannot be empty.")
    elif column["kind"] != TEXT:
        if isinstance(cell, str):
            raise ValidationError("Enter a number.")
        NUMBER_CHECKS[column["kind"]](cell)
