"""The worksheet for starting a drive: run-up, shock, and the peak that its coupling must carry."""

from collections.abc import Iterator
from dataclasses import replace

from ...catalogue.tables import Tables
from ...drive.transmission import torque_from_power
from ...worksheet.graphics import Axis, Band, Chart, Curve, Marker
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check, Column, Link, Row, Setting, Table, Worksheet, settings
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, within
from ..two_mass import show_sides
from .direct import show_simulated, with_typical_figures
from .factors import AGAINST_RATED_TORQUE, show_factors
from .inputs import DEFAULT_PEAK_SAFETY, Start, refuse_unworkable
from .torques import Peaks, show_driver_torque, show_mass_factors, show_run_up, show_shocks

# How the torque in a coupling depends on the run-up time and on the split of inertia.


def start_charts(sheet: Sheet, start: Start, peaks: Peaks) -> Iterator[Chart]:
    cap = (Band("Cap", "y", sheet["T_cap"], sheet["T_cap"]),) if start.torque_cap else ()
    accelerates = "T_c" in peaks and not within(sheet["T_M"], sheet["T_L"])
    timed = accelerates and start.speed is not None and sheet["J_2"] > 0
    if timed:
        yield _time_chart(sheet, cap)
    if start.has_shock or ("T_c" in peaks and not timed):
        yield _split_chart(sheet, start, cap, has_run_up="T_c" in peaks)


def _time_chart(sheet: Sheet, cap: tuple[Band, ...]) -> Chart:
    time, load, momentum = sheet["t"], sheet["T_L"], sheet["omega"]
    times = tuple(time * step / 20 for step in range(5, 61))

    def torques(inertia: float) -> tuple[float, ...]:
        return tuple(load + inertia * momentum / each for each in times)

    curves = [Curve("In the coupling", times, torques(sheet["J_2"]))]
    if sheet["J_1"]:
        curves.append(Curve("Needed from the motor", times, torques(sheet["J_1"] + sheet["J_2"]), "dashed"))
    return Chart(
        "Torque against run-up time",
        Axis("Run-up time", Kind.TIME, 0.0, times[-1]),
        Axis("Torque", Kind.TORQUE, 0.0, 2 * sheet["T_M"]),
        tuple(curves),
        (*cap, Band("Load", "y", load, load)) if load else cap,
        (Marker("This start", time, sheet["T_c"]),),
        "A slower start lowers the torque, but never below that of the load.",
    )


def _split_chart(sheet: Sheet, start: Start, cap: tuple[Band, ...], *, has_run_up: bool) -> Chart:
    ends = (0.0, 1.0)
    curves = []
    if start.motor_peak_torque:
        name = "Driver's shock, uncapped" if cap else "Driver's shock"
        curves.append(Curve(name, ends, (0.0, sheet["T_AS"] * sheet["S_A"])))
    if start.load_peak_torque:
        curves.append(Curve("Load's shock", ends, (sheet["T_LS"] * sheet["S_A"], 0.0)))
    if has_run_up:
        curves.append(Curve("Run-up", ends, (min(sheet["T_L"], sheet["T_M"]), sheet["T_M"]), "dashed"))
    here: tuple[Band, ...] = ()
    if start.has_both_inertias and start.has_inertia:
        here = (Band("This drive", "x", sheet["M_A"], sheet["M_A"]),)
    return Chart(
        "Coupling torque against the split of inertia",
        Axis("Driven side's share of the inertia", low=0.0, high=1.0),
        Axis("Torque", Kind.TORQUE, low=0.0),
        tuple(curves),
        cap + here,
        caption="Inertia on the side that a shock comes from shields the coupling.",
    )


def start_up(start: Start, tables: Tables) -> Worksheet:
    refuse_unworkable(start)
    sheet = Sheet("Start-up and shock")
    stated, start = start, with_typical_figures(sheet, start, tables)
    sheet.subject = "Start and peak torque" if start.peak_rating else "The drive's start, with no coupling checked"
    _show_drive(sheet, start)
    peaks = show_run_up(sheet, start)
    if "T_c" in peaks and not start.driver_inertia:
        sheet.note("With no driver inertia, the run-up needs more time or motor torque than is shown.")
    if not start.has_peak:
        sheet.summary = "Enter the motor torque, the run-up time or a peak torque to find the coupling's torque."
        sheet.note("The inertias alone give only the mass factor. Other inputs are not used yet.")
        return sheet.finish()

    show_factors(sheet, start, tables)
    ratings: dict[str, str] = {}
    if start.has_shock:
        shocks, ratings = show_shocks(sheet, start)
        peaks |= shocks
    peaks |= show_simulated(sheet, start, tables)
    if not start.motor_peak_torque and not start.torque_cap:
        sheet.not_assessed.append("Shock from the driver: it needs the motor's peak torque, which is above its mean.")
    if not start.load_peak_torque:
        sheet.not_assessed.append("Shock from the load, such as a jam: it needs the load's peak torque.")
    sheet.charts += start_charts(sheet, start, peaks)
    _show_peak(sheet, start, peaks | _standing_peaks(start), ratings)
    _check_rating(sheet, start)
    if "T_sim" in peaks and sheet["T_sim"] == sheet["T_p"] and stated.motor_peak_torque is None:
        sheet.checks[:] = [_by_simulation(check, sheet, peaks) for check in sheet.checks]
    sheet.links.append(_sizing_link(stated, sheet))
    return sheet.finish()


def _show_drive(sheet: Sheet, start: Start) -> None:
    sheet.section("The drive, at the coupling")
    geared = start.gear_ratio != 1
    if geared or start.coupling_inertia:
        sheet.given("i", "Gear ratio", start.gear_ratio)
        show_sides(sheet, start.driver_inertia or 0.0, start.driven_inertia or 0.0, start.coupling_inertia or 0.0)
    else:
        for symbol, side, inertia in (("J_1", "Driver", start.driver_inertia), ("J_2", "Driven", start.driven_inertia)):
            source = "Not given" if inertia is None else ""
            sheet.given(symbol, f"{side} inertia", inertia or 0.0, Kind.INERTIA, source=source)
    show_mass_factors(sheet, start)
    if geared:
        sheet.note("The gearbox is taken as rigid, without losses, and ahead of the coupling.")
    if start.speed and geared:
        sheet.given("n_A", "Speed of the driver", start.speed, Kind.SPEED)
        sheet.step("n = n_A / i", "Speed of the coupling", Kind.SPEED, key="coupling_speed")
    elif start.speed:
        sheet.given("n", "Running speed", start.speed, Kind.SPEED)
    sheet.given("T_L", "Load torque during the start", start.load_torque or 0.0, Kind.TORQUE)
    if start.power:
        sheet.given("P", "Power", start.power, Kind.POWER)
        sheet.step(torque_from_power("T_N"), "Nominal torque", Kind.TORQUE, key="nominal_torque")
    elif start.nominal_torque:
        torque = show_driver_torque(sheet, start, "T_N", "Nominal torque", start.nominal_torque)
        sheet.value("nominal_torque", "Nominal torque", torque, Kind.TORQUE)
    if start.has_nominal and start.motors > 1:
        sheet.given("z", "Number of motors", start.motors, Kind.COUNT)
        sheet.step("T_N = z * T_N", "Nominal torque of them all", Kind.TORQUE, key="nominal_torque")
    if start.torque_cap:
        device = "fluid coupling" if start.starter == "fluid" else "soft starter"
        sheet.given("k", f"Cap of the {device}, over nominal torque", start.torque_cap)
        sheet.step("T_cap = k * T_N", "Capped torque", Kind.TORQUE, key="capped_torque")
        sheet.note(f"The {device} is taken to cap torque from the driver only, and not a shock from the load.")
    elif start.starter != "fluid":
        sheet.note("The soft starter is not allowed for until its cap is given.", warning=True)


def _standing_peaks(start: Start) -> Peaks:
    """Torques that the coupling carries however gentle the start."""
    peaks = {}
    # A soft starter's cap is reached only if the motor can reach it; a fluid coupling draws on the rotor's inertia.
    if start.torque_cap and (start.starter == "fluid" or not start.motor_peak_torque):
        peaks["T_cap"] = "Cap on the starting torque"
    if start.has_nominal:
        peaks["T_N"] = "Nominal torque"
    if start.load_torque:
        peaks["T_L"] = "Load torque"
    return peaks


def _largest(terms: list[str]) -> str:
    return terms[0] if len(terms) == 1 else f"max({', '.join(terms)})"


def _show_peak(sheet: Sheet, start: Start, peaks: Peaks, ratings: dict[str, str]) -> None:
    sheet.section("Peak and the rating it needs")
    governing = max(reversed(peaks), key=sheet.__getitem__)  # of equals, name the cap
    peak = sheet.step(f"T_p = {_largest(list(peaks))}", "Largest peak", Kind.TORQUE, key="peak_torque")
    if not start.has_shock or "T_c" not in peaks or "T_sim" in peaks:
        sheet.value("peak_torque", "Largest peak", peak, Kind.TORQUE, headline=True)
    alone = [symbol for symbol in peaks if symbol not in ratings]
    terms = list(ratings.values())
    if alone:
        terms.append(f"{_largest(alone) if ratings else 'T_p'} * S_Z * S_t")
    label = "Required peak rating"
    if start.factor_table in AGAINST_RATED_TORQUE:
        label = "Required rated torque"
        sheet.note(f"{start.factor_table} holds the factored peak against the rated torque, TKN.", warning=True)
    sheet.step(f"T_req = {_largest(terms)}", label, Kind.TORQUE, key="required_peak_rating", headline=True)
    name = peaks[governing]
    largest = f"The largest peak is {q(peak, Kind.TORQUE)}: {name[0].lower()}{name[1:]}."
    sheet.summary = f"{sheet.summary} {largest}".strip()
    if len(peaks) > 1:
        rows = tuple(Row((name, sheet[symbol]), highlight=symbol == governing) for symbol, name in peaks.items())
        caption = "The largest goes on to sizing, which applies its own margin and each maker's factors."
        sheet.tables.append(
            Table("Torques in the coupling", (Column("Case"), Column("Torque", Kind.TORQUE)), rows, caption)
        )


def _check_rating(sheet: Sheet, start: Start) -> None:
    sheet.given("S_p", "Safety on peaks, as in sizing", start.peak_safety)
    label = "Peak rating, with the safety on peaks"
    demand = sheet.step("T_max = max(T_req, S_p * T_p)", label, Kind.TORQUE, key="peak_rating_with_safety")
    if sheet["T_req"] < demand:
        safety = f"With a safety of {q(start.peak_safety)} on peaks, as in sizing"
        sheet.summary += f" {safety}, the peak rating must be {q(demand, Kind.TORQUE)}."
    if start.peak_rating is None:
        sheet.not_assessed.append("The coupling's peak rating: enter it, or size a coupling for this peak.")
        return
    check = sheet.check(
        "peak_torque",
        "Peak torque",
        demand,
        start.peak_rating,
        Kind.TORQUE,
        detail=f"The larger of the factored peak and {q(start.peak_safety)} times the largest peak.",
        advice="Use a larger coupling, or lower the peak with a softer start or a torque limiter.",
    )
    if check.status is Status.PASS and start.factor_table in AGAINST_RATED_TORQUE:
        sheet.checks[-1] = replace(
            check,
            status=Status.UNCHECKED,
            detail=f"The peak rating suffices, but {start.factor_table} sizes on the rated torque.",
            advice=f"Make sure that the rated torque is at least {q(sheet['T_req'], Kind.TORQUE)}.",
        )


def _by_simulation(check: Check, sheet: Sheet, peaks: Peaks) -> Check:
    """An overload that rests on the simulation of a typical motor alone is unchecked."""
    if check.key != "peak_torque" or check.status is not Status.FAIL or not check.utilisation:
        return check
    bearable = sheet["T_sim"] / check.utilisation
    if not all(within(sheet[symbol], bearable) for symbol in peaks if symbol != "T_sim"):
        return check
    advice = f"Have the makers confirm a starting peak of {q(bearable, Kind.TORQUE)} or less. {check.advice}"
    return replace(check, status=Status.UNCHECKED, advice=advice, estimate=True)


def described(start: Start) -> tuple[Setting, ...]:
    """All but the driver, as sizing's fields."""
    return settings(
        gear_ratio="" if start.gear_ratio == 1 else start.gear_ratio,
        driver_inertia=(start.driver_inertia or None, Kind.INERTIA),
        driven_inertia=(start.driven_inertia or None, Kind.INERTIA),
        starts_per_hour=start.starts_per_hour,
        temperature=(start.temperature, Kind.TEMPERATURE),
        peak_safety=None if start.peak_safety == DEFAULT_PEAK_SAFETY else start.peak_safety,
        starting=start.starter if start.torque_cap else "direct" if start.direct_start else None,
        line_frequency=(start.line_frequency, Kind.FREQUENCY),
    )


def _sizing_link(start: Start, sheet: Sheet) -> Link:
    """`start` is as stated."""
    known = described(start) + settings(
        power=(start.power, Kind.POWER),
        torque=(start.nominal_torque, Kind.TORQUE),
        speed=(start.speed, Kind.SPEED),
        motors=None if start.motors == 1 else str(start.motors),
    )
    stated = start.motor_peak_torque or start.shock_factor or start.factor_table or start.torque_cap
    governs = any(symbol in sheet and sheet[symbol] == sheet["T_p"] for symbol in ("T_SA", "T_b", "T_sim"))
    if start.direct_start and start.driver_inertia and start.driven_inertia and governs and not stated:
        # Sizing works out this very start for each size, and another size would have another peak.
        return Link("Size a coupling for this start", "sizing", defaults=known)
    return Link(
        "Size a coupling for this peak", "sizing", settings(start_peak=(sheet["T_p"], Kind.TORQUE)), defaults=known
    )
