import pytest
from playwright.sync_api import expect

from calculators.models.saved import Project
from tests.browser.actions import save, sign_in


def save_pump(page, owner):
    project = Project.objects.create(owner=owner, name="Sugar mill")
    page.goto(f"/accounts/sign-in/?next=/calc/torque/?into={project.pk}")
    sign_in(page)
    page.locator("[name=power]").fill("15")
    page.locator("[name=speed]").fill("1450")
    page.get_by_label("Name to save under").fill("Pump")
    save(page)
    expect(page.get_by_text("Saved “Pump” in Sugar mill.")).to_be_visible()


@pytest.mark.parametrize("javascript", [True, False])
def test_revise_and_compare(new_page, owner, javascript):
    page = new_page(java_script_enabled=javascript)
    save_pump(page, owner)
    page.locator("[name=power]").fill("30")
    page.get_by_text("Note and project").click()
    page.get_by_label("Note for this save").fill("Bigger motor")
    page.get_by_role("button", name="US", exact=True).click()
    expect(page.get_by_role("button", name="US", exact=True)).to_have_attribute("aria-pressed", "true")
    save(page)
    page.get_by_role("link", name="History and sharing").click()
    expect(page.get_by_text("Bigger motor")).to_be_visible()
    page.get_by_role("button", name="Compare").click()
    page.get_by_role("link", name="Show in SI units").click()
    expect(page.get_by_role("row", name="Differs: Power")).to_contain_text("30 kW")
    expect(page.get_by_role("row", name="Speed").first).not_to_contain_text("Differs")
    page.get_by_role("link", name="Pump, revision 1").click()
    expect(page.locator("[name=power]")).to_have_value("15")
    expect(page.locator("#superseded")).to_be_visible()


def test_a_stale_tab_is_told_even_after_a_reload(page, owner):
    save_pump(page, owner)
    other = page.context.new_page()
    other.goto(page.url)
    page.locator("[name=power]").fill("22")
    page.wait_for_url("**power=22*")
    other.locator("[name=power]").fill("30")
    save(other)
    expect(other.get_by_text("as revision 2")).to_be_visible()
    page.reload()
    save(page)
    page.get_by_role("link", name="Compare revisions 2 and 3").click()
    expect(page.get_by_role("row", name="Differs: Power").get_by_role("cell")).to_have_text(["30 kW", "22 kW"])


def test_share_and_revoke(new_page, owner, console_errors):
    page, checker = new_page(permissions=["clipboard-read", "clipboard-write"]), new_page()
    save_pump(page, owner)
    page.get_by_role("link", name="History and sharing").click()
    page.get_by_role("button", name="Share revision 1").click()
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    checker.goto(page.evaluate("navigator.clipboard.readText()"))
    expect(checker.locator("[data-value=nominal_torque]")).to_contain_text("98.79")  # 15,000 W / (2π × 1450 / 60)
    expect(checker.locator("form")).to_have_count(0)
    with checker.expect_download() as download:
        checker.get_by_role("link", name="Full report").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")

    page.get_by_role("button", name="Revoke").click()
    expect(page.get_by_text("Revoked the link")).to_be_visible()
    assert checker.reload().status == 404
    expect(checker.get_by_role("heading", name="This link does not open")).to_be_visible()
    assert all("404" in error for error in console_errors)
    console_errors.clear()
