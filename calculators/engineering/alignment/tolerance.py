"""How closely shafts are aligned in the field, by speed. The tables are read as printed and never extended."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..catalogue.tables import Tables, derived
from ..worksheet.kinds import INCH, MM, RPM, Kind, q
from ..worksheet.result import Column, Row, Table
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status, within

_MIL = INCH / 1000
# Of offset, angularity and spacer offset in each table: how the column's name ends, and that unit in SI.
_UNITS = {
    "alignment_tolerance_metric": (("mm", MM), ("mm_per_100mm", 0.01), ("mm_per_100mm", 0.01)),
    "alignment_tolerance_inch": (("mils", _MIL), ("mils_per_10in", 1e-4), ("mils_per_in", 1e-3)),
}
_GRADES = ("acceptable", "excellent")
SLIP = 0.1  # the rows are for synchronous speeds, so the slowest also covers a motor this far under it


@dataclass(frozen=True, slots=True)
class FieldTolerance:
    """One row. Each pair is (acceptable, excellent); `spacer` is an offset per length of spacer."""

    speed: float
    offset: tuple[float, float]
    angle: tuple[float, float]
    spacer: tuple[float, float]
    source: str


def field_tolerance(speed: float, tables: Tables) -> FieldTolerance | None:
    """The first row at or above the speed, which is the stricter neighbour. None outside the tables."""
    rows = _rows(tables)
    if not rows or not within((1 - SLIP) * rows[0].speed, speed):
        return None
    return next((row for row in rows if within(speed, row.speed)), None)


def describe_tolerance(speed: float, tables: Tables) -> str:
    at, row = q(speed, Kind.SPEED), field_tolerance(speed, tables)
    if row is None:
        return f"The field tolerance tables do not cover {at}: ask the machines' makers."
    return (
        f"At {at}, align a short coupling to within {q(row.offset[0], Kind.LENGTH)} and "
        f"{q(row.angle[0], Kind.SLOPE)} of target, or a spacer to {q(row.spacer[0], Kind.SLOPE)} of its length."
    )


def show_tolerance(
    sheet: Sheet,
    speed: float,
    spacer_length: float | None,
    hot: Mapping[str, float],
    limits: Mapping[str, float | None],
    tables: Tables,
) -> bool:
    """Returns whether the hot state is outside the tolerance. Needs `alpha` and `e` where `hot` has them."""
    sheet.section("Field alignment tolerance")
    sheet.given("n", "Speed", speed, Kind.SPEED)
    row = field_tolerance(speed, tables)
    if row is None:
        sheet.value("tolerance_offset", "Offset tolerance", None, Kind.LENGTH, otherwise="not tabulated")
        sheet.note(describe_tolerance(speed, tables), warning=True)
        sheet.not_assessed.append("Field alignment tolerance: the speed is outside the tables.")
        return False
    sheet.cite(row.source)
    source = f"Acceptable, from the row for {q(row.speed, Kind.SPEED)}"
    if spacer_length is None:
        for symbol, name, pair, kind in (
            ("e", "offset", row.offset, Kind.LENGTH),
            ("alpha", "angle", row.angle, Kind.SLOPE),
        ):
            label, key = f"{name.capitalize()} tolerance", f"tolerance_{name}"
            sheet.given(f"{symbol}_tol", label, pair[0], kind, source=source, key=key)
        lines = [
            _line("Offset", hot.get("radial"), row.offset, limits["radial"], Kind.LENGTH),
            _line("Angle", hot.get("angular"), row.angle, limits["angular"], Kind.SLOPE),
        ]
    else:
        sheet.given("L", "Spacer length", spacer_length, Kind.LENGTH)
        sheet.given("s_tol", "Spacer tolerance", row.spacer[0], Kind.SLOPE, source=source, key="tolerance_spacer")
        sheet.step("e_tol = s_tol * L", "Offset tolerance", Kind.LENGTH, key="tolerance_offset")
        terms = " + ".join(term for name, term in (("radial", "e"), ("angular", "alpha * L / 2")) if name in hot)
        offset = sheet.step(f"e_s = {terms}", "Offset at the worse end of the spacer", Kind.LENGTH) if terms else None
        pair = (row.spacer[0] * spacer_length, row.spacer[1] * spacer_length)
        lines = [_line("Offset at the spacer's end", offset, pair, limits["radial"], Kind.LENGTH)]
    columns = tuple(map(Column, ("Misalignment", "Running hot", "Excellent", "Acceptable", "Coupling's limit")))
    caption = (
        f"From the row for {q(row.speed, Kind.SPEED)}: an instrument maker's suggestion, not a standard. The "
        "coupling's limit is what the coupling survives, and no alignment target. A machine's maker may be stricter."
    )
    sheet.tables.append(Table("Field alignment tolerance", columns, tuple(lines), caption))
    return any(line.status is Status.CAUTION for line in lines)


def _line(label: str, amount: float | None, pair: tuple[float, float], limit: float | None, kind: Kind) -> Row:
    status = None if amount is None else Status.PASS if within(amount, pair[0]) else Status.CAUTION
    figures = (None if figure is None else q(figure, kind) for figure in (amount, pair[1], pair[0], limit))
    return Row((label, *figures), status)


@derived
def _rows(tables: Tables) -> list[FieldTolerance]:
    rows = []
    for slug, units in _UNITS.items():
        if (table := tables.standards.get(slug)) is None:
            continue
        for row in table:
            pairs = []
            for name, (ending, unit) in zip(("offset", "angularity", "spacer_offset"), units, strict=True):
                acceptable, excellent = (row.number(f"{name}_{grade}_{ending}", unit) for grade in _GRADES)
                pairs.append((acceptable, excellent))
            offset, angle, spacer = pairs
            rows.append(FieldTolerance(row.number("speed_rpm", RPM), offset, angle, spacer, table.citation))
    return sorted(rows, key=lambda row: row.speed)
