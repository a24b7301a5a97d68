"""The result of a list's row, as it is stored."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Self

import msgspec

from ..engineering.worksheet.status import Status

ERROR = "error"  # the verdict of a row that could not be sized


@dataclass(frozen=True)  # slots would slow its pickling
class DriveResult:
    row: int
    tag: str
    description: str
    typed: dict[str, str] = field(default_factory=dict)  # the query that opens the full calculation
    verdict: str = ERROR  # or a Status
    problem: str = ""  # why it is an error, fails or is unchecked
    design_torque: float | None = None  # N·m
    service_factor: float | None = None
    maker: str = ""
    series: str = ""
    size: str = ""
    element: str = ""
    coupling: str = ""  # its key
    governing: str = ""  # the label of the worst check
    utilisation: float | None = None
    notes: str = ""  # cautions, warnings and how the row was read
    assumed: str = ""  # the typical figures that stand in for blanks
    supplied: str = ""  # the spacer, bush, hub or balancing that an order must name
    spare: str = ""  # the part that is held as a spare
    serves: list[str] = field(default_factory=list)  # if compared: keys of its own size, then of others that serve
    power: float | None = None  # this and the next four are those of `AsRead`
    torque: float | None = None
    speed: float | None = None
    machine: str = ""
    also_read: str = ""
    sheet: str = ""  # where the list has several

    def to_json(self) -> dict[str, Any]:
        return msgspec.to_builtins(self)  # type: ignore[no-any-return]

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Self:
        return cls(**data)


def failures_first(results: Iterable[DriveResult]) -> list[DriveResult]:
    """Rows that could not be sized, then from the worst verdict to the best; in the order given within each."""
    order = [ERROR, *reversed(Status)]
    return sorted(results, key=lambda result: order.index(result.verdict))
