"""What each family covers in torque and speed, and the upper bounds that stand in for an unpublished limit."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ..worksheet.graphics import Axis, Chart, Curve, Point
from ..worksheet.kinds import Kind
from .families import Damping, Family
from .sizes import Coupling
from .tables import Tables, derived

BEYOND_FAMILY = 2.0  # our own judgement: times the most that any size publishes


def coverage_charts(tables: Tables) -> list[Chart]:
    """A few families to a chart, all on the same axes: on one chart their lines could not be told apart."""
    sizes: dict[Family, list[Coupling]] = {}
    for series, size in tables.couplings.values():
        sizes.setdefault(series.family, []).append(size)
    edges = {family: envelope(sizes[family]) for family in Family if family in sizes}
    points = [point for edge in edges.values() for point in edge]
    if not points:
        return []
    torques, speeds = zip(*points, strict=True)
    x = Axis("Rated torque", Kind.TORQUE, min(torques) / 1.5, max(torques) * 1.5, log=True)
    y = Axis("Top speed", Kind.SPEED, min(speeds) / 1.5, max(speeds) * 1.5, log=True)
    charts = []
    for title in dict.fromkeys(map(_kind, edges)):
        members = {family.label: edge for family, edge in edges.items() if _kind(family) == title}
        curves = tuple(
            Curve(label, tuple(torque for torque, _ in edge), tuple(speed for _, speed in edge))
            for label, edge in members.items()
            if edge
        )
        absent = ", ".join(label.lower() for label, edge in members.items() if not edge)
        charts.append(Chart(title, x, y, curves, caption=absent and f"No top speed is published for: {absent}."))
    return charts


def envelope(sizes: Iterable[Coupling]) -> list[Point]:
    """Steps of torque and speed, from the smallest rating to the largest: the fastest size that carries each torque."""
    rated = sorted({(size.rated_torque, size.max_speed) for size in sizes if size.rated_torque and size.max_speed})
    corners: list[Point] = []
    for torque, speed in reversed(rated):
        if not corners or speed > corners[0][1]:
            corners.insert(0, (torque, speed))
    starts = [*(torque for torque, _ in rated[:1]), *(torque for torque, _ in corners)]
    return [(at, speed) for start, (torque, speed) in zip(starts, corners, strict=False) for at in (start, torque)]


def _kind(family: Family) -> str:
    if family.traits.metallic:
        return "Metal, lubricated" if family.traits.lubricated else "Metal, dry"
    return "Soft rubber" if family.traits.damping is Damping.MUCH else "Elastomer or plastic inserts"


# What no size of a family can plausibly take. Beyond this, an unpublished limit fails a demand.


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
