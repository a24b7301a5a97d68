import pytest

from tests.panels.helpers import textbook_figures

SLUG = "centrifugal-clutch"
# Model-worked, at 100 rad/s: F_c = 2 × 0.1 × 100² = 2000 N, N = 1500 N and T = 4 × 0.25 × 0.125 × 1500 = 187.5 N·m.
# The shoes touch at 50 rad/s, which is 477.46 rpm.
CLUTCH = {
    "shoes": 4,
    "shoe_mass": 2,
    "shoe_radius": 100,
    "drum_diameter": 250,
    "friction": 0.25,
    "speed": 954.93,
    "spring_force": 500,
}


def test_shoes_for_a_duty(ask):
    """Khurmi and Gupta, Theory of Machines, example 10.35."""
    drum = {"shoes": 4, "friction": 0.25, "drum_diameter": 300, "shoe_radius": 120, "shoe_arc": 60}
    result = ask(SLUG, **drum, power=15, speed=900, engagement_speed=675, allowable_pressure=0.1)
    assert textbook_figures(result, "shoe_mass", "width_by_arc_length", "power") == [
        2.275,
        67.5,
        15,
    ]  # printed as 2.28 kg
    assert not result["checks"]


@pytest.mark.parametrize(("unknown", "answer"), [("shoe_mass", 2), ("spring_force", 500), ("speed", 954.93)])
def test_solves_for_the_blank(ask, unknown, answer):
    result = ask(SLUG, **CLUTCH | {unknown: ""}, torque=125, service_factor=1.5)
    assert textbook_figures(result, unknown, "engagement_speed", "torque") == [answer, 477.46, 187.5]


@pytest.mark.parametrize(("torque", "status"), [(187.5, "pass"), (187.6, "fail")])
def test_capacity(ask, torque, status):
    assert ask(SLUG, **CLUTCH, torque=torque)["verdict"] == status


def test_shoes_too_light_for_any_spring(ask):
    # With no spring, 4 × 0.25 × 0.125 × 2000 = 250 N·m.
    assert ask(SLUG, **CLUTCH | {"spring_force": ""}, torque=251)["verdict"] == "fail"


def test_no_torque_below_engagement(ask):
    result = ask(SLUG, **CLUTCH | {"speed": 400}, driven_inertia=1, torque=1)
    assert [result["values"][key]["value"] for key in ("torque", "power", "slip_time")] == [0, 0, None]
    assert result["verdict"] == "fail"


@pytest.mark.parametrize("lining", [{"shoe_width": 40, "shoe_arc": 60}, {"lining_area": 5000}])
@pytest.mark.parametrize(("allowable", "status"), [(0.301, "pass"), (0.299, "fail"), ("", "unchecked")])
def test_pressure(ask, lining, allowable, status):
    # The chord of 60° is the radius: 1500 / (125 × 40) = 0.3 MPa.
    assert ask(SLUG, **CLUTCH, **lining, allowable_pressure=allowable)["verdict"] == status


def test_an_idle_lining_is_no_pass(ask):
    assert ask(SLUG, **CLUTCH | {"speed": 400}, lining_area=5000, allowable_pressure=1)["verdict"] == "unchecked"


def test_slip(ask):
    # 3 × 100 / 187.5 = 1.6 s and 3 × 100² / 2 = 15 kJ.
    assert textbook_figures(ask(SLUG, **CLUTCH, driven_inertia=3), "slip_time", "heat") == [1.6, 15000]


def test_duty_alone_opens_without_errors(ask):
    assert textbook_figures(ask(SLUG, power=10, speed=954.93, torque=100), "design_torque") == [100]


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"shoe_radius": 126}, "shoe_radius"),
        ({"shoe_arc": 91}, "shoe_arc"),
        ({"shoe_width": 40}, "shoe_arc"),
        ({"shoe_width": 40, "lining_area": 5000}, "lining_area"),
        ({"engagement_speed": 600}, "spring_force"),
        ({"spring_force": ""}, "engagement_speed"),
        ({"spring_force": "", "shoe_mass": "", "engagement_speed": 1000, "torque": 10}, "engagement_speed"),
    ],
)
def test_bad_input(ask, given, field):
    assert list(ask(SLUG, 422, **CLUTCH | given)["errors"]) == [field]


# 300 N + 40 N/mm × 5 mm is the same 500 N, and 95 + 5 mm the same radius.
SPRUNG = CLUTCH | {"spring_force": "", "spring_rate": 40, "clearance": 5, "spring_preload": 300}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"spring_force": 500, "torque": 187.5, "lift_off_speed": 379.45}),  # √(300 / (2 × 0.095)) rad/s
        ({"shoe_radius": "", "rest_radius": 95}, {"shoe_radius": 100, "torque": 187.5}),
        ({"spring_preload": ""}, {"spring_force": 200, "torque": 225}),
        ({"spring_preload": "", "engagement_speed": 477.465}, {"spring_preload": 300, "torque": 187.5}),
        ({"shoe_mass": "", "torque": 187.5}, {"shoe_mass": 2}),
    ],
)
def test_spring_rate_and_clearance(ask, changes, expected):
    assert textbook_figures(ask(SLUG, **SPRUNG | changes), *expected) == list(expected.values())


@pytest.mark.parametrize(("speed", "verdict"), [(487, "fail"), (488, "pass")])
def test_a_soft_spring_holds_the_shoes_beyond_the_engagement_speed(ask, speed, verdict):
    # They would stay on the drum from 477.5 rpm, but lift only at √(495 / 0.19) rad/s, which is 487.4 rpm.
    result = ask(SLUG, **SPRUNG | {"spring_rate": 1, "spring_preload": 495, "speed": speed}, torque=1)
    assert result["verdict"] == verdict
    assert (result["values"]["torque"]["value"] == 0) is (verdict == "fail")


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"spring_force": 500}, "spring_force"),
        ({"clearance": ""}, "clearance"),
        ({"clearance": 100}, "clearance"),
        ({"spring_rate": ""}, "spring_rate"),
        ({"rest_radius": 95}, "shoe_radius"),
        ({"shoe_radius": "", "rest_radius": 121}, "rest_radius"),
        ({"engagement_speed": 600}, "spring_preload"),
        ({"spring_preload": "", "engagement_speed": 200}, "spring_rate"),
    ],
)
def test_bad_springs(ask, given, field):
    assert list(ask(SLUG, 422, **SPRUNG | given)["errors"]) == [field]
