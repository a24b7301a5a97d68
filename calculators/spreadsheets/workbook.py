"""An XLSX, XLS or ODS workbook: which reader it needs, and its sheets as grids."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Protocol

from .grid import MOST_UNPACKED_BYTES, Grid, SheetError, text_cell
from .sheet import SheetContent, too_large

_ZIP, _COMPOUND_FILE = WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_ODS_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"
_DAMAGED = "The workbook is damaged or incomplete. Open it in a spreadsheet program and save it again as XLSX."


class _Reader(Protocol):
    visible: dict[str, bool]  # by the name of each sheet

    def fill(self, sheet: SheetContent) -> None: ...


class Workbook:
    def __init__(self, data: bytes) -> None:
        with _refusing_damage():
            self._reader = _reader(data)
        self.sheets = tuple(self._reader.visible)
        self.visible_sheets = tuple(name for name in self.sheets if self._reader.visible[name])
        self._characters: dict[str, int] = {}

    def find(self, sheet: str) -> str:
        """The name of a sheet that is given by name, or by its number from 1."""
        numbered = {str(number): name for number, name in enumerate(self.sheets, 1)}
        named = {name.strip().casefold(): name for name in self.sheets}
        if found := (numbered | named).get(sheet.strip().casefold()):
            return found
        raise SheetError(f"There is no sheet “{text_cell(sheet[:40]).text}”. The workbook has {listed(self.sheets)}.")

    def grid(self, name: str) -> Grid:
        with _refusing_damage():
            self._reader.fill(sheet := SheetContent(name))
            self._characters[name] = sheet.characters
            if sum(self._characters.values()) > MOST_UNPACKED_BYTES:
                raise too_large()
            return sheet.grid(self.sheets)


def _reader(data: bytes) -> _Reader:
    # Imported on first use, to keep start-up quick.
    from .archive import unpack
    from .ods import OdsReader
    from .xls import XlsReader
    from .xlsx import XlsxReader

    if data.startswith(_COMPOUND_FILE):
        return XlsReader(data)
    parts = unpack(data)
    is_ods = parts.get("mimetype", b"").startswith(_ODS_TYPE) and "xl/workbook.xml" not in parts
    return OdsReader(parts) if is_ods else XlsxReader(parts)


@contextmanager
def _refusing_damage() -> Iterator[None]:
    """The libraries raise errors of every kind on a malformed file, assertions among them."""
    try:
        yield
    except (SheetError, MemoryError, ImportError):
        raise
    except BaseException as error:
        # A panic in calamine is no Exception, and its class cannot be imported.
        if isinstance(error, Exception) or type(error).__name__ == "PanicException":
            raise SheetError(_DAMAGED) from error
        raise


def listed(names: tuple[str, ...]) -> str:
    return ", ".join(f"“{name}”" for name in names[:20]) + (" and more" if len(names) > 20 else "")
