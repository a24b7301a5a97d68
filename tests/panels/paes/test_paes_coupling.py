"""Expected figures are model-worked from Eq. 1 and the printed tables."""

import pytest

from tests.panels.helpers import calculated, figure, follow, value
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db


@pytest.fixture
def pick(ask):
    def result(kind, power, speed, shaft="", **more):
        inputs = {"type": kind, "power": power, "speed": speed, "shaft_diameter": shaft, "load": "uniform"}
        return ask("paes-coupling", **inputs | more)

    return result


def notes(result):
    return " ".join(result["notes"])


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({"load": "uniform"}, 1),
        ({"load": ""}, 1.5),
        ({"load": "moderate", "prime_mover": "multi-cylinder"}, 2),
        ({"load": "heavy", "prime_mover": "diesel"}, 3),
        ({"load": "uniform", "machine": "hammer-mill"}, 2),
        ({"load": "heavy", "machine": "fan"}, 2),
        ({"service_factor": "1.2"}, 1.2),
    ],
)
def test_table_13_and_equation_1(pick, duty, factor):
    result = pick("gear", "8", "1600", **duty)  # (100/1600)^¾ = 1/8
    assert figure(result, "service_factor") == factor
    assert figure(result, "nominal_power") == pytest.approx(factor)


@pytest.mark.parametrize(
    ("kind", "power", "speed", "shaft", "bore", "verdict"),
    [
        ("gear", "2.611", "100", "35", 35, "pass"),
        ("gear", "2.612", "100", "35", 54, "pass"),
        ("gear", "1", "100", "35.1", 54, "pass"),
        ("gear", "1", "12000", "30", 35, "pass"),
        ("gear", "1", "12001", "30", None, "fail"),
        ("gear", "1", "11000", "40", None, "fail"),  # the row that takes the shaft stops at 10,000 rpm
        ("gear", "1", "100", "169", None, "fail"),
        ("gear", "1.4", "50", "30", 54, "pass"),  # Eq. 1 gives 2.35 kW, but the torque is that of 2.8 kW
        ("oldham", "3.1", "100", "36", 36, "unchecked"),  # 296 N·m
        ("oldham", "3.3", "100", "36", 49, "unchecked"),  # within 3,730 W, but 315 N·m is over 305
        ("rubber-flexible", "4.28", "1450", "25", 25, "pass"),  # midway from 3,432 to 5,147 W is 4,289.5
        ("rubber-flexible", "4.30", "1450", "25", 32, "pass"),
        ("rubber-flexible", "0.037", "50", "13", 13, "pass"),  # half of 75 W
        ("rubber-flexible", "0.038", "50", "13", 22, "pass"),
        ("rubber-flexible", "5", "1750", "40", 48, "pass"),
        ("rubber-flexible", "5", "1751", "40", None, "fail"),  # past the row's last figure
        ("rubber-flexible", "7.5", "1750", "19", 32, "pass"),
        ("rubber-flexible", "7.5", "1750", "18", None, "fail"),  # strong enough only from 19 mm up
        ("roller-chain", "60", "100", "90", 198, "pass"),
        ("universal", "5", "540", "25", 25, "unchecked"),
        ("clamp", "5", "540", "40", 49, "unchecked"),
        ("flange", "5", "540", "204", None, "fail"),
    ],
)
def test_smallest_adequate_row(pick, kind, power, speed, shaft, bore, verdict):
    result = pick(kind, power, speed, shaft)
    assert (figure(result, "bore"), result["verdict"]) == (bore, verdict)
    assert ("No size in this table" in notes(result)) == (bore is None)


@pytest.mark.parametrize(
    ("drive", "words"),
    [
        (("gear", "1", "100", "169"), "largest bore, 168"),
        (("roller-chain", "2", "6000", "19"), "above the table's highest"),
        (("rubber-flexible", "7.5", "1750", "18"), "needs a shaft of at least 19"),
        (("rubber-bushed", "1.5", "20", "45"), "much larger than needed"),
        (("rubber-bushed", "1.5", "20", "45"), "Below 100 rpm"),
        (("oldham", "3.3", "100", "36"), "305 N·m"),  # the doubtful row was passed over
        (("roller-chain", "60", "100", "90"), "67,588 W"),
        (("rubber-flexible", "1", "1750", "13"), "taken as watts"),
        (("rubber-flexible", "4", "1750", "1 in"), "whole millimetres"),
        (("gear", "2", "100", "20"), "shears the shaft"),
    ],
)
def test_says_why(pick, drive, words):
    assert words in notes(pick(*drive))


def test_a_close_size_gets_no_warnings_or_other_rows_corrections(pick):
    said = notes(pick("roller-chain", "4", "100", "44"))
    assert not any(words in said for words in ("much larger", "67,588", "shears the shaft", "Below 100"))


@pytest.mark.parametrize(("shaft", "status"), [("49", "pass"), ("45", "caution")])
def test_a_one_size_row_must_be_bored_for_a_thinner_shaft(pick, shaft, status):
    assert pick("clamp", "5", "540", shaft)["checks"]["bore"]["status"] == status


def test_both_shafts_must_lie_in_the_range(pick):
    assert figure(pick("rubber-flexible", "1", "1750", "30", second_shaft="19"), "bore") == 32
    assert pick("rubber-flexible", "1", "1750", "30", second_shaft="18")["verdict"] == "fail"


def test_a_universal_joint_cautions_and_shows_the_shaft_stress(pick):
    result = pick("universal", "5", "100", "25")
    assert result["checks"]["power"]["status"] == "caution"
    # 16 × 477.5 N·m and 16 × 1,139.8 N·m over π × 25³
    assert figure(result, "shaft_stress") == pytest.approx(155.6, rel=1e-3)
    assert figure(result, "rated_shaft_stress") == pytest.approx(371.5, rel=1e-3)


@pytest.mark.parametrize(
    ("kind", "offset", "bore", "status"),
    [("gear", "0.8", 35, "pass"), ("gear", "0.9", 54, "pass"), ("gear", "3.1", None, "fail"),
     ("rubber-bushed", "0.2", 51, "unchecked"), ("flange", "0.1", None, "fail")],
)  # fmt: skip
def test_parallel_misalignment(pick, kind, offset, bore, status):
    result = pick(kind, "1", "1000", "30", radial=offset)
    assert (figure(result, "bore"), result["checks"]["misalignment"]["status"]) == (bore, status)


@pytest.mark.parametrize(
    "inputs", [{"type": "gear", "shaft_diameter": "30"}, {"type": "clamp", "power": "1", "speed": "100"}]
)
def test_too_little_to_go_on_is_never_a_pass(ask, inputs):
    assert ask("paes-coupling", **inputs)["verdict"] == "unchecked"


@pytest.mark.parametrize(
    ("inputs", "field"),
    [({"power": "1"}, "speed"), ({"torque": "9"}, "speed"), ({"power": "1", "torque": "9", "speed": "9"}, "torque"),
     ({"speed": "100"}, "power"), ({"type": "cone", "shaft_diameter": "25"}, "type")],
)  # fmt: skip
def test_bad_input(ask, inputs, field):
    assert list(ask("paes-coupling", 422, **inputs)["errors"]) == [field]


def test_compares_eight_types_and_ends_with_the_marking():
    sheet = calculated("paes-coupling", {"power": "7.5", "speed": "1750", "shaft_diameter": "32", "load": "heavy"})
    rows = sheet.worksheet.tables[0].rows
    assert [row.status for row in rows] == ["pass"] * 4 + ["unchecked"] * 4
    assert sheet.worksheet.checklist[0] == "Type: gear coupling"
    assert "Marking" in sheet.worksheet.checklist_title


def test_nothing_fits_any_table(pick):
    assert pick("", "5", "540", "250")["verdict"] == "fail"


def test_a_flange_offers_the_flange_calculators_result():
    drive = {"type": "flange", "torque": "400", "speed": "100", "shaft_diameter": "49", "load": "moderate"}
    paes = calculated("paes-coupling", drive)
    assert any(table.title == "Stresses in the flange coupling" for table in paes.worksheet.tables)
    # 600 N·m on four 16 mm bolts at a radius of 71.5 mm: 2,098 N over 201.1 mm²
    assert value(follow(paes, "flange"), "bolt_stress") == pytest.approx(10.43e6, rel=1e-3)


@pytest.mark.parametrize(
    ("kind", "speed"), [("rubber-flexible", "1450"), ("rubber-flexible", "50"), ("universal", "20")]
)
def test_printed_working(kind, speed):
    drive = {"type": kind, "torque": "20", "speed": speed, "shaft_diameter": "25"}
    assert_working_holds(calculated("paes-coupling", drive).worksheet)


GEARED = {"speed": "1500", "motors": "2", "gear_ratio": "5", "efficiency": "90", "driver_shaft": "45"}
GEARED |= {"prime_mover": "few-cylinder", "load": "uniform"}


@pytest.mark.parametrize("slug", ["paes-coupling", "paes-clutch"])
@pytest.mark.parametrize(("load", "torque"), [({"power": "10"}, 572.96), ({"torque": "50"}, 450)])
def test_sizing_sends_the_drive_at_the_coupling_and_gets_its_own_back(slug, load, torque):
    paes = follow(calculated("sizing", GEARED | load | {"driven_shaft": "50"}), slug)
    assert value(paes, "nominal_torque") == pytest.approx(torque, rel=1e-4)  # 18 kW at 300 rpm; 2 × 50 × 5 × 0.9
    assert paes.form.cleaned_data["speed"] == pytest.approx(5)
    assert [paes.form.cleaned_data[name] for name in ("shaft_diameter", "second_shaft")] == pytest.approx([0.05, 0.045])
    assert follow(paes, "sizing").typed.items() >= {name: [text] for name, text in (GEARED | load).items()}.items()


@pytest.mark.parametrize(
    ("duty", "factor"),
    [({"load": "heavy", "prime_mover": "diesel"}, 3),
     ({"service_factor": "2.2"}, 2.2), ({"service_factor": "1.1", "load": "heavy"}, 2)],
)  # fmt: skip
def test_sizing_sends_its_duty(duty, factor):
    paes = follow(
        calculated("sizing", {"power": "5", "speed": "1450", "application": "winnower"} | duty), "paes-coupling"
    )
    assert value(paes, "service_factor") == factor


@pytest.mark.parametrize(("shaft", "stress", "verdict"), [(23, 199.86, "pass"), (22, 228.37, "unchecked")])
def test_an_overstressed_shaft_is_no_pass(pick, shaft, stress, verdict):
    # 5 kW at 100 rpm is 477.46 N·m, and τ = 16 × 477,465 / (π d³). Table 6's 54 mm row carries 8,952 W.
    result = pick("gear", 5, 100, shaft)
    assert [figure(result, "shaft_stress"), figure(result, "bore")] == pytest.approx([stress, 54], rel=1e-4)
    assert result["verdict"] == verdict
