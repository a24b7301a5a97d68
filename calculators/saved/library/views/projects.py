"""Projects: the list of them, and each one's page."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count, Max, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from ....engineering.worksheet.status import Status
from ....models.saved import Project
from ....panels.registry import CALCULATORS
from ....views.access import posted_data, private, private_form, private_page
from ...ownership import owned_projects, project_or_404
from .. import binning
from ..forms import ProjectForm
from .listing import UNDO_SESSION_KEY, count_phrase, list_context, offer_undo


@private_form
def index(request: HttpRequest) -> HttpResponse:
    form = ProjectForm(posted_data(request), others=owned_projects(request))
    if form.is_valid():
        assert request.user.is_authenticated
        project = Project.objects.create(owner=request.user, **form.cleaned_data)
        messages.success(request, f"Created “{project.name}”.")
        return redirect("project", project.pk)
    kept = Q(calculations__deleted=None)
    projects = owned_projects(request).annotate(
        size=Count("calculations", filter=kept),
        failing=Count("calculations", filter=kept & Q(calculations__verdict=Status.FAIL.value)),
        updated=Max("calculations__updated", filter=kept),
    )
    context = {"form": form, "projects": projects, "undo": request.session.pop(UNDO_SESSION_KEY, None)}
    return render(request, "projects/index.html", context)


@private_page
def detail(request: HttpRequest, key: UUID) -> HttpResponse:
    project = project_or_404(request, key)
    context = {"project": project, "calculators": CALCULATORS.values(), **list_context(request, project)}
    return render(request, "projects/project.html", context)


@private("GET", "POST")
def edit(request: HttpRequest, key: UUID) -> HttpResponse:
    project = project_or_404(request, key)
    form = ProjectForm(
        posted_data(request),
        initial={"name": project.name, "description": project.description},
        others=owned_projects(request).exclude(pk=key),
    )
    if not form.is_valid():
        return render(request, "projects/edit.html", {"project": project, "form": form})
    owned_projects(request).filter(pk=key).update(**form.cleaned_data)
    messages.success(request, "Saved the project’s name and description.")
    return redirect("project", key)


@require_POST
@login_required
def delete(request: HttpRequest, key: UUID) -> HttpResponse:
    project = project_or_404(request, key)
    count = binning.bin_project(project)
    text = f"Moved “{project.name}” to the bin, with {count_phrase(count)}."
    offer_undo(request, text, reverse("project_restore", args=[key]))
    return redirect("projects")
