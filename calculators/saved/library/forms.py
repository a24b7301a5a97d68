"""The forms for a project and for the letterhead."""

from typing import Any

from django import forms
from django.db.models import QuerySet

from ...models.saved import NAME_LENGTH, Project
from ...text import single_spaced
from ..logo import MOST_BYTES, MOST_MEGABYTES, LogoError, clean_logo

DESCRIPTION_LENGTH = 2000


class ProjectForm(forms.Form):
    name = forms.CharField(
        max_length=NAME_LENGTH, error_messages={"required": "Type a name, such as the plant’s or the job’s."}
    )
    description = forms.CharField(
        max_length=DESCRIPTION_LENGTH,
        required=False,
        help_text="Optional. It is printed on the first page of the project’s PDF.",
        widget=forms.Textarea(attrs={"rows": 3}),
    )

    def __init__(self, *args: Any, others: QuerySet[Project], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._others = others

    def clean_name(self) -> str:
        name = single_spaced(self.cleaned_data["name"])
        if name != self.initial.get("name") and self._others.filter(name__iexact=name).exists():
            raise forms.ValidationError("You already have a project of this name.")
        return name


class LetterheadForm(forms.Form):
    company = forms.CharField(label="Company name", max_length=NAME_LENGTH, required=False)
    logo = forms.FileField(
        required=False,
        help_text=f"PNG, JPEG, GIF, WebP or BMP, up to {MOST_MEGABYTES} MB. It is printed within 50 × 14 mm.",
        widget=forms.FileInput(attrs={"accept": ".png,.jpg,.jpeg,.gif,.webp,.bmp"}),
    )

    def clean_company(self) -> str:
        return single_spaced(self.cleaned_data["company"])

    def clean_logo(self) -> bytes:
        upload = self.cleaned_data["logo"]
        try:
            return clean_logo(upload.read(MOST_BYTES + 1)) if upload else b""
        except LogoError as error:
            raise forms.ValidationError(str(error)) from error
