"""A series of couplings, the one declaration of each property, and its doubtful figures. None is “not published”."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import lru_cache

from ..worksheet.kinds import Kind
from ..worksheet.result import Check
from .declaring import Figure, Flag, Word, declared
from .families import Family as Family
from .maker_rules import BandVariable, Load, MakerRule
from .sizes import Coupling as Coupling
from .sizes import typed_or_published as typed_or_published

OWN_MARK = "own series"
NAME_PART = re.compile(r"[0-9]+|[^\W0-9_]+")
OWN_NOTE = "The figures of an own series are entered by its user, and are not those of the shipped catalogue."


class Spacer(StrEnum):
    """How a series spans the gap between the shaft ends. A close-coupled one has none of these."""

    FIXED = "spacer"
    ADJUSTABLE = "adjustable"
    FLOATING = "floating"
    DROP_OUT = "drop_out"


SPACERS = {
    Spacer.FIXED.value: "A spacer, chosen by its length",
    Spacer.ADJUSTABLE.value: "Hubs that can be set to a range of gaps",
    Spacer.FLOATING.value: "A floating shaft, for long spans",
    Spacer.DROP_OUT.value: "One drop-out spacer, with hubs set to a range of gaps",
}
HUB_TYPES = {"keyed": "Bored and keyed", "clamp": "Clamp", "cone": "Keyless cone", "set_screw": "Set screw"}


def designation(maker: str, series: str, size: str) -> str:
    """A size's full name, without saying "RSK" twice in "Disc-O-Flex RSK" and "RSK135"."""
    return f"{name_before_size(maker, series, size)} {size}".strip()


@lru_cache(maxsize=4096)
def name_before_size(maker: str, series: str, size: str) -> str:
    """The maker, and those words of the series that the size does not repeat."""
    return " ".join(filter(None, (maker, *(word for word in series.split() if not _repeats(size, word)))))


def _repeats(size: str, word: str) -> bool:
    """Whether the word's runs of letters and digits are all in the size, in order, as "MOC-C" is in "MOC-17C"."""
    in_size = iter(NAME_PART.findall(size))
    return any(map(str.isalpha, word)) and all(part in in_size for part in NAME_PART.findall(word))


@dataclass(frozen=True, slots=True)
class Series:
    slug: str
    family: Family
    maker: str
    name: str
    source: str  # a full citation, with pages
    lines: tuple[tuple[Coupling, ...], ...]  # one per element, smallest size first
    rule: MakerRule | None = None
    edition_year: int | None = None
    cautions: tuple[str, ...] = ()  # what anyone who chooses this series must be told
    clamp_hubs: bool = Flag("The hubs grip the shaft without a key").field()
    longer_spacers: bool = Flag("Spacers longer than the hub gap are offered").field()
    misalignment_speed: float | None = Figure(
        "misalignment_speed_rpm", "Misalignment limits hold up to", Kind.SPEED, help="Blank if they hold at any speed"
    ).field()
    smaller_bore_loads: frozenset[Load] = frozenset()  # loads for which the largest bore is less than tabulated
    reversing_divisor: float | None = Figure(
        "reversing_divisor", "Reversing divisor", Kind.NUMBER, help="Reversing peaks stay under rated torque ÷ this"
    ).field()
    own: bool = False  # private to the user who entered it
    spacer: str = Word("Spans the gap with", SPACERS, help="Blank is close coupled").field()
    flex_planes: float | None = Figure(
        "flex_planes", "Planes that flex", Kind.COUNT, help="1 takes no offset. Blank for an elastomer"
    ).field()
    hub_type: str = Word("Hub type", HUB_TYPES).field()
    rated_grip: bool = Flag("The rating includes the hubs' grip on the shaft, over the whole bore range").field()
    bush_factor_limit: float | None = Figure(
        "bush_factor_limit", "Service factor that rules out bushes", Kind.NUMBER, help="Shock and reversing then do too"
    ).field()
    peak_count: float | None = Figure(
        "peak_count", "Peaks allowed in all", Kind.COUNT, help="Above the rated torque, in the coupling's life"
    ).field()
    reversing_peak_count: float | None = Figure(
        "reversing_peak_count",
        "Reversing peaks allowed in all",
        Kind.COUNT,
        help="Blank is as many as in one direction",
    ).field()
    peaks_per_hour: float | None = Figure("peaks_per_hour", "Peaks allowed an hour", Kind.COUNT).field()
    brief_peaks: bool = Flag("The peak rating is for brief overloads only").field()
    recurring_within_rated: bool = Flag("Peaks that recur must stay within the rated torque").field()
    sized_on_brake: bool = Flag("A brake stronger than the driver takes the service factor too").field()

    @property
    def title(self) -> str:
        return self.marked(f"{self.maker} {self.name}".strip())

    @property
    def has_spacer(self) -> bool:
        return self.longer_spacers or self.spacer in (Spacer.FIXED, Spacer.FLOATING, Spacer.DROP_OUT)

    @property
    def composite_tube(self) -> bool:
        return self.spacer == Spacer.FLOATING and any("Composite" in it.element for line in self.lines for it in line)

    @property
    def rates_reversing(self) -> bool:
        tables = self.rule.tables if self.rule else ()
        return bool(self.reversing_divisor) or any(table.variable is BandVariable.REVERSING for table in tables)

    @property
    def has_occasional_peaks(self) -> bool:
        return self.brief_peaks or self.recurring_within_rated

    @property
    def limits_peaks(self) -> bool:
        """Whether the maker says how often the peak rating may be used."""
        return bool(self.has_occasional_peaks or self.peak_count or self.reversing_peak_count or self.peaks_per_hour)

    def full_name(self, size: Coupling) -> str:
        name = designation(self.maker, self.name, size.size)
        return self.marked(f"{name}, {size.element}" if size.element else name)

    def marked(self, name: str) -> str:
        """A name of the series or of one of its sizes, so that a user's copy is never taken for the original."""
        return f"{name} ({OWN_MARK})" if self.own else name


SERIES_FIGURES: Mapping[str, Figure] = declared(Series, Figure)
SERIES_FLAGS: Mapping[str, Flag] = declared(Series, Flag)
SERIES_WORDS: Mapping[str, Word] = declared(Series, Word)


def doubts_about(size: Coupling, figures: Collection[str]) -> list[str]:
    return list(dict.fromkeys(why for name, why in size.doubts if name in figures and getattr(size, name)))


def with_doubts(check: Check, doubts: Sequence[str]) -> Check:
    return replace(check, detail=f"{check.detail} Doubtful figure: {' '.join(doubts)}".strip()) if doubts else check
