"""The misalignment worksheet: from cold readings and temperatures to the check, the targets and the reactions."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..catalogue.tables import Tables
from ..worksheet.errors import InputError
from ..worksheet.guards import NOT_NEGATIVE, Guarded
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Link, Worksheet, settings, with_headlines
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status
from .bearing_life import Bearing, show_bearing_life
from .combined import KINDS
from .hot_state import Readings, feet_table, show_hot_state
from .limits import Limits, show_limits
from .pictures import allowance_drawing, growth_drawing
from .reactions import Action, Reactions, show_reactions
from .thermal import Machine, describe_targets, show_growth, show_targets
from .tolerance import describe_tolerance, show_tolerance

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
    if not hot and speed is None and alignment.reactions.action is Action.FLEXING:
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
