"""Own series to and from spreadsheets: the template, the download, and the import with its preview."""

from hashlib import sha256

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.text import slugify

from ...models import Series
from ...quantities import Units
from ...spreadsheets import Grid
from ...views.access import private_form, private_page
from ...views.downloads import spreadsheet_download
from .. import store
from ..arrangement import DIRECTIONS, NO_HEADER, arrange
from ..columns import LABELS, OF_SERIES, sheet_rows
from ..forms import SeriesForm
from ..importing import Import
from ..layout import column_uses
from ..plausibility import Doubt, doubts, size_table
from ..printed_headings import split_notes
from ..upload import UploadForm, unpack_grid
from .editing import LIMITS, flash_messages, own_or_404

DECIMAL_MARKS = {"": "As the file shows", ".": "Point: 1.5", ",": "Comma: 1,5"}
_ROWS_OFFERED = 20  # as the header


@private_page
def download(request: HttpRequest, extension: str, slug: str = "") -> HttpResponse:
    """With no slug, the empty template."""
    series = own_or_404(request, slug) if slug else None
    rows = sheet_rows(series)
    name = (slugify(str(series)) or "series") if series else "series-template"
    return spreadsheet_download(rows, name, extension, sheet="Sizes")


@private_form
def import_sizes(request: HttpRequest, slug: str = "") -> HttpResponse:
    """With no slug, into a new series."""
    series = own_or_404(request, slug) if slug else None
    upload, packed = UploadForm(initial={"pasted": request.POST.get("pasted")}), request.POST.get("packed", "")
    if request.method == "POST" and not packed:
        upload = UploadForm(request.POST, request.FILES)
        packed = upload.cleaned_data["packed"] if upload.is_valid() else ""
    grid = unpack_grid(packed)
    if grid is None:
        context = {"series": series, "upload": upload, "expired": bool(packed), **LIMITS}
        return render(request, "own_series/import.html", context)
    return _preview(request, series, grid, {"upload": upload, "packed": packed})


def _preview(request: HttpRequest, series: Series | None, grid: Grid, context: dict[str, object]) -> HttpResponse:
    posted = request.POST
    # What was shown is no choice of the user's: a new direction finds its own header, and the reverse.
    was_direction, _, was_header = posted.get("layout", "").partition(" ")
    direction, header = posted.get("direction", ""), posted.get("header", "")
    if direction != was_direction and header == was_header != NO_HEADER:
        header = ""
    table = arrange(grid, direction if direction in DIRECTIONS else "", header)
    direction = "across" if table.across else "down"
    layout = f"{direction} {table.header}"
    # Choices for the columns of another layout say nothing of these.
    uses = column_uses(table, posted if posted.get("layout", layout) == layout else {})
    mark = posted.get("mark", "")
    mark = mark if mark in DECIMAL_MARKS else ""
    read = Import(table, uses, mark, list(series.sizes.all()) if series else [], split_notes(grid.rows)[1])
    remove_absent = "remove_absent" in posted
    family = series.family if series else posted.get("family") or read.family
    found = _doubts(read, family, remove_absent=remove_absent)
    warnings = _other_series(series, read) + read.warnings(found)
    # Only what has been shown is imported: after a change to the columns, the preview comes again.
    choices = "|".join([layout, mark, *(f"{use.field} {use.unit} {use.element}" for use in uses)])
    doubted = [_digest(f"{doubt.size} {doubt.field} {doubt.text[:20]}") for doubt in found]
    reading = " ".join([_digest(choices), *doubted])
    shown = posted.get("reading", "").split()
    is_as_shown = shown[:1] == [_digest(choices)]
    confirmed = "confirm" in posted and is_as_shown and set(doubted) <= set(shown) and not read.problems
    form = None if series else _details_form(request, read, confirmed=confirmed)
    refusal = ""
    if confirmed and (form is None or form.is_valid()):
        try:
            return _save(request, series, form, read)
        except store.RefusedError as error:
            refusal = str(error)
    elif "confirm" in posted and not confirmed and not read.problems:
        cause = "Your choices bring new warnings." if is_as_shown else "You changed how the columns are read."
        refusal = f"{cause} Look over the sizes again, then import."

    context |= {
        "series": series,
        "form": form,
        "read": read,
        "uses": uses,
        "labels": LABELS,
        "marks": DECIMAL_MARKS,
        "mark": mark,
        "reading": reading,
        "refusal": refusal,
        "notes": (*grid.notes, *table.notes),
        "layout": layout,
        "arrangement": table,
        "direction": direction,
        "directions": DIRECTIONS,
        "headers": _header_choices(grid, table.header),
        "warnings": warnings,
        "table": size_table(read.sizes, found, Units.SI),
        "remove_absent": remove_absent,
    }
    return render(request, "own_series/preview.html", context)


def _doubts(read: Import, family: str, *, remove_absent: bool) -> list[Doubt]:
    """Of the file in its own order, and of the series as it would be saved."""
    saved = store.in_order(read.sizes if remove_absent else read.absent + read.sizes)
    found = doubts(read.sizes, family, Units.SI) + doubts(saved, family, Units.SI)
    return list({(id(doubt.size), doubt.text): doubt for doubt in found}.values())


def _digest(text: str) -> str:
    return sha256(text.encode(errors="replace")).hexdigest()[:10]


def _header_choices(grid: Grid, chosen: str) -> dict[str, str]:
    rows = (row for at, row in enumerate(grid.rows) if at < _ROWS_OFFERED or str(row.number) == chosen)
    texts = {row.number: ", ".join(cell.text for cell in row.cells if cell.text) for row in rows}
    choices = {str(number): f"Row {number}: {text[:48]}" for number, text in texts.items()}
    return ({} if chosen else {"": "Choose…"}) | choices | {NO_HEADER: "There is no header"}


def _details_form(request: HttpRequest, read: Import, *, confirmed: bool) -> SeriesForm:
    """Filled from the file at first, and then with what was typed. It is checked only on confirming."""
    form = SeriesForm(request.POST if confirmed else None, Series(owner_id=request.user.pk))
    given = {name.removeprefix(OF_SERIES): text for name, text in read.details.items()}
    form.initial = given | {"family": read.family}
    for name, field in form.fields.items():
        if typed := field.widget.value_from_datadict(request.POST, request.FILES, name):
            form.initial[name] = typed
    return form


def _other_series(series: Series | None, read: Import) -> list[str]:
    if series is None:
        return []
    return [
        f"The file's {LABELS[name].lower()} is “{text[:80]}”, but you are importing into {series}."
        for name in ("maker", "name")
        if (text := read.details.get(name)) and text.casefold() != getattr(series, name).casefold()
    ]


def _save(request: HttpRequest, series: Series | None, form: SeriesForm | None, read: Import) -> HttpResponse:
    removed = read.absent if "remove_absent" in request.POST else []
    done = f"Sizes added: {read.new_count}."
    if series:
        done += f" Changed: {read.changed_count}. Removed: {len(removed)}."
        store.save_sizes(series, read.sizes, removed)
    else:
        assert form
        series = form.filled()
        store.add_series(series, read.sizes)
    flash_messages(request, done, form.notes() if form else [])
    return redirect("own_series", series.slug)
