"""The closed list of units for each kind of quantity.

A general parser takes Nm for a yarn count and PS for petasiemens, so spellings are only ever looked up here.
Case, spaces and multiplication signs are ignored by the look-up, and need no spellings of their own.
Nor do SI prefixes: a unit is listed with one to be shown, offered, or read in any case.
A test holds every factor to Pint.
"""

from dataclasses import dataclass, replace
from itertools import product
from math import pi, tau

from ..engineering.worksheet.kinds import Kind
from .unit import Unit

# Exact by definition.
_INCH = 0.0254
_FOOT = 0.3048
_POUND = 0.45359237
_GRAVITY = 9.80665
_POUND_FORCE = _POUND * _GRAVITY
_SLUG = _POUND_FORCE / _FOOT
_PSI = _POUND_FORCE / _INCH**2
_DEGREE = pi / 180
_RANKINE = 5 / 9


@dataclass(frozen=True)
class Measure:
    """What a field takes: its name in messages, its units, and the symbols of those shown in SI and US units."""

    name: str
    units: tuple[Unit, ...]
    si: str
    us: str


def _times(first: Unit, second: Unit) -> Unit:
    """A force times a length, spelt in either order."""
    pairs = list(product(_names(first), _names(second)))
    spellings = [a + b for a, b in pairs]
    if second.symbol in ("in", "ft"):  # mN would be a millinewton
        spellings += [b + a for a, b in pairs]
    return Unit(f"{first.symbol}·{second.symbol}", first.in_si * second.in_si, ",".join(spellings))


def _per(top: Unit, bottom: Unit) -> Unit:
    spellings = ",".join(f"{a}/{b}" for a, b in product(_names(top), _names(bottom)))
    return Unit(f"{top.symbol}/{bottom.symbol}", top.in_si / bottom.in_si, spellings)


def _slashed(force: Unit, length: Unit) -> Unit:
    """A torque as it is often mistyped, with a slash for the product."""
    torque = _times(force, length)
    spellings = _per(force, length).spellings
    if length.symbol in ("in", "ft"):
        spellings += "," + _per(length, force).spellings
    note = f"The slash was read as a product: {torque.symbol}."
    return Unit(f"{force.symbol}/{length.symbol}", torque.in_si, spellings, note=note)


def _power_per_speed(power: Unit, rpm: int) -> Unit:
    """A torque as coupling makers rate it."""
    count = f"{rpm} " if rpm > 1 else ""
    joins = ("/", "@", "at") if rpm > 1 else ("/",)
    spellings = product(_names(power), joins, [count], ("rpm", "r/min", "rev/min", "min-1"))
    return Unit(f"{power.symbol}/{count}rpm", power.in_si * 60 / (tau * rpm), ",".join(map("".join, spellings)))


def _weight(force: Unit) -> Unit:
    note = "This is a weight, and was divided by standard gravity."
    return Unit(force.symbol, force.in_si / _GRAVITY, force.spellings, note=note)


def _names(unit: Unit) -> list[str]:
    return [unit.symbol, *filter(None, unit.spellings.split(","))]


_MM = Unit("mm", 1e-3, "millimetre,millimetres,millimeter,millimeters")
_CM = Unit("cm", 1e-2, "centimetre,centimetres,centimeter,centimeters")
_M = Unit("m", 1, "metre,metres,meter,meters")
_IN = Unit("in", _INCH, "inch,inches,ins,\",''")
_FT = Unit("ft", _FOOT, "foot,feet,'")
_N = Unit("N", 1, "newton,newtons")
_DAN = Unit("daN", 10)
_KN = Unit("kN", 1e3, "kilonewton,kilonewtons")
_MEGA_N = Unit("MN", 1e6)
_MILLI_N = Unit("mN", 1e-3)
_LBF = Unit("lbf", _POUND_FORCE, "lb,lbs,pound,pounds,poundforce,poundsforce,lbsf,lbfs,#")
_KGF = Unit("kgf", _GRAVITY, "kg,kgs,kp")
_KIP = Unit("kip", 1e3 * _POUND_FORCE, "kips,klbf")
_OZF = Unit("ozf", _POUND_FORCE / 16, "oz,ounce,ounces")
_RAD = Unit("rad", 1, "radian,radians,rads")
_DEG = Unit("deg", _DEGREE, "°,degree,degrees,degs")
_ARCMIN = Unit("arcmin", _DEGREE / 60, "',min,mins,minute,minutes,arcmins,arcminute,arcminutes,moa")

_NUMBER = (Unit("", 1, "x,×,times,:1,to 1"), Unit("%", 0.01, "percent,pct"))
_POWER = (
    Unit("kW", 1e3, "kilowatt,kilowatts"),
    Unit("W", 1, "watt,watts"),
    Unit("MW", 1e6, "megawatt,megawatts"),
    Unit("mW", 1e-3),
    Unit("hp", 550 * _FOOT * _POUND_FORCE, "bhp,shp,horsepower,brake hp,brake horsepower"),
    Unit("PS", 75 * _GRAVITY, "CV,ch,pk,metric hp"),
)
_TORQUE = (
    *(_times(force, _M) for force in (_N, _DAN, _KN, _MEGA_N, _MILLI_N, _KGF)),
    *(_times(force, length) for force in (_N, _KN, _KGF) for length in (_MM, _CM)),
    *(_times(force, length) for force in (_LBF, _KIP, _OZF) for length in (_IN, _FT)),
)
_TYPED_TORQUE = (
    *_TORQUE,
    Unit("cN·m", 1e-2),
    Unit("gf·cm", 1e-5 * _GRAVITY, "g·cm"),
    Unit("tf·m", 1000 * _GRAVITY, "t·m,tonne·m"),
    *(_power_per_speed(power, rpm) for power in (_POWER[0], *_POWER[-2:]) for rpm in (1, 100, 1000)),
    *(_slashed(force, length) for force in (_LBF, _OZF) for length in (_IN, _FT)),
    *(_slashed(force, length) for force, length in ((_N, _M), (_KN, _M), (_KGF, _M), (_KGF, _CM))),
)
_RATE = (
    Unit(
        "rpm",
        1 / 60,
        "1/min,/min,r/min,rev/min,revs/min,U/min,UpM,tr/min,rpms,rev/minute,revs/minute,min-1,rev min-1,r min-1",
    ),
    Unit("Hz", 1, "hertz,1/s,/s,s-1,r/s,rev/s,rev/sec,rps,cps,cycles/s"),
    Unit("kHz", 1e3),
    Unit("cycles/min", 1 / 60, "cpm,c/min"),
    Unit("rad/s", 1 / tau, "rad/sec,rads/s,rads/sec,radians/s,radians/sec,rad s-1"),
)
_ANGULAR_VELOCITY = (
    Unit("rad/s", 1, "rad/sec,rad s-1"),
    Unit("deg/s", _DEGREE, "°/s"),
    Unit("rpm", tau / 60, _RATE[0].spellings),
    Unit("Hz", tau, "rev/s,r/s,rps"),
)
_ANGULAR_ACCELERATION = (
    Unit("rad/s²", 1, "rad/sec2,rad/s/s"),
    Unit("deg/s²", _DEGREE, "°/s2"),
    Unit("rpm/s", tau / 60),
)
# Alignment slopes are small, so a slope and its angle in radians are taken as equal.
_ANGLE = (
    _DEG,
    _RAD,
    _ARCMIN,
    Unit("arcsec", _DEGREE / 3600, "\",'',sec,secs,second,seconds,arcsecs,arcsecond,arcseconds"),
    Unit("mrad", 1e-3, "milliradian,milliradians"),
    Unit("mm/m", 1e-3),
    Unit("mm/100 mm", 1e-2),
    Unit("mil/in", 1e-3, 'mils/in,mil/inch,mils/inch,thou/in,thou/inch,mil/",mils/"'),
    Unit("mil/10 in", 1e-4, 'mils/10in,thou/10in,mil/10",mils/10"'),
    Unit("in/in", 1, "mm/mm"),
    Unit("in/ft", 1 / 12),
    Unit("mil/ft", 1e-3 / 12, "mils/ft,mils/foot,thou/ft,thou/foot"),
)
_LENGTH = (
    _MM,
    _CM,
    _M,
    _IN,
    _FT,
    Unit("µm", 1e-6, "micron,microns,micrometre,micrometres"),
    Unit("mil", 1e-3 * _INCH, "mils,thou"),
    Unit("µin", 1e-6 * _INCH, "microinch,microinches"),
)
_PER_LENGTH = (Unit("1/in", 1 / _INCH, "/in,/inch,1/inch,in-1,DP,teeth/in"), Unit("1/mm", 1e3, "/mm,mm-1"))
_AREA = tuple(Unit(f"{length.symbol}²", length.in_si**2, f"sq {length.symbol}") for length in (_MM, _CM, _M, _IN, _FT))
_SECOND_MOMENT = tuple(Unit(f"{length.symbol}⁴", length.in_si**4) for length in (_MM, _CM, _M, _IN))
_VELOCITY = (
    Unit("m/s", 1, "m/sec"),
    Unit("mm/s", 1e-3, "mm/sec"),
    Unit("m/min", 1 / 60),
    Unit("km/h", 1 / 3.6, "kph"),
    Unit("ft/min", _FOOT / 60, "fpm"),
    Unit("ft/s", _FOOT, "fps,ft/sec"),
    Unit("in/s", _INCH, "ips,in/sec"),
)
_FORCE = (_N, _DAN, _KN, _MEGA_N, _MILLI_N, _LBF, _KGF, _KIP, _OZF, Unit("tf", 1000 * _GRAVITY, "tonnef,tonne force"))
_STRESS = (
    Unit("MPa", 1e6, "N/mm2,MN/m2,N/sq mm"),
    Unit("GPa", 1e9, "kN/mm2,GN/m2"),
    Unit("kPa", 1e3, "kN/m2"),
    Unit("Pa", 1, "N/m2"),
    Unit("bar", 1e5, "bars,daN/cm2"),
    Unit("N/cm²", 1e4, "N/sq cm"),
    Unit("kN/cm²", 1e7, "daN/mm2"),
    Unit("psi", _PSI, "lbf/in2,lb/in2,lbs/in2,lb/sq in,lbs/sq in,lbf/sq in"),
    Unit("ksi", 1e3 * _PSI, "kpsi,kip/in2,kips/in2"),
    Unit("Mpsi", 1e6 * _PSI, "Msi"),
    Unit("kgf/mm²", 1e6 * _GRAVITY, "kg/mm2,kp/mm2,kg/sq mm"),
    Unit("kgf/cm²", 1e4 * _GRAVITY, "kg/cm2,kp/cm2,kg/sq cm,ksc"),
)
_MASS = (
    Unit("kg", 1, "kgs,kilogram,kilograms"),
    Unit("g", 1e-3, "gm,gms,gram,grams"),
    Unit("t", 1e3, "tonne,tonnes"),
    Unit("lb", _POUND, "lbs,lbm,pound,pounds"),
    Unit("oz", _POUND / 16),
    Unit("slug", _SLUG, "slugs"),
    *map(_weight, (_N, _DAN, _KN, _KIP, Unit("lbf", _POUND_FORCE), Unit("kgf", _GRAVITY, "kp"))),
)
_DENSITY = (
    Unit("kg/m³", 1),
    Unit("g/cm³", 1e3, "g/cc,kg/dm3,t/m3"),
    Unit("lb/in³", _POUND / _INCH**3, "lbs/in3,lbm/in3,lb/cu in"),
    Unit("lb/ft³", _POUND / _FOOT**3, "lbs/ft3,lbm/ft3,lb/cu ft,pcf"),
    Unit("kg/cm³", 1e6),
    Unit("kg/mm³", 1e9),
    Unit("t/mm³", 1e12, "tonne/mm3"),
    Unit("slug/ft³", _SLUG / _FOOT**3, "slugs/ft3"),
    Unit("slug/in³", _SLUG / _INCH**3, "slugs/in3"),
    *(_weight(Unit(f"{force.symbol}/m³", force.in_si)) for force in (_N, _KN)),
    _weight(Unit("lbf/in³", _POUND_FORCE / _INCH**3)),
)
# Saved results used this rounding of the last digit, and the quotient falls just below it.
_LB_PER_IN = replace(_per(_MASS[3], _IN), definition=17.8579673228347)
_MASS_PER_LENGTH = (_per(_MASS[0], _M), _LB_PER_IN, _per(_MASS[3], _FT), _weight(_per(_N, _M)))
_INERTIA = (
    Unit("kg·m²", 1, "N·m·s2"),
    Unit("kg·cm²", 1e-4),
    Unit("kg·mm²", 1e-6),
    Unit("g·cm²", 1e-7),
    Unit("g·m²", 1e-3),
    Unit("lb·ft²", _POUND * _FOOT**2, "lbs·ft2,lbm·ft2,lbf·ft2,WR2,WK2,lb·ft2 WR2,lb·ft2 WK2"),
    Unit("lb·in²", _POUND * _INCH**2, "lbs·in2,lbm·in2,lbf·in2,lb·in2 WR2,lb·in2 WK2"),
    Unit("oz·in²", _POUND / 16 * _INCH**2),
    Unit("lbf·in·s²", _POUND_FORCE * _INCH, "lb·in·s2,in·lb·s2,in·lbf·s2,lb·in·sec2,lbf·in·sec2,in·lb·sec2"),
    Unit("lbf·ft·s²", _POUND_FORCE * _FOOT, "lb·ft·s2,ft·lb·s2,ft·lbf·s2,lb·ft·sec2,ft·lb·sec2,slug·ft2"),
    Unit("ozf·in·s²", _POUND_FORCE / 16 * _INCH, "oz·in·s2,oz·in·sec2"),
    Unit("kgf·m·s²", _GRAVITY, "kg·m·s2"),
    Unit("kgf·cm·s²", _GRAVITY * 1e-2, "kg·cm·s2"),
    # GD² is weight × diameter², four times J.
    Unit("kgf·m²", 0.25, "kp·m2,GD2,kgf·m2 GD2,kg·m2 GD2"),
)
_TORSIONAL_STIFFNESS = tuple(_per(torque, angle) for torque in _TORQUE for angle in (_RAD, _DEG, _ARCMIN))
_TORSIONAL_DAMPING = (
    Unit("N·m·s/rad", 1, "N·m·s,N·m/rad/s"),
    Unit("kN·m·s/rad", 1e3, "kN·m·s"),
    Unit("lbf·in·s/rad", _POUND_FORCE * _INCH, "lb·in·s/rad,in·lb·s/rad,in·lbf·s/rad,lbf·in·s,lb·in·s"),
    Unit("lbf·ft·s/rad", _POUND_FORCE * _FOOT, "lb·ft·s/rad,ft·lb·s/rad,ft·lbf·s/rad"),
)
_LINEAR_STIFFNESS = (
    *(_per(force, length) for force in (_N, _KN, _MEGA_N, _KGF) for length in (_MM, _M)),
    *(_per(force, length) for force in (_LBF, _KIP) for length in (_IN, _FT)),
    Unit("N/µm", 1e6),
)
_TIME = (
    Unit("s", 1, "sec,secs,second,seconds"),
    Unit("ms", 1e-3),
    Unit("min", 60, "mins,minute,minutes"),
    Unit("h", 3600, "hr,hrs,hour,hours"),
)
_HOURS = (*_TIME[:3], Unit("h", 3600, "hr,hrs,hour,hours,h/day,h/d,hr/day,hrs/day,hours/day,hours a day"))
_ENERGY = (
    Unit("J", 1, "joule,joules,N·m"),
    Unit("kJ", 1e3),
    Unit("MJ", 1e6),
    Unit("kWh", 3.6e6),
    Unit("ft·lbf", _FOOT * _POUND_FORCE, "ft·lb,ft·lbs,lbf·ft,lb·ft"),
    Unit("in·lbf", _INCH * _POUND_FORCE, "in·lb,in·lbs,lbf·in,lb·in"),
    Unit("Btu", 1055.056),
)
_CELSIUS = "C,degC,degree C,degrees C,celsius,C°"
_FAHRENHEIT = "F,degF,degree F,degrees F,fahrenheit,F°"
_TEMPERATURE = (
    Unit("°C", 1, _CELSIUS),
    Unit("°F", _RANKINE, _FAHRENHEIT, zero=32.0),
    Unit("K", 1, "kelvin,°K", zero=273.15),
)
_RISE = (Unit("K", 1, f"kelvin,°K,°C,{_CELSIUS}"), Unit("°F", _RANKINE, _FAHRENHEIT))


def _per_degree(tops: tuple[str, ...], degrees: tuple[str, ...]) -> str:
    return ",".join(top + degree for top, degree in product(tops, degrees))


_PER_C = ("K", "°C", "C", "degC")
_PER_F = ("°F", "F", "degF")
_EXPANSION = (
    Unit("µm/m·K", 1e-6, _per_degree(("µm/m", "µm/m/", "ppm/"), _PER_C)),
    Unit("µin/in·°F", 1e-6 / _RANKINE, _per_degree(("µin/in", "µin/in/", "ppm/"), _PER_F)),
    Unit("mil/in·°F", 1e-3 / _RANKINE, _per_degree(("mil/in", "mil/in/", "mils/in", "mils/in/", "thou/in/"), _PER_F)),
    Unit("mm/m·K", 1e-3, _per_degree(("mm/m", "mm/m/", "µm/mm", "µm/mm/"), _PER_C)),
    Unit("1/K", 1, _per_degree(("/", "1/", "m/m", "m/m/", "mm/mm", "mm/mm/", "in/in/"), _PER_C) + ",K-1"),
    Unit("1/°F", 1 / _RANKINE, _per_degree(("/", "1/", "in/in", "in/in/", "inch/inch/"), _PER_F)),
)

# Where kinds share a spelling, a message about the wrong kind names the first in this order.
MEASURES: dict[Kind, Measure] = {
    Kind.LENGTH: Measure("length", _LENGTH, "mm", "in"),
    Kind.ROUGHNESS: Measure("length", _LENGTH, "µm", "µin"),
    Kind.POWER: Measure("power", _POWER, "kW", "hp"),
    Kind.MASS: Measure("mass", _MASS, "kg", "lb"),
    Kind.FORCE: Measure("force", _FORCE, "N", "lbf"),
    Kind.TORQUE: Measure("torque", _TYPED_TORQUE, "N·m", "lbf·in"),
    Kind.SMALL_TORQUE: Measure("torque", _TYPED_TORQUE, "N·mm", "lbf·in"),
    Kind.SPEED: Measure("speed", _RATE, "rpm", "rpm"),
    Kind.FREQUENCY: Measure("frequency", _RATE, "Hz", "Hz"),
    Kind.CYCLES_PER_MINUTE: Measure("frequency", _RATE, "cycles/min", "cycles/min"),
    Kind.TIME: Measure("time", _TIME, "s", "s"),
    Kind.HOURS: Measure("time", _HOURS, "h", "h"),
    Kind.ANGLE: Measure("angle", _ANGLE, "deg", "deg"),
    Kind.SLOPE: Measure("slope", _ANGLE, "mm/100 mm", "mil/10 in"),
    Kind.ANGULAR_VELOCITY: Measure("angular velocity", _ANGULAR_VELOCITY, "rad/s", "rad/s"),
    Kind.ANGULAR_ACCELERATION: Measure("angular acceleration", _ANGULAR_ACCELERATION, "rad/s²", "rad/s²"),
    Kind.PER_LENGTH: Measure("diametral pitch", _PER_LENGTH, "1/in", "1/in"),
    Kind.AREA: Measure("area", _AREA, "mm²", "in²"),
    Kind.SECOND_MOMENT: Measure("second moment of area", _SECOND_MOMENT, "mm⁴", "in⁴"),
    Kind.VELOCITY: Measure("velocity", _VELOCITY, "m/s", "ft/min"),
    Kind.STRESS: Measure("stress", _STRESS, "MPa", "psi"),
    Kind.MODULUS: Measure("modulus", _STRESS, "GPa", "Mpsi"),
    Kind.DENSITY: Measure("density", _DENSITY, "kg/m³", "lb/in³"),
    Kind.MASS_PER_LENGTH: Measure("mass per length", _MASS_PER_LENGTH, "kg/m", "lb/in"),
    Kind.INERTIA: Measure("moment of inertia", _INERTIA, "kg·m²", "lb·ft²"),
    Kind.TORSIONAL_STIFFNESS: Measure("torsional stiffness", _TORSIONAL_STIFFNESS, "N·m/rad", "lbf·in/rad"),
    Kind.TORSIONAL_DAMPING: Measure("torsional damping", _TORSIONAL_DAMPING, "N·m·s/rad", "lbf·in·s/rad"),
    Kind.LINEAR_STIFFNESS: Measure("linear stiffness", _LINEAR_STIFFNESS, "N/mm", "lbf/in"),
    Kind.ENERGY: Measure("energy", _ENERGY, "J", "ft·lbf"),
    Kind.TEMPERATURE: Measure("temperature", _TEMPERATURE, "°C", "°F"),
    Kind.TEMPERATURE_RISE: Measure("temperature rise", _RISE, "K", "°F"),
    Kind.EXPANSION: Measure("thermal expansion", _EXPANSION, "µm/m·K", "µin/in·°F"),
    Kind.PERCENT: Measure("percentage", _NUMBER[1:], "%", "%"),
    Kind.NUMBER: Measure("ratio", _NUMBER, "", ""),
    Kind.COUNT: Measure("count", (Unit("", 1, "x,×"),), "", ""),
}
