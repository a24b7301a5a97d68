"""Everything that the core looks up. It is built from the database or the fixtures, and passed in."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, TypeVar, cast

from .maker_rules import Application
from .series import Coupling, Series

Builder = TypeVar("Builder", bound=Callable[..., Any])


@dataclass(frozen=True, slots=True)
class StandardRow:
    """Cells as printed, in the unit that each column's name ends in. None is a figure that was not published."""

    cells: Mapping[str, float | str | None]

    def optional(self, column: str, unit: float = 1.0) -> float | None:
        """The cell times `unit`, as in `row.optional("width_mm", MM)`."""
        cell = self.cells.get(column)
        return None if cell is None or cell == "" else float(cell) * unit

    def number(self, column: str, unit: float = 1.0) -> float:
        value = self.optional(column, unit)
        if value is None:
            raise MissingFigureError(f"A reference table has no figure in its column {column}.")
        return value

    def text(self, column: str) -> str:
        cell = self.cells.get(column)
        return "" if cell is None else cell if isinstance(cell, str) else f"{cell:g}"


class MissingFigureError(LookupError):
    """A reference table lacks a figure that a method cannot do without."""


@dataclass(frozen=True, slots=True)
class StandardTable:
    slug: str
    title: str
    source: str
    rows: tuple[StandardRow, ...]

    def __iter__(self) -> Iterator[StandardRow]:
        return iter(self.rows)

    @property
    def citation(self) -> str:
        return f"{self.title}. {self.source}"


@dataclass(frozen=True, eq=False)
class Tables:
    """Compared and hashed by identity."""

    series: tuple[Series, ...]
    applications: Mapping[str, Application]
    standards: Mapping[str, StandardTable]
    withdrawn: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # by key: a size's name and element

    @cached_property
    def indexes(self) -> dict[Hashable, Any]:
        """The cache of the functions marked `derived`."""
        return {}

    @cached_property
    def couplings(self) -> Mapping[str, tuple[Series, Coupling]]:
        return {size.key: (series, size) for series in self.series for line in series.lines for size in line}

    @cached_property
    def makers(self) -> tuple[str, ...]:
        return tuple(sorted({series.maker for series in self.series if series.maker}, key=str.casefold))


def derived(build: Builder) -> Builder:
    """Caches an index on the tables that it is built from, its first argument, so that it lives as long as they do."""

    @wraps(build)
    def cached(tables: Tables, *key: Hashable) -> Any:
        if (build, key) not in tables.indexes:
            tables.indexes[build, key] = build(tables, *key)
        return tables.indexes[build, key]

    return cast(Builder, cached)
