"""A start at full voltage as sizing takes it: a standard motor's peak, a medium shock, and the simulation."""

import math
from dataclasses import replace

from ...catalogue.families import Family
from ...catalogue.tables import Tables
from ...drive.air_gap import generic_motor
from ...drive.typical import medium_shock, starting_ratio, supplies
from ...worksheet.kinds import Kind
from ...worksheet.result import Assumed
from ...worksheet.sheet import Sheet
from ..line_start import simulate_start, typical_damping
from ..two_mass import NATURAL_FREQUENCY, REDUCED_INERTIA
from .inputs import Start
from .torques import Peaks


def _power(start: Start) -> float:
    return start.power or math.tau * (start.speed or 0.0) * (start.nominal_torque or 0.0)


def with_typical_figures(sheet: Sheet, start: Start, tables: Tables) -> Start:
    if not (start.direct_start and start.speed):
        return start
    if start.motor_peak_torque is None:
        ratio, why = starting_ratio(_power(start), start.speed, tables)
        peak = max(ratio * start.motors * _power(start) / (math.tau * start.speed), start.motor_torque or 0.0)
        sheet.assumed.append(Assumed("motor_peak_torque", "Motor peak torque", peak, Kind.TORQUE, why))
        start = replace(start, motor_peak_torque=peak)
    if start.shock_factor is None and not start.factor_table:
        shock = medium_shock(tables)
        sheet.assumed.append(Assumed("shock_factor", "Shock factor", shock.value, Kind.NUMBER, shock.source))
        start = replace(start, shock_factor=shock.value)
    return start


def show_simulated(sheet: Sheet, start: Start, tables: Tables) -> Peaks:
    """From `J_1`, `J_2`, `M_A` and `T_AS`."""
    if not start.stiffness:
        return {}
    if start.torque_cap or not (start.direct_start and start.speed and start.driver_inertia and start.driven_inertia):
        sheet.note("The stiffness is used only for a direct start, with both inertias and no cap.", warning=True)
        return {}
    sheet.section("Simulated start", estimate=True)
    sheet.given("C", "Torsional stiffness", start.stiffness, Kind.TORSIONAL_STIFFNESS)
    sheet.step(REDUCED_INERTIA, "Reduced inertia", Kind.INERTIA)
    frequency = sheet.step(NATURAL_FREQUENCY, "Natural frequency", Kind.FREQUENCY)
    damping = start.relative_damping or typical_damping(Family.DISC)
    motor, lines = generic_motor(_power(start), "start", tables), supplies(start.speed, start.line_frequency)
    source = "" if start.relative_damping else "That of an all-metal coupling (our own judgement)"
    simulate_start(motor, lines, frequency, damping).show(sheet, "T_AS", source)
    return {"T_sim": "Simulated start, at line frequency"}
