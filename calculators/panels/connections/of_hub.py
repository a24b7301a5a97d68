"""A sheet that a sizing opened for one of its hubs. It leads to that hub's other sheets, and sends changes back."""

import math
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar, NamedTuple
from urllib.parse import parse_qs

from django.utils.datastructures import MultiValueDict

from ...engineering.selection.explain.connection_links import hub_links
from ...engineering.selection.hubs.allowables import stronger_materials
from ...engineering.selection.hubs.joint import Joint
from ...engineering.selection.request import Extent
from ...engineering.selection.search import grade_size
from ...engineering.worksheet.errors import InputError
from ...engineering.worksheet.result import Link, Note, Setting, Worksheet
from ...engineering.worksheet.sheet import listed
from ...forms import CalculatorForm, Choice, options
from ...forms.base import Typed
from ..calculation import typed_settings
from ..selection.hubs import SIDES
from ..selection.sizing import SizingForm

_ROUNDING = 1e-4  # of a figure that has been written out, perhaps in other units


class Side(Choice):
    """Set by the link from a sizing."""

    control = "hidden"


class SizedHub(NamedTuple):
    joint: Joint
    links: dict[str, Link]  # by calculator


class HubSheetForm(CalculatorForm):
    """A subclass implements `work` and `changes`."""

    side = Side("Side of the coupling", options({side: side.capitalize() for side in SIDES}))

    slug: ClassVar[str]
    goes_back: ClassVar[frozenset[str]]  # the fields that `changes` reads

    def work(self) -> Worksheet:
        raise NotImplementedError

    def changes(self, side: str, joint: Joint) -> tuple[Setting, ...]:
        """Sizing's fields for those of `goes_back` that are `changed`."""
        raise NotImplementedError

    def calculate(self) -> Worksheet:
        worksheet = self.work()
        if not self._opened_on:
            return worksheet
        if staying := [str(self.fields[name].label).lower() for name in self.changed if name not in self.goes_back]:
            self.remarks.append(Note(f"The sizing keeps its own figures for: {listed(staying)}.", warning=True))
        changes = self.drive_settings()
        hub = self._sized(changes) if changes else self._opened_on
        onward = (link for slug, link in hub.links.items() if slug != self.slug) if hub else ()
        return replace(worksheet, links=(*(link for link in worksheet.links if not link.calculator), *onward))

    def drive_settings(self) -> tuple[Setting, ...]:
        """Only what was changed, as the sizing may not link to this sheet itself."""
        if not (self._opened_on and self.goes_back.intersection(self.changed)):
            return ()
        return self.changes(self.cleaned_data["side"], self._opened_on.joint)

    def if_changed(self, name: str, setting: Setting) -> tuple[Setting, ...]:
        return (setting,) if name in self.changed else ()

    def as_stated(self, *names: str) -> str:
        """The key of the stronger material that all of these fields hold, or else blank."""
        keys = {self.cleaned_data[name] for name in names}
        return next((each.key for each in stronger_materials(self.tables) if keys == {each.key}), "")

    @cached_property
    def changed(self) -> list[str]:
        """The fields that differ from those of the hub's own link."""
        if not (self._opened_on and (link := self._opened_on.links.get(self.slug))):
            return []
        typed = typed_settings(link.settings, self.unit_system) | {"units": [self.unit_system.value]}
        if not (opened := type(self)(MultiValueDict(typed), self.tables)).is_valid():
            return []
        names = [name for name in self.base_fields if name not in CalculatorForm.base_fields]
        return [name for name in names if _differ(self.cleaned_data.get(name), opened.cleaned_data.get(name))]

    @cached_property
    def _opened_on(self) -> SizedHub | None:
        return self._sized(()) if self.text("origin") and self.cleaned_data["side"] else None

    def _sized(self, changes: tuple[Setting, ...]) -> SizedHub | None:
        """This side's hub in the sizing, as it would be with these changes."""
        origin = SizingForm(MultiValueDict(parse_qs(self.text("origin"))), self.tables)
        typed: Typed = origin.typed | typed_settings(changes, origin.unit_system)
        if not (form := SizingForm(MultiValueDict(typed), self.tables)).is_valid():
            return None
        form.extent = Extent.CHOSEN if form.text("coupling") else Extent.FIRST_CHOICE
        try:
            ranking = form.ranking
        except InputError:
            return None
        if ranking.request.chosen:
            series, size = ranking.request.find(ranking.request.chosen, ranking.tables)
            graded = grade_size(ranking.graders.of(series), size)
        elif ranking.sizes:
            graded = ranking.sizes[0].graded
        else:
            return None
        side = self.cleaned_data["side"]
        joint = ranking.hubs.of(graded.grader, graded.size, with_boss=True).get(side)
        return SizedHub(joint, hub_links(graded.grader, graded.size, side, joint, ranking.tables)) if joint else None


def _differ(now: Any, before: Any) -> bool:
    if isinstance(now, float) and isinstance(before, float):
        return not math.isclose(now, before, rel_tol=_ROUNDING)
    return bool(now != before)
