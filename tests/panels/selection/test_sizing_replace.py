import pytest

from calculators.drive_lists import DriveRow, size_row
from calculators.models.lookup import current_tables
from tests.panels.helpers import calculated, value, worked

pytestmark = pytest.mark.django_db

ROTEX = "ktr-rotex-cast/42/t-pur-92-shore-a"  # 265 N·m, bores to 55 mm, Ø 95 mm
DRIVE = {"power": "15", "speed": "1450", "service_factor": "1.5", "replace": ROTEX}
SHAFTS = {"driver_shaft": "42", "driven_shaft": "38"}


def bores(worksheet):
    sizes = (current_tables(None).couplings[each.key][1] for each in worksheet.candidates)
    return [size.large_hub_bore or size.max_bore for size in sizes if size.max_bore]


def test_candidates_are_other_makers_and_rate_as_high():
    worksheet = calculated("sizing", DRIVE | SHAFTS).worksheet
    assert min(each.rated_torque for each in worksheet.candidates) >= 265
    assert "KTR" not in {each.maker for each in worksheet.candidates}
    assert "T-PUR 92 Shore A passes in this drive" in worksheet.summary


def test_drop_ins_lead_those_of_their_verdict():
    tables = calculated("sizing", DRIVE | SHAFTS).worksheet.tables
    rows = next(table for table in tables if table.title.startswith("Differences")).rows
    passing = [row.cells[1] == "Drop-in" for row in rows if row.status == "pass"]
    assert passing == sorted(passing, reverse=True)
    assert set(passing) == {True, False}


def test_stated_shafts_count_in_place_of_the_old_bore():
    assert min(bores(calculated("sizing", DRIVE).worksheet)) >= 0.055 - 1e-9
    assert min(bores(calculated("sizing", DRIVE | SHAFTS).worksheet)) < 0.055


def test_a_drive_that_has_outgrown_the_old_size_says_so():
    worksheet = calculated("sizing", DRIVE | {"power": "400"}).worksheet  # 3,951 N·m
    assert "fails in this drive: rated torque" in worksheet.summary
    assert worksheet.candidates


def test_an_old_spacer_gives_the_gap_unless_one_is_stated():
    spaced = DRIVE | {"replace": "Metastream TSK 0033"}
    calculation = calculated("sizing", spaced)
    gap = next(check for check in calculation.worksheet.checks if check.key == "shaft_gap")
    assert gap.demand == pytest.approx(0.079)
    assert any(each.field == "shaft_gap" and "old size" in each.why for each in calculation.worksheet.assumed)
    assert value(calculated("sizing", spaced | {"shaft_gap": "140"}), "spacer_length") == pytest.approx(0.14)


def test_a_chosen_coupling_that_is_no_replacement_is_flagged():
    notes = calculated("sizing", DRIVE | {"coupling": ROTEX}).worksheet.notes
    assert any("not among the replacements" in note.text and note.warning for note in notes)


def test_a_drive_list_makes_the_same_choice():
    row = size_row(DriveRow(1, "", "", DRIVE | SHAFTS), current_tables(None))
    assert row.coupling == calculated("sizing", DRIVE | SHAFTS).worksheet.chosen


def test_an_unknown_size_is_refused():
    assert "not in the catalogue" in worked("sizing", DRIVE | {"replace": "zzzz"}).form.errors["replace"][0]


def test_the_page_asks_which_size_is_meant(client):
    assert "Which size" in client.get("/catalogue/replace/", {"size": "rotex 42"}).text
    missing = client.get("/catalogue/replace/", {"size": "<zzzz>"})
    assert missing.status_code == 404
    assert "&lt;zzzz&gt;" in missing.text


def test_the_old_size_fails_on_its_key_and_its_own_maker_is_searched():
    short_key = {"driven_key_length": "8"}  # 4 × 148.2 / (38 × 8 × 8) is 244 MPa
    worksheet = calculated("sizing", DRIVE | SHAFTS | short_key).worksheet
    assert "T-PUR 92 Shore A fails in this drive: key" in worksheet.summary
    assert "KTR" in {each.maker for each in worksheet.candidates}
    assert ROTEX not in {each.key for each in worksheet.candidates}
