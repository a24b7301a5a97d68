"""Finds the header under any title, and joins its tiers: group, sub-column and unit."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from ..engineering.worksheet.kinds import Kind
from ..quantities import find_unit
from .footnotes import heading_without_marks
from .grid import MOST_HEAD_ROWS, Grid, NoTableError, Row
from .headings import Column, Heading, Matcher, normalised_name

_MOST_TIERS = 4
_AROUND_UNIT = "()[]-– "
# A group's name that does not change what the columns under it mean, as "Pump" or "Absorbed" would.
_NEUTRAL = re.compile(
    r"(?i)(\b(data|details?|information|info|characteristics|specifications?|parameters|ratings?|electric(al)?"
    r"|mechanical|technical|general|nameplate|motor|moteur|dimensions|(motor)?daten|technische|datos|dados|données"
    r"|del?|do|du)\b\W*)+"
)
# Above a column these qualify its heading and are not a title, even with nothing merged.
_QUALIFIER = re.compile(
    r"(?i)(absorbed|absorbée|absorbida|absorvida|aufgenommene?|consumed|demand|output|driven|pump|fan|gearbox|peak|max\.?)"
)


class Header:
    """`tiers` are its rows, from the top."""

    def __init__(self, grid: Grid, columns: Sequence[Column], chosen: int | None = None) -> None:
        self.match = cache(Matcher(columns).match)
        self._grid = grid
        self._columns = columns
        self.worded = {column.name for column in columns if not column.kind}
        try:
            self.tiers = self._with_lower(self._with_upper(self._likeliest()))
        except NoTableError:
            if chosen is None:
                raise
            self.tiers = []
        if chosen is not None and [row.number for row in self.tiers[:1]] != [chosen]:
            rows = [row for row in grid.rows if row.number == chosen]
            if not rows:
                raise NoTableError(
                    f"Row {chosen} is empty, so it cannot be the header. "
                    f"The list stands in rows {grid.rows[0].number} to {grid.rows[-1].number}."
                )
            self.tiers = self._with_lower(rows)

    def headings(self, width: int) -> tuple[Heading, ...]:
        return self._headings(self.tiers, width)

    def _likeliest(self) -> Row:
        """The row that names the most columns. Where none names two, the first full row of words."""
        rows = self._grid.rows[: MOST_HEAD_ROWS - 1]
        named = [len(self._fields([row])) for row in rows]
        if max(named, default=0) >= 2:
            return rows[named.index(max(named))]
        filled = [[cell.text for cell in row.cells if cell.text] for row in rows]
        least = max(2, max(map(len, filled), default=0) * 2 // 3)
        for row, texts in zip(rows, filled, strict=True):
            if len(texts) >= least:
                if any(text[0].isdigit() for text in texts):
                    break
                return row
        examples = ", ".join(column.label for column in self._columns[:4])
        raise NoTableError(f"No header was found. Put a row above the list that names its columns, such as {examples}.")

    def _with_upper(self, row: Row) -> list[Row]:
        tiers = [row]
        for above in reversed(self._grid.rows[: self._grid.rows.index(row)]):
            if (
                len(tiers) == _MOST_TIERS
                or above.number != tiers[0].number - 1
                or not self._is_upper_tier(above, tiers)
            ):
                break
            tiers.insert(0, above)
        return tiers

    def _with_lower(self, tiers: list[Row]) -> list[Row]:
        for row in self._grid.rows[self._grid.rows.index(tiers[-1]) + 1 :][: _MOST_TIERS - len(tiers)]:
            if not (self._holds_units(row, tiers[-1]) or self._is_lower_tier(row, tiers)):
                break
            tiers = [*tiers, row]
        return tiers

    def _is_upper_tier(self, above: Row, tiers: list[Row]) -> bool:
        """Whether the row names groups of the columns under it, and is no title."""
        texts, below = _texts(above), _texts(tiers[0])
        if _has_figures(above) or any(":" in text for text in texts.values()):
            return False
        at_margin = min(texts) <= min(below)
        if len(set(texts.values())) == 1 and at_margin:
            return False
        if any(below.get(at) == text for at, text in texts.items()):
            return True
        if any(_QUALIFIER.fullmatch(text) for at, text in texts.items() if at in below and at > min(below)):
            return True
        if min(texts) != min(below) and self._holds_units(tiers[0], above):
            return True
        fields = [field for text in below.values() if (field := self.match(text).field) and field not in self.worded]
        over_gaps = any(self.match(text).field for at, text in texts.items() if at not in below)
        grouped = any(number == above.number for number, _, _ in self._grid.spans)
        if len(fields) > len(set(fields)) or over_gaps or (len(texts) > 1 and not at_margin):
            return True
        if grouped and not at_margin:
            return True
        joined, alone = self._fields([above, *tiers]), self._fields(tiers)
        return joined > alone or (joined == alone and len(texts) > 1 and (grouped or texts.keys() == below.keys()))

    def _is_lower_tier(self, row: Row, tiers: list[Row]) -> bool:
        """Whether the row names sub-columns, and is neither a drive with no figures nor an area's heading."""
        above, texts = _texts(tiers[-1]), _texts(row)
        own = {at for at, text in texts.items() if above.get(at) != text}
        if not own or _has_figures(row):
            return False
        if any(top == tiers[-1].number == row.number - 1 and at in texts for top, at in self._grid.merged_down):
            return True
        following = self._grid.rows[self._grid.rows.index(row) + 1 :][:1]
        if min(own) > min(above) and any(self._holds_units(each, row) for each in following):
            return True  # the units are still to come
        if len(own) < 2:
            return False
        under_group = any(at not in above and at - 1 in own for at in own)
        return (under_group and min(above) not in own) or self._fields([*tiers, row]) > self._fields(tiers)

    def _holds_units(self, row: Row, above: Row) -> bool:
        """A cell merged over both rows repeats the first."""
        filled = _texts(row)
        if len(filled) == 1 and self.match(above.cell(min(filled)).text).field in self.worded:
            return False  # a tag such as "M"
        texts = [text.strip(_AROUND_UNIT) for at, text in filled.items() if text != _texts(above).get(at)]
        texts = [text for text in texts if text]
        return not _has_figures(row) and sum(map(_is_unit, texts)) >= max(1, min(len(texts), 2))

    def _fields(self, tiers: list[Row]) -> set[str]:
        return {heading.field for heading in self._headings(tiers, max(len(row.cells) for row in tiers))} - {""}

    def _headings(self, tiers: list[Row], width: int) -> tuple[Heading, ...]:
        lines = [_texts(row) for row in tiers]
        for index, row in enumerate(tiers[:-1]):
            line, below = lines[index], lines[index + 1]
            spans = [(first, last) for number, first, last in self._grid.spans if number == row.number]
            for first, last in spans:
                if first in line:
                    line.update(dict.fromkeys(range(first, last + 1), line[first]))
            # With no merged cells to go by, a group reaches as far as its sub-columns do.
            for at in range(1, 0 if spans else width):
                starts_group = any(upper.get(at) != upper.get(at - 1) for upper in lines[:index])
                if at not in line and at - 1 in line and at in below and at - 1 in below and not starts_group:
                    line[at] = line[at - 1]
        stacks = (list(dict.fromkeys(line[at] for line in lines if at in line)) for at in range(width))
        return tuple(map(self._joined, stacks))

    def _joined(self, stack: list[str]) -> Heading:
        if len(stack) < 2:
            return self.match("".join(stack))
        last = stack[-1].strip(_AROUND_UNIT)
        if not last:
            return self._joined(stack[:-1])
        names, unit = stack, ""
        if _is_unit(last) or stack[-1][0] in "([":
            names, unit = stack[:-1], f" ({last})"
            if len(names) > 1 and self.match(names[0] + unit).problem and self._joined(stack[1:]).unit:
                return self._joined(stack[1:])  # in kW, it is no sub-column of the speed on its left
            alone = self._joined(names)
            if alone.unit and self.match(f"{alone.field}{unit}").unit == alone.unit:
                return alone
        text = " ".join(names) + unit
        telling = [name for name in names if not _NEUTRAL.fullmatch(name)]
        for words in (names, names[::-1], telling, telling[::-1]):
            if (found := self.match((" ".join(words) + unit).strip())).field:
                return replace(found, text=text)
        lowest = self.match(names[-1] + unit)
        if lowest.field in self.worded:
            return replace(lowest, text=text)
        return self.match(text)


def header_signature(row: Row) -> dict[int, str]:
    """A key by which a repeated header row is recognised."""
    return {at: normalised_name(text) for at, text in _texts(row).items()}


def _texts(row: Row) -> dict[int, str]:
    return {at: heading_without_marks(cell.text) for at, cell in enumerate(row.cells) if cell.text}


def _is_unit(text: str) -> bool:
    return any(find_unit(text, kind) for kind in Kind)


def _has_figures(row: Row) -> bool:
    return any(text[0].isdigit() and not _is_unit(text) for text in _texts(row).values())
