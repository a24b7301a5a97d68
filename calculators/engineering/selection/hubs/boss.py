"""The metal round a hub's bore, which a friction joint depends on and no catalogue gives."""

from dataclasses import dataclass

from ...catalogue.maker_rules import Load
from ...catalogue.series import Coupling
from ...catalogue.sizes import SupplyOption
from ...catalogue.tables import Tables
from ..grading import Grader

# Renold's Gearflex bosses are 1.29 to 1.50 times their largest bores. No other maker's are known, so go lower.
BOSS_OVER_BORE = 1.25
BOSS_SOURCE = (
    f"Not published. Taken as {BOSS_OVER_BORE:g} times the size's largest bore; "
    "the thinnest boss known, of Renold's Gearflex, is 1.29 times"
)
LOCKING_FACTORS = "locking_service_factors"
_LOAD_CLASSES = {Load.UNIFORM: "constant", Load.MODERATE: "intermittent"}


@dataclass(frozen=True, slots=True)
class Boss:
    largest_bore: float  # without the maker's approval
    diameter: float  # the least that it can be, which grips least and is stressed most
    rim: float  # the most that it can be, which loosens most at speed
    speed: float
    running_torque: float
    locking_factor: float
    locking_duty: str  # the row that the factor is from


def boss_of(grader: Grader, size: Coupling, tables: Tables) -> Boss | None:
    """None where the catalogue cannot bound it, or a taper bush fills it."""
    if not (size.max_bore and size.outer_diameter) or SupplyOption.TAPER_BUSH in size.options:
        return None
    diameter = min(BOSS_OVER_BORE * size.max_bore, size.outer_diameter)
    bore = size.approval_bore or size.max_bore
    duty = _locking_duty(grader, tables)
    return Boss(bore, diameter, size.outer_diameter, grader.speed, grader.nominal_torque, *duty)


def _locking_duty(grader: Grader, tables: Tables) -> tuple[float, str]:
    """The top of SATI's range. A load of unknown class takes the worst."""
    demand, duty = grader.demand, grader.demand.drive.duty
    mover = "Combustion engine" if duty.prime_mover.is_engine else "Electric motor"
    rough = demand.reversing or demand.drives_pistons
    load = _LOAD_CLASSES.get(Load.HEAVY if rough else duty.known_load or Load.HEAVY, "alternating")
    rows = (row for row in tables.standards[LOCKING_FACTORS] if row.text("prime_mover") == mover)
    factors = {row.text("load_class"): row.number("factor_max") for row in rows}
    return factors[load], f"{mover.lower()}, {load} load"
