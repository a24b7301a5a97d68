"""Makers, families, specifications and a starting method for a whole list. A row's own cell or words win."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from django.core.exceptions import ValidationError

from ...engineering.catalogue.families import Family
from ...engineering.catalogue.maker_rules import PrimeMover
from ...engineering.catalogue.tables import Tables
from ...engineering.drive.description import read_description
from ...engineering.drive.inferring import Inferred
from ...engineering.drive.specifications import Specification
from ...engineering.drive.start import StartingMethod
from ...fixture_tables import shipped_tables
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
    specifications: tuple[str, ...] = ()

    @classmethod
    def read(
        cls,
        makers: Sequence[str],
        families: Sequence[str],
        starting: str,
        tables: Tables,
        specifications: Sequence[str] = (),
    ) -> Self:
        """Takes names as a row's cells may spell them. Raises SettingError."""
        starts = _chosen("starting", [starting], {each.value: each.label for each in StartingMethod})
        if len(starts) > 1:
            raise SettingError("starting", "Give one starting method.")
        return cls(
            _chosen("maker", makers, {maker: maker for maker in tables.makers}),
            _chosen("family", families, {family.value: family.label for family in Family}),
            "".join(starts),
            _chosen("spec", specifications, {each.value: each.label for each in Specification}),
        )

    def applied(self, drives: Sequence[DriveRow]) -> list[DriveRow]:
        shared = {name: ";".join(each) for name, each in (("maker", self.makers), ("family", self.families)) if each}
        of_motors = shared | ({"starting": self.starting} if self.starting else {})

        def typed(drive: DriveRow) -> dict[str, str]:
            cells = (of_motors if self.starting and _takes_a_start(drive) else shared) | drive.typed
            if self.specifications:  # an ATEX row of an API 610 list is both
                cells["spec"] = ";".join(filter(None, (*self.specifications, cells.get("spec"))))
            return cells

        return [replace(drive, typed=typed(drive)) for drive in drives]

    def notes(self) -> list[str]:
        """For above the results."""
        stated = "; ".join(self._stated())
        specified = " and ".join(Specification(each).label for each in self.specifications)
        return [
            *[f"Unless a row states its own: {stated}."] * bool(stated),
            *[f"For every row: {specified}."] * bool(specified),
        ]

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


def _takes_a_start(drive: DriveRow) -> bool:
    """Whether it has an electric motor, and its words do not say how that starts."""
    said = Inferred(read_description(drive.typed.get("application", ""), shipped_tables()), {}, FIELDS).values
    if "starting" in said:
        return False
    text = drive.typed.get("prime_mover") or said.get("prime_mover")
    try:
        return not text or FIELDS["prime_mover"].read(text).value == PrimeMover.MOTOR
    except ValidationError:  # sizing the row will say so
        return False
