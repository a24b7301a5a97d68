import pytest

from calculators.engineering.catalogue.families import Family
from calculators.engineering.catalogue.finding import (
    find_sizes,
    named_exactly,
    not_in_catalogue,
    size_meant,
    size_name,
    withdrawn_name,
)
from calculators.engineering.catalogue.series import Coupling, Series, designation
from calculators.engineering.catalogue.tables import Tables
from calculators.fixture_tables import shipped_tables


def series(slug, maker, name, sizes, elements=("",), **more):
    lines = tuple(
        tuple(Coupling(f"{slug}/{size}{element[-10:-8]}", size, 1.0, element) for size in sizes) for element in elements
    )
    return Series(slug, Family.JAW, maker, name, "Names only", lines, **more)


TABLES = Tables(
    (
        series("t20", "Falk", "Steelflex T20", ["1020T", "1070T"]),
        series("t10", "Falk", "Steelflex T10", ["1020T", "1070T"]),
        series("r10", "Falk", "Wrapflex R10", ["10R", "20R"]),
        series("es", "Rexnord", "Omega ES", ["ES10"]),
        series("e", "Rexnord", "Omega E", ["E100", "E10", "E140"]),
        series("71", "Rexnord", "Thomas Series 71", ["225"]),
        series("52", "Rexnord", "Thomas Series 52", ["125", "225"]),
        series("rotex", "KTR", "ROTEX steel", ["38", "42"], ["T-PUR 92 Shore A", "T-PUR 98 Shore A"]),
        series("l", "Rathi", "L", ["L090", "L095"]),
        series("hrc", "SATI", "SG-HRC-M", ["HRC180"]),
        series("pf", "Renold", "Pinflex", ["PF9BB6", "PF6BB9"]),
        series("own", "Müller", "Flex", ["F7"], own=True),
    ),
    {},
    {},
)


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("1070T10", "t10/1070T"),
        ("steel flex 1070 t-10", "t10/1070T"),
        ("omega e10", "e/E10"),
        ("OMEGAE10", "e/E10"),
        ("L095", "l/L095"),
        ("l 95", "l/L095"),
        ("KTR ROTEX 42 98 ShA", "rotex/4298"),
        ("rotex4298sha", "rotex/4298"),
        ("hrc 180", "hrc/HRC180"),
        ("thomas 52 225", "52/225"),
        ("225 Thomas 52", "52/225"),
        ("PF6BB9", "pf/PF6BB9"),
        ("20R10", "r10/20R"),
        ("10R10", "r10/10R"),
        ("muller f7", "own/F7"),
    ],
)
def test_a_name_that_means_one_size(text, key):
    assert find_sizes(text, TABLES)[0][1].key == key
    assert size_meant(text, TABLES)[1].key == key


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("1070 t", ["t20/1070T", "t10/1070T"]),
        ("rotex gr 42", ["rotex/4292", "rotex/4298"]),
        ("thomas 225", ["71/225", "52/225"]),
        ("omega e14", ["e/E140"]),
        ("hrc 180 xl", ["hrc/HRC180"]),
        ("wrapflex r10", ["r10/10R", "r10/20R"]),
        ("hrc", ["hrc/HRC180"]),
        ("nothing like it", []),
        (" -/ ", []),
        ("9" * 5000, []),
    ],
    ids=lambda value: str(value)[:20],
)
def test_any_other_name_is_searched_and_never_guessed(text, keys):
    assert [size.key for _, size in find_sizes(text, TABLES)] == keys
    assert size_meant(text, TABLES) is None


def test_every_shipped_size_has_a_name_of_its_own():
    tables = shipped_tables()
    assert [key for key, found in tables.couplings.items() if size_meant(size_name(*found), tables) != found] == []


@pytest.mark.parametrize(
    ("name", "size", "said"),
    [
        ("Disc-O-Flex RSK", "RSK135", "Disc-O-Flex RSK135"),
        ("MOC-C", "MOC-17C", "MOC-17C"),
        ("REVOLEX KX-D cast", "KX-D 120", "REVOLEX cast KX-D 120"),
        ("Wrapflex R10", "10R", "Wrapflex R10 10R"),
        ("Omega E", "ES10", "Omega E ES10"),
        ("Series 52", "52-8", "Series 52 52-8"),
    ],
)
def test_a_name_leaves_out_only_what_the_size_repeats(name, size, said):
    assert designation("Maker", name, size) == f"Maker {said}"


def test_labels_that_repeat_the_series_are_still_read():
    assert named_exactly("Rathi L L095", TABLES)[1].key == "l/L095"
    tables = Tables((), {}, {}, withdrawn={"l/L099": ("Rathi L099", "Nitrile")})
    assert withdrawn_name("Rathi L L099, Nitrile", tables) == "Rathi L099, Nitrile"
    assert withdrawn_name("Rathi L L100, Nitrile", tables) is None


@pytest.mark.parametrize(
    ("text", "nearest", "lacking"),
    [
        ("lovejoy L095", "Rathi L095", "“lovejoy” is"),
        ("Martin ML095", "Rathi L095", "“martin” is"),
        ("Dodge Raptor E20", "Rexnord Omega E20", "“dodge” and “raptor” are"),
        ("Flender N-Eupex B110", "Rathi N-Flex RN110B", "“flender” and “eupex” are"),
        ("Fenner F80", "Tyreflex TY80", "“fenner” is"),
    ],
)
def test_a_maker_that_we_lack_is_named_and_the_nearest_are_only_offered(text, nearest, lacking):
    tables = shipped_tables()
    assert any(nearest in size_name(*found) for found in find_sizes(text, tables)[:2])
    assert not_in_catalogue(text, tables) == f"{lacking} not in the catalogue."
    assert size_meant(text, tables) is None
