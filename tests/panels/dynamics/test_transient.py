"""The transient calculator, against model-worked answers and the peaks that its generic terms were derived with."""

import pytest

from tests.panels.helpers import calculated, figure, follow, value

pytestmark = pytest.mark.django_db

TWO = {"inertia": ["1", "3"], "stiffness": ["", "50000"]}
STEP = TWO | {"event": "step", "step_torque": "400"}
MOTOR = TWO | {"nominal_torque": "240.5", "speed": "1480", "breakdown_ratio": "3.76"}
GEARED = {"inertia": ["1", "0", "48"], "speed_ratio": ["", "0.25", ""], "stiffness": ["", "", "50000"]}


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ({}, 2 * 400 * 3 / 4),
        ({"load_torque": "100"}, 600 - 100),
        ({"load_torque": "100", "step_drives": "1"}, 600 + 100),
        ({"nominal_torque": "100", "step_station": "2"}, 100 + 2 * 400 / 4),
        ({"fixed": ["", "yes"]}, 800),
        (GEARED, 4 * 600),
        (GEARED | {"step_station": "3", "load_torque": "100"}, 4 * 100 + 2 * 400 / 4),
    ],
)
def test_steps(ask, typed, expected):
    assert figure(ask("transient", **STEP | typed), "peak_torque") == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(("event", "ratio"), [("three-phase", 7.13), ("line-to-line", 9.13), ("start", 4.05)])
def test_generic_terms_give_their_machines_peak(ask, event, ratio):
    result = ask("transient", **MOTOR, event=event, locked_rotor_ratio="0.92")
    assert figure(result, "air_gap_peak") == pytest.approx(ratio * 240.5, rel=5e-3)


def test_generic_terms_scale_with_the_breakdown_torque_and_are_estimates():
    calculation = calculated("transient", MOTOR | {"event": "three-phase", "breakdown_ratio": "1.88"})
    assert value(calculation, "air_gap_peak") == pytest.approx(7.13 * 240.5 / 2, rel=5e-3)
    assert all(each.estimate for each in calculation.worksheet.values if each.key == "peak_torque")


def test_makers_terms_replace_the_steady_torque():
    # From 100 to −200 is a step of −300, which swings the shaft from 100 by 2 × 300 × 3/4.
    calculation = calculated(
        "transient", TWO | {"event": "three-phase", "nominal_torque": "100", "term_amplitude": "-2"}
    )
    assert value(calculation, "peak_torque") == pytest.approx(350)
    assert not any(each.estimate for each in calculation.worksheet.values)


def test_a_loaded_start(ask):
    result = ask("transient", **TWO, nominal_torque="100", term_amplitude="2", starting_load="80")
    assert figure(result, "peak_torque") == pytest.approx(2 * (200 * 3 / 4 + 80 / 4))


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ({"peak_rating": "601"}, "pass"),
        ({"peak_rating": "599"}, "fail"),
        ({"peak_rating": "900", "joint_rating": ["", "599"]}, "fail"),
        ({"joint": ["", "gear-or-disc"]}, "unchecked"),
    ],
)
def test_peak_rating(ask, typed, status):
    assert ask("transient", **STEP | typed)["checks"]["peak_torque"]["status"] == status


@pytest.mark.parametrize(("stiffness", "joint"), [("74022", "shaft"), ("66000", "elastomer")])
def test_resonance_still_growing_or_within_scatter_is_no_pass(ask, stiffness, joint):
    # 74,022 N·m/rad tunes these inertias to 50 Hz, where 100 N·m builds up to 75 × 2π × 50 / 2 = 11,781 in 1 s.
    typed = TWO | {"stiffness": ["", stiffness], "joint": ["", joint], "nominal_torque": "100"}
    rating = "12000" if joint == "shaft" else "5000"
    result = ask("transient", **typed, term_amplitude="1", term_frequency="50", peak_rating=rating)
    assert result["checks"]["peak_torque"]["status"] == "caution"


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        (STEP | {"step_torque": ""}, "step_torque"),
        (STEP | {"step_station": "3"}, "step_station"),
        (STEP | {"fixed": ["yes", ""]}, "step_station"),
        (STEP | {"duration": "0.001"}, "duration"),
        (STEP | {"joint_rating": ["500", ""]}, "joint_rating"),
        (TWO, "power"),
        (MOTOR | {"power": "30"}, "nominal_torque"),
        (MOTOR | {"speed": "5000"}, "line_frequency"),
        (MOTOR | {"fixed": ["yes", ""]}, "fixed"),
        (MOTOR | {"term_frequency": "50"}, "term_amplitude"),
        (MOTOR | {"term_amplitude": "2", "term_phase": "0"}, "term_phase"),
    ],
)
def test_refusals(ask, typed, field):
    assert list(ask("transient", 422, **typed)["errors"]) == [field]


@pytest.mark.parametrize("more", [{}, {"gear_ratio": "2"}])
def test_opens_from_a_soft_start_on_a_fault_and_gives_its_peak_back(more):
    drive = {"power": "30", "speed": "1470", "driven_inertia": "0.5", "family": "jaw", "driven_shaft": "48"}
    transient = follow(calculated("sizing", drive | more | {"starting": "soft"}), "transient")
    back = follow(transient, "sizing")
    assert back.form.cleaned_data["peak_torque"] == pytest.approx(value(transient, "peak_torque"), rel=1e-3)
    assert back.form.text("driven_shaft") == "48"


def test_a_larger_stated_peak_survives_the_round_trip():
    drive = {"power": "30", "speed": "1470", "driven_inertia": "0.05", "family": "jaw", "peak_torque": "2000"}
    back = follow(follow(calculated("sizing", drive), "transient"), "sizing")
    assert back.form.cleaned_data["peak_torque"] == 2000


def test_a_light_load_that_hardly_feels_the_start_must_still_carry_the_motors_torque(ask):
    result = ask("transient", **MOTOR | {"inertia": ["1", "0.01"]}, peak_rating="200")
    assert figure(result, "peak_torque") < 50
    assert result["checks"]["peak_torque"]["status"] == "fail"
