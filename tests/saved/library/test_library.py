import html
import re

import pytest
from django.urls import reverse

from calculators.models.saved import Project, Revision, SavedCalculation
from tests.saved_work import save_example

pytestmark = pytest.mark.django_db
TICKED = "/saved/ticked/"


@pytest.fixture
def project(owner):
    return Project.objects.create(owner=owner, name="Mill")


@pytest.fixture
def add(owner):
    return lambda name, **fields: SavedCalculation.objects.create(
        owner=owner, name=name, **{"calculator": "torque"} | fields
    )


def names(response):
    return [row["saved"].name for row in response.context["rows"]]


def undo(client, response):
    offer = response.context["undo"]
    return client.post(offer["action"], {"pick": offer["keys"]}, follow=True)


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ({}, ["Öl 100%", "Pump", "fan"]),
        ({"sort": "oldest"}, ["fan", "Pump", "Öl 100%"]),
        ({"sort": "name"}, ["fan", "Pump", "Öl 100%"]),
        ({"sort": "tag"}, ["Pump", "fan", "Öl 100%"]),
        ({"sort": "verdict"}, ["fan", "Pump", "Öl 100%"]),
        ({"q": "p-101 JAW"}, ["Pump"]),
        ({"q": "öl"}, ["Öl 100%"]),
        ({"q": "%"}, ["Öl 100%"]),
        ({"verdict": "fail"}, ["fan"]),
        ({"verdict": "none"}, ["Öl 100%"]),
        ({"calculator": "sizing"}, ["Pump"]),
        ({"project": "none"}, ["Öl 100%", "Pump"]),
    ],
)
def test_search_filters_and_sorts(owner_client, add, project, query, expected):
    add("fan", verdict="fail", tag="V-1", project=project)
    add("Pump", verdict="pass", tag="P-101", subject="Jaw 38", calculator="sizing")
    add("Öl 100%")
    assert names(owner_client.get("/saved/", query)) == expected


def test_paging_keeps_the_search_and_sort_and_counts_nothing(owner_client, add, django_assert_num_queries):
    for number in range(27):
        add(f"Pump {number:02}")
    add("Valve")
    with django_assert_num_queries(4) as queries:  # session, user, projects, rows
        first = owner_client.get("/saved/?q=pump&sort=name")
    assert "COUNT" not in str(queries.captured_queries)
    following = html.unescape(re.search(r'href="([^"]+)" rel="next"', first.text)[1])
    assert names(owner_client.get(f"/saved/{following}")) == ["Pump 25", "Pump 26"]
    assert owner_client.get("/saved/?page=999999999").context["page"].number == 2


@pytest.mark.parametrize("name", ["q", "project", "calculator", "verdict", "sort"])
@pytest.mark.parametrize("text", ["a\0", "9" * 5000])
def test_a_bad_parameter_gets_a_message(owner_client, add, name, text):
    add("Pump")
    response = owner_client.get("/saved/", {name: text, "page": text})
    assert list(response.context["form"].errors) == [name]
    assert names(response) == ["Pump"]


def test_a_project_is_created_and_edited_and_its_name_stays_text(owner_client, project):
    assert "already have a project" in owner_client.post("/projects/", {"name": "mill"}).text
    page = owner_client.post("/projects/", {"name": "<b>Kiln</b>"}, follow=True)
    kiln = page.context["project"]
    assert "<b>Kiln" not in page.text
    assert f"/calc/train/?into={kiln.pk}" in page.text
    owner_client.post(reverse("project_edit", args=[kiln.pk]), {"name": "Kiln", "description": "Line 2"})
    assert Project.objects.get(name="Kiln").description == "Line 2"


def test_a_duplicate_is_the_latest_revision_in_the_same_project(owner_client, project):
    saved = save_example(owner_client, "P" * 120, project)
    owner_client.post(reverse("saved_duplicate", args=[saved.pk]))
    copy = project.calculations.exclude(pk=saved.pk).get()
    assert copy.name == "P" * 113 + " (copy)"
    assert copy.latest_revision().worksheet == saved.latest_revision().worksheet


def test_ticked_rows_move_compare_and_delete(owner_client, add, project):
    keys = [add(name).pk for name in "abc"]
    moved = owner_client.post(TICKED, {"action": "move", "to": project.pk, "pick": keys[:2], "back": "/saved/?q=a"})
    assert (moved.url, project.calculations.count()) == ("/saved/?q=a", 2)
    compared = owner_client.post(TICKED, {"action": "compare", "pick": keys[:2]})
    assert compared.url == f"{reverse('compare')}?pick={keys[0]}&pick={keys[1]}"
    refused = owner_client.post(TICKED, {"action": "compare", "pick": keys}, follow=True)
    assert "you ticked 3" in refused.text
    assert all(row["ticked"] for row in refused.context["rows"])
    deleted = owner_client.post(TICKED, {"action": "delete", "pick": keys[:2]}, follow=True)
    assert names(deleted) == ["c"]
    assert names(undo(owner_client, deleted)) == ["c", "b", "a"]


@pytest.mark.parametrize("back", ["//elsewhere.invalid/", "bin", "/\n"])
def test_only_our_own_pages_are_gone_back_to(owner_client, back):
    assert owner_client.post(TICKED, {"back": back}).url == "/saved/"


def test_a_project_comes_back_with_just_what_went_with_it(owner_client, add, project):
    add("Kept", project=project)
    owner_client.post(reverse("saved_delete", args=[add("Scrapped", project=project).pk]))
    deleted = owner_client.post(reverse("project_delete", args=[project.pk]), follow=True)
    assert names(owner_client.get("/saved/")) == []
    in_bin = owner_client.get("/bin/")
    assert [saved.name for saved in in_bin.context["page"].rows] == ["Scrapped"]
    assert "Project with 1 calculation<" in in_bin.text
    assert names(undo(owner_client, deleted)) == ["Kept"]


def test_a_calculation_restored_alone_leaves_its_binned_project(owner_client, add, project):
    saved = add("Pump", project=project)
    owner_client.post(reverse("saved_delete", args=[saved.pk]))
    owner_client.post(reverse("project_delete", args=[project.pk]))
    assert "in no project" in owner_client.post("/bin/restore/", {"pick": saved.pk}, follow=True).text
    assert names(owner_client.get("/saved/?project=none")) == ["Pump"]


def test_deleting_for_good_asks_first_and_reaches_only_the_bin(owner_client, outsider_client, add, project):
    save_example(owner_client, "Inside", project)
    alone, other, kept = add("Alone", project=project), add("Other"), add("Kept")
    owner_client.post(TICKED, {"action": "delete", "pick": [alone.pk, other.pk]})
    owner_client.post(reverse("project_delete", args=[project.pk]))
    outsider_client.post("/bin/empty/")
    address = reverse("project_destroy", args=[project.pk])
    assert "cannot be undone" in owner_client.get(address).text
    assert Revision.objects.exists()
    owner_client.post(address)
    assert not Revision.objects.exists()
    assert owner_client.post(reverse("saved_destroy", args=[kept.pk])).status_code == 404
    owner_client.post(reverse("saved_destroy", args=[other.pk]))
    assert set(SavedCalculation.objects.all()) == {alone, kept}
    owner_client.post("/bin/empty/")
    assert SavedCalculation.objects.get() == kept


@pytest.mark.parametrize(
    ("route", "target", "methods"),
    [
        ("saved_rename", "saved", "get post"),
        ("saved_delete", "saved", "get post"),
        ("saved_duplicate", "saved", "post"),
        ("saved_destroy", "binned", "get post"),
        ("project", "project", "get"),
        ("project_report", "project", "get"),
        ("project_edit", "project", "get post"),
        ("project_delete", "project", "post"),
        ("project_restore", "binned_project", "post"),
        ("project_destroy", "binned_project", "get post"),
    ],
)
def test_an_outsider_finds_nothing(owner, owner_client, outsider_client, add, project, route, target, methods):
    targets = {
        "saved": save_example(owner_client, "Pump"),
        "binned": add("Old", deleted=project.created),
        "project": project,
        "binned_project": Project.objects.create(owner=owner, name="Old", deleted=project.created),
    }
    address = reverse(route, args=[targets[target].pk])
    for method in methods.split():
        assert getattr(outsider_client, method)(address).status_code == 404
        assert getattr(owner_client, method)(address).status_code in (200, 302)


def test_an_outsider_cannot_tick_or_move_into_what_is_not_theirs(outsider_client, add, project):
    saved, binned = add("Pump"), add("Old", deleted=project.created)
    theirs = save_example(outsider_client, "Theirs")
    for address, data in [
        *((TICKED, {"action": act, "pick": [theirs.pk, saved.pk]}) for act in ("delete", "move", "compare", "print")),
        (TICKED, {"action": "move", "pick": theirs.pk, "to": project.pk}),
        (TICKED, {"action": "move", "pick": theirs.pk, "to": "\0"}),
        (TICKED, {"action": "delete", "pick": "\0"}),
        ("/bin/restore/", {"pick": binned.pk}),
    ]:
        assert outsider_client.post(address, data).status_code == 404
    assert names(outsider_client.get("/saved/", {"project": project.pk})) == ["Theirs"]
    assert "The bin is empty" in outsider_client.get("/bin/").text
