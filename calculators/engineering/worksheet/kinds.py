"""Kinds of quantity, the physical range of each, and figures embedded in text."""

import math
import re
from enum import StrEnum

MM = 1e-3
INCH = 0.0254
RPM = 1 / 60
MPA = 1e6
PSI = 4.4482216152605 / INCH**2
HOUR = 3600.0


# Kinds of quantity, and figures embedded in text. Every figure in the core is a float in coherent SI units. Three
# conventions keep formulas free of conversion constants: a speed is in revolutions per second (so ω = 2πn), an angle is
# in radians, and a temperature is in °C.


class Kind(StrEnum):
    """What a figure measures, which decides the unit it is typed and shown in. Saved worksheets store these names."""

    NUMBER = "number"
    COUNT = "count"
    PERCENT = "percent"  # held as a fraction
    POWER = "power"
    TORQUE = "torque"
    SMALL_TORQUE = "small_torque"  # shown in N·mm
    SPEED = "speed"
    FREQUENCY = "frequency"
    CYCLES_PER_MINUTE = "cycles_per_minute"  # a frequency, shown in cycles/min
    ANGULAR_VELOCITY = "angular_velocity"
    ANGULAR_ACCELERATION = "angular_acceleration"
    ANGLE = "angle"
    SLOPE = "slope"  # shown in mm/100 mm or mil/10 in
    LENGTH = "length"
    ROUGHNESS = "roughness"  # a length, shown in µm or µin
    PER_LENGTH = "per_length"  # diametral pitch, shown in 1/in
    AREA = "area"
    SECOND_MOMENT = "second_moment"
    VELOCITY = "velocity"
    FORCE = "force"
    STRESS = "stress"
    MODULUS = "modulus"
    MASS = "mass"
    DENSITY = "density"
    MASS_PER_LENGTH = "mass_per_length"
    INERTIA = "inertia"
    TORSIONAL_STIFFNESS = "torsional_stiffness"
    TORSIONAL_DAMPING = "torsional_damping"
    LINEAR_STIFFNESS = "linear_stiffness"
    TIME = "time"
    HOURS = "hours"  # a time, shown in h
    ENERGY = "energy"
    TEMPERATURE = "temperature"
    TEMPERATURE_RISE = "temperature_rise"
    EXPANSION = "expansion"


EMBEDDED_FIGURE = re.compile("\ue000([a-z_]+):([^\ue001]*)\ue001")


def q(value: float, kind: Kind = Kind.NUMBER) -> str:
    """A figure for use inside any worksheet text. It is rounded and given the reader's unit when rendered."""
    return f"\ue000{kind!s}:{float(value)!r}\ue001"


RANGES: dict[Kind, tuple[float, float]] = {
    Kind.NUMBER: (1e-4, 1e6),
    Kind.COUNT: (1, 1000),
    Kind.PERCENT: (1e-4, 1.0),
    Kind.POWER: (1e-3, 2e9),
    Kind.TORQUE: (1e-5, 1e9),
    Kind.SMALL_TORQUE: (1e-5, 1e9),
    Kind.SPEED: (1e-3 * RPM, 1e6 * RPM),
    Kind.FREQUENCY: (1e-4, 1e6),
    Kind.CYCLES_PER_MINUTE: (1e-4, 1e6),
    Kind.ANGULAR_VELOCITY: (1e-4, 1e5),
    Kind.ANGULAR_ACCELERATION: (1e-6, 1e9),
    Kind.ANGLE: (1e-8, math.radians(89)),
    Kind.SLOPE: (1e-8, 1.0),
    Kind.LENGTH: (1e-7, 100.0),
    Kind.ROUGHNESS: (1e-8, 1e-3),
    Kind.PER_LENGTH: (1.0, 1e5),
    Kind.AREA: (1e-10, 100.0),
    Kind.SECOND_MOMENT: (1e-18, 100.0),
    Kind.VELOCITY: (1e-6, 2e3),
    Kind.FORCE: (1e-4, 1e9),
    Kind.STRESS: (1e3, 5e9),
    Kind.MODULUS: (1e6, 1.5e12),
    Kind.MASS: (1e-5, 1e7),
    Kind.DENSITY: (10.0, 25e3),
    Kind.MASS_PER_LENGTH: (1e-6, 1e6),
    Kind.INERTIA: (1e-10, 1e9),
    Kind.TORSIONAL_STIFFNESS: (1e-3, 1e13),
    Kind.TORSIONAL_DAMPING: (1e-9, 1e10),
    Kind.LINEAR_STIFFNESS: (1e-1, 1e13),
    Kind.TIME: (1e-4, 1e5),
    Kind.HOURS: (HOUR, 1e6 * HOUR),
    Kind.ENERGY: (1e-6, 1e12),
    Kind.TEMPERATURE: (-273.15, 1000.0),
    Kind.TEMPERATURE_RISE: (-300.0, 1000.0),
    Kind.EXPANSION: (1e-8, 5e-4),
}
