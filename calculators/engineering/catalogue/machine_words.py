"""The words of a machine's name, in English and without tags, numbers, plurals or misspellings."""

import re
import unicodedata
from collections.abc import Collection, Container, Iterator, Sequence
from itertools import pairwise

_COUNTS = {"1": 1, "one": 1, "single": 1, "2": 2, "two": 2, "twin": 2, "3": 3, "three": 3}
_WORD = re.compile(
    r"(?P<transmission>\b\w+[ -]driven\b(?! (?:by|through|via|from)\b)"
    r"|\bdriven (?:by|through|via|from)(?: an?)?(?: \w+)?"
    r"|\b(?:v[ -]?)?belt[ -]drive\b(?=.*\w{3}))"
    r"|\b(?P<count>\d+|one|single|two|twin|three|four|five|six|multi)[ -]*(?:cylinder|cyl|throw|plunger)s?\b"
    r"|\b(?:non[ -]*|(?:not|no|without) (?:an? |for )?)(?P<negated>[a-z]{3,})"
    r"|\b[a-z]\.[a-z]\b|\b(?:p/p|u/f|m/c)\b"  # "I.D. fan"
    r"|\b(?:feed[ -]water|screw[ -]down|kick[ -]out|make[ -]up)\b"  # apart, these words say something else
    r"|\b(?:co2|[hno]2)\b|[a-z]{2,}"
)
NEGATION = "non"  # starts a word that is negated, however that was written
# Lists shorten these to their consonants: "CRSHR", "BKT".
_SHORTENED = (
    "agitator blower bucket centrifuge chain compressor conveyor cooling crane crusher dryer elevator extruder feeder "
    "grinder hammer hoist mixer pump screen screw shredder sludge slurry tower winch"
)
_SAME = {
    **{
        re.sub(r"(.)\1", r"\1", re.sub(dropped, "", word)): word
        for word in _SHORTENED.split()
        for dropped in (r"\B[aeiou]", r"\B[aeiouy]|c(?=k)")
    },
    "fn": "fan",
    "exh": "exhaust",
    "centrif": "centrifugal",
    "draught": "draft",
    "drier": "dryer",
    "knive": "knife",
    "machinery": "machine",
    "maneuvering": "manoeuvring",
    "molder": "moulder",
    "molding": "moulding",
    "pumping": "pump",
    "pumpset": "pump",
    "firepump": "pump",
    "p/p": "pump",
    "m/c": "machine",
    "mc": "machine",
    "u/f": "underflow",
    "agit": "agitator",
    "compr": "compressor",
    "elev": "elevator",
    "hyd": "hydraulic",
    "vac": "vacuum",
    "vib": "vibrating",
    "vibro": "vibrating",
    "louver": "louvre",
    "trolly": "trolley",
    "thrasher": "thresher",
    "tire": "tyre",
    "calendar": "calender",
    "labeler": "labeller",
    "leveler": "leveller",
    "traveling": "travelling",
    "comp": "compressor",
    "conv": "conveyor",
    "recip": "reciprocating",
    "quintuplex": "multiplex",
    "hoisting": "hoist",
    "vibratory": "vibrating",
    "uniformly": "uniform",
    "evenly": "uniform",
    "reversible": "reversing",
    **dict.fromkeys(("uneven", "unevenly", "irregular", "irregularly"), f"{NEGATION}uniform"),
}
# Words of their own, one letter from a machine: "refined" is no refiner.
_NO_SLIPS = re.compile(
    r"\w+ed|fail|host|loop|baker|butcher|carb|chin|coaster|contractor|knitter|late|liter|planner|riser|spanner|wider"
)
# Too many to list, so known by their form: "acetone", "cyclohexane", "ferric chloride".
_CHEMICAL = re.compile(
    r"\w*(?:(?:meth|eth|prop|but|pent|hex|hept|oct|ket|acet|phen|glyc|vin|acr|benz)(?:[ae]ne|anol|ol|one|yl|ylene|ate)"
    r"|(?:yl|al|adi|ti|ol|ar|um)ene|[ly]amine|aldehyde|alcohol|nitrile|(?:chlor|fluor|sulph|sulf|ox)ide|(?:sulph|sulf|nitr|acryl|cyan)ate)"
)
_SHORTEST_TYPO = 4
# A shorter word with one letter changed is mostly another word: "grander", "plaster", "dispenser".
_SHORTEST_WRONG_VOWEL, _SHORTEST_WRONG_LETTER = 7, 10
_VOWELS = frozenset("aeiouy")


def in_lower_case(text: str) -> str:
    """And without accents."""
    return "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each)).casefold()


def words_of(text: str) -> list[str]:
    return [word for _, word in spelt_words(in_lower_case(text)) if word]


def spelt_words(plain: str) -> Iterator[tuple[re.Match[str], str]]:
    """Each word as it was written, with its standard form. That is empty where it says how the machine is driven."""
    for match in _WORD.finditer(plain):
        if match["transmission"]:
            yield match, ""
        elif match["count"]:
            yield match, ("multiplex", "simplex", "duplex", "triplex")[_COUNTS.get(match["count"], 0)]
        elif match["negated"]:
            yield match, NEGATION + _standard(match["negated"])
        else:
            yield match, _standard(re.sub(r"[. -]", "", match[0]))


def _standard(word: str) -> str:
    word = _singular(word).replace("iz", "is")
    return _SAME.get(word, word)


def _singular(word: str) -> str:
    if word.endswith(("sses", "ches", "shes")):
        return word[:-2]
    return word[:-1] if len(word) > 3 and word.endswith("s") and not word.endswith(("ss", "is")) else word


def correct_spelling(word: str, known: Collection[str]) -> str:
    """The known word that is one slip away or stands for its kind, or else the word itself."""
    if word in known or _NO_SLIPS.fullmatch(word) or len(word) < _SHORTEST_TYPO:
        return word
    if _CHEMICAL.fullmatch(word):
        return "solvent"
    return min((each for each in known if each[0] == word[0] and _is_slip(word, each)), default=word)


def doer(word: str, nouns: Container[str]) -> str:
    """The machine that does this, or else the word itself: a shredder for "shredding"."""
    stem = re.sub("i(?:ng|on)$", "", word)
    forms = (stem, f"{stem}er", f"{stem}or", f"{stem}e", stem[:-1]) if stem != word else ()
    return next((form for form in forms if form in nouns), word)


def _is_slip(typed: str, word: str) -> bool:
    if abs(len(typed) - len(word)) > 1:
        return False
    at = next((at for at, (a, b) in enumerate(zip(typed, word, strict=False)) if a != b), min(len(typed), len(word)))
    rest, wanted = typed[at:], word[at:]
    if rest == wanted[1:]:  # a letter dropped, but not where that mostly leaves a word: "copper", "freeze"
        return bool(rest) and (at > 1 or wanted[0] in _VOWELS)
    if rest == wanted[1::-1] + wanted[2:] or (rest[1:] == wanted and rest[0] == typed[at - 1]):
        return True  # two swapped, or one doubled
    shortest = _SHORTEST_WRONG_VOWEL if rest[0] in _VOWELS and wanted[:1] in _VOWELS else _SHORTEST_WRONG_LETTER
    return len(typed) >= shortest and rest[1:] in (wanted, wanted[1:])


def _by_word(english_to_foreign: dict[str, str]) -> dict[str, str]:
    return {word: english for english, foreign in english_to_foreign.items() for word in words_of(foreign)}


# In the Romance languages the first noun is the machine, and later ones are what it serves: "bomba do chiller".
_NOUNS = _by_word(
    {
        "pump": "bomba bba motobomba electrobomba pompe motopompe electropompe",
        "fan": "ventilador ventilateur exaustor extracteur ventoinha tiro",
        "blower": "soprador soplador soplante soufflante surpresseur",
        "compressor": "compresor compresseur",
        "conveyor": "transportador transportadora conductor esteira convoyeur transporteur",
        "screw conveyor": "rosca sinfin",
        "elevator": "elevador elevateur",
        "feeder": "alimentador alimentateur",
        "agitator": "agitador agitateur",
        "mixer": "mezclador mezcladora misturador misturadora melangeur malaxeur",
        "crusher": "trituradora triturador chancador chancadora britador concasseur",
        "mill": "molino moinho broyeur",
        "screen": "zaranda criba peneira crible",
        "centrifuge": "centrifuga centrifugadora centrifugeuse",
        "extruder": "extrusora extrudeuse",
        "press": "prensa",
        "hoist": "talha polipasto palan",
        "winch": "guincho cabrestante treuil",
    }
)
_PHRASES = {("sin", "fin"): "sinfin", ("sem", "fim"): "sinfin", ("san", "fin"): "sinfin"}
# In German the machine ends the word: "Kühlwasserpumpe".
_ENDINGS = _by_word(
    {
        "pump": "pumpe pumpen",
        "fan": "ventilator lüfter",
        "blower": "gebläse geblaese",
        "compressor": "verdichter kompressor",
        "conveyor": "förderer foerderer",
        "belt conveyor": "förderband foerderband",
        "screw conveyor": "schnecke",
        "bucket elevator": "becherwerk",
        "agitator": "rührwerk ruehrwerk rührer",
        "mixer": "mischer",
        "crusher": "brecher",
        "mill": "mühle muehle",
        "centrifuge": "zentrifuge",
        "vibrating screen": "schwingsieb",
        "hoist": "hubwerk",
    }
)
_QUALIFIERS = _by_word(
    {
        "centrifugal": "centrifuga centrifugo centrifuge kreisel",
        "reciprocating": "piston pistones pistão pistões émbolo alternativa alternativo alternatif kolben",
        "diaphragm": "diafragma membrana membrane membran",
        "dosing": "dosadora dosificadora doseuse dosier",
        "vacuum": "vacío vácuo vide vakuum",
        "gear": "engranaje engrenagem engrenagens engrenage zahnrad",
        "lube": "lubricación lubrificação lubrification schmier",
        "slurry": "lodo lama pulpa polpa relave boue schlamm",
        "screw": "tornillo parafuso helicoidal vis schnecken schrauben",
        "belt": "banda cinta correa correia bande gurt band",
        "chain": "cadena corrente chaîne ketten",
        "bucket": "cangilones caneca godet",
        "vibrating": "vibratorio vibratoria vibrant schwing",
        "ball": "bola boulet kugel",
        "hammer": "martillo martelo marteau marteaux hammer",
        "induced draft": "inducido induzido saugzug",
        "forced draft": "forzado forçado",
    }
)


def in_english(words: Sequence[str], english_nouns: Container[str]) -> list[str]:
    """Of `words_of` a text: its qualifiers, then its noun. Empty where no foreign noun comes before any English one."""
    words = [_PHRASES.get(pair, pair[0]) for pair in pairwise((*words, ""))]
    for at, word in enumerate(words):
        if word in _NOUNS:
            qualifiers = [_QUALIFIERS[later] for later in words[at + 1 :] if later in _QUALIFIERS]
            return " ".join((*qualifiers, _NOUNS[word])).split()
        if word in english_nouns:
            break
        if ending := next((ending for ending in _ENDINGS if word.endswith(ending)), None):
            start = word.removesuffix(ending)
            qualifiers = [english for foreign, english in _QUALIFIERS.items() if len(foreign) > 3 and foreign in start]
            return " ".join((*qualifiers, _ENDINGS[ending])).split()
    return []
