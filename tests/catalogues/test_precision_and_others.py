"""Ringfeder, Miki Pulley, Metalflex, Rathi, Renold and SATI, by their examples and model-worked answers."""

import math

import pytest

from calculators.engineering.selection.checks import CHECKS
from calculators.fixture_tables import shipped_tables
from tests.panels.helpers import figure

HY_ENGINE = {"power": "800", "speed": "1000", "driven_shaft": "145"}
HOIST = {"power": "70", "speed": "1440", "load": "moderate", "hours_per_day": "20"}


@pytest.fixture
def check(ask):
    return lambda coupling, **inputs: ask("check", coupling=coupling, **inputs)


@pytest.fixture
def graded(check):
    """One check of a size, by default on a light drive."""

    def one(key, coupling, **inputs):
        return check(coupling, **{"torque": "10", "speed": "1450", "service_factor": "1", **inputs})["checks"][key]

    return one


def failed(result):
    return {key for key, each in result["checks"].items() if each["status"] == "fail"}


def test_rathis_diesel_pump_takes_hy_3860(check):
    # HY sheet, p. 2: 1.7 + 1.25 = 2.95, so 2360 kW at 1000 rpm.
    chosen, smaller = (check(f"rathi-hy/hy-{size}", **HY_ENGINE, service_factor="2.95") for size in (3860, 2150))
    assert figure(chosen, "design_torque") == pytest.approx(2360 * 9.549, rel=1e-3)
    assert (failed(chosen) & CHECKS.keys(), failed(smaller) & CHECKS.keys()) == (set(), {"rated_torque", "bore"})


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({"prime_mover": "motor", "application": "Fan, large, mine etc."}, 2.5),
        ({"prime_mover": "diesel", "application": "Generators, not welding"}, 1.5 + 2.0),
        ({"prime_mover": "single-cylinder", "application": "Pump, rotary, gear type"}, 2.0 + 3.5),
    ],
)
def test_the_two_hy_factors_are_added(check, duty, factor):
    assert figure(check("rathi-hy/hy-3860", **HY_ENGINE, **duty), "service_factor") == pytest.approx(factor)


def test_renolds_chain_conveyor_takes_rsc110(check):
    # Renold, p. 13: 1.5 × 1.2, so 13.5 kW at 1440 rpm.
    duty = {"power": "7.5", "speed": "1440", "hours_per_day": "18", "starts_per_hour": "15", "driven_shaft": "55"}
    duty["application"] = "Conveyor, heavy duty, chain"
    chosen, smaller = (check(f"renold-spiderflex/rsc{size}", **duty) for size in (110, 90))
    assert figure(chosen, "design_torque") == pytest.approx(13500 / (1440 * math.pi / 30))
    assert (failed(chosen), failed(smaller)) == (set(), {"rated_torque", "bore"})


@pytest.mark.parametrize(
    ("size", "hub", "failures"),
    [
        ("hrc150", "bored", {"rated_torque", "bore"}),
        ("hrc180", "bored", set()),
        ("hrc180", "taper-bush", {"bore"}),
        ("hrc230", "taper-bush", set()),
    ],
)
def test_satis_hoist_takes_hrc180_or_with_bushes_hrc230(check, size, hub, failures):
    # SATI, p. 323.
    result = check(f"sati-sg-hrc/{size}", **HOIST, driver_shaft="70", driven_shaft="75", hub=hub)
    assert (figure(result, "service_factor"), failed(result)) == (2, failures)


def test_rfc_takes_its_own_factor(check):
    assert figure(check("rathi-rfc/rfc23", **HOIST, prime_mover="diesel"), "service_factor") == 2.5


@pytest.mark.parametrize(
    ("key", "coupling", "inputs", "status"),
    [
        # The clamp of AKD 18 holds 18 N·m on 8 mm, 20 on 9 mm and its full 22 from 10 mm.
        ("clamp", "ringfeder-gwb-akd/akd-18", {"torque": "19", "driver_shaft": "8.5"}, "fail"),
        ("clamp", "ringfeder-gwb-akd/akd-18", {"torque": "19", "driver_shaft": "9"}, "pass"),
        ("clamp", "ringfeder-gwb-akn/akn-18", {"torque": "19", "driver_shaft": "8"}, "fail"),
        ("clamp", "ringfeder-gwb-akd/akd-80", {"driver_shaft": "14"}, "unchecked"),  # its table starts at 15 mm
        ("clamp", "ringfeder-gwb-ak/ak-800/metal-bellows", {"torque": "790", "driver_shaft": "30"}, "pass"),
        # 80 % of 4350 rpm is 3480.
        ("speed", "rathi-hy/hy-120", {"speed": "3480"}, "pass"),
        ("speed", "rathi-hy/hy-120", {"speed": "3481"}, "caution"),
        ("speed", "rathi-hy/hy-120", {"speed": "4351"}, "fail"),
        # Bush 2517 carries 1310 N·m, and no source rates bush 2017.
        ("bush", "rathi-rfc/rfc18", {"hub": "taper-bush", "torque": "1310"}, "pass"),
        ("bush", "rathi-rfc/rfc18", {"hub": "taper-bush", "torque": "1311"}, "fail"),
        ("bush", "renold-pinflex/pf3bb3", {"hub": "taper-bush"}, "unchecked"),
        ("bush", "renold-spider/s37c", {"hub": "taper-bush"}, "fail"),
        ("bore", "renold-gearflex-nts/gf12nts", {"driver_shaft": "38"}, "pass"),
        ("bore", "renold-gearflex-nts/gf12nts", {"driver_shaft": "39"}, "caution"),
        ("bore", "renold-gearflex-sa/gf10sa", {"driver_shaft": "45"}, "caution"),
        ("misalignment", "rathi-rgs/rgs10", {"radial": "0.05"}, "fail"),
        ("shaft_gap", "rathi-rlk/rlk1500", {"shaft_gap": "200"}, "pass"),
        ("shaft_gap", "rathi-rlk/rlk1500", {"shaft_gap": "180"}, "fail"),
        ("shaft_gap", "rathi-rlk/rlk1500", {"shaft_gap": "300"}, "unchecked"),
    ],
)
def test_limits(graded, key, coupling, inputs, status):
    assert graded(key, coupling, **inputs)["status"] == status


def test_hy_is_as_stiff_as_its_load_makes_it(check):
    # At half of 955 N·m, 11,080 N·m/rad. Each side has 1 + 0.0537 / 2 kg·m².
    drive = {"torque": "477.5", "speed": "1500", "service_factor": "1", "driver_inertia": "1", "driven_inertia": "1"}
    frequency = math.sqrt(11080 * 2 / 1.02685) / (2 * math.pi)
    assert figure(check("rathi-hy/hy-120", **drive), "natural_frequency") == pytest.approx(frequency, rel=1e-4)


def test_a_doubt_shows_only_where_its_figure_decides(graded):
    assert "power column" in graded("rated_torque", "metalflex-m/15m")["detail"]
    assert "power column" not in graded("rated_torque", "metalflex-m/16m")["detail"]
    assert "printed as 28 mm" in graded("bore", "renold-chainflex/c43", driver_shaft="24", hub="taper-bush")["detail"]
    assert "printed as 28 mm" not in graded("bore", "renold-chainflex/c43", driver_shaft="24")["detail"]


@pytest.mark.parametrize(
    ("key", "attribute", "expected"),
    [
        ("ringfeder-gwb-ak/ak-300-93/metal-bellows-short", "stiffness", 500_000),
        ("miki-sfu-ss/sfu-140ss-1000n", "rated_torque", 1000),
        ("metalflex-m/15m", "rated_torque", 10756),
        ("rathi-rlk/rlk4250", "rated_torque", 40590),
        ("rathi-lmr/lmr10", "stiffness", None),
        ("rathi-rfc/rfc28a", "bush", "3525"),
        ("rathi-rrj/rrj-28", "hub_material", "aluminium"),
        ("sati-sg-m/19-24/polyurethane-92-shore-a", "hub_material", "steel"),
    ],
)
def test_spot_figures(key, attribute, expected):
    sizes = [size for name, (_, size) in shipped_tables().couplings.items() if f"{name}/".startswith(f"{key}/")]
    assert {getattr(size, attribute) for size in sizes} == {expected}
