"""An interference fit as it is stated."""

from dataclasses import dataclass

from ...worksheet.errors import AtLeastOne, Guarded, InputError, NotNegative, Share, Temperature
from ...worksheet.kinds import Kind, q
from ...worksheet.status import within
from .rings import ROOM_TEMPERATURE

_THINNEST = 0.99  # a ring's bore over its outside
_MOST_STRAIN = 0.02  # far beyond any metal's yield, so more means a wrong unit


@dataclass(frozen=True, slots=True)
class InterferenceFit(Guarded):
    """`taper` is the length over which the diameter changes by one; `diameter` is then the mean."""

    diameter: float
    length: float
    hub_diameter: float
    shaft_bore: NotNegative = 0.0
    fit: str | None = None
    interference: float | None = None
    max_interference: float | None = None
    taper: float | None = None
    advance: float | None = None
    torque: float | None = None
    axial_load: NotNegative = 0.0
    speed: NotNegative = 0.0
    friction: Share | None = None
    slip_safety: AtLeastOne = 1.0
    hub_material: str | None = None
    shaft_material: str | None = None
    hub_yield: float | None = None
    shaft_yield: float | None = None
    yield_safety: AtLeastOne = 1.0
    modulus: float | None = None
    shaft_modulus: float | None = None
    poisson: Share | None = None
    density: float | None = None
    hub_roughness: NotNegative = 0.0
    shaft_roughness: NotNegative = 0.0
    expansion: float | None = None
    clearance: NotNegative | None = None
    temperature: Temperature = ROOM_TEMPERATURE

    @property
    def is_loaded(self) -> bool:
        return bool(self.torque or self.axial_load)

    def _refuse_conflicts(self) -> None:
        step = self.length / self.taper / 2 if self.taper else 0.0
        if self.diameter <= step:
            raise InputError("taper", "A taper this steep comes to a point within the hub's length.")
        if self.diameter + step > _THINNEST * self.hub_diameter:
            bore = q(self.diameter + step, Kind.LENGTH)
            raise InputError("hub_diameter", f"This leaves the hub no wall round its bore of {bore}.")
        if self.shaft_bore > _THINNEST * (self.diameter - step):
            outside = q(self.diameter - step, Kind.LENGTH)
            raise InputError("shaft_bore", f"This leaves no wall in a shaft of {outside}.")
        self._refuse_unclear_interference()

    def _refuse_unclear_interference(self) -> None:
        if self.fit and self.taper:
            raise InputError("fit", "A taper's interference comes from its advance. Clear the fit, or the taper.")
        if self.fit and self.interference:
            raise InputError("interference", "The ISO fit fixes this. Clear it, or the fit.")
        if self.advance and not self.taper:
            raise InputError("taper", "Enter the taper that the hub advances along, or clear the advance.")
        if self.advance and self.interference:
            raise InputError("advance", "The interference fixes this. Clear one of them.")
        if self.max_interference and not self.interference:
            raise InputError("max_interference", "Enter the least interference too, or clear this.")
        if self.max_interference and not within(self.interference or 0.0, self.max_interference):
            raise InputError("max_interference", "This is less than the least interference.")
        if self.taper and not (self.interference or self.advance):
            raise InputError("interference", "Enter the interference, or the advance along the taper.")
        if not (self.fit or self.interference or self.advance or self.is_loaded):
            raise InputError("fit", "Choose a fit, type an interference, or enter a torque to have a fit found.")
        advanced = self.advance / self.taper if self.advance and self.taper else None
        typed = {"interference": self.interference, "max_interference": self.max_interference, "advance": advanced}
        for field, amount in typed.items():
            if amount and amount > _MOST_STRAIN * self.diameter:
                stretch = q(amount / self.diameter, Kind.PERCENT)
                raise InputError(field, f"This would stretch the bore by {stretch}, far past yield. Check the unit.")
