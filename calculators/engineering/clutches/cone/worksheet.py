"""A cone clutch with a run-in lining (uniform wear), solved for whatever the inputs leave unknown."""

import math

from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Worksheet
from ...worksheet.sheet import Sheet
from ..duty import check_pressure, show_duty, show_slip, slip_sentence
from ..solving import derive, known, lacking, leave_unchecked
from .inputs import Cone, show_cone, show_face
from .pictures import cone_charts, cone_drawings

ESSENTIALS = {"D": "mean diameter", "alpha": "half angle", "mu": "friction"}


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
    if not any(known(sheet, symbol) for symbol in ("T", "N", "Q")):
        _refuse(sheet, cone)
    sheet.not_assessed.append("Strength of the cup, cone, spring, keys and thrust bearing.")
    _describe(sheet)
    sheet.charts += cone_charts(sheet)
    sheet.drawings += cone_drawings(sheet)
    return sheet.finish()


def _refuse(sheet: Sheet, cone: Cone) -> None:
    if not cone.axial_force:
        raise InputError("axial_force", "Enter the axial force, or a power or torque to carry.")
    raise InputError("half_angle", f"Enter the {lacking(sheet, ESSENTIALS)} to find the torque.")


def _solve_diameter(sheet: Sheet) -> str:
    """Solves for a blank mean diameter. Returns the key of the check that it then meets exactly, or ""."""
    if derive(sheet, "D = 2 * T_d * sin(alpha) / (mu * F)", "Mean diameter needed", Kind.LENGTH, "mean_diameter"):
        return "capacity"
    by_pressure = (
        "D = (2 * T_d / (pi * mu * p_allow * k * (1 - k * sin(alpha))))**(1 / 3)",
        "D = b * sin(alpha) / 2 + sqrt((b * sin(alpha) / 2)**2 + 2 * T_d / (pi * mu * p_allow * b))",
    )
    if any(derive(sheet, each, "Mean diameter needed", Kind.LENGTH, "mean_diameter") for each in by_pressure):
        sheet.note("The mean diameter is the least that keeps the lining within its allowable pressure.")
        return "lining_pressure"
    return ""


def _show_torque(sheet: Sheet, cone: Cone, sized_by: str) -> None:
    sheet.section("Torque and forces")
    if not cone.axial_force and known(sheet, "T_d"):
        sheet.step("T = T_d", "Torque designed for", Kind.TORQUE, key="torque", headline=True)
        derive(sheet, "N = T / (mu * R)", "Normal force on the face", Kind.FORCE, "normal_force")
        derive(sheet, "F = N * sin(alpha)", "Axial force needed", Kind.FORCE, "axial_force", headline=True)
    else:
        most = "F = pi * p_allow * D_i * b * sin(alpha)"
        if derive(sheet, most, "Axial force at the allowable pressure", Kind.FORCE, "axial_force", headline=True):
            sheet.note("With no force or duty given, the clutch is rated at the lining's allowable pressure.")
        derive(sheet, "N = F / sin(alpha)", "Normal force on the face", Kind.FORCE, "normal_force")
        derive(sheet, "T = mu * N * R", "Torque capacity", Kind.TORQUE, "torque", headline=True)
    derive(sheet, "P = T * omega", "Power at that torque", Kind.POWER, "power", headline=not known(sheet, "T_d"))
    engaging = "F_e = N * (sin(alpha) + mu * cos(alpha))"
    derive(sheet, engaging, "Force to engage while turning", Kind.FORCE, "engaging_force", headline=True)
    derive(sheet, "T_e = T * F / F_e", "Torque while the cone is pushed home", Kind.TORQUE)
    if known(sheet, "mu", "alpha") and math.tan(sheet["alpha"]) < sheet["mu"]:
        derive(sheet, "F_r = N * (mu * cos(alpha) - sin(alpha))", "Pull to release", Kind.FORCE, "release_force")
        sheet.note(
            "The cone is self-locking (tan α < μ): it stays wedged when the force is taken off, and must be pulled "
            f"out. A half angle above {q(math.atan(sheet['mu']), Kind.ANGLE)} frees itself.",
            warning=True,
        )
    if cone.axial_force and known(sheet, "T_d") and sized_by != "capacity":
        _check_capacity(sheet)
    elif known(sheet, "T_e", "T_d"):
        sheet.note(
            f"This axial force just holds the design torque once seated. To engage at that torque takes "
            f"{q(sheet['F_e'], Kind.FORCE)}; if a spring keeps that force on, enter it and check the lining again.",
            warning=True,
        )


def _check_capacity(sheet: Sheet) -> None:
    if not known(sheet, "T"):
        leave_unchecked(sheet, "capacity", "Torque capacity", Kind.TORQUE, f"Enter the {lacking(sheet, ESSENTIALS)}.")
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
    stated = known(sheet, "b") or bool(cone.width_ratio or cone.outer_diameter)
    if known(sheet, "p_allow", "N", "R", "alpha"):
        _show_width_needed(sheet, stated=stated)
    derive(sheet, "p_m = N / (pi * D * b)", "Mean lining pressure", Kind.STRESS, "mean_pressure")
    derive(sheet, "p = p_m * D / D_i", "Peak lining pressure", Kind.STRESS, "lining_pressure", headline=stated)
    derive(sheet, "v = omega * R", "Rubbing speed as slip begins", Kind.VELOCITY, "rubbing_speed")
    rated_by_pressure = not cone.axial_force and not known(sheet, "T_d") and known(sheet, "F")
    if stated and not rated_by_pressure and sized_by != "lining_pressure":
        wider = f" to {q(sheet['b_min'], Kind.LENGTH)}" if known(sheet, "b_min") else ""
        advice = f"Widen the face{wider}, or use a larger cone with less force."
        check_pressure(sheet, cone.allowable_pressure, "The peak, at the small end of a run-in lining.", advice)
    elif not known(sheet, "p"):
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
    if derive(sheet, "b = b_min", "Face width taken", Kind.LENGTH):
        show_face(sheet)


def _describe(sheet: Sheet) -> None:
    sheet.subject = "Cone clutch"
    if missing := lacking(sheet, ESSENTIALS):
        sheet.summary = f"Enter the {missing} to complete the clutch."
    else:
        sheet.subject = (
            f"Cone of {q(sheet['D'], Kind.LENGTH)} mean diameter, half angle {q(sheet['alpha'], Kind.ANGLE)}"
        )
        if known(sheet, "T"):
            sheet.summary = f"An axial force of {q(sheet['F'], Kind.FORCE)} holds {q(sheet['T'], Kind.TORQUE)}."
        else:
            sheet.summary = "Enter the axial force, or a power or torque to carry."
    sheet.summary += slip_sentence(sheet)
