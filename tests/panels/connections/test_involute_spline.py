import math

import pytest

from calculators.panels.calculation import as_query
from calculators.panels.connections.involute_spline import CALCULATOR
from calculators.views.calculation import calculate
from tests.panels.helpers import values
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db
SLUG = "involute-spline"
DIN = {"standard": "din", "reference_diameter": "120", "module": "3", "teeth": "38"}
ISO = {"standard": "iso", "module": "2", "teeth": "20"}
# D = 2 in, shaft major 2.1, shaft minor 1.865, hub major 2.135, hub minor 1.9, t = 0.15708, h = 0.1.
ANSI = {"standard": "ansi", "diametral_pitch": "10", "teeth": "20"}
RATED = ANSI | {
    "torque": "10000 lbf·in",
    "length": "1 in",
    "speed": "3000",
    "hub_outer_diameter": "3.135 in",
    "torque_cycles": "10000",
}
FLEXIBLE = RATED | {"mounting": "flexible", "misalignment": "4 mrad", "revolutions": "1e7"}
PSI = 0.006894757  # MPa
DIAMETERS = ("shaft_major_diameter", "shaft_minor_diameter", "hub_major_diameter", "hub_minor_diameter")


def statuses(result):
    return {key: each["status"] for key, each in result["checks"].items()}


def worksheet(inputs):
    return calculate(CALCULATOR, as_query(inputs)).worksheet


def test_din_5480_figure_6(ask):
    found = values(ask(SLUG, **DIN, cutting="broached"))
    assert [found[key] for key in DIAMETERS] == pytest.approx([119.4, 113.4, 120, 114])
    assert found["tooth_thickness"] == pytest.approx(6.271, abs=5e-4)
    assert values(ask(SLUG, **DIN))["shaft_minor_diameter"] == pytest.approx(113.1)  # 3 (38 + 0.9 - 1.2)


@pytest.mark.parametrize(
    ("inputs", "module", "in_modules", "thickness"),
    [
        (ANSI, 2.54, [21, 18.65, 21.35, 19], 1.5708),
        (ANSI | {"fit": "major-diameter"}, 2.54, [21, 18.65, 21, 19], 1.5708),
        (ANSI | {"root": "fillet", "diametral_pitch": "12"}, 25.4 / 12, [21, 18.2, 21.8, 19], 1.5708),
        (ANSI | {"root": "fillet", "diametral_pitch": "16/32"}, 1.5875, [21, 18, 21.8, 19], 1.5708),
        (ANSI | {"diametral_pitch": "48"}, 25.4 / 48, [21, 18, 21.8, 19], 1.5708),
        (ANSI | {"pressure_angle": "37.5"}, 2.54, [21, 18.7, 21.6, 19.2], 1.6708),
        (ANSI | {"pressure_angle": "45"}, 2.54, [21, 19, 21.4, 19.4], 1.7708),
        # The hub minor is √(300 + 7.6²) + 0.2 modules at 30°, and √(251.764 + 10.3683²) + 0.2 at 37.5°.
        (ISO, 2, [21, 18.5, 21.5, 19.114545], 1.5708),
        (ISO | {"root": "fillet"}, 2, [21, 18.2, 21.8, 19.114545], 1.5708),
        (ISO | {"pressure_angle": "37.5"}, 2, [20.9, 18.6, 21.4, 19.154288], 1.5708),
        (ISO | {"pressure_angle": "45", "hub_minor_diameter": "38.6"}, 2, [20.8, 18.8, 21.2, 19.3], 1.5708),
    ],
)
def test_every_row_of_coefficients(ask, inputs, module, in_modules, thickness):
    result = ask(SLUG, **inputs)
    found = values(result)
    assert [found[key] for key in DIAMETERS] == pytest.approx([each * module for each in in_modules], rel=1e-5)
    assert found["tooth_thickness"] == pytest.approx(thickness * module, rel=1e-5)
    cosine = {"30": 0.866025, "37.5": 0.793353, "45": 0.707107}[inputs.get("pressure_angle", "30")]
    assert found["base_diameter"] == pytest.approx(20 * module * cosine, rel=1e-5)
    assert result["verdict"] is None
    assert any("minor diameter" in note for note in result["notes"]) == (in_modules[3] is None)


def test_din_standard_and_teeth_follow_from_the_size(ask):
    assert values(ask(SLUG, reference_diameter="70", module="3"))["teeth"] == 22  # x = 0.117


def test_fixed_spline_against_worked_figures(ask):
    # Shaft 160000 / (pi 1.865³) = 7851; teeth 40000 / (2 × 20 × 0.15708) = 6366; flanks 20000 / (9 × 4) = 555.6.
    # Hub: 5773.5 / pi = 1837.8; 40000 / 6 = 6666.7; 7.452 (2 × 3.135² + 0.424 × 2.135²) = 160.9. All in psi.
    result = ask(SLUG, **RATED)
    found = values(result)
    keys = ("shaft_shear_stress", "tooth_shear_stress", "flank_pressure", "hub_bursting_stress")
    assert [found[key] / PSI for key in keys] == pytest.approx([7851.2, 6366.2, 555.56, 8665.3], rel=1e-4)
    assert found["torque_capacity"] == pytest.approx(1129.85 * 20000 / 7851.2, rel=1e-4)
    assert result["verdict"] == "pass"


def test_flexible_hollow_spline_against_worked_figures(ask):
    # Ka 2.4, Km 1.5, Kf 0.4, Kw 1.4. Flanks 5000 × 3.6 / 1.4; shaft 7851.2 × 6 / (1 - 1 / 1.865⁴);
    # teeth 6366.2 × 9; hub (3.6 × 8504.4 + 160.9) / 0.4.
    duty = {"power_source": "medium", "load": "intermittent", "torque_cycles": "10001", "reversing": "on"}
    found = values(ask(SLUG, **FLEXIBLE | duty, shaft_bore="1 in"))
    keys = ("flank_pressure", "shaft_shear_stress", "tooth_shear_stress", "hub_bursting_stress")
    assert [found[key] / PSI for key in keys] == pytest.approx([12857, 51352, 57296, 76942], rel=1e-4)


@pytest.mark.parametrize(
    ("check", "limit"),
    # 10000 lbf·in × allowable / stress; bursting (22000 - 160.9) / 8504.4; wall 20000 pi (3.135⁴ - 2.135⁴) / 50.16.
    [
        ("shaft_shear", 25474),
        ("tooth_shear", 31416),
        ("flank_pressure", 27000),
        ("hub_bursting", 25680),
        ("hub_shear", 94970),
    ],
)
def test_both_sides_of_each_limit(ask, check, limit):
    for share, status in ((0.999, "pass"), (1.001, "fail")):
        result = ask(SLUG, **RATED | {"torque": f"{limit * share:.1f} lbf·in"})
        assert statuses(result)[check] == status
        assert values(result)[f"{check}_torque"] == pytest.approx(limit * 0.1129848, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "key", "expected"),
    [
        ({"length": "1.01 in"}, "load_distribution_factor", 2),
        ({"misalignment": "4.1 mrad"}, "load_distribution_factor", 2),
        ({"revolutions": "", "life": "500"}, "wear_life_factor", 1),  # 9e7 revolutions
        ({"revolutions": ""}, "wear_life_factor", 0.5),
        ({"torque_cycles": ""}, "fatigue_life_factor", 0.5),
        ({"application_factor": "1.7", "load": "heavy"}, "application_factor", 1.7),
        ({"length": "3 in"}, "effective_length", 50.8),
        ({"length": "3 in", "effective_length": "60"}, "effective_length", 60),
        ({"torque": "", "power": "100"}, "torque", 318.31),
    ],
)
def test_look_ups_and_defaults(ask, changes, key, expected):
    assert values(ask(SLUG, **FLEXIBLE | changes))[key] == pytest.approx(expected, rel=1e-5)


def test_allowables_come_from_the_part_at_risk():
    checks = worksheet(FLEXIBLE | {"material": "58-63-hrc", "hub_material": "48-53-hrc", "crowned": "on"}).checks
    assert [check.limit / 1e6 / PSI for check in checks] == pytest.approx([50000, 40000, 16000, 45000, 40000])


@pytest.mark.parametrize(
    ("changes", "unchecked"),
    [
        ({"length": ""}, {"tooth_shear", "flank_pressure", "hub_bursting"}),
        ({"length": "4.1 in"}, {"tooth_shear", "flank_pressure", "hub_bursting"}),
        ({"misalignment": "9 mrad"}, {"tooth_shear", "flank_pressure", "hub_bursting"}),
        ({"misalignment": ""}, {"tooth_shear", "flank_pressure", "hub_bursting"}),
        ({"torque_cycles": "2e7"}, {"shaft_shear", "tooth_shear", "hub_bursting", "hub_shear"}),
        ({"hub_minor_diameter": "2.02 in"}, {"tooth_shear"}),
        ({"revolutions": "2e10"}, {"flank_pressure"}),
        ({"hub_material": "42-46-hrc"}, {"flank_pressure"}),
        ({"hub_outer_diameter": ""}, {"hub_bursting"}),
        ({"speed": ""}, {"hub_bursting"}),
    ],
)
def test_a_missing_figure_never_passes(ask, changes, unchecked):
    result = ask(SLUG, **FLEXIBLE | {"torque": "10"} | changes)
    assert {key for key, status in statuses(result).items() if status != "pass"} == unchecked
    assert result["verdict"] == "unchecked"
    assert "torque_capacity" not in result["values"]


def test_fails_beyond_a_table_when_its_last_entry_fails(ask):
    assert statuses(ask(SLUG, **FLEXIBLE | {"misalignment": "20 mrad"}))["flank_pressure"] == "fail"


@pytest.mark.parametrize(
    ("inputs", "field", "cause"),
    [
        (DIN | {"teeth": "40"}, "teeth", "do not fit the circumference"),
        (DIN | {"teeth": "37"}, "teeth", "38 or 39"),
        (DIN | {"teeth": ""}, "teeth", "38 or 39"),
        (DIN | {"module": "30"}, "module", "Fewer than 6"),
        (DIN | {"reference_diameter": ""}, "reference_diameter", "needs"),
        (DIN | {"pressure_angle": "45"}, "pressure_angle", "30° only"),
        (DIN | {"root": "fillet"}, "root", "flat roots"),
        (ISO | {"reference_diameter": "42"}, "reference_diameter", "DIN 5480"),
        (ISO | {"pressure_angle": "20"}, "pressure_angle", "37.5°"),
        (ISO | {"pressure_angle": "45", "root": "flat"}, "root", "no flat root"),
        (ISO | {"pressure_angle": "45", "module": "3"}, "module", "0.25 to 2.5"),
        (ISO | {"fit": "major-diameter"}, "fit", "no major-diameter fit"),
        (ISO | {"teeth": "5"}, "teeth", "at least 6"),
        (ISO | {"hub_minor_diameter": "42"}, "hub_minor_diameter", "not engage"),
        (ISO | {"hub_minor_diameter": "37"}, "hub_minor_diameter", "foul"),
        (ISO | {"shaft_minor_diameter": "43"}, "shaft_minor_diameter", "major"),
        (ISO | {"shaft_bore": "37"}, "shaft_bore", "minor"),
        (ISO | {"hub_outer_diameter": "43"}, "hub_outer_diameter", "no wall"),
        (ANSI | {"module": "2"}, "module", "disagree"),
        (ANSI | {"diametral_pitch": "40", "root": "flat"}, "diametral_pitch", "2.5 to 32"),
        (ANSI | {"diametral_pitch": "16/30"}, "diametral_pitch", "twice"),
        (RATED | {"power": "5"}, "torque", "not both"),
        (RATED | {"effective_length": "26"}, "effective_length", "engaged length"),
        (RATED | {"contact_depth": "2.6"}, "contact_depth", "overlap"),
        (FLEXIBLE | {"life": "100"}, "revolutions", "not both"),
    ],
)
def test_bad_input_names_its_cause(ask, inputs, field, cause):
    assert cause in ask(SLUG, 422, **inputs)["errors"][field][0]


@pytest.mark.parametrize(
    "inputs",
    [
        FLEXIBLE | {"revolutions": "", "life": "500", "shaft_bore": "20", "torque": "", "power": "50"},
        RATED | {"torque": "", "teeth": "6", "pressure_angle": "45"},
        RATED | {"teeth": "6", "speed": "1000000"},
        DIN | {"reference_diameter": "122", "torque": "5000", "length": "60"},
        ISO | {"torque": "100"},
    ],
)
def test_printed_working(inputs):
    assert assert_working_holds(worksheet(inputs)) > 10


def test_drawn_flank_unwinds_from_the_base_circle():
    # On an involute, the taut string's length over the base radius, plus the angle to where it leaves the base
    # circle, is constant. It is fixed by the 6.271 mm tooth on the 114 mm pitch circle.
    base = 57 * math.cos(math.radians(30))

    def start_angle(radius, angle):
        return angle + math.sqrt(radius**2 - base**2) / base - math.acos(base / radius)

    for part in worksheet(DIN).drawings[1].shapes[:2]:
        polar = [(math.hypot(x, y) * 1000, abs(math.atan2(x, y))) for x, y in part.points]
        flank = [(radius, angle) for radius, angle in polar if 57.01 < radius < 59.69 and angle < math.pi / 38]
        assert len(flank) > 10
        for point in flank:
            assert start_angle(*point) == pytest.approx(start_angle(57, 6.271 / 114), abs=1e-5)


@pytest.mark.parametrize(("misalignment", "status"), [("0", "pass"), ("2 mrad", "unchecked")])
def test_a_misaligned_spline_does_not_pass_as_fixed(ask, misalignment, status):
    # 2 × 10,000 / (9 × 2 × 20 × 1 × 0.1) = 555.6 psi against 1,500; rocking, it would be 5,000 / Kw.
    result = ask(SLUG, **RATED, misalignment=misalignment)
    assert values(result)["flank_pressure"] == pytest.approx(555.56 * PSI, rel=1e-4)
    assert statuses(result)["flank_pressure"] == status


@pytest.mark.parametrize(
    ("angle", "form", "minor"),
    # ISO 4156-1 annex A at 30°. Model-worked at 45°: √(312.5 + (17.678 − 1.414)²).
    [("30", 23.89, 24.09), ("45", 24.02, 24.22)],
)
def test_an_iso_hub_clears_the_shafts_form_diameter(ask, angle, form, minor):
    found = values(ask(SLUG, standard="iso", teeth="25", module="1", pressure_angle=angle))
    assert (found["shaft_form_diameter"], found["hub_minor_diameter"]) == pytest.approx((form, minor), abs=0.005)
