"""`key`: a parallel key's section, stresses and length."""

from collections.abc import Iterator

from ...engineering.connections.key.joint import DEFAULT_STRESS_CONCENTRATION, Duty, Ends, KeyJoint
from ...engineering.connections.key.stresses import DEFAULT_ALLOWABLE_PRESSURE, DEFAULT_ALLOWABLE_SHEAR, STANDARD_NAMES
from ...engineering.connections.key.worksheet import key_connection
from ...engineering.selection.hubs.joint import Fastening, Joint
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Note, Setting, Worksheet
from ...forms import Choice, Count, Panel, Quantity, options
from ..calculation import Calculator, Group
from ..shared_fields import material_options
from .of_hub import HubSheetForm

_MATERIALS = ("key_material", "shaft_material", "hub_material")
_STRENGTHS = (*_MATERIALS, "safety_factor", "allowable_shear", "allowable_pressure")
_KEEPS_ALLOWABLES = Note(
    "The sizing takes a stronger material only if key, shaft and hub are all of it, so it keeps its allowables.", True
)


class KeyForm(HubSheetForm):
    slug = "key"
    goes_back = frozenset(("shaft_diameter", "length", "keys", "ends", "standard", *_STRENGTHS))
    panels = (
        Panel("Shaft and key", ("torque", "shaft_diameter", "length", "keys", "ends", "standard"), open=True),
        Panel("Duty", ("service_factor", "duty", "power", "speed", "stress_concentration")),
        Panel(
            "Materials",
            _STRENGTHS,
            intro="The weakest part decides. A typed allowable overrides the materials.",
        ),
        Panel("Special section", ("width", "height"), intro="For a key that is not the standard's."),
    )

    torque = Quantity("Torque", Kind.TORQUE, help="With shocks included, or give a service factor")
    shaft_diameter = Quantity("Shaft diameter", Kind.LENGTH, required=True, help="Sets the key's section")
    length = Quantity("Key length", Kind.LENGTH, help="The shorter keyway. Leave blank to find it")
    keys = Count("Number of keys", high=2, default=1, help="1 or 2. Two carry 1.5 times one")
    ends = Choice(
        "Ends",
        options({Ends.SQUARE: "Square", Ends.ROUND: "Round", Ends.ONE_ROUND: "One of each"}),
        default=Ends.SQUARE,
        help="Round ends carry nothing",
    )
    standard = Choice(
        "Standard",
        options(STANDARD_NAMES),
        blank="By shaft size",
        help="Metric or inch sections",
    )
    service_factor = Quantity("Service factor", low=1, high=20, default=1.0, help="Multiplies the torque")
    duty = Choice(
        "Duty",
        options({Duty.STEADY: "One way, no heavy shock", Duty.HEAVY: "Heavy shock", Duty.REVERSING: "Reversing"}),
        default=Duty.STEADY,
        help="For advice only; it changes no figure",
    )
    power = Quantity("Power", Kind.POWER, help="With the speed, in place of the torque")
    speed = Quantity("Speed", Kind.SPEED, help="Of this shaft")
    stress_concentration = Quantity(
        "Stress concentration", low=1, high=10, default=DEFAULT_STRESS_CONCENTRATION, help="At the keyway: 2 to 3"
    )
    key_material = Choice("Key material", blank="Not stated", help="Read at the key's height")
    shaft_material = Choice("Shaft material", blank="Not stated", help="Read at the shaft diameter")
    hub_material = Choice("Hub material", blank="Not stated", help="Read at the shaft diameter")
    safety_factor = Quantity("Safety factor", low=1, high=20, help="On a material's yield. Blank is 2")
    allowable_shear = Quantity("Allowable shear", Kind.STRESS, help="C45: 80–100 MPa. Default 80")
    allowable_pressure = Quantity("Allowable pressure", Kind.STRESS, help="C45: 150–200 MPa. Default 150")
    width = Quantity("Key width", Kind.LENGTH, help="Blank is the standard's")
    height = Quantity("Key height", Kind.LENGTH, help="Blank is the standard's")

    def prepare(self) -> None:
        choices = material_options(self.tables)
        for name in _MATERIALS:
            self.choice(name).options = choices

    def work(self) -> Worksheet:
        return key_connection(self.build(KeyJoint), self.tables)

    def changes(self, side: str, joint: Joint) -> tuple[Setting, ...]:
        data, changed = self.cleaned_data, set(self.changed)
        found = {value.key: value.value for value in self.work().values if isinstance(value.value, float)}
        back = [
            Setting(f"{side}_connection", (Fastening.TWO_KEYS if data["keys"] == 2 else Fastening.KEY).value),
            *self.if_changed("shaft_diameter", Setting(f"{side}_shaft", data["shaft_diameter"], Kind.LENGTH)),
            *self.if_changed("standard", Setting(f"{side}_key", str(data["standard"] or ""))),
        ]
        if changed & {"length", "ends"}:
            back.append(Setting(f"{side}_key_length", found.get("effective_length", ""), Kind.LENGTH))
        by_material = not any(data[name] for name in _STRENGTHS[len(_MATERIALS) :])
        material = self.as_stated(*_MATERIALS) if by_material or not changed.intersection(_STRENGTHS) else ""
        back.append(Setting(f"{side}_material", material))
        if not material and changed.intersection(_STRENGTHS):
            back += self._allowables(joint, found)
        return tuple(back)

    def _allowables(self, joint: Joint, found: dict[str, float]) -> Iterator[Setting]:
        """The sizing has one pair for both hubs, so this hub's materials may lower them, but never raise them."""
        seat, allowed = joint.seat, joint.allowed
        for name, usual, at_hub in (
            ("allowable_shear", seat.typed_shear or DEFAULT_ALLOWABLE_SHEAR, allowed and allowed.shear),
            ("allowable_pressure", seat.typed_pressure or DEFAULT_ALLOWABLE_PRESSURE, allowed and allowed.pressure),
        ):
            present = min(usual, at_hub.at_most if at_hub else usual)
            if (self.cleaned_data[name] and name in self.changed) or found.get(name, present) < present:
                yield Setting(name, found.get(name, ""), Kind.STRESS)
            elif found.get(name) != present and _KEEPS_ALLOWABLES not in self.remarks:
                self.remarks.append(_KEEPS_ALLOWABLES)


CALCULATOR = Calculator(
    "key",
    "Parallel key",
    "The standard key for a shaft, its shear and bearing stress, and the shortest length that passes.",
    Group.CONNECTIONS,
    KeyForm,
    {"torque": "850", "shaft_diameter": "55", "length": "70", "ends": "round"},
)
