from playwright.sync_api import expect


def test_assumptions_follow_the_typing_and_give_way_to_it(page):
    page.goto("/calc/sizing/")
    shaft, unstated = page.locator("#id_driver_shaft"), page.locator("#id_starting option").first
    page.fill("#id_power", "30")
    expect(shaft).to_have_attribute("placeholder", "55\u00a0mm (assumed)")
    expect(page.locator("#message_driver_shaft")).to_contain_text("200L")
    expect(unstated).to_have_text("Direct on line (assumed)")

    page.locator("#result-assumed").get_by_role("link", name="Peak ÷ nominal").click()
    expect(page.locator("#id_peak_ratio")).to_be_focused()
    page.keyboard.type("2")
    expect(page.locator("#result-assumed")).not_to_contain_text("Peak")
    expect(unstated).not_to_contain_text("assumed")

    page.fill("#id_motor", "286TC")
    expect(page.locator("#message_motor")).to_contain_text("NEMA 286T: a shaft of 47.6")
    expect(shaft).to_have_attribute("placeholder", "")
    expect(page.locator("#result-assumed")).not_to_contain_text("shaft")
