"""Searching, filtering, sorting and paging the saved list."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil
from typing import Any

from django import forms
from django.db.models import Case, Q, QuerySet, When
from django.db.models.functions import Lower
from django.http import QueryDict

from ...engineering.worksheet.status import SEVERITY, Status
from ...models.saved import Project, SavedCalculation
from ...panels.registry import CALCULATORS

PAGE_LENGTH = 25
NO_PROJECT = "none"

_SEVERITY = Case(*(When(verdict=status.value, then=SEVERITY[status]) for status in Status), default=-1)
_SORTS: dict[str, tuple[str, tuple[Any, ...]]] = {
    "": ("Newest first", ("-updated", "id")),
    "oldest": ("Oldest first", ("updated", "-id")),
    "name": ("Name", (Lower("name"), "id")),
    "tag": ("Tag", (Case(When(tag="", then=1), default=0), Lower("tag"), "id")),
    "verdict": ("Worst verdict first", (_SEVERITY.desc(), "-updated", "id")),
}


def _choice(label: str, choices: Sequence[tuple[str, str]]) -> forms.ChoiceField:
    messages = {"invalid_choice": "The address names a choice that is not in this list, so it was not applied."}
    return forms.ChoiceField(label=label, choices=choices, required=False, error_messages=messages)


class SearchForm(forms.Form):
    q = forms.CharField(label="Search", max_length=200, required=False)
    project = _choice("Project", ())
    calculator = _choice("Calculator", [("", "All"), *((slug, each.title) for slug, each in CALCULATORS.items())])
    verdict = _choice(
        "Verdict",
        [("", "All"), *((each.value, each.value.capitalize()) for each in reversed(Status)), (NO_PROJECT, "No checks")],
    )
    sort = _choice("Sort by", [(name, label) for name, (label, _) in _SORTS.items()])

    def __init__(self, query: QueryDict, projects: Sequence[Project] | None) -> None:
        """Without `projects`, as on a project's own page, there is no project filter."""
        super().__init__(query)
        if projects is None:
            del self.fields["project"]
        else:
            named = [(str(project.pk), project.name) for project in projects]
            self.fields["project"] = _choice("Project", [("", "All"), (NO_PROJECT, "In no project"), *named])
        self.is_valid()

    @property
    def narrows(self) -> bool:
        return any(value for name, value in self.cleaned_data.items() if name != "sort")

    def apply(self, calculations: QuerySet[SavedCalculation]) -> QuerySet[SavedCalculation]:
        asked = self.cleaned_data
        for word in asked.get("q", "").split():
            calculations = calculations.filter(_mentions(word))
        if project := asked.get("project"):
            calculations = calculations.filter(project=None if project == NO_PROJECT else project)
        if calculator := asked.get("calculator"):
            calculations = calculations.filter(calculator=calculator)
        if verdict := asked.get("verdict"):
            calculations = calculations.filter(verdict="" if verdict == NO_PROJECT else verdict)
        return calculations.order_by(*_SORTS[asked.get("sort", "")][1])


def _mentions(word: str) -> Q:
    # SQLite's LIKE ignores case in ASCII only.
    lookup, pattern = ("icontains", word) if word.isascii() else ("iregex", re.escape(word))
    return Q(*((f"{field}__{lookup}", pattern) for field in ("name", "tag", "subject")), _connector=Q.OR)


@dataclass(frozen=True, slots=True)
class Page:
    rows: list[SavedCalculation]
    number: int
    has_next: bool


def page_of(calculations: QuerySet[SavedCalculation], asked: str) -> Page:
    """Reads one row too many instead of counting, which would take longer the more that is saved."""
    number = max(int(asked), 1) if re.fullmatch("[0-9]{1,9}", asked) else 1
    start = (number - 1) * PAGE_LENGTH
    rows = list(calculations[start : start + PAGE_LENGTH + 1])
    if not rows and number > 1:
        return page_of(calculations, str(ceil(calculations.count() / PAGE_LENGTH)))
    return Page(rows[:PAGE_LENGTH], number, len(rows) > PAGE_LENGTH)
