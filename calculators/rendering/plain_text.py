"""A Worksheet as text for a terminal. Values and checks go by their keys, which are what a script needs next."""

from collections.abc import Iterable, Sequence
from textwrap import fill

from ..engineering.catalogue.series import designation
from ..engineering.worksheet.result import Check, Worksheet
from ..engineering.worksheet.status import Status
from ..quantities import Units
from .candidates import governing_text, split_candidates
from .figures import NO_BREAK_SPACE, check_figures, format_assumptions, text, value_parts

_WIDTH = 100


def result_text(worksheet: Worksheet, units: Units) -> str:
    def paragraphs(strings: Iterable[str]) -> list[str]:
        return [_wrapped(text(string, units), "  - ") for string in strings]

    verdict = worksheet.verdict.upper() if worksheet.verdict else ""
    opening = (worksheet.title, ": ".join(filter(None, (verdict, worksheet.subject))), worksheet.summary)
    problems = [check for check in worksheet.checks if check.status is not Status.PASS]
    sections = {
        "Warnings": paragraphs(note.text for note in worksheet.notes if note.warning),
        "What to order": paragraphs(f"{line.label}: {line.text}" for line in worksheet.order),
        "Assumed": paragraphs(
            f"{each.field}: {each.value}. {each.why}." for each in format_assumptions(worksheet.assumed, units)
        ),
        "Values": _aligned(
            [(each.key, "".join(value_parts(each, units)) + _estimate(each.estimate)) for each in worksheet.values]
        ),
        "Checks": _aligned([_check(check, units) for check in worksheet.checks]),
        "Needs attention": paragraphs(f"{check.label}: {check.detail} {check.advice}" for check in problems),
        "Candidates": _candidates(worksheet, units),
        "Not assessed": paragraphs(worksheet.not_assessed),
        "Notes": paragraphs(note.text for note in worksheet.notes if not note.warning),
    }
    blocks = [[_wrapped(text(line, units)) for line in opening if line]]
    blocks += [[title, *lines] for title, lines in sections.items() if lines]
    return "\n\n".join("\n".join(block) for block in blocks).replace(NO_BREAK_SPACE, " ")


def _check(check: Check, units: Units) -> tuple[str, ...]:
    demand, limit, used = check_figures(check, units)
    comparison = "" if check.demand is None else demand if check.limit is None else f"{demand} against {limit}"
    return check.key, check.status, used, comparison + _estimate(check.estimate)


def _candidates(worksheet: Worksheet, units: Units) -> list[str]:
    leaders, rest = split_candidates(worksheet.candidates or (), worksheet.chosen)
    rows = [
        (
            f"{rank}.",
            ", ".join(filter(None, (designation(each.maker, each.series, each.size), each.element))),
            each.suitability,
            each.verdict + (", connection fails" if each.connection is Status.FAIL else ""),
            text(governing_text(each), units),
        )
        for rank, each in leaders
    ]
    return _aligned(rows) + ([f"  and {len(rest)} more"] if rest else [])


def _estimate(estimate: bool) -> str:
    return " (estimate)" if estimate else ""


def _aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _wrapped(string: str, bullet: str = "") -> str:
    return fill(string, _WIDTH, initial_indent=bullet, subsequent_indent=" " * len(bullet), break_on_hyphens=False)
