"""Looks up one maker's factor tables for one drive."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ..catalogue.maker_rules import (
    NOT_APPROVED,
    REFERRALS,
    BandVariable,
    FactorRole,
    FactorRow,
    FactorTable,
    Load,
    MakerRule,
)
from ..catalogue.records import with_figures
from ..catalogue.tables import MissingFigureError
from ..worksheet.kinds import HOUR, RPM, Kind, q
from ..worksheet.status import within
from .demand import Demand
from .duty import DEFAULT_HOURS_PER_DAY
from .service_factor import (
    Factor,
    ServiceFactor,
    general_heat_factor,
    typed_sub_factors,
    unused_duty,
)

_SMALLER_IS_SEVERE = (FactorRole.MULTIPLIER, FactorRole.ANGLE_LIMIT)


@dataclass(frozen=True, slots=True)
class AngleLimit:
    """A maker's operating angle for the speed. Up to `possible`, a larger angle is unknown rather than ruled out."""

    angle: float
    possible: float
    source: str
    gap: str = ""


class MakerTables:
    """One maker's tables, read for one drive."""

    def __init__(self, rule: MakerRule, demand: Demand) -> None:
        self.rule = rule
        self.demand = demand
        self.duty = demand.drive.duty
        self.load, self.mover = self.duty.assumed_load, self.duty.prime_mover.in_tables
        name = self.duty.application.name if self.duty.application else None
        self.classes = {listed.load_class for listed in rule.applications if name and name.startswith(listed.prefixes)}
        self._by_role: dict[FactorRole, list[FactorTable]] = {}
        for table in rule.tables:
            if not self._is_replaced(table):
                self._by_role.setdefault(table.role, []).append(table)

    def _is_replaced(self, table: FactorTable) -> bool:
        """Whether a typed sub-factor takes the place of this part of the maker's service factor."""
        typed = {
            BandVariable.TEMPERATURE_C: self.duty.temperature_factor,
            BandVariable.STARTS_PER_HOUR: self.duty.start_factor,
        }
        if table.role not in (FactorRole.SERVICE, FactorRole.ADDITION) or typed.get(table.variable) is None:
            return False
        return not any(row.loads or row.load_class or row.prime_movers for row in table.rows)

    def tables(self, role: FactorRole) -> list[FactorTable]:
        return self._by_role.get(role, [])

    def referrals(self, typed: bool) -> tuple[str, ...]:
        """A typed factor answers a referral, but does not lift a ban."""
        names = self.classes & ({NOT_APPROVED} if typed else set(REFERRALS))
        return tuple(REFERRALS[name] for name in sorted(names))

    def derates_for_temperature(self) -> bool:
        tables = self.tables(FactorRole.MULTIPLIER) + self.tables(FactorRole.DIVISOR)
        return any(table.variable is BandVariable.TEMPERATURE_C for table in tables)

    def heat_factor(self, *, elastomer: bool) -> Factor | None:
        """What the temperature does to a peak: typed, from the maker's table, or else the general factor."""
        if self.duty.temperature_factor is not None:
            return Factor("f_T", "Temperature factor", self.duty.temperature_factor, "Typed")
        for role in (FactorRole.MULTIPLIER, FactorRole.PEAK, FactorRole.DIVISOR, FactorRole.SERVICE):
            for table in self.tables(role):
                if table.variable is BandVariable.TEMPERATURE_C:
                    return None if role is FactorRole.MULTIPLIER else self._read(table)[0]
        return general_heat_factor(self.duty) if elastomer else None

    def lists_machine(self) -> bool:
        """Whether the maker has an entry of its own for the driven machine."""
        machine, tables = self.duty.application, self.tables(FactorRole.SERVICE)
        if machine and any(table.follows_application for table in tables):
            return bool(machine.renold_load or machine.fixed_factor)
        return any(row.load_class in self.classes for table in tables for row in table.rows)

    def covers_prime_mover(self) -> bool:
        return bool(self.tables(FactorRole.SERVICE)) and all(
            any(not row.prime_movers or self.mover in row.prime_movers for row in table.rows)
            for table in self.tables(FactorRole.SERVICE) + self.tables(FactorRole.ADDITION)
        )

    def service_factor(self) -> ServiceFactor:
        factors, gaps = self.factors(FactorRole.SERVICE)
        additions, addition_gaps = self.factors(FactorRole.ADDITION)
        floors, floor_gaps = self.factors(FactorRole.FLOOR)
        factors += tuple(
            factor if factor.value >= 1 else factor._replace(value=1.0, source="Typed, and raised to 1")
            for factor in typed_sub_factors(self.duty)
        )
        terms = [factor.symbol for factor in factors]
        if additions:
            terms[0] = f"({' + '.join([terms[0], *(factor.symbol for factor in additions)])})"
        expression = " * ".join(terms)
        if floors:
            expression = f"max({expression}, {', '.join(factor.symbol for factor in floors)})"
        origin = f"the maker's own method ({self.rule.name})"
        if self.duty.has_sub_factors:
            origin += ", with the typed factors in place of their own parts"
        gaps += addition_gaps + floor_gaps
        return ServiceFactor(origin, expression, factors + additions + floors, gaps, unused=self._unused_duty())

    def _unused_duty(self) -> tuple[str, ...]:
        tables = self.tables(FactorRole.SERVICE) + self.tables(FactorRole.ADDITION) + self.tables(FactorRole.FLOOR)
        variables = {table.variable for table in tables}
        return unused_duty(
            self.duty,
            load=any(row.loads or row.load_class for table in tables for row in table.rows),
            hours=BandVariable.HOURS_PER_DAY in variables or self.duty.duty_factor is not None,
            starts=BandVariable.STARTS_PER_HOUR in variables or self.duty.start_factor is not None,
        )

    def factors(self, role: FactorRole) -> tuple[tuple[Factor, ...], tuple[str, ...]]:
        if role not in self._by_role:
            return (), ()
        read = [self._read(table) for table in self.tables(role)]
        return tuple(factor for factor, _ in read), tuple(gap for _, gap in read if gap)

    def angle_limit(self) -> AngleLimit | None:
        return min(
            map(self._angle_limit, self.tables(FactorRole.ANGLE_LIMIT)), key=lambda limit: limit.angle, default=None
        )

    def _angle_limit(self, table: FactorTable) -> AngleLimit:
        factor, gap = self._read(table)
        angle = math.radians(factor.value)
        slowest = min((row.up_to for row in table.rows if row.up_to), default=0.0)
        # Speed × angle is constant in such a table, so below its first speed a larger angle may well be allowed.
        headroom = max(slowest / self._figure(table), 1.0) if table.variable is BandVariable.SPEED_RPM else 1.0
        return AngleLimit(angle, angle * headroom, factor.source, gap)

    def _read(self, table: FactorTable) -> tuple[Factor, str]:
        """The most severe row that applies. Where none does, the most severe for this load stands in, with a gap."""
        if not table.rows:
            raise MissingFigureError(f"The factor table “{table.label}” of {self.rule.name} has no rows.")
        figure = self._figure(table)
        for_duty = self._rows_for_duty(table)
        rows = [row for row in for_duty if _in_band(row, figure)]
        gap = ""
        if not rows:
            gap = f"{table.label}: the maker's table does not cover this drive. {table.beyond}".strip()
        row = _most_severe(table, rows or for_duty or table.rows)
        where = ", ".join(filter(None, [with_figures(row.label), _describe(table.variable, figure)]))
        factor = Factor(table.symbol, table.label, row.value, f"{table.source}: {where}" if where else table.source)
        if gap:
            return factor._replace(source=f"{table.source}: not covered; its most severe figure stands in"), gap
        return self._for_application(table, factor) if table.follows_application else (factor, "")

    def _for_application(self, table: FactorTable, factor: Factor) -> tuple[Factor, str]:
        application = self.duty.application
        if application is None:
            return factor, ""
        if application.refer_to_maker:
            return factor, f"The maker gives no factor for “{application.name}” and asks to be consulted."
        # A fixed factor is for a motor; an engine or a load class picked on top of it can only raise it.
        fixed = application.fixed_factor
        if fixed is not None and (fixed > factor.value or (self.mover == "motor" and not self.duty.load)):
            return factor._replace(value=fixed, source=f"{table.source}: fixed for “{application.name}”"), ""
        return factor, ""

    def _rows_for_duty(self, table: FactorTable) -> list[FactorRow]:
        """The maker's own entry for the machine takes the place of its load class, unless the user picked one."""
        named = any(self.duty.prime_mover in row.prime_movers for row in table.rows)
        mover = self.duty.prime_mover if named else self.mover
        rows = [row for row in table.rows if not row.prime_movers or mover in row.prime_movers]
        listed = self.duty.load is None and any(row.load_class in self.classes for row in rows)
        load = None if listed else self._load_in(table)
        return [
            row
            for row in rows
            if not (row.loads or row.load_class) or load in row.loads or row.load_class in self.classes
        ]

    def _load_in(self, table: FactorTable) -> Load:
        machine, picked = self.duty.application, self.duty.load
        if not (table.follows_application and machine):
            return self.load
        if machine.renold_load:
            return max(machine.renold_load, picked or machine.renold_load, key=list(Load).index)
        return Load.HEAVY if machine.refer_to_maker and not picked else self.load

    def _figure(self, table: FactorTable) -> float:
        demand, drive, duty = self.demand, self.demand.drive, self.duty
        match table.variable:
            case BandVariable.HOURS_PER_DAY:
                all_day = table.follows_application and duty.application and duty.application.always_24h
                if all_day:
                    return 24.0
                # A typed duty factor stands for the hours beyond an ordinary day.
                replaced = duty.duty_factor is not None and table.role is FactorRole.SERVICE
                return min(duty.hours_per_day, DEFAULT_HOURS_PER_DAY) if replaced else duty.hours_per_day
            case BandVariable.STARTS_PER_HOUR:
                return duty.starts_per_hour
            case BandVariable.TEMPERATURE_C:
                return duty.assumed_temperature
            case BandVariable.ANGLE_DEG:
                return math.degrees(demand.angular or 0.0)
            case BandVariable.SPEED_RPM:
                return drive.coupling_speed / RPM
            case BandVariable.BEARING_LIFE_H:
                return demand.bearing_life / HOUR
            case BandVariable.PEAK_RATIO:
                return (demand.largest_peak or drive.nominal_torque) / drive.nominal_torque
            case BandVariable.GEARED:
                return float(drive.gear_ratio != 1)
            case BandVariable.MISALIGNED:
                return float(any(demand.misalignments.values()))
            case BandVariable.REVERSING:
                return float(demand.reversing)
            case BandVariable.NONE:
                return 0.0


def _in_band(row: FactorRow, figure: float) -> bool:
    if row.up_to is not None and not within(figure, row.up_to):
        return False
    if row.over is None:
        return True
    return within(row.over, figure) if row.includes_over else not within(figure, row.over)


def _most_severe(table: FactorTable, rows: Iterable[FactorRow]) -> FactorRow:
    pick = min if table.role in _SMALLER_IS_SEVERE else max
    return pick(rows, key=lambda row: row.value)


def _describe(variable: BandVariable, figure: float) -> str:
    match variable:
        case BandVariable.HOURS_PER_DAY:
            return f"at {figure:g} h a day"
        case BandVariable.STARTS_PER_HOUR:
            return f"at {figure:g} per hour"
        case BandVariable.TEMPERATURE_C:
            return f"at {q(figure, Kind.TEMPERATURE)}"
        case BandVariable.ANGLE_DEG:
            return f"at {q(math.radians(figure), Kind.ANGLE)}"
        case BandVariable.SPEED_RPM:
            return f"at {q(figure * RPM, Kind.SPEED)}"
        case BandVariable.BEARING_LIFE_H:
            return f"for {q(figure * HOUR, Kind.HOURS)}"
        case _:
            return ""
