"""The bin: restoring, and deleting for good."""

from collections.abc import Callable
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.db.models import Count, F, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from ....views.access import private, private_page
from ...ownership import binned, binned_projects, picked_or_404
from .. import binning
from ..search import page_of
from .listing import count_phrase, go_back, names_phrase


@private_page
def contents(request: HttpRequest) -> HttpResponse:
    size = Count("calculations", filter=Q(calculations__deleted=F("deleted")))
    alone = binning.binned_alone(binned(request)).select_related("project").order_by("-deleted", "id")
    context = {
        "projects": binned_projects(request).annotate(size=size).order_by("-deleted"),
        "page": page_of(alone, request.GET.get("page", "")),
    }
    return render(request, "projects/bin.html", context)


@require_POST
@login_required
def restore(request: HttpRequest) -> HttpResponse:
    if picked := picked_or_404(binned(request), request.POST.getlist("pick")):
        homeless = binning.restore_calculations(picked)
        remark = (
            f" That leaves {count_phrase(homeless)} in no project, as the project is in the bin." if homeless else ""
        )
        messages.success(request, f"Restored {names_phrase(picked)}.{remark}")
    return go_back(request)


@require_POST
@login_required
def restore_project(request: HttpRequest, key: UUID) -> HttpResponse:
    project = get_object_or_404(binned_projects(request), pk=key)
    count = binning.restore_project(project)
    messages.success(request, f"Restored “{project.name}” with {count_phrase(count)}.")
    return redirect("project", key)


@private("GET", "POST")
def destroy(request: HttpRequest, key: UUID) -> HttpResponse:
    saved = get_object_or_404(binned(request), pk=key)
    return _confirm_deletion(request, f"“{saved.name}”", saved.delete)


@private("GET", "POST")
def destroy_project(request: HttpRequest, key: UUID) -> HttpResponse:
    project = get_object_or_404(binned_projects(request), pk=key)
    what = f"“{project.name}” and its {count_phrase(binning.binned_with(project).count())}"
    return _confirm_deletion(request, what, lambda: binning.destroy_project(project))


@private("GET", "POST")
def empty(request: HttpRequest) -> HttpResponse:
    return _confirm_deletion(request, "everything in the bin", binned(request).delete, binned_projects(request).delete)


def _confirm_deletion(request: HttpRequest, what: str, *deletions: Callable[[], object]) -> HttpResponse:
    """A GET asks, and a POST deletes."""
    if request.method != "POST":
        return render(request, "projects/destroy.html", {"what": what})
    with transaction.atomic():
        for delete in deletions:
            delete()
    messages.success(request, f"Deleted {what} for good.")
    return redirect("bin")
