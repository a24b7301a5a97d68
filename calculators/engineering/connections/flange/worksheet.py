"""The worksheet and drawings of a rigid flange coupling: bolts, flange, hub, shaft and key."""

import math

from ...catalogue.tables import Tables
from ...drive.transmission import refuse_power_with_torque, speed_needed, torque_from_power
from ...worksheet.errors import InputError
from ...worksheet.graphics import (
    ORIGIN,
    Dimension,
    Drawing,
    Label,
    Pen,
    Shape,
    centre_lines,
    circle,
    diameter_below,
    diameter_beside,
    line,
    polar,
    rectangle,
    spaced_angles,
)
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Column, Link, Row, Table, Worksheet, settings
from ...worksheet.sheet import Sheet, listed
from ...worksheet.status import Status
from ..materials import DEFAULT_SAFETY_FACTOR
from .bolts import SLIP, show_bolts
from .inputs import Flange, Joint, fill_from_row, refuse_impossible
from .parts import fill_key, show_flange_and_hub, show_key, show_shaft
from .rating import GIVENS, FlangeRater

# A flange coupling to scale. A size that is not known is not drawn.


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


def flange_coupling(typed: Flange, tables: Tables) -> Worksheet:
    sheet = Sheet("Flange coupling")
    flange, from_row = fill_from_row(sheet, typed, tables) if typed.paes_size else (typed, {})
    flange, from_standard = fill_key(sheet, flange, tables)
    refuse_impossible(flange)

    rating = FlangeRater(sheet, flange, tables, from_row | from_standard, loaded=_show_torque(sheet, flange))
    for show in (show_bolts, show_flange_and_hub, show_shaft, show_key):
        show(rating)
    _show_capacity(rating)
    if not sheet.checks and all(value.key == "design_torque" for value in sheet.finish().values):
        raise _missing_input(rating)
    if unused := [GIVENS[field][1].lower() for field in rating.unused() if getattr(typed, field) is not None]:
        sheet.note(f"Not used, for want of other figures: {listed(unused)}.")
    if typed.safety_factor != DEFAULT_SAFETY_FACTOR:
        sheet.note("The safety factor applies only to allowables that come from a material.")
    if not rating.loaded:
        sheet.not_assessed.insert(0, "Stresses from torque: need the torque, or the power and speed")
    sheet.not_assessed.append("Bending, thrust, fatigue and rim speed: a rigid coupling needs shafts in line")

    sheet.subject = _subject(flange)
    sheet.summary = _summary(rating)
    sheet.drawings += flange_drawings(flange)
    if rating.loaded and flange.shaft_diameter:
        sheet.links.append(_key_link(typed, flange, sheet["T"]))
    return sheet.finish()


def flange_link(label: str, paes_size: str, torque: float, shaft_diameter: float | None = None) -> Link:
    """Opens the page on `Flange(torque=torque, paes_size=paes_size, shaft_diameter=shaft_diameter)`."""
    given = settings(paes_size=paes_size, torque=(torque, Kind.TORQUE), shaft_diameter=(shaft_diameter, Kind.LENGTH))
    return Link(label, "flange", given)


def _show_torque(sheet: Sheet, flange: Flange) -> bool:
    """Defines `T`, if there is a load."""
    sheet.section("Torque")
    refuse_power_with_torque(flange.power, flange.torque, "power")
    if flange.speed and not flange.power:
        sheet.note("The speed is not used: it serves only to turn a power into a torque.")
    if flange.power:
        if not flange.speed:
            raise speed_needed()
        sheet.given("P", "Power", flange.power, Kind.POWER)
        sheet.given("N", "Speed", flange.speed, Kind.SPEED)
        sheet.step(torque_from_power("T_n", speed="N"), "Nominal torque", Kind.TORQUE)
    elif flange.torque:
        sheet.given("T_n", "Torque", flange.torque, Kind.TORQUE)
    else:
        if flange.service_factor:
            sheet.note("The service factor is not used without a torque or a power. It is not in the capacity.")
        return False
    source = "" if flange.service_factor else "None given: the load is taken as the peak"
    sheet.given("K", "Service factor", flange.service_factor or 1.0, source=source)
    sheet.step("T = K * T_n", "Design torque", Kind.TORQUE, key="design_torque", headline=True)
    return True


def _show_capacity(rating: FlangeRater) -> None:
    sheet, capacities = rating.sheet, rating.capacities
    if not capacities:
        return
    least = min(capacities.values())
    statuses = {check.label: check.status for check in sheet.checks}
    label = "Capacity of the parts rated" if rating.partial else "Torque capacity"
    sheet.value("torque_capacity", label, least, Kind.TORQUE, headline=True)
    if len(capacities) == 1:
        return
    rows = tuple(
        Row((name, capacity), statuses.get(name), highlight=capacity == least)
        for name, capacity in sorted(capacities.items(), key=lambda item: item[1])
    )
    caption = "Weakest first. The figure for slip includes its margin." if SLIP in capacities else "Weakest first."
    columns = (Column("Limit"), Column("Capacity", Kind.TORQUE))
    sheet.tables.append(Table("Torque that each part can carry", columns, rows, caption))


def _missing_input(rating: FlangeRater) -> InputError:
    if not rating.loaded:
        return InputError("torque", "Enter the torque; or, for a capacity, a part's sizes and its allowable stress.")
    grip = ("friction",) if rating.flange.joint is Joint.FRICTION else ()
    return InputError(rating.missing("bolts", "bolt_circle", *grip)[0], "This is needed to rate the bolts.")


def _subject(flange: Flange) -> str:
    kind = "fitted" if flange.joint is Joint.FITTED else "friction-grip"
    words = f"{flange.bolts} {kind} bolts" if flange.bolts else f"{kind.capitalize()} bolts"
    if flange.bolt_diameter:
        words += f" of {q(flange.bolt_diameter, Kind.LENGTH)}"
    if flange.bolt_circle:
        words += f" on a circle of {q(flange.bolt_circle, Kind.LENGTH)}"
    if flange.inner_bolt_circle:
        words += f", and {flange.inner_bolts} on one of {q(flange.inner_bolt_circle, Kind.LENGTH)}"
    return words


def _summary(rating: FlangeRater) -> str:
    sentences = []
    if capacities := rating.capacities:
        weakest = min(capacities, key=capacities.__getitem__)
        cause = f"Of the parts rated, {weakest.lower()}" if rating.partial else weakest
        sentences.append(f"{cause} limits the design torque to {q(capacities[weakest], Kind.TORQUE)}.")
    if unchecked := [check.label.lower() for check in rating.sheet.checks if check.status is Status.UNCHECKED]:
        sentences.append(f"There is no allowable for {listed(unchecked)}.")
    if rating.left_out:
        sentences.append(f"Not assessed: {listed([label.lower() for label in rating.left_out])}.")
    return " ".join(sentences)


def _key_link(typed: Flange, flange: Flange, torque: float) -> Link:
    own_section = typed.key_width is not None or bool(typed.paes_size)
    given = settings(
        torque=(torque, Kind.TORQUE),
        shaft_diameter=(flange.shaft_diameter, Kind.LENGTH),
        length=(flange.key_length, Kind.LENGTH),
        width=(flange.key_width if own_section else None, Kind.LENGTH),
        height=(flange.key_height if own_section else None, Kind.LENGTH),
        allowable_shear=(typed.key_allowable_shear, Kind.STRESS),
        allowable_pressure=(typed.key_allowable_pressure, Kind.STRESS),
        key_material=typed.key_material or None,
        shaft_material=typed.shaft_material or None,
        hub_material=typed.flange_material or None,
        safety_factor=None if typed.safety_factor == DEFAULT_SAFETY_FACTOR else typed.safety_factor,
    )
    return Link("Work on the key", "key", given)
