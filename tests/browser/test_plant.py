import pytest
from playwright.sync_api import expect

from tests.browser.actions import sign_in
from tests.drive_lists.test_plant import PLANT


@pytest.mark.parametrize("javascript", [True, False])
def test_set_the_makers_then_standardise(new_page, owner, javascript):
    page = new_page(java_script_enabled=javascript)
    page.goto("/drive-lists/")
    sign_in(page)
    page.locator("[type=file]").set_input_files({"name": "mill.csv", "mimeType": "text/csv", "buffer": PLANT.encode()})
    page.get_by_role("button", name="Upload").click()
    page.get_by_text("Makers, families, specifications and starting").click()
    page.get_by_role("checkbox", name="SATI").check()
    page.get_by_role("checkbox", name="Nylon gear").check()
    page.get_by_role("button", name="Size 6 drives").click()
    page.get_by_role("link", name="Bill of materials").click()
    expect(page.get_by_text("5 couplings and 4 spares")).to_be_visible()
    page.get_by_role("button", name="Look for fewer sizes").click()
    page.get_by_role("button", name="Standardise on 3 sizes").click()
    expect(page.get_by_text("5 couplings and 3 spares")).to_be_visible()
    expect(page.get_by_role("row").filter(has_text="A, B, C")).to_contain_text("32")
