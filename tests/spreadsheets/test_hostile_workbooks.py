"""Files that would exhaust a careless reader, read in a subprocess under a cap on memory and processor time."""

import os
import struct
import subprocess
import sys
import zipfile

import pytest

from . import made_files as made
from .made_files import compound, edited, ods, ods_cell, ods_row, record, with_records
from .test_workbook_cells import two_drives
from .test_workbook_formats import ODS, STREAM, XLS

MEGABYTE = 2**20
READ = "read 2 rows"
READER = """
import pathlib, resource, sys
resource.setrlimit(resource.RLIMIT_AS, (512 * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
from calculators.spreadsheets import SheetError, read_file
for path in sys.argv[1:]:
    try:
        print(f"read {len(read_file(pathlib.Path(path).read_bytes()).rows)} rows", flush=True)
    except SheetError as error:
        print(ascii(str(error)), flush=True)
"""
ENTITIES = '<!DOCTYPE a [<!ENTITY e0 "ha">{}]>'.format(
    "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(10))
)


def hostile_xlsx():
    plain = made.xlsx(two_drives)
    parts = made.unzipped(plain)

    def with_rows(xml):
        return edited(plain, b"</sheetData>", xml + b"</sheetData>")

    def with_merges(xml):
        return edited(plain, b"</sheetData>", b"</sheetData><mergeCells>" + xml + b"</mergeCells>")

    bomb = made.zipped({"filler": bytes(65 * MEGABYTE), **parts})
    yield "zip bomb", bomb, "64 MB"
    yield "understated size", bomb.replace(struct.pack("<I", 65 * MEGABYTE), struct.pack("<I", 9)), "damaged"
    yield "bzip2", made.zipped(parts, zipfile.ZIP_BZIP2), "damaged"
    yield "many parts", made.zipped(parts | dict.fromkeys(map(str, range(5000)), b"")), "64 MB"
    yield "no workbook", made.zipped({"word/document.xml": b"<document/>"}), "not an XLSX"
    yield "huge dimension", edited(plain, b'ref="A1:C2"', b'ref="A1:XFD1048576"'), READ
    yield "huge string count", edited(plain, b'uniqueCount="2"', b'uniqueCount="4000000000"'), READ
    yield "far cell", with_rows(b'<row><c r="XFD1048576"><v>1</v></c></row>'), "XFD1048576"
    yield "far empty row", with_rows(b'<row r="999999999999" hidden="1"><c/></row>'), READ
    yield "wide and tall", with_rows(b'<row><c r="GR99999"><v>1</v></c></row>'), "GR99999"
    yield "many rows", with_rows(b"<row><c><v>1</v></c></row>" * 21_000), "20,000 rows"
    yield "endless row", with_rows(b"<row>" + b"<c/>" * 15_000_000 + b"</row>"), "64 MB"
    yield "endless tag", with_rows(b'<row a="' + b"a" * 60 * MEGABYTE + b'"/>'), "64 MB"
    yield "deep nesting", with_rows(b"<a>" * 5_000_000), "damaged"
    yield "giant merge", with_merges(b'<mergeCell ref="B1:XFD1048576"/>'), READ
    merges = with_merges(b'<mergeCell ref="A1:XFD1048576"/>' * 10_000)
    yield "overlapping merges", edited(merges, b'"C2"', b'"GR20000"'), "damaged"
    yield (
        "hidden columns",
        edited(plain, b"<sheetData>", b'<col min="1" max="4000000000" hidden="1"/><sheetData>'),
        READ,
    )
    for root in (b"<worksheet ", b"<sst ", b"<workbook ", b"<styleSheet ", b"<Relationships "):
        yield f"entities in {root}", edited(plain, root, ENTITIES.encode() + root + b'a="&e10;" '), "damaged"
    yield "huge string", edited(plain, b"P-1A", b"a" * 60 * MEGABYTE), "64 MB"
    shown_often = with_rows(b'<row><c t="s"><v>0</v></c></row>' * 10_000)
    yield "long string shown often", edited(shown_often, b"P-1A", b"a" * MEGABYTE), "64 MB"
    code = b'<numFmts><numFmt numFmtId="0" formatCode="' + b"[" * MEGABYTE + b'"/></numFmts><fonts'
    yield "long format", edited(plain, b"<fonts", code), READ
    twin = b'<sheet name="Twin" r:id="rId1"/></sheets>'
    yield "sheets share a part", edited(plain, b"</sheets>", twin), "damaged"


def hostile_xls():
    def having(**records):
        return compound(with_records(STREAM, **records))

    def changed(start, offset, new):
        at = STREAM.index(start) + offset
        return compound(STREAM[:at] + new + STREAM[at + len(new) :])

    def string_cells(places):
        return b"".join(record(made.SHARED_STRING_CELL, struct.pack("<3HI", *place, 15, 0)) for place in places)

    def merges(count):
        return record(made.MERGES, struct.pack("<H", count) + struct.pack("<4H", 0, 65535, 1, 255) * count)

    yield "cut short", XLS[:3000], "damaged"
    yield "chains loop", compound(STREAM)[: -made.SECTOR] + bytes(made.SECTOR), "damaged"
    yield "small chain loops", compound(STREAM, small_table=[1, 0]), "damaged"
    yield "directory loops", compound(STREAM, more_entries=[made.entry("a", left=1)]), "damaged"
    forks = [made.entry("a", left=number, right=number) for number in range(3, 60)]
    yield "directory forks", compound(STREAM, more_entries=[*forks, made.entry("z")]), "damaged"
    yield "container in a container", compound(compound(STREAM, small_table=[1, 0])), "a document"
    yield "document", compound(STREAM, "WordDocument"), "a document"
    yield "encrypted XLSX", compound(STREAM, "EncryptedPackage"), "password"
    yield "password", changed(b"\xe1\x00\x02\x00", 0, b"\x2f"), "password"
    yield "Excel 95", changed(b"\x09\x08", 4, b"\x00\x05"), "older than Excel 97"
    yield "huge dimension", changed(b"\x00\x02\x0e\x00", 4, struct.pack("<IIHH", 0, 2**32 - 1, 0, 65535)), READ
    yield "far cell", having(sheet=string_cells([(65535, 255)])), "IV65536"
    yield "many rows", having(sheet=string_cells((row, 0) for row in range(21_000))), "20,000 rows"
    blanks = b"".join(record(0x201, struct.pack("<3H", row, 255, 15)) for row in range(65536))
    yield "far formats", having(sheet=blanks), READ
    yield "giant merge", having(sheet=merges(1)), READ
    yield "overlapping merges", having(sheet=string_cells([(20_000, 199)]) + merges(1000)), "damaged"
    long = record(made.SHARED_STRINGS, struct.pack("<IIHB", 2, 2, 60_000, 0) + b"a" * 60_000 + bytes(3))
    yield "long string shown often", having(book=long, sheet=string_cells([(0, 0)] * 2000)), "64 MB"
    backwards = struct.pack("<IIHBi", 1, 2**31 - 1, 60_000, 4, -60_007) + b"a" * 60_000
    yield "string leads back to itself", having(book=record(made.SHARED_STRINGS, backwards)), "damaged"
    yield "many styles", having(book=record(0xE0, bytes(20)) * 400_000), "64 MB"
    yield "long formats", having(book=record(0x41E, struct.pack("<HHB", 200, 65_000, 0) + b"[" * 65_000) * 150), READ
    yield "malformed named formula", having(book=record(0x18, b"\xff")), READ
    roomy = with_records(STREAM, book=b"?" * 18)
    twin = roomy[roomy.index(b"\x85\x00\x0e\x00") :][:18].replace(b"Motors", b"Others")
    yield "sheets share records", compound(roomy.replace(b"?" * 18, twin)), "damaged"


def hostile_ods():
    def repeated(value, rows, columns):
        cell = ods_cell(value, f'table:number-columns-repeated="{columns}"')
        return ods_row(cell, attributes=f'table:number-rows-repeated="{rows}"')

    def after_empty_rows(count, row):
        return ods_row("<table:table-cell/>", attributes=f'table:number-rows-repeated="{count}"') + row

    yield "cut short", ODS[:600], "damaged"
    yield "password", made.zipped(made.unzipped(ODS) | {"META-INF/manifest.xml": "<encryption-data/>"}), "password"
    yield "many rows", ods(repeated(1, 30_000, 1)), "20,000 rows"
    yield "many columns", ods(repeated(1, 1, 300)), "KN1"
    yield "far cell", ods(after_empty_rows(10**9, repeated(1, 1, 1))), "as far out"
    yield "negative count", ods(repeated(1, 1, -1)), "damaged"
    yield "endless blanks", ods(ods_row('<table:table-cell table:number-columns-repeated="2000000000"/>')), "64 MB"
    yield "endless spaces", ods(ods_row(ods_cell('<text:s text:c="2000000000"/>'))), "64 MB"
    yield "long text repeated", ods(repeated("a" * 10_000, 10_000, 100)), "64 MB"
    yield "many large sheets", ods(after_empty_rows(20_000, repeated(1, 1, 200)), sheets=100), "64 MB"
    span = 'table:number-rows-spanned="2000000000" table:number-columns-spanned="2000000000"'
    yield "giant merge", ods(ods_row(ods_cell(1), ods_cell(2, span)) + ods_row(ods_cell(3))), READ
    yield "entities", ods(ods_row(ods_cell("&e10;")), prolog=ENTITIES), "damaged"
    yield "table in a table", ods("<table:table/>" + repeated(1, 1, 1)), "damaged"
    yield "cell in a cell", ods(ods_row(ods_cell(1, inside=ods_cell(2)))), "damaged"


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces the cap on memory")
@pytest.mark.parametrize("files", [hostile_xlsx, hostile_xls, hostile_ods])
def test_hostile_files_are_read_or_refused_by_cause_within_the_caps(files, tmp_path):
    expected = {}
    for name, data, outcome in files():
        (tmp_path / name).write_bytes(data)
        expected[name] = outcome
    run = subprocess.run(
        [sys.executable, "-c", READER, *(tmp_path / name for name in expected)],
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},  # each thread reserves address space
        capture_output=True,
        text=True,
    )
    printed = dict(zip(expected, run.stdout.splitlines(), strict=False))
    assert {name: printed.get(name) for name in expected if expected[name] not in printed.get(name, "")} == {}
    assert run.returncode == 0, run.stderr
