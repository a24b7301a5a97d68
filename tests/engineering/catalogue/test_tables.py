import weakref
from dataclasses import replace

from calculators.engineering.catalogue.coverage import family_bounds
from calculators.fixture_tables import shipped_tables


def test_an_index_is_built_once_for_each_users_tables_and_goes_with_them():
    shipped = shipped_tables()
    users = [replace(shipped, series=shipped.series[count : count + 1]) for count in range(70)]
    indexes = [family_bounds(tables) for tables in users]
    assert all(family_bounds(tables) is index for tables, index in zip(users, indexes, strict=True))
    assert indexes[0] != family_bounds(shipped)
    dropped = weakref.ref(users.pop())
    assert dropped() is None
