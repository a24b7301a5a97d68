"""The straight-sided spline that can be cut into a given shaft, for a hub that does not slide."""

from dataclasses import dataclass
from functools import lru_cache

from ...catalogue.paes_corrections import SLUGS
from ...catalogue.tables import Tables
from ...connections.materials import Allowables
from ...connections.spline.bearing import (
    CORE_STRESS,
    DEPTH,
    FLANK_PRESSURE,
    ISO_14,
    MEAN_RADIUS,
    PROPORTIONS_TABLE,
    USUAL_LOAD_SHARE,
    Fit,
    iso_sizes,
    listed_proportions,
)
from ...worksheet.kinds import Kind, q
from ...worksheet.sheet import Sheet
from ...worksheet.status import within


@dataclass(frozen=True, slots=True)
class HubSpline:
    splines: int
    major_diameter: float
    minor_diameter: float
    width: float
    name: str
    source: str
    citation: str

    def stresses(self, torque: float, length: float) -> tuple[float, float]:
        """Shear in the shaft at the root, and pressure on the flanks."""
        diameters = {"D": self.major_diameter, "d": self.minor_diameter}
        depth, radius = DEPTH(**diameters), MEAN_RADIUS(**diameters)
        pressure = FLANK_PRESSURE(T=torque, N=self.splines, h=depth, L=length, r_m=radius, K_s=USUAL_LOAD_SHARE)
        return CORE_STRESS(T=torque, d=self.minor_diameter), pressure


def best_spline(diameter: float, length: float, allowed: Allowables, tables: Tables) -> HubSpline | None:
    """The least utilised that is no larger than the shaft; of equals, the one with the fewest splines."""

    def used(spline: HubSpline) -> tuple[float, int]:
        shear, pressure = spline.stresses(1.0, length)
        return max(shear / allowed.shear.at_most, pressure / allowed.pressure.at_most), spline.splines

    return min(_splines_within(diameter, tables), key=used, default=None)


@lru_cache(maxsize=64)
def _splines_within(diameter: float, tables: Tables) -> list[HubSpline]:
    iso, paes = tables.standards[ISO_14].citation, tables.standards[SLUGS[PROPORTIONS_TABLE]].citation
    found = [
        HubSpline(each.splines, each.major_diameter, each.minor_diameter, each.width, f"{each.name} mm", "ISO 14", iso)
        for each in iso_sizes(tables)
        if within(each.major_diameter, diameter)
    ]
    if not found:  # the proportions would scale down to teeth that nobody cuts
        return []
    for each in listed_proportions(tables):
        if each.fit is Fit.PERMANENT:
            minor = each.minor_diameter * diameter
            name = f"{each.splines} × {q(minor, Kind.LENGTH)} × {q(diameter, Kind.LENGTH)}"
            source = "PAES 318 clause 5.3, Table 12, permanent fit"
            found.append(HubSpline(each.splines, diameter, minor, each.width * diameter, name, source, paes))
    return found


def show_spline(sheet: Sheet, spline: HubSpline, length: float) -> None:
    """The working of `HubSpline.stresses`, from `T`."""
    sheet.given("N", "Number of splines", spline.splines, Kind.COUNT, source=spline.source)
    sheet.given("D", "Major diameter", spline.major_diameter, Kind.LENGTH, source="No more than the shaft")
    sheet.given("d", "Minor diameter", spline.minor_diameter, Kind.LENGTH, source=spline.source)
    sheet.given("w", "Spline width", spline.width, Kind.LENGTH, source=spline.source)
    sheet.given("L", "Engaged length", length, Kind.LENGTH, source="The shorter of the engaged hub and the spline")
    sheet.given("K_s", "Load share", USUAL_LOAD_SHARE, source="The usual allowance for spacing errors")
    sheet.step(DEPTH, "Spline depth", Kind.LENGTH)
    sheet.step(MEAN_RADIUS, "Mean radius", Kind.LENGTH)
    sheet.step(FLANK_PRESSURE, "Flank pressure", Kind.STRESS)
    sheet.step(CORE_STRESS, "Shaft shear at the root", Kind.STRESS)
    sheet.cite(spline.citation)
