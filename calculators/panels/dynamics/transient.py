"""`transient`: torque against time in a train, for a start, a short circuit or a step."""

import dataclasses
import math
from functools import cached_property
from typing import Any

from ...engineering.dynamics.excitations import ExcitationSources
from ...engineering.dynamics.train.inputs import MOST_STATIONS, Train
from ...engineering.dynamics.train.two_masses import about_its_coupling
from ...engineering.dynamics.transient.inputs import MOST_TERMS, Event, MakersTerm, Transient
from ...engineering.dynamics.transient.worksheet import analyse_transient
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Setting, Worksheet, settings
from ...forms import Choice, Count, Flag, Panel, Quantity, Repeated, RowPanel, options
from ..calculation import Calculator, Group
from . import train
from .of_drive import DriveSheet

STATIONS = dataclasses.replace(
    train.STATIONS,
    more=(
        *("coupling", "joint", "joint_rating", "fixed", "driven", "relative_damping", "damping", "frame_damping"),
        *("shaft_diameter", "shaft_bore", "shaft_length", "disc_diameter", "disc_bore", "disc_width"),
    ),
)
TERMS = RowPanel(
    "Maker's air-gap terms",
    ("term_amplitude", "term_decay", "term_frequency", "term_phase"),
    open=False,
    noun="Term",
    most=MOST_TERMS,
    intro="For this event, in place of generic ones. Each is amplitude × exp(−decay × t) × sin(2π f t + phase).",
)
_MATERIAL = Panel("Damping and material", ("damping_ratio", "shear_modulus", "density", "massless_shafts"))
_START, _STEP = {"event": (Event.START,)}, {"event": (Event.STEP,)}
_ELECTRICAL = {"event": tuple(event for event in Event if event is not Event.STEP)}
_RUNNING = {"event": tuple(event for event in Event if event is not Event.START)}

# The train's own fields, without those of its steady excitations.
_TrainFields: Any = type(
    "TrainFields",
    (DriveSheet,),
    {
        name: field
        for name, field in train.TrainForm.base_fields.items()
        if name in (*STATIONS.all_fields(), *_MATERIAL.fields)
    },
)


class TransientForm(_TrainFields):  # type: ignore[misc]
    panels = (
        Panel(
            "Event",
            ("event", "step_torque", "step_station", "step_drives", "load_torque", "starting_load", "duration"),
            open=True,
        ),
        Panel(
            "Motor, at station 1",
            ("power", "nominal_torque", "speed", "motors", "breakdown_ratio", "locked_rotor_ratio", "line_frequency"),
            open=True,
        ),
        TERMS,
        STATIONS,
        Panel("Rating", ("peak_rating", "known_peak", "shock_factor")),
        _MATERIAL,
    )

    event = Choice("Event", options({event: event.label for event in Event}), default=Event.START)
    step_torque = Quantity("Step torque", Kind.TORQUE, help="On top of the steady torque", only_when=_STEP)
    step_station = Count("At station", high=MOST_STATIONS, default=1, help="The brake's or jam's row", only_when=_STEP)
    step_drives = Flag("The step drives, instead of braking", only_when=_STEP)
    load_torque = Quantity(
        "Steady torque", Kind.TORQUE, zero=True, help="At the motor, before. Blank is rated", only_when=_RUNNING
    )
    starting_load = Quantity(
        "Load at standstill", Kind.TORQUE, zero=True, help="At the motor. Blank is none", only_when=_START
    )
    duration = Quantity("Duration", Kind.TIME, high=600, help="Blank is 1 s, or 10 swings")

    power = Quantity("Rated power", Kind.POWER)
    nominal_torque = Quantity("Rated torque", Kind.TORQUE, help="In place of the power")
    speed = Quantity("Rated speed", Kind.SPEED)
    motors = Count("Motors", high=50, default=1, help="Of this rating. Station 1 holds them all")
    breakdown_ratio = Quantity(
        "Breakdown ÷ rated torque", low=1, high=10, help="Blank is a standard motor's", only_when=_ELECTRICAL
    )
    locked_rotor_ratio = Quantity(
        "Locked-rotor ÷ rated torque", low=0.05, high=10, help="Blank is as breakdown", only_when=_START
    )
    line_frequency = Quantity(
        "Line frequency", Kind.FREQUENCY, low=10, high=1000, help="Blank follows from the speed", only_when=_ELECTRICAL
    )

    term_amplitude = Repeated(Quantity("Amplitude", low=-100, high=100, help="Times the rated torque"))
    term_decay = Repeated(Quantity("Decay, 1/s", high=1e5, zero=True, help="1 ÷ time constant. Blank is none"))
    term_frequency = Repeated(Quantity("Frequency", Kind.FREQUENCY, high=1e4, zero=True, help="Blank does not swing"))
    term_phase = Repeated(Quantity("Phase", Kind.ANGLE, low=-math.tau, high=math.tau, help="A cosine is 90°"))

    joint_rating = Repeated(Quantity("Peak rating", Kind.TORQUE, help="Of this row's coupling or shaft"))
    driven = Repeated(
        Choice("Driven machine", options({"yes": "Yes"}), help="Takes the load torque. Blank is the last row")
    )
    peak_rating = Quantity("Peak rating", Kind.TORQUE, help="TKmax of each coupling with none typed in its row")
    known_peak = Quantity("Known peak", Kind.TORQUE, help="From another event. The larger goes on to sizing")
    shock_factor = Quantity(
        "Shock factor", low=1, high=20, help="SA, to set DIN 740's shock beside the start", only_when=_START
    )

    @cached_property
    def transient(self) -> Transient:
        rows = self.rows(STATIONS)
        ratings = tuple(row.pop("joint_rating") or 0.0 for row in rows)
        stations = self.build(
            Train, stations=tuple(train.station_from(row, self.tables) for row in rows), sources=ExcitationSources()
        )
        terms = tuple(MakersTerm(**row) for row in self.rows(TERMS))
        transient: Transient = self.build(Transient, train=stations, terms=terms, joint_ratings=ratings)
        return transient

    def work(self) -> Worksheet:
        return analyse_transient(self.transient, self.tables)

    def described(self) -> tuple[Setting, ...]:
        event = self.transient
        found: tuple[Setting, ...] = self.driver(event.power, event.nominal_torque, event.speed, event.motors)
        found += settings(
            line_frequency=(event.line_frequency, Kind.FREQUENCY), peak_torque=(event.known_peak, Kind.TORQUE)
        )
        found += settings(starting="direct" if event.event is Event.START else None)
        if masses := about_its_coupling(event.train.stations):
            peak = event.joint_ratings[event.train.stations.index(masses.joint)] or event.peak_rating
            figures = {name: getattr(masses.joint, name) for name in ("stiffness", "relative_damping")}
            found += masses.described + self.chosen(masses.key, figures | {"peak_rating": peak})
        return found


CALCULATOR = Calculator(
    "transient",
    "Transient torque",
    "Torque against time in every shaft, for a direct start, a short circuit, a jam or a brake.",
    Group.DYNAMICS,
    TransientForm,
    {
        "event": "start",
        "power": "30",
        "speed": "1470",
        "breakdown_ratio": "2.8",
        "name": ("Motor", "Pump hub", "Impeller"),
        "inertia": ("0.26", "0.01", "0.12"),
        "coupling": ("", "sati-sg-m/48-60/polyurethane-98-shore-a", ""),
        "shaft_diameter": ("", "", "42"),
        "shaft_length": ("", "", "450"),
        "damping_ratio": "0.03",
    },
)
