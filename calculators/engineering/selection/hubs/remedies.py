"""The ways out for a hub whose key fails, side by side, each with a link that adopts it."""

from collections.abc import Sequence

from ...catalogue.tables import Tables
from ...connections.materials import Part
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Column, Link, Row, Setting, Table
from ...worksheet.status import Status, worst
from .allowables import stronger_materials
from .joint import Fastening, FasteningChoice, Joint, Seat
from .rating import rate_joint


def ways_out(sides: Sequence[str], present: Joint, tables: Tables) -> Table | None:
    """For the hubs on `sides`, which are alike. None where there is nothing to mend or to undo."""
    if present.way == FasteningChoice() and (present.status is Status.PASS or present.seat.length is None):
        return None
    joints = _compared(present, tables)
    if len(joints) == 1 and present.way == FasteningChoice():
        return None
    columns = [Column("Way"), Column("Utilisation", Kind.PERCENT), Column("Governed by")]
    if present.seat.peak:
        columns.append(Column("At the peak", Kind.PERCENT))
    rows = tuple(_row(sides, joint, present, len(columns)) for joint in joints)
    caption = "The highlighted way is in the verdict. A stronger material counts only if key, shaft and hub are of it."
    if boss := next((joint.grip.boss for joint in joints if joint.grip), None):
        caption += (
            f" A friction joint must hold the peak too, and needs a hub of {q(boss.diameter, Kind.LENGTH)} "
            "outside diameter or more, which the maker must confirm."
        )
    if not any(joint.status is Status.PASS for joint in joints):
        caption += " None of these passes: the drive needs a thicker shaft or a longer hub."
    hubs = "both hubs" if len(sides) > 1 else f"the {sides[0]} hub"
    return Table(f"Ways out for {hubs}", tuple(columns), rows, caption, leading=True)


def simplest_way_out(present: Joint, tables: Tables) -> Joint | None:
    """A second keyway is simpler than a new shaft, in another steel, splined or plain."""
    passing = (joint for joint in _compared(present, tables) if joint.status is Status.PASS)
    return min(passing, key=lambda it: (not it.way.fastening.is_keyed, bool(it.way.material)), default=None)


def _compared(present: Joint, tables: Tables) -> list[Joint]:
    plain, *others = (
        rate_joint(present.seat, FasteningChoice(each), tables) for each in Fastening if not each.by_friction
    )
    found = [_in_stronger_material(plain, tables), *others]
    if not any(joint and joint.suffices for joint in found):
        found += [_in_stronger_material(joint, tables) for joint in others]
    found += [_holding(present.seat, each, tables) for each in Fastening if each.by_friction]
    joints = [plain, *(joint for joint in found if joint and joint.allowed)]
    return joints if any(joint.way == present.way for joint in joints) else [*joints, present]


def _holding(seat: Seat, fastening: Fastening, tables: Tables) -> Joint | None:
    """A friction joint in the weakest material that passes. Many hubs are too small, so a failure is left out."""
    steels = sorted(stronger_materials(tables), key=lambda each: Part("hub", each, seat.diameter).yield_strength or 0.0)
    joints = (rate_joint(seat, FasteningChoice(fastening, material), tables) for material in (None, *steels))
    return next((joint for joint in joints if joint.status is Status.PASS), None)


def _in_stronger_material(joint: Joint, tables: Tables) -> Joint | None:
    """In the weakest material that suffices, or else the strongest."""
    stronger = [
        each for each in _in_each_material(joint.seat, joint.way.fastening, tables) if _used(each) < _used(joint)
    ]
    stronger.sort(key=_used, reverse=True)
    return next((each for each in stronger if each.suffices), stronger[-1] if stronger else None)


def _in_each_material(seat: Seat, fastening: Fastening, tables: Tables) -> list[Joint]:
    joints = (rate_joint(seat, FasteningChoice(fastening, material), tables) for material in stronger_materials(tables))
    return [each for each in joints if each.allowed and not any(part.missing for part in each.allowed.parts)]


def _used(joint: Joint) -> float:
    return joint.governing.utilisation or 0.0


def _row(sides: Sequence[str], joint: Joint, present: Joint, width: int) -> Row:
    is_present, link = joint.way == present.way, None
    text = joint.description[0].upper() + joint.description[1:]
    if is_present and joint.way != FasteningChoice():
        text, link = f"{text} (adopted)", _adopting("Undo", sides, FasteningChoice())
    elif not is_present and joint.status is Status.PASS:
        link = _adopting("Adopt", sides, joint.way)
    status = worst(check.status for check in joint.all_checks)  # as in the verdict, once it is adopted
    label = joint.governing.label + ("" if status is joint.status else "; the real peak is needed")
    return Row((text, joint.governing.utilisation, label, joint.at_peak)[:width], status, is_present, link)


def _adopting(label: str, sides: Sequence[str], way: FasteningChoice) -> Link:
    texts = {
        "connection": "" if way.fastening is Fastening.KEY else way.fastening.value,
        "material": way.material.key if way.material else "",
    }
    return Link(label, settings=tuple(Setting(f"{side}_{name}", texts[name]) for side in sides for name in texts))
