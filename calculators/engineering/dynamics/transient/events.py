"""The torques that an event applies to a train, and the steady torques before it."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...catalogue.tables import Tables
from ...drive.power import torque_from_power
from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind
from ...worksheet.sheet import Sheet
from ..train.model import Model, listed
from .air_gap import generic_terms, makers_terms
from .inputs import Event, Transient
from .response import Forcing, Term


class Loading(NamedTuple):
    """Torques on the bodies of the tree, referred to station 1."""

    forcings: list[Forcing]
    steady: dict[int, float]
    after: dict[int, float]  # in running at rated torque, once a start is over
    air_gap: Sequence[Term] = ()
    estimate: bool = False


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
    return Loading(forcings, steady, after, terms, estimate=not transient.terms)


def _rated_torque(sheet: Sheet, transient: Transient) -> float | None:
    if transient.nominal_torque:
        return sheet.given("T_N", "Rated torque", transient.nominal_torque, Kind.TORQUE, key="nominal_torque")
    if not (transient.power and transient.speed):
        return None
    sheet.given("P", "Rated power", transient.power, Kind.POWER)
    sheet.given("n", "Rated speed", transient.speed, Kind.SPEED)
    return sheet.step(torque_from_power("T_N"), "Rated torque", Kind.TORQUE, key="nominal_torque")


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
    sheet.note(f"The load is taken at {listed(driven)}{', in equal shares of power' if len(driven) > 1 else ''}.")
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
