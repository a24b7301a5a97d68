"""A sized list as one plant: its bill of materials, and the choice to standardise."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.text import slugify

from ...engineering.selection.plant.serving import SPARES_RULE
from ...models.drive_lists import DriveList
from ...models.lookup import current_tables
from ...views.access import private_form, private_page
from ...views.downloads import spreadsheet_download
from .. import DriveResult
from ..plant.bill import BILL_SHEET, bill_of, bill_table, is_ordered
from ..plant.standardising import awaits_comparing, is_moved, plan_for
from ..stored import steps
from ..stored.ownership import list_or_404
from ..stored.steps import compare, set_standards


@private_form
def bill(request: HttpRequest, key: UUID) -> HttpResponse:
    drive_list = list_or_404(request, key)
    if not (results := _finished(drive_list)):
        return redirect(drive_list)
    if request.method == "POST":
        return _choose(request, drive_list, results)
    lines, ordered = bill_of(results), list(filter(is_ordered, results))
    context = {
        "drive_list": drive_list,
        "lines": lines,
        "couplings": len(ordered),
        "spares": sum(line.spares for line in lines),
        "left_out": len(results) - len(ordered),
        "spares_rule": SPARES_RULE,
        "plan": None if any(map(awaits_comparing, ordered)) else plan_for(results),
        "standardised": any(map(is_moved, results)),
        "outdated": not all(result.spare for result in ordered),
    }
    return render(request, "drive_lists/bill.html", context)


@private_page
def download(request: HttpRequest, key: UUID) -> HttpResponse:
    drive_list = list_or_404(request, key)
    if not (results := _finished(drive_list)):
        return redirect(drive_list)
    name = slugify(f"{drive_list.name} {BILL_SHEET}", allow_unicode=True)
    return spreadsheet_download(bill_table(results), name, "csv", sheet=BILL_SHEET)


def _choose(request: HttpRequest, drive_list: DriveList, results: list[DriveResult]) -> HttpResponse:
    waiting = {at for at, result in enumerate(results) if awaits_comparing(result)}
    if "restore" in request.POST:
        set_standards(drive_list, {})
    elif waiting:
        compare(drive_list, waiting)
    elif "standardise" in request.POST:
        set_standards(drive_list, plan_for(results).moves)
    steps.size_next(drive_list, current_tables(request.user))  # a short list needs no progress bar
    if steps.next_position(drive_list) is None:
        return redirect("drive_list_bill", drive_list.pk)
    return redirect(f"{drive_list.get_absolute_url()}?then=bill")


def _finished(drive_list: DriveList) -> list[DriveResult]:
    """By position. Empty until every row is sized."""
    results = list(drive_list.rows.order_by("position").values_list("result", flat=True))
    return list(map(DriveResult.from_json, results)) if all(results) else []
