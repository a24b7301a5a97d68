"""Writing and duplicating revisions. Each is written whole or not at all."""

from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction

from ..engineering.worksheet.result import Worksheet
from ..models.saved import NAME_LENGTH, Project, SavedCalculation
from ..quantities import Units
from ..rendering import figures
from ..version import __version__
from . import codec

_SUFFIX = " (copy)"


@transaction.atomic
def save_new(
    owner: User,
    name: str,
    calculator: str,
    typed: dict[str, list[str]],
    worksheet: Worksheet,
    units: Units,
    *,
    project: Project | None = None,
    note: str = "",
) -> SavedCalculation:
    saved = SavedCalculation.objects.create(owner=owner, name=name, calculator=calculator, project=project)
    return add_revision(saved.pk, name, typed, worksheet, units, note=note)


@transaction.atomic
def add_revision(
    key: UUID,
    name: str,
    typed: dict[str, list[str]],
    worksheet: Worksheet,
    units: Units,
    *,
    note: str = "",
    based_on: int | None = None,
) -> SavedCalculation:
    # Read under the lock, so that saves from two tabs get two numbers.
    saved = SavedCalculation.objects.select_for_update().get(pk=key)
    revision = saved.revisions.create(
        number=saved.revision_number + 1,
        note=note,
        based_on=based_on if based_on and based_on <= saved.revision_number else None,
        inputs=typed,
        worksheet=codec.encode(worksheet),
        format_version=codec.FORMAT_VERSION,
        app_version=__version__,
    )
    saved.name = name
    saved.updated = revision.created
    saved.revision_number = revision.number
    saved.verdict = worksheet.verdict or ""
    saved.subject = figures.text(worksheet.subject, units)
    saved.tag = "".join(typed.get("tag", ())[:1]).strip()
    saved.save()
    return saved


@transaction.atomic
def duplicate(saved: SavedCalculation) -> SavedCalculation:
    """The latest revision, as it was saved, starts a new history. Share links stay with the original."""
    latest = saved.latest_revision()
    copy = SavedCalculation.objects.create(
        owner_id=saved.owner_id,
        project_id=saved.project_id,
        name=saved.name[: NAME_LENGTH - len(_SUFFIX)] + _SUFFIX,
        calculator=saved.calculator,
        revision_number=1,
        verdict=saved.verdict,
        subject=saved.subject,
        tag=saved.tag,
    )
    copy.revisions.create(
        number=1,
        note=f"Copy of “{saved.name}”, revision {latest.number}",
        inputs=latest.inputs,
        worksheet=latest.worksheet,
        format_version=latest.format_version,
        app_version=latest.app_version,
        created=latest.created,  # the report's date is that of its result
    )
    return copy
