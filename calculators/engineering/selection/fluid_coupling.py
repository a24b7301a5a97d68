"""Names the Renold Hydrastart for a motor that starts through a fluid coupling."""

import math
from dataclasses import replace

from ..catalogue.maker_rules import PrimeMover
from ..catalogue.tables import StandardRow, Tables
from ..drive.demand import Demand
from ..drive.motors import KW, standard_motor
from ..drive.start import StartingMethod
from ..worksheet.kinds import MM, RPM, Kind, q
from ..worksheet.result import OrderLine, unchecked
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status, within

# The ratings are headed by synchronous speeds, and a loaded motor runs up to this much slower.
_MOTOR_SLIP = 0.06
_LABEL, _BORE = "Fluid coupling", "Fluid coupling's bore"
_SOURCE = "Renold Hydrastart catalogue"


class _OutsideTableError(Exception):
    """Its message completes "No Renold Hydrastart is named:"."""


def show_fluid_coupling(sheet: Sheet, demand: Demand, tables: Tables) -> None:
    if demand.starting is not StartingMethod.FLUID:
        return
    sheet.cite(tables.standards["fluid_coupling_ratings"].citation)
    try:
        _show_size(sheet, demand, tables)
    except _OutsideTableError as why:
        sheet.order.append(OrderLine(_LABEL, f"No Renold Hydrastart is named: {why}. Ask a fluid coupling's maker"))
        sheet.summary += f" No Hydrastart fluid coupling is named: {why}."
        sheet.not_assessed.append(f"The fluid coupling: {why}.")


def _show_size(sheet: Sheet, demand: Demand, tables: Tables) -> None:
    drive = demand.drive
    if drive.duty.prime_mover is not PrimeMover.MOTOR:
        raise _OutsideTableError("its table is for induction motors")
    power = math.tau * drive.speed * drive.drivers_torque / drive.motors
    motor = standard_motor(power, drive.speed, tables)
    if drive.absorbed and motor:
        power = max(power, motor.rated_power)
    ratings = _ratings(power, drive.speed, tables)
    # Behind a gearbox, or with several motors, the coupling's driver shaft is not a motor's.
    stated = drive.gear_ratio == 1 and drive.motors == 1 and all(it.field != "driver_shaft" for it in demand.assumed)
    typed_shaft = demand.driver_shaft if stated else None
    shaft = typed_shaft or (motor.frame.shaft_diameter if motor else None)
    rating, size = _bored(ratings, shaft, tables)
    name, column = f"Hydrastart {size.text('size')}", rating.number("motor_speed_rpm", RPM)

    sheet.section(f"Fluid coupling: Renold {name}")
    sheet.given("P_m", "Power of one motor", power, Kind.POWER)
    source = f"{_SOURCE}, for a motor of {q(column, Kind.SPEED)}"
    rated = sheet.given("P_f", "Greatest motor power", rating.number("max_power_kw", KW), Kind.POWER, source=source)
    if not within(drive.speed, column):
        sheet.note("The motor's speed is between two of the Hydrastart's ratings, so the slower one is used.")
    oversize = ratings[0].text("size") if rating is not ratings[0] else ""
    _check_bore(sheet, size, shaft, oversize, assumed=typed_shaft is None)
    starts = _check_starts(sheet, size, drive.duty.starts_per_hour)

    slip = f"{size.number('least_slip_percent'):g} to {q(size.number('most_slip_percent', 0.01), Kind.PERCENT)}"
    bore = f"motor bore up to {q(size.number('max_motor_bore_mm', MM), Kind.LENGTH)}"
    each = f", one for each of {drive.motors} motors" if drive.motors > 1 else ""
    duty = f"for up to {q(rated, Kind.POWER)} at {q(column, Kind.SPEED)}"
    sheet.order.append(OrderLine(_LABEL, f"Renold {name}{each}; {duty}; {bore}; slip {slip}; {starts}"))
    sheet.summary += f" Fluid coupling: Renold {name}, for {starts}."
    sheet.note(
        f"The fluid coupling slips by {slip}: the machine runs that much slower, and that share of the power is heat. "
        "Have Renold confirm the oil fill for the run-up time."
    )


def _ratings(power: float, speed: float, tables: Tables) -> list[StandardRow]:
    """Of the sizes that carry the power at this speed, smallest first."""
    table = tables.standards["fluid_coupling_ratings"]
    speeds = sorted({row.number("motor_speed_rpm", RPM) for row in table})
    reached = [each for each in speeds if within(each * (1 - _MOTOR_SLIP), speed)]
    if not reached or not within(speed, speeds[-1]):
        raise _OutsideTableError(
            f"its table is for motors of {q(speeds[0], Kind.SPEED)} to {q(speeds[-1], Kind.SPEED)}"
        )
    column = [row for row in table if row.number("motor_speed_rpm", RPM) == reached[-1]]
    column.sort(key=lambda row: row.number("max_power_kw"))
    if not (enough := [row for row in column if within(power, row.number("max_power_kw", KW))]):
        most = q(column[-1].number("max_power_kw", KW), Kind.POWER)
        raise _OutsideTableError(f"its table ends at {most} for {q(reached[-1], Kind.SPEED)}")
    return enough


def _bored(ratings: list[StandardRow], shaft: float | None, tables: Tables) -> tuple[StandardRow, StandardRow]:
    """The first rating whose size takes the shaft, and that size."""
    sizes = {row.text("size"): row for row in tables.standards["fluid_coupling_sizes"]}
    for rating in ratings:
        if (size := sizes.get(rating.text("size"))) and within(shaft or 0.0, size.number("max_motor_bore_mm", MM)):
            return rating, size
    raise _OutsideTableError(f"no size takes a motor shaft of {q(shaft or 0.0, Kind.LENGTH)}")


def _check_bore(sheet: Sheet, size: StandardRow, shaft: float | None, oversize: str, *, assumed: bool) -> None:
    bore = size.number("max_motor_bore_mm", MM)
    if shaft is None:
        detail, advice = "The motor's shaft is not known.", f"See that it is at most {q(bore, Kind.LENGTH)}."
        sheet.checks.append(unchecked("fluid_bore", _BORE, Kind.LENGTH, detail, advice, limit=bore))
        return
    detail = "On the usual motor's shaft: measure yours. " if assumed else ""
    detail += "Which of the two listed bores is the motor's was inferred, so confirm it with the order."
    check = sheet.check("fluid_bore", _BORE, shaft, bore, Kind.LENGTH, detail=detail, advice="")
    if oversize:
        detail = f"{oversize} carries the power, but does not take the shaft. {detail}"
        advice = "A larger size starts harder: ask Renold for a reduced oil fill."
        sheet.checks[-1] = replace(check, status=Status.CAUTION, detail=detail, advice=advice)


def _check_starts(sheet: Sheet, size: StandardRow, starts: float) -> str:
    """Returns the limit in words."""
    most = size.number("starts_per_hour")
    limit = f"up to {most:g} starts an hour"
    detail, advice = f"The ratings hold for {limit}.", "Each start heats the oil: have Renold confirm the size."
    check = sheet.check("fluid_starts", "Fluid coupling's starts an hour", starts, most, detail=detail, advice=advice)
    if check.status is Status.FAIL:
        sheet.checks[-1] = replace(check, status=Status.CAUTION)
        return f"{limit}, which this drive exceeds"
    return limit
