"""Spicer's rules for a driveline: the angle must suit the speed, and two joints must cancel."""

import math

from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, utilisation, within

SOURCE = (
    "Spicer's operating angles, in the Parker Chelsea 892 owner's manual and the Spicer Driveline Installation manual."
)
TABLE_ANGLE, TABLE_SPEED = math.radians(5 + 50 / 60), 3000 / 60
MOST_MISMATCH = math.radians(1)
_STEEPEST = math.radians(89)


def _peak_acceleration(angle: float, speed: float) -> float:
    square = math.sin(angle) ** 2
    k = square / (2 - square)
    theta = math.acos(max(-1.0, -4 * k / (1 + math.sqrt(1 + 8 * k**2)))) / 2
    shape = math.cos(angle) * square * math.sin(2 * theta) / (1 - square * math.sin(theta) ** 2) ** 2
    return (2 * math.pi * speed) ** 2 * shape


MOST_ACCELERATION = _peak_acceleration(TABLE_ANGLE, TABLE_SPEED)


def max_speed_at_angle(angle: float) -> float:
    """The highest speed that a joint at this angle allows."""
    at_unit_speed = _peak_acceleration(min(angle, _STEEPEST), 1.0)
    return math.sqrt(MOST_ACCELERATION / at_unit_speed) if at_unit_speed else math.inf


def _angle_for(speed: float) -> float:
    low, high = 0.0, _STEEPEST
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if _peak_acceleration(middle, speed) < MOST_ACCELERATION else (low, middle)
    return high


def check_angle_for_speed(sheet: Sheet, angle: float, speed: float) -> None:
    """`angle` is the largest of the joints' own and the pair's equivalent, so that it covers every shaft."""
    sheet.cite(SOURCE)
    sheet.section("Largest angle for the speed")
    source = f"That of Spicer's limit, {q(TABLE_ANGLE, Kind.ANGLE)} at {q(TABLE_SPEED, Kind.SPEED)}"
    sheet.given("epsilon_max", "Allowed acceleration", MOST_ACCELERATION, Kind.ANGULAR_ACCELERATION, source=source)
    source = "Solved for the allowed acceleration"
    label = "Largest angle for the speed"
    allowed = sheet.given("alpha_n", label, _angle_for(speed), Kind.ANGLE, source=source, key="max_angle_for_speed")
    remedy = f"Bring the angle down to {q(allowed, Kind.ANGLE)}"
    if not within(angle, allowed):
        remedy += f", run under {q(max_speed_at_angle(angle), Kind.SPEED)}"
    sheet.check(
        "angle_for_speed",
        "Angle for the speed",
        angle,
        allowed,
        Kind.ANGLE,
        detail=f"No shaft may accelerate at over {q(MOST_ACCELERATION, Kind.ANGULAR_ACCELERATION)}, twice a turn.",
        advice=f"{remedy}, or use constant-velocity joints.",
    )


def check_cancelling(sheet: Sheet, angle: float, second: float) -> None:
    """By the equivalent angle `alpha_e`, so that wrong phasing counts as unequal angles do."""
    sheet.cite(SOURCE)
    larger = max(angle, second, MOST_MISMATCH)
    allowed = math.acos(math.cos(larger) / math.cos(larger - MOST_MISMATCH))
    left, mismatch = sheet["alpha_e"], q(MOST_MISMATCH, Kind.ANGLE)
    cancels = within(left, allowed)
    sheet.checks.append(
        Check(
            "joints_cancel",
            "Joints cancel each other",
            Status.PASS if cancels else Status.CAUTION,
            left,
            allowed if cancels else None,  # it is good practice, and the checks of the angles hold the limits
            Kind.ANGLE,
            utilisation(left, allowed) if cancels else None,
            f"The pair's equivalent angle, against the {q(allowed, Kind.ANGLE)} of two joints "
            f"{mismatch} apart and correctly phased. These are {q(abs(angle - second), Kind.ANGLE)} apart.",
            "" if cancels else f"Make the angles equal within {mismatch} and phase the yokes, or expect vibration.",
        )
    )
