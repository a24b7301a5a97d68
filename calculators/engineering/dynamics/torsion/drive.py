"""The inputs of the two-mass torsional calculation, and the links that take them on to a full check."""

import math
from dataclasses import dataclass, field
from functools import cached_property

from ...catalogue.finding import size_name as size_name
from ...worksheet.errors import Guarded, NotNegative
from ...worksheet.kinds import Kind
from ...worksheet.result import Link, Setting, settings
from ..excitations import ExcitationSources, excitations, sizing_settings
from ..forced import HarmonicSource
from ..harmonics import HarmonicInputs
from ..two_mass import DRIVER_SIDE_INERTIA, NATURAL_FREQUENCY, Excitation, coupled_frequency


@dataclass(frozen=True)
class TwoMassDrive(Guarded):
    driver_inertia: float  # on the driver's own shaft
    driven_inertia: float | None  # None holds the driven side still
    sources: ExcitationSources
    gear_ratio: float = 1.0
    coupling: str = ""
    stiffness: float | None = None
    coupling_inertia: NotNegative | None = None
    damping_ratio: NotNegative | None = None
    construction: str = "elastomer"
    design_torque: float | None = None
    shaft_diameter: float | None = None
    vibratory_rating: float | None = None
    peak_rating: float | None = None
    pulsation: HarmonicInputs = field(default_factory=HarmonicInputs)
    # From a sizing: its own harmonics, in place of `pulsation`, and its factor on the two ratings.
    harmonic_sources: tuple[HarmonicSource, ...] = ()
    derating: float = 1.0

    @property
    def fixed_end(self) -> bool:
        return self.driven_inertia is None

    @property
    def relative_damping(self) -> float | None:
        return 4 * math.pi * self.damping_ratio if self.damping_ratio else None

    def natural_frequency(self, stiffness: float, own_inertia: float) -> float:
        if self.driven_inertia is None:
            free = DRIVER_SIDE_INERTIA(J_A=self.driver_inertia, i=self.gear_ratio, J_K=own_inertia)
            return NATURAL_FREQUENCY(C=stiffness, J=free)
        return coupled_frequency(stiffness, self.driver_inertia, self.driven_inertia, self.gear_ratio, own_inertia)

    @cached_property
    def excitations(self) -> tuple[Excitation, ...]:
        return excitations(self.sources, self.gear_ratio)

    @cached_property
    def speeds(self) -> tuple[float, float] | None:
        """The coupling's lowest and running speeds."""
        return self.sources.speed_range(self.gear_ratio)


def onward_links(drive: TwoMassDrive) -> list[Link]:
    if drive.fixed_end:
        return []
    power, design = drive.pulsation.power, drive.design_torque
    known = described(drive) + settings(speed=(drive.sources.speed, Kind.SPEED), power=(power, Kind.POWER))
    known += settings(driver_shaft=(drive.shaft_diameter, Kind.LENGTH))
    if design and not power:  # a design torque already holds its service factor
        known += settings(torque=(design / drive.gear_ratio, Kind.TORQUE), service_factor=1.0)
    if not drive.coupling:
        return [Link("Size a coupling for this drive", "sizing", defaults=known)]
    chosen = settings(
        coupling=drive.coupling,
        stiffness=(drive.stiffness, Kind.TORSIONAL_STIFFNESS),
        relative_damping=drive.relative_damping,
        vibratory_rating=(drive.vibratory_rating, Kind.TORQUE),
        peak_rating=(drive.peak_rating, Kind.TORQUE),
    )
    return [
        Link("Size the drive with this coupling", "sizing", chosen, defaults=known),
        Link("Check this coupling's ratings", "check", chosen, defaults=known),
    ]


def described(drive: TwoMassDrive) -> tuple[Setting, ...]:
    """Its masses and what excites them, as sizing's fields."""
    return sizing_settings(drive.sources, drive.gear_ratio, drive.pulsation) + settings(
        gear_ratio="" if drive.gear_ratio == 1 else drive.gear_ratio,
        driver_inertia=(drive.driver_inertia, Kind.INERTIA),
        driven_inertia=(drive.driven_inertia, Kind.INERTIA),
    )
