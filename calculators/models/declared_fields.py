"""Model fields for the figures and flags that the core declares."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models
from django.utils.deconstruct import deconstructible

from ..engineering.catalogue.declaring import Figure, Flag, Listing, Word
from ..engineering.catalogue.sizes import SIZE_FIGURES, SIZE_LISTINGS
from ..engineering.worksheet.kinds import Kind
from ..text import UNSAFE
from .fields import celsius, non_negative, positive

WORD_LENGTH = 40

# Overrides of the field options that a declaration would give.
_OWN_OPTIONS: dict[str, dict[str, Any]] = {
    "approval_bore_mm": {"verbose_name": "largest bore without approval (mm)"},
    "gap_mm": {"verbose_name": "gap between hubs (mm)"},
    "relative_damping": {"verbose_name": "relative damping ψ"},
    "longer_spacers": {"help_text": "The maker offers lengths beyond the tabulated gap."},
    "reversing_divisor": {
        "verbose_name": None,
        "validators": [positive, MinValueValidator(1)],
        "help_text": "Reversing peaks must stay under the rated torque divided by this.",
    },
}


def figure_fields(figures: Iterable[Figure]) -> dict[str, "models.FloatField[Any, Any]"]:
    return {figure.column: models.FloatField(**_figure_options(figure)) for figure in figures}


def flag_fields(flags: Iterable[Flag]) -> dict[str, "models.BooleanField[Any, Any]"]:
    return {flag.attribute: models.BooleanField(**_flag_options(flag)) for flag in flags}


def _figure_options(figure: Figure) -> dict[str, Any]:
    check = celsius if figure.kind is Kind.TEMPERATURE else non_negative if figure.zero else positive
    return {
        "verbose_name": figure.label[0].lower() + figure.label[1:] + (f" ({figure.unit})" if figure.unit else ""),
        "null": not figure.required,
        "blank": not figure.required,
        "validators": [check],
    } | _OWN_OPTIONS.get(figure.column, {})


def _flag_options(flag: Flag) -> dict[str, Any]:
    return {"default": False, "help_text": f"{flag.label}."} | _OWN_OPTIONS.get(flag.attribute, {})


def word_fields(words: Iterable[Word]) -> dict[str, "models.CharField[str, str]"]:
    return {
        word.attribute: models.CharField(word.label.lower(), max_length=WORD_LENGTH, blank=True, choices=word.choices)
        for word in words
    }


def listing_fields(listings: Iterable[Listing]) -> dict[str, models.JSONField]:
    return {
        each.attribute: models.JSONField(
            each.label.lower(), default=list, blank=True, validators=[ListingRows(each.attribute)]
        )
        for each in listings
    }


def doubts_field() -> models.JSONField:
    help_text = "For each column that is derived or of low trust, a sentence on why."
    return models.JSONField(default=dict, blank=True, validators=[doubts_by_column], help_text=help_text)


@deconstructible
@dataclass
class ListingRows:
    attribute: str

    def __call__(self, rows: Any) -> None:
        listing = SIZE_LISTINGS[self.attribute]
        if not isinstance(rows, list) or not all(map(listing.is_row, rows)):
            columns = ", ".join(label.lower() for label, _ in listing.columns)
            raise ValidationError(f"Give rows of numbers above zero: {columns}.")
        if not listing.holds(rows):
            raise ValidationError(f"Two rows have the same {listing.columns[0][0].lower()}.")


def empty_json_errors(row: models.Model) -> dict[str, str]:
    """Django runs no validator on an empty value, though it may be null or of the wrong sort."""
    return {
        field.name: f"Give {field.get_default()} for none."
        for field in row._meta.fields
        if isinstance(field, models.JSONField)
        and (value := getattr(row, field.name)) in field.empty_values
        and value != field.get_default()
    }


def doubts_by_column(doubts: Any) -> None:
    columns = {figure.column for figure in SIZE_FIGURES.values()}
    if not isinstance(doubts, dict) or not all(
        name in columns and isinstance(why, str) and why.strip() and not UNSAFE.search(why)
        for name, why in doubts.items()
    ):
        raise ValidationError('Give a sentence for each column, as in {"max_angular_deg": "Derived from the gap."}.')
