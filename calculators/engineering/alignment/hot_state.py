"""The misalignment of the running machines: the cold readings, and thermal growth on top."""

from dataclasses import dataclass

from ..worksheet.errors import Angle, Guarded, InputError, NotNegative, Signed
from ..worksheet.kinds import Kind
from ..worksheet.result import Column, Row, Table
from ..worksheet.sheet import Sheet
from .combined import KINDS, SYMBOLS
from .thermal import Growth, Machine, negligible

_WORDS = {"angular": "angle", "radial": "offset", "axial": "axial travel"}


@dataclass(frozen=True, slots=True)
class Readings(Guarded):
    """Cold. The first three have no direction; the others are signed as in `thermal`."""

    angular: Angle | None = None
    radial: NotNegative | None = None
    axial: NotNegative | None = None
    vertical_angle: Signed | None = None
    horizontal_angle: Signed | None = None
    vertical_offset: Signed | None = None
    horizontal_offset: Signed | None = None
    gap_error: Signed | None = None  # positive where the gap is wider than nominal

    def _refuse_conflicts(self) -> None:
        for name in KINDS:
            if getattr(self, name) is not None and any(each is not None for each in self.signed(name)):
                raise InputError(name, f"The {_WORDS[name]} is also given with its direction. Clear one or the other.")

    def signed(self, name: str) -> tuple[float | None, float | None]:
        """The reading along the line of thermal growth, and the one across it."""
        return {
            "angular": (self.vertical_angle, self.horizontal_angle),
            "radial": (self.vertical_offset, self.horizontal_offset),
            "axial": (self.gap_error, None),
        }[name]


def show_hot_state(sheet: Sheet, readings: Readings, growth: Growth) -> dict[str, float]:
    """The size of each misalignment that is stated or that growth causes, by its name in `KINDS`."""
    sheet.section("Hot state")
    hot = {}
    for name, added in (("angular", growth.angle), ("radial", growth.offset), ("axial", growth.axial)):
        unsigned, label = getattr(readings, name), f"Hot {_WORDS[name]}"
        if any(each is not None for each in readings.signed(name)):
            formula = _signed_sum(sheet, name, readings, grows=added is not None)
        elif added is not None:
            formula = _worst_sum(sheet, name, unsigned)
        elif unsigned is not None:
            formula = ""
        else:
            continue
        amount = sheet.step(formula, label, KINDS[name]) if formula else unsigned
        hot[name] = 0.0 if negligible(amount) else amount
        sheet.value(f"hot_{name}", label, hot[name], KINDS[name])
    return hot


def _worst_sum(sheet: Sheet, name: str, unsigned: float | None) -> str:
    symbol, word = SYMBOLS[name], _WORDS[name]
    if unsigned is None:
        sheet.note(f"No cold {word} is stated, so it is taken as nil. Any error in setting it adds to the growth.")
        return f"{symbol} = abs({symbol}_T)"
    sheet.given(f"{symbol}_0", f"Cold {word}, direction unknown", unsigned, KINDS[name])
    if unsigned:
        sheet.note("A cold reading with no direction is added to the growth in full. Give its direction to do better.")
    return f"{symbol} = {symbol}_0 + abs({symbol}_T)"


def _signed_sum(sheet: Sheet, name: str, readings: Readings, *, grows: bool) -> str:
    symbol, word = SYMBOLS[name], _WORDS[name]
    along, across = readings.signed(name)
    if name == "axial":
        sheet.given("x_0", "Cold hub gap over nominal", along or 0.0, Kind.LENGTH)
        return "x = abs(x_0 - x_T)" if grows else "x = abs(x_0)"
    kind = Kind.SLOPE if name == "angular" else Kind.LENGTH
    for plane, reading in (("vertical", along), ("horizontal", across)):
        sheet.given(f"{symbol}_{plane[0]}", f"Cold {plane} {word}", reading or 0.0, kind)
        if reading is None:
            sheet.note(f"No {plane} {word} is stated, so it is taken as nil.", warning=True)
    vertical = f"({symbol}_v + {symbol}_T)" if grows else f"{symbol}_v"
    return f"{symbol} = sqrt({vertical}**2 + {symbol}_h**2)"


def feet_table(machines: tuple[Machine, Machine], readings: Readings, growth: Growth) -> Table | None:
    """Where each machine's feet belong when cold, if it is the one that is moved."""
    offset, angle = readings.vertical_offset, readings.vertical_angle
    thermal_offset, thermal_angle = growth.offset or 0.0, growth.angle or 0.0
    rows = []
    for machine in machines:
        for pair, distance in (("near", machine.near_feet), ("far", machine.far_feet)):
            if distance is None:
                continue
            way = 1 if machine.side == "driver" else -1
            target = way * thermal_offset - thermal_angle * distance
            cells: tuple[float | str, ...] = (f"{machine.side.capitalize()}, {pair}", distance, target + 0.0)
            if offset is not None and angle is not None:
                cells += (target + way * offset - angle * distance,)
            rows.append(Row(cells))
    if not rows or growth.offset is None:
        return None
    columns = (
        Column("Feet"),
        Column("From the coupling", Kind.LENGTH),
        Column("Cold target", Kind.LENGTH),
        Column("Shim to add", Kind.LENGTH),
    )
    caption = (
        "Move one machine only. The target is the height of its shaft over the other's centre line, at those feet. "
        "A negative figure is lower. Shims are worked out from the vertical offset and angle, where both are given."
    )
    return Table("Cold targets at the feet", columns[: len(rows[0].cells)], tuple(rows), caption)
