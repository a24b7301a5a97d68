"""The forms for a series' details and for one size."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.http import QueryDict
from django.utils import timezone

from ..engineering.catalogue.declaring import Group
from ..engineering.catalogue.families import Family
from ..engineering.catalogue.maker_rules import Load
from ..engineering.catalogue.series import SERIES_FIGURES, SERIES_FLAGS, SERIES_WORDS
from ..models import Series, Size
from ..models.catalogue import HIDDEN_FLAGS, PAIRED_FLAGS, shown_word
from ..models.fields import choices_of
from ..quantities import Units, as_typed, display_unit
from ..text import one_line, several_lines
from .entries import DOUBTS, LISTINGS, WORDS, DoubtsField, ListingField, WordField, entries_in
from .figures import FIGURES, GROUPS, RATED_TORQUE, STORED_DIGITS, Figure, contradictions
from .store import size_identity

EARLIEST_EDITION = 1900


class Line(forms.CharField):
    def to_python(self, value: Any) -> str:
        return one_line(value or "")


class Lines(forms.CharField):
    def __init__(self, label: str, help_text: str) -> None:
        box = forms.Textarea({"rows": 3})
        super().__init__(label=label, help_text=help_text, required=False, max_length=4000, widget=box)

    def to_python(self, value: Any) -> str:
        return several_lines(value or "")


class FigureField(forms.Field):
    """A number with an optional unit. Text that was left as it was shown keeps the stored figure exactly."""

    def __init__(self, figure: Figure, stored: float | None, units: Units, *, required: bool = False) -> None:
        super().__init__(label=figure.label, help_text=figure.help, required=required)
        self.figure, self.stored, self.units, self.note = figure, stored, units, ""
        self.unit = display_unit(figure.kind, units).symbol
        if stored is not None:
            exact = f"{stored:.{STORED_DIGITS}g}"
            self.initial = exact if units is Units.SI else as_typed(figure.in_si(stored), figure.kind, units)

    def to_python(self, value: Any) -> float | None:
        text = one_line(value or "")
        if not text:
            return None
        if text == self.initial:
            return self.stored
        figure, self.note = self.figure.read(text, self.units)
        return figure


class _FiguresForm(forms.Form):
    use_required_attribute = False

    def notes(self) -> list[str]:
        """Where a typed figure could have meant another."""
        return [f"{field.label}: {note}" for field in self.fields.values() if (note := getattr(field, "note", ""))]


_MAIN_DETAILS = ("maker", "name", "family", "edition_year", "source", *SERIES_WORDS)
_UNFOLDED = ("Name", Group.RATINGS.value, Group.DIMENSIONS.value)


class SeriesForm(_FiguresForm):
    maker = Line(max_length=80)
    name = Line(label="Series", max_length=80)
    family = forms.ChoiceField(choices=[("", "Choose"), *((family.value, family.label) for family in Family)])
    edition_year = forms.IntegerField(
        label="Year of the edition", required=False, help_text="Blank if it is undated", widget=forms.TextInput
    )
    source = Line(max_length=1000, help_text="The catalogue or data sheet, with its pages. Reports print it")
    cautions = Lines("Cautions", "One a line. They are printed whenever the series is chosen")
    gaps = Lines("Gaps", "What is missing, other than empty figures. One a line")
    corrections = Lines("Corrections", "Where your figures differ from the print. One a line")
    vars().update({name: forms.BooleanField(label=flag.label, required=False) for name, flag in SERIES_FLAGS.items()})
    smaller_bore_loads = forms.MultipleChoiceField(
        label="Loads under which the maker allows less than the largest bore",
        choices=choices_of(Load),
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )

    def __init__(self, data: QueryDict | None, series: Series) -> None:
        super().__init__(data, initial={name: getattr(series, name) for name in self.base_fields})
        self.series = series
        for figure in map(Figure.of, SERIES_FIGURES.values()):
            self.fields[figure.name] = FigureField(figure, getattr(series, figure.name), Units.SI)
        for name, word in SERIES_WORDS.items():
            self.fields[name] = WordField(word, shown_word(series, name))
        self.fields["doubts"] = DoubtsField(series.doubts)

    def main_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in _MAIN_DETAILS]

    def further_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in (*_MAIN_DETAILS, *HIDDEN_FLAGS)]

    def has_further(self) -> bool:
        return any(field.value() for field in self.further_fields())

    def clean_edition_year(self) -> int | None:
        year: int | None = self.cleaned_data["edition_year"]
        latest = timezone.now().year + 1
        if year is not None and not EARLIEST_EDITION <= year <= latest:
            raise ValidationError(f"Give a year from {EARLIEST_EDITION} to {latest}.")
        return year

    def clean_reversing_divisor(self) -> float | None:
        divisor: float | None = self.cleaned_data["reversing_divisor"]
        if divisor is not None and divisor < 1:
            raise ValidationError("This must be 1 or more, as reversing cannot raise a rating.")
        return divisor

    def clean_flex_planes(self) -> float | None:
        planes: float | None = self.cleaned_data["flex_planes"]
        if planes is not None and planes % 1:
            raise ValidationError("Give a whole number.")
        return planes

    def clean(self) -> None:
        data = self.cleaned_data
        for name, pair in PAIRED_FLAGS.items():
            if name not in self.data:
                data |= pair.ticked(self.series, data[pair.flag])
            elif name in data:
                data |= pair.chosen(self.series, data[name])

    def filled(self) -> Series:
        for name, value in self.cleaned_data.items():
            setattr(self.series, name, value)
        return self.series


class SizeForm(_FiguresForm):
    size = Line(max_length=40, help_text="As the maker names it")
    element = Line(max_length=80, required=False, help_text="If the series has several, such as spiders by hardness")

    def __init__(self, data: QueryDict | None, series: Series, row: Size, units: Units) -> None:
        super().__init__(data, initial={"size": row.size, "element": row.element})
        self.row, self.units = row, units
        self.others = [size for size in series.sizes.all() if size.pk != row.pk]
        for name, figure in FIGURES.items():
            self.fields[name] = FigureField(figure, getattr(row, name), units, required=name == RATED_TORQUE)
        for name, word in WORDS.items():
            self.fields[name] = WordField(word.declared, getattr(row, name))
        for name, listing in LISTINGS.items():
            self.fields[name] = ListingField(listing, getattr(row, name), units)
        self.fields["doubts"] = DoubtsField(row.doubts)

    def groups(self) -> list[tuple[str, list[forms.BoundField]]]:
        names = {group.value: [*(each.name for each in GROUPS[group.value]), *entries_in(group)] for group in Group}
        names = {"Name": ["size", "element"], **names, DOUBTS.label: ["doubts"]}
        return [(title, [self[name] for name in group]) for title, group in names.items()]

    def folded(self) -> list[str]:
        """The titles of the rarer groups, while they hold nothing."""
        empty = (title for title, fields in self.groups() if not any(field.value() for field in fields))
        return [title for title in empty if title not in _UNFOLDED]

    def clean_element(self) -> str:
        """In the spelling of the other sizes, so that it joins their line."""
        element: str = self.cleaned_data["element"]
        return next((size.element for size in self.others if size.element.casefold() == element.casefold()), element)

    def clean(self) -> None:
        data = self.cleaned_data
        names = {size_identity(size.size, size.element) for size in self.others}
        if "size" in data and "element" in data and size_identity(data["size"], data["element"]) in names:
            self.add_error("size", "The series already has this size with this element.")
        for name, message in contradictions(Size(**data), self.units).items():
            self.add_error(name, message)

    def filled(self) -> Size:
        for name, value in self.cleaned_data.items():
            setattr(self.row, name, value)
        return self.row
