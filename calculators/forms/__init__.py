"""What every calculator's form is made of: typed text in, SI figures or messages out."""

from .base import CalculatorForm
from .catalogue_fields import CouplingField
from .fields import Choice, Choices, Count, Flag, NumberList, Option, Quantity, Text, options
from .layout import Panel, RowPanel
from .rows import Repeated, RowNumber

__all__ = [
    "CalculatorForm",
    "Choice",
    "Choices",
    "Count",
    "CouplingField",
    "Flag",
    "NumberList",
    "Option",
    "Panel",
    "Quantity",
    "Repeated",
    "RowNumber",
    "RowPanel",
    "Text",
    "options",
]
