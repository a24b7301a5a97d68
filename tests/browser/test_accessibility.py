"""axe finds nothing serious on any page, light or dark, with its folds open; and no page is wider than a phone."""

import pytest
from axe_playwright_python.base import AXE_SCRIPT
from django.conf import settings
from django.template.loader import render_to_string

from calculators.models.saved import Project, SavedCalculation, ShareLink
from calculators.panels.registry import CALCULATORS

DESKTOP, PHONE = {"width": 1366, "height": 900}, {"width": 390, "height": 800}
PUBLIC_PAGES = (
    "/",
    "/calc/sizing/?power=15+mm&speed=1450",
    "/calc/sizing/?compare=sati-sg/sg-48&compare=rathi-rb/rb-125-4&compare=gone",
    "/calc/torsion/?speed=1450",
    "/catalogue/",
    "/catalogue/sati-sg-m/",
    "/paes318/",
    "/paes318/tables/",
    "/paes318/flange/",
    "/methods/",
    "/methods/sizing/",
    "/accounts/sign-up/",
    "/accounts/sign-in/?next=/drive-lists/",
)
MISSING_PAGES = ("/nowhere/", "/shared/revoked/")
# The second look, dark and narrow, needs only the rules that depend on colour or on width.
SECOND_LOOK = {"runOnly": ["color-contrast", "link-in-text-block", "scrollable-region-focusable"]}
# Contrast is by far the slowest rule, so it is measured on one text of each size, colour and background.
SERIOUS_FINDINGS = """async (options) => {
    const backdrop = (box) => box ? getComputedStyle(box).backgroundColor + backdrop(box.parentElement) : "";
    const seen = new Set();
    for (const element of document.querySelectorAll("body *")) {
        const hasText = [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
        const { color, fontSize, fontWeight, opacity } = getComputedStyle(element);
        const look = [element.tagName, element.classList, color, fontSize, fontWeight, opacity] + backdrop(element);
        const sampled = (hasText || element.value) && element.checkVisibility() && !seen.has(look);
        if (sampled) seen.add(look);
        element.toggleAttribute("data-sampled", Boolean(sampled));
    }
    axe.configure({ rules: [{ id: "color-contrast", selector: "[data-sampled]" }] });
    const { violations } = await axe.run({ ...options, resultTypes: ["violations"], preload: false });
    return violations
        .filter((rule) => ["serious", "critical"].includes(rule.impact))
        .map((rule) => `${rule.id} in ${rule.nodes.length}, first ${rule.nodes[0].html.slice(0, 160)}`);
}"""


def faults(page):
    page.evaluate("document.querySelectorAll('details').forEach((fold) => { fold.open = true; })")
    page.evaluate(AXE_SCRIPT)  # through the debugging protocol, which the content security policy does not govern
    page.set_viewport_size(DESKTOP)
    page.emulate_media(color_scheme="light")
    found = page.evaluate(SERIOUS_FINDINGS, {})
    page.set_viewport_size(PHONE)
    page.emulate_media(color_scheme="dark")
    found += [f"dark, on a phone: {each}" for each in page.evaluate(SERIOUS_FINDINGS, SECOND_LOOK)]
    if (width := page.evaluate("document.documentElement.scrollWidth")) > PHONE["width"]:
        found.append(f"{width} px wide on a phone")
    return found


def assert_no_faults(page, paths, status=200):
    found = []
    for path in paths:
        response = page.goto(path)
        assert (response.status, response.request.redirected_from) == (status, None), path
        found += [f"{path}: {fault}" for fault in faults(page)]
    assert not found, "\n".join(found)


@pytest.fixture
def owners_page(page, owner_client, live_server):
    session = owner_client.cookies[settings.SESSION_COOKIE_NAME]
    page.context.add_cookies([{"name": session.key, "value": session.value, "url": live_server.url}])
    return page


@pytest.fixture
def owners_paths(transactional_db, owner, owner_client):
    """The pages of an account that has some of everything."""

    def post(path, **data):
        response = owner_client.post(path, data)
        assert response.status_code == 302, path
        return response.url

    project = Project.objects.create(owner=owner, name="Sugar mill")
    drive = {"speed": "1450", "driver_shaft": "42", "into": project.pk}
    saved = post("/calc/sizing/save/", save_name="Pump", power="15", **drive)
    key = SavedCalculation.objects.get().pk
    post("/calc/sizing/save/", save_name="Pump", power="22", saved=key, save_note="Bigger motor", **drive)
    post(f"{saved}revisions/2/share/")
    post(post("/calc/torque/save/", save_name="Fan", power="4", speed="960") + "delete/")
    columns = post("/drive-lists/", text="Tag\tPower (kW)\tSpeed (rpm)\nP-1\t15\t1450\nP-2\tlots\t1450\n")
    owner_client.get(columns)
    series = post("/own-series/nbk-moc-c/copy/")
    return [
        *("/saved/", "/projects/", f"/projects/{project.pk}/", "/bin/", "/letterhead/"),
        *(f"{saved}revisions/1/", f"{saved}history/", f"{saved}rename/", f"/shared/{ShareLink.objects.get().token}/"),
        *("/saved/compare/", f"/saved/compare/?pick={key}:1&pick={key}:2"),
        *("/accounts/", "/accounts/import/", "/accounts/delete/"),
        *("/own-series/", "/own-series/new/", "/own-series/import/", series, f"{series}add/"),
        *("/drive-lists/", columns),
    ]


def test_the_audit_finds_planted_faults(page):
    page.goto("/accounts/sign-in/")
    page.evaluate("""() => {
        const field = document.querySelector("main").appendChild(document.createElement("input"));
        field.style.minWidth = "600px";
        document.querySelector("h1").style.color = "#111";
    }""")
    found = "\n".join(faults(page))
    for fault in ("label in 1", "dark, on a phone: color-contrast", "px wide on a phone"):
        assert fault in found


def test_every_calculator(page):
    assert_no_faults(page, [f"/calc/{slug}/?open=all" for slug in CALCULATORS])


def test_public_pages(page, console_errors):
    assert_no_faults(page, PUBLIC_PAGES)
    page.get_by_role("button", name="Calculators").click()
    assert not faults(page)
    assert_no_faults(page, MISSING_PAGES, 404)
    assert all("404" in error for error in console_errors)
    console_errors.clear()


def test_error_pages(page):
    page.route(
        "**/error/*",
        lambda route: route.fulfill(
            content_type="text/html", body=render_to_string(route.request.url.rpartition("/")[2])
        ),
    )
    assert_no_faults(page, [f"/error/{name}.html" for name in ("400", "403_csrf", "429", "500")])


def test_an_accounts_pages(owners_page, owners_paths):
    assert_no_faults(owners_page, owners_paths)
    owners_page.get_by_role("button", name="Size 2 drives").click()
    owners_page.get_by_role("link", name="Download CSV").wait_for()
    assert not faults(owners_page)
