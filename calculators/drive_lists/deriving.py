"""Fills a row's blanks from its other cells, and lets figures that say the same thing confirm each other."""

import math
import re

from ..engineering.drive.description import read_description
from ..engineering.worksheet.kinds import RPM, Kind
from ..fixture_tables import shipped_tables
from ..quantities import QuantityError, Units, read_quantity
from ..spreadsheets import CellError
from .cell_words import POLES

_LONGEST_NAME = 400  # leaves room in the field for what the remarks add
_LONGEST_REMARK = 120
_SLIP = 0.03  # our allowance, as the synchronous speed would understate the torque
_USUAL_FREQUENCY = 50.0  # of the two supplies, the one that gives more torque
_SAME_SHAFT = 0.06  # a pump's speed is often given as the synchronous one, or the motor's is
_SAME_TORQUE = 0.1
_SAME_RATIO = 0.1
_LEAST_GEAR_EFFICIENCY = 0.5
NO_SPEED = "The row gives no speed"  # starts the note by which a result knows that its speed is assumed


class RowError(CellError):
    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


def derive(typed: dict[str, str], notes: list[str], assumed_speed: str) -> None:
    """Leaves only fields of the sizing in `typed`."""
    poles, frequency, output = (typed.pop(name, "") for name in ("poles", "frequency", "output_speed"))
    if "speed" not in typed:
        if poles:
            typed["speed"] = _speed_of(poles, frequency, notes)
        elif output:
            speed = _figure("output_speed", output, Kind.SPEED) / RPM
            typed["speed"] = f"{speed * _figure('gear_ratio', typed.get('gear_ratio', '1'), Kind.NUMBER):.6g} rpm"
            notes.append("The speed is that of the driven machine.")
        elif assumed_speed and typed.keys() & {"power", "torque"}:
            typed["speed"] = f"{_figure('speed', assumed_speed, Kind.SPEED) / RPM:.6g} rpm"
            notes.append(f"{NO_SPEED}: {typed['speed']} is assumed.")
    if output:
        _gear_to(output, typed, notes)
    if typed.keys() >= {"power", "torque", "speed"}:
        _confirm_torque(typed)


def describe_drive(typed: dict[str, str], notes: list[str], name: str, remarks: str) -> None:
    """Makes `application` of the first cell that names a machine, with whatever the others say of the drive."""
    tables, texts = shipped_tables(), [typed.get("application", ""), name[:_LONGEST_NAME]]
    read = [read_description(text, tables) for text in texts]
    lead = next((at for at in (0, 1) if read[at].reading), int(bool(read[1].phrases and not texts[0])))
    if lead and (reading := read[lead].reading):
        unknown = f" “{texts[0][:60]}” names no known machine." if texts[0] else ""
        notes.append(f"The description is read as “{reading.machine.name}”.{unknown}")
    said = {each.words for each in read[lead].phrases}
    # "Fire water" says more of a pump than it does alone.
    read.append(read_description(f"{texts[lead]}; {remarks}" if remarks and read[lead].reading else remarks, tables))
    heard = {word for each in read[2].phrases for word in each.words.split()}
    if unused := [word for word in remarks.split() if word.casefold().strip(",.;:()") not in heard]:
        notes.append(f"Remarks not used: {' '.join(unused)[:_LONGEST_REMARK]}")
    more = [it.alone for each in read for it in each.phrases if it.value is not None and it.words not in said]
    if text := "; ".join(filter(None, (texts[lead], ", ".join(dict.fromkeys(more))))):
        typed["application"] = text


def _figure(field: str, text: str, kind: Kind) -> float:
    try:
        value = read_quantity(text, kind, Units.SI).value
    except QuantityError as error:
        raise RowError(field, str(error)) from None
    if value <= 0:
        raise RowError(field, "This must be more than zero.")
    return value


def _speed_of(poles: str, frequency: str, notes: list[str]) -> str:
    count = named[1] if (named := POLES.fullmatch(poles)) else poles
    if not re.fullmatch(r"[1-4]?[2468]|[1-4]0", count):
        raise RowError("poles", f"“{poles[:40]}” is not one even number of poles. Give the speed instead.")
    figures = [float(each.replace(",", ".")) for each in re.findall(r"\d+(?:[.,]\d+)?", frequency)]
    hertz = min([each for each in figures if each in (50, 60)] or figures or [_USUAL_FREQUENCY])
    if not 1 <= hertz <= 1000:
        raise RowError("frequency", f"“{frequency[:40]}” is not a supply's frequency.")
    speed = f"{120 * hertz / int(count) * (1 - _SLIP):.4g} rpm"
    supply = f"{hertz:g} Hz" if figures else f"an assumed {hertz:g} Hz"
    notes.append(f"{speed} is taken for {count} poles at {supply}, less {_SLIP * 100:g} % slip.")
    return speed


def _gear_to(output: str, typed: dict[str, str], notes: list[str]) -> None:
    ratio = _figure("speed", typed["speed"], Kind.SPEED) / _figure("output_speed", output, Kind.SPEED)
    if "gear_ratio" in typed:
        if not math.isclose(ratio, _figure("gear_ratio", typed["gear_ratio"], Kind.NUMBER), rel_tol=_SAME_RATIO):
            raise RowError("output_speed", f"The speeds give a ratio of {ratio:.4g}, not {typed['gear_ratio']}.")
    elif ratio > 1 + _SAME_SHAFT:
        typed["gear_ratio"] = f"{ratio:.5g}"
        notes.append(f"The coupling is taken to be on the slow shaft, at {output}: a ratio of {ratio:.4g}.")
    elif ratio > 1:
        typed["speed"] = output
    elif ratio < 1 - _SAME_SHAFT:
        notes.append(f"The coupling is taken to be on the motor. For the fast shaft, give a ratio of {ratio:.4g}.")


def _confirm_torque(typed: dict[str, str]) -> None:
    """The sizing takes one of the two: the greater."""
    of_power = _figure("power", typed["power"], Kind.POWER) / (math.tau * _figure("speed", typed["speed"], Kind.SPEED))
    share = _figure("torque", typed["torque"], Kind.TORQUE) / of_power
    ratio = _figure("gear_ratio", typed.get("gear_ratio", "1"), Kind.NUMBER)
    if abs(share - 1) <= _SAME_TORQUE:
        del typed["power" if share > 1.01 else "torque"]
    elif ratio > 1 and _LEAST_GEAR_EFFICIENCY <= share / ratio <= 1 + _SAME_TORQUE:
        del typed["torque"]  # the gearbox's output
    else:
        geared = " If the torque is a gearbox's, give its ratio." if share > 1 and ratio == 1 else ""
        raise RowError(
            "torque",
            f"The power and speed give {of_power:.4g} N·m, not {typed['torque']}. "
            f"Clear one, or leave its column out.{geared}",
        )
