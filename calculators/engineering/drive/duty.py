"""How hard a drive works."""

from dataclasses import dataclass
from functools import cached_property

from ..catalogue.maker_rules import Application, Load, MachineTrait, PrimeMover
from ..worksheet.errors import Guarded, HoursADay, NotNegative, Temperature

DEFAULT_HOURS_PER_DAY = 8.0
DEFAULT_STARTS_PER_HOUR = 1.0
ROOM_TEMPERATURE = 20.0


@dataclass(frozen=True)
class Duty(Guarded):
    """A typed `service_factor` replaces the look-up by the other fields; a typed sub-factor, its own part of it."""

    service_factor: float | None = None
    application_factor: float | None = None
    start_factor: float | None = None
    temperature_factor: float | None = None
    duty_factor: float | None = None
    application: Application | None = None
    load: Load | None = None
    prime_mover: PrimeMover = PrimeMover.MOTOR
    hours_per_day: HoursADay = DEFAULT_HOURS_PER_DAY
    starts_per_hour: NotNegative = DEFAULT_STARTS_PER_HOUR
    temperature: Temperature | None = None

    @property
    def has_sub_factors(self) -> bool:
        factors = (self.application_factor, self.start_factor, self.temperature_factor, self.duty_factor)
        return any(factor is not None for factor in factors)

    @property
    def load_factor_is_typed(self) -> bool:
        return self.service_factor is not None or self.application_factor is not None

    @property
    def is_looked_up(self) -> bool:
        """Whether the load's part of the factor comes from a table. Beside other sub-factors it needs a stated load."""
        stated = self.application is not None or self.load is not None
        return not self.load_factor_is_typed and (stated or not self.has_sub_factors)

    @cached_property
    def stated_load(self) -> Load | None:
        """The more severe of the load class picked and the application's."""
        loads = [self.load, self.application.load if self.application else None]
        return max((load for load in loads if load), key=list(Load).index, default=None)

    @cached_property
    def assumed_load(self) -> Load:
        """The class for look-ups. Where none is stated it errs on the severe side."""
        referred = self.application is not None and self.application.refer_to_maker
        return self.stated_load or (Load.HEAVY if referred else Load.MODERATE)

    @cached_property
    def known_load(self) -> Load | None:
        """The class that the calculation goes by: none where factors are typed and no class is stated."""
        return self.assumed_load if self.is_looked_up else self.stated_load

    @cached_property
    def assumed_temperature(self) -> float:
        return ROOM_TEMPERATURE if self.temperature is None else self.temperature

    def has(self, trait: MachineTrait) -> bool:
        return self.application is not None and trait in self.application.traits
