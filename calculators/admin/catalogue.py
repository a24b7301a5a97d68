"""Series and their sizes in the admin."""

from typing import Any

from django.contrib import admin
from django.db import models
from django.http import HttpRequest

from ..engineering.catalogue.maker_rules import Load
from ..models import Series, Size
from ..models.catalogue import HIDDEN_FLAGS, OWN_PREFIX, PAIRED_FLAGS
from ..models.fields import choices_of
from ..own_series.entries import LISTINGS, DoubtsField, ListingField
from ..quantities import Units
from .base import LinkedRows, ModelForm, ShippedAdmin, tick_boxes


class SizeLinks(LinkedRows):
    model = Size
    fields = ["rated_torque_nm", "max_bore_mm", "max_speed_rpm", "withdrawn"]


class _TypedForm(ModelForm):
    """Takes listings and doubts as the own-series forms do, in place of JSON."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in self.fields.keys() & {*LISTINGS, "doubts"}:
            stored = getattr(self.instance, name)
            field = ListingField(LISTINGS[name], stored, Units.SI) if name in LISTINGS else DoubtsField(stored)
            field.widget.attrs["class"] = "vLargeTextField"
            self.fields[name], self.initial[name] = field, field.initial


class SeriesForm(_TypedForm):
    smaller_bore_loads = tick_boxes(choices_of(Load), "Loads for which the largest bore is less than tabulated.")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial.update({name: pair.shown(self.instance) for name, pair in PAIRED_FLAGS.items()})

    def clean(self) -> None:
        super().clean()
        data = self.cleaned_data
        for name, pair in PAIRED_FLAGS.items():
            if name in data:
                data |= pair.chosen(self.instance, data[name])
                setattr(self.instance, pair.flag, data.pop(pair.flag))
        renamed = {"slug", "owner"} & set(self.changed_data)
        if renamed and data.get("owner") and not data.get("slug", self.instance.slug).startswith(OWN_PREFIX):
            message = (
                f"A user's series needs a slug that starts with “{OWN_PREFIX}”. Others are kept for shared series."
            )
            self.add_error("slug" if "slug" in self.fields else "owner", message)


@admin.register(Series)
class SeriesAdmin(ShippedAdmin):
    form = SeriesForm
    exclude = HIDDEN_FLAGS
    inlines = [SizeLinks]
    list_display = ["__str__", "family", "edition_year", "owner", "withdrawn", "origin"]
    list_filter = ["family", "maker", "withdrawn"]
    search_fields = ["maker", "name", "slug"]
    raw_id_fields = ["owner"]

    def get_queryset(self, request: HttpRequest) -> models.QuerySet[Series]:
        return super().get_queryset(request).select_related("owner").prefetch_related("sizes")


@admin.register(Size)
class SizeAdmin(ShippedAdmin):
    form = _TypedForm
    parent_field = "series"
    list_display = ["size", "element", "series", "rated_torque_nm", "max_bore_mm", "withdrawn", "origin"]
    list_filter = ["edited", "series"]
    search_fields = ["key", "size", "element"]
