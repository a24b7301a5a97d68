"""Name clashes between fixtures and rows added on this server. The local row wins; the shipped one is renamed."""

from collections.abc import Container, Mapping
from itertools import count
from typing import Any

from .catalogue import Series, Size
from .rules import MakerRule

Records = Mapping[str, dict[str, Any]]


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
