"""A flange coupling to scale. A size that is not known is not drawn."""

import math

from ...worksheet.graphics import Dimension, Drawing, Label, Pen, Shape, circle, line, rectangle
from ...worksheet.kinds import Kind, q
from ...worksheet.section_drawing import ORIGIN, centre_lines, diameter_below, diameter_beside, polar, spaced_angles
from .inputs import Flange, Joint


def flange_drawings(flange: Flange) -> list[Drawing]:
    section = _long_section(flange)
    return [drawing for drawing in (_end_view(flange, alone=section is None), section) if drawing]


def _across(diameter: float, name: str = "") -> str:
    return f"{name} Ø{q(diameter, Kind.LENGTH)}".strip()


def _end_view(flange: Flange, *, alone: bool) -> Drawing | None:
    """If `alone`, with no long section, it also carries the dimensions that belong on the long section."""
    if not (pitch := flange.bolt_circle):
        return None
    outer, hub, shaft, bolt = flange.flange_diameter, flange.hub_diameter, flange.shaft_diameter, flange.bolt_diameter
    rings: tuple[tuple[float | None, Pen], ...] = ((outer, "part"), (hub, "part"), (shaft, "mating"))
    shapes = [circle(ORIGIN, diameter / 2, pen) for diameter, pen in rings if diameter]
    if shaft and flange.key_width and flange.key_height:
        half, seat = flange.key_width / 2, _key_seat(shaft, flange.key_width)
        shapes.append(rectangle(-half, seat - flange.key_height / 2, half, seat + flange.key_height / 2, "accent"))
    centres = [polar(pitch / 2, angle) for angle in spaced_angles(flange.bolts or 0)]
    count = str(len(centres))
    if inner_pitch := flange.inner_bolt_circle:
        centres += [polar(inner_pitch / 2, angle + flange.stagger) for angle in spaced_angles(flange.inner_bolts or 0)]
        count = f"({count} + {flange.inner_bolts})"
        shapes.append(circle(ORIGIN, inner_pitch / 2, "centre"))
    reach = (outer or pitch + (bolt or 0.0)) / 2
    if bolt:
        shapes += [circle(centre, bolt / 2, "accent") for centre in centres]
    else:
        shapes += [line((x * 0.92, y * 0.92), (x * 1.08, y * 1.08), "outline") for x, y in centres]
    shapes += [circle(ORIGIN, pitch / 2, "centre"), *centre_lines(reach)]

    dimensions = [diameter_below(pitch, _across(pitch, "Bolt circle"), (1.5 if inner_pitch else 1.2) * reach)]
    if inner_pitch:
        dimensions.append(diameter_below(inner_pitch, _across(inner_pitch, "Inner"), 1.25 * reach))
    inner = ((shaft, "Shaft", -1.2), (hub, "Hub", -1.55)) if alone else ()
    for diameter, name, distance in (*inner, (outer, "Flange", 1.2)):
        if diameter:
            dimensions.append(diameter_beside(diameter, _across(diameter, name), distance * reach))
    labels = []
    if bolt and flange.bolts:
        shapes.append(line((0.0, pitch / 2), (0.3 * reach, 1.15 * reach)))
        labels.append(Label((0.33 * reach, 1.17 * reach), f"{count} × {_across(bolt)}", "start"))
    caption = "To scale." if outer and hub and shaft and bolt else "To scale. Sizes that are not given are not drawn."
    if inner_pitch:
        caption += " The inner bolts are drawn staggered; their angle does not change the rating."
    return Drawing("End view", tuple(shapes), tuple(dimensions), tuple(labels), caption)


def _key_seat(shaft: float, width: float) -> float:
    """How far from the axis the key's sides meet the shaft."""
    return math.sqrt(shaft**2 - width**2) / 2


def _long_section(flange: Flange) -> Drawing | None:
    outer, thickness, hub, length = (
        flange.flange_diameter,
        flange.flange_thickness,
        flange.hub_diameter,
        flange.hub_length,
    )
    if not (outer and thickness and hub and length and (shaft := flange.shaft_diameter)):
        return None
    end = length + 0.12 * outer
    profile = ((0, shaft), (0, outer), (thickness, outer), (thickness, hub), (length, hub), (length, shaft))
    shapes = [
        Shape(tuple((side * x, half * diameter / 2) for x, diameter in profile), "part")
        for side in (-1, 1)
        for half in (-1, 1)
    ]
    shapes += [rectangle(0, -shaft / 2, side * end, shaft / 2, "mating") for side in (-1, 1)]
    dimensions = [
        Dimension((0, outer / 2), (thickness, outer / 2), q(thickness, Kind.LENGTH), 0.06 * outer),
        Dimension((0, -hub / 2), (length, -hub / 2), f"Hub {q(length, Kind.LENGTH)}", hub / 2 - 0.57 * outer),
        diameter_beside(hub, _across(hub), end + 0.08 * outer),
        diameter_beside(shaft, _across(shaft), -end - 0.08 * outer),
    ]
    if flange.key_length and flange.key_width and flange.key_height:
        seat, half_height = _key_seat(shaft, flange.key_width), flange.key_height / 2
        near, far = (length - flange.key_length) / 2, (length + flange.key_length) / 2
        shapes += [rectangle(s * near, seat - half_height, s * far, seat + half_height, "accent") for s in (-1, 1)]
    for count, pitch in ((flange.bolts, flange.bolt_circle), (flange.inner_bolts, flange.inner_bolt_circle)):
        if not (count and pitch and (bolt := flange.bolt_diameter)):
            continue
        # An odd number of bolts leaves none opposite the top one.
        for y in (pitch / 2, -pitch / 2)[: 2 - count % 2]:
            shapes.append(rectangle(-thickness, y - bolt / 2, thickness, y + bolt / 2, "accent"))
            shapes.append(line((-thickness - bolt, y), (thickness + bolt, y), "centre"))
    shapes.append(line((-1.05 * end, 0), (1.05 * end, 0), "centre"))
    omitted = "Heads, nuts" + (", hole clearance" if flange.joint is Joint.FRICTION else "")
    caption = f"To scale. {omitted} and any spigot are not drawn."
    if flange.inner_bolts:
        caption += " The inner bolts are turned into the plane of the section."
    return Drawing("Section along the shafts", tuple(shapes), tuple(dimensions), caption=caption)
