"""The generic harmonics of one cylinder, read from the standard tables."""

import math
from typing import NamedTuple

import numpy as np

from .tables import Tables, derived

_BAR = 1e5
_CRANK_OVER_ROD = 0.3  # our own judgement; the second order, which is the largest, hardly depends on it

Terms = tuple[tuple[float, complex], ...]  # by order: the sine term, plus j times the cosine term


class GenericCylinder(NamedTuple):
    diesel: Terms  # over the mean indicated torque
    petrol: Terms
    diesel_pressure: float  # the mean tangential pressure at which the diesel's terms were found
    inertia: Terms  # over m r² ω²
    firing_orders: tuple[tuple[int, ...], ...]
    diesel_source: str
    petrol_source: str


@derived
def generic_cylinder(tables: Tables) -> GenericCylinder:
    gas, factors = tables.standards["engine_harmonics_diesel"], tables.standards["engine_p_factors"]
    pressures = [
        (row.number("order"), complex(row.number("sine_bar", _BAR), row.number("cosine_bar", _BAR))) for row in gas
    ]
    mean = abs(pressures[0][1]) / gas.rows[0].number("amplitude_over_mean")
    printed = [row.number("order") for row in factors]
    logs = [math.log(row.number("amplitude_over_mean_torque")) for row in factors]
    # The p factors have no phase, so they take the diesel's. Orders between those printed are interpolated.
    petrol = tuple(
        (order, term / abs(term) * math.exp(np.interp(order, printed, logs)))
        for order, term in pressures
        if order <= printed[-1]
    )
    rod = min(
        tables.standards["engine_inertia_harmonics"],
        key=lambda row: abs(row.number("crank_over_rod") - _CRANK_OVER_ROD),
    )
    return GenericCylinder(
        tuple((order, term / mean) for order, term in pressures),
        petrol,
        mean,
        tuple((float(order), complex(rod.number(f"b{order}"))) for order in range(1, 7)),
        tuple(tuple(map(int, row.text("firing_order").split("-"))) for row in tables.standards["engine_firing_orders"]),
        gas.citation,
        factors.citation,
    )
