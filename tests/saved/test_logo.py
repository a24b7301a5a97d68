import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image
from pypdf import PdfReader

from calculators.models.saved import Letterhead
from calculators.saved.logo import MOST_BYTES, LogoError, clean_logo


def picture(kind="PNG", size=(1200, 400), mode="RGB", colour=0):
    data = io.BytesIO()
    Image.new(mode, size, colour).save(data, kind)
    return data.getvalue()


@pytest.mark.parametrize(("kind", "mode"), [("PNG", "RGBA"), ("JPEG", "CMYK"), ("GIF", "P"), ("WEBP", "RGB")])
def test_a_picture_becomes_a_small_png_that_then_stays_the_same(kind, mode):
    logo = clean_logo(picture(kind, mode=mode) + b"trailing")
    opened = Image.open(io.BytesIO(logo))
    assert (opened.format, opened.size) == ("PNG", (600, 200))
    assert b"trailing" not in logo
    assert clean_logo(logo) == logo


def test_sixteen_bit_grey_keeps_its_shade():
    logo = clean_logo(picture(mode="I;16", colour=100 * 257))
    assert Image.open(io.BytesIO(logo)).getpixel((0, 0)) == (100, 100, 100)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"<svg/>", "not a PNG"),
        (picture()[:200], "damaged"),
        (bytes(MOST_BYTES + 1), "larger than 5 MB"),
        (picture(size=(5001, 5000), mode="1"), "25 million pixels"),
    ],
    ids=["svg", "cut short", "bytes", "pixels"],
)
def test_a_refusal_names_the_cause(data, cause):
    with pytest.raises(LogoError, match=cause):
        clean_logo(data)


def test_the_letterhead_heads_its_owners_reports_only(owner_client, outsider_client):
    def first_page(client):
        return PdfReader(
            io.BytesIO(client.get("/calc/torque/report.pdf?power=9&speed=900&service_factor=1").content)
        ).pages[0]

    refused = owner_client.post("/letterhead/", {"company": "Typed", "logo": SimpleUploadedFile("a.png", b"text")})
    assert "not a PNG" in refused.text
    assert 'value="Typed"' in refused.text
    owner_client.post("/letterhead/", {"logo": SimpleUploadedFile("a.png", picture())})
    owner_client.post("/letterhead/", {"company": "<b>Works</b>"})
    page = first_page(owner_client)
    assert "<b>Works</b>" in page.extract_text()
    assert len(page.images) == 1
    assert not first_page(outsider_client).images
    owner_client.post("/letterhead/", {"remove_logo": "on"})
    assert not Letterhead.objects.get().logo
