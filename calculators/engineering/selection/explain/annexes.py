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
from ...dynamics.excitations import ExcitationSources
from ...dynamics.torsion.drive import TwoMassDrive
from ...dynamics.torsion.worksheet import torsion
from ...dynamics.universal_joint.worksheet import Joints, universal_joint
from ...worksheet.errors import InputError, report_arithmetic
from ...worksheet.result import Worksheet
from ...worksheet.status import Status
from ..series_in_drive import SeriesInDrive
from ..supplied import Spring, as_supplied, spring_of

_OTHER_COUPLINGS, _CLEARING = "Catalogue couplings", "Stiffness that clears"  # how their titles begin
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
            printed = _without_repeats(annex, sizing)
            if printed.checks or _agrees(annex, sizing):  # a check that only the annex makes is never hidden
                worksheets.append(replace(printed, summary=f"{remark} {annex.summary}".strip()))
    return Annexes(tuple(worksheets), tuple(refused))


def _applicable(demand: Demand, sizing: Worksheet, tables: Tables) -> Iterator[_Annex]:
    drive, driver, driven = demand.drive, demand.driver_inertia, demand.driven_inertia
    series, size = tables.couplings[sizing.chosen] if sizing.chosen else (None, None)
    supplied = as_supplied(series, size, demand) if series and size else None

    if driver and driven and (supplied is None or supplied.stiffness):
        spring = spring_of(supplied, tables) if supplied else Spring()
        in_drive = SeriesInDrive(series, demand, rate_series(series, demand, tables)) if series else None
        two_masses = partial(_two_masses, demand, driver, driven, spring, sizing, in_drive)
        yield _Annex("Torsional resonance", lambda: _beyond_selection(torsion(two_masses(), tables), sizing))
    if supplied and any(demand.misalignments.values()):
        yield _Annex("Misalignment", lambda: _as_guidance(assess_alignment(_alignment(demand, supplied), tables)))
    if series and series.family.traits.cardan and demand.angular:
        yield _Annex(
            "Universal joint",
            lambda: universal_joint(
                Joints(demand.angular, drive.coupling_speed, torque=drive.nominal_torque, driven_inertia=driven)
            ),
            _ONE_JOINT,
        )


def _agrees(annex: Worksheet, sizing: Worksheet) -> bool:
    """Page one knows more of the drive and of the size's doubts, so an annex that differs is left out."""
    statuses = {check.key: check.status for check in sizing.checks}
    return all(statuses.get(check.key, check.status) is check.status for check in annex.checks)


def _without_repeats(annex: Worksheet, sizing: Worksheet) -> Worksheet:
    """Page one has the verdict, and says for the whole drive what was not assessed."""
    checked = {each.key for each in sizing.checks}
    tables = (_OTHER_COUPLINGS, *(each.title for each in sizing.tables))
    charts, sections = {each.title for each in sizing.charts}, {each.title for each in sizing.sections}
    return replace(
        annex,
        checks=tuple(each for each in annex.checks if each.key not in checked),
        sections=tuple(each for each in annex.sections if each.title not in sections),
        tables=tuple(each for each in annex.tables if not each.title.startswith(tables)),
        charts=tuple(each for each in annex.charts if each.title not in charts),
        notes=tuple(each for each in annex.notes if each not in sizing.notes),
        sources=tuple(each for each in annex.sources if not any(each in cited for cited in sizing.sources)),
        not_assessed=(),
        links=(),
    )


def _as_guidance(annex: Worksheet) -> Worksheet:
    """The field tolerance is no check, so its table must not say Caution under page one's Pass."""
    tables = (replace(it, rows=tuple(replace(row, status=None) for row in it.rows)) for it in annex.tables)
    return replace(annex, tables=tuple(tables))


def _beyond_selection(annex: Worksheet, sizing: Worksheet) -> Worksheet:
    """The selection has the chosen size's working. The diagrams are left, and a stiffness that would cure it."""
    annex = replace(annex, notes=(), sources=())  # page one's, or those of other couplings
    if not sizing.chosen:
        return annex
    clear = all(check.status is Status.PASS for check in annex.checks if check.key == "resonance")
    sections = () if clear else tuple(each for each in annex.sections if each.title.startswith(_CLEARING))
    return replace(annex, subject=sizing.subject, values=(), sections=sections, tables=() if clear else annex.tables)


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
        harmonic_sources=in_drive.harmonic_sources if in_drive else (),
        derating=in_drive.vibration_derating if in_drive else 1.0,
    )


def _alignment(demand: Demand, size: Coupling) -> Alignment:
    readings = Readings(demand.angular, demand.radial, demand.axial)
    return Alignment(readings, Limits(size.key, supplied=size), speed=demand.drive.coupling_speed)
