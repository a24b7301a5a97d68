"""Every calculator. A line here gives one its page, PDF, JSON and saving."""

from . import (
    centrifugal_clutch,
    check,
    cone_clutch,
    critical_speed,
    dial_alignment,
    flange,
    interference_fit,
    involute_spline,
    key,
    misalignment,
    paes_clutch,
    paes_coupling,
    plate_clutch,
    shaft,
    shear_pin,
    sizing,
    spline,
    start_up,
    torque,
    torsion,
    train,
    transient,
    universal_joint,
)
from .calculator import Calculator, Group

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
