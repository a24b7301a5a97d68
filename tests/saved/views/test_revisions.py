import io

import pytest
from django.urls import reverse
from django.utils import timezone
from pypdf import PdfReader

from calculators.models.catalogue import Series, Size
from calculators.models.saved import Letterhead, Project, Revision, SavedCalculation, ShareLink
from calculators.panels.registry import CALCULATORS
from calculators.saved.forms import opening_fields

pytestmark = pytest.mark.django_db

DRIVE = {"power": "15", "speed": "1450", "service_factor": "1.5"}
CHECK = dict(CALCULATORS["check"].example)
ACCOUNT = {"username": "owner", "password": "grid-and-gear-42"}


def save(client, slug="torque", typed=DRIVE, **panel):
    client.post(reverse("save", args=[slug]), {**typed, "save_name": "Pump", **panel}, follow=True)
    return SavedCalculation.objects.latest("updated")


def revise(client, fields, **typed):
    return client.post("/calc/torque/save/", DRIVE | fields | typed, follow=True)


def share(client, saved, number=1):
    client.post(reverse("share_create", args=[saved.pk, number]), follow=True)
    return reverse("shared", args=[ShareLink.objects.latest("created").token])


def first_page(response):
    return " ".join(PdfReader(io.BytesIO(response.content)).pages[0].extract_text().split())


def change_size(key, **changes):
    size = Size.objects.get(key=key)
    for name, value in changes.items():
        setattr(size, name, value)
    size.save()


def own_size(owner, maker):
    series = Series.objects.create(owner=owner, slug=maker.lower(), family="jaw", maker=maker, name="A", source="Test")
    return Size.objects.create(series=series, size="1", rated_torque_nm=400, max_bore_mm=60, max_speed_rpm=5000)


@pytest.fixture
def saved(owner_client):
    return save(owner_client, save_note="Private remark")


@pytest.fixture
def project(owner):
    return Project.objects.create(owner=owner, name="Sugar mill")


def test_the_note_and_project_outlast_an_error_a_switch_of_units_and_signing_in(client, owner_client, project):
    fields = DRIVE | {"save_name": "Fan", "save_note": "<b>First</b>", "into": project.pk}
    for page in (
        owner_client.post("/calc/torque/save/", fields | {"speed": "fast"}),
        owner_client.post("/calc/torque/", fields | {"switch_units": "us"}),
        client.post(client.post("/calc/torque/keep/", fields).url, ACCOUNT, follow=True),
    ):
        assert 'value="&lt;b&gt;First&lt;/b&gt;"' in page.text
        assert f'value="{project.pk}" selected' in page.text
    client.logout()
    client.post(client.post("/calc/torque/save/", fields).url, ACCOUNT, follow=True)
    assert (project.calculations.get().name, Revision.objects.get().note) == ("Fan", "<b>First</b>")


def test_a_project_is_preselected_for_its_owner_alone(owner_client, outsider_client, project):
    assert f'value="{project.pk}" selected' in owner_client.get(f"/calc/torque/?into={project.pk}").text
    refusal = revise(outsider_client, {"save_name": "Mine", "into": project.pk})
    assert refusal.status_code == 404
    assert project.name not in refusal.text
    assert not SavedCalculation.objects.exists()


@pytest.mark.parametrize(("note", "cause"), [("x" * 501, "at most 500"), ("a\0b", "Null characters")])
def test_a_bad_note_is_refused(owner_client, note, cause):
    assert cause in revise(owner_client, {"save_name": "Fan", "save_note": note}).text
    assert not Revision.objects.exists()


def test_a_stale_tab_keeps_both_versions_and_does_not_undo_a_move(owner_client, saved, project):
    tab = opening_fields(saved, 1)
    assert "saved elsewhere" not in revise(owner_client, tab, power="20", into=project.pk).text
    page = revise(owner_client, tab, power="30").text
    assert "Revision 2 was saved elsewhere" in page
    assert f'href="/saved/compare/?pick={saved.pk}:2&amp;pick={saved.pk}:3"' in page
    kept = [(each.inputs["power"], each.based_on) for each in saved.revisions.order_by("number")]
    assert kept == [(["15"], None), (["20"], 1), (["30"], 1)]
    assert project.calculations.get() == saved


def test_going_back_to_an_old_revision_on_purpose_is_not_stale(owner_client, saved):
    revise(owner_client, opening_fields(saved, 1), power="20")
    page = owner_client.get(reverse("revision", args=[saved.pk, 1]))
    assert "A newer revision exists" in page.text
    assert "saved elsewhere" not in revise(owner_client, page.context["save_fields"]).text
    assert "edited from revision 1" in owner_client.get(reverse("saved_history", args=[saved.pk])).text


def test_an_old_revision_prints_with_its_own_date_and_says_that_it_is_old(owner_client, saved):
    Revision.objects.update(created="2021-03-04T12:00Z")
    revise(owner_client, opening_fields(saved, 1), power="20")
    # The page's form also sends its untouched drop-down lists.
    text = first_page(owner_client.post(reverse("revision_report", args=[saved.pk, 1]), DRIVE | {"paper": "a4"}))
    assert text.count("2021-03-04") == 2
    assert "1 (superseded)" in text
    assert "98.79" in text  # 15,000 W / (2π × 1450 / 60)


@pytest.mark.parametrize("slug", CALCULATORS)
def test_a_fresh_save_has_no_drift_and_compares_with_another_calculator(owner_client, saved, slug):
    other = save(owner_client, slug, {**CALCULATORS[slug].example, "tag": "P-102"})
    assert owner_client.get(other.get_absolute_url()).context["reopened"].drift is None
    assert owner_client.get("/saved/compare/", {"pick": [other.pk, other.pk]}).context["count"] == 0
    assert owner_client.get("/saved/compare/", {"pick": [saved.pk, other.pk]}).context["count"] > 0


def test_a_lowered_rating_shows_on_the_page_the_pdf_and_the_link(client, owner_client):
    saved = save(owner_client, "check", CHECK)
    change_size(CHECK["coupling"], rated_torque_nm=50)  # under the nominal 98.79 N·m
    page = owner_client.get(saved.get_absolute_url())
    assert page.context["worksheet"].verdict != "fail"
    assert "against 50\N{NO-BREAK SPACE}N·m" in page.text
    assert "Today’s result differs" in client.get(share(owner_client, saved)).text
    printed = first_page(owner_client.get(reverse("saved_report", args=[saved.pk])))
    assert "1 (outdated)" in printed
    assert "another result, with the verdict “fail”" in printed
    assert owner_client.get(reverse("revision_today", args=[saved.pk, 1])).context["worksheet"].verdict == "fail"


def test_a_withdrawn_size_still_reopens_and_says_why_it_is_refused(owner_client):
    saved = save(owner_client, "check", CHECK)
    change_size(CHECK["coupling"], withdrawn=True)
    page = owner_client.get(saved.get_absolute_url())
    assert "no longer accepted" in page.text
    assert page.context["reopened"].drift.refusals[0].startswith("Catalogue size: ")
    assert page.context["worksheet"].chosen == CHECK["coupling"]


def test_the_same_drive_in_other_units_does_not_differ(owner_client, saved):
    other = save(owner_client, typed=DRIVE | {"power": "15 kW", "units": "us"})
    assert "No line differs" in owner_client.get("/saved/compare/", {"pick": [saved.pk, other.pk]}).text


@pytest.mark.parametrize("number", ["0", "2", "9" * 30, "x", "\0", ""])
def test_a_missing_revision_is_not_found(owner_client, saved, number):
    assert owner_client.get("/saved/compare/", {"pick": [saved.pk, f"{saved.pk}:{number}"]}).status_code == 404
    assert owner_client.get(f"/saved/{saved.pk}/revisions/{number}/").status_code == 404


def test_one_pick_asks_for_another(owner_client, saved):
    assert "you picked 1" in owner_client.get("/saved/compare/", {"pick": saved.pk}).text


def test_a_checker_sees_one_revision_and_nothing_else(client, owner_client, owner, saved, project):
    Letterhead.objects.create(owner=owner, company="Mill Engineering")
    address = share(owner_client, saved)
    revise(owner_client, opening_fields(saved, 1), power="77.7", into=project.pk)
    page, pdf = client.get(address), client.get(f"{address}report.pdf")
    assert "98.79" in page.text
    assert "A newer revision exists" in page.text
    for private in ("77.7", str(saved.pk), project.name, "Private remark", owner.username):
        assert private not in page.text
    assert "Mill Engineering" in first_page(pdf)
    for response in (page, pdf):
        assert "noindex" in response["X-Robots-Tag"]
        assert "no-store" in response["Cache-Control"]
        assert response["Referrer-Policy"] == "no-referrer"


@pytest.mark.parametrize("slug", ["check", "sizing"])
def test_a_link_works_with_a_private_series_and_shows_no_other(client, owner_client, owner, slug):
    size = own_size(owner, "Localworks")
    address = share(owner_client, save(owner_client, slug, CHECK | {"coupling": size.key}))
    own_size(owner, "Secretworks")
    page = client.get(address)
    assert "Localworks" in page.text
    assert page.context["reopened"].drift is None
    assert "Secretworks" not in {each.maker for each in page.context["reopened"].calculation.form.tables.series}


@pytest.mark.parametrize("end", ["revoke", "bin"])
def test_a_link_dies(client, owner_client, saved, end):
    address = share(owner_client, saved)
    if end == "revoke":
        owner_client.post(reverse("share_revoke", args=[saved.pk, ShareLink.objects.get().token]))
    else:
        SavedCalculation.objects.update(deleted=timezone.now())
    assert [client.get(address + tail).status_code for tail in ("", "report.pdf")] == [404, 404]


def test_an_outsider_gets_nothing(client, outsider_client, owner_client, saved):
    share(owner_client, saved)
    token, theirs = ShareLink.objects.get().token, save(outsider_client)
    for method, address in [
        ("get", reverse("saved_history", args=[saved.pk])),
        ("get", reverse("revision", args=[saved.pk, 1])),
        ("get", reverse("revision_today", args=[saved.pk, 1])),
        ("get", reverse("revision_report", args=[saved.pk, 1])),
        ("post", reverse("revision_report", args=[saved.pk, 1])),
        ("get", f"/saved/compare/?pick={theirs.pk}&pick={saved.pk}:1"),
        ("post", reverse("share_create", args=[saved.pk, 1])),
        ("post", reverse("share_revoke", args=[saved.pk, token])),
        ("post", reverse("share_revoke", args=[theirs.pk, token])),
    ]:
        assert getattr(outsider_client, method)(address).status_code == 404, address
        assert getattr(client, method)(address).url.startswith(reverse("sign_in"))
    assert ShareLink.objects.get().token == token
