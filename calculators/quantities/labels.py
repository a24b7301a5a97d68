"""The signs and words that people put round a figure: Ø42 k6, P = 15 kW, 25 PTO HP.

Both lists are closed. A label that is not here is an error, so nothing that was typed is dropped unread.
"""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ..engineering.worksheet.kinds import Kind


class Label(NamedTuple):
    """`before` and `after` are patterns for either side of the figure. With no `kinds`, it suits them all."""

    marks: str
    kinds: tuple[Kind, ...]
    before: str
    after: str = ""
    note: str = ""


class Labelled(NamedTuple):
    figure: str  # with its unit
    before: str = ""
    after: str = ""
    labels: tuple[tuple[str, Label], ...] = ()  # each as it was typed

    def around(self, figure: str) -> str:
        """Another figure under the same labels."""
        return f"{self.before}{figure} {self.after}".strip()


def _symbol(letters: str) -> str:
    """As in a formula, with any subscript: n₁ =, P_N:."""
    return rf"(?:{letters})(?:_?[12₁₂n])?(?= ?[=:≈])"


def _word(marks: str, kinds: tuple[Kind, ...], words: str, symbols: str = "", note: str = "") -> Label:
    return Label(marks, kinds, f"{words}|{_symbol(symbols)}" if symbols else words, words, note)


_LENGTH = (Kind.LENGTH,)
_TORQUES = (Kind.TORQUE, Kind.SMALL_TORQUE)
_RATES = (Kind.SPEED, Kind.FREQUENCY, Kind.CYCLES_PER_MINUTE, Kind.ANGULAR_VELOCITY)
_ANGLES = (Kind.ANGLE, Kind.SLOPE)
_TEMPERATURES = (Kind.TEMPERATURE, Kind.TEMPERATURE_RISE)
_STIFFNESSES = (Kind.TORSIONAL_STIFFNESS, Kind.LINEAR_STIFFNESS)
_DIAMETER = r"[ø⌀∅φϕф]|dia(?:m|meter|metre)?|o\.?d|i\.?d"
_ABOUT = r"approx(?:imately)?|aprox|about|around|roughly|circa|ca|env|est"
_FIGURE = r"(?![12] \d{3})(?= ?[\d.])"  # d1 420 is not 1420
# Lower grades would be powers, as in m2, and an e that touches the figure is its exponent.
_FIT = r"(?:js|[a-df-hkmnpr-u]|(?<![\d.,])e)(?:[5-9]|1[01])"

DIAMETER = Label("a diameter", _LENGTH, rf"{_symbol('[øφ]?d')}|{_DIAMETER}|d{_FIGURE}", _DIAMETER)
RADIUS = Label("a radius", _LENGTH, rf"radius|{_symbol('r')}|r{_FIGURE}", "radius")
_LABELS = (
    DIAMETER,
    RADIUS,
    Label("a fit", _LENGTH, "", rf"{_FIT}(?: ?/ ?{_FIT})?", "The fit {} is noted, and not used."),
    Label("", (), rf"[~∼≈≃≅]|{_ABOUT}|c\.", _ABOUT),
    _word("", (), "nominal|nom|rated"),
    _word("", (), "maximum|max", note="The figure marked “{}” is used as it stands."),
    Label(
        "an amount to either side",
        (*_LENGTH, *_ANGLES, *_TORQUES),
        r"±|\+ ?/? ?[-−]",
        note="The figure after {} is used as it stands, in one direction, and is not doubled.",
    ),
    _word(
        "a power take-off's power, speed or torque",
        (Kind.POWER, Kind.SPEED, *_TORQUES),
        r"(?:at (?:the )?)?p\.?t\.?o",
    ),
    _word("a shaft's size, power or speed", (*_LENGTH, Kind.POWER, Kind.SPEED, *_TORQUES), "shaft"),
    _word("a length", _LENGTH, "bore|length|long|lg|dbse", "l"),
    _word("a power", (Kind.POWER,), "power", "p"),
    _word("a speed", _RATES, "speed"),
    _word("a torque", _TORQUES, "torque", "m[dt]|tk"),
    _word("a temperature", _TEMPERATURES, "temperature|temp|ambient|amb"),
    _word("a ratio", (Kind.NUMBER,), r"ratio|s\.?f", "(?-i:i)|u"),
    _word("an efficiency", (Kind.PERCENT,), "efficiency|eff|η"),
    Label("a speed or a count", (*_RATES, Kind.COUNT), _symbol("n|ω")),
    Label("a torque, a temperature or a time", (*_TORQUES, *_TEMPERATURES, Kind.TIME), _symbol("t")),
    Label("a torque or a mass", (*_TORQUES, Kind.MASS), _symbol("m")),
    Label("a force or a frequency", (Kind.FORCE, *_RATES), _symbol("f")),
    Label("a moment of inertia", (Kind.INERTIA,), _symbol("j|(?-i:I)")),
    Label("a stiffness or a factor", (*_STIFFNESSES, Kind.NUMBER), _symbol("[ck]t?")),
    Label("an angle", _ANGLES, _symbol("[αβθ∠]")),
    Label("a count", (Kind.COUNT,), _symbol("z")),
)


def _any_label(side: str) -> str:
    """Each label's group is named by its place in the list. No Latin letter may touch a label's own."""
    groups = (f"(?P<_{at}>{pattern})" for at, label in enumerate(_LABELS) if (pattern := getattr(label, side)))
    return rf"(?:(?<![a-z])|(?![a-z]))(?:{'|'.join(groups)})(?:(?<![a-z])|(?![a-z]))"


# A point after a single letter is the figure's: D.75.
_BEFORE = re.compile(rf"(?i){_any_label('before')}(?:(?<=[a-z.][a-z])\.)? ?[=:]? ?")
# No digit may follow, or taking the label out of "2 Ø 420" would leave one number.
_AFTER = re.compile(rf"(?i)(?:, | )?(?:[(\[] ?)?{_any_label('after')}\.?(?: ?[)\]])?(?=\D*$)")
_WIDE = re.compile("[！-～㎀-㏟]")

# Signs and words that make the figure something else. Consulted only once a text has failed to read.
_CAUSES = (
    (r"^m ?\d+( ?[x×] ?[\d.]+)?$|\b(un[cf]|npt|bsp\w?|tpi)\b", "is a thread; type the plain diameter that is meant."),
    (r"^(dn|nps|nb) ?\d|\d ?(nb|dn)$", "is a pipe's nominal size, which is not a measured diameter."),
    (r"(?<![a-z])[km]?va\b", "is an apparent electrical power; type the power at the shaft, in kW or hp."),
    (r"(?<![a-z])[km]w ?\(?(e|el|th?)\b|\d ?ekw\b", "is an electrical or heat output; type the power at the shaft."),
    (r"\b(tir|t\.i\.r|fim)\b", "is a total indicator reading. An offset is half of it; type the figure that is meant."),
    (r"^[(\[]?gd[2²]", "is a GD², four times the moment of inertia; type it as in 4 kgf·m²."),
    (
        r"^([<>≤≥⩽⩾]|(min|minimum|over|under|above|below|up to|at least|(more|less) than)(?![a-z]))"
        r"|\d ?\+$|[a-z] ?\+$|[a-z]{2} \(?(min\.?|minimum|or (more|less))\)?$",
        "is a limit; type the figure to calculate with.",
    ),
    (
        r"\d.*(±|\+ ?/? ?[-−])|\d\D* ?[-+−] ?[\d.,]+ ?/ ?[-+−]",
        "has a tolerance; type the one figure to calculate with.",
    ),
    (r"^[\d.,]+ ?: ?[\d.,]+$", "could be read either way round; type one number, as in 20 or 20:1."),
    (r"\d\D{0,5}[x×*] ?\D?\d|\d ?(off|nos?\.?) \d", "is more than one number; type the figure for just one."),
    (
        r"^[-−]?[\d.,]+ ?[a-z°]{0,3} ?([-–—~…÷]|\.{2,3}|to) ?[-+−]?\d[\d.,]*[^\d/]*$",
        "is a range, which is more than one number; type the one to calculate with.",
    ),
)


@lru_cache(maxsize=1024)
def split_labels(text: str) -> Labelled:
    """Parts a figure and its unit from their labels, whatever its kind. Full-width characters become plain."""
    text = " ".join(_WIDE.sub(lambda wide: unicodedata.normalize("NFKC", wide[0]), text).split())
    found, before, after = [], "", ""
    while match := _BEFORE.match(text):
        found.append(match)
        before, text = before + match[0], text[match.end() :]
    while match := _AFTER.search(text, 1):
        found.append(match)
        after, text = f"{match[0].strip(' ,')} {after}", text[: match.start()] + text[match.end() :]
    labels = tuple((match[name], _LABELS[int(name[1:])]) for match in found if (name := match.lastgroup))
    return Labelled(text.strip(), before, after.strip(), labels)


def why_not_a_figure(text: str) -> str:
    """What makes the text mean something other than its figure, if that is known."""
    return next((cause for pattern, cause in _CAUSES if re.search(pattern, text, re.IGNORECASE)), "")
