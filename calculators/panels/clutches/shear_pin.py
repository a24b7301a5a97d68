"""`shear-pin`: the break torque or diameter of a shear pin, and whether it holds and protects."""

from ...engineering.clutches.overload import Overload
from ...engineering.clutches.shear_pin import PIN_LIMITER, ShearPin, shear_pin
from ...engineering.connections.materials import find_material
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Worksheet
from ...forms import Choice, Count, Panel, Quantity
from ..calculation import Calculator, Group
from ..shared_fields import material_options
from .fields import OVERLOAD_FIELDS, OverloadForm, scatter_field


class ShearPinForm(OverloadForm):
    panels = (
        Panel(
            "Pin",
            ("diameter", "radius", "planes", "shear_strength"),
            open=True,
            folds=(Panel("From a break torque or a material", ("break_torque", "material")),),
        ),
        Panel("To hold and to protect", OVERLOAD_FIELDS, open=True),
    )

    diameter = Quantity("Pin diameter", Kind.LENGTH, help="At its neck. Blank finds it")
    radius = Quantity("Radius", Kind.LENGTH, help="Axis to pin; a cross pin: the shaft's")
    planes = Count("Shear planes", low=1, high=48, default=1, help="Of all pins. A cross pin has 2")
    shear_strength = Quantity("Shear strength", Kind.STRESS, help="Ultimate, as tested: not an allowable")
    break_torque = Quantity("Break torque", Kind.TORQUE, help="In place of the diameter")
    material = Choice("Material", blank="Not stated", help="Estimates the shear strength")
    scatter = scatter_field(PIN_LIMITER)

    def prepare(self) -> None:
        super().prepare()
        self.choice("material").options = material_options(self.tables)

    def calculate(self) -> Worksheet:
        material = find_material(self.cleaned_data["material"], self.tables, "material")
        return shear_pin(self.build(ShearPin, overload=self.build(Overload), material=material))


CALCULATOR = Calculator(
    "shear-pin",
    "Shear pin",
    "Break torque or diameter, and whether it holds the peak and protects the drive.",
    Group.FARM_MACHINES,
    ShearPinForm,
    {"diameter": "6", "radius": "60", "shear_strength": "385", "normal_peak": "450", "weakest_limit": "900"},
)
