"""The train's solvers against openTorsion and against closed forms."""

import math
from dataclasses import replace

import numpy as np
import opentorsion
import pytest

from calculators.engineering.dynamics.excitations import ExcitationSources
from calculators.engineering.dynamics.train.inputs import Station, Train
from calculators.engineering.dynamics.train.loading import Load
from calculators.engineering.dynamics.train.model import build_model
from calculators.engineering.dynamics.train.modes import natural_modes, unbounded_shafts
from calculators.engineering.dynamics.train.response import harmonic_response, load_torques, sweep
from calculators.engineering.dynamics.two_mass import Excitation
from calculators.engineering.worksheet.sheet import Sheet

ONCE_A_TURN = Excitation("1×", 0, 0, 1.0)


def model_of(*stations, damping_ratio=0.0):
    return build_model(Sheet(""), Train(stations, ExcitationSources(), damping_ratio))


def omegas_of(*stations):
    return 2 * math.pi * natural_modes(model_of(*stations).tree).frequencies


def random_stations(seed):
    """Odd seeds branch, and two seeds in three have gears. Station 2 is always on a shaft."""
    random = np.random.default_rng(seed)
    stations = [Station(inertia=10 ** random.uniform(-1, 1), frame_damping=random.uniform(0, 5))]
    for index in range(1, random.integers(3, 25)):
        common = {
            "inertia": 10 ** random.uniform(-1, 1),
            "parent": int(random.integers(index)) + 1 if seed % 2 else index,
        }
        if seed % 3 and index > 1 and (index == 2 or random.random() < 0.2):
            stations.append(Station(**common, speed_ratio=random.uniform(0.3, 3)))
        else:
            stiffness, damping, frame = 10 ** random.uniform(4, 6), random.uniform(0, 30), random.uniform(0, 2)
            stations.append(Station(**common, stiffness=stiffness, damping=damping, frame_damping=frame))
    return stations


def in_opentorsion(stations):
    """The assembly, and the matrix from its coordinates to each station's own angle."""
    shafts, discs, gears, ratios = [], [], [], [1.0]
    for node, station in enumerate(stations):
        discs.append(opentorsion.Disk(node, station.inertia, c=station.frame_damping or 0))
        if not node:
            continue
        parent = station.parent - 1
        ratios.append(station.speed_ratio or ratios[parent])
        if station.stiffness:
            shafts.append(opentorsion.Shaft(parent, node, k=station.stiffness, c=station.damping))
        else:
            driving = opentorsion.Gear(parent, 0, ratios[node])
            gears += [driving, opentorsion.Gear(node, 0, ratios[parent], parent=driving)]
    assembly = _Assembly(shafts, discs, gears or None)
    return assembly, assembly.T(assembly.E()) if gears else np.eye(len(stations))


class _Assembly(opentorsion.Assembly):
    def transform_matrices(self, C=None):
        """These serve only its torque output, which takes shafts to join neighbouring nodes."""
        return None, None, None


@pytest.mark.parametrize("seed", range(200))
def test_random_trains_agree_with_opentorsion(seed):
    stations = random_stations(seed)
    model = model_of(*stations)
    assembly, to_stations = in_opentorsion(stations)

    twice_each = assembly.modal_analysis(C=np.zeros_like(assembly.M))[0]
    frequencies = natural_modes(model.tree).frequencies
    assert frequencies == pytest.approx(twice_each[2::2] / (2 * math.pi), rel=1e-6)

    tried = np.concatenate((frequencies, np.geomspace(frequencies[0] / 5, frequencies[-1] * 2, 20)))
    loaded, omegas = seed % len(stations), 2 * math.pi * tried
    loads = np.outer(100 * to_stations[loaded], np.ones(len(tried)))
    angles = to_stations @ assembly.ss_response(loads, omegas)[0]
    ratios = np.array(model.layout.ratios)
    ours = harmonic_response(model.tree, tried, {model.bodies[loaded]: 100 * ratios[loaded]})[0]
    assert_close(np.abs(ours[list(model.bodies)]) * ratios[:, None], np.abs(angles))

    shafts = model.shafts
    twists = np.array([angles[index] - angles[stations[index].parent - 1] for index in shafts])
    springs = np.array([stations[index].stiffness + 1j * omegas * stations[index].damping for index in shafts])
    torques = load_torques(model, model.tree, Load(loaded, 100, ONCE_A_TURN), tried)
    assert_close(torques[[model.bodies[index] for index in shafts]] / ratios[shafts, None], np.abs(springs * twists))


def assert_close(ours, theirs):
    """To 1e-6 of each figure, down to where a dense solution is only rounding."""
    assert (np.abs(ours - theirs) <= 1e-6 * theirs + 1e-10 * theirs.max(axis=0)).all()


def test_a_uniform_chain_of_200():
    # A free chain of N equal inertias has ω_j = 2 √(k/J) sin(jπ/2N).
    omegas = omegas_of(Station(inertia=2), *[Station(inertia=2, stiffness=8e4)] * 199)
    assert omegas == pytest.approx(400 * np.sin(np.arange(1, 200) * math.pi / 400), rel=1e-10)


def test_the_response_of_200_stations_matches_a_dense_solution_and_never_overflows():
    tree = model_of(Station(inertia=2), *[Station(inertia=2, stiffness=8e4)] * 199, damping_ratio=0.01).tree
    frequencies = np.array([0.01, 0.5, 20, 63, 1e3, 1e6])
    differences = np.diff(np.eye(200), axis=0)
    stiffness = 8e4 * (1 + 0.02j) * differences.T @ differences
    dense = [
        np.linalg.solve(stiffness - 2 * (2 * math.pi * f) ** 2 * np.eye(200), np.eye(200)[199]) for f in frequencies
    ]
    assert_close(np.abs(harmonic_response(tree, frequencies, {199: 1})[0]), np.abs(dense).T)


def test_stations_without_inertia_at_the_ends_and_side_by_side():
    # Three springs of 300 in series make 100, and the loose ends carry nothing: ω² = 100 (1/1 + 1/4).
    rows = [(None, None), (1, 7), (None, 300), (None, 300), (4, 300), (None, 9)]
    model = model_of(*(Station(inertia=inertia, stiffness=stiffness) for inertia, stiffness in rows))
    modes = natural_modes(model.tree)
    assert 2 * math.pi * modes.frequencies == pytest.approx([math.sqrt(125)])
    assert modes.angles[:, 0] / modes.angles[0, 0] == pytest.approx([1, 1, 7 / 12, 1 / 6, -0.25, -0.25])


def test_a_hub_without_inertia_has_repeated_frequencies():
    # Three equal arms swing against one another about a still hub, in two ways: ω² = k/J.
    assert omegas_of(Station(), *[Station(inertia=4, stiffness=100, parent=1)] * 3) == pytest.approx([5, 5])


def test_stiffnesses_fifteen_orders_apart():
    # The stiff pair moves as one in the low mode, ω² = 0.01 (1/2 + 1/2), and alone in the high one, ω² = 2e13.
    omegas = omegas_of(Station(inertia=1), Station(inertia=1, stiffness=1e13), Station(inertia=2, stiffness=0.01))
    assert omegas == pytest.approx([0.1, math.sqrt(2e13)], rel=1e-7)


@pytest.mark.parametrize(("loaded", "expected"), [(0, [0, -1]), (1, [-1, 3])])
def test_a_zero_pivot(loaded, expected):
    # At ω = 1 the tip is a tuned absorber: [[1 − 4, −1], [−1, 0]] θ = T, solved directly.
    tree = model_of(Station(inertia=4), Station(inertia=1, stiffness=1)).tree
    angles, torques = harmonic_response(tree, np.array([1 / (2 * math.pi)]), {loaded: 1})
    assert angles[:, 0] == pytest.approx(expected, abs=1e-6)
    assert torques[1, 0] == pytest.approx(expected[1] - expected[0], abs=1e-6)


def test_an_undamped_mixture_of_repeated_modes_is_found():
    # With one arm of three damped, the other two can still swing against each other freely.
    arms = [Station(inertia=4, stiffness=100, parent=1, damping=damping) for damping in (1, 0, 0)]
    tree = model_of(Station(inertia=1), *arms).tree
    assert unbounded_shafts(tree, natural_modes(tree), 0.7, 0.9).tolist() == [False, False, True, True]


def test_a_sharp_peak_far_from_every_undamped_frequency_is_found():
    # The damper locks the last two inertias, so 1 swings against 2 at ω² = 1e4 (1 + 1/2). It takes half the
    # shaft's torque T, and loses (T/2)²/c against the stored T²/k: a loss factor of k/(4cω). The peak is (2/3)/that.
    model = model_of(
        Station(inertia=1), Station(inertia=1, stiffness=1e4), Station(inertia=1, stiffness=1, damping=1e6)
    )
    found = sweep(model, model.tree, natural_modes(model.tree), [Load(0, 1, ONCE_A_TURN)], 1, 100)
    omega = math.sqrt(1.5e4)
    assert found.speeds[found.torques[1].argmax()] == pytest.approx(omega / (2 * math.pi), rel=1e-5)
    assert found.torques[1].max() == pytest.approx(2 / 3 * 4e6 * omega / 1e4, rel=1e-4)


@pytest.mark.parametrize("seed", range(8))
def test_no_speed_of_a_fine_grid_beats_the_peak_found(seed):
    model = model_of(*random_stations(seed))
    loads = [Load(0, 100, ONCE_A_TURN), Load(2, 40, Excitation("3×", 0, 0, 3.0))]
    found = sweep(model, model.tree, natural_modes(model.tree), loads, 2, 150)
    speeds = np.linspace(2, 150, 20_000)
    fine = sum(load_torques(model, model.tree, load, load.excitation.order * speeds) for load in loads)
    assert (fine.max(axis=1) <= found.torques.max(axis=1) * (1 + 1e-5)).all()


def test_a_chain_fixed_at_either_end_or_both():
    # N equal inertias: ω_j = 2 √(k/J) sin((2j − 1)π/(4N + 2)) from one wall, and sin(jπ/(2N + 2)) between two.
    chain, wall, j = [Station(inertia=2, stiffness=8e4)] * 9, Station(fixed=True, stiffness=8e4), np.arange(1, 10)
    from_one_wall = pytest.approx(400 * np.sin((2 * j - 1) * math.pi / 38))
    assert omegas_of(Station(fixed=True), *chain) == from_one_wall
    assert omegas_of(Station(inertia=2), *chain[1:], wall) == from_one_wall
    assert omegas_of(Station(fixed=True), *chain, wall) == pytest.approx(400 * np.sin(j * math.pi / 20))


@pytest.mark.parametrize("seed", range(0, 120, 3))
def test_fixed_ends_agree_with_opentorsions_matrices_less_the_held_rows(seed):
    stations = random_stations(seed)
    held = np.random.default_rng(seed).choice(len(stations), 1 + seed % 4 // 2, replace=False)
    free = np.setdiff1d(range(len(stations)), held)
    assembly = in_opentorsion(stations)[0]
    mass, damping, stiffness = (each[np.ix_(free, free)] for each in (assembly.M, assembly.C, assembly.K))
    model = model_of(*(replace(each, fixed=index in held) for index, each in enumerate(stations)))
    tree, modes = model.tree, natural_modes(model.tree)
    omegas = np.sqrt(np.sort(np.linalg.eigvals(np.linalg.solve(mass, stiffness)).real))
    assert 2 * math.pi * modes.frequencies == pytest.approx(omegas, rel=1e-6)
    twists = modes.angles - modes.angles[list(tree.parent)]
    assert_close(np.abs(modes.torques), np.abs(tree.stiffness[:, None] * twists))

    load, expected = np.eye(len(free))[0], np.zeros((len(stations), len(omegas)), dtype=complex)
    expected[free] = np.transpose([np.linalg.solve(stiffness + 1j * w * damping - w**2 * mass, load) for w in omegas])
    angles, torques = harmonic_response(tree, omegas / (2 * math.pi), {model.bodies[free[0]]: 1})
    assert_close(np.abs(angles[list(model.bodies)]), np.abs(expected))
    shafts = [(each.stiffness + 1j * omegas * each.damping, each.parent - 1) for each in stations[1:]]
    theirs = [spring * (expected[index] - expected[parent]) for index, (spring, parent) in enumerate(shafts, 1)]
    assert_close(np.abs(torques[list(model.bodies[1:])]), np.abs(theirs))
