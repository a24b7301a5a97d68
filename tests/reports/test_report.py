import io

import pytest
from pypdf import PdfReader

from calculators.engineering.worksheet.result import Worksheet
from calculators.quantities import Units
from calculators.reports import pdf
from calculators.reports.report import PdfUnavailableError, report_html, report_pdf
from calculators.reports.title_block import TitleBlock
from couplingsite import __version__
from tests.rendering.samples import sample

AWKWARD = '"}<b>Mill & Co</b>'


def test_the_pdf_leads_with_the_verdict_and_numbers_its_pages():
    document = PdfReader(io.BytesIO(report_pdf(sample(), Units.SI, TitleBlock(AWKWARD, "P-101", "A. Author"))))
    pages = [" ".join(page.extract_text().split()) for page in document.pages]
    for words in ("FAIL", "Maker S 8", "Fit two keys.", "98.79 N·m", "A. Author"):
        assert words in pages[0]
    for number, page in enumerate(pages, 1):
        for words in (f"Page {number} of {len(pages)}", __version__, AWKWARD):
            assert words in page
    for words in ("Annex 1: Start-up", "licensed engineer", "Not assessed", "estimate", "Commissioning checklist"):
        assert words in " ".join(pages)


@pytest.mark.parametrize(("paper", "width"), [("a4", 595), ("letter", 612)])
def test_paper_sizes(paper, width):
    document = PdfReader(io.BytesIO(report_pdf(Worksheet("Empty"), Units.US, TitleBlock(paper=paper))))
    assert [round(page.mediabox.width) for page in document.pages] == [width]


def test_without_weasyprint_there_is_advice_and_a_printable_page(monkeypatch, tmp_path, request):
    (tmp_path / "weasyprint.py").write_text("print('Advice'); raise OSError('cannot load library')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setattr(pdf, "_maker", pdf.PdfWorker())
    request.addfinalizer(pdf._maker.stop)
    with pytest.raises(PdfUnavailableError, match="Pango") as refusal:
        report_pdf(sample(), Units.SI, TitleBlock())
    html = report_html(sample("<img>"), Units.SI, TitleBlock(AWKWARD), notice=str(refusal.value))
    assert "Pango" in html
    assert "/static/css/report.css" in html
    assert "<img" not in html
    assert "<b>Mill" not in html
