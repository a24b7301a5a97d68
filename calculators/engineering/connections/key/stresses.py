"""Parallel keys: the standard section for a shaft, and the stresses in it."""

from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import lru_cache

from ...catalogue.tables import StandardRow, StandardTable, Tables
from ...worksheet.formula import Formula
from ...worksheet.kinds import INCH, MM, MPA, Kind, q
from ...worksheet.result import Check
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, within

# The low ends of the usual ranges for C45: 80–100 MPa in shear and 150–200 MPa in bearing.
DEFAULT_ALLOWABLE_SHEAR = 80 * MPA
DEFAULT_ALLOWABLE_PRESSURE = 150 * MPA
DEFAULT_SOURCE = "The low end of the usual range for C45 steel"
USEFUL_LENGTH = 1.5  # times the shaft diameter
EXCESSIVE_LENGTH = 2 * USEFUL_LENGTH
EFFECTIVE_KEYS = {1: 1.0, 2: 1.5}  # two keys never share the load evenly

SHEAR = Formula("tau = 2 * T / (d * w * l * n_eff)")
BEARING = Formula("sigma = 4 * T / (d * h * l * n_eff)")
LENGTH_FOR_SHEAR = Formula("l_tau = 2 * T / (d * w * n_eff * tau_allow)")
LENGTH_FOR_BEARING = Formula("l_sigma = 4 * T / (d * h * n_eff * sigma_allow)")


class KeyStandard(StrEnum):
    METRIC = "metric"
    INCH = "inch"


STANDARD_NAMES = {KeyStandard.METRIC: "DIN 6885", KeyStandard.INCH: "ANSI B17.1"}


@dataclass(frozen=True, slots=True)
class KeySection:
    """Keyway depths are from the shaft's crown, or from the keyway's edge where `depths_at_side`."""

    width: float
    height: float
    name: str
    source: str
    citation: str
    shaft_depth: float | None = None
    hub_depth: float | None = None
    depths_at_side: bool = False
    shortest: float | None = None  # the range of standard lengths, where there is one
    longest: float | None = None


@dataclass(frozen=True, slots=True)
class KeyStresses:
    shear: float
    bearing: float


@lru_cache(maxsize=256)
def likely_standard(diameter: float) -> KeyStandard:
    """Inch for a whole number of sixteenths, exact or to three decimals, whatever unit it was typed in."""
    inches = diameter / INCH
    is_thousandths = abs(inches - round(inches, 3)) < 1e-7
    off = abs(inches - round(inches * 16) / 16)
    return KeyStandard.INCH if off < (5.1e-4 if is_thousandths else 6.25e-5) else KeyStandard.METRIC


@lru_cache(maxsize=256)
def key_section(diameter: float, standard: KeyStandard, tables: Tables) -> KeySection | None:
    """The section for a shaft "over, up to and including" a row's diameters; None outside the table."""
    table = _table(standard, tables)
    for row in table:
        over, up_to = _shafts(row, standard)
        if within(diameter, up_to) and not within(diameter, over):
            shafts = f"shafts over {q(over, Kind.LENGTH)} up to {q(up_to, Kind.LENGTH)}"
            read = _metric_section if standard is KeyStandard.METRIC else _inch_section
            return read(row, f"{STANDARD_NAMES[standard]}, {shafts}", table.citation)
    return None


def shaft_range(standard: KeyStandard, tables: Tables) -> tuple[float, float]:
    """The table covers shafts over the first diameter, up to and including the second."""
    limits = [limit for row in _table(standard, tables) for limit in _shafts(row, standard)]
    return min(limits), max(limits)


def standard_lengths(section: KeySection, tables: Tables) -> list[float]:
    """The lengths in which this section is made, shortest first. Inch keys have no series."""
    if section.shortest is None or section.longest is None:
        return []
    series = sorted(row.number("length_mm", MM) for row in tables.standards["key_lengths_metric"])
    return [length for length in series if within(section.shortest, length) and within(length, section.longest)]


def _table(standard: KeyStandard, tables: Tables) -> StandardTable:
    return tables.standards["keys_metric_din6885" if standard is KeyStandard.METRIC else "keys_inch_b17_1"]


def _shafts(row: StandardRow, standard: KeyStandard) -> tuple[float, float]:
    suffix, unit = ("mm", MM) if standard is KeyStandard.METRIC else ("in", INCH)
    return row.number(f"shaft_over_{suffix}", unit), row.number(f"shaft_up_to_{suffix}", unit)


def _metric_section(row: StandardRow, source: str, citation: str) -> KeySection:
    width, height = row.number("width_mm"), row.number("height_mm")
    return KeySection(
        width * MM,
        height * MM,
        f"{width:g} × {height:g} mm",
        source,
        citation,
        shaft_depth=row.number("shaft_depth_t1_mm", MM),
        hub_depth=row.number("hub_depth_t2_mm", MM),
        shortest=row.number("length_min_mm", MM),
        longest=row.number("length_max_mm", MM),
    )


def _inch_section(row: StandardRow, source: str, citation: str) -> KeySection:
    width, height = row.number("width_in"), row.number(f"{row.text('preferred')}_height_in")
    name, depth = f"{_fraction(width)} × {_fraction(height)} in", height * INCH / 2
    return KeySection(width * INCH, height * INCH, name, source, citation, depth, depth, depths_at_side=True)


def _fraction(inches: float) -> str:
    whole, part = divmod(Fraction(inches).limit_denominator(64), 1)
    return " ".join(str(each) for each in (whole, part) if each)


def key_stresses(section: KeySection, torque: float, diameter: float, length: float, keys: int = 1) -> KeyStresses:
    """The stresses at an effective `length`, without their working."""
    figures = {"T": torque, "d": diameter, "w": section.width, "h": section.height, "l": length}
    figures["n_eff"] = EFFECTIVE_KEYS[keys]
    return KeyStresses(SHEAR.of(figures), BEARING.of(figures))


def show_key_section(sheet: Sheet, section: KeySection, keys: int = 1) -> None:
    """Defines `w`, `h` and `n_eff`."""
    sheet.given("w", "Key width", section.width, Kind.LENGTH, source=section.source)
    sheet.given("h", "Key height", section.height, Kind.LENGTH, source=section.source)
    sharing = "One key" if keys == 1 else "Two keys share unevenly, and carry 1.5 times one"
    sheet.given("n_eff", "Effective number of keys", EFFECTIVE_KEYS[keys], source=sharing)
    if section.citation:
        sheet.cite(section.citation)


def show_stresses(sheet: Sheet) -> tuple[float, float]:
    """Shear and bearing stress from `T`, `d`, `l` and the symbols of `show_key_section`."""
    if not within(sheet["l"], USEFUL_LENGTH * sheet["d"]):
        sheet.note("A key longer than 1.5 shaft diameters is loaded unevenly, and its far end carries little.")
    return sheet.step(SHEAR, "Shear stress", Kind.STRESS), sheet.step(BEARING, "Bearing stress", Kind.STRESS)


def caution_if_long(sheet: Sheet, diameter: float, needed: float | None, made: float | None) -> None:
    """Both lengths are effective ones. The stresses take the load as even, which in a long key it is not."""
    if needed and not within(needed, USEFUL_LENGTH * diameter):
        length, diameters, subject = needed, USEFUL_LENGTH, "The length needed"
        advice = "Use two keys, stronger materials, a larger shaft or a spline."
    elif made and not within(made, EXCESSIVE_LENGTH * diameter):
        length, diameters, subject = made, EXCESSIVE_LENGTH, "The key"
        advice = f"Shorten it to {q(USEFUL_LENGTH * diameter, Kind.LENGTH)}, and check it at that length."
    else:
        return
    detail = (
        f"{subject} is over {diameters:g} shaft diameters, {q(diameters * diameter, Kind.LENGTH)}. "
        "The shaft twists, so the far end carries little."
    )
    # A rule of thumb is no limit, so it has no utilisation.
    sheet.checks.append(
        Check("key_length", "Useful key length", Status.CAUTION, length, None, Kind.LENGTH, None, detail, advice)
    )


def show_key_stresses(
    sheet: Sheet,
    section: KeySection,
    allowable_shear: float | None = None,
    allowable_pressure: float | None = None,
    keys: int = 1,
) -> tuple[float, float]:
    """Shear and bearing stress from `T`, `d` and `l`. Defines the lengths needed, `l_tau` and `l_sigma`.

    Leave the allowables out where `materials.show_allowables` has already put them on the sheet.
    """
    show_key_section(sheet, section, keys)
    for symbol, label, allowable, default in (
        ("tau_allow", "Allowable shear stress", allowable_shear, DEFAULT_ALLOWABLE_SHEAR),
        ("sigma_allow", "Allowable bearing pressure", allowable_pressure, DEFAULT_ALLOWABLE_PRESSURE),
    ):
        if allowable is not None:
            sheet.given(
                symbol, label, allowable, Kind.STRESS, source=DEFAULT_SOURCE if allowable == default else "Typed"
            )
    stresses = show_stresses(sheet)
    sheet.step(LENGTH_FOR_SHEAR, "Length needed in shear", Kind.LENGTH)
    sheet.step(LENGTH_FOR_BEARING, "Length needed in bearing", Kind.LENGTH)
    return stresses
