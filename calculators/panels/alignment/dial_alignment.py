"""`dial-alignment`: dial readings to shims and side moves."""

from dataclasses import fields
from typing import Any

from django.core.exceptions import ValidationError

from ...engineering.alignment.dial.inputs import DialJob, DialMethod, Targets
from ...engineering.alignment.dial.worksheet import align_by_dials
from ...engineering.alignment.thermal import MOST_SLOPE
from ...engineering.worksheet.kinds import INCH, MM, Kind, q
from ...engineering.worksheet.result import Worksheet
from ...forms import CalculatorForm, Choice, Panel, Quantity, options
from ...forms.fields import Flag
from ...quantities import Units
from ..calculation import Calculator, Group

_RIM_FACE = {"method": (DialMethod.RIM_FACE.value,)}
_REVERSE = {"method": (DialMethod.REVERSE.value,)}
_TARGETS = tuple(field.name for field in fields(Targets))


class Sag(Quantity):
    def __init__(self, label: str, **common: Any) -> None:
        super().__init__(label, Kind.LENGTH, low=-INCH, high=0.0, **common)

    def _check_range(self, value: float) -> None:
        if value > 0:
            raise ValidationError(f"Sag reads negative at the bottom. Did you mean {q(-value, Kind.LENGTH)}?")
        super()._check_range(value)


def _small(label: str, **common: Any) -> Quantity:
    """Within a dial's travel, which catches hundredths or mils typed as whole units."""
    return Quantity(label, Kind.LENGTH, low=-INCH, high=INCH, **common)


def _distance(label: str, help: str, **common: Any) -> Quantity:
    return Quantity(label, Kind.LENGTH, low=5 * MM, high=20.0, help=help, **common)


def _slope(label: str, help: str) -> Quantity:
    return Quantity(label, Kind.SLOPE, low=-MOST_SLOPE, high=MOST_SLOPE, help=help)


class DialAlignmentForm(CalculatorForm):
    panels = (
        Panel(
            "Set-up",
            ("method", "speed", "front_foot", "rear_foot", "face_diameter", "span", "sag", "stationary_sag"),
            open=True,
            intro="The movable machine is the one that you shim. Measure from the dial on its hub's rim.",
        ),
        Panel(
            "Readings",
            (
                *("rim", "face", "rim_left", "face_left", "rim_right", "face_right"),
                *("movable_reading", "stationary_reading", "movable_left", "stationary_left"),
                *("movable_right", "stationary_right"),
            ),
            open=True,
            intro="Zero each dial on top. Plunger pushed in is plus. Left and right are as you stand behind the "
            "movable machine, facing the stationary one.",
            folds=(Panel("Read another way", ("sides_rezeroed", "face_behind")),),
        ),
        Panel(
            "Thermal targets",
            _TARGETS[:4],
            intro="Where the movable shaft should stand when cold, at the coupling centre.",
            folds=(Panel("Or the growth at each foot", _TARGETS[4:], intro="From cold to running. Plus is up."),),
        ),
        Panel("Coupling", ("spacer_length", "coupling_centre")),
    )

    method = Choice(
        "Method",
        options({DialMethod.RIM_FACE: "Rim and face", DialMethod.REVERSE: "Reverse dial"}),
        default=DialMethod.RIM_FACE,
    )
    speed = Quantity("Speed", Kind.SPEED, help="Sets the tolerance")
    front_foot = _distance("Dial to front feet", "The bolts nearer the coupling")
    rear_foot = _distance("Dial to rear feet", "The bolts further from it")
    face_diameter = _distance("Face circle", "Diameter swept by the face dial's tip", only_when=_RIM_FACE)
    span = _distance("Between the dials", "Tip to tip, along the shafts", only_when=_REVERSE)
    sag = Sag("Bar sag", help="Bottom reading on a rigid pipe: minus")
    stationary_sag = Sag("Bar sag of dial B", help="Blank is as dial A", only_when=_REVERSE)

    rim = _small("Rim, bottom", only_when=_RIM_FACE)
    face = _small("Face, bottom", only_when=_RIM_FACE)
    rim_left = _small("Rim, left (9)", only_when=_RIM_FACE)
    face_left = _small("Face, left (9)", only_when=_RIM_FACE)
    rim_right = _small("Rim, right (3)", only_when=_RIM_FACE)
    face_right = _small("Face, right (3)", only_when=_RIM_FACE)
    movable_reading = _small("A, bottom", help="A touches the movable hub", only_when=_REVERSE)
    stationary_reading = _small("B, bottom", help="B touches the stationary hub", only_when=_REVERSE)
    movable_left = _small("A, left (9)", only_when=_REVERSE)
    stationary_left = _small("B, left (9)", only_when=_REVERSE)
    movable_right = _small("A, right (3)", only_when=_REVERSE)
    stationary_right = _small("B, right (3)", only_when=_REVERSE)
    sides_rezeroed = Flag("Zeroed again at one side", help="Enter 0 for that side")
    face_behind = Flag("Face dial behind the hub", help="On the side towards the movable machine", only_when=_RIM_FACE)

    target_offset = _small("Vertical offset", help="Plus sets the movable shaft high")
    target_angle = _slope("Vertical angle", "Plus sets its rear high: gap wider at the bottom")
    target_side_offset = _small("Side offset", help="Plus sets it to the right")
    target_side_angle = _slope("Side angle", "Plus sets its rear to the right")
    front_growth = _small("Movable front grows")
    rear_growth = _small("Movable rear grows")
    stationary_front_growth = _small("Stationary front grows", help="The feet nearer the coupling")
    stationary_rear_growth = _small("Stationary rear grows")
    stationary_front_foot = _distance("Dial to stationary front", "From the dial on the movable hub")
    stationary_rear_foot = _distance("Dial to stationary rear", "Needed if front and rear differ")

    spacer_length = _distance("Spacer length", "Between the flexing planes. Blank for a short coupling")
    coupling_centre = Quantity(
        "Dial to coupling centre",
        Kind.LENGTH,
        high=20.0,
        zero=True,
        help="Blank is midway between reverse dials; else half the spacer, or 0",
    )

    def calculate(self) -> Worksheet:
        graduation = 0.0005 * INCH if self.unit_system is Units.US else 0.01 * MM
        return align_by_dials(self.build(DialJob, targets=self.build(Targets), graduation=graduation), self.tables)


CALCULATOR = Calculator(
    "dial-alignment",
    "Dial alignment",
    "Rim-and-face or reverse-dial readings to shims and side moves at each foot.",
    Group.DYNAMICS,
    DialAlignmentForm,
    {
        "speed": "1450",
        "front_foot": "250",
        "rear_foot": "625",
        "face_diameter": "150",
        "sag": "-0.04",
        "rim": "0.46",
        "rim_left": "0.43",
        "rim_right": "0.03",
        "face": "0.06",
        "face_left": "-0.01",
        "face_right": "0.07",
    },
)
