"""The result of a calculation as plain, immutable data, from which the page, the PDF and the JSON are rendered.

Worksheets are saved, so a field is never renamed or removed, and a new one has a default. Any text may embed
figures made with `kinds.q`. A figure that is not finite is held as None.
"""

from dataclasses import dataclass, replace

from .graphics import Chart, Drawing
from .kinds import Kind
from .status import Grade, Status, severity_key, worst


@dataclass(frozen=True, slots=True)
class Input:
    group: str
    label: str
    typed: str  # empty where the default was taken
    reading: str


@dataclass(frozen=True, slots=True)
class Assumed:
    """A typical figure or choice that stands in for a blank field. A choice's `value` is what the field would send."""

    field: str
    label: str
    value: float | str
    kind: Kind
    why: str
    reading: str = ""  # a choice's label


@dataclass(frozen=True, slots=True)
class Value:
    """A named result. `key` is its stable name in the JSON."""

    key: str
    label: str
    value: float | tuple[float, ...] | None
    kind: Kind
    headline: bool = False
    estimate: bool = False
    otherwise: str = "unbounded"  # shown in place of a missing figure


@dataclass(frozen=True, slots=True)
class Operand:
    symbol: str
    value: float
    kind: Kind


@dataclass(frozen=True, slots=True)
class Step:
    """One line of working: a figure that is given or looked up (no expression), or one that is computed."""

    symbol: str
    label: str
    value: float | None
    kind: Kind
    expression: str = ""
    operands: tuple[Operand, ...] = ()
    source: str = ""


@dataclass(frozen=True, slots=True)
class Section:
    title: str
    steps: tuple[Step, ...]
    estimate: bool = False


@dataclass(frozen=True, slots=True)
class Check:
    key: str
    label: str
    status: Status
    demand: float | None
    limit: float | None
    kind: Kind
    utilisation: float | None
    detail: str = ""  # why it has this status
    advice: str = ""  # what to change; empty for a pass
    estimate: bool = False


def check_from(grade: Grade, label: str, kind: Kind, detail: str, advice: str) -> Check:
    return Check(grade.key, label, grade.status, grade.demand, grade.limit, kind, grade.utilisation, detail, advice)


def unchecked(
    key: str,
    label: str,
    kind: Kind,
    detail: str,
    advice: str,
    *,
    demand: float | None = None,
    limit: float | None = None,
) -> Check:
    """A check that could not be made, with whichever of its figures is known."""
    return Check(key, label, Status.UNCHECKED, demand, limit, kind, None, detail, advice)


@dataclass(frozen=True, slots=True)
class Note:
    text: str
    warning: bool = False


@dataclass(frozen=True, slots=True)
class OrderLine:
    label: str
    text: str


@dataclass(frozen=True, slots=True)
class Question:
    """For the maker, on the data sheet."""

    topic: str
    text: str


@dataclass(frozen=True, slots=True)
class Setting:
    """A value for a form field: text as it stands, or a figure that is written out with its unit."""

    field: str
    value: float | str
    kind: Kind = Kind.NUMBER


def settings(**fields: tuple[float | None, Kind] | float | str | None) -> tuple[Setting, ...]:
    """A setting for each field that has a text, a plain number, or a figure with its kind."""
    pairs = {name: given if isinstance(given, tuple) else (given, Kind.NUMBER) for name, given in fields.items()}
    return tuple([Setting(name, value, kind) for name, (value, kind) in pairs.items() if value is not None])


@dataclass(frozen=True, slots=True)
class Link:
    """Opens `calculator` with `settings` filled in; with no calculator, amends the present inputs."""

    label: str
    calculator: str = ""
    settings: tuple[Setting, ...] = ()
    carry: bool = False  # also take along the inputs that both calculators have
    defaults: tuple[Setting, ...] = ()  # for a link to sizing, where there is no originating sizing to go back to


@dataclass(frozen=True, slots=True)
class Column:
    label: str
    kind: Kind | None = None  # None for text


@dataclass(frozen=True, slots=True)
class Row:
    cells: tuple[float | str | None, ...]
    status: Status | None = None
    highlight: bool = False
    link: Link | None = None


@dataclass(frozen=True, slots=True)
class Table:
    title: str
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    caption: str = ""
    folded: bool = False  # closed at first on the page
    estimate: bool = False
    leading: bool = False  # options to choose from, so it is shown right under the problems


@dataclass(frozen=True, slots=True)
class Candidate:
    """A size that fails no check: the smallest of its series and element, or a larger one with a better result."""

    key: str
    family: str
    maker: str
    series: str
    size: str
    element: str
    verdict: Status
    service_factor: float
    design_torque: float
    rated_torque: float
    outer_diameter: float | None
    governing: str  # the label of the check nearest its limit, or the worst
    utilisation: float | None
    size_below: str = ""  # what ruled out the size below
    clean_pass_key: str = ""  # the smallest size that passes outright, where this one does not
    clean_pass_size: str = ""
    own: bool = False  # from one of the user's own series
    maximum_torque: float | None = None  # where the maker holds the design torque against this, not the rated one
    supplied_with: tuple[str, ...] = ()  # its spacer, special hubs and balancing
    suitability: str = ""  # "suited", "possible" or "unsuited" to the duty
    why: str = ""  # the reason for that
    running_margin: float | None = None  # rated over running torque
    connection: Status | None = None  # of its worse hub on its shaft, which `verdict` leaves out
    beside: Check | None = None  # the worst check of its hubs, shafts and fluid coupling, without its words

    @property
    def overall_verdict(self) -> Status:
        """The verdict of the whole sizing, with this size chosen."""
        beside = self.beside.status if self.beside else self.connection
        return worst((self.verdict, beside or Status.PASS)) or self.verdict


@dataclass(frozen=True, slots=True)
class Worksheet:
    title: str
    subject: str = ""  # what was calculated or chosen, in a few words
    summary: str = ""  # one or two sentences under the verdict
    inputs: tuple[Input, ...] = ()
    values: tuple[Value, ...] = ()
    checks: tuple[Check, ...] = ()
    not_assessed: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()
    sections: tuple[Section, ...] = ()
    tables: tuple[Table, ...] = ()
    charts: tuple[Chart, ...] = ()
    drawings: tuple[Drawing, ...] = ()
    candidates: tuple[Candidate, ...] | None = None  # None where the calculator selects nothing
    chosen: str = ""  # the key of the coupling that the checks are about
    links: tuple[Link, ...] = ()
    sources: tuple[str, ...] = ()
    checklist: tuple[str, ...] = ()
    checklist_title: str = "Commissioning checklist"
    annexes: tuple["Worksheet", ...] = ()  # further calculations of the same drive, for the report
    assumed: tuple[Assumed, ...] = ()
    order: tuple[OrderLine, ...] = ()  # what to order, where a catalogue size is chosen
    unused_words: tuple[str, ...] = ()  # those of the drive's description that did nothing
    questions: tuple[Question, ...] = ()

    @property
    def verdict(self) -> Status | None:
        return worst(check.status for check in self.checks)

    @property
    def governing(self) -> Check | None:
        """The worst check; of equals, the one nearest its limit."""
        return max(self.checks, key=severity_key, default=None)


def with_headlines(worksheet: Worksheet, keys: tuple[str, ...]) -> Worksheet:
    """Makes headlines of the first four of `keys` that the worksheet has, and moves them to the front."""
    by_key = {value.key: value for value in worksheet.values}
    leading = [replace(by_key.pop(key), headline=True) for key in [key for key in keys if key in by_key][:4]]
    return replace(worksheet, values=(*leading, *by_key.values()))
