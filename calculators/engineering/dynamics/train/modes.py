"""A tree of inertias and springs, referred to one speed, and its undamped natural frequencies and mode shapes."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Complexes = NDArray[np.complex128]


_REPEATED = 1e-8  # frequencies this close are one, and any mixture of their shapes is a mode
_UNDAMPED = 1e-7  # a smaller damping ratio counts as none
_AT_REST = 1e-9  # of a mode's largest torque


@dataclass(frozen=True, eq=False)
class Tree:
    """One entry per body, parents first. Shaft `i` joins body `i` to its parent; body 0 has none."""

    parent: tuple[int, ...]
    inertia: Floats
    stiffness: Floats
    damping: Floats  # viscous, across the shaft
    loss_factor: Floats  # hysteretic, across the shaft: ψ/2π
    frame_damping: Floats  # viscous, from the body to the frame
    held: tuple[int, ...] = ()  # the bodies fixed to the frame. With any, there is no rigid-body mode

    @property
    def damped(self) -> bool:
        return bool(self.loss_factor[1:].any() or self.damping.any() or self.frame_damping.any())

    def __len__(self) -> int:
        return len(self.parent)


@dataclass(frozen=True, eq=False)
class Modes:
    """The elastic modes, lowest first. Each has a column in the arrays, scaled to a modal inertia of 1."""

    frequencies: Floats
    angles: Floats  # of each body
    torques: Floats  # in each shaft


def natural_modes(tree: Tree) -> Modes:
    """By singular values, whose error grows with the spread of the frequencies and not with its square."""
    moving = np.setdiff1d(np.arange(len(tree)), np.array(tree.held, dtype=int))
    heavy, light = moving[tree.inertia[moving] > 0], moving[tree.inertia[moving] == 0]
    elastic = heavy if tree.held else heavy[:-1]
    shares, totals = _eliminate(tree, [*light, *elastic])
    # The rows of the heavy bodies are a square root of the condensed stiffness matrix, less its rigid-body mode.
    root = np.sqrt(totals)[:, None] * (np.eye(len(tree)) - shares)
    weights = 1 / np.sqrt(tree.inertia[heavy])
    _, omegas, vectors = np.linalg.svd(root[np.ix_(elastic, heavy)] * weights, full_matrices=False)
    omegas, vectors = omegas[::-1], vectors[::-1]

    angles = np.zeros((len(tree), len(omegas)))
    angles[heavy] = (vectors * weights).T
    for body in light[::-1]:
        angles[body] = shares[body] @ angles
    # A very stiff shaft's twist is lost in rounding, so its torque is taken from the inertias that it drives.
    torques = tree.inertia[:, None] * angles * omegas**2
    if tree.held:
        # The frame's reactions. The first balances all the rest, and so needs no twist either.
        torques[list(tree.held[1:])] = -_springs(tree)[list(tree.held[1:])] @ angles
        torques[tree.held[0]] = -torques.sum(axis=0)
    for body in range(len(tree) - 1, 0, -1):
        torques[tree.parent[body]] += torques[body]
    torques[0] = 0
    return Modes(omegas / (2 * math.pi), angles, torques)


def _springs(tree: Tree) -> Floats:
    """The stiffness between each pair of bodies."""
    springs = np.zeros((len(tree), len(tree)))
    springs[range(1, len(tree)), tree.parent[1:]] = tree.stiffness[1:]
    return springs + springs.T


def _eliminate(tree: Tree, order: list[int]) -> tuple[Floats, Floats]:
    """Star-mesh elimination, which never subtracts: each body's shares in its neighbours, and its total stiffness."""
    springs = _springs(tree)
    shares, totals = np.zeros_like(springs), np.zeros(len(tree))
    for body in order:
        near = np.flatnonzero(springs[body])
        arms = springs[body, near]
        totals[body] = arms.sum()
        shares[body, near] = arms / totals[body]
        springs[np.ix_(near, near)] += np.outer(arms, shares[body, near])
        springs[near, near] = springs[near, body] = 0
    return shares, totals


def unbounded_shafts(tree: Tree, modes: Modes, low: float, high: float) -> NDArray[np.bool_]:
    """The shafts that carry torque in a mode that has no damping, with its frequency from `low` to `high`."""
    frequencies, found = modes.frequencies, np.zeros(len(tree), dtype=bool)
    inside = np.flatnonzero((frequencies >= low * (1 - _REPEATED)) & (frequencies <= high * (1 + _REPEATED)))
    if not inside.size:
        return found
    gaps = np.diff(frequencies[inside]) > _REPEATED * frequencies[inside[1:]]
    for group in np.split(inside, np.flatnonzero(gaps) + 1):
        omega = 2 * math.pi * frequencies[group[0]]
        twists, angles = modes.torques[1:, group] / tree.stiffness[1:, None], modes.angles[:, group]
        across = (tree.loss_factor * tree.stiffness + omega * tree.damping)[1:]
        losses = (twists.T * across) @ twists + (angles.T * omega * tree.frame_damping) @ angles
        ratios, mixtures = np.linalg.eigh(losses / (2 * omega**2))
        torques = np.abs(modes.torques[:, group] @ mixtures[:, ratios < _UNDAMPED])
        found |= (torques > _AT_REST * torques.max(axis=0)).any(axis=1)
    return found
