"""A steel's strengths, endurance limit factors and notch factors at a given diameter."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from ...catalogue.tables import MissingFigureError, StandardRow, Tables
from ...worksheet.errors import InputError
from ...worksheet.kinds import INCH, MM, MPA, PSI, Kind, q
from ..materials import Material, Strength, materials
from .inputs import USUAL_STEEL, Notch, Shaft

METHOD_SOURCE = (
    "Endurance limit, notch sensitivity and shaft criteria: Shigley's Mechanical Engineering Design, second-hand."
)
THICKEST_TESTED = 254 * MM
_NOT_STEEL = ("en-gj", "aluminium")
_HIGHEST_SPECIMEN_LIMIT = 700 * MPA
# Neuber's constant in √in, as a polynomial in the tensile strength in kpsi, from 50 to 250.
_NEUBER_BENDING = (0.246, -3.08e-3, 1.51e-5, -2.67e-8)
_NEUBER_TORSION = (0.190, -2.51e-3, 1.35e-5, -2.67e-8)
_SPLINE_SPECIMEN = 29 * MM


class SourcedValue(NamedTuple):
    value: float
    source: str
    table: str = ""  # the slug of the standards' table that it rests on


def steels(tables: Tables) -> Mapping[str, Material]:
    return {key: each for key, each in materials(tables).items() if not key.startswith(_NOT_STEEL)}


def material_of(shaft: Shaft, tables: Tables) -> Material | None:
    """None where the strengths are typed."""
    if shaft.tensile_strength:
        return None
    key = shaft.material or USUAL_STEEL
    if key.startswith(_NOT_STEEL) or key not in materials(tables):
        raise InputError("material", "The method is for steel, and this is not one of the table's steels.")
    return materials(tables)[key]


def strength_at(material: Material, diameter: float) -> Strength:
    """Above the published sizes it is the thickest one's, which may be too high: see `Material.strength`."""
    return material.strength(diameter) or max(material.strengths, key=lambda each: each.up_to or 0.0)


def strengths(shaft: Shaft, diameter: float, tables: Tables) -> dict[str, SourcedValue]:
    material = material_of(shaft, tables)
    if material is None:
        tensile, at_yield, source, table = shaft.tensile_strength, shaft.yield_strength, "Typed", ""
    else:
        found = strength_at(material, diameter)
        tensile, at_yield, table = found.tensile_strength, found.yield_strength, "materials"
        source = f"{material.name} ({found.basis})"
    if tensile is None or at_yield is None:
        raise InputError("material", "This material has no yield point. Type the strengths.")
    return {"S_ut": SourcedValue(tensile, source, table), "S_y": SourcedValue(at_yield, source, table)}


def endurance_factors(shaft: Shaft, diameter: float, tensile: float, tables: Tables) -> dict[str, SourcedValue]:
    surface = _row(tables, "shaft_surface", "finish", shaft.surface.finish)
    a, decay = surface.number("a"), surface.number("decay")
    scale, power = (1.24, 0.107) if diameter <= 51 * MM else (1.51, 0.157)
    reliable = _row(tables, "shaft_reliability", "reliability_pct", shaft.reliability)
    return {
        "S_0": SourcedValue(
            min(tensile / 2, _HIGHEST_SPECIMEN_LIMIT),
            f"Half the tensile strength, up to {q(_HIGHEST_SPECIMEN_LIMIT, Kind.STRESS)}",
        ),
        "k_a": SourcedValue(
            min(a * (tensile / MPA) ** -decay, 1.0),
            f"{shaft.surface.finish.capitalize()}: {a:g} × (tensile strength in MPa)^−{decay:g}, up to 1",
            "shaft_surface",
        ),
        "k_b": SourcedValue(scale * max(diameter / MM, 2.79) ** -power, f"{scale:g} × (diameter in mm)^−{power:g}"),
        "k_e": SourcedValue(reliable.number("ke"), f"For {shaft.reliability} % survival", "shaft_reliability"),
    }


def notch_factors(shaft: Shaft, diameter: float, tensile: float, tables: Tables) -> dict[str, SourcedValue]:
    notch = shaft.notch
    if notch is Notch.NONE:
        bending = torsion = SourcedValue(1.0, "No notch")
    elif notch.is_spline:
        row = _row(tables, "shaft_splines", "feature", notch.feature)
        bending, torsion = (_of_spline(row, column, diameter, tensile) for column in ("bending_share", "torsion_share"))
    else:
        row = _row(tables, "shaft_notches", "feature", notch.feature)
        twisted = row if row.optional("kts") else _row(tables, "shaft_notches", "feature", Notch.KEYWAY.feature)
        bending = _of_notch(row, "kt", _NEUBER_BENDING, diameter, tensile)
        torsion = _of_notch(twisted, "kts", _NEUBER_TORSION, diameter, tensile)
    return {
        "K_f": SourcedValue(shaft.bending_notch_factor, "Typed") if shaft.bending_notch_factor else bending,
        "K_fs": SourcedValue(shaft.torsion_notch_factor, "Typed") if shaft.torsion_notch_factor else torsion,
    }


def _of_notch(
    row: StandardRow, column: str, neuber: tuple[float, ...], diameter: float, tensile: float
) -> SourcedValue:
    concentration, radius = row.number(column), row.optional("r_over_d", diameter)
    source = f"{row.text('feature').capitalize()}: Kt {concentration:g}"
    if radius is None:
        return SourcedValue(concentration, f"{source}, in full as its radius is not given", "shaft_notches")
    kpsi = min(max(tensile / PSI / 1000, 50), 250)
    constant = max(sum(term * kpsi**power for power, term in enumerate(neuber)), 0.0)
    sensitivity = 1 / (1 + constant / math.sqrt(radius / INCH))
    source += f", and a notch sensitivity of {q(sensitivity)} at a radius of {q(radius, Kind.LENGTH)}"
    return SourcedValue(1 + sensitivity * (concentration - 1), source, "shaft_notches")


def _of_spline(row: StandardRow, column: str, diameter: float, tensile: float) -> SourcedValue:
    tested = 1 + row.number(column) * (math.exp(4.2e-7 * min(max(tensile / MPA, 400), 1200) ** 2) - 1)

    def size_factor(size: float) -> float:
        return 1 - 0.2 * math.log10(tested) * math.log(min(max(size / (7.5 * MM), 1), 20), 20)

    source = f"{row.text('feature').capitalize()}: {q(tested)} at {q(_SPLINE_SPECIMEN, Kind.LENGTH)}, scaled for size"
    return SourcedValue(tested * size_factor(_SPLINE_SPECIMEN) / size_factor(diameter), source, "shaft_splines")


def _row(tables: Tables, slug: str, column: str, text: str) -> StandardRow:
    table = tables.standards[slug]
    for row in table:
        if row.text(column) == text:
            return row
    raise MissingFigureError(f"The table “{table.title}” has no row for {text}.")
