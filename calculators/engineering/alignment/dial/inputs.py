"""What is measured at the machines.

A plunger pushed in reads positive. Left (9 o'clock) and right (3 o'clock) are as seen from behind the movable machine,
looking at the stationary one. Distances along the shafts start at the tip of the dial on the movable hub's rim.
"""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Annotated, NamedTuple

from ...worksheet.errors import Bounds, Guarded, InputError, NotNegative, Signed
from ...worksheet.kinds import MM, Kind, q

Sag = Annotated[float, Bounds("the bottom reading on a rigid pipe, which is zero or negative", low=-1.0, high=0.0)]


class DialMethod(StrEnum):
    RIM_FACE = "rim-face"
    REVERSE = "reverse"


class Dial(NamedTuple):
    name: str
    symbol: str
    fields: tuple[str, str, str]  # of the bottom, left and right readings
    bottom: float | None
    left: float | None
    right: float | None


_DIALS = {
    DialMethod.RIM_FACE: (
        ("Rim dial", "R", ("rim", "rim_left", "rim_right")),
        ("Face dial", "F", ("face", "face_left", "face_right")),
    ),
    DialMethod.REVERSE: (
        ("Dial A", "A", ("movable_reading", "movable_left", "movable_right")),
        ("Dial B", "B", ("stationary_reading", "stationary_left", "stationary_right")),
    ),
}


@dataclass(frozen=True, slots=True)
class Targets(Guarded):
    """Where the movable shaft should stand when cold: as stated at the coupling centre, or from each foot's growth."""

    target_offset: Signed | None = None  # positive: the movable shaft is the higher
    target_angle: Signed | None = None  # positive: its rear is higher than its front
    target_side_offset: Signed | None = None  # positive: to the right
    target_side_angle: Signed | None = None  # positive: its rear is further right than its front
    front_growth: Signed | None = None
    rear_growth: Signed | None = None
    stationary_front_growth: Signed | None = None
    stationary_rear_growth: Signed | None = None
    stationary_front_foot: float | None = None
    stationary_rear_foot: float | None = None

    def _refuse_conflicts(self) -> None:
        for machine in ("", "stationary_"):
            pair = (f"{machine}front_growth", f"{machine}rear_growth")
            if _any_given(self, pair):
                _need(self, pair, "Give the growth at both pairs of this machine's feet: 0 if one does not grow.")
        if self.grows and _any_given(self, ("target_offset", "target_angle")):
            name = "target_angle" if self.target_offset is None else "target_offset"
            raise InputError(name, "Give vertical targets or the growth at the feet: both would count it twice.")
        if self.stationary_tilts:
            feet = ("stationary_front_foot", "stationary_rear_foot")
            _need(self, feet, "This is needed where the stationary machine's feet grow by different amounts.")
        _refuse_order("stationary_rear_foot", self.stationary_front_foot, self.stationary_rear_foot)

    @property
    def grows(self) -> bool:
        return self.front_growth is not None or self.stationary_front_growth is not None

    @property
    def stationary_tilts(self) -> bool:
        return self.stationary_front_growth != self.stationary_rear_growth


@dataclass(frozen=True, slots=True)
class DialJob(Guarded):
    """With a speed and no readings yet, it asks only for the set-up and the tolerance."""

    front_foot: float | None = None
    rear_foot: float | None = None
    method: DialMethod = DialMethod.RIM_FACE
    rim: Signed | None = None
    rim_left: Signed | None = None
    rim_right: Signed | None = None
    face: Signed | None = None
    face_left: Signed | None = None
    face_right: Signed | None = None
    movable_reading: Signed | None = None
    movable_left: Signed | None = None
    movable_right: Signed | None = None
    stationary_reading: Signed | None = None
    stationary_left: Signed | None = None
    stationary_right: Signed | None = None
    face_diameter: float | None = None
    span: float | None = None
    sag: Sag | None = None
    stationary_sag: Sag | None = None
    face_behind: bool = False
    sides_rezeroed: bool = False
    speed: float | None = None
    coupling_centre: NotNegative | None = None
    spacer_length: float | None = None
    targets: Targets = field(default_factory=Targets)
    graduation: float = 0.01 * MM  # instructions are rounded to this

    def _refuse_conflicts(self) -> None:
        _refuse_order("rear_foot", self.front_foot, self.rear_foot)
        bottoms = tuple(dial.fields[0] for dial in self.dials)
        sides = tuple(name for dial in self.dials for name in dial.fields[1:])
        if self.speed is not None and not _any_given(self, bottoms + sides):
            return
        _need(self, ("front_foot", "rear_foot"), "The moves need the distance to both pairs of feet.")
        if _any_given(self, bottoms) or not _any_given(self, sides):
            _need(self, bottoms, "Shims need the bottom reading of both dials: 0 if the needle did not move.")
        if _any_given(self, sides):
            _need(self, sides, "Side moves need both dials' readings at both sides: 0 where a dial was zeroed.")
        if self.method is DialMethod.RIM_FACE:
            _need(self, ("face_diameter",), "The face reading gives no angle without the circle that its dial sweeps.")
        else:
            _need(self, ("span",), "The readings give no angle without the distance between the two dials.")
        foot, reach = self.targets.stationary_front_foot, max(self.span or 0.0, self.centre)
        if foot is not None and foot <= reach:
            raise InputError(
                "stationary_front_foot",
                f"This puts the feet inside the coupling, which reaches {q(reach, Kind.LENGTH)}. "
                "Measure from the dial on the movable hub, as for the other feet.",
            )

    @property
    def dials(self) -> tuple[Dial, ...]:
        return tuple(
            Dial(name, symbol, fields, *(getattr(self, each) for each in fields))
            for name, symbol, fields in _DIALS[self.method]
        )

    @property
    def vertical(self) -> bool:
        return self.dials[0].bottom is not None

    @property
    def sideways(self) -> bool:
        return self.dials[0].left is not None

    @property
    def centre(self) -> float:
        """From the movable hub's dial back to the coupling centre."""
        if self.coupling_centre is not None:
            return self.coupling_centre
        return ((self.span if self.method is DialMethod.REVERSE else self.spacer_length) or 0.0) / 2


def _any_given(inputs: Guarded, names: tuple[str, ...]) -> bool:
    return any(getattr(inputs, name) is not None for name in names)


def _need(inputs: Guarded, names: tuple[str, ...], message: str) -> None:
    for name in names:
        if getattr(inputs, name) is None:
            raise InputError(name, message)


def _refuse_order(name: str, front: float | None, rear: float | None) -> None:
    if front is not None and rear is not None and rear <= front:
        raise InputError(
            name,
            "The feet are in the wrong order: the rear feet must be further from the coupling than the front, at "
            f"{q(front, Kind.LENGTH)}. Measure both from the dial, not from foot to foot.",
        )
