"""Sizes one row of a list to a small result."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from django.utils.datastructures import MultiValueDict

from ..engineering.catalogue.maker_rules import Load
from ..engineering.catalogue.tables import Tables
from ..engineering.drive.description import read_description
from ..engineering.selection.explain.order import SPARES
from ..engineering.selection.plant.serving import serving_sizes
from ..engineering.selection.request import Extent
from ..engineering.selection.supplied import as_supplied, supplied_with
from ..engineering.worksheet.errors import InputError, report_arithmetic
from ..engineering.worksheet.result import Check, Worksheet
from ..engineering.worksheet.status import SEVERITY, Status
from ..forms import CalculatorForm
from ..panels.calculation import calculate_form
from ..panels.selection.sizing import CALCULATOR, SizingForm
from ..quantities import Units
from ..rendering import figures
from ..rendering.figures import assumed_in_brief
from .as_read import as_read
from .deriving import NO_SPEED
from .results import DriveResult
from .rows import DriveRow


class RowSizer:
    """Sizes the rows of one list. Drives that differ only in their tags are sized once."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self._findings: dict[tuple[object, ...], dict[str, Any]] = {}

    def __call__(self, drive: DriveRow) -> DriveResult:
        drive = _without_unknown_machine(drive, self.tables)
        form = SizingForm(_as_data(drive), self.tables)
        form.extent = Extent.SUITED if drive.compare or drive.standard else Extent.FIRST_CHOICE
        unsized = _unsized(drive, form)
        if drive.problems:
            return replace(unsized, problem=" ".join(drive.problems))
        alike = (form.extent, *(item for item in drive.typed.items() if item[0] != "tag"))
        if alike not in self._findings or not form.is_valid():
            if (worksheet := calculate_form(CALCULATOR, form).worksheet) is None:
                return replace(unsized, problem=" ".join(_refusals(drive, form)))
            self._findings[alike] = _findings(worksheet, form)
        found = self._findings[alike]
        speed = [f"Speed: {drive.typed['speed']}" for note in drive.notes if note.startswith(NO_SPEED)]
        notes = " ".join(filter(None, (*drive.notes, found["notes"])))
        assumed = "; ".join(filter(None, (*speed, found["assumed"])))
        return replace(replace(unsized, **found), notes=notes, assumed=assumed)


def size_row(drive: DriveRow, tables: Tables) -> DriveResult:
    """`tables` come from `current_tables(user)`. For a whole list, a `RowSizer` is quicker."""
    return RowSizer(tables)(drive)


def _findings(worksheet: Worksheet, form: SizingForm) -> dict[str, Any]:
    """The fields of a `DriveResult` that come from the sizing."""
    units = form.unit_system
    governing = worksheet.governing
    assert governing
    values = {value.key: value.value for value in worksheet.values if isinstance(value.value, float)}
    checks = sorted(worksheet.checks, key=lambda check: -SEVERITY[check.status])
    problems = [_finding(check, units) for check in checks if check.status in (Status.FAIL, Status.UNCHECKED)]
    cautions = [_finding(check, units) for check in checks if check.status is Status.CAUTION]
    warnings = [_plain(note.text, units) for note in worksheet.notes if note.warning]
    unused = [f"Words not used: {', '.join(worksheet.unused_words)}."] if worksheet.unused_words else []
    return {
        "verdict": governing.status.value,
        "problem": " ".join(problems),
        "design_torque": values.get("design_torque"),
        "service_factor": values.get("service_factor"),
        "governing": _plain(governing.label, units),
        "utilisation": governing.utilisation,
        "notes": " ".join((*cautions, *warnings, *unused)),
        "assumed": _plain(assumed_in_brief(worksheet.assumed, units), units),
        **(_supply(worksheet.chosen, form) if worksheet.chosen else {}),
    }


def _supply(chosen: str, form: SizingForm) -> dict[str, Any]:
    """What the bill of materials needs and, if the row is compared, what standardising does."""
    (series, size), request = form.tables.couplings[chosen], form.request
    serves = []
    if form.extent is Extent.SUITED:
        serves = [chosen] if request.chosen or request.replacing else serving_sizes(form.ranking)
    return {
        "maker": series.maker,
        "series": series.marked(series.name),
        "size": size.size,
        "element": size.element,
        "coupling": size.key,
        "supplied": _plain(
            "; ".join(supplied_with(series, as_supplied(series, size, request.demand))), form.unit_system
        ),
        "spare": SPARES.get(series.family, "One whole coupling").removeprefix("One "),
        "serves": serves,
    }


def _as_data(drive: DriveRow) -> MultiValueDict[str, str]:
    return MultiValueDict({name: [text] for name, text in drive.typed.items()})


def _without_unknown_machine(drive: DriveRow, tables: Tables) -> DriveRow:
    text = drive.typed.get("application", "")
    if not text or (description := read_description(text, tables)).reading:
        return drive
    typed = {"load": Load.MODERATE.value} | drive.typed
    if not description.phrases:
        del typed["application"]
    taken = "the row's load class" if "load" in drive.typed else "a moderate load"
    return replace(drive, typed=typed, notes=[*drive.notes, f"“{text[:60]}” names no known machine: {taken} is taken."])


def refusal(drive: DriveRow, tables: Tables) -> str:
    """Why `size_row` will call this row an error, if it will, without the search of the catalogue."""
    if drive.problems:
        return " ".join(drive.problems)
    form = SizingForm(_as_data(_without_unknown_machine(drive, tables)), tables)
    if form.is_valid():
        try:
            form.sizing_request()
        except InputError as error:
            form.refuse(error)
        except ArithmeticError as error:
            form.refuse(InputError("", report_arithmetic(error)))
    return " ".join(_refusals(drive, form))


def _unsized(drive: DriveRow, form: CalculatorForm) -> DriveResult:
    read = as_read(form, drive.typed)
    return DriveResult(
        drive.number,
        drive.tag,
        drive.description,
        drive.typed,
        notes=" ".join(drive.notes),
        power=read.power,
        torque=read.torque,
        speed=read.speed,
        machine=read.machine,
        also_read=read.others,
        sheet=drive.sheet,
    )


def _refusals(drive: DriveRow, form: CalculatorForm) -> Iterator[str]:
    for name, messages in form.errors.items():
        place = f"Row {drive.number}"
        if name in drive.places:
            place += f", column {drive.places[name]}"
        elif name in form.fields:
            place += f", {str(form.fields[name].label).lower()}"
        yield _plain(f"{place}: {' '.join(map(str, messages))}", form.unit_system)


def _finding(check: Check, units: Units) -> str:
    shown = figures.check_figures(check, units)
    against = "" if check.demand is None or check.limit is None else f"{shown.demand} against {shown.limit}."
    return _plain(" ".join(filter(None, (f"{check.label}:", against, check.detail, check.advice))), units)


def _plain(text: str, units: Units) -> str:
    return figures.text(text, units).replace(figures.NO_BREAK_SPACE, " ")
