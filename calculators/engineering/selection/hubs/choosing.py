"""The simplest way to hold a hub for which one key will not do."""

from collections.abc import Iterator
from dataclasses import replace

from ...catalogue.tables import Tables
from ...connections.materials import Material
from .allowables import steels_for
from .joint import Fastening, FasteningChoice, Joint, Seat
from .rating import rate_joint

# Our own judgement: first what leaves the shaft whole, and last what takes a new shaft.
_ON_THE_SAME_SHAFT = (Fastening.LOCKING, Fastening.FIT, Fastening.TWO_KEYS)


def simplest_way(one_key: Joint, tables: Tables) -> Joint | None:
    """As our assumption. Of ways that are about as simple, one with no caution of its own comes first."""
    for ways in _by_simplicity(one_key.seat, one_key.way.material, tables):
        found = None
        for way in filter(one_key.seat.may_propose, ways):
            joint = rate_joint(one_key.seat, way, tables, only_holding=True)
            if joint.suffices:
                found = joint
                break
            found = found or (joint if joint.holds else None)
        if found:
            return replace(found, instead_of=one_key)
    return None


def _by_simplicity(seat: Seat, material: Material | None, tables: Tables) -> Iterator[list[FasteningChoice]]:
    """A stated material or allowable is kept."""
    if seat.bushed:
        return
    is_stated = material or seat.typed_shear or seat.typed_pressure
    steels = () if is_stated else steels_for(seat.diameter, tables)
    yield [FasteningChoice(each, material) for each in _ON_THE_SAME_SHAFT]
    yield [FasteningChoice(Fastening.KEY, steel) for steel in steels]
    yield [FasteningChoice(Fastening.SPLINE, material)]
    yield [FasteningChoice(each, steel) for each in (*_ON_THE_SAME_SHAFT, Fastening.SPLINE) for steel in steels]
