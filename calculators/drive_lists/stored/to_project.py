"""Saving a list's drives as calculations in a project."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.db.models import QuerySet

from ...models.drive_lists import DriveList
from ...models.lookup import current_tables
from ...models.saved import NAME_LENGTH, Project
from ...panels.calculation import as_query
from ...panels.selection.sizing import CALCULATOR
from ...saved.library.forms import ProjectForm
from ...saved.revisions import save_new
from ...views.calculation import calculate
from .. import DriveResult

MOST_SAVED = 100


class DestinationForm(forms.Form):
    project: "forms.ModelChoiceField[Project]" = forms.ModelChoiceField(
        Project.objects.none(),
        required=False,
        empty_label="A new project",
        error_messages={"invalid_choice": "That project is gone. Choose another."},
    )
    name = forms.CharField(label="Name, if the project is new", required=False, max_length=NAME_LENGTH)

    def __init__(self, *args: Any, projects: QuerySet[Project], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.projects = projects
        self.fields["project"].queryset = projects  # type: ignore[attr-defined]

    def clean(self) -> dict[str, Any]:
        if not self.errors and not self.cleaned_data["project"]:
            new = ProjectForm({"name": self.cleaned_data["name"]}, others=self.projects)
            if new.is_valid():
                self.cleaned_data["name"] = new.cleaned_data["name"]
            else:
                self.add_error("name", new.errors["name"].as_data()[0])
        return self.cleaned_data

    def destination(self, owner: User) -> Project:
        chosen: Project | None = self.cleaned_data["project"]
        return chosen or Project.objects.create(owner=owner, name=self.cleaned_data["name"])


def save_drives(drive_list: DriveList, drives: Sequence[DriveResult], project: Project) -> list[int]:
    """Each is calculated afresh, with its annexes. Returns the rows that today's tables no longer let us size."""
    owner = drive_list.owner
    tables = current_tables(owner)
    refused = []
    for drive in drives:
        calculation = calculate(CALCULATOR, as_query(drive.typed), full=True, tables=tables)
        if calculation.worksheet is None:
            refused.append(drive.row)
            continue
        name = " ".join(filter(None, (drive.tag, drive.description))) or f"Row {drive.row}"
        save_new(
            owner,
            name[:NAME_LENGTH].strip(),
            CALCULATOR.slug,
            calculation.typed,
            calculation.worksheet,
            calculation.units,
            project=project,
            note=f"From row {drive.row} of the drive list “{drive_list.name}”",
        )
    return refused
