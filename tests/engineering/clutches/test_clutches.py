"""Any selection of a clutch's inputs gives sound working, or a refusal."""

import random
from dataclasses import fields

import pytest

from calculators.engineering.clutches.centrifugal import Centrifugal, centrifugal_clutch
from calculators.engineering.clutches.cone import Cone, cone_clutch
from calculators.engineering.clutches.duty import ClutchDuty
from calculators.engineering.worksheet.errors import InputError
from tests.printed_working import assert_working_holds

USUAL = {"torque": 40, "speed": 16, "driven_inertia": 2, "friction": 0.25, "allowable_pressure": 2e5}
USUAL |= {"mean_diameter": 0.2, "half_angle": 0.22, "axial_force": 900, "face_width": 0.04, "shoe_arc": 1.1}
USUAL |= {"shoes": 4, "shoe_mass": 2, "shoe_radius": 0.1, "drum_diameter": 0.25, "spring_force": 500}
RARE = {"load_torque": 30, "width_ratio": 0.2, "engagement_speed": 8, "shoe_width": 0.04, "allowable_heat": 1e4}


def some_of(inputs, chance):
    names = [field.name for field in fields(inputs)]
    odds = dict.fromkeys(USUAL, 0.75) | dict.fromkeys(RARE, 0.25)
    return {name: (USUAL | RARE)[name] for name in names if chance.random() < odds.get(name, 0)}


@pytest.mark.parametrize(("inputs", "method"), [(Cone, cone_clutch), (Centrifugal, centrifugal_clutch)])
def test_sparse_inputs(inputs, method):
    chance, lines = random.Random(1), 0
    for _ in range(60):
        try:
            worksheet = method(inputs(ClutchDuty(**some_of(ClutchDuty, chance)), **some_of(inputs, chance)))
        except InputError:
            continue
        assert worksheet.values
        assert "the  to" not in worksheet.summary
        lines += assert_working_holds(worksheet)
    assert lines > 200
