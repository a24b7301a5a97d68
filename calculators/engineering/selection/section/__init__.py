"""Drawings of a coupling: its dimensioned section on the shafts, and outlines to compare."""

from .drawing import coupling_section
from .outlines import outlines
from .shafts import Shaft, drawn_shafts

__all__ = ["Shaft", "coupling_section", "drawn_shafts", "outlines"]
