"""A Chart as inline SVG, with its legend in HTML so that it wraps on a narrow screen."""

import math
from collections.abc import Iterator
from html import escape
from itertools import pairwise

from calculators.quantities import Units

from ..engineering.worksheet.graphics import Band, Chart, Curve, Marker, Point
from ..engineering.worksheet.status import Status
from . import svg
from .figures import text
from .scales import Scale

_HEIGHT, _TOP, _BOTTOM, _RIGHT = 328, 20.0, 280.0, svg.WIDTH - 26.0
_DASHES = "6 4"
_NAME_GAP = 6
_LEGEND_CURVES = 4  # with more lines than this, names go on the lines themselves
_SYMBOLS: tuple[tuple[Point, ...], ...] = (
    tuple((3.6 * math.cos(turn * math.pi / 5), 3.6 * math.sin(turn * math.pi / 5)) for turn in range(10)),
    ((-3.2, -3.2), (3.2, -3.2), (3.2, 3.2), (-3.2, 3.2)),
    ((0, -4.6), (4.2, 3.2), (-4.2, 3.2)),
    ((0, -4.6), (4.6, 0), (0, 4.6), (-4.6, 0)),
    ((0, 4.6), (4.2, -3.2), (-4.2, -3.2)),
)
_MARKER_SYMBOLS = {None: 0, Status.PASS: 0, Status.UNCHECKED: 1, Status.CAUTION: 2, Status.FAIL: 3}


def chart_html(chart: Chart, units: Units) -> str:
    return _Plot(chart, units).html()


class _Plot:
    def __init__(self, chart: Chart, units: Units) -> None:
        self.chart, self.units = chart, units
        self.x = Scale(chart.x, _x_extent(chart), units)
        self.y = Scale(chart.y, _y_extent(chart), units)
        self.left = 30 + svg.LETTER_WIDTH * max((len(label) for _, label in self.y.ticks), default=1)
        self.shapes: list[str] = []
        self.names: list[str] = []
        self.legend: dict[tuple[str, str], None] = {}
        self.taken: list[tuple[float, float, float]] = []  # left, right and baseline of each name placed

    def html(self) -> str:
        chart = self.chart
        self._axes()
        for band in chart.bands:
            self._band(band)
        self._curves()
        for marker in chart.markers:
            self._marker(marker)
        label = f"{text(chart.title, self.units)}: {self.y.title} against {self.x.title}"
        keys = " ".join(
            f'<li><svg viewBox="0 0 28 14" aria-hidden="true">{swatch}</svg>{escape(name)}</li>'
            for swatch, name in self.legend
        )
        legend = f'<ul class="legend">{keys}</ul>' if keys else ""
        return svg.picture(_HEIGHT, label, self.shapes + self.names) + legend

    def _across(self, fraction: float) -> float:
        return self.left + fraction * (_RIGHT - self.left)

    def _up(self, fraction: float) -> float:
        return _BOTTOM - fraction * (_BOTTOM - _TOP)

    def _point(self, x: float, y: float | None) -> Point | None:
        across, up = self.x.fraction(x), self.y.fraction(y)
        return None if across is None or up is None else (self._across(across), self._up(up))

    def _inside(self, point: Point) -> bool:
        return self.left - 0.01 <= point[0] <= _RIGHT + 0.01 and _TOP - 0.01 <= point[1] <= _BOTTOM + 0.01

    def _add_to_legend(self, swatch: str, label: str) -> None:
        if label:
            self.legend[swatch, text(label, self.units)] = None

    def _axes(self) -> None:
        grid = [svg.outline(((self._across(at), _TOP), (self._across(at), _BOTTOM))) for at, _ in self.x.ticks]
        grid += [svg.outline(((self.left, self._up(at)), (_RIGHT, self._up(at)))) for at, _ in self.y.ticks]
        frame = svg.outline(((self.left, _TOP), (self.left, _BOTTOM), (_RIGHT, _BOTTOM)))
        self.shapes += [svg.stroke("".join(grid), svg.GRID, 0.8), svg.stroke(frame, svg.SOFT_TEXT)]
        needed = sum(len(label) + 1 for _, label in self.x.ticks) * svg.LETTER_WIDTH
        for at, label in self.x.ticks[:: max(1, math.ceil(needed / (_RIGHT - self.left)))]:
            self.shapes.append(svg.lettering(self._across(at), _BOTTOM + 18, label, colour=svg.SOFT_TEXT))
        for at, label in self.y.ticks:
            self.shapes.append(svg.lettering(self.left - 6, self._up(at) + 4, label, "end", svg.SOFT_TEXT))
        self.shapes.append(svg.lettering(self._across(0.5), _HEIGHT - 8, self.x.title))
        self.shapes.append(svg.lettering(15, self._up(0.5), self.y.title, turn=-90))

    def _band(self, band: Band) -> None:
        scale = self.x if band.axis == "x" else self.y
        low, high = scale.fraction(band.low), scale.fraction(band.high)
        if low is None:  # from zero on a log axis, or without end
            low = -1.0 if band.low <= 0 else 2.0
        if high is None:
            high = -1.0 if band.high <= 0 else 2.0
        if max(low, high) < -1e-9 or min(low, high) > 1 + 1e-9:
            return
        low, high = (max(0.0, min(end, 1.0)) for end in (low, high))
        if band.axis == "x":
            left, top, right, bottom = self._across(low), _TOP, self._across(high), _BOTTOM
        else:
            left, top, right, bottom = self.left, self._up(high), _RIGHT, self._up(low)
        colour = svg.status_colour(band.status, svg.SOFT_TEXT)
        if abs(high - low) < 0.003:
            dashes = "9 3 2 3" if band.status else "2 3"
            self.shapes.append(svg.stroke(svg.outline(((left, top), (right, bottom))), colour, 1.4, dashes))
            swatch = svg.stroke("M14 0V14" if band.axis == "x" else "M0 7H28", colour, 1.4, dashes)
        else:
            self.shapes.append(svg.fill(svg.box(left, top, right, bottom), colour, 0.14))
            swatch = svg.fill(svg.box(2, 1, 26, 13), colour, 0.22)
        # Bands differ only in colour, so where there are several each is named in place if it can be.
        several = len({other.label for other in self.chart.bands} - {""}) > 1
        baseline = top + 15 if bottom - top > 18 else top - 4
        if not (several and self._place_label(text(band.label, self.units), left + 4, baseline, "start", colour)):
            self._add_to_legend(swatch, band.label)

    def _curves(self) -> None:
        bars = [curve for curve in self.chart.curves if curve.style == "bars"]
        others = [curve for curve in self.chart.curves if curve.style != "bars"]
        for index, curve in enumerate(bars):
            self._bars(curve, index, len(bars))
        named = len({curve.label for curve in others} - {""})
        style_indexes: dict[str, int] = {}
        for curve in others:
            points = [self._point(x, y) for x, y in zip(curve.x, curve.y, strict=False)]
            runs = [] if curve.style == "points" else self._visible_runs(points)
            dashes = _DASHES if curve.style == "dashed" else ""
            path = "".join(svg.outline(run) for run in runs)
            dots = [point for point in points if point and self._inside(point)]
            if not runs and not dots:
                continue
            plain = svg.SERIES[1 if dashes else 0]
            is_line = curve.style in ("line", "dashed") and bool(runs)
            if is_line and named > _LEGEND_CURVES and self._label_line(curve.label, runs, plain):
                self.shapes.append(svg.stroke(path, plain, 1.4, dashes))
                continue
            style_index = style_indexes.setdefault(curve.label, len(style_indexes) + len(bars)) if curve.label else 0
            colour = svg.SERIES[style_index % len(svg.SERIES)] if curve.label or not named else svg.SOFT_TEXT
            if is_line:
                alike = {other.label for other in others if other.style == curve.style} - {""}
                shares = [(part + 0.2 + 0.15 * (style_index % 5)) / 3 for part in range(3)]
                dots = [_along(runs, share) for share in shares] if curve.label and len(alike) > 1 else []
            self.shapes += [svg.stroke(path, colour, 1.8, dashes), _symbols(dots, style_index, colour)]
            swatch = svg.stroke("M0 7H28" if runs else "", colour, 1.8, dashes)
            self._add_to_legend(swatch + _symbols([(14, 7)] if dots else [], style_index, colour), curve.label)

    def _bars(self, curve: Curve, index: int, of: int) -> None:
        tops = [point for x, y in zip(curve.x, curve.y, strict=False) if (point := self._point(x, y))]
        places = sorted({x for x, _ in tops})
        width = max(1.0, 0.7 * min([60.0, *(b - a for a, b in pairwise(places))]) / of)
        base = self._up(max(0.0, min(self.y.fraction(0.0) or 0.0, 1.0)))
        path = ""
        for x, y in tops:
            left = x + (index - of / 2) * width
            if self.left <= x <= _RIGHT:
                path += svg.box(max(left, self.left), max(_TOP, min(y, _BOTTOM)), min(left + width, _RIGHT), base)
        colour, opacity = svg.SERIES[index % len(svg.SERIES)], (0.85, 0.4, 0.12)[index % 3]
        self.shapes += [svg.fill(path, colour, opacity), svg.stroke(path, colour)]
        swatch = svg.box(8, 1, 20, 13)
        self._add_to_legend(svg.fill(swatch, colour, opacity) + svg.stroke(swatch, colour), curve.label)

    def _marker(self, marker: Marker) -> None:
        point = self._point(marker.x, marker.y)
        if point and self._inside(point):
            colour, style_index = svg.status_colour(marker.status, svg.TEXT), _MARKER_SYMBOLS[marker.status]
            self.shapes.append(_symbols([point], style_index, colour, 1.35))
            if not self._label_point(marker.label, point, colour):
                self._add_to_legend(_symbols([(14, 7)], style_index, colour, 1.35), marker.label)

    def _label_line(self, label: str, runs: list[list[Point]], colour: svg.Colour) -> bool:
        """Name a line in the margin where it leaves the plot, or else just above it."""
        name, (x, y) = text(label, self.units), runs[-1][-1]
        if y < _TOP + 0.5 and self._place_label(name, x, _TOP - 5, "middle", colour):
            return True
        if x > _RIGHT - 0.5 and self._place_label(name, _RIGHT + 3, y + 4, "start", colour):
            return True
        places = [_along(runs, share) for share in (0.98, 0.8, 0.62, 0.44, 0.26)]
        return any(self._place_label(name, x, y - 4, "end", colour) for x, y in places)

    def _label_point(self, label: str, point: Point, colour: svg.Colour) -> bool:
        """Draw a label beside a point, if there is room. Returns whether it was drawn."""
        name, (x, y) = text(label, self.units), point
        return any(
            self._place_label(name, x + across, y + down, anchor, colour)
            for down in (-7, 16)
            for across, anchor in ((-6, "end"), (6, "start"))
        )

    def _place_label(self, name: str, x: float, baseline: float, anchor: str, colour: svg.Colour) -> bool:
        width = len(name) * svg.LETTER_WIDTH * 0.95
        left = x - width * svg.LEFT_SHARE[anchor]
        fits = 0 < len(name) <= 32 and self.left <= left <= svg.WIDTH - width and _TOP - 6 <= baseline <= _BOTTOM - 2
        if not fits or any(
            left < right + _NAME_GAP and start < left + width + _NAME_GAP and abs(baseline - other) < svg.LINE_HEIGHT
            for start, right, other in self.taken
        ):
            return False
        self.taken.append((left, left + width, baseline))
        self.names.append(svg.lettering(x, baseline, name, anchor, colour))
        return True

    def _visible_runs(self, points: list[Point | None]) -> list[list[Point]]:
        runs: list[list[Point]] = []
        for start, end in pairwise(points):
            if start and end and (segment := self._clipped(start, end)):
                if runs and runs[-1][-1] == segment[0]:
                    runs[-1].append(segment[1])
                else:
                    runs.append(list(segment))
        return runs

    def _clipped(self, start: Point, end: Point) -> tuple[Point, Point] | None:
        """The part of a segment inside the plot, by the Liang–Barsky method."""
        if self._inside(start) and self._inside(end):
            return start, end
        enter, leave = 0.0, 1.0
        for begin, finish, low, high in ((start[0], end[0], self.left, _RIGHT), (start[1], end[1], _TOP, _BOTTOM)):
            if begin != finish:
                first, second = sorted(((low - begin) / (finish - begin), (high - begin) / (finish - begin)))
                enter, leave = max(enter, first), min(leave, second)
            elif not low <= begin <= high:
                return None
        if enter >= leave:
            return None
        return _between(start, end, enter), end if leave == 1 else _between(start, end, leave)


def _x_extent(chart: Chart) -> Iterator[float]:
    for curve in chart.curves:
        yield from curve.x
        if curve.style == "bars" and curve.x and not chart.x.log:
            half = min((b - a for a, b in pairwise(sorted(set(curve.x)))), default=1.0) / 2
            yield from (min(curve.x) - half, max(curve.x) + half)
    yield from (marker.x for marker in chart.markers)
    yield from (end for band in chart.bands if band.axis == "x" for end in (band.low, band.high))


def _y_extent(chart: Chart) -> Iterator[float | None]:
    for curve in chart.curves:
        yield from curve.y
        if curve.style == "bars":
            yield 0.0
    yield from (marker.y for marker in chart.markers)
    yield from (end for band in chart.bands if band.axis == "y" for end in (band.low, band.high))


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _along(runs: list[list[Point]], share: float) -> Point:
    segments = [segment for run in runs for segment in pairwise(run)]
    place = share * len(segments)
    index = min(int(place), len(segments) - 1)
    return _between(*segments[index], place - index)


def _symbols(points: list[Point], style_index: int, colour: svg.Colour, size: float = 1) -> str:
    """Five shapes, filled and then open, so that lines can be told apart without their colours."""
    shape = _SYMBOLS[style_index % len(_SYMBOLS)]
    path = "".join(svg.outline([(x + size * dx, y + size * dy) for dx, dy in shape], closed=True) for x, y in points)
    return svg.stroke(path, colour, 1.2) if style_index // len(_SYMBOLS) % 2 else svg.fill(path, colour)
