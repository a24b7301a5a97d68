"""One or two cross-type universal joints: uneven speed, and the loads that come of it."""

import math
from dataclasses import dataclass

from ...drive.transmission import refuse_power_with_torque, torque_from_power
from ...worksheet.errors import Acute, Guarded, InputError, Signed
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Worksheet
from ...worksheet.sheet import Sheet
from ...worksheet.status import within
from .driveline_rules import check_angle_for_speed, check_cancelling
from .motion import fluctuation_chart, speed_chart

CAUTION_ANGLE, LARGEST_ANGLE = math.radians(15), math.radians(25)


@dataclass(frozen=True, slots=True)
class Joints(Guarded):
    """`phase` is how far the intermediate shaft's yokes are turned from correct phasing."""

    angle: Acute | None = None
    speed: float | None = None
    second_angle: Acute | None = None
    phase: Signed | None = None
    allowed_fluctuation: float | None = None
    torque: float | None = None
    power: float | None = None
    driven_inertia: float | None = None
    intermediate_inertia: float | None = None


def universal_joint(joints: Joints) -> Worksheet:
    _refuse_incomplete(joints)
    sheet = Sheet("Universal joint")
    sheet.cite("Kinematics of Hooke's joint, as in T. Bevan, The Theory of Machines, chapter 4.")
    if joints.angle is not None:
        _show_joints(sheet, joints, joints.angle)
    if joints.allowed_fluctuation is not None:
        _show_allowance(sheet, joints, joints.allowed_fluctuation)
    return sheet.finish()


def _refuse_incomplete(joints: Joints) -> None:
    if joints.angle is None:
        if joints.second_angle is not None:
            raise InputError("angle", "Enter the first joint's angle as well as the second's.")
        if joints.allowed_fluctuation is None:
            raise InputError("angle", "Enter the joint's angle, or an allowed fluctuation to find the largest angle.")
    if joints.second_angle is None and (joints.phase or joints.intermediate_inertia):
        needs = "A phase" if joints.phase else "An intermediate shaft"
        raise InputError("second_angle", f"{needs} needs two joints. Enter the second joint's angle.")
    refuse_power_with_torque(joints.power, joints.torque)
    if joints.speed is None and (joints.power or joints.driven_inertia or joints.intermediate_inertia):
        purpose = "turn a power into a torque" if joints.power else "find the inertia torque"
        raise InputError("speed", f"This is needed to {purpose}.")


def _show_joints(sheet: Sheet, joints: Joints, angle: float) -> None:
    second = joints.second_angle
    phase = _reduced(joints.phase or 0.0)
    if second is None:
        sheet.section("Speed fluctuation")
        sheet.given("alpha", "Joint angle", angle, Kind.ANGLE)
        sheet.step("delta = sin(alpha)**2 / cos(alpha)", "Fluctuation", Kind.PERCENT, key="fluctuation", headline=True)
        sheet.subject = f"One joint at {q(angle, Kind.ANGLE)}"
    else:
        _show_pair(sheet, angle, second, phase)
    if joints.speed is None:
        sheet.note("Enter the input speed to get the output speeds and the acceleration.")
    else:
        _show_motion(sheet, joints.speed, paired=second is not None)
    _show_loads(sheet, joints)
    _check_angles(sheet, angle, second)
    if joints.speed is None:
        sheet.not_assessed.append("Whether the angle suits the speed: no speed was given.")
    else:
        worst = angle if second is None else max(angle, second, sheet["alpha_e"])
        check_angle_for_speed(sheet, worst, joints.speed)
    if second is not None:
        check_cancelling(sheet, angle, second)
    sheet.summary = _summary(sheet, joints)
    sheet.charts.append(speed_chart(joints.speed, angle, second, phase))
    sheet.not_assessed += [
        "The joint's torque rating and bearing life at this angle: see the maker's data.",
        "Torsional resonance with the joint's excitation at twice running speed.",
    ]
    if second is not None:
        sheet.not_assessed.append("The lateral critical speed of the intermediate shaft.")


def _reduced(phase: float) -> float:
    """Within a quarter turn either way, as a yoke repeats every half turn."""
    return math.radians(round(math.remainder(math.degrees(phase), 180), 9)) + 0.0


def _show_pair(sheet: Sheet, angle: float, second: float, phase: float) -> None:
    sheet.section("Speed fluctuation of the pair")
    sheet.given("alpha", "First joint's angle", angle, Kind.ANGLE)
    sheet.given("beta", "Second joint's angle", second, Kind.ANGLE)
    sheet.given("phi", "Phase, from correct phasing", phase, Kind.ANGLE)
    sheet.step("u_0 = (cos(alpha) - cos(beta))**2 / (cos(alpha) * cos(beta))", "Unevenness if correctly phased")
    sheet.step("u_90 = (1 - cos(alpha) * cos(beta))**2 / (cos(alpha) * cos(beta))", "Unevenness at the worst phase")
    sheet.step("u = u_0 * cos(phi)**2 + u_90 * sin(phi)**2", "Unevenness at this phase")
    sheet.step("delta = sqrt(u * (u + 4))", "Fluctuation", Kind.PERCENT, key="fluctuation", headline=True)
    sheet.step(
        "alpha_e = atan(sqrt(delta * (1 + (u + delta) / 2)))",
        "Equivalent angle of a single joint",
        Kind.ANGLE,
        key="equivalent_angle",
    )
    sheet.step(
        "delta_mid = sin(alpha)**2 / cos(alpha)",
        "Fluctuation of the intermediate shaft",
        Kind.PERCENT,
        key="intermediate_fluctuation",
    )
    phasing = f"{q(abs(phase), Kind.ANGLE)} out of phase" if phase else "correctly phased"
    sheet.subject = f"Two joints at {q(angle, Kind.ANGLE)} and {q(second, Kind.ANGLE)}, {phasing}"


def _show_motion(sheet: Sheet, speed: float, *, paired: bool) -> None:
    angle = "alpha_e" if paired else "alpha"
    sheet.section("Output speed and acceleration")
    sheet.given("n", "Input speed", speed, Kind.SPEED)
    sheet.step(f"n_max = n / cos({angle})", "Highest output speed", Kind.SPEED, key="max_speed", headline=True)
    sheet.step(f"n_min = n * cos({angle})", "Lowest output speed", Kind.SPEED, key="min_speed", headline=True)
    sheet.step("omega = 2 * pi * n", "Input angular velocity", Kind.ANGULAR_VELOCITY)
    _show_acceleration(sheet, angle, "", "Peak output acceleration", "max_acceleration")
    if paired:
        sheet.section("Acceleration of the intermediate shaft")
        _show_acceleration(sheet, "alpha", "_mid", "Peak intermediate acceleration", "intermediate_acceleration")


def _show_acceleration(sheet: Sheet, angle: str, suffix: str, label: str, key: str) -> None:
    """The exact peak; the usual cos 2θ ≈ −2k misses it at large angles."""
    k, theta = f"k{suffix}", f"theta{suffix}"
    sheet.step(f"{k} = sin({angle})**2 / (2 - sin({angle})**2)", "Angle term")
    sheet.step(
        f"{theta} = acos(-4 * {k} / (1 + sqrt(1 + 8 * {k}**2))) / 2",
        "Input rotation from lowest speed to peak acceleration",
        Kind.ANGLE,
    )
    sheet.step(
        f"epsilon{suffix} = omega**2 * cos({angle}) * sin({angle})**2 * sin(2 * {theta})"
        f" / (1 - sin({angle})**2 * sin({theta})**2)**2",
        label,
        Kind.ANGULAR_ACCELERATION,
        key=key,
        headline=not suffix,
    )


def _show_loads(sheet: Sheet, joints: Joints) -> None:
    sheet.section("Loads")
    inertia_torque = 0.0
    if joints.driven_inertia is None:
        sheet.not_assessed.append("Inertia torque of the driven machine: no inertia was given.")
    else:
        sheet.given("J", "Driven inertia", joints.driven_inertia, Kind.INERTIA)
        inertia_torque += sheet.step("T_J = J * epsilon", "Peak inertia torque", Kind.TORQUE, key="inertia_torque")
    if joints.intermediate_inertia:
        sheet.given("J_mid", "Inertia of the intermediate shaft", joints.intermediate_inertia, Kind.INERTIA)
        inertia_torque += sheet.step(
            "T_mid = J_mid * epsilon_mid",
            "Peak inertia torque of the intermediate shaft",
            Kind.TORQUE,
            key="intermediate_inertia_torque",
        )
    elif joints.second_angle is not None:
        sheet.not_assessed.append("Inertia torque of the intermediate shaft: no inertia was given.")
    if inertia_torque:
        sheet.note("Inertia torque is for rigid shafts and a steady input speed. Torsional resonance magnifies it.")
    if joints.power is not None:
        sheet.given("P", "Power", joints.power, Kind.POWER)
        sheet.step(torque_from_power(), "Input torque", Kind.TORQUE)
    elif joints.torque is not None:
        sheet.given("T", "Input torque", joints.torque, Kind.TORQUE)
    else:
        sheet.not_assessed.append("Secondary couple: no torque or power was given.")
        return
    _show_couples(sheet, paired=joints.second_angle is not None)
    if inertia_torque > sheet["T"]:
        sheet.note(
            "Inertia torque exceeds the steady torque, so the torque can reverse twice a turn and hammer any backlash.",
            warning=True,
        )


def _show_couples(sheet: Sheet, *, paired: bool) -> None:
    if paired:
        sheet.step("M_1 = T * tan(alpha)", "Peak secondary couple, first joint", Kind.TORQUE)
        sheet.step("M_2 = T * tan(beta) / cos(alpha)", "Secondary couple, second joint, at most", Kind.TORQUE)
    formula = "M = max(M_1, M_2)" if paired else "M = T * tan(alpha)"
    sheet.step(formula, "Peak secondary couple", Kind.TORQUE, key="secondary_couple")
    sheet.note(
        "The secondary couple bends the shafts and loads their bearings twice a turn. "
        "It is found from the steady torque; inertia torque adds to it."
    )


def _check_angles(sheet: Sheet, angle: float, second: float | None) -> None:
    largest, caution = max(angle, second or 0.0), q(CAUTION_ANGLE, Kind.ANGLE)
    limits = f"General practice: caution above {caution}, and no more than {q(LARGEST_ANGLE, Kind.ANGLE)}."
    sheet.check(
        "joint_angle",
        "Joint angle" if second is None else "Larger joint angle",
        largest,
        LARGEST_ANGLE,
        Kind.ANGLE,
        caution_above=CAUTION_ANGLE,
        detail=limits,
        advice=f"Bring the angle down to {caution}: "
        + ("share it between two joints" if second is None else "lengthen the intermediate shaft")
        + ", or move a machine.",
    )
    if second is not None and not within(sheet["alpha_e"], largest * (1 + 1e-6)):
        sheet.note("At this phase the two joints add to each other's fluctuation.", warning=True)
        sheet.check(
            "equivalent_angle",
            "Equivalent angle of the pair",
            sheet["alpha_e"],
            LARGEST_ANGLE,
            Kind.ANGLE,
            caution_above=CAUTION_ANGLE,
            detail="The pair turns the output as unevenly as one joint at this angle, so the same limits apply.",
            advice="Reassemble the intermediate shaft with its yokes correctly phased.",
        )


def _summary(sheet: Sheet, joints: Joints) -> str:
    if sheet["delta"] < 1e-12:
        text = "The output turns as evenly as the input."
    else:
        text = f"The output speed swings by {q(sheet['delta'], Kind.PERCENT)} of the input speed, twice a turn."
    if joints.second_angle is not None and sheet["delta_mid"]:
        text += f" The intermediate shaft's speed swings by {q(sheet['delta_mid'], Kind.PERCENT)}."
    return text


def _show_allowance(sheet: Sheet, joints: Joints, allowed: float) -> None:
    paired = joints.second_angle is not None
    sheet.section("Largest angle for the allowed fluctuation")
    sheet.given("delta_allow", "Allowed fluctuation", allowed, Kind.PERCENT)
    largest = sheet.step(
        "alpha_max = acos((sqrt(delta_allow**2 + 4) - delta_allow) / 2)",
        "Largest equivalent angle for the fluctuation" if paired else "Largest angle for the fluctuation",
        Kind.ANGLE,
        key="max_angle",
        headline=joints.angle is None or joints.speed is None,
    )
    shown = q(largest, Kind.ANGLE)
    if joints.angle is not None:
        remedy = "Match the two angles and correct the phase" if paired else "Use two joints, or reduce the angle"
        sheet.check(
            "fluctuation",
            "Speed fluctuation",
            sheet["delta"],
            allowed,
            Kind.PERCENT,
            detail="Highest less lowest output speed, as a share of the input speed.",
            advice=f"{remedy}: the {'equivalent ' if paired else ''}angle may be {shown} at most.",
        )
        return
    sheet.subject = f"One joint, for a fluctuation of {q(allowed, Kind.PERCENT)}"
    sheet.summary = f"The joint may run at up to {shown} before its output fluctuates more than that."
    sheet.not_assessed.append("Joint angle, output speeds, acceleration and loads: no angle was given.")
    sheet.charts.append(fluctuation_chart(largest, allowed, CAUTION_ANGLE, LARGEST_ANGLE))
    if any((joints.speed, joints.torque, joints.power, joints.driven_inertia)):
        sheet.note("Enter a joint angle to check it against the speed, which may allow less, and to find the loads.")
    if largest > CAUTION_ANGLE:
        sheet.note(
            f"The joint itself calls for caution above {q(CAUTION_ANGLE, Kind.ANGLE)}, "
            f"and fails above {q(LARGEST_ANGLE, Kind.ANGLE)}.",
            warning=True,
        )
