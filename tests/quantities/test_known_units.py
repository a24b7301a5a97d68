import re

import pint
import pytest

from calculators.engineering.worksheet.kinds import Kind
from calculators.quantities import QuantityError, Units, find_unit, read_quantity
from calculators.quantities.known_units import MEASURES

REGISTRY = pint.UnitRegistry()
# Symbols that Pint lacks or takes for something else. The core counts speeds in revolutions, and angles in radians.
PINT_NAMES = {
    "in": "inch",
    "mil": "thou",
    "µin": "(1e-6 * inch)",
    "PS": "metric_horsepower",
    "gf": "gram_force",
    "tf": "(1000 * kgf)",
    "rpm": "(2 * pi / minute)",
    "Hz": "(2 * pi / second)",
    "kHz": "(2000 * pi / second)",
    "cycles": "(2 * pi)",
    "°C": "kelvin",
    "°F": "rankine",
    "%": "percent",
}
IN_REVOLUTIONS = (Kind.SPEED, Kind.FREQUENCY, Kind.CYCLES_PER_MINUTE)


def in_pint(symbol):
    """Everything after a slash is the denominator, as in µm/m·K."""
    parts = (re.sub("[A-Za-zµ°%]+", lambda word: PINT_NAMES.get(word[0], word[0]), each) for each in symbol.split("/"))
    return REGISTRY.Quantity("1.0 * " + " / ".join(f"({part or 1})" for part in parts))


def meant(unit, kind):
    if "slash" in unit.note:
        return in_pint(unit.symbol.replace("/", "·"))
    if "weight" in unit.note:
        return in_pint(unit.symbol) / REGISTRY.standard_gravity
    if (kind, unit.symbol) == (Kind.INERTIA, "kgf·m²"):  # GD²
        return in_pint("kg·m²") / 4
    return in_pint(unit.symbol) / (REGISTRY.revolution if kind in IN_REVOLUTIONS else 1)


@pytest.mark.parametrize("kind", MEASURES)
def test_every_factor_is_pints(kind):
    units = MEASURES[kind].units
    expected = [meant(unit, kind).to_base_units() for unit in units]
    assert len({each.dimensionality for each in expected}) == 1
    assert [unit.factor for unit in units] == pytest.approx([each.magnitude for each in expected], rel=1e-14, abs=0)


PREFIXES = ["Y", "Z", "E", "P", "T", "G", "M", "k", "h", "da", "d", "c", "m", "µ", "n", "p", "f", "a", "z", "y"]
PREFIXED = {
    Kind.LENGTH: "{}m",
    Kind.AREA: "{}m²",
    Kind.POWER: "{}W",
    Kind.TORQUE: "{}N·m N·{}m",
    Kind.STRESS: "{}Pa {}N/mm² N/{}m²",
    Kind.ANGLE: "{}rad {}m/m",
    Kind.FREQUENCY: "{}Hz",
    Kind.TIME: "{}s",
    Kind.ENERGY: "{}J",
    Kind.MASS: "{}g",
    Kind.DENSITY: "{}g/dm³",
    Kind.INERTIA: "{}g·cm² kg·{}m²",
    Kind.TORSIONAL_STIFFNESS: "kN·m/{}rad {}N·m/deg",
    Kind.EXPANSION: "{}m/m·K",
}
# These spell a listed unit, once case and multiplication signs are ignored.
READ_OTHERWISE = {"Mm", "Mm²", "N·Mm", "N/Mm²", "Mrad", "Mm/m", "Ms", "kg·fm²", "kg·Mm²", "Mm/m·K"}


@pytest.mark.parametrize("kind", PREFIXED)
def test_every_prefix_is_pints(kind):
    for symbol in {each.format(prefix) for each in PREFIXED[kind].split() for prefix in PREFIXES} - READ_OTHERWISE:
        if kind is Kind.FREQUENCY:
            expected = REGISTRY.Quantity(1.0, symbol)
        else:
            expected = in_pint(re.sub(r"(?<![A-Za-zµ])([a-zA-Zµ]|da)m(?![a-z])", r"\1meter", symbol))
        unit = find_unit(symbol, kind, any_prefix=True)
        assert unit, symbol
        assert unit.factor == pytest.approx(expected.to_base_units().magnitude, rel=1e-13, abs=0), symbol


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("5 nm", Kind.TORQUE, 5),
        ("5 nm", Kind.LENGTH, 5e-9),
        ("5 MM", Kind.LENGTH, 5e-3),
        ("5 decanewton metres", Kind.TORQUE, 50),
        ("1 gigawatt", Kind.POWER, 1e9),
        ("5 urad", Kind.ANGLE, 5e-6),
        ("5 mJ", Kind.ENERGY, 5e-3),
    ],
)
def test_a_listed_spelling_comes_before_a_prefix(text, kind, value):
    assert read_quantity(text, kind, Units.SI).value == pytest.approx(value, rel=1e-12, abs=0)


@pytest.mark.parametrize(("text", "kind"), [("5 mW", Kind.POWER), ("150 mW", Kind.POWER), ("80 mPa", Kind.STRESS)])
def test_milli_that_may_be_mega_is_asked_about(text, kind):
    with pytest.raises(QuantityError, match="small m is milli"):
        read_quantity(text, kind, Units.SI)


@pytest.mark.parametrize("word", ["PN", "TN", "nN", "DN", "CW", "as", "pm", "mhz", "kgf·cm²"])
def test_a_prefix_makes_no_unit_of_a_heading_or_a_doubtful_spelling(word):
    assert not any(find_unit(word, kind) for kind in Kind)
