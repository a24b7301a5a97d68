"""Service factors that belong to no maker, typed or from PAES 318, and their working."""

from dataclasses import dataclass
from typing import NamedTuple

from ..catalogue.maker_rules import Load, PrimeMover
from ..catalogue.tables import MissingFigureError, Tables
from ..worksheet.formula import Formula, parse_formula
from ..worksheet.kinds import Kind, q
from ..worksheet.sheet import Sheet
from .duty import DEFAULT_HOURS_PER_DAY, DEFAULT_STARTS_PER_HOUR, Duty

PAES_TABLE_13 = "paes318-table13-service-factors"
DESIGN_TORQUE = Formula("T_d = K * T_n")

_PAES_COLUMNS = {
    PrimeMover.MOTOR: ("electric_motor", "electric motor"),
    PrimeMover.MULTI_CYLINDER: ("gasoline_4_6_or_8_cylinders", "petrol engine of 4, 6 or 8 cylinders"),
}
_PAES_OTHER_ENGINES = ("other_gasoline_or_diesel", "other petrol or diesel engine")
_COOL_FOR_ELASTOMERS = 50.0
_HOTTEST_FOR_GENERAL_FACTOR = 100.0


class Factor(NamedTuple):
    symbol: str
    label: str
    value: float
    source: str

    def show(self, sheet: Sheet) -> None:
        sheet.given(self.symbol, self.label, self.value, source=self.source)


@dataclass(frozen=True, slots=True)
class ServiceFactor:
    """`K`, from its factors. `gaps` say where a table does not cover the drive; the rating is then unchecked."""

    origin: str
    expression: str
    factors: tuple[Factor, ...]
    gaps: tuple[str, ...] = ()
    citations: tuple[str, ...] = ()
    unused: tuple[str, ...] = ()  # what the user stated of the duty that does not enter it
    makers_range: str = ""  # a sentence on what makers publish for the machine

    @property
    def formula(self) -> Formula:
        return parse_formula(f"K = {self.expression}")

    @property
    def value(self) -> float:
        return self.formula(**{factor.symbol: factor.value for factor in self.factors})


def _product(
    origin: str, *factors: Factor, unused: tuple[str, ...], gaps: tuple[str, ...] = (), citation: str = ""
) -> ServiceFactor:
    expression = " * ".join(factor.symbol for factor in factors)
    return ServiceFactor(origin, expression, factors, gaps, (citation,) if citation else (), unused)


def unused_duty(
    duty: Duty, *, load: bool = True, mover: bool = True, hours: bool = True, starts: bool = True, heat: bool = True
) -> tuple[str, ...]:
    """Names what is stated of the duty, among the parts that a method does not use (passed as False)."""
    parts = (
        ("the load class", load, duty.stated_load is not None),
        ("the prime mover", mover, duty.prime_mover.is_engine),
        ("the hours a day", hours, duty.hours_per_day != DEFAULT_HOURS_PER_DAY),
        ("the starts an hour", starts, duty.starts_per_hour != DEFAULT_STARTS_PER_HOUR),
        ("the temperature", heat, duty.assumed_temperature > _COOL_FOR_ELASTOMERS),
    )
    return tuple(name for name, used, stated in parts if stated and not used)


def typed_service_factor(duty: Duty, tables: Tables | None = None, *, elastomer: bool = True) -> ServiceFactor | None:
    """The typed factor, or the product of the sub-factors if any is typed. A blank one follows what is stated."""
    if duty.service_factor is not None:
        unused = unused_duty(duty, mover=False, hours=False, starts=False, heat=False)
        return _product("typed", Factor("K", "Service factor", duty.service_factor, "Typed"), unused=unused)
    if not duty.has_sub_factors:
        return None
    factors = {
        "f_A": Factor("f_A", "Application factor", 1.0, "Left blank"),
        "f_S": Factor("f_S", "Start factor", 1.0, "Left blank"),
        "f_T": Factor("f_T", "Temperature factor", 1.0, "Left blank"),
        "f_H": Factor("f_H", "Duty factor", 1.0, "Left blank"),
    }
    citation = ""
    gaps: tuple[str, ...] = ()
    if duty.is_looked_up and tables is None:
        gaps = ("Without the tables, the load class gives no application factor.",)
    elif duty.is_looked_up and tables:
        by_load = paes_factor(duty.assumed_load, duty.prime_mover, tables)
        factors["f_A"] = by_load._replace(symbol="f_A", label="Application factor")
        citation = tables.standards[PAES_TABLE_13].citation
    if elastomer and duty.temperature is not None and duty.temperature_factor is None:
        factors["f_T"], gaps = general_heat_factor(duty), gaps + _heat_gaps(duty)
    if duty.hours_per_day != DEFAULT_HOURS_PER_DAY:
        factors["f_H"] = _general_duty_factor(duty)
    factors |= {factor.symbol: factor for factor in typed_sub_factors(duty)}
    all_typed = all(factor.source in ("Typed", "Left blank") for factor in factors.values())
    origin = "the product of the typed factors" + ("" if all_typed else " and general ones for the rest")
    unused = unused_duty(duty, mover=duty.is_looked_up, starts=duty.start_factor is not None)
    return _product(origin, *factors.values(), unused=unused, gaps=gaps, citation=citation)


def typed_sub_factors(duty: Duty) -> tuple[Factor, ...]:
    parts = (
        ("f_A", "Application factor", duty.application_factor),
        ("f_S", "Start factor", duty.start_factor),
        ("f_T", "Temperature factor", duty.temperature_factor),
        ("f_H", "Duty factor", duty.duty_factor),
    )
    return tuple(Factor(symbol, label, value, "Typed") for symbol, label, value in parts if value is not None)


def paes_factor(load: Load, prime_mover: PrimeMover, tables: Tables) -> Factor:
    column, heading = _PAES_COLUMNS.get(PrimeMover(prime_mover).in_tables, _PAES_OTHER_ENGINES)
    for row in tables.standards[PAES_TABLE_13]:
        if row.text("load") == load:
            source = f"PAES 318:2002, clause 6, Table 13: {load} load, {heading}"
            return Factor("S_f", "Load and prime mover factor", row.number(column), source)
    raise MissingFigureError(f"PAES 318 Table 13 has no row for a {load} load.")


def general_service_factor(duty: Duty, tables: Tables, *, elastomer: bool) -> ServiceFactor:
    """PAES 318 Table 13 × fH × fT, for whatever has no maker's table."""
    factors = [paes_factor(duty.assumed_load, duty.prime_mover, tables), _general_duty_factor(duty)]
    if elastomer:
        factors.append(general_heat_factor(duty))
    gaps = _heat_gaps(duty) if elastomer else ()
    origin = "PAES 318 Table 13 with general factors for hours" + (" and temperature" if elastomer else "")
    citation = tables.standards[PAES_TABLE_13].citation
    return _product(origin, *factors, unused=unused_duty(duty, starts=False), gaps=gaps, citation=citation)


def _general_duty_factor(duty: Duty) -> Factor:
    hours = duty.hours_per_day
    source = f"General practice: 1 up to 8 h a day, rising evenly to 1.25 at 24 h; here {hours:g} h"
    return Factor("f_H", "Duty factor", _ramp(hours, (8, 1.0), (24, 1.25)), source)


def _heat_gaps(duty: Duty) -> tuple[str, ...]:
    if duty.assumed_temperature <= _HOTTEST_FOR_GENERAL_FACTOR:
        return ()
    return (f"The general temperature factor ends at {q(_HOTTEST_FOR_GENERAL_FACTOR, Kind.TEMPERATURE)}.",)


def general_heat_factor(duty: Duty) -> Factor:
    temperature = duty.assumed_temperature
    cool, hot, here = (q(degrees, Kind.TEMPERATURE) for degrees in (_COOL_FOR_ELASTOMERS, 80, temperature))
    source = f"General practice for elastomers: 1 up to {cool}, rising evenly to 1.5 at {hot}; here {here}"
    return Factor("f_T", "Temperature factor", _ramp(temperature, (_COOL_FOR_ELASTOMERS, 1.0), (80, 1.5)), source)


def _ramp(x: float, start: tuple[float, float], end: tuple[float, float]) -> float:
    share = min(max((x - start[0]) / (end[0] - start[0]), 0.0), 1.0)
    return start[1] + share * (end[1] - start[1])


def show_design_torque(sheet: Sheet, duty: Duty, service: ServiceFactor) -> None:
    """Defines the service factor `K` and the design torque `T_d`, from `T_n`."""
    sheet.section("Service factor and design torque")
    for factor in service.factors:
        factor.show(sheet)
    if service.expression != "K":
        sheet.step(service.formula, "Service factor", source=f"From {service.origin}")
        sheet.note(f"{service.makers_range} The service factor is from {service.origin}.".strip())
    sheet.value("service_factor", "Service factor", sheet["K"], headline=True)
    practice = "Nominal torque times a service factor follows AGMA and ISO 14691 practice"
    sheet.step(DESIGN_TORQUE, "Design torque", Kind.TORQUE, source=practice, key="design_torque", headline=True)
    for citation in service.citations:
        sheet.cite(citation)
    for gap in service.gaps:
        sheet.note(gap, warning=True)
    if service.unused:
        sheet.note(f"This service factor does not depend on {' or '.join(service.unused)}.")
    if sheet["K"] < 1:
        sheet.note("The service factor is under 1, so the design torque is less than the torque carried.", warning=True)
    _note_duty(sheet, duty)


def _note_duty(sheet: Sheet, duty: Duty) -> None:
    application, load = duty.application, duty.assumed_load
    if duty.service_factor is not None and duty.has_sub_factors:
        sheet.note("The typed service factor is used, and the typed sub-factors are not.", warning=True)
    if not duty.is_looked_up:
        if duty.stated_load:
            sheet.note("Typed factors take the place of the look-up by application and load class.")
        elif not duty.load_factor_is_typed:
            sheet.note(
                "No machine or load class is stated, so a blank fA is 1, and a maker's own table is read for a "
                f"{load} load.",
                warning=True,
            )
    elif application and application.refer_to_maker and application.load is None:
        sheet.note(
            f"Renold gives no load class for “{application.name}” and asks to be consulted. A {load} load is taken.",
            warning=True,
        )
    elif duty.stated_load is None:
        sheet.note(f"No load class is stated, so a {load} load is assumed. Pick one, or type a factor.", warning=True)
    elif application and application.load:
        listed = f"“{application.name}” is a {application.load} load"
        if application.load is application.renold_load:
            sheet.cite(
                "Load classes of applications: Renold, Couplings: Resilient and Soft Start Couplings, pp. 12–13."
            )
            listed += " in Renold's list"
        else:
            listed += " by our own judgement, from the makers' lists where they have it"
        differs = duty.load not in (None, application.load)
        sheet.note(f"{listed}; the more severe class, {load}, is used." if differs else f"{listed}.", warning=differs)
