"""Works through the row chosen for one type, and ends with the marking that the standard requires."""

from dataclasses import replace

from ..connections.shaft_shear import ShaftShear
from ..worksheet.kinds import MM, MPA, Kind, q
from ..worksheet.result import Column, Row, Table, Worksheet, unchecked
from ..worksheet.sheet import Sheet
from ..worksheet.status import within
from .choice import GradedSize, TableChoice
from .grading import RATING_CHECKS, UNIVERSAL_TABLE, grade
from .schematics import schematic
from .types import PartType

NO_SIZE = "No size in this table"

# "Much larger than needed", as multiples of the shaft and of the load.
_OVERSIZE_BORE = 1.5
_OVERSIZE_RATING = 3.0
# The most that a rating of Tables 6 and 7 puts on a shaft of the full bore.
_USUAL_SHAFT_STRESS = 42 * MPA
# The least that a rating of Table 11 puts on one, which is already more than an ordinary shaft carries.
_EXCESSIVE_SHAFT_STRESS = 200 * MPA
_ROUNDING = 1 * MM


def show_choice(sheet: Sheet, part: PartType, choice: TableChoice) -> None:
    sheet.cite(choice.table.citation)
    sheet.drawings.append(schematic(part.slug))
    sheet.note(f"{part.name}: {part.description}")
    sheet.note(f"It suits: {part.suits}")
    if fit := choice.fit:
        _show_fit(sheet, part, choice, fit)
    elif choice.awaits_shaft:
        sheet.subject, sheet.summary = f"{part.name}: no size chosen yet", choice.reason
        sheet.checks.append(unchecked("bore", "Bore", Kind.NUMBER, choice.reason, "Enter the shaft diameter."))
    else:
        sheet.subject, sheet.summary = f"{part.name}: {NO_SIZE.lower()}", choice.reason
        grade(sheet, choice.nearest.size, choice.need)
        sheet.value("bore", "Bore", None, Kind.LENGTH, headline=True, otherwise="no size")
        sheet.note(f"{NO_SIZE}. {choice.reason} The checks are those of the row for {choice.nearest.size.shafts}.")
    _show_shaft_stress(sheet, choice)
    _note_near_miss(sheet, choice)
    for correction in choice.corrections:
        sheet.note(correction.text, warning=correction.key == "rating_beyond_shaft")
    if not choice.need.drive.shafts:
        sheet.not_assessed.append("Bore: needs the shaft diameter")
    sheet.not_assessed.append("Strength of the shafts and their keys")


def finish_with_marking(sheet: Sheet, part: PartType, choice: TableChoice | None) -> Worksheet:
    kind, bore = "Type", "Bore size"
    if choice and choice.fit:
        shafts = " and ".join(q(shaft, Kind.LENGTH) for shaft in dict.fromkeys(choice.need.drive.shafts))
        row = f"Table {choice.table.number}, the row for {choice.fit.size.shafts}"
        kind = f"Type: {part.name.lower()}"
        bore = f"Bore size: {shafts or 'as finished'} ({row})"
    sheet.checklist = [kind, bore, "Maker's name or trademark"]
    sheet.cite(f"PAES 318:2002, clause {part.clause}: {part.name.lower()}; clause 7: markings.")
    title = "Marking that PAES 318 requires on the part or its packaging (clause 7)"
    return replace(sheet.finish(), checklist_title=title)


def oversize(choice: TableChoice) -> str:
    """In what way the fit is much larger than needed; empty if it is not."""
    if not (fit := choice.fit):
        return ""
    reasons, rating = [], fit.governing(*RATING_CHECKS)
    if _bore_is_oversize(choice, fit):
        reasons.append(f"its bore is {fit.size.bore / max(choice.need.drive.shafts):.1f} times the shaft")
    if rating and rating.utilisation and rating.utilisation * _OVERSIZE_RATING <= 1:
        reasons.append(f"it is rated for {1 / rating.utilisation:,.1f} times the load")
    return " and ".join(reasons)


def _bore_is_oversize(choice: TableChoice, fit: GradedSize) -> bool:
    shafts = choice.need.drive.shafts
    return bool(shafts) and not fit.size.least_bore and within(_OVERSIZE_BORE * max(shafts), fit.size.bore)


def _show_fit(sheet: Sheet, part: PartType, choice: TableChoice, fit: GradedSize) -> None:
    size, number = fit.size, choice.table.number
    grade(sheet, size, choice.need)
    sheet.value("bore", "Bore" if size.has_one_bore else "Largest bore", size.bore, Kind.LENGTH, headline=True)
    sheet.subject = f"{part.name}, bore {size.bores}"
    sheet.summary = f"The smallest row of PAES 318 Table {number} that fails no check."
    if below := choice.row_below:
        sheet.summary += f" The row before it ({below.size.bores}) {below.shortfall}."
    if not size.is_rated:
        sheet.summary += " The table has no rating, so this does not show that it carries the load."
    if reasons := oversize(choice):
        sheet.note(
            f"This size is much larger than needed: {reasons}. Sizes between the table's rows are not interpolated; "
            "a maker may offer a closer one.",
            warning=_bore_is_oversize(choice, fit),
        )
    if choice.need.drive.shafts and not (size.has_one_bore or size.least_bore):
        sheet.not_assessed.append(f"Least bore: Table {number} gives only the largest")
    if dimensions := size.dimensions:
        columns = tuple(Column(name, kind) for name, _, kind in dimensions)
        row = Row(tuple(figure for _, figure, _ in dimensions))
        caption = f"PAES 318 Table {number}, the row for {size.shafts}."
        sheet.tables.append(Table("Dimensions", columns, (row,), caption))


def _show_shaft_stress(sheet: Sheet, choice: TableChoice) -> None:
    need, fit = choice.need, choice.fit
    sheet.section("Stress in the shaft")
    if need.torque and need.drive.shafts:
        sheet.given("d", "Thinnest shaft", min(need.drive.shafts), Kind.LENGTH)
        label = "Shaft shear at the design torque"
        stress = sheet.step(ShaftShear().stress(torque="T_d"), label, Kind.STRESS, key="shaft_stress")
        if not within(stress, _USUAL_SHAFT_STRESS):
            sheet.note(
                f"The design torque shears the shaft at {q(stress, Kind.STRESS)}, before any keyway or bending. The "
                f"ratings of Tables 6 and 7 ask no more than {q(_USUAL_SHAFT_STRESS, Kind.STRESS)} of a shaft. "
                "Check its strength, or use a thicker one.",
                warning=True,
            )
        if fit and not within(stress, _EXCESSIVE_SHAFT_STRESS):
            detail = "Far above what an ordinary shaft carries. The tables rate the part, and not the shaft in it."
            advice = "Use a thicker shaft, or show that its material and keyway take this stress."
            sheet.check("shaft_stress", "Shaft shear", stress, None, Kind.STRESS, detail=detail, advice=advice)
    if fit and fit.size.table == UNIVERSAL_TABLE and fit.size.powers and need.power_at_100_rpm:
        label = "Shear in a full-bore shaft at the rating"
        formula = ShaftShear("d_t").stress_from_power("tau_t", "P_t", "N_0")
        sheet.step(formula, label, Kind.STRESS, key="rated_shaft_stress")


def _note_near_miss(sheet: Sheet, choice: TableChoice) -> None:
    """An inch shaft is often a fraction over a bore that is tabulated in whole millimetres."""
    shaft = max(choice.need.drive.shafts, default=0.0)
    for row in choice.rows:
        if row is choice.fit:
            return
        if len(row.failures) == 1 and row.fails("bore") and 0 < shaft - row.size.bore < _ROUNDING * 0.99:
            sheet.note(
                f"The row for {row.size.shafts} misses only because the shaft is "
                f"{q(shaft - row.size.bore, Kind.LENGTH)} larger. The table is in whole millimetres, so ask the "
                "maker whether that size can be bored to suit."
            )
            return
