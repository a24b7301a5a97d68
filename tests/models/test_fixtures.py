"""The shipped data, as the engineering core receives it. Expected figures are the makers' and the standards'."""

import math

import pytest

from calculators.engineering.catalogue.maker_rules import REFERRALS, FactorRole, Load
from calculators.engineering.catalogue.series import Family
from calculators.models.changes import REFERENCE_MODELS
from calculators.models.lookup import current_tables


@pytest.fixture
def tables(db):
    return current_tables()


@pytest.fixture
def rules(tables):
    return {series.rule for series in tables.series if series.rule}


def test_everything_is_loaded(tables):
    assert (len(tables.series), len(tables.couplings), len(tables.applications)) == (88, 1296, 374)
    assert len({series.maker for series in tables.series}) == 17
    assert {series.family for series in tables.series} == set(Family)
    assert sum(slug.startswith("paes318-") for slug in tables.standards) == 13
    assert len(tables.standards["motors_iec"].rows) == 99


@pytest.mark.parametrize("model", REFERENCE_MODELS)
def test_shipped_rows_pass_the_validation_that_edits_must(db, model):
    rows = model.objects.select_related()
    assert rows
    for row in rows:
        row.clean_fields(exclude=[field.name for field in model._meta.fields if field.is_relation])
        row.clean()


def test_a_size_arrives_in_si_units(tables):
    series, size = tables.couplings["sati-sg-m/19-24/polyurethane-92-shore-a"]
    assert (series.title, size.size, size.element) == ("SATI SG-M", "19/24", "Polyurethane 92 Shore A")
    assert (size.rated_torque, size.peak_torque, size.vibratory_torque) == (10, 20, 2.6)
    assert size.max_speed == pytest.approx(14000 / 60)
    assert (size.min_bore, size.max_bore, size.hub_length) == pytest.approx((0.006, 0.024, 0.025))
    assert (size.outer_diameter, size.overall_length, size.gap) == pytest.approx((0.040, 0.066, 0.016))
    assert (size.max_angular, size.max_radial, size.max_axial) == pytest.approx((math.radians(1.2), 0.0002, 0.0006))
    assert (size.stiffness, size.inertia, size.mass) == (1280, 0.00008, 0.434)
    assert (size.min_temperature, size.max_temperature) == (-30, 120)
    assert series.misalignment_speed == pytest.approx(25)


@pytest.mark.parametrize(
    ("key", "attribute", "expected"),
    [
        ("sati-sg-m/28-38/polyurethane-94-shore-a", "rated_torque", 116),
        ("rathi-rgth/1170", "rated_torque", 74600),
        ("rathi-rgth/1140", "hub_length", 0.183),
        ("rathi-rgth/1140", "peak_torque", None),
        ("rathi-rgd/rgd15", "inertia", 0.0192),
        ("rathi-t-to/t-6", "peak_torque", 318),
        ("rathi-rb/rb-1800-22", "min_bore", 0.225),
        ("renold-gearflex-da/gf10da", "approval_bore", 0.040),
        ("renold-gearflex-hdb/gf26hdb", "approval_bore", 0.728),
        ("renold-renoldflex-a/rf40a", "max_radial", 0),
        ("renold-renoldflex-a/rf116a", "inertia", None),
        ("renold-renoldflex-b/rf40b16", "max_angular", math.radians(1.5)),
    ],
)
def test_spot_figures(tables, key, attribute, expected):
    assert getattr(tables.couplings[key][1], attribute) == pytest.approx(expected)


def test_sizes_keep_the_makers_order(tables):
    pinflex, _ = tables.couplings["renold-pinflex/pf1bb3"]
    assert [size.size for size in pinflex.lines[0][2:5]] == ["PF1BB9", "PF1BB12", "PF2BB3"]


def test_applications(tables):
    knives, windlass = tables.applications["Cane knives"], tables.applications["Windlass"]
    assert (knives.load, knives.renold_load, knives.always_24h) == (Load.MODERATE, Load.MODERATE, True)
    assert (windlass.load, windlass.renold_load, windlass.refer_to_maker) == (Load.MODERATE, None, True)
    crane = tables.applications["Dry dock crane, tracking, drive wheels"]
    assert (crane.load, crane.fixed_factor) == (Load.MODERATE, 1.5)


def test_standard_cells_stand_as_printed(tables):
    assert tables.standards["paes318-table12-spline-proportions"].rows[3].cells["permanent_h"] == 0.098  # a misprint
    assert tables.standards["paes318-table12-spline-proportions"].rows[0].cells["sliding_loaded_h"] is None
    assert tables.standards["motors_iec"].rows[0].cells["frame"] == "80"
    key = tables.standards["keys_metric_din6885"].rows[6].cells
    assert list(key.items())[:4] == [("shaft_over_mm", 30), ("shaft_up_to_mm", 38), ("width_mm", 10), ("height_mm", 8)]


def test_every_prefix_matches_an_application_and_every_class_a_row(tables, rules):
    machines = [(rule, machine) for rule in rules for machine in rule.applications]
    lists = {"Renold": [17], "SATI": [23], "Rathi": [12, 12, 20, 36], "Falk": [228] * 3}
    lists |= {"Rexnord": [115, 147, 154], "Autogard": [16, 16], "Euroflex": [4]}
    assert len(machines) == sum(map(sum, lists.values()))
    for rule, machine in machines:
        assert machine.load_class in {row.load_class for table in rule.tables for row in table.rows} | set(REFERRALS)
        for prefix in machine.prefixes:
            assert any(name.startswith(prefix) for name in tables.applications), prefix


def test_no_applied_row_but_a_floor_holds_unconditionally(rules):
    exempt = (FactorRole.REFERENCE, FactorRole.FLOOR)
    rows = [row for rule in rules for table in rule.tables if table.role not in exempt for row in table.rows]
    assert rows
    for row in rows:
        assert row.prime_movers or row.loads or row.load_class or (row.over, row.up_to) != (None, None), row
