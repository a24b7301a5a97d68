"""Small pieces of HTML that the page and the report share, and the rendering of their templates."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from html import escape

from django.template import Context, Engine, Library

from ..assets import ASSETS_DIR
from ..engineering.worksheet.status import Status
from ..quantities import Units
from .figures import text

register = Library()


# Print colours. On the page, worksheet.css overrides them by class.
INK, MUTED, RULE, ACCENT = "#1b2430", "#525d6b", "#dde2e8", "#1d4f91"
STATUS_COLOURS = {
    Status.PASS: "#1a7040",
    Status.CAUTION: "#8f5a00",
    Status.UNCHECKED: "#5d4b9c",
    Status.FAIL: "#b3261e",
}
_BAR_END = 120  # per cent; the limit is marked at 100


# Renders the templates of results and reports without Django's settings, which a Python caller may lack. Such a
# template cannot use what reads them: `now`, `url`, `date`, `truncatechars` or translation.


@register.filter
def shorten(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def render(name: str, context: Mapping[str, object]) -> str:
    return _engine().get_template(name).render(Context(dict(context), use_l10n=False, use_tz=False))


@cache
def _engine() -> Engine:
    libraries = {"static": "django.templatetags.static"}  # only the site's printable page links to styles
    return Engine(dirs=[str(ASSETS_DIR / "templates")], libraries=libraries, builtins=[__name__])


# Small pieces of HTML that the page and the report share. Every function here escapes the text it is given.


@lru_cache(maxsize=8192)
def prose(string: str, units: Units) -> str:
    """Worksheet text as HTML, with its figures in the reader's units."""
    return escape(text(string, units))


def small_print(string: str, units: Units) -> str:
    return f"<small>{prose(string, units)}</small>" if string else ""


@cache
def badge(status: Status) -> str:
    return render("partials/status.html", {"status": status.value}).strip()


def estimate_mark(estimate: bool) -> str:
    return ' <span class="estimate">estimate</span>' if estimate else ""


def bar(utilisation: float | None, status: Status) -> str:
    """A utilisation bar. It is hidden from screen readers, as the figure always stands beside it."""
    if utilisation is None:
        return ""
    length = max(0.0, min(utilisation * 100, _BAR_END))
    return (
        f'<svg class="bar" viewBox="0 0 {_BAR_END} 12" preserveAspectRatio="none" aria-hidden="true">'
        f'<rect class="track" y="2" width="100" height="8" fill="{RULE}"/>'
        f'<rect class="fill-{status}" y="2" width="{length:.1f}" height="8" fill="{STATUS_COLOURS[status]}"/>'
        f'<rect class="fill-ink" x="99.5" width="1" height="12" fill="{INK}"/></svg>'
    )


def id_part(key: str) -> str:
    """Any key as part of an element's id; different keys give different parts."""
    return re.sub("[^A-Za-z0-9-]", lambda match: f"_{ord(match[0]):x}_", key)
