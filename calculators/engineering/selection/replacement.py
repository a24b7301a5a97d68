"""Other makers' sizes that could take the place of one, judged on catalogue figures alone."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from ..catalogue.series import Series
from ..catalogue.sizes import SIZE_FIGURES, Coupling, SupplyOption
from ..catalogue.spacers import GAP_ROUNDING, SETBACK_SHARES, longest_span, with_spacer
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Column
from ..worksheet.status import within
from .supplied import supplied_with

# Our own bounds on what anyone would fit in the old size's place, as multiples of its figures.
GIANT_DIAMETER = 2.0
GIANT_TORQUE = 4.0
COMPACT_DIAMETER = 1.25  # up to this, a size is no giant however strong it is

_SPANS_THE_GAP = frozenset({SupplyOption.STOCK_SPACER, SupplyOption.MADE_SPACER, SupplyOption.SET_GAP})
_DECIDING = ("rated_torque", "peak_torque", "max_bore", "max_speed", "outer_diameter", "gap")


@dataclass(frozen=True, slots=True)
class Original:
    """The size to be replaced, and what its successor must take. None is neither published nor stated."""

    series: Series
    size: Coupling
    bore: float | None
    speed: float | None
    gap: float | None

    @classmethod
    def as_catalogued(cls, series: Series, size: Coupling) -> "Original":
        return cls(series, size, size.max_bore, size.max_speed, size.gap)

    @property
    def name(self) -> str:
        return self.series.full_name(self.size)

    @property
    def unknown(self) -> list[str]:
        """Without any one of these, nothing can be called a drop-in."""
        return _absent(max_bore=self.bore, max_speed=self.speed, outer_diameter=self.size.outer_diameter, gap=self.gap)

    def rivals(self, catalogue: Iterable[Series]) -> list[Series]:
        return [series for series in catalogue if series.maker.casefold() != self.series.maker.casefold()]

    def shortfall(self, size: Coupling) -> str:
        """The first published figure that rules `size` out, or nothing."""
        bore = size.large_hub_bore or size.max_bore
        for what, needed, offered, kind in (
            ("rated torque", self.size.rated_torque, size.rated_torque, Kind.TORQUE),
            ("peak torque", self.size.peak_torque, size.peak_torque, Kind.TORQUE),
            ("largest bore" if bore else "outer diameter", self.bore, bore or size.outer_diameter, Kind.LENGTH),
            ("top speed", self.speed, size.balanced_speed or size.max_speed, Kind.SPEED),
        ):
            if needed is not None and offered is not None and not within(needed, offered):
                return f"{what} {q(offered, kind)}, under {q(needed, kind)}"
        if self.bore is not None and size.min_bore is not None and not within(size.min_bore, self.bore):
            return f"smallest bore {q(size.min_bore, Kind.LENGTH)}, over {q(self.bore, Kind.LENGTH)}"
        return ""

    def is_dwarfed_by(self, size: Coupling) -> bool:
        far_stronger = not within(size.rated_torque, GIANT_TORQUE * self.size.rated_torque)
        if not (size.outer_diameter and self.size.outer_diameter):
            return far_stronger
        most = COMPACT_DIAMETER if far_stronger else GIANT_DIAMETER
        return not within(size.outer_diameter, most * self.size.outer_diameter)


@dataclass(frozen=True, slots=True)
class Replacement:
    """`size` is as it would be supplied. Each difference is new less old, and None where either is unpublished."""

    original: Original
    series: Series
    size: Coupling

    @property
    def diameter_difference(self) -> float | None:
        return _difference(self.size.outer_diameter, self.original.size.outer_diameter)

    @property
    def length_difference(self) -> float | None:
        return _difference(self.size.overall_length, self.original.size.overall_length)

    @property
    def gap_difference(self) -> float | None:
        return _difference(self.size.gap, self.original.gap)

    @property
    def unknown(self) -> list[str]:
        size = self.size
        return _absent(
            max_bore=size.max_bore, max_speed=size.max_speed, outer_diameter=size.outer_diameter, gap=size.gap
        )

    @property
    def slower(self) -> bool:
        return self.size.max_speed is not None and not within(self.original.speed or 0.0, self.size.max_speed)

    @property
    def obstacles(self) -> list[str]:
        """What is known to keep it from being a drop-in."""
        found = ["slower"] if self.slower else []
        if (self.diameter_difference or 0.0) > 0:
            found.append("wider")
        if self.gap_difference is not None and not self._takes_the_gap(self.gap_difference):
            found.append("gap not confirmed" if SupplyOption.UNLISTED_SPACER in self.size.options else "other gap")
        if self.series.family.traits.cardan != self.original.series.family.traits.cardan:
            found.append("made for other angles")
        return found

    @property
    def drop_in(self) -> bool:
        return not (self.obstacles or self.unknown or self.original.unknown)

    @property
    def fit(self) -> str:
        return "Drop-in" if self.drop_in else ", ".join(self.obstacles).capitalize() or "Cannot be told"

    @property
    def remarks(self) -> list[str]:
        size, remarks = self.size, supplied_with(self.series, self.size)
        if self.slower:
            remarks.append(f"top speed {q(size.max_speed or 0.0, Kind.SPEED)}")
        if self.series.clamp_hubs:
            remarks.append("clamp hubs, which may slip below the rating")
        if doubtful := [SIZE_FIGURES[name].label.lower() for name, _ in size.doubts if name in _DECIDING]:
            remarks.append(f"doubtful: {', '.join(doubtful)}")
        if unknown := self.unknown + _absent(peak_torque=size.peak_torque):
            remarks.append(f"not published: {', '.join(unknown)}")
        return remarks

    @property
    def order(self) -> tuple[bool, bool, int, float, float]:
        other_family = self.series.family is not self.original.series.family
        against = len(self.obstacles) + len(self.unknown)
        return not self.drop_in, other_family, against, abs(self.diameter_difference or 0.0), self.size.rated_torque

    def _takes_the_gap(self, excess: float) -> bool:
        """By the margins within which the check of the shaft gap passes."""
        size = self.size
        if size.spans and longest_span(size, self.original.speed or 0.0) is None:
            return False
        if size.options & {*_SPANS_THE_GAP, SupplyOption.UNLISTED_SPACER}:
            return SupplyOption.UNLISTED_SPACER not in size.options
        setback = max(SETBACK_SHARES[0] * (size.hub_length or 0.0), GAP_ROUNDING)
        return within(excess, GAP_ROUNDING) and within(-excess, 2 * setback)


def replacements(original: Original, catalogue: Iterable[Series]) -> list[Replacement]:
    """The smallest size of each series and element that falls short in nothing. Drop-in fits come first."""
    return sorted(_smallest_sizes(original, catalogue), key=lambda each: each.order)


def slower_matches(original: Original, catalogue: Iterable[Series]) -> list[Replacement]:
    """Of its family or its shape, and short only of its top speed, which few drives come near."""
    at_any_speed = _smallest_sizes(replace(original, speed=None), catalogue)
    slower = (Replacement(original, each.series, each.size) for each in at_any_speed)
    alike = (
        each
        for each in slower
        if each.slower
        and original.shortfall(each.size)
        and (each.series.family is original.series.family or each.obstacles == ["slower"])
    )
    return sorted(alike, key=lambda each: each.order)


def _smallest_sizes(original: Original, catalogue: Iterable[Series]) -> Iterator[Replacement]:
    for series in original.rivals(catalogue):
        for line in series.lines:
            size = next((size for size in line if not original.shortfall(size)), None)
            if size and not original.is_dwarfed_by(size):
                yield Replacement(original, series, _in_place_of(original, series, size))


def _in_place_of(original: Original, series: Series, size: Coupling) -> Coupling:
    """With the hub, balancing and spacer that it needs to match the original."""
    bore, speed = original.bore or 0.0, original.speed or 0.0
    if size.large_hub_bore and size.max_bore and not within(bore, size.max_bore):
        length = size.overall_length if size.large_hub_length in (None, size.hub_length) else None
        size = replace(
            size, max_bore=size.large_hub_bore, overall_length=length, options=frozenset({SupplyOption.LARGE_HUB})
        )
    if not within(speed, size.balance_above or size.max_speed or speed):
        size = replace(
            size, max_speed=size.balanced_speed or size.max_speed, options=size.options | {SupplyOption.BALANCED}
        )
    if original.gap is not None and (series.spacer or series.longer_spacers):
        return with_spacer(series, size, original.gap, speed)
    return size


def _difference(new: float | None, old: float | None) -> float | None:
    if new is None or old is None:
        return None
    return 0.0 if within(new, old) and within(old, new) else new - old


def _absent(**figures: float | None) -> list[str]:
    return [SIZE_FIGURES[name].label.lower() for name, figure in figures.items() if figure is None]


DIFFERENCE_COLUMNS = (
    Column("Fit"),
    Column("Rated torque", Kind.TORQUE),
    Column("Δ diameter", Kind.LENGTH),
    Column("Δ length", Kind.LENGTH),
    Column("Δ gap", Kind.LENGTH),
    Column("Remarks"),
)


def difference_cells(each: Replacement) -> tuple[float | str | None, ...]:
    differences = (each.diameter_difference, each.length_difference, each.gap_difference)
    return each.fit, each.size.rated_torque, *differences, "; ".join(each.remarks)


def difference_caption(original: Original) -> str:
    caption = (
        "Δ is the new size less the old; a dash means that either figure is not published. "
        "A drop-in is no larger in diameter and takes the same gap. Both hubs are replaced."
    )
    if original.unknown:
        caption += f" None can be called a drop-in, as the old size has no figure for: {', '.join(original.unknown)}."
    return caption
