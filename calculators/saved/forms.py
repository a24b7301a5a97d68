"""The forms that name and save a calculation, and what the save panel opens with."""

import re

from django import forms
from django.http import HttpRequest

from ..models.saved import NAME_LENGTH, NOTE_LENGTH, Project, SavedCalculation
from ..text import single_spaced
from .ownership import owned_projects


class NameForm(forms.Form):
    save_name = forms.CharField(
        label="Name",
        max_length=NAME_LENGTH,
        error_messages={"required": "Type a name, such as the drive’s tag."},
        widget=forms.TextInput(attrs={"autofocus": True}),
    )

    def clean_save_name(self) -> str:
        return single_spaced(self.cleaned_data["save_name"])


class SaveForm(NameForm):
    save_note = forms.CharField(label="Note", max_length=NOTE_LENGTH, required=False)

    def clean_save_note(self) -> str:
        return single_spaced(self.cleaned_data["save_note"])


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
