"""The database's reference tables as the engineering core takes them: immutable, and in SI units."""

import secrets
from dataclasses import dataclass, replace
from functools import lru_cache
from types import MappingProxyType

from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser
from django.db.models import Q, QuerySet

from ..engineering.catalogue import maker_rules, records, tables
from ..engineering.catalogue import series as catalogue
from ..text import lines_of
from .catalogue import Series, Size
from .rules import Application, MakerRule
from .shipped import TablesState
from .standards import StandardTable


@dataclass(frozen=True, slots=True)
class _Shared:
    tables: tables.Tables
    owners: frozenset[int]  # the users who have series but no stamp, as when an administrator gave them one


def current_tables(user: AbstractBaseUser | AnonymousUser | None = None) -> tables.Tables:
    """Everyone's tables, and the user's own series. While nothing changes: one query, and the same object."""
    if user is None or user.pk is None:
        return _shared(TablesState.current_stamp()).tables
    rows = (TablesState.ONLY_ROW, _stamp_row(user.pk))
    stamps = dict(TablesState.objects.filter(pk__in=rows).values_list("pk", "stamp"))
    stamp, own_stamp = (stamps.get(row, "") for row in rows)
    shared = _shared(stamp)
    if own_stamp or user.pk in shared.owners:
        return _with_own_series(stamp, own_stamp, user.pk)
    return shared.tables


def visible_series(user_id: int | None) -> QuerySet[Series]:
    return Series.objects.filter(Q(owner=None) | Q(owner__pk=user_id), withdrawn=False).prefetch_related("sizes")


def renew_own_stamp(owner_id: int) -> None:
    """Has workers read one user's series again, and nothing else. Holds a lock on them until the transaction ends."""
    TablesState.objects.update_or_create(pk=_stamp_row(owner_id), defaults={"stamp": secrets.token_hex(16)})


def _stamp_row(owner_id: int) -> int:
    """Each user's stamp is kept in a row after everyone's."""
    return TablesState.ONLY_ROW + owner_id


@lru_cache(maxsize=2)
def _shared(stamp: str) -> _Shared:
    applications = {
        row.name: records.application(vars(row) | {"names": lines_of(row.names)}) for row in Application.objects.all()
    }
    standards = {row.slug: _standard(row) for row in StandardTable.objects.prefetch_related("rows")}
    owners = Series.objects.exclude(owner=None).values_list("owner", flat=True)
    stamped = set(TablesState.objects.values_list("pk", flat=True))
    return _Shared(
        tables.Tables(
            _all_series(Series.objects.filter(owner=None)),
            MappingProxyType(applications),
            MappingProxyType(standards),
            _withdrawn(None),
        ),
        frozenset(owner for owner in owners if _stamp_row(owner) not in stamped),
    )


@lru_cache(maxsize=64)
def _with_own_series(stamp: str, own_stamp: str, owner_id: int) -> tables.Tables:
    shared = _shared(stamp).tables
    own = _all_series(Series.objects.filter(owner_id=owner_id))
    gone = _withdrawn(owner_id)
    return (
        replace(shared, series=shared.series + own, withdrawn={**shared.withdrawn, **gone}) if own or gone else shared
    )


def _withdrawn(owner_id: int | None) -> dict[str, tuple[str, str]]:
    sizes = Size.objects.filter(Q(withdrawn=True) | Q(series__withdrawn=True), series__owner=owner_id)
    rows = sizes.values_list("key", "element", "series__maker", "series__name", "size")
    return {key: (catalogue.designation(*parts), element) for key, element, *parts in rows}


def _all_series(rows: QuerySet[Series]) -> tuple[catalogue.Series, ...]:
    offered = rows.filter(withdrawn=False).prefetch_related("sizes", "rule__tables__rows", "rule__applications")
    # Series that share a rule share the object too, so that a search reads its tables once.
    rules = {rule.pk: _rule(rule) for rule in {row.rule for row in offered if row.rule}}
    return tuple(_series(row, rules.get(row.rule_id or 0)) for row in offered if row.offered_sizes)


def _cited(source: str, local_note: str) -> str:
    return f"{source} ({local_note})" if local_note else source


def _series(row: Series, rule: maker_rules.MakerRule | None) -> catalogue.Series:
    own = row.owner_id is not None
    record = vars(row) | {
        "source": _cited(row.source, "as entered by the user" if own else row.local_note),
        "cautions": lines_of(row.cautions),
        "sizes": map(vars, row.sizes.all()),
    }
    return records.series(row.slug, record, rule, own=own)


def _rule(row: MakerRule) -> maker_rules.MakerRule:
    factor_tables = [
        vars(table) | {"source": _cited(table.source, row.local_note), "rows": map(vars, table.rows.all())}
        for table in row.tables.all()
    ]
    machines = [vars(machine) | {"prefixes": lines_of(machine.prefixes)} for machine in row.applications.all()]
    return records.maker_rule(vars(row) | {"tables": factor_tables, "applications": machines})


def _standard(row: StandardTable) -> tables.StandardTable:
    # By the table's columns, as PostgreSQL does not keep the order of a JSON object.
    rows = [[line.cells.get(column["name"]) for column in row.columns] for line in row.rows.all()]
    return records.standard_table(row.slug, vars(row) | {"source": _cited(row.source, row.local_note), "rows": rows})
