"""Loads the fixtures into the database, keeping whatever was added or edited on this server."""

import hashlib
import json
from collections.abc import Container, Iterable, Iterator, Mapping
from itertools import count
from pathlib import Path
from typing import Any, TypeVar

from django.apps import AppConfig
from django.db import DEFAULT_DB_ALIAS, connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models.signals import post_migrate

from ..assets import ASSETS_DIR
from ..engineering.catalogue.records import named_cells
from .catalogue import POSITION_STEP, Series, Size
from .rules import Application, FactorRow, FactorTable, MakerApplication, MakerRule
from .shipped import Shipped, TablesState
from .standards import StandardRow, StandardTable

Records = Mapping[str, dict[str, Any]]


Record = dict[str, Any]
S = TypeVar("S", bound=Shipped)

OUT_OF_DATE = "out of date"  # a digest that matches no record


# Name clashes between fixtures and rows added on this server. The local row wins; the shipped one is renamed.


def clear_of_local_rows(rules: Records, series: Records) -> tuple[Records, Records]:
    """The fixtures of rules and series, under the slugs and size keys that they have on this server."""
    rule_slugs, series_slugs = _slugs(MakerRule, rules), _slugs(Series, series)
    shipped_keys = set(Size.objects.exclude(shipped_digest="").values_list("key", flat=True))
    local_keys = dict(Size.objects.filter(shipped_digest="").values_list("key", "series__slug"))
    renamed = {}
    for original, fixture in series.items():
        slug = series_slugs[original]
        # A size that was added to this very series stands in for the shipped one.
        foreign = {key for key, holder in local_keys.items() if holder != slug}
        sizes = [
            size | {"key": _unused_name(size["key"].replace(f"{original}/", f"{slug}/", 1), foreign, shipped_keys)}
            for size in fixture["sizes"]
        ]
        rule = {"rule": rule_slugs.get(fixture["rule"], fixture["rule"])} if "rule" in fixture else {}
        renamed[slug] = fixture | rule | {"sizes": sizes}
    return {rule_slugs[slug]: rule for slug, rule in rules.items()}, renamed


def _slugs(model: type[MakerRule | Series], fixtures: Records) -> dict[str, str]:
    digests = dict(model.objects.values_list("slug", "shipped_digest"))
    shipped = {slug for slug, digest in digests.items() if digest}
    local = digests.keys() - shipped
    return {slug: _unused_name(slug, local, shipped) for slug in fixtures}


def _unused_name(name: str, local: Container[str], shipped: Container[str]) -> str:
    """`name`, or a substitute if it is taken. A substitute outlives the clash: saved calculations refer to it."""
    substitutes = (f"{name}-shipped{number or ''}" for number in count())
    substitute = next(each for each in substitutes if each not in local)
    return substitute if name in local or substitute in shipped else name


def connect(app_config: AppConfig) -> None:
    """Load after every `migrate` and `flush`."""
    post_migrate.connect(_load_if_migrated, sender=app_config, dispatch_uid="load_tables")


def _load_if_migrated(sender: AppConfig, using: str = DEFAULT_DB_ALIAS, **_: Any) -> None:
    if using != DEFAULT_DB_ALIAS:
        return
    executor = MigrationExecutor(connection)
    latest = executor.loader.graph.leaf_nodes(sender.label)
    if latest and not executor.migration_plan(latest):
        load_tables()


@transaction.atomic
def load_tables(folder: Path | None = None) -> bool:
    """Load the fixtures, unless they are the ones loaded last. Returns whether they were loaded."""
    folder = folder or ASSETS_DIR / "fixtures"
    texts = {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in sorted(folder.rglob("*.json"))}
    digest = _digest(texts)
    state, _ = TablesState.objects.select_for_update().get_or_create(pk=TablesState.ONLY_ROW)
    if state.fixtures_digest == digest:
        return False

    def records(subfolder: str) -> dict[str, Record]:
        return {Path(name).stem: json.loads(text) for name, text in texts.items() if name.startswith(f"{subfolder}/")}

    rules, series = clear_of_local_rows(records("rules"), records("series"))
    _load_applications(json.loads(texts["applications.json"]))
    _load_rules(rules)
    _load_series(series)
    _dropped(MakerRule, rules).filter(series=None).delete()
    _load_standards(records("standards"))
    TablesState.objects.update(fixtures_digest=digest)
    TablesState.renew_stamp()
    return True


@transaction.atomic
def restore(rows: models.QuerySet[S]) -> int:
    """Undo the edits to shipped rows, a series' shipped sizes included. Returns how many rows had been edited."""
    groups: list[models.QuerySet[Any]] = [rows.model._default_manager.filter(pk__in=[row.pk for row in rows])]
    if issubclass(rows.model, Series):
        groups.append(Size.objects.filter(series__in=groups[0]))
    count = sum(group.filter(edited=True).update(edited=False, shipped_digest=OUT_OF_DATE) for group in groups)
    TablesState.objects.update(fixtures_digest="")
    load_tables()
    return count


def _load_applications(fixture: Record) -> None:
    records = {
        row["name"]: {"source": fixture["source"], **_as_lines(row, ["names"])} for row in _numbered(fixture["rows"])
    }
    _refresh(Application, records)
    _dropped(Application, records).delete()


def _load_rules(records: Mapping[str, Record]) -> None:
    rules = _refresh(MakerRule, records, parts=("tables", "applications"))
    tables: list[FactorTable] = []
    rows: list[FactorRow] = []
    machines: list[MakerApplication] = []
    for rule in rules:
        record = records[rule.slug]
        for fields in _numbered(record["tables"]):
            tables.append(FactorTable(rule=rule, **_without(fields, ["rows"])))
            rows += [FactorRow(table=tables[-1], **row) for row in _numbered(fields["rows"])]
        machines += [
            MakerApplication(rule=rule, **_as_lines(machine, ["prefixes"]))
            for machine in _numbered(record.get("applications", []))
        ]
    FactorTable.objects.bulk_create(tables)
    FactorRow.objects.bulk_create(rows)
    MakerApplication.objects.bulk_create(machines)


def _load_series(fixtures: Mapping[str, Record]) -> None:
    rule_ids = dict(MakerRule.objects.values_list("slug", "pk"))
    records = {
        slug: _as_lines(_without(fixture, ["sizes", "rule"]), ["cautions", "corrections", "gaps"])
        | {"rule_id": rule_ids[fixture["rule"]] if "rule" in fixture else None}
        for slug, fixture in fixtures.items()
    }
    _refresh(Series, records)

    series_ids = dict(Series.objects.exclude(shipped_digest="").values_list("slug", "pk"))
    local = Size.objects.filter(models.Q(shipped_digest="") | models.Q(edited=True))
    taken = set(local.values_list("series_id", "size", "element"))
    sizes = {
        size["key"]: {**size, "series_id": series_ids[slug]}
        for slug, fixture in fixtures.items()
        if slug in series_ids
        for size in _numbered(fixture["sizes"])
        if (series_ids[slug], size["size"], size.get("element", "")) not in taken
    }
    _dropped(Size, sizes).delete()
    _refresh(Size, sizes)
    _dropped(Series, records).filter(sizes=None).delete()


def _load_standards(records: Mapping[str, Record]) -> None:
    StandardRow.objects.bulk_create(
        StandardRow(table=table, **row)
        for table in _refresh(StandardTable, records, parts=("rows",))
        for row in _numbered({"cells": named_cells(table.columns, cells)} for cells in records[table.slug]["rows"])
    )
    _dropped(StandardTable, records).delete()


def _refresh(model: type[S], records: Mapping[str, Record], parts: tuple[str, ...] = ()) -> list[S]:
    """Write the records that are new or changed, and return their rows, with the child rows `parts` deleted."""
    manager = model._default_manager
    stored = manager.in_bulk(field_name=model.natural_field)
    new, changed = [], []
    for name, record in records.items():
        digest, old = _digest(record), stored.get(name)
        if old and (not old.shipped or old.edited or old.shipped_digest == digest):
            continue
        row = model(**{model.natural_field: name, "shipped_digest": digest, **_without(record, parts)})
        if old:
            row.pk = old.pk
            for part in parts:
                getattr(old, part).all().delete()
            changed.append(row)
        else:
            new.append(row)
    for row in changed:
        fields = (field.attname for field in model._meta.fields if not field.primary_key)
        manager.filter(pk=row.pk).update(**{name: getattr(row, name) for name in fields})
    return [*manager.bulk_create(new), *changed]


def _dropped(model: type[S], records: Mapping[str, Record]) -> models.QuerySet[S]:
    """Unedited rows that an earlier version shipped and this one does not."""
    shipped = model._default_manager.filter(edited=False).exclude(shipped_digest="")
    return shipped.exclude(**{f"{model.natural_field}__in": list(records)})


def _digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _numbered(records: Iterable[Record]) -> Iterator[Record]:
    return ({**record, "position": number * POSITION_STEP} for number, record in enumerate(records, start=1))


def _without(record: Record, names: Iterable[str]) -> Record:
    return {name: value for name, value in record.items() if name not in names}


def _as_lines(record: Record, names: Iterable[str]) -> Record:
    return record | {name: "\n".join(record.get(name, [])) for name in names}
