"""The fields for a speed range and what excites a drive over it, and how strongly."""

import re
from typing import Any

from django.core.exceptions import ValidationError

from ...engineering.dynamics.excitations import ExcitationSources, assumptions
from ...engineering.dynamics.harmonics import HarmonicInputs
from ...engineering.worksheet.kinds import MM, Kind, q
from ...engineering.worksheet.result import Note
from ...forms import CalculatorForm, Choice, Count, Flag, NumberList, Panel, Quantity, Text, options
from ...forms.fields import FieldReading
from ..shared_fields import misfire_trip_field

EXCITATION_PANEL = Panel(
    "Speed and excitations",
    ("speed", "min_speed", "orders", "excitation_frequency"),
    open=True,
    folds=(
        Panel(
            "Pick excitations by name",
            (
                "engine_cylinders",
                "engine_strokes",
                "compressor_pistons",
                "vanes",
                "gear_teeth",
                "line_frequency",
                "vfd_poles",
                "unbalance",
                "misalignment",
                "universal_joint",
            ),
            intro="Each one is added to the orders, at the speed of its own shaft.",
        ),
    ),
)


HARMONICS_PANEL = Panel(
    "Exciting torque",
    ("power", "fuel", "misfire_trip", "heat_limit"),
    intro="With the power, the vibratory torque of an engine, piston machine or VFD named above is judged.",
    folds=(
        Panel("Engine's dimensions", ("engine_bore", "engine_stroke", "reciprocating_mass")),
        Panel("Maker's harmonics", ("driver_harmonics", "driven_harmonics"), intro="In place of the generic ones."),
    ),
)


class ExcitationForm(CalculatorForm):
    speed = Quantity("Speed", Kind.SPEED, help="Of the driver; the highest, if it varies")
    min_speed = Quantity("Lowest speed", Kind.SPEED, zero=True, help="Of the driver, if its speed varies")
    orders = NumberList("Orders", low=0.01, high=1000, help="Pulses per turn: 1 2 6. Blank is 1")
    excitation_frequency = Quantity("Fixed frequency", Kind.FREQUENCY, help="In place of orders, or beside them")

    engine_cylinders = Count("Engine cylinders", high=24, help="Firing, at the driver's speed")
    engine_strokes = Choice("Engine cycle", options({4: "Four-stroke", 2: "Two-stroke"}), default=4)
    compressor_pistons = Count("Compressor pistons", high=48, help="Or a pump's. Count double-acting ones twice")
    vanes = Count("Vanes or blades", high=500, help="Of the driven pump or fan")
    gear_teeth = Count("Gear teeth", help="Of the gear on the driver's shaft")
    line_frequency = Quantity(
        "Line frequency", Kind.FREQUENCY, low=10, high=1000, help="50 or 60. Adds it and twice it"
    )
    vfd_poles = Count("VFD: motor poles", low=2, high=96, help="2, 4, 6. Adds 1, 2, 6 and 12 × output frequency")
    unbalance = Flag("Unbalance: 1× each shaft")
    misalignment = Flag("Misalignment: 2× each shaft")
    universal_joint = Flag("Universal joint: 2× the driven shaft")

    def sources(self) -> ExcitationSources:
        """Call once: it also adds the notes that go with the excitations picked."""
        sources = self.build(ExcitationSources)
        self.remarks += map(Note, assumptions(sources))
        if sources.engine_strokes == 2 and not sources.engine_cylinders:
            self.remarks.append(Note("“Engine cycle” is not used without the number of cylinders.", warning=True))
        if sources.speed and sources.excitation_frequency and not (sources.orders or sources.unbalance):
            text = "Running speed itself is not checked, as the fixed frequency takes its place. Enter 1 under Orders."
            self.remarks.append(Note(text, warning=True))
        return sources


class HarmonicList(Text):
    """Pairs of order and torque amplitude. A bare torque is in N·m, as text is not converted with the page."""

    most = 24

    def __init__(self, label: str, **common: Any) -> None:
        super().__init__(label, longest=600, default=None, **common)

    def read(self, text: str) -> FieldReading:
        super().read(text)
        pairs: dict[float, float] = {}
        for part in filter(str.strip, re.split(r";|,\s+(?=[\d.]+\s*:)", text)):
            if part.count(":") != 1:
                raise ValidationError("Give each as order: torque, parted by semicolons, as in 3: 1200; 6: 300.")
            first, second = map(str.strip, part.split(":"))
            order = Quantity("Order", low=0.01, high=1000).read(first).value
            if order in pairs:
                raise ValidationError(f"Order {order:g} is given twice.")
            pairs[order] = Quantity("Torque", Kind.TORQUE).read(second).value
        if not 0 < len(pairs) <= self.most:
            raise ValidationError(f"Give from 1 to {self.most} orders.")
        reading = "; ".join(f"{order:g}: {q(torque, Kind.TORQUE)}" for order, torque in pairs.items())
        return FieldReading(tuple(pairs.items()), reading, f"Read as {reading}")


class HarmonicsForm(CalculatorForm):
    power = Quantity("Power", Kind.POWER, help="Of the driver, at full load and the speed above")
    fuel = Choice("Engine fuel", options({"diesel": "Diesel", "petrol": "Petrol or gas"}), default="diesel")
    misfire_trip = misfire_trip_field()
    heat_limit = Quantity("Damping power limit", Kind.POWER, high=5e3, help="The coupling's PKW, with its unit: 120 W")
    engine_bore = Quantity("Cylinder bore", Kind.LENGTH, low=10 * MM, high=1.2, help="Sets a diesel's compression")
    engine_stroke = Quantity("Piston stroke", Kind.LENGTH, low=10 * MM, high=4.0)
    reciprocating_mass = Quantity("Reciprocating mass", Kind.MASS, help="One piston, and its share of the rod")
    driver_harmonics = HarmonicList("Driver's harmonics", help="Order: amplitude, as in 3: 1200 N·m; 6: 300 N·m")
    driven_harmonics = HarmonicList("Driven machine's harmonics", help="Orders of its own shaft")

    def pulsation(self) -> HarmonicInputs:
        return self.build(HarmonicInputs)
