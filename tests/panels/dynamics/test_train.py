import math

import pytest

from calculators.panels.calculation import as_query
from calculators.panels.dynamics.train import CALCULATOR
from calculators.views.calculation import calculate
from tests.panels.helpers import figure
from tests.printed_working import assert_working_holds

# Two inertias of 2 make a reduced inertia of 1, so k = (2π × 40)² gives 40 Hz, or 2400 cycles/min.
STIFFNESS = (2 * math.pi * 40) ** 2
PAIR = {"inertia": ["2", "2"], "stiffness": ["", repr(STIFFNESS)]}
SHAKEN = PAIR | {"exciting_torque": ["100"]}
JAW = "sati-sg-m/42-55/polyurethane-92-shore-a"


def status(result, key):
    return result["checks"][key]["status"]


def test_without_a_speed_there_are_frequencies_and_no_verdict(ask):
    result = ask("train", **PAIR)
    assert figure(result, "natural_frequencies") == pytest.approx([40])
    assert figure(result, "first_frequency") == pytest.approx(40)
    assert result["checks"] == {}


def test_a_parent_may_be_a_later_row(ask):
    # A chain of three equal inertias: ω² = k/J and 3k/J.
    result = ask("train", inertia=["1"] * 3, stiffness=["", "100", "100"], parent=["", "3", "1"])
    assert figure(result, "natural_frequencies") == pytest.approx([10 / math.tau, math.sqrt(300) / math.tau])


def test_shafts_and_discs_from_their_dimensions(ask):
    # k = π × 80e9 × (0.05⁴ − 0.03⁴)/(32 × 1) = 42,725.7; the disc is π × 8000 × 0.1 × 0.4⁴/32 = 2.01062,
    # and the shaft π × 8000 × 5.44e-6/32 = 0.0042726.
    typed = {"inertia": ["3"], "shear_modulus": "80", "density": "8000"}
    sizes = {"shaft_diameter": 50, "shaft_bore": 30, "shaft_length": 1000, "disc_diameter": 400, "disc_width": 100}
    typed |= {name: ["", size] for name, size in sizes.items()}
    for extra, half in (({"massless_shafts": "yes"}, 0), ({}, 0.0021363)):
        expected = math.sqrt(42725.7 * (1 / (3 + half) + 1 / (2.01062 + half))) / math.tau
        assert figure(ask("train", **typed, **extra), "first_frequency") == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ({"speed": "1679"}, "pass"),  # 0.7 × 2400 = 1680
        ({"speed": "1681"}, "caution"),
        ({"speed": "1919"}, "caution"),  # 0.8 × 2400 = 1920
        ({"speed": "1921"}, "fail"),
        ({"speed": "3359"}, "fail"),  # 1.4 × 2400 = 3360
        ({"speed": "3361"}, "caution"),
        ({"speed": "4000", "min_speed": "1000"}, "fail"),
        ({"speed": "1200", "orders": "1 2"}, "fail"),
        ({"speed": "1200", "engine_cylinders": "4"}, "fail"),
        ({"speed": "1000", "line_frequency": "20"}, "fail"),
        ({"excitation_frequency": "50"}, "fail"),
        ({"excitation_frequency": "25"}, "pass"),
    ],
)
def test_the_separation_margin(ask, typed, expected):
    assert status(ask("train", **PAIR, **typed), "resonance") == expected


@pytest.mark.parametrize(("speed", "margin", "word"), [("2000", 20, "meets"), ("2500", 4, "misses")])
def test_the_api_margin_is_reported_and_decides_nothing(ask, speed, margin, word):
    result = ask("train", **PAIR, speed=speed)
    assert figure(result, "separation_margin") == pytest.approx(margin)
    assert f"{word} API's 10" in result["checks"]["resonance"]["detail"]
    assert status(result, "resonance") == "fail"


# The pair again, behind a mesh that halves the speed.
GEARED = {"inertia": ["0", "2", "2"], "stiffness": ["", "", repr(STIFFNESS)], "speed_ratio": ["", "0.5"]}


def test_vanes_pass_at_the_driven_machines_speed(ask):
    assert figure(ask("train", **GEARED, speed="960", vanes="5"), "separation_margin") == 0
    assert status(ask("train", **GEARED, speed="480", vanes="5"), "resonance") == "pass"
    assert status(ask("train", **GEARED, speed="480", vanes="5", driven=["yes"]), "resonance") == "fail"


def test_unbalance_acts_on_an_intermediate_shaft(ask):
    typed = {"inertia": ["2", "2", "0", "0"], "speed_ratio": ["", "", "4", "1"], "speed": "600", "unbalance": "yes"}
    assert status(ask("train", **PAIR | typed), "resonance") == "fail"


def test_torques_are_at_each_shafts_own_speed(ask):
    # 100 N·m at station 1 is 200 behind the mesh. Half reaches the far inertia, magnified by 1/(1 − 0.5²).
    result = ask("train", **GEARED, speed="1200", exciting_torque=["100"])
    assert figure(result, "max_vibratory_torque") == pytest.approx(100 / 0.75)


def test_orders_add_each_with_its_frequency_factor(ask):
    # 8 Hz: 50/(1 − 0.2²), with a factor of 1. 32 Hz: 50/(1 − 0.8²), with √3.2.
    typed = SHAKEN | {"speed": "480", "orders": "1 4", "vibratory_rating": ["", "250"]}
    result = ask("train", **typed)
    assert figure(result, "max_vibratory_torque") == pytest.approx(50 / 0.96 + 50 / 0.36)
    assert figure(result, "required_vibratory_rating") == pytest.approx(50 / 0.96 + 50 / 0.36 * math.sqrt(3.2))
    assert status(result, "vibratory_torque") == "fail"
    assert status(ask("train", **typed, joint=["", "gear-or-disc"]), "vibratory_torque") == "pass"


@pytest.mark.parametrize("damping", [{"damping_ratio": "0.0005"}, {"relative_damping": ["", repr(math.tau / 1000)]}])
def test_a_narrow_damped_peak_is_found(ask, damping):
    # A loss factor of 0.001: 50 √(1 + η²)/η.
    result = ask("train", **SHAKEN, **damping, speed="9000", min_speed="0")
    assert figure(result, "max_vibratory_torque") == pytest.approx(50_000, rel=1e-5)


@pytest.mark.parametrize(
    "speeds", [{"speed": "2400"}, {"speed": "3001", "min_speed": "7"}, {"excitation_frequency": "40"}]
)
def test_undamped_resonance_is_unbounded(ask, speeds):
    result = ask("train", **SHAKEN, **speeds, vibratory_rating=["", "1e9"])
    assert figure(result, "max_vibratory_torque") is None
    assert any("unbounded" in note for note in result["notes"])
    assert status(result, "vibratory_torque") == "fail"


@pytest.mark.parametrize(
    ("rating", "expected"), [("94", "fail"), ("95", "caution"), ("105", "pass"), ("", "unchecked")]
)
def test_the_vibratory_rating(ask, rating, expected):
    # At 20 Hz: 50 √2/(1 − 0.25) = 94.3, and 50 √2/(1 − 0.25/0.8) = 102.9 when softest.
    result = ask("train", **SHAKEN, speed="1200", joint=["", "elastomer"], vibratory_rating=["", rating])
    assert status(result, "vibratory_torque") == expected


@pytest.mark.parametrize("excitation", [{"speed": "2290"}, {"excitation_frequency": "38.17"}])
def test_a_resonance_anywhere_within_the_scatter_is_a_caution(ask, excitation):
    # 91 % of the stiffness resonates here, with 50 × 500 × √3.8 = 48,800. Either extreme gives under 1,000.
    typed = {"joint": ["", "elastomer"], "vibratory_rating": ["", "40000"], "damping_ratio": "0.001"}
    assert status(ask("train", **SHAKEN, **typed, **excitation), "vibratory_torque") == "caution"


def test_a_catalogue_coupling_brings_its_figures(ask, db):
    typed = {"inertia": ["0.01", "0.02"], "coupling": ["", JAW], "speed": "300"}
    size = calculate(CALCULATOR, as_query(typed)).form.tables.couplings[JAW][1]
    omega = math.sqrt(size.stiffness * (1 / (0.01 + size.inertia / 2) + 1 / (0.02 + size.inertia / 2)))
    assert figure(ask("train", **typed), "first_frequency") == pytest.approx(omega / math.tau)
    assert "vibratory_torque" not in ask("train", **typed)["checks"]
    result = ask("train", **typed, exciting_torque=["10"])
    expected = figure(result, "max_vibratory_torque") / size.vibratory_torque
    assert status(result, "vibratory_torque") == "pass"
    assert result["checks"]["vibratory_torque"]["utilisation"] == pytest.approx(expected)


def test_a_coupling_with_no_published_stiffness_asks_for_it(ask, db):
    couplings = calculate(CALCULATOR, as_query(PAIR)).form.tables.couplings
    key = next(key for key, (_, size) in couplings.items() if size.stiffness is None)
    assert "Row 2" in ask("train", 422, inertia=["1", "1"], coupling=["", key])["errors"]["stiffness"][0]
    assert status(ask("train", **SHAKEN, speed="600", coupling=["", key]), "vibratory_torque") == "unchecked"


@pytest.mark.parametrize(
    ("changes", "field", "row", "cause"),
    [
        ({"parent": ["", "3", "2"]}, "parent", 2, "loop, 2 → 3 → 2"),
        ({"parent": ["", "", "3"]}, "parent", 3, "loop"),
        ({"parent": ["3"]}, "parent", 1, "loop"),
        ({"parent": ["", "", "7"]}, "parent", 3, "no station 7"),
        ({"speed_ratio": ["", "", "2"], "joint": ["", "", "shaft"]}, "speed_ratio", 3, "same speed"),
        ({"speed_ratio": ["", "2"], "coupling": ["", JAW]}, "speed_ratio", 2, "same speed"),
        ({"speed_ratio": ["2"]}, "speed_ratio", 1, "its own is 1"),
        ({"inertia": ["0", "0", "0"]}, "inertia", 1, "No station has an inertia"),
        ({"inertia": ["1"]}, "inertia", 3, "at least two"),
        ({"inertia": ["1", "-1", "1"]}, "inertia", 2, "negative"),
        ({"stiffness": []}, "stiffness", 2, "rigidly"),
        ({"stiffness": ["5", "5", "5"]}, "stiffness", 1, "no parent"),
        ({"stiffness": ["", "0.001", "1e13"], "inertia": ["1e6", "1e6", "1e-9"]}, "stiffness", 3, "too stiff"),
        ({"stiffness": ["", "5"], "damping": ["", "", "2"]}, "damping", 3, "no stiffness"),
        ({"stiffness": ["", "5"], "joint": ["", "", "elastomer"]}, "stiffness", 3, "needs a stiffness"),
        ({"joint": ["", "rigid"]}, "joint", 2, "no stiffness"),
        ({"joint": ["", "shaft"], "coupling": ["", JAW]}, "joint", 2, "Clear one"),
        ({"shaft_diameter": ["", "50"], "shaft_length": ["", "90"]}, "shaft_diameter", 2, "also has a stiffness"),
        ({"disc_diameter": ["50"]}, "disc_width", 1, "width"),
        ({"shaft_length": ["", "50"]}, "shaft_diameter", 2, "diameter"),
        ({"disc_diameter": ["50"], "disc_width": ["5"], "disc_bore": ["50"]}, "disc_bore", 1, "less than"),
        ({"exciting_orders": ["", "2"]}, "exciting_torque", 2, "torque"),
        ({"exciting_torque": ["1"] * 3, "speed": "9", "orders": "1 2 3 4 5 6 7 8 9"}, "exciting_torque", 3, "24"),
        ({"inertia": ["1"] * 201}, "inertia", 201, "200"),
        ({"fixed": ["yes"] * 3}, "fixed", 1, "Nothing can vibrate"),
        ({"fixed": ["yes"], "exciting_torque": ["5"], "speed": "9"}, "exciting_torque", 1, "held to the frame"),
    ],
)
def test_bad_input_names_its_row(ask, changes, field, row, cause):
    typed = {"inertia": ["1", "1", "1"], "stiffness": ["", "100", "100"]} | changes
    (message,) = ask("train", 422, **typed)["errors"][field]
    assert message.startswith(f"Row {row}:")
    assert cause in message


def test_an_exciting_torque_needs_a_speed(ask):
    assert "station 1" in ask("train", 422, **SHAKEN)["errors"]["speed"][0]


@pytest.mark.parametrize("parent", ["", "1"], ids=["chain", "star"])
def test_200_stations_are_all_sketched(db, parent):
    typed = {"inertia": ["1"] * 200, "stiffness": ["", *["1e6"] * 199], "parent": ["", *[parent] * 199]}
    worksheet = calculate(CALCULATOR, as_query(typed | {"speed": "3000", "exciting_torque": "10"})).worksheet
    assert len(next(each for each in worksheet.values if each.key == "natural_frequencies").value) == 199
    labels = {label.text for drawing in worksheet.drawings for label in drawing.labels}
    assert labels >= {str(row) for row in range(1, 201)}


def test_the_working_holds_off_the_examples_path(db):
    typed = SHAKEN | {"disc_diameter": "300", "disc_bore": "40", "disc_width": "20", "vibratory_rating": ["", "90"]}
    for excitation in ({"speed": "500", "orders": "1 3"}, {"excitation_frequency": "25"}):
        assert assert_working_holds(calculate(CALCULATOR, as_query(typed | excitation)).worksheet) >= 6


def test_a_stations_own_orders_count_its_own_turns(ask):
    # Station 3 turns at 4 Hz, so its orders 2 and 8 are 8 and 32 Hz.
    result = ask("train", **GEARED, speed="480", exciting_torque=["", "", "100"], exciting_orders=["", "", "2 8"])
    assert figure(result, "max_vibratory_torque") == pytest.approx(50 / 0.96 + 50 / 0.36)
    assert figure(result, "separation_margin") == pytest.approx(25)


def test_blank_orders_are_once_a_turn_of_every_shaft(ask):
    # Behind a 1:2 mesh, 0.5 and k/4 refer to 2 and k: the pair's 40 Hz, which is the fast shaft's 2400 rpm.
    typed = {"inertia": ["2", "0", "0.5"], "stiffness": ["", "", repr(STIFFNESS / 4)], "speed_ratio": ["", "2"]}
    assert status(ask("train", **typed, speed="1200"), "resonance") == "fail"
    assert status(ask("train", **typed, speed="1200", orders="1"), "resonance") == "pass"


@pytest.mark.parametrize(("inertias", "row"), [(["0.1", ""], 2), (["", "0.4"], 1)])
def test_a_couplings_hub_does_not_stand_in_for_a_missing_machine(ask, inertias, row):
    result = ask("train", status=422, inertia=inertias, coupling=["", JAW], speed="1000")
    assert f"Row {row}: Nothing on this side" in str(result)


def test_a_bare_hub_is_allowed_when_its_inertia_is_typed_as_nought(ask):
    # The catalogue's 23,740 N·m/rad, with half its 0.005 kg·m² at each end.
    result = ask("train", inertia=["0.1", "0"], coupling=["", JAW])
    assert figure(result, "first_frequency") == pytest.approx(math.sqrt(23740 * (1 / 0.1025 + 1 / 0.0025)) / math.tau)


def test_orders_of_a_shaft_behind_a_large_reduction(ask):
    # 0.005 × 1200 rpm is 0.1 Hz, far below 40 Hz.
    assert ask("train", **PAIR, speed="1200", orders="0.005")["checks"]["resonance"]["status"] == "pass"


def test_a_fixed_frequency_warns_that_it_displaces_running_speed(ask):
    warning = "Running speed itself is not checked"
    assert warning in str(ask("train", **PAIR, speed="2400", excitation_frequency="5"))
    assert warning not in str(ask("train", **PAIR, speed="2400", excitation_frequency="5", orders="1"))


@pytest.mark.parametrize(("speed", "expected"), [("2200", "pass"), ("2400", "unchecked"), ("3500", "fail")])
def test_unpublished_inertia_is_unchecked_where_it_could_matter(ask, speed, expected):
    # 344 N·m/rad between two inertias of 0.005 is 59.0 Hz. With all 2.1 kg at its 104 mm rim the coupling adds
    # 0.00284 to each, for 47.2 Hz: the failing zone then starts at 2266 rpm.
    typed = {"inertia": ["0.005"] * 2, "coupling": ["", "renold-tyreflex/ty40/rubber-tyre"], "orders": "1"}
    assert status(ask("train", **typed, speed=speed), "resonance") == expected


def test_with_no_mass_published_either_any_mode_above_the_speed_is_unchecked(ask):
    typed = {"inertia": ["0.1"] * 2, "coupling": ["", "renold-renoldflex-a/rf116a"], "speed": "100"}
    assert status(ask("train", **typed), "resonance") == "unchecked"


def test_a_fixed_end_takes_the_whole_torque(ask):
    # One inertia of 1 on the wall is 40 Hz too. At 20 Hz the shaft carries 100/(1 − 0.5²).
    typed = PAIR | {"inertia": ["1"], "fixed": ["", "yes"], "exciting_torque": ["100"], "speed": "1200"}
    result = ask("train", **typed)
    assert figure(result, "natural_frequencies") == pytest.approx([40])
    assert figure(result, "max_vibratory_torque") == pytest.approx(100 / 0.75)
    swept = ask("train", **typed | {"speed": "9000", "min_speed": "0", "damping_ratio": "0.0005"})
    assert figure(swept, "max_vibratory_torque") == pytest.approx(100_000, rel=1e-5)
    assert "fixed end" in calculate(CALCULATOR, as_query(typed)).worksheet.drawings[0].caption


@pytest.mark.parametrize("speed", ["800", "400"], ids=["once", "twice"])
def test_a_vfds_output_frequency_and_twice_it_excite(ask, speed):
    # Three pole pairs: 40 Hz at 800 rpm, and 20 Hz at 400.
    assert figure(ask("train", **PAIR, speed=speed, vfd_poles="6"), "separation_margin") == 0
