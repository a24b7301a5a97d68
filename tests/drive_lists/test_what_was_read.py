"""The preview, the results and the downloads say what was read of each row."""

import csv
import io
import re

import openpyxl
import pytest
from xlsxwriter import Workbook

from calculators.drive_lists import COLUMNS, preview, suggest_mapping
from calculators.drive_lists.sheets import corrected_sheets
from calculators.models import DriveList
from calculators.spreadsheets import SheetError, read_tables
from tests.drive_lists.test_views import results, size, sized, upload, url

PLANT = (
    "Tag,Power (hp),Speed (rpm),Driven machine,verdict,Cable,Cable,=Panel\n"
    "P-1,20,1750,centrifugal pump,approved,007,4 core,=1+1\n"
    "P-2,lots,1150,,held,,,<blink>\n"
)


def workbook(**sheets):
    file = io.BytesIO()
    with Workbook(file) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for at, row in enumerate(rows):
                sheet.write_row(at, 0, row)
    return file.getvalue()


TWO_AREAS = workbook(
    Cover=[["Motor list"]],
    North=[["Tag", "Power (kW)", "Speed (rpm)", "Volts"], ["N-1", 15, 1450, 400]],
    South=[["Speed (rpm)", "Tag", "Power (hp)", "Volts"], [1750, "S-1", 20, 460]],
)


def downloaded(client, drive_list):
    return list(csv.DictReader(io.StringIO(client.get(url("_csv", drive_list)).content.decode("utf-8-sig"))))


def test_both_pages_give_power_speed_machine_and_assumptions(owner_client):
    drive_list = sized(owner_client, PLANT)
    for address in (url("_columns", drive_list), url("", drive_list)):
        page = owner_client.get(address).text
        assert 'data-label="Power">20 hp<' in page
        assert re.search(r'data-label="Speed">1,?750\srpm<', page)
        assert "Pump, centrifugal" in page
        assert "Assumed – " in page
        assert page.count("columns are not used") == 1
        assert "<blink>" not in page


def test_downloads_keep_the_lists_own_columns_beside_ours(owner_client):
    drive_list = sized(owner_client, PLANT)
    pump, bad = downloaded(owner_client, drive_list)
    assert list(pump)[:7] == ["tag", "verdict", "design_torque_nm", "maker", "series", "size", "problem"]
    assert float(pump["power_kw"]) == pytest.approx(14.914, abs=0.001)  # 20 × 745.7 W
    assert (float(pump["speed_rpm"]), pump["machine"]) == (1750, "Pump, centrifugal")
    assert (bad["verdict"], bad["verdict (list)"], float(bad["speed_rpm"])) == ("error", "held", 1150)
    assert (pump["Cable"], pump["Cable (list)"], pump["'=Panel"]) == ("007", "4 core", "'=1+1")
    sheet = openpyxl.load_workbook(io.BytesIO(owner_client.get(url("_xlsx", drive_list)).content)).active
    assert [(cell.value, cell.data_type) for cell in sheet[2][-3:]] == [("007", "s"), ("4 core", "s"), ("=1+1", "s")]


def test_the_preview_counts_every_row_that_sizing_refuses(owner_client):
    rows = ("15,1450,", "15,1450,", "lots,1450,", "15,,", ",1450,", "-3,1450,", "15,0,", "15,1450,2000", "15,1450,900")
    text = "Tag,Power (kW),Speed (rpm),min_speed\n" + "".join(f"P-{at},{row}\n" for at, row in enumerate(rows))
    drive_list = sized(owner_client, text)
    refused = [each.problem for each in results(owner_client, drive_list, "?verdict=error")]
    assert len(refused) == 6
    assert owner_client.get(url("_columns", drive_list)).context["bad"].problems == refused


def test_a_count_that_was_cut_short_says_so(owner_client, monkeypatch):
    monkeypatch.setattr(preview, "MOST_SECONDS", 0)
    assert "The rest are checked as" in owner_client.get(upload(owner_client, PLANT).url).text


def test_the_preview_turns_its_pages(owner_client):
    text = "Tag,Power (kW),Speed (rpm)\n" + "".join(f"P-{at},15,1450\n" for at in range(26))
    sent = {"field_A": "tag", "field_B": "power", "field_C": "speed", "page": 2}
    lines = owner_client.post(upload(owner_client, text).url, sent).context["lines"]
    assert [line["result"].tag for line in lines] == ["P-25"]


def test_every_sheet_is_read_by_its_own_header(owner_client):
    drive_list = sized(owner_client, TWO_AREAS)
    rows = downloaded(owner_client, drive_list)
    assert [(row["sheet"], row["tag"], row["Volts"]) for row in rows] == [
        ("North", "N-1", "400"),
        ("South", "S-1", "460"),
    ]
    assert [float(row["power_kw"]) for row in rows] == pytest.approx([15, 14.914], abs=0.001)


def test_a_sheet_that_cannot_be_read_gives_bad_rows_and_is_remembered(owner_client):
    drive_list = sized(owner_client, TWO_AREAS, sheet2_field_C="")
    south, north = results(owner_client, drive_list)
    assert (south.tag, south.verdict, north.tag) == ("S-1", "error", "N-1")
    assert "No column gives the power" in owner_client.get(url("_columns", drive_list)).text


def test_the_header_row_can_be_chosen(owner_client):
    address = upload(
        owner_client, "Tag,Power (kW),Speed (rpm)\nOLD,1,1450\nTag,Power (hp),Speed (rpm)\nA,20,1750\n"
    ).url
    assert "counted from 1" in owner_client.get(address + "?header_row=0").text
    size(owner_client, address + "?header_row=3")
    (row,) = downloaded(owner_client, DriveList.objects.get())
    assert (row["tag"], row["Power (hp)"]) == ("A", "20")


def test_a_column_is_corrected_in_several_sheets_only_if_they_head_it_alike():
    tables = read_tables(TWO_AREAS, COLUMNS)
    mappings = list(map(suggest_mapping, tables))
    assert [each.columns[3].field for each in corrected_sheets(tables, mappings, "Volts=description")] == [
        "description"
    ] * 2
    assert [each.columns[0].field for each in corrected_sheets(tables, mappings, "south!A=")] == ["tag", ""]
    with pytest.raises(SheetError, match="a different column in each sheet"):
        corrected_sheets(tables, mappings, "B=power")


def test_a_list_with_no_speeds_asks_for_one(owner_client):
    address = upload(owner_client, "Tag,Power (kW),Coupling service factor\nA,15,1.5\n").url
    assert "Speed to assume" in owner_client.get(address).text
    size(owner_client, address, assumed_speed="1450")
    (result,) = results(owner_client, DriveList.objects.get())
    assert result.design_torque == pytest.approx(148.18, abs=0.01)  # 1.5 × 15,000 W / (2π × 1450 / 60)
    assert result.assumed.startswith("Speed: 1450 rpm; ")


def test_a_column_that_gives_another_field_is_not_shown_as_refused(owner_client):
    page = owner_client.get(upload(owner_client, "Tag,Power (kW),Poles\nA,15,4\n").url).text
    assert "1,455" in page  # 1500 rpm less 3 % slip
    assert "not read" not in page
