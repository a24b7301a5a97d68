"""One starting peak on every sheet, what goes back from each to the sizing, and the links that are offered."""

import math

import numpy as np
import pytest
from django.http import QueryDict
from scipy.integrate import solve_ivp

from calculators.engineering.drive.air_gap import generic_motor, with_mean_torque
from calculators.engineering.dynamics.line_start import simulate_start
from calculators.engineering.dynamics.two_mass import Excitation, coupled_frequency, most_clear_inertia
from calculators.engineering.worksheet.result import Link
from calculators.fixture_tables import shipped_tables
from calculators.views.links import Links
from tests.panels.helpers import calculated, follow, value
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

FAN = {"power": "132", "speed": "1485", "application": "centrifugal fan", "driver_shaft": "80", "driven_shaft": "75"}
FAN |= {"driver_inertia": "2.9", "driven_inertia": "32"}
RESONANT = FAN | {"coupling": "sati-sg-m/90-100/polyurethane-94-shore-a"}  # at 46.3 Hz
PUMP = {"power": "30", "speed": "1470", "application": "water pump", "driven_inertia": "0.1", "family": "jaw"}
DIESEL = {"power": "200", "speed": "1500", "driver_inertia": "2", "driven_inertia": "3"}


def checks(calculation):
    return {check.key: check for check in calculation.worksheet.checks}


def changed(sizing, slug, **typed):
    return calculated(slug, follow(sizing, slug).typed | typed)


def back(sheet):
    return dict(QueryDict(Links(sheet)(Link("Back", "sizing")).partition("?")[2]).lists())


def linked(drive):
    return {link.calculator for link in calculated("sizing", drive).worksheet.links}


@pytest.mark.parametrize(
    ("frequency", "damping"), [(4, 1.2), (25, 0.6), (46.3, 0.75), (50, 0.25), (75, 0.8), (600, 0.25)]
)
def test_the_quick_simulation_agrees_with_integration(frequency, damping):
    motor = generic_motor(132e3, "start", shipped_tables())
    terms, omega, zeta = with_mean_torque(motor.scaled(1.0, 50.0), 1.0), math.tau * frequency, damping / 4 / math.pi

    def slope(t, y):
        torque = sum(a * math.exp(-d * t) * math.sin(math.tau * f * t + phase) for a, d, f, phase in terms)
        return omega * y[1], omega * (torque - y[0] - 2 * zeta * y[1])

    twist, rate = solve_ivp(slope, (0, 0.5), (0, 0), "DOP853", np.linspace(0, 0.5, 20_000), rtol=1e-8, atol=1e-10).y
    expected = np.abs(twist + 2 * zeta * rate).max()
    assert simulate_start(motor, (50.0,), frequency, damping).factor == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    "drive",
    [
        RESONANT,
        FAN,
        PUMP | {"driven_inertia": "0.01"},
        PUMP | {"gear_ratio": "2", "motors": "2", "efficiency": "95", "driven_inertia": "4"},
        PUMP | {"power": "25", "power_basis": "absorbed", "driven_inertia": "1"},
        PUMP | {"power": "25", "power_basis": "absorbed", "efficiency": "95", "driven_inertia": "0.01"},
        PUMP | {"speed": "2200"},
        PUMP | {"peak_ratio": "2"},
    ],
)
def test_every_sheet_has_the_one_starting_peak(drive):
    sizing = calculated("sizing", drive)
    start_up, transient = follow(sizing, "start-up"), follow(sizing, "transient")
    peak = pytest.approx(value(sizing, "starting_torque"), rel=1e-4)
    assert (value(start_up, "peak_torque"), value(transient, "starting_torque")) == (peak, peak)
    for each in (sizing, start_up, transient):
        assert_working_holds(each.worksheet)
        assert each is sizing or follow(each, "sizing").typed == sizing.typed | {"units": ["si"]}


def test_an_overload_by_simulation_alone_is_unchecked_until_a_real_figure_is_typed():
    sizing = calculated("sizing", RESONANT)
    assert [checks(sizing)[key].status for key in ("peak_torque", "line_frequency")] == ["unchecked", "caution"]
    assert "Have the makers confirm a starting peak" in checks(sizing)["peak_torque"].advice
    assert follow(sizing, "transient").worksheet.verdict == "unchecked"
    assert changed(sizing, "transient", breakdown_ratio="2.8").worksheet.verdict == "fail"
    assert calculated("sizing", RESONANT | {"start_peak": "3000"}).worksheet.verdict == "caution"


@pytest.mark.parametrize(
    ("more", "is_shaken"),
    [
        ({"starting": "star-delta"}, True),
        ({"speed": "1200", "power": "90", "line_frequency": "50"}, True),
        ({"speed": "1230"}, True),  # no motor's speed, so either supply
        ({"line_frequency": "60"}, False),
        ({"starting": "soft"}, False),
        ({"assume": "nothing"}, True),
    ],
)
def test_a_mode_near_the_supplys_frequency(more, is_shaken):
    assert ("line_frequency" in checks(calculated("sizing", RESONANT | more))) is is_shaken


def test_a_size_that_holds_the_start_leads():
    sizing = calculated("sizing", FAN)
    assert checks(sizing)["peak_torque"].status == "pass"
    assert abs(value(sizing, "natural_frequency") / 50 - 1) > 0.2


@pytest.mark.parametrize("slug", ["torsion", "train", "transient", "start-up"])
@pytest.mark.parametrize("more", [{"motors": "2"}, {"power": "", "torque": "195"}, {"power_basis": "absorbed"}])
def test_going_back_unchanged_changes_nothing(slug, more):
    sizing = calculated("sizing", PUMP | {"gear_ratio": "2", "power": "28"} | more)
    assert back(follow(sizing, slug)) == {name: texts for name, texts in sizing.typed.items() if any(texts)} | {
        "units": ["si"]
    }


@pytest.mark.parametrize(
    ("slug", "typed"),
    [("torsion", {"driven_inertia": "0.7"}), ("start-up", {"driven_inertia": "0.7"}), ("transient", {"inertia": None})],
)
def test_a_typed_inertia_goes_back_and_an_assumed_one_does_not(slug, typed):
    sizing = calculated("sizing", PUMP | {"coupling": "sati-sg-m/55-70/polyurethane-94-shore-a"})
    if slug == "transient":
        typed = {"inertia": [follow(sizing, slug).typed["inertia"][0], "0.7"]}
    sent = calculated("sizing", back(changed(sizing, slug, **typed))).form.cleaned_data
    assert (sent["driven_inertia"], sent["driver_inertia"]) == (0.7, None)


@pytest.mark.parametrize("slug", ["transient", "start-up"])
@pytest.mark.parametrize("more", [{}, {"power": "", "torque": "195"}, {"power_basis": "absorbed"}, {"motors": "2"}])
def test_a_changed_motor_goes_back_with_its_peak(slug, more):
    sent = follow(changed(calculated("sizing", PUMP | more), slug, power="55", speed="2950"), "sizing").form
    assert [sent.cleaned_data[name] for name in ("power", "torque", "power_basis")] == [55e3, None, "nameplate"]
    assert sent.cleaned_data["speed"] == pytest.approx(2950 / 60)


def test_a_changed_coupling_goes_back():
    other = "sati-sg-m/65-75/polyurethane-94-shore-a"
    sizing = calculated("sizing", PUMP | {"coupling": "sati-sg-m/55-70/polyurethane-94-shore-a"})
    assert back(changed(sizing, "torsion", coupling=other))["coupling"] == [other]


@pytest.mark.parametrize(
    ("slug", "typed"),
    [
        ("transient", {"event": "step", "step_torque": "9000"}),
        ("transient", {"event": "start", "breakdown_ratio": "10", "peak_rating": "300"}),
        ("start-up", {"peak_rating": "100"}),
        ("torsion", {"driver_harmonics": "7: 90000", "damping_ratio": "0.05"}),
    ],
)
def test_the_way_back_never_passes_what_the_sheet_failed(slug, typed):
    sizing = calculated("sizing", PUMP | {"coupling": "sati-sg-m/55-70/polyurethane-94-shore-a"})
    sheet = changed(sizing, slug, **typed)
    assert (sizing.worksheet.verdict, sheet.worksheet.verdict) == ("pass", "fail")
    assert calculated("sizing", back(sheet)).worksheet.verdict in ("unchecked", "fail")


@pytest.mark.parametrize("has_origin", [False, True])
def test_a_diesel_stays_a_diesel(has_origin):
    if has_origin:
        torsion = follow(calculated("sizing", DIESEL | {"prime_mover": "diesel", "cylinders": "6"}), "torsion")
    else:
        torsion = calculated("torsion", DIESEL | {"engine_cylinders": "6", "stiffness": "9000", "design_torque": "150"})
    sent = follow(torsion, "sizing").form.cleaned_data
    names = ("power", "torque", "service_factor", "prime_mover", "cylinders", "orders")
    assert [sent[name] for name in names] == [200e3, None, None, "diesel", 6, (1.0,)]


def test_the_most_inertia_brings_the_frequency_to_the_edge_of_resonance():
    most = most_clear_inertia(50_000, (0.2, 0.7), [Excitation("1×", 25, 25, 1)])
    assert coupled_frequency(50_000, 0.2, 0.7, 1, most) == pytest.approx(25 / 0.8)


def test_only_the_links_that_matter_are_offered():
    motor = {"power": "7.5", "speed": "1450"}
    rare = {"torsion", "train", "transient", "start-up", "paes-coupling", "shear-pin", "universal-joint"}
    assert not linked(motor | {"application": "water pump"}) & rare
    assert linked(motor | {"application": "centrifugal fan"}) & rare == {"start-up"}
    assert "paes-coupling" in linked(motor | {"application": "thresher"})
    assert "shear-pin" in linked(motor | {"application": "shredder", "starting": "soft", "family": "jaw"})
    assert linked(PUMP) & rare == {"torsion", "transient", "start-up"}


@pytest.mark.parametrize(("driver", "noted"), [("motor", False), ("diesel", True)])
def test_only_an_engine_has_the_makers_notes_on_engines(driver, noted):
    drive = {"power": "45", "speed": "1480", "coupling": "falk-steelflex-t10/1080t", "prime_mover": driver}
    assert any("With an engine" in note.text for note in calculated("sizing", drive).worksheet.notes) is noted


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_start_with_next_to_no_load_inertia_does_not_overflow():
    drive = {"power": "15", "speed": "1450", "driver_shaft": "500", "driven_shaft": "0.75", "driven_inertia": "7e-10"}
    assert calculated("sizing", drive).worksheet.verdict == "fail"  # no hub takes both shafts
    assert calculated("sizing", drive | {"driver_shaft": "42", "driven_shaft": "38"}).worksheet.chosen
