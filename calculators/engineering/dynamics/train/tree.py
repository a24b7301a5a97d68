"""What the solvers work on: inertias joined by springs, with every figure referred to one speed."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Complexes = NDArray[np.complex128]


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
