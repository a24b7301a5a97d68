"""`spline`: the bearing-limited torque of a straight-sided spline."""

from ...engineering.connections.spline.bearing import IDEAL_LOAD_SHARE, Fit, iso_sizes
from ...engineering.connections.spline.section import SMALLEST_SIZE, Spline
from ...engineering.connections.spline.worksheet import rate_spline
from ...engineering.selection.hubs.joint import Fastening, Joint
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Setting, Worksheet
from ...forms import Choice, Count, Option, Panel, Quantity, options
from ...quantities import Units
from ..calculation import Calculator, Group
from .of_hub import HubSheetForm

_OWN_SECTION = {"iso_size": ("",)}
_FITS = {Fit.PERMANENT: "Permanent", Fit.SLIDING_UNLOADED: "Slides unloaded", Fit.SLIDING_LOADED: "Slides under load"}


class SplineForm(HubSheetForm):
    slug = "spline"
    goes_back = frozenset(("major_diameter", "length", "pressure", "allowable_shear"))
    panels = (
        Panel("Spline", ("pressure", "splines", "depth", "length", "mean_radius"), open=True),
        Panel(
            "Torque and load share",
            ("torque", "load_share", "allowable_shear"),
            intro="A torque is checked against the capacity, and gives the length that it needs.",
        ),
        Panel(
            "Diameters or fit",
            ("major_diameter", "minor_diameter", "fit", "width"),
            intro="In place of the depth and mean radius: both diameters, or the major one and a fit. At the same "
            "pressure a permanent fit rates lower than a sliding one, because its splines are shallower. It is not "
            "the weaker joint: flanks that never rub can be allowed a higher pressure.",
        ),
        Panel("ISO 14 size", ("iso_size",), intro="In place of the number of splines and their dimensions."),
    )

    pressure = Quantity("Allowable pressure", Kind.STRESS, help="SAE rates at 6.9 MPa (1000 psi)")
    splines = Count("Number of splines", high=200, help="Commonly 4, 6, 8, 10 or 16", only_when=_OWN_SECTION)
    depth = Quantity("Spline depth", Kind.LENGTH, help="Radial height of a flank", only_when=_OWN_SECTION)
    length = Quantity("Engaged length", Kind.LENGTH, help="Best within 1.5 diameters")
    mean_radius = Quantity("Mean radius", Kind.LENGTH, help="From the axis to mid-flank", only_when=_OWN_SECTION)
    torque = Quantity("Torque", Kind.TORQUE, help="Including the service factor")
    load_share = Quantity("Load share", low=0.05, high=1, default=IDEAL_LOAD_SHARE, help="1 is ideal; 0.75 is usual")
    allowable_shear = Quantity("Allowable shaft shear", Kind.STRESS, help="Checks the shaft at the minor diameter")
    major_diameter = Quantity("Major diameter", Kind.LENGTH, help="Over the splines", only_when=_OWN_SECTION)
    minor_diameter = Quantity("Minor diameter", Kind.LENGTH, help="At their roots", only_when=_OWN_SECTION)
    fit = Choice("Fit", options(_FITS), help="PAES 318 Table 12: 4, 6, 10 or 16 splines", only_when=_OWN_SECTION)
    width = Quantity("Spline width", Kind.LENGTH, help="Optional; checks that they fit", only_when=_OWN_SECTION)
    iso_size = Choice("Standard size", blank="None", help="Splines × minor × major diameter, in mm")

    def prepare(self) -> None:
        sizes = sorted(iso_sizes(self.tables), key=lambda size: size.series)
        self.choice("iso_size").options = (
            Option(SMALLEST_SIZE, "Smallest for the torque"),
            *(Option(size.key, size.name, f"{size.series.capitalize()} series") for size in sizes),
        )

    def work(self) -> Worksheet:
        return rate_spline(self.build(Spline, newton_millimetres=self.unit_system is Units.SI), self.tables)

    def changes(self, side: str, joint: Joint) -> tuple[Setting, ...]:
        data, material = self.cleaned_data, joint.way.material
        back = [
            Setting(f"{side}_connection", Fastening.SPLINE.value),
            *self.if_changed("length", Setting(f"{side}_key_length", data["length"] or "", Kind.LENGTH)),
        ]
        if "major_diameter" in self.changed and data["major_diameter"]:
            back.append(Setting(f"{side}_shaft", data["major_diameter"], Kind.LENGTH))
        allowables = {"pressure": "allowable_pressure", "allowable_shear": "allowable_shear"}
        if typed := [name for name in allowables if name in self.changed]:  # they take a material's place
            back += [Setting(allowables[it], data[it] or "", Kind.STRESS) for it in (allowables if material else typed)]
        return (*back, Setting(f"{side}_material", material.key if material and not typed else ""))


CALCULATOR = Calculator(
    "spline",
    "Straight-sided spline",
    "Torque capacity and required length, from your own dimensions, a PAES 318 fit or an ISO 14 size.",
    Group.CONNECTIONS,
    SplineForm,
    {"pressure": "10", "splines": "6", "depth": "4", "length": "40", "mean_radius": "25"},
)
