"""From records in printed units, shaped as in the fixtures, to the core's tables. Database rows come this way too.

A key that is left out takes its default, and keys that the core has no use for are ignored.
"""

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from types import MappingProxyType
from typing import Any

from ..worksheet.kinds import MM, Kind, q
from .families import Family
from .maker_rules import (
    Application,
    BandVariable,
    FactorRole,
    FactorRow,
    FactorTable,
    Load,
    MachineTrait,
    MakerApplication,
    MakerRule,
    PrimeMover,
)
from .series import OWN_NOTE, SERIES_FIGURES, SERIES_FLAGS, SERIES_WORDS, Series
from .sizes import SIZE_FIGURES, SIZE_LISTINGS, SIZE_WORDS, Coupling
from .tables import StandardRow, StandardTable

_UNITS = {
    "°C": (Kind.TEMPERATURE, 1.0),
    "mm": (Kind.LENGTH, MM),
    "m/s": (Kind.VELOCITY, 1.0),
    "N·m": (Kind.TORQUE, 1.0),
}
_NUMBER = r"[−+-]?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?"
# A figure, or a list or range that shares one unit. Not part of a name, a fraction or a compound unit.
_FIGURES = re.compile(
    rf"(?<![\w.,/×–−+±-])(?<!× )(?P<numbers>{_NUMBER}(?:(?:, | to | and | or |–){_NUMBER})*)"
    rf"\s(?P<unit>{'|'.join(_UNITS)})(?![\w/·^])"
)
_SENTENCE_END = re.compile(r"(?<=\. )(?=[A-Z])")
_QUOTES_THE_PAGE = re.compile(r"\bprinted as\b|\ba printed\b")
_NAMES_A_PART = re.compile(r"\b(?:sizes?|bush(?:es)?|tables?|types?) $", re.IGNORECASE)
_MAY_BE_A_DIFFERENCE = re.compile(
    r"\b(?:by|each|every|per|within|rises?|rising|drops?|difference|margin|warmer|hotter|colder|cooler)\b"
    r"(?! a table)|°C (?:above|below|over|under|more|less|higher|lower)\b",
    re.IGNORECASE,
)


Record = Mapping[str, Any]

_ATTRIBUTES = {figure.column: attribute for attribute, figure in SIZE_FIGURES.items()}


# Finds the figures in a shipped caution, so that it can be shown in the reader's units.


@lru_cache(maxsize=1024)
def with_figures(text: str) -> str:
    """Whatever is in doubt stays as written, with its unit, which is never wrong."""
    return "".join(map(_sentence, _SENTENCE_END.split(text)))


def _sentence(sentence: str) -> str:
    return sentence if _QUOTES_THE_PAGE.search(sentence) else _FIGURES.sub(_embedded, sentence)


def _embedded(match: re.Match[str]) -> str:
    kind, scale = _UNITS[match["unit"]]
    if _NAMES_A_PART.search(match.string[: match.start()]):
        return match[0]
    if kind is Kind.TEMPERATURE and _MAY_BE_A_DIFFERENCE.search(match.string):
        return match[0]
    return re.sub(
        _NUMBER, lambda number: q(float(number[0].replace("−", "-").replace(",", "")) * scale, kind), match["numbers"]
    )


def coupling(record: Record, series_doubts: Record | None = None, *, own: bool = True) -> Coupling:
    """An impossible figure that was stored unchecked counts as unpublished, or as a rating of zero: neither passes.

    A malformed listing, or malformed doubts, are left out and put the rating in doubt, as they may have held a limit.
    The doubts of a user's `own` size stay as typed; others follow the reader's units.
    """
    figures: dict[str, Any] = {}
    for attribute, figure in SIZE_FIGURES.items():
        value = figure.in_si(record.get(figure.column))
        if value is not None and figure.least <= value < math.inf:
            figures[attribute] = value
        elif figure.required:
            figures[attribute] = 0.0
    figures |= {name: record.get(name, "") for name in SIZE_WORDS}
    doubts: dict[str, str] = {}
    unread = []
    for stored in filter(None, (series_doubts, record.get("doubts"))):
        if isinstance(stored, Mapping) and all(isinstance(why, str) for why in stored.values()):
            doubts |= stored if own else {name: with_figures(why) for name, why in stored.items()}
        else:
            unread.append("Figures in doubt")
    for name, listing in SIZE_LISTINGS.items():
        if (rows := record.get(name)) and listing.holds(rows):
            figures[name] = listing.in_si(rows)
        elif rows:
            unread.append(listing.label)
    if unread:
        doubts["rated_torque_nm"] = f"What is stored for this size is malformed, and is left out: {'; '.join(unread)}."
    figures["doubts"] = tuple(sorted((_ATTRIBUTES[name], why) for name, why in doubts.items() if name in _ATTRIBUTES))
    return Coupling(key=record["key"], size=record["size"], element=record.get("element", ""), **figures)


def series(slug: str, record: Record, rule: MakerRule | None, *, own: bool = False) -> Series:
    lines: dict[str, list[Coupling]] = {}
    for size in record["sizes"]:
        if not size.get("withdrawn"):
            lines.setdefault(size.get("element", ""), []).append(coupling(size, record.get("doubts"), own=own))
    cautions = record.get("cautions", ())
    properties: dict[str, Any] = {name: record.get(name, False) for name in SERIES_FLAGS}
    properties |= {name: figure.in_si(record.get(figure.column)) for name, figure in SERIES_FIGURES.items()}
    properties |= {name: record.get(name, "") for name in SERIES_WORDS}
    return Series(
        slug=slug,
        family=Family(record["family"]),
        maker=record["maker"],
        name=record["name"],
        source=record["source"],
        lines=tuple(map(tuple, lines.values())),
        rule=rule,
        edition_year=record.get("edition_year"),
        cautions=(OWN_NOTE, *cautions) if own else tuple(map(with_figures, cautions)),
        smaller_bore_loads=_smaller_bore_loads(record.get("smaller_bore_loads") or ()),
        own=own,
        **properties,
    )


def _smaller_bore_loads(stored: Any) -> frozenset[Load]:
    try:
        return frozenset(map(Load, stored))
    except (TypeError, ValueError):
        return frozenset(Load)  # malformed, so the caution is given under any load


def maker_rule(record: Record) -> MakerRule:
    return MakerRule(
        name=record["name"],
        tables=tuple(map(_factor_table, record["tables"])),
        applications=tuple(
            MakerApplication(machine["name"], machine["load_class"], tuple(machine.get("prefixes", ())))
            for machine in record.get("applications", ())
        ),
        against_peak=record.get("against_peak", False),
    )


def application(record: Record) -> Application:
    return Application(
        name=record["name"],
        load=Load(record["load"]) if record.get("load") else None,
        fixed_factor=_number(record.get("fixed_factor")),
        always_24h=record.get("always_24h", False),
        refer_to_maker=record.get("refer_to_maker", False),
        traits=frozenset(map(MachineTrait, record.get("traits", ()))),
        pistons=tuple(record.get("pistons", ())),
        names=tuple(record.get("names", ())),
        renold_load=Load(record["renold_load"]) if record.get("renold_load") else None,
    )


def standard_table(slug: str, record: Record) -> StandardTable:
    rows = (StandardRow(MappingProxyType(named_cells(record["columns"], cells))) for cells in record["rows"])
    return StandardTable(slug, record["title"], record["source"], tuple(rows))


def named_cells(columns: list[Record], cells: list[Any]) -> dict[str, float | str | None]:
    return {
        column["name"]: float(cell) if isinstance(cell, int) and column["kind"] != "text" else cell
        for column, cell in zip(columns, cells, strict=True)
    }


def _factor_table(record: Record) -> FactorTable:
    return FactorTable(
        symbol=record["symbol"],
        label=record["label"],
        source=record["source"],
        role=FactorRole(record["role"]),
        variable=BandVariable(record.get("variable", "")),
        rows=tuple(map(_factor_row, record["rows"])),
        beyond=with_figures(record.get("beyond", "")),
        follows_application=record.get("follows_application", False),
    )


def _factor_row(record: Record) -> FactorRow:
    return FactorRow(
        value=float(record["value"]),
        label=record.get("label", ""),
        prime_movers=frozenset(map(PrimeMover, record.get("prime_movers", ()))),
        loads=frozenset(map(Load, record.get("loads", ()))),
        load_class=record.get("load_class", ""),
        over=_number(record.get("over")),
        up_to=_number(record.get("up_to")),
        includes_over=record.get("includes_over", False),
    )


def _number(value: float | None) -> float | None:
    return None if value is None else float(value)
