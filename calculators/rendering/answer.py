"""The one definition of a calculation's answer, for the JSON route, its OpenAPI document and Python callers.

`json_result` fills it in. Keys are a public interface: add them freely, and rename none.
"""

from collections.abc import Sequence
from typing import Literal

from msgspec import Struct

Verdict = Literal["pass", "caution", "unchecked", "fail"]


class Value(Struct, frozen=True):
    """A figure, or a list of them. One that is not finite is null, and a note says why."""

    value: float | list[float | None] | None
    unit: str


class Check(Struct, frozen=True):
    """A demand held against its limit, both in `unit`. `detail` says why it has its status, `advice` what to change."""

    status: Verdict
    utilisation: float | None
    label: str
    demand: float | None
    limit: float | None
    unit: str
    detail: str
    advice: str


class CleanPass(Struct, frozen=True):
    """The smallest size of a series that passes outright."""

    coupling: str
    size: str


class Candidate(Struct, frozen=True):
    """A size that fails no check. `coupling` is its key, and torque is in N·m.

    `verdict` is the coupling's own and `connection` that of its worse hub; `running_margin` is rated ÷ running torque.
    """

    family: str
    maker: str
    series: str
    size: str
    element: str
    verdict: Verdict
    service_factor: float | None
    coupling: str
    own: bool
    design_torque: float | None
    governing: str
    utilisation: float | None
    size_below: str
    clean_pass: CleanPass | None
    supplied_with: list[str]
    suitability: Literal["suited", "possible", "unsuited"]
    why: str
    running_margin: float | None
    connection: Verdict | None


class Assumed(Struct, frozen=True):
    """What stands in for a blank field: a figure in `unit`, or the text of a choice."""

    value: float | str | None
    unit: str
    why: str


class OrderLine(Struct, frozen=True):
    """One line of what to order."""

    label: str
    text: str


class Answer(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """A calculation's result, unrounded. The verdict is that of the worst check, and null where there is none."""

    calculator: str
    verdict: Verdict | None
    summary: str
    values: dict[str, Value]
    checks: dict[str, Check]
    not_assessed: list[str]
    notes: list[str]
    assumed: dict[str, Assumed]
    unused_words: list[str]  # those of the drive's description that did nothing, in lower case
    # Best first. The default is left out of the JSON, whereas a search that found nothing gives an empty list.
    candidates: Sequence[Candidate] = ()
    order: Sequence[OrderLine] = ()  # left out where no catalogue size is chosen


class Refusal(Struct, frozen=True):
    """Messages by the name of their field; `__all__` holds those about no one field."""

    errors: dict[str, list[str]]
