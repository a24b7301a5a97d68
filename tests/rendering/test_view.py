import re

from django.template.loader import render_to_string

from calculators.engineering.worksheet.result import Worksheet
from calculators.quantities import Units
from calculators.rendering.page import PageState, ResultPage
from tests.rendering.samples import sample


def fragment(worksheet, units=Units.SI, address="/?a=1", opened=("all",)):
    view = ResultPage(worksheet, units, lambda link: f"/{link.calculator}?a=1&b=2", address, PageState(opened))
    return render_to_string("worksheet/result.html", {"view": view})


def test_the_verdict_names_the_governing_check_without_rounding_across_its_limit():
    verdict = fragment(sample()).partition("</section>")[0]
    assert all(words in verdict for words in ("Fail", "Key pressure", "100.4\u00a0%"))


def test_the_chosen_candidate_is_never_folded_away():
    shown = fragment(sample(), opened=())
    assert re.findall('data-choose="s:(.*?)"', shown) == ["1", "8"]
    assert re.findall('data-choose="([^"]*)"[^>]*aria-current', shown) == ["s:8"]


def test_a_stored_worksheet_holds_every_fold_as_none_can_be_fetched():
    stored = fragment(sample(), address="", opened=())
    assert stored.count('class="fold-body"') == fragment(sample()).count('class="fold-body"') > 5
    assert "data-toggle" not in stored


def test_ids_are_unique_and_the_same_in_both_systems():
    html = fragment(sample())
    ids = re.findall(' id="(.*?)"', html)
    assert len(ids) == len(set(ids))
    assert ids == re.findall(' id="(.*?)"', fragment(sample(), Units.US))
    assert all(" id=" in tag for tag in re.findall("<details.*?>", html))


def test_text_stays_text_and_nothing_is_styled_inline():
    html = fragment(sample('"><img src=x>'))
    assert "<img" not in html
    assert "&lt;img" in html
    assert "style=" not in html
    assert "\ue000" not in html


def test_a_worksheet_without_checks_has_no_verdict():
    html = fragment(Worksheet("Design torque"))
    assert "Design torque" in html
    assert "status" not in html
