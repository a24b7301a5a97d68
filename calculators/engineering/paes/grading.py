"""Checks one size against a drive."""

from dataclasses import replace

from ..worksheet.kinds import Kind, q
from ..worksheet.result import Check, unchecked
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status, within
from .need import Requirement
from .sizes import CONE_SPEED, CONE_TORQUE, Size
from .types import table_clause

RATING_CHECKS = ("power", "torque")
RIGID_TABLES = (4, 5)
UNIVERSAL_TABLE = 11
_LAST_CLUTCH_TABLE = 3


def grade(sheet: Sheet, size: Size, need: Requirement) -> None:
    """Adds the size's figures to the working, and its checks."""
    sheet.section(f"The row of Table {size.table}")
    _check_rating(sheet, size, need)
    _check_bore(sheet, size, need.drive.shafts)
    _check_speed(sheet, size, need.drive.speed)
    _check_alignment(sheet, size, need.drive.radial, need.drive.angular)


def _source(size: Size) -> str:
    return f"PAES 318:2002, clause {table_clause(size.table)}, Table {size.table}"


def _amend(sheet: Sheet, status: Status, detail: str, advice: str) -> None:
    sheet.checks[-1] = replace(sheet.checks[-1], status=status, detail=detail, advice=advice)


def _check_rating(sheet: Sheet, size: Size, need: Requirement) -> None:
    key = "torque" if size.table <= _LAST_CLUTCH_TABLE else "power"
    label, stronger = f"{key.capitalize()} rating", "Use a stronger type, or put the part on a faster shaft."
    if not size.is_rated:
        detail, advice = f"Table {size.table} gives no rating.", "Get the maker's torque rating, or calculate one."
        sheet.checks.append(unchecked(key, label, Kind.NUMBER, detail, advice))
        return
    if need.torque is None:
        sheet.checks.append(unchecked(key, label, Kind.NUMBER, "No load is given.", "Enter the power and speed."))
        return
    if size.is_rated_by_speed and need.power and need.drive.speed:
        rating = _show_rating_at(sheet, size, need.drive.speed)
        detail = "Design power against Table 10 at the running speed; Eq. 1 does not apply to this table."
        detail = detail if rating else "The row has no figure for so high a speed."
        sheet.check("power", label, need.power, rating, Kind.POWER, detail=detail, advice=stronger)
    elif size.powers and need.power_at_100_rpm:
        rating = sheet.given("P_t", "Rated power at 100 rpm", size.powers[0][1], Kind.POWER, source=_source(size))
        detail = f"The capacity needed at 100 rpm, against Table {size.table}."
        check = sheet.check("power", label, need.power_at_100_rpm, rating, Kind.POWER, detail=detail, advice=stronger)
        if size.table == UNIVERSAL_TABLE and check.status is Status.PASS:
            detail = "Within Table 11, whose ratings are far above what an ordinary shaft carries."
            _amend(sheet, Status.CAUTION, detail, "Check the shaft and its key, and confirm the rating with the maker.")
    if size.torque:
        sheet.given("T_t", "Rated torque", size.torque, Kind.TORQUE, source=_source(size))
        detail = f"Design torque against Table {size.table}."
        sheet.check("torque", "Torque rating", need.torque, size.torque, Kind.TORQUE, detail=detail, advice=stronger)


def _show_rating_at(sheet: Sheet, size: Size, speed: float) -> float | None:
    around = size.powers_around(speed)
    if not around:
        return None
    for end, (tabulated, power) in zip("ab", around, strict=False):
        sheet.given(f"N_{end}", "Tabulated speed", tabulated, Kind.SPEED, source=_source(size))
        sheet.given(f"P_{end}", "Rated power at that speed", power, Kind.POWER, source=_source(size))
    formula = "P_t = P_a * N_r / N_a" if len(around) == 1 else "P_t = P_a + (P_b - P_a) * (N_r - N_a) / (N_b - N_a)"
    return sheet.step(formula, "Rated power at the running speed", Kind.POWER)


def _check_bore(sheet: Sheet, size: Size, shafts: tuple[float, ...]) -> None:
    sheet.given("d_t", "Bore" if size.has_one_bore else "Largest bore", size.bore, Kind.LENGTH, source=_source(size))
    if not shafts:
        return
    detail, advice = f"The row is for {size.shafts}.", "Use another type, or turn the shaft end down."
    check = sheet.check("bore", "Bore", max(shafts), size.bore, Kind.LENGTH, detail=detail, advice=advice)
    thinnest, least = min(shafts), size.least_bore
    if check.status is Status.FAIL:
        return
    if least and not within(least, thinnest):
        detail = f"A shaft of {q(thinnest, Kind.LENGTH)} is under this row's range of {size.bores}."
        advice = f"Use a shaft of at least {q(least, Kind.LENGTH)}, or another type."
        sheet.checks[-1] = Check(
            "bore", "Least bore", Status.FAIL, least, thinnest, Kind.LENGTH, least / thinnest, detail, advice
        )
    elif size.has_one_bore and not within(size.bore, thinnest):
        shaft = q(thinnest, Kind.LENGTH)
        detail = f"The row is for one shaft size, {size.bores}. As tabulated it would be loose on {shaft}."
        _amend(sheet, Status.CAUTION, detail, f"Have it bored and keyed for {shaft}, or use a shaft of {size.bores}.")


def _check_speed(sheet: Sheet, size: Size, speed: float | None) -> None:
    limit, ask = size.max_speed, "Get the maker's speed limit."
    if speed is None:
        sheet.checks.append(unchecked("speed", "Speed", Kind.NUMBER, "No speed is given.", "Enter the speed."))
    elif CONE_TORQUE in size.row.cells:
        detail = f"Table 2 has no speed limit, and rates its sizes at {q(CONE_SPEED, Kind.SPEED)} only."
        limit = CONE_SPEED if within(speed, CONE_SPEED) else None
        sheet.check("speed", "Speed", speed, limit, Kind.SPEED, detail=detail, advice=ask)
    elif limit is None:
        detail = f"Table {size.table} gives no speed limit."
        sheet.check("speed", "Speed", speed, None, Kind.SPEED, detail=detail, advice=ask)
    else:
        label = "Last speed with a rating" if size.is_rated_by_speed else "Speed limit"
        sheet.given("N_max", label, limit, Kind.SPEED, source=_source(size))
        sheet.check("speed", "Speed", speed, limit, Kind.SPEED, advice="Use another type, or a slower shaft.")


def _check_alignment(sheet: Sheet, size: Size, offset: float | None, angle: float | None) -> None:
    if offset is not None and size.max_offset:
        sheet.given("e_max", "Parallel misalignment allowed", size.max_offset, Kind.LENGTH, source=_source(size))
    for key, label, amount, limit, kind in (
        ("misalignment", "Parallel misalignment", offset, size.max_offset, Kind.LENGTH),
        ("angular", "Angular misalignment", angle, None, Kind.ANGLE),
    ):
        if amount is None or (amount == 0 and limit is None):
            continue
        detail, advice = "", "Align the shafts more closely."
        if size.table in RIGID_TABLES:
            limit, detail, advice = 0.0, "A rigid coupling needs shafts in line.", "Use a flexible type."
        elif size.table == UNIVERSAL_TABLE and kind is Kind.LENGTH:
            detail, advice = "One joint takes an angle, but no offset.", "Use two joints with a shaft between them."
        elif limit is None:
            detail, advice = f"Table {size.table} gives no limit for {label.lower()}.", "Get the maker's limit."
        sheet.check(key, label, amount, limit, kind, detail=detail, advice=advice)
