"""A speed with a digit too many would be sized for a tenth of its torque; it is found as an outlier in its list."""

from collections.abc import Mapping

from ..engineering.worksheet.kinds import RPM, Kind
from ..quantities import QuantityError, Units, read_quantity

_FASTEST_ON_MAINS = 3600  # two poles at 60 Hz
_FEWEST_ROWS = 10
_MOST_STRAYS = 0.1
_NEAR = 0.05


def stray_speeds(speeds: Mapping[int, str]) -> dict[int, str]:
    """By row, a message for each speed that is ten times another's in a list of mains motors."""
    read = {text: _rpm(text) for text in set(speeds.values())}
    rpm = {row: speed for row, text in speeds.items() if (speed := read[text])}
    usual = {speed for speed in rpm.values() if speed <= _FASTEST_ON_MAINS}
    fast = {row: speed for row, speed in rpm.items() if speed > 2 * _FASTEST_ON_MAINS}
    if len(rpm) < _FEWEST_ROWS or len(fast) > _MOST_STRAYS * len(rpm):
        return {}
    return {
        row: f"{speed:g} rpm is ten times other speeds in the list, and may have a digit too many. "
        "Correct it or, if it is right, size this drive on its own."
        for row, speed in fast.items()
        if any(abs(speed / 10 - other) <= _NEAR * other for other in usual)
    }


def _rpm(text: str) -> float:
    try:
        return read_quantity(text, Kind.SPEED, Units.SI).value / RPM
    except QuantityError:
        return 0.0
