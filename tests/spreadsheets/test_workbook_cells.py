"""XLSX cells whose stored value is not what a spreadsheet program shows."""

import datetime

import pytest

from calculators.legacy import Survey
from calculators.spreadsheets import Cell, CellType, read_file

from .made_files import edited, unzipped, xlsx, zipped
from .test_spreadsheet_reading import texts

UNCALCULATED = Cell("a formula with no saved result", CellType.ERROR)


def formulas(book, page):
    page.write_formula("A1", "=2*3")
    page.write_formula("B1", "=2*3", None, 6)
    page.write_number("C1", 0)


def test_a_zero_that_stands_in_for_a_result_is_not_a_figure():
    cells = read_file(xlsx(formulas)).rows[0].cells
    assert cells == (UNCALCULATED, Cell("6", CellType.NUMBER), Cell("0", CellType.NUMBER))


@pytest.mark.parametrize(("code", "kind"), [(58, CellType.DATE), ("0*s", CellType.NUMBER)])
def test_a_date_is_told_by_its_format(code, kind):
    data = xlsx(lambda book, page: page.write_number("A1", 45782, book.add_format({"num_format": code})))
    assert read_file(data).rows[0].cells[0].type is kind


def test_an_emoji_escaped_in_halves_is_one_character():
    data = edited(xlsx(lambda book, page: page.write("A1", "FACE")), b"FACE", b"_xD83D__xDE00_")
    assert texts(read_file(data).rows) == [["😀"]]


def test_a_calculated_zero_is_a_figure():
    data = edited(xlsx(formulas), b' fullCalcOnLoad="1"', b"")
    assert read_file(data).rows[0].cells[0] == Cell("0", CellType.NUMBER)


@pytest.mark.parametrize(("result", "cell"), [(b"", UNCALCULATED), (b"<v></v>", Cell()), (b"<v>a</v>", Cell("a"))])
def test_a_text_formula_with_no_result_is_not_blank(result, cell):
    data = edited(xlsx(formulas), b'"A1"><f>2*3</f><v>0</v>', b'"A1" t="str"><f>D1</f>' + result)
    assert read_file(data).rows[0].cells[0] == cell


@pytest.mark.parametrize(
    ("code", "cell"),
    [
        ('0.0,"kW"', Cell("7.5 kW", CellType.NUMBER)),
        ('0.0000,, "MW"', Cell("0.0075 MW", CellType.NUMBER)),
        ('#,##0 "W"', Cell("7500 W", CellType.NUMBER)),
        ('[Red][>90]0 "kW";0 "kW"', Cell("7500 kW", CellType.NUMBER)),
        ('[<1000]0 "kW";0.0, "MW"', Cell("a format whose unit changes with the number", CellType.ERROR)),
    ],
)
def test_a_formats_unit_goes_with_the_number_that_it_shows(code, cell):
    data = xlsx(lambda book, page: page.write_number("A1", 7500, book.add_format({"num_format": code})))
    assert read_file(data).rows[0].cells == (cell,)


def test_hidden_cells_are_read_and_named():
    def fill(book, page):
        for row in range(3):
            page.write_row(row, 0, ["a", "b"])
        for row in (1, 7):
            page.set_row(row, options={"hidden": True})
        page.set_column("B:XFD", options={"hidden": True})

    grid = read_file(xlsx(fill))
    assert [len(row.cells) for row in grid.rows] == [2, 2, 2]
    assert grid.notes == ("Hidden rows were read too: 2.", "Hidden columns were read too: B.")


def two_drives(book, page):
    page.write_row(0, 0, ["P-1A", 75, 1450])
    page.write_row(1, 0, ["P-1B", 15, 985])


TWO_DRIVES = [["P-1A", "75", "1450"], ["P-1B", "15", "985"]]


@pytest.mark.parametrize(
    ("merged", "shown"),
    [
        ("B1:B2", [["P-1A", "75", "1450"], ["P-1B", "75", "985"]]),
        ("B1:C2", [["P-1A", "75"], ["P-1B", "75"]]),
        ("A1:C2", [["P-1A"]]),
    ],
)
def test_a_value_under_a_merged_cell_is_not_read(merged, shown):
    merges = f'</sheetData><mergeCells><mergeCell ref="{merged}"/></mergeCells>'
    assert texts(read_file(edited(xlsx(two_drives), b"</sheetData>", merges.encode())).rows) == shown


@pytest.mark.parametrize(
    "decorate",
    [
        lambda page: page.conditional_format("B1:B2", {"type": "data_bar", "data_bar_2010": True, "min_type": "num"}),
        lambda page: page.add_sparkline("D1", {"range": "B1:C1"}),
    ],
    ids=["data bar", "sparkline"],
)
def test_a_decorations_formula_is_not_the_last_cells(decorate):
    data = xlsx(lambda book, page: (two_drives(book, page), decorate(page)))
    assert b"<xm:f>" in unzipped(data)["xl/worksheets/sheet1.xml"]
    assert texts(read_file(data).rows) == TWO_DRIVES


def test_a_drop_down_fed_from_another_sheet_is_not_the_last_cells_formula():
    extension = (
        b'<extLst><ext xmlns:x14="urn:x14" xmlns:xm="urn:xm"><x14:dataValidations><x14:dataValidation type="list">'
        b"<x14:formula1><xm:f>Lists!$A$1:$A$3</xm:f></x14:formula1><xm:sqref>C1:C2</xm:sqref>"
        b"</x14:dataValidation></x14:dataValidations></ext></extLst></worksheet>"
    )
    assert texts(read_file(edited(xlsx(two_drives), b"</worksheet>", extension)).rows) == TWO_DRIVES


def test_an_escaped_line_break_is_a_space_beside_a_superscript_too():
    def fill(book, page):
        page.write_rich_string("A1", "Speed|(min", book.add_format({"font_script": 1}), "-1", ")")
        page.write_row("B1", ["Power\r\n(kW)", "_x000D_"])

    data = edited(xlsx(fill), b"Speed|", b"Speed_x000D_\n")  # XlsxWriter would escape it twice
    assert texts(read_file(data).rows) == [["Speed (min⁻¹)", "Power (kW)", "_x000D_"]]


@pytest.mark.parametrize(
    "renames",
    [
        {"xl/": "book/"},
        {"workbook.xml": "Main.xml", "sharedStrings.xml": "texts.xml", "styles.xml": "looks.xml"},
        {"sheet1.xml": "first.part"},
    ],
)
def test_parts_are_found_by_their_links_whatever_their_names(renames):
    parts = unzipped(
        xlsx(lambda book, page: page.write_row(0, 0, ["P-1", 20], book.add_format({"num_format": '0 "hp"'})))
    )
    for old, new in renames.items():
        parts = {name.replace(old, new): part.replace(old.encode(), new.encode()) for name, part in parts.items()}
    assert texts(read_file(zipped(parts)).rows) == [["P-1", "20 hp"]]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b'Target="worksheets/', b'Target="/xl/worksheets/'),
        (b'Target="worksheets/', b'Target="../xl/work%73heets/'),
        (b'Target="worksheets/', b'Target="xl/worksheets/'),
        (b"schemas.openxmlformats.org/spreadsheetml/2006/main", b"purl.oclc.org/ooxml/spreadsheetml/main"),
        (b'<family val="2"/>', b'<family val="34"/>'),
        (b'<c r="B2">', b"<c>"),
        (b't="s"><v>0</v>', b't="inlineStr"><is><t>P-1A</t><rPh><t>pump</t></rPh></is>'),
    ],
)
def test_other_programs_ways_of_writing_give_the_same_cells(old, new):
    assert texts(read_file(edited(xlsx(two_drives), old, new)).rows) == TWO_DRIVES


def test_a_number_that_is_none_spoils_only_its_own_cell():
    assert read_file(edited(xlsx(two_drives), b"<v>75<", b"<v>NaN<")).rows[0].cells[1] == Cell("NaN")


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (datetime.datetime(2024, 5, 1, 6, 30), "d/m/yy hh:mm", "2024-05-01 06:30:00"),
        (datetime.time(6, 30), "hh:mm", "06:30:00"),
        (1e12, "d/m/yy", "1000000000000"),
    ],
)
def test_a_number_formatted_as_a_date_is_no_figure(value, code, text):
    data = xlsx(lambda book, page: page.write("A1", value, book.add_format({"num_format": code})))
    assert read_file(data).rows[0].cells == (Cell(text, CellType.DATE),)


def test_the_survey_of_version_1_0_still_tells_errors_units_and_hidden_cells():
    def fill(book, page):
        page.write_formula("A1", "=2*3")
        page.write_number("B1", 7500, book.add_format({"num_format": '0.0,"kW"'}))
        page.set_row(0, options={"hidden": True})

    survey = Survey(unzipped(xlsx(fill)), "Sheet1")
    assert (survey.errors, survey.units) == ({(0, 0): UNCALCULATED.text}, {(0, 1): ("kW", -3)})
    assert survey.hidden_rows == {0}
