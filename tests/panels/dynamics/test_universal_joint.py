import math

import numpy as np
import pytest

from calculators.engineering.dynamics.universal_joint.worksheet import Joints, universal_joint
from tests.panels.helpers import values
from tests.printed_working import assert_working_holds

SLUG = "universal-joint"
STEPS = 14400
TURN = np.linspace(0, 2 * math.pi, STEPS, endpoint=False)


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def turned(vectors, axis, angle):
    """Of vectors square to the axis."""
    return vectors * np.cos(angle) + np.cross(axis, vectors) * np.sin(angle)


def rate(samples):
    return (np.roll(samples, -1, axis=0) - np.roll(samples, 1, axis=0)) / (2 * TURN[1])


def yokes(alpha, beta, twist, skew=0.0):
    """Shaft axes and yoke pins through a turn, knowing only that a cross's pins are square to each other.

    `twist` turns the intermediate shaft's second yoke from its first; `skew` turns the second bend out of plane.
    """
    up, first = np.array([0.0, 0, 1]), np.array([1.0, 0, 0])
    middle = turned(first, up, alpha)
    last = turned(middle, turned(up, middle, skew), beta)
    driving = turned(up, first, TURN[:, None])
    driven = unit(np.cross(middle, driving))
    second_driving = turned(driven, middle, twist)
    output = unit(np.cross(last, second_driving))
    return (first, middle, last), (driving, driven, second_driving, output)


def speed_ratios(pins):
    return np.linalg.norm(rate(pins), axis=1)


@pytest.mark.parametrize(
    ("alpha", "beta", "phase", "skew"),
    [
        (12, 12, 0, 0),
        (12, 12, 90, 0),
        (20, 8, 0, 0),
        (8, 20, 35, 0),
        (25, 15, -60, 0),
        (40, 55, 130, 0),
        (10, 18, 200, 0),
        (0, 18, 45, 0),
        (18, 0, 45, 0),
        (15, 15, 0, 40),
        (15, 22, -40, 40),
    ],
)
def test_two_joints_agree_with_a_vector_model_of_the_yokes(alpha, beta, phase, skew):
    alpha, beta, phase, skew = map(math.radians, (alpha, beta, phase, skew))
    axes, pins = yokes(alpha, beta, phase + skew, skew)
    output, middle = speed_ratios(pins[3]), speed_ratios(pins[1])
    sheet = universal_joint(Joints(alpha, 10.0, beta, phase, torque=100.0, driven_inertia=2, intermediate_inertia=0.1))
    found = {each.key: each.value for each in sheet.values}
    omega_squared = (20 * math.pi) ** 2
    assert found["max_speed"] == pytest.approx(10 * output.max(), rel=1e-5)
    assert found["min_speed"] == pytest.approx(10 * output.min(), rel=1e-5)
    assert found["fluctuation"] == pytest.approx(np.ptp(output), abs=1e-5)
    assert found["max_acceleration"] == pytest.approx(omega_squared * rate(output).max(), rel=1e-4, abs=1e-3)
    assert found["intermediate_inertia_torque"] == pytest.approx(
        0.1 * omega_squared * rate(middle).max(), rel=1e-4, abs=1e-3
    )
    assert sheet.charts[0].curves[0].y[:-1] == pytest.approx(10 * output[:: STEPS // 180], rel=1e-5)

    # A cross passes a moment only along its normal. The part of it square to a shaft is the secondary couple.
    torque, couples = np.full(STEPS, 100.0), []
    for joint in (0, 1):
        normal = np.cross(pins[2 * joint], pins[2 * joint + 1])
        moment = normal * (torque / (normal @ axes[joint]))[:, None]
        couples += [np.linalg.norm(np.cross(moment, axis), axis=1).max() for axis in axes[joint : joint + 2]]
        torque = moment @ axes[joint + 1]
    # The bound takes the highest intermediate torque, which is 1 / cos²α times the lowest.
    assert max(couples) - 1e-6 <= found["secondary_couple"] <= max(couples) / math.cos(alpha) ** 2 + 1e-3
    assert_working_holds(sheet)


@pytest.mark.parametrize("degrees", [0, 3, 20, 60])
def test_one_joint_agrees_with_the_vector_model(degrees):
    ratios = speed_ratios(yokes(math.radians(degrees), 0, 0)[1][1])
    sheet = universal_joint(Joints(math.radians(degrees), 1 / (2 * math.pi), power=5e3, allowed_fluctuation=0.05))
    found = {each.key: each.value for each in sheet.values}
    assert found["max_acceleration"] == pytest.approx(rate(ratios).max(), rel=1e-4, abs=1e-7)
    assert found["fluctuation"] == pytest.approx(np.ptp(ratios), abs=1e-5)
    assert_working_holds(sheet)


def test_loads_of_one_joint(ask):
    # Bevan, chapter 4, example 1: 1370 rad/s². T = 10 kW / 104.72 rad/s = 95.49 N·m, and × tan 20° = 34.76 N·m.
    result = ask(SLUG, speed="1000", angle="20", power="10", driven_inertia="0.1")
    assert values(result)["inertia_torque"] == pytest.approx(137.0, rel=5e-3)
    assert values(result)["secondary_couple"] == pytest.approx(34.76, rel=1e-3)
    assert any("can reverse" in note for note in result["notes"])


@pytest.mark.parametrize(
    ("angle", "status"), [("15", "pass"), ("15.1", "caution"), ("25", "caution"), ("25.1", "fail")]
)
def test_angle_limits_apply_to_either_joint(ask, angle, status):
    assert ask(SLUG, angle=angle)["checks"]["joint_angle"]["status"] == status
    assert ask(SLUG, angle="5", second_angle=angle)["checks"]["joint_angle"]["status"] == status


def test_wrong_phasing_is_no_clean_pass(ask):
    # cos²14° = 0.94147 = cos 19.70°
    result = ask(SLUG, angle="14", second_angle="14", phase="90")
    assert values(result)["equivalent_angle"] == pytest.approx(19.70, abs=0.01)
    assert (result["checks"]["joint_angle"]["status"], result["verdict"]) == ("pass", "caution")


def test_half_a_turn_is_correct_phasing(ask):
    assert values(ask(SLUG, angle="14", second_angle="14", phase="180"))["fluctuation"] == 0


def test_largest_angle_for_a_fluctuation(ask):
    # sin²10° / cos 10° = 3.062 %
    alone = ask(SLUG, allowed_fluctuation="3.062")
    assert values(alone) == {"max_angle": pytest.approx(10, abs=1e-3)}
    assert alone["verdict"] is None
    assert ask(SLUG, allowed_fluctuation="3.07", angle="10")["verdict"] == "pass"
    assert ask(SLUG, allowed_fluctuation="3.05", angle="10")["verdict"] == "fail"


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"speed": "100"}, "angle"),
        ({"second_angle": "10", "allowed_fluctuation": "2"}, "angle"),
        ({"angle": "90"}, "angle"),
        ({"angle": "10", "phase": "90"}, "second_angle"),
        ({"angle": "10", "speed": "100", "intermediate_inertia": "1"}, "second_angle"),
        ({"angle": "10", "speed": "100", "power": "1", "torque": "5"}, "torque"),
        ({"angle": "10", "power": "1"}, "speed"),
        ({"angle": "10", "driven_inertia": "1"}, "speed"),
    ],
)
def test_bad_input_names_its_field(ask, inputs, field):
    assert list(ask(SLUG, 422, **inputs)["errors"]) == [field]


@pytest.mark.parametrize(
    ("inputs", "status"),
    [
        ({"speed": "3000", "angle": "5° 50'"}, "pass"),
        ({"speed": "3000", "angle": "5.9"}, "fail"),
        ({"speed": "5000", "angle": "3.2"}, "pass"),  # Spicer's table
        ({"speed": "5000", "angle": "14"}, "fail"),
        ({"speed": "5000", "angle": "14", "second_angle": "14"}, "fail"),
        ({"speed": "3000", "angle": "5", "second_angle": "7"}, "fail"),
        ({"speed": "3000", "angle": "5", "second_angle": "5"}, "pass"),
        ({"speed": "3000", "angle": "5", "second_angle": "5", "phase": "90"}, "fail"),  # as one joint at 7.07°
    ],
)
def test_the_angle_must_suit_the_speed(ask, inputs, status):
    result = ask(SLUG, **inputs)
    assert result["checks"]["angle_for_speed"]["status"] == result["verdict"] == status


@pytest.mark.parametrize(
    ("angle", "second", "phase", "status"),
    [
        ("8", "7", "0", "pass"),
        ("7", "8.1", "0", "caution"),
        ("14", "2", "0", "caution"),
        ("8", "8", "20", "caution"),
        ("0", "0", "0", "pass"),
    ],
)
def test_two_joints_must_cancel(ask, angle, second, phase, status):
    result = ask(SLUG, speed="500", angle=angle, second_angle=second, phase=phase)
    assert result["checks"]["joints_cancel"]["status"] == result["verdict"] == status
