"""Checks printed working as a reader would: from the rendered HTML alone, with Pint doing the sums and the units."""

import math
import re
from functools import cache
from xml.etree import ElementTree

import pint

from calculators.quantities import Units
from calculators.rendering.view import WorksheetView

# Written out afresh, so that a wrong factor in the product's own list shows. Temperatures are on one scale within a
# line, so they are taken as differences.
UNITS = {
    "%": "percent",
    "°": "degree",
    "kW": "kW",
    "hp": "hp",
    "N·m": "N*m",
    "N·mm": "N*mm",
    "lbf·in": "lbf*inch",
    "rpm": "1/minute",
    "cycles/min": "1/minute",
    "Hz": "1/s",
    "rad/s": "1/s",
    "rad/s²": "1/s**2",
    "mm/100 mm": "0.01*radian",
    "mil/10 in": "0.0001*radian",
    "mm": "mm",
    "in": "inch",
    "µm": "micrometer",
    "µin": "1e-6*inch",
    "1/in": "1/inch",
    "mm²": "mm**2",
    "in²": "inch**2",
    "mm⁴": "mm**4",
    "in⁴": "inch**4",
    "m/s": "m/s",
    "ft/min": "foot/minute",
    "N": "N",
    "lbf": "lbf",
    "MPa": "MPa",
    "GPa": "GPa",
    "psi": "psi",
    "Mpsi": "1e6*psi",
    "kg": "kg",
    "lb": "pound",
    "kg/m³": "kg/m**3",
    "lb/in³": "pound/inch**3",
    "kg/m": "kg/m",
    "lb/in": "pound/inch",
    "kg·m²": "kg*m**2",
    "lb·ft²": "pound*foot**2",
    "N·m/rad": "N*m",
    "lbf·in/rad": "lbf*inch",
    "N·m·s/rad": "N*m*s",
    "lbf·in·s/rad": "lbf*inch*s",
    "N/mm": "N/mm",
    "lbf/in": "lbf/inch",
    "s": "s",
    "h": "hour",
    "J": "J",
    "ft·lbf": "foot*lbf",
    "°C": "kelvin",
    "K": "kelvin",
    "°F": "rankine",
    "µm/m·K": "1e-6/kelvin",
    "µin/in·°F": "1e-6/rankine",
}
_UNIT = "|".join(re.escape(symbol.replace(" ", "\u00a0")) for symbol in sorted(UNITS, key=len, reverse=True))
_FIGURE = re.compile(rf"(\d+(?:,\d{{3}})*(?:\.\d+)?)(?:×10(⁻?[⁰¹²³⁴-⁹]+))?(?:\u00a0?({_UNIT}))?")
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def assert_working_holds(worksheet):
    """Every substitution, in both systems of units and in every annex, gives the result printed beside it.

    Returns how many were checked.
    """
    checked = 0
    for units in Units:
        for section, block in zip(worksheet.sections, WorksheetView(worksheet, units).working, strict=True):
            cells = ElementTree.fromstring(block.html).findall(".//td")
            for step, cell in zip(section.steps, cells, strict=True):
                if step.operands and step.expression != step.operands[0].symbol:
                    assert_line_holds(cell, f"{worksheet.title}, {step.label} ({units})")
                    checked += 1
    return checked + sum(assert_working_holds(annex) for annex in worksheet.annexes)


def assert_line_holds(cell, where):
    substitution, result = cell.find("span[@class='substitution']"), cell.find("b").text
    assert substitution is not None, f"{where}: no substitution is printed"
    arithmetic = _arithmetic(substitution)
    printed, unit = _read(_FIGURE.fullmatch(result.removeprefix("−")))
    printed *= -1 if result.startswith("−") else 1
    source = _FIGURE.sub(lambda match: "figure({!r}, {!r})".format(*_read(match)), arithmetic)
    source = source.replace("×", "*").replace("−", "-").replace(")π", ")*π")
    try:
        ratio = eval(source, {"__builtins__": {}, **_NAMES}) / _figure(1.0, unit)
        # Zero is zero in any unit, as in max(0, x).
        found = ratio.m_as("dimensionless") if ratio.magnitude else 0.0
    except pint.DimensionalityError as error:
        raise AssertionError(f"{where}: {arithmetic} = {result} is wrong in its dimensions: {error}") from error
    last_place = 10.0 ** (math.floor(math.log10(abs(printed))) - 3) if printed else 1e-9
    if abs(printed) < 1e7:
        last_place = min(last_place, 1.0)
    assert abs(found - printed) <= 0.50001 * last_place, f"{where}: {arithmetic} is {found}, not {result}"


def _arithmetic(element):
    name = element.get("class", "").removesuffix(" tall")
    if name == "frac":
        return "(({})/({}))".format(*map(_arithmetic, element))
    inner = (element.text or "") + "".join(_arithmetic(child) + (child.tail or "") for child in element)
    if element.tag == "sup":
        return f"**plain({inner})"
    return {"sqrt": "sqrt({})", "abs": "abs({})", "brackets": "({})"}.get(name, "{}").format(inner)


def _read(match):
    digits, exponent, unit = match.groups("")
    return float(f"{digits.replace(',', '')}e{exponent.translate(_PLAIN) or 0}"), unit.replace("\u00a0", " ")


@cache
def _registry():
    return pint.UnitRegistry()


@cache
def _unit(symbol):
    return _registry().Quantity(f"1.0*{UNITS[symbol]}" if symbol else 1.0).to_base_units()


def _figure(value, symbol):
    return value * _unit(symbol)


def _plain(quantity):
    return _registry().Quantity(quantity).m_as("dimensionless")


def _of_plain(function):
    return lambda quantity: _figure(function(_plain(quantity)), "")


_NAMES = {
    "figure": _figure,
    "plain": _plain,
    "π": math.pi,
    "sqrt": lambda quantity: quantity**0.5,
    "abs": abs,
    "min": min,
    "max": max,
    **{name: _of_plain(getattr(math, name)) for name in ("sin", "cos", "tan")},
    **{f"arc{name}": _of_plain(getattr(math, f"a{name}")) for name in ("sin", "cos", "tan")},
}
