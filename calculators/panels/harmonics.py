"""The fields that set the amplitude of an engine's, a piston machine's or a VFD's excitation."""

import re
from typing import Any

from django.core.exceptions import ValidationError

from ..engineering.dynamics.harmonics import Pulsation
from ..engineering.worksheet.kinds import MM, Kind, q
from ..forms import CalculatorForm, Choice, Panel, Quantity, Text, options
from ..forms.fields import Read

HARMONICS_PANEL = Panel(
    "Exciting torque",
    ("power", "fuel", "heat_limit"),
    intro="With the power, the vibratory torque of an engine, piston machine or VFD named above is judged.",
    folds=(
        Panel("Engine's dimensions", ("engine_bore", "engine_stroke", "reciprocating_mass")),
        Panel("Maker's harmonics", ("driver_harmonics", "driven_harmonics"), intro="In place of the generic ones."),
    ),
)


class HarmonicList(Text):
    """Pairs of order and torque amplitude. A bare torque is in N·m, as text is not converted with the page."""

    most = 24

    def __init__(self, label: str, **common: Any) -> None:
        super().__init__(label, longest=600, default=None, **common)

    def read(self, text: str) -> Read:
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
        return Read(tuple(pairs.items()), reading, f"Read as {reading}")


class HarmonicsForm(CalculatorForm):
    power = Quantity("Power", Kind.POWER, help="Of the driver, at full load and the speed above")
    fuel = Choice("Engine fuel", options({"diesel": "Diesel", "petrol": "Petrol or gas"}), default="diesel")
    heat_limit = Quantity("Damping power limit", Kind.POWER, high=5e3, help="The coupling's PKW, with its unit: 120 W")
    engine_bore = Quantity("Cylinder bore", Kind.LENGTH, low=10 * MM, high=1.2, help="Sets a diesel's compression")
    engine_stroke = Quantity("Piston stroke", Kind.LENGTH, low=10 * MM, high=4.0)
    reciprocating_mass = Quantity("Reciprocating mass", Kind.MASS, help="One piston, and its share of the rod")
    driver_harmonics = HarmonicList("Driver's harmonics", help="Order: amplitude, as in 3: 1200 N·m; 6: 300 N·m")
    driven_harmonics = HarmonicList("Driven machine's harmonics", help="Orders of its own shaft")

    def pulsation(self) -> Pulsation:
        return self.build(Pulsation)
