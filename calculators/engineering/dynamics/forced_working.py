"""The two-mass vibratory torque on a worksheet: its steps, table and chart."""

from dataclasses import replace

import numpy as np

from ..worksheet.kinds import Kind, q
from ..worksheet.result import Check, Column, Row, Table
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status
from .din740 import FACTOR_SOURCE, RATED_FREQUENCY, Ratings, frequency_factors, rating_needed, vibration_chart
from .forced import Finding, Masses, Shaking


def judged_resonance(frequency: float) -> Check:
    detail = (
        f"The natural frequency is {q(frequency, Kind.FREQUENCY)}. The size of each excitation is allowed for, "
        "so the vibratory torque decides in place of a margin from resonance."
    )
    return Check("resonance", "Torsional resonance", Status.PASS, None, None, Kind.NUMBER, None, detail)


def at_one_speed(check: Check) -> Check:
    if check.status is not Status.PASS:
        return check
    detail = f"{check.detail} Only the running speed is judged, as no lowest speed is given."
    advice = "Enter the lowest speed at which it runs: the running speed again, if that never varies."
    return replace(check, status=Status.CAUTION, detail=detail, advice=advice)


def vibration_in_brief(check: Check) -> str:
    if check.demand is None or check.limit is None or check.status is Status.FAIL:
        return ""
    about = "an estimated " * check.estimate
    return f"Its vibratory torque is {about}{q(check.demand, Kind.TORQUE)}, of {q(check.limit, Kind.TORQUE)} allowed."


def show_forced(sheet: Sheet, finding: Finding, masses: Masses, ratings: Ratings) -> None:
    """From `f_n` and, unless the driven side is fixed, `J_1` and `J_2`."""
    shaking = finding.shaking
    need = rating_needed(finding.vibration.running, ratings, shaking.span)
    sheet.section("Vibratory torque", estimate=shaking.estimate)
    sheet.given("psi", "Relative damping", ratings.relative_damping)
    sheet.step("eta_d = psi / (2 * pi)", "Loss factor")
    if masses.driver_share == 1:
        sheet.given("M_A", "Mass factor, with the driven side fixed", 1.0)
    else:
        sheet.step("M_A = J_2 / (J_1 + J_2)", "Mass factor of the driver side")
    sheet.given("n_W", "Worst speed of the coupling", need.speed, Kind.SPEED, source="Searched over the range")
    _show_orders(sheet, shaking, masses, ratings, need.speed)
    drawn = shaking.vibration(masses, ratings.relative_damping, drawn=True)
    sheet.charts.insert(0, vibration_chart(drawn, ratings))
    for exciter, *_ in shaking.shakers:
        sheet.note(exciter.basis)
        if exciter.source:
            sheet.cite(exciter.source)
    if ratings.elastomer and ratings.heat is None:
        sheet.not_assessed.append(
            f"Heat in the element: no limit is known. Running, it must shed {q(_heat(finding, ratings), Kind.POWER)}."
        )


def _heat(finding: Finding, ratings: Ratings) -> float:
    running, (low, high) = finding.vibration.running, finding.shaking.span
    return float(running.heat(ratings)[(running.speeds >= low) & (running.speeds <= high)].max())


def _show_orders(sheet: Sheet, shaking: Shaking, masses: Masses, ratings: Ratings, speed: float) -> None:
    spectrum, speeds = shaking.running, np.array([speed])
    response = spectrum.response(speeds, masses, ratings.relative_damping)
    orders, exciting, torques = spectrum.orders[:, 0], spectrum.exciting(speeds)[:, 0], response.torques[:, 0]
    factors = np.ones_like(orders) if ratings.any_frequency else frequency_factors(orders * speed)
    main = int((torques * factors).argmax())
    sheet.given("k", "Largest order", orders[main])
    sheet.given("T_ex", "Its exciting torque", exciting[main], Kind.TORQUE, source=shaking.name)
    sheet.step("f = k * n_W", "Its frequency", Kind.FREQUENCY)
    sheet.step("V_k = sqrt((1 + eta_d**2) / ((1 - (f / f_n)**2)**2 + eta_d**2))", "Its magnification")
    share = "M_A" if spectrum.on_driver[main, 0] else "(1 - M_A)"
    sheet.step(f"T_k = T_ex * {share} * V_k", "Its torque in the coupling", Kind.TORQUE)
    if not ratings.any_frequency:
        sheet.given("f_0", "Frequency up to which the rating holds", RATED_FREQUENCY, Kind.FREQUENCY, source="Flender")
        sheet.step("S_f = max(1, sqrt(f / f_0))", "Its frequency factor")
        sheet.cite(FACTOR_SOURCE)
    others = float(np.delete(torques * factors, main).sum())
    sheet.given("T_rest", "The other orders, worked alike", others, Kind.TORQUE, source="Vibratory torque by order")
    formula = f"T_W = {'' if ratings.any_frequency else 'S_f * '}T_k + T_rest"
    sheet.step(formula, "Vibratory rating needed", Kind.TORQUE, key="required_vibratory_rating", headline=True)
    columns = (
        Column("Order", Kind.NUMBER),
        Column("Resonant at", Kind.SPEED),
        Column("Exciting torque", Kind.TORQUE),
        Column("In the coupling", Kind.TORQUE),
        Column("Frequency factor", Kind.NUMBER),
    )
    cells = np.column_stack((orders, masses.frequency / orders, exciting, torques, factors)).tolist()
    caption = f"{shaking.name}. Amplitudes at {q(speed, Kind.SPEED)}, the worst speed, referred to the coupling."
    sheet.tables.append(Table("Vibratory torque by order", columns, tuple(Row(tuple(row)) for row in cells), caption))
