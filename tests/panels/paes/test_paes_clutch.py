"""Expected rows are read by a model from Tables 1 to 3."""

import pytest

from tests.panels.helpers import calculated, follow, value

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("kind", "torque", "speed", "shaft", "bore", "verdict"),
    [
        ("cone", "23", "1750", "13", 13, "pass"),
        ("cone", "23", "1750", "16", 16, "pass"),
        ("cone", "23.1", "1750", "16", 25, "caution"),
        ("cone", "93", "900", "25", 25, "pass"),
        ("cone", "93.1", "900", "25", None, "fail"),
        ("cone", "20", "1751", "25", 25, "unchecked"),
        ("cone", "20", "1750", "26", None, "fail"),
        ("centrifugal", "", "6300", "25", 25, "unchecked"),
        ("centrifugal", "", "5000", "26", 38, "unchecked"),
        ("centrifugal", "", "5001", "26", None, "fail"),
        ("centrifugal", "", "1000", "9", None, "fail"),
        ("centrifugal", "", "2000", "95", 95, "unchecked"),
        ("square-jaw", "", "", "50", 56, "unchecked"),
        ("square-jaw", "", "", "101", None, "fail"),
        ("", "50", "1750", "25", 25, "pass"),
        ("", "50", "1750", "101", None, "fail"),
    ],
)
def test_smallest_adequate_row(ask, kind, torque, speed, shaft, bore, verdict):
    result = ask("paes-clutch", type=kind, torque=torque, speed=speed, shaft_diameter=shaft, load="uniform")
    assert (result["values"]["bore"]["value"], result["verdict"]) == (bore, verdict)


def test_the_service_factor_counts_against_the_cone(ask):
    # 7.5 kW at 1,750 rpm is 40.93 N·m, and 2.5 times that is over 93.
    drive = {"type": "cone", "power": "7.5", "speed": "1750", "shaft_diameter": "25", "load": "moderate"}
    result = ask("paes-clutch", **drive, prime_mover="single-cylinder")
    assert result["checks"]["torque"]["demand"] == pytest.approx(102.3, rel=1e-3)
    assert result["verdict"] == "fail"
    assert any("last column of PAES 318 Table 13" in note for note in result["notes"])


def test_both_rows_of_the_repeated_range_are_listed():
    sheet = calculated("paes-clutch", {"type": "centrifugal", "speed": "4500", "shaft_diameter": "30"}).worksheet
    rows = next(table.rows for table in sheet.tables if table.title == "Every row of Table 1")
    assert [row.status for row in rows[1:3]] == ["unchecked", "fail"]  # limited to 5,000 and 4,000 rpm
    assert any("twice" in note.text for note in sheet.notes)


def test_the_spiral_jaw_is_described_without_a_size(ask):
    result = ask("paes-clutch", type="spiral-jaw", shaft_diameter="30")
    assert result["verdict"] == "unchecked"
    assert "bore" not in result["values"]
    assert "one direction" in result["summary"]


@pytest.mark.parametrize("kind", ["cone", "centrifugal"])
def test_no_size_leads_to_a_design_for_the_design_torque(kind):
    drive = {"type": kind, "torque": "100", "speed": "900", "shaft_diameter": "120", "load": "heavy"}
    assert value(follow(calculated("paes-clutch", drive), f"{kind}-clutch"), "design_torque") == pytest.approx(200)
