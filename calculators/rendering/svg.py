"""SVG elements for charts and drawings.

Each carries its print colour as an attribute, because WeasyPrint does not reliably style the inside of an SVG, and a
class by which worksheet.css recolours it for the page.
"""

from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from ..engineering.worksheet.graphics import Point
from ..engineering.worksheet.status import Status
from .markup import ACCENT, INK, MUTED, RULE, STATUS_COLOURS

WIDTH = 520
FONT_SIZE = 14.5  # for half a page or a phone; worksheet.css makes it smaller in a wide picture
LETTER_WIDTH = 8.0
LINE_HEIGHT = 15.0
LEFT_SHARE = {"start": 0.0, "middle": 0.5, "end": 1.0}  # of a text's width, left of its anchor


class Colour(NamedTuple):
    name: str
    printed: str


TEXT, SOFT_TEXT, GRID = Colour("ink", INK), Colour("muted", MUTED), Colour("line", RULE)
SERIES = tuple(
    Colour(f"series-{index}", printed)
    for index, printed in enumerate((ACCENT, "#b4500f", "#0b7276", "#8a3b8f", "#5c6b14", "#4a5563"))
)


def status_colour(status: Status | None, otherwise: Colour) -> Colour:
    return Colour(status.value, STATUS_COLOURS[status]) if status else otherwise


def picture(height: float, label: str, elements: Iterable[str]) -> str:
    return (
        f'<svg class="plot" viewBox="0 0 {WIDTH} {height:.0f}" role="img" aria-label="{escape(label)}" '
        f'font-family="Liberation Sans, DejaVu Sans, sans-serif" font-size="{FONT_SIZE}">{"".join(elements)}</svg>'
    )


def outline(points: Sequence[Point], *, closed: bool = False) -> str:
    """Path data through the points."""
    return "M" + "L".join([f"{x:.1f} {y:.1f}" for x, y in points]) + ("Z" if closed else "") if points else ""


def box(left: float, top: float, right: float, bottom: float) -> str:
    return outline(((left, top), (right, top), (right, bottom), (left, bottom)), closed=True)


def ring(x: float, y: float, radius: float) -> str:
    arc = f"A{radius:.1f} {radius:.1f} 0 0 0"
    return f"M{x - radius:.1f} {y:.1f}{arc} {x + radius:.1f} {y:.1f}{arc} {x - radius:.1f} {y:.1f}Z"


def stroke(data: str, colour: Colour, width: float = 1, dashes: str = "") -> str:
    if not data:
        return ""
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return (
        f'<path class="stroke-{colour.name}" d="{data}" fill="none" stroke="{colour.printed}" '
        f'stroke-width="{width}" stroke-linejoin="round"{dashed}/>'
    )


def fill(data: str, colour: Colour, opacity: float = 1) -> str:
    faint = f' fill-opacity="{opacity}"' if opacity < 1 else ""
    return f'<path class="fill-{colour.name}" d="{data}" fill="{colour.printed}"{faint}/>' if data else ""


def lettering(x: float, y: float, words: str, anchor: str = "middle", colour: Colour = TEXT, turn: float = 0) -> str:
    turned = f' transform="rotate({turn:.1f} {x:.1f} {y:.1f})"' if turn else ""
    return (
        f'<text class="fill-{colour.name}" x="{x:.1f}" y="{y:.1f}" text-anchor="{escape(anchor)}" '
        f'fill="{colour.printed}"{turned}>{escape(words)}</text>'
    )
