"""What people write in cells: remarks beside a figure, two ratings of one motor, a starter's short name."""

import math
import re
from functools import cache

from django.core.exceptions import ValidationError
from django.utils.datastructures import MultiValueDict

from ..engineering.catalogue.maker_rules import PrimeMover
from ..engineering.drive.motors import read_frame
from ..engineering.drive.phrases import Hint, find_phrases
from ..engineering.worksheet.errors import InputError
from ..engineering.worksheet.kinds import Kind
from ..fixture_tables import shipped_tables
from ..forms import Flag
from ..forms.entry import trimmed_texts
from ..panels.selection.sizing import SizingForm
from ..quantities import QuantityError, Units, find_unit, read_quantity
from .heading_words import heading_meanings, unaccented, words_in

LONGEST_FIGURE = 80
# A nameplate's two ratings are each rounded to a standard one: 4 kW and 5 hp are the same motor.
SAME_MOTOR = 0.08
_PAIR = re.compile(r"([\d.,]+) ?([A-Za-z]+)? ?[/(] ?([\d.,]+) ?([A-Za-z]+)? ?(?:\) ?([A-Za-z]+)?)?")
NO_SPECIFICATION = re.compile(
    r"(?i)no?|none|n/?a|safe( area)?|(non|un)\W?(haz|class|ex|api)\w*\.?( area)?|standard|std"
)
_SPEED_AND_POLES = re.compile(r"(\d{3,4}) ?[/(] ?\d\d?\)?")
UNDECIDED = re.compile(r"(?i)t\.?b\.?[acd]\.?|hold|later|na|none|unknown|\?+|\*+|(by )?(vendor|supplier|mfr)|vta")
POLES = re.compile(r"(?i)(\d\d?)[ -]?(p|pol(es?|os?|ig)?|pôles?)\.?")
_ABOUT = re.compile(r"(?i)(~|≈|ca\.?|c\.|approx\.?|aprox\.?|about|env\.?|est\.?) ?(?=\d)")
_REMARK = re.compile(
    r"(?i)(.*?\d.*?) ?(?:[(\[]([^()\[\]]+)[)\]]|(?:@|at |/ ?(?=\d\d ?hz)) ?(\d\d ?hz)|(\*+)"
    r"|[ ,/]+(\d\d?[ -]?p(?:oles?)?|approx\.?|est\.?|nom\.?|nominal|tb[acd]|hold|vfd|vsd|prelim\.?))"
)
_HARMLESS_FIGURE = re.compile(r"(?i)\d+[ -]?(p|pol\w*|hz|v)\b|(note|nota|rev\.?) ?\d+")
_SPELLINGS = {
    "starting": {
        "direct": r"d\.?o\.?l\.?|fvnr|fvr|across the line|dire[ck]t[oa]?|direta|(partida|arranque) direc?t[oa]",
        "star-delta": r"s ?/? ?d|y ?[-/]? ?[dδ]|(star|wye|stern|estrell?a|etoile)\W*(delta|dreieck|triang\w+)",
        "soft": r"rvss|soft\W?start\w*|sanft\w+|arrancador suave|demarreur progressif",
        "vfd": r"vsd|vvvf|asd|fu|inverter|(frequenz)?umrichter|(variador|inversor|variateur).*",
    },
    "prime_mover": {"motor": r"electric(al)?|(induction|ac) motor", "turbine": r"(steam|gas) turbine"},
    "load": {"moderate": r"medium|mittel|moderad[oa]", "heavy": r"severe|schwer|pesad[oa]"},
    "gear_ratio": {"1": r"dire[ck]t[oa]?( drive| coupled)?"},
}


def without_remark(text: str, kind: Kind) -> str:
    """Of "~1500" or "1480 (4P)", the figure. A remark that could be its unit, or a second figure, stays."""
    if len(text) > LONGEST_FIGURE:
        return text
    figure = text[about.end() :] if (about := _ABOUT.match(text)) else text
    if parts := _REMARK.fullmatch(figure):
        remark = _HARMLESS_FIGURE.sub("", next(filter(None, parts.groups()[1:])))
        words = (remark, *re.findall(r"\w+", remark))
        is_unit = any(word and (find_unit(word, kind) or word.casefold() in ("kva", "a", "amps")) for word in words)
        if not (is_unit or re.search(r"[\d%]", remark) or heading_meanings(remark) & {"absorbed", "output", "poles"}):
            return parts[1]
    return figure


def as_choice(field: str, text: str) -> str:
    """Our name for "DOL" or "VSD"; any other text as it is."""
    if field not in _SPELLINGS:
        return text
    plain = unaccented(text)
    if name := next((name for name, each in _SPELLINGS[field].items() if re.fullmatch(each, plain)), None):
        return name
    said = [each for each in find_phrases(plain) if each.field == field and each.value]
    if len(said) != 1 or said[0].span[0] or not re.match(r"$| ?\((?!.*bypass)", plain[said[0].span[1] :]):
        return text
    return PrimeMover.DIESEL.value if said[0].value is Hint.ENGINE else str(said[0].value)


def specifications_in(text: str, heading: str) -> str:
    """Of a cell such as "Zone 1 IIB T3", or "Yes" or "2" under "ATEX zone"."""
    plain = unaccented(text)
    if plain in Flag.YES or (plain in ("0", "2", "20", "21", "22") and "zone" in heading.casefold()):
        plain = f"{unaccented(heading)} {plain}"
    return ";".join(dict.fromkeys(str(it.value) for it in find_phrases(plain) if it.field == "spec" and it.value))


def one_rating(text: str, heading: str) -> str:
    """Of "15 kW (20 hp)", or "11/15" under "kW/hp", the greater, if they are the same motor. Other text as it is."""
    if len(text) > LONGEST_FIGURE or not (pair := _PAIR.fullmatch(text)):
        return text
    headed = [unit.symbol for word in words_in(heading) if (unit := find_unit(word, Kind.POWER))]
    units = (pair[2], pair[4]) if pair[2] and pair[4] else headed
    lone = [pair[5]] if pair[5] else [] if pair[2] or pair[4] else headed
    if len(lone) == 1 and "(" in text:  # a nameplate's "30(40)"; "11/15" is a two-speed motor
        units = [lone[0], "hp" if lone[0].casefold() == "kw" else "kW"]
    if len(units) != 2 or units[0].casefold() == units[1].casefold():
        return text
    ratings = (f"{pair[1]} {units[0]}", f"{pair[3]} {units[1]}")
    try:
        values = {read_quantity(each, Kind.POWER, Units.SI).value: each for each in ratings}
    except QuantityError:
        return text
    return values[max(values)] if math.isclose(min(values), max(values), rel_tol=SAME_MOTOR) else text


def without_poles(text: str, heading: str) -> str:
    """Of "1460/4" under "rpm/poles", the speed."""
    pair = _SPEED_AND_POLES.fullmatch(text)
    return pair[1] if pair and "poles" in heading_meanings(heading) else text


@cache
def _blank_form() -> SizingForm:
    return SizingForm(MultiValueDict(), shipped_tables())


def is_valid_for_field(field: str, text: str) -> bool:
    """Whether the sizing would take this text for the field."""
    try:
        if field == "motor":
            read_frame(text, 4, shipped_tables())
        else:
            reader = _blank_form().fields[field]
            reader.clean(trimmed_texts(reader, [as_choice(field, text)]))
    except (InputError, ValidationError):
        return False
    return True
