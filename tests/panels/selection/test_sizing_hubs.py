"""The ways out of a failing key, and what adopting one changes."""

import math

import pytest
from django.http import QueryDict

from calculators.quantities import Units
from calculators.views.links import Links
from tests.panels.helpers import calculated, follow, without
from tests.panels.selection.test_sizing_onward import DRIVE
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

CONVEYOR = {"power": "315", "speed": "1485", "gear_ratio": "10", "service_factor": "1.875", "peak_ratio": "2"}
CONVEYOR |= {"driver_shaft": "140", "driven_shaft": "140", "coupling": "rathi-rgth/1150"}
CONVEYOR |= {"driver_connection": "key", "driven_connection": "key"}
ALLOY = "42crmo4-quenched-and-tempered"  # yields at 550 MPa at 140 mm, so allows 275 in bearing and 137.5 in shear
TORQUE = 37_980_200  # N·mm
BEARING = 4 * TORQUE / (140 * 20 * 183)
# Ten splines in a permanent fit: minor diameter 0.91 × 140 = 127.4, depth 6.3, mean radius 66.85 mm.
ROOT = 16 * TORQUE / (math.pi * 127.4**3)
FLANK = TORQUE / (10 * 6.3 * 183 * 66.85 * 0.75)
SHORT_KEY = {"torque": "200", "speed": "1450", "service_factor": "1", "driver_shaft": "30", "driver_key_length": "20"}
SHORT_KEY |= {"family": "gear"}


def ways(calculation):
    return [table for table in calculation.worksheet.tables if table.leading]


def click(calculation, row):
    return calculated("sizing", dict(QueryDict(Links(calculation)(row.link).partition("?")[2]).lists()))


def checks(calculation):
    return {check.key: check for check in calculation.worksheet.checks}


def warnings(calculation):
    return " ".join(note.text for note in calculation.worksheet.notes if note.warning)


def test_the_conveyor_needs_a_combination():
    (table,) = ways(calculated("sizing", CONVEYOR))
    used = [BEARING / 150, BEARING / 275, BEARING / 1.5 / 150, ROOT / 80, BEARING / 1.5 / 275, ROOT / 137.5]
    rows = table.rows[:6]
    assert [row.cells[1] for row in rows] == pytest.approx(used, rel=1e-4)
    assert [row.cells[3] for row in rows] == pytest.approx([each / 1.875 for each in used], rel=1e-4)
    assert [(row.status, bool(row.link)) for row in rows] == [("fail", False)] * 4 + [("pass", True)] * 2


def test_one_click_mends_both_hubs_and_another_undoes_it():
    failing = calculated("sizing", CONVEYOR)
    splined = click(failing, ways(failing)[0].rows[5])
    assert splined.worksheet.verdict == "unchecked"  # the maker publishes no peak rating
    assert "key_bearing" not in checks(splined)
    assert checks(splined)["spline_pressure"].utilisation == pytest.approx(FLANK / 275, rel=1e-4)
    for text in (warnings(splined), " ".join(splined.worksheet.checklist)):
        assert "shaft and hub must both be of 42CrMo4" in text
        assert "splined hub" in text
    assert_working_holds(splined.worksheet)
    adopted = next(row for row in ways(splined)[0].rows if row.highlight)
    assert click(splined, adopted).typed == without(failing.typed, "driver_connection", "driven_connection")


def test_mending_one_hub_leaves_the_other_failing():
    half = calculated("sizing", CONVEYOR | {"driver_connection": "two-keys", "driver_material": ALLOY})
    assert checks(half)["key_bearing"].utilisation == pytest.approx(BEARING / 150, rel=1e-4)
    assert [table.title for table in ways(half)] == ["Ways out for the driver hub", "Ways out for the driven hub"]
    assert "key, shaft and hub must all be of 42CrMo4" in warnings(half)
    assert_working_holds(half.worksheet)


def test_single_ways_that_suffice_need_no_combination():
    # An 8 × 7 key bears 4 × 200 000 / (30 × 7 × 20) = 190.5 MPa. Tempered C45 at 30 mm allows 430 / 2.
    (table,) = ways(calculated("sizing", SHORT_KEY | {"starting": "soft"}))
    assert [row.status for row in table.rows] == ["fail", "pass", "pass", "pass"]
    assert table.rows[1].cells[1] == pytest.approx(190.48 / 215, rel=1e-4)


def test_a_passing_key_gets_no_comparison():
    assert not ways(calculated("sizing", DRIVE))


@pytest.mark.parametrize(("peak", "warned"), [("236", False), ("237", True)])
def test_an_adopted_way_is_held_against_the_peak(peak, warned):
    # Two keys reach 150 MPa at 1.5 × 150 × 30 × 7 × 20 / 4 = 236.25 N·m.
    sizing = calculated("sizing", SHORT_KEY | {"driver_connection": "two-keys", "peak_torque": peak})
    assert (checks(sizing)["connection_peak"].status == "caution") is warned


def test_a_material_beyond_its_published_sizes_never_passes():
    material = dict.fromkeys(("driver_material", "driven_material"), "c45-quenched-and-tempered")
    assert checks(calculated("sizing", CONVEYOR | material | {"power": "100"}))["key_bearing"].status == "unchecked"


def test_input_that_is_not_used_is_pointed_out():
    sizing = calculated(
        "sizing", SHORT_KEY | {"driver_material": ALLOY, "allowable_pressure": "90", "driven_connection": "spline"}
    )
    assert "replaces the typed one" in warnings(sizing)
    assert "without the driven shaft's diameter" in warnings(sizing)


@pytest.mark.parametrize(
    ("typed", "recommended"),
    [
        *((DRIVE | duty, False) for duty in ({}, {"reversing": "yes"}, {"load": "heavy"})),
        (DRIVE | {"reversing": "yes", "driven_key_length": "20"}, True),  # 97 MPa
        (DRIVE | {"load": "heavy", "driven_key_length": "12"}, True),  # 162 MPa
        (CONVEYOR | {"reversing": "yes"}, False),  # the spline's root would shear
    ],
)
def test_a_spline_is_recommended_for_a_hard_worked_key_in_rough_duty(typed, recommended):
    worksheet = calculated("sizing", typed).worksheet
    assert any("spline is recommended" in note.text for note in worksheet.notes) is recommended
    assert ("Spline (recommended)" in [link.label for link in worksheet.links]) is recommended


@pytest.mark.parametrize("units", list(Units))
def test_the_key_opens_on_the_same_figures(units):
    adopted = {"driver_connection": "two-keys", "driven_connection": "two-keys"}
    sizing = calculated("sizing", calculated("sizing", CONVEYOR | adopted).form.in_units(units))
    assert checks(follow(sizing, "key"))["key_bearing"].utilisation == pytest.approx(BEARING / 1.5 / 150, rel=1e-4)


@pytest.mark.parametrize(
    ("field", "words"),
    [("driver_key_length", "driver hub engages only"), ("driven_key_length", "driven key length is not used")],
)
def test_a_key_length_that_does_not_count_is_noted(ask, db, field, words):
    result = ask("sizing", 200, power="15", speed="1450", service_factor="1.5", driver_shaft="42", **{field: "500"})
    assert any(words in note for note in result["notes"])
