"""A shaft too thin for its torque in any steel, which is mostly a slip of units."""

from ...catalogue.sizes import Coupling
from ...connections.shaft_shear import ShaftShear
from ...worksheet.formula import Formula
from ...worksheet.kinds import INCH, MM, MPA, Kind, q
from ...worksheet.status import Grade, within
from ..series_in_drive import SeriesInDrive
from .check import FAIL, CouplingCheck, Words

BEYOND_ANY_STEEL = 600 * MPA  # our own judgement, of shear at the running torque
_LIGHTLY_LOADED = 0.2 * MPA  # nobody makes a shaft thicker than for this
_SHEAR = Formula(ShaftShear().stress("tau_s"))


def _shear(in_drive: SeriesInDrive, scale: float = 1.0) -> float:
    return _SHEAR(T=in_drive.nominal_torque, d=scale * min(in_drive.shafts))


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    shear = _shear(in_drive)
    return Grade("shaft_size", FAIL, shear, BEYOND_ANY_STEEL, shear / BEYOND_ANY_STEEL)


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    side, diameter = min(in_drive.demand.shafts.items(), key=lambda shaft: shaft[1])
    torque, millimetres = q(in_drive.nominal_torque, Kind.TORQUE), f"{diameter / MM:.4g}"
    detail = f"A {side} shaft of {millimetres} mm cannot carry {torque} in any steel."
    if _LIGHTLY_LOADED < _shear(in_drive, INCH / MM) < BEYOND_ANY_STEEL:
        return detail, f"Did you mean inches? Then type “{millimetres} in”."
    return detail, "Check the shaft's diameter, the power, the speed and the gear ratio."


CHECK = CouplingCheck(
    key="shaft_size",
    label="Shaft diameter",
    kind=Kind.STRESS,
    applies=lambda in_drive: in_drive.shafts and not within(_shear(in_drive), BEYOND_ANY_STEEL),
    grade=grade,
    words=words,
    failure=lambda grade: "the shaft would shear",
    relax="Correct the shaft's diameter",
    graded_first=True,
)
