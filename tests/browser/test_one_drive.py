import pytest
from playwright.sync_api import expect

FAN = (
    "/calc/sizing/?power=132&speed=1485&application=centrifugal+fan&driver_shaft=80&driven_shaft=75"
    "&driver_inertia=2.9&driven_inertia=32&radial=0.1&angular=0.1"
)
GENSET = "/calc/sizing/?power=200&speed=1500&application=6-cylinder+diesel+generator&driver_inertia=3&driven_inertia=4"
PUMP = "/calc/sizing/?power=45&speed=1480&application=water+pump&driver_shaft=60&driven_shaft=48&peak_ratio=2.5"


def headline(page):
    return page.locator("#verdict h2").inner_text(), page.locator("#verdict .status").first.inner_text()


@pytest.mark.parametrize("drive", [FAN, GENSET, PUMP + "&driven_key_length=20"], ids=["fan", "genset", "short key"])
def test_every_link_leads_out_and_back_to_the_same_verdict(page, drive):
    page.goto(drive)
    before, links = headline(page), page.locator("#result-links a:not([data-amend])")
    assert 2 <= links.count() <= 10
    for at in range(links.count()):
        page.goto(drive)
        with page.expect_navigation():
            links.nth(at).click()
        with page.expect_navigation():
            page.get_by_role("link", name="Back to the sizing").click()
        assert headline(page) == before


def test_a_makers_figure_stays_with_its_size(page):
    page.goto(PUMP + "&coupling=rathi-rgth/1070")
    page.get_by_role("link", name="Check it with further ratings").click()
    expect(page.locator("#verdict")).to_contain_text("Unchecked")
    page.fill("#id_peak_rating", "1988")
    expect(page.locator("#verdict")).to_contain_text("Pass")
    page.get_by_role("link", name="Back to the sizing").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Size a coupling")
    expect(page.locator("#verdict")).to_contain_text("Pass")

    page.get_by_role("link", name="Check it with further ratings").click()
    page.fill("#id_coupling", "rathi-rgth/1060")
    expect(page.locator("#result")).to_contain_text("count for no other size")
    expect(page.locator("#result")).to_contain_text("publishes no peak rating")
