"""A spacer coupling's figures at another length than the one that its row is for."""

import math
from dataclasses import replace
from itertools import pairwise
from typing import Any

from ..worksheet.formula import Formula
from ..worksheet.kinds import MM
from ..worksheet.status import within
from .series import Series, Spacer
from .sizes import Coupling, SupplyOption

# Our own margins, as makers state none.
GAP_ROUNDING = 0.5 * MM
SETBACK_SHARES = (0.05, 0.25)  # of the hub length: passes, is a caution

SETBACK = Formula("s_b = (s - s_K) / 2")
SPACED_MASS = Formula("m = m_0 + m_s * (s_K - s_0) / l_s")
SPACED_INERTIA = Formula("J_K = J_0 + J_s * (s_K - s_0) / l_s")
SPACED_STIFFNESS = Formula("C = 1 / (1 / C_0 + (s_K - s_0) / (C_s * l_s))")
SPACED_OFFSET = Formula("e_max = e_0 * (l_f + s_K - s_0) / l_f")
SET_BY_HUBS = (Spacer.ADJUSTABLE, Spacer.DROP_OUT)  # the same parts serve every gap in the range
METRE = 1.0  # `l_s`, the length of spacer that its figures are given for


def longest_span(size: Coupling, speed: float) -> float | None:
    """Between two of the maker's speeds, a span falls as a power of the speed, as a whirling shaft's does."""
    if not size.spans:
        return None
    if within(speed, size.spans[0][0]):
        return float(size.spans[0][1])
    for (slow, long), (fast, short) in pairwise(size.spans):
        if within(speed, fast):
            return float(long * (short / long) ** (math.log(speed / slow) / math.log(fast / slow)))
    return None


def gap_range(size: Coupling, speed: float) -> tuple[float, float]:
    """The shortest and the longest gap that the maker publishes for this speed."""
    listed = [size.gap or 0.0, *(row[0] for row in size.stock_spacers)]
    shortest = min(listed) if size.min_gap is None else min(size.min_gap, *listed)
    limits = [limit for limit in (size.max_gap, longest_span(size, speed)) if limit is not None]
    return shortest, min(limits, default=max(listed))


def with_spacer(series: Series, size: Coupling, gap: float, speed: float) -> Coupling:
    """With the spacer for this gap between the shaft ends: a stock one if any is near enough."""
    if size.gap is None:
        return size
    shortest, longest = gap_range(size, speed)
    fine = 2 * max(SETBACK_SHARES[0] * (size.hub_length or 0.0), GAP_ROUNDING)
    stock = [row for row in size.stock_spacers if row[0] - GAP_ROUNDING <= gap <= row[0] + fine]
    if series.spacer in SET_BY_HUBS:
        if not (within(shortest - GAP_ROUNDING, gap) and within(gap, longest + GAP_ROUNDING)):
            return size
        standard = any(abs(row[0] - gap) <= GAP_ROUNDING for row in stock)
        option = SupplyOption.STOCK_SPACER if standard else SupplyOption.SET_GAP
        length = size.overall_length if math.isclose(gap, size.gap) else None
        return replace(size, gap=gap, overall_length=length, options=size.options | {option})
    if stock:
        length, inertia, stiffness, radial = min(stock, key=lambda row: abs(row[0] - gap))
        printed = {"inertia": inertia, "stiffness": stiffness, "max_radial": radial}
        return _at_length(size, length, SupplyOption.STOCK_SPACER, {name: it for name, it in printed.items() if it})
    if not within(shortest - GAP_ROUNDING, gap):
        return size
    listed = within(gap, longest + GAP_ROUNDING)
    return _at_length(size, gap, SupplyOption.MADE_SPACER if listed else SupplyOption.UNLISTED_SPACER, {})


def _at_length(size: Coupling, length: float, option: SupplyOption, printed: dict[str, float]) -> Coupling:
    """What depends on the length and cannot be worked out for it becomes unpublished."""
    base = size.gap or 0.0
    figures: dict[str, Any] = {"gap": length}
    if abs(length - base) > GAP_ROUNDING:
        lengths = {"s_K": length, "s_0": base, "l_s": METRE}
        figures |= dict.fromkeys(("overall_length", "mass", "inertia", "stiffness"))
        if size.overall_length:
            figures["overall_length"] = size.overall_length + length - base
        if size.mass and size.spacer_mass:
            figures["mass"] = SPACED_MASS(m_0=size.mass, m_s=size.spacer_mass, **lengths)
        if size.inertia and size.spacer_inertia:
            figures["inertia"] = SPACED_INERTIA(J_0=size.inertia, J_s=size.spacer_inertia, **lengths)
        if size.stiffness and size.spacer_stiffness and length > base:
            figures["stiffness"] = SPACED_STIFFNESS(C_0=size.stiffness, C_s=size.spacer_stiffness, **lengths)
        if size.max_radial and size.flex_distance:
            figures["max_radial"] = SPACED_OFFSET(e_0=size.max_radial, l_f=size.flex_distance, s_K=length, s_0=base)
        elif size.max_radial:
            # A spacer takes at least the offset that is printed for a shorter one.
            offsets = [(base, size.max_radial), *((row[0], row[3]) for row in size.stock_spacers)]
            figures["max_radial"] = max((it for at, it in offsets if it and within(at, length)), default=None)
        figures = {name: it if it is None or it > 0 else None for name, it in figures.items()}
    return replace(size, **figures | printed, options=size.options | {option})  # type: ignore[arg-type]
