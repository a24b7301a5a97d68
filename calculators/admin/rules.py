"""Applications and makers' service-factor rules in the admin."""

from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from ..engineering.catalogue.maker_rules import Load, MachineTrait, PrimeMover
from ..models import Application, FactorRow, FactorTable, MakerApplication, MakerRule
from ..models.fields import choices_of
from .base import TEXT_AREAS, LinkedRows, ModelForm, ReferenceAdmin, ShippedAdmin, TabularInline, tick_boxes


class ApplicationForm(ModelForm):
    traits = tick_boxes(choices_of(MachineTrait), "What, besides its load class, decides the coupling.")
    pistons = forms.TypedMultipleChoiceField(
        choices=[(count, str(count)) for count in range(1, 13)],
        coerce=int,
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="The cylinder counts that a piston machine can have.",
    )


@admin.register(Application)
class ApplicationAdmin(ShippedAdmin):
    form = ApplicationForm
    list_display = ["name", "load", "fixed_factor", "always_24h", "refer_to_maker", "origin"]
    list_filter = ["load", "edited"]
    search_fields = ["name", "names"]


class FactorTableLinks(LinkedRows):
    model = FactorTable
    fields = ["role", "variable", "source"]


class MakerApplicationRows(TabularInline):
    model = MakerApplication
    formfield_overrides = TEXT_AREAS
    extra = 0


@admin.register(MakerRule)
class MakerRuleAdmin(ShippedAdmin):
    inlines = [FactorTableLinks, MakerApplicationRows]
    list_display = ["name", "against_peak", "origin"]


class FactorRowForm(ModelForm):
    prime_movers = tick_boxes(
        [(each.value, each.value) for each in PrimeMover],
        "With none ticked, the row holds for every prime mover. Turbines and servos count as motors.",
    )
    loads = tick_boxes(choices_of(Load), "With none ticked and no load class, the row holds for every load.")


class FactorRows(TabularInline):
    model = FactorRow
    form = FactorRowForm
    extra = 0
    min_num = 1

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        return super().get_formset(request, obj, validate_min=True, **kwargs)


@admin.register(FactorTable)
class FactorTableAdmin(ReferenceAdmin):
    parent_field = "rule"
    inlines = [FactorRows]
    list_display = ["label", "symbol", "rule", "role", "variable"]
    list_filter = ["rule", "role"]
