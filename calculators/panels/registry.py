"""Every calculator. A line here gives one its page, PDF, JSON and saving."""

from .alignment import dial_alignment, misalignment
from .calculation import Calculator, Group
from .clutches import centrifugal_clutch, cone_clutch, plate_clutch, shear_pin
from .connections import flange, interference_fit, involute_spline, key, shaft, spline
from .dynamics import critical_speed, start_up, torsion, train, transient, universal_joint
from .paes import paes_clutch, paes_coupling
from .selection import check, sizing, torque

CALCULATORS: dict[str, Calculator] = {
    calculator.slug: calculator
    for calculator in (
        sizing.CALCULATOR,
        check.CALCULATOR,
        torque.CALCULATOR,
        torsion.CALCULATOR,
        train.CALCULATOR,
        transient.CALCULATOR,
        start_up.CALCULATOR,
        universal_joint.CALCULATOR,
        critical_speed.CALCULATOR,
        misalignment.CALCULATOR,
        dial_alignment.CALCULATOR,
        key.CALCULATOR,
        spline.CALCULATOR,
        involute_spline.CALCULATOR,
        interference_fit.CALCULATOR,
        shaft.CALCULATOR,
        flange.CALCULATOR,
        paes_coupling.CALCULATOR,
        paes_clutch.CALCULATOR,
        cone_clutch.CALCULATOR,
        centrifugal_clutch.CALCULATOR,
        plate_clutch.CALCULATOR,
        shear_pin.CALCULATOR,
    )
}


def calculator_groups() -> list[tuple[Group, list[Calculator]]]:
    return [(group, [each for each in CALCULATORS.values() if each.group is group]) for group in Group]
