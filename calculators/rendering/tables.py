"""A worksheet's checks and tables as HTML. Built here because template loops cost 7 ms a thousand cells."""

from collections.abc import Callable, Sequence
from html import escape

from calculators.quantities import Units, display_unit

from ..engineering.worksheet.kinds import Kind
from ..engineering.worksheet.result import Check, Column, Link, Row, Table
from .figures import MISSING, check_figures, number
from .markup import badge, bar, estimate_mark, id_part, prose, small_print

LinkUrl = Callable[[Link], str]


def checks_html(checks: Sequence[Check], units: Units) -> str:
    return (
        '<table class="data checks"><thead><tr><th scope="col">Check</th><th scope="col" class="num">Demand</th>'
        '<th scope="col" class="num">Limit</th><th scope="col" colspan="2" class="used">Utilisation</th>'
        f'<th scope="col">Status</th></tr></thead>{"".join(_check_rows(check, units) for check in checks)}</table>'
    )


def table_html(table: Table, units: Units, link_url: LinkUrl | None) -> str:
    has_status = any(row.status for row in table.rows)
    if not any(row.link for row in table.rows):
        link_url = None
    head = "".join(_heading(column, units) for column in table.columns)
    if has_status:
        head += '<th scope="col" class="outcome">Status</th>'
    if link_url:
        head += '<th scope="col"><span class="visually-hidden">Action</span></th>'
    body = "".join(_row(row, table.columns, units, has_status, link_url) for row in table.rows)
    return f'<table class="data listing"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'


def link_html(link: Link, units: Units, link_url: LinkUrl, css_class: str = "") -> str:
    attributes = (f' class="{css_class}"' if css_class else "") + ("" if link.calculator else " data-amend")
    return f'<a href="{escape(link_url(link))}"{attributes}>{prose(link.label, units)}</a>'


def _check_rows(check: Check, units: Units) -> str:
    demand, limit, utilisation = check_figures(check, units)
    detail = f'<tr class="detail"><td colspan="6">{small_print(check.detail, units)}</td></tr>' if check.detail else ""
    return (
        f'<tbody data-check="{id_part(check.key)}"><tr>'
        f'<th scope="row">{prose(check.label, units)}{estimate_mark(check.estimate)}</th>'
        f'<td class="num" data-label="Demand">{demand}</td><td class="num" data-label="Limit">{limit}</td>'
        f'<td class="gauge">{bar(check.utilisation, check.status)}</td>'
        f'<td class="num percent">{escape(utilisation)}</td><td>{badge(check.status)}</td></tr>{detail}</tbody>'
    )


def _heading(column: Column, units: Units) -> str:
    label = prose(column.label, units)
    if column.kind is None:
        return f'<th scope="col">{label}</th>'
    return f'<th scope="col" class="num">{label} {small_print(display_unit(column.kind, units).symbol, units)}</th>'


def _row(row: Row, columns: Sequence[Column], units: Units, has_status: bool, link_url: LinkUrl | None) -> str:
    padded = (*row.cells, *[""] * (len(columns) - len(row.cells)))
    cells = [_cell(cell, column.kind, units) for cell, column in zip(padded, columns, strict=False)]
    if has_status:
        cells.append(f'<td class="outcome">{badge(row.status) if row.status else ""}</td>')
    if link_url:
        cells.append(f"<td>{link_html(row.link, units, link_url) if row.link else ''}</td>")
    start = '<tr class="highlight">' if row.highlight else "<tr>"
    return f"{start}{''.join(cells)}</tr>"


def _cell(cell: float | str | None, kind: Kind | None, units: Units) -> str:
    if cell is None:
        content = MISSING
    elif isinstance(cell, str):
        content = prose(cell, units)
    else:
        content = number(cell, kind or Kind.NUMBER, units)
    if kind:
        return f'<td class="num">{content}</td>'
    return f'<td class="long">{content}</td>' if len(content) > 40 else f"<td>{content}</td>"
