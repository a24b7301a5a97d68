"""What only version 1.0's import paths still use."""

import pytest

from calculators.engineering.worksheet.kinds import Kind
from calculators.engineering.worksheet.result import Candidate, Check, Worksheet
from calculators.engineering.worksheet.status import Status
from calculators.legacy import SeriesView, candidates_html, html_to_pdf
from calculators.models import Series
from calculators.quantities import Units
from calculators.rendering.view import WorksheetView

CANDIDATES = tuple(
    Candidate(f"s{n}/1", "jaw", "Maker", f"S{n}", "1", "", Status.PASS, 1.5, 100.0, 200.0, 0.05, "Bore", 0.5)
    for n in range(7)
)


def test_the_chosen_couplings_checks_follow_its_row():
    speed = Check("speed", "Top speed", Status.PASS, 10.0, 40.0, Kind.SPEED, 0.25)
    rows = candidates_html(list(enumerate(CANDIDATES, 1)), "s2/1", Units.SI, None, [speed]).split("</tr>")
    assert [index for index, row in enumerate(rows) if "Top speed 25" in row] == [4]
    assert "S2" in rows[3]


def test_a_view_splits_its_candidates_into_the_shortlist_and_the_rest():
    view = WorksheetView(Worksheet("", candidates=CANDIDATES), Units.SI)
    assert view.further_count == 3
    assert "S3" in view.leading_candidates
    assert "S3" not in view.further_candidates


@pytest.mark.django_db
def test_a_series_has_a_row_for_each_size_and_a_cell_for_each_heading():
    series = Series.objects.get(slug="sati-sg-m")
    view = SeriesView(series, Units.SI)
    rows = [row for _, line in view.lines for row in line]
    assert {row.key for row in rows} == {size.key for size in series.offered_sizes}
    assert {len(row.cells) for row in rows} == {len(view.headings)}


def test_html_becomes_a_pdf():
    assert html_to_pdf("<p>Text</p>").startswith(b"%PDF")
