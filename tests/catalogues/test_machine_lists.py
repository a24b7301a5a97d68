"""Makers' lists of machines. The factors are those of the pages that each rule cites."""

import pytest

from calculators.engineering.catalogue.maker_rules import NOT_APPROVED, REFERRALS, Load, MachineTrait
from calculators.fixture_tables import shipped_tables

TABLES = shipped_tables()
RULES = {series.slug: series.rule for series in TABLES.series if series.rule}
FALK = ["falk-steelflex-t10", "falk-wrapflex-r10", "falk-lifelign-g20"]


def check(ask, slug, **duty):
    key = next(key for key, (series, _) in TABLES.couplings.items() if series.slug == slug)
    return ask("check", coupling=key, torque=10, speed=1450, **duty)


def factor(ask, slug, machine):
    return check(ask, slug, application=machine)["values"]["service_factor"]["value"]


@pytest.mark.parametrize("slug", FALK)
def test_falks_factors(ask, slug):
    printed = {
        "oilwell pumping": 2,
        "welder generator": 2,
        "rubber calender": 2,
        "jordan": 2,
        "shaker conveyor": 3,
        "belt conveyor": 1,
        "reversing runout table": 3,
        "non-reversing runout table": 2,
        "hot bed": 1.5,
        "barking drum": 3,
        "steel mill slitter": 1.75,
        "larry car": 3,
        "tyre shredder": 1.5,
        "bark hog": 2,
    }
    assert {machine: factor(ask, slug, machine) for machine in printed} == printed


@pytest.mark.parametrize(
    ("slug", "machine", "printed"),
    [
        ("thomas-series-52", "conveyor, not uniformly fed", 2.5),
        ("thomas-series-52", "conveyor, uniformly fed", 1.5),
        ("thomas-series-52", "axial fan", 1.5),
        ("rexnord-omega-e", "reversing runout table", 4.5),
        ("rexnord-omega-e", "tube conveyor rolls", 2.5),
        ("rexnord-omega-e", "grizzly", 3),
        ("rexnord-viva-v", "reversing table conveyor", 4.5),
        ("rexnord-viva-v", "conveyor, not uniformly fed", 3),
        ("rexnord-viva-v", "ball mill", 3),
        ("rexnord-viva-v", "suction roll", 2.5),
        ("rexnord-viva-v", "dyeing machine", 1),
    ],
)
def test_rexnords_factors(ask, slug, machine, printed):
    assert factor(ask, slug, machine) == printed


@pytest.mark.parametrize(
    ("slug", "duty"),
    [
        ("falk-lifelign-g20", {"application": "passenger elevator", "service_factor": 3}),
        ("falk-lifelign-g20", {"application": "ski lift", "service_factor": 3}),
        ("falk-steelflex-t10", {"application": "crop shear"}),
        ("rexnord-viva-v", {"application": "boiler feed pump"}),
    ],
)
def test_referrals_and_bans(ask, slug, duty):
    assert check(ask, slug, **duty)["checks"]["rated_torque"]["status"] == "unchecked"


def test_viva_is_approved_for_no_lifting():
    """Its catalogue, p. 11."""
    (banned,) = (each.prefixes for each in RULES["rexnord-viva-v"].applications if each.load_class == NOT_APPROVED)
    for name, machine in TABLES.applications.items():
        assert name.startswith(banned) == (MachineTrait.LIFTING in machine.traits), name


def test_every_row_of_a_list_covers_a_machine():
    assert [each.name for rule in RULES.values() for each in rule.applications if not each.prefixes] == []


@pytest.mark.parametrize("slug", FALK)
def test_a_machine_beyond_falks_table_for_engines_is_a_heavy_load(slug):
    """The addition for an engine goes by the load class, and Falk's stops at a factor of 2."""
    rule = RULES[slug]
    factors = {row.load_class: row.value for row in rule.tables[0].rows}
    beyond = [each for each in rule.applications if each.load_class not in REFERRALS and factors[each.load_class] > 2]
    prefixes = tuple(prefix for each in beyond for prefix in each.prefixes)
    assert {machine.load for name, machine in TABLES.applications.items() if name.startswith(prefixes)} == {Load.HEAVY}
