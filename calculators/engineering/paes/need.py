"""What a drive asks of a PAES 318 coupling or clutch: Table 13's service factor, and Eq. 1."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..catalogue.maker_rules import Application, Load, PrimeMover
from ..catalogue.paes_corrections import corrected_table
from ..catalogue.tables import Tables
from ..drive.inferring import OPEN_POINTS, OpenPoint, in_words
from ..drive.service_factor import paes_factor
from ..drive.transmission import refuse_power_with_torque, speed_needed, torque_from_power
from ..worksheet.errors import Angle, Guarded, InputError, NotNegative
from ..worksheet.kinds import RPM, Kind, q
from ..worksheet.result import Check, Setting, settings
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status, within

RATING_SPEED = 100 * RPM

# The driven machines that Table 13 names.
MACHINES: Mapping[str, tuple[str, Load]] = {
    "fan": ("Fan", Load.UNIFORM),
    "centrifugal-pump": ("Centrifugal pump", Load.UNIFORM),
    "agitator": ("Agitator", Load.UNIFORM),
    "generator": ("Generator", Load.UNIFORM),
    "line-shaft": ("Line shaft", Load.UNIFORM),
    "beater": ("Beater", Load.MODERATE),
    "grinder": ("Grinder", Load.MODERATE),
    "ball-mill": ("Ball mill", Load.MODERATE),
    "piston-3-or-more": ("Piston pump or compressor, 3 or more cylinders", Load.MODERATE),
    "propeller": ("Boat propeller", Load.HEAVY),
    "piston-1-or-2": ("Piston pump or compressor, 1 or 2 cylinders", Load.HEAVY),
    "crusher": ("Crusher", Load.HEAVY),
    "hammer-mill": ("Hammer mill", Load.HEAVY),
    "rolling-mill": ("Rolling mill", Load.HEAVY),
}
# How the names of our own machines begin, for each of those.
_COVERED = {
    "fan": ("Fan,",),
    "centrifugal-pump": ("Pump, centrifugal", "Pump, process", "Pump, boiler feed"),
    "agitator": ("Agitator",),
    "generator": ("Generators,",),
    "line-shaft": ("Line shaft",),
    "beater": ("Paper mill, beater",),
    "grinder": ("Grinder", "Food, meat grinder"),
    "ball-mill": ("Rotary mill, ball",),
    "piston-3-or-more": ("Pump, reciprocating, single acting, 3",),
    "propeller": ("Marine propeller",),
    "piston-1-or-2": ("Pump, reciprocating", "Compressor, reciprocating"),
    "crusher": ("Crusher",),
    "hammer-mill": ("Hammer mill",),
    "rolling-mill": ("Metal mill, rolling",),
}


@dataclass(frozen=True, slots=True)
class PaesDrive(Guarded):
    """Power, torque and speed are those at the part itself. With no `type`, all types are compared."""

    type: str = ""
    power: float | None = None
    torque: float | None = None
    speed: float | None = None
    prime_mover: PrimeMover = PrimeMover.MOTOR
    machine: str = ""
    load: Load | None = None
    service_factor: float | None = None
    shaft_diameter: float | None = None
    second_shaft: float | None = None
    radial: NotNegative | None = None
    angular: Angle | None = None
    application: Application | None = None  # as read from a description; `machine` is picked from Table 13
    words: str = ""  # that description
    open_points: tuple[OpenPoint, ...] = ()

    def _refuse_conflicts(self) -> None:
        refuse_power_with_torque(self.power, self.torque)
        if self.power and not self.speed:
            raise speed_needed()
        if not (self.power or self.torque or self.shafts):
            raise InputError("power", "Enter the power and speed, the shaft diameter, or all three.")

    @property
    def shafts(self) -> tuple[float, ...]:
        return tuple(shaft for shaft in (self.shaft_diameter, self.second_shaft) if shaft)

    @property
    def described(self) -> tuple[str, Load, bool] | None:
        """The described machine's name and class, and whether that is Table 13's own."""
        if not (machine := self.application):
            return None
        slug = next((slug for slug, starts in _COVERED.items() if machine.name.startswith(starts)), None)
        return (*MACHINES[slug], True) if slug else (machine.name, machine.load or Load.HEAVY, False)

    @property
    def stated_load(self) -> Load | None:
        """The more severe of the class picked and the machine's."""
        loads = (
            self.load,
            MACHINES[self.machine][1] if self.machine else None,
            self.described[1] if self.described else None,
        )
        return max((load for load in loads if load), key=list(Load).index, default=None)

    def sizing_settings(self) -> tuple[Setting, ...]:
        return settings(
            power=(self.power, Kind.POWER),
            torque=(self.torque, Kind.TORQUE),
            speed=(self.speed, Kind.SPEED),
            application=self.words or None,
            prime_mover=self.prime_mover,
            load=self.stated_load,
            service_factor=self.service_factor,
            driver_shaft=(self.shaft_diameter, Kind.LENGTH),
            driven_shaft=(self.second_shaft or self.shaft_diameter, Kind.LENGTH),
            radial=(self.radial, Kind.LENGTH),
            angular=(self.angular, Kind.ANGLE),
        )


@dataclass(frozen=True, slots=True)
class Requirement:
    """The service factor is in all three figures. None is a figure that the inputs do not give."""

    drive: PaesDrive
    torque: float | None = None
    power: float | None = None  # at the running speed
    power_at_100_rpm: float | None = None


def show_design_torque(sheet: Sheet, drive: PaesDrive, tables: Tables) -> Requirement:
    """Defines `S_f` and, as far as the inputs go, `N_r`, `P_r` and `T_d`."""
    sheet.section("Service factor and design torque")
    _show_service_factor(sheet, drive, tables)
    if drive.speed:
        sheet.given("N_r", "Running speed", drive.speed, Kind.SPEED)
    if drive.power:
        sheet.given("P_r", "Power transmitted", drive.power, Kind.POWER)
        sheet.step(torque_from_power("T_n", "P_r", "N_r"), "Nominal torque", Kind.TORQUE, key="nominal_torque")
    elif drive.torque:
        sheet.given("T_n", "Nominal torque", drive.torque, Kind.TORQUE, key="nominal_torque")
        if drive.speed:
            sheet.step("P_r = 2 * pi * N_r * T_n", "Power transmitted", Kind.POWER)
    else:
        return Requirement(drive)
    return Requirement(
        drive, sheet.step("T_d = S_f * T_n", "Design torque", Kind.TORQUE, key="design_torque", headline=True)
    )


def show_nominal_power(sheet: Sheet, need: Requirement) -> Requirement:
    """Eq. 1, which couplings are selected by."""
    if need.torque is None:
        return need
    if not need.drive.speed:
        raise InputError("speed", "Eq. 1 needs the speed as well as the torque.")
    sheet.section("Power capacity needed")
    sheet.cite("PAES 318:2002, clause 6, Eq. 1: the power capacity needed at 100 rpm.")
    power = sheet.step("P_d = S_f * P_r", "Design power", Kind.POWER, key="design_power")
    sheet.given("N_0", "Speed at which the tables are rated", RATING_SPEED, Kind.SPEED)
    needed = sheet.step(
        "P_n = S_f * P_r * (N_0 / N_r) ** 0.75",
        "Power at 100 rpm, Eq. 1",
        Kind.POWER,
        source="PAES 318:2002, clause 6, Eq. 1",
        key="nominal_power",
        headline=True,
    )
    if not within(RATING_SPEED, need.drive.speed):
        label = "Power at 100 rpm for the same torque"
        needed = sheet.step("P_s = S_f * P_r * N_0 / N_r", label, Kind.POWER, key="selection_power")
        sheet.note(
            f"Below 100 rpm Eq. 1 understates the torque. Ratings at 100 rpm are therefore compared with "
            f"{q(needed, Kind.POWER)}, which is the same torque at that speed, and not with Eq. 1's "
            f"{q(sheet['P_n'], Kind.POWER)}.",
            warning=True,
        )
    return Requirement(need.drive, need.torque, power, needed)


def _show_service_factor(sheet: Sheet, drive: PaesDrive, tables: Tables) -> None:
    load = drive.stated_load or Load.MODERATE
    tabulated, table = paes_factor(load, drive.prime_mover, tables), corrected_table(13, tables)
    value, source = (drive.service_factor, "Typed") if drive.service_factor else (tabulated.value, tabulated.source)
    sheet.given("S_f", "Service factor", value, source=source, key="service_factor", headline=True)
    sheet.cite(table.citation)
    if drive.service_factor:
        sheet.note(
            f"The typed service factor replaces the {q(tabulated.value)} that Table 13 has for a {load} load with "
            "this prime mover.",
            warning=value < tabulated.value,
        )
    elif drive.stated_load is None and (drive.power or drive.torque):
        sheet.note("No driven machine or load class is stated, so a moderate load is assumed.", warning=True)
    for name, listed, is_listed in filter(
        None, ((*MACHINES[drive.machine], True) if drive.machine else None, drive.described)
    ):
        where = "in Table 13" if is_listed else "by our own list, as Table 13 does not name it"
        differs = drive.load not in (None, listed) or listed is not load
        ending = f"; you picked {drive.load or load}, and the more severe class is used." if differs else "."
        sheet.note(f"“{name}” is a {listed} load {where}{ending}", warning=differs)
    if drive.open_points:
        detail, advice = in_words(drive.open_points)
        sheet.checks.append(
            Check("description", OPEN_POINTS, Status.CAUTION, None, None, Kind.NUMBER, None, detail, advice)
        )
    if drive.prime_mover.in_tables not in (PrimeMover.MOTOR, PrimeMover.MULTI_CYLINDER):
        for correction in table.corrections:
            sheet.note(correction.text)
