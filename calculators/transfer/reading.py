"""An export, decoded from a memory-mapped file. Its records stay raw JSON until each is needed."""

import codecs
import json
import re
from collections.abc import Sequence
from functools import cache, partial
from itertools import count
from mmap import ACCESS_READ, mmap
from tempfile import TemporaryFile
from typing import IO, Annotated, Any

import msgspec
from django.conf import settings
from msgspec import Raw

from .archive import (
    FORMAT,
    VERSION,
    Archive,
    ArchiveError,
    CalculationRecord,
    DriveListRecord,
    DriveRowRecord,
    ProjectRecord,
    RevisionRecord,
    SeriesRecord,
)

NOT_AN_EXPORT = "This is not a Couplingsite export. Choose the JSON file that “Export everything” gave you."
MOST_RECORDS = 200_000  # in one list, as their ids are held in memory
LONGEST_RECORD = 17 * 2**20  # characters; a drive list's file of 10 MB takes 14 million
CHUNK = 2**20

# The lists that can be long, by the record that holds them.
_LAZY_LISTS: dict[type, dict[str, type]] = {
    Archive: {
        "projects": ProjectRecord,
        "series": SeriesRecord,
        "calculations": CalculationRecord,
        "drive_lists": DriveListRecord,
    },
    CalculationRecord: {"revisions": RevisionRecord},
    DriveListRecord: {"rows": DriveRowRecord},
}


def open_archive(file: IO[bytes]) -> Archive:
    """Its lists are lazy: a malformed record raises ArchiveError when it is reached."""
    content = _decode(_mapped(file), Raw, "")  # checks the syntax of the whole file
    heading = _decode(content, _raw_fields("format", "version"), "")
    if not 0 < len(heading.format) < 100 or _decode(heading.format, Any, "format") != FORMAT:
        raise ArchiveError(NOT_AN_EXPORT)
    if not re.fullmatch(rb"[1-9]\d{0,8}", heading.version):
        raise ArchiveError("At version: expected a whole number from 1.")
    if (version := int(bytes(heading.version))) > VERSION:
        raise ArchiveError(
            f"The file has format version {version}, and this installation reads up to version {VERSION}. "
            "Ask its administrator to upgrade Couplingsite."
        )
    archive: Archive = _record(content, Archive, "")
    return archive


def _mapped(file: IO[bytes]) -> mmap:
    """Of a copy in plain UTF-8, which is all that msgspec reads. It is unmapped when its last Raw goes."""
    file.seek(0)
    decoder = codecs.getincrementaldecoder(json.detect_encoding(file.read(4)))()
    file.seek(0)
    opening = ""
    with TemporaryFile(dir=settings.FILE_UPLOAD_TEMP_DIR) as copy:
        try:
            for chunk in iter(partial(file.read, CHUNK), b""):
                text = decoder.decode(chunk)
                opening = opening or text.lstrip()[:1]
                if opening not in ("", "{"):
                    raise ArchiveError(NOT_AN_EXPORT)
                copy.write(text.encode())
            decoder.decode(b"", final=True)
        except UnicodeDecodeError as error:
            byte = file.tell() - len(error.object) + error.start
            raise ArchiveError(
                f"At byte {byte:,}: this is not UTF-8 or UTF-16 text. Choose the JSON file as it was exported."
            ) from error
        if not opening:
            raise ArchiveError(NOT_AN_EXPORT)
        copy.flush()
        return mmap(copy.fileno(), 0, access=ACCESS_READ)


class _LazyList(Sequence[Any]):
    """A JSON array whose records are decoded on every access, so that only one is in memory."""

    def __init__(self, array: Raw, kind: type, path: str) -> None:
        if len(array) > MOST_RECORDS:
            _refuse_too_many(array, path)
        least = msgspec.Meta(min_length=1 if kind is RevisionRecord else 0)
        self._items: list[Raw] = _decode(array, Annotated[list[Raw], least], path)
        self._kind, self._path = kind, path

    def __getitem__(self, position: Any) -> Any:
        return _record(self._items[position], self._kind, f"{self._path}[{position}]")

    def __len__(self) -> int:
        return len(self._items)


def _refuse_too_many(array: Raw, path: str) -> None:
    """Counts while decoding, as msgspec checks `max_length` only once it has built the whole list."""
    positions = count()

    class Counted(msgspec.Struct):
        def __post_init__(self) -> None:
            if next(positions) == MOST_RECORDS:
                raise _fault(path, f"An import takes at most {MOST_RECORDS:,} of these")

    _decode(array, list[Counted], path)


def _record(raw: Raw, kind: type, path: str) -> Any:
    lists = _LAZY_LISTS.get(kind, {})
    if len(raw) > LONGEST_RECORD and _eager_length(raw, kind, path) > LONGEST_RECORD:
        raise _fault(path, "This entry is far longer than any in an export")
    record = _decode(raw, _raw_fields(*lists, base=kind) if lists else kind, path)
    for name, item in lists.items():
        setattr(record, name, _LazyList(getattr(record, name), item, f"{path}.{name}"))
    return record


def _eager_length(raw: Raw, kind: Any, path: str) -> int:
    """In characters, of the record without its lazy lists."""
    length = len(raw)
    for name, value in msgspec.structs.asdict(_decode(raw, _raw_fields(*kind.__struct_fields__), path)).items():
        if name in _LAZY_LISTS.get(kind, ()):
            length -= len(value)
        elif len(value) <= 4 * LONGEST_RECORD:  # a character takes at most four bytes
            length -= len(value) - len(str(value, "utf-8"))
    return length


@cache
def _raw_fields(*names: str, base: type | None = None) -> type:
    """`base` with these fields left raw. With no base, a struct that skips every other field."""
    if base:
        return msgspec.defstruct(base.__name__, [(name, Raw) for name in names], bases=(base,))
    return msgspec.defstruct("RawFields", [(name, Raw, Raw()) for name in names])


def _decode(raw: Raw | mmap, kind: Any, path: str) -> Any:
    try:
        return msgspec.json.decode(raw, type=kind)
    except RecursionError as error:
        raise ArchiveError("The file is nested far more deeply than an export is.") from error
    except msgspec.DecodeError as error:
        if isinstance(raw, mmap):
            raise _malformed(raw, str(error)) from error
        cause, _, within = str(error).partition(" - at `$")
        raise _fault(path + within.rstrip("`"), re.sub(r" \(byte \d+\)$", "", cause)) from error


def _malformed(content: mmap, message: str) -> ArchiveError:
    found = re.fullmatch(r"JSON is malformed: (.*) \(byte (\d+)\)", message)
    if not found:
        return ArchiveError("The file stops before its end. Export or copy it again.")
    offset, line, column = int(found[2]), 1, 1
    for start in range(0, offset, CHUNK):
        text = content[start : min(start + CHUNK, offset)].decode(errors="ignore")
        line += text.count("\n")
        column = len(text) - text.rfind("\n") if "\n" in text else column + len(text)
    return ArchiveError(f"At line {line:,}, column {column:,}: the JSON is malformed ({found[1]}).")


def _fault(path: str, cause: str) -> ArchiveError:
    """
    >>> str(_fault("projects[0].name", "Expected `str`, got `int`"))
    'At projects 1 › name: Expected “str”, got “int”.'
    """
    place = re.sub(r"\[(\d+)\]", lambda match: f" {int(match[1]) + 1}", path.lstrip(".")).replace(".", " › ")
    cause = re.sub("`([^`]*)`", r"“\1”", cause[:300])
    return ArchiveError(f"At {place or 'the top of the file'}: {cause}.")
