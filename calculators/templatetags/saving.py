from typing import Any

from django import template

from ..models.saved import NAME_LENGTH, NOTE_LENGTH
from ..saved import forms
from ..saved.ownership import find_owned
from ..views.save_fields import sent_fields

register = template.Library()


@register.simple_tag(takes_context=True)
def save_panel_state(context: template.Context) -> dict[str, Any]:
    request = context["request"]
    sent = request.POST if request.method == "POST" else request.GET
    fields = context.get("save_fields") or sent_fields(sent)
    saved = find_owned(request, fields.get("saved", ""), calculator=context["calculator"].slug)
    revision = None
    if saved:
        fields = forms.opening_fields(saved, saved.revision_number) | fields
        revisions = saved.revisions.only("calculation", "number", "created")
        revision = revisions.filter(number=forms.revision_number(fields["based_on"]) or 0).first()
    projects = forms.project_choices(request)
    return {
        "fields": fields,
        "saved": saved,
        "revision": revision,
        "projects": projects,
        "project": projects.get(fields.get("into", "")),
        "name_length": NAME_LENGTH,
        "note_length": NOTE_LENGTH,
    }
