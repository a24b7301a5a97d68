"""Engines, piston machines and typed harmonics in a train."""

import math

import numpy as np
import opentorsion
import pytest

from calculators.engineering.catalogue.engines import generic_cylinder
from calculators.engineering.dynamics.harmonics import Engine, cylinder_harmonics
from calculators.models.lookup import current_tables
from tests.panels.helpers import figure

# Two inertias of 2 on k = (2π × 10)² resonate at 10 Hz, and ψ = 0.2π is a loss factor of 0.1.
SOFT = {"inertia": ["2", "2"], "stiffness": ["", repr((math.tau * 10) ** 2)], "joint": ["", "elastomer"]}
SOFT |= {"relative_damping": ["", repr(0.2 * math.pi)], "vibratory_rating": ["", "100"], "joint_rating": ["", "6000"]}

# Four cranks, a flywheel and a generator.
INERTIAS, STIFFNESSES, DAMPING = [0.05] * 4 + [1.5, 1.2], [4e5] * 4 + [5000], [8] * 4 + [12]
GENSET = {"inertia": INERTIAS, "stiffness": ["", *STIFFNESSES], "damping": ["", *DAMPING], "engine_cylinders": 4}
GENSET |= {"cylinders_here": [1, 2, 3, 4], "power": 80, "speed": 1500, "min_speed": 1500}
GENSET |= {"joint": [""] * 5 + ["elastomer"], "vibratory_rating": [""] * 5 + [900], "joint_rating": [""] * 5 + [20000]}


def test_running_passing_through_and_heat_against_worked_figures(ask):
    # Half of 1000 N·m at 50 Hz: 500 √(1.01/(24² + 0.01)) = 20.937, or 46.82 with √5. At 10 Hz, 500 √1.01/0.1 = 5025.
    # The heat is 0.2π × 20.937² × 50/(2 × 3947.8) = 1.744 W.
    result = ask("train", **SOFT, speed=1500, driver_harmonics="2: 1000", heat_limit="10 W")
    assert figure(result, "max_vibratory_torque") == pytest.approx(20.937, rel=1e-4)
    used = {key: check["utilisation"] for key, check in result["checks"].items() if key != "resonance"}
    expected = {"vibratory_torque": 0.4682, "resonance_passage": 5025 / 6000, "heat": 0.1744}
    assert used == pytest.approx(expected, rel=5e-3)
    assert result["verdict"] == "pass"


def test_a_driven_machines_harmonics_count_its_own_turns_and_add_to_typed_torques(ask):
    # Behind a mesh that halves the speed: 20.937 as above, and a tenth of it.
    rows = {name: ["", *cells] for name, cells in SOFT.items()} | {"speed_ratio": ["", "0.5"]}
    typed = {"exciting_torque": ["", "100"], "exciting_orders": ["", "2"]}
    result = ask("train", **rows, **typed, speed=3000, driven_harmonics="2: 1000")
    assert figure(result, "max_vibratory_torque") == pytest.approx(1.1 * 20.937, rel=1e-4)


@pytest.mark.parametrize("sequence", [(1, 3, 4, 2), (1, 2, 3, 4)])
def test_cylinder_by_cylinder_agrees_with_opentorsion(ask, sequence):
    springs = enumerate(zip(STIFFNESSES, DAMPING, strict=True))
    shafts = [opentorsion.Shaft(node, node + 1, k=k, c=c) for node, (k, c) in springs]
    assembly = opentorsion.Assembly(shafts, [opentorsion.Disk(node, each) for node, each in enumerate(INERTIAS)])
    harmonics = cylinder_harmonics(Engine(4, 80e3 / (math.tau * 25)), generic_cylinder(current_tables()))
    orders, loads = np.array([each.order for each in harmonics]), np.zeros((6, len(harmonics)), dtype=complex)
    for turn, number in enumerate(sequence):
        loads[number - 1] = [each.gas * np.exp(-1j * each.order * turn * math.pi) for each in harmonics]
    omegas = math.tau * 25 * orders
    twists = np.diff(assembly.ss_response(loads, omegas)[0], axis=0)
    torques = np.abs(twists * (np.array(STIFFNESSES)[:, None] + 1j * np.outer(DAMPING, omegas)))
    result = ask("train", **GENSET, firing_order="-".join(map(str, sequence)))
    assert figure(result, "max_vibratory_torque") == pytest.approx(torques.sum(axis=1).max(), rel=1e-6)
    assert figure(result, "required_vibratory_rating") == pytest.approx(torques[4] @ np.sqrt(2.5 * orders), rel=1e-6)


def test_an_unrated_crankshafts_mode_must_stay_clear_of_firing(ask):
    # A crank of 0.2 on 18,000 N·m/rad against 1.5 is 50.8 Hz, and firing is 50 Hz.
    rows = {"inertia": [0.2, 1.5, 1.2], "stiffness": ["", 18000, 3000], "vibratory_rating": ["", "", 1e6]}
    result = ask("train", **rows, engine_cylinders=4, power=80, speed=1500, min_speed=1500, damping_ratio=0.05)
    assert [result["checks"][key]["status"] for key in ("resonance", "vibratory_torque")] == ["fail", "pass"]


def test_a_typed_torque_cannot_pass_a_coupling_while_the_engines_is_left_out(ask):
    undamped = SOFT | {"relative_damping": [], "exciting_torque": ["1"]}
    result = ask("train", **undamped, engine_cylinders=4, power=80, speed=1500)
    assert result["checks"]["vibratory_torque"]["status"] == "unchecked"


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"cylinders_here": [1, 2, 2, 4]}, "cylinders_here", "Row 3: Name each cylinder"),
        ({"cylinders_here": [1, 2, 3]}, "cylinders_here", "Cylinder 4 of 4 is at no station"),
        ({"cylinders_here": ["1.5"]}, "cylinders_here", "whole cylinder numbers"),
        ({"engine_cylinders": ""}, "engine_cylinders", "number of cylinders"),
        ({"firing_order": "1-3-3-2"}, "firing_order", "once"),
        ({"fixed": ["yes"]}, "fixed", "held to the frame"),
        ({"driver_harmonics": "2: 100"}, "driver_harmonics", "whole engine"),
    ],
)
def test_bad_input_names_its_cause(ask, changes, field, cause):
    assert cause in ask("train", 422, **GENSET | changes)["errors"][field][0]
