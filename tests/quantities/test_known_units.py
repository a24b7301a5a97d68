import re

import pint
import pytest

from calculators.engineering.worksheet.kinds import Kind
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
