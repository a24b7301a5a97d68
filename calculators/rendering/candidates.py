"""The couplings that fit: a shortlist of one line each, and the whole ranked table."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from html import escape

from calculators.quantities import Units, display_unit

from ..engineering.catalogue.series import OWN_MARK, Family, designation
from ..engineering.selection.ranking import FEWEST_LISTED
from ..engineering.worksheet.kinds import Kind
from ..engineering.worksheet.result import Candidate, Link, Setting
from ..engineering.worksheet.status import Status
from .figures import MISSING, number, percentage
from .markup import badge, id_part, prose, small_print
from .tables import LinkUrl

MOST_LISTED = 6
Ranked = tuple[int, Candidate]
Tick = Callable[[Candidate, str], str]  # HTML of a candidate's compare checkbox, given the name of its list
FAMILY_LABELS = {family.value: family.label for family in Family}
_CHOSEN = ' <span class="chosen-mark">Chosen</span>'


def each_size_once(candidates: Sequence[Candidate]) -> list[Candidate]:
    """A larger size that has its own row is not also offered in the row of the smaller."""
    keys = {each.key for each in candidates}
    return [
        replace(it, clean_pass_key="", clean_pass_size="") if it.clean_pass_key in keys else it for it in candidates
    ]


def shortlist(candidates: Sequence[Candidate], chosen: str) -> list[Candidate]:
    """The best of each suited kind, and the chosen one, in rank order.

    Where few kinds suit, other makers and then other series fill the list, but never an unsuited one.
    """
    kinds: dict[str, int] = {}
    makers: dict[tuple[str, str], int] = {}
    series: dict[tuple[str, str, bool], int] = {}
    for place, candidate in enumerate(candidates):
        if candidate.suitability in ("suited", "") or place == 0:  # older saved results have no suitability
            kinds.setdefault(candidate.family, place)
        if candidate.suitability in ("suited", ""):
            makers.setdefault((candidate.family, candidate.maker), place)
        if candidate.suitability != "unsuited":
            series.setdefault((candidate.maker, candidate.series, candidate.own), place)
    length = min(max(len(kinds), FEWEST_LISTED), MOST_LISTED)
    listed = list(dict.fromkeys([*kinds.values(), *makers.values(), *series.values()]))[:length]
    return [each for place, each in enumerate(candidates) if place in listed or _is_chosen(each, chosen)]


def split_candidates(candidates: Sequence[Candidate], chosen: str) -> tuple[list[Ranked], list[Ranked]]:
    """The shortlist and the rest, each with their ranks."""
    listed, ranked = {each.key for each in shortlist(candidates, chosen)}, list(enumerate(candidates, 1))
    return [it for it in ranked if it[1].key in listed], [it for it in ranked if it[1].key not in listed]


def shortlist_html(
    candidates: Sequence[Candidate], chosen: str, units: Units, link_url: LinkUrl | None, tick: Tick
) -> str:
    length = display_unit(Kind.LENGTH, units).symbol
    rows = "".join(_line(each, chosen, units, link_url, tick(each, "best")) for each in candidates)
    return (
        '<table class="data shortlist"><thead><tr><th scope="col">Coupling</th><th scope="col">Kind</th>'
        f'<th scope="col" class="num">Ø {length}</th><th scope="col" class="num">Rated ÷ running</th>'
        f'<th scope="col">Governing check</th><th scope="col">Verdict</th></tr></thead><tbody>{rows}</tbody></table>'
    )


def _line(candidate: Candidate, chosen: str, units: Units, link_url: LinkUrl | None, tick: str) -> str:
    name = escape(designation(candidate.maker, candidate.series, candidate.size))
    words = (OWN_MARK.capitalize() * candidate.own, candidate.element, *candidate.supplied_with)
    details = " · ".join(prose(each, units) for each in words if each)
    if chosen and candidate.clean_pass_key == chosen:
        details = f"chosen in size {escape(candidate.clean_pass_size)}"
    kind = escape(FAMILY_LABELS.get(candidate.family, candidate.family))
    if candidate.suitability not in ("suited", ""):
        kind += f' <span class="muted" title="{prose(candidate.why, units)}">({escape(candidate.suitability)})</span>'
    return (
        f'{_row_start(candidate, chosen)}<th scope="row"><div class="named">{tick}'
        f"{_choice(name, candidate.key, chosen, link_url, 'best')}"
        f'<span class="muted" title="{details}">{details}</span></div></th><td>{kind}</td>'
        f'<td class="num" data-before="Ø ">{_diameter(candidate, units)}</td>'
        f'<td class="num" data-before="rated ÷ running ">{_margin(candidate, units)}</td>'
        f"<td>{_governing(candidate, units)}</td><td>{badge(candidate.overall_verdict)}</td></tr>"
    )


def ranked_table_html(
    ranked: Sequence[Ranked], chosen: str, units: Units, link_url: LinkUrl | None, tick: Tick | None = None
) -> str:
    torque, length = (display_unit(kind, units).symbol for kind in (Kind.TORQUE, Kind.LENGTH))
    rows = "".join(_row(rank, it, chosen, units, link_url, tick(it, "all") if tick else "") for rank, it in ranked)
    return (
        '<table class="data candidates"><thead><tr><th scope="col" class="rank">No.</th>'
        '<th scope="col" class="coupling">Coupling</th><th scope="col" class="outcome">Verdict</th>'
        '<th scope="col" class="num factor">Service factor</th>'
        f'<th scope="col" class="num rating">Rated <small>{torque}</small></th>'
        '<th scope="col" class="num factor">Rated ÷ running</th>'
        f'<th scope="col" class="num diameter">Outer Ø <small>{length}</small></th>'
        f'<th scope="col">Governing check</th></tr></thead><tbody>{rows}</tbody></table>'
    )


def _is_chosen(candidate: Candidate, chosen: str) -> bool:
    return bool(chosen) and chosen in (candidate.key, candidate.clean_pass_key)


def _row(rank: int, candidate: Candidate, chosen: str, units: Units, link_url: LinkUrl | None, tick: str) -> str:
    name = escape(designation(candidate.maker, candidate.series, candidate.size))
    family = FAMILY_LABELS.get(candidate.family, candidate.family)
    description = escape(" · ".join(filter(None, (family, candidate.element))))
    description += "".join(f" · {prose(each, units)}" for each in candidate.supplied_with)
    if candidate.own:
        description = f"<strong>{OWN_MARK.capitalize()}</strong> · {description}"
    if candidate.clean_pass_key:
        label = f"passes outright: {escape(candidate.clean_pass_size)}"
        description += f" · {_choice(label, candidate.clean_pass_key, chosen, link_url)}"
    rating = number(candidate.rated_torque, Kind.TORQUE, units)
    if candidate.maximum_torque is not None:
        rating += f"<small>max. {number(candidate.maximum_torque, Kind.TORQUE, units)}</small>"
        description += " · sized on its maximum torque"
    torque, length = display_unit(Kind.TORQUE, units).symbol, display_unit(Kind.LENGTH, units).symbol
    return (
        f'{_row_start(candidate, chosen)}<td class="rank">{rank}</td>'
        f'<th scope="row">{tick}{_choice(name, candidate.key, chosen, link_url)}<small>{description}</small>'
        f"{_suitability(candidate, units)}</th>"
        f'<td class="outcome">{badge(candidate.overall_verdict)}</td>'
        f'<td class="num" data-label="Service factor">{number(candidate.service_factor, Kind.NUMBER, units)}</td>'
        f'<td class="num" data-label="Rated, {torque}">{rating}</td>'
        f'<td class="num" data-label="Rated ÷ running">{_margin(candidate, units)}</td>'
        f'<td class="num" data-label="Outer Ø, {length}">{_diameter(candidate, units)}</td>'
        f'<td class="governing">{_governing(candidate, units)}'
        f"{small_print(candidate.size_below, units)}</td></tr>"
    )


def _suitability(candidate: Candidate, units: Units) -> str:
    """Empty for older saved results, which have no suitability."""
    if not candidate.suitability:
        return ""
    return f"<small><b>{escape(candidate.suitability.capitalize())}:</b> {prose(candidate.why, units)}</small>"


def _row_start(candidate: Candidate, chosen: str) -> str:
    return '<tr class="highlight">' if _is_chosen(candidate, chosen) else "<tr>"


def governing_text(candidate: Candidate) -> str:
    """The check that gives it its verdict, with its utilisation. Not escaped."""
    label, used, status = candidate.governing, candidate.utilisation, candidate.overall_verdict
    if status is not candidate.verdict:
        if not (check := candidate.beside):  # an older saved result
            return "Shaft connection" + " fails" * (status is Status.FAIL)
        label, used = check.label, check.utilisation
        if candidate.connection is Status.FAIL:
            label = f"Shaft connection fails: {label.lower()}"
    return label if used is None else f"{label}, {percentage(used, status)}"


def _governing(candidate: Candidate, units: Units) -> str:
    words = prose(governing_text(candidate), units)
    return f'<b class="connection-fails">{words}</b>' if candidate.connection is Status.FAIL else words


def _diameter(candidate: Candidate, units: Units) -> str:
    return MISSING if candidate.outer_diameter is None else number(candidate.outer_diameter, Kind.LENGTH, units)


def _margin(candidate: Candidate, units: Units) -> str:
    return MISSING if candidate.running_margin is None else number(candidate.running_margin, Kind.NUMBER, units, 3)


def _choice(label: str, key: str, chosen: str, link_url: LinkUrl | None, place: str = "all") -> str:
    if link_url:
        url = escape(link_url(Link("", "", (Setting("coupling", key),))))
        current = ' aria-current="true"' if key == chosen else ""
        label = f'<a id="choose-{place}-{id_part(key)}" data-choose="{escape(key)}" href="{url}"{current}>{label}</a>'
    return label + _CHOSEN if key == chosen else label
