"""The exact transient response, against SciPy's integration and against model-worked answers."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from calculators.engineering.dynamics.train.modes import Tree
from calculators.engineering.dynamics.transient.response import Forcing, Term, find_peaks, shaft_torques

DURATION = 0.15


def chain(inertia, stiffness, damping=0.0, loss=0.0, held=()):
    ones = np.ones(len(inertia))
    figures = np.array(inertia, dtype=float), np.array([0.0, *stiffness]), damping * ones, loss * ones, 0 * ones
    return Tree((0, *range(len(inertia) - 1)), *figures, held)


def peaks(tree, *terms, duration=1.0, body=0):
    return find_peaks(shaft_torques(tree, [Forcing({body: 1.0}, terms)], duration), duration)


def random_case(seed):
    """Branched; by turns undamped, with massless bodies, and held to the frame."""
    random = np.random.default_rng(seed)
    count = int(random.integers(4, 10))
    inertia, stiffness, damping, frame = (10 ** random.uniform(low, low + 2, count) for low in (-1.3, 3.7, -0.5, -2))
    if seed % 4 == 1:
        damping, frame = 0 * damping, 0 * frame
    if seed % 4 == 2:
        inertia[1], damping = 0, damping + 20
    parent = (0, *(int(random.integers(max(body - 2, 0), body)) for body in range(1, count)))
    held = ((), (count - 1,), (), (2, count - 1), ())[seed % 5]
    terms = [Term(*random.uniform((-900, 0, 0, -3), (900, 60, 120, 3))) for _ in range(3)] + [Term(200)]
    return Tree(parent, inertia, stiffness, damping, np.zeros(count), frame, held), terms


def integrated(tree, terms, steady, times):
    """Newton's law for each body's angle. A massless one moves as its dampers allow."""
    count = len(tree)
    twist = np.array([np.eye(count)[tree.parent[body]] - np.eye(count)[body] for body in range(1, count)])
    free = [body for body in range(count) if body not in tree.held]
    twist, inertia, before = twist[:, free], tree.inertia[free], np.array([steady.get(body, 0) for body in free])
    springs = twist.T @ np.diag(tree.stiffness[1:]) @ twist
    dampers = twist.T @ np.diag(tree.damping[1:]) @ twist + np.diag(tree.frame_damping[free])
    heavy, size = inertia > 0, len(free)

    def rates(time, state):
        torques = before - springs @ state[:size]
        torques[0] += sum(a * math.exp(-d * time) * math.sin(math.tau * f * time + p) for a, d, f, p in terms)
        speeds = np.zeros(size)
        speeds[heavy] = state[size:]
        speeds[~heavy] = (torques - dampers @ speeds)[~heavy] / dampers.diagonal()[~heavy]
        return np.concatenate([speeds, (torques - dampers @ speeds)[heavy] / inertia[heavy]])

    start = np.concatenate([np.linalg.pinv(springs) @ before, np.zeros(heavy.sum())])
    states = solve_ivp(rates, (0, times[-1]), start, "DOP853", times, rtol=1e-9, atol=1e-12).y
    speeds = np.array([rates(time, state)[:size] for time, state in zip(times, states.T, strict=True)]).T
    return tree.stiffness[1:, None] * (twist @ states[:size]) + tree.damping[1:, None] * (twist @ speeds)


@pytest.mark.parametrize("seed", range(20))
def test_random_trains_agree_with_scipy(seed):
    tree, terms = random_case(seed)
    steady, times = {0: 300.0, len(tree) - 1: -300.0}, np.linspace(0, DURATION, 8001)
    expected = integrated(tree, terms, steady, times)
    sizes = np.abs(expected).max(axis=1)
    signals = shaft_torques(tree, [Forcing({0: 1.0}, terms)], DURATION, steady)
    assert (np.abs(signals.at(times) - expected).max(axis=1) <= 1e-3 * sizes + 1e-6).all()
    assert find_peaks(signals, DURATION).sizes == pytest.approx(sizes, rel=1e-3, abs=1e-6)


def test_undamped_step_peaks_at_twice_its_share_after_half_a_swing():
    found = peaks(chain([1, 3], [5e4]), Term(400))
    assert (found.sizes[0], found.times[0]) == pytest.approx((600, math.pi / math.sqrt(5e4 / 0.75)))


@pytest.mark.parametrize("count", [2, 3, 12])
def test_massless_stations_are_springs_in_series(count):
    assert peaks(chain([1, *[0] * (count - 1), 3], [5e4] * count), Term(400)).sizes == pytest.approx([600] * count)


def test_torque_on_a_massless_end_passes_straight_on():
    assert peaks(chain([0, 1, 3], [1e4, 5e4]), Term(400)).sizes == pytest.approx([400, 600])


def test_exact_resonance_without_damping_grows_in_step_with_time():
    # T = (F / 2) (sin ωt − ωt cos ωt), which is F ωt / 2 after whole cycles.
    omega = math.tau * 50
    found = peaks(chain([1, 1], [omega**2], held=(1,)), Term(10, 0, 50, 0))
    assert found.sizes[0] == pytest.approx(10 * omega / 2, rel=1e-5)


def test_critical_damping():
    # T = F (1 − (1 − ωt) exp(−ωt)), greatest at ωt = 2.
    found = peaks(chain([1, 1], [1e4], damping=200, held=(1,)), Term(100))
    assert (found.sizes[0], found.times[0]) == pytest.approx((100 * (1 + math.exp(-2)), 0.02), rel=1e-4)


def test_a_loss_factor_gives_every_mode_half_of_it_as_damping_ratio():
    tree = chain([1, 0.2, 3, 0.5], [5e4, 2e5, 1e4], loss=0.06)
    poles = shaft_torques(tree, [Forcing({0: 1.0}, [Term(1)])], 1).exponents
    poles = poles[poles.imag > 1]
    assert -poles.real / np.abs(poles) == pytest.approx([0.03] * 3)


def test_equal_branches_share_a_step():
    tree = replace(chain([1] * 5, [1e4] * 4), parent=(0,) * 5)
    assert peaks(tree, Term(500)).sizes == pytest.approx([200] * 4)


def test_ripple_too_quick_to_follow_is_added_in_full():
    assert peaks(chain([1e-3, 3e-3], [1e10]), Term(400), duration=100).sizes == pytest.approx([600])
