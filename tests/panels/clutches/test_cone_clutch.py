import pytest

from tests.panels.helpers import textbook_figures

SLUG = "cone-clutch"
# Model-worked: N = 1000 / sin 30° = 2000 N and T = 0.25 × 2000 × 0.1 = 50 N·m.
CONE = {"mean_diameter": 200, "half_angle": 30, "friction": 0.25, "axial_force": 1000}


def test_force_and_width_for_a_duty(ask):
    """Khurmi and Gupta, Theory of Machines, example 10.32."""
    result = ask(SLUG, power=45, speed=1000, half_angle=12.5, mean_diameter=500, friction=0.2, allowable_pressure=0.1)
    assert textbook_figures(result, "engaging_force", "width_by_mean_pressure", "lining_pressure") == [3540, 54.7, 0.1]
    assert not result["checks"]


@pytest.mark.parametrize(("torque", "status"), [(34.8, "pass"), (35, "caution"), (50, "caution"), (50.1, "fail")])
def test_capacity(ask, torque, status):
    # Pushed home: 50 × 0.5 / (0.5 + 0.25 × 0.866) = 34.89 N·m.
    assert ask(SLUG, **CONE, torque=torque)["verdict"] == status


@pytest.mark.parametrize(("allowable", "status"), [(0.0885, "pass"), (0.0884, "fail"), ("", "unchecked")])
def test_peak_pressure(ask, allowable, status):
    # 2000 / (π × 180 × 40) = 0.08842 MPa.
    assert ask(SLUG, **CONE, face_width=40, allowable_pressure=allowable)["verdict"] == status


@pytest.mark.parametrize(
    "given",
    [
        {"axial_force": 1000},
        {"face_width": 40, "allowable_pressure": 0.08842},
        {"width_ratio": 0.2, "allowable_pressure": 0.08842},
    ],
)
def test_diameter_for_a_duty(ask, given):
    assert textbook_figures(ask(SLUG, torque=50, half_angle=30, friction=0.25, **given), "mean_diameter") == [200]


def test_rating_from_end_diameters_and_pressure(ask):
    result = ask(SLUG, outer_diameter=220, inner_diameter=180, face_width=40, friction=0.25, allowable_pressure=0.08842)
    assert textbook_figures(result, "half_angle", "axial_force", "torque") == [30, 1000, 50]


def test_no_width_will_do(ask):
    # The peak is never under 1000 / (π × 100²) = 0.0318 MPa.
    assert ask(SLUG, **CONE, allowable_pressure=0.03)["verdict"] == "fail"


def test_start_against_a_load(ask):
    # t = 2 × 100 / (50 − 30) = 10 s and Q = 50 × 100 × 10 / 2 = 25 kJ.
    start = {**CONE, "speed": 954.93, "driven_inertia": 2}
    result = ask(SLUG, **start, load_torque=30, allowable_heat=25100)
    assert textbook_figures(result, "slip_time", "heat") == [10, 25000]
    assert result["verdict"] == "pass"
    assert ask(SLUG, **start, load_torque=30, allowable_heat=24900)["verdict"] == "fail"
    assert ask(SLUG, **start, load_torque=35)["verdict"] == "caution"  # 34.89 N·m while pushed home
    stalled = ask(SLUG, **start, load_torque=50)
    assert (stalled["verdict"], stalled["values"]["slip_time"]["value"]) == ("fail", None)


@pytest.mark.parametrize(("angle", "locks"), [(14, True), (14.1, False)])
def test_self_locking(ask, angle, locks):
    # arctan 0.25 = 14.04°.
    assert ("self-locking" in str(ask(SLUG, **CONE | {"half_angle": angle})["notes"])) is locks


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"power": 5}, "speed"),
        ({"power": 5, "speed": 1000, "torque": 60}, "torque"),
        ({"face_width": 400}, "face_width"),
        ({"width_ratio": 2}, "width_ratio"),
        ({"width_ratio": 0.2, "face_width": 40}, "width_ratio"),
        ({"outer_diameter": 220}, "inner_diameter"),
        ({"outer_diameter": 220, "inner_diameter": 230}, "inner_diameter"),
        ({"outer_diameter": 220, "inner_diameter": 180}, "mean_diameter"),
        ({"axial_force": ""}, "axial_force"),
    ],
)
def test_bad_input(ask, given, field):
    assert list(ask(SLUG, 422, **CONE | given)["errors"]) == [field]
