import pytest

from tests.panels.helpers import calculated, follow, value, values
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

INCH = 25.4
KEYED = {"diameter": "50", "torque": "1000", "alternating_torque": "500", "material": "c45-normalised"}
DRIVE = {"torque": "1000", "speed": "1450", "driver_shaft": "80", "driven_shaft": "80"}


@pytest.mark.parametrize(
    ("moment", "torque", "notch", "endurance", "at_yield", "safety", "inches"),
    [
        (20780, 21000, 2.0, 25515, 83, 2, 3.22),
        (500, 326, 2.0, 26163, 84, 2.5, 0.992),
        (10911, 2625, 2.5, 23976, 82, 3, 3.26),
    ],
)
def test_diameters_by_motts_method(ask, moment, torque, notch, endurance, at_yield, safety, inches):
    """Mott, design example 12-1, and two course problems. The tensile strength does not enter."""
    typed = {"bending_moment": moment, "torque": torque, "bending_notch_factor": notch, "torsion_notch_factor": 1}
    typed |= {"endurance_limit": endurance, "yield_strength": f"{at_yield} ksi", "tensile_strength": "118 ksi"}
    result = ask("shaft", units="us", criterion="elliptic", safety_factor=safety, **typed)
    assert values(result)["required_diameter"] == pytest.approx(inches * INCH, rel=2e-3)
    assert result["verdict"] == "pass"


def test_soderberg_in_bending_alone(ask):
    """Sadhu Singh, example 6.7."""
    typed = {"endurance_limit": "267.75", "yield_strength": "500", "tensile_strength": "700", "notch": "none"}
    result = ask("shaft", steady_moment="3750", bending_moment="1250", criterion="soderberg", **typed)
    assert values(result)["required_diameter"] == pytest.approx(57, rel=2e-3)


@pytest.mark.parametrize(
    ("inputs", "bending", "torsion"),
    [
        # 84.12 kpsi gives √a of 0.07786 and 0.05849 √in; √r is 0.19842 √in, so q is 0.7182 and 0.7723.
        ({}, 1.819, 2.545),
        ({"notch": "sled-runner"}, 1.7, 2.545),
        ({"notch": "groove"}, 5, 3),
        # exp(4.2e-7 × 580²) = 1.1518, at the specimen's size.
        ({"notch": "spline", "diameter": "29"}, 1.0683, 1.1518),
        ({"notch": "involute-spline", "diameter": "29"}, 1.0744, 1.1138),
    ],
)
def test_notch_factors(ask, inputs, bending, torsion):
    found = values(ask("shaft", **KEYED | inputs))
    assert (found["bending_notch_factor"], found["torsion_notch_factor"]) == pytest.approx((bending, torsion), rel=1e-3)
    assert assert_working_holds(calculated("shaft", KEYED | inputs).worksheet)


@pytest.mark.parametrize("inputs", [{}, {"peak_torque": "9000"}, {"torque": "20000"}, {"notch": "spline"}])
def test_the_diameter_needed_is_where_it_starts_to_pass(ask, inputs):
    needed = values(ask("shaft", **KEYED | inputs))["required_diameter"]
    verdicts = [ask("shaft", **KEYED | inputs | {"diameter": f"{needed * k:.4f}"})["verdict"] for k in (0.999, 1.001)]
    assert verdicts == ["fail", "pass"]


def test_a_shaft_beyond_the_published_strengths_cannot_pass(ask):
    assert ask("shaft", **KEYED | {"diameter": "300"})["verdict"] == "unchecked"
    assert ask("shaft", **KEYED | {"diameter": "300", "torque": "2e6"})["verdict"] == "fail"


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"torque": "0", "alternating_torque": ""}, "torque"),
        ({"peak_torque": "1200"}, "peak_torque"),
        ({"tensile_strength": "600"}, "yield_strength"),
        ({"tensile_strength": "600", "yield_strength": "700"}, "yield_strength"),
        ({"endurance_limit": "600"}, "endurance_limit"),
        ({"material": "en-gjl-250-test-sample"}, "material"),
    ],
)
def test_refusals(ask, inputs, field):
    assert list(ask("shaft", 422, **KEYED | inputs)["errors"]) == [field]


@pytest.mark.parametrize(
    ("duty", "mean", "swing"),
    [
        ({"load": "heavy"}, 1000, 1000),
        ({"reversing": "yes"}, 0, 1000),
        ({"load": "heavy", "reversing": "yes"}, 0, 2000),
    ],
)
def test_sizing_rates_the_shaft_as_its_link_does(duty, mean, swing):
    sizing = calculated("sizing", DRIVE | duty)
    check = next(each for each in sizing.worksheet.checks if each.key == "shaft_fatigue")
    opened = follow(sizing, "shaft")
    typed = opened.form.cleaned_data
    assert (typed["torque"], typed["alternating_torque"]) == pytest.approx((mean, swing))
    size = sizing.form.tables.couplings[sizing.worksheet.chosen][1]
    assert typed["bending_moment"] == pytest.approx(size.mass * 9.81 / 2 * size.hub_length, rel=1e-3)
    assert check.limit == pytest.approx(value(opened, "goodman_safety"), rel=1e-4)
    assert "Assumed" in check.detail
    assert assert_working_holds(sizing.worksheet)


def test_a_shortfall_on_assumed_loads_is_unchecked_until_a_stronger_steel_settles_it(ask):
    thin = DRIVE | {"load": "heavy", "driven_shaft": "62", "driven_connection": "key"}
    short = ask("sizing", **thin)["checks"]["shaft_fatigue"]
    assert short["status"] == "unchecked"
    assert "needs a diameter of" in short["advice"]
    alloy = thin | {"driven_material": "42crmo4-quenched-and-tempered"}
    assert ask("sizing", **alloy)["checks"]["shaft_fatigue"]["status"] == "pass"


def test_a_steady_drive_says_nothing_of_fatigue():
    worksheet = calculated("sizing", DRIVE | {"load": "uniform"}).worksheet
    assert "shaft_fatigue" not in [each.key for each in worksheet.checks]
    assert not any("Fatigue" in text for text in worksheet.not_assessed)


@pytest.mark.parametrize(
    ("peak", "allowed", "status"), [("3000", "", "fail"), ("3000", "yes", "caution"), ("4400", "yes", "fail")]
)
def test_a_peak_may_yield_the_notch_but_not_the_section(ask, peak, allowed, status):
    # A 50 mm shaft yields throughout its skin at 305 / √3 × π × 50³ / 16 = 4,322 N·m.
    check = ask("shaft", diameter="50", torque="500", peak_torque=peak, local_yield=allowed)["checks"]["shaft_yield"]
    assert check["status"] == status
    assert status == "fail" or check["utilisation"] == pytest.approx(3000 / 4322, rel=1e-3)
