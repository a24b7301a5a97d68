"""Size every drive in an XLSX, XLS, ODS or CSV list, and print the results as CSV."""

import argparse
import gc
import io
import signal
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from django.core.management import CommandError

from ..database import prepare_database
from . import size_pool
from .output import print_bytes

if TYPE_CHECKING:
    from calculators.drive_lists import DriveResult, DriveRow
    from calculators.engineering.catalogue.tables import Tables


if TYPE_CHECKING:
    from calculators.drive_lists import DriveResult
    from calculators.drive_lists.sheets import ListSheet

_MARKS = {"point": ".", "comma": ","}
_OBJECTS_BETWEEN_COLLECTIONS = 50_000  # nearly all that a list is read into is kept, so collecting often finds little


# The options of `size` that treat the list as one plant.


def add_plant_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("the whole list", "A row's own maker, family or starting wins.").add_argument
    add("--maker", action="append", default=[], help="search only this maker; may be repeated")
    add("--family", action="append", default=[], help="search only this family, such as jaw; may be repeated")
    add("--starting", default="", help="of electric motors: direct, star-delta, soft, vfd or fluid")
    add(
        "--spec",
        action="append",
        default=[],
        help="api-610, api-671, fire-pump or atex, for every row; may be repeated",
    )
    add("--standardise", "--standardize", action="store_true", help="use the fewest sizes, going up by at most one")
    add("--bill", type=Path, metavar="OUTPUT", help="also write the bill of materials to this CSV file")


def with_settings(arguments: argparse.Namespace, drives: Sequence["DriveRow"], tables: "Tables") -> list["DriveRow"]:
    from calculators.drive_lists.plant.settings import ListSettings, SettingError

    if (bill := arguments.bill) and _is_among(bill, Path(arguments.file), arguments.xlsx):
        raise CommandError("--bill would overwrite the list or its workbook. Give another name.")
    if arguments.standardise:
        drives = [replace(drive, compare=True) for drive in drives]
    try:
        return ListSettings.read(arguments.maker, arguments.family, arguments.starting, tables, arguments.spec).applied(
            drives
        )
    except SettingError as error:
        raise CommandError(f"--{error.field}: {error}") from error


def as_plant(
    arguments: argparse.Namespace, drives: Sequence["DriveRow"], results: Sequence["DriveResult"], tables: "Tables"
) -> list["DriveResult"]:
    """The results, standardised if that is asked for. Writes their bill, if that is."""
    from calculators.drive_lists.plant.bill import bill_table
    from calculators.drive_lists.plant.standardising import plan_for, size_to_standard
    from calculators.spreadsheets import write_csv

    results = list(results)
    if arguments.standardise:
        plan = plan_for(results)
        for at, size in plan.moves.items():
            results[at] = size_to_standard(replace(drives[at], standard=size), results[at], tables)
        print(plan.summary, file=sys.stderr)
    if arguments.bill:
        try:
            arguments.bill.write_bytes(write_csv(bill_table(results)))
        except OSError as error:
            raise CommandError(f"Cannot write {arguments.bill}: {error.strerror}.") from error
    return results


def _is_among(path: Path, *others: Path | None) -> bool:
    return any(
        path.samefile(other) if path.exists() and other.exists() else path.resolve() == other.resolve()
        for other in filter(None, others)
    )


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the list, with a header row; - reads standard input")
    parser.add_argument("--units", choices=("si", "us"), default="", help="of numbers with no unit in cell or header")
    parser.add_argument("--encoding", default="", help="of a text file, such as cp1250 (default: detected)")
    parser.add_argument("--decimal", choices=_MARKS, help="the decimal mark (default: as the file's numbers show)")
    parser.add_argument("--sheet", default="", help="its name or number (default: every sheet that holds a list)")
    parser.add_argument(
        "--header-row",
        action="append",
        default=[],
        metavar="[SHEET!]ROW",
        help="its number in the file, from 1 (default: found); may be repeated for several sheets",
    )
    parser.add_argument("--speed", default="", metavar="RPM", help="the speed to assume for rows that give none")
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="[SHEET!]COLUMN=FIELD[:UNIT]",
        help="say what a column holds, by its heading or letter: C=power:hp, or C= to leave it out. One that would "
        "lower the demand is used only so: Efficiency=efficiency. May be repeated",
    )
    parser.add_argument("--xlsx", type=Path, metavar="OUTPUT", help="also write the results to this workbook")
    add_plant_arguments(parser)


def run(arguments: argparse.Namespace) -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        _size(arguments)
    except KeyboardInterrupt:
        print("couplingsite: Stopped.", file=sys.stderr)
        raise SystemExit(128 + signal.SIGINT) from None


def _size(arguments: argparse.Namespace) -> None:
    # Here and not at the top: the other commands, and --help, need none of this.
    from calculators import spreadsheets

    if isinstance(sys.stderr, io.TextIOWrapper) and not sys.stderr.isatty():
        sys.stderr.reconfigure(encoding="utf-8", errors="backslashreplace")
    data = _read(arguments.file, spreadsheets.MOST_BYTES + 1)
    output = arguments.xlsx
    if output and output.exists() and Path(arguments.file).exists() and output.samefile(arguments.file):
        raise CommandError("--xlsx would overwrite the list itself. Give another name.")
    prepare_database()

    from calculators import drive_lists
    from calculators.drive_lists.plant.bill import BILL_SHEET, bill_table
    from calculators.drive_lists.sheets import all_drives
    from calculators.models.lookup import current_tables

    try:
        sheets = _sheets(data, arguments)
        for sheet in sheets:
            _explain(sheet)
        if not (drives := all_drives(sheets)):
            raise spreadsheets.SheetError(" ".join(sheet.said(" ".join(sheet.findings.errors)) for sheet in sheets))
    except spreadsheets.SheetError as error:
        raise CommandError(f"{arguments.file}: {error}") from error
    tables = current_tables()
    drives = with_settings(arguments, drives, tables)
    with size_pool.sizing(drives) as sized:
        results = list(_with_progress(sized, len(drives)))
    results = as_plant(arguments, drives, results, tables)
    lines = list(drive_lists.result_table(results, [sheet.table for sheet in sheets]))
    print_bytes(spreadsheets.write_csv(lines, bom=False))
    verdicts = Counter(result.verdict for result in drive_lists.failures_first(results))
    print("Verdicts:", ", ".join(f"{count} {verdict}" for verdict, count in verdicts.items()), file=sys.stderr)
    if output:
        bill = {BILL_SHEET: bill_table(results)}
        try:
            output.write_bytes(spreadsheets.write_xlsx(lines, sheet="Couplings", more=bill))
        except OSError as error:
            raise CommandError(f"Cannot write {output}: {error.strerror}.") from error


def _read(name: str, most: int) -> bytes:
    if name == "-":
        return sys.stdin.buffer.read(most)
    try:
        with Path(name).open("rb") as file:
            return file.read(most)
    except OSError as error:
        raise CommandError(f"Cannot read {name}: {error.strerror}.") from error


def _sheets(data: bytes, arguments: argparse.Namespace) -> "list[ListSheet]":
    from calculators.drive_lists import suggest_mapping
    from calculators.drive_lists.sheets import corrected_sheets, header_rows_named, list_tables, read_sheets
    from calculators.spreadsheets import SheetError

    header_rows = header_rows_named(arguments.header_row)
    tables = list_tables(data, arguments.encoding, arguments.sheet, header_rows)
    if strays := header_rows.keys() - {"", *(table.grid.sheet for table in tables)}:
        raise SheetError(f"--header-row names the sheet “{min(strays)}”, which is not read. Choose it with --sheet.")
    mark = _MARKS.get(arguments.decimal, "")
    mappings = [
        replace(suggest_mapping(table, units=arguments.units, decimal_mark=mark), assumed_speed=arguments.speed)
        for table in tables
    ]
    for correction in arguments.column:
        mappings = corrected_sheets(tables, mappings, correction)
    return read_sheets(tables, mappings)


def _explain(sheet: "ListSheet") -> None:
    from calculators.drive_lists.mapping import column_name
    from calculators.spreadsheets import column_letter

    table, findings = sheet.table, sheet.findings
    lines = [f"Read as {table.source}."]
    for position, use in enumerate(sheet.mapping.columns):
        if use.field:
            lines.append(f"  {column_name(table, position)}: {use.field}{f' in {use.unit}' if use.unit else ''}")
    if findings.unused:
        lines.append(f"Not used: {', '.join(findings.unused)}.")
    lines += (*table.notes, *findings.warnings)
    if set_aside := sheet.set_aside():
        column = f"{sheet.name}{'!' if sheet.name else ''}{column_letter(min(set_aside))}"
        lines.append(f"To use a column that is set aside, say what it holds: --column '{column}=FIELD'.")
    if findings.needs_speed and not sheet.mapping.assumed_speed:
        lines.append("To assume a speed for rows that give none, add --speed RPM.")
    print(*lines, sep="\n", file=sys.stderr)


def _with_progress(results: "Iterable[DriveResult]", count: int) -> "Iterable[DriveResult]":
    """The bar is for a person: it must not reach a log or a pipe, whatever FORCE_COLOR says."""
    if not sys.stderr.isatty():
        return results
    from rich.console import Console
    from rich.progress import track

    return track(results, f"Sizing {count:,} drives", count, console=Console(stderr=True), transient=True)
