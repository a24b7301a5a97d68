"""Checks a hub's key, spline or friction joint at the design torque and the peaks."""

from dataclasses import replace
from functools import partial

from ...catalogue.sizes import HUB_MATERIALS
from ...catalogue.tables import Tables
from ...connections.key.stresses import USEFUL_LENGTH, key_stresses
from ...connections.materials import Allowable, Part
from ...connections.shaft_shear import ShaftShear
from ...worksheet.formula import Formula
from ...worksheet.kinds import Kind
from ...worksheet.result import Check, unchecked
from ...worksheet.status import Status, severity_key, utilisation, within
from .allowables import PEAK_OVER_ALLOWABLE, WEAKER_HUBS, key_allowables, limited_by_hub, seat_allowables, yield_limit
from .grips import Grip, assemblies, fits
from .joint import Fastening, FasteningChoice, Joint, Seat
from .spline import best_spline

SHAFT_SHEAR = Formula(ShaftShear().stress("tau_s"))
_KEY_CHECKS = (("key_shear", "Key shear"), ("key_bearing", "Key bearing"))
_SPLINE_CHECKS = (("spline_root", "Shaft shear at the spline root"), ("spline_pressure", "Spline flank pressure"))


def rate_joint(seat: Seat, way: FasteningChoice, tables: Tables, *, only_holding: bool = False) -> Joint:
    """With `only_holding`, no time is spent on how near a friction joint comes that does not hold."""
    if way.fastening.by_friction:
        return _rate_grip(seat, way, tables, only_holding)
    material, spline = way.material, None
    names = _SPLINE_CHECKS if way.fastening is Fastening.SPLINE else _KEY_CHECKS

    def unrated(why: str) -> Joint:
        advice = "Check this connection by hand."
        checks = (unchecked(*name, Kind.STRESS, why, advice) for name in names)
        return Joint(seat, way, tuple(checks))

    if seat.length is None:
        return unrated("the hub length is not known")
    if way.fastening is Fastening.SPLINE:
        allowed = seat_allowables(
            seat, (Part("shaft", material, seat.diameter), Part("hub", material, seat.diameter, False))
        )
        spline = best_spline(seat.diameter, seat.length, allowed, tables)
        allowed = limited_by_hub(allowed, material, seat.hub_material, seat.typed_pressure, tables)
        if spline is None:
            return unrated("it is thinner than any standard spline")
        shear, pressure = spline.stresses(seat.torque, seat.length)
    elif seat.section is None:
        return unrated("its diameter is outside the key table")
    else:
        typed = seat.typed_shear, seat.typed_pressure
        allowed = key_allowables(material, seat.section.height, seat.diameter, seat.hub_material, *typed, tables)
        stresses = key_stresses(seat.section, seat.torque, seat.diameter, seat.length, way.fastening.keys)
        shear, pressure = stresses.shear, stresses.bearing
    checks = [_check(*names[0], shear, allowed.shear), _check(*names[1], pressure, allowed.pressure)]
    stresses_at = [(shear, allowed.shear), (pressure, allowed.pressure)]
    if spline is None:
        checks = [_cautioned_if_long(check, seat) for check in checks]
        in_shaft = SHAFT_SHEAR(T=seat.torque, d=seat.diameter)
        checks.append(_check("shaft_shear", "Shaft shear", in_shaft, allowed.shear))
        stresses_at.append((in_shaft, allowed.shear))
    at_peak, at_start = _at_peaks(seat, *max(stresses_at, key=lambda pair: pair[0] / pair[1].at_most))
    return Joint(seat, way, (*checks, *at_peak), allowed, spline, at_start)


def _at_peaks(seat: Seat, stress: float, allowable: Allowable) -> tuple[list[Check], Check | None]:
    """A stress at the design torque, scaled to the stated peak and to the typical start."""
    checks = []
    near_yield, at_start = Allowable(PEAK_OVER_ALLOWABLE * allowable.at_most, "", allowable.missing), None
    if seat.peak:
        check = _check("connection_peak", "Connection at the peak", stress * seat.peak / seat.torque, near_yield)
        past_half = check.status is Status.PASS and not within(check.demand or 0.0, allowable.at_most)
        checks.append(replace(check, status=Status.CAUTION) if past_half else check)
    if seat.start and not within(starting := stress * seat.start / seat.torque, near_yield.at_most):
        check = _check("connection_start", "Connection at the start", starting, near_yield)
        at_start = replace(check, status=Status.UNCHECKED, estimate=True)
    return checks, at_start


def _rate_grip(seat: Seat, way: FasteningChoice, tables: Tables, only_holding: bool) -> Joint:
    """The lightest fit or assembly that passes, with room for the start if any has it, or else the nearest."""
    is_fit = way.fastening is Fastening.FIT
    if seat.hub_material in WEAKER_HUBS and way.material is None:
        why = f"the standard hub is of {HUB_MATERIALS[seat.hub_material].lower()}, and only steel is rated for this"
    elif seat.length is None:
        why = "the hub length is not known"
    elif seat.boss is None:
        why = "the hub has a taper bush, or its largest bore or outer diameter is not known"
    else:
        grips = partial(fits if is_fit else assemblies, seat.diameter, seat.length, seat.boss, tables)
        passing = None
        for grip in grips(max(seat.torque, seat.highest_peak or 0.0)):
            if (joint := _gripped(seat, way, grip, tables)).suffices:
                return joint
            if joint.status in (Status.PASS, Status.CAUTION):
                passing = passing or joint
        if passing:
            return passing
        if joints := [] if only_holding else [_gripped(seat, way, grip, tables) for grip in grips()]:
            return min(joints, key=lambda joint: sorted(map(severity_key, joint.checks), reverse=True))
        kind = "ISO fit stays tight" if is_fit else "locking assembly has room and stays tight"
        why = f"no listed {kind} in this hub, on this shaft and at this speed"
    advice = "Use another connection, or have the maker rate this one."
    return Joint(seat, way, (unchecked("slip", "Slip of the hub", Kind.TORQUE, why, advice),))


def _gripped(seat: Seat, way: FasteningChoice, grip: Grip, tables: Tables) -> Joint:
    """One slip spoils a friction joint, so even a typical start must be held."""
    known = max(seat.torque, seat.peak or 0.0, grip.maker_torque)
    needed = max(known, seat.start or 0.0)
    held = Status.PASS if within(needed, grip.capacity) else Status.UNCHECKED
    if not within(known, grip.capacity):
        held = Status.FAIL
    allowed = seat_allowables(
        seat, (Part("shaft", way.material, seat.diameter), Part("hub", way.material, grip.bore, False))
    )
    in_shaft = SHAFT_SHEAR(T=seat.torque, d=seat.diameter)
    at_peak, at_start = _at_peaks(seat, in_shaft, allowed.shear)
    checks = (
        Check("slip", "Slip of the hub", held, needed, grip.capacity, Kind.TORQUE, needed / grip.capacity),
        _check("hub_stress", "Hub stress", grip.hub_stress, yield_limit(seat, way, grip.bore, tables)),
        _check(
            "shaft_pressure",
            "Pressure on the shaft",
            grip.shaft_pressure,
            yield_limit(seat, way, seat.diameter, tables),
        ),
        _check("shaft_shear", "Shaft shear", in_shaft, allowed.shear),
    )
    return Joint(seat, way, (*checks, *at_peak), allowed, at_start=at_start, grip=grip)


def _cautioned_if_long(check: Check, seat: Seat) -> Check:
    """The far end of a long key carries little."""
    needed = (seat.length or 0.0) * (check.utilisation or 0.0)
    too_long = check.status is Status.PASS and not within(needed, USEFUL_LENGTH * seat.diameter)
    return replace(check, status=Status.CAUTION) if too_long else check


def _check(key: str, label: str, stress: float, allowable: Allowable) -> Check:
    limit = allowable.limit(stress)
    status = Status.UNCHECKED if limit is None else Status.PASS if within(stress, limit) else Status.FAIL
    return Check(key, label, status, stress, limit, Kind.STRESS, utilisation(stress, limit))
