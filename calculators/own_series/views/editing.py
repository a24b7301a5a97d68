"""A user's own series: the list, the details, the sizes, copying and deleting."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from ...models import Series, Size
from ...models.lookup import visible_series
from ...quantities import Units
from ...reference.series_view import SeriesView
from ...views.access import posted_data, private_form, private_page
from .. import store
from ..forms import SeriesForm, SizeForm
from ..plausibility import doubts, size_table

LIMITS = {"most_series": store.MOST_SERIES, "most_sizes": store.MOST_SIZES, "most_in_all": store.MOST_SIZES_IN_ALL}


def own_or_404(request: HttpRequest, slug: str) -> Series:
    return get_object_or_404(Series.objects.prefetch_related("sizes"), slug=slug, owner__pk=request.user.pk)


def _size_or_404(series: Series, key: str) -> Size:
    for size in series.sizes.all():
        if size.key == key:
            return size
    raise Http404


def _units(request: HttpRequest) -> Units:
    return Units.read(request.GET.get("units"))


def _go_to(route: str, series: Series, units: Units) -> HttpResponse:
    return redirect(reverse(route, args=[series.slug]) + ("?units=us" if units is Units.US else ""))


def flash_messages(request: HttpRequest, done: str, warnings: list[str]) -> None:
    messages.success(request, done)
    for warning in warnings:
        messages.warning(request, warning)


@private_page
def own_series_list(request: HttpRequest) -> HttpResponse:
    assert request.user.pk is not None
    rows = Series.objects.filter(owner__pk=request.user.pk).prefetch_related("sizes")
    return render(request, "own_series/list.html", {"views": [SeriesView(row, Units.SI) for row in rows], **LIMITS})


@private_page
def overview(request: HttpRequest, slug: str) -> HttpResponse:
    series, units = own_or_404(request, slug), _units(request)
    sizes = series.offered_sizes
    found = doubts(sizes, series.family, units)
    context = {"series": series, "units": units, "doubts": found, "table": size_table(sizes, found, units)}
    return render(request, "own_series/overview.html", context | {"view": SeriesView(series, units)})


@private_form
def details(request: HttpRequest, slug: str = "") -> HttpResponse:
    series = own_or_404(request, slug) if slug else Series(owner_id=request.user.pk)
    form = SeriesForm(posted_data(request), series)
    if form.is_valid():
        try:
            (store.save_details if slug else store.add_series)(form.filled())
        except store.RefusedError as error:
            form.add_error(None, str(error))
        else:
            flash_messages(request, f"Saved “{series}”.", form.notes())
            return redirect("own_series", series.slug)
    return render(request, "own_series/details.html", {"form": form, "series": series if slug else None})


@private_form
def size(request: HttpRequest, slug: str, key: str = "") -> HttpResponse:
    series, units = own_or_404(request, slug), _units(request)
    latest = max(series.sizes.all(), key=lambda each: each.pk, default=None)
    row = _size_or_404(series, key) if key else Size(element=latest.element if latest else "")
    form = SizeForm(posted_data(request), series, row, units)
    if form.is_valid():
        try:
            store.save_sizes(series, [form.filled()])
        except store.RefusedError as error:
            form.add_error(None, str(error))
        else:
            flash_messages(request, f"Saved size {row}.", form.notes())
            return _go_to("own_size_new" if "another" in request.POST else "own_series", series, units)
    return render(request, "own_series/size.html", {"form": form, "series": series, "key": key, "units": units})


@private_form
def delete(request: HttpRequest, slug: str, key: str = "") -> HttpResponse:
    """One size, or with no key the whole series."""
    series = own_or_404(request, slug)
    row = _size_or_404(series, key) if key else None
    if request.method != "POST":
        return render(request, "own_series/delete.html", {"series": series, "size": row})
    try:
        if row:
            store.save_sizes(series, [], removed=[row])
        else:
            store.delete_series(series)
    except store.RefusedError as error:
        raise Http404 from error
    messages.success(request, f"Removed size {row}." if row else f"Deleted “{series}”.")
    return _go_to("own_series", series, _units(request)) if row else redirect("own_series_list")


@require_POST
@login_required
def copy(request: HttpRequest, slug: str) -> HttpResponse:
    original = get_object_or_404(visible_series(request.user.pk), slug=slug)
    assert request.user.pk is not None
    try:
        series = store.copy_series(original, request.user.pk)
    except store.RefusedError as error:
        messages.error(request, str(error))
        return redirect("own_series_list")
    messages.success(request, f"This is your copy of “{original}”. Say in its source where your own figures come from.")
    return redirect("own_series", series.slug)
