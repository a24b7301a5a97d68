"""An involute spline's worksheet and drawings. It is rated where there is a torque or a length."""

import math

from ...catalogue.tables import Tables
from ...worksheet.graphics import (
    ORIGIN,
    UP,
    Drawing,
    Label,
    Point,
    Shape,
    arc,
    centre_lines,
    circle,
    diameter_below,
    diameter_beside,
    polar,
)
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Worksheet
from ...worksheet.sheet import Sheet
from .geometry import show_geometry
from .inputs import Geometry, SplineDuty, SplineSize
from .rating import show_rating

Polar = tuple[float, float]  # radius, and angle clockwise from the top


def half_tooth_angle(geometry: Geometry, radius: float) -> float:
    """From a shaft tooth's centre line to its flank, which runs radially inside the base circle."""
    pressure_angle = math.acos(min(1.0, geometry.base / 2 / radius))
    angle = geometry.thickness / geometry.pitch + _involute(geometry.pressure_angle) - _involute(pressure_angle)
    return min(max(angle, 0.0), math.pi / geometry.teeth)


def _involute(angle: float) -> float:
    return math.tan(angle) - angle


def _between(start: float, end: float, steps: int) -> list[float]:
    return [start + (end - start) * step / steps for step in range(steps + 1)]


def _hub_minor(geometry: Geometry) -> float:
    """Where it is not known, the hub's teeth are drawn as far inside the pitch circle as the shaft's are outside."""
    return geometry.hub_minor or max(2 * geometry.pitch - geometry.shaft_major, geometry.shaft_minor)


def _half_profile(geometry: Geometry, steps: int, *, hub: bool) -> list[Polar]:
    """From the middle of a part's root to the middle of its tip. Both parts lie on the same involute."""
    gap = math.pi / geometry.teeth
    if hub:
        root, form, tip, middle = geometry.hub_major, geometry.shaft_major, _hub_minor(geometry), 0.0
    else:
        root, form, tip, middle = geometry.shaft_minor, _hub_minor(geometry), geometry.shaft_major, gap
    root, form, tip = root / 2, form / 2, tip / 2
    corner = half_tooth_angle(geometry, root)
    if geometry.fillet:
        start = half_tooth_angle(geometry, form)
        points = [
            (root + (form - root) * s**2, middle * (1 - s) ** 2 + 2 * corner * s * (1 - s) + start * s**2)
            for s in _between(0, 1, steps)[:-1]
        ]
    else:
        points, form = [(root, middle)], root
    points += [(radius, half_tooth_angle(geometry, radius)) for radius in _between(form, tip, steps)]
    return [*points, (tip, gap - middle)]


def _outline(geometry: Geometry, teeth: range, steps: int, *, hub: bool) -> tuple[Point, ...]:
    half = _half_profile(geometry, steps, hub=hub)
    falling = half if hub else half[::-1]
    tooth = [(radius, -angle) for radius, angle in falling[:0:-1]] + falling
    pitch = 2 * math.pi / geometry.teeth
    return tuple(_point(radius, angle + number * pitch) for number in teeth for radius, angle in tooth)


def _point(radius: float, angle: float) -> Point:
    return polar(radius, UP - angle)


def _arc(radius: float, start: float, end: float) -> tuple[Point, ...]:
    return arc(radius, UP - start, UP - end)


def cross_section(geometry: Geometry) -> Drawing:
    outer = (geometry.hub_outer or 1.3 * geometry.hub_major) / 2
    teeth, steps = range(geometry.teeth), 6 if geometry.teeth < 20 else 3
    shapes = [
        circle(ORIGIN, outer, "mating"),
        Shape(_outline(geometry, teeth, steps, hub=True), "void"),
        Shape(_outline(geometry, teeth, steps, hub=False), "accent"),
        *([circle(ORIGIN, geometry.bore / 2, "void")] if geometry.bore else []),
        *centre_lines(outer),
    ]
    major, minor = geometry.shaft_major, geometry.shaft_minor
    dimensions = [
        diameter_beside(major, f"Shaft major Ø{q(major, Kind.LENGTH)}", 1.2 * outer),
        diameter_beside(minor, f"Shaft minor Ø{q(minor, Kind.LENGTH)}", -1.2 * outer),
    ]
    caption = "To scale. The hub's outside diameter was not given, and is only indicated."
    if geometry.hub_outer:
        dimensions.append(diameter_below(2 * outer, f"Hub Ø{q(2 * outer, Kind.LENGTH)}", 1.15 * outer))
        caption = "To scale."
    if geometry.bore:
        dimensions.append(diameter_below(geometry.bore, f"Bore Ø{q(geometry.bore, Kind.LENGTH)}", -1.15 * outer))
    return Drawing("Cross-section", tuple(shapes), tuple(dimensions), caption=caption)


def tooth_detail(geometry: Geometry) -> Drawing:
    module = geometry.pitch / geometry.teeth
    teeth = range(-1, 2) if geometry.teeth >= 16 else range(1)
    edge = len(teeth) * math.pi / geometry.teeth
    outer = min(geometry.hub_major / 2 + 1.2 * module, (geometry.hub_outer or math.inf) / 2)
    inner = max(geometry.shaft_minor / 2 - 1.2 * module, geometry.bore / 2)
    shapes = [
        Shape(_outline(geometry, teeth, 10, hub=True) + _arc(outer, edge, -edge), "mating"),
        Shape(_outline(geometry, teeth, 10, hub=False) + _arc(inner, edge, -edge), "accent"),
        Shape(_arc(geometry.pitch / 2, -edge, edge), "centre", closed=False),
    ]
    circles = [
        ("Hub major", geometry.hub_major),
        ("Shaft major", geometry.shaft_major),
        ("Pitch", geometry.pitch),
        ("Hub minor", geometry.hub_minor),
        ("Shaft minor", geometry.shaft_minor),
    ]
    named = sorted(((diameter, name) for name, diameter in circles if diameter), reverse=True)
    right, middle = _point(outer, edge)[0], _point(geometry.pitch / 2, edge)[1]
    labels = []
    for row, (diameter, name) in enumerate(named):
        height = middle + (len(named) / 2 - 0.5 - row) * right * 0.24
        leader = (_point(diameter / 2, edge), (1.2 * right, height), (1.26 * right, height))
        shapes.append(Shape(leader, "thin", closed=False))
        labels.append(Label((1.3 * right, height), f"{name} Ø{q(diameter, Kind.LENGTH)}", "start"))
    caption = "True involute flanks, without backlash or chamfers. The hub is above and the shaft below."
    if geometry.fillet:
        caption += " The fillets' depth is to scale; their curve is only indicated."
    if geometry.hub_minor is None:
        caption += " The hub's minor diameter is not known, so its tips are only indicated."
    return Drawing("Teeth, enlarged", tuple(shapes), labels=tuple(labels), caption=caption)


def involute_spline(size: SplineSize, duty: SplineDuty, tables: Tables) -> Worksheet:
    sheet = Sheet("Involute spline")
    rated = duty.loaded or duty.length is not None
    geometry = show_geometry(sheet, size, tables.standards["spline_involute_geometry"], headline=not rated)
    if rated:
        show_rating(sheet, geometry, duty, tables)
    else:
        sheet.summary = (
            f"The shaft is {q(geometry.shaft_major, Kind.LENGTH)} over its teeth and "
            f"{q(geometry.shaft_minor, Kind.LENGTH)} at their roots. Enter a torque and a length to rate it."
        )
        sheet.not_assessed.append("Strength and wear: no torque or length was given.")
        if duty != SplineDuty():
            sheet.note("The duty, materials and factors are not used until a torque or a length is entered.")
    sheet.not_assessed.append("Tolerances, backlash and form diameters: these are basic sizes, not for manufacture.")
    sheet.drawings += [cross_section(geometry), tooth_detail(geometry)]
    return sheet.finish()
