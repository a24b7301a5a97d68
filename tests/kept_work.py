"""Opens a kept account of tests/data, wherever it has been loaded."""

import io
import re
from html import unescape

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse
from pypdf import PdfReader

from calculators.models.preferences import stored_makers
from calculators.models.saved import Revision, ShareLink
from calculators.saved import codec
from tests.conftest import signed_in_client

CALCULATOR_COUNTS = {1: 17, 2: 23, 3: 23}  # by format version
_NOT_THE_ACCOUNTS = re.compile(r"/(calc|catalogue|paes318|static)/|.*\.pdf$")


def crawl(client, *starts):
    """Every page that links lead to, by address."""
    pages, waiting = {}, list(starts)
    while waiting:
        address = waiting.pop()
        if address in pages or _NOT_THE_ACCOUNTS.match(address):
            continue
        response = client.get(address, follow=True)
        assert response.status_code == 200, address
        pages[address] = unescape(response.text) if "html" in response["Content-Type"] else ""
        waiting += re.findall(r'href="(/[^"?#]*)"', pages[address])
    return pages


def open_everything(version, share_links):
    owner = User.objects.get(username="owner")
    client = signed_in_client(owner)
    histories = [reverse("saved_history", args=[row.pk]) for row in owner.saved_calculations.filter(deleted=None)]
    pages = crawl(client, *map(reverse, ("account", "saved_list", "bin", "drive_lists", "own_series_list")), *histories)

    revisions = Revision.objects.filter(calculation__deleted=None)
    assert len({revision.calculation.calculator for revision in revisions}) == CALCULATOR_COUNTS[version]
    for revision in revisions:
        assert client.get(reverse("revision", args=[revision.calculation_id, revision.number])).status_code == 200
        stored = revision.worksheet
        decoded = codec.encode(codec.decode(stored, revision.format_version))
        assert_holds(decoded, stored)

    # T = P / (2 pi n) at 1,450 rpm: 11 kW gives 72.44 N·m, and 15 kW gives 98.79 N·m.
    pump = owner.saved_calculations.get(name="Cooling pump")
    assert "72.44" in client.get(reverse("revision", args=[pump.pk, 1])).text
    assert "98.79" in pages[pump.get_absolute_url()]
    pdf = PdfReader(io.BytesIO(client.get(reverse("saved_report", args=[pump.pk])).content))
    printed = " ".join(page.extract_text() for page in pdf.pages)
    assert all(words in printed for words in ("98.79", "P-101A", "Müller Pumps", "Spider"))

    today = client.post(reverse("result", args=["check"]), pump.latest_revision().inputs).json()
    assert pytest.approx(300) in [check["limit"] for check in today["checks"].values()]
    assert "Cooling pump" in pages[reverse("project", args=[pump.project_id])]
    assert "Scrapped fan" in pages[reverse("bin")]
    assert "Spider" in pages[reverse("own_series", args=[owner.series.get().slug])]
    assert "148.2" in pages[owner.drive_lists.get().get_absolute_url()]  # 1.5 × 98.79 N·m

    assert ShareLink.objects.count() == share_links
    for link in ShareLink.objects.all():
        assert "98.79" in Client().get(reverse("shared", args=[link.token])).text

    if version >= 2:
        open_what_version_2_added(owner, client)
    if version >= 3:
        open_what_version_3_added(owner)


def open_what_version_3_added(owner):
    series = owner.series.get()
    assert (series.peak_count, series.recurring_within_rated) == (1000, True)
    described = owner.saved_calculations.get(name="Described pump").latest_revision()
    worksheet = codec.decode(described.worksheet, described.format_version)
    assert worksheet.unused_words == ("zirconia",)
    assert worksheet.questions[0].topic == "API 610"


def open_what_version_2_added(owner, client):
    assert stored_makers(owner.pk) == ["Rathi", "SATI"]
    series = owner.series.get()
    size = series.sizes.get()
    assert (series.spacer, series.hub_type, series.doubts) == ("spacer", "keyed", {"mass_kg": "Estimated."})
    assert (size.bush, size.stock_spacers, size.doubts) == ("1610", [[100], [140, None, 9000]], {"gap_mm": "Scaled."})

    ordered = owner.saved_calculations.get(name="Ordered pump").latest_revision()
    worksheet = codec.decode(ordered.worksheet, ordered.format_version)
    assert all((worksheet.assumed, worksheet.order, worksheet.drawings))

    train = owner.saved_calculations.get(name="Own train").latest_revision()
    assert size.key in train.inputs["coupling"]
    today = client.post(reverse("result", args=["train"]), train.inputs)
    assert today.status_code == 200
    assert "Spider" in today.text


def assert_holds(now, then):
    """Today's form may have more fields, but has lost and changed none."""
    if isinstance(then, dict):
        for name, value in then.items():
            assert_holds(now[name], value)
    elif isinstance(then, list):
        for pair in zip(now, then, strict=True):
            assert_holds(*pair)
    else:
        assert now == then
