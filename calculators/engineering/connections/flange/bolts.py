"""The bolts of a flange coupling: fitted and in shear, or clamping faces that drive by friction."""

import math
from dataclasses import replace

from ...worksheet.kinds import Kind, q
from ...worksheet.status import within
from .inputs import Joint
from .rating import INNER_CIRCLE, FailureMode, FlangeRater

PATTERN = ("bolts", "bolt_circle", "bolt_diameter")
SHEAR = FailureMode(
    "bolt_shear",
    "Bolt shear",
    "bolt_stress",
    PATTERN,
    "allowable_shear",
    "tau_b = T / (n * R * A)",
    "T_b = tau_ba * n * R * A",
    "Plain shanks in reamed holes, sharing the load equally.",
    "Use thicker, stronger or more bolts, or a larger circle.",
)
BEARING = FailureMode(
    "bolt_bearing",
    "Bolt bearing",
    "bolt_bearing_stress",
    (*PATTERN, "flange_thickness"),
    "allowable_bearing",
    "sigma_b = T / (n * R * d_b * t)",
    "T_p = sigma_ba * n * R * d_b * t",
    "Each shank against its hole in one flange.",
    "Use a thicker flange, or thicker or more bolts.",
)
SLIP = "Slip"
TENSION = "Bolt tension"


def show_bolts(rating: FlangeRater) -> None:
    if rating.flange.joint is Joint.FITTED:
        _show_fitted(rating)
    else:
        _show_friction_grip(rating)
        _show_tension(rating)
    _warn_of_crowding(rating)


def _show_fitted(rating: FlangeRater) -> None:
    sheet = rating.sheet
    sheet.section("Fitted bolts")
    if rating.show("bolt_circle"):
        sheet.step("R = D_c / 2", "Radius of the bolt circle", Kind.LENGTH)
    if rating.show("bolt_diameter"):
        sheet.step("A = pi * d_b**2 / 4", "Shear area of one bolt", Kind.AREA)
    shear, bearing, force, label = SHEAR, BEARING, "F = T / (n * R)", "Shear force per bolt"
    if rating.show("bolts", *INNER_CIRCLE):
        sheet.step("n_eq = n + n_i * (D_i / D_c) ** 2", "Equivalent bolts on the outer circle", key="equivalent_bolts")
        shear, bearing = _on_two_circles(SHEAR), _on_two_circles(BEARING)
        force, label = "F = T / (n_eq * R)", "Shear force per outer bolt"
    if rating.loaded and rating.show("bolts", "bolt_circle"):
        sheet.step(force, label, Kind.FORCE, key="bolt_force")
        if rating.show(*INNER_CIRCLE):
            sheet.step("F_i = F * D_i / D_c", "Shear force per inner bolt", Kind.FORCE, key="inner_bolt_force")
    rating.rate(shear, headline=True)
    if rating.loaded:
        _show_fitted_needs(rating)
    rating.rate(bearing)


def _on_two_circles(mode: FailureMode) -> FailureMode:
    stress, capacity = (formula.replace("n * R", "n_eq * R") for formula in (mode.stress, mode.capacity))
    detail = "In the outer bolts: each bolt's load is in proportion to its radius."
    return replace(mode, stress=stress, capacity=capacity, detail=detail)


def _show_fitted_needs(rating: FlangeRater) -> None:
    """Each figure of the pattern that would just pass in shear, given the other two."""
    sheet, flange = rating.sheet, rating.flange
    if rating.show("bolts", "bolt_circle", "allowable_shear"):
        formula = "d_req = sqrt(4 * F / (pi * tau_ba))"
        needed = sheet.step(
            formula, "Bolt diameter needed in shear", Kind.LENGTH, key="required_bolt_diameter", headline=True
        )
        for spacing in (flange.bolt_spacing, flange.inner_spacing):
            _warn_if_no_room(rating, spacing, needed)
    if flange.bolts is None and rating.show("bolt_circle", "bolt_diameter", "allowable_shear"):
        inner = " - n_i * (D_i / D_c) ** 2" if rating.show(*INNER_CIRCLE) else ""
        exact = sheet.step(f"n_min = T / (R * A * tau_ba){inner}", "Bolts needed, unrounded")
        count = max(2, math.floor(exact) if within(exact, math.floor(exact)) else math.ceil(exact))
        rounded = "Rounded up, and at least two" + (", on the outer circle" if inner else "")
        sheet.given(
            "n_req", "Bolts needed in shear", count, Kind.COUNT, source=rounded, key="required_bolts", headline=True
        )
        _warn_if_no_room(rating, replace(flange, bolts=count).bolt_spacing, sheet["d_b"])
    if flange.bolt_circle is None and rating.show("bolts", "bolt_diameter", "allowable_shear"):
        formula = "D_req = 2 * T / (n * A * tau_ba)"
        circle = sheet.step(
            formula, "Bolt circle needed in shear", Kind.LENGTH, key="required_bolt_circle", headline=True
        )
        _warn_if_no_room(rating, replace(flange, bolt_circle=circle).bolt_spacing, sheet["d_b"])


def _warn_if_no_room(rating: FlangeRater, spacing: float | None, diameter: float) -> None:
    if spacing and within(spacing, diameter):
        rating.sheet.note("The bolts that the torque needs would overlap. Use a larger circle.", warning=True)


def _show_friction_grip(rating: FlangeRater) -> None:
    sheet, flange = rating.sheet, rating.flange
    sheet.section("Friction grip")
    face = "friction_diameter" if flange.friction_diameter else "bolt_circle"
    if not rating.show("bolts", face, "friction", "slip_margin"):
        rating.leave_out(SLIP, "bolts", face, "friction", "preload")
        return
    sheet.step(f"R_mu = {'D_mu' if flange.friction_diameter else 'D_c'} / 2", "Friction radius", Kind.LENGTH)
    if flange.bolt_circle and not within(sheet["R_mu"], flange.bolt_circle / 2):
        sheet.note(
            "The friction diameter lies outside the bolt circle, which holds only for very stiff flanges or faces "
            "that are relieved to touch there.",
            warning=True,
        )
    count = "n"
    if rating.show(*INNER_CIRCLE):
        # At slip every bolt gives its full friction, so only the lever differs.
        count, lever = "n_eq", "" if flange.friction_diameter else " * D_i / D_c"
        sheet.step(f"n_eq = n + n_i{lever}", "Equivalent bolts at the friction radius", key="equivalent_bolts")
    if rating.loaded:
        formula = f"F_req = S_mu * T / ({count} * mu * R_mu)"
        sheet.step(formula, "Preload needed per bolt", Kind.FORCE, key="required_preload", headline=True)
    if not rating.show("preload"):
        rating.leave_out(SLIP, "preload")
        return
    slip = sheet.step(
        f"T_slip = {count} * mu * F_p * R_mu", "Torque at slip", Kind.TORQUE, key="slip_torque", headline=True
    )
    rating.capacities[SLIP] = sheet.step("T_mu = T_slip / S_mu", "Slip: capacity with the margin", Kind.TORQUE)
    if rating.loaded:
        sheet.check(
            "slip",
            SLIP,
            sheet["T"],
            slip,
            Kind.TORQUE,
            caution_above=sheet["T_mu"],
            detail=f"A margin of {q(sheet['S_mu'])} leaves {q(sheet['T_mu'], Kind.TORQUE)}.",
            advice=f"Raise the preload to {q(sheet['F_req'], Kind.FORCE)} if the bolts allow, add bolts, "
            "or use fitted bolts.",
        )


def _show_tension(rating: FlangeRater) -> None:
    """A friction grip depends on the preload, so a stated preload is always checked against bolt tension."""
    sheet, flange = rating.sheet, rating.flange
    if flange.preload is None:
        rating.leave_out(TENSION, "preload", "stress_area", "allowable_tension")
    elif not rating.show("preload", "stress_area"):
        advice = "Enter the stress area and the allowable bolt tension."
        sheet.check("bolt_tension", TENSION, flange.preload, None, Kind.FORCE, advice=advice)
    else:
        stress = sheet.step("sigma_t = F_p / A_s", "Bolt tensile stress", Kind.STRESS, key="bolt_tensile_stress")
        sheet.check(
            "bolt_tension",
            TENSION,
            stress,
            flange.allowable_tension,
            Kind.STRESS,
            detail="From the preload alone. The allowable must leave room for scatter and torsion in tightening.",
            advice="Use thicker or stronger bolts, or more of them at a lower preload."
            if rating.show("allowable_tension")
            else "Enter the allowable bolt tension.",
        )
        if SLIP in rating.capacities and flange.allowable_tension and not within(stress, flange.allowable_tension):
            formula = "T_t = T_mu * sigma_ta / sigma_t"
            rating.capacities[TENSION] = sheet.step(formula, "Capacity at the allowable preload", Kind.TORQUE)


def _warn_of_crowding(rating: FlangeRater) -> None:
    flange = rating.flange
    if not (flange.bolt_circle and flange.bolt_diameter):
        return
    inner = flange.hub_diameter or flange.shaft_diameter
    # The diameter of the circle that is free round a bolt.
    rooms = {
        "each other": flange.bolt_spacing,
        "their neighbours on the inner circle": flange.inner_spacing,
        "the hub": inner and (flange.inner_bolt_circle or flange.bolt_circle) - inner,
        "the rim": flange.flange_diameter and flange.flange_diameter - flange.bolt_circle,
    }
    for neighbour, room in rooms.items():
        if room and not within(2 * flange.bolt_diameter, room):
            rating.sheet.note(
                f"The bolts are close to {neighbour}. Check the room for nuts and a spanner, and the metal left "
                "beside the holes.",
                warning=True,
            )
