"""What holds each hub of the chosen coupling. It enters the drive's verdict."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...catalogue.series import Coupling
from ...catalogue.sizes import HUB_MATERIALS
from ...catalogue.tables import Tables
from ...connections.key.stresses import show_key_stresses
from ...connections.materials import show_allowables
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check, Column, Row, Table
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, severity_key, within
from ..grading import Grader
from .allowables import PEAK_OVER_ALLOWABLE
from .grips import hub_to_confirm, mounting, show_grip
from .joint import Fastening, FasteningChoice, Joint
from .rating import SHAFT_SHEAR
from .remedies import ways_out
from .seats import Connections as Connections
from .seats import Hub as Hub
from .seats import HubRater
from .spline import show_spline

_COLUMNS = (
    Column("Shaft"),
    Column("Diameter", Kind.LENGTH),
    Column("Held by"),
    Column("Length", Kind.LENGTH),
    Column("Shear", Kind.STRESS),
    Column("Bearing", Kind.STRESS),
)
_GRIP_ADVICE = {
    "slip": "Cut the peak, or use a larger coupling, a stronger material and a tighter grip, or another connection.",
    "hub_stress": "Use a stronger material, a larger coupling, or another connection.",
    "shaft_pressure": "Use a stronger material, or another connection.",
}


def show_hubs(
    sheet: Sheet,
    grader: Grader,
    size: Coupling,
    connections: Connections,
    tables: Tables,
    rated: HubRater | None = None,
) -> dict[str, Joint]:
    """Adds the worse hub's checks, and the ways out of a failure. Returns the joint on each side.

    A sheet without working gets no tables and no words for a pass, so it can take the joints that a search has `rated`.
    """
    size = grader.supplied(size)
    shafts, hubs = grader.demand.shafts, {"driver": connections.driver, "driven": connections.driven}
    for side, hub in hubs.items():
        if hub.key_length and side not in shafts:
            sheet.note(f"The {side} key length is not used without the {side} shaft's diameter.", warning=True)
    if not shafts:
        sheet.not_assessed.append("Keys: no shaft diameter is stated.")
        return {}
    if grader.series.clamp_hubs:
        if any(hub.way != FasteningChoice() or hub.key_length for hub in hubs.values()):
            sheet.note(
                "These hubs clamp the shafts, so the key length, connection and material chosen are not used.",
                warning=True,
            )
        return {}
    if sheet.working or rated is None:
        rated = HubRater(connections, tables, for_ways_out=sheet.working)
    joints = rated.of(grader, size)
    if estimated := [side for side in shafts if side not in joints]:
        sheet.not_assessed.append(f"Keys on the {' and '.join(estimated)} side: the shaft is only an estimate.")
    if not joints:
        return {}
    worse: dict[str, tuple[Check, str, Joint]] = {}
    for side, joint in joints.items():
        _show_working(sheet, grader, side, joint, tables)
        typed, engaged = hubs[side].key_length, joint.seat.length
        if typed and engaged and not within(typed, engaged):
            sheet.note(f"The {side} hub engages only {q(engaged, Kind.LENGTH)} of the {q(typed, Kind.LENGTH)} typed.")
        for check in joint.all_checks:
            if check.key not in worse or severity_key(check) > severity_key(worse[check.key][0]):
                worse[check.key] = check, side, joint
    for check, side, joint in worse.values():
        needs_words = sheet.working or check.status is not Status.PASS
        sheet.checks.append(_explained(check, side, joint) if needs_words else check)
    for sides, joint in _alike(joints):
        _warn(sheet, " and ".join(sides), joint)
        if sheet.working and (table := ways_out(sides, joint, tables)):
            sheet.tables.append(table)
    if sheet.working:
        sheet.tables.append(_hub_table(joints, "design" if grader.service_factor >= 1 else "nominal"))
    hubs_left = "Fretting" if all(joint.grip for joint in joints.values()) else "Bursting"
    sheet.not_assessed.append(f"{hubs_left} of the hubs.")
    return joints


def requirements(joints: Mapping[str, Joint]) -> list[str]:
    """What must be ordered for the adopted ways to hold."""
    return [text for sides, joint in _alike(joints) for text in _requirements(" and ".join(sides), joint)]


def _alike(joints: Mapping[str, Joint]) -> list[tuple[list[str], Joint]]:
    if len(joints) > 1 and joints["driver"] == joints["driven"]:
        return [(list(joints), joints["driver"])]
    return [([side], joint) for side, joint in joints.items()]


def _show_working(sheet: Sheet, grader: Grader, side: str, joint: Joint, tables: Tables) -> None:
    seat, noun = joint.seat, joint.noun
    if joint.allowed is None or seat.length is None:
        return
    sheet.section(f"{noun.capitalize()} on the {side} shaft")
    sheet.step("T = T_d" if grader.service_factor >= 1 else "T = T_n", f"Torque on the {noun}", Kind.TORQUE)
    show_allowables(sheet, joint.allowed)
    if not sheet.working and joint.way.fastening.is_keyed:
        return
    if joint.spline:
        show_spline(sheet, joint.spline, seat.length)
    elif joint.grip:
        show_grip(sheet, joint.grip, seat.highest_peak, tables)
        sheet.step(SHAFT_SHEAR, "Shear in the plain shaft", Kind.STRESS)
    elif seat.section:
        sheet.given("d", "Shaft diameter", seat.diameter, Kind.LENGTH)
        source = "The shorter of the engaged hub and the keyway"
        sheet.given("l", "Effective length", seat.length, Kind.LENGTH, source=source)
        show_key_stresses(sheet, seat.section, keys=joint.way.fastening.keys)
        sheet.step(SHAFT_SHEAR, "Shear in the plain shaft", Kind.STRESS)
    if seat.peak:
        peak = joint.checks[-1]
        sheet.given(
            "s_T", "Most utilised of these stresses", (peak.demand or 0.0) * seat.torque / seat.peak, Kind.STRESS
        )
        sheet.step("s_p = s_T * T_p / T", "That stress at the peak", Kind.STRESS)


def _explained(check: Check, side: str, joint: Joint) -> Check:
    length = joint.seat.length
    if check.demand is None or length is None:
        return replace(check, detail=f"On the {side} shaft: {check.detail}.")
    if joint.grip and check.key in _GRIP_ADVICE:
        return _grip_explained(check, side, joint)
    advice = ""
    if check.status is Status.UNCHECKED:
        advice = "The material's strength at this size is not published. Type the allowables from the supplier's data."
        advice += f" It must allow {q(check.demand, Kind.STRESS)} or more."
    elif check.key == "connection_start":
        advice = "A typical start would take it to about yield. Type the real peak, start softly, or strengthen it."
    elif check.status is Status.CAUTION and check.key == "connection_peak":
        advice = "The start or the brake takes it past its allowable stress each time. Cut that, or strengthen it."
    elif check.status is Status.CAUTION:
        advice = "Use two keys. A single key needs over 1.5 diameters, and its far end carries little."
    elif check.status is Status.FAIL:
        needed = q(length * (check.utilisation or 0.0), Kind.LENGTH)
        shape = "a thicker shaft" if check.key in ("spline_root", "shaft_shear") else f"an engaged length of {needed}"
        advice = f"It needs {shape}, materials that allow {q(check.demand, Kind.STRESS)}, or another connection."
        if check.key == "connection_peak":
            advice = "It would yield at the peak. Cut the peak, or use a stronger connection."
    material = f", all in {joint.way.material.name}" if joint.way.material else ""
    length = joint.grip.length if joint.grip else length
    detail = f"On the {side} shaft: {joint.name}, {q(length, Kind.LENGTH)} long{material}."
    if check.key == "connection_peak":
        detail += f" A rare peak may reach {q(PEAK_OVER_ALLOWABLE)} times the allowable stress, which is about yield."
    return replace(check, detail=detail, advice=advice)


def _grip_explained(check: Check, side: str, joint: Joint) -> Check:
    basis = "The limit is the yield strength" + ("." if joint.way.material else " of normalised C45, or less if typed.")
    if check.key == "slip":
        maker = ", the running torque times SATI's factor" if joint.way.fastening is Fastening.LOCKING else ""
        basis = f"It must hold the design torque{maker} and any peak, with no further safety factor."
    advice = "" if check.status is Status.PASS else _GRIP_ADVICE[check.key]
    if check.status is Status.CAUTION:
        doubt = "A real start can be a quarter above the typical one" if joint.seat.start else "No peak is known"
        advice = f"{doubt}, and one slip spoils the {joint.noun}. Enter the peak, starts included."
    if check.status is Status.UNCHECKED:
        advice = f"Its strength at this size is not published. It needs {q(check.demand or 0.0, Kind.STRESS)}."
    return replace(check, detail=f"On the {side} shaft: {joint.description}. {basis}", advice=advice)


def _warn(sheet: Sheet, where: str, joint: Joint) -> None:
    for text in _requirements(where, joint):
        sheet.note(text, warning=True)
    if joint.status is Status.PASS and not joint.suffices:
        noun = joint.noun
        sheet.note(
            f"At the peak of {q(joint.seat.peak or 0.0, Kind.TORQUE)} the {where} {noun} is stressed to "
            f"{q(joint.at_peak or 0.0, Kind.PERCENT)} of its allowable. If such peaks recur, size the {noun} for them.",
            warning=True,
        )
    seat = joint.seat
    if joint.way.material and joint.allowed and joint.allowed.shear.from_yield and seat.typed_shear:
        sheet.note(f"On the {where} side the material's allowable shear replaces the typed one.", warning=True)
    if joint.way.material and joint.allowed and joint.allowed.pressure.from_yield and seat.typed_pressure:
        sheet.note(f"On the {where} side the material's allowable pressure replaces the typed one.", warning=True)


def _requirements(where: str, joint: Joint) -> Iterator[str]:
    start = f"On the {where} side"
    if material := joint.way.material:
        parts = "key, shaft and hub must all" if joint.way.fastening.is_keyed else "shaft and hub must both"
        yield (
            f"{start}, {parts} be of {material.name}: the weakest part decides. "
            + (
                f"The standard hub is of {HUB_MATERIALS[standard].lower()}, so order it specially."
                if (standard := joint.seat.hub_material)
                else "The catalogue does not give the hub's material, so have the maker confirm it."
            )
        )
    if joint.way.fastening is Fastening.TWO_KEYS:
        yield f"{start}, shaft and hub need a second keyway. Have the maker confirm that the hub can take it."
    if joint.grip:
        yield f"{start}, for {joint.name}, {hub_to_confirm(joint.grip)}. {mounting(joint.grip)}"
    if spline := joint.spline:
        yield (
            f"{start}, the maker must supply a splined hub and confirm its rating: {spline.name}, "
            f"teeth {q(spline.width, Kind.LENGTH)} wide ({spline.source}). The hub must not slide. "
            "Cutting the spline weakens the shaft, which must have no keyway there."
        )


def _hub_table(joints: Mapping[str, Joint], basis: str) -> Table:
    rows = []
    for side, joint in joints.items():
        stresses = [check.demand for check in joint.checks[:2]]
        if joint.way.fastening.by_friction:
            stresses = [None, None]
        cells = (side.capitalize(), joint.seat.diameter, joint.description, joint.seat.length, *stresses)
        rows.append(Row(cells, joint.status))
    caption = f"At the {basis} torque."
    if any(joint.way.fastening.is_keyed for joint in joints.values()):
        caption += " Keys are square-ended: round ends shorten a key by its width."
    if any(joint.spline for joint in joints.values()):
        caption += " A spline's shear is that of the shaft at its root."
    return Table("The connection on each shaft", _COLUMNS, tuple(rows), caption, folded=True)
