"""Maps a sheet's columns to fields and units, for drive lists and own series alike."""

import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

from ..quantities import find_unit
from .cells import is_blank, unit_symbols
from .grid import Row
from .headings import Column, Heading

K = TypeVar("K", bound=Hashable)


@dataclass(frozen=True, slots=True)
class ColumnUse:
    field: str = ""  # a Column's name; empty leaves the column out
    unit: str = ""  # of its bare numbers


class ColumnMapper:
    """`extra_units` are, by field, those that the caller converts itself."""

    def __init__(self, columns: Sequence[Column], extra_units: Mapping[str, Sequence[str]] | None = None) -> None:
        self._kinds = {column.name: column.kind for column in columns}
        self._extra_units = extra_units or {}

    def units(self, field: str) -> list[str]:
        """The choices for a column that holds this field."""
        return [*unit_symbols(self._kinds.get(field)), *self._extra_units.get(field, ())]

    def unit_for(self, heading: Heading, field: str, shown: str = "") -> str:
        """The unit `shown` if it suits the field, else the heading's: "Absorbed (hp)" must not become kilowatts."""
        if heading.unit in self._extra_units.get(field, ()):
            return heading.unit
        kind = self._kinds.get(field)
        text = heading.text if len(heading.text) > 1 else ""  # "M" names a dimension, not metres
        bracketed = text.replace("[", "(").replace("]", ")").rpartition("(")[2].partition(")")[0].strip()
        spellings = filter(None, (shown, heading.unit, bracketed, *text.split()[-1:], re.split(r"[\s_,]", text)[-1]))
        return next((unit.symbol for each in spellings if kind and (unit := find_unit(each, kind))), "")


def sample_rows(rows: Sequence[Row], position: int, most: int) -> list[int]:
    """The indexes of the first rows that fill this column."""
    return list(islice((index for index, row in enumerate(rows) if not is_blank(row.cell(position))), most))


def repeated(fields: Iterable[K]) -> dict[K, list[int]]:
    """The positions of each field that more than one column holds."""
    positions: dict[K, list[int]] = {}
    for position, field in enumerate(fields):
        positions.setdefault(field, []).append(position)
    return {field: found for field, found in positions.items() if len(found) > 1}
