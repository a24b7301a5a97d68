"""The shaft's worksheet: fatigue, yield and the diameter needed, with the Goodman diagram and the notch."""

import math
from dataclasses import replace

from ...catalogue.tables import Tables
from ...worksheet.errors import InputError
from ...worksheet.graphics import (
    Axis,
    Chart,
    Curve,
    Dimension,
    Drawing,
    Label,
    Marker,
    Point,
    Shape,
    arc,
    line,
    rectangle,
)
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Assumed, Check, Worksheet, with_headlines
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, within
from ..onward import links_to_key
from .inputs import Criterion, Notch, Shaft
from .rating import FATIGUE_SAFETY, PLAIN_STRESS, Rating, rate_shaft, required_diameter, show_rating
from .strength import THICKEST_TESTED, material_of, strength_at

_VALUES = (
    ("endurance_limit", "Endurance limit", "S_e", Kind.STRESS),
    ("alternating_stress", "Alternating stress", "sigma_a", Kind.STRESS),
    ("mean_stress", "Mean stress", "sigma_m", Kind.STRESS),
    ("greatest_stress", "Greatest stress", "sigma_max", Kind.STRESS),
    ("bending_notch_factor", "Notch factor in bending", "K_f", Kind.NUMBER),
    ("torsion_notch_factor", "Notch factor in torsion", "K_fs", Kind.NUMBER),
    *((f"{it}_safety", f"Fatigue safety, {it.label}", FATIGUE_SAFETY[it].symbol, Kind.NUMBER) for it in Criterion),
    ("yield_safety", "Safety on yield", "n_y", Kind.NUMBER),
)


def goodman_diagram(rating: Rating, status: Status) -> Chart:
    shaft = rating.shaft
    endurance, tensile, at_yield, mean, swing = (
        rating.figures[s] for s in ("S_e", "S_ut", "S_y", "sigma_m", "sigma_a")
    )
    end = tensile if shaft.criterion is Criterion.GOODMAN else at_yield
    shape = arc(1.0, math.pi / 2, 0.0) if shaft.criterion is Criterion.ELLIPTIC else ((0.0, 1.0), (1.0, 0.0))

    def limit(label: str, factor: float) -> Curve:
        x, y = zip(*((a * end / factor, b * endurance / factor) for a, b in shape), strict=True)
        return Curve(label, x, y, "line" if factor == 1 else "dashed")

    curves = (
        limit(shaft.criterion.label, 1.0),
        limit(f"With a safety of {q(shaft.safety_factor)}", shaft.safety_factor),
        Curve("Yield", (0.0, at_yield), (at_yield, 0.0)),
    )
    return Chart(
        "Goodman diagram",
        Axis("Mean stress", Kind.STRESS, 0.0, 1.05 * max(tensile, mean)),
        Axis("Alternating stress", Kind.STRESS, 0.0, 1.1 * max(at_yield, endurance, swing)),
        curves,
        markers=(Marker("This shaft", mean, swing, status),),
        caption="Stresses at the notch. The shaft has its safety in fatigue where it lies under the dashed line.",
    )


def notch_drawing(rating: Rating) -> Drawing:
    d, notch = rating.diameter, rating.shaft.notch
    r, end = d / 2, 1.4 * d
    top = _upper_edge(notch, d, end)
    keyed = notch in (Notch.KEYWAY, Notch.SLED_RUNNER)
    bottom = ((end, -r), (-end, -r)) if keyed else tuple((x, -y) for x, y in reversed(top))
    shapes = [Shape(top + bottom, "part")]
    if notch.is_spline:
        shapes += [rectangle(0.0, side * r, end, side * 1.2 * r, "accent") for side in (1, -1)]
    reach = max(y for _, y in top) + 0.15 * d
    shapes += [line((-1.08 * end, 0.0), (1.08 * end, 0.0), "centre"), line((0.0, -reach), (0.0, reach), "hidden")]
    mean, swing, moment = (q(rating.figures[symbol], Kind.TORQUE) for symbol in ("T_m", "T_a", "M_a"))
    labels = (
        Label((0.0, reach + 0.1 * d), f"Kf {q(rating.figures['K_f'])}, Kfs {q(rating.figures['K_fs'])}"),
        Label((0.0, -reach - 0.2 * d), f"Torque {mean} ± {swing}"),
        Label((0.0, -reach - 0.45 * d), f"Bending ± {moment}"),
    )
    dimension = Dimension((end, -r), (end, r), f"Ø{q(d, Kind.LENGTH)}", -0.35 * d)
    caption = "The dashed line is the section that is rated. The notch is schematic."
    return Drawing(f"The shaft at the {notch.feature}", tuple(shapes), (dimension,), labels, caption)


def _upper_edge(notch: Notch, d: float, end: float) -> tuple[Point, ...]:
    """From left to right, with the rated section at x = 0."""
    r, step = d / 2, d / 8
    if notch is Notch.KEYWAY:
        return (-end, r), (0.0, r), (0.0, r - step), (d, r - step), (d, r), (end, r)
    if notch is Notch.GROOVE:
        walls = (-step / 2, r + step / 2), (-step / 2, r), (step / 2, r), (step / 2, r + step / 2)
        return (-end, r + step / 2), *walls, (end, r + step / 2)
    if notch in (Notch.SHARP_SHOULDER, Notch.ROUNDED_SHOULDER):
        fillet = d * (0.02 if notch is Notch.SHARP_SHOULDER else 0.1)
        curve = ((x, r + fillet + y) for x, y in arc(fillet, math.pi, 1.5 * math.pi))
        return (-end, r + step), (-fillet, r + step), *curve, (end, r)
    if notch is Notch.NONE:
        return (-end, r), (end, r)
    high, low = (r + d / 10, r) if notch.is_spline else (r, r - step)
    run_out = ((-0.6 * d * share, low + (high - low) * share**2) for share in (1, 0.75, 0.5, 0.25, 0))
    return (-end, high), *run_out, (end, low)


def shaft_strength(shaft: Shaft, tables: Tables) -> Worksheet:
    needed = required_diameter(shaft, tables)
    rating = rate_shaft(shaft, shaft.diameter or needed, tables)
    if shaft.endurance_limit and within(tensile := rating.figures["S_ut"], shaft.endurance_limit):
        raise InputError("endurance_limit", f"This must be under the tensile strength of {q(tensile, Kind.STRESS)}.")
    sheet = Sheet("Shaft strength")
    sheet.subject = f"Ø{q(rating.diameter, Kind.LENGTH)} shaft, {shaft.notch.feature}"
    sheet.section("Strength and stress at the notch")
    show_rating(sheet, rating, tables)
    for key, label, symbol, kind in _VALUES:
        sheet.value(key, label, sheet[symbol], kind)
    sheet.section("Diameter needed")
    sheet.given("n_req", "Safety wanted in fatigue", shaft.safety_factor)
    sheet.given("n_yreq", "Safety wanted on yield", shaft.yield_factor)
    source = "Solved for both, with the strengths and factors of that diameter"
    sheet.given("d_req", "Diameter needed", needed, Kind.LENGTH, source=source, key="required_diameter")

    _check(sheet, rating, needed, tables)
    _remark(sheet, rating, needed, tables)
    sheet.charts.append(goodman_diagram(rating, sheet.checks[0].status))
    sheet.drawings.append(notch_drawing(rating))
    sheet.summary = (
        f"Its safety is {q(rating.fatigue_safety)} in fatigue and {q(rating.yield_safety)} on yield. "
        f"For {q(shaft.safety_factor)} and {q(shaft.yield_factor)} it needs a diameter of {q(needed, Kind.LENGTH)}."
    )
    if rating.figures["T_max"] and shaft.notch in (Notch.KEYWAY, Notch.SLED_RUNNER):
        sheet.links += links_to_key(rating.diameter, rating.figures["T_max"], shaft.material, tables)
    headlines = (f"{shaft.criterion}_safety", "yield_safety", "required_diameter", "endurance_limit")
    return with_headlines(sheet.finish(), headlines)


def extrapolation_warning(shaft: Shaft, diameter: float, tables: Tables, *, fatigue: bool = True) -> str:
    """Why the rating at this diameter may be too high; otherwise empty."""
    material = material_of(shaft, tables)
    if material and material.strength(diameter) is None:
        thickest = q(strength_at(material, diameter).up_to or 0.0, Kind.LENGTH)
        return f"The strength of {material.name} is published only up to {thickest}, and thicker bar is weaker."
    if fatigue and not shaft.endurance_limit and not within(diameter, THICKEST_TESTED):
        return f"The size factor is published only up to {q(THICKEST_TESTED, Kind.LENGTH)}."
    return ""


def _check(sheet: Sheet, rating: Rating, needed: float, tables: Tables) -> None:
    shaft = rating.shaft
    advice = f"It needs a diameter of {q(needed, Kind.LENGTH)}, a stronger steel or a milder notch."
    for key, label, wanted, found in (
        ("fatigue", "Fatigue", shaft.safety_factor, rating.fatigue_safety),
        ("shaft_yield", "Yield at the notch", shaft.yield_factor, rating.yield_safety),
    ):
        detail = f"The safety is {q(found)}, where {q(wanted)} is wanted."
        check = sheet.check(key, label, wanted, found, advice=advice, detail=detail)
        if key == "shaft_yield" and rating.yields_only_locally:
            sheet.step(PLAIN_STRESS, "Greatest stress in the plain section", Kind.STRESS)
            check = sheet.checks[-1] = local_yield_check(key, label, rating)
        doubt = extrapolation_warning(shaft, rating.diameter, tables, fatigue=key == "fatigue")
        if doubt and check.status is not Status.FAIL:
            typed = "Type the strengths and the endurance limit for this size."
            sheet.checks[-1] = replace(check, status=Status.UNCHECKED, detail=doubt, advice=typed)


def local_yield_check(key: str, label: str, rating: Rating) -> Check:
    stress, limit = PLAIN_STRESS.of(rating.figures), rating.figures["S_y"]
    detail = (
        f"At the peak of {q(rating.figures['T_max'], Kind.TORQUE)} the notch has a safety of {q(rating.yield_safety)} "
        f"on yield, where {q(rating.shaft.yield_factor)} is wanted. The figures are those of the plain section, which "
        "stays elastic. By our own judgement a ductile steel bears that, if it is rare."
    )
    advice = "If the peak recurs, cut it, or use a thicker shaft or a stronger steel."
    return Check(key, label, Status.CAUTION, stress, limit, Kind.STRESS, min(stress / limit, 1.0), detail, advice)


def _remark(sheet: Sheet, rating: Rating, needed: float, tables: Tables) -> None:
    shaft, material = rating.shaft, material_of(rating.shaft, tables)
    if material is None and shaft.material:
        sheet.note("The typed strengths are used in place of the material's.", warning=True)
    if material and not shaft.material:
        why = "A common shaft steel; mild steel is weaker"
        sheet.assumed.append(Assumed("material", "Material", material.key, Kind.NUMBER, why, material.name))
    if material and not (basis := strength_at(material, rating.diameter).basis).startswith("minimum"):
        sheet.note(f"The strength of {material.name} is not a guaranteed minimum ({basis}).", warning=True)
    if doubt := extrapolation_warning(shaft, needed, tables):
        sheet.note(f"The diameter needed may be greater still. {doubt}", warning=True)
    if shaft.notch is not Notch.NONE and not (shaft.bending_notch_factor and shaft.torsion_notch_factor):
        sheet.note(
            "A spline's notch factors are read second-hand, and leave out the hub. A stiff hub can raise them markedly."
            if shaft.notch.is_spline
            else "The notch factors are a textbook's first estimates, read second-hand. Type those of the real radii.",
            warning=shaft.notch.is_spline,
        )
    if not (shaft.alternating_torque or shaft.bending_moment):
        sheet.note(
            "No load alternates. Any weight or pull on a turning shaft is a bending moment that does.", warning=True
        )
    sheet.not_assessed += (
        "Fretting under a hub, corrosion, welds and heat, all of which lower the endurance limit.",
        "Axial load, a hollow shaft, deflection, and the damage done by repeated peaks.",
    )
