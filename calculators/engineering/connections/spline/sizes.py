"""Other splines against the same torque: the ISO 14 sizes, other numbers of splines and other fits."""

from dataclasses import dataclass

from ...catalogue.tables import Tables
from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Column, Link, Row, Table, settings
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, within
from .bearing import (
    CORE_STRESS,
    MEAN_RADIUS,
    REQUIRED_LENGTH,
    TORQUE_CAPACITY,
    Fit,
    IsoSize,
    iso_sizes,
    listed_proportions,
)
from .section import LONGEST_USEFUL, Spline, SplineSection

_REPLACED_BY_A_SIZE = ("splines", "depth", "mean_radius", "major_diameter", "minor_diameter", "fit", "width")


_USUAL_COUNTS = (4, 6, 8, 10, 12, 16, 20)


@dataclass(frozen=True, slots=True)
class RatedSize:
    size: IsoSize
    required_length: float
    length: float  # as given, or else the longest that is useful
    core_stress: float
    shear_limit: float

    @property
    def serves(self) -> bool:
        return within(self.required_length, self.length) and within(self.core_stress, self.shear_limit)


def try_sizes(spline: Spline, shear_limit: float, tables: Tables) -> tuple[RatedSize, ...]:
    """Smallest first; none without a torque and a pressure."""
    if spline.torque is None or spline.pressure is None:
        return ()
    duty = {"T": spline.torque, "p": spline.pressure, "K_s": spline.load_share}
    return tuple(
        RatedSize(
            size,
            REQUIRED_LENGTH(N=size.splines, h=size.depth, r_m=size.mean_radius, **duty),
            spline.length or LONGEST_USEFUL * size.major_diameter,
            CORE_STRESS(T=spline.torque, d=size.minor_diameter),
            shear_limit,
        )
        for size in iso_sizes(tables)
    )


def smallest(trials: tuple[RatedSize, ...], splines: int | None) -> RatedSize:
    """The first that serves, of those with this number of splines; failing that, the one that comes nearest."""
    eligible = [trial for trial in trials if splines in (None, trial.size.splines)]
    if not eligible:
        counts = ", ".join(map(str, sorted({trial.size.splines for trial in trials})))
        raise InputError(
            "splines", f"ISO 14 has no size with {splines} splines, only {counts}. Clear this, or give the dimensions."
        )
    return next((trial for trial in eligible if trial.serves), min(eligible, key=lambda trial: trial.required_length))


def sizes_table(trials: tuple[RatedSize, ...], spline: Spline, chosen: IsoSize | None) -> Table:
    """The few sizes on either side of the smallest that serves, and the one in use."""
    first = next((index for index, trial in enumerate(trials) if trial.serves), len(trials))
    shown = (trial for index, trial in enumerate(trials) if -2 <= index - first <= 3 or trial.size == chosen)
    cleared = dict.fromkeys(_REPLACED_BY_A_SIZE, "")
    rows = tuple(
        Row(
            (f"{trial.size.name.replace(' ', '')} {trial.size.series}", trial.required_length, trial.core_stress),
            Status.PASS if trial.serves else Status.FAIL,
            highlight=trial.size == chosen,
            link=Link("Use", settings=settings(iso_size=trial.size.key, **cleared)),
        )
        for trial in shown
    )
    length = q(spline.length, Kind.LENGTH) if spline.length else f"{LONGEST_USEFUL:g} major diameters"
    return Table(
        "ISO 14 sizes for this torque",
        (
            Column("Size"),
            Column("Length needed", Kind.LENGTH),
            Column("Shaft shear", Kind.STRESS),
        ),
        rows,
        f"A size passes if it needs no more length than {length} and its shaft shear is within "
        f"{q(trials[0].shear_limit, Kind.STRESS)}.",
        folded=chosen is None,
    )


def _capacity(sheet: Sheet, **changed: float) -> float:
    return TORQUE_CAPACITY(**{symbol: sheet[symbol] for symbol in TORQUE_CAPACITY.operands} | changed)


def counts_table(sheet: Sheet, section: SplineSection, splines: int) -> Table:
    counts = sorted({splines, *filter(section.has_room_for, _USUAL_COUNTS)})
    capacities = {count: _capacity(sheet, N=count) for count in counts}
    return Table(
        "Capacity against the number of splines",
        (Column("Splines", Kind.COUNT), Column("Capacity", Kind.TORQUE), Column("Against this spline", Kind.PERCENT)),
        tuple(
            Row((count, torque, count / splines), highlight=count == splines) for count, torque in capacities.items()
        ),
        "At the same depth, mean radius, length, pressure and load share. More splines must each be narrower.",
    )


def fits_table(sheet: Sheet, splines: int, fit: Fit, tables: Tables) -> Table:
    major = sheet["D"]
    rows = []
    for listed in listed_proportions(tables):
        if listed.splines == splines:
            depth, minor = listed.depth * major, listed.minor_diameter * major
            capacity = _capacity(sheet, h=depth, r_m=MEAN_RADIUS(D=major, d=minor))
            rows.append(Row((listed.fit.label.capitalize(), depth, minor, capacity), highlight=listed.fit is fit))
            for correction in listed.corrections:
                sheet.note(correction.text, warning=listed.fit is fit)
    return Table(
        "The fits compared",
        (
            Column("Fit"),
            Column("Depth", Kind.LENGTH),
            Column("Minor diameter", Kind.LENGTH),
            Column("Capacity", Kind.TORQUE),
        ),
        tuple(rows),
        "At one pressure the permanent fit rates lowest, because its splines are the shallowest. Sliding fits are "
        "cut deeper because rubbing flanks wear and need a lower pressure.",
    )
