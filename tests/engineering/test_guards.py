"""The core's inputs refuse what is not physical, and nothing that a form accepts."""

import dataclasses
import math
import pkgutil
import re
from importlib import import_module
from typing import get_args, get_type_hints

import pytest

from calculators import engineering
from calculators.engineering.alignment.limits import Limits
from calculators.engineering.alignment.thermal import Machine
from calculators.engineering.alignment.worksheet import Alignment
from calculators.engineering.catalogue.tables import Tables
from calculators.engineering.drive.demand import Demand
from calculators.engineering.drive.duty import Duty
from calculators.engineering.drive.transmission import Drive
from calculators.engineering.dynamics.critical_speed.worksheet import PointMass, Rotor
from calculators.engineering.dynamics.excitations import ExcitationSources
from calculators.engineering.dynamics.harmonics import Engine, HarmonicInputs
from calculators.engineering.dynamics.universal_joint.worksheet import Joints
from calculators.engineering.worksheet.errors import Guarded, InputError, guards
from calculators.engineering.worksheet.result import Worksheet
from calculators.forms import Quantity, Repeated
from calculators.models.lookup import current_tables
from calculators.panels.calculation import as_query, calculate_with
from calculators.panels.registry import CALCULATORS

DRIVE = Drive(25.0, power=15e3)
NEEDED = {"drive": DRIVE, "sources": ExcitationSources(), "stations": (), "side": "driver", "train": None}
FILLED_IN = {"Assumed", "MotorFrame", "TypicalStart", "Requirement"}  # from the tables, by `complete_drive`: not inputs
SIGNED = {"rise", "far_rise", "shaft_rise", "phase", "temperature", "gap_error", "term_amplitude", "term_phase"} | {
    f"{way}_{what}" for way in ("vertical", "horizontal") for what in ("angle", "offset")
}
SIGNED |= {f"{dial}_{side}" for dial in ("rim", "face", "movable", "stationary") for side in ("left", "right")}
SIGNED |= {"rim", "face", "movable_reading", "stationary_reading", "sag", "stationary_sag"}
SIGNED |= {f"target_{way}{what}" for way in ("", "side_") for what in ("angle", "offset")}
SIGNED |= {f"{machine}{feet}_growth" for machine in ("", "stationary_") for feet in ("front", "rear")}


def input_classes():
    """What the functions that give a Worksheet take, and all that nests in it. The catalogue has its own rules."""
    found = {Engine}  # built inside a calculation, from `HarmonicInputs` and the cylinders

    def visit(hint):
        for each in get_args(hint):
            visit(each)
        is_ours = dataclasses.is_dataclass(hint) and hint is not Worksheet and hint not in found
        if is_ours and ".catalogue." not in hint.__module__ and not hint.__module__.endswith(".materials"):
            found.add(hint)
            for each in get_type_hints(hint).values():
                visit(each)

    for module in pkgutil.walk_packages(engineering.__path__, f"{engineering.__name__}."):
        for name, function in vars(import_module(module.name)).items():
            if getattr(function, "__annotations__", {}).get("return") is Worksheet and not name.startswith("_"):
                hints = list(get_type_hints(function).values())
                if dataclasses.is_dataclass(hints[0]) or get_args(hints[0]):
                    visit(tuple[*(hint for hint in hints if hint is not Tables)])
    return sorted(
        (each for each in found if guards(each) and each.__name__ not in FILLED_IN), key=lambda each: each.__name__
    )


def test_the_walk_finds_every_guarded_class():
    ours = {each.__name__ for each in Guarded.__subclasses__() if ".catalogue." not in each.__module__}
    assert {each.__name__ for each in input_classes()} >= ours > {"Drive", "Station", "Hub", "Cone"}


@pytest.mark.parametrize("inputs", input_classes(), ids=lambda each: each.__name__)
def test_every_figure_of_every_input_is_guarded(inputs):
    required = {
        field.name: NEEDED.get(field.name, 1.0)
        for field in dataclasses.fields(inputs)
        if field.default is field.default_factory is dataclasses.MISSING
    }
    for field in dataclasses.fields(inputs):
        if not re.search(r"\b(float|int)\b", str(field.type)):
            continue
        for figure in (math.nan, math.inf, -math.inf, "3", *(() if field.name in SIGNED else (-1.0, -1e-20))):
            with pytest.raises(InputError) as refusal:
                inputs(**required | {field.name: (1.0, figure) if "tuple" in str(field.type) else figure})
            assert refusal.value.field == (f"driver_{field.name}" if inputs is Machine else field.name)


@pytest.mark.parametrize(
    ("field", "build"),
    [
        ("power", lambda: Drive(25.0, power=-15e3)),
        ("speed", lambda: Drive(0, power=15e3)),
        ("speed", lambda: Drive(None, power=15e3)),
        ("efficiency", lambda: Drive(25.0, power=15e3, efficiency=95)),
        ("motors", lambda: Drive(25.0, power=15e3, motors=1.5)),
        ("service_factor", lambda: Duty(service_factor=0.0)),
        ("temperature", lambda: Duty(temperature=-274)),
        ("hours_per_day", lambda: Duty(hours_per_day=25)),
        ("min_safety_factor", lambda: Demand(DRIVE, min_safety_factor=0.5)),
        ("angle", lambda: Joints(angle=math.pi / 2)),
        ("max_radial", lambda: Alignment(limits=Limits(typed={"radial": math.inf}))),
        ("driver_harmonics", lambda: HarmonicInputs(driver_harmonics=((3.0, math.nan),))),
        ("mass", lambda: Rotor(0.05, masses=(PointMass(-1.0),))),
        ("position", lambda: Rotor(0.05, masses=(PointMass(1.0, math.nan),))),
    ],
)
def test_refusal_names_its_field(field, build):
    with pytest.raises(InputError, match=field) as refusal:
        build()
    assert refusal.value.field == field


@pytest.mark.django_db
@pytest.mark.parametrize("calculator", CALCULATORS.values(), ids=CALCULATORS)
def test_the_ends_of_each_form_field_are_admitted(calculator, monkeypatch):
    tables, built = current_tables(), []
    monkeypatch.setattr(Guarded, "__post_init__", lambda inputs: built.append(inputs))
    form = calculate_with(calculator, as_query(calculator.example), tables).form
    compared = 0
    for inputs in built:
        for guard in guards(type(inputs)):
            field = form.fields.get(inputs._field_name(guard.field))
            field = field.cell if isinstance(field, Repeated) else field
            if isinstance(field, Quantity):
                noise = 0 if guard.bounds.whole else 5e-10
                ends = (field.low - noise * abs(field.low), field.high * (1 + noise), *((0.0,) if field.zero else ()))
                assert all(map(guard.bounds.admit, ends)), guard
                compared += 1
    assert compared
