"""`torsion`: resonance of two inertias on one coupling."""

from functools import cached_property

from ...engineering.dynamics.torsion.drive import TwoMassDrive, described
from ...engineering.dynamics.torsion.worksheet import torsion
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Setting, Worksheet
from ...forms import Choice, CouplingField, Panel, Quantity, options
from ..calculation import Calculator, Group
from ..demand import shaft
from ..shared_fields import construction_field, gear_ratio_field
from .excitations import EXCITATION_PANEL, HARMONICS_PANEL, ExcitationForm, HarmonicsForm
from .of_drive import DriveSheet


class TorsionForm(ExcitationForm, HarmonicsForm, DriveSheet):
    panels = (
        Panel(
            "Inertias",
            ("driver_inertia", "driven_inertia"),
            open=True,
            folds=(Panel("Gearbox or fixed end", ("gear_ratio", "fixed_end")),),
        ),
        Panel(
            "Coupling",
            ("coupling", "stiffness", "damping_ratio"),
            open=True,
            folds=(
                Panel("Construction and inertia", ("construction", "coupling_inertia")),
                Panel("Ratings", ("vibratory_rating", "peak_rating")),
            ),
        ),
        EXCITATION_PANEL,
        HARMONICS_PANEL,
        Panel(
            "Narrow the catalogue",
            ("design_torque", "shaft_diameter"),
            intro="Leaves out couplings that are too weak or do not fit.",
        ),
    )

    driver_inertia = Quantity("Driver inertia", Kind.INERTIA, required=True, help="At the driver's speed")
    driven_inertia = Quantity(
        "Driven inertia", Kind.INERTIA, required=True, help="At the coupling's speed", only_when={"fixed_end": ("",)}
    )
    fixed_end = Choice("Fixed end", options({"driven": "The driven side is held still"}), blank="None: both sides turn")
    gear_ratio = gear_ratio_field()

    coupling = CouplingField(
        "Catalogue size", blank="Search by name, or type the stiffness below", help="Brings its stiffness and inertia"
    )
    stiffness = Quantity("Torsional stiffness", Kind.TORSIONAL_STIFFNESS, help="Dynamic. Blank finds what is needed")
    damping_ratio = Quantity("Damping ratio", zero=True, high=2, help="ζ, or a maker's ψ ÷ 4π. Blank is none")
    construction = construction_field("An elastomer's stiffness scatters")
    coupling_inertia = Quantity("Coupling inertia", Kind.INERTIA, zero=True, help="Half goes to each side")
    vibratory_rating = Quantity("Vibratory rating", Kind.TORQUE, help="Amplitude, TKW at 10 Hz")
    peak_rating = Quantity("Peak rating", Kind.TORQUE, help="Short-duration, TKmax")

    design_torque = Quantity("Design torque", Kind.TORQUE, help="At the coupling, with its service factor")
    shaft_diameter = shaft("Shaft diameter", "The larger of the two")

    @cached_property
    def two_masses(self) -> TwoMassDrive:
        driven = self.cleaned_data["driven_inertia"]
        return self.build(TwoMassDrive, driven_inertia=driven, sources=self.sources(), pulsation=self.pulsation())

    def work(self) -> Worksheet:
        return torsion(self.two_masses, self.tables)

    def described(self) -> tuple[Setting, ...]:
        drive = self.two_masses
        names = ("stiffness", "relative_damping", "vibratory_rating", "peak_rating")
        coupling = self.chosen(drive.coupling, {name: getattr(drive, name) for name in names})
        return described(drive) + self.driver(drive.pulsation.power, None, drive.sources.speed) + coupling


CALCULATOR = Calculator(
    "torsion",
    "Torsional resonance",
    "Natural frequency of two masses on a coupling, and the stiffness that clears the speed range.",
    Group.DYNAMICS,
    TorsionForm,
    {
        "driver_inertia": "0.1",
        "driven_inertia": "0.4",
        "stiffness": "5000",
        "damping_ratio": "0.06",
        "speed": "1450",
        "min_speed": "900",
        "orders": "1 2",
        "design_torque": "150",
        "shaft_diameter": "42",
    },
)
