"""Model-worked for 100 kW at 1,500 rpm: T = 636.62 N·m, indicated 748.96 N·m at 85 %.

Inertias of 1.2 and 1.5 on 5,000 N·m/rad give J = 2/3, f = 13.783 Hz and a mass factor of 5/9.
"""

import math

import numpy as np
import opentorsion
import pytest

import couplingsite
from calculators.engineering.catalogue.engines import generic_cylinder
from calculators.engineering.dynamics.forced import HarmonicSource, Masses, PlacedExciter
from calculators.engineering.dynamics.harmonics import Engine, engine_exciter, typed_exciter
from calculators.fixture_tables import shipped_tables
from tests.panels.helpers import calculated, follow, value, without, worked

pytestmark = pytest.mark.django_db

MASSES = {"speed": "1500", "driver_inertia": "1.2", "driven_inertia": "1.5"}
SOFT = MASSES | {"stiffness": "5000", "damping_ratio": str(0.8 / 4 / math.pi)}
RATED = SOFT | {"vibratory_rating": "600", "peak_rating": "7000"}
TYPED = RATED | {"driver_harmonics": "3: 1000"}
ENGINE = RATED | {"power": "100", "engine_cylinders": "6", "min_speed": "1500"}
GENSET = MASSES | {"power": "100", "application": "generator", "prime_mover": "diesel", "cylinders": "6"}


def checks(slug, typed):
    return {check.key: check for check in calculated(slug, typed).worksheet.checks}


def amplitudes(harmonics, speed=25.0):
    return {each.order: abs(each.gas + each.inertial * speed**2) for each in harmonics}


def exciter(*figures, **named):
    return engine_exciter(Engine(*figures, **named), generic_cylinder(shipped_tables()))


@pytest.mark.parametrize(
    ("cylinders", "named", "order", "factor"),
    [(6, {}, 3, 1.917), (4, {}, 2, 2.809), (4, {"diesel": False}, 2, 1.91), (3, {"strokes": 2}, 3, 1.917)],
)
def test_the_firing_order_is_the_lowest_left_and_has_its_tabled_size(cylinders, named, order, factor):
    found = amplitudes(exciter(cylinders, 850.0, **named).running)
    assert (min(found), found[order]) == (order, pytest.approx(1000 * factor, rel=3e-3))


def test_a_misfire_loses_the_combustion_and_keeps_the_compression():
    # Order 1 of one cylinder of six: |0.6 × 11.24 + 2.91 j| / 3.015 × 1000 / 6.
    assert amplitudes(exciter(6, 850.0).misfiring)[1] == pytest.approx(406.0, rel=3e-3)


def test_compression_stays_at_no_load():
    # 6 × 0.4 × 5.67 bar × π/4 × 0.1² × 0.06 m.
    assert amplitudes(exciter(6, 1e-3, bore=0.1, stroke=0.12).running)[3] == pytest.approx(641.3, rel=1e-3)


def test_reciprocating_mass_opposes_the_gas_torque():
    # Gas 1000 × (8.45 − 0.59 j) / 3.015; inertia −4 × 0.5003 × 2 kg × (0.06 m × 157.08 /s)² = −355.5.
    engine = exciter(4, 850.0, stroke=0.12, reciprocating_mass=2.0)
    assert amplitudes(engine.running)[2] == pytest.approx(abs(2802.7 - 355.5 - 195.7j), rel=2e-3)


@pytest.mark.parametrize("on_driver", [True, False])
@pytest.mark.parametrize("speed", [2.0, 4.594, 25.0])
def test_the_closed_form_agrees_with_opentorsion(on_driver, speed):
    omega, loss = math.tau * 3 * speed, 0.8 / math.tau
    shaft = opentorsion.Shaft(0, 1, k=5000, c=loss * 5000 / omega)
    assembly = opentorsion.Assembly([shaft], disk_elements=[opentorsion.Disk(0, 1.2), opentorsion.Disk(1, 1.5)])
    dynamic = assembly.K + 1j * omega * assembly.C - omega**2 * assembly.M
    angles = np.linalg.solve(dynamic, [1000.0, 0.0] if on_driver else [0.0, 1000.0])
    harmonic_source = HarmonicSource([PlacedExciter(typed_exciter([(3.0, 1000.0)]), on_driver)], (speed, speed), 0.0)
    ours = harmonic_source.running.response(np.array([speed]), Masses(math.sqrt(7500) / math.tau, 5 / 9), 0.8)
    assert ours.total[0] == pytest.approx(abs((angles[0] - angles[1]) * 5000 * (1 + 1j * loss)))


def test_running_above_resonance_passes_on_its_three_ratings():
    # r = 5.4414, V = 1.00807 / 28.609 = 0.035236, so 19.576 N·m, and × √7.5. At resonance V = 7.917.
    found = checks("torsion", TYPED | {"heat_limit": "10 W"})
    assert {check.status for check in found.values()} == {"pass"}
    demands = [found[key].demand for key in ("vibratory_torque", "resonance_passage", "heat")]
    assert demands == pytest.approx([53.61, 4398.5, 0.8 * 19.576**2 * 75 / 10_000], rel=1e-3)


@pytest.mark.parametrize(
    ("typed", "key", "status"),
    [
        (TYPED | {"vibratory_rating": "50"}, "vibratory_torque", "fail"),
        (TYPED | {"vibratory_rating": "56"}, "vibratory_torque", "caution"),
        (TYPED | {"min_speed": "200"}, "vibratory_torque", "fail"),
        (TYPED | {"peak_rating": "4000"}, "resonance_passage", "fail"),
        (TYPED | {"heat_limit": "2 W"}, "heat", "fail"),
        (TYPED | {"orders": "1 0.55"}, "resonance", "fail"),
        (without(TYPED, "peak_rating"), "resonance_passage", "unchecked"),
        (without(TYPED, "vibratory_rating"), "resonance", "caution"),
        (ENGINE, "vibratory_torque", "caution"),
        (ENGINE | {"peak_rating": "1000"}, "vibratory_torque", "fail"),
        (ENGINE | {"vibratory_rating": "1500"}, "vibratory_torque", "pass"),
        (without(ENGINE, "min_speed") | {"vibratory_rating": "1500"}, "vibratory_torque", "caution"),
    ],
)
def test_each_check_can_object(typed, key, status):
    assert checks("torsion", typed)[key].status == status


@pytest.mark.parametrize("field", ["power", "damping_ratio", "vibratory_rating"])
def test_a_missing_figure_is_named(field):
    check = checks("torsion", without(ENGINE, field))["vibratory_torque"]
    assert check.status == "unchecked"
    assert field.replace("_", " ") in check.detail


@pytest.mark.parametrize("text", ["3", "3: 100; 3: 200", "3: -5", "x: 5", ";", "3: 5 kg"])
def test_bad_harmonics_are_refused_beside_their_field(text):
    assert "driver_harmonics" in worked("torsion", TYPED | {"driver_harmonics": text}).form.errors


def test_a_fixed_end_leaves_one_inertia_and_takes_the_whole_torque():
    calculation = calculated("torsion", without(TYPED, "driven_inertia") | {"fixed_end": "driven"})
    assert value(calculation, "natural_frequency") == pytest.approx(math.sqrt(5000 / 1.2) / math.tau)
    passage = next(check for check in calculation.worksheet.checks if check.key == "resonance_passage")
    assert passage.demand == pytest.approx(7917, rel=1e-3)


def test_a_generator_set_gets_a_highly_flexible_coupling_and_torsion_agrees():
    sizing = calculated("sizing", GENSET)
    sheet = sizing.worksheet
    assert shipped_tables().couplings[sheet.chosen][0].family == "highly_flexible"
    assert sheet.verdict in ("pass", "caution")
    assert "vibratory torque is an estimated" in sheet.summary
    keys = ("resonance", "vibratory_torque", "resonance_passage")
    ours = [check for check in sheet.checks if check.key in keys]
    other = follow(sizing, "torsion").worksheet
    assert [check.status for check in other.checks] == [check.status for check in ours]
    assert other.checks[1].demand == pytest.approx(ours[1].demand, rel=1e-4)


def test_unknown_cylinders_are_never_kinder():
    chosen = GENSET | {"coupling": calculated("sizing", GENSET).worksheet.chosen}
    counts = [checks("check", chosen | {"cylinders": count})["resonance_passage"].demand for count in "468"]
    assert checks("check", without(chosen, "cylinders"))["resonance_passage"].demand == max(counts)


def test_a_disc_coupling_does_not_pass_an_engine_on_its_firing_order_alone():
    drive = {"power": "200", "speed": "1800", "application": "propeller", "prime_mover": "diesel", "cylinders": "6"}
    drive |= {"driver_inertia": "2", "driven_inertia": "0.6", "family": "disc"}
    result = couplingsite.calculate("sizing", **drive)
    assert result.checks["vibratory_torque"].status == "unchecked"
    assumed = {each.field: each.value for each in calculated("sizing", drive).worksheet.assumed}
    assert assumed["min_speed"] == pytest.approx(720 / 60)
    assert checks("sizing", drive | {"assume": "nothing"})["speed_range"].status == "caution"


def test_torsion_takes_the_stiffness_at_the_running_load():
    size = next(size for _, size in shipped_tables().couplings.values() if size.stiffness_by_load and size.inertia)
    share, stiffness = size.stiffness_by_load[0]
    power = f"{share * size.rated_torque * math.tau * 25} W"
    calculation = calculated("torsion", MASSES | {"coupling": size.key, "power": power})
    reduced = 1 / (1 / (1.2 + size.inertia / 2) + 1 / (1.5 + size.inertia / 2))
    assert value(calculation, "natural_frequency") == pytest.approx(math.sqrt(stiffness / reduced) / math.tau)


def test_no_margin_is_shown_failing_once_the_vibratory_torque_decides():
    sheet = calculated("torsion", ENGINE | {"min_speed": "900"}).worksheet
    assert sheet.verdict == "caution"
    assert not [row for table in sheet.tables for row in table.rows if row.status == "fail"]


@pytest.mark.parametrize(
    "drive",
    [(20, 1500, 3, 0.45, 0.12), (60, 1500, 4, 1.1, 0.5), (250, 1800, 6, 2.8, 3.2), (1000, 1500, 12, 12, 22)],
)
def test_a_generator_set_is_led_by_a_modest_size_clear_of_the_lowest_orders(drive):
    names = ("power", "speed", "cylinders", "driver_inertia", "driven_inertia")
    sizing = calculated("sizing", GENSET | dict(zip(names, map(str, drive), strict=True)))
    power, speed = drive[0] * 1e3, drive[1] / 60
    order = value(sizing, "natural_frequency") / speed
    assert min(abs(order / low - 1) for low in (0.5, 1)) > 0.15
    assert shipped_tables().couplings[sizing.worksheet.chosen][1].rated_torque < 8 * power / (math.tau * speed)


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        (ENGINE | {"peak_rating": "6500"}, "pass"),
        (ENGINE | {"peak_rating": "5000"}, "caution"),
        (ENGINE | {"peak_rating": "4000"}, "fail"),
        (ENGINE | {"peak_rating": "2800", "engine_bore": "90", "engine_stroke": "100"}, "fail"),
    ],
)
def test_a_passage_on_full_load_harmonics_is_an_upper_bound(typed, status):
    # 748.96 × 1.917 × 5/9 × 7.917 = 6,315 N·m at order 3, and about half of that unloaded.
    assert checks("torsion", typed)["resonance_passage"].status == status


@pytest.mark.parametrize(("rating", "status"), [("30000", "caution"), ("60000", "pass")])
def test_estimated_harmonics_do_not_pass_close_to_the_rating_on_a_resonance(rating, status):
    # 148,044 N·m/rad puts order 3 on 75 Hz, where 6,315 × √7.5 = 17,300 N·m is needed.
    typed = ENGINE | {"stiffness": "148044", "vibratory_rating": rating, "peak_rating": "100000"}
    assert checks("torsion", typed)["vibratory_torque"].status == status


def test_an_unchecked_first_choice_says_that_those_checked_fail():
    propeller = {"power": "200", "speed": "1800", "application": "propeller"}
    sheet = calculated("sizing", GENSET | propeller | {"driver_inertia": "2", "driven_inertia": "0.6"}).worksheet
    assert sheet.verdict == "unchecked"
    assert "without a torsional analysis" in sheet.summary
    assert "without a torsional analysis" not in calculated("sizing", GENSET).worksheet.summary
