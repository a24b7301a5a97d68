"""The sizes ticked on a sizing's page, side by side."""

from typing import Any

from ..engineering.catalogue.tables import MissingFigureError
from ..engineering.selection.one_coupling import Compared, compare_sizes
from ..engineering.worksheet.errors import InputError, report_arithmetic
from ..panels.calculation import Calculation
from ..panels.sizing import SizingForm
from ..rendering.comparison import check_lines, figure_lines, outlines_block
from ..rendering.page import ResultPage
from ..rendering.showing import MOST_COMPARED


def comparison_context(calculation: Calculation, page: ResultPage) -> dict[str, Any] | None:
    form, keys, units = calculation.form, page.showing.compare, calculation.units
    if not keys or not isinstance(form, SizingForm):
        return None
    sizes: list[Compared] = []
    left_out = []
    for key in keys:
        if key not in form.tables.couplings:
            left_out.append((key, "the catalogue has no such size"))
        elif len(sizes) == MOST_COMPARED:
            left_out.append((key, f"at most {MOST_COMPARED} can be compared"))
        else:
            try:
                sizes += compare_sizes(form.request, [key], form.tables)
            except (InputError, MissingFigureError, ArithmeticError) as error:
                if isinstance(error, ArithmeticError):
                    report_arithmetic(error)
                left_out.append((key, "it cannot be checked against these inputs"))
    return {
        "columns": [
            {"compared": it, "choose_url": page.url_choosing(it.size.key), "remove_url": page.url_toggling(it.size.key)}
            for it in sizes
        ],
        "outlines": outlines_block(sizes, units) if sizes else None,
        "lines": figure_lines(sizes, units) + check_lines(sizes, units),
        "left_out": [(key, why, page.url_toggling(key)) for key, why in left_out],
    }
