"""A result for a notebook's cell: HTML that loads nothing, with its styles scoped to itself."""

import re
from functools import cache

from ..assets import ASSETS_DIR
from ..engineering.worksheet.result import Worksheet
from ..quantities import Units
from ..rendering.markup import render
from ..rendering.view import WorksheetView

_SCOPE = "couplingsite-result"
_STYLESHEETS = ("css/notebook.css", "css/maths.css")


def notebook_html(worksheet: Worksheet, units: Units) -> str:
    body = render("report/notebook.html", {"view": WorksheetView(worksheet, units)})
    return f'<div class="{_SCOPE} tex2jax_ignore mathjax_ignore"><style>{_scoped_styles()}</style>{body}</div>'


@cache
def _scoped_styles() -> str:
    """These stylesheets are flat lists of rules, so each selector only needs a prefix."""
    source = "".join((ASSETS_DIR / "static" / name).read_text(encoding="utf-8") for name in _STYLESHEETS)
    rules = re.findall(r"([^{}]+)(\{[^{}]*\})", re.sub(r"/\*.*?\*/", "", source, flags=re.DOTALL))
    return "".join(
        ",".join(f"div.{_SCOPE} {selector.strip()}" for selector in selectors.split(",")) + declarations
        for selectors, declarations in rules
    )
