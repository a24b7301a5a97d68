"""A sized list: its table, its rows as full calculations, its downloads and its way into a project."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.text import slugify

from ...engineering.worksheet.kinds import Kind
from ...panels.calculation import as_query
from ...panels.selection.sizing import CALCULATOR
from ...quantities import Units
from ...rendering import figures
from ...saved.ownership import owned_projects
from ...spreadsheets import SheetError
from ...views.access import posted_data, private, private_page
from ...views.calculation import calculate
from ...views.calculator import render_page
from ...views.downloads import spreadsheet_download
from ...views.links import LONGEST_ADDRESS, calculator_url
from .. import ERROR, DriveResult, DriveRow, result_table
from ..plant.bill import BILL_SHEET, bill_table
from ..stored.ownership import list_or_404
from ..stored.source import ReadOptions, tables_of
from ..stored.steps import WORST_FIRST, next_position, sized_so_far
from ..stored.to_project import MOST_SAVED, DestinationForm, save_drives

PAGE_LENGTH = 100


# A result as a line of the preview or of the results.


def result_line(position: int, result: DriveResult) -> dict[str, Any]:
    units = Units.read(result.typed.get("units"))

    def shown(value: float | None, kind: Kind) -> str:
        return "" if value is None else figures.figure(value, kind, units)

    # As the list has them, to be checked against it. Results stored without these figures have only the text.
    typed = result.typed
    return {
        "position": position,
        "result": result,
        "power": _with_unit(typed.get("power", ""), shown(result.power, Kind.POWER))
        or _with_unit(typed.get("torque", ""), shown(result.torque, Kind.TORQUE)),
        "speed": shown(result.speed, Kind.SPEED) or typed.get("speed", ""),
        "machine": result.machine or typed.get("application", ""),
        "torque": shown(result.design_torque, Kind.TORQUE),
        "utilisation": "" if result.utilisation is None else figures.percentage(result.utilisation),
    }


def _with_unit(typed: str, shown: str) -> str:
    return typed if any(map(str.isalpha, typed)) else shown or typed


@private_page
def detail(request: HttpRequest, key: UUID) -> HttpResponse:
    """The list at whatever stage it has reached."""
    drive_list = list_or_404(request, key)
    if not drive_list.started:
        return redirect("drive_list_columns", key)
    if (done := sized_so_far(drive_list)) is not None:
        progress = {"drive_list": drive_list, "done": done, "then_bill": request.GET.get("then") == "bill"}
        return render(request, "drive_lists/progress.html", progress)
    if request.GET.get("then") == "bill":
        return redirect("drive_list_bill", key)
    rows = drive_list.rows.exclude(rank=None)
    counts = dict(rows.values_list("rank").annotate(Count("rank")))
    shown = request.GET.get("verdict")
    if shown in WORST_FIRST:
        rows = rows.filter(rank=WORST_FIRST.index(shown))
    ordered = rows.order_by("rank", "position").values_list("position", "result")
    page = Paginator(ordered, PAGE_LENGTH).get_page(request.GET.get("page"))
    context = {
        "drive_list": drive_list,
        "counts": [(verdict, counts[rank]) for rank, verdict in enumerate(WORST_FIRST) if rank in counts],
        "shown": shown if shown in WORST_FIRST else "",
        "page": page,
        "lines": [result_line(position, DriveResult.from_json(result)) for position, result in page],
        "most_saved": MOST_SAVED,
    }
    return render(request, "drive_lists/results.html", context)


@private_page
def row(request: HttpRequest, key: UUID, position: int) -> HttpResponse:
    stored = get_object_or_404(list_or_404(request, key).rows, position=position)
    drive = DriveRow.from_json(stored.drive)
    if drive.problems:
        advice = "This row was not read in full, so the inputs below may be missing or wrong. Check each of them."
        messages.warning(request, f"{advice} {' '.join(drive.problems)}"[:1000])
    typed = {name: [text] for name, text in drive.typed.items()}
    if drive.standard and drive.standard == stored.result.get("coupling"):
        typed["coupling"] = [drive.standard]
    address = calculator_url(CALCULATOR.slug, typed)
    # With neither figure, the address might open on the calculator's example.
    if len(address) <= LONGEST_ADDRESS and typed.keys() & {"power", "torque"}:
        return redirect(address)
    return render_page(request, calculate(CALCULATOR, as_query(typed), request.user))


@private_page
def download(request: HttpRequest, key: UUID, extension: str) -> HttpResponse:
    drive_list = list_or_404(request, key)
    results = list(drive_list.rows.order_by("position").values_list("result", flat=True))
    if not results or not all(results):
        return redirect(drive_list)
    name = slugify(f"{drive_list.name} sized", allow_unicode=True)
    try:
        sources = tables_of(drive_list, ReadOptions.kept(drive_list.corrections))
    except SheetError:  # an imported list's file may be unreadable, and its results are still worth having
        sources = []
    sized = list(map(DriveResult.from_json, results))
    bill = {BILL_SHEET: bill_table(sized)}
    return spreadsheet_download(result_table(sized, sources), name, extension, sheet="Drives", more=bill)


@private("GET", "POST")
def save(request: HttpRequest, key: UUID) -> HttpResponse:
    """Saves the rows that the address names, or else all of them."""
    drive_list = list_or_404(request, key)
    if not drive_list.started or next_position(drive_list) is not None:
        return redirect(drive_list)
    rows = drive_list.rows.exclude(rank=None).order_by("position")
    if ticked := request.GET.getlist("row"):
        rows = rows.filter(position__in=[int(text) for text in ticked if text.isdecimal() and len(text) < 9])
    sized = rows.exclude(verdict=ERROR)
    count, refusal = sized.count(), ""
    if not count:
        refusal = "None of these rows could be sized, so there is nothing to save."
    elif count > MOST_SAVED:
        refusal = (
            f"Up to {MOST_SAVED} drives can be saved at a time, and these are {count:,}. Tick those that you need."
        )
    form = DestinationForm(posted_data(request), projects=owned_projects(request), initial={"name": drive_list.name})
    if refusal or not form.is_valid():
        context = {"form": form, "count": count, "left_out": rows.count() - count, "refusal": refusal}
        return render(request, "drive_lists/save.html", {"drive_list": drive_list, **context})
    project = form.destination(drive_list.owner)
    drives = [DriveResult.from_json(result) for result in sized.values_list("result", flat=True)]
    refused = save_drives(drive_list, drives, project)
    saved = len(drives) - len(refused)
    messages.success(request, f"Saved {saved} calculation{'' if saved == 1 else 's'} from “{drive_list.name}”.")
    if refused:
        numbers = ", ".join(map(str, refused))
        messages.warning(request, f"Not saved, as they can no longer be sized: row {numbers}. Size the list again.")
    return redirect("project", project.pk)
