"""What the coupling and machine fields offer as their user types."""

from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from ...engineering.catalogue.finding import find_sizes
from ...engineering.catalogue.machines import find_machines
from ...engineering.worksheet.kinds import Kind, q
from ...forms import CouplingField
from ...forms.catalogue_fields import machine_summary
from ...models.lookup import current_tables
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
    found = find_machines(request.GET.get("q", "")[:200], current_tables(request.user))
    suggestions = [{"text": machine.name, "detail": machine_summary(machine)} for machine in found[:MOST]]
    return JsonResponse({"suggestions": suggestions, "more": len(found) - len(suggestions)})
