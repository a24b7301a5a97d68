"""One series in one drive: the figures that its checks share."""

import math
from functools import cached_property, lru_cache
from itertools import product

from ..alignment.combined import SeriesLimits
from ..catalogue.coverage import NO_BOUNDS
from ..catalogue.engines import GenericCylinder
from ..catalogue.maker_rules import PrimeMover
from ..catalogue.series import Coupling, Series
from ..drive.demand import Demand
from ..drive.motors import likely_poles
from ..drive.orders import ExcitationOrder, cylinder_counts
from ..drive.series_rating import SeriesRating
from ..drive.service_factor import DESIGN_TORQUE, Factor
from ..drive.start import StartingMethod
from ..dynamics.din740 import Ratings
from ..dynamics.forced import GradedVibration, HarmonicSource, Masses, PlacedExciter, worst_findings
from ..dynamics.harmonics import Engine, engine_exciter, piston_exciter, vfd_exciter
from ..dynamics.line_start import SimulatedStart, simulate_start, typical_damping
from ..dynamics.two_mass import Excitation, coupled_frequency, order_excitations
from ..worksheet.formula import Formula, parse_formula
from .peak_rules import RatingNeeded, ratings_needed
from .supplied import as_supplied


def scaled(symbol: str, base: str, multipliers: tuple[Factor, ...], divisors: tuple[Factor, ...] = ()) -> Formula:
    text = " * ".join([base, *(factor.symbol for factor in multipliers)])
    if divisors:
        text += f" / ({' * '.join(factor.symbol for factor in divisors)})"
    return parse_formula(f"{symbol} = {text}")


def _values(*groups: tuple[Factor, ...]) -> dict[str, float]:
    return {factor.symbol: factor.value for group in groups for factor in group}


class SeriesInDrive:
    """What is the same for every size is worked out once. `typed` marks ratings that are from no catalogue."""

    def __init__(self, series: Series, demand: Demand, rating: SeriesRating, *, typed: bool = False) -> None:
        self.series, self.demand, self.rating = series, demand, rating
        self.typed = typed
        self._supplied: dict[int, tuple[Coupling, Coupling]] = {}
        self._findings: dict[tuple[Masses, Ratings], dict[str, GradedVibration]] = {}
        self._starts: dict[tuple[float | None, ...], float] = {}
        drive = demand.drive
        self.speed = drive.coupling_speed
        self.nominal_torque = drive.nominal_torque
        self.service_factor = rating.service.value
        self.design_torque = DESIGN_TORQUE(K=self.service_factor, T_n=self.nominal_torque)
        self.shafts = tuple(demand.shafts.values())
        self.misalignments = demand.misalignments
        self.peak = demand.largest_peak
        self.start = demand.start.ratio * self.nominal_torque if demand.start else None
        self.bounds = NO_BOUNDS if typed else rating.bounds
        self.limits = SeriesLimits(series, self.speed, rating.angle_limit, self.bounds)

        self.rating_scale = self.peak_scale = 1.0
        if rating.multipliers or rating.divisors:
            self.rating_scale = self.usable_rating(T_KN=1.0, **_values(rating.multipliers, rating.divisors))
            self.peak_scale = self.usable_peak(T_Kmax=1.0, **_values(rating.multipliers))

    @property
    def usable_rating(self) -> Formula:
        return scaled("T_use", "T_KN", self.rating.multipliers, self.rating.divisors)

    @property
    def usable_peak(self) -> Formula:
        return scaled("T_max_use", "T_Kmax", self.rating.multipliers)

    @property
    def greatest_torque(self) -> float:
        """What a hub that grips by friction must hold."""
        return max(self.design_torque, self.nominal_torque, self.peak or 0.0, self.start or 0.0)

    def supplied(self, size: Coupling) -> Coupling:
        if size.options:
            return size
        if id(size) not in self._supplied:  # the size is kept, so that its id is not reused
            self._supplied[id(size)] = size, as_supplied(self.series, size, self.demand)
        return self._supplied[id(size)][1]

    def holds_against_peak(self, size: Coupling) -> bool:
        return self.rating.against_peak and size.peak_torque is not None

    def capacity(self, size: Coupling) -> float:
        """The rating that the design torque is held against."""
        if self.rating.against_peak and size.peak_torque is not None:
            return size.peak_torque * self.peak_scale
        return size.rated_torque * self.rating_scale

    @cached_property
    def peak_requirement(self) -> Formula:
        """The general margin, or the maker's own factors on the peak where they ask for more."""
        by_maker = " * ".join(["T_p", *(factor.symbol for factor in self.rating.peak_factors)])
        return parse_formula(f"T_req = max(S_p * T_p, {by_maker})" if self.rating.peak_factors else "T_req = S_p * T_p")

    @cached_property
    def required_peak(self) -> float:
        safety = self.demand.peak_safety or self.demand.peak_margin
        return self.peak_requirement(S_p=safety, T_p=self.peak or 0.0, **_values(self.rating.peak_factors))

    @cached_property
    def ratings_needed(self) -> tuple[RatingNeeded, ...]:
        return ratings_needed(self.series, self.demand, self.rating)

    @cached_property
    def start_requirement(self) -> Formula:
        return scaled("T_S_req", "T_S", self.start_factors)

    @cached_property
    def start_factors(self) -> tuple[Factor, ...]:
        heat = self.rating.start_derating
        return (heat,) if heat and heat.value > 1 else ()

    @cached_property
    def start_factor(self) -> float:
        """From a starting peak to the peak rating that it needs."""
        return self.start_requirement(T_S=1.0, **_values(self.start_factors))

    def starting_peak(self, size: Coupling) -> float | None:
        """The drive's one starting peak with this size: the larger of DIN 740's shock and the simulated start.

        Where there is nothing to simulate it is `start`, which is the same for every size.
        """
        if not (line_start := self.demand.line_start):
            return self.start
        size = self.supplied(size)
        if (key := (size.stiffness, size.inertia, size.relative_damping)) not in self._starts:
            shock = line_start.shock
            ratio = shock.ratio_with(size.inertia or 0.0)
            if (simulated := self.simulated_start(size)) and (masses := self.masses(size)):
                ratio = max(ratio, shock.rated * shock.driver.value * masses.driver_share * simulated.factor)
            self._starts[key] = ratio * self.nominal_torque
        return self._starts[key]

    def simulated_start(self, size: Coupling) -> SimulatedStart | None:
        if not ((line_start := self.demand.line_start) and (masses := self.masses(size))):
            return None
        damping = size.relative_damping or typical_damping(self.series.family)
        return simulate_start(line_start.motor, self.demand.line_frequencies, masses.frequency, damping)

    def misalignment_limits(self, size: Coupling) -> dict[str, float | None]:
        return self.limits.of(size)

    @property
    def excitations(self) -> tuple[Excitation, ...]:
        return _excitations(self.demand.orders, self.demand.source_orders, *self.demand.speed_range)

    def natural_frequency(self, size: Coupling) -> float | None:
        demand, own = self.demand, size.inertia or 0.0
        if size.stiffness is None or demand.driver_inertia is None or demand.driven_inertia is None:
            return None
        return coupled_frequency(
            size.stiffness, demand.driver_inertia, demand.driven_inertia, demand.drive.gear_ratio, own
        )

    def masses(self, size: Coupling) -> Masses | None:
        if not (frequency := self.natural_frequency(size)):
            return None
        demand, half = self.demand, (size.inertia or 0.0) / 2
        driver = (demand.driver_inertia or 0.0) * demand.drive.gear_ratio**2 + half
        driven = (demand.driven_inertia or 0.0) + half
        return Masses(frequency, driven / (driver + driven))

    @cached_property
    def harmonic_sources(self) -> tuple[HarmonicSource, ...]:
        return harmonic_sources(self.demand)

    @cached_property
    def vibration_derating(self) -> float:
        """On the vibratory and peak ratings, for the temperature."""
        return self.peak_scale / math.prod(factor.value for factor in self.start_factors)

    def forced(self, size: Coupling) -> tuple[Masses, Ratings] | None:
        """None where the vibratory torque cannot be worked out."""
        if not (size.relative_damping and size.stiffness and self.harmonic_sources):
            return None
        if (masses := self.masses(size)) is None:
            return None
        scale, traits = self.vibration_derating, self.series.family.traits
        return masses, Ratings(
            size.stiffness,
            size.relative_damping,
            size.vibratory_torque and size.vibratory_torque * scale,
            size.peak_torque and size.peak_torque * scale,
            any_frequency=traits.any_frequency and not self.typed,
            elastomer=not traits.metallic,
            misfire_trip=self.demand.misfire_trip,
        )

    def findings(self, size: Coupling) -> dict[str, GradedVibration]:
        """By check. Three checks ask for them, so they are kept."""
        if (forced := self.forced(size)) is None:
            return {}
        if forced not in self._findings:
            self._findings[forced] = worst_findings(self.harmonic_sources, *forced)
        return self._findings[forced]


def harmonic_sources(demand: Demand) -> tuple[HarmonicSource, ...]:
    """One for each count of cylinders that is possible; none for a smooth drive."""
    drive = demand.drive
    engines, pistons = cylinder_counts(drive, demand.cylinders)
    poles = likely_poles(drive.speed) if demand.starting is StartingMethod.VFD else None
    if not (engines or pistons or poles) or (engines and demand.cylinder is None):
        return ()
    diesel = drive.duty.prime_mover is not PrimeMover.MULTI_CYLINDER
    torques = drive.drivers_torque, drive.nominal_torque
    return _shakings(engines, diesel, demand.cylinder, pistons, poles, torques, drive.gear_ratio, demand.speed_range)


@lru_cache(maxsize=16)  # every series in the catalogue asks for the same
def _shakings(
    engines: tuple[int, ...],
    diesel: bool,
    generic: GenericCylinder | None,
    pistons: tuple[int, ...],
    poles: int | None,
    torques: tuple[float, float],
    ratio: float,
    span: tuple[float, float],
) -> tuple[HarmonicSource, ...]:
    drivers = [engine_exciter(Engine(count, torques[0], diesel=diesel), generic) for count in engines if generic]
    drivers += [vfd_exciter(poles, torques[0])] if poles else []
    sides = (
        [PlacedExciter(each, True, ratio) for each in drivers],
        [PlacedExciter(piston_exciter(count, torques[1]), False) for count in pistons],
    )
    return tuple(HarmonicSource(placed_exciters, span, torques[1]) for placed_exciters in product(*filter(None, sides)))


@lru_cache(maxsize=16)  # as above
def _excitations(
    orders: tuple[float, ...], sources: tuple[ExcitationOrder, ...], low: float, speed: float
) -> tuple[Excitation, ...]:
    named = (
        Excitation(f"{source}, {order:.4g}× speed,", order * low, order * speed, order) for source, order in sources
    )
    return (*order_excitations(orders, low, speed), *named)
