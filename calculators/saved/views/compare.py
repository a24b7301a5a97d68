"""Two revisions, or two calculations, side by side."""

from collections.abc import Sequence
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from ...models.saved import Revision
from ...quantities import Units
from ...views.access import private_page
from .. import differences, forms
from ..codec import UnreadableRevisionError
from ..differences import Group
from ..ownership import owned, owned_or_404
from ..reopening import Reopened, reopen

MOST_OFFERED = 200
_TITLE_FIELDS = ("project", "tag", "author", "checked_by", "date")


def compare_url(key: object, first: int, second: int) -> str:
    return f"{reverse('compare')}?pick={key}:{first}&pick={key}:{second}"


@private_page
def compare(request: HttpRequest) -> HttpResponse:
    picks = [pick for pick in request.GET.getlist("pick") if pick]
    revisions = [_picked(request, pick) for pick in picks[:2]]
    if len(picks) != 2:
        return _choose(request, revisions, f"A comparison takes two, and you picked {len(picks)}." if picks else "")
    if revisions[0].calculation_id == revisions[1].calculation_id:
        revisions.sort(key=lambda revision: revision.number)
    try:
        left, right = map(reopen, revisions)
    except UnreadableRevisionError as error:
        return _choose(request, revisions, f"One of these cannot be shown as it was saved. {error}", status=409)
    units = Units.read(request.GET.get("units") or right.calculation.units)
    groups = _groups(left, right, units)
    only_differences = request.GET.get("show") == "differences"
    context: dict[str, Any] = {"count": sum(line.differs for group in groups for line in group.lines)}
    if only_differences:
        groups = [Group(group.title, [line for line in group.lines if line.differs]) for group in groups]
    context |= {
        "sides": (left, right),
        "groups": [group for group in groups if group.lines],
        "units": units,
        "unit_systems": list(Units),
        "only_differences": only_differences,
        "picks": urlencode([("pick", _pick(revision)) for revision in revisions]),
    }
    return render(request, "saved/compare.html", context)


def _picked(request: HttpRequest, pick: str) -> Revision:
    key, colon, number = pick.partition(":")
    saved = owned_or_404(request, key)
    wanted = forms.revision_number(number) if colon else saved.revision_number
    return get_object_or_404(saved.revisions.all(), number=wanted or 0)


def _pick(revision: Revision) -> str:
    return f"{revision.calculation_id}:{revision.number}"


def _choose(request: HttpRequest, picked: Sequence[Revision], problem: str, status: int = 200) -> HttpResponse:
    recent = owned(request).order_by("-updated").values_list("pk", "name", "revision_number")[:MOST_OFFERED]
    options = {_pick(each): f"{each.calculation.name}, revision {each.number}" for each in picked}
    options |= {f"{key}:{number}": f"{name}, revision {number}" for key, name, number in recent}
    chosen = [*map(_pick, picked), "", ""]
    context = {"options": options, "slots": [("First", chosen[0]), ("Second", chosen[1])], "problem": problem}
    return render(request, "saved/choose.html", context, status=status)


def _groups(left: Reopened, right: Reopened, units: Units) -> list[Group]:
    sheets = left.worksheet, right.worksheet, units
    return [
        Group("Outcome", differences.outcome_lines(*sheets) + differences.subject_lines(*sheets)),
        Group("Inputs", differences.input_lines(*sheets)),
        Group("Checks", differences.check_lines(*sheets)),
        Group("Values", differences.value_lines(*sheets)),
        Group("Title block", differences.text_lines(title_texts(left), title_texts(right))),
    ]


def title_texts(reopened: Reopened) -> dict[str, str]:
    form = reopened.calculation.form
    return {str(form.fields[name].label): form.text(name) for name in _TITLE_FIELDS}
