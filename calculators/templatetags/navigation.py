"""Finding one's way: the menu, the current section, and a result's onward links."""

from django import template
from django.utils.safestring import SafeString, mark_safe

from ..panels.calculation import Group
from ..panels.registry import CALCULATORS, calculator_groups
from ..rendering.page import ResultPage

register = template.Library()
register.simple_tag(calculator_groups)

MOST_UNGROUPED_LINKS = 5
# The first that matches counts.
_SECTIONS = {
    "/calc/sizing/": "sizing",
    "/calc/": "calculators",
    "/methods/": "calculators",
    "/drive-lists/": "drive_lists",
    "/catalogue/": "catalogue",
    "/paes318/": "paes",
    "/saved/": "saved",
    "/projects/": "saved",
    "/letterhead/": "saved",
    "/bin/": "saved",
    "/own-series/": "own_series",
    "/accounts/": "account",
}


@register.filter
def section(path: str) -> str:
    return next((name for start, name in _SECTIONS.items() if str(path).startswith(start)), "")


@register.filter
def mark_if(current: str, name: str) -> SafeString:
    return mark_safe(' aria-current="true"' if current == name else "")


@register.simple_tag
def onward_groups(view: ResultPage) -> list[tuple[str, list[SafeString]]]:
    """Many links are grouped as the menu groups their calculators. A few stand together, with no heading."""
    if len(view.onward) <= MOST_UNGROUPED_LINKS:
        return [("", [html for _, html in view.onward])]
    groups: dict[str, list[SafeString]] = {name: [] for name in ("", *Group)}
    for slug, html in view.onward:
        target = CALCULATORS.get(slug)
        groups[target.group if target else ""].append(html)
    return [(name, links) for name, links in groups.items() if links]
