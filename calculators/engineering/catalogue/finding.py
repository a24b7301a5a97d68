"""Finding a size by what is written on its box or in a parts list.

A text is cut into parts, runs of letters and runs of digits, so case, spacing and punctuation do not count.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from .families import Family
from .series import NAME_PART, Series, designation
from .sizes import Coupling
from .tables import Tables, derived

SeriesAndSize = tuple[Series, Coupling]

LONGEST_TEXT = 200
NAMES_ONLY = "Sizes with like names can differ in rating and fit."
_MOST_PARTS = 24
_MOST_JOINED = 4
# The family that a name suggests, by our own judgement. It only orders the sizes that are offered in its place.
_FAMILY_WORDS = {
    Family.TYRE: r"t[yi]re|fenaflex|fenner f|para ?flex|raptor",
    Family.JAW: r"jaw|spider|eupex",
    Family.GRID: r"grid",
    Family.GEAR: r"gear|zapex",
    Family.DISC: r"dis[ck]|arpex",
    Family.PIN_BUSH: r"pin|rupex",
}


class _Fit(IntEnum):
    """How a typed part is accounted for, best first."""

    EXACT = 0
    JOINED = 1  # "polynorm" for "Poly-Norm"
    SHORTENED = 2  # "ShA" for "Shore A"
    UNFINISHED = 3  # a number still being typed, or a known word with more stuck to it


class _Entry(NamedTuple):
    found: SeriesAndSize
    size: tuple[str, ...]
    line: frozenset[str]  # the parts of its series and size
    shared: frozenset[str]  # the parts of its series and element, which other sizes have too


class _Match(NamedTuple):
    """Sorts best first."""

    strays: int  # how much of the text is not accounted for
    unfinished: bool
    unsized: bool  # nothing typed is the size's own number
    partial: bool  # the size is not written out in full
    looseness: int
    position: int
    names_line: bool


def size_name(series: Series, size: Coupling) -> str:
    """What a picker calls a size. The element is named only where there is a choice."""
    return series.marked(_unmarked_name(series, size))


def named_exactly(text: str, tables: Tables) -> SeriesAndSize | None:
    """The size with this key or this whole name."""
    return tables.couplings.get(text) or _names(tables).get(_loosely(text))


def withdrawn_name(text: str, tables: Tables) -> str | None:
    """Of the withdrawn size with this key or this whole name, unless one on offer has it too."""
    if not named_exactly(text, tables):
        for key, (name, element) in tables.withdrawn.items():
            whole = f"{name}, {element}" if element else name
            typed = _loosely(text).removesuffix(" (own series)")
            if typed == _loosely(key) or _said_once(typed) in map(_said_once, (name, whole)):
                return whole
    return None


def find_sizes(text: str, tables: Tables) -> list[SeriesAndSize]:
    """The sizes that account for most of the text, best first; failing that, those with its number."""
    entries = _index(tables).entries
    found = [entries[match.position].found for match in _matches(text, tables)] or _namesakes(text, tables)
    exact = named_exactly(text.strip(), tables)
    return [exact, *(each for each in found if each[1] is not exact[1])] if exact else found


def not_in_catalogue(text: str, tables: Tables) -> str:
    """A sentence that names the words which no size has, such as another maker's name. Empty if there are none."""
    index = _index(tables)
    words = [
        f"“{part}”"
        for part in dict.fromkeys(_parts(text[:LONGEST_TEXT])[:_MOST_PARTS])
        if len(part) > 2 and part.isalpha() and all(fit is _Fit.UNFINISHED for fit, _, _ in index.readings(part, False))
    ]
    if len(words) > 1:
        return f"{', '.join(words[:-1])} and {words[-1]} are not in the catalogue."
    return f"{words[0]} is not in the catalogue." if words else ""


def size_meant(text: str, tables: Tables) -> SeriesAndSize | None:
    """The one size that the text can mean. A word that fits nothing may be what tells two apart, so it gives None."""
    if exact := named_exactly(text.strip(), tables):
        return exact
    fitting = [match for match in _matches(text, tables) if not (match.strays or match.unfinished or match.unsized)]
    if len(fitting) > 1:
        fitting = [match for match in fitting if match.names_line and not match.partial]
    return _index(tables).entries[fitting[0].position].found if len(fitting) == 1 else None


def _unmarked_name(series: Series, size: Coupling) -> str:
    name = designation(series.maker, series.name, size.size)
    return f"{name}, {size.element}" if size.element and len(series.lines) > 1 else name


def _loosely(text: str) -> str:
    return re.sub(r"[\s_-]+", " ", text).strip().casefold()


def _said_once(text: str) -> list[str]:
    """A name's parts from the last, each once, so that "RSK RSK135" is "RSK135"."""
    return list(dict.fromkeys(reversed(_parts(text))))


@derived
def _names(tables: Tables) -> dict[str, SeriesAndSize]:
    """Links and saved trains hold unmarked names too. Where two sizes share one, it is the shipped size's."""
    names: dict[str, SeriesAndSize] = {}
    for found in sorted(tables.couplings.values(), key=lambda each: each[0].own):
        series, size = found
        for name in (size.key, size_name(series, size), _unmarked_name(series, size), series.full_name(size)):
            names.setdefault(_loosely(name), found)
        # They also hold names that repeat the series' word in the size.
        whole = f"{series.maker} {series.name} {size.size}"
        with_element = f"{whole}, {size.element}" if size.element else whole
        for name in (with_element, whole) if len(series.lines) == 1 else (with_element,):
            names.setdefault(_loosely(name), found)
            names.setdefault(_loosely(series.marked(name)), found)
    return names


def _parts(text: str) -> tuple[str, ...]:
    plain = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return tuple(NAME_PART.findall(plain.casefold()))


def _terms(text: str) -> tuple[str, ...]:
    return tuple(map(_unpadded, _parts(text)))


def _unpadded(part: str) -> str:
    return part.lstrip("0") or "0"


class _Index:
    def __init__(self, tables: Tables) -> None:
        self.entries: list[_Entry] = []
        self.holders: dict[str, set[int]] = {}  # the positions of the entries that have each part
        terms = lru_cache(maxsize=None)(_terms)
        for position, (series, size) in enumerate(tables.couplings.values()):
            line = frozenset((*terms(series.name), *terms(size.size)))
            shared = frozenset((*terms(series.name), *terms(size.element)))
            self.entries.append(_Entry((series, size), terms(size.size), line, shared))
            for term in (*line, *shared, *terms(series.marked(series.maker))):
                self.holders.setdefault(term, set()).add(position)

    def readings(self, part: str, last: bool) -> Iterator[tuple[_Fit, tuple[str, ...], set[int]]]:
        """Each run of known parts that a typed one may stand for, with the entries that have them all."""
        term, number = _unpadded(part), part.isdigit()
        if term in self.holders:
            yield _Fit.EXACT, (term,), self.holders[term]
        if not (number and term in self.holders):
            yield from self._joined(part, (), None, _Fit.JOINED)
        for known, holders in self.holders.items():
            if number:
                if last and known.startswith(term):
                    yield _Fit.UNFINISHED, (), holders
            elif known.startswith(part) or (len(part) > 3 and known.endswith(part)):
                yield _Fit.SHORTENED, (), holders
            elif len(known) > 3 and part.startswith(known):
                yield _Fit.UNFINISHED, (known,), holders

    def _joined(
        self, rest: str, read: tuple[str, ...], holders: set[int] | None, fit: _Fit
    ) -> Iterator[tuple[_Fit, tuple[str, ...], set[int]]]:
        if not rest and holders and len(read) > 1:
            yield fit, read, holders
        if not rest or len(read) == _MOST_JOINED:
            return
        for known, having in self.holders.items():
            if known[0] != rest[0] or not (common := having if holders is None else holders & having):
                continue
            if rest.startswith(known):
                yield from self._joined(rest[len(known) :], (*read, known), common, fit)
            elif known.isalpha() and len(rest) > 2 and rest.startswith(known[:2]):
                yield from self._joined(rest[2:], (*read, known), common, _Fit.SHORTENED)


@derived
def _index(tables: Tables) -> _Index:
    return _Index(tables)


def _matches(text: str, tables: Tables) -> list[_Match]:
    index, parts = _index(tables), _parts(text[:LONGEST_TEXT])[:_MOST_PARTS]
    cut_short = len(text) > LONGEST_TEXT or len(_parts(text)) > _MOST_PARTS
    read: dict[int, dict[int, tuple[_Fit, tuple[str, ...]]]] = {}  # by entry, then by typed part
    for number, part in enumerate(parts):
        for fit, terms, holders in sorted(index.readings(part, number == len(parts) - 1), key=lambda each: each[0]):
            for position in holders:
                read.setdefault(position, {}).setdefault(number, (fit, terms))
    # A long word says more than a letter does, and any number says as much as a short word.
    weights = [3 if part.isdigit() else min(len(part), 5) for part in parts]
    accounted = {position: sum(weights[number] for number in fits) for position, fits in read.items()}
    best = max(accounted.values(), default=0)
    if 2 * best <= sum(weights):
        return []
    strays = sum(weights) - best + cut_short
    return sorted(
        _match(index.entries[position], position, list(read[position].values()), strays)
        for position, weight in accounted.items()
        if weight == best
    )


def _namesakes(text: str, tables: Tables) -> list[SeriesAndSize]:
    """Makers copy each other's size numbers, so a name that we lack may still lead to its like."""
    index, parts = _index(tables), _parts(text[:LONGEST_TEXT])[:_MOST_PARTS]
    terms, ranked = set(map(_unpadded, parts)), []
    families = [family for family, words in _FAMILY_WORDS.items() if re.search(rf"\b({words})\b", " ".join(parts))]
    for at, part in enumerate(parts):
        number = _unpadded(part)
        code = "".join(each for each in parts[max(at - 1, 0) : at + 2] if each == part or len(each) < 4)
        for position in index.holders.get(number, ()) if part.isdigit() else ():
            entry = index.entries[position]
            shared = len(terms & entry.line)
            # One digit alone is too common to mean anything.
            if number == next(filter(str.isdigit, entry.size), None) and (len(number) > 1 or shared > 1):
                likeness = SequenceMatcher(None, code, "".join(_parts(entry.found[1].size))).ratio()
                ranked.append((entry.found[0].family not in families, -shared, -likeness, position))
    return [index.entries[position].found for position in dict.fromkeys(each[-1] for each in sorted(ranked))]


def _match(entry: _Entry, position: int, read: Sequence[tuple[_Fit, tuple[str, ...]]], strays: int) -> _Match:
    terms = [term for _, each in read for term in each]
    number = next((part for part in entry.size if part.isdigit()), None)
    remaining = iter(terms)
    partial = not all(part in remaining for part in entry.size)
    # "Wrapflex R10" names a series, and not its size 10R.
    numbered = number is not None and terms.count(number) > (number in entry.shared)
    return _Match(
        strays=strays,
        unfinished=any(fit is _Fit.UNFINISHED for fit, _ in read),
        unsized=partial and not numbered,
        partial=partial,
        looseness=sum(fit for fit, _ in read),
        position=position,
        names_line=any(term.isalpha() and term in entry.line for term in terms),
    )
