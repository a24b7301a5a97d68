"""One size of a coupling, and the one declaration of each of its figures. None is "not published", never zero."""

import math
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from operator import attrgetter

from ..worksheet.errors import InputError
from ..worksheet.kinds import Kind, q
from .declaring import Figure, Group, Listing, Rows, Word, declared

HUB_MATERIALS = {
    "steel": "Steel",
    "stainless": "Stainless steel",
    "nodular_iron": "Nodular iron",
    "grey_iron": "Grey cast iron",
    "aluminium": "Aluminium",
}


class SupplyOption(StrEnum):
    """What a size is supplied with for one drive, where that changes its figures."""

    STOCK_SPACER = "stock spacer"
    MADE_SPACER = "spacer made to order"
    UNLISTED_SPACER = "spacer beyond the published lengths"
    SET_GAP = "hubs set to the gap"
    LARGE_HUB = "large hub"
    TAPER_BUSH = "taper bush"
    BALANCED = "balanced"
    PART_LOAD = "stiffness at the running load"


@dataclass(frozen=True, slots=True)
class Coupling:
    """One size with one element, in SI units. `key` is its promised name in forms and links.

    Callers may pass these by position, so a new figure goes last.
    """

    key: str
    size: str
    rated_torque: float = Figure(
        "rated_torque_nm",
        "Rated torque",
        Kind.TORQUE,
        Group.RATINGS,
        "Continuous. The only figure that is needed",
        headings=("torque", "nominal torque", "continuous torque", "torque rating", "TKN", "Tnom", "Tn"),
        typed="Continuous, TKN",
        expected=True,
        required=True,
    ).field()
    element: str = ""
    peak_torque: float | None = Figure(
        "peak_torque_nm",
        "Peak torque",
        Kind.TORQUE,
        Group.RATINGS,
        "The most that it takes briefly",
        not_under=("rated_torque",),
        headings=("max torque", "maximum torque", "peak rating", "TKmax", "Tmax"),
        typed="Short-duration, TKmax",
        expected=True,
    ).field()
    vibratory_torque: float | None = Figure(
        "vibratory_torque_nm",
        "Vibratory torque",
        Kind.TORQUE,
        Group.RATINGS,
        "Amplitude",
        headings=("alternating torque", "TKW"),
        typed="Amplitude, TKW at 10 Hz",
    ).field()
    max_speed: float | None = Figure(
        "max_speed_rpm",
        "Top speed",
        Kind.SPEED,
        Group.RATINGS,
        headings=("max speed", "maximum speed", "speed", "speed limit", "allowable speed", "nmax"),
        typed="As supplied, without balancing",
        expected=True,
    ).field()
    min_bore: float | None = Figure(
        "min_bore_mm",
        "Smallest bore",
        Kind.LENGTH,
        Group.DIMENSIONS,
        "0 is a solid hub",
        zero=True,
        headings=("min bore", "minimum bore", "bore min", "pilot bore", "dmin"),
        typed="The pilot bore",
        expected=True,
    ).field()
    max_bore: float | None = Figure(
        "max_bore_mm",
        "Largest bore",
        Kind.LENGTH,
        Group.DIMENSIONS,
        not_under=("min_bore", "approval_bore"),
        headings=("max bore", "maximum bore", "bore max", "dmax"),
        typed="Finished, with a keyway",
        expected=True,
    ).field()
    approval_bore: float | None = Figure(
        "approval_bore_mm",
        "Bore without approval",
        Kind.LENGTH,
        Group.DIMENSIONS,
        "If the maker must approve a larger one",
        not_under=("min_bore",),
        headings=("approval bore",),
    ).field()
    hub_length: float | None = Figure(
        "hub_length_mm",
        "Hub length",
        Kind.LENGTH,
        Group.DIMENSIONS,
        headings=("length through bore",),
        typed="Through the bore, for the key",
        expected=True,
    ).field()
    outer_diameter: float | None = Figure(
        "outer_diameter_mm",
        "Outer diameter",
        Kind.LENGTH,
        Group.DIMENSIONS,
        not_under=("max_bore",),
        headings=("outside diameter", "OD"),
        expected=True,
    ).field()
    overall_length: float | None = Figure(
        "overall_length_mm", "Overall length", Kind.LENGTH, Group.DIMENSIONS, headings=("total length", "OAL")
    ).field()
    gap: float | None = Figure(
        "gap_mm",
        "Hub gap",
        Kind.LENGTH,
        Group.DIMENSIONS,
        "Between the hub faces",
        zero=True,
        headings=("gap", "DBSE"),
        typed="Between the hub faces",
        expected=True,
    ).field()
    max_angular: float | None = Figure(
        "max_angular_deg",
        "Angular limit",
        Kind.ANGLE,
        Group.MISALIGNMENT,
        "In operation. 0 if it takes none",
        zero=True,
        headings=("max angular", "angular", "angular misalignment"),
        typed="0.5° to 1.5° for most types",
        expected=True,
    ).field()
    max_radial: float | None = Figure(
        "max_radial_mm",
        "Radial limit",
        Kind.LENGTH,
        Group.MISALIGNMENT,
        "0 if it takes none",
        zero=True,
        headings=("max radial", "radial", "radial misalignment", "parallel misalignment", "parallel offset"),
        typed="0 if it takes no offset",
        expected=True,
    ).field()
    max_axial: float | None = Figure(
        "max_axial_mm",
        "Axial limit",
        Kind.LENGTH,
        Group.MISALIGNMENT,
        "Each way from the installed position",
        zero=True,
        headings=("max axial", "axial", "axial misalignment", "end float"),
        typed="Travel one way",
        expected=True,
    ).field()
    stiffness: float | None = Figure(
        "torsional_stiffness_nm_per_rad",
        "Torsional stiffness",
        Kind.TORSIONAL_STIFFNESS,
        Group.DYNAMICS,
        headings=("stiffness",),
        typed="Dynamic, if published",
        expected=True,
    ).field()
    relative_damping: float | None = Figure(
        "relative_damping",
        "Relative damping",
        Kind.NUMBER,
        Group.DYNAMICS,
        "ψ, not the damping ratio",
        headings=("psi", "ψ"),
        typed="ψ, not the damping ratio",
    ).field()
    inertia: float | None = Figure(
        "inertia_kgm2",
        "Inertia",
        Kind.INERTIA,
        Group.DYNAMICS,
        "J or WR² of the whole coupling, not GD²",
        headings=("moment of inertia", "mass moment of inertia", "WR2", "WK2"),
        expected=True,
    ).field()
    mass: float | None = Figure(
        "mass_kg", "Mass", Kind.MASS, Group.DYNAMICS, headings=("weight",), expected=True
    ).field()
    min_temperature: float | None = Figure(
        "min_temp_c",
        "Lowest temperature",
        Kind.TEMPERATURE,
        Group.RATINGS,
        headings=("min temp", "min temperature", "minimum temperature"),
        typed="That the element allows",
        expected=True,
    ).field()
    max_temperature: float | None = Figure(
        "max_temp_c",
        "Highest temperature",
        Kind.TEMPERATURE,
        Group.RATINGS,
        not_under=("min_temperature",),
        headings=("max temp", "max temperature", "maximum temperature"),
        typed="That the element allows",
        expected=True,
    ).field()
    balance_above: float | None = Figure(
        "balance_above_rpm", "Needs balancing above", Kind.SPEED, Group.RATINGS, "If that is under the top speed"
    ).field()
    balanced_speed: float | None = Figure(
        "balanced_speed_rpm",
        "Top speed when balanced",
        Kind.SPEED,
        Group.RATINGS,
        not_under=("max_speed",),
        headings=("balanced speed",),
    ).field()
    hub_material: str = Word("Hub material", HUB_MATERIALS, Group.DIMENSIONS).field()
    large_hub_bore: float | None = Figure(
        "large_hub_bore_mm", "Large hub's bore", Kind.LENGTH, Group.HUBS, not_under=("max_bore",)
    ).field()
    large_hub_length: float | None = Figure(
        "large_hub_length_mm", "Large hub's length", Kind.LENGTH, Group.HUBS
    ).field()
    bush: str = Word("Taper bush", help="Its number, such as 2517").field()
    bush_min_bore: float | None = Figure("bush_min_bore_mm", "Bush's smallest bore", Kind.LENGTH, Group.HUBS).field()
    bush_max_bore: float | None = Figure(
        "bush_max_bore_mm", "Bush's largest bore", Kind.LENGTH, Group.HUBS, not_under=("bush_min_bore",)
    ).field()
    bush_torque: float | None = Figure(
        "bush_torque_nm",
        "Bush's torque",
        Kind.TORQUE,
        Group.HUBS,
        "The most that the bushed hub carries",
        typed="The most that the bushed hub carries",
    ).field()
    bush_length: float | None = Figure(
        "bush_length_mm", "Bush's length", Kind.LENGTH, Group.HUBS, typed="For the key"
    ).field()
    clamp_slip: Rows = Listing(
        "Clamp's torque by bore", (("Bore", Kind.LENGTH), ("Torque", Kind.TORQUE)), Group.HUBS
    ).field()
    min_gap: float | None = Figure(
        "min_gap_mm",
        "Shortest spacer",
        Kind.LENGTH,
        Group.SPACER,
        "Between the shaft ends",
        zero=True,
        headings=("min DBSE",),
    ).field()
    max_gap: float | None = Figure(
        "max_gap_mm", "Longest spacer", Kind.LENGTH, Group.SPACER, not_under=("min_gap",), headings=("max DBSE",)
    ).field()
    spacer_mass: float | None = Figure("spacer_metre_kg", "Mass of a metre of spacer", Kind.MASS, Group.SPACER).field()
    spacer_inertia: float | None = Figure(
        "spacer_metre_kgm2", "Inertia of a metre of spacer", Kind.INERTIA, Group.SPACER
    ).field()
    spacer_stiffness: float | None = Figure(
        "spacer_metre_nm_per_rad", "Stiffness of a metre of spacer", Kind.TORSIONAL_STIFFNESS, Group.SPACER
    ).field()
    flex_distance: float | None = Figure(
        "flex_distance_mm", "Distance between the flexing planes", Kind.LENGTH, Group.SPACER, "At the hub gap"
    ).field()
    stock_spacers: Rows = Listing(
        "Stock spacers",
        (
            ("Length", Kind.LENGTH),
            ("Inertia", Kind.INERTIA),
            ("Stiffness", Kind.TORSIONAL_STIFFNESS),
            ("Radial limit", Kind.LENGTH),
        ),
        Group.SPACER,
        needed=1,
    ).field()
    spans: Rows = Listing("Longest span by speed", (("Speed", Kind.SPEED), ("Span", Kind.LENGTH)), Group.SPACER).field()
    misalignment_by_speed: Rows = Listing(
        "Misalignment limits by speed",
        (("Speed", Kind.SPEED), ("Radial limit", Kind.LENGTH), ("Angular limit", Kind.ANGLE)),
        Group.MISALIGNMENT,
    ).field()
    stiffness_by_load: Rows = Listing(
        "Stiffness by load",
        (("Share of rated torque", Kind.PERCENT), ("Stiffness", Kind.TORSIONAL_STIFFNESS)),
        Group.DYNAMICS,
    ).field()
    doubts: tuple[tuple[str, str], ...] = ()  # each attribute that is derived or of low trust, and why
    options: frozenset[SupplyOption] = frozenset()  # empty as catalogued; see `selection.supplied`

    def __post_init__(self) -> None:
        for value, (attribute, least) in zip(_FIGURES_OF(self), _LEAST, strict=True):
            if value is not None and not least <= value < math.inf:
                figure = SIZE_FIGURES[attribute]
                bound = "absolute zero" if least else "zero"
                raise InputError(attribute, f"{figure.label} must be a finite number, and not below {bound}.")


SIZE_FIGURES: Mapping[str, Figure] = declared(Coupling, Figure)
SIZE_WORDS: Mapping[str, Word] = declared(Coupling, Word)
SIZE_LISTINGS: Mapping[str, Listing] = declared(Coupling, Listing)
_LEAST = tuple((figure.attribute, figure.least) for figure in SIZE_FIGURES.values())
_FIGURES_OF = attrgetter(*SIZE_FIGURES)


def out_of_order(values: Mapping[str, float | None]) -> Iterator[tuple[Figure, Figure]]:
    """Each pair of figures whose first exceeds its second, and cannot. `values` are by attribute, in like units."""
    for high in SIZE_FIGURES.values():
        for low in high.not_under:
            least, most = values.get(low), values.get(high.attribute)
            if least is not None and most is not None and most < least and not math.isclose(most, least):
                yield SIZE_FIGURES[low], high


def typed_or_published(field: str, typed: float | None, published: float | None, kind: Kind) -> float | None:
    """A typed figure may fill a gap in the catalogue, but not replace what it gives."""
    if typed is not None and published is not None:
        raise InputError(field, f"The catalogue gives {q(published, kind)}. Clear this, or clear the catalogue size.")
    return published if typed is None else typed


def with_typed(size: Coupling | None, typed: Mapping[str, float]) -> Coupling:
    """A catalogue size with its gaps filled, or with no size, the typed figures alone.

    `typed` is by attribute, and an InputError names the typed attribute that is at fault.
    """
    if size is None:
        if "rated_torque" not in typed:
            raise InputError("rated_torque", "Enter the rated torque, or pick a catalogue size.")
        size = Coupling("", "Coupling with typed ratings", typed["rated_torque"])
    else:
        for attribute, value in typed.items():
            typed_or_published(attribute, value, getattr(size, attribute), SIZE_FIGURES[attribute].kind)
    size = replace(size, **typed)  # type: ignore[arg-type]
    refuse_out_of_order(size, typed)
    return size


def refuse_out_of_order(size: Coupling, typed: Container[str] = SIZE_FIGURES) -> None:
    """The InputError names one of the `typed` attributes."""
    values = {attribute: getattr(size, attribute) for attribute in SIZE_FIGURES}
    for low, high in out_of_order(values):
        for blamed, relation, other in ((high, "less", low), (low, "more", high)):
            if blamed.attribute in typed:
                limit = f"{other.label.lower()}, {q(values[other.attribute], other.kind)}"
                raise InputError(blamed.attribute, f"This cannot be {relation} than the {limit}.")
