"""Words, listings and doubts as text in forms and spreadsheets, and their form fields.

Reading raises ValidationError.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from ..engineering.catalogue.declaring import Group, Listing, Word
from ..engineering.catalogue.sizes import SIZE_LISTINGS, SIZE_WORDS
from ..models.declared_fields import WORD_LENGTH, ListingRows
from ..quantities import Units, as_typed, display_unit
from ..spreadsheets.headings import normalised_name
from ..text import one_line, several_lines
from .figures import FIGURES, STORED_DIGITS, Figure

CellReader = Callable[[Figure, str], float]

_SKIPPED = ("", "-", "–", "—")
_LIKE_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")


@dataclass(frozen=True, slots=True)
class WordEntry:
    declared: Word

    @property
    def label(self) -> str:
        return self.declared.label

    def text(self, stored: str, units: Units) -> str:
        return (self.declared.choices or {}).get(stored, stored)

    def read(self, text: str) -> str:
        text, choices = one_line(text), self.declared.choices
        if len(text) > WORD_LENGTH and not choices:
            raise ValidationError(f"This has {len(text)} characters, and the most is {WORD_LENGTH}.")
        if not (text and choices):
            return text
        for name, label in choices.items():
            if normalised_name(text) in (normalised_name(name), normalised_name(label)):
                return name
        raise ValidationError(f"“{text[:40]}” is not one of: {'; '.join(choices.values())}.")


@dataclass(frozen=True, slots=True)
class ListingEntry:
    """Semicolons separate the rows, and colons a row's figures: `1500: 3200; 1800: 2900`."""

    declared: Listing

    @property
    def label(self) -> str:
        return self.declared.label

    @property
    def columns(self) -> list[Figure]:
        return [Figure("", label, kind) for label, kind in self.declared.columns]

    def pattern(self, units: Units) -> str:
        names = [f"{each.label.lower()} ({display_unit(each.kind, units).symbol})" for each in self.columns]
        needed, whole = ": ".join(names[: self.declared.needed]), ": ".join(names)
        return f"“{whole}”" if needed == whole else f"“{needed}”, or in full “{whole}”"

    def text(self, stored: Any, units: Units, *, bare: bool = False) -> str:
        """`bare` leaves out SI units. What was stored unchecked and is malformed is shown as it is, to be fixed."""
        if not self.declared.holds(stored):
            return str(stored or "")
        rows = (zip(self.columns, row, strict=False) for row in stored)
        return "; ".join(": ".join(_cell(*pair, units, bare) for pair in row).rstrip(":- ") for row in rows)

    def read(self, text: str, units: Units, read_cell: CellReader) -> list[list[float | None]]:
        typed = filter(None, map(one_line, re.split(r"[;\n]", text)))
        rows = sorted((self._row(row, units, read_cell) for row in typed), key=lambda row: row[0] or 0.0)
        ListingRows(self.declared.attribute)(rows)
        return rows

    def _row(self, text: str, units: Units, read_cell: CellReader) -> list[float | None]:
        cells, needed = [cell.strip() for cell in text.split(":")], self.declared.needed
        advice = f"Give {self.pattern(units)}, with “;” between rows."
        if not needed <= len(cells) <= len(self.columns) or any(cell in _SKIPPED for cell in cells[:needed]):
            raise ValidationError(f"“{text[:40]}” is not a row. {advice}")
        row = []
        for figure, cell in zip(self.columns, cells, strict=False):
            try:
                row.append(None if cell in _SKIPPED else read_cell(figure, cell))
            except ValidationError as error:
                raise ValidationError(f"{figure.label} in “{text[:40]}”: {error.messages[0]} {advice}") from None
        return row


def _cell(figure: Figure, stored: float | None, units: Units, bare: bool) -> str:
    if stored is None:
        return "-"
    if units is not Units.SI:
        return as_typed(figure.in_si(stored), figure.kind, units)
    number = f"{stored:.{STORED_DIGITS}g}"
    number += "0" * bool(_LIKE_THOUSANDS.fullmatch(number))  # 1.125 could be read as 1125
    return number if bare else f"{number} {display_unit(figure.kind, units).symbol}"


class DoubtsEntry:
    """A figure's label, a colon and the reason. Doubts are separated by lines, or in a cell by bars."""

    label = "Figures in doubt"
    help = "One a line, as in “Angular limit: derived from the gap”. A check that uses the figure says so"

    def text(self, stored: Any, units: Units, between: str = " | ") -> str:
        if not isinstance(stored, dict):
            return str(stored or "")
        return between.join(
            f"{FIGURES[name].label if name in FIGURES else name}: {why}" for name, why in stored.items()
        )

    def read(self, text: str) -> dict[str, str]:
        columns = {normalised_name(each): name for name, figure in FIGURES.items() for each in (name, figure.label)}
        doubts = {}
        for line in filter(None, map(one_line, re.split(r"\n| \| ", text))):
            label, _, why = line.partition(":")
            name = columns.get(normalised_name(label))
            if not (name and why.strip()):
                raise ValidationError(f"“{line[:40]}” needs a figure's label, a colon and the reason.")
            if name in doubts:
                raise ValidationError(f"“{FIGURES[name].label}” is here twice. Join the reasons.")
            doubts[name] = why.strip()
        return doubts


WORDS = {name: WordEntry(word) for name, word in SIZE_WORDS.items()}
LISTINGS = {name: ListingEntry(listing) for name, listing in SIZE_LISTINGS.items()}
DOUBTS = DoubtsEntry()
ENTRIES: dict[str, WordEntry | ListingEntry | DoubtsEntry] = {**WORDS, **LISTINGS, "doubts": DOUBTS}
SIZE_FIELDS = (*FIGURES, *ENTRIES)  # all that a user says of a size, but its name


def entries_in(group: Group) -> list[str]:
    return [name for name, entry in (WORDS | LISTINGS).items() if entry.declared.group is group]


# Form fields for words, listings and doubts. Text that was left as it was shown keeps what is stored exactly.


class WordField(forms.Field):
    def __init__(self, word: Word, stored: str) -> None:
        widget = forms.Select(choices=[("", ""), *word.choices.items()]) if word.choices else None
        super().__init__(label=word.label, help_text=word.help, required=False, initial=stored, widget=widget)
        self.entry = WordEntry(word)

    def to_python(self, value: Any) -> str:
        return self.entry.read(value or "")


class ListingField(forms.Field):
    wide = True

    def __init__(self, entry: ListingEntry, stored: Any, units: Units) -> None:
        help_text = f"Each row is {entry.pattern(units)}. Put “;” between rows"
        super().__init__(label=entry.label, help_text=help_text, required=False)
        self.entry, self.stored, self.units, self.note = entry, stored, units, ""
        self.initial = entry.text(stored, units, bare=True)

    def to_python(self, value: Any) -> Any:
        if one_line(value or "") == self.initial and self.entry.declared.holds(self.stored):
            return self.stored
        return self.entry.read(value or "", self.units, self._read_cell)

    def has_changed(self, initial: Any, data: Any) -> bool:
        return one_line(data or "") != str(self.initial)

    def _read_cell(self, figure: Figure, text: str) -> float:
        value, note = figure.read(text, self.units)
        self.note = f"{self.note} {note}".strip()
        return value


class DoubtsField(forms.Field):
    def __init__(self, stored: Any) -> None:
        super().__init__(label=DOUBTS.label, help_text=DOUBTS.help, required=False, widget=forms.Textarea({"rows": 3}))
        self.initial = DOUBTS.text(stored, Units.SI, "\n")

    def to_python(self, value: Any) -> dict[str, str]:
        return DOUBTS.read(value or "")

    def has_changed(self, initial: Any, data: Any) -> bool:
        return several_lines(data or "") != several_lines(self.initial)
