"""What no size of a family can plausibly take. Beyond this, an unpublished limit fails a demand."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from .families import Family
from .tables import Tables, derived

BEYOND_FAMILY = 2.0  # our own judgement: times the most that any size publishes


@dataclass(frozen=True, slots=True)
class FamilyBounds:
    """Each is None where no size of the family publishes the figure."""

    speed: float | None = None
    bore: float | None = None
    angular: float | None = None
    radial: float | None = None
    axial: float | None = None
    gap: float | None = None
    peak_ratio: float | None = None  # peak over rated torque
    temperature: float | None = None


NO_BOUNDS = FamilyBounds()


@derived
def family_bounds(tables: Tables) -> Mapping[Family, FamilyBounds]:
    bounds = {}
    for family in Family:
        sizes = [size for series, size in tables.couplings.values() if series.family is family]
        bounds[family] = FamilyBounds(
            speed=_beyond(size.balanced_speed or size.max_speed for size in sizes),
            bore=_beyond(size.large_hub_bore or size.max_bore for size in sizes),
            angular=_beyond(size.max_angular for size in sizes),
            radial=_beyond(size.max_radial for size in sizes),
            axial=_beyond(size.max_axial for size in sizes),
            gap=_beyond(
                gap
                for size in sizes
                for gap in (
                    size.gap,
                    size.max_gap,
                    *(it[0] for it in size.stock_spacers),
                    *(it[1] for it in size.spans),
                )
            ),
            peak_ratio=_beyond(it.peak_torque / it.rated_torque for it in sizes if it.peak_torque and it.rated_torque),
            temperature=_beyond(size.max_temperature for size in sizes),
        )
    return bounds


def _beyond(figures: Iterable[float | None]) -> float | None:
    return BEYOND_FAMILY * max(filter(None, figures), default=0.0) or None
