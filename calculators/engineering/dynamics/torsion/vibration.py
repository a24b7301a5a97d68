"""The vibratory torque of a two-mass drive whose excitations have a known size."""

import math

from ...catalogue.engines import generic_cylinder
from ...catalogue.series import Coupling, Series, doubts_about, typed_or_published, with_doubts
from ...catalogue.tables import Tables
from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind
from ...worksheet.result import Check
from ...worksheet.sheet import Sheet
from ..din740 import Ratings, explain, vibration_unchecked
from ..forced import (
    HarmonicSource,
    Masses,
    PlacedExciter,
    caution_without_min_speed,
    needing_separation_margin,
    show_forced,
    worst_findings,
)
from ..harmonics import engine_exciter, piston_exciter, typed_exciter, vfd_exciter
from ..two_mass import Excitation
from .drive import TwoMassDrive

_KEY = "vibratory_torque"


def harmonic_sources_of(drive: TwoMassDrive, tables: Tables) -> tuple[HarmonicSource, ...]:
    """The harmonic sources. Empty unless the amplitude of every one that is named is known."""
    if drive.harmonic_sources:
        return drive.harmonic_sources
    sources, given, ratio = drive.sources, drive.pulsation, drive.gear_ratio
    if sources.speed is None or drive.speeds is None:
        if given.driver_harmonics or given.driven_harmonics:
            raise InputError("speed", "Enter the running speed: the harmonics depend on it.")
        return ()
    torque = (given.power or 0.0) / (math.tau * sources.speed)
    drivers, driven = [], []
    if given.driver_harmonics:
        drivers.append(typed_exciter(given.driver_harmonics))
    elif sources.engine_cylinders or sources.vfd_poles:
        if not torque:
            return ()
        if sources.engine_cylinders:
            engine = given.engine(sources.engine_cylinders, sources.engine_strokes, torque)
            drivers.append(engine_exciter(engine, generic_cylinder(tables)))
        if sources.vfd_poles:
            drivers.append(vfd_exciter(sources.vfd_poles, torque))
    if given.driven_harmonics:
        driven.append(typed_exciter(given.driven_harmonics, "Driven machine's harmonics"))
    elif sources.compressor_pistons:
        if not torque:
            return ()
        driven.append(piston_exciter(sources.compressor_pistons, torque * ratio))
    placed_exciters = [PlacedExciter(each, True, ratio) for each in drivers] + [
        PlacedExciter(each, False) for each in driven
    ]
    return (HarmonicSource(placed_exciters, drive.speeds, torque * ratio),) if placed_exciters else ()


def judge_vibration(
    sheet: Sheet, drive: TwoMassDrive, tables: Tables, damping_ratio: float, *, elastomer: bool
) -> tuple[list[Check], tuple[Excitation, ...]]:
    """From `C` and `f_n`. Returns the checks, and the excitations that must still stay clear of resonance."""
    series, size = tables.couplings[drive.coupling] if drive.coupling else (None, None)
    ratings = _ratings(drive, series, size, sheet["C"], damping_ratio, elastomer=elastomer)
    harmonic_sources, sources = harmonic_sources_of(drive, tables), drive.sources
    pulses = sources.engine_cylinders or sources.compressor_pistons or sources.vfd_poles
    if not harmonic_sources and not pulses:
        if drive.pulsation.power or drive.pulsation.heat_limit:
            sheet.note("For vibratory torque, name an engine, pistons or a VFD, or type harmonics.", warning=True)
        sheet.not_assessed.append("Vibratory torque: it needs an engine, pistons, a VFD or typed harmonics.")
        return [], drive.excitations
    needed = {"power": harmonic_sources, "damping ratio": damping_ratio, "vibratory rating": ratings.vibratory}
    if not harmonic_sources or not damping_ratio:
        lacking = " and the ".join(name for name, figure in needed.items() if not figure)
        return [vibration_unchecked(lacking, ratings.vibratory)], drive.excitations
    share = 1.0 if drive.fixed_end else sheet["J_2"] / (sheet["J_1"] + sheet["J_2"])
    masses = Masses(sheet["f_n"], share)
    findings = worst_findings(harmonic_sources, masses, ratings)
    show_forced(sheet, findings[_KEY], masses, ratings)
    checks = [explain(each.grade, each.vibration, ratings) for each in findings.values()]
    if size:
        checks[0] = with_doubts(checks[0], doubts_about(size, ("stiffness", "relative_damping", _KEY)))
    generic_engine = sources.engine_cylinders and not drive.pulsation.driver_harmonics
    if (generic_engine or sources.vfd_poles) and sources.min_speed is None:
        checks[0] = caution_without_min_speed(checks[0])
    return checks, needing_separation_margin(
        drive.excitations, masses.frequency, harmonic_sources, findings[_KEY].grade
    )


def _ratings(
    drive: TwoMassDrive,
    series: Series | None,
    size: Coupling | None,
    stiffness: float,
    damping_ratio: float,
    *,
    elastomer: bool,
) -> Ratings:
    published = (size.vibratory_torque, size.peak_torque) if size else (None, None)
    vibratory = typed_or_published("vibratory_rating", drive.vibratory_rating, published[0], Kind.TORQUE)
    peak = typed_or_published("peak_rating", drive.peak_rating, published[1], Kind.TORQUE)
    return Ratings(
        stiffness,
        4 * math.pi * damping_ratio,
        vibratory and vibratory * drive.derating,
        peak and peak * drive.derating,
        drive.pulsation.heat_limit,
        series is not None and series.family.traits.any_frequency,
        elastomer,
        drive.pulsation.misfire_trip,
    )
