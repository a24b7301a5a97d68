"""Whether the dials' readings add up, and whether the alignment as found is within the field tolerance."""

from dataclasses import replace

from ...catalogue.tables import Tables
from ...worksheet.kinds import INCH, Kind, q
from ...worksheet.result import Check, unchecked
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, within
from ..tolerance import FieldTolerance, describe_tolerance, field_tolerance
from .inputs import Dial, DialJob, DialMethod

ALLOWED = 0.002 * INCH
_READINGS_LABEL = "Readings add up"


_ALIGNMENT_LABEL = "Alignment as found"


# Whether each dial's readings add up: zeroed at the top, left + right = bottom. Sag adds equally to both sides.


def check_readings(sheet: Sheet, job: DialJob) -> Check:
    """If it can be checked, defines each dial's closure error on the sheet, as `delta_R` and so on."""
    if job.sides_rezeroed or not (job.vertical and job.sideways):
        why = "Left + right can be held against the bottom only if all three are read from one zero at the top."
        check = unchecked("readings", _READINGS_LABEL, Kind.LENGTH, why, "Take a full turn of readings.")
        sheet.checks.append(check)
        return check
    sheet.section("Do the readings add up?")
    misses = {}
    for dial in job.dials:
        # Rounded, or readings that add up exactly would show the noise of the arithmetic.
        miss = round(abs((dial.left or 0.0) + (dial.right or 0.0) - (dial.bottom or 0.0)), 12)
        label = f"{dial.name} misses by"
        misses[dial] = sheet.given(
            f"delta_{dial.symbol}", label, miss, Kind.LENGTH, source="Left + right against bottom"
        )
    causes = [_cause(dial) for dial, miss in misses.items() if not within(miss, ALLOWED)]
    return sheet.check(
        "readings",
        _READINGS_LABEL,
        max(misses.values()),
        ALLOWED,
        Kind.LENGTH,
        detail=" ".join(causes) or "Left + right against the bottom. The limit is one trade text's rule of thumb.",
        advice="Check that each dial returns to zero at the top, and read again before you move anything.",
    )


def _cause(dial: Dial) -> str:
    bottom, left, right = dial.bottom or 0.0, dial.left or 0.0, dial.right or 0.0
    flipped = {"bottom": left + right + bottom, "left": right - left - bottom, "right": left - right - bottom}
    if suspects := [place for place, miss in flipped.items() if within(abs(miss), ALLOWED)]:
        cause = f"They would add up if the {' or the '.join(suspects)} reading had the other sign."
    elif not left or not right:
        cause = "If you zeroed it again at one side, tick “Zeroed again at one side”."
    elif dial.symbol == "F":
        cause = "A shaft may have floated endwise, or the bracket may be loose."
    else:
        cause = "The bracket may be loose, the plunger out of travel or the hub out of round."
    sides = q(round(left + right, 12), Kind.LENGTH)
    return f"{dial.name}: left + right is {sides}, but the bottom is {q(bottom, Kind.LENGTH)}. {cause}"


def check_alignment(sheet: Sheet, job: DialJob, readings: Status, tables: Tables) -> Check:
    sheet.section("Against the tolerance")
    planes = [plane for plane, read in (("v", job.vertical), ("h", job.sideways)) if read]
    sheet.step(f"e = {_resultant('e_#', planes)}", "Offset from target", Kind.LENGTH, key="offset")
    sheet.step(f"alpha = {_resultant('alpha_#', planes)}", "Angle from target", Kind.SLOPE, key="angle")
    if readings is Status.FAIL:
        check = _unchecked("Readings that do not add up say nothing of the alignment.", "Read again.")
    elif job.speed is None:
        check = _unchecked("The tolerance depends on the speed.", "Enter the speed.")
    elif (row := field_tolerance(job.speed, tables)) is None:
        check = _unchecked(describe_tolerance(job.speed, tables), "Hold the offset and angle against their figures.")
    else:
        return _grade(sheet, job, row, planes, readings)
    sheet.checks.append(check)
    return check


def _grade(sheet: Sheet, job: DialJob, row: FieldTolerance, planes: list[str], readings: Status) -> Check:
    sheet.cite(row.source)
    source = f"Acceptable, from the row for {q(row.speed, Kind.SPEED)}"
    # Each is a name, a figure, its uncertainty from the closure errors, its limit and its kind.
    if job.spacer_length is None:
        sheet.given("e_tol", "Offset tolerance", row.offset[0], Kind.LENGTH, source=source, key="tolerance_offset")
        sheet.given("alpha_tol", "Angle tolerance", row.angle[0], Kind.SLOPE, source=source, key="tolerance_angle")
        offset_doubt, angle_doubt = _uncertainties(sheet, job, readings)
        terms = [
            ("Offset", sheet["e"], offset_doubt, row.offset[0], Kind.LENGTH),
            ("Angle", sheet["alpha"], angle_doubt, row.angle[0], Kind.SLOPE),
        ]
    else:
        length = sheet.given("L", "Spacer length", job.spacer_length, Kind.LENGTH)
        sheet.given("s_tol", "Spacer tolerance", row.spacer[0], Kind.SLOPE, source=source)
        limit = sheet.step("e_tol = s_tol * L", "Offset tolerance", Kind.LENGTH, key="tolerance_offset")
        ends = ", ".join(_resultant(f"e_# {sign} alpha_# * L / 2", planes) for sign in "+-")
        worse = sheet.step(f"e_s = max({ends})", "Offset at the worse end of the spacer", Kind.LENGTH)
        offset_doubt, angle_doubt = _uncertainties(sheet, job, readings)
        terms = [("Offset at the spacer's end", worse, offset_doubt + angle_doubt * length / 2, limit, Kind.LENGTH)]
    detail = " ".join(f"{name} {q(found, kind)}, against {q(most, kind)}." for name, found, _, most, kind in terms)
    detail += " The tolerance is an instrument maker's suggestion, not a standard."
    _, found, _, most, kind = max(terms, key=lambda term: term[1] / term[3])
    advice = "Make the moves, tighten the bolts and read again."
    check = sheet.check("alignment", _ALIGNMENT_LABEL, found, most, kind, detail=detail, advice=advice)
    if check.status is Status.FAIL:
        return check
    if len(planes) < 2:
        missing = "side" if job.vertical else "bottom"
        check = replace(check, status=Status.UNCHECKED, advice=f"Only one plane is read: add the {missing} readings.")
    elif job.sag is None:
        check = replace(check, status=Status.UNCHECKED, advice="Enter the bar sag: 0 if the readings allow for it.")
    elif not all(within(found + doubt, most) for _, found, doubt, most, _ in terms):
        advice = "The readings miss adding up by enough to hide a fault. Read again."
        check = replace(check, status=Status.CAUTION, advice=advice)
    sheet.checks[-1] = check
    return check


def _uncertainties(sheet: Sheet, job: DialJob, readings: Status) -> tuple[float, float]:
    """The most that the offset and the angle change if each dial's whole closure error lies in one reading."""
    if readings is Status.UNCHECKED:
        return 0.0, 0.0
    if job.method is DialMethod.RIM_FACE:
        angle = sheet["delta_F"] / sheet["D"]
        return sheet["delta_R"] / 2 + angle * job.centre, angle
    first, second, share = sheet["delta_A"] / 2, sheet["delta_B"] / 2, job.centre / sheet["s"]
    return first * abs(1 - share) + second * share, (first + second) / sheet["s"]


def _resultant(term: str, planes: list[str]) -> str:
    parts = [term.replace("#", plane) for plane in planes]
    return f"abs({parts[0]})" if len(parts) == 1 else f"sqrt(({parts[0]})**2 + ({parts[1]})**2)"


def _unchecked(detail: str, advice: str) -> Check:
    return unchecked("alignment", _ALIGNMENT_LABEL, Kind.LENGTH, detail, advice)
