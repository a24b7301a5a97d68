"""Each maker's rule, against model-worked products of the factors in its printed tables."""

import math
from dataclasses import replace

import pytest

from calculators.engineering.catalogue.maker_rules import (
    BandVariable,
    FactorRole,
    FactorTable,
    Load,
    MakerRule,
    PrimeMover,
)
from calculators.engineering.catalogue.tables import MissingFigureError
from calculators.engineering.drive.demand import Demand
from calculators.engineering.drive.duty import Duty
from calculators.engineering.drive.series_rating import rate_series
from calculators.engineering.drive.transmission import Drive
from calculators.engineering.worksheet.kinds import HOUR, RPM
from calculators.models.lookup import current_tables
from calculators.quantities import Units
from calculators.rendering.figures import NO_BREAK_SPACE, text

RENOLD, FLEX, SG_M, HRC = "renold-pinflex", "renold-renoldflex-b", "sati-sg-m", "sati-sg-hrc"
RRJ, RGD, RSK, TYRE, RDT = "rathi-rrj", "rathi-rgd", "rathi-rsk", "rathi-t-to", "rathi-rdt"
NBK, SUNGIL = "nbk-moc-c", "sungil-soh-c"

pytestmark = pytest.mark.django_db


def rate(slug, *, load="uniform", mover="motor", hours=8, starts=1, heat=20, machine=None, typed=None, **demand):
    tables = current_tables()
    duty = Duty(
        load=None if machine else Load(load),
        application=tables.applications[machine] if machine else None,
        prime_mover=PrimeMover(mover),
        hours_per_day=hours,
        starts_per_hour=starts,
        temperature=heat,
        service_factor=typed,
    )
    drive = Drive(demand.pop("rpm", 1450) * RPM, torque=100, gear_ratio=demand.pop("gear_ratio", 1), duty=duty)
    series = next(series for series in tables.series if series.slug == slug)
    return rate_series(series, Demand(drive, **demand), tables)


def product(factors):
    return math.prod(factor.value for factor in factors)


@pytest.mark.parametrize(
    ("slug", "drive", "expected"),
    [
        # Renold: fD × fS
        (RENOLD, {"hours": 3, "starts": 0}, 0.9 * 1.0),
        (RENOLD, {"hours": 3.01}, 1.0 * 1.0),
        (RENOLD, {"hours": 10, "starts": 2}, 1.0 * 1.2),
        (RENOLD, {"hours": 10.5, "starts": 30}, 1.25 * 1.2),
        (RENOLD, {"load": "moderate", "hours": 24, "starts": 60}, 1.5 * 1.3),
        (RENOLD, {"load": "heavy", "mover": "few-cylinder", "starts": 61}, 2.0 * 1.5),
        (RENOLD, {"load": "moderate", "mover": "diesel"}, 1.5),
        (RENOLD, {"load": "heavy", "mover": "single-cylinder", "hours": 24}, 2.5),
        (RENOLD, {"machine": "Cane knives", "hours": 2}, 1.5),  # always the over-10-hours factor
        (RENOLD, {"machine": "Dry dock crane, main hoist", "hours": 24}, 1.0),  # fixed
        (RENOLD, {"machine": "Dry dock crane, tracking, drive wheels", "hours": 1, "starts": 10}, 1.5 * 1.2),
        ("renold-gearflex-da", {"load": "heavy", "angular": 0.0}, 1.75),
        # Renoldflex: f2 and its additions
        (FLEX, {}, 1.5),
        (FLEX, {"load": "moderate", "mover": "diesel"}, 2.0 + 1),
        (FLEX, {"load": "heavy", "peak_ratio": 2}, 3.0),
        (FLEX, {"mover": "multi-cylinder", "peak_ratio": 2.1, "heat": 160}, 1.5 + 1 + 0.5),
        (FLEX, {"machine": "Pump, centrifugal"}, 1.75),  # the high-inertia row
        (FLEX, {"machine": "Rotary mill, ball"}, 2.5),
        # SG-M: load factor × St
        (SG_M, {"heat": -30}, 1.25 * 1.0),
        (SG_M, {"heat": 30}, 1.25 * 1.0),
        (SG_M, {"load": "moderate", "heat": 31}, 2.0 * 1.2),
        (SG_M, {"load": "heavy", "mover": "single-cylinder", "heat": 80}, 3.0 * 1.4),
        (SG_M, {"mover": "diesel", "heat": 120, "starts": 800}, 1.5 * 1.8),
        # SG-HRC
        (HRC, {"hours": 8}, 1.0),
        (HRC, {"load": "moderate", "hours": 16}, 1.8),
        (HRC, {"load": "heavy", "mover": "diesel", "hours": 17}, 4.0),
        (HRC, {"machine": "Compressor, reciprocating, multi-cylinder"}, 2.5),  # moderate to Renold, heavy to SATI
        (HRC, {"machine": "Conveyor, heavy duty, belt"}, 1.0),  # SATI's own entry wins over the load class
        # RRJ: SF1 × SF2 × SF3, with 30 °C and 100 starts in the middle bands
        (RRJ, {"heat": 29, "starts": 99}, 1.5),
        (RRJ, {"heat": 30, "starts": 100}, 1.5 * 1.5 * 1.5),
        (RRJ, {"load": "moderate", "mover": "diesel", "heat": 70, "starts": 500}, 3.0 * 1.5 * 1.5),
        (RRJ, {"load": "heavy", "mover": "few-cylinder", "heat": 71, "starts": 501}, 4.0 * 2.0 * 2.0),
        # RGD
        (RGD, {}, 1.0),
        (RGD, {"load": "moderate"}, 1.5),
        (RGD, {"load": "heavy", "mover": "multi-cylinder"}, 4.0),
        (RGD, {"machine": "Pump, reciprocating, single acting, 3 or more cylinders"}, 2.0),
        # RSK, which is at least 1.25 behind a gearbox
        (RSK, {}, 1.0),
        (RSK, {"gear_ratio": 5}, 1.25),
        (RSK, {"load": "moderate", "gear_ratio": 5}, 1.5),
        (RSK, {"machine": "Pump, rotary, gear type"}, 1.5),
        (RSK, {"machine": "Fan, induced draft"}, 2.0),
        # Tyre-Flex: classes 1, 3 and 4, and 2 by application
        (TYRE, {"hours": 10}, 0.8),
        (TYRE, {"load": "moderate", "hours": 16}, 1.9),
        (TYRE, {"load": "heavy", "mover": "diesel", "hours": 24}, 3.0),
        (TYRE, {"machine": "Fan, centrifugal"}, 1.3),
        (TYRE, {"machine": "Rotary mill, ball"}, 2.3),
        # RDT: FP
        (RDT, {"load": "heavy"}, 1.0),
        (RDT, {"mover": "multi-cylinder"}, 1.5),
        # No maker's factor: PAES 318 Table 13 × fH (× fT for an elastomer)
        ("rathi-rgth", {"load": "moderate", "hours": 24, "heat": 80}, 1.5 * 1.25),
        ("rathi-l", {"mover": "diesel", "heat": 80}, 2.0 * 1.0 * 1.5),
        (NBK, {"heat": 80}, 1.0),  # NBK lowers the rating instead
    ],
)
def test_service_factor(slug, drive, expected):
    rating = rate(slug, **drive)
    assert rating.service.value == pytest.approx(expected)
    assert rating.torque_gaps == ()


@pytest.mark.parametrize(
    ("slug", "drive", "reason"),
    [
        (RENOLD, {"machine": "Windlass"}, "consulted"),
        (FLEX, {"angular": 0.001}, "graph"),
        (FLEX, {"heat": 161}, "graph"),
        (FLEX, {"mover": "few-cylinder"}, "prime mover"),
        (SG_M, {"heat": -31}, "−30 °C to 120 °C"),
        (SG_M, {"heat": 121}, "−30 °C to 120 °C"),
        (RSK, {"mover": "diesel"}, "prime mover"),
        (RDT, {"angular": math.radians(19.1)}, "19°"),
        (RDT, {"bearing_life": 50_001 * HOUR}, "50,000 h"),
        (NBK, {"heat": -21}, "−20 °C to 120 °C"),
        (SUNGIL, {"heat": 31, "typed": 2}, "not transcribed"),
    ],
)
def test_a_drive_outside_the_makers_tables_leaves_a_gap(slug, drive, reason):
    assert reason in text(" ".join(rate(slug, **drive).torque_gaps), Units.SI).replace(NO_BREAK_SPACE, " ")


@pytest.mark.parametrize(
    ("drive", "expected"),
    [
        ({"starts": 100}, 1.5 * 1.0 * 1.0),  # shock × St × Sz
        ({"load": "moderate", "heat": 40, "starts": 101}, 1.8 * 1.2 * 1.2),
        ({"load": "heavy", "heat": 81, "starts": 800}, 2.2 * 1.8 * 1.6),
    ],
)
def test_sati_multiplies_the_peak(drive, expected):
    rating = rate(SG_M, **drive)
    assert (product(rating.peak_factors), rating.peak_gaps) == (pytest.approx(expected), ())


def test_too_many_starts_for_sati_leave_only_the_peak_unchecked():
    rating = rate(SG_M, starts=801)
    assert "800 starts" in rating.peak_gaps[0]
    assert rating.torque_gaps == ()


def test_only_rrj_is_held_against_its_maximum_torque_and_only_by_its_own_factors():
    assert [series.slug for series in current_tables().series if rate(series.slug).against_peak] == [RRJ]
    assert not rate(RRJ, typed=2).against_peak


@pytest.mark.parametrize("typed", [None, 2])
@pytest.mark.parametrize(
    ("degrees", "life", "expected"),
    [(0, 5000, 1.0 * 1.18), (3, 10_000, 1.0 * 1.18), (3.1, 10_001, 1.14 * 1.37), (19, 50_000, 1.76 * 2.0)],
)
def test_a_cardan_shaft_is_derated_for_angle_and_life_whatever_the_factor(degrees, life, expected, typed):
    rating = rate(RDT, angular=math.radians(degrees), bearing_life=life * HOUR, typed=typed)
    assert (product(rating.divisors), rating.torque_gaps) == (pytest.approx(expected), ())


@pytest.mark.parametrize(("rpm", "degrees"), [(300, 11.5), (1500, 11.5), (1501, 8.66), (3000, 5.83), (5000, 3.25)])
def test_a_cardan_shafts_angle_falls_with_speed(rpm, degrees):
    limit = rate(RDT, rpm=rpm).angle_limit
    assert (math.degrees(limit.angle), limit.gap) == (pytest.approx(degrees), "")


def test_no_cardan_angle_is_published_above_5000_rpm():
    assert "5000 rpm" in rate(RDT, rpm=5001).angle_limit.gap


@pytest.mark.parametrize(
    ("slug", "heat", "expected"),
    [(NBK, -20, 1), (NBK, 30, 1), (NBK, 31, 0.8), (NBK, 60, 0.7), (NBK, 61, 0.55), (SUNGIL, 30, 1)],
)
def test_oldham_ratings_fall_with_temperature(slug, heat, expected):
    rating = rate(slug, heat=heat, typed=1.5)
    assert ([factor.value for factor in rating.multipliers], rating.torque_gaps) == ([expected], ())


def test_gearflex_is_not_uprated_for_a_small_angle():
    assert rate("renold-gearflex-da", angular=math.radians(0.1)).multipliers == ()


@pytest.mark.parametrize("role", [FactorRole.PEAK, FactorRole.DIVISOR, FactorRole.MULTIPLIER, FactorRole.ANGLE_LIMIT])
def test_a_table_with_no_rows_is_named(role):
    tables = current_tables()
    empty = FactorTable("f_X", "Heat factor", "Page 1", role, BandVariable.TEMPERATURE_C, rows=())
    series = replace(tables.series[0], rule=MakerRule("Acme jaws", (empty,)))
    with pytest.raises(MissingFigureError, match="“Heat factor” of Acme jaws has no rows"):
        rate_series(series, Demand(Drive(1450 * RPM, torque=100)), tables)
