"""The torques that an event puts on a train, such as a motor's air-gap torque, and the steady ones before it."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...catalogue.tables import Tables
from ...drive.air_gap import generic_motor, with_mean_torque
from ...drive.motors import greatest_torque_ratio, winding
from ...drive.transmission import torque_from_power
from ...drive.typical import starting_ratio
from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Assumed
from ...worksheet.sheet import Sheet
from ..train.model import Model, station_numbers
from .inputs import Event, Transient
from .response import Forcing, Term, as_signal

_MISMATCH = 0.25  # of rated torque: more than the rounding of a maker's terms explains


def makers_terms(sheet: Sheet, transient: Transient) -> list[Term]:
    terms = []
    for row, each in enumerate(transient.terms, 1):
        frequency, phase = each.term_frequency or 0.0, each.term_phase
        if each.term_amplitude is None:
            if frequency or phase or each.term_decay:
                raise InputError("term_amplitude", "Enter this term's amplitude.", row)
            continue
        if phase is None:
            phase = 0.0 if frequency else math.pi / 2
        elif not frequency and abs(math.sin(phase)) < 1e-9:
            raise InputError("term_phase", "With no frequency, this phase makes the term nought. Leave it blank.", row)
        terms.append(Term(each.term_amplitude * sheet["T_N"], each.term_decay or 0.0, frequency, phase))
    if not any(term.amplitude for term in terms):
        raise InputError("term_amplitude", "Enter an amplitude, or clear the terms to use generic ones.", 1)
    if transient.breakdown_ratio or transient.locked_rotor_ratio or transient.line_frequency:
        sheet.note("With the maker's terms, the motor's torque ratios and the line frequency are not used.")
    first, before = float(as_signal(terms).weights.sum().real), 0.0 if transient.event is Event.START else sheet["T_0"]
    if abs(first - before) > _MISMATCH * sheet["T_N"]:
        sheet.note(
            f"The maker's terms begin at {q(first, Kind.TORQUE)}, but the torque before the event is "
            f"{q(before, Kind.TORQUE)}. Check their signs and phases, and that they are for this event.",
            warning=True,
        )
    return terms


def generic_terms(sheet: Sheet, transient: Transient, tables: Tables) -> list[Term]:
    if not (speed := transient.speed):
        raise InputError("speed", "Enter the motor's speed, or its maker's air-gap terms.")
    power = math.tau * speed * sheet["T_N"] / transient.motors
    motor = generic_motor(power, transient.event, tables)
    sheet.cite(tables.standards["air_gap_terms"].citation)
    sheet.section("Generic air-gap torque", estimate=True)
    _give_motor(sheet, transient, power, speed, tables)
    sheet.given("k_g", "The same, of the generic motor", motor.breakdown_ratio, source=f"A {motor.name}")
    sheet.step("T_u = T_N * k_b / k_g", "Torque that its terms are multiples of", Kind.TORQUE)
    terms = motor.scaled(sheet["k_b"] * sheet["T_N"], _give_line_frequency(sheet, transient, speed))
    sheet.note(
        f"The air-gap torque is an estimate: that of a {motor.name}, scaled to the breakdown torque. It is modelled "
        "with one cage at constant speed, without skin effect or saturation. Enter the maker's terms if you have them.",
        warning=True,
    )
    return _with_starting_torque(sheet, transient, terms) if transient.event is Event.START else terms


def _give_motor(sheet: Sheet, transient: Transient, power: float, speed: float, tables: Tables) -> None:
    ratio, why = transient.breakdown_ratio, ""
    if ratio is None:
        ratio, why = greatest_torque_ratio(power, speed, tables), "A standard motor's; a newer one's can be 25 % more"
        if transient.event is Event.START and (least := starting_ratio(power, speed, tables))[0] > ratio:
            ratio, why = least
        sheet.assumed.append(Assumed("breakdown_ratio", "Breakdown ÷ rated torque", ratio, Kind.NUMBER, why))
    sheet.given("k_b", "Breakdown over rated torque", ratio, source=why)


def _give_line_frequency(sheet: Sheet, transient: Transient, speed: float) -> float:
    frequency, why = transient.line_frequency, ""
    if frequency is None:
        if not (wound := winding(speed)):
            raise InputError("line_frequency", "Enter the line frequency: this speed does not tell it.")
        frequency, why = wound.frequency, f"The supply of a {wound.poles}-pole motor at this speed"
        sheet.assumed.append(Assumed("line_frequency", "Line frequency", frequency, Kind.FREQUENCY, why))
    return sheet.given("f_L", "Line frequency", frequency, Kind.FREQUENCY, source=why)


def _with_starting_torque(sheet: Sheet, transient: Transient, terms: list[Term]) -> list[Term]:
    typed = transient.locked_rotor_ratio
    source = "" if typed else "Taken as the breakdown torque"
    sheet.given("k_A", "Locked-rotor over rated torque", typed or sheet["k_b"], source=source)
    return with_mean_torque(terms, sheet.step("T_A = k_A * T_N", "Mean torque at standstill", Kind.TORQUE))


class Loading(NamedTuple):
    """Torques on the bodies of the tree, referred to station 1."""

    forcings: list[Forcing]
    steady: dict[int, float]
    after: dict[int, float]  # in running at rated torque, once a start is over
    air_gap: Sequence[Term] = ()
    estimate: bool = False
    typical: bool = False  # none of the motor's own figures is given


def event_loading(sheet: Sheet, transient: Transient, model: Model, tables: Tables) -> Loading:
    sheet.section("The drive")
    rated = _rated_torque(sheet, transient)
    if transient.event is Event.STEP:
        if transient.terms:
            sheet.note("The maker's air-gap terms are not used for a step.")
        return Loading([_step(sheet, transient, model)], _steady(sheet, transient, model, rated), {})
    if rated is None:
        raise InputError("power", "Enter the motor's rated power, or its rated torque.")
    _refuse_held_motor(model)
    forcings, steady = [], {}
    if transient.event is not Event.START:
        steady = _steady(sheet, transient, model, rated)
    elif transient.starting_load:
        load = sheet.given("T_L", "Load torque at standstill", transient.starting_load, Kind.TORQUE)
        forcings.append(Forcing(_load_shares(sheet, model), [Term(-load)]))
    else:
        sheet.note("The start is taken with no load torque. A loaded start, as of a conveyor, needs it entered.")
    terms = makers_terms(sheet, transient) if transient.terms else generic_terms(sheet, transient, tables)
    # The air-gap torque takes the place of the motor's steady torque, while the load goes on pulling.
    forcings.append(Forcing({0: 1.0}, [*terms, Term(-sheet["T_0"])] if steady else terms))
    after = _carrying(sheet, model, rated) if transient.event is Event.START else {}
    typical = not (transient.terms or transient.breakdown_ratio or transient.locked_rotor_ratio)
    return Loading(forcings, steady, after, terms, not transient.terms, typical)


def _rated_torque(sheet: Sheet, transient: Transient) -> float | None:
    symbol, key = ("T_N", "nominal_torque") if transient.motors == 1 else ("T_1", "")
    if transient.nominal_torque:
        sheet.given(symbol, "Rated torque", transient.nominal_torque, Kind.TORQUE, key=key)
    elif transient.power and transient.speed:
        sheet.given("P", "Rated power", transient.power, Kind.POWER)
        sheet.given("n", "Rated speed", transient.speed, Kind.SPEED)
        sheet.step(torque_from_power(symbol), "Rated torque", Kind.TORQUE, key=key)
    else:
        return None
    if not key:
        sheet.given("z", "Number of motors", transient.motors, Kind.COUNT)
        sheet.step("T_N = z * T_1", "Rated torque of them all", Kind.TORQUE, key="nominal_torque")
    return sheet["T_N"]


def _refuse_held_motor(model: Model) -> None:
    if 0 in model.tree.held:
        row = next(row for row, each in enumerate(model.stations, 1) if each.fixed and not model.bodies[row - 1])
        raise InputError("fixed", "This holds the motor, station 1, so its torque would reach no shaft.", row)


def _steady(sheet: Sheet, transient: Transient, model: Model, rated: float | None) -> dict[int, float]:
    typed = transient.load_torque
    torque = (rated or 0.0) if typed is None else typed
    source = "" if typed is not None else "The rated torque" if rated else "None given"
    sheet.given("T_0", "Steady torque before the event", torque, Kind.TORQUE, source=source)
    if not torque:
        sheet.note("The train carries no torque before the event.")
        return {}
    return _carrying(sheet, model, torque)


def _carrying(sheet: Sheet, model: Model, torque: float) -> dict[int, float]:
    torques = {body: -torque * share for body, share in _load_shares(sheet, model).items()}
    return torques | {0: torque + torques.get(0, 0.0)}


def _load_shares(sheet: Sheet, model: Model) -> dict[int, float]:
    stations = model.stations
    driven = [index for index, station in enumerate(stations) if station.driven] or [len(stations) - 1]
    for index in driven:
        if not model.bodies[index]:
            message = "No shaft lies between this load and the motor. Mark the driven machine's row instead."
            raise InputError("driven", message, index + 1)
    sheet.note(
        f"The load is taken at {station_numbers(driven)}{', in equal shares of power' if len(driven) > 1 else ''}."
    )
    return {body: count / len(driven) for body, count in Counter(model.bodies[index] for index in driven).items()}


def _step(sheet: Sheet, transient: Transient, model: Model) -> Forcing:
    row, count = transient.step_station, len(model.stations)
    if not transient.step_torque:
        raise InputError("step_torque", "Enter the torque of the jam or the brake.")
    if row > count:
        raise InputError("step_station", f"There is no station {row}: the last is {count}.")
    if model.bodies[row - 1] in model.tree.held:
        raise InputError("step_station", f"Station {row} is held to the frame. Put the step on one that moves.")
    label = f"Step on station {row}, {'driving' if transient.step_drives else 'braking'}"
    torque = sheet.given("T_s", label, transient.step_torque, Kind.TORQUE) * model.layout.ratios[row - 1]
    sheet.note("The step comes on at once and stays, and the motor's and the load's torques stay as they were.")
    return Forcing({model.bodies[row - 1]: 1.0}, [Term(torque if transient.step_drives else -torque)])
