"""What is known of an involute spline and of its duty."""

from dataclasses import dataclass
from enum import StrEnum

from ...worksheet.errors import AtLeastOne, Guarded, NotNegative, Taper


class Standard(StrEnum):
    ANSI = "ansi"
    ISO = "iso"
    DIN = "din"


STANDARD_NAMES = {Standard.ANSI: "ANSI B92.1", Standard.ISO: "ISO 4156", Standard.DIN: "DIN 5480"}


@dataclass(frozen=True, slots=True)
class SplineSize(Guarded):
    standard: Standard | None = None
    teeth: int | None = None
    module: float | None = None
    diametral_pitch: float | None = None
    reference_diameter: float | None = None
    pressure_angle: Taper | None = None
    root: str | None = None
    fit: str = "side"
    cutting: str = "hobbed"
    hub_minor_diameter: float | None = None
    shaft_minor_diameter: float | None = None
    hub_outer_diameter: float | None = None
    shaft_bore: NotNegative | None = None


@dataclass(frozen=True, slots=True)
class SplineDuty(Guarded):
    torque: float | None = None
    power: float | None = None
    length: float | None = None
    speed: NotNegative | None = None
    mounting: str = "fixed"
    material: str | None = None
    hub_material: str | None = None
    power_source: str = "uniform"
    load: str = "uniform"
    torque_cycles: float | None = None
    reversing: bool = False
    misalignment: NotNegative | None = None
    life: float | None = None
    revolutions: float | None = None
    crowned: bool = False
    effective_length: float | None = None
    contact_depth: float | None = None
    application_factor: AtLeastOne | None = None
    load_distribution_factor: AtLeastOne | None = None
    fatigue_life_factor: float | None = None
    wear_life_factor: float | None = None
    allowable_shear: float | None = None
    allowable_pressure: float | None = None
    allowable_tension: float | None = None

    @property
    def flexible(self) -> bool:
        return self.mounting == "flexible"

    @property
    def loaded(self) -> bool:
        return self.torque is not None or self.power is not None


@dataclass(frozen=True, slots=True)
class Geometry:
    """Basic dimensions, with no tolerance or backlash. `thickness` is the shaft tooth's, along the pitch circle."""

    teeth: int
    pressure_angle: float
    pitch: float
    base: float
    thickness: float
    shaft_major: float
    shaft_minor: float
    hub_major: float
    hub_minor: float | None
    fillet: bool
    hub_outer: float | None
    bore: float
    shift: float
