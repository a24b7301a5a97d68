"""Quantities as people type and read them. Everything on the other side of this package is in SI."""

from .lookup import Units, display_unit, find_unit, from_display, to_display
from .numbers import QuantityError
from .reading import Reading, as_typed, convert_typed, read_quantity
from .unit import Unit

__all__ = [
    "QuantityError",
    "Reading",
    "Unit",
    "Units",
    "as_typed",
    "convert_typed",
    "display_unit",
    "find_unit",
    "from_display",
    "read_quantity",
    "to_display",
]
