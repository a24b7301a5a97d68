"""Whether each dial's readings add up: zeroed at the top, left + right = bottom. Sag adds equally to both sides."""

from ...worksheet.kinds import INCH, Kind, q
from ...worksheet.result import Check, unchecked
from ...worksheet.sheet import Sheet
from ...worksheet.status import within
from .inputs import Dial, DialJob

ALLOWED = 0.002 * INCH
_LABEL = "Readings add up"


def check_readings(sheet: Sheet, job: DialJob) -> Check:
    """If it can be checked, defines each dial's closure error on the sheet, as `delta_R` and so on."""
    if job.sides_rezeroed or not (job.vertical and job.sideways):
        why = "Left + right can be held against the bottom only if all three are read from one zero at the top."
        check = unchecked("readings", _LABEL, Kind.LENGTH, why, "Take a full turn of readings.")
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
        _LABEL,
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
