"""Figures that the user got from the maker. They belong to one size, and fill gaps in its catalogue row."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ..catalogue.series import Coupling, Series
from ..catalogue.sizes import SIZE_FIGURES, with_typed
from ..drive.demand import Demand
from ..worksheet.errors import InputError
from ..worksheet.kinds import Kind, q
from ..worksheet.sheet import Sheet
from ..worksheet.status import within
from .checks import CHECKS

CLAMP_TORQUE = "clamp_torque"  # the catalogue lists it by bore, and the user has it for their own shafts


@dataclass(frozen=True, slots=True)
class MakersFigures:
    series: Series  # with `size` in place of its row
    size: Coupling
    typed: Mapping[str, float]  # by attribute

    @classmethod
    def fill(cls, series: Series, row: Coupling, typed: Mapping[str, float], demand: Demand) -> "MakersFigures":
        """An InputError names the attribute at fault."""
        figures = dict(typed)
        slip = figures.pop(CLAMP_TORQUE, None)
        if unused := sorted(figures.keys() & {"bush_torque", "bush_length"}) * (not demand.taper_bush):
            raise InputError(unused[0], "The hubs are bored to size. Clear this, or choose taper bushes.")
        size = with_typed(row, figures)
        if slip is not None:
            size = replace(size, clamp_slip=((0.0, _unpublished_slip(series, row, slip, demand)), *row.clamp_slip))
        lines = tuple(tuple(size if each is row else each for each in line) for line in series.lines)
        return cls(replace(series, lines=lines), size, typed)

    def show(self, sheet: Sheet) -> None:
        """Call it once the sheet has its checks."""
        if not self.typed:
            return
        listed = ", ".join(_in_words(attribute, value) for attribute, value in self.typed.items())
        name = self.series.full_name(self.size)
        if sheet.chosen != self.size.key:
            sheet.note(
                f"The maker's figures were typed for {name}, and count for no other size: {listed}.", warning=True
            )
            return
        sheet.note(f"Typed from the maker, and not in our catalogue: {listed}.", warning=True)
        for at, check in enumerate(sheet.checks):
            if check.key in CHECKS and self.typed.keys() & CHECKS[check.key].figures:
                sheet.checks[at] = replace(check, detail=f"{check.detail} It rests on a typed figure.".strip())


def _unpublished_slip(series: Series, row: Coupling, slip: float, demand: Demand) -> float:
    if not (series.clamp_hubs and demand.shafts):
        raise InputError(CLAMP_TORQUE, "This needs a size with clamp hubs, and its shafts. Clear it, or give them.")
    if series.rated_grip or any(within(bore, min(demand.shafts.values())) for bore, _ in row.clamp_slip):
        raise InputError(CLAMP_TORQUE, "The catalogue gives the clamp's torque. Clear this.")
    return slip


def _in_words(attribute: str, value: float) -> str:
    if attribute == CLAMP_TORQUE:
        return f"clamp's torque {q(value, Kind.TORQUE)}"
    return f"{SIZE_FIGURES[attribute].label.lower()} {q(value, SIZE_FIGURES[attribute].kind)}"
