"""A centrifugal clutch with radially guided shoes, solved for whatever the inputs leave unknown."""

import math
from dataclasses import dataclass, field

from ..worksheet.errors import Arc, Guarded, InputError, NotNegative
from ..worksheet.graphics import (
    ORIGIN,
    Axis,
    Band,
    Chart,
    Curve,
    Dimension,
    Drawing,
    Marker,
    Shape,
    centre_lines,
    circle,
    diameter_below,
    polar,
    sector,
)
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Worksheet
from ..worksheet.sheet import Sheet
from ..worksheet.status import within
from .duty import ClutchDuty, check_pressure, show_duty, show_slip, slip_sentence
from .solving import AGREEMENT_TOLERANCE, all_known, give_if_known, leave_unchecked, step_if_known, unknown_names

ESSENTIALS = {
    "z": "number of shoes",
    "r": "shoe radius",
    "D": "drum diameter",
    "mu": "friction",
    "n_e": "engagement speed",
    "m": "shoe mass",
    "n": "running speed",
}
FIELDS = {"m": "shoe_mass", "r": "shoe_radius", "n_e": "engagement_speed", "n": "speed"}


def centrifugal_charts(sheet: Sheet) -> list[Chart]:
    if not all_known(sheet, "T"):
        return []
    top = 1.2 * max(sheet[symbol] for symbol in ("n", "n_e", "n_d") if all_known(sheet, symbol))
    speeds = tuple(sorted({sheet["n_e"], *(top * step / 60 for step in range(61))}))
    forces = (sheet["m"] * sheet["r"] * (math.tau * speed) ** 2 - sheet["F_s"] for speed in speeds)
    lever = sheet["z"] * sheet["mu"] * sheet["R"]
    curves = [Curve("Capacity", speeds, tuple(lever * max(0.0, force) for force in forces))]
    if all_known(sheet, "T_d"):
        curves.append(Curve("Design torque", (0.0, top), (sheet["T_d"],) * 2, "dashed"))
    chart = Chart(
        "Torque against speed",
        Axis("Speed", Kind.SPEED, 0.0, top),
        Axis("Torque", Kind.TORQUE, 0.0),
        tuple(curves),
        (Band("Engagement", "x", sheet["n_e"], sheet["n_e"]),),
        (Marker("Running speed", sheet["n"], sheet["T"]),),
        "Idle below the engagement speed. Above it, the clutch slips and heats wherever the load exceeds the curve.",
    )
    return [chart]


def _spring(start: float, end: float, angle: float) -> Shape:
    swings = (0, 0, 1, -1, 1, -1, 1, -1, 0, 0)
    radii = (start + (end - start) * step / 9 for step in range(10))
    points = (polar(at, angle + 0.09 * swing * end / at) for at, swing in zip(radii, swings, strict=True))
    return Shape(tuple(points), "outline", closed=False)


def centrifugal_drawings(sheet: Sheet) -> list[Drawing]:
    if not all_known(sheet, "z", "R", "r"):
        return []
    shoes, drum, centre = int(sheet["z"]), sheet["R"], sheet["r"]
    arc = sheet["theta"] if all_known(sheet, "theta") else min(0.7 * math.tau / shoes, math.radians(100))
    inner = min(max(2 * centre - drum, 0.6 * centre), 0.8 * drum)
    hub = 0.35 * inner
    shapes = [circle(ORIGIN, 1.08 * drum, "part"), circle(ORIGIN, drum, "void"), circle(ORIGIN, hub, "mating")]
    for index in range(shoes):
        angle = index * math.tau / shoes
        shapes += [
            sector(inner, 0.95 * drum, arc / 2, "mating", angle),
            sector(0.95 * drum, drum, arc / 2, "accent", angle),
        ]
        shapes += [_spring(hub, inner, angle), circle(polar(centre, angle), 0.025 * drum, "accent")]
    shapes += centre_lines(1.08 * drum)
    dimensions = (
        diameter_below(2 * drum, f"Drum Ø{q(2 * drum, Kind.LENGTH)}", 1.3 * drum),
        Dimension(ORIGIN, (centre, 0.0), f"Shoe radius {q(centre, Kind.LENGTH)}", 1.25 * drum),
    )
    caption = "Shoes against the drum, with a dot at each centre of mass. Only the dimensioned sizes are to scale."
    return [Drawing("End view", tuple(shapes), dimensions, caption=caption)]


@dataclass(frozen=True, slots=True)
class Centrifugal(Guarded):
    """Mass, spring force and lining are those of one shoe, with the shoe touching the drum."""

    duty: ClutchDuty = field(default_factory=ClutchDuty)
    shoes: int | None = None
    shoe_mass: float | None = None
    shoe_radius: float | None = None
    drum_diameter: float | None = None
    friction: float | None = None
    engagement_speed: NotNegative | None = None
    spring_force: NotNegative | None = None
    shoe_width: float | None = None
    shoe_arc: Arc | None = None
    lining_area: float | None = None
    allowable_pressure: float | None = None
    spring_rate: float | None = None
    clearance: float | None = None
    spring_preload: NotNegative | None = None  # with the shoe at rest
    rest_radius: float | None = None


def show_shoes(sheet: Sheet, clutch: Centrifugal) -> None:
    _refuse_impossible(clutch)
    _refuse_incomplete_travel(clutch)
    sheet.section("Shoes and drum")
    give_if_known(sheet, "z", "Number of shoes", clutch.shoes, Kind.COUNT)
    give_if_known(sheet, "m", "Mass of one shoe", clutch.shoe_mass, Kind.MASS)
    give_if_known(sheet, "r", "Radius to the shoe's centre of mass", clutch.shoe_radius, Kind.LENGTH)
    give_if_known(sheet, "r_0", "Radius to the centre of mass at rest", clutch.rest_radius, Kind.LENGTH)
    give_if_known(sheet, "s", "Clearance to the drum", clutch.clearance, Kind.LENGTH)
    step_if_known(sheet, "r = r_0 + s", "Radius to the shoe's centre of mass", Kind.LENGTH, "shoe_radius")
    give_if_known(sheet, "D", "Inside diameter of the drum", clutch.drum_diameter, Kind.LENGTH)
    step_if_known(sheet, "R = D / 2", "Drum radius", Kind.LENGTH)
    give_if_known(sheet, "mu", "Coefficient of friction", clutch.friction)
    give_if_known(sheet, "n_e", "Engagement speed", clutch.engagement_speed, Kind.SPEED, "engagement_speed")
    step_if_known(sheet, "omega_e = 2 * pi * n_e", "Angular velocity at engagement", Kind.ANGULAR_VELOCITY)
    give_if_known(sheet, "F_s", "Spring force on one shoe", clutch.spring_force, Kind.FORCE, "spring_force")
    give_if_known(sheet, "k", "Spring rate on one shoe", clutch.spring_rate, Kind.LINEAR_STIFFNESS)
    give_if_known(sheet, "F_0", "Spring preload", clutch.spring_preload, Kind.FORCE)
    if clutch.spring_rate and clutch.spring_preload is None and clutch.engagement_speed is None:
        sheet.given("F_0", "Spring preload", 0.0, Kind.FORCE, source="None given")
        sheet.note("The springs are taken to be slack at rest. Any preload lowers the torque.", warning=True)
    step_if_known(sheet, "F_s = F_0 + k * s", "Spring force on one shoe", Kind.FORCE, "spring_force")
    if all_known(sheet, "r", "R") and within(sheet["R"], sheet["r"]):
        sheet.note("A real shoe's centre of mass lies inside the drum's face, which gives less torque.", warning=True)


def _refuse_impossible(clutch: Centrifugal) -> None:
    if clutch.shoe_radius and clutch.drum_diameter and not within(clutch.shoe_radius, clutch.drum_diameter / 2):
        radius = q(clutch.drum_diameter / 2, Kind.LENGTH)
        raise InputError("shoe_radius", f"The shoe must be inside the drum, whose radius is {radius}.")
    if clutch.shoes and clutch.shoe_arc and not within(clutch.shoe_arc, room := math.tau / clutch.shoes):
        raise InputError("shoe_arc", f"{clutch.shoes} shoes have room for {q(room, Kind.ANGLE)} each at most.")
    if clutch.lining_area and clutch.shoe_width:
        raise InputError("lining_area", "Give the lining's area or its width, not both.")
    if clutch.shoe_width and not clutch.shoe_arc:
        raise InputError("shoe_arc", "This is needed with the width to find the lining pressure.")


def _refuse_incomplete_travel(clutch: Centrifugal) -> None:
    if clutch.spring_rate and clutch.spring_force is not None:
        raise InputError("spring_force", "Give the spring force or the spring rate, not both.")
    if clutch.rest_radius and clutch.shoe_radius:
        raise InputError("shoe_radius", "Give the shoe's radius engaged or at rest, not both.")
    if clutch.spring_preload is not None and not clutch.spring_rate:
        raise InputError("spring_rate", "This is needed with the preload, as the spring stretches to reach the drum.")
    if not clutch.clearance:
        if clutch.spring_rate or clutch.rest_radius:
            raise InputError("clearance", "This is needed with a spring rate or a radius at rest.")
        return
    if not (clutch.spring_rate or clutch.rest_radius):
        raise InputError("spring_rate", "Enter this or the radius at rest, or clear the clearance.")
    if clutch.shoe_radius and within(clutch.shoe_radius, clutch.clearance):
        raise InputError("clearance", "This must be less than the shoe radius.")
    if clutch.drum_diameter and not within((clutch.rest_radius or 0.0) + clutch.clearance, clutch.drum_diameter / 2):
        field = "rest_radius" if clutch.rest_radius else "clearance"
        radius = q(clutch.drum_diameter / 2, Kind.LENGTH)
        raise InputError(field, f"The shoe and its clearance must be inside the drum, whose radius is {radius}.")


def centrifugal_clutch(clutch: Centrifugal) -> Worksheet:
    sheet = Sheet("Centrifugal clutch")
    sheet.cite("Radially guided shoes, as in R. S. Khurmi and J. K. Gupta, Theory of Machines, chapter 10.")
    show_duty(sheet, clutch.duty)
    show_shoes(sheet, clutch)
    sheet.section("Engagement")
    _relate_spring(sheet, clutch)
    solved = _solve_for_duty(sheet)
    _show_lift_off(sheet)
    _show_capacity(sheet, solved=solved)
    _show_lining(sheet, clutch)
    show_slip(sheet, clutch.duty)
    if not (all_known(sheet, "n_e", "F_s") or any(all_known(sheet, symbol) for symbol in ("T_d", "N", "Q"))):
        field = next(name for symbol, name in FIELDS.items() if not all_known(sheet, symbol))
        spring = " A spring force can stand in for the engagement speed." if not all_known(sheet, "n_e") else ""
        raise InputError(field, f"Enter the {unknown_names(sheet, ESSENTIALS)} to find the torque.{spring}")
    sheet.not_assessed += [
        "Self-energising of pivoted shoes, and friction in the shoes' guides.",
        "Strength and burst speed of the drum, shoes and springs.",
    ]
    _describe(sheet)
    sheet.charts += centrifugal_charts(sheet)
    sheet.drawings += centrifugal_drawings(sheet)
    return sheet.finish()


def _relate_spring(sheet: Sheet, clutch: Centrifugal) -> None:
    """Any three of mass, radius, spring force and engagement speed give the fourth."""
    if clutch.engagement_speed is not None and all_known(sheet, "F_s"):
        field = "spring_preload" if clutch.spring_rate else "spring_force"
        if not (clutch.engagement_speed and sheet["F_s"]):
            raise InputError(field, f"Give the engagement speed or the {field.replace('_', ' ')}: clear one of them.")
        if all_known(sheet, "m", "r"):
            implied = sheet["m"] * sheet["r"] * sheet["omega_e"] ** 2
            if abs(sheet["F_s"] / implied - 1) > AGREEMENT_TOLERANCE:
                force = q(implied, Kind.FORCE)
                raise InputError(field, f"That engagement speed takes {force} at the drum. Clear one of the two.")
            sheet.note("The spring force and the engagement speed agree to within rounding. The force is used.")
        step_if_known(sheet, "m = F_s / (r * omega_e**2)", "Shoe mass", Kind.MASS, "shoe_mass", headline=True)
        step_if_known(sheet, "r = F_s / (m * omega_e**2)", "Shoe radius", Kind.LENGTH, "shoe_radius")
        if all_known(sheet, "r", "R") and not within(sheet["r"], sheet["R"]):
            raise InputError(field, "With this force, mass and speed the shoe would lie outside the drum.")
    _complete_spring(sheet)


def _complete_spring(sheet: Sheet) -> None:
    step_if_known(
        sheet, "F_s = m * r * omega_e**2", "Spring force on one shoe", Kind.FORCE, "spring_force", headline=True
    )
    speed = "n_e = sqrt(F_s / (m * r)) / (2 * pi)"
    step_if_known(sheet, speed, "Engagement speed", Kind.SPEED, "engagement_speed", headline=True)


def _solve_for_duty(sheet: Sheet) -> bool:
    """Whether an unknown was chosen so that the clutch just carries the design torque."""
    if not step_if_known(sheet, "N_d = T_d / (z * mu * R)", "Force on the drum for the design torque", Kind.FORCE):
        return False
    solved = False
    if all_known(sheet, "r", "n") and not all_known(sheet, "m"):
        if all_known(sheet, "n_e") and within(sheet["n"], sheet["n_e"]):
            raise InputError("engagement_speed", "This must be below the running speed, or no shoe mass will do.")
        masses = ("m = N_d / (r * (omega**2 - omega_e**2))", "m = (N_d + F_s) / (r * omega**2)")
        solved = any(
            step_if_known(sheet, each, "Shoe mass needed", Kind.MASS, "shoe_mass", headline=True) for each in masses
        )
    elif all_known(sheet, "m", "r", "n") and not all_known(sheet, "F_s"):
        solved = sheet["m"] * sheet["r"] * sheet["omega"] ** 2 > sheet["N_d"]
        if solved:
            sheet.step("F_s = m * r * omega**2 - N_d", "Strongest spring allowed", Kind.FORCE, key="spring_force")
        else:
            sheet.given("F_s", "Spring force, taken as none", 0.0, Kind.FORCE)
            sheet.note("These shoes are too light for the duty even with no spring, as shown here.", warning=True)
    _complete_spring(sheet)
    full = "n_d = sqrt((N_d + F_s) / (m * r)) / (2 * pi)"
    step_if_known(sheet, full, "Lowest speed that holds the design torque", Kind.SPEED, "holding_speed")
    if step_if_known(sheet, "n = n_d", "Running speed needed", Kind.SPEED, "speed", headline=True):
        sheet.step("omega = 2 * pi * n", "Angular velocity", Kind.ANGULAR_VELOCITY)
        solved = True
    if solved:
        sheet.note("The clutch is sized to hold the design torque exactly. Any slower, it holds less.")
    return solved


def _show_lift_off(sheet: Sheet) -> None:
    """A soft spring with a high preload holds the shoe at rest beyond the speed that would keep it on the drum."""
    if not all_known(sheet, "k", "F_s"):
        return
    if not within(stretch := sheet["k"] * sheet["s"], sheet["F_s"]):
        raise InputError(
            "spring_rate",
            f"Crossing the clearance alone takes {q(stretch, Kind.FORCE)}, and the engagement speed allows "
            f"{q(sheet['F_s'], Kind.FORCE)}. Use a softer spring or less clearance.",
        )
    step_if_known(
        sheet, "F_0 = F_s - min(F_s, k * s)", "Spring preload needed", Kind.FORCE, "spring_preload", headline=True
    )
    if all_known(sheet, "r") and within(sheet["r"], sheet["s"]):
        raise InputError("clearance", f"This must be less than the shoe radius, {q(sheet['r'], Kind.LENGTH)}.")
    lift_off = "n_0 = sqrt(F_0 / (m * (r - s))) / (2 * pi)"
    if not step_if_known(sheet, lift_off, "Speed at which the shoes lift", Kind.SPEED, "lift_off_speed"):
        return
    if within(sheet["n_0"], sheet["n_e"]):
        return
    lifts, drops = q(sheet["n_0"], Kind.SPEED), q(sheet["n_e"], Kind.SPEED)
    sheet.note(f"The shoes stay at rest up to {lifts}, then snap out. They let go only at {drops}.", warning=True)
    if all_known(sheet, "n") and not within(
        sheet["n_0"], sheet["n"]
    ):  # added only on failure: alone it would give a pass
        detail = "The torque is carried only once the shoes have left their stops."
        advice = "Use less preload, with a stiffer spring."
        sheet.check("lift_off", "Shoes lift", sheet["n_0"], sheet["n"], Kind.SPEED, detail=detail, advice=advice)


def _show_capacity(sheet: Sheet, *, solved: bool) -> None:
    sheet.section("Torque at running speed")
    step_if_known(sheet, "F_c = m * r * omega**2", "Centrifugal force on one shoe", Kind.FORCE, "centrifugal_force")
    at_rest = all_known(sheet, "n_0", "n") and not within(sheet["n_0"], sheet["n"])
    if at_rest or (all_known(sheet, "F_c", "F_s") and within(sheet["F_c"], sheet["F_s"])):
        why = "The spring holds the shoe off the drum"
        sheet.given("N", "Force of one shoe on the drum", 0.0, Kind.FORCE, source=why, key="normal_force")
        sheet.note("The shoes do not reach the drum at the running speed, so no torque is carried.", warning=True)
    step_if_known(sheet, "N = F_c - F_s", "Force of one shoe on the drum", Kind.FORCE, "normal_force")
    step_if_known(sheet, "T = z * mu * R * N", "Torque capacity", Kind.TORQUE, "torque", headline=True)
    step_if_known(sheet, "P = T * omega", "Power capacity", Kind.POWER, "power", headline=True)
    if solved or not all_known(sheet, "T_d"):
        return
    if all_known(sheet, "T"):
        sheet.check(
            "capacity",
            "Torque capacity",
            sheet["T_d"],
            sheet["T"],
            Kind.TORQUE,
            detail=f"At running speed. The design torque is held from {q(sheet['n_d'], Kind.SPEED)} upwards.",
            advice="Use heavier shoes, weaker springs or a larger drum. Clear the shoe mass to have it found.",
        )
    elif all_known(sheet, "m"):
        leave_unchecked(
            sheet, "capacity", "Torque capacity", Kind.TORQUE, f"Enter the {unknown_names(sheet, ESSENTIALS)}."
        )


def _show_lining(sheet: Sheet, clutch: Centrifugal) -> None:
    sheet.section("Lining")
    give_if_known(sheet, "theta", "Arc of one shoe", clutch.shoe_arc, Kind.ANGLE)
    give_if_known(sheet, "b", "Width of the lining", clutch.shoe_width, Kind.LENGTH)
    give_if_known(sheet, "A", "Projected area of one lining", clutch.lining_area, Kind.AREA)
    give_if_known(sheet, "p_allow", "Allowable lining pressure", clutch.allowable_pressure, Kind.STRESS)
    step_if_known(sheet, "c = D * sin(theta / 2)", "Chord of the lining", Kind.LENGTH)
    step_if_known(sheet, "A = b * c", "Projected area of one lining", Kind.AREA)
    step_if_known(sheet, "p = N / A", "Lining pressure", Kind.STRESS, "lining_pressure", headline=True)
    stated = bool(clutch.shoe_width or clutch.lining_area)
    if all_known(sheet, "N") and sheet["N"]:
        step_if_known(sheet, "A_min = N / p_allow", "Projected area needed", Kind.AREA, "required_lining_area")
        step_if_known(sheet, "b_min = A_min / c", "Shoe width needed", Kind.LENGTH, "required_shoe_width")
        by_arc = "b_arc = b_min * sin(theta / 2) / (theta / 2)"
        step_if_known(sheet, by_arc, "Shoe width by arc length alone", Kind.LENGTH, "width_by_arc_length")
    step_if_known(sheet, "v = omega * R", "Rubbing speed with the drum at rest", Kind.VELOCITY, "rubbing_speed")
    if stated:
        wider = f" to {q(sheet['b_min'], Kind.LENGTH)}" if all_known(sheet, "b_min") else ""
        detail = "On the projected area, at running speed. It climbs steeply with overspeed."
        check_pressure(sheet, clutch.allowable_pressure, detail, f"Widen the lining{wider}, or lengthen its arc.")
    elif not all_known(sheet, "A_min"):
        sheet.not_assessed.append("Lining pressure: it needs a shoe that grips, and a lining size or an allowable.")


def _describe(sheet: Sheet) -> None:
    sheet.subject = "Centrifugal clutch"
    if all_known(sheet, "z", "m", "D"):
        shoes = "1 shoe" if sheet["z"] == 1 else f"{sheet['z']:.0f} shoes"
        sheet.subject = f"{shoes} of {q(sheet['m'], Kind.MASS)} in a drum of {q(sheet['D'], Kind.LENGTH)}"
    if all_known(sheet, "T"):
        touch = max(sheet[symbol] for symbol in ("n_e", "n_0") if all_known(sheet, symbol))
        sheet.summary = (
            f"The shoes touch at {q(touch, Kind.SPEED)}, and hold {q(sheet['T'], Kind.TORQUE)} "
            f"at {q(sheet['n'], Kind.SPEED)}."
        )
    else:
        # A duty stands in for the shoe mass, and a spring force for the engagement speed.
        spared = {"m": all_known(sheet, "T_d", "n"), "n_e": all_known(sheet, "F_s")}
        needed = {symbol: name for symbol, name in ESSENTIALS.items() if not spared.get(symbol)}
        sheet.summary = f"Enter the {unknown_names(sheet, needed)} to complete the clutch."
    sheet.summary += slip_sentence(sheet)
