"""The fields of `sizing` for what holds each hub on its shaft."""

from ...engineering.connections.key.stresses import DEFAULT_ALLOWABLE_PRESSURE, DEFAULT_ALLOWABLE_SHEAR, STANDARD_NAMES
from ...engineering.connections.materials import find_material
from ...engineering.drive.demand import Demand
from ...engineering.selection.hubs.allowables import stronger_materials
from ...engineering.selection.hubs.joint import Fastening, FasteningChoice
from ...engineering.selection.hubs.working import Connections, Hub
from ...engineering.worksheet.errors import InputError
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Note
from ...forms import Choice, Panel, Quantity, options
from ..demand import DemandForm

SIDES = ("driver", "driven")
HUBS_PANEL = Panel(
    "Keys and splines",
    (
        *(f"{side}_{name}" for name in ("connection", "material", "key", "key_length") for side in SIDES),
        "allowable_shear",
        "allowable_pressure",
    ),
)


def _connection(label: str) -> Choice:
    fastenings = options({each: each.label for each in Fastening})
    return Choice(
        label, fastenings, blank="One key, or the simplest that holds", help="A stated one is checked as it is"
    )


def _material(label: str) -> Choice:
    return Choice(label, blank="By the allowables", help="Of key, shaft and hub alike")


def _standard(label: str) -> Choice:
    return Choice(label, options(STANDARD_NAMES), blank="By diameter", help="Inch keys for inch shafts")


def _length(label: str) -> Quantity:
    return Quantity(label, Kind.LENGTH, help="Or the spline's, if shorter than the hub; less round ends")


class HubsForm(DemandForm):
    driver_connection = _connection("Driver connection")
    driven_connection = _connection("Driven connection")
    driver_material = _material("Driver material")
    driven_material = _material("Driven material")
    driver_key = _standard("Driver key")
    driven_key = _standard("Driven key")
    driver_key_length = _length("Driver key length")
    driven_key_length = _length("Driven key length")
    allowable_shear = Quantity(
        "Allowable shear", Kind.STRESS, default=DEFAULT_ALLOWABLE_SHEAR, help="The default is for C45"
    )
    allowable_pressure = Quantity(
        "Allowable pressure",
        Kind.STRESS,
        default=DEFAULT_ALLOWABLE_PRESSURE,
        help="Of the weakest of key, shaft and hub",
    )

    def prepare(self) -> None:
        super().prepare()
        stronger = options({material.key: material.name for material in stronger_materials(self.tables)})
        for side in SIDES:
            self.choice(f"{side}_material").options = stronger

    def connections(self, demand: Demand) -> Connections:
        motor = self.coupled_motor()
        shear, pressure = (
            self.cleaned_data[name] if self.text(name) else None for name in ("allowable_shear", "allowable_pressure")
        )
        driver = self._hub("driver", demand, motor.key_length if motor else None)
        return Connections(driver, self._hub("driven", demand), shear, pressure)

    def _hub(self, side: str, demand: Demand, key_length: float | None = None) -> Hub:
        data = self.cleaned_data
        fastening, standard, length = (data[f"{side}_{name}"] for name in ("connection", "key", "key_length"))
        material = find_material(data[f"{side}_material"], self.tables, f"{side}_material")
        way = FasteningChoice(fastening or Fastening.KEY, material)
        if demand.taper_bush and way != FasteningChoice():
            field = "material" if way.fastening is Fastening.KEY else "connection"
            message = "A taper bush has one keyway, and is of its maker's metal. Clear this, or take bored hubs."
            raise InputError(f"{side}_{field}", message)
        if way != FasteningChoice() and side not in demand.shafts:
            self.remarks.append(
                Note(f"The {side} connection is not checked without the {side} shaft's diameter.", True)
            )
        return Hub(standard, length or key_length, way, stated=bool(fastening or standard or length))
