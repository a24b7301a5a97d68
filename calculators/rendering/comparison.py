"""Sizes side by side: a row for each key figure and each check."""

from collections.abc import Sequence
from dataclasses import replace
from html import escape

from django.utils.safestring import SafeString, mark_safe

from ..engineering.selection.one_coupling import Compared
from ..engineering.selection.section import outlines
from ..engineering.worksheet.kinds import Kind
from ..engineering.worksheet.result import Check
from ..quantities import Units
from .drawings import drawing_html
from .figures import check_figures, figure, text
from .markup import badge
from .view import Block

Line = tuple[str, Sequence[str]]  # a label, and a cell for each size


def outlines_block(sizes: Sequence[Compared], units: Units) -> Block:
    """The sizes' outlines, without the labels that the table's rows would repeat."""
    drawing = replace(outlines([(each.series, each.size) for each in sizes]), labels=())
    return Block("", mark_safe(""), mark_safe(drawing_html(drawing, units)), drawing.caption)


def figure_lines(sizes: Sequence[Compared], units: Units) -> list[Line]:
    def shown(value: float | None, kind: Kind) -> str:
        return "not published" if value is None else figure(value, kind, units)

    return [
        ("Outer diameter", [shown(each.size.outer_diameter, Kind.LENGTH) for each in sizes]),
        ("Overall length", [shown(each.size.overall_length, Kind.LENGTH) for each in sizes]),
        ("Mass", [shown(each.size.mass, Kind.MASS) for each in sizes]),
        ("Rated ÷ running", [figure(each.running_margin, Kind.NUMBER, units, 3) for each in sizes]),
    ]


def check_lines(sizes: Sequence[Compared], units: Units) -> list[Line]:
    by_key = [{check.key: check for check in each.worksheet.checks} for each in sizes]
    labels = {key: check.label for checks in by_key for key, check in checks.items()}
    verdicts = (each.worksheet.verdict for each in sizes)
    return [
        ("Verdict", [mark_safe(badge(verdict)) if verdict else "" for verdict in verdicts]),
        *((text(label, units), [_cell(it.get(key), units) for it in by_key]) for key, label in labels.items()),
    ]


def _cell(check: Check | None, units: Units) -> SafeString:
    if check is None:
        return mark_safe('<span class="muted">not assessed</span>')
    _, limit, used = check_figures(check, units)
    figures = "" if check.utilisation is None else f' {escape(used)} <span class="muted">of {escape(limit)}</span>'
    return mark_safe(badge(check.status) + figures)
