"""Nothing that a description says is dropped, on any page."""

import random

import pytest

import couplingsite
from tests.engineering.selection.test_properties import ORDER, random_drive

PUMP = {"power": "55", "speed": "1480"}
MACHINES = ("water pump", "belt conveyor", "fan", "jaw crusher", "piston compressor", "agitator", "hoist")
WORDS = (
    *("diesel engine", "engine driven", "steam turbine", "water turbine driven", "tractor pto", "servo"),
    *("vfd", "soft start", "star-delta", "fluid coupling", "reversing", "24 h", "continuous"),
    *("api 610", "api 671", "nfpa 20", "atex", "zone 1", "brake", "backstop", "gearbox", "hot", "corrosive"),
)
MAY_SOFTEN_THE_START = WORDS[:10]


@pytest.mark.parametrize("seed", range(24))
def test_a_further_word_never_makes_a_verdict_greener_in_silence(seed):
    pick, drive = random.Random(seed), random_drive(seed)
    machine = pick.choice(MACHINES)
    sized = couplingsite.calculate("sizing", **drive, application=machine)
    trials = [("sizing", {}, pick.sample(WORDS, 3))]
    trials += [("check", {"coupling": it.coupling, "assume": "typical"}, WORDS) for it in sized.candidates[:1]]
    for calculator, chosen, words in trials:
        before = couplingsite.calculate(calculator, **drive, **chosen, application=machine)
        for word in words:
            after = couplingsite.calculate(calculator, **drive, **chosen, application=f"{machine}, {word}")
            said = [each.why for each in after.assumed.values()] + [each.detail for each in after.checks.values()]
            is_named = f"“{word}”" in " ".join(said)
            if ORDER.index(after.verdict) < ORDER.index(before.verdict):
                assert is_named, (drive, machine, word)
                assert calculator == "sizing" or word in MAY_SOFTEN_THE_START, (drive, machine, word)
            if not is_named and after.verdict != "fail":
                answered = {"gearbox": "gear_ratio", "hot": "temperature", "backstop": "peak_ratio"}.get(word)
                agrees = "prime_mover" in drive and word in WORDS[:3]
                assert answered in drive or agrees or word.split()[0] in after.unused_words, (drive, machine, word)


@pytest.mark.parametrize(
    ("application", "typed", "is_milder"),
    [
        ("diesel pump", {"prime_mover": "motor"}, True),
        ("diesel pump", {"prime_mover": "multi-cylinder"}, True),
        ("diesel pump", {"prime_mover": "single-cylinder"}, False),
        ("engine driven pump", {"prime_mover": "multi-cylinder"}, False),
        ("diesel pump", {"starting": "soft"}, True),
        ("diesel pump", {"motor": "250M"}, True),
        ("pump, DOL", {"starting": "soft"}, True),
        ("pump, soft start", {"starting": "direct"}, False),
        ("pump on a VFD", {"starting": "direct"}, True),
        ("pump, 24 h", {"hours_per_day": 8}, True),
        ("reversing pump", {"reversing": False}, True),
    ],
)
def test_a_typed_field_wins_with_a_caution_where_it_is_milder(application, typed, is_milder):
    result = couplingsite.calculate("check", **PUMP, rated_torque=3000, application=application, **typed)
    assert not result.assumed.keys() & typed.keys()
    assert ("description" in result.checks) == is_milder


def test_words_act_with_nothing_assumed():
    result = couplingsite.calculate("check", **PUMP, rated_torque=3000, application="diesel water pump")
    assert (result.assumed["prime_mover"].value, result.verdict) == ("diesel", "caution")


@pytest.mark.parametrize(
    ("power", "application", "cautioned"),
    [(499, "water pump", False), (500, "water pump", True), (74, "ID fan", False), (75, "ID fan", True)],
)
def test_only_a_large_vfd_needs_a_torsional_analysis(power, application, cautioned):
    drive = {"power": power, "speed": 1480, "application": application, "starting": "vfd", "rated_torque": 3e4}
    assert ("torsional_analysis" in couplingsite.calculate("check", **drive).checks) == cautioned


@pytest.mark.parametrize("calculator", ["paes-coupling", "paes-clutch"])
def test_paes_318_reads_the_same_words(calculator):
    drive = {"power": 7.5, "speed": 2200, "shaft_diameter": 30, "application": "diesel hammer mill, ATEX"}
    result = couplingsite.calculate(calculator, **drive)
    assert (result.values["service_factor"].value, result.unused_words) == (3, ["atex"])  # Table 13: heavy, diesel
    assert any("no account of “atex”" in note for note in result.notes)
    assert couplingsite.calculate(calculator, **drive, prime_mover="motor").checks["description"].status == "caution"


def test_paes_318_keeps_its_own_class_for_a_machine_that_it_names():
    result = couplingsite.calculate("paes-coupling", power=7.5, speed=1450, application="ball mill")
    assert result.values["service_factor"].value == 1.5  # moderate in Table 13, though heavy in a maker's list


def test_the_page_and_the_report_show_the_words_beside_their_reading(client, db):
    typed = PUMP | {"application": "Zirconia diesel pump"}
    page = client.get("/calc/sizing/", typed).content.decode()
    assert "Prime mover: Diesel engine, 4 or more cylinders. Not used: zirconia." in page
    assert "Pump%2C+slurry%3B+diesel" in page  # another machine keeps the driver
    html = couplingsite.calculate("sizing", **typed)._repr_html_()
    assert "From your words, “diesel”" in html


def test_the_home_page_is_told_how_the_words_are_read(client, db):
    answer = client.get("/machines/suggestions.json", {"q": "diesel fire pump"}).json()
    assert "Specification: Fire pump" in answer["reading"]
    offered = client.get("/machines/suggestions.json", {"q": "diesel pump"}).json()["suggestions"]
    assert {each["text"].partition("; ")[2] for each in offered} == {"diesel"}


def test_a_series_with_no_list_takes_the_makers_median_where_that_is_higher():
    # For a stone crusher Renold gives 1.75, Rathi 2.3, Falk and SATI 2.5, and Rexnord 3. Table 13 gives 2.
    drive = {"power": 30, "speed": 1470, "application": "jaw crusher"}
    result = couplingsite.calculate("check", **drive, rated_torque=900)
    assert result.values["service_factor"].value == 2.5
    assert any("makers publish 1.75 to 3" in note and "PAES" not in note for note in result.notes)
    typed = couplingsite.calculate("check", **drive, rated_torque=900, start_factor=1.2)
    assert typed.values["service_factor"].value == pytest.approx(3)
    general = couplingsite.calculate("torque", **drive)
    assert general.values["service_factor"].value == 2
    assert any("or else 2.5" in note for note in general.notes)


@pytest.mark.parametrize(("shaft", "asks"), [("2.188 mm", True), ("13.5 mm", False)])
@pytest.mark.parametrize(("calculator", "coupling"), [("sizing", {}), ("check", {"rated_torque": 2000})])
def test_a_shaft_that_no_steel_could_carry_fails(calculator, coupling, shaft, asks):
    result = couplingsite.calculate(calculator, power="75 hp", speed=1780, driven_shaft=shaft, **coupling)
    assert (result.checks["shaft_size"].status, "inches" in result.checks["shaft_size"].advice) == ("fail", asks)
