"""Drives on which a plausible rule gives a wrong pass or a silly first choice."""

import pytest

import couplingsite

SERVO = {"torque": 10, "speed": 3000, "prime_mover": "servo", "application": "ball screw"}


def size(**drive):
    return couplingsite.calculate("sizing", **drive)


def test_a_clamp_must_hold_a_servos_acceleration():
    result = size(**SERVO, driver_shaft=14, driven_shaft=14, coupling="ringfeder AKD 18")
    assert (result.checks["clamp"].status, result.checks["clamp"].demand) == ("fail", pytest.approx(3 * 10))
    assert result.checks["peak_torque"].status == "unchecked"


def test_a_start_that_would_yield_the_shaft_is_unchecked():
    # 2.5 × 1.5 × 484 N·m is 216 MPa in a 35 mm shaft, against twice 80.
    result = size(power=75, speed=1480, application="fan", driven_shaft=35, driven_connection="key")
    assert result.checks["connection_start"].status == "unchecked"


def test_an_unchecked_limit_does_not_hide_a_want_of_margin():
    first = size(power="10 MW", speed=6000, load="uniform", prime_mover="turbine", shaft_gap=457).candidates[0]
    assert first.running_margin >= 1.5


def test_rubber_of_unknown_range_does_not_lead_in_the_cold():
    first = size(power=30, speed=1470, application="screw conveyor", temperature=-40).candidates[0]
    assert first.family in ("disc", "gear", "grid", "chain")


def test_a_generator_is_warned_of_its_short_circuit():
    drive = {"power": "2 MW", "speed": 1500, "application": "generator", "prime_mover": "turbine"}
    assert any("short circuit" in note for note in size(**drive).notes)
    assert not any("short circuit" in note for note in size(**drive, peak_ratio=6).notes)
