"""A Worksheet made ready for the templates of the page and the report."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from django.utils.safestring import SafeString, mark_safe
from django.utils.text import slugify

from ..engineering.worksheet.kinds import EMBEDDED_FIGURE
from ..engineering.worksheet.result import Check, Table, Value, Worksheet
from ..engineering.worksheet.status import SEVERITY, Status
from ..quantities import Units
from .candidates import Ranked, each_size_once, ranked_table_html, split_candidates
from .charts import chart_html
from .drawings import drawing_html
from .figures import check_figures, format_assumptions, text, value_parts
from .formulas import working_html
from .markup import badge, estimate_mark, prose
from .tables import LinkUrl, checks_html, link_html, table_html


@dataclass(frozen=True, slots=True)
class FormattedValue:
    key: str
    label: SafeString
    number: str
    unit: str


@dataclass(frozen=True, slots=True)
class FormattedCheck:
    status: str
    badge: SafeString
    label: SafeString
    comparison: str
    utilisation: str
    detail: str
    advice: str


@dataclass(frozen=True, slots=True)
class Block:
    """A titled table, picture or section of working."""

    id: str
    title: SafeString
    html: SafeString
    caption: str = ""
    folded: bool = False
    leading: bool = False


class Line(NamedTuple):
    label: str
    text: str


class WorksheetView:
    """Plain strings are left for the template to escape. Without `link_url`, as in a report, there are no links."""

    def __init__(self, worksheet: Worksheet, units: Units, link_url: LinkUrl | None = None) -> None:
        self.worksheet = worksheet
        self.units = units
        self._link_url = link_url
        self.can_choose = link_url is not None
        self.title = text(worksheet.title, units)
        self.subject = text(worksheet.subject, units)
        self.summary = text(worksheet.summary, units)
        self.verdict = worksheet.verdict
        self.headlines = [self._value(value) for value in worksheet.values if value.headline]
        self.warnings = self._texts(note.text for note in worksheet.notes if note.warning)
        self.assumed = format_assumptions(worksheet.assumed, units)
        self._ranked = each_size_once(worksheet.candidates or ())

    @cached_property
    def other_values(self) -> list[FormattedValue]:
        return [self._value(value) for value in self.worksheet.values if not value.headline]

    @cached_property
    def order_lines(self) -> list[Line]:
        return [Line(line.label, text(line.text, self.units)) for line in self.worksheet.order]

    @cached_property
    def notes(self) -> list[str]:
        return self._texts(note.text for note in self.worksheet.notes if not note.warning)

    @cached_property
    def not_assessed(self) -> list[str]:
        return self._texts(self.worksheet.not_assessed)

    @cached_property
    def sources(self) -> list[str]:
        return self._texts(self.worksheet.sources)

    @cached_property
    def checklist(self) -> list[str]:
        return self._texts(self.worksheet.checklist)

    @cached_property
    def governing(self) -> FormattedCheck | None:
        check = self.worksheet.governing
        return self._check(check) if check else None

    @cached_property
    def problems(self) -> list[FormattedCheck]:
        """The checks that do not pass, worst first."""
        checks = [check for check in self.worksheet.checks if check.status is not Status.PASS]
        return [self._check(check) for check in sorted(checks, key=lambda check: -SEVERITY[check.status])]

    @cached_property
    def checks(self) -> SafeString:
        return mark_safe(checks_html(self.worksheet.checks, self.units) if self.worksheet.checks else "")

    @cached_property
    def all_candidates(self) -> SafeString:
        return self._candidates(list(enumerate(self._ranked, 1)))

    # The next three are unused, but version 1.0 offered them on this class.
    @property
    def leading_candidates(self) -> SafeString:
        return self._candidates(split_candidates(self._ranked, self.worksheet.chosen)[0])

    @property
    def further_candidates(self) -> SafeString:
        return self._candidates(split_candidates(self._ranked, self.worksheet.chosen)[1])

    @property
    def further_count(self) -> int:
        return len(split_candidates(self._ranked, self.worksheet.chosen)[1])

    def _candidates(self, ranked: list[Ranked]) -> SafeString:
        return mark_safe(ranked_table_html(ranked, self.worksheet.chosen, self.units, self._link_url) if ranked else "")

    @cached_property
    def pictures(self) -> list[Block]:
        drawn = [(item.title, drawing_html(item, self.units), item.caption) for item in self.worksheet.drawings]
        drawn += [(item.title, chart_html(item, self.units), item.caption) for item in self.worksheet.charts]
        return [
            Block("", self._title(title), mark_safe(html), text(caption, self.units)) for title, html, caption in drawn
        ]

    @property
    def leading_tables(self) -> list[Block]:
        return [table for table in self._tables if table.leading]

    @property
    def tables(self) -> list[Block]:
        return [table for table in self._tables if not table.leading]

    @cached_property
    def _tables(self) -> list[Block]:
        return [self.table_block(name, table) for name, table in self.named_tables]

    @cached_property
    def named_tables(self) -> list[tuple[str, Table]]:
        tables = self.worksheet.tables
        return list(zip(_ids("table", (table.title for table in tables)), tables, strict=True))

    def table_block(self, name: str, table: Table) -> Block:
        title, html = self._title(table.title, table.estimate), table_html(table, self.units, self._link_url)
        return Block(name, title, mark_safe(html), text(table.caption, self.units), table.folded, table.leading)

    @cached_property
    def working(self) -> list[Block]:
        sections = self.worksheet.sections
        return [
            Block(name, self._title(section.title, section.estimate), mark_safe(working_html(section, self.units)))
            for name, section in zip(_ids("working", (section.title for section in sections)), sections, strict=True)
        ]

    @cached_property
    def links(self) -> list[SafeString]:
        if self._link_url is None:
            return []
        return [mark_safe(link_html(link, self.units, self._link_url)) for link in self.worksheet.links]

    @cached_property
    def input_groups(self) -> list[tuple[str, list[tuple[str, str, str]]]]:
        """Each group's name, and its inputs' labels, typed text and readings."""
        return [
            (group, [(item.label, item.typed, text(item.reading, self.units)) for item in inputs])
            for group, inputs in groupby(self.worksheet.inputs, key=lambda item: item.group)
        ]

    @cached_property
    def annexes(self) -> list["WorksheetView"]:
        return [WorksheetView(annex, self.units) for annex in self.worksheet.annexes]

    def _texts(self, strings: Iterable[str]) -> list[str]:
        return [text(string, self.units) for string in strings]

    def _title(self, title: str, estimate: bool = False) -> SafeString:
        return mark_safe(prose(title, self.units) + estimate_mark(estimate))

    def _value(self, value: Value) -> FormattedValue:
        return FormattedValue(value.key, self._title(value.label, value.estimate), *value_parts(value, self.units))

    def _check(self, check: Check) -> FormattedCheck:
        demand, limit, utilisation = check_figures(check, self.units)
        comparison = ""
        if check.demand is not None:
            comparison = f"demand {demand}" if check.limit is None else f"{demand} against {limit}"
        return FormattedCheck(
            check.status.value,
            mark_safe(badge(check.status)),
            self._title(check.label, check.estimate),
            comparison,
            "" if check.utilisation is None else utilisation,
            text(check.detail, self.units),
            text(check.advice, self.units),
        )


def _ids(prefix: str, titles: Iterable[str]) -> list[str]:
    """HTML ids that survive a recalculation: they omit figures, and anything after a colon or bracket."""
    seen: Counter[str] = Counter()
    ids = []
    for title in titles:
        name = slugify(re.split("[:(]", EMBEDDED_FIGURE.sub("", title))[0])
        seen[name] += 1
        ids.append(f"{prefix}-{name}" + (f"--{seen[name]}" if seen[name] > 1 else ""))
    return ids
