"""Dudley's four factors and allowable stresses. Between a table's entries, the more severe one is taken."""

from ...catalogue.tables import StandardRow, StandardTable, Tables
from ...worksheet.errors import InputError
from ...worksheet.kinds import INCH, PSI, Kind, q
from ...worksheet.sheet import Sheet
from ...worksheet.status import within
from .inputs import SplineDuty

DEFAULT_TORQUE_CYCLES = 1e5
LOAD_COLUMNS = {
    "uniform": "ka_uniform_load",
    "light": "ka_light_shock",
    "intermittent": "ka_intermittent_shock",
    "heavy": "ka_heavy_shock",
}
FACE_WIDTHS = (0.5, 1, 2, 4)  # inches, as the table's columns are named
# The one source of tensile allowables may have exchanged these two rows.
DOUBTFUL_TENSION = ("42-46-hrc", "48-53-hrc")

# By symbol, why a figure may be unconservative. A check that uses one can fail, but is otherwise unchecked.
Doubts = dict[str, str]


def materials(tables: Tables) -> dict[str, StandardRow]:
    return {_hardness(row).lower().replace(" ", "-"): row for row in tables.standards["spline_allowable_stress"]}


def material_name(row: StandardRow) -> str:
    return f"{row.text('material').capitalize()}, {_hardness(row).replace('-', '–')}"


def _hardness(row: StandardRow) -> str:
    return f"{row.text('hardness_hb')} HB" if row.text("hardness_hb") else f"{row.text('hardness_hrc')} HRC"


def show_factors(sheet: Sheet, duty: SplineDuty, tables: Tables) -> Doubts:
    sheet.section("Dudley's factors")
    doubts: Doubts = {}
    for symbol, name, typed, look_up, replaced in (
        ("K_a", "application", duty.application_factor, _application, {duty.power_source, duty.load} != {"uniform"}),
        ("K_m", "load_distribution", duty.load_distribution_factor, _distribution, duty.misalignment is not None),
        ("K_f", "fatigue_life", duty.fatigue_life_factor, _fatigue, duty.torque_cycles or duty.reversing),
        ("K_w", "wear_life", duty.wear_life_factor, _wear, duty.life or duty.revolutions),
    ):
        if (symbol == "K_w" and not duty.flexible) or (symbol in ("K_m", "K_w") and duty.length is None):
            continue
        label, table = f"{name.replace('_', ' ').capitalize()} factor", tables.standards[f"spline_{name}_factor"]
        if typed is None:
            value, source = look_up(sheet, duty, table, doubts)
            sheet.cite(table.citation)
        else:
            value, source = typed, "typed"
            if replaced:
                sheet.note(f"The typed {label.lower()} replaces the table's, so its look-up inputs are not used.")
        sheet.given(symbol, label, value, source=source, key=f"{name}_factor")
    if sheet["K_f"] > 1:
        sheet.note("A fatigue life factor above 1 raises the stresses allowed. Check them against yield.", warning=True)
    return doubts


def _at_least(table: StandardTable, column: str, figure: float) -> tuple[StandardRow, bool]:
    """The first row that covers the figure, or else the last; and whether it does cover it."""
    rows = sorted(table, key=lambda row: row.number(column))
    row = next((row for row in rows if within(figure, row.number(column))), None)
    return row or rows[-1], row is not None


def _application(sheet: Sheet, duty: SplineDuty, table: StandardTable, doubts: Doubts) -> tuple[float, str]:
    row = next(row for row in table if row.text("power_source").startswith(duty.power_source))
    load = "uniform" if duty.load == "uniform" else f"{duty.load} shock"
    return row.number(LOAD_COLUMNS[duty.load]), f"drive: {row.text('power_source')}; load: {load}"


def _distribution(sheet: Sheet, duty: SplineDuty, table: StandardTable, doubts: Doubts) -> tuple[float, str]:
    row, covered = _at_least(table, "misalignment_in_per_in", duty.misalignment or 0.0)
    slope = q(row.number("misalignment_in_per_in"), Kind.SLOPE)
    width = next((each for each in FACE_WIDTHS if within(sheet["L"], each * INCH)), None)
    face = q((width or FACE_WIDTHS[-1]) * INCH, Kind.LENGTH)
    if not covered or width is None:
        end = f"a length of {face}" if covered else f"a misalignment of {slope}"
        doubts["K_m"] = f"The table of load distribution factors ends at {end}: type the factor."
    elif duty.flexible and duty.misalignment is None:
        doubts["K_m"] = "Enter the misalignment of this flexible spline."
    return row.number(f"km_face_{width or FACE_WIDTHS[-1]:g}_in"), f"up to {slope} and {face} long"


def _fatigue(sheet: Sheet, duty: SplineDuty, table: StandardTable, doubts: Doubts) -> tuple[float, str]:
    if duty.torque_cycles is None:
        sheet.note(f"No number of torque cycles was given, so {DEFAULT_TORQUE_CYCLES:,.0f} starts and stops are taken.")
    row, covered = _at_least(table, "torque_cycles", duty.torque_cycles or DEFAULT_TORQUE_CYCLES)
    cycles = f"{row.number('torque_cycles'):,.0f} cycles"
    if not covered:
        doubts["K_f"] = f"The table of fatigue life factors ends at {cycles}: type the factor."
    column, sense = ("kf_fully_reversed", "fully reversed") if duty.reversing else ("kf_unidirectional", "one way")
    return row.number(column), f"up to {cycles}, {sense}"


def _wear(sheet: Sheet, duty: SplineDuty, table: StandardTable, doubts: Doubts) -> tuple[float, str]:
    if duty.life and duty.revolutions:
        raise InputError("revolutions", "Enter a life in hours or in revolutions, not both.")
    if duty.life:
        if not duty.speed:
            raise InputError("speed", "This is needed to turn the life into revolutions.")
        sheet.given("t_life", "Life", duty.life, Kind.HOURS)
        revolutions = sheet.step("N_rev = n * t_life", "Revolutions in that life")
    elif duty.revolutions:
        revolutions = duty.revolutions
    else:
        revolutions = max(row.number("revolutions") for row in table)
        sheet.note("No life was given, so the wear factor is that of the table's longest life.")
    row, covered = _at_least(table, "revolutions", revolutions)
    turns = f"{row.number('revolutions'):,.0f} revolutions"
    if not covered:
        doubts["K_w"] = f"The table of wear life factors ends at {turns}: type the factor."
    return row.number("kw_factor"), f"up to {turns}"


def show_allowables(sheet: Sheet, duty: SplineDuty, tables: Tables) -> dict[str, float]:
    """By symbol. The flank pressure is left out where the table has none for either material."""
    sheet.section("Allowable stresses")
    rows = materials(tables)
    shaft = duty.material or min(rows, key=lambda key: rows[key].number("shear_psi"))
    hub = duty.hub_material or shaft
    pressure = "compressive_crowned_psi" if duty.crowned else "compressive_straight_psi"
    allowables: dict[str, float] = {}
    for symbol, label, typed, column, parts in (
        ("tau_sa", "Allowable shear in the shaft", duty.allowable_shear, "shear_psi", (shaft,)),
        ("tau_ta", "Allowable shear in the teeth", duty.allowable_shear, "shear_psi", (shaft, hub)),
        ("p_a", "Allowable flank pressure", duty.allowable_pressure, pressure, (shaft, hub)),
        ("tau_ha", "Allowable shear in the hub", duty.allowable_shear, "shear_psi", (hub,)),
        ("sigma_a", "Allowable tension in the hub", duty.allowable_tension, "tensile_psi", (hub,)),
    ):
        if typed is not None:
            allowables[symbol] = sheet.given(symbol, label, typed, Kind.STRESS, source="typed")
            continue
        sheet.cite(tables.standards["spline_allowable_stress"].citation)
        if duty.material is None:
            sheet.note(f"No shaft material was chosen, so the table's softest is taken: {material_name(rows[shaft])}.")
        weakest = min((rows[part] for part in parts), key=lambda row: row.optional(column) or 0.0)
        value, source = weakest.optional(column, PSI), material_name(weakest)
        if column == "tensile_psi" and hub in DOUBTFUL_TENSION:
            value = min(rows[key].number(column, PSI) for key in DOUBTFUL_TENSION if key in rows)
            source += "; the lower of two rows that the source may have exchanged"
        if value is not None:
            allowables[symbol] = sheet.given(symbol, label, value, Kind.STRESS, source=source)
    return allowables
