"""The export file's format. Old files must always open: never rename or remove a field, and give new ones defaults."""

from collections.abc import Sequence
from datetime import datetime
from typing import Annotated, Any
from uuid import UUID

from msgspec import Meta, Raw, Struct

from ..models.saved import NAME_LENGTH, NOTE_LENGTH

FORMAT = "couplingsite"
VERSION = 3  # raised with every new field, so that an older installation says why it cannot read the file

Name = Annotated[str, Meta(min_length=1, max_length=NAME_LENGTH)]
Count = Annotated[int, Meta(ge=0, le=1_000_000_000)]
SmallCount = Annotated[int, Meta(ge=0, le=32_767)]
Moment = Annotated[datetime, Meta(tz=True)]


class ArchiveError(Exception):
    """Why a file cannot be imported: the place, then the cause."""


def holds_nul(data: object) -> bool:
    """PostgreSQL cannot store one."""
    if isinstance(data, dict):
        return any(map(holds_nul, data)) or any(map(holds_nul, data.values()))
    if isinstance(data, list):
        return any(map(holds_nul, data))
    return isinstance(data, str) and "\0" in data


class Record(Struct, forbid_unknown_fields=True):
    def __post_init__(self) -> None:
        for name in self.__struct_fields__:
            value = getattr(self, name)
            if holds_nul(value):
                raise ValueError(f"`{name}` holds a NUL character")
            if isinstance(value, datetime) and not 1970 <= value.year <= 3000:
                raise ValueError(f"`{name}` is not between the years 1970 and 3000")


class LetterheadRecord(Record):
    company: Annotated[str, Meta(max_length=NAME_LENGTH)]
    logo: bytes


class ProjectRecord(Record):
    id: UUID
    name: Name
    description: str
    created: Moment
    deleted: Moment | None


class RevisionRecord(Record):
    number: Count
    note: Annotated[str, Meta(max_length=NOTE_LENGTH)]
    based_on: Count | None
    created: Moment
    app_version: Annotated[str, Meta(max_length=32)]
    format_version: SmallCount
    inputs: dict[str, list[str]]
    worksheet: Raw  # decoded one at a time, as all of them would take many times the file's size


class CalculationRecord(Record):
    id: UUID
    name: Name
    calculator: str
    project: UUID | None
    created: Moment
    updated: Moment
    deleted: Moment | None
    revisions: Annotated[Sequence[RevisionRecord], Meta(min_length=1)]


class SizeRecord(Record):
    key: Annotated[str, Meta(pattern=r"\A[-\w/]+\Z", max_length=220)]
    size: str
    element: str
    position: Count
    withdrawn: bool
    figures: dict[str, float]  # by the Size model's field names; one that was not published is left out
    words: dict[str, str] = {}  # likewise
    listings: dict[str, list[list[float | None]]] = {}  # likewise
    doubts: dict[str, str] = {}


class SeriesRecord(Record):
    slug: str
    family: str
    maker: str
    name: str
    source: str
    read_at: str
    edition_year: SmallCount | None
    edition_note: str
    cautions: str
    corrections: str
    gaps: str
    rule: str | None
    clamp_hubs: bool
    longer_spacers: bool
    misalignment_speed_rpm: float | None
    smaller_bore_loads: list[str]
    reversing_divisor: float | None
    withdrawn: bool
    sizes: list[SizeRecord]
    spacer: str = ""
    flex_planes: float | None = None
    hub_type: str = ""
    rated_grip: bool = False
    bush_factor_limit: float | None = None
    doubts: dict[str, str] = {}
    peak_count: float | None = None
    reversing_peak_count: float | None = None
    peaks_per_hour: float | None = None
    brief_peaks: bool = False
    recurring_within_rated: bool = False
    sized_on_brake: bool = False


class DriveRowRecord(Record):
    position: Count
    drive: Any
    result: Any
    verdict: Annotated[str, Meta(max_length=16)]
    rank: SmallCount | None


class DriveListRecord(Record):
    id: UUID
    name: Name
    created: Moment
    started: Moment | None
    row_count: Count
    corrections: dict[str, Any]
    layout: dict[str, Any]
    file_name: Annotated[str, Meta(max_length=255)]
    source: bytes
    rows: Sequence[DriveRowRecord]


class Archive(Record):
    format: str
    version: int
    exported: Moment
    app_version: str
    letterhead: LetterheadRecord | None
    projects: Sequence[ProjectRecord]
    series: Sequence[SeriesRecord]
    calculations: Sequence[CalculationRecord]
    drive_lists: Sequence[DriveListRecord]
    default_makers: Annotated[list[Name], Meta(max_length=1000)] = []
