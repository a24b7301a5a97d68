"""The torques of a start: the run-up of a rigid drive, and the shock from either side after DIN 740-2."""

from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, utilisation, within
from .inputs import Start

Peaks = dict[str, str]  # the symbol of each torque that may be the largest, and its name

_SLIM_MARGIN = 0.9


def show_driver_torque(sheet: Sheet, start: Start, symbol: str, label: str, torque: float) -> float:
    """Defines `symbol` as a torque of the driver, referred to the coupling."""
    if start.gear_ratio == 1:
        return sheet.given(symbol, label, torque, Kind.TORQUE)
    sheet.given(f"{symbol}0", f"{label}, on the driver's shaft", torque, Kind.TORQUE)
    return sheet.step(f"{symbol} = {symbol}0 * i", f"{label}, at the coupling", Kind.TORQUE)


def show_run_up(sheet: Sheet, start: Start) -> Peaks:
    """From `J_1`, `J_2`, `T_L`, any speed `n` and any cap `T_cap`."""
    sheet.section("Run-up")
    if start.motor_torque:
        show_driver_torque(sheet, start, "T_M", "Mean motor torque", start.motor_torque)
        if start.torque_cap:
            sheet.step("T_M = min(T_M, T_cap)", "Motor torque, capped", Kind.TORQUE)
    elif start.start_time:
        return _show_timed(sheet, start, start.start_time)
    elif _peak_falls_short(sheet, start):
        show_driver_torque(sheet, start, "T_M", "Motor torque, taken at its peak", start.motor_peak_torque or 0.0)
        sheet.note("The motor is taken to hold its peak torque throughout. Its mean is lower.", warning=True)
    elif start.torque_cap and (start.has_inertia or within(sheet["T_cap"], sheet["T_L"])):
        sheet.step("T_M = T_cap", "Starting torque, held at the cap", Kind.TORQUE)
    else:
        sheet.not_assessed.append("The run-up: it needs an inertia, and the motor torque or the run-up time.")
        return {}
    return _show_driven(sheet, start) if _check_starts(sheet, start) else _show_stalled(sheet)


def _peak_falls_short(sheet: Sheet, start: Start) -> bool:
    """Whether the motor's peak is too low for the load, or to hold the cap through a run-up."""
    if not start.motor_peak_torque:
        return False
    peak = start.motor_peak_torque * start.gear_ratio
    if start.torque_cap and peak >= sheet["T_cap"]:
        return False
    return within(peak, sheet["T_L"]) or bool(start.torque_cap and start.has_inertia)


def _show_speed_gain(sheet: Sheet, start: Start) -> None:
    if start.initial_speed:
        sheet.given("n_0", "Initial speed of the coupling", start.initial_speed / start.gear_ratio, Kind.SPEED)
    gain = "(n - n_0)" if start.initial_speed else "n"
    sheet.step(f"omega = 2 * pi * {gain}", "Angular velocity to be gained", Kind.ANGULAR_VELOCITY)


def _show_coupling_torque(sheet: Sheet) -> Peaks:
    sheet.step("T_a = J_2 * alpha", "Acceleration torque", Kind.TORQUE, key="acceleration_torque")
    sheet.step("T_c = T_L + T_a", "Coupling torque in the run-up", Kind.TORQUE, key="coupling_torque", headline=True)
    return {"T_c": "Run-up, by torque balance"}


def _show_timed(sheet: Sheet, start: Start, time: float) -> Peaks:
    sheet.given("t", "Run-up time", time, Kind.TIME, key="start_time", headline=True)
    _show_speed_gain(sheet, start)
    sheet.step("alpha = omega / t", "Angular acceleration", Kind.ANGULAR_ACCELERATION, key="acceleration")
    peaks = _show_coupling_torque(sheet)
    label = "Mean motor torque needed" + ("" if start.gear_ratio == 1 else ", at the coupling")
    needed = sheet.step("T_M = T_L + (J_1 + J_2) * alpha", label, Kind.TORQUE, key="required_motor_torque")
    sheet.summary = f"A run-up in {q(time, Kind.TIME)} puts {q(sheet['T_c'], Kind.TORQUE)} through the coupling."
    peak = (start.motor_peak_torque or 0.0) * start.gear_ratio
    # The peak is an upper bound on the mean torque, so it can fail the start but not pass it.
    if peak and not within(needed, peak):
        advice = "Allow a longer run-up, unload the machine or use a motor with more starting torque."
        detail = "The mean torque that this run-up time needs is over even the motor's peak."
        sheet.check("starts", "Starts in time", needed, peak, Kind.TORQUE, advice=advice, detail=detail)
    elif start.torque_cap:
        advice = "Allow a longer run-up, unload the machine or raise the cap."
        detail = "The torque that this run-up time needs, against the cap."
        sheet.check("starts", "Starts in time", needed, sheet["T_cap"], Kind.TORQUE, advice=advice, detail=detail)
    else:
        sheet.not_assessed.append("Whether the motor can start the load: it needs the motor torque.")
    return peaks


def _check_starts(sheet: Sheet, start: Start) -> bool:
    if start.load_torque is None:
        sheet.not_assessed.append("Whether the motor can start the load: with no load torque, the start is unloaded.")
        return True
    load, motor = sheet["T_L"], sheet["T_M"]
    starts = not within(motor, load)  # equal torques leave nothing to accelerate with
    detail = f"The load torque is {'under' if starts else 'not under'} the mean torque that drives it."
    raise_it = "raise the motor torque or its cap" if start.torque_cap else "use a motor with more starting torque"
    status, advice = (Status.PASS, "") if starts else (Status.FAIL, f"Start the machine unloaded, or {raise_it}.")
    used = utilisation(load, motor)
    sheet.checks.append(Check("starts", "Starts the load", status, load, motor, Kind.TORQUE, used, detail, advice))
    if starts and load > _SLIM_MARGIN * motor:
        sheet.note("Little torque is left to accelerate. A dip in voltage or torque can stall the drive.", warning=True)
    return starts


def _show_stalled(sheet: Sheet) -> Peaks:
    sheet.summary = "The motor cannot start this load."
    sheet.note("There is no run-up time, because the drive never reaches its speed.", warning=True)
    sheet.value("start_time", "Run-up time", None, Kind.TIME, headline=True, otherwise="never")
    sheet.step("T_c = T_M", "Coupling torque, stalled", Kind.TORQUE, key="coupling_torque", headline=True)
    return {"T_c": "Stalled motor"}


def _show_driven(sheet: Sheet, start: Start) -> Peaks:
    sheet.step(
        "alpha = (T_M - T_L) / (J_1 + J_2)", "Angular acceleration", Kind.ANGULAR_ACCELERATION, key="acceleration"
    )
    if start.speed:
        _show_speed_gain(sheet, start)
        time = sheet.step("t = omega / alpha", "Run-up time", Kind.TIME, key="start_time", headline=True)
        sheet.summary = f"The drive reaches its speed in {q(time, Kind.TIME)}."
        if start.start_time:
            advice = "Raise the motor torque, or lower the load or the inertia."
            detail = "With a motor torque given too, the typed time is taken as the longest allowed."
            sheet.check("run_up_time", "Run-up time", time, start.start_time, Kind.TIME, advice=advice, detail=detail)
    else:
        sheet.not_assessed.append("The run-up time: it needs the speed.")
    peaks = _show_coupling_torque(sheet)
    rule = "min(T_M - T_L + T_a, T_cap)" if start.torque_cap else "T_M - T_L + T_a"
    source = "For comparison only: it is no torque balance, and decides nothing"
    sheet.step(f"T_g = {rule}", "Starting torque by a sizing guide", Kind.TORQUE, source=source, key="guide_torque")
    if start.driven_inertia is None:
        sheet.note("With no driven inertia given, the whole motor torque counts as a peak.", warning=True)
        peaks["T_M"] = "Motor torque"
    return peaks


def show_mass_factors(sheet: Sheet, start: Start) -> None:
    """Defines `M_A` and, for a shock from the load, `M_L`."""
    if start.has_both_inertias and start.has_inertia:
        sheet.step(
            "M_A = J_2 / (J_1 + J_2)", "Mass factor, driver side", key="mass_factor", headline=not start.has_peak
        )
        if start.load_peak_torque:
            sheet.step("M_L = J_1 / (J_1 + J_2)", "Mass factor, load side", key="load_mass_factor")
    elif start.has_shock:
        source = "An inertia is not known"
        sheet.given("M_A", "Mass factor, driver side", 1.0, source=source, key="mass_factor")
        if start.load_peak_torque:
            sheet.given("M_L", "Mass factor, load side", 1.0, source=source, key="load_mass_factor")
        sheet.note("Without both inertias the mass factor is taken as 1, so the whole shock reaches the coupling.")


def show_shocks(sheet: Sheet, start: Start) -> tuple[Peaks, dict[str, str]]:
    """The peaks, and for each that comes on top of the running torque, the rating it asks for as an expression."""
    sheet.section("Shock, after DIN 740-2")
    sheet.cite("DIN 740-2, as the coupling makers SATI and KTR apply it. The standard itself was not consulted.")
    peaks: Peaks = {}
    shocks: list[tuple[str, str, bool]] = []
    if start.motor_peak_torque:
        show_driver_torque(sheet, start, "T_AS", "Motor peak torque", start.motor_peak_torque)
        shock = "min(T_AS * M_A * S_A, T_cap)" if start.torque_cap else "T_AS * M_A * S_A"
        sheet.step(f"T_SA = {shock}", "Shock from the driver", Kind.TORQUE, key="driver_shock_torque")
        shocks.append(("T_SA", "Shock from the driver", start.running_torque == "both"))
        if 0 < sheet["T_L"] < sheet["T_AS"]:
            # The shock formula leaves out the load, which a light driven side passes on almost whole.
            balance = "T_L + M_A * (T_AS - T_L)"
            balance = f"min({balance}, T_cap)" if start.torque_cap else balance
            sheet.step(f"T_b = {balance}", "Coupling torque at the motor's peak, under load", Kind.TORQUE)
            peaks["T_b"] = "Motor's peak under load, by torque balance"
    if start.load_peak_torque:
        sheet.given("T_LS", "Load peak torque", start.load_peak_torque, Kind.TORQUE)
        sheet.step("T_SL = T_LS * M_L * S_A", "Shock from the load", Kind.TORQUE, key="load_shock_torque")
        sheet.not_assessed.append(
            "A jam that lasts: it stalls the motor, whose whole peak torque then reaches the coupling."
        )
        shocks.append(("T_SL", "Shock from the load", start.running_torque != "neither"))
    sheet.value("shock_torque", "Shock torque", max(sheet[each[0]] for each in shocks), Kind.TORQUE, headline=True)

    running = "T_N" if start.has_nominal else "T_L" if start.load_torque else ""
    ratings = {}
    for symbol, name, on_top in shocks:
        if on_top and running:
            name = f"{name}, plus running torque"
            sheet.step(f"{symbol}N = {symbol} + {running}", name, Kind.TORQUE)
            peaks[f"{symbol}N"] = name
            ratings[f"{symbol}N"] = f"{symbol} * S_Z * S_t + {running} * S_t"
            continue
        peaks[symbol] = name
        if on_top:
            sheet.note("No running torque is added to the load's shock: enter the power to add it.", warning=True)
    return peaks, ratings
