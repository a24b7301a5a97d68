"""ODS, through calamine, which tells nothing of errors, formats, merges or hidden cells.

A few bytes can repeat a cell, a row or a space without end, and calamine loads every sheet at once. So a first pass
measures the sheets, and gathers their metadata on the way.
"""

import io
import itertools
import math
import re
import zipfile
from collections.abc import Iterator, Mapping
from xml.etree.ElementTree import Element

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from .archive import elements
from .footnotes import as_superscript
from .grid import MOST_COLUMNS, MOST_UNPACKED_BYTES, Cell
from .number_formats import FormatUnit, format_unit
from .sheet import MOST_CELLS, UNCALCULATED, SheetContent, error_cell, has_password, too_large

_CELLS = ("table-cell", "covered-table-cell")
_CONTENT = {*(f"office:{kind}value" for kind in ("", "string-", "date-", "time-", "boolean-")), "office:value-type"}
_ERROR = re.compile(r"#(N/A|[^\s\d]\S*[!?])")
_WIDEST_SHEET = 16_384
_MOST_SHEETS = 10_000
_MOST_ANCESTORS = 20  # of a style, which may be its own parent


class OdsReader:
    def __init__(self, parts: Mapping[str, bytes]) -> None:
        if b"encryption-data" in parts.get("meta-inf/manifest.xml", b""):
            raise has_password()
        styles, sheets = _Styles(parts), list[_SheetMetadata]()
        cells = characters = 0
        for element in elements(parts["content.xml"], "table", "table-column", trees=["table-row"]):
            if element.tag == "table":
                sheets.append(_SheetMetadata(element.get("table:name", ""), styles))
            sheet = sheets[-1]
            cells, characters = cells - sheet.height * sheet.width, characters - sheet.characters
            if element.tag == "table-row":
                sheet.add_row(element)
            elif element.tag == "table-column":
                sheet.add_columns(element)
            cells, characters = cells + sheet.height * sheet.width, characters + sheet.characters
            if cells > MOST_CELLS or characters > MOST_UNPACKED_BYTES or len(sheets) > _MOST_SHEETS:
                raise too_large()
        self._metadata = {sheet.name: sheet for sheet in sheets}
        measured = io.BytesIO()  # calamine gets only the bytes that were measured
        with zipfile.ZipFile(measured, "w") as archive:
            archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
            archive.writestr("META-INF/manifest.xml", "<manifest/>")
            archive.writestr("content.xml", parts["content.xml"])
        measured.seek(0)
        self._book = CalamineWorkbook.from_filelike(measured)
        self.visible = {each.name: each.visible == SheetVisibleEnum.Visible for each in self._book.sheets_metadata}

    def fill(self, sheet: SheetContent) -> None:
        known = self._metadata[sheet.name]
        sheet.merges, sheet.hidden_rows, sheet.hidden_columns = known.merges, known.hidden_rows, known.hidden_columns
        for row, line in enumerate(self._book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)):
            for column, value in enumerate(line):
                if value != "" and (row, column) not in known.overrides:
                    sheet.put(row, column, value, known.units.get((row, column), FormatUnit()))
        for place, override in known.overrides.items():
            sheet.put(*place, override)


class _Styles:
    def __init__(self, parts: Mapping[str, bytes]) -> None:
        self.raised: set[str] = set()
        self._cell_styles: dict[str, tuple[str, str]] = {}  # the number style and the parent of each
        self._units: dict[str, FormatUnit | None] = {}
        for part in ("styles.xml", "content.xml"):
            for style in elements(parts.get(part, b""), trees=["style", "number-style"]):
                name = style.get("style:name", "")
                if style.tag == "number-style":
                    self._units[name] = self._number_unit(style)
                elif style.get("style:family", "table-cell") == "table-cell":
                    self._cell_styles[name] = (
                        style.get("style:data-style-name", ""),
                        style.get("style:parent-style-name", ""),
                    )
                for properties in style.findall("text-properties"):
                    height = properties.get("style:text-position", "0").partition(" ")[0]
                    if height == "super" or (height[:1].isdigit() and float(height.rstrip("%"))):
                        self.raised.add(name)

    def _number_unit(self, style: Element) -> FormatUnit | None:
        factors = [float(each.get("number:display-factor", 1)) for each in style.findall("number")] or [1]
        literal = "".join(each.text or "" for each in style.findall("text"))[:100].strip(" -")
        unit = format_unit(f'0{"," * round(math.log(factors[-1], 1000))}"{literal}"')
        for choice in style.findall("map"):
            by_sign = choice.get("style:condition") in ("value()>=0", "value()>0", "value()<0")
            if not by_sign and self._units.get(choice.get("style:apply-style-name", ""), unit) != unit:
                return None
        return unit

    def unit(self, style: str) -> FormatUnit | None:
        for _ in range(_MOST_ANCESTORS):
            number_style, style = self._cell_styles.get(style, ("", ""))
            if number_style or not style:
                break
        return self._units.get(number_style, FormatUnit())


class _SheetMetadata(SheetContent):
    def __init__(self, name: str, styles: _Styles) -> None:
        super().__init__(name)
        self.units: dict[tuple[int, int], FormatUnit | None] = {}
        self.overrides: dict[tuple[int, int], Cell | str] = {}  # errors and texts, which calamine misreads
        self._styles = styles
        self._column_styles: list[str] = []
        self._next_row = 0

    def add_columns(self, columns: Element) -> None:
        first = len(self._column_styles)
        count = min(_count(columns, "table:number-columns-repeated"), MOST_COLUMNS - first)
        self._column_styles += [columns.get("table:default-cell-style-name", "")] * count
        if columns.get("table:visibility", "visible") != "visible":
            self.hidden_columns.update(range(first, first + count))

    def add_row(self, row: Element) -> None:
        rows = range(self._next_row, self._next_row + _count(row, "table:number-rows-repeated"))
        self._next_row, columns = rows.stop, range(0)
        cells = [each for each in row.iter() if each.tag in _CELLS]
        if cells != [each for each in row if each.tag in _CELLS]:
            raise ValueError("A cell inside another element")
        for cell in cells:
            columns = range(columns.stop, columns.stop + _count(cell, "table:number-columns-repeated"))
            if columns.stop > _WIDEST_SHEET:
                raise too_large()
            size = sum(map(len, cell.itertext())) + sum(_count(each, "text:c") for each in cell.iter("s"))
            if filled := "table:formula" in cell.attrib or not _CONTENT.isdisjoint(cell.attrib):
                self.extend_to(rows[-1], columns[-1])
                size = (size + sum(map(len, cell.attrib.values())) // 2) * len(rows) * len(columns)
            self.count_characters(size)
            if filled:
                self._add_cell(cell, row, rows, columns)
            down, across = (_count(cell, f"table:number-{each}-spanned") - 1 for each in ("rows", "columns"))
            if down or across:
                for top in rows if filled else rows[:1]:
                    self.merge(top, columns[0], top + down, columns[0] + across)

    def _add_cell(self, cell: Element, row: Element, rows: range, columns: range) -> None:
        kind, is_formula = cell.get("office:value-type"), "table:formula" in cell.attrib
        text = " ".join("".join(self._runs(paragraph, False)) for paragraph in _paragraphs(cell)).strip()
        looks_wrong = _ERROR.fullmatch(text) if kind == "string" else text.startswith("#")
        override: Cell | str | None = None
        if cell.get("calcext:value-type") == "error" or (is_formula and looks_wrong):
            override = error_cell(text)
        elif is_formula and not kind and not text:
            override = UNCALCULATED
        elif kind == "string":
            override = cell.get("office:string-value") or text
        style = cell.get("table:style-name") or row.get("table:default-cell-style-name")
        for place in itertools.product(rows, columns):
            self.extend_to(*place)
            if override is not None:
                self.overrides[place] = override
            elif kind == "percentage":
                self.units[place] = format_unit("0%")
            elif kind == "float":
                unit = self._styles.unit(style or "".join(self._column_styles[place[1] : place[1] + 1]))
                if unit is None or unit.unit:
                    self.units[place] = unit
        if row.get("table:visibility", "visible") != "visible":
            self.hidden_rows.update(rows)

    def _runs(self, element: Element, is_raised: bool) -> Iterator[str]:
        """The text of a paragraph, without that of the shapes and comments anchored in it."""
        is_raised |= element.tag == "span" and element.get("text:style-name") in self._styles.raised
        written = as_superscript if is_raised else str
        yield written(element.text or "")
        for child in element:
            if child.tag in ("s", "tab", "line-break"):
                yield " "
            elif child.tag not in ("p", "title", "desc", "annotation"):
                yield from self._runs(child, is_raised)
            yield written(child.tail or "")


def _paragraphs(element: Element) -> list[Element]:
    """A cell's own, with its headings and lists."""
    found, waiting = [], list(reversed(element))
    while waiting:
        if (each := waiting.pop()).tag in ("p", "h"):
            found.append(each)
        elif each.tag in ("list", "list-item"):
            waiting += reversed(each)
    return found


def _count(element: Element, name: str) -> int:
    count = int(element.get(name, 1))
    if count < 1:
        raise ValueError(f"{name} is not a count")
    return count
