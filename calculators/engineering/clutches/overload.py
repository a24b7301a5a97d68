"""The rule for any torque limiter: with its scatter, it holds the normal peak and protects the weakest part."""

from dataclasses import dataclass, replace
from typing import Annotated

from ..worksheet.errors import Bounds, Guarded
from ..worksheet.graphics import Axis, Band, Chart, Curve
from ..worksheet.kinds import Kind, q
from ..worksheet.result import unchecked
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status, within
from .solving import all_known, give_if_known, step_if_known

MOST_SCATTER = 0.9
Scatter = Annotated[float, Bounds(f"a fraction from 0 to {MOST_SCATTER}", low=0.0, high=MOST_SCATTER)]
_HOLDS, _PROTECTS = "Holds the normal peak", "Protects the weakest part"


@dataclass(frozen=True, slots=True)
class Overload(Guarded):
    normal_peak: float | None = None
    weakest_limit: float | None = None
    scatter: Scatter | None = None  # either side of the nominal torque

    @property
    def stated(self) -> bool:
        return bool(self.normal_peak or self.weakest_limit)


@dataclass(frozen=True, slots=True)
class LimiterKind:
    """What differs between kinds of limiter."""

    action: str  # "break" or "slip"
    scatter: float  # where none is typed
    scatter_source: str
    adjust: str  # how its torque is changed


def show_window(sheet: Sheet, overload: Overload, limiter: LimiterKind) -> None:
    """Defines the scatter `s`, and the least and greatest nominal torques that would do, `T_lo` and `T_hi`."""
    if not overload.stated:
        if overload.scatter is not None:
            sheet.note("The scatter is not used without a normal peak or a weakest part's limit.")
        return
    sheet.section("Room between the peak and the limit")
    give_if_known(sheet, "T_p", "Highest normal peak", overload.normal_peak, Kind.TORQUE)
    give_if_known(sheet, "T_w", "Limit of the weakest part", overload.weakest_limit, Kind.TORQUE)
    if overload.scatter is None:
        sheet.given("s", "Scatter, either way", limiter.scatter, Kind.PERCENT, source=limiter.scatter_source)
        sheet.note(f"The scatter is taken as ±{q(limiter.scatter, Kind.PERCENT)}. {limiter.scatter_source}.")
    else:
        sheet.given("s", "Scatter, either way", overload.scatter, Kind.PERCENT)
    step_if_known(sheet, "T_lo = T_p / (1 - s)", "Least setting that holds", Kind.TORQUE, "least_setting")
    step_if_known(sheet, "T_hi = T_w / (1 + s)", "Greatest setting that protects", Kind.TORQUE, "greatest_setting")


def propose_setting(sheet: Sheet, label: str, key: str) -> bool:
    """Defines `T`: with equal margins where there is room, and otherwise the most that still protects."""
    if _has_room(sheet):
        formula, why = "T = sqrt(T_lo * T_hi)", "leaves equal margins to the peak and to the limit"
    elif all_known(sheet, "T_hi"):
        formula, why = "T = T_hi", "is the most that protects the weakest part"
    else:
        formula, why = "T = T_lo", "is the least that holds the peak"
    if found := step_if_known(sheet, formula, label, Kind.TORQUE, key, headline=True):
        sheet.note(f"The torque was chosen for you: it {why}.")
    return found


def check_overload(sheet: Sheet, overload: Overload, limiter: LimiterKind) -> None:
    """Checks that a limiter of nominal torque `T` holds the peak and protects the weakest part."""
    if not overload.stated:
        sheet.not_assessed.append("Overload protection: it needs the normal peak and the weakest part's limit.")
        return
    action = limiter.action
    sheet.section("With scatter")
    low = sheet.step("T_min = T * (1 - s)", f"May {action} as low as", Kind.TORQUE, key="lowest_torque", headline=True)
    high = sheet.step("T_max = T * (1 + s)", "May carry as much as", Kind.TORQUE, key="highest_torque", headline=True)
    advice, scatter = _advice(sheet, limiter), f"With ±{q(sheet['s'], Kind.PERCENT)} of scatter"
    if overload.normal_peak:
        detail = f"{scatter}, it may {action} at {q(low, Kind.TORQUE)}."
        sheet.check("holds", _HOLDS, overload.normal_peak, low, Kind.TORQUE, detail=detail, advice=advice)
    else:
        ask = "Enter the highest normal peak, starts included."
        sheet.checks.append(unchecked("holds", _HOLDS, Kind.TORQUE, "No peak is stated.", ask, limit=low))
    if overload.weakest_limit:
        detail = f"{scatter}, it may not {action} until {q(high, Kind.TORQUE)}."
        sheet.check("protects", _PROTECTS, high, overload.weakest_limit, Kind.TORQUE, detail=detail, advice=advice)
        sheet.note("The limit must be the least in the whole drive: a key, shaft or gear may be below the coupling.")
    else:
        ask = "Enter the torque that the weakest part can take."
        sheet.checks.append(unchecked("protects", _PROTECTS, Kind.TORQUE, "No limit is stated.", ask, demand=high))
    sheet.charts.append(_chart(sheet, action))


def withhold_pass(sheet: Sheet, keys: tuple[str, ...], status: Status, why: str, advice: str) -> None:
    """Downgrades a pass to `status`, for checks that depend on an estimate."""
    sheet.checks[:] = [
        replace(check, status=status, detail=f"{check.detail} {why}", advice=advice, estimate=True)
        if check.key in keys and check.status is Status.PASS
        else check
        for check in sheet.checks
    ]


def window_sentence(sheet: Sheet) -> str:
    if not all_known(sheet, "T_lo", "T_hi"):
        return ""
    if not _has_room(sheet):
        return " No setting both holds the peak and protects the weakest part."
    return f" A setting from {q(sheet['T_lo'], Kind.TORQUE)} to {q(sheet['T_hi'], Kind.TORQUE)} holds and protects."


def _has_room(sheet: Sheet) -> bool:
    return all_known(sheet, "T_lo", "T_hi") and within(sheet["T_lo"], sheet["T_hi"])


def _advice(sheet: Sheet, limiter: LimiterKind) -> str:
    if all_known(sheet, "T_lo", "T_hi") and not _has_room(sheet):
        limit, peak = sheet["T_lo"] * (1 + sheet["s"]), sheet["T_hi"] * (1 - sheet["s"])
        tighter = ", or use a limiter with less scatter" if sheet["T_p"] < sheet["T_w"] else ""
        return (
            f"No setting does both. Strengthen the weakest part to {q(limit, Kind.TORQUE)}, "
            f"or cut the peak to {q(peak, Kind.TORQUE)}{tighter}."
        )
    ends = (("T_lo", "at least"), ("T_hi", "at most"))
    wanted = " and ".join(f"{words} {q(sheet[end], Kind.TORQUE)}" for end, words in ends if all_known(sheet, end))
    return f"{limiter.adjust}, for a {limiter.action} torque of {wanted}."


def _chart(sheet: Sheet, action: str) -> Chart:
    marks = (("T_p", "Normal peak"), ("T_w", "Weakest part's limit"))
    lines = tuple(Band(label, "y", sheet[symbol], sheet[symbol]) for symbol, label in marks if all_known(sheet, symbol))
    top = 1.2 * max(sheet["T_max"], *(each.high for each in lines))
    curves = tuple(
        Curve(label, (0.0, sheet[symbol], top), (0.0, sheet[symbol], sheet[symbol]), "dashed" if dashed else "line")
        for symbol, label, dashed in (("T_max", "Highest", True), ("T", "Nominal", False), ("T_min", "Lowest", True))
    )
    axes = Axis("Torque of the overload", Kind.TORQUE, 0.0, top), Axis("Greatest torque passed", Kind.TORQUE, 0.0, top)
    caption = f"All three {action} torques should level off above the normal peak and below the weakest part's limit."
    return Chart("What the limiter lets through", *axes, curves, lines, caption=caption)
