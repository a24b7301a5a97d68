"""Standard motors: frames, and the shaft, greatest torque and inertia for a power and a speed."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..catalogue.tables import Tables, derived
from ..worksheet.errors import InputError
from ..worksheet.kinds import INCH, MM, PSI, RPM
from ..worksheet.status import within

# A C face or D flange leaves the shaft as it is. Other endings, such as TZ and JM, do not.
_NEMA = re.compile(r"(?:NEMA )?(?P<number>\d{3})(?:/\d{1,3})? ?(?P<shaft>TS?) ?[CD]?")
# A core's letter or number (160MLA, 160M2) and a mounting (B5) leave it too.
_IEC = re.compile(
    r"(?P<system>IEC ?D?|D)? ?(?P<height>\d{2,3}) ?(?P<length>[SML](?:/?[ML])?)?(?(length)[A-DX]?\d?|[A-C]?)"
    r"(?: (?P<poles>\d{1,2}) ?(?:P|POLES?)?)?(?: (?:IM ?)?[BV]\d{1,2})?"
)


KW = 1e3
HORSEPOWER = 550 * 12 * PSI * INCH**3
POLES = (2, 4, 6, 8)
_MOST_SLIP = 0.15
_ROUNDING = 1.02  # 10 hp is a 7.5 kW motor, and so is 7.6 kW


@dataclass(frozen=True, slots=True)
class MotorFrame:
    key: str
    group: str
    name: str
    ratings: str
    shaft_diameter: float
    key_length: float  # the most that the shaft end offers a key
    citation: str


@derived
def motor_frames(tables: Tables) -> dict[str, MotorFrame]:
    frames = [*_iec_frames(tables), *_nema_frames(tables)]
    return {frame.key: frame for frame in frames}


def read_frame(text: str, likely_poles: int, tables: Tables) -> MotorFrame:
    """The frame on a nameplate, such as "D132M" or "286TC". Poles that it states, as "315S-4" does, come first."""
    name = re.sub(r"[\s,_–-]+", " ", text.upper()).replace("FRAME", "").replace("  ", " ").strip()
    if nema := _NEMA.fullmatch(name):
        if frame := motor_frames(tables).get(f"nema-{nema['number']}{nema['shaft'].lower()}"):
            return frame
    elif iec := _IEC.fullmatch(name):
        if iec["height"] == "56" and not (iec["system"] or iec["length"]):
            raise InputError("motor", "Both IEC and NEMA have a frame 56. Type “IEC 56”, or the shaft’s diameter.")
        if frame := _iec_frame(iec["height"], iec["length"] or "", int(iec["poles"] or likely_poles), tables):
            return frame
    raise InputError(
        "motor", f"“{text[:60]}” is not a frame that we know, such as 160M or 284T. Type the shaft’s diameter instead."
    )


@derived
def frame_names(tables: Tables) -> tuple[str, ...]:
    """To suggest while typing."""
    iec = dict.fromkeys(row.text("frame") for row in tables.standards["motors_iec_shafts"])
    names = [f"IEC {name}" if name.isdigit() else name for name in iec if name.isalnum()]
    return (*names, *(row.text("frame") for row in tables.standards["motors_nema_shafts"]))


def _iec_frame(height: str, length: str, poles: int, tables: Tables) -> MotorFrame | None:
    """Frames of one shaft height share their shaft, whatever their length."""
    table = tables.standards["motors_iec_shafts"]
    for row in table:
        span = row.text("poles").split("-")
        if row.text("frame").rstrip("SML") == height and poles in range(int(span[0]), int(span[-1]) + 1, 2):
            key, name = f"iec-{height}{length.lower()}-{poles}", f"IEC {height}{length}, {poles}-pole"
            shaft = row.number("shaft_diameter_mm", MM), row.number("shaft_length_mm", MM)
            return MotorFrame(key, f"IEC, {poles}-pole", name, "", *shaft, table.citation)
    return None


def _iec_frames(tables: Tables) -> list[MotorFrame]:
    table = tables.standards["motors_iec"]
    frames = []
    for poles, name in sorted({(row.text("poles"), row.text("frame")): 0 for row in table}, key=lambda each: each[0]):
        rows = [row for row in table if (row.text("poles"), row.text("frame")) == (poles, name)]
        frames.append(
            MotorFrame(
                key=f"iec-{name.lower()}-{poles}",
                group=f"IEC, {poles}-pole",
                name=f"IEC {name}, {poles}-pole",
                ratings=f"{', '.join(row.text('power_50hz_kw') for row in rows)} kW",
                shaft_diameter=rows[0].number("shaft_diameter_mm", MM),
                key_length=rows[0].number("shaft_length_mm", MM),
                citation=table.citation,
            )
        )
    return frames


def _nema_frames(tables: Tables) -> list[MotorFrame]:
    table = tables.standards["motors_nema_shafts"]
    at_1800: dict[str, list[str]] = {}
    for row in tables.standards["motors_nema_power"]:
        if row.number("synchronous_speed_rpm") == 1800:
            at_1800.setdefault(row.text("frame"), []).append(row.text("power_hp"))
    return [
        MotorFrame(
            key=f"nema-{row.text('frame').lower()}",
            group="NEMA",
            name=f"NEMA {row.text('frame')}",
            ratings=f"{', '.join(powers)} hp at 1800 rpm" if (powers := at_1800.get(row.text("frame"))) else "",
            shaft_diameter=row.number("shaft_diameter_u_in", INCH),
            key_length=row.number("keyseat_length_min_in", INCH),
            citation=table.citation,
        )
        for row in table
    ]


class Winding(NamedTuple):
    poles: int
    frequency: float

    @property
    def synchronous_speed(self) -> float:
        return 2 * self.frequency / self.poles


class Rating(NamedTuple):
    power: float
    frame: str
    shaft_diameter: float
    shaft_length: float


@dataclass(frozen=True, slots=True)
class StandardMotor:
    """`remark` says where the frame is inferred rather than tabulated."""

    frame: MotorFrame
    rated_power: float
    remark: str = ""


def winding(speed: float) -> Winding | None:
    """None where no induction motor on a 50 or 60 Hz supply runs at this speed."""
    windings = (Winding(poles, frequency) for poles in POLES for frequency in (50.0, 60.0))
    near = [
        it
        for it in windings
        if within(speed, it.synchronous_speed) and speed >= (1 - _MOST_SLIP) * it.synchronous_speed
    ]
    return min(near, key=lambda each: each.synchronous_speed, default=None)


def likely_poles(speed: float) -> int:
    """For any speed, as a VFD allows."""
    wound = winding(speed)
    return wound.poles if wound else min(POLES, key=lambda poles: abs(math.log(speed * poles / 100)))


def standard_motor(power: float, speed: float, tables: Tables) -> StandardMotor | None:
    """The next rating up: NEMA for a round horsepower at a 60 Hz speed, otherwise IEC."""
    if not (wound := winding(speed)):
        return None
    iec = _iec_motor(power, wound.poles, tables)
    if wound.frequency == 60 and _is_round_horsepower(power):
        return _nema_motor(power, wound, iec, tables)
    return iec


def greatest_torque_ratio(power: float, speed: float, tables: Tables) -> float:
    """Locked-rotor or breakdown, whichever is larger. Never less torque than a smaller motor's."""
    ratio, smaller = 0.0, 0.0
    for rated, ratio in _torque_ratios(tables, likely_poles(speed)):
        if within(power, rated * _ROUNDING):
            break
        smaller = max(smaller, ratio * rated * _ROUNDING)
    return max(ratio, smaller / power)


def rotor_inertia(power: float, speed: float, tables: Tables) -> tuple[float, str]:
    """With its source."""
    poles = likely_poles(speed)
    for row in tables.standards["motors_iec_performance"]:
        if row.number("poles") == poles and within(power, (rated := row.number("power_50hz_kw", KW)) * _ROUNDING):
            if inertia := row.optional("rotor_inertia_kgm2"):
                return inertia, f"The rotor of one maker's {rated / KW:g} kW, {poles}-pole IEC motor"
            break
    fit = next(row for row in tables.standards["motors_iec_inertia_fit"] if row.number("poles") == poles)
    inertia = fit.number("a_kgm2") * (power / KW) ** fit.number("exponent_b")
    return inertia, f"From a curve through one maker's {poles}-pole motors; real rotors have 0.6 to 1.9 times this"


def _is_round_horsepower(power: float) -> bool:
    twelfths = 12 * power / HORSEPOWER
    step = 1 if twelfths < 12 else 6 if twelfths < 150 else 60
    return math.isclose(twelfths, step * round(twelfths / step), rel_tol=2e-4)


@derived
def _torque_ratios(tables: Tables, poles: int) -> list[tuple[float, float]]:
    columns = ("locked_rotor_torque_ratio", "breakdown_torque_ratio")
    rows = (row for row in tables.standards["motors_iec_performance"] if row.number("poles") == poles)
    return sorted((row.number("power_50hz_kw", KW), max(map(row.number, columns))) for row in rows)


def _iec_motor(power: float, poles: int, tables: Tables) -> StandardMotor | None:
    rating = next((each for each in _iec_ratings(tables, poles) if within(power, each.power * _ROUNDING)), None)
    if rating is None:
        return None
    name, ratings = f"IEC {rating.frame}, {poles}-pole", f"{rating.power / KW:g} kW"
    citation = tables.standards["motors_iec_shafts"].citation
    return StandardMotor(MotorFrame("", "IEC", name, ratings, *rating[2:], citation), rating.power)


@derived
def _iec_ratings(tables: Tables, poles: int) -> list[Rating]:
    """By power, and where a rating has two frames, the one with the thicker shaft first."""
    return sorted(_listed_ratings(tables, poles), key=lambda each: (each.power, -each.shaft_diameter))


def _listed_ratings(tables: Tables, poles: int) -> Iterator[Rating]:
    shafts = {
        _shaft_height(row.text("frame")): (row.number("shaft_diameter_mm", MM), row.number("shaft_length_mm", MM))
        for row in tables.standards["motors_iec_shafts"]
        if int((span := row.text("poles").split("-"))[0]) <= poles <= int(span[-1])
    }
    for slug in ("motors_iec", "motors_iec_performance", "motors_iec_large"):
        for row in tables.standards[slug]:
            if row.number("poles") == poles and (shaft := shafts.get(_shaft_height(frame := row.text("frame")))):
                yield Rating(row.number("power_50hz_kw", KW), frame, *shaft)


def _shaft_height(frame: str) -> str:
    return frame.rstrip("SML")


def _nema_motor(power: float, wound: Winding, iec: StandardMotor | None, tables: Tables) -> StandardMotor | None:
    frames = motor_frames(tables)
    if listed := _nema_frame(power, wound.synchronous_speed, tables):
        return StandardMotor(frames[f"nema-{listed}"], power)
    if wound.poles == 2 and (slower := _nema_frame(power, wound.synchronous_speed / 2, tables)):
        short = frames.get(f"nema-{slower}s", frames[f"nema-{slower}"])
        return StandardMotor(short, power, "inferred from the four-pole frame")
    ending = "TS" if wound.poles == 2 else "T"
    alike = (frame for frame in frames.values() if frame.group == "NEMA" and frame.name.endswith(ending))
    largest = max(alike, key=lambda frame: frame.shaft_diameter)
    if iec and iec.frame.shaft_diameter > largest.shaft_diameter:
        return StandardMotor(iec.frame, power, "as the NEMA table ends below this power")
    return iec and StandardMotor(largest, power, "the thickest NEMA shaft, as the table ends below this power")


def _nema_frame(power: float, synchronous_speed: float, tables: Tables) -> str:
    """The larger frame, where a rating has two."""
    rows = [
        (row.number("power_hp"), row.text("frame").lower())
        for row in tables.standards["motors_nema_power"]
        if math.isclose(row.number("synchronous_speed_rpm", RPM), synchronous_speed)
        and within(power, row.number("power_hp", HORSEPOWER) * _ROUNDING)
    ]
    return max((frame for rated, frame in rows if rated == min(rows)[0]), default="")
