"""From a sizing to the other calculators and back, and the annexes of its report."""

import math
from dataclasses import replace

import pytest

from calculators.panels.calculation import _annex_warnings
from calculators.quantities import Units
from calculators.rendering.figures import si_text
from tests.panels.helpers import calculated, follow, value
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

DRIVE = {"power": "15", "speed": "1450", "service_factor": "1.5", "driver_shaft": "42", "driven_shaft": "38"}
INERTIAS = {"driver_inertia": "0.1", "driven_inertia": "0.4"}
GEARED = DRIVE | INERTIAS | {"gear_ratio": "2", "peak_ratio": "2", "orders": "1 2", "family": "jaw", "angular": "0.1"}


@pytest.mark.parametrize("units", list(Units))
@pytest.mark.parametrize("gear_ratio", ["1", "2"])
@pytest.mark.parametrize(  # the second's stiffness depends on its load
    "coupling", ["sati-sg-m/42-55/polyurethane-92-shore-a", "ktr-rotex-cast/48/t-pur-92-shore-a"]
)
def test_torsion_and_train_open_on_the_same_two_masses(coupling, gear_ratio, units):
    drive = GEARED | {"coupling": coupling, "gear_ratio": gear_ratio}
    sizing = calculated("sizing", calculated("sizing", drive).form.in_units(units))
    frequency = value(sizing, "natural_frequency")
    assert f"{frequency:.4g}" in si_text(sizing.worksheet.annexes[0].summary)
    assert value(follow(sizing, "torsion"), "natural_frequency") == pytest.approx(frequency, rel=1e-5)
    assert value(follow(sizing, "train"), "natural_frequencies") == pytest.approx((frequency,), rel=1e-5)


def test_the_way_back_restores_the_drive_and_keeps_its_larger_peak():
    back = follow(follow(calculated("sizing", GEARED | {"peak_torque": "900"}), "start-up"), "sizing")
    assert back.typed.items() >= {"family": ["jaw"], "angular": ["0.1"], "service_factor": ["1.5"]}.items()
    assert "origin" not in back.typed
    assert "start_peak" in back.typed
    assert value(back, "peak_torque") == pytest.approx(900)


def test_the_way_back_survives_a_change_of_units():
    start_up = follow(calculated("sizing", GEARED), "start-up")
    back = follow(calculated("start-up", start_up.form.in_units(Units.US)), "sizing")
    assert value(back, "nominal_torque") == pytest.approx(15e3 / (2 * math.pi * 725 / 60))


@pytest.mark.parametrize(
    ("stated", "titles"),
    [
        ({}, []),
        (INERTIAS, ["Torsional"]),
        (INERTIAS | {"peak_ratio": "2", "radial": "0.1"}, ["Torsional", "Misalignment"]),
        (
            {"angular": "5", "family": "universal", "driver_shaft": "", "driven_shaft": ""},
            ["Misalignment", "Universal"],
        ),
    ],
)
def test_report_has_the_annexes_that_the_inputs_allow(stated, titles):
    worksheet = calculated("sizing", DRIVE | stated).worksheet
    assert [annex.title.split()[0] for annex in worksheet.annexes] == titles
    assert_working_holds(worksheet)


def test_an_annex_that_fares_worse_is_named_on_the_first_page():
    worksheet = calculated(
        "sizing", {"power": "5", "speed": "300", "service_factor": "1.5", "angular": "20", "family": "universal"}
    ).worksheet
    worse = replace(worksheet, checks=())
    assert "Annex 2, universal joint" in " ".join(note.text for note in _annex_warnings(worse, worksheet.annexes))


@pytest.mark.parametrize(("inertia", "status"), [(1e-4, "unchecked"), (10.0, "caution")])
def test_unpublished_inertia_is_unchecked_only_where_it_could_decide(ask, inertia, status):
    """Tiny machines leave the coupling's own inertia in charge; beside large ones it changes nothing."""
    key = "renold-tyreflex/ty40/rubber-tyre"  # 344 N·m/rad and 2.1 kg, with no inertia
    masses = {"coupling": key, "speed": "3000", "driver_inertia": inertia, "driven_inertia": inertia, "orders": "3"}
    assert ask("torsion", **masses)["checks"]["resonance"]["status"] == status
    assert ask("check", power="1", **masses)["checks"]["resonance"]["status"] == status


@pytest.mark.parametrize("gear_ratio", ["1", "2"])
def test_the_train_opens_with_the_sizings_engine(gear_ratio):
    engine = {"prime_mover": "diesel", "cylinders": "6", "gear_ratio": gear_ratio}
    sizing = calculated("sizing", GEARED | engine | {"coupling": "ktr-rotex-cast/48/t-pur-92-shore-a"})
    train = follow(sizing, "train")
    assert train.form.cleaned_data["engine_cylinders"] == 6
    needed = value(follow(sizing, "torsion"), "required_vibratory_rating")
    assert value(train, "required_vibratory_rating") == pytest.approx(needed, rel=0.01)
