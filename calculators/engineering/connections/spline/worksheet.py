"""The torque that a straight-sided spline carries before its flanks reach their allowable pressure."""

import math
from dataclasses import replace

from ...catalogue.tables import Tables
from ...worksheet.errors import InputError
from ...worksheet.kinds import PSI, Kind, q
from ...worksheet.result import Worksheet, unchecked, with_headlines
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, within
from ..shaft_shear import ShaftShear
from . import bearing
from .section import LONGEST_USEFUL, SMALLEST_SIZE, Spline, SplineSection, cross_section, iso_section, own_section
from .sizes import RatedSize, counts_table, fits_table, sizes_table, smallest, try_sizes

_ALLOWABLES = "spline_allowable_stress"
_HEADLINES = ("torque_capacity", "required_splines", "required_length", "flank_pressure")
_SPARE_HEADLINES = ("tooth_force", "shaft_stress", "minor_diameter", "major_diameter", "depth", "width")


def rate_spline(spline: Spline, tables: Tables) -> Worksheet:
    sheet = Sheet("Straight-sided spline")
    shear_limit = spline.allowable_shear or min(row.number("shear_psi", PSI) for row in tables.standards[_ALLOWABLES])
    trials = try_sizes(spline, shear_limit, tables)
    _record_duty(sheet, spline)

    sheet.section("Section")
    size = _standard_size(sheet, spline, trials, tables)
    section = iso_section(sheet, size) if size else own_section(sheet, spline, tables)
    if section.splines is None:
        section = replace(section, splines=_required_splines(sheet, spline, section))
    sheet.subject = f"ISO 14 {size.series} series, {size.name}" if size else _describe(section, spline.fit)

    if section.splines is None:
        sheet.summary = "Give the number of splines for a rating."
    else:
        _rate_flanks(sheet, spline)
        sheet.drawings.append(cross_section(section, section.splines))
        if spline.pressure and spline.length:
            sheet.tables.append(counts_table(sheet, section, section.splines))
            if spline.fit and not size:
                sheet.tables.append(fits_table(sheet, section.splines, spline.fit, tables))
    _rate_shaft(sheet, spline, section, shear_limit, tables)
    _rate_thin_teeth(sheet, spline, section, shear_limit, tables)
    _withhold_pass_without_flanks(sheet, spline)
    if trials:
        sheet.tables.insert(0 if size else len(sheet.tables), sizes_table(trials, spline, size))
    if trials or size:
        sheet.cite(tables.standards[bearing.ISO_14].citation)
    sheet.not_assessed += [
        "Bending and shear of the teeth, and bursting of the hub",
        "Fatigue, fretting and wear, beyond what the allowable pressure covers",
        "Misalignment, and radial or bending load on the joint",
    ]
    sheet.summary = " ".join(sheet.summary.split())
    return with_headlines(sheet.finish(), _HEADLINES + _SPARE_HEADLINES)


def _record_duty(sheet: Sheet, spline: Spline) -> None:
    sheet.section("Duty")
    for symbol, label, value, kind in (
        ("T", "Torque", spline.torque, Kind.TORQUE),
        ("p", "Allowable pressure", spline.pressure, Kind.STRESS),
        ("L", "Engaged length", spline.length, Kind.LENGTH),
        ("K_s", "Load share", spline.load_share, Kind.NUMBER),
    ):
        if value is not None:
            sheet.given(symbol, label, value, kind)


def _standard_size(
    sheet: Sheet, spline: Spline, trials: tuple[RatedSize, ...], tables: Tables
) -> bearing.IsoSize | None:
    """The size asked for. With a torque and nothing about the section, that is the smallest that serves."""
    undescribed = not (spline.dimensions or spline.fit or spline.width)
    if spline.iso_size not in ("", SMALLEST_SIZE):
        return next(size for size in bearing.iso_sizes(tables) if size.key == spline.iso_size)
    if not spline.iso_size and not (undescribed and spline.torque):
        return None
    if not trials:
        raise InputError("pressure" if spline.torque else "torque", "This is needed to find the smallest ISO 14 size.")
    trial = smallest(trials, spline.splines)
    among = f" with {spline.splines} splines" if spline.splines else ""
    if trial.serves:
        limit = "" if spline.length else f" in a length of up to {LONGEST_USEFUL:g} major diameters"
        sheet.summary = f"This is the smallest ISO 14 size{among} that carries the torque{limit}. "
    else:
        sheet.summary = f"No ISO 14 size{among} carries the torque; this one comes nearest. "
        if spline.length is None:
            sheet.check(
                "useful_length",
                "Length needed",
                trial.required_length,
                trial.length,
                Kind.LENGTH,
                detail=f"Against {LONGEST_USEFUL:g} major diameters.",
                advice="Give the dimensions of a larger spline, or use an involute spline.",
            )
    return trial.size


def _required_splines(sheet: Sheet, spline: Spline, section: SplineSection) -> int | None:
    if not (spline.torque and spline.pressure and spline.length):
        if spline.torque or spline.pressure or spline.length:
            raise InputError("splines", "Give the number of splines, or a torque, pressure and length to find it from.")
        return None
    exact = sheet.step("N_req = T / (p * h * L * r_m * K_s)", "Splines needed, unrounded")
    count = max(2, math.ceil(exact * (1 - 1e-12)))
    if not section.has_room_for(count) or section.likely_width(count) >= section.root_pitch(count):
        raise InputError(
            "splines", f"This torque needs {count:,} splines, which do not fit round the shaft. Use a larger spline."
        )
    sheet.given("N", "Splines needed", count, Kind.COUNT, source="Rounded up, and at least 2", key="required_splines")
    sheet.summary = f"It takes {count} splines. "
    return count


def _describe(section: SplineSection, fit: bearing.Fit | None) -> str:
    count = {None: "Splines", 1: "1 spline"}.get(section.splines, f"{section.splines} splines")
    return f"{count} on a {q(section.major_diameter, Kind.LENGTH)} shaft" + (f", {fit.label}" if fit else "")


def _rate_flanks(sheet: Sheet, spline: Spline) -> None:
    sheet.section("Bearing on the flanks")
    length = spline.length
    if spline.pressure and length:
        _capacity(sheet, spline)
    if spline.torque:
        sheet.step(bearing.TOOTH_FORCE, "Force per tooth", Kind.FORCE, key="tooth_force")
        if spline.pressure:
            needed = sheet.step(bearing.REQUIRED_LENGTH, "Required length", Kind.LENGTH, key="required_length")
            sheet.summary += f"{q(spline.torque, Kind.TORQUE)} needs an engaged length of {q(needed, Kind.LENGTH)}."
            length = length or needed
        if spline.length:
            _check_pressure(sheet, spline)
    elif spline.pressure and length:
        sheet.step("F = p * h * L", "Force per tooth at capacity", Kind.FORCE, key="tooth_force")

    if not spline.pressure:
        sheet.summary += "Give the allowable pressure" + ("" if length else " and the length") + " for a rating."
    elif not length:
        sheet.summary += "Give the length for a capacity, or the torque for the length that it needs."
    if length and not within(length, LONGEST_USEFUL * sheet["D"]):
        sheet.note(
            f"A length of {q(length, Kind.LENGTH)} is over {LONGEST_USEFUL:g} major diameters. The shaft twists, so "
            "the end where the torque enters bears more than is calculated here. Prefer a larger diameter.",
            warning=True,
        )
    if length and spline.load_share == bearing.IDEAL_LOAD_SHARE:
        sheet.note(
            "A load share of 1 has every spline bearing equally. Spacing errors prevent that in a real joint, "
            f"for which {bearing.USUAL_LOAD_SHARE:g} is usual."
        )


def _capacity(sheet: Sheet, spline: Spline) -> None:
    capacity = sheet.step(bearing.TORQUE_CAPACITY, "Torque capacity", Kind.TORQUE, key="torque_capacity")
    also = f" ({q(capacity, Kind.SMALL_TORQUE)})" if spline.newton_millimetres else ""
    sheet.summary += f"The flanks reach {q(sheet['p'], Kind.STRESS)} at {q(capacity, Kind.TORQUE)}{also}. "


def _check_pressure(sheet: Sheet, spline: Spline) -> None:
    pressure = sheet.step(bearing.FLANK_PRESSURE, "Flank pressure", Kind.STRESS, key="flank_pressure")
    advice = "Give the allowable pressure."
    if spline.pressure:
        advice = f"Engage at least {q(sheet['L_req'], Kind.LENGTH)}, or use a larger spline or harder flanks."
    detail = f"The mean pressure on the flanks, at a load share of {q(spline.load_share)}."
    check = sheet.check(
        "spline_pressure", "Flank pressure", pressure, spline.pressure, Kind.STRESS, detail=detail, advice=advice
    )
    usual = pressure * spline.load_share / bearing.USUAL_LOAD_SHARE
    if spline.pressure and check.status is Status.PASS and not within(usual, spline.pressure):
        sheet.note(
            f"At the usual load share of {bearing.USUAL_LOAD_SHARE:g} the flank pressure would be "
            f"{q(usual, Kind.STRESS)}, and the spline would fail.",
            warning=True,
        )


def _rate_shaft(sheet: Sheet, spline: Spline, section: SplineSection, limit: float, tables: Tables) -> None:
    """Long or hard flanks can carry more than the shaft beneath them."""
    sheet.section("Shaft under the splines")
    if spline.torque:
        stress = sheet.step(bearing.CORE_STRESS, "Shaft shear", Kind.STRESS, key="shaft_stress")
    elif spline.pressure and spline.length and section.splines:
        formula = ShaftShear().stress(torque="T_cap")
        stress = sheet.step(formula, "Shaft shear at capacity", Kind.STRESS, key="shaft_stress")
    else:
        if spline.allowable_shear:
            sheet.note("The allowable shaft shear is not used, as there is no torque to check.")
        return

    detail = "Nominal torsion of a solid shaft of the minor diameter, with no stress concentration."
    advice = "Use a larger minor diameter or a stronger shaft."
    if spline.allowable_shear and spline.torque:
        sheet.check("shaft_shear", "Shaft shear", stress, limit, Kind.STRESS, detail=detail, advice=advice)
        return
    if spline.allowable_shear:
        sheet.given("tau_allow", "Allowable shaft shear", limit, Kind.STRESS)
        sheet.step(
            ShaftShear().capacity("T_s", "tau_allow"), "Torque the shaft allows", Kind.TORQUE, key="shaft_capacity"
        )
        whose = "the allowable that you gave"
    else:
        sheet.not_assessed.append("Strength of the shaft: give its allowable shear to check it")
        whose = "Dudley's allowable for the softest steel"
    beyond = not within(stress, limit)
    if not spline.allowable_shear and (beyond or (spline.torque and spline.pressure)):
        sheet.cite(tables.standards[_ALLOWABLES].citation)
    if beyond:
        warning = f"The shaft's shear of {q(stress, Kind.STRESS)} is over {whose}, {q(limit, Kind.STRESS)}."
        sheet.note(f"{warning} The shaft may give way before the flanks do.", warning=True)
        sheet.summary += " The shaft may carry less than the flanks."
        if spline.torque:
            advice = "Give the allowable shaft shear, or use a larger minor diameter."
            sheet.check("shaft_shear", "Shaft shear", stress, None, Kind.STRESS, detail=warning, advice=advice)


def _rate_thin_teeth(sheet: Sheet, spline: Spline, section: SplineSection, limit: float, tables: Tables) -> None:
    """Only a stress over the limit is reported: one under it says nothing of the teeth's bending."""
    if not (spline.torque and spline.length and section.width and section.splines):
        return
    if within(sheet["F"] / (section.width * spline.length), limit):
        return
    sheet.section("Shear across the teeth")
    stress = sheet.step("tau_t = F / (w * L)", "Tooth shear", Kind.STRESS, key="tooth_shear_stress")
    detail, advice = "The mean shear across a tooth's root.", "Use wider or longer splines"
    if not spline.allowable_shear:
        sheet.cite(tables.standards[_ALLOWABLES].citation)
        detail += f" It is over Dudley's allowable for the softest steel, {q(limit, Kind.STRESS)}."
        advice += ", or give the allowable shaft shear"
    sheet.check(
        "tooth_shear", "Tooth shear", stress, spline.allowable_shear, Kind.STRESS, detail=detail, advice=f"{advice}."
    )


def _withhold_pass_without_flanks(sheet: Sheet, spline: Spline) -> None:
    """Adds an unchecked flank pressure, so that the shaft's check alone cannot give a pass."""
    if sheet.checks and spline.length is None:
        detail = "The flanks cannot be checked without a length."
        advice = "Give the engaged length" + ("." if spline.pressure else " and the allowable pressure.")
        sheet.checks.append(unchecked("spline_pressure", "Flank pressure", Kind.STRESS, detail, advice))
