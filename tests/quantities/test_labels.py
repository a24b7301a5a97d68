import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import couplingsite
from calculators.engineering.worksheet.kinds import Kind
from calculators.quantities import QuantityError, Units, convert_typed, read_quantity
from calculators.quantities.numbers import split_number
from calculators.spreadsheets.cells import quantity_text
from calculators.spreadsheets.grid import Cell, CellError, CellType

HP = 550 * 0.3048 * 0.45359237 * 9.80665  # by definition

LABELLED = [
    (Kind.LENGTH, 0.042, "Ø42|ø 42|⌀42|φ42|Φ42|ϕ42|42Ø|42mmØ|42Ø mm|D42|d=42|d₁ = 42 mm|４２ｍｍ|Φ４２㎜"),
    (Kind.LENGTH, 0.042, "dia. 42|dia.42|42 dia|42 mm dia.|shaft dia: 42|42 OD|42 mm k6|42H7|42m6|Ø42 H7/k6|42 (k6)"),
    (Kind.LENGTH, 0.75 * 0.0254, 'D.75 in|Ø.75"|dia .75 in|Ø3/4"|3/4" dia'),
    (Kind.LENGTH, 0.0005, "±0.5 mm|+/-0.5|± 0,5"),
    (Kind.POWER, 25 * HP, "25 PTO HP|25 hp (PTO)|PTO 25 hp|25 hp at the PTO|25 bhp|25 shp|25 shaft hp|25 brake hp"),
    (Kind.POWER, 15e3, "P = 15 kW|Pn=15|P≈15|approx. 15 kW|ca. 15|15 kW nominal|15 kW max.|１５ｋＷ"),
    (Kind.SPEED, 1450 / 60, "n=1450|~1450|～1450|n1 = 1450 min-1|1450 rpm (rated)"),
    (Kind.NUMBER, 20, "20:1|i=20|i = 20:1|20 to 1|ratio 20"),
    (Kind.TEMPERATURE, -20, "T = -20 °C|~-20|-4 °F ambient"),
]
CASES = [(text, kind, value) for kind, value, texts in LABELLED for text in texts.split("|")]


def test_a_label_leaves_the_figure_as_it_is_in_a_field_a_cell_and_the_other_units():
    for text, kind, value in CASES:
        cell, converted = quantity_text(Cell(text, CellType.TEXT), kind), convert_typed(text, kind, *Units)
        for each, units in ((text, Units.SI), (cell, Units.SI), (converted, Units.US)):
            assert read_quantity(each, kind, units).value == pytest.approx(value), (text, each)


@pytest.mark.parametrize(
    ("text", "kind", "said"),
    [
        ("42 k6", Kind.LENGTH, "k6 is noted"),
        ("±0.5", Kind.LENGTH, "not doubled"),
        ("max 15", Kind.POWER, "“max”"),
    ],
)
def test_a_label_that_says_more_has_a_note_in_either_units(text, kind, said):
    assert said in read_quantity(text, kind, Units.SI).note
    assert said in read_quantity(convert_typed(text, kind, Units.SI, Units.US), kind, Units.US).note


@pytest.mark.parametrize(
    ("kind", "texts", "cause"),
    [
        (Kind.POWER, "Ø15|15 dia", "marks a diameter; this needs a power"),
        (Kind.POWER, "n=15|15 H7|±15", "marks"),
        (Kind.POWER, "15 kVA|15kva", "apparent"),
        (Kind.POWER, "15 kWe|15 kW(e)|2 MWth", "electrical or heat"),
        (Kind.POWER, "15 kWh", "unit of energy"),
        (Kind.POWER, "2 x 15 kW|2×15|15 kW x 2", "just one"),
        (Kind.POWER, ">15|≤ 15 kW|min. 15|15 kW min|15+|up to 15", "limit"),
        (Kind.POWER, "15-20 kW|15 to 20|15~20|~15…20 kW", "range"),
        (Kind.LENGTH, "R21|r = 21|21 mm radius", "radius"),
        (Kind.LENGTH, "M42|M42x2", "thread"),
        (Kind.LENGTH, "DN50", "pipe"),
        (Kind.LENGTH, "0.1 TIR|0.1 mm (T.I.R.)", "indicator"),
        (Kind.LENGTH, "42±0.02|Ø42 +0.018/+0.002", "tolerance"),
        (Kind.LENGTH, "2 Ø 420|2xØ42|d1 420|Ø", None),
        (Kind.NUMBER, "1:20|i=1:20", "either way"),
        (Kind.INERTIA, "GD²=4", "four times"),
    ],
)
def test_what_changes_the_meaning_is_refused_by_cause(kind, texts, cause):
    for text in texts.split("|"):
        with pytest.raises(QuantityError, match=cause):
            read_quantity(text, kind, Units.SI)


def test_a_field_for_a_radius_takes_no_diameter():
    assert read_quantity("R21", Kind.LENGTH, Units.SI, "Mean radius").value == 0.021
    assert convert_typed("R25.4", Kind.LENGTH, Units.SI, Units.US) == "R1"
    with pytest.raises(QuantityError, match="half"):
        read_quantity("Ø42", Kind.LENGTH, Units.SI, "Mean radius")


def test_a_labelled_cell_takes_its_columns_unit_and_decimal_mark():
    def length(text, mark="."):
        typed = quantity_text(Cell(text, CellType.TEXT), Kind.LENGTH, "in", mark)
        return read_quantity(typed, Kind.LENGTH, Units.SI).value

    assert [length("Ø2"), length("2 dia"), length("2 h6"), length("Ø50.8 mm")] == pytest.approx([0.0508] * 4)
    assert length("Ø1,375", ",") == pytest.approx(1.375 * 0.0254)
    assert split_number("42 dia").rest == ""
    with pytest.raises(CellError, match="ambiguous"):
        length("Ø1,375", "")


def test_a_calculation_takes_labelled_figures():
    result = couplingsite.calculate("torque", power="25 PTO HP", speed="n=540", service_factor=1)
    assert result.values["nominal_torque"].value == pytest.approx(329.67, abs=0.01)  # 25 × 745.7 W / (2π × 9 /s)
    assert result.assumed["prime_mover"].value == "pto"


PIECES = ["Ø", "d", "R", "=", "dia", "k6", "~", "±", "max", "(", ")", " ", ".", "-", "1", "42", "/", "mm", "in", "e"]


@settings(max_examples=1000, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=6).map("".join))
def test_switching_units_never_changes_a_labelled_figure(text):
    try:
        value = read_quantity(text, Kind.LENGTH, Units.SI).value
    except QuantityError:
        return
    converted = convert_typed(text, Kind.LENGTH, Units.SI, Units.US)
    assert read_quantity(converted, Kind.LENGTH, Units.US).value == pytest.approx(value)
