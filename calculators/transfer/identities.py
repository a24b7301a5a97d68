"""Ids, slugs and size keys are unique on an installation, so an import may have to give its rows others.

The substitutes follow from the original and the account. A repeated import thus finds what the first one made.
"""

import hashlib
from collections.abc import Callable, Iterator, Mapping
from itertools import count, islice
from typing import Any, TypeVar
from urllib.parse import parse_qsl, urlencode
from uuid import UUID, uuid5

from django.contrib.auth.models import User
from django.db import models

from ..models.catalogue import OWN_PREFIX

M = TypeVar("M", bound=models.Model)

_SEARCHED = 50  # candidates; a later one is used only if all of these were taken
_LONGEST_TAIL = 139  # what the longest slug leaves of a size's key


def candidate_ids(original: UUID, owner: User) -> Iterator[UUID]:
    yield original
    yield from (uuid5(original, f"{owner.pk}:{number}") for number in count())


def candidate_slugs(original: str, owner: User) -> Iterator[str]:
    yield original
    for number in count():
        yield f"{original[:71]}-{hashlib.sha256(f'{original}:{owner.pk}:{number}'.encode()).hexdigest()[:8]}"


def own_slug(original: str) -> str:
    """A slug that no shipped series can have."""
    return original if original.startswith(OWN_PREFIX) else (OWN_PREFIX + original)[:80]


def key_tail(key: str, slug: str) -> str:
    """What follows the series' slug in a size's key."""
    return key.removeprefix(f"{slug}/")[:_LONGEST_TAIL]


def imported_before(
    model: type[M], field: str, names: Iterator[Any], owner: User, is_same: Callable[[M], bool] = lambda row: True
) -> M | None:
    candidates = list(islice(names, _SEARCHED))
    own = {
        getattr(row, field): row for row in model._default_manager.filter(owner=owner, **{f"{field}__in": candidates})
    }
    return next((own[name] for name in candidates if name in own and is_same(own[name])), None)


def free_id(model: type[M], original: UUID, owner: User, claimed: set[UUID] | None = None) -> UUID:
    """`claimed` has those given to rows that are not written yet, and gains this one."""
    claimed = set() if claimed is None else claimed
    rows = model._default_manager
    key = next(key for key in candidate_ids(original, owner) if key not in claimed and not rows.filter(pk=key).exists())
    claimed.add(key)
    return key


def with_keys(data: Any, keys: Mapping[str, str]) -> Any:
    """JSON data with the size keys in it replaced, those in the query string of an originating sizing too."""
    if not keys:
        return data
    if isinstance(data, dict):
        return {name: with_keys(value, keys) for name, value in data.items()}
    if isinstance(data, list):
        return [with_keys(value, keys) for value in data]
    if isinstance(data, str) and "coupling=" in data:
        pairs = parse_qsl(data, keep_blank_values=True)
        if any(value in keys for _, value in pairs):
            return urlencode([(name, keys.get(value, value)) for name, value in pairs])
    return keys.get(data.strip(), data) if isinstance(data, str) else data
