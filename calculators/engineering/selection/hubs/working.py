"""What holds each hub of the chosen coupling. It enters the drive's verdict."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from ...catalogue.series import Coupling
from ...catalogue.sizes import HUB_MATERIALS
from ...catalogue.tables import Tables
from ...connections.fit.limits import IsoFit
from ...connections.key.stresses import show_key_stresses
from ...connections.materials import show_allowables
from ...drive.demand import Demand
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Assumed, Check, Column, Row, Table
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, severity_key, within
from ..grading import Grader
from .allowables import PEAK_OVER_ALLOWABLE
from .grips import hub_to_confirm, mounting, show_grip
from .joint import Fastening, FasteningChoice, Joint
from .rating import SHAFT_SHEAR
from .remedies import on_other_sizes, ways_out
from .seats import Connections as Connections
from .seats import Hub as Hub
from .seats import HubRater, connection_factor
from .shaft_fatigue import is_rough
from .spline import show_spline

_COLUMNS = (
    Column("Shaft"),
    Column("Diameter", Kind.LENGTH),
    Column("Held by"),
    Column("Length", Kind.LENGTH),
    Column("Shear", Kind.STRESS),
    Column("Bearing", Kind.STRESS),
)
_BRITTLE = ("grey_iron", "aluminium")
_NEARLY_BORED_OUT = 0.9  # of the largest bore; our own judgement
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

    A sheet without working gets no tables and no words for a pass. With a search's `rated`, ways out cover its sizes.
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
    rated = rated or HubRater(connections, tables)
    joints = rated.of(grader, size, with_boss=sheet.working)
    if estimated := [side for side in shafts if side not in joints]:
        sheet.not_assessed.append(f"Keys on the {' and '.join(estimated)} side: the shaft is only an estimate.")
    if not joints:
        return {}
    _show_torque(sheet, grader, tables)
    sheet.assumed += _assumptions(grader.demand, joints, hubs)
    worse: dict[str, tuple[Check, str, Joint]] = {}
    for side, joint in joints.items():
        _show_working(sheet, side, joint, tables)
        typed, engaged = hubs[side].key_length, joint.seat.length
        if typed and engaged and not within(typed, engaged):
            sheet.note(f"The {side} hub engages only {q(engaged, Kind.LENGTH)} of the {q(typed, Kind.LENGTH)} typed.")
        for check in joint.all_checks:
            if check.key not in worse or severity_key(check) > severity_key(worse[check.key][0]):
                worse[check.key] = check, side, joint
    for check, side, joint in worse.values():
        needs_words = sheet.working or check.status is not Status.PASS
        if check.key == "connection":
            sheet.checks.append(_assumption_explained(check, joints))
        else:
            sheet.checks.append(_explained(check, side, joint) if needs_words else check)
    for sides, joint in _alike(joints):
        _warn(sheet, " and ".join(sides), joint)
        search = partial(on_other_sizes, sides, joints, rated)
        if sheet.working and (table := ways_out(sides, joint, tables, size.key, search)):
            sheet.tables.append(table)
    if sheet.working:
        sheet.tables.append(_hub_table(joints))
    sheet.not_assessed += _left_out(grader.demand, size, joints)
    return joints


def _left_out(demand: Demand, size: Coupling, joints: Mapping[str, Joint]) -> Iterator[str]:
    """A maker's largest bore allows for one keyway in ordinary service, so only what goes beyond that is named."""
    for sides, joint in _alike(joints):
        hubs = "the hubs" if len(sides) > 1 else f"the {sides[0]} hub"
        thin = size.max_bore and not within(joint.seat.diameter, _NEARLY_BORED_OUT * size.max_bore)
        if joint.grip:
            if is_rough(demand):
                yield f"Fretting under {hubs}, which shocks and reversals promote."
        elif thin and joint.way != FasteningChoice():
            yield f"Bursting of {hubs}: the bore is near the largest, which is for one key in the standard hub."
        elif thin and joint.seat.hub_material in _BRITTLE and is_rough(demand):
            yield f"Bursting of {hubs}: the bore is near the largest, in a brittle metal and a rough duty."


def _assumptions(demand: Demand, joints: Mapping[str, Joint], hubs: Mapping[str, Hub]) -> Iterator[Assumed]:
    for side, joint in joints.items() if demand.completed else ():
        way, name = joint.way, side.capitalize()
        if joint.instead_of:
            why = _one_key_bears(joint.instead_of)
            yield Assumed(f"{side}_connection", f"{name} connection", way.fastening.value, Kind.NUMBER, why)
        if way.material and way.material != hubs[side].way.material:
            why = "Of key, shaft and hub alike, as no simpler way holds"
            yield Assumed(f"{side}_material", f"{name} material", way.material.key, Kind.NUMBER, why)
    by_default = [joint for joint in joints.values() if joint.allowed and not joint.way.material]
    first = min(by_default, key=lambda joint: bool(joint.grip), default=None)
    if first and first.allowed:
        shear, pressure = first.allowed.shear, first.allowed.pressure
        if first.seat.typed_shear is None:
            yield Assumed("allowable_shear", "Allowable shear", shear.at_most, Kind.STRESS, shear.source)
        if first.seat.typed_pressure is None and not first.grip:
            yield Assumed("allowable_pressure", "Allowable pressure", pressure.at_most, Kind.STRESS, pressure.source)


def _one_key_bears(one_key: Joint) -> str:
    check = one_key.overload or one_key.governing
    when = {"connection_peak": " at the peak", "connection_start": " at a typical start"}.get(check.key, "")
    part = "With one plain key the shaft" if check.key == "shaft_shear" else "One plain key"
    stress, used = q(check.demand or 0.0, Kind.STRESS), q(check.utilisation or 0.0, Kind.PERCENT)
    return f"{part} would bear {stress}{when}, {used} of its limit"


def _assumption_explained(check: Check, joints: Mapping[str, Joint]) -> Check:
    details, needs = [], []
    for sides, joint in _alike(joints):
        if joint.instead_of:
            shafts = "Each shaft" if len(sides) > 1 else f"The {sides[0]} shaft"
            details.append(f"{shafts} is taken to have {joint.description}. {_one_key_bears(joint.instead_of)}.")
            needs.append(f"{shafts} needs {_shaft_needs(joint)}.")
    advice = " ".join((*needs, "If that can be had, adopt it; if not, state the connection that you have."))
    return replace(check, detail=" ".join(details), advice=advice)


def _shaft_needs(joint: Joint) -> str:
    seat = {Fastening.KEY: "one keyway", Fastening.TWO_KEYS: "two keyways", Fastening.SPLINE: "splines"}.get(
        joint.way.fastening
    )
    if joint.grip:
        seat = f"a plain {joint.grip.part.shaft if isinstance(joint.grip.part, IsoFit) else 'h8'} seat with no keyway"
    return f"{seat}" + (f", and to be of {joint.way.material.name}" if joint.way.material else "")


def requirements(joints: Mapping[str, Joint]) -> list[str]:
    """What must be ordered for the adopted ways to hold."""
    return [text for sides, joint in _alike(joints) for text in _requirements(" and ".join(sides), joint)]


def _alike(joints: Mapping[str, Joint]) -> list[tuple[list[str], Joint]]:
    if len(joints) > 1 and joints["driver"] == joints["driven"]:
        return [(list(joints), joints["driver"])]
    return [([side], joint) for side, joint in joints.items()]


def _show_torque(sheet: Sheet, grader: Grader, tables: Tables) -> None:
    factor = connection_factor(grader.demand.drive.duty, tables)
    source = "Typed"
    if factor.origin != "typed":
        parts = "; ".join(f"{each.label.lower()} {q(each.value)}" for each in factor.factors)
        source = f"Whichever maker's hub is on the shaft. From {factor.origin}: {parts}"
    sheet.section("Torque on the shaft connections")
    sheet.given("K_c", "The drive's factor", factor.value, source=source)
    formula = "T = K_c * T_n" if factor.value >= 1 else "T = T_n"
    sheet.step(formula, "Torque on each connection", Kind.TORQUE, key="connection_torque")
    for citation in factor.citations:
        sheet.cite(citation)


def _show_working(sheet: Sheet, side: str, joint: Joint, tables: Tables) -> None:
    seat, noun = joint.seat, joint.noun
    if joint.allowed is None or seat.length is None:
        return
    sheet.section(f"{noun.capitalize()} on the {side} shaft")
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
    if check.key == "connection_start":
        most = q((joint.seat.start or 0.0) / (check.utilisation or 1.0), Kind.TORQUE)
        advice = f"A typical start would yield it. Type the real peak, which must be {most} or less, or strengthen it."
    elif check.status is Status.UNCHECKED:
        advice = "The material's strength at this size is not published. Type the allowables from the supplier's data."
        advice += f" It must allow {q(check.demand, Kind.STRESS)} or more."
    elif check.status is Status.CAUTION and check.key == "connection_peak":
        advice = f"The peak takes it past its allowable stress. If such peaks recur, size the {joint.noun} for them."
    elif check.status is Status.CAUTION:
        way = "two keys" if joint.way.fastening is Fastening.KEY and not joint.seat.bushed else "another connection"
        advice = f"Use {way}. It needs a length of over 1.5 diameters, and the far end carries little."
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
        basis = f"It must hold the drive's torque{maker} and any peak, with no further safety factor."
    advice = "" if check.status is Status.PASS else _GRIP_ADVICE[check.key]
    if check.status is Status.CAUTION:
        doubt = "A real start can be a quarter above the typical one" if joint.seat.start else "No peak is known"
        advice = f"{doubt}, and one slip spoils the {joint.noun}. Enter the peak, starts included."
    if check.status is Status.UNCHECKED and check.key == "slip":
        most = q(check.limit or 0.0, Kind.TORQUE)
        advice = f"A typical start would make it slip. Type the real peak, which must be {most} or less."
    elif check.status is Status.UNCHECKED:
        advice = f"Its strength at this size is not published. It needs {q(check.demand or 0.0, Kind.STRESS)}."
    return replace(check, detail=f"On the {side} shaft: {joint.description}. {basis}", advice=advice)


def _warn(sheet: Sheet, where: str, joint: Joint) -> None:
    for text in _requirements(where, joint):
        sheet.note(text, warning=True)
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


def _hub_table(joints: Mapping[str, Joint]) -> Table:
    rows = []
    for side, joint in joints.items():
        stresses = [check.demand for check in joint.checks[:2]]
        if joint.way.fastening.by_friction:
            stresses = [None, None]
        cells = (side.capitalize(), joint.seat.diameter, joint.description, joint.seat.length, *stresses)
        rows.append(Row(cells, joint.verdict))
    caption = f"At {q(joint.seat.torque, Kind.TORQUE)}: the running torque times the drive's factor."
    if any(joint.way.fastening.is_keyed for joint in joints.values()):
        caption += " Keys are square-ended: round ends shorten a key by its width."
    if any(joint.spline for joint in joints.values()):
        caption += " A spline's shear is that of the shaft at its root."
    return Table("The connection on each shaft", _COLUMNS, tuple(rows), caption, folded=True)
