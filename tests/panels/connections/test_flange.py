import pytest

from calculators.engineering.connections.flange.inputs import Flange
from calculators.engineering.connections.flange.worksheet import flange_coupling, flange_link
from calculators.models.lookup import current_tables
from calculators.panels.calculation import as_query
from calculators.panels.connections.flange import CALCULATOR
from calculators.views.calculation import calculate
from calculators.views.links import Links
from tests.panels.helpers import values, without
from tests.printed_working import assert_working_holds

SLUG = "flange"
# 1000 N·m on 4 bolts at a radius of 100 mm is 2500 N each; a 10 mm bolt has 78.54 mm².
BOLTS = {"torque": "1000", "bolts": "4", "bolt_circle": "200", "bolt_diameter": "10"}
WHOLE = BOLTS | {"flange_thickness": "20", "hub_diameter": "100", "shaft_diameter": "50", "key_length": "50"}
# It slips at 4 × 0.15 × 25 kN × 0.1 m = 1500 N·m.
GRIP = BOLTS | {"joint": "friction", "friction": "0.15", "preload": "25000"}


def worksheet(typed):
    return calculate(CALCULATOR, as_query(typed)).worksheet


@pytest.mark.parametrize(
    ("check", "value", "allowable", "stress"),
    [
        ("bolt_shear", "bolt_stress", "allowable_shear", 31.831),  # 2500 / 78.54
        ("bolt_bearing", "bolt_bearing_stress", "allowable_bearing", 12.5),  # 2500 / (10 × 20)
        ("flange_shear", "flange_stress", "flange_allowable_shear", 3.1831),  # 20 kN / (314.16 × 20)
        ("ligament_shear", "ligament_stress", "flange_allowable_shear", 0.84988),  # 10 kN / ((628.32 − 40) × 20)
        ("hub_shear", "hub_stress", "flange_allowable_shear", 5.4325),  # 1e6 × 50 / 9,203,885 mm⁴
        ("shaft_shear", "shaft_stress", "shaft_allowable_shear", 40.744),  # 1e6 / 24,544 mm³
        ("key_shear", "key_shear_stress", "key_allowable_shear", 57.143),  # 40 kN / (14 × 50)
        ("key_bearing", "key_bearing_stress", "key_allowable_pressure", 177.78),  # 40 kN / (4.5 × 50)
    ],
)
def test_each_stress_and_both_sides_of_its_limit(ask, check, value, allowable, stress):
    for share, status in ((1.001, "pass"), (0.999, "fail")):
        typed = WHOLE | {allowable: str(stress * share)}
        result = ask(SLUG, **typed)
        assert values(result)[value] == pytest.approx(stress, rel=1e-4)
        assert result["checks"][check]["status"] == status
    sheet = worksheet(typed)
    label = next(each.label for each in sheet.checks if each.key == check)
    capacities = {row.cells[0]: row.cells[1] for row in sheet.tables[0].rows}
    assert capacities[label] == pytest.approx(999, rel=1e-4)


def test_a_stress_without_an_allowable_is_unchecked(ask):
    assert ask(SLUG, **BOLTS)["verdict"] == "unchecked"


def test_a_pass_on_the_bolts_alone_says_what_was_left_out(db):
    sheet = worksheet(BOLTS | {"allowable_shear": "50"})
    assert sheet.verdict == "pass"
    assert "Not assessed: bolt bearing, flange shear, hub shear, shaft shear and key." in sheet.summary


@pytest.mark.parametrize(
    ("blank", "key", "expected"),
    [
        ("bolt_diameter", "required_bolt_diameter", 7.9788),  # 2500 / 50 = 50 mm²
        ("bolts", "required_bolts", 3),  # 10 kN / 3927 N = 2.55
        ("bolt_circle", "required_bolt_circle", 127.32),  # 2e6 / (4 × 3927)
        ("torque", "torque_capacity", 1570.8),  # 4 × 3927 × 0.1
    ],
)
def test_solves_for_the_blank_figure_and_gives_no_verdict(ask, blank, key, expected):
    result = ask(SLUG, **without(BOLTS, blank), allowable_shear="50")
    assert values(result)[key] == pytest.approx(expected, rel=1e-4)
    assert result["verdict"] is None


def test_power_and_service_factor(ask):
    result = ask(SLUG, **without(BOLTS, "torque"), power="15", speed="900", service_factor="1.35")
    assert values(result)["design_torque"] == pytest.approx(214.86, rel=1e-4)  # 15,000 / 94.248 × 1.35


@pytest.mark.parametrize(
    ("torque", "status"), [("1000", "pass"), ("1001", "caution"), ("1500", "caution"), ("1501", "fail")]
)
def test_slip(ask, torque, status):
    result = ask(SLUG, **GRIP | {"torque": torque})
    assert values(result)["slip_torque"] == pytest.approx(1500)
    assert values(result)["required_preload"] == pytest.approx(25 * float(torque))
    assert result["checks"]["slip"]["status"] == status
    assert "bolt_shear" not in result["checks"]


def test_friction_diameter(ask):
    assert values(ask(SLUG, **GRIP, friction_diameter="160"))["slip_torque"] == pytest.approx(1200)


@pytest.mark.parametrize(
    ("bolt", "verdict"),
    [
        ({}, "unchecked"),
        ({"stress_area": "50"}, "unchecked"),
        ({"stress_area": "50", "allowable_tension": "500"}, "pass"),  # 25,000 / 50
        ({"stress_area": "50", "allowable_tension": "499"}, "fail"),
    ],
)
def test_a_grip_passes_only_if_the_bolts_hold_the_preload(ask, bolt, verdict):
    assert ask(SLUG, **GRIP, **bolt)["verdict"] == verdict


def test_capacity_counts_only_the_preload_that_the_bolts_can_hold(ask):
    result = ask(SLUG, **GRIP, stress_area="50", allowable_tension="250")
    assert values(result)["torque_capacity"] == pytest.approx(500)  # 4 × 0.15 × 12.5 kN × 0.1 m / 1.5


def test_a_table_5_row_rounded_to_inches_is_still_that_row(ask):
    result = ask(
        SLUG, paes_size="49", torque="500", shaft_diameter="1.9292 in", bolt_circle="5.6299 in", key_length="60"
    )
    assert values(result)["key_shear_stress"] == pytest.approx(26.164, rel=1e-4)
    assert not any("You changed" in note for note in result["notes"])


def test_a_material_gives_the_allowable(ask):
    # Normalised C45 at 50 mm yields at 305 MPa, and 305 / (2 × 2) = 76.25.
    result = ask(SLUG, **WHOLE, shaft_material="c45-normalised", flange_material="c45-normalised")
    assert result["checks"]["shaft_shear"]["utilisation"] == pytest.approx(40.744 / 76.25, rel=1e-4)
    assert result["checks"]["hub_shear"]["utilisation"] == pytest.approx(5.4325 / 76.25, rel=1e-4)


def test_grey_iron_never_passes_on_a_steel_allowable(ask):
    form = CALCULATOR.form(as_query({}), current_tables())
    iron = next(option.value for option in form.choice("flange_material").options if "GJL" in option.label)
    checks = ask(SLUG, **WHOLE | {"torque": "100"}, flange_material=iron)["checks"]
    assert {checks[name]["status"] for name in ("flange_shear", "hub_shear", "key_bearing")} == {"unchecked"}


@pytest.mark.parametrize(("hub_length", "fails"), [("59", True), ("60", False)])
def test_a_hub_too_short_for_any_key(ask, hub_length, fails):
    # 40 kN / (4.5 mm × 150 MPa) = 59.3 mm
    result = ask(SLUG, **without(WHOLE, "key_length"), hub_length=hub_length)
    assert (result["verdict"] == "fail") is fails


def test_table_5_fills_only_the_columns_named_in_words(ask):
    result = ask(SLUG, paes_size="49", torque="500", key_length="60")
    assert values(result)["bolt_stress"] == pytest.approx(8.6951, rel=1e-4)  # 5e5 / (4 × 71.5 × 201.06)
    assert values(result)["key_shear_stress"] == pytest.approx(26.164, rel=1e-4)  # 20,408 / (13 × 60)
    assert values(result)["key_bearing_stress"] == pytest.approx(56.689, rel=1e-4)  # 20,408 / (6 × 60)
    assert not {"flange_shear", "hub_shear", "bolt_bearing"} & result["checks"].keys()
    assert result["verdict"] == "unchecked"


def test_a_smaller_shaft_in_a_table_5_row_takes_its_own_key(ask):
    result = ask(SLUG, paes_size="100", torque="1000", shaft_diameter="50", key_length="50")
    assert values(result)["key_shear_stress"] == pytest.approx(57.143, rel=1e-4)


def test_changing_a_table_5_row_is_said(ask):
    assert any("You changed: bolts." in note for note in ask(SLUG, paes_size="49", torque="500", bolts="6")["notes"])


@pytest.mark.parametrize("size", ["30", "49", "100", "151", "203"])
def test_the_link_to_a_row_opens_the_same_calculation(client, db, size):
    direct = flange_coupling(Flange(torque=100.0, paes_size=size, shaft_diameter=0.03), current_tables())
    address = Links(calculate(CALCULATOR, as_query(BOLTS)))(flange_link("Open", size, 100.0, 0.03))
    assert client.get(address).context["worksheet"].checks == direct.checks


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"bolts": "63"}, "bolts", "overlap"),  # 200 sin(π/63) = 9.97
        ({"bolts": "1"}, "bolts", "at least two"),
        ({"bolt_circle": "110"}, "bolt_circle", "cut into the hub"),
        ({"hub_diameter": "", "bolt_circle": "60"}, "bolt_circle", "cut into the shaft"),
        ({"flange_diameter": "210"}, "flange_diameter", "rim"),
        ({"hub_diameter": "50"}, "hub_diameter", "larger than the shaft"),
        ({"hub_diameter": "60"}, "hub_diameter", "keyway breaks through"),
        ({"hub_length": "49"}, "key_length", "whole length"),
        ({"hub_length": "19"}, "flange_thickness", "whole length"),
        ({"key_width": "14"}, "key_height", "both"),
        ({"key_width": "50", "key_height": "9"}, "key_width", "smaller than the shaft"),
        ({"shaft_diameter": "5"}, "key_width", "do not cover"),
        ({"power": "10"}, "power", "not both"),
        ({"torque": "", "power": "10"}, "speed", "speed is needed"),
        ({"paes_size": "49"}, "shaft_diameter", "at most"),
        ({"joint": "friction", "stress_area": "79"}, "stress_area", "whole section"),
        ({"joint": "friction", "flange_diameter": "250", "friction_diameter": "250"}, "friction_diameter", "inside"),
    ],
)
def test_bad_input_names_its_cause(ask, change, field, words):
    assert words in ask(SLUG, 422, **WHOLE | change)["errors"][field][0]


def test_a_torque_alone_asks_for_the_bolts(ask):
    assert "bolts" in ask(SLUG, 422, torque="100")["errors"]


def test_crowded_bolts_and_unused_figures_are_noted(ask):
    notes = " ".join(ask(SLUG, **BOLTS | {"bolts": "62"}, key_length="40")["notes"])
    assert "close to each other" in notes
    assert "Not used, for want of other figures: effective key length." in notes


def test_the_end_view_is_to_scale(db):
    shapes = worksheet(WHOLE | {"flange_diameter": "250"}).drawings[0].shapes
    assert sorted(shape.radius for shape in shapes if shape.radius) == pytest.approx(
        [0.005] * 4 + [0.025, 0.05, 0.1, 0.125]
    )


@pytest.mark.parametrize(
    "typed",
    [
        GRIP | {"stress_area": "50", "allowable_tension": "400", "friction_diameter": "180"},
        without(BOLTS, "bolts") | {"allowable_shear": "50"},
        without(BOLTS, "bolt_circle") | {"allowable_shear": "50"},
        without(WHOLE, "torque"),
        {"paes_size": "30", "power": "5", "speed": "300"},
    ],
)
def test_printed_working(db, typed):
    assert assert_working_holds(worksheet(typed))


@pytest.mark.django_db
def test_a_keyway_to_the_centre_of_the_shaft_is_refused(ask):
    # The crown is (50 − √(50² − 45²))/2 = 14.1 mm; with half of 45 mm that is past the radius of 25 mm.
    result = ask(SLUG, 422, **WHOLE, key_width="45", key_height="45")
    assert "centre of the shaft" in str(result)


@pytest.mark.parametrize(("torque", "cautioned"), [("1265", False), ("1266", True)])
def test_a_key_needed_over_one_and_a_half_diameters(ask, torque, cautioned):
    # 150 MPa × 4.5 mm × 75 mm × 25 mm = 1265.6 N·m
    checks = ask(SLUG, **WHOLE | {"torque": torque, "key_length": "100"})["checks"]
    assert (checks.get("key_length", {}).get("status") == "caution") is cautioned


# Six 10 mm bolts at a radius of 150 mm and four at 100 mm: Σr² = 175,000 mm².
TWO_CIRCLES = BOLTS | {"bolts": "6", "bolt_circle": "300", "inner_bolts": "4", "inner_bolt_circle": "200"}
CLAMPED = {"joint": "friction", "friction": "0.15", "preload": "20000"}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"bolt_force": 857.14, "inner_bolt_force": 571.43, "bolt_stress": 10.913}),  # T r / Σr²
        ({"allowable_shear": "60"}, {"torque_capacity": 5497.8}),  # 60 × 78.54 × 175,000 / 150
        ({"allowable_shear": "60", "torque": "5497", "bolts": ""}, {"required_bolts": 6}),
        ({"allowable_shear": "60", "torque": "5499", "bolts": ""}, {"required_bolts": 7}),
        # 857.14 / (10 × 20), and 10 kN / (20 × (628.32 − 40))
        ({"flange_thickness": "20"}, {"bolt_bearing_stress": 4.2857, "inner_ligament_stress": 0.84988}),
        (CLAMPED, {"slip_torque": 3900}),  # 3 kN × (6 × 0.15 + 4 × 0.1)
        (CLAMPED | {"friction_diameter": "250"}, {"slip_torque": 3750}),
    ],
)
def test_two_bolt_circles(ask, changes, expected):
    found = values(ask(SLUG, **TWO_CIRCLES | changes))
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-4)
    assert assert_working_holds(worksheet(TWO_CIRCLES | changes)) > 2


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"inner_bolts": ""}, "inner_bolts"),
        ({"inner_bolts": "1"}, "inner_bolts"),
        ({"inner_bolts": "63"}, "inner_bolts"),
        ({"inner_bolts": "49", "inner_bolt_circle": "290"}, "inner_bolts"),  # against the outer bolts
        ({"inner_bolt_circle": ""}, "inner_bolt_circle"),
        ({"inner_bolt_circle": "300"}, "inner_bolt_circle"),
        ({"hub_diameter": "190"}, "inner_bolt_circle"),
        ({"bolt_circle": ""}, "bolt_circle"),
    ],
)
def test_an_impossible_second_circle(ask, changes, field):
    assert list(ask(SLUG, 422, **TWO_CIRCLES | changes)["errors"]) == [field]


def test_both_circles_are_drawn(db):
    assert sum(shape.pen == "accent" for shape in worksheet(TWO_CIRCLES).drawings[0].shapes) == 10
