"""The L10 life of the ball bearing nearest the coupling, with and without the coupling's reactions."""

from collections.abc import Collection
from dataclasses import dataclass, fields

import numpy as np

from ..catalogue.tables import StandardRow, Tables
from ..worksheet.errors import Guarded, InputError, NotNegative
from ..worksheet.kinds import Kind, q
from ..worksheet.sheet import Sheet
from ..worksheet.status import within

BEARINGS, _FACTORS = "bearings_deep_groove", "bearing_xy_factors"
_KN = 1e3


@dataclass(frozen=True, slots=True)
class Bearing(Guarded):
    bearing: str = ""  # its number
    bearing_radial_load: float | None = None  # the machine's own
    bearing_axial_load: NotNegative | None = None
    bearing_rating: float | None = None
    bearing_static_rating: float | None = None
    bearing_f0: float | None = None
    bearing_x: float | None = None
    bearing_y: float | None = None

    @property
    def is_stated(self) -> bool:
        return any(getattr(self, field.name) for field in fields(self))

    def _refuse_conflicts(self) -> None:
        if not self.is_stated:
            return
        if not (self.bearing or self.bearing_rating):
            raise InputError("bearing", "The life needs a bearing: choose its number, or type its dynamic rating.")
        if self.bearing and self.bearing_rating:
            raise InputError("bearing_rating", "Choose a bearing by its number or type its rating, not both.")
        if self.bearing_radial_load is None:
            raise InputError(
                "bearing_radial_load", "The life needs the bearing's own load, such as the rotor's weight."
            )
        if (self.bearing_x is None) != (self.bearing_y is None):
            raise InputError("bearing_x" if self.bearing_x is None else "bearing_y", "Type both X and Y, or neither.")


def show_bearing_life(
    sheet: Sheet, bearing: Bearing, reactions: Collection[str], speed: float | None, tables: Tables
) -> str:
    """`reactions` are the symbols that `show_reactions` put on the sheet. Returns a sentence for the summary."""
    if not bearing.is_stated:
        if reactions:
            sheet.not_assessed.append("Bearing life: it needs the bearing and its own load.")
        return ""
    if speed is None:
        raise InputError("speed", "The bearing's life needs the speed.")
    if "R" not in reactions and ("F_r" in reactions or "M_b" in reactions):
        raise InputError("bearing_overhang", "The bearing's life needs the overhang and the span, for its added load.")
    sheet.section("Life of the nearest bearing", estimate=True)
    static, f0 = _show_ratings(sheet, bearing, tables)
    sheet.given("n", "Speed", speed, Kind.SPEED)
    sheet.given("R_1", "Its own radial load", bearing.bearing_radial_load or 0.0, Kind.FORCE)
    sheet.given("A_1", "Its own axial load", bearing.bearing_axial_load or 0.0, Kind.FORCE)
    cases = {1: ("without the coupling's reaction", "bearing_life_without")}
    if reactions:
        sheet.step("R_2 = R_1" + " + R" * ("R" in reactions), "Radial load with the reaction", Kind.FORCE)
        sheet.step("A_2 = A_1" + " + F_a" * ("F_a" in reactions), "Axial load with the reaction", Kind.FORCE)
        cases[2] = ("with the coupling's reaction", "bearing_life")
    for case, (words, key) in cases.items():
        radial, axial = sheet[f"R_{case}"], sheet[f"A_{case}"]
        load = f"R_{case}"
        if axial:
            x, y, source = _factors(sheet, bearing, f0 * axial / static if f0 and static else None, tables)
            sheet.given("X", "Radial factor", x, source=source)
            sheet.given("Y", "Axial factor", y, source=source)
            load = f"max(R_{case}, X * R_{case} + Y * A_{case})"
        sheet.step(f"P_{case} = {load}", f"Equivalent load {words}", Kind.FORCE)
        sheet.step(f"L_{case} = 10**6 * (C / P_{case})**3 / n", f"L10 life {words}", Kind.HOURS, key=key)
        if static and not within(max(radial, axial), static):
            sheet.note("The bearing's load is above its static rating, where the life no longer holds.", warning=True)
    sheet.not_assessed.append("The bearing's lubrication, dirt and least load, which often end its life before L10.")
    if not reactions:
        return f"With no reaction from the coupling, the bearing's L10 life is {q(sheet['L_1'], Kind.HOURS)}."
    sheet.step("s_L = L_2 / L_1", "Share of the life that is left", Kind.PERCENT, key="bearing_life_left")
    without, loaded = q(sheet["L_1"], Kind.HOURS), q(sheet["L_2"], Kind.HOURS)
    return f"The bearing's L10 life is {loaded} with the coupling's reaction, and {without} without."


def _show_ratings(sheet: Sheet, bearing: Bearing, tables: Tables) -> tuple[float | None, float | None]:
    """Defines `C`, and returns the static rating and f0."""
    dynamic, static, f0, source = bearing.bearing_rating, bearing.bearing_static_rating, bearing.bearing_f0, "Typed"
    if dynamic is None:
        row = _listed(bearing.bearing, tables)
        dynamic, source = row.number("c_kn", _KN), f"{row.text('maker')} {bearing.bearing}"
        static, f0 = static or row.number("c0_kn", _KN), f0 or row.optional("f0")
        sheet.cite(tables.standards[BEARINGS].citation)
    sheet.given("C", "Dynamic load rating", dynamic, Kind.FORCE, source=source)
    if static:
        source = "Typed" if bearing.bearing_static_rating else source
        sheet.given("C_0", "Static load rating", static, Kind.FORCE, source=source)
    return static, f0


def _listed(number: str, tables: Tables) -> StandardRow:
    for row in tables.standards[BEARINGS]:
        if row.text("designation") == number:
            return row
    raise InputError("bearing", "This bearing is not in the table. Type its rating.")


def _factors(sheet: Sheet, bearing: Bearing, thrust: float | None, tables: Tables) -> tuple[float, float, str]:
    """X, Y and their source. `thrust` is f0 Fa / C0, where that is known."""
    if bearing.bearing_x and bearing.bearing_y:
        return bearing.bearing_x, bearing.bearing_y, "Typed"
    table = tables.standards[_FACTORS]
    sheet.cite(table.citation)
    listed = [row.number("f0_fa_over_c0") for row in table]
    if thrust is None:
        sheet.note("Without the bearing's C0 and f0, the table's most severe Y is taken, which shortens the life.")
    elif not within(thrust, listed[-1]):
        sheet.note("The axial load is beyond the table of X and Y. Ask the bearing's maker.", warning=True)
    x, y = (float(np.interp(thrust or 0.0, listed, [row.number(name) for row in table])) for name in "xy")
    return x, y, "The table's first row" if thrust is None else f"At f0 Fa / C0 = {q(thrust)}"
