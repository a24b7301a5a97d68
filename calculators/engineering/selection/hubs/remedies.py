"""The ways out for a hub whose key fails, on this size and on others, each with a link that adopts it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...catalogue.tables import Tables
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Column, Link, Row, Setting, Table
from ...worksheet.status import Status, fares_worse
from .allowables import steels_for
from .joint import Fastening, FasteningChoice, Joint, Seat
from .rating import rate_joint
from .seats import HubRater


class _Elsewhere(NamedTuple):
    joint: Joint
    key: str
    name: str


_Search = Callable[[Sequence[Joint]], Iterator[_Elsewhere]]


def ways_out(
    sides: Sequence[str], present: Joint, tables: Tables, coupling: str = "", search: _Search | None = None
) -> Table | None:
    """For the hubs on `sides` of `coupling`, which are alike. None where there is nothing to mend or to undo."""
    is_plain = present.way == FasteningChoice()
    if is_plain and (present.suffices or present.seat.length is None):
        return None
    here = _compared(present, tables)
    others = list(search(here)) if search and (present.instead_of or not present.holds) else []
    if is_plain and len(here) == 1 and not others:
        return None
    columns = [Column("Way"), Column("Utilisation", Kind.PERCENT), Column("Governed by")]
    if present.seat.peak:
        columns.append(Column("At the peak", Kind.PERCENT))
    rows = [_row_here(sides, joint, present, coupling) for joint in here]
    for joint, key, name in others:
        link = _adopting("Adopt and change the coupling", sides, joint.way, key)
        rows.append(_row(joint, f", on another coupling: {name}", link))
    caption = "The highlighted way is in the verdict."
    if any(joint.way.material for joint in (*here, *(each.joint for each in others))):
        caption += " A stronger material counts only if key, shaft and hub are of it."
    if boss := next((joint.grip.boss for joint in here if joint.grip), None):
        caption += (
            f" A friction joint must hold the peak too, and needs a hub of {q(boss.diameter, Kind.LENGTH)} "
            "outside diameter or more, which the maker must confirm."
        )
    if not (others or any(joint.holds for joint in here)):
        caption += " None of these holds, on any size on offer: the drive needs a thicker shaft or a longer hub."
    hubs = "both hubs" if len(sides) > 1 else f"the {sides[0]} hub"
    cut = tuple(replace(row, cells=row.cells[: len(columns)]) for row in rows)
    return Table(f"Ways out for {hubs}", tuple(columns), cut, caption, leading=True)


def _compared(present: Joint, tables: Tables) -> list[Joint]:
    seat = present.seat
    if seat.bushed:
        return [present]
    plain, *others = (rate_joint(seat, FasteningChoice(each), tables) for each in Fastening if not each.by_friction)
    found = [_in_stronger_material(plain, tables), *others]
    if not any(joint and joint.suffices for joint in found):
        found += [_in_stronger_material(joint, tables) for joint in others]
    found += [_holding(seat, each, tables) for each in Fastening if each.by_friction]
    joints = [plain, *(joint for joint in found if joint and joint.allowed)]
    return joints if any(joint.way == present.way for joint in joints) else [*joints, present]


def _in_each_steel(seat: Seat, fastening: Fastening, tables: Tables) -> Iterator[Joint]:
    return (rate_joint(seat, FasteningChoice(fastening, steel), tables) for steel in steels_for(seat.diameter, tables))


def _holding(seat: Seat, fastening: Fastening, tables: Tables) -> Joint | None:
    """A friction joint in the weakest material that holds. Many hubs are too small, so a failure is left out."""
    plain = rate_joint(seat, FasteningChoice(fastening), tables)
    return plain if plain.holds else next((it for it in _in_each_steel(seat, fastening, tables) if it.holds), None)


def _in_stronger_material(joint: Joint, tables: Tables) -> Joint | None:
    """In the weakest material that passes, or else the strongest."""
    stronger = [each for each in _in_each_steel(joint.seat, joint.way.fastening, tables) if _used(each) < _used(joint)]
    return next((each for each in stronger if each.suffices), stronger[-1] if stronger else None)


def _used(joint: Joint) -> float:
    return joint.at_design_torque or 0.0


def on_other_sizes(
    sides: Sequence[str], joints: Mapping[str, Joint], rated: HubRater, here: Sequence[Joint]
) -> Iterator[_Elsewhere]:
    """For each way that does not hold on this size, the best-ranked size on which it does."""
    present, tables = joints[sides[0]], rated.tables
    wanted = [(present.instead_of or present).way]
    if not (present.instead_of or present.seat.bushed):
        steels = () if any(joint.holds for joint in here) else steels_for(present.seat.diameter, tables)[-1:]
        wanted += [FasteningChoice(each, steel) for steel in (None, *steels) for each in Fastening]
    holding = {joint.way for joint in here if joint.holds}
    wanted = [way for way in dict.fromkeys(wanted) if way not in holding]
    tried = {present.seat}
    for grader, size in rated.on_offer():
        there = rated.of(grader, size, with_boss=True)
        if not there or (seat := there[sides[0]].seat) in tried:
            continue
        if any(fares_worse(there[side].status, joints[side].status) for side in joints if side not in sides):
            continue
        tried.add(seat)
        for way in list(filter(seat.may_propose, wanted)):
            if way in wanted and (joint := rate_joint(seat, way, tables, only_holding=True)).holds:
                yield _Elsewhere(joint, size.key, grader.series.full_name(size))
                wanted = [it for it in wanted if it != way and not (it.fastening is way.fastening and it.material)]
        if not wanted:
            return


def _row_here(sides: Sequence[str], joint: Joint, present: Joint, coupling: str) -> Row:
    adopt = _adopting("Adopt", sides, joint.way, coupling) if joint.holds else None
    if joint.way != present.way:
        return _row(joint, "", adopt)
    if present.instead_of:
        return replace(
            _row(replace(joint, instead_of=None), " (assumed)", adopt), status=present.verdict, highlight=True
        )
    if joint.way == FasteningChoice():
        return replace(_row(joint, "", None), highlight=True)
    undo = Link("Undo", settings=tuple(each for side in sides for each in _settings(side, None)))
    return replace(_row(joint, " (adopted)", undo), highlight=True)


def _row(joint: Joint, remark: str, link: Link | None) -> Row:
    """Its status is as in the verdict, once it is adopted."""
    nearest = joint.overload or max(joint.checks, key=lambda check: check.utilisation or 0.0)
    label = nearest.label
    if joint.verdict is not joint.status:
        label += "; the real peak is needed"
    elif joint.status is Status.CAUTION:
        label += "; a caution " + ("at the peak" if joint.governing.key == "connection_peak" else "on its length")
    text = joint.description[0].upper() + joint.description[1:] + remark
    return Row((text, nearest.utilisation, label, joint.at_peak), joint.verdict, link=link)


def _settings(side: str, way: FasteningChoice | None) -> tuple[Setting, ...]:
    """Sizing's fields for a way. None leaves it to the sizing."""
    return (
        Setting(f"{side}_connection", way.fastening.value if way else ""),
        Setting(f"{side}_material", way.material.key if way and way.material else ""),
    )


def _adopting(label: str, sides: Sequence[str], way: FasteningChoice, coupling: str) -> Link:
    """It names the coupling, or the ranking could put another in its place."""
    ways = (each for side in sides for each in _settings(side, way))
    return Link(label, settings=(*ways, Setting("coupling", coupling)))
