"""The misalignment worksheet and its drawings: from cold readings to the check, the targets and the reactions."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..catalogue.tables import Tables
from ..worksheet.errors import NOT_NEGATIVE, Guarded, InputError
from ..worksheet.graphics import Drawing, Label, Pen, Shape, line, rectangle
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Link, Worksheet, settings, with_headlines
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status, within
from .bearing_life import Bearing, show_bearing_life
from .combined import KINDS
from .hot_state import Readings, feet_table, show_hot_state
from .limits import Limits, show_limits
from .reactions import FlexingMode, Reactions, show_reactions
from .thermal import Machine, describe_targets, show_growth, show_targets
from .tolerance import describe_tolerance, show_tolerance

_BAR, _PITCH = 0.05, 0.14  # as shares of the picture's width
_PENS: dict[str, Pen] = {"angular": "accent", "radial": "part", "axial": "mating"}
# A machine's shaft, casing and hub: from, to and half the height, with the coupling at 0 and the far end at 1.
_OUTLINE: tuple[tuple[float, float, float, Pen], ...] = (
    (0.1, 0.3, 0.025, "mating"),
    (0.3, 1.0, 0.14, "part"),
    (0.015, 0.1, 0.08, "accent"),
)


_HEADLINES = (
    "combined_misalignment",
    "bearing_life",
    "hot_radial",
    "hot_angular",
    "cold_target_offset",
    "thermal_offset",
    "hot_axial",
    "bearing_load",
    "radial_force",
    "axial_force",
    "tolerance_offset",
    "tolerance_angle",
)


def allowance_drawing(hot: Mapping[str, float], limits: Mapping[str, float | None]) -> Drawing | None:
    """Each share starts where the last one ended, so the eye adds them up."""
    shares = {name: amount / limit for name, amount in hot.items() if (limit := limits[name])}
    if not shares:
        return None
    total = sum(shares.values())
    full = 1 / max(total, 1.0)
    shapes: list[Shape] = []
    labels: list[Label] = []
    start = level = 0.0
    for name, amount in hot.items():
        words = f"{name.capitalize()} {q(amount, KINDS[name])}"
        shapes.append(rectangle(0, level, full, level + _BAR, "thin"))
        if name in shares:
            words += f" of {q(limits[name] or 0.0, KINDS[name])}: {q(shares[name], Kind.PERCENT)}"
            end = start + shares[name] * full
            shapes.append(rectangle(start, level, end, level + _BAR, _PENS[name]))
            start = end
        else:
            words += ": no limit is known" if limits[name] is None else ": none is allowed"
        labels.append(Label((0, level + 1.6 * _BAR), words, "start"))
        level -= _PITCH
    whole = all(name in shares or not amount for name, amount in hot.items())
    pen: Pen = "bad" if not within(total, 1.0) else "good" if whole else "part"
    shapes += [
        rectangle(0, level, full, level + _BAR, "thin"),
        rectangle(0, level, total * full, level + _BAR, pen),
        line((full, level + _BAR), (full, level - _BAR / 2), "outline"),
    ]
    labels += [
        Label((0, level + 1.6 * _BAR), f"Together{'' if whole else ', at least'}: {q(total, Kind.PERCENT)}", "start"),
        Label((full, level - 1.1 * _BAR), "Limit"),
    ]
    caption = "The three misalignments draw on one allowance. Each limit holds only while the other two are nil."
    return Drawing("Share of the limits, running hot", tuple(shapes), labels=tuple(labels), caption=caption)


def growth_drawing(driver: tuple[float, float], driven: tuple[float, float], reach: float) -> Drawing | None:
    """Each machine is (growth at the coupling, tilt). `reach` is the real length that half the picture stands for."""
    ends = [(growth, growth + tilt * reach) for growth, tilt in (driver, driven)]
    largest = max(abs(height) for pair in ends for height in pair)
    if not largest:
        return None
    scale = 0.22 / largest
    shapes, labels = [line((-1.05, -0.42), (1.05, -0.42), "outline")], []
    for name, way, (near, far) in zip(("Driver", "Driven"), (-1, 1), ends, strict=True):

        def at(x: float, above: float, way: int = way, near: float = near, far: float = far) -> tuple[float, float]:
            return way * x, (near + (far - near) * x) * scale + above

        shapes += [
            Shape(
                ((way * x - 0.04, -0.42), (way * x + 0.04, -0.42), at(x + way * 0.04, 0), at(x - way * 0.04, 0)),
                "mating",
            )
            for x in (0.4, 0.9)
        ]
        for inner, outer, half, pen in _OUTLINE:
            shapes.append(Shape((at(inner, -half), at(outer, -half), at(outer, half), at(inner, half)), pen))
        shapes.append(line(at(0, 0), at(1.05, 0), "centre"))
        labels.append(
            Label((way * 0.6, -0.51), f"{name} {'rises' if near >= 0 else 'sinks'} {q(abs(near), Kind.LENGTH)}")
        )
    shapes.append(line((-1.1, 0), (1.1, 0), "hidden"))
    caption = (
        "Two machines set in line when cold (the dashed line), as they stand when hot. "
        "The movement is much exaggerated, and the figures are at the coupling."
    )
    return Drawing("Thermal growth", tuple(shapes), labels=tuple(labels), caption=caption)


@dataclass(frozen=True, slots=True)
class Alignment(Guarded):
    readings: Readings = field(default_factory=Readings)
    limits: Limits = field(default_factory=Limits)
    driver: Machine = field(default_factory=lambda: Machine("driver"))
    driven: Machine = field(default_factory=lambda: Machine("driven"))
    reactions: Reactions = field(default_factory=Reactions)
    speed: float | None = None
    spacer_length: float | None = None
    bearing: Bearing = field(default_factory=Bearing)

    def _refuse_conflicts(self) -> None:
        for name, limit in self.limits.typed.items():
            NOT_NEGATIVE.require(f"max_{name}", limit)


def assess_alignment(alignment: Alignment, tables: Tables) -> Worksheet:
    sheet, speed = Sheet("Misalignment"), alignment.speed
    machines = alignment.driver, alignment.driven
    growth = show_growth(sheet, machines)
    show_targets(sheet, growth)
    hot = show_hot_state(sheet, alignment.readings, growth)
    if not hot and speed is None and alignment.reactions.action is FlexingMode.FLEXING:
        raise InputError("radial", "Enter a misalignment, a temperature rise, or a speed for its field tolerance.")

    sheet.subject = "Shafts running hot" if hot else "Shaft alignment"
    limits = show_limits(sheet, alignment.limits, hot, speed, tables)
    if unstated := [name for name in KINDS if name not in hot]:
        names = " and ".join(unstated).capitalize()
        sheet.not_assessed.append(
            f"{names} misalignment: not stated." if hot else "The limits: no misalignment is stated."
        )
    loose = False
    key = alignment.limits.coupling
    cardan = bool(key) and tables.couplings[key][0].family.traits.cardan
    if cardan:
        sheet.note("No field tolerance is given for a cardan shaft, which is meant to run at an angle.")
    elif speed is not None:
        loose = show_tolerance(sheet, speed, alignment.spacer_length, hot, limits, tables)
    else:
        sheet.not_assessed.append("Field alignment tolerance: no speed is stated.")
    if alignment.spacer_length is not None and (cardan or speed is None):
        sheet.note("The spacer length is not used, as there is no field tolerance.", warning=True)
    reactions = show_reactions(sheet, alignment.reactions, hot, speed)
    life = show_bearing_life(sheet, alignment.bearing, reactions, speed, tables)
    sheet.not_assessed.append("The coupling's torque and speed ratings. Some makers lower them for misalignment.")

    if table := feet_table(machines, alignment.readings, growth):
        sheet.tables.append(table)
    drawings = [allowance_drawing(hot, limits)]
    if growth.offset is not None:
        driver, driven = (
            (sheet[f"g_{each.number}"], sheet[f"theta_{each.number}"] if each.tilts else 0.0) for each in machines
        )
        drawings.append(growth_drawing(driver, driven, max(each.far_feet or 0.0 for each in machines)))
    sheet.drawings += filter(None, drawings)

    sentences = [
        _verdict(sheet, partial=any(amount and not limits[name] for name, amount in hot.items())),
        describe_targets(growth),
        life,
    ]
    if loose:
        sentences.insert(1, "The alignment is outside the field tolerance, which is hard on bearings and seals.")
    if not hot and speed is not None and not cardan:
        sentences.append(describe_tolerance(speed, tables))
    sheet.summary = " ".join(filter(None, sentences))
    if hot:
        sheet.links.append(_sizing_link(alignment, hot))
    return with_headlines(sheet.finish(), _HEADLINES)


def _verdict(sheet: Sheet, *, partial: bool) -> str:
    if not sheet.checks:
        return ""
    check = sheet.checks[0]
    if check.status is Status.UNCHECKED:
        return "The misalignment could not be checked, for want of a limit."
    if check.demand is None:
        return check.detail
    share = f"{'at least ' if partial else ''}{q(check.demand, Kind.PERCENT)}"
    return f"Running hot, the shafts use {share} of the coupling's allowance."


def _sizing_link(alignment: Alignment, hot: Mapping[str, float]) -> Link:
    amounts = settings(**{name: (amount, KINDS[name]) for name, amount in hot.items()})
    defaults = settings(
        speed=(alignment.speed, Kind.SPEED),
        power=(alignment.reactions.power, Kind.POWER),
        torque=(alignment.reactions.torque, Kind.TORQUE),
        coupling=alignment.limits.coupling or None,
    )
    return Link("Size a coupling for this hot misalignment", "sizing", amounts, defaults=defaults)
