"""An event in a train as its user describes it, in SI units."""

from dataclasses import dataclass
from enum import StrEnum

from ...worksheet.errors import AtLeastOne, Guarded, InputError, NotNegative, Signed
from ..train.inputs import Train

MOST_TERMS = 16


class Event(StrEnum):
    START = "start"
    THREE_PHASE = "three-phase"
    LINE_TO_LINE = "line-to-line"
    STEP = "step"

    @property
    def label(self) -> str:
        return _LABELS[self]


_LABELS = {
    Event.START: "Direct start",
    Event.THREE_PHASE: "Three-phase short circuit",
    Event.LINE_TO_LINE: "Line-to-line short circuit",
    Event.STEP: "Step: a jam or a brake",
}


@dataclass(frozen=True, slots=True)
class MakersTerm(Guarded):
    """A row of the motor maker's air-gap torque, in multiples of the rated torque."""

    term_amplitude: Signed | None = None
    term_decay: NotNegative | None = None
    term_frequency: NotNegative | None = None
    term_phase: Signed | None = None


@dataclass(frozen=True, slots=True)
class Transient(Guarded):
    """The motor is station 1, and load torques are given as it feels them."""

    train: Train
    event: Event = Event.START
    speed: float | None = None
    power: float | None = None
    nominal_torque: float | None = None
    breakdown_ratio: AtLeastOne | None = None
    locked_rotor_ratio: float | None = None
    line_frequency: float | None = None
    terms: tuple[MakersTerm, ...] = ()
    load_torque: NotNegative | None = None
    starting_load: NotNegative | None = None
    step_torque: float | None = None
    step_station: int = 1
    step_drives: bool = False
    duration: float | None = None
    peak_rating: float | None = None
    joint_ratings: tuple[NotNegative, ...] = ()  # one for each station; nought where none is typed
    known_peak: float | None = None
    motors: int = 1  # the power or the torque is that of each
    shock_factor: AtLeastOne | None = None

    def _refuse_conflicts(self) -> None:
        if self.power and self.nominal_torque:
            raise InputError("nominal_torque", "Enter the rated power or the rated torque, not both.")
        if self.power and not self.speed:
            raise InputError("speed", "Enter the speed, to find the rated torque from the power.")
