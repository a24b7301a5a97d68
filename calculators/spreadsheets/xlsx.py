"""XLSX, through openpyxl's cell parser.

`load_workbook` will not do: it builds every cell of a merged range, keeps a formula or its result but not both, and
refuses a whole file for one odd style.
"""

import posixpath
import re
from collections.abc import Mapping
from functools import lru_cache
from itertools import islice
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from openpyxl.packaging.relationship import get_rels_path
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils import range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import VALUE_TAG, WorkSheetParser

from .archive import elements
from .footnotes import as_superscript
from .grid import MOST_COLUMNS, Cell, CellType, SheetError
from .number_formats import FormatUnit, format_unit
from .sheet import MOST_CELLS, UNCALCULATED, SheetContent, error_cell, too_large

LONGEST_FORMAT = 255  # Excel's own limit; the patterns that read a format take quadratic time

# Built-in East Asian and Thai dates, which files and both libraries leave without a code.
LOCAL_DATE_FORMATS = dict.fromkeys((*range(27, 37), *range(50, 59), *range(71, 82)), "yyyy-mm-dd")
_MOST_RECORDS = 200_000  # of sheets, links or styles; Excel allows 65,490 styles
_TRUE = ("1", "true")
_NUMBER = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")


class XlsxReader:
    def __init__(self, parts: Mapping[str, bytes]) -> None:
        self._parts = parts
        book = dict(self._links("").values()).get("officeDocument", "xl/workbook.xml")
        found = [] if book.endswith(".bin") else self._records(book, "sheet", "workbookPr", "calcPr")
        links = self._links(book)
        self.visible: dict[str, bool] = {}
        self._paths: dict[str, str] = {}
        for sheet in (each.attrib for each in found if each.tag == "sheet"):
            kind, path = links.get(next((sheet[key] for key in sheet if key.endswith(":id")), ""), ("", ""))
            if kind == "worksheet":
                self._paths[sheet["name"]] = path
                self.visible[sheet["name"]] = sheet.get("state", "visible") == "visible"
        if not found:
            raise SheetError(
                "This is an archive or a document, but not an XLSX or ODS workbook. Save it as XLSX or CSV."
            )
        if not self._paths or len(set(self._paths.values())) < len(self._paths):
            raise ValueError("Each sheet needs a part of its own")
        self._from_1904 = any(each.get("date1904") in _TRUE for each in found)
        # Programs that cannot calculate store 0 for every formula, and ask whoever opens the file to recalculate.
        self._zero_is_placeholder = any(each.get("fullCalcOnLoad") in _TRUE for each in found)
        paths = dict(links.values())
        self._formats = self._style_formats(paths.get("styles", "xl/styles.xml"))
        self._strings: list[str] = []
        for item in elements(parts.get(paths.get("sharedStrings", "xl/sharedstrings.xml"), b""), trees=["si"]):
            self._strings.append(_text(item))
            if len(self._strings) > MOST_CELLS:
                raise too_large()

    def fill(self, sheet: SheetContent) -> None:
        parser = WorkSheetParser(None, self._strings, data_only=True)
        for element in elements(self._parts[self._paths[sheet.name]], "col", "mergeCell", trees=["row"]):
            if element.tag == "row":
                number, _ = parser.parse_row(Element("row", {"r": element.get("r") or str(parser.row_counter + 1)}))
                for cell in element.findall("c"):
                    self._put(sheet, parser, cell)
                if element.get("hidden") in _TRUE and number - 1 in sheet.rows:
                    sheet.hidden_rows.add(number - 1)
            elif element.tag == "mergeCell":
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                sheet.merge(top - 1, left - 1, bottom - 1, right - 1)
            elif element.get("hidden") in _TRUE and "min" in element.attrib:
                first, last = int(element.attrib["min"]), int(element.attrib["max"])
                sheet.hidden_columns.update(range(max(first - 1, 0), min(last, MOST_COLUMNS)))

    def _put(self, sheet: SheetContent, parser: WorkSheetParser, cell: Element) -> None:
        kind, stored, inline = cell.get("t", "n"), cell.find("v"), cell.find("is")
        text = ""
        if stored is not None:
            text = (stored.text or "").strip()
            stored.tag, stored.text = VALUE_TAG, text
            if kind == "inlineStr" or (kind in ("n", "b") and not _NUMBER.fullmatch(text)):
                cell.set("t", "str")  # such as NaN, on which openpyxl would give up
        parsed = parser.parse_cell(cell)
        row, column, value = parsed["row"] - 1, parsed["column"] - 1, parsed["value"]
        is_placeholder = kind == "n" and text == "0" and self._zero_is_placeholder
        has_result = (text and not is_placeholder) or (kind in ("str", "inlineStr") and stored is not None)
        if inline is not None:
            sheet.put(row, column, _text(inline))
        elif cell.find("f") is not None and not has_result:
            sheet.put(row, column, UNCALCULATED)
        elif value is None:
            return
        elif kind == "e":
            sheet.put(row, column, error_cell(value))
        elif parsed["data_type"] == "n":
            sheet.put(row, column, *excel_number(value, self._formats.get(parsed["style_id"], ""), self._from_1904))
        else:
            sheet.put(row, column, _unescaped(value) if kind == "str" else value)

    def _records(self, path: str, *tags: str) -> list[Element]:
        found = list(islice(elements(self._parts.get(path, b""), *tags), _MOST_RECORDS))
        if len(found) == _MOST_RECORDS:
            raise too_large()
        return found

    def _links(self, source: str) -> dict[str, tuple[str, str]]:
        """The kind and path of each part that `source` refers to, by the link's id."""
        links = {}
        for link in self._records(get_rels_path(source), "Relationship"):
            target = link.get("Target", "").replace("\\", "/").lower()
            path = posixpath.normpath(posixpath.join("/", posixpath.dirname(source), target)).lstrip("/")
            # Some programs encode the name, or give it from the root with no slash.
            path = next((each for each in (path, unquote(path), target) if each in self._parts), path)
            links[link.get("Id", "")] = link.get("Type", "").rpartition("/")[2], path
        return links

    def _style_formats(self, path: str) -> dict[int, str]:
        codes, numbers, section = LOCAL_DATE_FORMATS | BUILTIN_FORMATS, [], ""
        for element in self._records(path, "numFmts", "cellStyleXfs", "cellXfs", "dxfs", "numFmt", "xf"):
            if element.tag not in ("numFmt", "xf"):
                section = element.tag
            elif section == "numFmts":
                codes[int(element.attrib["numFmtId"])] = element.get("formatCode", "")
            elif section == "cellXfs":
                numbers.append(int(element.get("numFmtId") or 0))
        return {style: codes.get(number, "") for style, number in enumerate(numbers)}


def _unescaped(text: str) -> str:
    """An emoji is escaped as two halves."""
    plain: str = unescape(text)
    return plain if plain == text else plain.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _text(item: Element) -> str:
    """Of a shared or inline string, with its superscripts and without its phonetic guide."""
    text: str = _unescaped(item.findtext("t", ""))
    for run in item.findall("r"):
        part = _unescaped(run.findtext("t", ""))
        text += (
            as_superscript(part) if any(each.get("val") == "superscript" for each in run.iter("vertAlign")) else part
        )
    return text


def excel_number(number: float, code: str, from_1904: bool) -> tuple[object, FormatUnit | None]:
    """What a number of XLSX or XLS stands for in this format, a date or itself, and its unit."""
    is_date, is_duration, unit = _excel_format(code[:LONGEST_FORMAT])
    if not is_date:
        return number, unit
    try:
        return from_excel(number, MAC_EPOCH if from_1904 else WINDOWS_EPOCH, timedelta=is_duration), None
    except (OverflowError, ValueError):
        return Cell(str(number), CellType.DATE), None


@lru_cache(maxsize=1024)
def _excel_format(code: str) -> tuple[bool, bool, FormatUnit | None]:
    unfilled = re.sub(r"\*.", "", code)  # "*s" pads with the letter, and is no seconds
    return is_date_format(unfilled), is_timedelta_format(unfilled), format_unit(code)
