"""The worksheet for torsional resonance of two inertias on one coupling."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...catalogue.series import Coupling, doubts_about, typed_or_published, with_doubts
from ...catalogue.tables import Tables
from ...worksheet.formula import Formula
from ...worksheet.graphics import Marker
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check, Worksheet, unchecked
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status
from ..excitations import campbell_chart
from ..forced import resonance_covered_by_torque, vibration_in_brief
from ..two_mass import (
    AGAINST_A_FIXED_END,
    DAMPING_RATIO,
    DRIVEN_SIDE_INERTIA,
    DRIVER_SIDE_INERTIA,
    EXCITATION_TABLE,
    MAGNIFICATION_CHART,
    REDUCED_INERTIA,
    Excitation,
    depends_on_unknown_inertia,
    explain_resonance,
    grade_excitation,
    grade_resonance,
    magnification,
    most_clear_inertia,
    scatter_band,
    show_natural_frequency,
    show_resonance,
    show_scatter,
    unchecked_without_inertia,
)
from .drive import TwoMassDrive, onward_links, size_name
from .remedies import exceeded_limits, show_remedies, show_stiffness_needed
from .vibration import judge_vibration

_OUTCOMES = {
    "": "Every excitation stays well below it.",
    "near": "An excitation comes close below it.",
    "above": "The drive runs clear of it, but passes through resonance as it starts and stops.",
    "inside": "An excitation runs at or near it.",
}


def torsion(drive: TwoMassDrive, tables: Tables) -> Worksheet:
    sheet = Sheet("Torsional resonance")
    sheet.section("Inertias and stiffness")
    series, size = tables.couplings[drive.coupling] if drive.coupling else (None, None)
    source = series.title if series else ""
    elastomer = not series.family.metallic if series else drive.construction == "elastomer"
    at_load = _stiffness_at_load(drive, size)
    published = at_load or (size.stiffness if size else None)
    stiffness = typed_or_published("stiffness", drive.stiffness, published, Kind.TORSIONAL_STIFFNESS)
    own = typed_or_published("coupling_inertia", drive.coupling_inertia, size.inertia if size else None, Kind.INERTIA)
    sheet.subject = "One mass against a fixed end" if drive.fixed_end else "Two masses on one coupling"
    if series and size:
        sheet.subject, sheet.chosen = size_name(series, size), size.key
        sheet.cite(series.source)
        for caution in series.cautions if series.own else ():
            sheet.note(f"{series.title}: {caution}")
        if exceeded := " and ".join(exceeded_limits(drive, size)):
            sheet.note(f"Whatever its resonance, the drive is outside this coupling's {exceeded}.", warning=True)
        if own is None:
            sheet.note(
                "This coupling's inertia is not published, so the frequency is overstated. Type it in if known.",
                warning=True,
            )
    _show_inertias(sheet, drive, own, source if drive.coupling_inertia is None else "")

    unjudged = drive.excitations
    if stiffness is None:
        _show_without_stiffness(sheet, drive)
    else:
        origin = source + ", at the running load" * bool(at_load) if drive.stiffness is None else ""
        sheet.given("C", "Torsional stiffness", stiffness, Kind.TORSIONAL_STIFFNESS, source=origin)
        damping_ratio = _show_damping(sheet, drive, size.relative_damping if size else None, source)
        _show_response(sheet, drive, damping_ratio, elastomer=elastomer)
        vibration, unjudged = judge_vibration(sheet, drive, tables, damping_ratio, elastomer=elastomer)
        _judge_resonance(sheet, drive, unjudged)
        sides = [sheet["J_1"]] if drive.fixed_end else [sheet["J_1"], sheet["J_2"]]
        if size and own is None and sheet.checks and depends_on_unknown_inertia(size, sides, drive.excitations):
            most = most_clear_inertia(stiffness, sides, drive.excitations)
            sheet.checks[-1] = unchecked_without_inertia(sheet.checks[-1], most)
        if size and sheet.checks:
            sheet.checks[-1] = with_doubts(sheet.checks[-1], doubts_about(size, ("stiffness", "inertia")))
        sheet.checks += vibration
        sheet.summary = " ".join(filter(None, (sheet.summary, _vibration_finding(vibration))))
    if unjudged != drive.excitations:
        _drop_margins(sheet)
    elif drive.excitations:
        show_stiffness_needed(sheet, drive.excitations)
        passes = any(check.status is Status.PASS for check in sheet.checks if check.key == "resonance")
        if not passes and all(check.key == "resonance" for check in sheet.checks):
            sheet.summary += f" A stiffness of {q(sheet['C_min'], Kind.TORSIONAL_STIFFNESS)} or more passes."
        show_remedies(sheet, drive, tables, folded=passes)
    elif drive.design_torque or drive.shaft_diameter:
        sheet.note("Catalogue couplings are listed, by design torque and shaft, once there is a speed.")
    _show_scope(sheet, drive)
    return sheet.finish()


def _stiffness_at_load(drive: TwoMassDrive, size: Coupling | None) -> float | None:
    power = drive.pulsation.power
    if not (size and size.stiffness_by_load and power and drive.speeds):
        return None
    share = power / (math.tau * drive.speeds[1] * size.rated_torque)
    shares, stiffnesses = zip(*size.stiffness_by_load, strict=True)
    return float(np.interp(share, shares, stiffnesses))


def _drop_margins(sheet: Sheet) -> None:
    """Once the vibratory torque decides, the failing zone of the margins would contradict the checks."""
    sheet.tables = [table for table in sheet.tables if table.title != EXCITATION_TABLE]
    sheet.charts = [
        replace(chart, markers=tuple(replace(marker, status=None) for marker in chart.markers))
        for chart in sheet.charts
        if chart.title != MAGNIFICATION_CHART
    ]


def _show_inertias(sheet: Sheet, drive: TwoMassDrive, own: float | None, source: str) -> None:
    if own is None and drive.gear_ratio == 1:
        sheet.given("J_1", "Driver inertia", drive.driver_inertia, Kind.INERTIA)
        if drive.driven_inertia:
            sheet.given("J_2", "Driven inertia", drive.driven_inertia, Kind.INERTIA)
        return
    sheet.given("J_A", "Driver inertia, on its own shaft", drive.driver_inertia, Kind.INERTIA)
    if drive.driven_inertia:
        sheet.given("J_L", "Driven inertia, at the coupling", drive.driven_inertia, Kind.INERTIA)
    sheet.given("i", "Gear ratio", drive.gear_ratio)
    source = "Not known, and neglected" if own is None else source
    sheet.given("J_K", "Inertia of the coupling", own or 0.0, Kind.INERTIA, source=source)
    sheet.step(DRIVER_SIDE_INERTIA, "Inertia of the driver side", Kind.INERTIA)
    if drive.driven_inertia:
        sheet.step(DRIVEN_SIDE_INERTIA, "Inertia of the driven side", Kind.INERTIA)


def _reduced(drive: TwoMassDrive) -> Formula:
    return AGAINST_A_FIXED_END if drive.fixed_end else REDUCED_INERTIA


def _judge_resonance(sheet: Sheet, drive: TwoMassDrive, unjudged: Sequence[Excitation]) -> None:
    frequency = sheet["f_n"]
    if unjudged:
        grade, governing = grade_resonance(unjudged, frequency)
        sheet.checks.append(explain_resonance(grade, governing, frequency, unjudged))
        if grade.reason or len(unjudged) == len(drive.excitations):
            sheet.summary += f" {_OUTCOMES[grade.reason]}"
    elif drive.excitations:
        sheet.checks.append(resonance_covered_by_torque(frequency))


def _vibration_finding(checks: Sequence[Check]) -> str:
    if failed := " and ".join(check.label.lower() for check in checks if check.status is Status.FAIL):
        return f"It fails on {failed}."
    return vibration_in_brief(checks[0]) if checks else ""


def _show_without_stiffness(sheet: Sheet, drive: TwoMassDrive) -> None:
    sheet.step(_reduced(drive), "Reduced inertia", Kind.INERTIA, key="reduced_inertia", headline=True)
    if drive.damping_ratio:
        sheet.note("The damping ratio is not used without a stiffness.")
    if drive.coupling:
        sheet.summary = "This coupling's stiffness is not published."
        advice = "Ask the maker for the dynamic stiffness, and type it in."
        sheet.checks.append(unchecked("resonance", "Torsional resonance", Kind.NUMBER, sheet.summary, advice))
    else:
        sheet.summary = "No coupling is given."
        sheet.not_assessed.append("Torsional resonance: it needs a stiffness or a catalogue size.")


def _show_damping(sheet: Sheet, drive: TwoMassDrive, relative_damping: float | None, source: str) -> float:
    if relative_damping:
        typed_or_published("damping_ratio", drive.damping_ratio, DAMPING_RATIO(psi=relative_damping), Kind.NUMBER)
        sheet.given("psi", "Relative damping", relative_damping, source=source)
        return sheet.step(DAMPING_RATIO, "Damping ratio")
    return sheet.given("zeta", "Damping ratio", drive.damping_ratio) if drive.damping_ratio else 0.0


def _show_response(sheet: Sheet, drive: TwoMassDrive, damping_ratio: float, *, elastomer: bool) -> None:
    sheet.section("Natural frequency and response")
    if drive.speeds:
        _show_speed(sheet, drive, drive.speeds[1])
    if drive.excitations:
        show_resonance(sheet, drive.excitations, damping_ratio, elastomer=elastomer, reduced=_reduced(drive))
    else:
        show_natural_frequency(sheet, _reduced(drive))
        if elastomer:
            show_scatter(sheet, (), sheet["f_n"])
        sheet.not_assessed.append("Torsional resonance: it needs a speed or an excitation frequency.")
    frequency = sheet["f_n"]
    sheet.value("natural_frequency", "Natural frequency", frequency, Kind.FREQUENCY, headline=True)
    sheet.value("critical_speed", "Critical speed of the coupling, 1×", frequency, Kind.SPEED, headline=True)
    sheet.summary = f"The natural frequency is {q(frequency, Kind.FREQUENCY)}."
    if damping_ratio:
        sheet.step("V_res = 1 / (2 * zeta)", "Magnification at resonance", key="resonant_magnification")
    if not drive.excitations:
        return
    _, governing = grade_resonance(drive.excitations, frequency)
    crosses = any(each.low < frequency < each.high for each in drive.excitations)
    worst_at_speed = governing.low == governing.high or governing.high < frequency
    _show_magnifications(sheet, damping_ratio, crosses=crosses, headline=worst_at_speed and not crosses)
    if drive.speeds:
        _show_campbell(sheet, drive, drive.speeds, elastomer=elastomer)


def _show_speed(sheet: Sheet, drive: TwoMassDrive, speed: float) -> None:
    if drive.gear_ratio == 1:
        sheet.given("n", "Running speed", speed, Kind.SPEED)
    else:
        sheet.given("n_A", "Speed of the driver", drive.sources.speed or 0.0, Kind.SPEED)
        sheet.step("n = n_A / i", "Speed of the coupling", Kind.SPEED, key="coupling_speed")


def _show_magnifications(sheet: Sheet, damping_ratio: float, *, crosses: bool, headline: bool) -> None:
    ratio = sheet["r"]
    # Where a lower speed is worse, the figure at running speed would look harmless as a headline.
    sheet.value(
        "magnification", "Magnification at running speed", magnification(ratio, damping_ratio), headline=headline
    )
    if crosses:
        peak = q(sheet["V_res"]) if damping_ratio else "limited only by damping, and none is given"
        sheet.note(f"Resonance lies inside the speed range. The magnification there is {peak}.", warning=True)
    if not damping_ratio:
        return
    label, key = "Magnification, undamped", "undamped_magnification"
    if magnification(ratio, 0.0) is None:
        sheet.unbounded("V_0", "Undamped magnification", "The drive runs at resonance.", key=key)
    else:
        sheet.step("V_0 = 1 / abs(1 - r**2)", label, key=key)


def _show_campbell(sheet: Sheet, drive: TwoMassDrive, speeds: tuple[float, float], *, elastomer: bool) -> None:
    frequency = sheet["f_n"]
    crossings = [
        Marker(
            q(frequency / each.order, Kind.SPEED),
            frequency / each.order,
            frequency,
            grade_excitation(each, frequency).status,
        )
        for each in drive.excitations
        if each.order
    ]
    chart = campbell_chart(
        (frequency,),
        drive.excitations,
        speeds,
        scatter=(scatter_band(frequency),) if elastomer else (),
        crossings=crossings,
        speed_label="Speed of the coupling",
        caption="The drive resonates where an excitation crosses the natural frequency.",
    )
    sheet.charts.insert(0, chart)


def _show_scope(sheet: Sheet, drive: TwoMassDrive) -> None:
    sheet.not_assessed.append("The coupling's torque, bore, speed and misalignment ratings: size the drive with it.")
    if drive.gear_ratio != 1:
        sheet.note("The gearbox is taken as rigid and ahead of the coupling. Orders count turns of the coupling.")
    if any(each.order is None for each in drive.excitations):
        sheet.note("Sizing takes a fixed or line frequency as an order of the running speed.")
    sheet.links += onward_links(drive)
