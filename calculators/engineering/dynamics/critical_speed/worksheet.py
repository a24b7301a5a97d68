"""The lateral critical speeds of a round span with point masses, and the running speed against them."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from ...catalogue.steel import STEEL_DENSITY, STEEL_MODULUS, STEEL_SOURCE
from ...worksheet.errors import NOT_NEGATIVE, POSITIVE, Guarded, InputError, NotNegative
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check, Worksheet
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, utilisation, within
from .beam import CASES, FAILS_ABOVE, FAILS_BELOW, SHAFT_ALONE, Beam, PlacedMass, Supports, critical_speeds
from .pictures import span_chart, span_drawing

_ORDINALS = ("second", "third")


SLENDER = 10  # the least span over diameter for beam theory
_IMPLAUSIBLE_DENSITY = 25_000.0
_TERMS_PER_LINE = 4


def show_higher_modes(sheet: Sheet, beam: Beam, span: float) -> list[float]:
    """Returns every mode's speed, from the first."""
    modes = critical_speeds(beam, span)
    for number, (name, speed) in enumerate(zip(_ORDINALS, modes[1:], strict=False), 2):
        label, source = f"{name.capitalize()} critical speed", "Solved from the beam's influence coefficients"
        sheet.given(f"n_cr{number}", label, speed, Kind.SPEED, source=source, key=f"{name}_critical_speed")
    return modes


def check_whirl(sheet: Sheet, modes: list[float], longest: float, *, universal_joints: bool) -> Status:
    """From the running speed `n`, its ratio `r` to the first critical speed `n_cr`, and the limit `n_max`."""
    speed, ratio = sheet["n"], sheet["r"]
    remedy = (
        f"shorten the span to under {q(longest, Kind.LENGTH)}, use a larger diameter, "
        f"or run below {q(sheet['n_max'], Kind.SPEED)}"
    )
    status, advice, place = Status.FAIL, f"To clear it, {remedy}.", "too near it"
    against, limit, band = "the estimated critical speed", FAILS_ABOVE, f"from {FAILS_ABOVE} to {FAILS_BELOW} it fails"
    if not within(FAILS_ABOVE, ratio):  # both edges of the band fail
        status, advice, place = Status.PASS, "", "far enough below it"
        if _is_near(2 * ratio) or _is_near(2 * speed / modes[0]):
            if universal_joints:
                status, place = Status.CAUTION, "near half of it, which the universal joints excite"
                band += f", and universal joints excite it from {FAILS_ABOVE / 2} to {FAILS_BELOW / 2}"
                advice = (
                    f"Run below {q(sheet['n_max'] / 2, Kind.SPEED)}, shorten the span or use a larger diameter. "
                    "Otherwise keep the joints' angles small."
                )
            else:
                sheet.note("The speed is near half the critical speed, which matters if universal joints drive it.")
        elif universal_joints and 2 * ratio > 1:
            sheet.note(
                "The shaft passes through half its critical speed, where the joints shake it. Do not dwell there."
            )
    elif not within(ratio, FAILS_BELOW):
        near = [(number, each) for number, each in enumerate(modes, 1) if _is_near(speed / each)]
        if near:
            number, critical = min(near, key=lambda mode: abs(speed / mode[1] - 1))
            ratio, against = speed / critical, f"critical speed {number}, solved as {q(critical, Kind.SPEED)}"
            place = f"too near critical speed {number}, at {q(critical, Kind.SPEED)}"
        elif sheet["mu"] and speed > modes[-1]:
            place, band = "among its high modes", "that far above it, the modes are too close to run between"
        else:
            status, place = Status.CAUTION, "above it, and passes through it at every start and stop"
            advice = f"Have the rotor analysed in full, balance it and pass through quickly. To stay below, {remedy}."
            limit = FAILS_BELOW
            sheet.not_assessed.append("Deflection while passing a critical speed, balance, and stability above it.")
            if not sheet["mu"]:
                sheet.not_assessed.append("The higher critical speeds of the shaft itself: its mass is neglected.")
    used = utilisation(limit, ratio) if limit == FAILS_BELOW else utilisation(ratio, limit)
    detail = f"{q(speed, Kind.SPEED)} is {q(ratio)} of {against}; {band}."
    sheet.checks.append(Check("whirl", "Whirl", status, ratio, limit, Kind.NUMBER, used, detail, advice, estimate=True))
    sheet.summary += f" The shaft runs {place}."
    return status


def _is_near(ratio: float) -> bool:
    return within(FAILS_ABOVE, ratio) and within(ratio, FAILS_BELOW)


class PointMass(NamedTuple):
    mass: float | None
    position: float | None = None  # from the left end, which is a cantilever's fixed end


@dataclass(frozen=True, slots=True)
class Rotor(Guarded):
    """With no modulus or density, steel's is taken."""

    diameter: float
    span: float | None = None
    speed: float | None = None
    bore: NotNegative = 0.0
    supports: Supports = Supports.PINNED
    modulus: float | None = None
    density: NotNegative | None = None
    masses: tuple[PointMass, ...] = ()
    wall: float | None = None  # in place of the bore
    universal_joints: bool = False

    def _refuse_conflicts(self) -> None:
        for row, (mass, position) in enumerate(self.masses, 1):
            if mass is not None:
                POSITIVE.require("mass", mass, row)
            if position is not None:
                NOT_NEGATIVE.require("position", position, row)


def critical_speed(rotor: Rotor) -> Worksheet:
    if rotor.wall is not None:
        rotor = replace(rotor, bore=_bore_from_wall(rotor, rotor.wall))
    if within(rotor.diameter, rotor.bore):
        raise InputError("bore", f"The bore must be smaller than the diameter of {q(rotor.diameter, Kind.LENGTH)}.")
    sheet = Sheet("Lateral critical speed")
    sheet.cite("Euler–Bernoulli beam theory, with the masses combined by Dunkerley's sum.")
    beam = _show_section(sheet, rotor)
    critical = None if rotor.span is None else _show_critical_speed(sheet, beam, rotor.span)
    modes = [] if rotor.span is None else show_higher_modes(sheet, beam, rotor.span)
    longest = None if rotor.speed is None else _show_longest_span(sheet, beam, rotor.speed, critical)
    span = rotor.span or longest
    if span is None:
        raise InputError("span", "Enter the span, or a running speed to find the longest span.")

    status = None
    if critical is None:
        sheet.summary = f"The span must be under about {q(span, Kind.LENGTH)} at this speed."
        sheet.not_assessed.append("Whirl: no span was given.")
        if rotor.universal_joints and rotor.speed:
            clear = q(beam.span_for(2 * rotor.speed / FAILS_ABOVE), Kind.LENGTH)
            sheet.summary += f" Under {clear}, it also stays below half its critical speed, which the joints excite."
    else:
        sheet.summary = f"The first critical speed is estimated at {q(critical, Kind.SPEED)}."
        if longest is None:
            sheet.not_assessed.append("Whirl: no running speed was given.")
        else:
            status = check_whirl(sheet, modes, longest, universal_joints=rotor.universal_joints)
    shape = "Tube" if rotor.bore else "Solid shaft"
    sheet.subject = f"{shape} of {q(rotor.diameter, Kind.LENGTH)}, {CASES[rotor.supports].description}"
    _note_limits(sheet, rotor, longest)
    sheet.drawings.append(span_drawing(beam, span, rotor.diameter, rotor.bore))
    sheet.charts.append(span_chart(beam, span, rotor.speed, longest, status))
    return sheet.finish()


def _bore_from_wall(rotor: Rotor, wall: float) -> float:
    if rotor.bore:
        raise InputError("wall", "Enter the bore or the wall thickness, not both.")
    if within(rotor.diameter, 2 * wall):
        half = q(rotor.diameter / 2, Kind.LENGTH)
        raise InputError("wall", f"The wall must be under half the diameter, {half}. Leave it blank for a solid shaft.")
    bore = rotor.diameter - 2 * wall
    if within(rotor.diameter, bore):
        raise InputError("wall", "This wall is too thin to calculate with.")
    return bore


def _show_section(sheet: Sheet, rotor: Rotor) -> Beam:
    sheet.section("Shaft section")
    sheet.given("D", "Outside diameter", rotor.diameter, Kind.LENGTH)
    if rotor.wall:
        sheet.given("t", "Wall thickness", rotor.wall, Kind.LENGTH)
        sheet.step("d = D - 2 * t", "Bore", Kind.LENGTH)
    elif rotor.bore:
        sheet.given("d", "Bore", rotor.bore, Kind.LENGTH)
    for symbol, label, typed, steel, kind in (
        ("E", "Modulus of elasticity", rotor.modulus, STEEL_MODULUS, Kind.MODULUS),
        ("rho", "Density", rotor.density, STEEL_DENSITY, Kind.DENSITY),
    ):
        if typed is None:
            sheet.given(symbol, label, steel, kind, source="Assumed: steel")
            sheet.cite(STEEL_SOURCE)
        else:
            sheet.given(symbol, label, typed, kind)
    if sheet["rho"] > _IMPLAUSIBLE_DENSITY:
        sheet.note("No shaft material is this dense. Check it, unless it stands for mass along the span.", warning=True)
    if rotor.modulus is None and rotor.density:
        sheet.note("A density is given but no modulus, so steel's modulus is assumed.", warning=True)
    if rotor.modulus is not None and rotor.density is None:
        sheet.note("A modulus is given but no density, so steel's density is assumed.")
    fourth, square = ("(D**4 - d**4)", "(D**2 - d**2)") if rotor.bore else ("D**4", "D**2")
    sheet.step(f"I = pi * {fourth} / 64", "Second moment of area", Kind.SECOND_MOMENT)
    sheet.step(f"mu = rho * pi * {square} / 4", "Mass per length", Kind.MASS_PER_LENGTH)
    beam = Beam(rotor.supports, sheet["E"], sheet["I"], sheet["mu"], _place_masses(sheet, rotor))
    if beam.mass_per_length:
        case = CASES[rotor.supports]
        sheet.given("lam", f"Mode constant, {case.description}", case.root, source=f"First root of {case.equation}")
    elif any(map(beam.moves, beam.masses)):
        sheet.note("The shaft's own mass is neglected, which overstates the critical speed.", warning=True)
    else:
        raise InputError("density", "Nothing has mass to whirl. Enter a density, or a mass clear of the supports.")
    return beam


def _place_masses(sheet: Sheet, rotor: Rotor) -> tuple[PlacedMass, ...]:
    placed = []
    for row, (mass, position) in enumerate(rotor.masses, start=1):
        if mass is None:
            if position is not None:
                raise InputError("mass", "Enter the mass at this position, or clear the row.", row)
            continue
        if position is None:
            share = CASES[rotor.supports].softest
            where = "the free end" if share == 1 else "mid-span"
            sheet.note(f"Mass {row} has no position, so it is put at {where}, where it lowers the critical speed most.")
        elif rotor.span is None:
            raise InputError("span", "This is needed to place the masses. Or leave their positions blank.")
        elif position < 0 or not within(position, rotor.span):
            outside = f"{q(position, Kind.LENGTH)} is outside the span of {q(rotor.span, Kind.LENGTH)}."
            raise InputError("position", outside, row)
        else:
            share = min(position / rotor.span, 1.0)
        placed.append(PlacedMass(row, mass, share))
    return tuple(placed)


def _show_critical_speed(sheet: Sheet, beam: Beam, span: float) -> float:
    sheet.section("Critical speed", estimate=True)
    sheet.given("L", "Span", span, Kind.LENGTH)
    sheet.step("S = L / D", "Span over diameter", key="slenderness")
    terms = []
    if beam.mass_per_length:
        sheet.step(SHAFT_ALONE, "Critical speed of the shaft alone", Kind.SPEED)
        terms.append("n_s")
    for each in beam.masses:
        if not beam.moves(each):
            sheet.note(f"Mass {each.row} is on a support, so it does not lower the critical speed.")
            continue
        sheet.given("m", f"Mass {each.row}", each.mass, Kind.MASS)
        sheet.given("a", f"Position of mass {each.row}", each.share * span, Kind.LENGTH)
        sheet.step(CASES[beam.supports].stiffness, f"Stiffness at mass {each.row}", Kind.LINEAR_STIFFNESS)
        sheet.step(f"n_{each.row} = sqrt(k / m) / (2 * pi)", f"Critical speed of mass {each.row} alone", Kind.SPEED)
        terms.append(f"n_{each.row}")
    while len(terms) > _TERMS_PER_LINE:
        part = f"{terms[_TERMS_PER_LINE - 1]}_sum"
        sheet.step(f"{part} = {_dunkerley(terms[:_TERMS_PER_LINE])}", "Dunkerley's sum so far", Kind.SPEED)
        terms[:_TERMS_PER_LINE] = [part]
    return sheet.step(
        f"n_cr = {_dunkerley(terms)}",
        "Critical speed",
        Kind.SPEED,
        source="Dunkerley's sum, a lower bound" if len(terms) > 1 else "",
        key="critical_speed",
        headline=True,
    )


def _dunkerley(terms: list[str]) -> str:
    return terms[0] if len(terms) == 1 else f"1 / sqrt({' + '.join(f'1 / {term}**2' for term in terms)})"


def _show_longest_span(sheet: Sheet, beam: Beam, speed: float, critical: float | None) -> float:
    sheet.section("Margin and longest span", estimate=True)
    sheet.given("n", "Running speed", speed, Kind.SPEED)
    sheet.given("r_max", "Ratio to stay under", FAILS_ABOVE, source="General practice")
    if critical is not None:
        sheet.step("r = n / n_cr", "Speed ratio", key="speed_ratio", headline=True)
        sheet.step("n_max = r_max * n_cr", "Speed limit", Kind.SPEED, key="max_speed", headline=True)
    needed = sheet.step("n_req = n / r_max", "Critical speed needed", Kind.SPEED, key="required_critical_speed")
    label = "Longest span"
    if not beam.masses:
        formula = "L_max = lam * sqrt(sqrt(E * I / mu) / (2 * pi * n_req))"
        return sheet.step(formula, label, Kind.LENGTH, key="max_span", headline=True)
    source = "Solved for the critical speed needed, with each mass at the same share of the span"
    return sheet.given("L_max", label, beam.span_for(needed), Kind.LENGTH, source=source, key="max_span", headline=True)


def _note_limits(sheet: Sheet, rotor: Rotor, longest: float | None) -> None:
    for name, length in (("span", rotor.span), ("longest span", longest)):
        if length is not None and not within(SLENDER * rotor.diameter, length):
            sheet.note(
                f"The {name} is {q(length / rotor.diameter)} diameters, and under {SLENDER} is too short for beam "
                "theory. Shear makes the true critical speed lower than this estimate.",
                warning=True,
            )
            break
    if rotor.supports is Supports.FIXED:
        sheet.note("Few supports hold a shaft's slope rigidly. If in doubt choose pinned ends, which is the safer.")
    sheet.not_assessed += [
        "Flexibility of the bearings, couplings and overhanging shaft ends, which lowers the critical speed.",
        "Gyroscopic effects, axial load, and excitation at twice running speed from misalignment.",
    ]
