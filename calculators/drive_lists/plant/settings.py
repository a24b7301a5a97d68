"""Makers, families and a starting method for a whole list. A row's own cell wins."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from django.core.exceptions import ValidationError

from ...engineering.catalogue.families import Family
from ...engineering.catalogue.maker_rules import PrimeMover
from ...engineering.catalogue.tables import Tables
from ...engineering.drive.start import StartingMethod
from ...forms import Choices, options
from ..columns import FIELDS
from ..rows import DriveRow


class SettingError(ValueError):
    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


@dataclass(frozen=True, slots=True)
class ListSettings:
    makers: tuple[str, ...] = ()  # none searches them all
    families: tuple[str, ...] = ()
    starting: str = ""

    @classmethod
    def read(cls, makers: Sequence[str], families: Sequence[str], starting: str, tables: Tables) -> Self:
        """Takes names as a row's cells may spell them. Raises SettingError."""
        starts = _chosen("starting", [starting], {each.value: each.label for each in StartingMethod})
        if len(starts) > 1:
            raise SettingError("starting", "Give one starting method.")
        return cls(
            _chosen("maker", makers, {maker: maker for maker in tables.makers}),
            _chosen("family", families, {family.value: family.label for family in Family}),
            "".join(starts),
        )

    def applied(self, drives: Sequence[DriveRow]) -> list[DriveRow]:
        shared = {name: ";".join(each) for name, each in (("maker", self.makers), ("family", self.families)) if each}
        of_motors = shared | ({"starting": self.starting} if self.starting else {})
        return [replace(drive, typed=(of_motors if _is_motor(drive) else shared) | drive.typed) for drive in drives]

    def notes(self) -> list[str]:
        """For above the results."""
        stated = "; ".join(self._stated())
        return [f"Unless a row states its own: {stated}."] if stated else []

    def _stated(self) -> Iterator[str]:
        if self.makers:
            yield f"only the makers {', '.join(self.makers)}"
        if self.families:
            yield f"only the families {', '.join(Family(each).label for each in self.families)}"
        if self.starting:
            yield f"motors’ starting is {StartingMethod(self.starting).label}"


def _chosen(field: str, texts: Sequence[str], labels: dict[str, str]) -> tuple[str, ...]:
    try:
        return tuple(Choices(field, options(labels)).read_all([text.strip() for text in texts if text.strip()]).value)
    except ValidationError as error:
        raise SettingError(field, " ".join(error.messages)) from None


def _is_motor(drive: DriveRow) -> bool:
    text = drive.typed.get("prime_mover")
    try:
        return not text or FIELDS["prime_mover"].read(text).value == PrimeMover.MOTOR
    except ValidationError:  # sizing the row will say so
        return False
