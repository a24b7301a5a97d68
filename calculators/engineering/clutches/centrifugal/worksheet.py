"""A centrifugal clutch with radially guided shoes, solved for whatever the inputs leave unknown."""

from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Worksheet
from ...worksheet.sheet import Sheet
from ...worksheet.status import within
from ..duty import check_pressure, show_duty, show_slip, slip_sentence
from ..solving import AGREEMENT, derive, known, lacking, leave_unchecked, state
from .inputs import Centrifugal, show_shoes
from .pictures import centrifugal_charts, centrifugal_drawings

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
    if not (known(sheet, "n_e", "F_s") or any(known(sheet, symbol) for symbol in ("T_d", "N", "Q"))):
        field = next(name for symbol, name in FIELDS.items() if not known(sheet, symbol))
        spring = " A spring force can stand in for the engagement speed." if not known(sheet, "n_e") else ""
        raise InputError(field, f"Enter the {lacking(sheet, ESSENTIALS)} to find the torque.{spring}")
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
    if clutch.engagement_speed is not None and known(sheet, "F_s"):
        field = "spring_preload" if clutch.spring_rate else "spring_force"
        if not (clutch.engagement_speed and sheet["F_s"]):
            raise InputError(field, f"Give the engagement speed or the {field.replace('_', ' ')}: clear one of them.")
        if known(sheet, "m", "r"):
            implied = sheet["m"] * sheet["r"] * sheet["omega_e"] ** 2
            if abs(sheet["F_s"] / implied - 1) > AGREEMENT:
                force = q(implied, Kind.FORCE)
                raise InputError(field, f"That engagement speed takes {force} at the drum. Clear one of the two.")
            sheet.note("The spring force and the engagement speed agree to within rounding. The force is used.")
        derive(sheet, "m = F_s / (r * omega_e**2)", "Shoe mass", Kind.MASS, "shoe_mass", headline=True)
        derive(sheet, "r = F_s / (m * omega_e**2)", "Shoe radius", Kind.LENGTH, "shoe_radius")
        if known(sheet, "r", "R") and not within(sheet["r"], sheet["R"]):
            raise InputError(field, "With this force, mass and speed the shoe would lie outside the drum.")
    _complete_spring(sheet)


def _complete_spring(sheet: Sheet) -> None:
    derive(sheet, "F_s = m * r * omega_e**2", "Spring force on one shoe", Kind.FORCE, "spring_force", headline=True)
    speed = "n_e = sqrt(F_s / (m * r)) / (2 * pi)"
    derive(sheet, speed, "Engagement speed", Kind.SPEED, "engagement_speed", headline=True)


def _solve_for_duty(sheet: Sheet) -> bool:
    """Whether an unknown was chosen so that the clutch just carries the design torque."""
    if not derive(sheet, "N_d = T_d / (z * mu * R)", "Force on the drum for the design torque", Kind.FORCE):
        return False
    solved = False
    if known(sheet, "r", "n") and not known(sheet, "m"):
        if known(sheet, "n_e") and within(sheet["n"], sheet["n_e"]):
            raise InputError("engagement_speed", "This must be below the running speed, or no shoe mass will do.")
        masses = ("m = N_d / (r * (omega**2 - omega_e**2))", "m = (N_d + F_s) / (r * omega**2)")
        solved = any(derive(sheet, each, "Shoe mass needed", Kind.MASS, "shoe_mass", headline=True) for each in masses)
    elif known(sheet, "m", "r", "n") and not known(sheet, "F_s"):
        solved = sheet["m"] * sheet["r"] * sheet["omega"] ** 2 > sheet["N_d"]
        if solved:
            sheet.step("F_s = m * r * omega**2 - N_d", "Strongest spring allowed", Kind.FORCE, key="spring_force")
        else:
            sheet.given("F_s", "Spring force, taken as none", 0.0, Kind.FORCE)
            sheet.note("These shoes are too light for the duty even with no spring, as shown here.", warning=True)
    _complete_spring(sheet)
    full = "n_d = sqrt((N_d + F_s) / (m * r)) / (2 * pi)"
    derive(sheet, full, "Lowest speed that holds the design torque", Kind.SPEED, "holding_speed")
    if derive(sheet, "n = n_d", "Running speed needed", Kind.SPEED, "speed", headline=True):
        sheet.step("omega = 2 * pi * n", "Angular velocity", Kind.ANGULAR_VELOCITY)
        solved = True
    if solved:
        sheet.note("The clutch is sized to hold the design torque exactly. Any slower, it holds less.")
    return solved


def _show_lift_off(sheet: Sheet) -> None:
    """A soft spring with a high preload holds the shoe at rest beyond the speed that would keep it on the drum."""
    if not known(sheet, "k", "F_s"):
        return
    if not within(stretch := sheet["k"] * sheet["s"], sheet["F_s"]):
        raise InputError(
            "spring_rate",
            f"Crossing the clearance alone takes {q(stretch, Kind.FORCE)}, and the engagement speed allows "
            f"{q(sheet['F_s'], Kind.FORCE)}. Use a softer spring or less clearance.",
        )
    derive(sheet, "F_0 = F_s - min(F_s, k * s)", "Spring preload needed", Kind.FORCE, "spring_preload", headline=True)
    if known(sheet, "r") and within(sheet["r"], sheet["s"]):
        raise InputError("clearance", f"This must be less than the shoe radius, {q(sheet['r'], Kind.LENGTH)}.")
    lift_off = "n_0 = sqrt(F_0 / (m * (r - s))) / (2 * pi)"
    if not derive(sheet, lift_off, "Speed at which the shoes lift", Kind.SPEED, "lift_off_speed"):
        return
    if within(sheet["n_0"], sheet["n_e"]):
        return
    lifts, drops = q(sheet["n_0"], Kind.SPEED), q(sheet["n_e"], Kind.SPEED)
    sheet.note(f"The shoes stay at rest up to {lifts}, then snap out. They let go only at {drops}.", warning=True)
    if known(sheet, "n") and not within(sheet["n_0"], sheet["n"]):  # added only on failure: alone it would give a pass
        detail = "The torque is carried only once the shoes have left their stops."
        advice = "Use less preload, with a stiffer spring."
        sheet.check("lift_off", "Shoes lift", sheet["n_0"], sheet["n"], Kind.SPEED, detail=detail, advice=advice)


def _show_capacity(sheet: Sheet, *, solved: bool) -> None:
    sheet.section("Torque at running speed")
    derive(sheet, "F_c = m * r * omega**2", "Centrifugal force on one shoe", Kind.FORCE, "centrifugal_force")
    at_rest = known(sheet, "n_0", "n") and not within(sheet["n_0"], sheet["n"])
    if at_rest or (known(sheet, "F_c", "F_s") and within(sheet["F_c"], sheet["F_s"])):
        why = "The spring holds the shoe off the drum"
        sheet.given("N", "Force of one shoe on the drum", 0.0, Kind.FORCE, source=why, key="normal_force")
        sheet.note("The shoes do not reach the drum at the running speed, so no torque is carried.", warning=True)
    derive(sheet, "N = F_c - F_s", "Force of one shoe on the drum", Kind.FORCE, "normal_force")
    derive(sheet, "T = z * mu * R * N", "Torque capacity", Kind.TORQUE, "torque", headline=True)
    derive(sheet, "P = T * omega", "Power capacity", Kind.POWER, "power", headline=True)
    if solved or not known(sheet, "T_d"):
        return
    if known(sheet, "T"):
        sheet.check(
            "capacity",
            "Torque capacity",
            sheet["T_d"],
            sheet["T"],
            Kind.TORQUE,
            detail=f"At running speed. The design torque is held from {q(sheet['n_d'], Kind.SPEED)} upwards.",
            advice="Use heavier shoes, weaker springs or a larger drum. Clear the shoe mass to have it found.",
        )
    elif known(sheet, "m"):
        leave_unchecked(sheet, "capacity", "Torque capacity", Kind.TORQUE, f"Enter the {lacking(sheet, ESSENTIALS)}.")


def _show_lining(sheet: Sheet, clutch: Centrifugal) -> None:
    sheet.section("Lining")
    state(sheet, "theta", "Arc of one shoe", clutch.shoe_arc, Kind.ANGLE)
    state(sheet, "b", "Width of the lining", clutch.shoe_width, Kind.LENGTH)
    state(sheet, "A", "Projected area of one lining", clutch.lining_area, Kind.AREA)
    state(sheet, "p_allow", "Allowable lining pressure", clutch.allowable_pressure, Kind.STRESS)
    derive(sheet, "c = D * sin(theta / 2)", "Chord of the lining", Kind.LENGTH)
    derive(sheet, "A = b * c", "Projected area of one lining", Kind.AREA)
    derive(sheet, "p = N / A", "Lining pressure", Kind.STRESS, "lining_pressure", headline=True)
    stated = bool(clutch.shoe_width or clutch.lining_area)
    if known(sheet, "N") and sheet["N"]:
        derive(sheet, "A_min = N / p_allow", "Projected area needed", Kind.AREA, "required_lining_area")
        derive(sheet, "b_min = A_min / c", "Shoe width needed", Kind.LENGTH, "required_shoe_width")
        by_arc = "b_arc = b_min * sin(theta / 2) / (theta / 2)"
        derive(sheet, by_arc, "Shoe width by arc length alone", Kind.LENGTH, "width_by_arc_length")
    derive(sheet, "v = omega * R", "Rubbing speed with the drum at rest", Kind.VELOCITY, "rubbing_speed")
    if stated:
        wider = f" to {q(sheet['b_min'], Kind.LENGTH)}" if known(sheet, "b_min") else ""
        detail = "On the projected area, at running speed. It climbs steeply with overspeed."
        check_pressure(sheet, clutch.allowable_pressure, detail, f"Widen the lining{wider}, or lengthen its arc.")
    elif not known(sheet, "A_min"):
        sheet.not_assessed.append("Lining pressure: it needs a shoe that grips, and a lining size or an allowable.")


def _describe(sheet: Sheet) -> None:
    sheet.subject = "Centrifugal clutch"
    if known(sheet, "z", "m", "D"):
        shoes = "1 shoe" if sheet["z"] == 1 else f"{sheet['z']:.0f} shoes"
        sheet.subject = f"{shoes} of {q(sheet['m'], Kind.MASS)} in a drum of {q(sheet['D'], Kind.LENGTH)}"
    if known(sheet, "T"):
        touch = max(sheet[symbol] for symbol in ("n_e", "n_0") if known(sheet, symbol))
        sheet.summary = (
            f"The shoes touch at {q(touch, Kind.SPEED)}, and hold {q(sheet['T'], Kind.TORQUE)} "
            f"at {q(sheet['n'], Kind.SPEED)}."
        )
    else:
        # A duty stands in for the shoe mass, and a spring force for the engagement speed.
        spared = {"m": known(sheet, "T_d", "n"), "n_e": known(sheet, "F_s")}
        needed = {symbol: name for symbol, name in ESSENTIALS.items() if not spared.get(symbol)}
        sheet.summary = f"Enter the {lacking(sheet, needed)} to complete the clutch."
    sheet.summary += slip_sentence(sheet)
