"""Any SI prefix on a listed unit: dm from m, kN·m/mrad from N·m/rad. The closed list is always tried first."""

import re
from functools import cache

from ..engineering.worksheet.kinds import Kind
from .known_units import MEASURES
from .unit import Unit

# fmt: off
_PREFIXES = {
    "Q": ("quetta", 30), "R": ("ronna", 27), "Y": ("yotta", 24), "Z": ("zetta", 21), "E": ("exa", 18),
    "P": ("peta", 15), "T": ("tera", 12), "G": ("giga", 9), "M": ("mega", 6), "k": ("kilo", 3), "h": ("hecto", 2),
    "da": ("deca", 1), "": ("", 0), "d": ("deci", -1), "c": ("centi", -2), "m": ("milli", -3), "µ": ("micro", -6),
    "n": ("nano", -9), "p": ("pico", -12), "f": ("femto", -15), "a": ("atto", -18), "z": ("zepto", -21),
    "y": ("yocto", -24), "r": ("ronto", -27), "q": ("quecto", -30),
}
_NAMED_UNITS = {
    "metre": "m", "meter": "m", "gram": "g", "second": "s", "newton": "N", "watt": "W", "joule": "J",
    "pascal": "Pa", "hertz": "Hz", "radian": "rad",
}
# fmt: on
_EVERYDAY = range(-6, 10)
_TYPED_AS = {"u": "µ", "K": "k"}
_NAMED_PREFIXES = {name: prefix for prefix, (name, _) in _PREFIXES.items()}
_IN_WORDS = re.compile(f"(?i)({'|'.join(_NAMED_PREFIXES)})({'|'.join(_NAMED_UNITS)})s?", re.ASCII)
_PREFIX = "|".join([*_TYPED_AS, *_PREFIXES])
# Only the prefixes that are listed, or "ft" and "min" might be taken apart.
_FACTOR = re.compile(r"(?<![A-Za-zµ])(da|[GMkcmµ]|)(m|g|gf|s|N|W|Wh|J|Pa|Hz|rad|bar|rpm)(?![A-Za-z])([²³⁴]?)")
_PLAIN = str.maketrans("²³⁴µ", "234u", " ·")


def prefixed_unit(typed: str, kind: Kind, any_prefix: bool) -> Unit | None:
    """`typed` has no spaces or multiplication signs. Case counts, but for K and in a unit of several letters."""
    typed = _IN_WORDS.sub(lambda word: _NAMED_PREFIXES[word[1].lower()] + _NAMED_UNITS[word[2].lower()], typed)
    for pattern, unit in _patterns(kind):
        if match := pattern.fullmatch(typed):
            prefixes = [_TYPED_AS.get(prefix, prefix) for prefix in match.groups()]
            if any_prefix or all(_PREFIXES[prefix][1] in _EVERYDAY for prefix in prefixes):
                return _with_prefixes(unit, prefixes)
    return None


def _with_prefixes(unit: Unit, prefixes: list[str]) -> Unit:
    symbol, decades = unit.symbol, 0
    for factor, prefix in reversed(list(zip(_FACTOR.finditer(unit.symbol), prefixes, strict=True))):
        power = int(factor[3].translate(_PLAIN) or 1) * (-1 if "/" in unit.symbol[: factor.start()] else 1)
        decades += power * (_PREFIXES[prefix][1] - _PREFIXES[factor[1]][1])
        symbol = symbol[: factor.start()] + prefix + symbol[factor.end(1) :]
    return Unit(symbol, unit.factor * 10.0**decades)


@cache
def _patterns(kind: Kind) -> list[tuple[re.Pattern[str], Unit]]:
    """One for each listed unit that differs by more than its prefixes."""
    patterns: dict[str, Unit] = {}
    for unit in MEASURES[kind].units:
        # These are read by a convention of their own, which must not spread: kgf·m² is a GD².
        if not unit.note and unit.symbol != "kgf·m²" and _FACTOR.search(unit.symbol):
            patterns.setdefault(_FACTOR.sub(_any_prefix, unit.symbol).translate(_PLAIN), unit)
    return [(re.compile(pattern), unit) for pattern, unit in patterns.items()]


def _any_prefix(factor: re.Match[str]) -> str:
    name = factor[2]
    # In "mhz" or "MBAR" the case is not to be trusted, and it alone tells milli from mega.
    loosely = f"|(?<![mM])(?i:{name})" if len(name) > 1 else ""
    return f"({_PREFIX})(?:{name}{loosely}){factor[3]}"
