"""The save panel's initial values."""

import re

from django.http import HttpRequest

from ..models.projects import Project
from ..models.saved import SavedCalculation
from .ownership import owned_projects


def opening_fields(saved: SavedCalculation, number: int) -> dict[str, str]:
    project = str(saved.project_id or "")
    return {
        "save_name": saved.name,
        "into": project,
        "saved": str(saved.pk),
        "based_on": str(number),
        "newest_seen": str(saved.revision_number),
        "was_in": project,
    }


def revision_number(text: str) -> int | None:
    return int(text) if re.fullmatch("[1-9][0-9]{0,8}", text) else None


def project_choices(request: HttpRequest) -> dict[str, Project]:
    return {str(project.pk): project for project in owned_projects(request)}
