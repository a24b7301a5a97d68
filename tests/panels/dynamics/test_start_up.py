"""Model-worked: α = (1000 − 200) / (2 + 6) = 100 rad/s², t = 157.08 / 100 s, mass factor 6 / 8."""

import itertools
from urllib.parse import parse_qs, urlsplit

import pytest

from calculators.views.links import Links
from tests.panels.helpers import worked
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

INERTIAS = {"driver_inertia": "2", "driven_inertia": "6"}
RUN = INERTIAS | {"speed": "1500", "motor_torque": "1000", "load_torque": "200"}
SHOCK = INERTIAS | {"motor_peak_torque": "1000"}
CAP = {"nominal_torque": "400", "torque_cap": "1.5"}
FACTORS = {"shock_factor": "2", "start_factor": "1.2", "temperature_factor": "1.5"}
JAM = INERTIAS | FACTORS | {"load_peak_torque": "2000", "nominal_torque": "400"}
GEARED = RUN | {"driver_inertia": "0.5", "speed": "3000", "motor_torque": "500", "gear_ratio": "2"}

CASES = {
    "the guide's 1000 − 200 + 600 decides nothing": (RUN, {"guide_torque": 1400, "peak_torque": 800}),
    "the same drive through a gearbox": (GEARED, {"start_time": 1.5708, "coupling_torque": 800}),
    "6 × 104.72 / 2 from 500 rpm": (
        {"driven_inertia": "6", "speed": "1500", "initial_speed": "500", "start_time": "2"},
        {"acceleration_torque": 314.16, "coupling_torque": 314.16},
    ),
    "no speed": (RUN | {"speed": ""}, {"coupling_torque": 800}),
    "a cap of 600 halves α": (RUN | CAP, {"start_time": 3.1416, "coupling_torque": 500, "peak_torque": 600}),
    "a cap on the driver's shock": (SHOCK | FACTORS | CAP, {"shock_torque": 600}),
    "1000 × 0.75 × 2, × 1.2 × 1.5": (SHOCK | FACTORS, {"shock_torque": 1500, "required_peak_rating": 2700}),
    "2700 + 400 × 1.5": (
        SHOCK | FACTORS | {"nominal_torque": "400", "running_torque": "both"},
        {"peak_torque": 1900, "required_peak_rating": 3300},
    ),
    "2000 × 0.25 × 2, uncapped; 1800 + 600": (JAM | CAP, {"peak_torque": 1400, "required_peak_rating": 2400}),
    "a jam at rest": (JAM | {"running_torque": "neither"}, {"shock_torque": 1000, "required_peak_rating": 1800}),
    "unknown inertias": ({"motor_peak_torque": "1000", "shock_factor": "1.5"}, {"shock_torque": 1500}),
    "a light load passes on 800 + 0.1 × 200": (
        {"driver_inertia": "9", "driven_inertia": "1", "motor_peak_torque": "1000", "load_torque": "800"},
        {"shock_torque": 100, "peak_torque": 820},
    ),
    "SATI: 750 × 2.2, × 1.2 × 1.2": (
        SHOCK | {"factor_table": "SATI SG", "shock": "heavy", "starts_per_hour": "101", "temperature": "40"},
        {"shock_torque": 1650, "required_peak_rating": 2376},
    ),
    "Flender: 750 × 2 × 1.8": (
        SHOCK | {"factor_table": "Flender BIPEX-S", "starts_per_hour": "2000", "temperature": "61"},
        {"shock_torque": 750, "required_peak_rating": 2700},
    ),
}


@pytest.mark.parametrize(("inputs", "expected"), CASES.values(), ids=CASES)
def test_hand_worked(ask, inputs, expected):
    values = ask("start-up", **inputs)["values"]
    assert {key: values[key]["value"] for key in expected} == pytest.approx(expected, rel=1e-4)
    worksheet = worked("start-up", inputs).worksheet
    assert assert_working_holds(worksheet)
    assert worksheet.charts


@pytest.mark.parametrize(
    ("inputs", "check", "status"),
    [
        ({"load_torque": "999"}, "starts", "pass"),
        ({"load_torque": "1000"}, "starts", "fail"),
        (CAP | {"load_torque": "700"}, "starts", "fail"),
        (CAP | {"motor_torque": "", "start_time": "3.15"}, "starts", "pass"),
        (CAP | {"motor_torque": "", "start_time": "3.13"}, "starts", "fail"),
        ({"start_time": "1.58"}, "run_up_time", "pass"),
        ({"start_time": "1.56"}, "run_up_time", "fail"),
        ({"peak_rating": "1200"}, "peak_torque", "pass"),
        ({"peak_rating": "1199"}, "peak_torque", "fail"),
        ({"peak_rating": "1599", "temperature_factor": "2"}, "peak_torque", "fail"),
        ({"peak_rating": "9000", "factor_table": "Flender BIPEX-S"}, "peak_torque", "unchecked"),
    ],
)
def test_limits(ask, inputs, check, status):
    assert ask("start-up", **RUN | inputs)["checks"][check]["status"] == status


def test_starting_is_not_checked_without_a_load_torque(ask):
    assert ask("start-up", **RUN | {"load_torque": ""})["verdict"] is None


def test_a_stalled_drive_has_no_run_up_time(ask):
    assert ask("start-up", **RUN | {"load_torque": "1200"})["values"]["start_time"]["value"] is None


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"driver_inertia": "", "driven_inertia": ""}, "driven_inertia"),
        ({"power": "10", "nominal_torque": "60"}, "nominal_torque"),
        ({"torque_cap": "1.5"}, "power"),
        ({"speed": "", "start_time": "2"}, "speed"),
        ({"initial_speed": "1500"}, "initial_speed"),
        ({"motor_peak_torque": "900"}, "motor_peak_torque"),
        ({"factor_table": "SATI SG", "starts_per_hour": "801"}, "starts_per_hour"),
        ({"factor_table": "SATI SG", "temperature": "121"}, "temperature"),
        ({"factor_table": "Flender BIPEX-S", "shock": "heavy"}, "shock"),
    ],
)
def test_bad_input(ask, inputs, field):
    assert list(ask("start-up", 422, **RUN | inputs)["errors"]) == [field]


def test_every_sparse_combination_gets_an_answer_or_a_message_on_a_field():
    given = [{name: text} for name, text in RUN.items()]
    given += [CAP, {"start_time": "2"}, {"motor_peak_torque": "2000"}, {"load_peak_torque": "900"}]
    for picked in itertools.product(*(({}, each) for each in given)):
        inputs = {"units": "si"} | {name: text for each in picked for name, text in each.items()}
        calculation = worked("start-up", inputs)
        assert calculation.worksheet or set(calculation.form.errors) & set(calculation.form.fields), inputs


def test_the_peak_goes_on_to_sizing(ask):
    calculation = worked("start-up", RUN | {"power": "60"})
    sent = parse_qs(urlsplit(Links(calculation)(calculation.worksheet.links[0])).query)
    assert ask("sizing", **sent)["values"]["peak_torque"]["value"] == pytest.approx(800)


@pytest.mark.parametrize(
    ("inputs", "utilisation"),
    [
        ({"motor_peak_torque": "100"}, 200 / 100),
        ({"motor_peak_torque": "50", "gear_ratio": "2"}, 200 / 100),
        (CAP | {"motor_peak_torque": "100"}, 200 / 100),
        (CAP | {"driver_inertia": "", "driven_inertia": "", "load_torque": "900"}, 900 / 600),
        ({"motor_peak_torque": "500", "start_time": "1"}, (200 + 8 * 157.08) / 500),
    ],
)
def test_a_peak_or_cap_too_low_to_start_fails(ask, inputs, utilisation):
    inputs = RUN | {"motor_torque": "", "peak_rating": "9000"} | inputs
    check = ask("start-up", **inputs)["checks"]["starts"]
    assert (check["status"], check["utilisation"]) == ("fail", pytest.approx(utilisation, rel=1e-4))
    assert assert_working_holds(worked("start-up", inputs).worksheet)


def test_a_motor_that_cannot_reach_the_cap_runs_up_more_slowly(ask):
    # 8 × 157.08 / (400 − 200), not / (600 − 200)
    values = ask("start-up", **RUN | CAP | {"motor_torque": "", "motor_peak_torque": "400"})["values"]
    assert values["start_time"]["value"] == pytest.approx(6.2832, rel=1e-4)
