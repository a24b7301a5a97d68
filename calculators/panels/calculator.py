"""A calculator's entry in the registry."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

from ..forms import CalculatorForm


class Group(StrEnum):
    SELECTION = "Select and check"
    DYNAMICS = "Drivetrain dynamics"
    CONNECTIONS = "Shaft-hub connections"
    FARM_MACHINES = "PAES 318 and clutches"


@dataclass(frozen=True, slots=True)
class Calculator:
    slug: str
    title: str
    blurb: str
    group: Group
    form: type[CalculatorForm]
    example: Mapping[str, str | Sequence[str]]  # typed in SI; the page opens on it
