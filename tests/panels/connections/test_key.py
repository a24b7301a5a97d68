import pytest

from calculators.engineering.connections.key.joint import Duty, Ends, KeyJoint
from calculators.engineering.connections.key.worksheet import key_connection
from calculators.models.lookup import current_tables
from tests.panels.helpers import values
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

# 400 N·m on a 40 mm shaft is 20 kN on a 12 × 8 key: 33.33 MPa in shear and 100 MPa in bearing over 50 mm.
JOINT = {"torque": "400", "shaft_diameter": "40", "length": "50"}
ALLOY = "42crmo4-quenched-and-tempered"
ALL_ALLOY = {"key_material": ALLOY, "shaft_material": ALLOY, "hub_material": ALLOY}


@pytest.fixture
def key(ask):
    return lambda status=200, **changes: ask("key", status, **JOINT | changes)


def statuses(result):
    return tuple(check["status"] for name, check in result["checks"].items() if name in ("key_shear", "key_bearing"))


def sheet(**changes):
    inputs = {"shaft_diameter": 0.04, "torque": 400, "length": 0.05} | changes
    return key_connection(KeyJoint(**inputs), current_tables())


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"shear_stress": 33.333, "bearing_stress": 100, "shaft_keyway_depth": 5, "hub_keyway_depth": 3.3}),
        # 20,000 / (12 × 80) and 20,000 / (4 × 150); the capacity is 400 × 150/100.
        ({}, {"length_for_shear": 20.833, "length_for_bearing": 33.333, "standard_length": 36, "torque_capacity": 600}),
        # 16 × 400,000 / (π × 64,000), times 3; method C is 0.9 × 305 × (8 − 5) × 50 × 20 N·mm.
        ({}, {"shaft_stress": 31.831, "keyway_stress": 95.493, "method_c_capacity": 823.5}),
        ({"length": "100"}, {"method_c_capacity": 856.44}),  # only 52 mm counts
        ({"keys": "2"}, {"bearing_stress": 66.667, "length_for_shear": 13.889, "method_c_capacity": 1235.25}),
        ({"ends": "round"}, {"bearing_stress": 131.58, "required_length": 45.333, "standard_length": 50}),
        ({"ends": "one-round"}, {"effective_length": 44, "standard_length": 40}),
        ({"torque": "432"}, {"standard_length": 36}),  # needs exactly 36 mm
        ({"torque": "433"}, {"standard_length": 40}),
        ({"torque": "1"}, {"standard_length": 28}),  # the shortest 12 × 8 made
        ({"service_factor": "1.5"}, {"bearing_stress": 150}),
        ({"torque": "", "power": "40", "speed": "954.93"}, {"bearing_stress": 100}),
        ({"torque": ""}, {"torque_capacity": 600}),
        ({"length": ""}, {"length_for_bearing": 33.333}),
        ({"torque": "", "length": ""}, {"width": 12, "height": 8}),
        ({"width": "10", "height": "10"}, {"shear_stress": 40, "bearing_stress": 80, "shaft_keyway_depth": 5}),
        ({"width": "10"}, {"height": 8}),
        ({"shaft_diameter": "5", "width": "1", "height": "1"}, {"shear_stress": 3200}),
        ({"shaft_diameter": "2 in"}, {"width": 12.7, "hub_keyway_depth": 6.35}),
        ({"shaft_diameter": "2 in", "standard": "metric"}, {"width": 16}),
        # 42CrMo4 yields at 750 MPa up to 40 mm and 650 above; S235 at 225.
        (ALL_ALLOY, {"allowable_shear": 187.5, "allowable_pressure": 375}),
        (ALL_ALLOY | {"shaft_diameter": "40.01", "safety_factor": "2.5"}, {"allowable_pressure": 260}),
        ({"hub_material": "s235jr-hot-rolled"}, {"allowable_shear": 56.25, "allowable_pressure": 112.5}),
        ({"key_material": ALLOY}, {"allowable_shear": 80, "allowable_pressure": 150}),
        (ALL_ALLOY | {"allowable_pressure": "90"}, {"allowable_shear": 187.5, "allowable_pressure": 90}),
    ],
)
def test_hand_worked_values(key, changes, expected):
    found = values(key(**changes))
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"torque": "600"}, ("pass", "pass")),
        ({"torque": "601"}, ("pass", "fail")),
        ({"torque": "960"}, ("pass", "fail")),
        ({"torque": "961"}, ("fail", "fail")),
        ({"length": ""}, ()),
        ({"hub_material": "en-gjl-250-test-sample"}, ("pass", "unchecked")),
        ({"hub_material": "en-gjl-250-test-sample", "torque": "601"}, ("pass", "fail")),
        ({"hub_material": "en-gjl-250-test-sample", "allowable_pressure": "100"}, ("pass", "pass")),
        ({"key_material": "aisi-1018-cold-drawn"}, ("pass", "pass")),  # published for 20–30 mm, and the key is 8
        ({"shaft_material": "aisi-1018-cold-drawn"}, ("pass", "unchecked")),  # the shaft is 40
        ({"shaft_material": "c45-quenched-and-tempered", "shaft_diameter": "100"}, ("pass", "pass")),
        ({"shaft_material": "c45-quenched-and-tempered", "shaft_diameter": "100.1"}, ("pass", "unchecked")),
    ],
)
def test_checks(key, changes, expected):
    assert statuses(key(**changes)) == expected


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"shaft_diameter": "6"}, "shaft_diameter", "DIN 6885 has keys for shafts over"),
        ({"shaft_diameter": "501"}, "shaft_diameter", "DIN 6885 has keys for shafts over"),
        ({"shaft_diameter": "31 in"}, "shaft_diameter", "ANSI B17.1"),
        ({"keys": "3"}, "keys", "the most is 2"),
        ({"length": "12", "ends": "round"}, "length", "nothing to bear"),
        ({"width": "40", "height": "8"}, "width", "narrower"),
        ({"width": "12", "height": "39"}, "height", "centre of the shaft"),
        ({"power": "10"}, "power", "not both"),
        ({"torque": "", "power": "10"}, "speed", "needed"),
        ({"torque": "", "speed": "10"}, "power", "needs a power"),
        ({"hub_material": "cheese"}, "hub_material", "not one of"),
    ],
)
def test_bad_input_names_its_cause(key, changes, field, words):
    assert words in str(key(422, **changes)["errors"][field])


@pytest.mark.parametrize(
    ("changes", "words", "shown"),
    [
        ({"torque": 600}, "disagree", False),
        ({"torque": 700}, "method C passes", True),
        ({"torque": 900}, "disagree", False),
        ({"torque": 900, "length": 0.08}, "method C fails", True),
        ({"length": 0.06}, "1.5 shaft diameters", False),
        ({"length": 0.061}, "1.5 shaft diameters", True),
        ({"key_material": "aisi-1045-cold-drawn", "length": None}, "thinner key", True),
        ({"key_material": "c45-normalised"}, "thinner", False),
        ({"safety_factor": 3}, "safety factor is not used", True),
        ({"hub_material": "s235jr-hot-rolled", "allowable_pressure": 150e6}, "of these materials", True),
        ({"hub_material": "aisi-4140-annealed"}, "not a guaranteed minimum", True),
    ],
)
def test_notes(changes, words, shown):
    assert any(words in note.text for note in sheet(**changes).notes) is shown


@pytest.mark.parametrize(("changes", "torque"), [({"service_factor": 2}, 800), ({"duty": Duty.REVERSING}, 400)])
def test_a_spline_is_offered_with_its_figures(ask, changes, torque):
    (link,) = (link for link in sheet(**changes).links if link.calculator == "spline")
    filled = {setting.field: setting.value for setting in link.settings}
    assert (filled["torque"], filled["major_diameter"], filled["length"]) == (torque, 0.04, 0.05)
    assert "depth" in values(ask("spline", **filled | {"major_diameter": "40", "length": "50"}))


def test_a_sound_key_needs_no_way_out():
    assert [link.calculator for link in sheet().links] == ["shaft"]


def test_no_standard_key_is_long_enough(key):
    assert values(key(torque="1680"))["standard_length"] == pytest.approx(140)
    assert values(key(torque="1681"))["standard_length"] is None


def test_the_section_is_drawn_to_scale():
    drawing = sheet(keys=2).drawings[0]
    upper, lower = (shape.points for shape in drawing.shapes if shape.pen == "accent")
    # The keyway's floor is 20 − 5 mm from the axis.
    assert (*upper[0], *upper[2]) == pytest.approx((-0.006, 0.015, 0.006, 0.023))
    assert lower[2] == pytest.approx((-0.006, -0.023))


@pytest.mark.parametrize(
    "changes",
    [
        ALL_ALLOY | {"keys": 2, "ends": Ends.ONE_ROUND},
        {"torque": None, "power": 15e3, "speed": 24.0, "shaft_diameter": 0.0381},
        {"hub_material": "en-gjl-250-test-sample", "key_material": "s235jr-hot-rolled"},
    ],
)
def test_printed_working(changes):
    assert assert_working_holds(sheet(**changes)) > 8


@pytest.mark.parametrize(
    ("shaft", "width"),
    # ANSI B17.1: 1 1/4 in wide on 5 in, 3/8 in on 1 7/16 in. DIN 6885: 10 mm over 30 up to 38 mm.
    [("5 in", 31.75), ("1.438 in", 9.525), ("36.5", 10), ("35", 10)],
)
def test_an_inch_shaft_is_known_in_whole_millimetres_or_three_decimals(key, shaft, width):
    assert values(key(shaft_diameter=shaft))["width"] == pytest.approx(width)


def test_a_high_safety_factor_also_holds_for_parts_of_unstated_material(key):
    # The defaults stand for a factor of 2, so 5 leaves 150 × 2/5 = 60 MPa against 100 MPa.
    result = key(key_material=ALLOY, safety_factor="5")
    assert values(result)["allowable_pressure"] == pytest.approx(60)
    assert result["checks"]["key_bearing"]["status"] == "fail"
    assert not any("safety factor is not used" in note for note in result["notes"])


@pytest.mark.parametrize(
    ("changes", "check", "status"),
    [
        # 150 MPa over 60 mm, which is 1.5 diameters, carries 720 N·m.
        ({"torque": "720", "length": "100"}, "key_length", None),
        ({"torque": "721", "length": "100"}, "key_length", "caution"),
        ({"torque": "721", "length": ""}, "key_length", "caution"),
        ({"length": "120"}, "key_length", None),
        ({"length": "121"}, "key_length", "caution"),
        ({"length": "", "hub_material": "en-gjl-250-test-sample"}, "key_length", "unchecked"),
        # 80 MPa is 1005.3 N·m; S235 allows 225/4 MPa, which is 706.9 N·m.
        ({"torque": "1005"}, "shaft_shear", "pass"),
        ({"torque": "1006"}, "shaft_shear", "fail"),
        ({"torque": "1005", "key_material": "s235jr-hot-rolled"}, "shaft_shear", "pass"),
        ({"torque": "707", "shaft_material": "s235jr-hot-rolled", "allowable_shear": "200"}, "shaft_shear", "fail"),
        ({"torque": "403", "key_material": ALLOY, "safety_factor": "5"}, "shaft_shear", "fail"),  # 32 MPa
        ({"shaft_material": "aisi-1018-cold-drawn"}, "shaft_shear", "unchecked"),
    ],
)
def test_length_and_shaft(key, changes, check, status):
    assert key(**changes)["checks"].get(check, {}).get("status") == status


@pytest.mark.parametrize(
    ("material", "strength"),
    [("aisi-1018-hot-rolled", 221), ("aisi-304-annealed-bar", 205), ("aisi-1045-hot-rolled", 310)],
)
def test_thicker_bar_serves_a_key(key, material, strength):
    result = key(**ALL_ALLOY | {"key_material": material})
    assert values(result)["allowable_pressure"] == pytest.approx(strength / 2)
    assert any("thinner key" in note for note in result["notes"])
