"""A calculator's method page, from docs/methods/<slug>.md, and the standards' tables that it reads."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from html import escape

from django.conf import settings
from django.urls import reverse
from django.utils.text import slugify
from markdown_it import MarkdownIt
from markdown_it.renderer import RendererHTML
from markdown_it.token import Token
from markdown_it.utils import EnvType, OptionsDict

from ..models import StandardTable
from ..rendering.formulas import symbol_html, typeset

_SIBLING_PAGE = re.compile(r"(?P<slug>[a-z-]+)\.md(?P<fragment>#.*)?")


_KEYS = ("key", "materials")
_DRIVE = ("motors_", "paes318-table13")
_SELECTION = (
    *_DRIVE,
    *_KEYS,
    "alignment_",
    "coupling_",
    "element_",
    "engine_",
    "iso286_",
    "locking_",
    "spline",
    "paes318-table12",
    "fluid_",
    "shaft_",
)
# How the tables' slugs begin.
_TABLES = {
    "sizing": _SELECTION,
    "check": _SELECTION,
    "torque": _DRIVE,
    "start-up": ("motors_", "coupling_"),
    "torsion": ("engine_",),
    "train": ("engine_",),
    "transient": ("air_gap_terms", "motors_iec_performance"),
    "dial-alignment": ("alignment_",),
    "misalignment": ("alignment_", "bearing"),
    "shaft": ("shaft_", "materials"),
    "key": _KEYS,
    "interference-fit": ("iso286_", "materials"),
    "shear-pin": ("materials",),
    "flange": (*_KEYS, "paes318-table05"),
    "spline": ("spline", "paes318-table12"),
    "involute-spline": ("spline_",),
    "paes-clutch": tuple(f"paes318-table{number:02}" for number in (1, 2, 3, 13)),
    "paes-coupling": tuple(f"paes318-table{number:02}" for number in (*range(4, 12), 13)),
}


@dataclass(frozen=True, slots=True)
class Section:
    anchor: str
    title: str


@dataclass(frozen=True, slots=True)
class MethodPage:
    title: str
    html: str
    sections: tuple[Section, ...]


@cache
def method_page(slug: str) -> MethodPage:
    return render_method((settings.ASSETS_DIR / "docs/methods" / f"{slug}.md").read_text(encoding="utf-8"))


def render_method(text: str) -> MethodPage:
    """The text opens with its title. Raises ValueError for a formula that is not arithmetic."""
    markdown = MarkdownIt("commonmark", {"html": False}, renderer_cls=_Renderer).enable("table")
    _, title, _, *tokens = markdown.parse(text)
    sections: list[Section] = []
    for index, token in enumerate(tokens):
        if token.type == "heading_open":
            heading = tokens[index + 1].content
            token.attrSet("id", slugify(heading))
            if token.tag == "h2":
                sections.append(Section(slugify(heading), heading))
        elif token.type == "table_open":
            token.meta["label"] = sections[-1].title if sections else title.content
        elif token.attrs.pop("style", "") == "text-align:right":  # the content security policy allows no style
            token.attrSet("class", "num")
    return MethodPage(title.content, markdown.renderer.render(tokens, markdown.options, {}), tuple(sections))


class _Renderer(RendererHTML):
    def fence(self, tokens: Sequence[Token], idx: int, options: OptionsDict, env: EnvType) -> str:
        if tokens[idx].info != "formula":
            return super().fence(tokens, idx, options, env)
        lines = (line for line in tokens[idx].content.splitlines() if line.strip())
        return f'<ul class="method-formulas">{"".join(map(_formula_html, lines))}</ul>\n'

    def link_open(self, tokens: Sequence[Token], idx: int, options: OptionsDict, env: EnvType) -> str:
        if sibling := _SIBLING_PAGE.fullmatch(str(tokens[idx].attrs["href"])):
            tokens[idx].attrSet("href", reverse("method", args=[sibling["slug"]]) + (sibling["fragment"] or ""))
        return self.renderToken(tokens, idx, options, env)

    def table_open(self, tokens: Sequence[Token], idx: int, options: OptionsDict, env: EnvType) -> str:
        label = escape(tokens[idx].meta["label"])
        return f'<div class="table-scroll" tabindex="0" role="group" aria-label="{label}"><table class="data">\n'

    def table_close(self, tokens: Sequence[Token], idx: int, options: OptionsDict, env: EnvType) -> str:
        return "</table></div>\n"


def _formula_html(line: str) -> str:
    """`symbol = expression  # what it is`"""
    equation, _, meaning = line.partition("#")
    symbol, _, expression = (part.strip() for part in equation.partition("="))
    if not symbol.isidentifier() or (formula := typeset(expression)) is None:
        raise ValueError(f"Not a formula: {line}")
    maths = f'<div class="maths">{symbol_html(symbol)} = {formula.symbolic}</div>'
    return f'<li>{maths}<div class="muted">{escape(meaning.strip())}</div></li>'


def tables_read_by(slug: str) -> list[StandardTable]:
    beginnings = _TABLES.get(slug)
    return [table for table in StandardTable.objects.all() if table.slug.startswith(beginnings)] if beginnings else []
