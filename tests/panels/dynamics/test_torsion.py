"""Model-worked: J = 0.1 × 0.4 / 0.5 = 0.08 kg·m², ω = √(5000 / 0.08) = 250 rad/s, f = 39.789 Hz = 2387.32 rpm."""

import math
from urllib.parse import parse_qs, urlsplit

import pytest

from calculators.engineering.worksheet.kinds import EMBEDDED_FIGURE
from calculators.panels.calculation import as_query
from calculators.panels.registry import CALCULATORS
from calculators.views.calculation import calculate
from calculators.views.links import Links
from tests.panels.helpers import values
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

INERTIAS = {"driver_inertia": "0.1", "driven_inertia": "0.4"}
DRIVE = INERTIAS | {"stiffness": "5000"}
CRITICAL = 250 * 30 / math.pi
JAW = "sati-sg-m/42-55/polyurethane-92-shore-a"


def worked(**inputs):
    return calculate(CALCULATORS["torsion"], as_query(inputs))


def follow(calculation, link):
    return parse_qs(urlsplit(Links(calculation)(link)).query)


def listed(calculation):
    return next(table.rows for table in calculation.worksheet.tables if table.title.startswith("Catalogue"))


@pytest.mark.parametrize(
    ("ratio", "status"),
    [(0.699, "pass"), (0.701, "caution"), (0.799, "caution"), (0.801, "fail"), (1.399, "fail"), (1.401, "caution")],
)
def test_both_sides_of_each_limit(ask, ratio, status):
    assert ask("torsion", **DRIVE, speed=ratio * CRITICAL)["verdict"] == status


def test_damped_and_undamped_magnification(ask):
    # r = 0.5: 1 / √(0.75² + 0.1²) = 1.32164, and 1 / 0.75
    found = values(ask("torsion", **DRIVE, speed=CRITICAL / 2, damping_ratio="0.1"))
    assert found["magnification"] == pytest.approx(1.32164, rel=1e-5)
    assert found["undamped_magnification"] == pytest.approx(4 / 3)


def test_exact_resonance_is_unbounded_without_damping(ask):
    assert values(ask("torsion", **DRIVE, speed=CRITICAL))["magnification"] is None
    assert values(ask("torsion", **DRIVE, speed=CRITICAL, damping_ratio="0.05"))["magnification"] == pytest.approx(10)


def test_no_speed_gives_the_frequency_and_no_verdict(ask):
    result = ask("torsion", **DRIVE)
    assert values(result)["critical_speed"] == pytest.approx(CRITICAL)
    assert result["verdict"] is None


def test_fixed_frequency_replaces_the_default_order(ask):
    result = ask("torsion", **DRIVE, speed=CRITICAL, excitation_frequency="20")
    assert values(result)["frequency_ratio"] == pytest.approx(20 / 39.7887, rel=1e-5)


def test_stiffness_needed_without_a_coupling(ask):
    # 0.08 × (2π × 35 / 0.7)² = 7895.7 and 0.08 × (2π × 14 / 1.4)² = 315.83
    found = values(ask("torsion", **INERTIAS, speed="2100", min_speed="840"))
    assert found["stiffness_to_clear"] == pytest.approx(7895.7, rel=1e-5)
    assert found["stiffness_to_isolate"] == pytest.approx(315.83, rel=1e-4)


@pytest.mark.parametrize(
    ("source", "hertz"),
    [
        ({"engine_cylinders": "6"}, 60),
        ({"engine_cylinders": "6", "engine_strokes": "2"}, 120),
        ({"gear_teeth": "19"}, 380),
        ({"vfd_poles": "4"}, 480),
        ({"vanes": "7"}, 35),
        ({"compressor_pistons": "3"}, 15),
        ({"universal_joint": "on"}, 10),
        ({"unbalance": "on"}, 20),
        ({"misalignment": "on"}, 40),
        ({"line_frequency": "50"}, 100),
    ],
)
def test_each_excitation_follows_its_own_shaft(ask, source, hertz):
    # The driver turns at 20 Hz and the coupling at 5 Hz. So stiff a coupling is governed by the highest excitation.
    found = values(ask("torsion", **INERTIAS, stiffness="1e9", speed="1200", gear_ratio="4", **source))
    assert found["frequency_ratio"] * found["natural_frequency"] == pytest.approx(hertz)


def test_advice_clears_every_order_and_not_only_the_worst():
    # 1× fails; 7× is at 280 Hz, and 280 / 0.7 = 400
    advice = worked(**DRIVE, speed="2400", orders="1 7").worksheet.checks[0].advice
    assert float(EMBEDDED_FIGURE.search(advice)[2]) == pytest.approx(400)


def test_catalogue_size_agrees_with_check(ask):
    drive = INERTIAS | {"coupling": JAW, "speed": "1450", "min_speed": "700", "gear_ratio": "2", "orders": "1 6"}
    ours, theirs = ask("torsion", **drive), ask("check", **drive, power="5")
    assert ours["checks"]["resonance"] == theirs["checks"]["resonance"]
    for key in ("reduced_inertia", "natural_frequency", "frequency_ratio", "magnification"):
        assert values(ours)[key] == values(theirs)[key]


def test_unpublished_stiffness_is_unchecked_until_typed(ask):
    tables = worked(**DRIVE).form.tables
    key = next(key for key, (_, size) in tables.couplings.items() if size.stiffness is None)
    assert ask("torsion", **INERTIAS, coupling=key, speed="500")["verdict"] == "unchecked"
    assert ask("torsion", **DRIVE, coupling=key, speed="500")["verdict"] == "pass"


def test_each_listed_coupling_does_as_listed_once_adopted(ask):
    calculation = worked(**CALCULATORS["torsion"].example)
    assert listed(calculation)
    for row in listed(calculation):
        _, _, frequency, tuning, rated, bore = row.cells
        adopted = ask("torsion", **follow(calculation, row.link))
        assert adopted["verdict"] in {"Clear": ["pass"], "Unconfirmed": ["pass", "caution", "unchecked"]}.get(
            tuning, ["caution"]
        )
        assert (tuning == "Unconfirmed") == any("inertia is not published" in note for note in adopted["notes"])
        assert values(adopted)["natural_frequency"] == pytest.approx(frequency, rel=1e-12)
        assert rated >= 150
        assert bore is None or bore >= 0.042 - 1e-9
        assert row.status is None


def test_named_excitations_go_on_to_sizing_as_orders():
    calculation = worked(**INERTIAS, coupling=JAW, speed="1450", vanes="5", origin="power=15&speed=1450")
    sent = follow(calculation, calculation.worksheet.links[0])
    assert (sent["orders"], sent["coupling"], sent["power"]) == (["1 5"], [JAW], ["15"])


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"speed": "1000", "min_speed": "1200"}, "min_speed"),
        ({"vanes": "5"}, "speed"),
        ({"speed": "1000", "vfd_poles": "3"}, "vfd_poles"),
        ({"coupling": JAW}, "stiffness"),
        ({"driven_inertia": "0"}, "driven_inertia"),
    ],
)
def test_bad_input(ask, inputs, field):
    assert list(ask("torsion", 422, **DRIVE | inputs)["errors"]) == [field]


def test_geared_working_holds():
    assert assert_working_holds(worked(**INERTIAS, coupling=JAW, speed="1450", gear_ratio="3", vanes="5").worksheet)
