"""What the saved list, a project's page and the bin share."""

from collections.abc import Sequence
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme

from ....models.saved import Project, SavedCalculation
from ....panels.registry import CALCULATORS
from ...ownership import owned, owned_projects
from ..search import SearchForm, page_of

UNDO_SESSION_KEY = "library_undo"  # in the session, for the next page only
TICKED_SESSION_KEY = "library_ticked"  # likewise


def list_context(request: HttpRequest, project: Project | None = None) -> dict[str, Any]:
    projects = list(owned_projects(request).only("name"))
    form = SearchForm(request.GET, None if project else projects)
    calculations = owned(request).filter(project=project) if project else owned(request)
    page = page_of(form.apply(calculations), request.GET.get("page", ""))
    by_key = {each.pk: each for each in projects}
    ticked = request.session.pop(TICKED_SESSION_KEY, ())
    rows = [
        {
            "saved": saved,
            "calculator": calculator_title(saved),
            "project": by_key.get(saved.project_id) if saved.project_id and not project else None,
            "ticked": str(saved.pk) in ticked,
        }
        for saved in page.rows
    ]
    return {
        "form": form,
        "page": page,
        "rows": rows,
        "projects": projects,
        "undo": request.session.pop(UNDO_SESSION_KEY, None),
    }


def calculator_title(saved: SavedCalculation) -> str:
    return CALCULATORS[saved.calculator].title if saved.calculator in CALCULATORS else saved.calculator


def offer_undo(request: HttpRequest, text: str, action: str, keys: Sequence[str] = ()) -> None:
    request.session[UNDO_SESSION_KEY] = {"text": text, "action": action, "keys": list(keys)}


def back_address(request: HttpRequest) -> str:
    """The list that the user came from, with its search, sort and page."""
    address = request.POST.get("back") or request.GET.get("back", "")
    ours = address.startswith("/") and address.isprintable() and url_has_allowed_host_and_scheme(address, None)
    return address if ours and len(address) <= 2000 and address.isascii() else reverse("saved_list")


def go_back(request: HttpRequest) -> HttpResponse:
    return redirect(back_address(request))


def count_phrase(count: int) -> str:
    return f"{count:,} calculation{pluralize(count)}"


def names_phrase(calculations: Sequence[SavedCalculation]) -> str:
    return f"“{calculations[0].name}”" if len(calculations) == 1 else count_phrase(len(calculations))
