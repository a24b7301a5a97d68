"""What a description's words say. The readings are model-labelled."""

import pytest

from calculators.engineering.catalogue.machines import Basis
from calculators.engineering.drive.description import read_description
from calculators.engineering.drive.inferring import Inferred
from calculators.fixture_tables import shipped_tables
from calculators.panels.selection.sizing import SizingForm

TABLES = shipped_tables()


def inferred(text, **stated):
    return Inferred(read_description(text, TABLES), stated, SizingForm.base_fields)


@pytest.mark.parametrize(
    ("texts", "values"),
    [
        (
            "diesel generator|genset|DG set|engine driven irrigation pump|diesel pump|pump driven by a diesel engine"
            "|Diesel hammer mill|generating set",
            {"prime_mover": "diesel"},
        ),
        ("gas engine compressor|petrol water pump|gasoline engine thresher", {"prime_mover": "multi-cylinder"}),
        ("6-cylinder generator|generator, diesel engine, 6 cylinders", {"prime_mover": "diesel", "cylinders": 6}),
        ("single cylinder diesel rice mill", {"prime_mover": "single-cylinder", "cylinders": 1}),
        ("3 cyl diesel compressor", {"prime_mover": "few-cylinder", "cylinders": 3}),
        ("diesel driven 2-cylinder compressor", {"prime_mover": "diesel"}),
        ("steam turbine driven feed pump|turbo generator|gas turbine genset", {"prime_mover": "turbine"}),
        ("Francis turbine generator|water turbine generator|hydro generator", {"prime_mover": "water-turbine"}),
        ("tractor PTO|PTO driven baler|diesel tractor mower", {"prime_mover": "pto"}),
        ("servo ball screw", {"prime_mover": "servo"}),
        ("inverter driven cooling pump|pump on a VSD|variable speed fan", {"starting": "vfd"}),
        ("pump, soft start", {"starting": "soft"}),
        ("star-delta fan", {"starting": "star-delta"}),
        ("conveyor with fluid coupling", {"starting": "fluid"}),
        ("reversing conveyor", {"reversing": True}),
        ("crusher 24 h|pump 24/7|fan, continuous duty", {"hours_per_day": 24}),
        ("conveyor 16 h/day, 30 starts an hour", {"hours_per_day": 16, "starts_per_hour": 30}),
        ("API 610 crude oil pump|API610 pump", {"spec": ("api-610",)}),
        ("fire pump|firewater pump|fire fighting pump", {"spec": ("fire-pump",)}),
        ("ATEX pump|Ex d fan|agitator, zone 1|explosion-proof mixer", {"spec": ("atex",)}),
        ("Cummins driven pump|coupling for diesel generator|diesel booster pump", {"prime_mover": "diesel"}),
        ("pump coupled to steam turbine|GT driven compressor", {"prime_mover": "turbine"}),
        ("ID fans on VFDs|fan V.F.D.|pump driven by VFD", {"starting": "vfd"}),
        ("pump, Y/D starter", {"starting": "star-delta"}),
        ("conveyor 3 x 8h|fan, 3 shifts", {"hours_per_day": 24}),
        ("fan 1,200 starts per hour", {"starts_per_hour": 1200}),
        ("pump (fire water)|fire pump with jockey|pump for fire fighting|hydrant pump", {"spec": ("fire-pump",)}),
        ("pump, Zone-2|pump C1D2|II 2G pump", {"spec": ("atex",)}),
        ("API 610/671 pump", {"spec": ("api-610", "api-671")}),
        ("API 671 compressor, ATEX", {"spec": ("api-671", "atex")}),
    ],
)
def test_words_fill_blank_fields(texts, values):
    for text in texts.split("|"):
        found = inferred(text)
        assert (found.values, found.open_points) == (values, []), text
        assert all(each.why.startswith("From your words") for each in found.assumed)
        assert inferred(read_description(text, TABLES).with_machine("Pump, slurry")).values == values, text


@pytest.mark.parametrize(
    "text",
    [
        *("diesel transfer pump", "diesel oil pump", "gasoline pump", "pump for diesel", "vertical turbine pump"),
        *("turbine agitator", "hot water pump", "press brake", "fire damper", "fire jockey pump", "engine room fan"),
        *("6-cylinder compressor", "diesel engine jacket water pump", "gas turbine enclosure fan", "EX-101 extruder"),
        *("gearbox lube oil pump", "continuous caster", "non-reversing conveyor", "fan without VFD", "P-24H pump"),
        *("fan without VFD or soft starter", "fan, VFD: no", "fan, not on a VFD", "fan, soft starter bypassed"),
        *("fan, future VFD", "VFD room fan", "fan, 20 hours per week", "pump 2H", "pump 101C", "pump handling diesel"),
        *("fire pump room fan", "sprinkler irrigation pump", "conveyor, never reverses", "pump " + "1" * 60 + "xyz"),
    ],
)
def test_a_word_for_the_machine_or_its_fluid_sets_nothing(text):
    found = inferred(text)
    assert (found.values, found.open_points) == ({}, [])


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("conveyor with brake", {"brake_torque": 900}),
        ("conveyor with backstop", {"peak_torque": 900}),
        ("geared agitator", {"gear_ratio": 1}),
        ("hot oil pump", {"temperature": 45}),
        ("oven fan, 200 °C", {"temperature": 45}),
        ("kiln fan 350C", {"temperature": 45}),
        ("generator with inverter", {"prime_mover": "motor"}),
        ("cryogenic pump", {"temperature": 5}),
        ("mixer, corrosive", {"surroundings": ("acid",)}),
        ("generator", {"prime_mover": "motor"}),
        ("hydraulic motor driven winch", {"prime_mover": "motor"}),
    ],
)
def test_a_word_that_needs_a_figure_asks_until_it_is_given(text, answer):
    assert (len(inferred(text).open_points), inferred(text, **answer).open_points) == (1, [])


@pytest.mark.parametrize(("power", "mover"), [(4e3, "single-cylinder"), (15e3, "few-cylinder"), (90e3, "diesel")])
def test_a_small_engine_has_few_cylinders(power, mover):
    assert inferred("engine driven pump", power=power).values == {"prime_mover": mover}


@pytest.mark.parametrize(
    ("text", "unused"),
    [
        ("P-101A/B water pump no. 2", []),
        ("zirconia water pump, 75 kW", ["zirconia", "75 kw"]),
        ("belt driven fan", ["belt driven"]),
        ("diesel generator with soft start", ["soft", "start"]),
        ("Pump, centrifugal; VFD", []),
    ],
)
def test_unused_words(text, unused):
    assert inferred(text).unused_words == unused


@pytest.mark.parametrize("text", ["pump space heater", "Pump P-1, space heater", "electrical feeder", "400 V feeder"])
def test_a_part_is_not_its_machine(text):
    assert read_description(text, TABLES).reading is None


@pytest.mark.parametrize(
    ("text", "basis"), [("pump", Basis.COMMONEST), ("mill", Basis.MOST_SEVERE), ("boiler feed pump", None)]
)
def test_it_says_truly_how_it_chose(text, basis):
    assert read_description(text, TABLES).reading.basis is basis


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("reciprocating compressor driven by 55 kW motor", "reciprocating compressor"),
        ("conveyor driven through a gearbox", "conveyor"),
        ("3-cylinder turbo diesel water pump", "water pump"),
        ("water pump driven by diesel engine with 2 cylinders", "water pump"),
    ],
)
def test_what_drives_a_machine_does_not_change_it(text, machine):
    assert read_description(text, TABLES).reading.machine is read_description(machine, TABLES).reading.machine
