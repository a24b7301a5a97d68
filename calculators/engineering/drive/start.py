"""The torque that a typical start puts through the coupling, where no peak is stated."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from ..worksheet.formula import parse_formula
from ..worksheet.kinds import Kind
from ..worksheet.sheet import Sheet
from .air_gap import GenericMotor
from .service_factor import Factor


class StartingMethod(StrEnum):
    DIRECT = "direct"
    STAR_DELTA = "star-delta"
    SOFT = "soft"
    VFD = "vfd"
    FLUID = "fluid"

    @property
    def label(self) -> str:
        return _LABELS[self]


_LABELS = {
    StartingMethod.DIRECT: "Direct on line",
    StartingMethod.STAR_DELTA: "Star-delta",
    StartingMethod.SOFT: "Soft starter",
    StartingMethod.VFD: "VFD",
    StartingMethod.FLUID: "Fluid coupling",
}
MASS_FACTOR = parse_formula("M_A = (J_L + J_K / 2) / (J_A * i**2 + J_L + J_K)")
# DIN 740's shock leaves out the load, which a light driven side passes on almost whole.
SHOCK_RATIO = parse_formula("k_S = max(k_A * M_A * S_A, 1 + M_A * (k_A - 1))")


@dataclass(frozen=True)
class TypicalStart:
    """`driver` is its greatest torque over the nominal. `severity` is `S_A` with both inertias, or else `k_J`."""

    name: str
    driver: Factor
    severity: Factor | None = None
    inertias: tuple[float, float] | None = None  # the driver's on its own shaft, and the driven machine's
    gear_ratio: float = 1.0
    rated: float = 1.0  # with inertias: the motors' rated torque over the nominal, which `driver` is then a multiple of

    @cached_property
    def ratio(self) -> float:
        """The peak at the coupling over its nominal torque."""
        return self.ratio_with(0.0)

    def ratio_with(self, coupling_inertia: float) -> float:
        severity = self.severity.value if self.severity else 1.0
        if self.inertias is None:
            return self.driver.value * severity
        mass_factor = MASS_FACTOR(J_A=self.inertias[0], J_L=self.inertias[1], J_K=coupling_inertia, i=self.gear_ratio)
        return self.rated * SHOCK_RATIO(k_A=self.driver.value, M_A=mass_factor, S_A=severity)

    def show(self, sheet: Sheet, coupling_inertia: float | None = None) -> str:
        """From `T_n` and `i`. Returns an expression for the peak."""
        self.driver.show(sheet)
        if self.severity:
            self.severity.show(sheet)
        if not self.inertias:
            return "k_A * k_J * T_n" if self.severity else "k_A * T_n"
        sheet.given("J_A", "Driver inertia, on its own shaft", self.inertias[0], Kind.INERTIA)
        sheet.given("J_L", "Driven inertia, at the coupling", self.inertias[1], Kind.INERTIA)
        source = "Not known, and neglected" if coupling_inertia is None else ""
        sheet.given("J_K", "Inertia of the coupling", coupling_inertia or 0.0, Kind.INERTIA, source=source)
        sheet.step(MASS_FACTOR, "Mass factor")
        source = "The shock of DIN 740-2, or the torque balance under load if that is more"
        sheet.step(SHOCK_RATIO, "Shock factor of this drive", source=source)
        if self.rated != 1:
            source = "The standard motor, with no credit for a gearbox's losses"
            sheet.given("k_N", "Motors' rated over nominal torque", self.rated, source=source)
        return f"k_S * {self.base}"

    @property
    def base(self) -> str:
        """An expression for the torque that `driver` is a multiple of."""
        return "T_n" if self.rated == 1 else "k_N * T_n"


@dataclass(frozen=True)
class LineStart:
    """A start at full voltage between known inertias, which can be simulated for each coupling."""

    shock: TypicalStart
    rated_power: float  # of one motor
    motor: GenericMotor
