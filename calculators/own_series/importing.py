"""A table's rows as sizes, with all that is impossible or doubtful in them. Nothing here writes."""

import copy
from collections.abc import Mapping, Sequence
from functools import partial

from django.core.exceptions import ValidationError

from ..engineering.catalogue.series import SERIES_WORDS, Family
from ..models import Size
from ..quantities import Units
from ..spreadsheets import (
    Cell,
    CellError,
    CellType,
    Grid,
    Row,
    Table,
    decimal_marks,
    is_blank,
    plain_text,
    quantity_text,
)
from ..spreadsheets.headings import normalised_name
from ..text import one_line
from .arrangement import Arrangement
from .columns import DETAIL_COLUMNS, FLAGS, LABELS, OF_SERIES, stored_unit
from .entries import DOUBTS, LISTINGS, SIZE_FIELDS, WORDS, WordEntry
from .figures import FIGURES, RATED_TORQUE, Figure, contradictions
from .layout import LONGEST_ELEMENT, ColumnUse, layout_problems, uses_by_element
from .plausibility import Doubt
from .printed_headings import split_marks
from .store import MOST_SIZES, size_identity

_LONGEST = {"size": 40, "element": LONGEST_ELEMENT}
_FAMILIES = {normalised_name(name): family.value for family in Family for name in (family.value, family.label)}


class Import:
    """A row that names a size in `existing` changes a copy of it, in the columns that the table has."""

    def __init__(
        self,
        table: Arrangement,
        uses: list[ColumnUse],
        mark: str,
        existing: Sequence[Size],
        footnotes: Mapping[str, str],
    ) -> None:
        self.sizes: list[Size] = []
        self.details: dict[str, str] = {}  # of the series, where the table gives them
        self.problems = [table.problem] if table.problem else layout_problems(uses, adding=not existing)
        self._table, self._footnotes = table, footnotes
        self._uses_of = uses_by_element(uses)
        self._existing = existing
        self._namesakes: dict[str, list[Size]] = {}
        for size in existing:
            self._namesakes.setdefault(size.size.casefold(), []).append(size)
        self._row_of: dict[tuple[str, str], int] = {}
        self._elements = {size.element.casefold(): size.element for size in existing}
        numeric = [use.position for use in uses if use.field in FIGURES]
        figures = Table(Grid(()), 0, (), table.rows, ())
        self._marks = dict.fromkeys(numeric, mark) if mark else decimal_marks(figures, numeric)
        marks = {mark, *self._marks.values()} - {""}
        self._listing_mark = marks.pop() if len(marks) == 1 else ""
        self._unitless: set[str] = set()  # the listings that have been said to have bare numbers
        self._notes = [
            f"The figures of {use.place} are used for every element."
            for use in uses
            if len(self._uses_of) > 1 and use.is_torque and use.field != RATED_TORQUE and not use.element
        ]
        self._cited: set[str] = set()  # the marks of the footnotes that a figure carries
        for row in () if self.problems else table.rows:
            self._read_line(row)
        self._notes += [f"The file's note: “{text}”" for mark, text in footnotes.items() if mark not in self._cited]
        if len(self.sizes) > MOST_SIZES:
            self.problems.append(f"There are {len(self.sizes):,}, and a series has at most {MOST_SIZES} sizes.")
        self.problems = list(dict.fromkeys(self.problems))

    @property
    def family(self) -> str:
        return _FAMILIES.get(normalised_name(self.details.get("family", "")), "")

    @property
    def new_count(self) -> int:
        return sum(size.pk is None for size in self.sizes)

    @property
    def changed_count(self) -> int:
        before = {size.pk: size for size in self._existing}
        matched = (size for size in self.sizes if size.pk)
        return sum(
            any(getattr(size, name) != getattr(before[size.pk], name) for name in SIZE_FIELDS) for size in matched
        )

    @property
    def absent(self) -> list[Size]:
        """The stored sizes that no row names."""
        return [size for size in self._existing if size_identity(size.size, size.element) not in self._row_of]

    def warnings(self, doubts: Sequence[Doubt]) -> list[str]:
        """`doubts` may be of stored sizes too, which the file's make look odd."""
        rows = ((self._row_of.get(size_identity(doubt.size.size, doubt.size.element), 0), doubt) for doubt in doubts)
        found = [
            self._located(number, self._uses_for(doubt.size).get(doubt.field, doubt.field), doubt.text)
            if number
            else f"Size {doubt.size}, already in the series: {doubt.text}"
            for number, doubt in sorted(rows, key=lambda pair: pair[0])
        ]
        return list(dict.fromkeys(self._notes + found))

    def _uses_for(self, size: Size) -> dict[str, ColumnUse]:
        own = (uses for element, uses in self._uses_of.items() if element.casefold() == size.element.casefold())
        return next(own, self._uses_of.get("", {}))

    def _line(self, number: int) -> str:
        line = self._table.line(number)
        return line[0].upper() + line[1:]

    def _located(self, number: int, use: ColumnUse | str, text: str) -> str:
        """`use` is a field's name where the file has no column for it."""
        return f"{self._line(number)}, {LABELS[use].lower() if isinstance(use, str) else use.place}: {text}"

    def _read_line(self, row: Row) -> None:
        """A size for each element that has a torque in the row."""
        if row.problem:
            self.problems.append(f"{self._line(row.number)}: {row.problem}")
            return
        offered = [
            element
            for element, uses in self._uses_of.items()
            if RATED_TORQUE not in uses or not is_blank(uses[RATED_TORQUE].unmarked(row))
        ]
        for element in offered or list(self._uses_of)[:1]:
            self._read(row, self._uses_of[element], element)

    def _read(self, row: Row, uses: dict[str, ColumnUse], element: str) -> None:
        values: dict[str, object] = {"element": element} if len(self._uses_of) > 1 or element else {}
        errors: dict[str, str] = {}
        for field, use in uses.items():
            try:
                values[field] = self._value(row, use)
            except CellError as error:
                errors[field] = str(error)
            except ValidationError as error:
                errors[field] = error.messages[0]
        for column in DETAIL_COLUMNS:
            text = str(values.pop(column.name, ""))
            first = self.details.setdefault(column.name, text) if text else ""
            if normalised_name(text) != normalised_name(first):
                errors[column.name] = f"“{text[:80]}” differs from “{first[:80]}” above. Import one series at a time."
        named = str(values.pop("element")) if "element" in values else None
        size = self._named_size(row, str(values.pop("size", "")), named, errors)
        for field, value in values.items():
            setattr(size, field, value)
        self._keep_footnotes(size, row, uses)
        if getattr(size, RATED_TORQUE) is None:
            errors.setdefault(RATED_TORQUE, "Every size needs a rated torque.")
        errors = contradictions(size, Units.SI) | errors
        self.problems += [self._located(row.number, uses.get(field, field), text) for field, text in errors.items()]
        if not errors:
            self.sizes.append(size)

    def _keep_footnotes(self, size: Size, row: Row, uses: dict[str, ColumnUse]) -> None:
        """A footnote may limit a figure, so it stays with it, and a check that uses the figure repeats it."""
        for field, use in uses.items():
            if field not in FIGURES or getattr(size, field) is None:
                continue
            cell = row.cell(use.position).text
            own = split_marks(cell)[1]
            if any(mark not in self._footnotes for mark in own):
                text = f"“{cell}” is read as {use.unmarked(row).text}. Its footnote is not in the file."
                self._notes.append(self._located(row.number, use, text))
            if marks := [mark for mark in (*use.marks, *own) if mark in self._footnotes]:
                self._cited.update(marks)
                note = " ".join(self._footnotes[mark] for mark in marks).replace(" | ", ", ")
                size.doubts = {**(size.doubts or {}), field: f"The maker's footnote says “{note}”."}
                text = f"The footnote “{note}” is kept with the figure."
                self._notes.append(self._located(row.number, use, text) if own else f"In {use.place}: {text}")

    def _value(self, row: Row, use: ColumnUse) -> object:
        if use.field in FIGURES:
            return self._figure(row, use)
        text = _text(row, use)
        if use.field == "size":
            name, marks = split_marks(text)
            return name if all(mark in self._footnotes for mark in marks) else text
        if use.field in LISTINGS:
            if row.cell(use.position).type is CellType.DATE:
                raise CellError(f"The cell holds a date or time ({text}). Format it as text and retype it.")
            return LISTINGS[use.field].read(text, Units.SI, partial(self._listed_figure, row, use))
        if use.field in WORDS:
            return WORDS[use.field].read(text)
        if use.field.startswith(OF_SERIES):
            return _series_property(use.field.removeprefix(OF_SERIES), text)
        return DOUBTS.read(text) if use.field == "doubts" else text

    def _listed_figure(self, row: Row, use: ColumnUse, figure: Figure, text: str) -> float:
        if text[-1].isdigit() and use.field not in self._unitless:
            self._unitless.add(use.field)
            pattern = LISTINGS[use.field].pattern(Units.SI)
            self._notes.append(self._located(row.number, use, f"Bare numbers are read as {pattern}."))
        text = quantity_text(Cell(text, CellType.TEXT), figure.kind, stored_unit(figure), self._listing_mark)
        value, note = figure.read(text, Units.SI)
        if note:
            self._notes.append(self._located(row.number, use, note))
        return value

    def _figure(self, row: Row, use: ColumnUse) -> float | None:
        value, note = use.figure(row, self._marks[use.position])
        if note:
            self._notes.append(self._located(row.number, use, note))
        return value

    def _named_size(self, row: Row, name: str, named: str | None, errors: dict[str, str]) -> Size:
        """`named` is the element, or None where the file does not give elements."""
        element = self._elements.setdefault((named or "").casefold(), named or "")
        matches = self._namesakes.get(name.casefold(), [])
        if named is not None:
            matches = [size for size in matches if size.element.casefold() == element.casefold()]
        size = copy.copy(matches[0]) if matches else Size(size=name, element=element)
        first = self._row_of.setdefault(size_identity(size.size, size.element), row.number)
        if not name:
            errors.setdefault("size", "Every row needs the name of its size.")
        elif len(matches) > 1:
            errors["size"] = f"The series has {name} with several elements. Add a column that says which."
        elif first != row.number:
            errors["size"] = f"{size} is already in {self._table.line(first)}. Give each its own size or element."
        return size


def _series_property(name: str, text: str) -> str:
    """As the series' form takes it."""
    if name in SERIES_WORDS:
        return WordEntry(SERIES_WORDS[name]).read(text)
    if name in FLAGS:
        if text.casefold() not in ("", "yes", "no"):
            raise CellError("Give yes or no.")
        return "yes" if text.casefold() == "yes" else ""
    return text


def _text(row: Row, use: ColumnUse) -> str:
    cell = row.cell(use.position)
    text = "" if is_blank(cell) else one_line(plain_text(cell))
    if use.field in _LONGEST and len(text) > _LONGEST[use.field]:
        raise CellError(f"This has {len(text)} characters, and the most is {_LONGEST[use.field]}.")
    if use.field == "size" and cell.type is CellType.DATE:
        raise CellError(f"The cell holds a date ({text}). Format it as text and retype the size.")
    return text
