"""What the page of columns shows, and the corrections and list-wide settings that come back from it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

from django.http import HttpRequest, QueryDict

from ...engineering.catalogue.families import Family
from ...engineering.drive.specifications import Specification
from ...engineering.drive.start import StartingMethod
from ...models.drive_lists import DriveList
from ...models.lookup import current_tables
from ...spreadsheets import Table, column_letter
from ...spreadsheets.grid import text_cell
from ...spreadsheets.mapping import sample_rows
from ...views.preferences import preferred_makers
from .. import ColumnUse, DriveRow, ListMapping, suggest_mapping
from ..columns import MAPPER
from ..plant.settings import ListSettings, SettingError
from ..sheets import ListSheet
from .source import ReadOptions

SAMPLES = 3
ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16",
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp874": "Thai",
    "cp932": "Japanese",
    "gbk": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "cp949": "Korean",
}


@dataclass(frozen=True, slots=True)
class Sample:
    cell: str
    read: str = ""  # where that differs from the cell
    refused: bool = False


@dataclass(frozen=True, slots=True)
class ColumnView:
    letter: str
    heading: str
    use: ColumnUse
    units: list[str]
    samples: list[Sample]
    doubt: str = ""  # why it is set aside


def mapping_corrections(sheets: Sequence[ListSheet]) -> dict[str, Any]:
    if len(sheets) == 1:
        return {"mapping": sheets[0].mapping.to_json()}
    return {"mappings": {sheet.name: sheet.mapping.to_json() for sheet in sheets}}


def kept_mapping(drive_list: DriveList, table: Table, encoding: str, header_row: int | None = None) -> ListMapping:
    """The user's last choices, if they were made for this very table."""
    kept, sheet = drive_list.corrections, table.grid.sheet
    before = ReadOptions.kept(kept)
    stored = kept.get("mapping") if before.sheet == sheet else kept.get("mappings", {}).get(sheet)
    if stored and (before.encoding, before.header_rows.get(sheet)) == (encoding, header_row):
        mapping = ListMapping.from_json(stored)
        if len(mapping.columns) == len(table.headings):
            return mapping
    return suggest_mapping(table)


def name_prefix(place: int) -> str:
    """Of the controls of the sheet in this place, from 0."""
    return f"sheet{place + 1}_" if place else ""


def posted_mapping(posted: QueryDict, table: Table, prefix: str = "") -> ListMapping:
    """Not yet checked: `review` names whatever is wrong with it."""

    def text(name: str) -> str:
        return text_cell(posted.get(name, "")[:100]).text

    columns = []
    for at, heading in enumerate(table.headings):
        field, unit, was = (text(f"{prefix}{part}_{column_letter(at)}") for part in ("field", "unit", "was"))
        columns.append(ColumnUse(field, unit if field == was else MAPPER.unit_for(heading, field, unit)))
    return ListMapping(tuple(columns), text("units"), text("decimal_mark"), text("assumed_speed"))


def column_views(table: Table, mapping: ListMapping, drives: Sequence[DriveRow]) -> Iterator[ColumnView]:
    """With no `drives`, the samples are the bare cells."""
    for at, (heading, use) in enumerate(zip(table.headings, mapping.columns, strict=True)):
        samples = [
            _sample(table.rows[index].cell(at).text, use.field, drives[index] if drives else None)
            for index in sample_rows(table.rows, at, SAMPLES)
        ]
        units = MAPPER.units(use.field)
        if use.unit and use.unit not in units:
            units.append(use.unit)
        yield ColumnView(column_letter(at), heading.text, use, units, samples)


def _sample(cell: str, field: str, drive: DriveRow | None) -> Sample:
    if drive is None or field in ("", "description"):
        return Sample(cell)
    read = drive.typed.get(field, "")
    # Poles and the like give another field, and are not themselves among the inputs.
    refused = not read and bool(drive.problems)
    return Sample(cell, "" if read == cell else read, refused)


@dataclass(slots=True)
class SettingsPanel:
    families: ClassVar = list(Family)
    starts: ClassVar = list(StartingMethod)
    specifications: ClassVar = list(Specification)

    makers: tuple[str, ...]
    default_makers: list[str]
    ticked: dict[str, list[str]]  # by field; kept in the list's corrections
    settings: ListSettings = field(default_factory=ListSettings)
    errors: dict[str, str] = field(default_factory=dict)


def settings_panel(request: HttpRequest, corrections: Mapping[str, Any]) -> SettingsPanel:
    """As posted; else as the list was last sized; else the user's default makers."""
    tables, defaults = current_tables(request.user), preferred_makers(request)
    every_maker = "every_maker" in corrections or "every_maker" in request.POST  # from before makers could be ticked
    ticked = {"maker": [] if every_maker else defaults, "family": [], "starting": [], "spec": []} | corrections.get(
        "settings", {}
    )
    if "settings" in request.POST:
        ticked = {name: request.POST.getlist(name) for name in ticked}
    panel = SettingsPanel(tables.makers, defaults, ticked)
    try:
        panel.settings = ListSettings.read(
            ticked["maker"], ticked["family"], ";".join(ticked["starting"]), tables, ticked["spec"]
        )
    except SettingError as error:
        panel.errors[error.field] = str(error)
    return panel
