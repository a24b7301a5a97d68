"""What the user is reading or about to press is neither covered nor lost."""

import pytest
from playwright.sync_api import expect

from .actions import press

PHONE, DESK = {"width": 390, "height": 800}, {"width": 1366, "height": 900}
WEAK_KEY = (
    "/calc/sizing/?power=45&speed=1480&driver_shaft=60&driven_shaft=42&driven_key_length=20&driven_connection=key"
    "&coupling=ktr-rotex-steel/55/t-pur-98-shore-a"
)
IS_UNCOVERED = """element => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [left + 4, right - 4].every((x) => element.contains(document.elementFromPoint(x, (top + bottom) / 2)));
}"""


def test_a_phone_shows_the_status_beside_adopt(new_page):
    page = new_page(viewport=PHONE)
    page.goto(WEAK_KEY)
    row = page.get_by_role("row").filter(has=page.get_by_role("link", name="Adopt")).first
    row.evaluate("row => scrollBy(0, row.getBoundingClientRect().top - 300)")
    assert row.locator(".status").evaluate(IS_UNCOVERED)
    assert row.get_by_role("link").evaluate(IS_UNCOVERED)


def test_adopting_by_keyboard_keeps_the_focus_in_the_result(page):
    page.goto(WEAK_KEY)
    page.get_by_role("link", name="Adopt").first.press("Enter")
    expect(page.get_by_role("link", name="Undo")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_role("link", name="Undo")).to_have_count(0)
    expect(page.locator("#result :focus")).to_have_count(1)


@pytest.mark.parametrize("viewport", [PHONE, DESK, {"width": 390, "height": 480}])
def test_the_home_pages_suggestions_leave_its_button_clear(new_page, viewport):
    page = new_page(viewport=viewport)
    page.goto("/")
    page.get_by_label("Driven machine").fill("pump")
    expect(page.get_by_role("option").first).to_be_visible()
    assert page.get_by_role("button", name="Find couplings").evaluate(IS_UNCOVERED)


@pytest.mark.parametrize("scripted", [True, False])
def test_a_dxf_with_nothing_to_draw_leaves_the_page(new_page, console_errors, scripted):
    page = new_page(java_script_enabled=scripted)
    page.goto("/calc/sizing/?power=15&speed=1450&driver_shaft=2900")
    page.locator("#id_power").fill("16")
    press(page, "DXF")
    expect(page.locator("#unsent")).to_contain_text("There is no drawing")
    expect(page.locator("#id_power")).to_have_value("16")
    assert all("422" in error for error in console_errors)
    console_errors.clear()
