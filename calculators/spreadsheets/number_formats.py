"""The unit in which a workbook's number format shows a number."""

import re
from typing import NamedTuple

from ..engineering.worksheet.kinds import Kind
from ..quantities import find_unit

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
_CONDITION = re.compile(r"\[[<>=]")
_THOUSANDS = re.compile(r"[0#?](,+)(?![,0#?])")  # each comma after the digits divides by 1000


class FormatUnit(NamedTuple):
    unit: str = ""
    exponent: int = 0  # what is shown is the stored number times ten to this power


def format_unit(code: str) -> FormatUnit | None:
    """None where the unit depends on the number, as in `[<1000]0 "W";0.0, "kW"`."""
    sections = code.split(";")[: 3 if _CONDITION.search(code) else 1]
    first, *others = map(_section, sections)
    return first if all(other == first for other in others) else None


def _section(code: str) -> FormatUnit:
    digits = _LITERAL.sub("", code)
    if "%" in digits:
        return FormatUnit("%", 2)
    literal = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(code)).strip()
    if literal and literal != "%" and any(find_unit(literal, kind) for kind in Kind):
        return FormatUnit(literal, -3 * sum(map(len, _THOUSANDS.findall(digits))))
    return FormatUnit()
