"""Where a selection could look safer than it is, or seem to use an input that it does not."""

import pytest

SG_M_42 = "sati-sg-m/42-55/polyurethane-92-shore-a"  # 265 and 530 N·m
RF88A = "renold-renoldflex-a/rf88a"  # 320 and 560 N·m


def noted(body, words):
    return [note for note in body["notes"] if words in note]


def test_a_key_carries_the_nominal_torque_when_the_service_factor_is_under_1(ask):
    # An 8 × 7 key, 12 mm long on a 30 mm shaft: 4 × 100 000 / (30 × 7 × 12) = 158.7 MPa, against 127 at 0.8 × 100 N·m.
    body = ask(
        "sizing",
        torque="100",
        speed="1450",
        load="uniform",
        coupling="rathi-t-to/t-7",
        driver_shaft="30",
        driver_key_length="12",
    )
    assert body["values"]["service_factor"]["value"] == pytest.approx(0.8)
    assert body["checks"]["key_bearing"]["status"] == "fail"
    assert body["checks"]["key_bearing"]["utilisation"] == pytest.approx(158.73 / 150, rel=1e-4)


@pytest.mark.parametrize(("peak", "warned"), [("131", False), ("132", True)])
def test_a_peak_that_overloads_a_passing_key_is_pointed_out(ask, peak, warned):
    # An 8 × 7 key, 20 long on a 30 mm shaft, reaches a grey iron hub's 125 MPa at 125 × 30 × 7 × 20 / 4 = 131.25 N·m.
    body = ask(
        "sizing",
        torque="100",
        speed="1450",
        service_factor="1",
        coupling=SG_M_42,
        driver_shaft="30",
        driver_key_length="20",
        peak_torque=peak,
    )
    assert body["checks"]["key_bearing"]["status"] == "pass"
    assert (body["checks"]["connection_peak"]["status"] == "caution") is warned


@pytest.mark.parametrize(("torque", "status"), [("213", "pass"), ("214", "fail")])
def test_a_reversing_running_torque_counts_where_no_peak_is_stated(ask, torque, status):
    # Renold allows 320 / 1.5 = 213.3 N·m.
    body = ask("check", coupling=RF88A, torque=torque, speed="1450", service_factor="1", reversing="on")
    assert body["checks"]["rated_torque"]["status"] == status


def test_reversing_is_not_assessed_where_the_maker_has_no_rule_for_it(ask):
    def listed(coupling):
        body = ask("check", coupling=coupling, torque="100", speed="1450", reversing="on")
        return any("Reversing" in line for line in body["not_assessed"])

    assert (listed(SG_M_42), listed(RF88A)) == (True, False)


@pytest.mark.parametrize(
    ("calculator", "inputs", "unused"),
    [
        ("torque", {"load": "uniform", "starts_per_hour": "200", "hours_per_day": "24"}, "the starts an hour"),
        ("torque", {"service_factor": "1.5", "prime_mover": "diesel"}, "the prime mover"),
        ("check", {"coupling": "rathi-rdt/rdt1410", "load": "heavy"}, "the load class"),
        ("check", {"coupling": SG_M_42, "load": "uniform", "hours_per_day": "24"}, "the hours a day"),
        ("check", {"coupling": SG_M_42, "service_factor": "1", "temperature": "100"}, "the temperature"),
        ("check", {"coupling": "renold-pinflex/pf1bb6", "load": "heavy", "starts_per_hour": "200"}, None),
        ("torque", {"service_factor": "1.5"}, None),
    ],
)
def test_a_duty_that_the_service_factor_leaves_out_is_named(ask, calculator, inputs, unused):
    notes = noted(ask(calculator, torque="100", speed="1450", **inputs), "does not depend on")
    assert notes == ([f"This service factor does not depend on {unused}."] if unused else [])


def test_a_typed_torque_needs_no_speed(ask):
    # 2 × 100 × 5 × 0.96 = 960 N·m, and 1.5 times that.
    values = ask("torque", torque="100", motors="2", gear_ratio="5", efficiency="96", service_factor="1.5")["values"]
    assert {key: each["value"] for key, each in values.items()} == pytest.approx(
        {"nominal_torque": 960, "service_factor": 1.5, "design_torque": 1440}
    )


def test_a_power_needs_a_speed(ask):
    assert list(ask("torque", 422, power="15", service_factor="1.5")["errors"]) == ["speed"]
