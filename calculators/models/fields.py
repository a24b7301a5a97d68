"""Validation shared by the reference tables."""

import math
from collections.abc import Iterable
from enum import StrEnum

from django.core.exceptions import ValidationError
from django.db import models

from ..engineering.catalogue.declaring import ABSOLUTE_ZERO as ABSOLUTE_ZERO_C


def finite(value: float) -> None:
    if not math.isfinite(value):
        raise ValidationError("Enter a finite number.")


def positive(value: float) -> None:
    finite(value)
    if value <= 0:
        raise ValidationError("Enter a number greater than zero.")


def non_negative(value: float) -> None:
    finite(value)
    if value < 0:
        raise ValidationError("Enter zero or more.")


def celsius(value: float) -> None:
    finite(value)
    if value < ABSOLUTE_ZERO_C:
        raise ValidationError("That is below absolute zero.")


def order_errors(row: models.Model, pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """A message, by field, for each pair of fields whose second is less than its first."""
    errors = {}
    for low, high in pairs:
        least, most = getattr(row, low), getattr(row, high)
        if least is not None and most is not None and most < least:
            name = getattr(row._meta.get_field(low), "verbose_name", low)
            errors[high] = f"This cannot be less than {least:g}, the figure in “{name}”."
    return errors


def member_errors(row: models.Model, field: str, allowed: type[StrEnum]) -> dict[str, str]:
    """A message if the field is anything but a list of the enumeration's values."""
    values, names = getattr(row, field), [member.value for member in allowed]
    if isinstance(values, list) and all(value in names for value in values):
        return {}
    return {field: f"Choose among {', '.join(names)}."}


def choices_of(members: type[StrEnum]) -> list[tuple[str, str]]:
    return [(member.value, member.value.replace("_", " ").capitalize()) for member in members if member.value]
