"""From readings and targets to the move at each pair of feet.

Each plane leaves on the sheet the correction at the coupling centre (`e_v`, `e_h`) and its slope towards the rear feet
(`alpha_v`, `alpha_h`). Positive is up, or to the right.
"""

from typing import NamedTuple

from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind, q
from ...worksheet.sheet import Sheet
from ..thermal import MOST_SLOPE
from .inputs import DialJob, DialMethod, Targets


class Moves(NamedTuple):
    front: float
    rear: float

    def rounded(self, step: float) -> "Moves":
        return Moves(round(self.front / step) * step, round(self.rear / step) * step)


def show_measurements(sheet: Sheet, job: DialJob) -> None:
    sheet.section("Distances and readings")
    sheet.given("x_f", "Dial to front feet", job.front_foot or 0.0, Kind.LENGTH)
    sheet.given("x_r", "Dial to rear feet", job.rear_foot or 0.0, Kind.LENGTH)
    sheet.given("c", "Dial to coupling centre", job.centre, Kind.LENGTH)
    if job.method is DialMethod.RIM_FACE:
        sheet.given("D", "Circle swept by the face dial", job.face_diameter or 0.0, Kind.LENGTH)
    else:
        sheet.given("s", "Between the dials", job.span or 0.0, Kind.LENGTH)
    for dial in job.dials:
        for hour, place, reading in ((6, "bottom", dial.bottom), (9, "left", dial.left), (3, "right", dial.right)):
            if reading is not None:
                sheet.given(f"{dial.symbol}_{hour}", f"{dial.name}, {place}", reading, Kind.LENGTH)


def show_shims(sheet: Sheet, job: DialJob) -> Moves:
    aims = _show_vertical_targets(sheet, job.targets)
    sheet.section("Shims")
    sags = {"R": job.sag, "A": job.sag, "B": job.sag if job.stationary_sag is None else job.stationary_sag}
    for dial in job.dials:
        name, formula = dial.symbol, f"{dial.symbol}_v = {dial.symbol}_6"
        if (sag := sags.get(name)) is not None:
            sheet.given(f"S_{name}", f"{dial.name}, bar sag", sag, Kind.LENGTH)
            formula += f" - S_{name}"
        sheet.step(formula, f"{dial.name}, top to bottom", Kind.LENGTH)
    _show_correction(sheet, job, "v", "Lift", aims)
    return Moves(
        sheet.step("z_f = e_v + alpha_v * (x_f + c)", "Front shims (+ adds)", Kind.LENGTH, key="front_shim"),
        sheet.step("z_r = e_v + alpha_v * (x_r + c)", "Rear shims (+ adds)", Kind.LENGTH, key="rear_shim"),
    )


def show_side_moves(sheet: Sheet, job: DialJob) -> Moves:
    sheet.section("Side moves")
    aims = _show_stated(sheet, "h", job.targets.target_side_offset, job.targets.target_side_angle)
    for dial in job.dials:
        name = dial.symbol
        sheet.step(f"{name}_h = {name}_9 - {name}_3", f"{dial.name}, right to left", Kind.LENGTH)
    _show_correction(sheet, job, "h", "Move right", aims)
    return Moves(
        sheet.step("y_f = e_h + alpha_h * (x_f + c)", "Front move (+ is right)", Kind.LENGTH, key="front_move"),
        sheet.step("y_r = e_h + alpha_h * (x_r + c)", "Rear move (+ is right)", Kind.LENGTH, key="rear_move"),
    )


def _show_correction(sheet: Sheet, job: DialJob, plane: str, verb: str, aimed: bool) -> None:
    if job.method is DialMethod.RIM_FACE:
        slope, lever = f"{'-' if job.face_behind else ''}F_{plane} / D", "face_diameter"
    else:
        slope, lever = f"(A_{plane} + B_{plane}) / (2 * s)", "span"
    tilt = sheet.step(f"theta_{plane} = {slope}", "Tilt that would bring the shafts parallel", Kind.SLOPE)
    if abs(tilt) > MOST_SLOPE:
        raise InputError(
            lever,
            f"Over this length the readings mean an angle of {q(abs(tilt), Kind.SLOPE)}, too steep for dials. "
            "Check the units of both, or first align roughly with a straightedge.",
        )
    offset = f"{job.dials[0].symbol}_{plane} / 2 - theta_{plane} * c" + (f" + t_{plane}" if aimed else "")
    sheet.step(f"e_{plane} = {offset}", f"{verb} at the coupling centre", Kind.LENGTH)
    sheet.step(f"alpha_{plane} = theta_{plane}" + (f" + beta_{plane}" if aimed else ""), "Tilt to target", Kind.SLOPE)


def _show_stated(sheet: Sheet, plane: str, offset: float | None, angle: float | None) -> bool:
    if offset is None and angle is None:
        return False
    sheet.given(f"t_{plane}", "Cold target offset", offset or 0.0, Kind.LENGTH)
    sheet.given(f"beta_{plane}", "Cold target angle", angle or 0.0, Kind.SLOPE)
    return True


def _show_vertical_targets(sheet: Sheet, targets: Targets) -> bool:
    """Cold, the movable shaft stands off by the stationary shaft's growth less its own."""
    sheet.section("Thermal targets")
    if not targets.grows:
        stated = _show_stated(sheet, "v", targets.target_offset, targets.target_angle)
        if not stated:
            sheet.not_assessed.append("Thermal growth: with no target, the shafts are put in line as they stand.")
        return stated
    for machine, growth in (("movable", targets.front_growth), ("stationary", targets.stationary_front_growth)):
        if growth is None:
            sheet.note(f"No growth is given for the {machine} machine, so it is taken not to grow.", warning=True)
    sheet.given("g_f", "Movable front feet grow", targets.front_growth or 0.0, Kind.LENGTH)
    sheet.given("g_r", "Movable rear feet grow", targets.rear_growth or 0.0, Kind.LENGTH)
    sheet.step("k_m = (g_r - g_f) / (x_r - x_f)", "Movable shaft tilts", Kind.SLOPE)
    sheet.given("G_f", "Stationary front feet grow", targets.stationary_front_growth or 0.0, Kind.LENGTH)
    rise, tilt = "G_f", "-k_m"
    if targets.stationary_tilts:
        sheet.given("G_r", "Stationary rear feet grow", targets.stationary_rear_growth or 0.0, Kind.LENGTH)
        sheet.given("a_f", "Dial to stationary front feet", targets.stationary_front_foot or 0.0, Kind.LENGTH)
        sheet.given("a_r", "Dial to stationary rear feet", targets.stationary_rear_foot or 0.0, Kind.LENGTH)
        sheet.step("k_s = (G_f - G_r) / (a_r - a_f)", "Stationary shaft tilts", Kind.SLOPE)
        rise, tilt = "G_f + k_s * (a_f - c)", "k_s - k_m"
    offset = f"t_v = {rise} - g_f + k_m * (x_f + c)"
    sheet.step(offset, "Cold target offset (+ is movable high)", Kind.LENGTH, key="target_offset")
    sheet.step(f"beta_v = {tilt}", "Cold target angle (+ is rear high)", Kind.SLOPE, key="target_angle")
    return True
