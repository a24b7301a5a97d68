"""`shaft`: yield and fatigue of a shaft at a keyway, shoulder or spline."""

from ...engineering.connections.shaft.inputs import (
    FATIGUE_FACTOR,
    USUAL_RELIABILITY,
    USUAL_STEEL,
    YIELD_FACTOR,
    Criterion,
    Notch,
    Shaft,
    Surface,
)
from ...engineering.connections.shaft.strength import steels
from ...engineering.connections.shaft.worksheet import shaft_strength
from ...engineering.selection.hubs.joint import Joint
from ...engineering.worksheet.kinds import MM, MPA, Kind
from ...engineering.worksheet.result import Note, Setting, Worksheet
from ...forms import Choice, Flag, Panel, Quantity, options
from ..calculation import Calculator, Group
from .of_hub import HubSheetForm


def _load(label: str, help: str) -> Quantity:
    return Quantity(label, Kind.TORQUE, zero=True, help=help)


class ShaftForm(HubSheetForm):
    slug = "shaft"
    goes_back = frozenset(("diameter", "material", "peak_torque"))
    panels = (
        Panel("Shaft", ("diameter", "notch", "material"), open=True),
        Panel(
            "Loads",
            ("torque", "alternating_torque", "bending_moment"),
            open=True,
            intro="For a drive that reverses, put all of the torque under alternating.",
            folds=(Panel("Peak and steady bending", ("peak_torque", "local_yield", "steady_moment")),),
        ),
        Panel("Safety", ("safety_factor", "yield_factor", "criterion", "reliability")),
        Panel(
            "Strengths and notch factors",
            (
                "tensile_strength",
                "yield_strength",
                "surface",
                "endurance_limit",
                "bending_notch_factor",
                "torsion_notch_factor",
            ),
            intro="A typed figure replaces that of the material or the notch.",
        ),
    )

    diameter = Quantity(
        "Diameter", Kind.LENGTH, low=MM, high=3.0, help="The smaller one, or a spline's root. Blank finds it"
    )
    notch = Choice("Notch", options({each: each.feature.capitalize() for each in Notch}), default=Notch.KEYWAY)
    material = Choice("Material", blank="Not stated", help="Read at the diameter")
    torque = _load("Steady torque", "The mean of the swing")
    alternating_torque = _load("Alternating torque", "Half of the swing, ±")
    bending_moment = _load("Bending moment", "From a weight or pull: it reverses at every turn")
    peak_torque = Quantity("Rare peak torque", Kind.TORQUE, help="For yield only")
    local_yield = Flag("The peak may yield the notch", help="A caution, while the plain section stays elastic")
    steady_moment = _load("Steady bending", "From a load that turns with the shaft")
    safety_factor = Quantity("Safety in fatigue", low=1, high=20, default=FATIGUE_FACTOR)
    yield_factor = Quantity("Safety on yield", low=1, high=20, default=YIELD_FACTOR)
    criterion = Choice("Criterion", options({each: each.label for each in Criterion}), default=Criterion.GOODMAN)
    reliability = Choice("Reliability", default=USUAL_RELIABILITY, help="Of the endurance limit")
    tensile_strength = Quantity("Tensile strength", Kind.STRESS, low=200 * MPA, high=2500 * MPA, help="Of a steel")
    yield_strength = Quantity("Yield strength", Kind.STRESS, low=100 * MPA, high=2500 * MPA)
    surface = Choice("Surface", options({each: each.finish.capitalize() for each in Surface}), default=Surface.MACHINED)
    endurance_limit = Quantity(
        "Endurance limit", Kind.STRESS, low=10 * MPA, help="With surface, size and reliability, but not the notch"
    )
    bending_notch_factor = Quantity("Bending factor Kf", low=1, high=10, help="In fatigue")
    torsion_notch_factor = Quantity("Torsion factor Kfs", low=1, high=10, help="In fatigue")

    def prepare(self) -> None:
        self.choice("material").options = options({key: each.name for key, each in steels(self.tables).items()})
        shares = (row.text("reliability_pct") for row in self.tables.standards["shaft_reliability"])
        self.choice("reliability").options = options({share: f"{share} %" for share in shares})

    def work(self) -> Worksheet:
        if "material" in self.changed and self.cleaned_data["material"] and not self.as_stated("material"):
            self.remarks.append(Note("The sizing has no such steel, and goes by its allowable stresses.", True))
        return shaft_strength(self.build(Shaft), self.tables)

    def changes(self, side: str, joint: Joint) -> tuple[Setting, ...]:
        data, back = self.cleaned_data, list[Setting]()
        if "diameter" in self.changed and data["diameter"]:  # a spline's is that of its root
            scale = joint.seat.diameter / joint.spline.minor_diameter if joint.spline else 1.0
            back.append(Setting(f"{side}_shaft", scale * data["diameter"], Kind.LENGTH))
        if "peak_torque" in self.changed and data["peak_torque"]:  # it takes the place of every other
            back += [Setting("peak_torque", data["peak_torque"], Kind.TORQUE), Setting("start_peak", "")]
            back.append(Setting("peak_ratio", "1"))
        if "material" in self.changed and not joint.seat.bushed:
            back.append(Setting(f"{side}_material", self.as_stated("material")))
        return tuple(back)


CALCULATOR = Calculator(
    "shaft",
    "Shaft strength",
    "Yield and fatigue at a keyway, shoulder or spline, and the diameter needed.",
    Group.CONNECTIONS,
    ShaftForm,
    {"diameter": "55", "material": USUAL_STEEL, "torque": "850", "alternating_torque": "300", "bending_moment": "250"},
)
