"""Decides what an import adds to an account, and makes those rows ready. Nothing here writes."""

import json
import pickle
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack
from dataclasses import asdict, dataclass, field
from tempfile import TemporaryFile
from typing import Any, Generic, TypeVar
from uuid import UUID

import msgspec
from django.conf import settings
from django.contrib.auth.models import User
from django.db import DEFAULT_DB_ALIAS, connections, models

from ..models import MakerRule, Project, SavedCalculation, Series, Size
from ..models.drive_lists import DriveList, DriveRow
from ..models.preferences import stored_makers
from ..models.saved import Letterhead, Revision
from .archive import Archive, CalculationRecord, DriveListRecord, LetterheadRecord, ProjectRecord, SeriesRecord
from .checking import Summary
from .identities import candidate_ids, candidate_slugs, free_id, imported_before, key_tail, own_slug, with_keys
from .rows import fields_of, series_record, series_row, size_row

T = TypeVar("T")


# Rows prepared for the database and spooled to disk. `bulk_create` would prepare them under the write lock.


class Spool(Generic[T]):
    """A list on disk until `files` closes: fill it, then read it. Its file has no name, so it is safe to unpickle."""

    def __init__(self, files: ExitStack) -> None:
        self._file = files.enter_context(TemporaryFile(dir=settings.FILE_UPLOAD_TEMP_DIR))  # noqa: SIM115
        self._count = 0

    def append(self, item: T) -> None:
        pickle.dump(item, self._file)
        self._count += 1

    def __iter__(self) -> Iterator[T]:
        self._file.seek(0)
        return (pickle.load(self._file) for _ in range(self._count))

    def __len__(self) -> int:
        return self._count


class ReadyRows:
    def __init__(self, model: type[models.Model], files: ExitStack) -> None:
        self._connection = connections[DEFAULT_DB_ALIAS]
        self._table = model._meta.db_table
        self._fields = [field for field in model._meta.fields if field is not model._meta.auto_field]
        self._rows: Spool[dict[str, Any]] = Spool(files)

    def add(self, row: models.Model) -> None:
        self._rows.append({field.attname: self._stored(field, getattr(row, field.attname)) for field in self._fields})

    def insert(self, **replacing: Mapping[Any, Any]) -> None:
        """`replacing` maps a column's placeholders to the ids that were not known until now."""

        def values() -> Iterator[list[Any]]:
            for row in self._rows:
                yield list((row | {name: ids[row[name]] for name, ids in replacing.items()}).values())

        quote = self._connection.ops.quote_name
        columns = ", ".join(quote(str(field.column)) for field in self._fields)
        marks = ", ".join(["%s"] * len(self._fields))
        statement = f"INSERT INTO {quote(self._table)} ({columns}) VALUES ({marks})"
        with self._connection.cursor() as cursor:
            cursor.executemany(statement, values())  # type: ignore[arg-type]  # both drivers take an iterator

    def _stored(self, field: "models.Field[Any, Any]", value: Any) -> Any:
        # The drivers' wrappers for these two cannot be spooled, and both databases take them plain.
        if isinstance(field, models.JSONField):
            return json.dumps(value)
        if isinstance(field, models.BinaryField):
            return bytes(value)
        return field.get_db_prep_save(value, self._connection)


@dataclass
class Outcome:
    """Counts by kind of thing."""

    added: Counter[str] = field(default_factory=Counter)
    present: Counter[str] = field(default_factory=Counter)
    remarks: list[str] = field(default_factory=list)


class Plan:
    def __init__(self, files: ExitStack) -> None:
        self.outcome = Outcome()
        self.letterhead: LetterheadRecord | None = None
        self.default_makers: list[str] = []
        self.series: Spool[Series] = Spool(files)
        self.sizes = ReadyRows(Size, files)  # each has its series' position above in place of an id
        self.revised: Spool[tuple[UUID, dict[str, Any]]] = Spool(files)  # calculations that gain revisions
        self.rows = {  # parents first
            model: ReadyRows(model, files) for model in (Project, SavedCalculation, Revision, DriveList, DriveRow)
        }

    def add(self, row: Project | SavedCalculation | Revision | DriveList | DriveRow) -> None:
        self.rows[type(row)].add(row)


def plan_import(owner: User, archive: Archive, summaries: Iterable[Summary], files: ExitStack) -> Plan:
    return _Planner(owner, Plan(files)).fill(archive, summaries)


class _Planner:
    def __init__(self, owner: User, plan: Plan) -> None:
        self.owner = owner
        self.plan = plan
        self.outcome = plan.outcome
        self.keys: dict[str, str] = {}  # the size keys that had to change
        self.projects: dict[UUID | None, tuple[UUID, bool]] = {}  # its id here, and whether it is in the bin
        self.claimed_ids: set[UUID] = set()
        self.claimed_slugs: set[str] = set()
        self.revised: set[UUID] = set()

    def fill(self, archive: Archive, summaries: Iterable[Summary]) -> Plan:
        if archive.letterhead:
            self._letterhead(archive.letterhead)
        if archive.default_makers:
            self._default_makers(archive.default_makers)
        for series in archive.series:
            self._series(series)
        for project in archive.projects:
            self._project(project)
        for calculation, summary in zip(archive.calculations, summaries, strict=True):
            self._calculation(calculation, summary)
        for drive_list in archive.drive_lists:
            self._drive_list(drive_list)
        return self.plan

    def _count(self, kind: str, added: bool) -> None:
        (self.outcome.added if added else self.outcome.present)[kind] += 1

    def _default_makers(self, makers: list[str]) -> None:
        kept = stored_makers(self.owner.pk)
        self._count("Default makers", added=not kept)
        if not kept:
            self.plan.default_makers = makers
        elif set(kept) != set(makers):
            self.outcome.remarks.append("Your default makers differ from the file’s. Yours were kept.")

    def _letterhead(self, record: LetterheadRecord) -> None:
        row = Letterhead.objects.filter(owner=self.owner).exclude(company="", logo=b"").first()
        self._count("Letterhead", added=row is None)
        if row is None:
            self.plan.letterhead = record
        elif (row.company, bytes(row.logo)) != (record.company, record.logo):
            self.outcome.remarks.append("Your letterhead differs from the file’s. Yours was kept.")

    def _series(self, record: SeriesRecord) -> None:
        row = imported_before(Series, "slug", candidate_slugs(record.slug, self.owner), self.owner)
        row = row or imported_before(Series, "slug", candidate_slugs(own_slug(record.slug), self.owner), self.owner)
        self._count("Own series", added=row is None)
        slug = row.slug if row else self._new_series(record)
        stored = series_record(row) if row else None
        keys = {(size.size, size.element): size.key for size in stored.sizes} if stored else {}
        for size in record.sizes:
            key = keys.get((size.size, size.element)) or _key_under(slug, size.key, record)
            if key != size.key:
                self.keys[size.key] = key
        if stored and _content(stored) != _content(record):
            # Adding the file's too could bring figures that have since been corrected back into selections.
            self.outcome.remarks.append(
                f"Your series “{row}” differs from the file’s. Yours was kept. "
                "To take the file’s, delete yours and import again."
            )

    def _new_series(self, record: SeriesRecord) -> str:
        for slug in candidate_slugs(own_slug(record.slug), self.owner):
            keys = [_key_under(slug, size.key, record) for size in record.sizes]
            taken = slug in self.claimed_slugs or Series.objects.filter(slug=slug).exists()
            if not (taken or Size.objects.filter(key__in=keys).exists()):
                break
        self.claimed_slugs.add(slug)
        for size, key in zip(record.sizes, keys, strict=True):
            self.plan.sizes.add(size_row(size, series_id=len(self.plan.series), key=key))
        rule = MakerRule.objects.get(slug=record.rule).pk if record.rule else None
        self.plan.series.append(series_row(record, slug=slug, owner_id=self.owner.pk, rule_id=rule))
        return slug

    def _project(self, record: ProjectRecord) -> None:
        row = imported_before(Project, "id", candidate_ids(record.id, self.owner), self.owner)
        self._count("Projects", added=row is None)
        if row is None:
            key = free_id(Project, record.id, self.owner, self.claimed_ids)
            row = Project(id=key, owner=self.owner, **fields_of(record, "id"))
            self.plan.add(row)
        self.projects[record.id] = row.pk, row.deleted is not None

    def _calculation(self, record: CalculationRecord, summary: Summary) -> None:
        times = [revision.created for revision in record.revisions]

        def same_history(row: SavedCalculation) -> bool:
            stored = row.revisions.order_by("number").values_list("created", flat=True)
            agree = all(here == there for here, there in zip(stored, times, strict=False))
            return agree and row.calculator == record.calculator and row.pk not in self.revised

        latest = {"revision_number": len(times), "updated": record.updated, **asdict(summary)}
        row = imported_before(SavedCalculation, "id", candidate_ids(record.id, self.owner), self.owner, same_history)
        self._count("Calculations", added=row is None)
        present = row.revision_number if row else 0
        if row is None:
            row = self._new_calculation(record, latest)
        elif len(times) > present:
            self.revised.add(row.pk)
            self.plan.revised.append((row.pk, latest))
        for revision in record.revisions:
            self._count("Revisions", added=revision.number > present)
            if revision.number > present:
                content = {"inputs": revision.inputs, "worksheet": msgspec.json.decode(revision.worksheet)}
                fields = fields_of(revision) | with_keys(content, self.keys)
                self.plan.add(Revision(calculation_id=row.pk, **fields))

    def _new_calculation(self, record: CalculationRecord, latest: dict[str, Any]) -> SavedCalculation:
        if imported_before(SavedCalculation, "id", candidate_ids(record.id, self.owner), self.owner):
            self.outcome.remarks.append(
                f"“{record.name}” was revised both here and in the file, so the file’s was added beside yours."
            )
        project, binned = self.projects.get(record.project, (None, False))
        if binned and not record.deleted:
            project = None  # binned here since the export; the calculation must stay in sight
        row = SavedCalculation(
            id=free_id(SavedCalculation, record.id, self.owner, self.claimed_ids),
            owner=self.owner,
            project_id=project,
            **fields_of(record, "id", "project", "revisions") | latest,
        )
        self.plan.add(row)
        return row

    def _drive_list(self, record: DriveListRecord) -> None:
        present = imported_before(DriveList, "id", candidate_ids(record.id, self.owner), self.owner)
        self._count("Drive lists", added=present is None)
        if present is None:
            key = free_id(DriveList, record.id, self.owner, self.claimed_ids)
            self.plan.add(DriveList(id=key, owner=self.owner, **with_keys(fields_of(record, "id", "rows"), self.keys)))
            for drive in record.rows:
                self.plan.add(DriveRow(drive_list_id=key, **with_keys(fields_of(drive), self.keys)))


def _key_under(slug: str, key: str, series: SeriesRecord) -> str:
    return f"{slug}/{key_tail(key, series.slug)}"


def _content(series: SeriesRecord) -> object:
    sizes = {(size.size, size.element): fields_of(size, "key") for size in series.sizes}
    return fields_of(series, "slug", "sizes"), sizes
