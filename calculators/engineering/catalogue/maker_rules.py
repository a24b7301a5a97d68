"""A maker's selection method as data, and the classes of load, driver and machine that it is looked up by."""

from dataclasses import dataclass
from enum import StrEnum

# Load classes for the machines that a maker lists without a factor, and what it says of them.
NOT_APPROVED = "Not approved"
REFERRALS = {
    "Refer to the maker": "The maker gives no factor for this machine and asks to be consulted.",
    NOT_APPROVED: "The maker does not approve its couplings for this machine.",
}


class Load(StrEnum):
    UNIFORM = "uniform"
    MODERATE = "moderate"
    HEAVY = "heavy"


class PrimeMover(StrEnum):
    MOTOR = "motor"
    MULTI_CYLINDER = "multi-cylinder"  # petrol, with 4, 6 or 8 cylinders
    DIESEL = "diesel"  # 4 or more cylinders
    FEW_CYLINDER = "few-cylinder"  # 2 or 3 cylinders, any fuel
    SINGLE_CYLINDER = "single-cylinder"
    TURBINE = "turbine"
    SERVO = "servo"
    WATER_TURBINE = "water-turbine"
    PTO = "pto"  # a tractor's power take-off

    @property
    def label(self) -> str:
        return _DRIVERS[self]

    @property
    def in_tables(self) -> "PrimeMover":
        """Its row in a table of service factors that does not name it. Every smooth driver takes the motor's."""
        return self if self.is_engine else PrimeMover.DIESEL if self is PrimeMover.PTO else PrimeMover.MOTOR

    @property
    def is_engine(self) -> bool:
        """Whether the coupling is on an engine's own shaft."""
        return self in _ENGINES


_DRIVERS = {
    PrimeMover.MOTOR: "Electric motor",
    PrimeMover.TURBINE: "Steam or gas turbine",
    PrimeMover.WATER_TURBINE: "Water turbine",
    PrimeMover.SERVO: "Servo or stepper motor",
    PrimeMover.MULTI_CYLINDER: "Petrol engine, 4, 6 or 8 cylinders",
    PrimeMover.DIESEL: "Diesel engine, 4 or more cylinders",
    PrimeMover.FEW_CYLINDER: "Engine, 2 or 3 cylinders",
    PrimeMover.SINGLE_CYLINDER: "Engine, single cylinder",
    PrimeMover.PTO: "Tractor PTO",
}
_ENGINES = frozenset(
    {PrimeMover.MULTI_CYLINDER, PrimeMover.DIESEL, PrimeMover.FEW_CYLINDER, PrimeMover.SINGLE_CYLINDER}
)


class MachineTrait(StrEnum):
    """What, besides its load class, decides a machine's coupling."""

    PISTON = "piston"
    LARGE_INERTIA = "large_inertia"
    LIFTING = "lifting"  # loads or people
    MOTION_CONTROL = "motion_control"
    PROCESS_PUMP = "process_pump"
    LONG_SPAN = "long_span"
    GENERATOR = "generator"
    HYDRAULIC_PUMP = "hydraulic_pump"
    PULP_REFINER = "pulp_refiner"
    VIBRATING = "vibrating"


@dataclass(frozen=True, slots=True)
class Application:
    """A driven machine. `load` is the most severe class that any source gives it."""

    name: str
    load: Load | None
    fixed_factor: float | None = None  # Renold's factor for any duration
    always_24h: bool = False  # Renold takes the longest duty whatever the hours
    refer_to_maker: bool = False  # Renold asks to be consulted
    traits: frozenset[MachineTrait] = frozenset()
    pistons: tuple[int, ...] = ()  # the cylinder counts that its name allows, where it says
    names: tuple[str, ...] = ()  # everyday ones, each ending in its noun
    renold_load: Load | None = None  # the class in Renold's own list


class FactorRole(StrEnum):
    """What a table's figure does. The first four apply only when the service factor is looked up."""

    SERVICE = "service"  # multiplies the drive torque
    ADDITION = "addition"  # is added to the rule's first service table
    FLOOR = "floor"  # is the least service factor
    PEAK = "peak"  # multiplies the peak torque
    DIVISOR = "divisor"  # divides the rated torque
    MULTIPLIER = "multiplier"  # multiplies the rated and the peak torque
    ANGLE_LIMIT = "angle_limit"  # caps the angular limit, in degrees
    REFERENCE = "reference"  # is shown in the catalogue and never applied


class BandVariable(StrEnum):
    """What a table's bands are bands of, in the unit that the name gives."""

    NONE = ""
    HOURS_PER_DAY = "hours_per_day"
    STARTS_PER_HOUR = "starts_per_hour"
    TEMPERATURE_C = "temperature_c"
    ANGLE_DEG = "angle_deg"
    SPEED_RPM = "speed_rpm"
    BEARING_LIFE_H = "bearing_life_h"
    PEAK_RATIO = "peak_ratio"  # peak over nominal torque; 1 where no peak is stated
    GEARED = "geared"  # 1 with a gearbox, else 0
    MISALIGNED = "misaligned"  # 1 where any misalignment is stated, else 0
    REVERSING = "reversing"  # 1 where the torque reverses, else 0


@dataclass(frozen=True, slots=True)
class FactorRow:
    """Applies where all its conditions hold; an empty condition always holds.

    The load condition holds if the drive's load is among `loads`, or if the maker lists the drive's application
    under `load_class`.
    """

    value: float
    label: str = ""  # the maker's own row and column headings
    prime_movers: frozenset[PrimeMover] = frozenset()
    loads: frozenset[Load] = frozenset()
    load_class: str = ""
    over: float | None = None
    up_to: float | None = None  # included
    includes_over: bool = False


@dataclass(frozen=True, slots=True)
class FactorTable:
    """Of the rows that apply, the most severe is taken. Where none does, the check that needs it is unchecked."""

    symbol: str  # as in a formula: f_D, S_t
    label: str
    source: str
    role: FactorRole
    variable: BandVariable
    rows: tuple[FactorRow, ...]
    beyond: str = ""  # a sentence on why a drive can fall outside the rows
    follows_application: bool = False  # obeys an application's fixed factor, 24 h rule and referral


@dataclass(frozen=True, slots=True)
class MakerApplication:
    """A machine in a maker's own list, and the applications of the searched list that it covers."""

    name: str
    load_class: str
    prefixes: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class MakerRule:
    """With no service table, a series takes the general factor from PAES 318."""

    name: str
    tables: tuple[FactorTable, ...] = ()
    applications: tuple[MakerApplication, ...] = ()
    against_peak: bool = False  # its service factor is held against the maximum torque, not the rated one
