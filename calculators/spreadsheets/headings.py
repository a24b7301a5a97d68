"""Which of a caller's columns a heading names, and in what unit."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from xlsxwriter.utility import xl_col_to_name

from ..engineering.worksheet.kinds import Kind
from ..quantities import find_unit
from .grid import to_half_width

_LONGEST = 120
_LONGEST_UNIT = 24
_BREAK = re.compile(r"[\s_,:/(\[-]+")
_BRACKETED = re.compile(r"(.+?)[(\[]([^()\[\]]*)[)\]]")
_NO_UNIT = ("", "-", "–", "—", "1")


@dataclass(frozen=True, slots=True)
class Column:
    """A column that the caller can use. In its names, case, accents, spaces and punctuation do not count."""

    name: str
    label: str
    kind: Kind | None = None  # None for text
    synonyms: tuple[str, ...] = ()
    with_unit: tuple[str, ...] = ()  # names that count only before a unit: "motor" for "Motor kW", "" for "kW"


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    field: str = ""  # a Column's name; empty where none is recognised
    unit: str = ""  # its symbol; empty where the heading states none
    problem: str = ""  # why a heading that comes near is not recognised


def column_letter(position: int) -> str:
    return str(xl_col_to_name(position))


def normalised_name(text: str) -> str:
    text = unicodedata.normalize("NFKD", re.sub("[øØ⌀]", "dia", text).casefold())
    return "".join(filter(str.isalnum, text)).replace("diameter", "dia")


class Matcher:
    def __init__(self, columns: Sequence[Column]) -> None:
        self._named: dict[str, Column] = {}
        self._before_unit: dict[str, list[Column]] = {}
        for column in columns:
            self._named.setdefault(normalised_name(column.name), column)
        for column in columns:
            for name in (column.label, *column.synonyms):
                self._named.setdefault(normalised_name(name), column)
            for name in (column.name, column.label, *column.synonyms, *column.with_unit):
                self._before_unit.setdefault(normalised_name(name), []).append(column)

    def match(self, text: str) -> Heading:
        if not text or len(text) > _LONGEST:
            return Heading(text[:_LONGEST])
        bare = to_half_width(text).strip(" *:")
        if found := self._with_unit(bare):
            return Heading(text, *found)
        if (column := self._named.get(normalised_name(bare))) and "%" not in bare:
            return Heading(text, column.name)
        if (bracketed := _BRACKETED.fullmatch(bare)) and (column := self._named.get(normalised_name(bracketed[1]))):
            remark = bracketed[2].strip()
            if remark in _NO_UNIT or not (column.kind or any(find_unit(remark, kind) for kind in Kind)):
                return Heading(text, column.name)
            return Heading(text, problem=f"“{bracketed[2]}” is not a unit for {column.label.lower()}.")
        return Heading(text)

    def _with_unit(self, text: str) -> tuple[str, str] | None:
        splits = [("", text), *((text[: gap.start()], text[gap.end() :]) for gap in _BREAK.finditer(text))]
        splits += [(text[:index], text[index:]) for index in range(1, len(text))]  # PowerKW, Speed/min
        for name, rest in (split for split in splits if len(split[1]) <= _LONGEST_UNIT):
            for column in self._before_unit.get(normalised_name(name), ()):
                for spelling in (rest, re.sub(r"(?i)^in[ _]+", "", rest)):
                    unit = find_unit(spelling, column.kind) if column.kind else None
                    # In a motor list, "Hz" and "Motor (Hz)" are the supply's frequency.
                    if unit and (unit.symbol != "Hz" or self._named.get(normalised_name(name)) is column):
                        return column.name, unit.symbol
        return None
