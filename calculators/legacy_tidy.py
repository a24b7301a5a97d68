"""Names that version 1.0 let programs import, and that the project no longer uses."""

import re
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from .engineering.worksheet.result import Check
from .quantities import Units
from .reference import series_view
from .rendering.candidates import Ranked, ranked_table_html
from .rendering.figures import percentage, unit_suffix
from .rendering.markup import badge, prose
from .rendering.tables import LinkUrl
from .reports.pdf import typeset


def html_to_pdf(html: str) -> bytes:
    """Typeset a document with the report's styles. It can load nothing: any picture must be inline or a data: URL."""
    return typeset(html).content


class SizeRow(NamedTuple):
    key: str
    size: str
    local_note: str
    cells: list[str]


class SeriesView(series_view.SeriesView):
    @property
    def headings(self) -> list[tuple[str, str]]:
        return [(column.label, unit_suffix(column.kind, self.units).strip()) for column in self._columns]

    @property
    def lines(self) -> list[tuple[str, list[SizeRow]]]:
        """The sizes, by element."""
        lines: dict[str, list[SizeRow]] = {}
        for row, size in zip(self.series.offered_sizes, self.sizes, strict=True):
            cells = [self._number(getattr(size, column.attribute), column.kind) for column in self._columns]
            note = row.local_note if self.series.shipped else ""
            lines.setdefault(size.element, []).append(SizeRow(size.key, size.size, note, cells))
        return list(lines.items())


def candidates_html(
    ranked: Sequence[Ranked], chosen: str, units: Units, link_url: LinkUrl | None, checks: Sequence[Check] = ()
) -> str:
    """`checks`, those of the chosen coupling, are shown in brief under its row."""
    html = ranked_table_html(ranked, chosen, units, link_url)
    sizes = (
        "" if it.key == chosen else it.clean_pass_size for _, it in ranked if chosen in (it.key, it.clean_pass_key)
    )
    chosen_row = re.compile('<tr class="highlight">.*?</tr>', re.DOTALL)
    return chosen_row.sub(lambda row: row[0] + _checks_row(checks, next(sizes), units), html) if checks else html


def _checks_row(checks: Sequence[Check], other_size: str, units: Units) -> str:
    items = f"<li>Size {escape(other_size)}:</li>" if other_size else ""
    for check in checks:
        used = "" if check.utilisation is None else f" {escape(percentage(check.utilisation, check.status))}"
        items += f"<li>{badge(check.status)} {prose(check.label, units)}{used}</li>"
    return (
        '<tr class="highlight glance"><td class="rank"></td>'
        f'<td colspan="7"><ul>{items}<li><a href="#result-checks">Checks in full</a></li></ul></td></tr>'
    )
