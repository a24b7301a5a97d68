"""The result fragment with every check and new inputs each time, and the weight of a first visit."""

import re
from collections.abc import Callable, Iterator
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlencode

from calculators.rendering.markup import id_part

from .report import Figure, median_times
from .support.drives import EVERY_CHECK, HAS_EVERY_CHECK, PAGE, drives
from .support.site import Site, WrongAnswerError, serving, unpacked


def run() -> Iterator[Figure]:
    with serving(workers=1) as site, serving(workers=1) as large:
        large.seed("catalogue", 10)
        if _series_count(large) != 10 * _series_count(site):
            raise WrongAnswerError("The larger catalogue is not ten times the usual one.")
        works = [lambda: site.fetch("/healthz"), _typing(site), _typing(large)]
        health, usual, tenfold = median_times(works, rounds=100, warm_up=10)
        yield Figure("Fragment, against /healthz", usual, health, most_ratio=15)
        yield Figure("Ten times the catalogue, against the usual", tenfold, usual, most_ratio=6)
        works = [lambda: site.fetch("/healthz"), _json(site), _typing(large)]
        json_health, json, _ = median_times(works, rounds=100, warm_up=10)
        yield Figure("The JSON route, against /healthz", json, json_health, most_ratio=25)
        (unfolded,) = median_times([_unfolded(site)], rounds=100, warm_up=10)
        yield Figure("With the checks unfolded", unfolded, health)
        with closing(site.connect()) as kept:
            works = [lambda: site.fetch("/healthz", connection=kept), _typing(site, kept)]
            health, kept_alive = median_times(works, rounds=100)
        yield Figure("Fragment over one open connection", kept_alive, health)
        for label, path in (("Home page", "/"), ("Sizing page", PAGE)):
            yield Figure(f"{label} and all it loads, compressed", _weight(site, path), unit="B", most=150e3)


def _typing(site: Site, connection: HTTPConnection | None = None) -> Callable[[], object]:
    inputs = drives(seed=connection is not None)
    return lambda: site.fetch(PAGE, HAS_EVERY_CHECK, typed=next(inputs), connection=connection)


def _json(site: Site) -> Callable[[], object]:
    """It ranks the whole catalogue, as reports and saving do."""
    inputs = drives()
    return lambda: site.fetch(f"{PAGE}result.json?{urlencode(next(inputs))}", b'"candidates"')


def _unfolded(site: Site) -> Callable[[], None]:
    """The drives of `_typing`, to see that every check was made."""
    inputs = drives()

    def work() -> None:
        page = unpacked(site.fetch(PAGE, typed=next(inputs) | {"open": "checks"})).decode()
        if missing := [key for key in EVERY_CHECK if f'data-check="{id_part(key)}"' not in page]:
            raise WrongAnswerError(f"The check {missing[0]} was not made.")

    return work


def _series_count(site: Site) -> int:
    return len(set(re.findall(rb'href="/catalogue/([a-z0-9-]+)/', unpacked(site.fetch("/catalogue/")))))


def _weight(site: Site, path: str) -> int:
    page = site.fetch(path)
    files = set(re.findall('(?:href|src)="(/static/[^"]+)"', unpacked(page).decode()))
    return len(page) + sum(len(site.fetch(name)) for name in files)
