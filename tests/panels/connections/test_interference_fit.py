import math

import pytest

from tests.panels.helpers import calculated, value, worked
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

SLUG = "interference-fit"
HUB = {"diameter": "100", "hub_diameter": "200", "length": "100"}
# Model-worked: p = 210 000 × 0.001 × (1 − 0.25) / 2 = 78.75 MPa, and T = π/2 × 100² × 100 × 0.12 × 78.75 = 14 844 N·m.
FIT = HUB | {"interference": "0.1"}
PSI, LBF = 6894.757, 4.448222


def statuses(typed):
    return {check.key: check.status for check in calculated(SLUG, typed).worksheet.checks}


def test_an_inch_press_fit():
    """The worked example of the roughlogic press-fit calculator."""
    typed = {"diameter": "2 in", "hub_diameter": "2.5 in", "length": "3 in", "interference": "0.002 in"}
    fit = calculated(SLUG, typed | {"modulus": "30000000 psi", "friction": "0.12"})
    found = [value(fit, key) for key in ("pressure", "hoop_stress", "axial_force")]
    assert found == pytest.approx([5400 * PSI, 24600 * PSI, 12215 * LBF], rel=1e-3)


def test_heating():
    """The worked example of the roughlogic shrink-fit calculator: 300.77 °F."""
    typed = {"diameter": "4 in", "interference": "0.004 in", "clearance": "0.002 in", "temperature": "70 °F"}
    fit = calculated(SLUG, HUB | typed | {"expansion": "11.7"})
    assert value(fit, "hub_temperature") == pytest.approx((300.77 - 32) / 1.8, rel=1e-4)


@pytest.mark.parametrize(("torque", "status"), [("14840", "pass"), ("14850", "fail")])
def test_slip(torque, status):
    assert statuses(FIT | {"torque": torque})["slip"] == status


@pytest.mark.parametrize("more", [{"axial_load": "220 kN"}, {"slip_safety": "1.5"}, {"speed": "10000"}])
def test_what_else_uses_up_the_grip(more):
    assert statuses(FIT | {"torque": "10000"} | more)["slip"] == "fail"


@pytest.mark.parametrize(("strength", "status"), [("184", "pass"), ("183", "fail"), ("", "unchecked")])
def test_hub_stress_is_at_the_greatest_interference(strength, status):
    # Hoop 131.25 and radial −78.75 MPa give 183.75.
    typed = HUB | {"interference": "0.05", "max_interference": "0.1", "hub_yield": strength}
    assert statuses(typed)["hub_stress"] == status


def test_speed_and_smoothing_as_din_7190_has_them():
    fit = calculated(SLUG, FIT | {"speed": "6000", "poisson": "0.3", "hub_roughness": "25 µm"})
    lift_off = 2 * math.sqrt(210e9 * 0.0009 / (3.3 * 7850))
    assert value(fit, "torque_at_speed") == pytest.approx(14844 * 0.9 * (1 - (20 * math.pi / lift_off) ** 2), rel=1e-4)
    assert_working_holds(fit.worksheet)


def test_a_hollow_shaft_grips_less_and_is_checked():
    # K = 2 × 1.25 / 0.75, so p = 63 MPa, and the shaft's bore has 2 × 63 / 0.75 = 168.
    typed = FIT | {"shaft_bore": "50", "shaft_yield": "167"}
    assert value(calculated(SLUG, typed), "pressure") == pytest.approx(63e6)
    assert statuses(typed)["shaft_stress"] == "fail"


def test_a_taper_turns_advance_into_interference():
    fit = calculated(SLUG, HUB | {"taper": "24", "advance": "2.4"})
    assert value(fit, "pressure") == pytest.approx(78.75e6)
    assert_working_holds(fit.worksheet)


def test_a_transition_fit_holds_nothing():
    assert statuses(HUB | {"fit": "H7/k6", "torque": "1"})["slip"] == "fail"


@pytest.mark.parametrize(
    ("loose", "cause"),
    [
        ({"fit": "H7/k6"}, "clearance"),
        ({"fit": "H7/j6", "speed": "3000"}, "clearance"),
        ({"interference": "0.005", "hub_roughness": "25 µm"}, "Smoothing"),
    ],
)
def test_a_loose_hub_fails_with_no_load_stated(loose, cause):
    check = calculated(SLUG, HUB | loose | {"hub_yield": "300"}).worksheet.checks[0]
    assert (check.key, check.status) == ("lift_off", "fail")
    assert cause in check.detail


@pytest.mark.parametrize(("expansion", "warned"), [("", True), ("21", False)])
def test_another_metal_is_not_silently_heated_as_steel(expansion, warned):
    metal = {"hub_material": "aluminium-a413-0-die-cast", "modulus": "70", "shaft_modulus": "210"}
    notes = calculated(SLUG, FIT | metal | {"expansion": expansion}).worksheet.notes
    assert any("Enter the expansion" in note.text for note in notes) == warned


def test_the_fits_that_work():
    # 7000 N·m needs 47.2 µm, and 250 MPa allows 136. H7/s6 has 36 at least, H6/s6 49, and u6 up to 146.
    fit = calculated(SLUG, HUB | {"torque": "7000", "hub_yield": "250"})
    assert [row.cells[0] for row in fit.worksheet.tables[0].rows] == ["H7/t6", "H6/s6", "H6/t6"]
    assert value(fit, "min_interference") == pytest.approx(56e-6)


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        (FIT | {"hub_diameter": "100"}, "hub_diameter"),
        (FIT | {"shaft_bore": "100"}, "shaft_bore"),
        (FIT | {"fit": "H7/s6"}, "interference"),
        (FIT | {"interference": "50"}, "interference"),
        (FIT | {"max_interference": "0.05"}, "max_interference"),
        (FIT | {"hub_material": "aluminium-a413-0-die-cast"}, "modulus"),
        (HUB | {"advance": "2"}, "taper"),
        (HUB | {"diameter": "20", "fit": "H7/t6"}, "fit"),
        (HUB | {"diameter": "501", "hub_diameter": "900", "fit": "H7/s6"}, "fit"),
        (HUB, "fit"),
    ],
)
def test_refusals_name_their_field(typed, field):
    assert list(worked(SLUG, typed).form.errors) == [field]
