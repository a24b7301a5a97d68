"""A Worksheet laid out for the page: the answer in view, and the rest in folds that are rendered only when open."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from html import escape
from urllib.parse import urlencode

from django.http import QueryDict
from django.utils.safestring import SafeString, mark_safe

from ..engineering.catalogue.series import designation
from ..engineering.selection.section.drawing import TITLE as SECTION_TITLE
from ..engineering.worksheet.result import Candidate, Link, Setting, Worksheet
from ..engineering.worksheet.status import Status
from ..quantities import Units
from .candidates import ranked_table_html, shortlist, shortlist_html
from .markup import id_part
from .tables import LinkUrl
from .view import Block, WorksheetView

MOST_COMPARED = 4
EVERY_FOLD = "all"
_MOST_OPEN = 30
_LONGEST_NAME = 300  # no fold or size has a longer one, and every link would repeat it


# Page state: the open sections and compared sizes. It is kept in the URL, and does not affect the calculation.


@dataclass(frozen=True, slots=True)
class PageState:
    open: tuple[str, ...] = ()  # folds, by name
    compare: tuple[str, ...] = ()  # sizes, by key

    @classmethod
    def read(cls, sent: QueryDict) -> "PageState":
        def named(field: str) -> tuple[str, ...]:
            names = (name.strip() for name in sent.getlist(field))
            return tuple(dict.fromkeys(name for name in names if 0 < len(name) <= _LONGEST_NAME))[:_MOST_OPEN]

        return cls(named("open"), named("compare"))

    @property
    def fields(self) -> list[tuple[str, str]]:
        return [*(("open", name) for name in self.open), *(("compare", key) for key in self.compare)]

    def added_to(self, address: str) -> str:
        return f"{address}&{urlencode(self.fields, safe='/')}" if self.open or self.compare else address

    def toggling_fold(self, name: str) -> "PageState":
        return PageState(_toggled(self.open, name), self.compare)

    def toggling_size(self, key: str) -> "PageState":
        return PageState(self.open, _toggled(self.compare, key))


def _toggled(items: tuple[str, ...], item: str) -> tuple[str, ...]:
    return tuple(each for each in items if each != item) if item in items else (*items, item)


@dataclass(frozen=True, slots=True)
class Fold:
    name: str
    title: str
    hint: str = ""  # what it holds, in a few words
    is_open: bool = False
    toggle_url: str = ""
    table: Block | None = None


class ResultPage(WorksheetView):
    """Given no `address`, the worksheet is a stored one. Its folds cannot be loaded later, so all are rendered."""

    def __init__(
        self,
        worksheet: Worksheet,
        units: Units,
        link_url: LinkUrl | None = None,
        address: str = "",
        page_state: PageState | None = None,
    ) -> None:
        super().__init__(worksheet, units, link_url)
        self._address = address
        self.stored = not address
        self.is_sizing = worksheet.candidates is not None
        self.page_state = page_state or PageState(("checks",) if self.stored else ())
        if EVERY_FOLD in self.page_state.open:
            self.page_state = replace(self.page_state, open=tuple(fold.name for fold in self._closed_folds()))
        if link_url:
            self._link_url = lambda link: (
                link_url(link) if link.calculator else self.page_state.added_to(link_url(link))
            )

    @property
    def coupling_drawing(self) -> Block | None:
        """The section of the chosen coupling, which is part of the answer."""
        sheet = self.worksheet
        return self.pictures[0] if sheet.drawings and sheet.drawings[0].title == SECTION_TITLE else None

    @property
    def other_pictures(self) -> list[Block]:
        return self.pictures[1:] if self.coupling_drawing else self.pictures

    @cached_property
    def shortlist(self) -> SafeString:
        chosen = self.worksheet.chosen
        leaders = shortlist(self._ranked, chosen)
        return mark_safe(shortlist_html(leaders, chosen, self.units, self._link_url, self._tick) if leaders else "")

    @cached_property
    def candidate_table(self) -> SafeString:
        ranked = list(enumerate(self._ranked, 1))
        return mark_safe(ranked_table_html(ranked, self.worksheet.chosen, self.units, self._link_url, tick=self._tick))

    @cached_property
    def amendments(self) -> list[SafeString]:
        """The links that change this calculation, as against those that open another."""
        return [html for link, html in zip(self.worksheet.links, self.links, strict=False) if not link.calculator]

    @cached_property
    def onward(self) -> list[tuple[str, SafeString]]:
        """Each link to another calculator, with that calculator's slug."""
        pairs = zip(self.worksheet.links, self.links, strict=False)
        return [(link.calculator, html) for link, html in pairs if link.calculator]

    @cached_property
    def leading_in_view(self) -> list[Block]:
        return [self.table_block(name, table) for name, table in self.named_tables if table.leading]

    @cached_property
    def tables_in_view(self) -> list[Block]:
        return [self.table_block(name, it) for name, it in self.named_tables if not it.leading and not it.folded]

    @cached_property
    def folds(self) -> list[Fold]:
        tables, folds = dict(self.named_tables), []
        for fold in self._closed_folds():
            is_open = fold.name in self.page_state.open
            has_table = fold.name in tables and (is_open or self.stored)
            table = self.table_block(fold.name, tables[fold.name]) if has_table else None
            url = self.page_state.toggling_fold(fold.name).added_to(self._address)
            folds.append(Fold(fold.name, fold.title, fold.hint, is_open, url, table))
        return folds

    def url_choosing(self, key: str) -> str:
        return self._link_url(Link("", settings=(Setting("coupling", key),))) if self._link_url else ""

    def url_toggling(self, key: str) -> str:
        return self.page_state.toggling_size(key).added_to(self._address)

    def _closed_folds(self) -> Iterator[Fold]:
        sheet = self.worksheet
        if self.is_sizing and (sheet.checks or sheet.not_assessed):
            yield Fold("checks", "Checks", self._tally())
        if sheet.sections:
            yield Fold("working", "Working", _count(sum(len(each.steps) for each in sheet.sections), "step"))
        if sheet.candidates:
            yield Fold("candidates", "All candidates")
        for name, table in self.named_tables:
            if table.folded and not table.leading:
                yield Fold(name, self._title(table.title, table.estimate))
        if notes := sum(not note.warning for note in sheet.notes):
            yield Fold("notes", "Notes", _count(notes, "note"))
        if sheet.sources:
            yield Fold("sources", "Sources", _count(len(sheet.sources), "source"))
        if sheet.checklist:
            yield Fold("checklist", sheet.checklist_title, _count(len(sheet.checklist), "item"))

    def _tally(self) -> str:
        found = Counter(check.status for check in self.worksheet.checks)
        counts = [(found[status], status.value) for status in Status]
        counts.append((len(self.worksheet.not_assessed), "not assessed"))
        return " · ".join(f"{count} {word}" for count, word in counts if count)

    def _tick(self, candidate: Candidate, place: str) -> str:
        """A link, so that one click compares without JavaScript too."""
        if self.stored:
            return ""
        key, name = candidate.key, designation(candidate.maker, candidate.series, candidate.size)
        ticked = key in self.page_state.compare
        if ticked or len(self.page_state.compare) < MOST_COMPARED:
            action = f'href="{escape(self.url_toggling(key))}#result-comparison" data-toggle="compare"'
        else:
            action = f'aria-disabled="true" title="At most {MOST_COMPARED} can be compared"'
        return (
            f'<a class="compare-tick" id="tick-{place}-{id_part(key)}" role="checkbox" data-item="{escape(key)}" '
            f'aria-checked="{str(ticked).lower()}" aria-label="Compare {escape(name)}" {action}></a>'
        )


def shows_long_lists(page_state: PageState) -> bool:
    """Whether a sizing's page needs every candidate and every series that has none."""
    return bool(page_state.compare) or any(
        name in (EVERY_FOLD, "candidates") or name.startswith("table-series") for name in page_state.open
    )


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
