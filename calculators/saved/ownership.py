"""Ownership checks. Views reach saved calculations and projects only through these."""

from typing import TypeVar
from uuid import UUID

from django.db.models import QuerySet
from django.db.models.functions import Lower
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from ..models.saved import Project, SavedCalculation

Row = TypeVar("Row", SavedCalculation, Project)


def _of_user(request: HttpRequest, rows: QuerySet[Row]) -> QuerySet[Row]:
    return rows.filter(owner=request.user) if request.user.is_authenticated else rows.none()


def owned(request: HttpRequest) -> QuerySet[SavedCalculation]:
    return _of_user(request, SavedCalculation.objects.filter(deleted=None))


def find_owned(request: HttpRequest, key: UUID | str, **conditions: str) -> SavedCalculation | None:
    try:
        return owned(request).get(pk=UUID(str(key)), **conditions)
    except (ValueError, SavedCalculation.DoesNotExist):
        return None


def owned_or_404(request: HttpRequest, key: UUID | str) -> SavedCalculation:
    """Another user's calculation gives the same 404 as a missing one."""
    saved = find_owned(request, key)
    if saved is None:
        raise Http404
    return saved


def owned_projects(request: HttpRequest) -> QuerySet[Project]:
    return _of_user(request, Project.objects.filter(deleted=None)).order_by(Lower("name"), "id")


def project_or_404(request: HttpRequest, key: UUID) -> Project:
    return get_object_or_404(owned_projects(request), pk=key)


def binned(request: HttpRequest) -> QuerySet[SavedCalculation]:
    return _of_user(request, SavedCalculation.objects.filter(deleted__isnull=False))


def binned_projects(request: HttpRequest) -> QuerySet[Project]:
    return _of_user(request, Project.objects.filter(deleted__isnull=False))


def picked_or_404(calculations: QuerySet[SavedCalculation], keys: list[str]) -> list[SavedCalculation]:
    """All of the ticked calculations, in the order given. 404 if any is missing."""
    try:
        wanted = list(dict.fromkeys(UUID(key) for key in keys))
    except ValueError:
        raise Http404 from None
    found = calculations.in_bulk(wanted)
    if len(found) != len(wanted):
        raise Http404
    return [found[key] for key in wanted]
