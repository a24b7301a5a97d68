"""An interference fit: its grip and stresses, how to mount it, and the ISO fits that would serve."""

from ...catalogue.steel import EXPANSION_SOURCE, STEEL_EXPANSION
from ...catalogue.tables import Tables
from ...worksheet.errors import InputError
from ...worksheet.graphics import Dimension, Drawing, Shape, line, rectangle
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Column, Link, Row, Table, Worksheet, settings
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, severity_key, within
from ..onward import links_to_key
from .inputs import InterferenceFit
from .limits import IsoFit, gripping_fits, iso_fits, show_limits
from .rating import rate_fit, show_parts
from .rings import CLEARANCE, HEATING, SOURCE

_LONGEST, _THINNEST = 1.5, 0.5  # DIN 7190-1's advice on l / d and d / D
_COLUMNS = (
    Column("Fit"),
    Column("Least interference", Kind.LENGTH),
    Column("Greatest", Kind.LENGTH),
    Column("Slip torque", Kind.TORQUE),
    Column("Hub stress", Kind.STRESS),
)


# A section through the hub on its shaft.


def fit_drawing(joint: InterferenceFit, name: str) -> Drawing:
    half, radius, rim = joint.length / 2, joint.diameter / 2, joint.hub_diameter / 2
    rise = half / joint.taper / 2 if joint.taper else 0.0
    large, small, room = radius + rise, radius - rise, 0.3 * max(rim, half)
    left, right = -half - 1.5 * room, half
    top = ((left, large), (-half, large), (right, small))
    shapes = [Shape((*top, *((x, -y) for x, y in reversed(top))), "mating")]
    if joint.shaft_bore:
        shapes.append(rectangle(left, -joint.shaft_bore / 2, right, joint.shaft_bore / 2, "void"))
    for up in (1, -1):
        wall = ((-half, large), (half, small), (half, rim), (-half, rim))
        shapes.append(Shape(tuple((x, up * y) for x, y in wall), "part", hatch=1))
    shapes.append(line((left - room / 4, 0.0), (right + room / 4, 0.0), "centre"))
    bore = f"{'Mean ' if joint.taper else ''}Ø{q(joint.diameter, Kind.LENGTH)} {name}".strip()
    dimensions = (
        Dimension((-half, rim), (half, rim), q(joint.length, Kind.LENGTH), room / 2),
        Dimension((half, -rim), (half, rim), f"Ø{q(joint.hub_diameter, Kind.LENGTH)}", -room),
        Dimension((0.0, -radius), (0.0, radius), bore, room - left),
    )
    caption = "To scale. The interference is too small to see."
    return Drawing("Section through the hub", tuple(shapes), dimensions, caption=caption)


def interference_fit(joint: InterferenceFit, tables: Tables) -> Worksheet:
    sheet = Sheet("Interference fit")
    sheet.cite(SOURCE)
    show_parts(sheet, joint, tables)
    tried = {} if joint.taper else {fit: _tried(joint, fit, tables) for fit in gripping_fits(joint.diameter, tables)}
    fit = _fit(sheet, joint, tried, tables)
    _show_interference(sheet, joint, fit, tables)
    rate_fit(sheet, joint, tables)
    _show_mounting(sheet, joint)
    if joint.is_loaded and tried:
        _show_working_fits(sheet, tried, fit)
    _describe(sheet, joint, fit)
    sheet.drawings.append(fit_drawing(joint, fit.name if fit else ""))
    if joint.torque and not joint.shaft_bore:
        sheet.links += links_to_key(joint.diameter, joint.torque, joint.shaft_material, tables, joint.length)
    return sheet.finish()


def _tried(joint: InterferenceFit, fit: IsoFit, tables: Tables) -> Sheet:
    sheet = Sheet(fit.name)
    show_parts(sheet, joint, tables)
    show_limits(sheet, fit, tables)
    rate_fit(sheet, joint, tables)
    return sheet


def _status(sheet: Sheet) -> Status:
    return max(sheet.checks, key=severity_key).status


def _fit(sheet: Sheet, joint: InterferenceFit, tried: dict[IsoFit, Sheet], tables: Tables) -> IsoFit | None:
    """The one stated; or, with no interference either, the lightest that works."""
    if joint.interference or joint.advance:
        return None
    listed, size = {fit.name: fit for fit in iso_fits(joint.diameter, tables)}, q(joint.diameter, Kind.LENGTH)
    if not tried:
        raise InputError("fit", f"The ISO 286 tables here do not reach {size}. Type the interference instead.")
    if joint.fit:
        if joint.fit not in listed:
            raise InputError("fit", f"The tables have no {joint.fit} at {size}. Choose another fit.")
        return listed[joint.fit]
    working = next((fit for fit, trial in tried.items() if _status(trial) is not Status.FAIL), None)
    fit = working or min(tried, key=lambda each: (not tried[each]["T_h"], max(map(severity_key, tried[each].checks))))
    sheet.note(f"No fit is stated, so {fit.name} is shown: the {'lightest that holds' if working else 'nearest'}.")
    return fit


def _show_interference(sheet: Sheet, joint: InterferenceFit, fit: IsoFit | None, tables: Tables) -> None:
    sheet.section("Interference, on the diameter")
    if joint.taper:
        sheet.given("C", "Taper, one in", joint.taper)
    if fit:
        show_limits(sheet, fit, tables)
    elif joint.interference:
        sheet.given("U_min", "Least interference", joint.interference, Kind.LENGTH)
        sheet.given("U_max", "Greatest interference", joint.max_interference or joint.interference, Kind.LENGTH)
    else:
        sheet.given("a", "Advance", joint.advance or 0.0, Kind.LENGTH)
        sheet.step("U_min = a / C", "Least interference", Kind.LENGTH)
        sheet.step("U_max = U_min", "Greatest interference", Kind.LENGTH)
    sheet.value("min_interference", "Least interference", sheet["U_min"], Kind.LENGTH, headline=True)
    sheet.value("max_interference", "Greatest interference", sheet["U_max"], Kind.LENGTH, headline=True)


def _show_mounting(sheet: Sheet, joint: InterferenceFit) -> None:
    sheet.section("Mounting")
    if joint.taper:
        sheet.step("a = U_min * C", "Advance from first contact", Kind.LENGTH, key="advance", headline=True)
        if joint.max_interference:
            sheet.step("a_max = U_max * C", "Greatest advance", Kind.LENGTH, key="max_advance")
        sheet.note("A nut or end plate must keep the hub at its advance: the taper pushes it off.", warning=True)
    pressing = "F_p = pi * d * l * p_max * " + ("(mu + 1 / (2 * C))" if joint.taper else "mu")
    sheet.step(pressing, "Force to press on cold, at this friction", Kind.FORCE, key="press_force")
    sheet.given("theta_0", "Temperature of the shaft", joint.temperature, Kind.TEMPERATURE)
    source = "" if joint.expansion else "Default: mild steel"
    sheet.given("alpha", "Expansion of the hub", joint.expansion or STEEL_EXPANSION, Kind.EXPANSION, source=source)
    if not joint.expansion:
        sheet.cite(f"Expansion of mild steel: {EXPANSION_SOURCE}")
    if joint.clearance is None:
        sheet.step(CLEARANCE, "Clearance to slide on", Kind.LENGTH)
    else:
        sheet.given("U_c", "Clearance to slide on", joint.clearance, Kind.LENGTH)
    sheet.step(HEATING, "Heat the hub to", Kind.TEMPERATURE, key="hub_temperature", headline=not joint.taper)
    sheet.not_assessed.append("Whether the hub's heat treatment, seals and coating stand the mounting temperature.")


def _show_working_fits(sheet: Sheet, tried: dict[IsoFit, Sheet], present: IsoFit | None) -> None:
    rows = []
    for fit, trial in tried.items():
        if (status := _status(trial)) is not Status.FAIL:
            link = Link("Use", settings=settings(fit=fit.name, interference="", max_interference=""))
            cells = (fit.name, fit.least, fit.greatest, trial["T_h"], trial["sigma_v"])
            rows.append(Row(cells, status, fit == present, None if fit == present else link))
    if rows:
        caption = "In H7 and H6 bores. Each holds the load at its least interference, and at the speed if one is given."
        sheet.tables.append(Table("Fits that would work", _COLUMNS, tuple(rows), caption))
    else:
        sheet.note("No ISO fit in an H7 or H6 bore, up to u6, both holds this load and stays elastic.", warning=True)


def _describe(sheet: Sheet, joint: InterferenceFit, fit: IsoFit | None) -> None:
    kind = fit.name if fit else f"tapered 1 in {q(joint.taper)}" if joint.taper else "straight"
    sheet.subject = f"Ø{q(joint.diameter, Kind.LENGTH)} {kind}, {q(joint.length, Kind.LENGTH)} long"
    at_speed = f" at {q(joint.speed, Kind.SPEED)}" if joint.speed else ""
    sheet.summary = f"At its least interference the fit slips at {q(sheet['T_h'], Kind.TORQUE)}{at_speed}."
    if not sheet["T_h"]:
        sheet.summary = f"At its least interference the hub is loose{at_speed}, and friction carries no torque."
    if not joint.is_loaded:
        sheet.not_assessed.append("Slip: no torque is stated.")
    elif joint.slip_safety == 1:
        sheet.note("No safety factor is applied to slip, so the torque must be the highest peak.", warning=True)
    if not (joint.hub_roughness or joint.shaft_roughness):
        sheet.note("No roughness is stated, so no interference is lost to smoothing.")
    if not within(joint.length, _LONGEST * joint.diameter):
        sheet.note(f"DIN 7190-1 advises a length of no more than {_LONGEST:g} diameters.", warning=True)
    if not within(sheet["Q"], _THINNEST):
        sheet.note("DIN 7190-1 advises a hub of at least twice its bore. A thinner one grips less for the same stress.")
    sheet.not_assessed.append(
        "Keyways, fretting, fatigue at the hub's edge, and a hub that runs hotter than its shaft."
    )
