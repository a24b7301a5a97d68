"""Schematics of the square and involute splines."""

import math

from ...worksheet.graphics import ORIGIN, UP, Drawing, Shape, arc, centre_lines, circle, polar, rectangle
from .parts import (
    DRIVEN_PEN,
    DRIVER_PEN,
    WORKING_PEN,
    Callout,
    View,
    axis,
    both_sides,
    involute_teeth,
    polar_array,
    sheet,
)

_HUB = 100.0


def square_spline(title: str) -> Drawing:
    count, root, tip, half_width = 6, 52.0, 68.0, 15.0
    foot, top = (math.asin(half_width / radius) for radius in (root, tip))
    ridge = Shape(arc(tip, -top, top) + arc(root, foot, -foot), WORKING_PEN)
    end = [
        circle(ORIGIN, _HUB, DRIVEN_PEN),
        circle(ORIGIN, root, DRIVER_PEN),
        *polar_array(count, ridge),
        *centre_lines(_HUB),
    ]
    # The nearest spline shows its lower flank, then its top.
    slant = math.pi / count
    corners = root * math.sin(slant - foot), tip * math.sin(slant - top), tip * math.sin(slant + top)
    ridges = [corners[:2], corners[1:], (root * math.cos(foot), tip)]
    return sheet(
        title,
        "Side view with the hub cut open, and a cross-section. The two sides of each spline are parallel.",
        _side_view(root, tip, ridges),
        View(end, [Callout("Parallel sides", (half_width, 59), 30), Callout("Groove in hub", (-9, -67), -20)], 128),
    )


def involute_spline(title: str) -> Drawing:
    count, root, pitch_radius, tip = 12, 55.0, 62.0, 68.0
    end = [
        circle(ORIGIN, _HUB, DRIVEN_PEN),
        involute_teeth(count, pitch_radius, root, tip, WORKING_PEN),
        circle(ORIGIN, root, DRIVER_PEN),
        circle(ORIGIN, pitch_radius, "centre"),
        *centre_lines(_HUB),
    ]
    callouts = [
        Callout("Involute flank", polar(pitch_radius, UP - math.pi / (2 * count)), 30),
        Callout("Pitch circle", polar(pitch_radius, -UP - math.pi / count), -25),
    ]
    return sheet(
        title,
        "Side view with the hub cut open, and a cross-section. The teeth are like short gear teeth.",
        _side_view(root, tip, [(-7, 7), (25, 37), (46, 56), (56, tip)]),
        View(end, callouts, 128),
    )


def _side_view(root: float, tip: float, ridges: list[tuple[float, float]]) -> View:
    """`ridges` are the lower and upper edges of those seen above the axis."""
    shapes = [
        rectangle(-106, -46, -60, 46, DRIVER_PEN),
        rectangle(-60, -root, 96, root, DRIVER_PEN),
        *both_sides(*(rectangle(-60, low, 96, high, WORKING_PEN) for low, high in ridges)),
        *both_sides(rectangle(0, tip, 80, _HUB, DRIVEN_PEN)),
        axis(-114, 104),
    ]
    callouts = [Callout("Driver", (-86, -30)), Callout("Driven hub", (40, -86)), Callout("Splines", (-32, tip - 4))]
    return View(shapes, callouts, -122)
