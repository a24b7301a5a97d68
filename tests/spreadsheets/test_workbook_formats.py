"""XLS and ODS. motors.xls was written by xlwt and motors.ods by odfpy, with the same cells."""

import datetime
import struct
import subprocess
import sys
from pathlib import Path

import pytest
import xlwt

from calculators.spreadsheets import Cell, CellType, read_file, read_table

from .made_files import MERGES, compound, ods, ods_cell, ods_row, record, with_records, xls_stream
from .test_spreadsheet_reading import COLUMNS, texts
from .test_workbook_cells import TWO_DRIVES

DATA = Path(__file__).parents[1] / "data" / "spreadsheets"
XLS, ODS = ((DATA / f"motors.{extension}").read_bytes() for extension in ("xls", "ods"))
HORSEPOWER = (
    '<number:number-style style:name="N1"><number:number/><number:text> hp</number:text></number:number-style>'
    '<style:style style:name="hp" style:family="table-cell" style:data-style-name="N1"/>'
    '<style:style style:name="child" style:family="table-cell" style:parent-style-name="hp"/>'
    '<style:style style:name="grandchild" style:family="table-cell" style:parent-style-name="child"/>'
    '<style:style style:name="loop" style:family="table-cell" style:parent-style-name="loop"/>'
)
SHAPE = "<draw:custom-shape><svg:title>Cloud</svg:title><text:p>Rev 2</text:p></draw:custom-shape>"


def two_drives(book, page):
    for row, line in enumerate([["P-1A", 75, 1450], ["P-1B", 15, 985]]):
        for column, value in enumerate(line):
            page.write(row, column, value)


STREAM = xls_stream(two_drives)


@pytest.mark.parametrize("data", [XLS, ODS], ids=["xls", "ods"])
def test_merges_superscripts_formats_errors_and_hidden_rows_are_read(data):
    table = read_table(data, COLUMNS)
    assert [each.text for each in table.headings] == ["Tag", "Motor Power (kW)", "Motor Speed (rpm)", "Share"]
    assert [each.field for each in table.headings] == ["tag", "power", "speed", ""]
    assert texts(table.rows) == [["Kühler", "15", "1460", "95 %"], ["F-1", "20 hp", "#DIV/0!"]]
    assert "Hidden rows were read too: 4." in table.notes


def test_a_superscript_is_found_after_a_text_that_spans_records():
    assert texts(read_file(XLS, sheet="Remarks").rows)[1] == ["37²"]


def test_a_value_under_a_merged_cell_of_xls_is_not_read():
    data = compound(with_records(STREAM, sheet=record(MERGES, struct.pack("<5H", 1, 0, 1, 1, 1))))
    assert texts(read_file(data).rows) == [["P-1A", "75", "1450"], ["P-1B", "75", "985"]]


@pytest.mark.parametrize("count", [0, 1, 3, 2**31 - 1])
def test_a_wrong_count_of_strings_is_ignored(count):
    right = struct.pack("<II", 2, 2) + b"\x04\x00\x00P-1A"
    assert right in STREAM
    data = compound(STREAM.replace(right, struct.pack("<II", count, count) + right[8:]))
    assert texts(read_file(data).rows) == TWO_DRIVES


@pytest.mark.parametrize("name", ["Workbook", "WORKBOOK", "Book", "BOOK"])
def test_the_stream_may_have_either_name_in_any_case(name, capsys):
    assert texts(read_file(compound(STREAM, name)).rows) == TWO_DRIVES
    assert capsys.readouterr().out == ""


def test_xls_cells_keep_their_meaning_and_hidden_ones_are_named():
    def fill(book, page):
        page.write(0, 0, datetime.date(2024, 5, 1), xlwt.easyxf(num_format_str="D-MMM-YY"))
        page.write(0, 1, True)
        page.write(65535, 255, None, xlwt.easyxf(num_format_str="0%"))
        page.col(1).hidden = True
        book.add_sheet("Old").visibility = 1

    grid = read_file(compound(xls_stream(fill)))
    assert [row.cells for row in grid.rows] == [(Cell("2024-05-01", CellType.DATE), Cell("true"))]
    assert (grid.sheets, grid.notes) == (("Motors", "Old"), ("Hidden columns were read too: B.",))


@pytest.mark.parametrize(
    ("merged", "shown"),
    [
        (ods_cell(75, 'table:number-rows-spanned="2"'), [["P-1A", "75"], ["P-1B", "75"]]),
        ('<table:table-cell table:number-rows-spanned="2"/>', [["P-1A"], ["P-1B"]]),
    ],
)
def test_a_value_under_a_merged_cell_of_ods_is_not_read(merged, shown):
    rows = ods_row(ods_cell("P-1A"), merged) + ods_row(ods_cell("P-1B"), ods_cell(15, tag="covered-table-cell"))
    assert texts(read_file(ods(rows)).rows) == shown


@pytest.mark.parametrize(
    ("column", "row", "cell", "text"),
    [
        ("hp", "", "", "20 hp"),
        ("", "hp", "", "20 hp"),
        ("", "", "grandchild", "20 hp"),
        ("hp", "plain", "", "20"),
        ("", "hp", "plain", "20"),
        ("", "", "loop", "20"),
    ],
)
def test_an_ods_style_comes_from_the_cell_its_row_or_its_column_and_is_inherited(column, row, cell, text):
    rows = f'<table:table-column table:default-cell-style-name="{column}"/>' + ods_row(
        ods_cell(20, f'table:style-name="{cell}"'), attributes=f'table:default-cell-style-name="{row}"'
    )
    assert texts(read_file(ods(rows, HORSEPOWER)).rows) == [[text]]


@pytest.mark.parametrize(
    "inside", ["<text:h>P-1</text:h>", "<text:list><text:list-item><text:p>P-1</text:p></text:list-item></text:list>"]
)
def test_a_heading_or_a_list_is_its_cells_text(inside):
    assert texts(read_file(ods(ods_row(ods_cell("", inside=inside)))).rows) == [["P-1"]]


def test_a_shapes_text_is_not_its_cells():
    row = ods_row(ods_cell("P-1", inside=SHAPE), ods_cell(75, inside=SHAPE), ods_cell(f"14{SHAPE}50"))
    assert texts(read_file(ods(row)).rows) == [["P-1", "75", "1450"]]


@pytest.mark.parametrize(
    ("text", "kind"), [("#1 pump", CellType.TEXT), ("#DIV/0!", CellType.ERROR), ("#N/A", CellType.ERROR)]
)
def test_a_formulas_text_may_start_with_a_hash(text, kind):
    assert read_file(ods(ods_row(ods_cell(text, 'table:formula="of:=B1"')))).rows[0].cells == (Cell(text, kind),)


def test_the_libraries_are_not_imported_until_a_workbook_is_read():
    code = "import sys, calculators.spreadsheets as s; s.read_file(b'a,b'); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "calculators.spreadsheets.workbook" in modules
    assert not {"openpyxl", "xlrd", "python_calamine", "defusedxml"}.intersection(modules)
