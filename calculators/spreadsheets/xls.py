"""XLS, through xlrd. It trusts its input, so the subclasses here bound what a malformed file can make it do."""

import io
import struct
from collections.abc import Sequence
from typing import Any

import xlrd
from xlrd import biffh
from xlrd.book import unpack_SST_table
from xlrd.compdoc import CompDoc
from xlrd.sheet import Sheet

from .footnotes import as_superscript
from .grid import SheetError
from .sheet import SheetContent, error_cell, has_password, too_large
from .xlsx import LOCAL_DATE_FORMATS, LONGEST_FORMAT, excel_number

_EXCEL_97 = b"\x00\x06"
_MOST_DEFINITIONS = 20_000  # Excel allows about 4,000 styles, 512 fonts and 250 formats
_DEFINITIONS = {biffh.XL_XF, biffh.XL_FONT, biffh.XL_FORMAT, biffh.XL_BOUNDSHEET}
_RECORDS = {
    *_DEFINITIONS,
    *(biffh.XL_BOF, biffh.XL_EOF, biffh.XL_CONTINUE, biffh.XL_DATEMODE, biffh.XL_SST),
    *(biffh.XL_ROW, biffh.XL_COLINFO, biffh.XL_MERGEDCELLS),
    *(biffh.XL_NUMBER, biffh.XL_RK, biffh.XL_MULRK, biffh.XL_BOOLERR),
    *(biffh.XL_LABEL, biffh.XL_LABELSST, biffh.XL_RSTRING),
    *(*biffh.XL_FORMULA_OPCODES, biffh.XL_STRING, biffh.XL_SHRFMLA, biffh.XL_ARRAY, biffh.XL_TABLEOP),
}


class XlsReader:
    def __init__(self, data: bytes) -> None:
        self._stream = _workbook_stream(data)
        self._book = book = _Book()
        book.biff2_8_load(file_contents=self._stream, logfile=_Discard(), formatting_info=True, ragged_rows=True)
        book.biff_version = book.getbof(biffh.XL_WORKBOOK_GLOBALS)
        book.parse_globals()
        names = book.sheet_names()
        self.visible = {name: not hidden for name, hidden in zip(names, book._sheet_visibility, strict=True)}
        self._starts = dict(zip(names, book._sh_abs_posn, strict=True))
        if len(set(self._starts.values())) < len(names):
            raise ValueError("Sheets share their records")
        self._formats = {
            style: book.format_map[xf.format_key].format_str or LOCAL_DATE_FORMATS.get(xf.format_key)
            for style, xf in enumerate(book.xf_list)
        }
        self._raised_fonts = {number for number, font in enumerate(book.font_list) if font.escapement == 1}

    def fill(self, sheet: SheetContent) -> None:
        book, start = self._book, self._starts[sheet.name]
        texts: dict[tuple[int, int], str] = {}

        def put_cell(row: int, column: int, kind: int | None, value: Any, style: int) -> None:
            if kind is None:
                sheet.put(row, column, *excel_number(value, self._formats.get(style) or "", book.datemode))
            elif kind == xlrd.XL_CELL_ERROR:
                sheet.put(row, column, error_cell(xlrd.error_text_from_code.get(value, "")))
            elif kind == xlrd.XL_CELL_BOOLEAN:
                sheet.put(row, column, bool(value))
            elif kind == xlrd.XL_CELL_TEXT:
                sheet.put(row, column, value)
                texts[row, column] = value

        book.mem = self._stream[start : min((each for each in self._starts.values() if each > start), default=None)]
        book._position = 0
        book.getbof(biffh.XL_WORKSHEET)
        source = Sheet(book, book._position, sheet.name, 0)
        source.put_cell = put_cell  # its own fills every gap before a far-away cell
        source.read(book)
        for (row, column), runs in source.rich_text_runlist_map.items():
            sheet.count_characters(16 * len(runs))  # runs are shared like their text, and cost more than a letter
            if any(font in self._raised_fonts for _, font in runs):
                sheet.put(row, column, self._with_superscripts(texts[row, column], sorted(runs)))
        for top, below, left, beyond in source.merged_cells:
            sheet.merge(top, left, below - 1, beyond - 1)
        sheet.hidden_rows.update(row for row, info in source.rowinfo_map.items() if info.hidden)
        sheet.hidden_columns.update(column for column, info in source.colinfo_map.items() if info.hidden)

    def _with_superscripts(self, text: str, runs: list[tuple[int, int]]) -> str:
        ends = [*(start for start, _ in runs[1:]), len(text)]
        return text[: runs[0][0]] + "".join(
            as_superscript(text[start:end]) if font in self._raised_fonts else text[start:end]
            for (start, font), end in zip(runs, ends, strict=True)
        )


def _workbook_stream(data: bytes) -> bytes:
    (shift,) = struct.unpack_from("<H", data, 30)
    if shift not in (9, 12):
        raise ValueError("Unknown size of sector")
    file = _CompoundFile(data[:512] + data[1 << shift :], _Discard())  # xlrd expects no padding after the header
    if file.get_named_stream("EncryptedPackage") is not None:
        raise has_password()
    stream: bytes = file.get_named_stream("Workbook") or file.get_named_stream("Book") or b""
    if not stream.startswith(b"\x09\x08") or stream[4:6] != _EXCEL_97:
        raise SheetError("This is a document, or a workbook older than Excel 97. Save the list as XLSX or CSV.")
    return stream


class _CompoundFile(CompDoc):  # type: ignore[misc]
    def _get_stream(
        self, mem: bytes, base: int, table: Sequence[int], *chain: int, name: str, seen_id: int | None
    ) -> bytes:
        stream: bytes = super()._get_stream(mem, base, _ReadOnce(enumerate(table)), *chain, name=name)
        if name == "directory":
            links = [link for entry in struct.iter_unpack("<68x3i48x", stream) for link in entry if link > 0]
            if len(set(links)) < len(links):
                raise ValueError("The directory is no tree, and would take exponential time to walk")
        return stream


class _Book(xlrd.Book):  # type: ignore[misc]
    _definitions = 0

    def get_record_parts(self) -> tuple[int, int, bytes]:
        """Hides the records that we do not need, such as named formulas, which xlrd would evaluate."""
        kind, length, data = super().get_record_parts()
        if kind == biffh.XL_FILEPASS:
            raise has_password()
        self._definitions += kind in _DEFINITIONS
        if self._definitions > _MOST_DEFINITIONS:
            raise too_large()
        too_long = kind == biffh.XL_FORMAT and length > 2 * LONGEST_FORMAT + 5
        return kind if kind in _RECORDS and not too_long else -1, length, data

    def handle_sst(self, data: bytes) -> None:
        """Some programs miscount the shared strings, so read as many as could fit, running on into filler."""
        records = [_ForwardOnly(data)]
        while (record := self.get_record_parts_conditional(biffh.XL_CONTINUE))[0]:
            records.append(_ForwardOnly(record[2]))
        most = sum(map(len, records)) // 3
        if most > 2:  # more than the record's own header
            filler = b"\x01\x00\x00\x00" * (most + 1)
            self._sharedstrings, self._rich_text_runlist_map = unpack_SST_table([*records, filler], most)
            while self._sharedstrings[-1] == "\0":
                self._sharedstrings.pop()


class _ReadOnce(dict[int, int]):
    """An allocation table in which a chain that loops raises KeyError."""

    def __getitem__(self, sector: int) -> int:
        return self.pop(sector)


class _ForwardOnly(bytes):
    """A record in which a negative length cannot make xlrd read one string again and again."""

    _position = 0

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, slice):
            if key.start < self._position:
                raise ValueError("Shared strings overlap")
            self._position = key.stop
        return super().__getitem__(key)


class _Discard(io.StringIO):
    """For xlrd's warnings, which would go to standard output."""

    def write(self, text: str) -> int:
        return len(text)
