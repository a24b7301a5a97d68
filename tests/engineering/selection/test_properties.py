"""What must hold for any drive. The drives are random, from fixed seeds."""

import random
from dataclasses import replace

import pytest

import couplingsite
from benchmarks.support.drives import drives
from calculators.engineering.drive.service_factor import PAES_TABLE_13
from calculators.engineering.drive.start import StartingMethod
from calculators.engineering.selection.checks import CHECKS
from calculators.engineering.selection.ranking import rank
from calculators.engineering.selection.request import Extent
from calculators.engineering.selection.sizing import size_drive
from calculators.engineering.worksheet.kinds import MM, RPM
from calculators.fixture_tables import shipped_tables
from calculators.panels.calculation import as_query
from calculators.panels.selection.sizing import SizingForm
from calculators.rendering.candidates import each_size_once, shortlist

SEEDS = range(40)
ORDER = ["pass", "caution", "unchecked", "fail"]
RANKING = [each for each in Extent if each is not Extent.CHOSEN]
LOADS = ["uniform", "moderate", "heavy"]


def random_drive(seed):
    pick = random.Random(seed)
    power = round(10 ** pick.uniform(-0.5, 2.9), 2)
    drive = {"power": power, "speed": pick.choice([735, 985, 1470, 1770, 2950]), "load": pick.choice(LOADS)}
    extras = {
        "gear_ratio": pick.choice([3, 12, 40]),
        "prime_mover": pick.choice(["diesel", "turbine", "single-cylinder"]),
        "driven_shaft": round(18 * power ** (1 / 3)),
        "shaft_gap": pick.choice([5, 100, 140, 1500]),
        "peak_ratio": pick.choice([1.5, 3]),
        "angular": pick.choice([0.1, 0.4]),
        "radial": 0.1,
        "temperature": pick.choice([25, 55, 90]),
        "hours_per_day": 16,
        "driven_inertia": power / 40,
    }
    return drive | {name: value for name, value in extras.items() if pick.random() < 0.22}


def size(**drive):
    return couplingsite.calculate("sizing", **drive)


def sample(result, seed, count=4):
    return random.Random(seed).sample(list(result.candidates), min(count, len(result.candidates)))


def harder(drive):
    yield drive | {"power": drive["power"] * 1.3}
    yield drive | {"load": LOADS[min(LOADS.index(drive["load"]) + 1, 2)]}
    yield drive | {"hours_per_day": 24}
    yield drive | {"starts_per_hour": 50}
    yield drive | {"temperature": drive.get("temperature", 20) + 25}
    yield drive | {"angular": drive.get("angular", 0) + 0.3}
    yield drive | {"reversing": True}
    yield drive | {"min_service_factor": 2}
    if "peak_ratio" in drive:
        yield drive | {"peak_ratio": drive["peak_ratio"] + 1}


@pytest.mark.parametrize("seed", SEEDS)
def test_a_harder_duty_never_improves_a_couplings_verdict(seed):
    drive = random_drive(seed)
    result = size(**drive)
    # A stiffness that rises with load can move a resonance either way, and a larger motor has other shafts.
    drive.pop("driven_inertia", None)
    drive |= {name: each.value for name, each in result.assumed.items() if name.endswith("_shaft")}
    for candidate in sample(result, seed):
        same = {"coupling": candidate.coupling, "assume": "typical"}
        first = couplingsite.calculate("check", **drive, **same)
        # A harder duty may be given another connection, which is other hardware.
        same |= dict.fromkeys(("driver_connection", "driven_connection"), "key")
        same |= {name: it.value for name, it in first.assumed.items() if name.endswith(("_connection", "_material"))}
        before = couplingsite.calculate("check", **drive, **same).verdict
        for worse in harder(drive):
            after = couplingsite.calculate("check", **worse, **same).verdict
            assert ORDER.index(after) >= ORDER.index(before), (candidate.coupling, worse)


@pytest.mark.parametrize("seed", SEEDS)
def test_typing_what_was_assumed_changes_no_coupling_check(seed):
    drive = random_drive(seed) | {"driven_inertia": 2}
    result = size(**drive)
    typed = {name: each.value for name, each in result.assumed.items() if name.endswith(("_shaft", "_inertia"))}
    for candidate in sample(result, seed, 2):
        before, after = (size(**drive | extra, coupling=candidate.coupling).checks for extra in ({}, typed))
        assert [key for key in CHECKS if key in before] == [key for key in CHECKS if key in after]
        for key in CHECKS.keys() & before.keys():
            assert (after[key].status, after[key].demand) == (before[key].status, pytest.approx(before[key].demand))


@pytest.mark.parametrize("seed", SEEDS)
def test_no_candidate_breaks_its_row_and_no_unsuited_one_leads(seed):
    drive = random_drive(seed)
    result = size(**drive)
    shafts = [each.value for name, each in result.assumed.items() if name.endswith("_shaft")]
    shaft = max([*shafts, drive.get("driven_shaft", 0)]) * MM
    torque, speed = result.values["nominal_torque"].value, result.values["coupling_speed"].value * RPM
    for candidate in result.candidates:
        _, row = shipped_tables().couplings[candidate.coupling]
        assert (row.large_hub_bore or row.max_bore or shaft) >= shaft - 1e-9
        assert (row.balanced_speed or row.max_speed or speed) >= speed - 1e-9
        assert (row.peak_torque or row.rated_torque) >= candidate.design_torque - 1e-6
        assert row.rated_torque >= min(torque, candidate.design_torque) - 1e-6
        assert (row.max_temperature or 999) >= drive.get("temperature", 20)
        assert row.peak_torque is None or row.peak_torque >= drive.get("peak_ratio", 0) * torque
    suitability = [candidate.suitability for candidate in result.candidates]
    assert suitability == sorted(suitability, key=["suited", "possible", "unsuited"].index)


def request_of(seed, **stated):
    """Every third drive states every demand, and some of those have an engine or a fluid coupling."""
    starts = {0: {"prime_mover": "diesel", "shaft_gap": 5.8}, 6: {"starting": StartingMethod.FLUID.value}}
    drive = random_drive(seed) if seed % 3 else next(drives(seed)) | starts.get(seed % 12, {})
    form = SizingForm(as_query({name: str(value) for name, value in (drive | stated).items()}), shipped_tables())
    assert form.is_valid()
    return form.request


@pytest.mark.parametrize("seed", range(24))
def test_a_list_and_a_folded_page_give_the_answer_of_the_whole_ranking(seed):
    tables, request = shipped_tables(), request_of(seed)
    row, _, folded, full = (size_drive(request, tables, rank(request, tables, extent)) for extent in RANKING)
    assert row.chosen == full.chosen
    assert [(it.key, it.status, it.utilisation) for it in row.checks] == [
        (it.key, it.status, it.utilisation) for it in full.checks
    ]
    assert replace(folded, candidates=(), tables=()) == replace(full, candidates=(), tables=())
    assert [it for it in folded.tables if not it.folded] == [it for it in full.tables if not it.folded]
    listed = [
        [(it.key, it.suitability) for it in shortlist(each_size_once(each.candidates), each.chosen)]
        for each in (full, folded)
    ]
    assert listed[1] == listed[0]


def test_a_maker_with_its_own_factors_is_sized_without_the_general_table():
    tables, request = shipped_tables(), request_of(1, maker="Falk", power=15, speed=1450)
    damaged = replace(tables, standards={slug: it for slug, it in tables.standards.items() if slug != PAES_TABLE_13})
    assert size_drive(request, damaged, rank(request, damaged, Extent.FIRST_CHOICE)).chosen.startswith("falk-")


def test_a_list_does_not_lead_with_a_size_that_a_bulkier_kind_makes_too_large():
    tables = shipped_tables()
    form = SizingForm(as_query({"power": "1.1", "speed": "2900", "shaft_gap": "100"}), tables)
    assert form.is_valid()
    request = form.request
    best = {each.graded.grader.series.slug: each.graded.size.key for each in reversed(rank(request, tables).sizes)}

    def alone(slug, **figures):
        series, row = tables.couplings[best[slug]]
        return replace(series, lines=((replace(row, **figures),),))

    giant = alone("renold-renoldflex-b", outer_diameter=160 * MM, rated_torque=500, peak_torque=1000, max_bore=60 * MM)
    few = replace(tables, series=(giant, alone("rexnord-viva-vs"), alone("falk-steelflex-t31")))
    firsts = {rank(request, few, extent).sizes[0].graded.grader.series.slug for extent in RANKING}
    assert firsts == {"rexnord-viva-vs"}
