"""Standard motor frames, as a nameplate gives them, and their shaft ends."""

import re
from dataclasses import dataclass

from ..catalogue.tables import Tables, derived
from ..worksheet.errors import InputError
from ..worksheet.kinds import INCH, MM

# A C face or D flange leaves the shaft as it is. Other endings, such as TZ and JM, do not.
_NEMA = re.compile(r"(?:NEMA )?(?P<number>\d{3})(?:/\d{1,3})? ?(?P<shaft>TS?) ?[CD]?")
# A core's letter or number (160MLA, 160M2) and a mounting (B5) leave it too.
_IEC = re.compile(
    r"(?P<system>IEC ?D?|D)? ?(?P<height>\d{2,3}) ?(?P<length>[SML](?:/?[ML])?)?(?(length)[A-DX]?\d?|[A-C]?)"
    r"(?: (?P<poles>\d{1,2}) ?(?:P|POLES?)?)?(?: (?:IM ?)?[BV]\d{1,2})?"
)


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
