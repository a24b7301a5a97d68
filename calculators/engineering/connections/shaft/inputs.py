"""A section of a shaft, and the loads on it."""

from dataclasses import dataclass
from enum import StrEnum

from ...worksheet.errors import AtLeastOne, Guarded, InputError, NotNegative
from ...worksheet.kinds import Kind, q
from ...worksheet.status import within

USUAL_STEEL = "c45-normalised"
USUAL_RELIABILITY = "99"
FATIGUE_FACTOR, YIELD_FACTOR = 1.5, 1.2


class Notch(StrEnum):
    KEYWAY = "keyway"
    SLED_RUNNER = "sled-runner"
    SHARP_SHOULDER = "sharp-shoulder"
    ROUNDED_SHOULDER = "rounded-shoulder"
    GROOVE = "groove"
    SPLINE = "spline"
    INVOLUTE_SPLINE = "involute-spline"
    NONE = "none"

    @property
    def feature(self) -> str:
        """As the tables name it."""
        return _FEATURES[self]

    @property
    def is_spline(self) -> bool:
        return self in (Notch.SPLINE, Notch.INVOLUTE_SPLINE)


_FEATURES = {
    Notch.KEYWAY: "end-mill (profile) keyseat",
    Notch.SLED_RUNNER: "sled-runner keyseat",
    Notch.SHARP_SHOULDER: "sharp shoulder",
    Notch.ROUNDED_SHOULDER: "well-rounded shoulder",
    Notch.GROOVE: "retaining-ring groove",
    Notch.SPLINE: "straight-sided spline",
    Notch.INVOLUTE_SPLINE: "involute spline",
    Notch.NONE: "plain section",
}


class Surface(StrEnum):
    GROUND = "ground"
    MACHINED = "machined"
    HOT_ROLLED = "hot-rolled"
    FORGED = "forged"

    @property
    def finish(self) -> str:
        """As the table names it."""
        return {"machined": "machined or cold drawn", "hot-rolled": "hot rolled", "forged": "as forged"}.get(
            self.value, self.value
        )


class Criterion(StrEnum):
    GOODMAN = "goodman"
    ELLIPTIC = "elliptic"
    SODERBERG = "soderberg"

    @property
    def label(self) -> str:
        return "ASME elliptic" if self is Criterion.ELLIPTIC else self.value.capitalize()


@dataclass(frozen=True, slots=True)
class Shaft(Guarded):
    diameter: float | None = None  # None finds it
    torque: NotNegative = 0.0
    alternating_torque: NotNegative = 0.0
    bending_moment: NotNegative = 0.0  # reverses at every turn
    steady_moment: NotNegative = 0.0
    peak_torque: float | None = None
    notch: Notch = Notch.KEYWAY
    bending_notch_factor: AtLeastOne | None = None
    torsion_notch_factor: AtLeastOne | None = None
    material: str = ""  # a key of the materials table
    tensile_strength: float | None = None
    yield_strength: float | None = None
    endurance_limit: float | None = None
    surface: Surface = Surface.MACHINED
    reliability: str = USUAL_RELIABILITY  # in per cent, as the table lists it
    criterion: Criterion = Criterion.GOODMAN
    safety_factor: AtLeastOne = FATIGUE_FACTOR
    yield_factor: AtLeastOne = YIELD_FACTOR
    local_yield: bool = False  # the peak may yield the notch, so long as the plain section stays elastic

    def _refuse_conflicts(self) -> None:
        running = self.torque + self.alternating_torque
        if not (running or self.bending_moment or self.steady_moment):
            raise InputError("torque", "Enter a torque or a bending moment.")
        if self.peak_torque is not None and not within(running, self.peak_torque):
            raise InputError(
                "peak_torque",
                f"The peak is under the steady and alternating torques together, {q(running, Kind.TORQUE)}.",
            )
        tensile, at_yield = self.tensile_strength, self.yield_strength
        if (tensile is None) != (at_yield is None):
            missing = "tensile_strength" if tensile is None else "yield_strength"
            raise InputError(missing, "Type both strengths, or neither and choose a material.")
        if tensile and at_yield and not within(at_yield, tensile):
            raise InputError("yield_strength", f"This is above the tensile strength of {q(tensile, Kind.STRESS)}.")
