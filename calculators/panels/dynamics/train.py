"""`train`: torsional vibration of any tree of inertias, shafts and gear meshes."""

import re
from dataclasses import replace
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError

from ...engineering.catalogue.steel import STEEL_DENSITY, STEEL_SHEAR_MODULUS
from ...engineering.catalogue.tables import Tables
from ...engineering.dynamics.excitations import sizing_settings
from ...engineering.dynamics.train.inputs import MOST_STATIONS, Joint, Station, Train
from ...engineering.dynamics.train.two_masses import about_its_coupling
from ...engineering.dynamics.train.worksheet import analyse_train
from ...engineering.worksheet.kinds import Kind, q
from ...engineering.worksheet.result import Setting, Worksheet
from ...forms import (
    Choice,
    CouplingField,
    Flag,
    NumberList,
    Panel,
    Quantity,
    Repeated,
    RowNumber,
    RowPanel,
    Text,
    options,
)
from ...forms.fields import FieldReading
from ..calculation import Calculator, Group
from .excitations import EXCITATION_PANEL, HARMONICS_PANEL, ExcitationForm, HarmonicsForm
from .of_drive import DriveSheet

STATIONS = RowPanel(
    "Stations",
    ("name", "inertia", "stiffness", "speed_ratio", "parent"),
    noun="Station",
    most=MOST_STATIONS,
    more=(
        *("coupling", "joint", "fixed", "vibratory_rating", "joint_rating"),
        *("exciting_torque", "exciting_orders", "cylinders_here", "driven"),
        *("relative_damping", "damping", "frame_damping"),
        *("shaft_diameter", "shaft_bore", "shaft_length", "disc_diameter", "disc_bore", "disc_width"),
    ),
    intro="Start at the driver. Each row is an inertia and the shaft to its parent, both at the row's own speed.",
)
_JOINTS = {
    Joint.SHAFT: "Shaft, with no gears",
    Joint.RIGID: "Rigid, or a gear mesh",
    Joint.GEARED_SHAFT: "Gear mesh, then a shaft",
    Joint.ELASTOMER: "Elastomer coupling",
    Joint.GEAR_OR_DISC: "Gear or disc coupling",
}


def _length(label: str, help: str, *, zero: bool = False) -> Repeated:
    return Repeated(Quantity(label, Kind.LENGTH, zero=zero, help=help))


class CylinderNumbers(Text):
    """Kept in the order typed, with any repeats, so that a mistake in a firing order can be refused."""

    def __init__(self, label: str, *, help: str) -> None:
        super().__init__(label, longest=100, default=(), help=help)

    def read(self, text: str) -> FieldReading:
        super().read(text)
        parts = re.split(r"[\s,;–-]+", text.strip())
        if not all(re.fullmatch(r"[1-9][0-9]?", part) for part in parts):
            raise ValidationError("Give whole cylinder numbers from 1, parted by spaces or hyphens.")
        return FieldReading(tuple(map(int, parts)), ", ".join(parts))


def station_from(row: dict[str, Any], tables: Tables) -> Station:
    row.update(coupling=tables.couplings.get(row["coupling"]), driven=bool(row["driven"]), fixed=bool(row["fixed"]))
    return Station(**{name: value for name, value in row.items() if value is not None})


class TrainForm(ExcitationForm, HarmonicsForm, DriveSheet):
    panels = (
        STATIONS,
        EXCITATION_PANEL,
        replace(HARMONICS_PANEL, fields=(*HARMONICS_PANEL.fields, "firing_order")),
        Panel("Damping and material", ("damping_ratio", "shear_modulus", "density", "massless_shafts")),
    )

    name = Repeated(Text("Name", longest=40))
    inertia = Repeated(Quantity("Inertia", Kind.INERTIA, zero=True, help="Blank is none"))
    stiffness = Repeated(Quantity("Stiffness", Kind.TORSIONAL_STIFFNESS, help="To the parent. Blank is rigid"))
    speed_ratio = Repeated(Quantity("Speed ratio", high=1e4, help="Its speed ÷ station 1's. Blank is its parent's"))
    parent = Repeated(RowNumber("Parent", help="A row number. Blank is the row above"))

    coupling = Repeated(CouplingField("Catalogue coupling", help="To the parent. Brings its own figures"))
    joint = Repeated(Choice("Joined by", options(_JOINTS), blank="Automatic"))
    fixed = Repeated(Choice("Fixed end", options({"yes": "Yes"}), help="Held to the frame, as by a brake or a wall"))
    vibratory_rating = Repeated(Quantity("Vibratory rating", Kind.TORQUE, help="The maker's TKW"))
    joint_rating = Repeated(Quantity("Peak rating", Kind.TORQUE, help="The maker's TKmax"))
    exciting_torque = Repeated(Quantity("Exciting torque", Kind.TORQUE, zero=True, help="Amplitude at this station"))
    exciting_orders = Repeated(
        NumberList("At orders", low=0.01, high=1000, help="Per turn of this station: 1 2 6. Blank is every excitation")
    )
    cylinders_here = Repeated(
        CylinderNumbers("Cylinders here", help="Their numbers: 3, or 1 5. With none marked, the engine is station 1")
    )
    driven = Repeated(
        Choice("Driven machine", options({"yes": "Yes"}), help="Has the vanes or pistons. Blank is the last row")
    )
    relative_damping = Repeated(Quantity("Relative damping ψ", high=6, zero=True, help="From the coupling's maker"))
    damping = Repeated(Quantity("Shaft damping", Kind.TORSIONAL_DAMPING, zero=True, help="Viscous, to the parent"))
    frame_damping = Repeated(
        Quantity("Frame damping", Kind.TORSIONAL_DAMPING, zero=True, help="Viscous, as of a propeller")
    )
    shaft_diameter = _length("Shaft diameter", "With its length, in place of a stiffness")
    shaft_bore = _length("Shaft bore", "Blank is solid", zero=True)
    shaft_length = _length("Shaft length", "To the parent")
    disc_diameter = _length("Disc diameter", "With its width, adds to the inertia")
    disc_bore = _length("Disc bore", "Blank is solid", zero=True)
    disc_width = _length("Disc width", "Along the shaft")

    orders = NumberList("Orders", low=1e-4, high=1000, help="Per turn of station 1: 1 2 6. Blank is 1× each shaft")
    firing_order = CylinderNumbers("Firing order", help="1-5-3-6-2-4. For cylinders at several stations")
    damping_ratio = Quantity(
        "Damping ratio",
        high=0.5,
        zero=True,
        help="ζ of shafts with no damping of their own: 0.02 is 2 %. Blank is none",
    )
    shear_modulus = Quantity(
        "Shear modulus", Kind.MODULUS, help=f"Of shafts. Blank is steel, {q(STEEL_SHEAR_MODULUS, Kind.MODULUS)}"
    )
    density = Quantity(
        "Density", Kind.DENSITY, help=f"Of shafts and discs. Blank is steel, {q(STEEL_DENSITY, Kind.DENSITY)}"
    )
    massless_shafts = Flag("Neglect the inertia of shafts given by their dimensions")

    @cached_property
    def train(self) -> Train:
        stations = tuple(station_from(row, self.tables) for row in self.rows(STATIONS))
        return self.build(Train, stations=stations, sources=self.sources(), pulsation=self.pulsation())

    def work(self) -> Worksheet:
        return analyse_train(self.train, self.tables)

    def described(self) -> tuple[Setting, ...]:
        sources, given = self.train.sources, self.train.pulsation
        driver = self.driver(given.power, None, sources.speed)
        if not (masses := about_its_coupling(self.train.stations)):
            return driver
        # A train counts orders per turn of its first station.
        sources = replace(sources, orders=tuple(order * masses.gear_ratio for order in sources.orders))
        figures = {name: getattr(masses.joint, name) for name in ("stiffness", "relative_damping", "vibratory_rating")}
        coupling = self.chosen(masses.key, figures | {"peak_rating": masses.joint.joint_rating})
        return driver + masses.described + sizing_settings(sources, masses.gear_ratio, given) + coupling


CALCULATOR = Calculator(
    "train",
    "Torsional train",
    "Natural frequencies, mode shapes, crossings and vibratory torque of a geared or branched train.",
    Group.DYNAMICS,
    TrainForm,
    {
        "name": ("Motor", "Pinion", "Wheel", "Pump"),
        "inertia": ("0.14", "0.004", "0.09", "3"),
        "speed_ratio": ("", "", "0.25", ""),
        "coupling": ("", "sati-sg-m/42-55/polyurethane-92-shore-a", "", ""),
        "shaft_diameter": ("", "", "", "50"),
        "shaft_length": ("", "", "", "900"),
        "exciting_torque": ("", "", "", "40"),
        "exciting_orders": ("", "", "", "3 9"),
        "speed": "1480",
        "min_speed": "1100",
        "damping_ratio": "0.03",
    },
)
