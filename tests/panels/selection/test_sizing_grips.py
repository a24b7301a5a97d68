"""Interference fits and locking assemblies as ways out of a failing key."""

import math

import pytest

from tests.panels.helpers import calculated, follow, value, without
from tests.panels.selection.test_sizing_hubs import ALLOY, CONVEYOR, checks, click, ways
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

# The hub takes 215 mm at most, so is at least 268.75 mm outside. H7/u6 gives 130 to 195 µm, less 7.52 of smoothing.
PEAK = 40_512
RATIO = 140 / 268.75
SLIP = math.pi / 2 * 140**2 * 183 * 0.12 * 210_000 * 0.12248 / 140 * (1 - RATIO**2) / 2 / 1000  # 45 250 N·m
IN_HUB = 210_000 * 0.18748 / 140 / 2 * math.sqrt(3 + RATIO**4)  # 246.5 MPa
# KLEE140 is 190 mm outside, holds 60 654 N·m, and puts 129 MPa on the hub.
ROUND_ASSEMBLY = 129 * math.sqrt(3 + (190 / 268.75) ** 4) / (1 - (190 / 268.75) ** 2)  # 464.9 MPa
FITTED = CONVEYOR | dict.fromkeys(("driver_connection", "driven_connection"), "interference-fit")
LOCKED = CONVEYOR | dict.fromkeys(("driver_connection", "driven_connection"), "locking-assembly")
IN_ALLOY = dict.fromkeys(("driver_material", "driven_material"), ALLOY)


def offered(typed):
    rows = ways(calculated("sizing", typed))[0].rows
    return {row.cells[0].split()[0]: row for row in rows if row.link and row.link.label == "Adopt"}


def order(calculation):
    return next(line.text for line in calculation.worksheet.order if line.label == "Driver hub")


def test_the_conveyor_can_be_shrunk_on():
    fitted = click(calculated("sizing", CONVEYOR), offered(CONVEYOR)["Interference"])
    slip, hub = checks(fitted)["slip"], checks(fitted)["hub_stress"]
    assert (slip.demand, slip.limit) == pytest.approx((PEAK, SLIP), rel=1e-3)
    assert (hub.demand, hub.limit) == pytest.approx((IN_HUB * 1e6, 275e6), rel=1e-4)
    assert "key_bearing" not in checks(fitted)
    assert all(text in order(fitted) for text in ("140\u00a0mm H7", "no keyway", "u6", "0.26875"))
    assert "Heat the bare hub" in " ".join(fitted.worksheet.checklist)
    assert value(follow(fitted, "interference-fit"), "torque_at_speed") == pytest.approx(SLIP, rel=1e-3)
    assert_working_holds(fitted.worksheet)


def test_its_locking_assembly_needs_a_stronger_hub():
    assert checks(calculated("sizing", LOCKED))["hub_stress"].status == "fail"
    locked = click(calculated("sizing", CONVEYOR), offered(CONVEYOR)["Locking"])
    slip, hub = checks(locked)["slip"], checks(locked)["hub_stress"]
    assert (slip.demand, slip.limit) == pytest.approx((PEAK, 60_654), rel=1e-3)
    assert (hub.demand, hub.limit) == pytest.approx((ROUND_ASSEMBLY * 1e6, 500e6))
    assert all(text in order(locked) for text in ("190\u00a0mm H8", "KLEE140", "42CrMo4"))
    assert_working_holds(locked.worksheet)


def test_a_peak_that_would_slip_rules_a_fit_out():
    # The tightest, H6/u6, has 145 µm and holds 50 800 N·m: 2.51 times the running torque.
    assert "H6/u6" in offered(CONVEYOR | {"peak_ratio": "2.5"})["Interference"].cells[0]
    assert "Interference" not in offered(CONVEYOR | {"peak_ratio": "2.52"})
    assert checks(calculated("sizing", FITTED | {"peak_ratio": "2.52"}))["slip"].status == "fail"


def test_the_typical_start_must_be_held():
    sizing = calculated("sizing", without(FITTED, "peak_ratio") | {"service_factor": "1", "assume": "typical"})
    assert checks(sizing)["slip"].demand > 1.5 * PEAK / 2


@pytest.mark.parametrize(("starting", "status"), [("direct", "caution"), ("soft", "pass")])
def test_a_typical_start_needs_a_quarter_in_hand(starting, status):
    # H6/u6 holds 2.51 times the running torque. The starts are 2.5 times it, and 2, which H7/u6 would barely hold.
    slip = checks(calculated("sizing", without(FITTED, "peak_ratio") | {"starting": starting}))["slip"]
    assert (slip.status, "H6/u6" in slip.detail) == (status, True)


@pytest.mark.parametrize(("starting", "status"), [("direct", "caution"), ("soft", "pass")])
def test_a_way_out_shows_the_status_that_it_will_have(starting, status):
    assert offered(without(CONVEYOR, "peak_ratio") | {"starting": starting})["Interference"].status == status


@pytest.mark.parametrize("joint", [FITTED, LOCKED | IN_ALLOY])
def test_with_no_peak_a_grip_is_a_caution(joint):
    assert checks(calculated("sizing", joint))["slip"].status == "pass"
    sizing = calculated("sizing", without(joint, "peak_ratio") | {"assume": "nothing"})
    slip = checks(sizing)["slip"]
    assert "may slip" in sizing.worksheet.summary
    assert slip.status == "caution"
    assert "Enter the peak" in slip.advice


@pytest.mark.parametrize(("duty", "factor"), [({"load": "uniform"}, 1.2), ({"load": "moderate"}, 1.5), ({}, 2)])
def test_an_assembly_takes_its_makers_factor(duty, factor):
    sizing = calculated("sizing", LOCKED | IN_ALLOY | {"service_factor": "1", "peak_ratio": "1"} | duty)
    assert checks(sizing)["slip"].demand == pytest.approx(factor * PEAK / 2, rel=1e-4)


@pytest.mark.parametrize("cramped", [{"coupling": "rathi-rgth/1120"}, {"driver_key_length": "45"}])
def test_an_assembly_needs_room(cramped):
    sizing = calculated("sizing", LOCKED | IN_ALLOY | {"power": "30"} | cramped)
    assert checks(sizing)["slip"].status == "unchecked"
    assert "to be agreed" in order(sizing)


def test_a_typed_pressure_stands_for_a_weaker_hub():
    assert checks(calculated("sizing", FITTED | {"allowable_pressure": "100"}))["hub_stress"].limit == 200e6
