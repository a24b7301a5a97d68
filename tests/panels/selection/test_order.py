"""What to order. Key sections are those of DIN 6885 and ANSI B17.1 for the shafts named."""

import pytest

import couplingsite

DRIVE = {"power": 15, "speed": 1450, "service_factor": 1.5}


def order(slug="sizing", **fields):
    return {line.label: line.text for line in couplingsite.calculate(slug, **DRIVE | fields).order}


def test_each_hub_has_its_own_bore_fit_and_key_in_the_shafts_own_unit():
    lines = order(driver_shaft="42 mm", driven_shaft="1 3/8 in", family="jaw", units="us", power="20 hp")
    assert lines["Driver hub"].startswith("Bore 42 mm H7; keyway JS9 for key 12 × 8 mm")
    assert lines["Driven hub"].startswith("Bore 1.375 in; keyway for key 5/16 × 5/16 in")
    assert "H7" not in lines["Driven hub"]
    assert "measure" not in lines["Driver hub"]
    assert lines["Size"] in lines["Spare"]


def test_a_shaft_that_is_assumed_or_unknown_is_to_be_measured():
    lines = order()
    assert "assumed: measure before ordering" in lines["Driver hub"]
    assert "not stated" in lines["Driven hub"]


@pytest.mark.parametrize(
    ("fields", "label", "words"),
    [
        ({"shaft_gap": 140}, "Spacer", "140 mm"),
        ({"driven_connection": "two-keys", "family": "gear"}, "Driven hub", "two keyways"),
        ({"driven_connection": "spline", "family": "gear"}, "Driven hub", "Splined bore"),
        ({"family": "bellows"}, "Driven hub", "no keyway"),
        ({"hub": "taper-bush"}, "Driven hub", "in taper bush"),
    ],
)
def test_it_names_what_the_checks_relied_on(fields, label, words):
    assert words in order(driver_shaft=42, driven_shaft=38, **fields)[label]


def test_only_a_catalogue_size_has_an_order():
    best = couplingsite.calculate("sizing", **DRIVE).candidates[0]
    assert order("check", coupling=best.coupling)["Size"] == best.size
    assert order("check", rated_torque=500) == order(driver_shaft=2900) == {}
