"""A cone clutch with a run-in lining (uniform wear), solved for whatever the inputs leave unknown."""

import math
from dataclasses import dataclass, field

from ..worksheet.errors import Guarded, InputError, Taper
from ..worksheet.graphics import Axis, Chart, Curve, Dimension, Drawing, Label, Marker, Pen, Shape, line, rectangle
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Worksheet
from ..worksheet.sheet import Sheet
from .duty import ClutchDuty, check_pressure, show_duty, show_slip, slip_sentence
from .solving import all_known, give_if_known, leave_unchecked, step_if_known, unknown_names

ESSENTIALS = {"D": "mean diameter", "alpha": "half angle", "mu": "friction"}


def cone_charts(sheet: Sheet) -> list[Chart]:
    if not all_known(sheet, "T_e", "n"):
        return []
    speed, torque = sheet["n"], sheet["T"]
    ends = (0.0, 1.5 * speed)
    curves = [
        Curve("Capacity, seated", ends, (torque,) * 2),
        Curve("While pushed home", ends, (sheet["T_e"],) * 2, "dashed"),
    ]
    marker = Marker("Running speed", speed, torque)
    if all_known(sheet, "T_d"):
        speeds = tuple(speed * step / 40 for step in range(4, 61))
        curves.append(Curve("Design power", speeds, tuple(sheet["T_d"] * speed / each for each in speeds)))
        marker = Marker("Duty", speed, sheet["T_d"])
    axes = Axis("Speed", Kind.SPEED, *ends), Axis("Torque", Kind.TORQUE, 0.0, 1.4 * max(torque, marker.y))
    caption = "A cone's torque does not depend on speed, so the same power needs a larger clutch on a slower shaft."
    return [Chart("Torque against speed", *axes, tuple(curves), markers=(marker,), caption=caption)]


def cone_drawings(sheet: Sheet) -> list[Drawing]:
    if not all_known(sheet, "D", "alpha"):
        return []
    radius, angle, sized = sheet["D"] / 2, sheet["alpha"], all_known(sheet, "b")
    width = sheet["b"] if sized else radius / 3
    x, rise = width * math.cos(angle) / 2, width * math.sin(angle) / 2
    small, large = radius - rise, radius + rise
    wall, shaft, lining = 0.09 * radius, 0.17 * small, 0.05 * small
    back, end = -x - 2 * wall, x + 0.9 * radius
    cup = ((back, shaft), (back, small), (-x, small), (x, large), (x, large + wall), (-x, small + wall))
    outside = ((back - wall, small + wall), (back - wall, shaft))
    parts: tuple[tuple[tuple[tuple[float, float], ...], Pen], ...] = (
        (cup + outside, "part"),
        (((-x, shaft), (-x, small - lining), (x, large - lining), (x, shaft)), "part"),
        (((-x, small - lining), (-x, small), (x, large), (x, large - lining)), "accent"),
    )
    shapes = [Shape(tuple((a, side * b) for a, b in points), pen) for points, pen in parts for side in (1, -1)]
    shapes += [rectangle(-end, -shaft, back, shaft, "mating"), rectangle(-x, -shaft, end, shaft, "mating")]
    shapes.append(line((-1.05 * end, 0), (1.05 * end, 0), "centre"))
    tip, level = x + wall, shaft + 1.5 * wall
    shapes.append(line((tip, level), (tip + 5 * wall, level), "outline"))
    shapes.append(Shape(((tip, level), (tip + wall, level + wall / 3), (tip + wall, level - wall / 3)), "accent"))
    force = f"F {q(sheet['F'], Kind.FORCE)}" if all_known(sheet, "F") else "F"
    labels = (
        Label((tip, level + 1.5 * wall), force, "start"),
        Label((0, -large - 3 * wall), f"Half angle {q(angle, Kind.ANGLE)}"),
    )
    dimensions = [Dimension((0, -radius), (0, radius), f"Mean Ø{q(2 * radius, Kind.LENGTH)}", 1.15 * end)]
    if sized:
        dimensions.append(Dimension((-x, small), (x, large), f"Face {q(width, Kind.LENGTH)}", 3 * wall))
    scaled = "The friction face is" if sized else "The mean diameter and the angle are"
    caption = f"The cup is on the left, and the lined cone slides into it. {scaled} to scale; the rest is schematic."
    return [Drawing("Section along the shafts", tuple(shapes), tuple(dimensions), labels, caption)]


@dataclass(frozen=True, slots=True)
class Cone(Guarded):
    """`face_width` is along the slope; `width_ratio` is that width over the mean diameter."""

    duty: ClutchDuty = field(default_factory=ClutchDuty)
    mean_diameter: float | None = None
    half_angle: Taper | None = None
    friction: float | None = None
    axial_force: float | None = None
    face_width: float | None = None
    width_ratio: float | None = None
    outer_diameter: float | None = None
    inner_diameter: float | None = None
    allowable_pressure: float | None = None


def show_cone(sheet: Sheet, cone: Cone) -> None:
    sheet.section("Cone and lining")
    give_if_known(sheet, "D", "Mean diameter", cone.mean_diameter, Kind.LENGTH)
    give_if_known(sheet, "alpha", "Half angle", cone.half_angle, Kind.ANGLE)
    give_if_known(sheet, "mu", "Coefficient of friction", cone.friction)
    give_if_known(sheet, "F", "Axial force", cone.axial_force, Kind.FORCE, "axial_force")
    give_if_known(sheet, "b", "Face width", cone.face_width, Kind.LENGTH)
    give_if_known(sheet, "k", "Face width over mean diameter", cone.width_ratio)
    give_if_known(sheet, "p_allow", "Allowable lining pressure", cone.allowable_pressure, Kind.STRESS)
    if cone.width_ratio and (cone.face_width or cone.outer_diameter or cone.inner_diameter):
        raise InputError("width_ratio", "The face width or the end diameters already fix this. Clear one of them.")
    if cone.outer_diameter or cone.inner_diameter:
        _show_ends(sheet, cone)
    if all_known(sheet, "k", "alpha") and sheet["k"] * math.sin(sheet["alpha"]) > 0.999:
        raise InputError("width_ratio", "A face this wide would reach the cone's apex.")


def _show_ends(sheet: Sheet, cone: Cone) -> None:
    outer, inner = cone.outer_diameter, cone.inner_diameter
    if not (outer and inner):
        raise InputError("inner_diameter" if outer else "outer_diameter", "Give both end diameters, or neither.")
    if inner > 0.9999 * outer:
        raise InputError("inner_diameter", "This must be less than the diameter at the large end.")
    if cone.mean_diameter:
        raise InputError("mean_diameter", "The end diameters fix this. Clear it, or clear them.")
    if cone.face_width and cone.half_angle:
        raise InputError("face_width", "The end diameters and the half angle fix this. Clear it, or the angle.")
    if cone.face_width and cone.face_width <= (step := (outer - inner) / 2):
        raise InputError("face_width", f"This must exceed the step in radius, {q(step, Kind.LENGTH)}.")
    sheet.given("D_o", "Diameter at the large end", outer, Kind.LENGTH)
    sheet.given("D_i", "Diameter at the small end", inner, Kind.LENGTH)
    sheet.step("D = (D_o + D_i) / 2", "Mean diameter", Kind.LENGTH, key="mean_diameter")
    step_if_known(sheet, "alpha = asin((D_o - D_i) / (2 * b))", "Half angle", Kind.ANGLE, "half_angle")
    step_if_known(sheet, "b = (D_o - D_i) / (2 * sin(alpha))", "Face width", Kind.LENGTH, "face_width")


def show_face(sheet: Sheet) -> None:
    """The radius, width and end diameters, once enough is known."""
    step_if_known(sheet, "R = D / 2", "Mean radius", Kind.LENGTH)
    step_if_known(sheet, "b = k * D", "Face width", Kind.LENGTH, "face_width")
    if all_known(sheet, "b", "D", "alpha") and sheet["b"] * math.sin(sheet["alpha"]) >= sheet["D"] * (1 - 1e-9):
        apex = q(sheet["D"] / math.sin(sheet["alpha"]), Kind.LENGTH)
        raise InputError("face_width", f"The face would reach the cone's apex: keep it well under {apex}.")
    step_if_known(sheet, "D_o = D + b * sin(alpha)", "Diameter at the large end", Kind.LENGTH, "outer_diameter")
    step_if_known(sheet, "D_i = D - b * sin(alpha)", "Diameter at the small end", Kind.LENGTH, "inner_diameter")


def cone_clutch(cone: Cone) -> Worksheet:
    sheet = Sheet("Cone clutch")
    sheet.cite("Uniform wear of a cone, as in R. S. Khurmi and J. K. Gupta, Theory of Machines, chapter 10.")
    show_duty(sheet, cone.duty)
    show_cone(sheet, cone)
    sized_by = _solve_diameter(sheet)
    show_face(sheet)
    _show_torque(sheet, cone, sized_by)
    _show_lining(sheet, cone, sized_by)
    show_slip(sheet, cone.duty)
    if not any(all_known(sheet, symbol) for symbol in ("T", "N", "Q")):
        _refuse(sheet, cone)
    sheet.not_assessed.append("Strength of the cup, cone, spring, keys and thrust bearing.")
    _describe(sheet)
    sheet.charts += cone_charts(sheet)
    sheet.drawings += cone_drawings(sheet)
    return sheet.finish()


def _refuse(sheet: Sheet, cone: Cone) -> None:
    if not cone.axial_force:
        raise InputError("axial_force", "Enter the axial force, or a power or torque to carry.")
    raise InputError("half_angle", f"Enter the {unknown_names(sheet, ESSENTIALS)} to find the torque.")


def _solve_diameter(sheet: Sheet) -> str:
    """Solves for a blank mean diameter. Returns the key of the check that it then meets exactly, or ""."""
    if step_if_known(
        sheet, "D = 2 * T_d * sin(alpha) / (mu * F)", "Mean diameter needed", Kind.LENGTH, "mean_diameter"
    ):
        return "capacity"
    by_pressure = (
        "D = (2 * T_d / (pi * mu * p_allow * k * (1 - k * sin(alpha))))**(1 / 3)",
        "D = b * sin(alpha) / 2 + sqrt((b * sin(alpha) / 2)**2 + 2 * T_d / (pi * mu * p_allow * b))",
    )
    if any(step_if_known(sheet, each, "Mean diameter needed", Kind.LENGTH, "mean_diameter") for each in by_pressure):
        sheet.note("The mean diameter is the least that keeps the lining within its allowable pressure.")
        return "lining_pressure"
    return ""


def _show_torque(sheet: Sheet, cone: Cone, sized_by: str) -> None:
    sheet.section("Torque and forces")
    if not cone.axial_force and all_known(sheet, "T_d"):
        sheet.step("T = T_d", "Torque designed for", Kind.TORQUE, key="torque", headline=True)
        step_if_known(sheet, "N = T / (mu * R)", "Normal force on the face", Kind.FORCE, "normal_force")
        step_if_known(sheet, "F = N * sin(alpha)", "Axial force needed", Kind.FORCE, "axial_force", headline=True)
    else:
        most = "F = pi * p_allow * D_i * b * sin(alpha)"
        if step_if_known(
            sheet, most, "Axial force at the allowable pressure", Kind.FORCE, "axial_force", headline=True
        ):
            sheet.note("With no force or duty given, the clutch is rated at the lining's allowable pressure.")
        step_if_known(sheet, "N = F / sin(alpha)", "Normal force on the face", Kind.FORCE, "normal_force")
        step_if_known(sheet, "T = mu * N * R", "Torque capacity", Kind.TORQUE, "torque", headline=True)
    step_if_known(
        sheet, "P = T * omega", "Power at that torque", Kind.POWER, "power", headline=not all_known(sheet, "T_d")
    )
    engaging = "F_e = N * (sin(alpha) + mu * cos(alpha))"
    step_if_known(sheet, engaging, "Force to engage while turning", Kind.FORCE, "engaging_force", headline=True)
    step_if_known(sheet, "T_e = T * F / F_e", "Torque while the cone is pushed home", Kind.TORQUE)
    if all_known(sheet, "mu", "alpha") and math.tan(sheet["alpha"]) < sheet["mu"]:
        step_if_known(sheet, "F_r = N * (mu * cos(alpha) - sin(alpha))", "Pull to release", Kind.FORCE, "release_force")
        sheet.note(
            "The cone is self-locking (tan α < μ): it stays wedged when the force is taken off, and must be pulled "
            f"out. A half angle above {q(math.atan(sheet['mu']), Kind.ANGLE)} frees itself.",
            warning=True,
        )
    if cone.axial_force and all_known(sheet, "T_d") and sized_by != "capacity":
        _check_capacity(sheet)
    elif all_known(sheet, "T_e", "T_d"):
        sheet.note(
            f"This axial force just holds the design torque once seated. To engage at that torque takes "
            f"{q(sheet['F_e'], Kind.FORCE)}; if a spring keeps that force on, enter it and check the lining again.",
            warning=True,
        )


def _check_capacity(sheet: Sheet) -> None:
    if not all_known(sheet, "T"):
        leave_unchecked(
            sheet, "capacity", "Torque capacity", Kind.TORQUE, f"Enter the {unknown_names(sheet, ESSENTIALS)}."
        )
        return
    holding = sheet.step(
        "F_d = F * T_d / T", "Axial force to hold the design torque", Kind.FORCE, key="required_axial_force"
    )
    engaging = sheet.step("F_e_d = F_e * T_d / T", "Force to engage at the design torque", Kind.FORCE)
    gripping = sheet["T_e"]
    sheet.check(
        "capacity",
        "Torque capacity",
        sheet["T_d"],
        sheet["T"],
        Kind.TORQUE,
        caution_above=gripping,
        detail=f"Once the cone is seated. While it is being pushed home, this force gives {q(gripping, Kind.TORQUE)}.",
        advice=f"The design torque takes {q(holding, Kind.FORCE)} to hold and {q(engaging, Kind.FORCE)} to engage "
        "while turning. Raise the axial force or the mean diameter.",
    )


def _show_lining(sheet: Sheet, cone: Cone, sized_by: str) -> None:
    sheet.section("Lining")
    stated = all_known(sheet, "b") or bool(cone.width_ratio or cone.outer_diameter)
    if all_known(sheet, "p_allow", "N", "R", "alpha"):
        _show_width_needed(sheet, stated=stated)
    step_if_known(sheet, "p_m = N / (pi * D * b)", "Mean lining pressure", Kind.STRESS, "mean_pressure")
    step_if_known(sheet, "p = p_m * D / D_i", "Peak lining pressure", Kind.STRESS, "lining_pressure", headline=stated)
    step_if_known(sheet, "v = omega * R", "Rubbing speed as slip begins", Kind.VELOCITY, "rubbing_speed")
    rated_by_pressure = not cone.axial_force and not all_known(sheet, "T_d") and all_known(sheet, "F")
    if stated and not rated_by_pressure and sized_by != "lining_pressure":
        wider = f" to {q(sheet['b_min'], Kind.LENGTH)}" if all_known(sheet, "b_min") else ""
        advice = f"Widen the face{wider}, or use a larger cone with less force."
        check_pressure(sheet, cone.allowable_pressure, "The peak, at the small end of a run-in lining.", advice)
    elif not all_known(sheet, "p"):
        sheet.not_assessed.append("Lining pressure: it needs the whole cone, and a face width or an allowable.")


def _show_width_needed(sheet: Sheet, *, stated: bool) -> None:
    least = sheet.step("p_least = F / (pi * R**2)", "Lowest peak pressure that any width gives", Kind.STRESS)
    if least > sheet["p_allow"]:
        sheet.note("No face width keeps this cone within the allowable pressure. Use a larger cone.", warning=True)
        if not stated:
            detail, advice = "The lowest peak that any face width gives.", "Use a larger mean diameter."
            sheet.check(
                "lining_pressure", "Lining pressure", least, sheet["p_allow"], Kind.STRESS, detail=detail, advice=advice
            )
        return
    sheet.step(
        "b_m = N / (pi * D * p_allow)", "Face width by mean pressure alone", Kind.LENGTH, key="width_by_mean_pressure"
    )
    sheet.step(
        "b_min = 2 * b_m / (1 + sqrt(1 - p_least / p_allow))",
        "Face width needed",
        Kind.LENGTH,
        key="required_face_width",
        headline=not stated,
    )
    if step_if_known(sheet, "b = b_min", "Face width taken", Kind.LENGTH):
        show_face(sheet)


def _describe(sheet: Sheet) -> None:
    sheet.subject = "Cone clutch"
    if missing := unknown_names(sheet, ESSENTIALS):
        sheet.summary = f"Enter the {missing} to complete the clutch."
    else:
        sheet.subject = (
            f"Cone of {q(sheet['D'], Kind.LENGTH)} mean diameter, half angle {q(sheet['alpha'], Kind.ANGLE)}"
        )
        if all_known(sheet, "T"):
            sheet.summary = f"An axial force of {q(sheet['F'], Kind.FORCE)} holds {q(sheet['T'], Kind.TORQUE)}."
        else:
            sheet.summary = "Enter the axial force, or a power or torque to carry."
    sheet.summary += slip_sentence(sheet)
