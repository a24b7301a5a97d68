import pytest

from calculators.models.lookup import current_tables
from calculators.panels.calculation import as_query
from calculators.panels.registry import CALCULATORS
from calculators.views.calculation import calculate
from calculators.views.links import Links
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

JAW = "sati-sg-m/42-55/polyurethane-92-shore-a"
# 10e-6 × 500 mm × (60 − 20) K: the driven shaft ends up 0.2 mm high.
WARM = {"driver_height": "500", "driver_rise": "20", "driven_height": "500", "driven_rise": "60", "expansion": "10"}
# The driven feet grow 0.3 and 0.5 mm, 400 mm apart: a tilt of 0.5 mrad, and 0.3 − 0.1 = 0.2 mm at the coupling.
TILTED = WARM | {"driven_far_rise": "100", "driven_near_feet": "200", "driven_far_feet": "600"}
BEARING = {"bearing_overhang": "100", "bearing_span": "400"}
SLIDING = {"torque": "1000", "friction": "0.1", "pitch_diameter": "100"}


@pytest.fixture
def figures(ask):
    return lambda **inputs: {key: each["value"] for key, each in ask("misalignment", **inputs)["values"].items()}


def worked(slug="misalignment", **inputs):
    return calculate(CALCULATORS[slug], as_query(inputs))


@pytest.mark.parametrize(
    ("inputs", "status"),
    [
        ({"angular": "0.5", "max_angular": "1", "radial": "0.2", "max_radial": "0.4"}, "pass"),
        ({"angular": "0.5", "max_angular": "1", "radial": "0.201", "max_radial": "0.4"}, "fail"),
        ({"radial": "0.01", "max_radial": "0"}, "fail"),
        ({"radial": "0.1", "max_radial": "0.4", "axial": "1"}, "unchecked"),
        ({"radial": "0.5", "max_radial": "0.4", "axial": "1"}, "fail"),
        (WARM | {"max_radial": "0.19"}, "fail"),
        (TILTED | {"max_radial": "1"}, "unchecked"),
        (WARM | {"vertical_offset": "-0.2", "max_radial": "0"}, "pass"),
    ],
)
def test_check(ask, inputs, status):
    assert ask("misalignment", **inputs)["checks"]["misalignment"]["status"] == status


@pytest.mark.parametrize(("rise", "offset"), [("60", 0.2), ("-20", -0.2)])
def test_a_reading_with_no_direction_never_cancels_growth(figures, rise, offset):
    values = figures(**WARM | {"driven_rise": rise}, radial="0.2")
    assert values["thermal_offset"] == pytest.approx(offset)
    assert values["cold_target_offset"] == pytest.approx(-offset)
    assert values["hot_radial"] == pytest.approx(0.4)


def test_signed_readings_add_as_vectors(figures):
    assert figures(**WARM, vertical_offset="-0.17", horizontal_offset="0.04")["hot_radial"] == pytest.approx(0.05)


def test_each_pair_of_feet(figures):
    values = figures(**TILTED)
    assert (values["driven_growth"], values["thermal_offset"]) == pytest.approx((0.2, 0.1))
    assert values["hot_angular"] == pytest.approx(0.0286479, rel=1e-5)


def test_machines_on_one_sloping_line_stay_aligned(figures):
    # Growth of 0.1, 0.2, 0.4 and 0.5 mm at −400, −200, 200 and 400 mm.
    feet = {f"{side}_{pair}_feet": at for side in ("driver", "driven") for pair, at in (("near", 200), ("far", 400))}
    values = figures(**WARM | feet | {"driver_rise": 40, "driver_far_rise": 20, "driven_rise": 80}, driven_far_rise=100)
    assert (values["hot_radial"], values["hot_angular"]) == (0, 0)


def test_targets_and_shims_at_the_feet():
    # Hot, the driven line is 0.2, 0 and −0.2 mm at the coupling and the driver's feet; the driver's line is 0.1 mm.
    feet = {"driver_near_feet": "400", "driver_far_feet": "800", "vertical_offset": "0.05", "vertical_angle": "0"}
    rows = worked(**TILTED | feet).worksheet.tables[0].rows
    assert [row.cells[2] * 1000 for row in rows] == pytest.approx([-0.1, -0.3, -0.2, -0.4])
    assert [row.cells[3] * 1000 for row in rows] == pytest.approx([-0.05, -0.25, -0.25, -0.45])


def test_axial_growth_closes_the_gap(figures):
    shafts = WARM | {"driver_shaft_length": "1000", "driven_shaft_length": "200", "driven_shaft_rise": "100"}
    assert figures(**shafts, axial="0.3")["hot_axial"] == pytest.approx(0.7)  # 0.2 + 0.2 + 0.3
    assert figures(**shafts, gap_error="0.3")["hot_axial"] == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("speed", "offset"),
    [
        (1450, 0.09),
        (1500, 0.09),
        (1501, 0.0762),
        (2950, 0.06),
        (580, 0.2286),
        (7200, 0.0254),
        (7201, None),
        (500, None),
    ],
)
def test_field_tolerance_is_the_next_printed_row(figures, speed, offset):
    assert figures(speed=speed)["tolerance_offset"] == pytest.approx(offset)


@pytest.mark.parametrize(
    ("inputs", "outside"),
    [
        ({"radial": "0.09"}, False),
        ({"radial": "0.1"}, True),
        ({"angular": "0.7 mrad"}, False),
        ({"angular": "0.71 mrad"}, True),
        ({"radial": "0.5", "angular": "0.4 mrad", "spacer_length": "500"}, False),  # 0.5 + 0.1 of 0.6 mm
        ({"radial": "0.5", "angular": "0.5 mrad", "spacer_length": "500"}, True),
    ],
)
def test_says_when_the_field_tolerance_is_missed(ask, inputs, outside):
    assert ("outside the field tolerance" in ask("misalignment", speed="1450", **inputs)["summary"]) is outside


def test_flexing_reactions(figures):
    stiffness = {"radial_stiffness": "2000", "axial_stiffness": "300", "angular_stiffness": "4000"}
    values = figures(radial="0.2", axial="0.5", angular="5 mrad", **stiffness, **BEARING)
    assert (values["radial_force"], values["axial_force"], values["bending_moment"]) == pytest.approx((400, 150, 20))
    assert values["bearing_load"] == pytest.approx(400 * 1.25 + 20 / 0.4)


def test_sliding_reactions(figures):
    # The contact force is 2 × 1000 / 0.1 = 20 kN, and its friction 2 kN at a radius of 50 mm.
    chain = figures(action="chain", mesh_distance="50", **SLIDING, **BEARING)
    assert (chain["axial_force"], chain["bending_moment"], chain["radial_force"]) == pytest.approx((2000, 100, 4000))
    assert chain["bearing_load"] == pytest.approx(5250)
    assert figures(action="gear", **SLIDING)["axial_force"] == pytest.approx(2000 / 0.939693, rel=1e-5)
    assert figures(action="oldham", **SLIDING)["radial_force"] == pytest.approx(2828.43, rel=1e-5)
    by_power = figures(action="chain", power="100", speed="100 rad/s", friction="0.1", pitch_diameter="100")
    assert by_power["axial_force"] == pytest.approx(2000)


@pytest.mark.parametrize("speed", ["100", "1450", "2950", "9000"])
def test_every_series_agrees_with_the_coupling_check(speed):
    for series in current_tables().series:
        for amounts in ({"angular": "0.2", "radial": "0.05"}, {"angular": "12"}):
            inputs = {"coupling": series.lines[0][0].key, "speed": speed, **amounts}
            checks = worked("check", power="1", **inputs).worksheet.checks
            assert worked(**inputs).worksheet.checks == tuple(each for each in checks if each.key == "misalignment")


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"max_radial": "1"}, "radial"),
        ({"radial": "-0.1"}, "radial"),
        ({"radial": "0.1", "vertical_offset": "0.1"}, "radial"),
        ({"driver_rise": "40"}, "driver_height"),
        (WARM | {"driven_far_rise": "90"}, "driven_near_feet"),
        (TILTED | {"driven_far_feet": "200"}, "driven_far_feet"),
        (TILTED | {"driven_far_feet": "201"}, "driven_far_feet"),
        ({"driver_shaft_length": "300"}, "driver_shaft_rise"),
        ({"driver_shaft_rise": "30"}, "driver_shaft_length"),
        ({"radial": "0.1", "coupling": JAW}, "speed"),
        ({"radial": "0.1", "coupling": JAW, "speed": "1450", "max_radial": "9"}, "max_radial"),
        (SLIDING | {"action": "gear", "power": "10"}, "torque"),
        (SLIDING | {"action": "gear", "power": "10", "torque": ""}, "speed"),
        ({"action": "gear", "torque": "100"}, "friction"),
        ({"radial": "0.1", "bearing_span": "100"}, "bearing_overhang"),
    ],
)
def test_bad_input_is_named(ask, inputs, field):
    assert list(ask("misalignment", 422, **inputs)["errors"]) == [field]


@pytest.mark.parametrize(
    "inputs",
    [
        TILTED | {"vertical_offset": "-0.3", "vertical_angle": "-0.02", "horizontal_angle": "0.01", "gap_error": "1"},
        TILTED | {"angular": "0.1", "driven_shaft_length": "300", "speed": "1450", "spacer_length": "300"},
        SLIDING | BEARING | {"action": "gear", "angular": "0.3", "mesh_distance": "80"},
        BEARING | {"radial": "0.2", "angular": "0.3", "radial_stiffness": "900", "angular_stiffness": "500"},
    ],
)
def test_printed_working_holds(inputs):
    assert assert_working_holds(worked(**inputs).worksheet)


def test_link_takes_the_hot_state_to_sizing():
    calculation = worked(**WARM, radial="0.1", speed="1450")
    address = Links(calculation)(calculation.worksheet.links[0])
    assert "radial=0.3" in address
    assert "speed=1450" in address


def test_sizing_checklist_has_the_tolerance_for_its_speed():
    checklist = " ".join(worked("sizing", power="15", speed="2950").worksheet.checklist)
    assert "length:6e-05" in checklist


def test_a_machine_held_at_its_centre_line_does_not_rise(ask):
    # 0 − 12e-6 × 300 mm × 50 K
    growth = {"driver_height": "300", "driver_rise": "50", "driven_height": "0", "driven_rise": "200"}
    assert ask("misalignment", **growth, expansion="12")["values"]["thermal_offset"]["value"] == pytest.approx(-0.18)
