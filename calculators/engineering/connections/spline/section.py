"""A straight-sided spline as typed, and its section: from two dimensions, one and a fit, or an ISO 14 size."""

import math
from dataclasses import dataclass

from ...catalogue.paes_corrections import corrected_table
from ...catalogue.tables import Tables
from ...worksheet.errors import Guarded, InputError, Share
from ...worksheet.formula import Formula
from ...worksheet.graphics import (
    ORIGIN,
    Dimension,
    Drawing,
    Point,
    Shape,
    arc,
    centre_lines,
    circle,
    diameter_below,
    diameter_beside,
    line,
    rotated,
    spaced_angles,
)
from ...worksheet.kinds import Kind, q
from ...worksheet.sheet import Sheet
from .bearing import DEPTH, IDEAL_LOAD_SHARE, MEAN_RADIUS, PROPORTIONS_TABLE, Fit, IsoSize, Proportions, proportions

SMALLEST_SIZE = "smallest"
# Length over major diameter, past which the shaft's twist leaves the far end with little load.
LONGEST_USEFUL = 1.5


_AGREEMENT = 0.005  # for a dimension that is given twice over, and rounded
_SLENDER = 1.5  # depth over width; Table 12 stays under 1
_FIELDS = {"D": "major_diameter", "d": "minor_diameter", "h": "depth", "r_m": "mean_radius"}
_LABELS = {"D": "Major diameter", "d": "Minor diameter", "h": "Spline depth", "r_m": "Mean radius"}
_FROM_PAIR: dict[tuple[str, ...], tuple[Formula | str, ...]] = {
    ("D", "d"): (DEPTH, MEAN_RADIUS),
    ("D", "h"): ("d = D - 2 * h", MEAN_RADIUS),
    ("D", "r_m"): ("d = 4 * r_m - D", DEPTH),
    ("d", "h"): ("D = d + 2 * h", MEAN_RADIUS),
    ("d", "r_m"): ("D = 4 * r_m - d", DEPTH),
    ("h", "r_m"): ("D = 2 * r_m + h", "d = 2 * r_m - h"),
}
_MAJOR_BY_FIT = {"d": "D = d / k_d", "h": "D = h / k_h", "r_m": "D = 4 * r_m / (1 + k_d)"}
_MAJOR_FOR_TORQUE = "D = sqrt(4 * T / (p * N * k_h * (1 + k_d) * L * K_s))"


_HUB = 1.3  # over the major diameter; for the picture only


# What is known of a straight-sided spline. Each result is worked out if its own inputs are there.


@dataclass(frozen=True, slots=True)
class Spline(Guarded):
    pressure: float | None = None
    splines: int | None = None
    depth: float | None = None
    length: float | None = None
    mean_radius: float | None = None
    torque: float | None = None
    load_share: Share = IDEAL_LOAD_SHARE
    allowable_shear: float | None = None
    major_diameter: float | None = None
    minor_diameter: float | None = None
    fit: Fit | None = None
    width: float | None = None
    iso_size: str = ""  # a size's key or SMALLEST_SIZE, in place of the count and the section
    newton_millimetres: bool = True  # also state the capacity in N·mm, which has no US counterpart

    @property
    def dimensions(self) -> dict[str, float]:
        """Those given, by symbol. Any two fix the section."""
        given = {"D": self.major_diameter, "d": self.minor_diameter, "h": self.depth, "r_m": self.mean_radius}
        return {symbol: value for symbol, value in given.items() if value is not None}


@dataclass(frozen=True, slots=True)
class SplineSection:
    splines: int | None
    major_diameter: float
    minor_diameter: float
    width: float | None

    @property
    def depth(self) -> float:
        return DEPTH(D=self.major_diameter, d=self.minor_diameter)

    def root_pitch(self, splines: int) -> float:
        """The width at which parallel-sided teeth would meet at their roots."""
        return self.minor_diameter * math.sin(math.pi / max(splines, 2))

    def has_room_for(self, splines: int) -> bool:
        """For teeth at least as wide as they are deep."""
        return self.root_pitch(splines) > self.depth

    def likely_width(self, splines: int) -> float:
        """Where none is known: half the pitch, and no more than the widest of Table 12."""
        return self.width or min(self.root_pitch(splines) / 2, self.major_diameter / 4)


def iso_section(sheet: Sheet, size: IsoSize) -> SplineSection:
    source = f"ISO 14, {size.series} series, {size.name}"
    sheet.given("N", "Number of splines", size.splines, Kind.COUNT, source=source, key="splines")
    _given(sheet, "D", size.major_diameter, source)
    _given(sheet, "d", size.minor_diameter, source)
    sheet.given("w", "Spline width", size.width, Kind.LENGTH, source=source, key="width")
    _derive(sheet, DEPTH, MEAN_RADIUS)
    return SplineSection(size.splines, size.major_diameter, size.minor_diameter, size.width)


def own_section(sheet: Sheet, spline: Spline, tables: Tables) -> SplineSection:
    if spline.splines is not None:
        sheet.given("N", "Number of splines", spline.splines, Kind.COUNT)
    listed = None if spline.fit is None else _look_up(sheet, spline.splines, spline.fit, tables)
    if len(spline.dimensions) >= 2:
        _from_dimensions(sheet, spline.dimensions)
        if listed:
            _require_fit_agrees(sheet, listed)
    elif listed:
        _from_fit(sheet, spline)
    else:
        raise _incomplete(spline)

    width = spline.width
    if width is not None:
        sheet.given("w", "Spline width", width, Kind.LENGTH, key="width")
        if listed:
            sheet.note(f"The width you gave replaces Table 12's {q(listed.width * sheet['D'], Kind.LENGTH)}.")
    elif listed:
        width = sheet.step("w = k_w * D", "Spline width", Kind.LENGTH, key="width")
    section = SplineSection(spline.splines, sheet["D"], sheet["d"], width)
    if spline.splines is not None:
        _require_room(sheet, section, spline.splines)
    return section


def _given(sheet: Sheet, symbol: str, value: float, source: str = "") -> None:
    sheet.given(symbol, _LABELS[symbol], value, Kind.LENGTH, source=source, key=_FIELDS[symbol])


def _derive(sheet: Sheet, *formulas: Formula | str) -> None:
    for formula in formulas:
        symbol = formula.symbol if isinstance(formula, Formula) else formula.split()[0]
        sheet.step(formula, _LABELS[symbol], Kind.LENGTH, key=_FIELDS[symbol])


def _look_up(sheet: Sheet, splines: int | None, fit: Fit, tables: Tables) -> Proportions:
    if splines is None:
        raise InputError("splines", "The proportions of a fit depend on the number of splines. Give it too.")
    listed = proportions(splines, fit, tables)
    source = f"PAES 318 clause 5.3, Table 12: {splines} splines, {fit.label}"
    corrected = ", corrected" if listed.corrections else ""
    sheet.given("k_h", "Depth over major diameter", listed.depth, source=source + corrected)
    sheet.given("k_d", "Minor over major diameter", listed.minor_diameter, source=source)
    sheet.given("k_w", "Width over major diameter", listed.width, source=source)
    sheet.cite(corrected_table(PROPORTIONS_TABLE, tables).citation)
    for correction in listed.corrections:
        sheet.note(correction.text, warning=True)
    return listed


def _from_dimensions(sheet: Sheet, dimensions: dict[str, float]) -> None:
    first, second, *spare = dimensions
    _given(sheet, first, dimensions[first])
    _given(sheet, second, dimensions[second])
    _derive(sheet, *_FROM_PAIR[first, second])
    major, minor = q(sheet["D"], Kind.LENGTH), q(sheet["d"], Kind.LENGTH)
    pair = f"{_LABELS[first].lower()} and {_LABELS[second].lower()}"
    if sheet["h"] <= 1e-9 * sheet["d"]:
        raise InputError(
            _FIELDS[second], f"The minor diameter, {minor}, must be less than the major diameter, {major}."
        )
    if sheet["d"] <= 1e-9 * sheet["D"]:
        field = "depth" if "h" in (first, second) else _FIELDS[second]
        raise InputError(field, f"With this {pair} the splines reach the axis and leave no shaft.")
    for symbol in spare:
        if not math.isclose(dimensions[symbol], sheet[symbol], rel_tol=_AGREEMENT):
            raise InputError(
                _FIELDS[symbol],
                f"The {pair} make this {q(sheet[symbol], Kind.LENGTH)}. Keep only two of the depth, "
                "the mean radius and the two diameters, or one of them and a fit.",
            )
        sheet.note(f"The {_LABELS[symbol].lower()} is worked out from the {pair}, and agrees with the one given.")


def _require_fit_agrees(sheet: Sheet, listed: Proportions) -> None:
    depth = listed.depth * sheet["D"]
    if not math.isclose(depth, sheet["h"], rel_tol=_AGREEMENT):
        raise InputError(
            "fit",
            f"This fit has a depth of {q(depth, Kind.LENGTH)}, but the dimensions given make it "
            f"{q(sheet['h'], Kind.LENGTH)}. With a fit, give only the major diameter.",
        )


def _from_fit(sheet: Sheet, spline: Spline) -> None:
    known = next(iter(spline.dimensions), None)
    if known:
        _given(sheet, known, spline.dimensions[known])
        if known != "D":
            _derive(sheet, _MAJOR_BY_FIT[known])
    elif spline.torque and spline.pressure and spline.length:
        _derive(sheet, _MAJOR_FOR_TORQUE)
        sheet.note("No diameter was given, so this is the least one at which the flanks carry the torque. Round it up.")
    else:
        raise InputError(
            "major_diameter", "A fit needs the major diameter, or a torque, pressure and length from which to find it."
        )
    rest: dict[str, Formula | str] = {"d": "d = k_d * D", "h": "h = k_h * D", "r_m": MEAN_RADIUS}
    _derive(sheet, *(formula for symbol, formula in rest.items() if symbol != known))


def _incomplete(spline: Spline) -> InputError:
    if spline.major_diameter:
        return InputError("fit", "The major diameter alone does not fix the depth. Add a fit or the minor diameter.")
    if spline.minor_diameter:
        return InputError("major_diameter", "The minor diameter alone does not fix the depth. Add this or a fit.")
    if spline.depth:
        return InputError("mean_radius", "The depth needs the mean radius, or a diameter, to go with it.")
    return InputError("depth", "Give the depth and the mean radius, or the diameters, or choose a standard size.")


def _require_room(sheet: Sheet, section: SplineSection, splines: int) -> None:
    crowded = f"{splines} splines do not fit round a minor diameter of {q(section.minor_diameter, Kind.LENGTH)}"
    pitch = q(section.root_pitch(splines), Kind.LENGTH)
    if section.width is not None and section.width >= section.root_pitch(splines):
        raise InputError("width", f"At this width, {crowded}: they meet at a width of {pitch}.")
    if section.width is None and not section.has_room_for(splines):
        raise InputError(
            "splines",
            f"{crowded}: each has {pitch} for tooth and gap together, which is less than its depth. "
            "Use fewer or shallower splines.",
        )
    if section.depth > _SLENDER * section.likely_width(splines):
        sheet.note(
            "These teeth are much deeper than they are wide, so they may break before the flanks reach their "
            "allowable pressure. Their bending and shear are not checked.",
            warning=True,
        )


# A straight-sided spline in its hub, in cross-section and to scale.


def cross_section(section: SplineSection, splines: int) -> Drawing:
    major, minor = section.major_diameter, section.minor_diameter
    tip, root, hub = major / 2, minor / 2, _HUB * major / 2
    half = min(section.likely_width(splines) / 2, 0.99 * root)
    at_root, at_tip = math.asin(half / root), math.asin(half / tip)

    outline: list[Point] = []
    flanks = []
    for angle in spaced_angles(splines):
        outline += arc(tip, angle - at_tip, angle + at_tip)
        outline += arc(root, angle + at_root, angle + math.tau / splines - at_root)
        start, end = rotated(((root * math.cos(at_root), half), (tip * math.cos(at_tip), half)), angle)
        flanks.append(line(start, end, "accent"))

    dimensions = [
        diameter_beside(major, f"D = {q(major, Kind.LENGTH)}", 1.15 * hub),
        diameter_below(minor, f"d = {q(minor, Kind.LENGTH)}", 1.15 * hub),
    ]
    caption = (
        f"To scale: {splines} splines, {q(section.depth, Kind.LENGTH)} deep. The heavy lines are the flanks that bear "
        "when the shaft drives anticlockwise, and the dashed circle is at the mean radius. "
    )
    if section.width is None:
        caption += "The splines' width and the hub's outside are only illustrative."
    else:
        corner = tip * math.cos(at_tip)
        text = f"w = {q(section.width, Kind.LENGTH)}"
        dimensions.append(Dimension((-half, corner), (half, corner), text, 1.15 * hub - corner))
        caption += "The hub's outside is only illustrative."
    shapes = (
        circle(ORIGIN, hub, "mating"),
        Shape(tuple(outline), "part"),
        circle(ORIGIN, (tip + root) / 2, "hidden"),
        *centre_lines(hub),
        *flanks,
    )
    return Drawing("Cross-section", shapes, tuple(dimensions), caption=caption)
