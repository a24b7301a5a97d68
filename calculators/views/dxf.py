"""The section of the chosen coupling, as a file for CAD."""

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.text import slugify
from django.views.decorators.csrf import csrf_exempt

from ..engineering.selection.section.drawing import TITLE
from ..rendering.dxf import drawing_dxf
from .access import get_or_post
from .calculation import calculate
from .calculator import find_calculator, submitted
from .downloads import attachment
from .ended_sign_in import sign_in_lapsed
from .outputs import page_with_errors

_NOTHING_TO_DRAW = {
    "sizing": "There is no drawing, as no catalogue size fits this drive. Go back to see what rules each one out.",
    "check": "There is no drawing of typed ratings. Go back and pick a catalogue size.",
}


@csrf_exempt
@get_or_post
def drawing(request: HttpRequest, slug: str) -> HttpResponse:
    if slug not in _NOTHING_TO_DRAW:
        raise Http404("This calculator has no DXF drawing")
    calculation = calculate(find_calculator(slug), submitted(request), request.user)
    if (worksheet := calculation.worksheet) is None or sign_in_lapsed(request):
        return page_with_errors(request, calculation)
    section = next((each for each in worksheet.drawings if each.title == TITLE), None)
    if section is None:
        return HttpResponse(_NOTHING_TO_DRAW[slug], content_type="text/plain; charset=utf-8", status=422)
    name = slugify(f"{calculation.title_block.tag[:60]} {worksheet.chosen[:100]}") or "coupling"
    return attachment(drawing_dxf(section, worksheet.subject), "image/vnd.dxf", f"{name}.dxf")
