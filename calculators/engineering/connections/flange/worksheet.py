"""A rigid flange coupling: bolts, flange, hub, shaft and key."""

from ...catalogue.tables import Tables
from ...drive.power import refuse_power_with_torque, speed_needed, torque_from_power
from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Column, Link, Row, Table, Worksheet, settings
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status
from ...worksheet.words import listed
from ..materials import DEFAULT_SAFETY_FACTOR
from .bolts import SLIP, show_bolts
from .drawing import flange_drawings
from .inputs import Flange, Joint, refuse_impossible
from .key import fill_key, show_key
from .paes import fill_from_row
from .parts import show_flange_and_hub, show_shaft
from .rating import GIVENS, Rating


def flange_coupling(typed: Flange, tables: Tables) -> Worksheet:
    sheet = Sheet("Flange coupling")
    flange, from_row = fill_from_row(sheet, typed, tables) if typed.paes_size else (typed, {})
    flange, from_standard = fill_key(sheet, flange, tables)
    refuse_impossible(flange)

    rating = Rating(sheet, flange, tables, from_row | from_standard, loaded=_show_torque(sheet, flange))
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


def _show_capacity(rating: Rating) -> None:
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


def _missing_input(rating: Rating) -> InputError:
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


def _summary(rating: Rating) -> str:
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
