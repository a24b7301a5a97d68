"""Each rule of checking one coupling, either side of its limit. The drive carries 100 N·m unless stated."""

import pytest

SG_M_42 = "sati-sg-m/42-55/polyurethane-92-shore-a"  # 265 and 530 N·m, bores 12–55, gap 26, hub 50, 23,740 N·m/rad


@pytest.fixture
def check(ask):
    return lambda **inputs: ask("check", **{"torque": "100", "speed": "1450", "service_factor": "1", **inputs})


@pytest.mark.parametrize(
    ("inputs", "key", "status"),
    [
        ({"rated_torque": "99.9"}, "rated_torque", "fail"),
        ({"rated_torque": "100"}, "rated_torque", "caution"),
        ({"rated_torque": "149.9"}, "rated_torque", "caution"),
        ({"rated_torque": "150"}, "rated_torque", "pass"),
        ({"rated_torque": "199", "min_safety_factor": "2"}, "rated_torque", "fail"),
        # A peak of 200 N·m needs 300, or 400 under heavy shock.
        ({"rated_torque": "200", "peak_ratio": "2", "peak_rating": "300"}, "peak_torque", "pass"),
        ({"rated_torque": "200", "peak_ratio": "2", "peak_rating": "299"}, "peak_torque", "fail"),
        ({"rated_torque": "200", "peak_ratio": "2", "peak_rating": "399", "load": "heavy"}, "peak_torque", "fail"),
        ({"rated_torque": "200", "peak_ratio": "2", "peak_torque": "250", "peak_rating": "374"}, "peak_torque", "fail"),
        ({"rated_torque": "300", "peak_ratio": "2"}, "peak_torque", "pass"),
        ({"rated_torque": "299", "peak_ratio": "2"}, "peak_torque", "unchecked"),
        (
            {"rated_torque": "300", "peak_ratio": "1", "peak_rating": "440", "service_factor": "3"},
            "peak_torque",
            "caution",
        ),
        ({"rated_torque": "200", "max_bore": "50.8", "driven_shaft": "2 in"}, "bore", "pass"),
        ({"rated_torque": "200", "max_bore": "50", "driver_shaft": "40", "driven_shaft": "51"}, "bore", "fail"),
        ({"rated_torque": "200", "driver_shaft": "40"}, "bore", "unchecked"),
        ({"coupling": SG_M_42, "driver_shaft": "11", "driven_shaft": "40"}, "bore", "fail"),
        ({"coupling": "renold-gearflex-da/gf10da", "driver_shaft": "40"}, "bore", "pass"),
        ({"coupling": "renold-gearflex-da/gf10da", "driver_shaft": "41"}, "bore", "caution"),
        ({"coupling": "rathi-rgd/rgd10", "driver_shaft": "52", "load": "heavy"}, "bore", "caution"),
        ({"coupling": "sungil-soh-c/soh-120c", "driver_shaft": "40"}, "bore", "unchecked"),
        ({"coupling": "sungil-soh-c/soh-120c", "driver_shaft": "120"}, "bore", "fail"),
        ({"rated_torque": "200", "max_speed": "1450"}, "speed", "pass"),
        ({"rated_torque": "200", "max_speed": "1449"}, "speed", "fail"),
        ({"coupling": "rathi-l/l225/hytrel-98-shore-a"}, "speed", "unchecked"),
        # 0.5/1 + 0.16/0.32 = 1.
        ({"coupling": SG_M_42, "angular": "0.5", "radial": "0.16"}, "misalignment", "pass"),
        ({"coupling": SG_M_42, "angular": "0.5", "radial": "0.17"}, "misalignment", "fail"),
        ({"coupling": SG_M_42, "angular": "0.1", "speed": "2950"}, "misalignment", "unchecked"),
        ({"coupling": "renold-renoldflex-a/rf88a", "radial": "0.01"}, "misalignment", "fail"),
        ({"coupling": "renold-renoldflex-a/rf88a", "radial": "0"}, "misalignment", "pass"),
        ({"rated_torque": "200", "angular": "2", "max_angular": "1", "axial": "1"}, "misalignment", "fail"),
        # The cardan shaft may run at 5.83° at 3000 rpm; the table starts at 11.5° and 1500 rpm.
        ({"coupling": "rathi-rdt/rdt1410", "speed": "3000", "angular": "5.8"}, "misalignment", "pass"),
        ({"coupling": "rathi-rdt/rdt1410", "speed": "3000", "angular": "5.9"}, "misalignment", "fail"),
        ({"coupling": "rathi-rdt/rdt1410", "speed": "500", "angular": "15"}, "misalignment", "unchecked"),
        ({"coupling": SG_M_42, "temperature": "120"}, "temperature", "pass"),
        ({"coupling": SG_M_42, "temperature": "121"}, "temperature", "fail"),
        ({"coupling": SG_M_42, "temperature": "-31"}, "temperature", "fail"),
        ({"coupling": "rathi-rgth/1050", "temperature": "80"}, "temperature", "pass"),
        ({"coupling": "rathi-rgth/1050", "temperature": "81"}, "temperature", "unchecked"),
        ({"coupling": "rathi-rb/rb-144-6", "temperature": "41"}, "temperature", "unchecked"),
        ({"coupling": SG_M_42, "shaft_gap": "26"}, "shaft_gap", "pass"),
        ({"coupling": SG_M_42, "shaft_gap": "20"}, "shaft_gap", "fail"),
        ({"coupling": SG_M_42, "shaft_gap": "40"}, "shaft_gap", "caution"),
        ({"coupling": SG_M_42, "shaft_gap": "140"}, "shaft_gap", "fail"),
        ({"coupling": "rathi-rsk/rsk33", "shaft_gap": "250"}, "shaft_gap", "unchecked"),
        ({"rated_torque": "200", "driver_inertia": "1", "driven_inertia": "1"}, "resonance", "unchecked"),
    ],
)
def test_rule(check, inputs, key, status):
    assert check(**inputs)["checks"][key]["status"] == status


@pytest.mark.parametrize(
    ("inputs", "status"),
    [
        # J = 0.08 kg·m² on 5000 N·m/rad is 250 rad/s, or 2387.3 rpm.
        ({"speed": "1671"}, "pass"),
        ({"speed": "1672"}, "caution"),
        ({"speed": "1909"}, "caution"),
        ({"speed": "1910"}, "fail"),
        ({"speed": "3342"}, "fail"),
        ({"speed": "3343"}, "caution"),
        ({"speed": "3600", "min_speed": "600"}, "fail"),
        ({"speed": "1200", "orders": "1 2"}, "fail"),
    ],
)
def test_resonance_zones(check, inputs, status):
    body = check(rated_torque="200", stiffness="5000", driver_inertia="0.1", driven_inertia="0.4", **inputs)
    assert body["checks"]["resonance"]["status"] == status


def test_driver_inertia_is_referred_and_each_side_gains_half_the_coupling(check):
    # J1 = 0.01 × 2² + 0.0025 = 0.0425 and J2 = 0.1025, so J = 0.030043.
    body = check(coupling=SG_M_42, gear_ratio="2", driver_inertia="0.01", driven_inertia="0.1")
    assert body["values"]["reduced_inertia"]["value"] == pytest.approx(0.030043, rel=1e-4)


def test_a_blank_demand_is_listed_as_not_assessed(check):
    body = check(rated_torque="200")
    assert list(body["checks"]) == ["rated_torque"]
    assert any("Speed" in line for line in body["not_assessed"])


def test_rrj_is_held_against_its_maximum_and_its_continuous_torque(ask):
    # RRJ 38: 190 N·m continuous, 380 at most. A motor with a heavy load takes 3, with a uniform one 1.5.
    def status(torque, load):
        coupling = "rathi-rrj/rrj-38/polyurethane-92-shore-a"
        return ask("check", coupling=coupling, torque=torque, speed="1450", load=load)["checks"]["rated_torque"][
            "status"
        ]

    assert [status("126", "heavy"), status("127", "heavy")] == ["caution", "fail"]
    assert [status("190", "uniform"), status("191", "uniform")] == ["caution", "fail"]


def test_a_typed_rating_fills_a_gap_but_never_overrides_the_catalogue(ask, check):
    assert (
        check(coupling="rathi-rgth/1040", peak_ratio="3", peak_rating="498")["checks"]["peak_torque"]["status"]
        == "pass"
    )
    errors = ask("check", 422, coupling=SG_M_42, torque="100", speed="1450", rated_torque="2000")["errors"]
    assert "265" in errors["rated_torque"][0]


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        ({"coupling": "sungil-soh-c/soh-16c", "max_bore": "32"}, "max_bore", "more than the outer diameter, 16"),
        ({"rated_torque": "200", "peak_rating": "150"}, "peak_rating", "less than the rated torque, 200"),
        ({"coupling": SG_M_42, "hub_gap": "20"}, "hub_gap", "The catalogue gives 26"),
    ],
)
def test_a_typed_rating_that_another_makes_impossible_is_refused(ask, inputs, field, words):
    assert words in ask("check", 422, torque="1", speed="1450", **inputs)["errors"][field][0]
