import io
import re

import pytest
from django.urls import reverse
from pypdf import PdfReader

from calculators.models.saved import Letterhead, Project
from calculators.reports import pdf
from calculators.reports.pdf import PdfUnavailableError
from calculators.saved.library.views import project_report
from tests.saved_work import save_example

pytestmark = pytest.mark.django_db


@pytest.fixture
def project(owner):
    return Project.objects.create(owner=owner, name="<i>Mill</i>")


@pytest.fixture
def address(project):
    return reverse("project_report", args=[project.pk])


def pages(response):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(response.content)).pages]


def test_the_contents_lead_to_each_report_in_its_own_units(owner, owner_client, project, address):
    Letterhead.objects.create(owner=owner, company="Example Works")
    save_example(owner_client, "P-10", project, units="us")
    save_example(owner_client, "P-2", project, "key")
    save_example(owner_client, "Elsewhere")
    texts = pages(owner_client.get(address))
    assert "<i>Mill</i>" in texts[0]
    assert "Pass: 1 · No checks: 1" in texts[0]
    assert "Elsewhere" not in "".join(texts)
    first, second = map(int, re.findall(r"\.{5,} ?(\d+)", texts[0]))
    assert first == 2
    assert "MPa" in texts[first - 1]
    assert "lbf·in" in texts[second - 1]
    assert "1. P-2" in texts[second - 2]  # the running head
    assert [number for number, text in enumerate(texts, 1) if "Example Works" in text] == [1, first, second]
    assert "Revision 1" in texts[second - 1]
    assert all(f"Page {number} of {len(texts)}" in text for number, text in enumerate(texts, 1))


def test_two_processes_keep_the_order_and_the_second_ends(owner_client, project, address, monkeypatch):
    started, start = [], pdf._start
    monkeypatch.setattr(pdf, "_start", lambda: started.append(start()) or started[-1])
    monkeypatch.setattr(pdf, "_DOCUMENTS_FOR_SECOND_WORKER", 3)
    monkeypatch.setattr("os.cpu_count", lambda: 2)
    monkeypatch.setattr("calculators.reports.project_report._ENTRIES_TO_A_PAGE", 1)  # too long a guess at the cover
    for name in ("P-1", "P-2", "P-3"):
        save_example(owner_client, name, project)
    texts = pages(owner_client.get(address))
    starts = list(map(int, re.findall(r"\.{5,} ?(\d+)", texts[0])))
    assert [re.search(r"P-\d", texts[start - 1])[0] for start in starts] == ["P-1", "P-2", "P-3"]
    assert {process.poll() is None for process in started if process is not pdf._maker.process} == {False}


def test_the_summary_flags_unreadable_and_outdated_revisions(owner_client, project, address):
    save_example(owner_client, "Future", project).revisions.update(format_version=99)
    revision = save_example(owner_client, "Past", project).latest_revision()
    revision.inputs["power"] = ["900 kW"]
    revision.save()
    texts = pages(owner_client.get(address))
    assert "Unreadable: 1" in texts[0]
    assert "Outdated" in texts[0]
    assert "newer version" in texts[1]


def test_an_empty_project_says_so(owner_client, address):
    assert "nothing to print" in owner_client.get(address, follow=True).text


def test_a_large_project_prints_in_parts_or_as_a_selection(owner_client, project, address, monkeypatch):
    monkeypatch.setattr(project_report, "MOST_CALCULATIONS", 2)
    keys = [save_example(owner_client, name, project).pk for name in ("Alpha", "Beta", "Gamma")]
    assert "up to 2 calculations" in owner_client.get(address).text
    cover = pages(owner_client.get(address, {"part": 2}))[0]
    assert "Part 2 of 2: 1 of" in cover
    assert "Gamma" in cover
    cover = pages(owner_client.post("/saved/ticked/", {"action": "print", "pick": keys[1]}, follow=True))[0]
    assert "A selection: 1 of" in cover
    assert "Alpha" not in cover
    assert "Tick fewer" in owner_client.get(address, {"pick": keys}, follow=True).text
    for query in ({"part": "9" * 5000}, {"pick": save_example(owner_client, "Elsewhere").pk}):
        assert owner_client.get(address, query).status_code == 404


def test_without_pango_it_is_a_page_to_print(owner_client, project, address, monkeypatch):
    def unavailable(report):
        raise PdfUnavailableError("Install Pango.")

    monkeypatch.setattr(project_report, "project_pdf", unavailable)
    save_example(owner_client, "Pump", project)
    page = owner_client.get(address).text
    assert "Install Pango." in page
    assert 'id="report-1"' in page


def test_page_numbers_links_and_bookmarks_allow_for_a_long_summary(owner_client, project, address):
    project.description = "A line\n" * 70
    project.save()
    for name in ("Alpha", "Beta"):
        save_example(owner_client, name, project, paper="letter")
    response = owner_client.get(address)
    document, texts = PdfReader(io.BytesIO(response.content)), pages(response)
    starts = [index for index, text in enumerate(texts) if "Revision 1" in text]
    assert starts[0] == 2
    assert re.findall(r"\.{5,} ?(\d+)", texts[1]) == [str(index + 1) for index in starts]
    marks = {mark.title: mark for mark in document.outline if not isinstance(mark, list)}
    targets = [document.named_destinations[link.get_object()["/Dest"]] for link in document.pages[1].annotations]
    for destinations in ([marks["1. Alpha"], marks["2. Beta"]], targets):
        assert sorted(set(map(document.get_destination_page_number, destinations))) == starts
    assert {round(page.mediabox.width) for page in document.pages} == {612}  # 8.5 in
