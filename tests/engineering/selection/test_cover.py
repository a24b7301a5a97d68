from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.engineering.selection.plant.cover import fewest_sizes
from calculators.engineering.selection.plant.serving import spares_for, spares_in_all

# M serves the most, and a greedy choice starts with it; but L and R serve all between them.
TRAP = ["aML", "bML", "cL", "dMR", "eMR", "fR"]
# Each size serves two neighbours of a ring of five, so that it takes three; only two drives share no size.
RING = ["ab", "bc", "cd", "de", "ea"]


def test_a_size_that_the_others_make_needless_is_dropped():
    assert fewest_sizes(TRAP).sizes == tuple("LLLRRR")


def test_a_drive_keeps_its_size_where_moving_saves_nothing():
    assert fewest_sizes(["ba", "dc", "dc"]).sizes == tuple("bdd")


def test_a_search_cut_short_still_serves_all_and_says_so():
    whole, cut = fewest_sizes(RING), fewest_sizes(RING, most_steps=0)
    assert (len(set(whole.sizes)), whole.exact, cut.exact) == (3, True, False)
    assert all(size in sizes for size, sizes in zip(cut.sizes, RING, strict=True))


@given(st.lists(st.lists(st.sampled_from("abcdefghi"), min_size=1, max_size=4, unique=True), max_size=20))
def test_it_agrees_with_trying_every_choice(serving):
    choices = (set(choice) for count in range(10) for choice in combinations("abcdefghi", count))
    least = next(choice for choice in choices if all(choice.intersection(sizes) for sizes in serving))
    cover = fewest_sizes(serving)
    assert (len(set(cover.sizes)), cover.exact) == (len(least), True)
    assert all(size in sizes for size, sizes in zip(cover.sizes, serving, strict=True))


@pytest.mark.parametrize(("couplings", "spares"), [(1, 1), (10, 1), (11, 2)])
def test_spares_are_rounded_up(couplings, spares):
    assert spares_for(couplings) == spares
    assert spares_in_all(["a"] * couplings + ["b"]) == spares + 1
