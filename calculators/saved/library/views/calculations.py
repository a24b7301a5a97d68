"""The list of a user's saved calculations, and keeping it in order."""

from urllib.parse import urlencode
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from ....models.saved import SavedCalculation
from ....views.access import posted_data, private, private_page
from ... import revisions
from ...forms import NameForm
from ...ownership import owned, owned_or_404, picked_or_404, project_or_404
from .. import binning
from ..search import NO_PROJECT
from .listing import TICKED_SESSION_KEY, back_address, go_back, list_context, names_phrase, offer_undo


@private_page
def saved_list(request: HttpRequest) -> HttpResponse:
    return render(request, "saved/list.html", list_context(request))


@private("GET", "POST")
def rename(request: HttpRequest, key: UUID) -> HttpResponse:
    saved = owned_or_404(request, key)
    form = NameForm(posted_data(request), initial={"save_name": saved.name})
    if not form.is_valid():
        return render(request, "saved/rename.html", {"saved": saved, "form": form, "back": back_address(request)})
    name = form.cleaned_data["save_name"]
    owned(request).filter(pk=key).update(name=name)
    messages.success(request, f"Renamed to “{name}”.")
    return go_back(request)


@private("GET", "POST")
def delete(request: HttpRequest, key: UUID) -> HttpResponse:
    saved = owned_or_404(request, key)
    if request.method != "POST":
        return render(request, "saved/delete.html", {"saved": saved})
    return _bin(request, [saved])


@require_POST
@login_required
def duplicate(request: HttpRequest, key: UUID) -> HttpResponse:
    copy = revisions.duplicate(owned_or_404(request, key))
    messages.success(request, f"Made “{copy.name}”.")
    return go_back(request)


@require_POST
@login_required
def act_on_ticked(request: HttpRequest) -> HttpResponse:
    picked = picked_or_404(owned(request), request.POST.getlist("pick"))
    if not picked:
        return _refuse(request, picked, "Tick the calculations first.")
    query = urlencode([("pick", saved.pk) for saved in picked])
    match request.POST.get("action"):
        case "delete":
            return _bin(request, picked)
        case "move":
            return _move(request, picked)
        case "compare" if len(picked) == 2:
            return redirect(f"{reverse('compare')}?{query}")
        case "compare":
            return _refuse(request, picked, f"Tick two calculations to compare; you ticked {len(picked)}.")
        case "print" if picked[0].project_id:
            return redirect(f"{reverse('project_report', args=[picked[0].project_id])}?{query}")
    return _refuse(request, picked, "Choose what to do with the ticked calculations.")


def _bin(request: HttpRequest, picked: list[SavedCalculation]) -> HttpResponse:
    binning.bin_calculations(picked)
    keys = [str(saved.pk) for saved in picked]
    offer_undo(request, f"Moved {names_phrase(picked)} to the bin.", reverse("bin_restore"), keys)
    return go_back(request)


def _move(request: HttpRequest, picked: list[SavedCalculation]) -> HttpResponse:
    if not (to := request.POST.get("to")):
        return _refuse(request, picked, "Choose the project to move to.")
    try:
        project = None if to == NO_PROJECT else project_or_404(request, UUID(to))
    except ValueError:
        raise Http404 from None
    owned(request).filter(pk__in=[saved.pk for saved in picked]).update(project=project)
    where = f"to “{project.name}”" if project else "to no project"
    messages.success(request, f"Moved {names_phrase(picked)} {where}.")
    return go_back(request)


def _refuse(request: HttpRequest, picked: list[SavedCalculation], reason: str) -> HttpResponse:
    request.session[TICKED_SESSION_KEY] = [str(saved.pk) for saved in picked]
    messages.warning(request, reason)
    return go_back(request)
