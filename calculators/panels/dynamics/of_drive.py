"""A sheet about a sizing's drive, which takes back to it what is changed and what is found."""

import math
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from urllib.parse import parse_qs

from ...engineering.drive.transmission import Drive
from ...engineering.drive.typical import rated_power
from ...engineering.worksheet.errors import InputError
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Setting, Worksheet, settings
from ...engineering.worksheet.status import Status, fares_worse
from ...forms import CalculatorForm, Text
from ...forms.base import Typed
from ...quantities import Units
from ..calculation import as_query, calculate_with, typed_settings
from ..drive import DriveForm
from ..selection import sizing

_LINK_ROUNDING = 1e-4
_PEAKS = ("start_peak", "peak_torque")
# Sizing's fields for the figures that a maker can supply, and the attributes of a size that they fill.
_FIGURES = {
    "stiffness": ("stiffness", Kind.TORSIONAL_STIFFNESS),
    "relative_damping": ("relative_damping", Kind.NUMBER),
    "vibratory_rating": ("vibratory_torque", Kind.TORQUE),
    "peak_rating": ("peak_torque", Kind.TORQUE),
}


class SizedCoupling(Text):
    """The key of the size that the sizing opened this sheet with, which may hold only its figures."""

    control = "hidden"


class DriveSheet(CalculatorForm):
    """A subclass implements `work` and `described`."""

    sized = SizedCoupling("Size of the originating sizing")

    coupling_checks: tuple[str, ...] | None = None  # those that judge the coupling, if not all do
    _worksheet: Worksheet | None = None

    def work(self) -> Worksheet:
        raise NotImplementedError

    def described(self) -> tuple[Setting, ...]:
        """What the inputs say of the drive and its coupling, as sizing's fields."""
        raise NotImplementedError

    def calculate(self) -> Worksheet:
        self._worksheet = self.work()
        return self._worksheet

    def drive_settings(self) -> tuple[Setting, ...]:
        try:
            described = self.described()
        except InputError:  # a sheet can open with gaps that its user must fill
            return ()
        with suppress(InputError):
            peak = tuple(it for it in _findings(self._worksheet or self.work()) if it.field in _PEAKS)
            size = settings(coupling=self.text("sized") or None) if peak else ()  # whose peak it is
            described = _amended(size + described, peak)
        return _amended(described, self._against_a_false_pass(described))

    @cached_property
    def _origin(self) -> Typed:
        return parse_qs(self.text("origin"))

    @cached_property
    def origin_drive(self) -> Drive | None:
        form = DriveForm(as_query(self._origin), self.tables)
        try:
            return form.drive() if self._origin and form.is_valid() else None
        except InputError:
            return None

    def driver(
        self, power: float | None, torque: float | None, speed: float | None, motors: int | None = None
    ) -> tuple[Setting, ...]:
        """A changed driver, in the terms of the sizing that this was opened from.

        With `motors`, the power or torque is the nameplate's of each. Without, it is that of all together.
        """
        drive, turning = self.origin_drive, settings(speed=(speed, Kind.SPEED), motors=motors and str(motors))
        if not (drive and (power or torque)):
            return turning
        share = 1 if motors else 1 / drive.motors
        now = share * (torque or (power or 0.0) / (math.tau * drive.speed))
        opened = drive.drivers_torque / drive.motors, rated_power(drive, self.tables) / (math.tau * drive.speed)
        if _is_about(speed or drive.speed, drive.speed) and any(_is_about(now, each) for each in opened):
            return turning
        return (
            *turning,
            Setting("power", power * share if power else "", Kind.POWER),
            Setting("torque", torque * share if torque else "", Kind.TORQUE),
            *settings(power_basis="" if motors else None),
        )

    def driver_behind(self, power: float | None, torque: float | None, speed: float | None) -> tuple[Setting, ...]:
        """The same, from the figures at the coupling. A speed that is only rounded stays as it was."""
        if not (drive := self.origin_drive):
            return ()
        ratio, losses = drive.gear_ratio, drive.efficiency
        speed = None if speed is None or _is_about(speed, drive.coupling_speed) else speed * ratio
        return self.driver(power and power / losses, torque and torque / (ratio * losses), speed)

    def chosen(self, key: str | None, figures: Mapping[str, float | None]) -> tuple[Setting, ...]:
        """Another size, and the `figures` that fill its gaps. Those belong to it, so they choose it too."""
        if not key:
            return ()
        size = self.tables.couplings[key][1]
        gaps = {name: figure for name, figure in figures.items() if getattr(size, _FIGURES[name][0]) is None}
        typed = tuple(Setting(name, gaps.get(name) or "", _FIGURES[name][1]) for name in figures)
        return typed + settings(coupling=key if key != self.text("sized") or any(gaps.values()) else None)

    def _against_a_false_pass(self, described: tuple[Setting, ...]) -> tuple[Setting, ...]:
        """Where this fails a size that the sizing would pass: its findings, and if need be the failure itself."""
        checks = self._worksheet.checks if self._worksheet else ()
        failed = any(it.status is Status.FAIL and it.key in (self.coupling_checks or (it.key,)) for it in checks)
        key = next((str(it.value) for it in described if it.field == "coupling"), self.text("sized"))
        if not (failed and self._worksheet and self._origin and key in self.tables.couplings):
            return ()
        found = _findings(self._worksheet)
        if not self._passes(key, described):
            return ()
        return found + settings(failed_size=key if not found or self._passes(key, _amended(described, found)) else None)

    def _passes(self, key: str, changes: tuple[Setting, ...]) -> bool:
        units = Units.read(self._origin.get("units", [""])[0])
        query = as_query(self._origin | typed_settings(changes, units) | {"coupling": [key]})
        worksheet = calculate_with(sizing.CALCULATOR, query, self.tables).worksheet
        return worksheet is None or not fares_worse(worksheet.verdict, Status.CAUTION)


def _findings(worksheet: Worksheet) -> tuple[Setting, ...]:
    """What the sheet has found that sizing cannot work out for itself."""
    link = next((it for it in worksheet.links if it.calculator == sizing.CALCULATOR.slug), None)
    return tuple(it for it in link.settings if it.field != "coupling") if link else ()


def _amended(stated: tuple[Setting, ...], changes: tuple[Setting, ...]) -> tuple[Setting, ...]:
    return tuple({each.field: each for each in stated + changes}.values())


def _is_about(figure: float, other: float) -> bool:
    return math.isclose(figure, other, rel_tol=_LINK_ROUNDING)
