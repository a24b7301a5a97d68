"""Workbooks made for the tests, down to their bytes where no library would write them so."""

import io
import struct
import zipfile

import xlsxwriter
import xlwt

FREE, END = -1, -2
SECTOR = 4096
SHARED_STRINGS, SHARED_STRING_CELL, MERGES = 0xFC, 0xFD, 0xE5

_NAMESPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0"'
    for prefix in ("office", "table", "text", "style", "number", "draw", "svg", "calcext")
)


def zipped(parts, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def edited(data, old, new):
    parts = unzipped(data)
    assert any(old in part for part in parts.values())
    return zipped({name: part.replace(old, new) for name, part in parts.items()})


def xlsx(fill):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        fill(book, book.add_worksheet())
    return file.getvalue()


def xls_stream(fill):
    book = xlwt.Workbook()
    fill(book, book.add_sheet("Motors", cell_overwrite_ok=True))
    return book.get_biff_data()


def record(kind, body):
    return struct.pack("<HH", kind, len(body)) + body


def with_records(stream, *, book=b"", sheet=b""):
    """The stream of a workbook of one sheet, with more records at the end of its globals and of its sheet."""
    at = stream.index(b"\x85\x00\x0e\x00") + 4
    (start,) = struct.unpack_from("<I", stream, at)
    stream = stream[:at] + struct.pack("<I", start + len(book)) + stream[at + 4 :]
    return stream[: start - 4] + book + stream[start - 4 : -4] + sheet + stream[-4:]


def entry(name, kind=2, left=FREE, right=FREE, child=FREE, start=END, size=0):
    return struct.pack(
        "<64sHBB3i36xiQ", name.encode("utf-16-le"), 2 * len(name) + 2, kind, 1, left, right, child, start, size
    )


def compound(stream, name="Workbook", *, small_table=None, more_entries=()):
    """Sectors of 4,096 bytes: the stream, the directory, the table of small sectors, and the allocation table."""

    def padded(data, filler=b"\0"):
        return data + filler * (-len(data) % SECTOR)

    def packed(numbers):
        return padded(struct.pack(f"<{len(numbers)}i", *numbers), b"\xff")

    if len(stream) < SECTOR and not small_table:
        small_table = [*range(1, -(-len(stream) // 64)), END]
    root = entry("Root Entry", 5, child=1, **({"start": 0, "size": SECTOR} if small_table else {}))
    own = entry(name, right=2 if more_entries else FREE, start=0, size=len(stream))
    chains = [padded(stream), padded(b"".join([root, own, *more_entries])), packed(small_table or [FREE])]
    table, starts = [], []
    for chain in chains:
        starts.append(len(table))
        table += [*range(len(table) + 1, len(table) + len(chain) // SECTOR), END]
    count = len(table) // 1000 + 1
    listed = [*range(len(table), len(table) + count), *[FREE] * (109 - count)]
    fields = (0x3E, 4, 0xFFFE, 12, 6, 1, count, starts[1], 0, SECTOR, starts[2], 1, END, 0, *listed)
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack("<16x5H6x9i109i", *fields)
    return padded(header) + b"".join(chains) + packed(table + [-3] * count)


def ods(rows, styles="", prolog="", sheets=1):
    tables = "".join(f'<table:table table:name="S{number}">{rows}</table:table>' for number in range(sheets))
    content = (
        f"{prolog}<office:document-content {_NAMESPACES}><office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
    )
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def ods_row(*cells, attributes=""):
    return f"<table:table-row {attributes}>{''.join(cells)}</table:table-row>"


def ods_cell(value, attributes="", inside="", tag="table-cell"):
    kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
    return f"<table:{tag} office:value-type={kind} {attributes}>{inside}<text:p>{value}</text:p></table:{tag}>"
