from dataclasses import replace

from calculators.engineering.worksheet.result import Candidate, Worksheet
from calculators.engineering.worksheet.status import Status
from calculators.quantities import Units
from calculators.rendering.candidates import (
    each_size_once,
    ranked_table_html,
    shortlist,
    shortlist_html,
    split_candidates,
)
from calculators.reports.view import ReportView

FAMILIES_AND_SERIES = [*[("jaw", "A")] * 4, *[("jaw", "B")] * 3, ("disc", "C"), ("disc", "D"), ("grid", "E")]
RANKED = [
    Candidate(f"key-{rank}", family, "Maker", series, "1", "", Status.PASS, 1, 10, 20, None, "Bore", 0.5)
    for rank, (family, series) in enumerate(FAMILIES_AND_SERIES, 1)
]


def ranks(chosen):
    return [[rank for rank, _ in part] for part in split_candidates(RANKED, chosen)]


def test_the_best_of_each_family_lead_and_other_series_make_up_the_number():
    assert ranks("key-1") == [[1, 5, 8, 10], [2, 3, 4, 6, 7, 9]]


def test_the_chosen_coupling_joins_the_leaders():
    assert ranks("key-7") == [[1, 5, 7, 8, 10], [2, 3, 4, 6, 9]]


def test_an_unsuited_kind_is_shortlisted_only_when_nothing_ranks_higher():
    judged = [replace(it, suitability="suited" if it.family == "jaw" else "unsuited") for it in RANKED]
    assert [each.key for each in shortlist(judged, "")] == ["key-1", "key-5"]
    assert [each.key for each in shortlist(judged[7:], "")] == ["key-8"]


def test_a_line_whose_shaft_connection_fails_is_no_pass():
    html = shortlist_html([replace(RANKED[0], connection=Status.FAIL)], "", Units.SI, None, lambda *_: "")
    assert "status-fail" in html
    assert "status-pass" not in html


def test_the_long_list_and_the_report_count_a_failing_connection_too():
    failing = replace(RANKED[0], connection=Status.FAIL)
    printed, _ = ReportView(Worksheet("", candidates=(failing,)), Units.SI).alternatives_table(5)
    for html in (ranked_table_html([(1, failing)], "", Units.SI, None), printed):
        assert "status-fail" in html
        assert "status-pass" not in html


def test_a_row_shows_its_suitability_margin_and_a_failing_connection():
    judged = replace(RANKED[0], suitability="possible", why="<stiff>", running_margin=3.456, connection=Status.FAIL)
    html, plain = (ranked_table_html([(1, each)], "", Units.SI, None) for each in (judged, RANKED[0]))
    for words in ("Possible:</b> &lt;stiff&gt;", ">3.46<", "connection fails"):
        assert words in html
        assert words not in plain


def test_a_larger_size_with_its_own_row_is_offered_once():
    smaller = replace(RANKED[0], clean_pass_key="key-2", clean_pass_size="2")
    assert each_size_once([smaller, RANKED[1]]) == RANKED[:2]
    assert each_size_once([smaller]) == [smaller]
