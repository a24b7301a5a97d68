"""Selects a coupling or a clutch to PAES 318."""

from ..catalogue.tables import Tables
from ..connections.flange.inputs import Flange, size_of
from ..connections.flange.worksheet import flange_coupling, flange_link
from ..worksheet.errors import InputError
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Column, Link, Row, Table, Worksheet, settings, unchecked
from ..worksheet.sheet import Sheet
from .choice import TableChoice
from .comparison import Choices, select
from .need import PaesDrive, Requirement, show_design_torque, show_nominal_power
from .schematics import schematic
from .types import CLUTCH_ADVICE, TYPES, Group, PartType
from .working import finish_with_marking

COUPLINGS = tuple(part for part in TYPES.values() if part.group in (Group.RIGID_COUPLING, Group.FLEXIBLE_COUPLING))


CLUTCHES = tuple(part for part in TYPES.values() if part.group in CLUTCH_ADVICE)


def select_coupling(drive: PaesDrive, tables: Tables) -> Worksheet:
    sheet = Sheet("PAES 318 coupling")
    need = show_nominal_power(sheet, show_design_torque(sheet, drive, tables))
    part, choices = select(sheet, COUPLINGS, need, tables)
    if flange := choices.get(TYPES["flange"]):
        _show_flange(sheet, flange, tables, folded=part.slug != "flange")
    if drive.radial is None:
        sheet.not_assessed.append("Parallel misalignment: none is stated")
    unrated = "Angular misalignment, end float" if drive.angular is None else "End float"
    sheet.not_assessed.append(f"{unrated}, peak torque, temperature and resonance: the tables have no figures for them")
    if part.slug == "universal" and drive.angular:
        joint = settings(
            speed=(drive.speed, Kind.SPEED),
            angle=(drive.angular, Kind.ANGLE),
            power=(drive.power, Kind.POWER),
            torque=(drive.torque, Kind.TORQUE),
        )
        sheet.links.append(Link("Speed fluctuation of the joint", "universal-joint", joint))
    if need.torque:
        sheet.links.append(Link("Size it from makers' catalogues", "sizing", defaults=drive.sizing_settings()))
    return finish_with_marking(sheet, part, choices[part])


def _show_flange(sheet: Sheet, choice: TableChoice, tables: Tables, *, folded: bool) -> None:
    """Table 5 has no rating, so the flange calculator's stresses are offered beside it. They change no verdict."""
    torque = choice.need.torque
    if not (choice.fit and torque):
        return
    size, shaft = size_of(choice.fit.size.row), min(choice.need.drive.shafts)
    try:
        result = flange_coupling(Flange(torque=torque, paes_size=size, shaft_diameter=shaft), tables)
    except InputError as error:
        sheet.note(f"The flange calculator cannot work on this row of Table 5. {error.message}")
        return
    rows = [Row((check.label, q(check.demand or 0.0, check.kind)), check.status) for check in result.checks]
    rows += [Row((item, "Not assessed")) for item in result.not_assessed]
    caption = (
        f"From the flange calculator, at the design torque of {q(torque, Kind.TORQUE)}: {result.subject}. Table 5 "
        "names no material, so open that calculator and enter yours to turn these stresses into a verdict."
    )
    columns = (Column("Part"), Column("Result"))
    sheet.tables.append(Table("Stresses in the flange coupling", columns, tuple(rows), caption, folded=folded))
    sheet.links.append(flange_link("Rate the flange with your materials", size, torque, shaft))


def select_clutch(drive: PaesDrive, tables: Tables) -> Worksheet:
    sheet = Sheet("PAES 318 clutch")
    need = show_design_torque(sheet, drive, tables)
    if drive.type and TYPES[drive.type].table is None:
        part, choice = TYPES[drive.type], None
        _describe(sheet, part)
    else:
        part, choices = select(sheet, CLUTCHES, need, tables)
        choice = choices[part]
        sheet.links += _design_links(choices, need, sheet["S_f"])
    if part.group is Group.POSITIVE_CLUTCH:
        sheet.note(
            "A jaw clutch is for slow shafts with little inertia. Engage it at rest or nearly so; the standard's "
            "tables set no speed for it.",
            warning=True,
        )
    else:
        sheet.not_assessed.append("Slip time, heat and lining wear during engagement")
    if part.slug == "centrifugal":
        sheet.not_assessed.append("Engagement speed: Table 1 gives none")
    sheet.note("PAES 318 does not cover the clutches of four-wheel tractors (clause 1).")
    sheet.tables.append(_advice())
    if need.torque and drive.speed:
        sheet.links.append(Link("Size a coupling for this drive", "sizing", defaults=drive.sizing_settings()))
    return finish_with_marking(sheet, part, choice)


def _describe(sheet: Sheet, part: PartType) -> None:
    sheet.subject, sheet.summary = f"{part.name}: the standard has no table", f"{part.description} {part.suits}"
    sheet.drawings.append(schematic(part.slug))
    detail, advice = "PAES 318 describes this type but gives no sizes.", "Get a size and its rating from a maker."
    sheet.checks.append(unchecked("bore", "Bore", Kind.NUMBER, detail, advice))
    sheet.links.append(Link("Compare all types", settings=settings(type="")))


def _design_links(choices: Choices, need: Requirement, service_factor: float) -> list[Link]:
    """To design from first principles what a table lacks: a size, or for a centrifugal clutch any rating."""
    if need.torque is None:
        return []
    duty = settings(
        power=(need.drive.power, Kind.POWER),
        torque=(need.drive.torque, Kind.TORQUE),
        speed=(need.drive.speed, Kind.SPEED),
        service_factor=max(service_factor, 1.0),
    )
    return [
        Link(f"Design a {part.name.lower()} for this drive", f"{part.slug}-clutch", duty)
        for part in choices
        if part.group is Group.FRICTION_CLUTCH
    ]


def _advice() -> Table:
    rows = [Row((group.capitalize(), advice)) for group, advice in CLUTCH_ADVICE.items()]
    rows += [Row((part.name, f"{part.description} It has no table.")) for part in CLUTCHES if part.table is None]
    return Table("Friction or positive?", (Column("Kind"), Column("When and why")), tuple(rows))
