"""The phrases of a drive's description that say more than its machine: the driver, start, duty and specification.

A word that names the machine or its fluid sets nothing, as in a diesel transfer pump or a press brake.
"""

import re
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from ..catalogue.maker_rules import PrimeMover
from .specifications import Specification
from .start import StartingMethod


class Hint(StrEnum):
    """What a phrase points to without giving a field's value."""

    ENGINE = "engine"  # of any fuel
    GENSET = "genset"  # an engine, unless another driver is named
    OTHER_DRIVER = "other driver"
    BRAKE = "brake"
    BACKSTOP = "backstop"
    GEARBOX = "gearbox"
    HOT = "hot"
    COLD = "cold"
    CORROSIVE = "corrosive"


class Phrase(NamedTuple):
    field: str  # the field that it sets, or that would answer it
    value: object  # None where it is negated, as in "no VFD"
    words: str
    span: tuple[int, int]
    names_machine: bool = False  # its words also help to tell the machine

    @property
    def alone(self) -> str:
        """Words that say the same with no machine after them: "fire" needs its "pump"."""
        if self.field != "cylinders" and any(each.value == self.value for each in find_phrases(self.words)):
            return self.words
        return _SPELT_OUT.get(self.value) or f"{self.words} engine"


_SPELT_OUT: dict[object, str] = {
    Specification.FIRE_PUMP: "fire pump",
    Specification.API_671: "api 671",
    PrimeMover.WATER_TURBINE: "water turbine",
    PrimeMover.TURBINE: "turbine driven",
    PrimeMover.DIESEL: "diesel",
    PrimeMover.MOTOR: "motor driven",
}


def _any(words: str) -> str:
    return "(?:" + "|".join(words.split()).replace("_", r"[ -]?") + ")"


_DRIVES = _any("driven drive drives powered")
# After a driver's name, these show that the machine only serves it: "diesel engine jacket water pump".
_SERVES = _any(
    r"lub\w* pre_lub\w* oil fuel cooling coolant jacket radiator room hall house building enclosure vent\w* starting "
    r"turning barring jacking seal\w* gland exhaust test\w* aux\w* governor hood control valves?"
)
_NOT_SERVED = (
    rf"(?:(?<=diesel)(?= cooling)|(?![ -](?:{_any('engines? generators? gen_sets? turbines?')} )*{_SERVES}\b))"
)
# After a fuel's name, these show that it is what is pumped.
_HANDLED = _any(
    r"transfer\w* (?:un|off)?loading product supply feed forwarding circulat\w* recirculat\w* reflux "
    r"strip\w* hydro\w+ export tank day storage dispens\w* injection delivery pump_around rundown bottoms "
    r"charge blend\w* filter separator purifier centrifuge shipping pipeline return drain service truck tanker"
)
_ENGINE = _any("engines? motors?")
_ENGINE_MAKERS = _any("cummins deutz perkins caterpillar kubota yanmar lister hatz isuzu lombardini")
_GENERATOR = _any("generators? generating alternators? gen_sets?")
_COUNTS = {"one": 1, "single": 1, "two": 2, "twin": 2, "three": 3, "four": 4, "five": 5, "six": 6, "eight": 8}
_CYLINDERS = rf"(?P<figure>\d\d?|{'|'.join(_COUNTS)})[ -]*cyl(?:inders?)?"
_FUELLED = _any("diesel petrol gasoline engine")
_OF_ENGINE = _any(r"turbo\w* (?:air|water)_cooled (?:[24]|two|four)_stroke in_line marine")
_PISTON_MACHINE = re.compile("compres|comp\\b|pump|blower|recip")
_AN_HOUR = r"(?:/|an|per|in (?:an|1|one)) ?h(?:ou)?r?"
_HOT_FROM, _COLD_FROM = 60, -20  # °C, our own judgement


def _driver(names: str) -> str:
    """A phrase that says that this drives the machine, or that only names it and so must not be what is served."""
    return (
        rf"(?:driven|powered) by (?:an? )?{names}|{names}[ -]{_DRIVES}"
        r"|(?:(?<=coupling for )|(?<=coupled to )|(?<=connected to )"
        r"|(?<!for )(?<!of )(?<!to )(?<!for the )(?<!handling )(?<!pumping )(?<!fluid: )(?<!medium: ))"
        rf"{names}\b{_NOT_SERVED}"
    )


# The first to match a stretch of text takes it.
_RULES: list[tuple[str, object, str]] = [
    ("cylinders", int, rf"(?:{_CYLINDERS}|v(?P<vee>\d\d?))(?=(?:,? {_OF_ENGINE})*,? (?:{_FUELLED}|gas engine))"),
    ("prime_mover", PrimeMover.PTO, _driver(r"(?:(?:tractor[ -])?(?:p\.?t\.?o|power[ -]take[ -]?off)|tractor)")),
    (
        "prime_mover",
        Hint.OTHER_DRIVER,
        _driver(r"(?:(?:hydraulic|air|pneumatic) motor|wind turbine|steam engine)")
        + r"|(?:(?:hydraulic|pneumatic)(?:ally)?|air|wind)[ -](?:driven|powered)",
    ),
    (
        "prime_mover",
        PrimeMover.WATER_TURBINE,
        _driver(r"(?:(?:water|hydro|hydraulic) turbine(?! pump)|(?:pelton|francis|kaplan|turgo)(?: turbine| wheel)?)")
        + rf"|hydro(?:[ -]?electric)?(?=[ -]?{_GENERATOR}\b{_NOT_SERVED})",
    ),
    (
        "prime_mover",
        PrimeMover.TURBINE,
        _driver(r"(?:steam|gas|combustion) turbine")
        + rf"|(?:turbine|steam|gt)[ -]{_DRIVES}|(?:driven by|coupled to|(?<=pump )with) (?:an? )?turbine"
        + r"|turbine(?=\s*(?:$|[,;)]))(?<![a-z] turbine)"
        + rf"|turb(?:ine|o)(?=[ -]?{_GENERATOR}\b{_NOT_SERVED})|tdbfp",
    ),
    ("prime_mover", PrimeMover.SERVO, _driver(r"(?:servo|stepper)(?:[ -]?motor)?")),
    (
        "prime_mover",
        PrimeMover.DIESEL,
        _driver(rf"diesel(?:[ -]{_ENGINE})?(?![ -]{_HANDLED}\b)") + rf"|e?dg(?= set\b{_NOT_SERVED})",
    ),
    (
        "prime_mover",
        PrimeMover.MULTI_CYLINDER,
        _driver(
            rf"(?:(?:natural |bio)?gas[ -]engine|(?:petrol|gasoline)(?:[ -]{_ENGINE})?(?![ -](?:{_HANDLED}|pumps?)\b))"
        )
        + rf"|gas[ -](?:powered|driven)|(?:bio)?gas(?= {_GENERATOR}\b{_NOT_SERVED})",
    ),
    ("prime_mover", Hint.ENGINE, _driver(rf"(?:(?:(?:ic|combustion) )?engine|{_ENGINE_MAKERS}(?: engine)?)")),
    ("prime_mover", Hint.GENSET, _driver(r"(?:gen[ -]?sets?|(?<!motor[ -])generat(?:ing|or) sets?)")),
    (
        "prime_mover",
        PrimeMover.MOTOR,
        _driver(r"(?:electric(?:al)?|induction|ac) motor")
        + rf"|(?:motor|electric|electrically)[ -]{_DRIVES}|motor(?=[ -]generator)|mg(?= set)",
    ),
    (
        "starting",
        StartingMethod.VFD,
        r"(?:(?:v\.?[fs]\.?d|vvvf|a[fs]d|inverter|frequency (?:converter|inverter|drive))s?|(?:frequenz)?umrichter"
        rf"|variador|(?:variable|adjustable)[ -](?:speed|frequency))(?:[ -](?:{_DRIVES}|fed|duty|controlled))?"
        r"(?![ -](?:room|hall|house|building|enclosure|cabinet|panel|cooling fan))",
    ),
    ("starting", StartingMethod.SOFT, r"soft[ -]?start(?:ers?|ed|ing)?|rvss"),
    (
        "starting",
        StartingMethod.STAR_DELTA,
        r"(?:(?:star|wye|y)[ /-]?delta|y[/-]d|auto[ -]?transformer)(?: start(?:er|ed|ing)?)?",
    ),
    ("starting", StartingMethod.FLUID, r"(?:fluid|hydraulic|hydrodynamic|turbo)[ -]coupl(?:ing|ed)|fluid drive"),
    (
        "starting",
        StartingMethod.DIRECT,
        r"(?:d\.?o\.?l|fvnr|direct[ -]on[ -]?line|across[ -]the[ -]line)(?: start(?:er|ed|ing)?)?",
    ),
    ("reversing", True, r"revers(?:ing|ible|es|als?)|bi[ -]?directional"),
    ("reversing", True, r"(?:forward|fwd) ?(?:[/&-]|and) ?rev(?:erse)?|reverse duty|both directions"),
    ("hours_per_day", 24.0, r"24 ?[/x] ?7|round[ -]the[ -]clock|(?:three|3)[ -]shifts?|3 ?x ?8(?: ?h(?:ou)?r?s?)?"),
    ("hours_per_day", 16.0, r"(?:two|2)[ -]shifts?|2 ?x ?8 ?h(?:ou)?r?s?"),
    ("hours_per_day", 24.0, r"2 ?x ?12 ?h(?:ou)?r?s?"),
    (
        "hours_per_day",
        24.0,
        r"continuous(?:ly)?(?![ -](?:cast|min|mix|dig|bucket|ship|flow|pan|kiln|centri|press))"
        r"(?: (?:duty|running|operation|service))?",
    ),
    ("starts_per_hour", float, rf"(?<![,.])(?P<figure>\d{{1,4}}|\d,\d\d\d) ?starts? ?{_AN_HOUR}"),
    ("starts_per_hour", float, rf"starts (?P<figure>\d{{1,4}}) times {_AN_HOUR}"),
    (
        "hours_per_day",
        float,
        r"(?<![\w.-])(?<!x )(?<!in )(?<!every )(?![1-7]h\b(?! ?(?:/|a |per )))"
        r"(?P<figure>\d\d?(?:\.\d)?)[ -]?h(?:ou)?r?s?"
        r"(?: ?(?:/|a|per) ?d(?:ay)?|(?! ?(?:/|a |per )| shifts))",
    ),
    ("spec", Specification.API_610, r"api[ -]?(?:(?:std\.?|standard) )?610|iso[ -]?13709"),
    ("spec", Specification.API_671, r"(?:api[ -]?(?:(?:std\.?|standard) )?|(?<=610/)|(?<=610 and ))671|iso[ -]?10441"),
    (
        "spec",
        Specification.FIRE_PUMP,
        r"nfpa[ -]?20|ul[ /-]+fm",
    ),
    (
        "spec",
        Specification.ATEX,
        r"atex|iecex|(?:ex|ii) ?[123] ?[gd]|zone[ -]?(?:[012]|2[012])|c[12]d[12]"
        r"|class (?:i|ii|1|2),? div(?:ision|\.)? ?[12]"
        r"|(?<!delivery )e?ex(?:[ -]?(?:[deh]|de|db|na|proof|rated))?(?![ -]?\d|[ -](?:stock|works)|\. fan)"
        r"|(?:explosion|flame)[ -]?proof|(?:hazardous|explosive) (?:area|zone|location|atmosphere)",
    ),
    (
        "brake_torque",
        Hint.BRAKE,
        r"(?<!press )(?<!press, )(?<!water )brak(?:es?|ed|ing)(?![ -](?:press|test|dyn|horse))",
    ),
    ("peak_torque", Hint.BACKSTOP, r"back[ -]?stops?|hold[ -]?backs?|anti[ -]?runback"),
    (
        "gear_ratio",
        Hint.GEARBOX,
        rf"(?:gear[ -]?(?:box(?:es)?|motors?|units?|reducers?)|geared(?: motor)?|(?:speed )?reducers?)\b{_NOT_SERVED}",
    ),
    (
        "temperature",
        Hint.HOT,
        r"hot(?![ -]?(?:water|well|strip|mill|roll))|high[ -]temp(?:erature)?|molten|thermal (?:oil|fluid)",
    ),
    ("temperature", Hint.COLD, r"cryo(?:genic)?|lng|arctic|low[ -]temp(?:erature)?|liquid (?:nitrogen|oxygen)"),
    ("surroundings", Hint.CORROSIVE, r"corrosive"),
]
_PATTERNS = [(field, value, re.compile(rf"(?<![a-z0-9])(?:{each})(?![a-z0-9])")) for field, value, each in _RULES]
_LOOSE_CYLINDERS = re.compile(rf"(?<![a-z0-9]){_CYLINDERS}\b")
_FIRE = re.compile(
    r"\b(?:fire(?:[ -]?(?:water|fighting|protection|service|main))?(?:\b|(?=pump))(?![ -](?:tube|box|damper|clay))"
    r"|hydrant|deluge|sprinkler)"
)
_NO_FIRE_PUMP = re.compile(r"(?:(?!pump).)*(?:jockey|pump\W*(?:jockey|room|house)|$)|.*irrigat")
# With no degree sign only a round figure counts, as "101C" is a tag.
_TEMPERATURE = re.compile(
    r"(?<![\w.])(?<!\w-)(?P<figure>[-−]?\d{1,3}) ?(?:[°ºo]|deg\.?|(?<=[05])|(?<=[05] )) ?(?P<scale>[cf])\b"
)
_NEGATED = re.compile(r"\b(?:no|not|non|never|neither|without|w/o)(?:[ -](?:an?|any|on|with|yet))*[ -]$")
_DENIED = re.compile(r" ?[:=?] ?(?:no|none|n/a)\b| (?:is )?not (?:required|needed|fitted|used)| removed| bypassed")
_NOT_THERE = re.compile(r"\b(?:future|spare|replac(?:e|es|ing))(?: an?| the)? $")  # said of a starter
# These also tell the machine: a genset is a generator, and a reversing mill is no plain one.
_NAMING = (Hint.GENSET, PrimeMover.PTO, PrimeMover.SERVO, Hint.HOT, True)


def find_phrases(plain: str) -> list[Phrase]:
    """Of a text in lower case, in its order."""
    found: list[Phrase] = []
    for phrase in _candidates(plain):
        start, end = phrase.span
        if not any(start < other.span[1] and other.span[0] < end for other in found):
            found.append(phrase)
    phrases: list[Phrase] = []
    for phrase in sorted(found, key=lambda phrase: phrase.span):
        if not (phrase.field == "starting" and _NOT_THERE.search(plain, 0, phrase.span[0])):
            phrases.append(_negated(phrase, plain, phrases[-1] if phrases else None) or phrase)
    return phrases


def _negated(phrase: Phrase, plain: str, previous: Phrase | None) -> Phrase | None:
    """As in "no VFD", "VFD not required", or the second of "without a VFD or soft starter"."""
    start, end = phrase.span
    if before := _NEGATED.search(plain, 0, start):
        start = before.start()
    elif after := _DENIED.match(plain, end):
        end = after.end()
    elif (
        previous and previous.value is None and re.fullmatch(r" n?or (?:an? )?| ?/ ?", plain[previous.span[1] : start])
    ):
        start = previous.span[1]
    else:
        return None
    return phrase._replace(value=None, words=plain[start:end].strip(), span=(start, end))


def _candidates(plain: str) -> Iterator[Phrase]:
    for field, value, pattern in _PATTERNS:
        for match in pattern.finditer(plain):
            figure = _figure(match) if value in (int, float) else None
            if figure is None or 0 < figure <= (1e4 if field == "starts_per_hour" else 24):
                said = value if figure is None else int(figure) if value is int else figure
                yield Phrase(field, said, match[0], match.span(), any(value is each for each in _NAMING))
    for match in () if _NO_FIRE_PUMP.match(plain) else _FIRE.finditer(plain):
        yield Phrase("spec", Specification.FIRE_PUMP, match[0], match.span(), names_machine=True)
    for match in _LOOSE_CYLINDERS.finditer(plain):
        after_engine = re.search(rf"{_FUELLED}(?:[ ,(]+| with )$", plain[: match.start()])
        is_machines = _PISTON_MACHINE.search(plain, match.end() if after_engine else 0)
        if not is_machines and 0 < (count := int(_figure(match))) <= 24:
            yield Phrase("cylinders", count, match[0], match.span())
    for match in _TEMPERATURE.finditer(plain):  # perhaps the fluid's, so it is only a hint
        degrees = _figure(match) if match["scale"] == "c" else (_figure(match) - 32) / 1.8
        if not _COLD_FROM < degrees < _HOT_FROM:
            yield Phrase("temperature", Hint.HOT if degrees > 0 else Hint.COLD, match[0], match.span())


def _figure(match: re.Match[str]) -> float:
    text = next(each for each in match.groupdict().values() if each)
    return _COUNTS.get(text) or float(text.replace("−", "-").replace(",", ""))
