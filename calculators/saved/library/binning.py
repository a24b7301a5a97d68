"""The bin. Calculations deleted with a project get its `deleted` timestamp, which identifies them later."""

from collections.abc import Sequence

from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from ...models.saved import Project, SavedCalculation


def bin_calculations(calculations: Sequence[SavedCalculation]) -> None:
    _rows(calculations).update(deleted=timezone.now())


@transaction.atomic
def restore_calculations(calculations: Sequence[SavedCalculation]) -> int:
    """Returns how many came back without their project, as that is still in the bin."""
    homeless = _rows(calculations).filter(project__deleted__isnull=False).update(project=None)
    _rows(calculations).update(deleted=None)
    return homeless


@transaction.atomic
def bin_project(project: Project) -> int:
    """Returns how many calculations went with it."""
    project.deleted = timezone.now()
    project.save(update_fields=["deleted"])
    return project.calculations.filter(deleted=None).update(deleted=project.deleted)


@transaction.atomic
def restore_project(project: Project) -> int:
    """Returns how many calculations came back with it."""
    count = binned_with(project).update(deleted=None)
    project.deleted = None
    project.save(update_fields=["deleted"])
    return count


@transaction.atomic
def destroy_project(project: Project) -> None:
    binned_with(project).delete()
    project.delete()


def binned_with(project: Project) -> QuerySet[SavedCalculation]:
    return project.calculations.filter(deleted__isnull=False, deleted=project.deleted)


def binned_alone(calculations: QuerySet[SavedCalculation]) -> QuerySet[SavedCalculation]:
    return calculations.exclude(project__deleted__isnull=False, project__deleted=F("deleted"))


def _rows(calculations: Sequence[SavedCalculation]) -> QuerySet[SavedCalculation]:
    return SavedCalculation.objects.filter(pk__in=[saved.pk for saved in calculations])
