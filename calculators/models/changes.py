"""Invalidates the cached tables when a reference row is saved or deleted. Bulk writes call `renew_stamp`."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from django.db import models
from django.db.models.signals import post_delete, post_save

from .catalogue import Series, Size
from .rules import Application, FactorRow, FactorTable, MakerApplication, MakerRule
from .shipped import ShippedChild, TablesState
from .standards import StandardRow, StandardTable

REFERENCE_MODELS: tuple[type[models.Model], ...] = (
    Application,
    FactorRow,
    FactorTable,
    MakerApplication,
    MakerRule,
    Series,
    Size,
    StandardRow,
    StandardTable,
)

_invalidating = ContextVar("noticing", default=True)


@contextmanager
def without_cache_invalidation() -> Iterator[None]:
    """Skips invalidation, for changes that leave the shared tables alone. A bulk delete signals for each row."""
    token = _invalidating.set(False)
    try:
        yield
    finally:
        _invalidating.reset(token)


def _invalidate(instance: models.Model, **_: Any) -> None:
    if not _invalidating.get():
        return
    if isinstance(instance, ShippedChild):
        instance.whole().exclude(shipped_digest="").update(edited=True)
    TablesState.renew_stamp()


for _model in REFERENCE_MODELS:
    post_save.connect(_invalidate, sender=_model)
    post_delete.connect(_invalidate, sender=_model)
