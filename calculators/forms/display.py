"""A form as the page draws it. Row editors are built here, as template loops cost 7 ms a thousand cells."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from html import escape
from itertools import groupby
from json import dumps

from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe
from django.utils.text import slugify

from ..engineering.worksheet.result import Assumed
from ..quantities import as_typed
from ..rendering import figures
from ..reports.fonts import font_warning
from .base import REPORT_PANEL, CalculatorForm
from .fields import Choice, Choices, Flag, Option, Quantity, Text
from .layout import Panel, RowPanel
from .messages import Message, cell_name, field_messages
from .rows import typed_rows

_LONGEST_DROP_DOWN = 30  # a longer list is sent once and searched, rather than sent in every row


class RowsView:
    def __init__(self, form: CalculatorForm, panel: RowPanel, messages: Mapping[str, Message]) -> None:
        self.form, self.panel, self.messages = form, panel, messages
        self.columns = {name: form.column(name) for name in panel.all_fields()}
        self.headings = [self.columns[name] for name in panel.fields]
        self.help = [
            (column.label, figures.text(str(column.help_text), form.unit_system))
            for column in self.columns.values()
            if column.help_text
        ]
        self._labels = {
            name: escape(str(column.label)) + (f' <span class="unit">{column.unit}</span>' if column.unit else "")
            for name, column in self.columns.items()
        }

    @property
    def rows(self) -> SafeString:
        rows = typed_rows(self.panel, self.form.typed) or [dict.fromkeys(self.columns, "")]
        return mark_safe("".join(self._row(number, cells) for number, cells in enumerate(rows, 1)))

    @property
    def lists(self) -> SafeString:
        return mark_safe(
            "".join(
                f'<datalist id="list_{name}">'
                + "".join(f'<option value="{escape(option.label)}">' for option in column.cell.options)
                + "</datalist>"
                for name, column in self.columns.items()
                if isinstance(column.cell, Choice) and len(column.cell.options) > _LONGEST_DROP_DOWN
            )
        )

    def _row(self, number: int, cells: Mapping[str, str]) -> str:
        panel = self.panel
        slot, noun = f"{panel.id}-{number}", escape(panel.noun.lower())
        messages = [self.messages[key] for name in cells if (key := cell_name(name, number)) in self.messages]
        error = " error" if any(message.is_error for message in messages) else ""
        said = escape(" ".join(message.in_row for message in messages))
        # Further cells that hold typing or a message stand under the row, and only the empty ones are folded.
        in_use = [name for name in panel.more if cells[name].strip() or cell_name(name, number) in self.messages]
        main, shown, more = (
            "".join(self._cell(name, number, cells[name], slot) for name in names)
            for names in (panel.fields, in_use, [name for name in panel.more if name not in in_use])
        )
        shown = shown and f'<div class="more">{shown}</div>'
        if more:
            more = (
                f'<details><summary aria-label="More of {noun} {number}" title="More">⋯</summary>'
                f'<div class="more">{more}</div></details>'
            )
        buttons = "".join(
            f'<button name="edit_rows" value="{action}:{panel.id}:{number}" aria-label="{label} {noun} {number}" '
            f'title="{label} {noun} {number}">{sign}</button>'
            for action, label, sign in (("insert", "Insert after", "+"), ("remove", "Remove", "×"))
        )
        return (
            f'<div class="row" role="group" aria-label="{escape(panel.noun)} {number}"><b>{number}</b>'
            f'<div class="cells">{main}</div><div class="row-buttons">{buttons}</div>{shown}{more}'
            f'<p class="message{error}" id="{slot}">{said}</p></div>'
        )

    def _cell(self, name: str, number: int, text: str, slot: str) -> str:
        key, field = cell_name(name, number), self.columns[name].cell
        invalid = ' aria-invalid="true"' if key in self.messages and self.messages[key].is_error else ""
        common = f'id="id_{key}" name="{name}" aria-describedby="{slot}"{invalid}'
        if isinstance(field, Choice):
            control = _choice(field, common, name, text)
        else:
            if field.suggestions_route:
                common += f' data-suggest="{reverse(field.suggestions_route)}" placeholder="Type to search"'
            control = f'<input type="text" {common} value="{escape(field.shown(text))}" spellcheck="false">'
        return f"<label><span>{self._labels[name]}</span>{control}</label>"


def _choice(field: Choice, common: str, name: str, text: str) -> str:
    picked = field.find(text.strip()) if text.strip() else None
    if len(field.options) > _LONGEST_DROP_DOWN:
        shown = escape(picked.label if picked and field.find(picked.label) == picked else text)
        return f'<input type="text" {common} value="{shown}" list="list_{name}" placeholder="Type to search">'
    tags = [f'<option value="">{escape(field.blank)}</option>']
    if text.strip() and picked is None:
        tags.append(f"<option selected>{escape(text)}</option>")  # keeps what was sent, beside its error
    tags += [
        f'<option value="{escape(str(each.value))}"{" selected" * (each == picked)}>{escape(each.label)}</option>'
        for each in field.options
    ]
    return f"<select {common}>{''.join(tags)}</select>"


class FieldView:
    def __init__(self, form: CalculatorForm, name: str, message: Message | None) -> None:
        self.form, self.name, self.message = form, name, message
        self.field = form.fields[name]
        self.text = " ".join(form.typed.get(name, ())) if self.field.repeats else self.field.shown(form.text(name))
        self.help = figures.text(str(self.field.help_text), form.unit_system)
        self.placeholder = figures.text(self.field.placeholder, form.unit_system)
        self.assumed = message.assumed if message else ""
        self.applies = form.applies(name)
        self.only_when = dumps(self.field.only_when) if self.field.only_when else ""

    @property
    def wide(self) -> bool:
        if self.field.suggestions_route:
            return True
        if isinstance(self.field, Choice):
            return any(len(label) > 20 for label in (self.field.blank, *(each.label for each in self.field.options)))
        return isinstance(self.field, Flag) or (isinstance(self.field, Text) and bool(self.field.suggestions))

    @property
    def ticked(self) -> bool:
        return self.text.casefold() in Flag.YES

    @property
    def boxes(self) -> list[tuple[Option, bool]]:
        assert isinstance(self.field, Choices)
        picked = [self.field.find(part) for part in self.field.parts(self.form.typed.get(self.name, ()))]
        return [(option, option in picked) for option in self.field.options]

    @property
    def suggestions(self) -> SafeString:
        listed = self.field.suggestions if isinstance(self.field, Text) else ()
        return format_html_join("", '<option value="{}">', ((each,) for each in listed))

    @property
    def option_tags(self) -> SafeString:
        field, picked = self.form.choice(self.name), self.form.sent_as(self.name)
        first = [Option("", self.assumed or field.blank)] if field.default is None else []
        if self.text and field.find(self.text) is None:
            first.append(Option(self.text, self.text[:60]))  # keeps what was sent, beside its error
        parts = []
        for group, members in groupby([*first, *field.options], key=lambda option: option.group):
            tags = format_html_join("", '<option value="{}"{}{}>{}</option>', (self._tag(o, picked) for o in members))
            parts.append(format_html('<optgroup label="{}">{}</optgroup>', group, tags) if group else tags)
        return format_html_join("", "{}", ((part,) for part in parts))

    def _tag(self, option: Option, picked: str) -> tuple[str, str, str, str]:
        fills = {}
        for name, value in option.fills:
            target = self.form.fields[name]
            assert isinstance(target, Quantity)
            fills[name] = as_typed(value, target.kind, self.form.unit_system)
        data = format_html(' data-fills="{}"', dumps(fills)) if fills else ""
        label = figures.text(option.label, self.form.unit_system)
        return str(option.value), " selected" if str(option.value) == picked else "", data, label


@dataclass(frozen=True, slots=True)
class PanelView:
    id: str
    title: str
    intro: str
    fields: list[FieldView]
    folds: list["PanelView"]
    open: bool
    rows: RowsView | None


def panel_views(form: CalculatorForm, assumed: Sequence[Assumed] = ()) -> list[PanelView]:
    messages = {message.field: message for message in field_messages(form, assumed)}

    def view(panel: Panel) -> PanelView:
        in_use = any(
            name in form.errors or (name in form.typed and not form.is_default_choice(name))
            for name in panel.all_fields()
        )
        rows = RowsView(form, panel, messages) if isinstance(panel, RowPanel) else None
        return PanelView(
            id=f"panel-{slugify(panel.title)}",
            title=panel.title,
            intro=figures.text(panel.intro, form.unit_system),
            fields=[FieldView(form, name, messages.get(name)) for name in panel.fields if not rows],
            folds=[view(fold) for fold in panel.folds],
            open=panel.open or in_use,
            rows=rows,
        )

    report = view(REPORT_PANEL)
    if warning := font_warning(" ".join(series.title for series in form.tables.series if series.own)):
        report = replace(report, intro=f"{report.intro} In the names of your own series: {warning}", open=True)
    return [*map(view, form.panels), report]
