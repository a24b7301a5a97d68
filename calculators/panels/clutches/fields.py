"""The fields that the friction clutches and the torque limiters share."""

from ...engineering.clutches.overload import MOST_SCATTER, LimiterKind
from ...engineering.worksheet.kinds import Kind, q
from ...forms import CalculatorForm, Panel, Quantity

DUTY_PANEL = Panel("Duty", ("power", "speed", "torque", "service_factor"), open=True)
SLIP_PANEL = Panel("Slip time and heat", ("driven_inertia", "load_torque", "allowable_heat"))


OVERLOAD_FIELDS = ("normal_peak", "weakest_limit", "scatter")


class ClutchForm(CalculatorForm):
    power = Quantity("Power", Kind.POWER, help="To carry. Blank finds the capacity")
    speed = Quantity("Speed", Kind.SPEED, help="Of the driver, running: 1450, 3600")
    torque = Quantity("Torque", Kind.TORQUE, help="In place of the power")
    service_factor = Quantity("Service factor", low=1, high=20, default=1.0, help="Multiplies the torque to carry")
    friction = Quantity("Friction coefficient", low=0.01, high=1.5, help="The lining maker's lowest")
    allowable_pressure = Quantity("Allowable pressure", Kind.STRESS, help="From the lining maker's data")
    driven_inertia = Quantity("Driven inertia", Kind.INERTIA, help="All that the clutch starts, at its shaft")
    load_torque = Quantity("Load torque", Kind.TORQUE, zero=True, help="Resisting the start. Blank is none")
    allowable_heat = Quantity("Allowable heat", Kind.ENERGY, help="For one engagement, from the maker")


def scatter_field(limiter: LimiterKind) -> Quantity:
    usual = q(limiter.scatter, Kind.PERCENT)
    help = f"Of the {limiter.action} torque, either way. Blank is {usual}"
    return Quantity("Scatter", Kind.PERCENT, low=0, high=MOST_SCATTER, help=help)


class OverloadForm(CalculatorForm):
    normal_peak = Quantity("Normal peak", Kind.TORQUE, help="The highest, starts included")
    weakest_limit = Quantity("Weakest part's limit", Kind.TORQUE, help="Coupling, key or gear, at this shaft")
