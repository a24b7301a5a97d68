import math

import pytest

from calculators.panels.calculation import as_query
from calculators.panels.connections.spline import CALCULATOR
from calculators.views.calculation import calculate
from calculators.views.links import Links
from tests.panels.helpers import values, without
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

SLUG = "spline"
SIMPLE = {"pressure": 10, "splines": 6, "depth": 4, "length": 40, "mean_radius": 25}


def worksheet(**inputs):
    return calculate(CALCULATOR, as_query({name: str(text) for name, text in inputs.items()})).worksheet


def noted(result, words):
    return any(words in note for note in result["notes"])


def test_simple_case(ask):
    # 10 × 6 × 4 × 40 × 25 = 240,000 N·mm, and 10 × 4 × 40 = 1,600 N on a tooth.
    found = values(ask(SLUG, **SIMPLE))
    assert (found["torque_capacity"], found["tooth_force"]) == pytest.approx((240, 1600))


def test_page_gives_the_example_in_both_units(client):
    page = client.get("/calc/spline/").content.decode()
    assert "240 N·m (240,000 N·mm)" in " ".join(page.split())


def test_using_a_listed_size_replaces_the_dimensions(client):
    calculation = calculate(CALCULATOR, as_query({**CALCULATOR.example, "torque": "216"}))
    row = next(row for row in calculation.worksheet.tables[-1].rows if row.status == "pass")
    opened = client.get(Links(calculation)(row.link)).context["worksheet"]
    assert opened.subject == "ISO 14 medium series, 8 × 42 × 48"
    assert not any("not used" in note.text for note in opened.notes)


def test_capacity_is_40_newton_metres_a_spline():
    rows = worksheet(**SIMPLE).tables[0].rows
    assert {row.cells[0]: row.cells[1] for row in rows} == pytest.approx({n: 40 * n for n in (4, 6, 8, 10, 12, 16, 20)})
    assert [row.cells[0] for row in rows if row.highlight] == [6]


@pytest.mark.parametrize(
    "pair",
    [
        {"major_diameter": 54, "minor_diameter": 46},
        {"major_diameter": 54, "depth": 4},
        {"major_diameter": 54, "mean_radius": 25},
        {"minor_diameter": 46, "depth": 4},
        {"minor_diameter": 46, "mean_radius": 25},
        {"major_diameter": 54, "minor_diameter": 46, "depth": 4, "mean_radius": 25},
    ],
)
def test_any_two_dimensions_fix_the_section(pair):
    result = worksheet(pressure=10, splines=6, length=40, **pair)
    assert result.values[0].value == pytest.approx(240)
    assert assert_working_holds(result)


@pytest.mark.parametrize(
    "known",
    [{"major_diameter": 40}, {"minor_diameter": 34}, {"depth": 3}, {"mean_radius": 18.5}, {"torque": 133.2}],
)
def test_a_fit_needs_one_dimension_or_the_torque(ask, known):
    # h = 0.075 × 40 = 3, d = 34, w = 10; 10 × 6 × 3 × 40 × 18.5 = 133,200 N·mm.
    inputs = {"pressure": 10, "splines": 6, "length": 40, "fit": "sliding-unloaded", **known}
    found = values(ask(SLUG, **inputs))
    keys = ("major_diameter", "minor_diameter", "depth", "width", "torque_capacity")
    assert [found[key] for key in keys] == pytest.approx([40, 34, 3, 10, 133.2])
    assert assert_working_holds(worksheet(**inputs))


def test_the_misprint_is_corrected_and_said(ask):
    result = ask(SLUG, splines=16, major_diameter=100, fit="permanent")
    assert values(result)["depth"] == pytest.approx(4.5)
    assert noted(result, "0.098")
    assert not noted(ask(SLUG, splines=16, major_diameter=100, fit="sliding-loaded"), "0.098")


@pytest.mark.parametrize(
    ("torque", "share", "status"), [(240, 1, "pass"), (240.1, 1, "fail"), (180, 0.75, "pass"), (180.1, 0.75, "fail")]
)
def test_pressure_limit(ask, torque, share, status):
    assert ask(SLUG, **SIMPLE, torque=torque, load_share=share)["checks"]["spline_pressure"]["status"] == status


@pytest.mark.parametrize(("torque", "warned"), [(180, False), (181, True)])
def test_warns_of_a_pass_that_needs_ideal_sharing(ask, torque, warned):
    assert noted(ask(SLUG, **SIMPLE, torque=torque), "would fail") is warned


@pytest.mark.parametrize(("length", "warned"), [(81, False), (82, True)])
def test_warns_beyond_one_and_a_half_diameters(ask, length, warned):
    assert noted(ask(SLUG, **SIMPLE | {"length": length}), "twists") is warned


def test_required_length_without_a_length(ask):
    # 360,000 / (10 × 6 × 4 × 25 × 0.75) = 80 mm
    result = ask(SLUG, **without(SIMPLE, "length"), torque=360, load_share=0.75)
    assert values(result)["required_length"] == pytest.approx(80)
    assert not result["checks"]


def test_no_allowable_pressure_is_unchecked(ask):
    result = ask(SLUG, **without(SIMPLE, "pressure"), torque=120)
    assert values(result)["flank_pressure"] == pytest.approx(5)
    assert result["verdict"] == "unchecked"


@pytest.mark.parametrize(("torque", "count"), [(240, 6), (241, 7)])
def test_finds_the_number_of_splines(ask, torque, count):
    assert values(ask(SLUG, **without(SIMPLE, "splines"), torque=torque))["required_splines"] == count


@pytest.mark.parametrize(("allowable", "status"), [(12.6, "pass"), (12.5, "fail")])
def test_shaft_shear(ask, allowable, status):
    # 16 × 240,000 / (π × 46³) = 12.56 MPa
    assert ask(SLUG, **SIMPLE, torque=240, allowable_shear=allowable)["verdict"] == status


@pytest.mark.parametrize(("torque", "verdict"), [(2630, "pass"), (2640, "unchecked")])
def test_hard_flanks_do_not_pass_an_overloaded_shaft(ask, torque, verdict):
    # 137.9 MPa × π × 46³ / 16 = 2,635 N·m
    assert ask(SLUG, **SIMPLE | {"pressure": 200}, torque=torque)["verdict"] == verdict


def test_iso_size_replaces_the_dimensions_and_says_so(ask):
    # 10 × 8 × 3 × 40 × 22.5 = 216,000 N·mm
    result = ask(SLUG, **SIMPLE, iso_size="8x42x48")
    assert values(result)["torque_capacity"] == pytest.approx(216)
    assert noted(result, "“Spline depth” is not used")


@pytest.mark.parametrize(
    ("inputs", "diameters"),
    [
        ({"torque": 216, "pressure": 10, "length": 40}, (42, 48)),
        ({"torque": 217, "pressure": 10, "length": 40}, (46, 54)),  # 46 × 50 carries only 153.6
        ({"torque": 216, "pressure": 10, "length": 40, "splines": 10}, (72, 78)),
        ({"torque": 216, "pressure": 10}, (32, 38)),  # needs 51.4 of 57 mm; 32 × 36 needs 79.4 of 54
        ({"torque": 216, "pressure": 500, "length": 40}, (21, 25)),  # the shaft needs d ≥ 19.98 mm
    ],
)
def test_smallest_iso_size(ask, inputs, diameters):
    found = values(ask(SLUG, **inputs))
    assert (found["minor_diameter"], found["major_diameter"]) == pytest.approx(diameters)
    assert assert_working_holds(worksheet(**inputs))


@pytest.mark.parametrize("length", ["40", ""])
def test_fails_when_no_iso_size_serves(ask, length):
    assert ask(SLUG, iso_size="smallest", torque=20000, pressure=10, length=length)["verdict"] == "fail"


def test_cross_section_is_to_scale():
    shaft = next(shape for shape in worksheet(iso_size="8x42x48").drawings[0].shapes if shape.pen == "part")
    assert {round(math.hypot(*point), 9) for point in shaft.points} == {0.021, 0.024}
    top_land = [x for x, y in shaft.points if y > 0.023]
    assert max(top_land) - min(top_land) == pytest.approx(0.008)


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        ({"splines": 6, "major_diameter": 40, "minor_diameter": 41}, "minor_diameter", "less than the major"),
        ({"splines": 6, "major_diameter": 40, "minor_diameter": 40}, "minor_diameter", "less than the major"),
        (SIMPLE | {"depth": 50}, "depth", "no shaft"),
        (SIMPLE | {"splines": 37}, "splines", "do not fit"),  # 46 sin(180° / 37) = 3.9 mm
        (SIMPLE | {"width": 23.1}, "width", "do not fit"),  # 46 sin 30° = 23 mm
        (SIMPLE | {"major_diameter": 60}, "mean_radius", "Keep only two"),
        (SIMPLE | {"fit": "permanent"}, "fit", "only the major diameter"),
        (SIMPLE | {"load_share": 1.1}, "load_share", "too large"),
        (SIMPLE | {"iso_size": "smallest"}, "torque", "smallest"),
        (SIMPLE | {"iso_size": "7x1x2"}, "iso_size", "not one of"),
        (without(SIMPLE, "splines"), "splines", "number of splines"),
        (without(SIMPLE, "splines") | {"torque": 4000}, "splines", "100 splines"),
        (without(SIMPLE, "mean_radius"), "mean_radius", "needs"),
        ({"splines": 4, "major_diameter": 40, "fit": "sliding-loaded"}, "fit", "slides under load"),
        ({"splines": 8, "major_diameter": 40, "fit": "permanent"}, "splines", "4, 6, 10, 16"),
        ({"splines": 6, "major_diameter": 40}, "fit", "alone"),
        ({"splines": 6, "fit": "permanent"}, "major_diameter", "needs"),
        ({"splines": 7, "torque": 100, "pressure": 10}, "splines", "6, 8, 10"),
    ],
)
def test_bad_input(ask, inputs, field, words):
    assert words in ask(SLUG, 422, **inputs)["errors"][field][0]


@pytest.mark.parametrize("missing", [("length",), ("length", "pressure")])
def test_a_sound_shaft_alone_is_no_pass(ask, missing):
    # 16 × 1,000,000 / (π × 46³) = 52.32 MPa, within 100.
    result = ask(SLUG, **without(SIMPLE, *missing), torque=1000, allowable_shear=100)
    assert result["checks"]["shaft_shear"]["utilisation"] == pytest.approx(0.5232, rel=1e-3)
    assert (result["checks"]["spline_pressure"]["status"], result["verdict"]) == ("unchecked", "unchecked")


@pytest.mark.parametrize(("allowable", "verdict"), [("", "unchecked"), (160, "fail"), (170, "pass")])
def test_thin_teeth_that_would_shear_do_not_pass(ask, allowable, verdict):
    # F = 1,000,000 / (6 × 25) = 6,667 N: 41.7 MPa on a 4 × 40 flank, but 166.7 MPa across a 1 × 40 root.
    result = ask(SLUG, **SIMPLE | {"pressure": 100}, torque=1000, width=1, allowable_shear=allowable)
    assert (result["checks"]["spline_pressure"]["status"], result["verdict"]) == ("pass", verdict)
