"""The further calculations that a sizing's demand allows, for its report. Each agrees with its first page."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...alignment.hot_state import Readings
from ...alignment.limits import Limits
from ...alignment.worksheet import Alignment, assess_alignment
from ...catalogue.sizes import Coupling
from ...catalogue.tables import MissingFigureError, Tables
from ...drive.demand import Demand
from ...drive.series_rating import rate_series
from ...dynamics.din740 import LABELS
from ...dynamics.excitations import ExcitationSources
from ...dynamics.harmonics import HarmonicInputs
from ...dynamics.torsion.drive import TwoMassDrive
from ...dynamics.torsion.worksheet import torsion
from ...dynamics.two_mass import show_sides
from ...dynamics.universal_joint.worksheet import Joints, universal_joint
from ...worksheet.errors import InputError, report_arithmetic
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Worksheet
from ...worksheet.sheet import Sheet
from ..series_in_drive import SeriesInDrive
from ..supplied import Spring, as_supplied, spring_of

_ONE_JOINT = "These are the figures of one joint. A second at the same angle, correctly phased, cancels them beyond it."


class Annexes(NamedTuple):
    worksheets: tuple[Worksheet, ...]
    not_assessed: tuple[str, ...]  # each annex whose calculation was refused, with the reason


class _Annex(NamedTuple):
    title: str
    calculate: Callable[[], Worksheet]
    remark: str = ""


def work_annexes(demand: Demand, sizing: Worksheet, tables: Tables) -> Annexes:
    """`sizing` is the result for this demand."""
    worksheets, refused = [], []
    for title, calculate, remark in _applicable(demand, sizing, tables):
        try:
            annex = calculate()
        except (InputError, MissingFigureError, ArithmeticError) as error:
            reason = report_arithmetic(error) if isinstance(error, ArithmeticError) else error
            refused.append(f"{title}: its annex could not be calculated. {reason}")
        else:
            worksheets.append(replace(annex, links=(), summary=f"{remark} {annex.summary}".strip()))
    return Annexes(tuple(worksheets), tuple(refused))


def _applicable(demand: Demand, sizing: Worksheet, tables: Tables) -> Iterator[_Annex]:
    drive, driver, driven = demand.drive, demand.driver_inertia, demand.driven_inertia
    series, size = tables.couplings[sizing.chosen] if sizing.chosen else (None, None)
    supplied = as_supplied(series, size, demand) if series and size else None

    if driver and driven:
        spring = spring_of(supplied, tables) if supplied else Spring()
        in_drive = SeriesInDrive(series, demand, rate_series(series, demand, tables)) if series else None
        two_masses = partial(_two_masses, demand, driver, driven, spring, sizing, in_drive)
        yield _Annex("Torsional resonance", lambda: _of_chosen(torsion(two_masses(), tables), sizing))
    if driver and driven and demand.peak_ratio:
        yield _Annex("Start-up and shock", lambda: peak_annex(demand, supplied, sizing))
    if supplied and any(demand.misalignments.values()):
        yield _Annex("Misalignment", lambda: assess_alignment(_alignment(demand, supplied), tables))
    if series and series.family.traits.cardan and demand.angular:
        yield _Annex(
            "Universal joint",
            lambda: universal_joint(
                Joints(demand.angular, drive.coupling_speed, torque=drive.nominal_torque, driven_inertia=driven)
            ),
            _ONE_JOINT,
        )


def _of_chosen(annex: Worksheet, sizing: Worksheet) -> Worksheet:
    """A size with another spacer is passed on as bare figures, which have neither its name nor its doubts."""
    if annex.chosen or not sizing.chosen:
        return annex
    checks = tuple(check for check in sizing.checks if check.key == "resonance" or check.key in LABELS)
    return replace(annex, subject=sizing.subject, checks=checks)


def _two_masses(
    demand: Demand,
    driver_inertia: float,
    driven_inertia: float,
    spring: Spring,
    sizing: Worksheet,
    in_drive: SeriesInDrive | None,
) -> TwoMassDrive:
    design_torque = next(each.value for each in sizing.values if each.key == "design_torque")
    assert isinstance(design_torque, float)
    return TwoMassDrive(
        driver_inertia,
        driven_inertia,
        ExcitationSources(demand.drive.speed, demand.min_speed, demand.all_orders),
        demand.drive.gear_ratio,
        spring.key or "",
        spring.stiffness,
        spring.inertia,
        spring.damping_ratio,
        spring.construction or "elastomer",
        design_torque=design_torque,
        shaft_diameter=max(demand.shafts.values(), default=None),
        vibratory_rating=spring.vibratory_rating,
        peak_rating=spring.peak_rating,
        pulsation=HarmonicInputs(misfire_trip=demand.misfire_trip),
        harmonic_sources=in_drive.harmonic_sources if in_drive else (),
        derating=in_drive.vibration_derating if in_drive else 1.0,
    )


def _alignment(demand: Demand, size: Coupling) -> Alignment:
    readings = Readings(demand.angular, demand.radial, demand.axial)
    return Alignment(readings, Limits(size.key, supplied=size), speed=demand.drive.coupling_speed)


def peak_annex(demand: Demand, size: Coupling | None, sizing: Worksheet) -> Worksheet:
    sheet = Sheet("Start-up and shock")
    figures = {each.key: each.value for each in sizing.values if isinstance(each.value, float)}
    sheet.section("The peak and the rating it needs")
    for symbol, key, label in (
        ("T_p", "peak_torque", "Peak torque"),
        ("T_req", "required_peak_rating", "Required peak rating"),
    ):
        sheet.given(symbol, label, figures[key], Kind.TORQUE, source="The selection's working", key=key, headline=True)
    sheet.checks += [check for check in sizing.checks if check.key == "peak_torque"]

    sheet.section("How the inertias share a shock")
    sheet.given("i", "Gear ratio", demand.drive.gear_ratio)
    show_sides(sheet, demand.driver_inertia or 0.0, demand.driven_inertia or 0.0, (size and size.inertia) or 0.0)
    sheet.step("M_A = J_2 / (J_1 + J_2)", "Share of a shock from the driver", key="driver_share", headline=True)
    sheet.step("M_L = J_1 / (J_1 + J_2)", "Share of a shock from the load", key="load_share", headline=True)
    sheet.subject = sizing.subject
    sheet.summary = (
        f"A peak of {q(sheet['T_p'], Kind.TORQUE)} needs a peak rating of {q(sheet['T_req'], Kind.TORQUE)}. "
        "The whole peak is taken to reach the coupling, with no credit for the shares below. "
        "If it is really the motor's own, the start-up calculator finds the peak at the coupling."
    )
    return sheet.finish()
