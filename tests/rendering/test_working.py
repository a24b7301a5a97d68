from dataclasses import replace

import pytest

from calculators.engineering.worksheet.kinds import Kind
from calculators.engineering.worksheet.result import Section, Step
from calculators.engineering.worksheet.sheet import Sheet
from calculators.quantities import Units
from calculators.rendering.formulas import step_html, typeset
from tests.printed_working import assert_working_holds


def worked(formula, kind=Kind.NUMBER):
    sheet = Sheet("Test")
    sheet.section("Test")
    for symbol, value, of in [
        ("a", 1.2345678, Kind.NUMBER),
        ("b", -2.3456789, Kind.NUMBER),
        ("r", 0.99987654, Kind.NUMBER),
        ("P", 15e3, Kind.POWER),
        ("n", 1450 / 60, Kind.SPEED),
        ("d", 0.0483333, Kind.LENGTH),
        ("beta", 0.1745, Kind.ANGLE),
        ("C", 9.7751234e7, Kind.TORSIONAL_STIFFNESS),
        ("J", 0.0512345, Kind.INERTIA),
    ]:
        sheet.given(symbol, symbol, value, of)
    sheet.step(formula, "Result", kind)
    return sheet.finish()


@pytest.mark.parametrize(
    ("formula", "kind"),
    [
        ("T = P / (2 * pi * n)", Kind.TORQUE),
        ("tau = 16 * P / (2 * pi * n) / (pi * d**3)", Kind.STRESS),
        ("f = sqrt(C / J) / (2 * pi)", Kind.FREQUENCY),
        ("V = 1 / abs(1 - r**2)", Kind.NUMBER),
        ("x = a - (b - r) - b + (-a) * -b", Kind.NUMBER),
        ("x = -b**2 + (-a)**2 - -(a + b)", Kind.NUMBER),
        ("x = (a / r)**(1 / 3) * (a**2)**b / (a / (b * r))", Kind.NUMBER),
        ("x = a**(r / (2 * b)) * max(a, b / r, 1e-7)", Kind.NUMBER),
        ("gamma = atan(tan(beta) / cos(beta)**2)", Kind.ANGLE),
    ],
)
def test_substitutions_hold(formula, kind):
    assert assert_working_holds(worked(formula, kind)) == 2


@pytest.mark.parametrize("kind", Kind)
def test_every_kind_holds(kind):
    sheet = Sheet("Test")
    sheet.section("Test")
    sheet.given("a", "a", 0.123456, kind)
    sheet.given("b", "b", 7.654321, kind)
    sheet.step("c = (a + b) / 2", "Mean", kind)
    assert assert_working_holds(sheet.finish()) == 2


def test_the_checker_catches_a_wrong_result_and_a_wrong_dimension():
    worksheet = worked("T = P / (2 * pi * n)", Kind.TORQUE)
    step = worksheet.sections[0].steps[-1]
    for wrong in (replace(step, value=step.value * 1.0002), replace(step, kind=Kind.FORCE)):
        with pytest.raises(AssertionError):
            assert_working_holds(replace(worksheet, sections=(Section("Test", (wrong,)),)))


def test_brackets_are_minimal():
    assert typeset("((a * b)) + (c - d)").substitution == "{0} × {4} + {6} − {10}"


@pytest.mark.parametrize("expression", ["<img src=x>", "__import__('os')", "a +", "{0.x}", "sqrt", "-" * 3000 + "a"])
def test_an_imported_expression_stays_text(expression):
    html = step_html(Step("<i>_<u>", "<script>", 1.0, Kind.NUMBER, expression, source="<img>"), Units.SI)
    assert not any(tag in html for tag in ("<img", "<script", "<i>", "<u>"))
    assert "<b>1</b>" in html
