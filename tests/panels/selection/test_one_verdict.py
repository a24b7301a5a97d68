"""`torsion` and `train` give one system one verdict."""

import math
import random

import pytest


def both(ask, driver, driven, stiffness, construction="elastomer", **common):
    two_masses = {"driver_inertia": driver, "driven_inertia": driven, "stiffness": stiffness}
    joint = "elastomer" if construction == "elastomer" else "shaft"
    rows = {"inertia": [driver, driven], "stiffness": ["", stiffness], "joint": ["", joint]}
    return ask("torsion", **two_masses, construction=construction, **common), ask("train", **rows, **common)


def test_a_ratio_between_the_two_old_rules_fails_in_both(ask):
    # √(22,000/0.6667)/2π = 28.91 Hz, so 25 Hz is a ratio of 0.865, and 15.6 % away.
    assert [each["verdict"] for each in both(ask, 1.2, 1.5, 22000, speed=1500)] == ["fail", "fail"]


@pytest.mark.parametrize("seed", range(60))
def test_random_two_mass_systems(ask, seed):
    pick = random.Random(seed)
    driver, driven, speed = 10 ** pick.uniform(-1, 1), 10 ** pick.uniform(-1, 1), pick.uniform(600, 3000)
    stiffness = (math.tau * speed / 60 * 10 ** pick.uniform(-0.5, 1.2)) ** 2 * driver * driven / (driver + driven)
    offered = {"min_speed": 0.7 * speed, "orders": "1 2", "vfd_poles": 4, "line_frequency": 50, "vanes": 5}
    offered |= {"engine_cylinders": pick.choice((3, 4, 6)), "construction": "metallic", "excitation_frequency": 30}
    picked = {name: value for name, value in offered.items() if pick.random() < 0.25}
    torsion, train = both(ask, driver, driven, stiffness, speed=speed, **picked)
    assert torsion["checks"]["resonance"]["status"] == train["checks"]["resonance"]["status"]
    assert torsion["verdict"] == train["verdict"]


MACHINES = (
    {"engine_cylinders": 4},
    {"engine_cylinders": 6, "engine_bore": 110, "engine_stroke": 130, "reciprocating_mass": 2.5},
    {"engine_cylinders": 3, "engine_strokes": 2, "fuel": "petrol"},
    {"engine_cylinders": 1},
    {"compressor_pistons": 2},
    {"vfd_poles": 4},
    {"engine_cylinders": 8, "compressor_pistons": 3},
    {"driver_harmonics": "1.5: 200; 3: 900"},
)


@pytest.mark.parametrize("seed", range(96))
def test_random_two_mass_systems_with_a_pulsing_machine(ask, seed):
    pick = random.Random(seed)
    driver, driven, speed = 10 ** pick.uniform(0, 0.7), 10 ** pick.uniform(-0.3, 0.7), pick.uniform(900, 2200)
    stiffness = (math.tau * speed / 60 * 10 ** pick.uniform(-0.8, 0.9)) ** 2 * driver * driven / (driver + driven)
    common = MACHINES[seed % len(MACHINES)] | {"speed": speed, "power": 100, "damping_ratio": pick.uniform(0.03, 0.1)}
    common |= {"min_speed": pick.choice(("", speed, 0.7 * speed)), "heat_limit": pick.choice(("", "150 W"))}
    common |= {pick.choice(("power", "damping_ratio")): ""} if pick.random() < 0.15 else {}
    rating = 10 ** pick.uniform(2.3, 4)
    ratings = {"vibratory_rating": rating, "peak_rating": 8 * rating}
    torsion = ask("torsion", driver_inertia=driver, driven_inertia=driven, stiffness=stiffness, **ratings, **common)
    row = {"vibratory_rating": rating, "joint_rating": 8 * rating, "stiffness": stiffness, "joint": "elastomer"}
    joint = {name: ["", figure] for name, figure in row.items()}
    train = ask("train", inertia=[driver, driven], **joint, **common)
    assert train["verdict"] == torsion["verdict"]
    assert train["checks"].keys() == torsion["checks"].keys()
    for key, check in torsion["checks"].items():
        assert train["checks"][key]["status"] == check["status"], key
        if key != "resonance" and check["utilisation"]:
            assert train["checks"][key]["utilisation"] == pytest.approx(check["utilisation"], rel=0.02), key
