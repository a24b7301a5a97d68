"""Correcting how a list is read, and sizing it step by step."""

import time
from dataclasses import replace
from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect

from ...models.lookup import current_tables
from ...spreadsheets import SheetError
from ...views.access import private_form
from .. import COLUMNS, DriveRow
from ..mapping import column_name
from ..preview import bad_rows
from ..row_sizing import RowSizer
from ..sheets import ListSheet, all_drives, read_sheets, unused_columns
from ..stored import steps
from ..stored.columns import (
    ENCODINGS,
    column_views,
    kept_mapping,
    mapping_corrections,
    name_prefix,
    posted_mapping,
    settings_panel,
)
from ..stored.ownership import list_or_404
from ..stored.source import ReadOptions, sheet_choice, tables_of
from .results import result_line

SECONDS_FOR_A_PRESS = 10  # of Continue: half a second's worth would take too many presses
PREVIEW_LENGTH = 25


@private_form
def columns(request: HttpRequest, key: UUID) -> HttpResponse:
    """The sheet, encoding and header rows travel in the address. Nothing is stored until the list is sized."""
    drive_list = list_or_404(request, key)
    try:
        choices = ReadOptions.kept(drive_list.corrections).changed_by(request.GET)
        if choices.encoding and choices.encoding not in ENCODINGS:
            raise SheetError("Choose one of the encodings on offer.")
        tables = tables_of(drive_list, choices)
    except SheetError as error:
        return render(request, "drive_lists/unreadable.html", {"drive_list": drive_list, "reason": str(error)})
    choices = choices.settled(sheet_choice(tables), [table.grid.sheet for table in tables])
    posted = request.method == "POST"
    mappings = [
        posted_mapping(request.POST, table, name_prefix(at))
        if posted
        else kept_mapping(drive_list, table, choices.encoding, choices.header_rows.get(table.grid.sheet))
        for at, table in enumerate(tables)
    ]
    sheets = read_sheets(tables, mappings)
    panel = settings_panel(request, drive_list.corrections)
    drives = panel.settings.applied(all_drives(sheets))
    if drives and "size" in request.POST and not panel.errors:
        corrections = choices.to_json() | mapping_corrections(sheets) | {"settings": panel.ticked}
        notes = [sheet.said(note) for sheet in sheets for note in (*sheet.findings.warnings, *sheet.table.notes)]
        steps.start(drive_list, drives, corrections, (*panel.settings.notes(), *notes), unused_columns(sheets))
        steps.size_next(drive_list, current_tables(request.user))  # a short list needs no progress bar
        return redirect(drive_list)
    context = {
        "drive_list": drive_list,
        "address": f"{request.path}?{choices.as_query()}",
        "choices": choices,
        "table": tables[0],
        "encodings": ENCODINGS,
        "mapping": mappings[0],
        "sheets": [_sheet_view(at, sheet, choices) for at, sheet in enumerate(sheets)],
        "needs_speed": any(sheet.findings.needs_speed or sheet.mapping.assumed_speed for sheet in sheets),
        "fields": COLUMNS,
        "panel": panel,
        "drive_count": sum(len(table.rows) for table in tables),
    }
    return render(request, "drive_lists/columns.html", context | _preview(request, drives))


def _sheet_view(place: int, sheet: ListSheet, choices: ReadOptions) -> dict[str, Any]:
    doubts, views = sheet.set_aside(), column_views(sheet.table, sheet.mapping, sheet.drives)
    columns = [replace(column, doubt=doubts.get(at, "")) for at, column in enumerate(views)]
    unused = {at for at in range(len(columns)) if column_name(sheet.table, at) in sheet.findings.unused}
    # With an error, the column that mends it may be among the unused.
    folded = set() if sheet.findings.errors else unused
    return {
        "name": sheet.name,
        "table": sheet.table,
        "findings": sheet.findings,
        "warnings": [note for note in sheet.findings.warnings if all(note != column.doubt for column in columns)],
        "prefix": name_prefix(place),
        "header_row": choices.header_rows.get(sheet.table.grid.sheet, ""),
        "columns": [column for at, column in enumerate(columns) if at not in folded],
        "folded": [columns[at] for at in sorted(folded)],
    }


def _preview(request: HttpRequest, drives: list[DriveRow]) -> dict[str, Any]:
    tables = current_tables(request.user)
    page = Paginator(drives, PREVIEW_LENGTH).get_page(request.POST.get("page"))
    lines = [
        result_line(at, steps.size_safely(drive, RowSizer(tables))) | {"reading_notes": " ".join(drive.notes)}
        for at, drive in enumerate(page)
    ]
    return {"page": page, "lines": lines, "bad": bad_rows(drives, tables)}


@require_POST
@never_cache
def step(request: HttpRequest, key: UUID) -> HttpResponse:
    chained = bool(request.headers.get("HX-Request"))
    # Whoever has been signed out is sent to the list, which asks them to sign in and then carries on.
    if request.user.is_authenticated:
        drive_list, tables = list_or_404(request, key), current_tables(request.user)
        deadline = time.monotonic() + SECONDS_FOR_A_PRESS
        while True:
            steps.size_next(drive_list, tables, from_the_end="from_the_end" in request.POST)
            done = steps.sized_so_far(drive_list)
            if done is not None and chained:
                return render(request, "drive_lists/progress.html#bar", {"drive_list": drive_list, "done": done})
            if done is None or time.monotonic() >= deadline:
                break
    address = reverse("drive_list", args=[key]) + ("?then=bill" if request.POST.get("then") == "bill" else "")
    return HttpResponseClientRedirect(address) if chained else redirect(address)
