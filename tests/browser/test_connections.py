from playwright.sync_api import expect
from pypdf import PdfReader

CONVEYOR = (
    "/calc/sizing/?power=315+kW&speed=1485&gear_ratio=10&application_factor=1.5&duty_factor=1.25&peak_ratio=2"
    "&driver_shaft=140&driven_shaft=140&family=grid&coupling=falk-steelflex-t10/1150t&open=checks"
    "&driver_connection=key&driven_connection=key"
)


def adopt(page, way):
    ways = page.locator("#result-problems + #table-ways-out-for-both-hubs")
    ways.get_by_role("row").filter(has_text=way).get_by_role("link", name="Adopt", exact=True).click()


def test_the_conveyor_goes_from_a_failing_key_to_a_passing_connection(page):
    page.goto(CONVEYOR)
    bearing = page.locator("[data-check=key_5f_bearing]")
    expect(page.locator("#verdict")).to_contain_text("Fail")
    expect(bearing).to_contain_text("296.7")  # 4 × 37 980 200 / (140 × 20 × 182.9) MPa

    adopt(page, "Two keys")
    expect(bearing).to_contain_text("197.8")  # 296.7 / 1.5, against 550 / 2 for 42CrMo4
    expect(bearing).to_contain_text("Pass")
    expect(page.locator("#verdict")).not_to_contain_text("Fail")
    expect(page.locator(".worksheet .warning", has_text="hub must all be of 42CrMo4")).to_be_visible()
    for side in ("driver", "driven"):
        expect(page.locator(f"#id_{side}_connection")).to_have_value("two-keys")

    adopt(page, "Spline")
    expect(page.locator("[data-check=spline_5f_root]")).to_contain_text("Pass")
    expect(bearing).to_have_count(0)
    with page.expect_download() as download:
        page.get_by_role("button", name="Full report").click()
    report = " ".join(" ".join(each.extract_text() for each in PdfReader(download.value.path()).pages).split())
    for words in ("passes as adopted", "Spline on the driven shaft", "the maker must supply a splined hub"):
        assert words in report

    page.get_by_role("link", name="Undo").click()
    expect(page.locator("#verdict")).to_contain_text("Caution")  # blank again, so the simplest way is assumed
    expect(page.locator("#id_driver_connection")).to_have_value("")


def test_a_way_out_is_adopted_on_a_phone_without_javascript(new_page):
    page = new_page(java_script_enabled=False, viewport={"width": 390, "height": 800})
    page.goto(CONVEYOR)
    adopt(page, "Two keys")
    expect(page.locator("[data-check=key_5f_bearing]")).to_contain_text("Pass")
