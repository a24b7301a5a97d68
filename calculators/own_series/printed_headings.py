"""What a maker's heading says: the figure, its unit, its element and its footnotes."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

from ..engineering.worksheet.kinds import Kind
from ..quantities import find_unit
from ..spreadsheets import Heading, Row
from ..spreadsheets.headings import Matcher, normalised_name
from .columns import COLUMNS
from .figures import FIGURES, RATED_TORQUE, split_power_rating

_SIGNS = r"\*+|[†‡§]+"
_RAISED = r"⁽?[⁰¹²³⁴-⁹ᵃᵇᶜᵈᵉ]+[⁾)]?|[①-⑨]"
_BRACKETED = r"\([1-9a-f]\)|\[[1-9a-f]\]"
_NOTE = re.compile(rf"({_SIGNS}|{_RAISED}|{_BRACKETED}|[1-9a-f]\)|(?i:notes?(?: [1-9])?:))\s*(.*[^\W\d]{{3}}.*)")
# A raised digit after a letter is a unit's power, as in kg·m², and after “×10” an exponent.
_MARK = re.compile(
    rf"({_SIGNS}|{_BRACKETED}|(?<= )[1-9a-f]\)|⁽?[¹²³⁴-⁹][⁾)]|(?<=[\d)\]\" ])(?<![x×·*]10)(?<![x×·*] 10)(?:{_RAISED}))$"
)
_LONGEST_MARKED = 120


_NAME = (
    r"\d\d ?°? ?(?:sh(?:ore)?\.?[ -]?[ad]?|[ad])(?:-gs)?|shore ?[ad]? ?\d\d ?[ad]?|nbr|sox|sbr|buna(?:-n)?|epdm|"
    r"hytrel|(?:poly)?urethane|t-pur|pur?|neoprene|nitrile|silicone|viton|bronze|(?:natural )?rubber|nylon|"
    r"yellow|red|green|blue|black|white|orange|purple|(?:element|spider|insert|sleeve) [a-z0-9]"
)
ELEMENT = re.compile(rf"(?i)(?<!\w)(?:{_NAME})(?:[ /]+(?:{_NAME}))*(?!\w)")
_OF_ELEMENT = re.compile(r"(?i)\b(with|for|spiders?|elements?|inserts?|sleeves?)\b")
_SYMBOL = re.compile(r"(?i)\b(T ?K ?N|T ?K ?max|T ?K ?W|T ?max|Tn|n ?max|d ?max|d ?min)\b")
_GROUPS = re.compile(r"(?i)(dimensions?|ratings?|technical data|performance( data)?|abmessungen|dimensiones)\b")
_BRACKETS = re.compile(r"[(\[][^()\[\]]*[)\]]")
_RATED_POWER = re.compile(r"(rated|nominal|continuous|basic|torque|power|ratings?|capacity|leistung|potencia|pn)*")
_PEAK_POWER = re.compile(r"peak(torque|power|rating)*")
_LONGEST = 120
_MATCHER = Matcher(COLUMNS)


def split_notes(rows: Sequence[Row]) -> tuple[list[Row], dict[str, str]]:
    """The rows that are not footnotes, and the footnotes by their marks."""
    kept, notes = [], dict[str, str]()
    for row in rows:
        texts = list(dict.fromkeys(cell.text for cell in row.cells if cell.text))
        # Commas in a note's prose may have split it, but a row with figures is a size.
        is_prose = not any(text[0].isdigit() for text in texts[1:])
        if is_prose and (note := _NOTE.fullmatch(" ".join(texts)[:400])):
            mark = _plain(note[1])
            notes[mark] = f"{notes.get(mark, '')} {note[2]}".strip()
        else:
            kept.append(row)
    return kept, notes


def split_marks(text: str) -> tuple[str, list[str]]:
    """The text without the marks at its end, and those marks."""
    marks: list[str] = []
    while len(text) <= _LONGEST_MARKED and (found := _MARK.search(text)) and found.start():
        if found[1].endswith(")") and text.count("(") == text.count(")") and "(" not in found[1]:
            break  # it closes a bracket
        marks.insert(0, _plain(found[1]))
        text = text[: found.start()].rstrip(" ,")
    return text, marks


def _plain(mark: str) -> str:
    return re.sub(r"(?i)notes? (?=\d)", "", unicodedata.normalize("NFKC", mark)).strip("()[]:")


class ParsedHeading(NamedTuple):
    heading: Heading
    element: str = ""
    marks: tuple[str, ...] = ()  # of footnotes


@lru_cache(maxsize=4096)
def read_heading(*tiers: str) -> ParsedHeading:
    """`tiers` are the cells of one column's heading, from the top."""
    text = " ".join(tiers)
    if len(text) > _LONGEST:
        return ParsedHeading(Heading(text[:_LONGEST]))
    unmarked = [split_marks(tier) for tier in tiers]
    marks = tuple(mark for _, found in unmarked for mark in found)
    parts = [_GROUPS.sub("", part, 1) if _GROUPS.match(part) and len(tiers) > 1 else part for part, _ in unmarked]
    element = ""
    found = _in_any_order(parts)
    if not found.field and (names := ELEMENT.findall(" ".join(parts))):
        without = _in_any_order([_OF_ELEMENT.sub("", ELEMENT.sub("", part)) for part in parts])
        if without.field in FIGURES:
            found, element = without, " ".join(names)
    return ParsedHeading(Heading(text, found.field, found.unit, found.problem), element, marks)


def is_unit(text: str) -> bool:
    bare = text.strip("()[] ")
    return any(find_unit(bare, kind) for kind in Kind)


def _in_any_order(tiers: list[str]) -> Heading:
    """“Torque (Nm)” over “Max” is “Max Torque (Nm)”."""
    parts = [part for tier in tiers if (part := re.sub(r"[(\[]\W*[)\]]", "", tier).strip(" ,:;-–"))]
    plain = _match(" ".join(parts))
    if plain.field or not parts:
        return plain
    units = [each for part in parts for each in (*_BRACKETS.findall(part), part) if is_unit(each)]
    if len({normalised_name(unit) for unit in units}) > 1:
        return plain
    names = [name for part in parts if not is_unit(part) and (name := part.replace(units[0], "") if units else part)]
    unit = f" ({units[0].strip('()[] ')})" if units else ""
    orders = (_match(" ".join(split_marks(name.strip())[0] for name in order) + unit) for order in permutations(names))
    return next((found for found in orders if found.field), plain)


def _match(text: str) -> Heading:
    rest, unit = split_power_rating(text)
    if unit:
        if _RATED_POWER.fullmatch(normalised_name(rest)):
            return Heading(text, RATED_TORQUE, unit)
        return Heading(text, "peak_torque_nm" if _PEAK_POWER.fullmatch(normalised_name(rest)) else "", unit)
    found = _MATCHER.match(text)
    if not found.field and (symbol := _SYMBOL.search(text)):
        # The name and its symbol together, as in “Rated torque TKN”. Plain “Torque” fits any torque's symbol.
        rest = _SYMBOL.sub("", text).strip()
        named, meant = _MATCHER.match(rest), _MATCHER.match(symbol[1]).field
        is_any_torque = re.match(r"(?i)torque|drehmoment", rest) and named.field == RATED_TORQUE
        if meant and (named.field == meant or (is_any_torque and FIGURES[meant].kind is Kind.TORQUE)):
            return Heading(text, meant, named.unit)
    if not found.field and re.fullmatch(r"(?i)max(imum)?\W*rpm|rpm\W*max\W*", text):
        return Heading(text, "max_speed_rpm", "rpm")
    return found
