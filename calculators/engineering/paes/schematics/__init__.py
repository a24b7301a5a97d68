"""A labelled schematic of each type in PAES 318. They show how a type works, not the sizes in its table."""

from collections.abc import Callable
from functools import cache

from ...worksheet.graphics import Drawing
from ..types import TYPES
from . import clutches, flexible_couplings, rigid_couplings, splines

_DRAW: dict[str, Callable[[str], Drawing]] = {
    "centrifugal": clutches.centrifugal,
    "cone": clutches.cone,
    "square-jaw": clutches.square_jaw,
    "spiral-jaw": clutches.spiral_jaw,
    "clamp": rigid_couplings.clamp,
    "flange": rigid_couplings.flange,
    "gear": flexible_couplings.gear,
    "oldham": flexible_couplings.oldham,
    "rubber-bushed": flexible_couplings.rubber_bushed,
    "roller-chain": flexible_couplings.roller_chain,
    "rubber-flexible": flexible_couplings.rubber_flexible,
    "universal": flexible_couplings.universal,
    "square-spline": splines.square_spline,
    "involute-spline": splines.involute_spline,
}


@cache
def schematic(slug: str) -> Drawing:
    return _DRAW[slug](TYPES[slug].name)
