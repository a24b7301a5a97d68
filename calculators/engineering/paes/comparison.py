"""Types side by side, and the rows of one type."""

from collections.abc import Mapping, Sequence

from ..catalogue.tables import Tables
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Check, Column, Link, Row, Table, settings
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status
from .choice import GradedSize, TableChoice, choose, rank_key
from .grading import RATING_CHECKS
from .need import Requirement
from .sizes import Size
from .types import PartType
from .working import NO_SIZE, oversize, show_choice

Choices = Mapping[PartType, TableChoice]

_CHECK_COLUMNS = {
    "Bore": ("bore",),
    "Rating": RATING_CHECKS,
    "Speed": ("speed",),
    "Offset": ("misalignment",),
    "Angle": ("angular",),
}
_USED = "A percentage is the share of that limit used; “no figure” is a limit that could not be checked."


def select(sheet: Sheet, parts: Sequence[PartType], need: Requirement, tables: Tables) -> tuple[PartType, Choices]:
    """Works through the type that was asked for, or the best of all. Gives that type, and every choice made."""
    wanted = (part for part in parts if need.drive.type in ("", part.slug))
    made = {part: choose(part.table, need, tables) for part in wanted if part.table}
    choices = dict(sorted(made.items(), key=lambda item: rank_key(item[1])))
    best, choice = next(iter(choices.items()))
    show_choice(sheet, best, choice)
    if need.drive.type:
        sheet.tables.append(_rows_table(choice))
        sheet.links.append(Link("Compare all types", settings=settings(type="")))
    else:
        _compare(sheet, best, choices)
    return best, choices


def _compare(sheet: Sheet, best: PartType, choices: Choices) -> None:
    fits = {part: choice.fit for part, choice in choices.items() if choice.fit}
    if fits:
        count = "Every type has" if len(fits) == len(choices) else f"{len(fits)} of the {len(choices)} types have"
        lead = f"{count} a size, and this one ranks first." if len(fits) > 1 else "Only this type has a size."
        sheet.summary = f"{lead} {sheet.summary}"
        if not any(fit.size.is_rated for fit in fits.values()):
            sheet.note("No type with a rating has a size for this drive. Those left are unrated.", warning=True)
    elif choices[best].verdict is Status.FAIL:
        sheet.subject = "No size in any table"
        sheet.summary = f"The checks shown are for the {best.name.lower()}. {sheet.summary}"
    sheet.tables.insert(0, _side_by_side(best, choices))
    outcomes = tuple(Row((part.name, _outcome(choice))) for part, choice in choices.items())
    sheet.tables.append(Table("Each type on this drive", (Column("Type"), Column("Result")), outcomes))
    uses = tuple(Row((part.name, part.suits)) for part in choices)
    sheet.tables.append(Table("When each type suits", (Column("Type"), Column("Suits")), uses))
    if sized := tuple(Row((part.name, fit.size.bores, _dimensions(fit))) for part, fit in fits.items()):
        columns = (Column("Type"), Column("Bore"), Column("Dimensions"))
        sheet.tables.append(Table("Dimensions of each type", columns, sized, "Letters are as tabulated.", folded=True))
    others = [choice for part, choice in choices.items() if part is not best]
    if doubts := tuple(Row((item.text,)) for choice in others for item in choice.corrections if item.columns):
        sheet.tables.append(Table("Corrections behind the other types", (Column("Correction or doubt"),), doubts))
    for choice in others:
        sheet.cite(choice.table.citation)


def _side_by_side(best: PartType, choices: Choices) -> Table:
    headings = _headings([choice.nearest for choice in choices.values()])
    rows = tuple(
        Row(
            (
                part.name,
                choice.fit.size.bores if choice.fit else "Needs the shaft" if choice.awaits_shaft else "No size",
                *(("",) * len(headings) if choice.awaits_shaft else _cells(choice.nearest, headings)),
            ),
            choice.verdict,
            highlight=part is best and choice.fit is not None,
            link=Link("Open", settings=settings(type=part.slug)),
        )
        for part, choice in choices.items()
    )
    caption = f"Ranked by verdict, then by bore. {_USED} A type with no size shows its nearest row."
    columns = (Column("Type"), Column("Size"), *map(Column, headings))
    return Table("The smallest size of each type", columns, rows, caption, leading=True)


def _rows_table(choice: TableChoice) -> Table:
    headings = _headings(choice.rows)
    rows = tuple(
        Row((_name(row.size), *_cells(row, headings)), row.verdict, highlight=row is choice.fit) for row in choice.rows
    )
    return Table(f"Every row of Table {choice.table.number}", (Column("Size"), *map(Column, headings)), rows, _USED)


def _name(size: Size) -> str:
    """With its speed, which alone tells two rows of Table 1 apart."""
    return f"{size.bores}, {q(size.max_speed, Kind.SPEED)}" if size.max_speed else size.bores


def _headings(rows: Sequence[GradedSize]) -> list[str]:
    return [heading for heading, keys in _CHECK_COLUMNS.items() if any(row.governing(*keys) for row in rows)]


def _cells(row: GradedSize, headings: Sequence[str]) -> tuple[str, ...]:
    return tuple(_cell(row.governing(*_CHECK_COLUMNS[heading])) for heading in headings)


def _cell(check: Check | None) -> str:
    if check is None:
        return ""
    if check.status is Status.UNCHECKED:
        return "no figure"
    if check.label == "Least bore":
        return "shaft too thin"
    if check.utilisation is None:
        return "none allowed"
    # A failure is rounded up to at least 101 %, so that it never reads 100 %.
    percent = max(round(check.utilisation * 100), 101 if check.status is Status.FAIL else 0)
    return f"{percent or '<1'}\u00a0%" + (", fails" if check.status is Status.FAIL else "")


def _outcome(choice: TableChoice) -> str:
    if not (fit := choice.fit):
        return choice.reason if choice.awaits_shaft else f"{NO_SIZE}. {choice.reason}"
    sentences = [f"Table {choice.table.number}, {fit.size.shafts}."]
    sentences += [check.detail for check in fit.checks if check.status is not Status.PASS]
    if ways := oversize(choice):
        sentences.append(f"Much larger than needed: {ways}.")
    return " ".join(sentences)


def _dimensions(fit: GradedSize) -> str:
    listed = (f"{name}\u00a0{q(figure, kind)}" for name, figure, kind in fit.size.dimensions if figure is not None)
    return "; ".join(listed) or "None tabulated"
