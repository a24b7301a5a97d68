"""What the coupling and machine fields offer as their user types."""

from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from ...engineering.catalogue.finding import find_sizes
from ...engineering.catalogue.machines import find_machines
from ...engineering.drive.description import read_description
from ...engineering.drive.inferring import Inferred
from ...engineering.worksheet.kinds import Kind, q
from ...forms import CouplingField
from ...forms.catalogue_fields import OFFERING, describe, machine_summary
from ...models.lookup import current_tables
from ...panels.selection.sizing import SizingForm
from ...quantities import Units
from ...rendering import figures

MOST = 12


@require_safe
@never_cache  # own series are private
def sizes(request: HttpRequest) -> JsonResponse:
    """In the form that static/js/suggest.js reads."""
    tables, units = current_tables(request.user), Units.read(request.GET.get("units", ""))
    picker = CouplingField("")
    picker.use(tables)
    found = find_sizes(request.GET.get("q", ""), tables)
    suggestions = [
        {
            "text": picker.shown(size.key),
            "key": size.key,
            "detail": figures.text(f"{series.family.label}, {q(size.rated_torque, Kind.TORQUE)}", units),
        }
        for series, size in found[:MOST]
    ]
    return JsonResponse({"suggestions": suggestions, "more": len(found) - len(suggestions)})


@require_safe
def machines(request: HttpRequest) -> JsonResponse:
    """Each keeps what the text says besides its machine. `reading` is for a box with no result to echo it."""
    text, tables = request.GET.get("q", "")[:200], current_tables(request.user)
    description, found = read_description(text, tables), find_machines(text, tables)
    if description.phrases and description.reading:
        found = list(description.reading.others)  # a finished description needs no completing
    suggestions = [{"text": description.with_machine(it.name), "detail": machine_summary(it)} for it in found[:MOST]]
    inferred = Inferred(description, {}, SizingForm.base_fields)
    reading = describe(description, inferred)[1] if description.reading else ""
    reading = figures.text(reading.removesuffix(OFFERING), Units.SI)
    return JsonResponse({"suggestions": suggestions, "more": len(found) - len(suggestions), "reading": reading})
