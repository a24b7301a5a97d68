"""What a description's phrases do to a drive's fields. Each fills a blank, raises a question or is named as unused."""

from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..catalogue.maker_rules import MachineTrait, PrimeMover
from ..worksheet.kinds import Kind
from ..worksheet.result import Assumed
from .description import Description
from .phrases import Hint, Phrase
from .start import StartingMethod

# Our own judgement: the most power that an engine of one, or of two or three, cylinders usually has.
ONE_CYLINDER_UP_TO, FEW_CYLINDERS_UP_TO = 7e3, 20e3

OPEN_POINTS = "Description"
_LABELS = {
    "prime_mover": "Prime mover",
    "cylinders": "Cylinders",
    "starting": "Starting",
    "reversing": "Reversing torque",
    "hours_per_day": "Hours a day",
    "starts_per_hour": "Starts an hour",
    "spec": "Specification",
}
_ENGINES = (PrimeMover.DIESEL, PrimeMover.MULTI_CYLINDER, Hint.ENGINE)
# Where several drivers are named, the first of these counts.
_PRECEDENCE = (
    PrimeMover.PTO,
    *_ENGINES,
    PrimeMover.WATER_TURBINE,
    PrimeMover.TURBINE,
    PrimeMover.SERVO,
    Hint.OTHER_DRIVER,
    Hint.GENSET,
    PrimeMover.MOTOR,
)
_ROUGHNESS = {
    PrimeMover.SERVO: 1,
    PrimeMover.WATER_TURBINE: 1,
    PrimeMover.MULTI_CYLINDER: 2,
    PrimeMover.DIESEL: 3,
    PrimeMover.PTO: 3,
    PrimeMover.FEW_CYLINDER: 4,
    PrimeMover.SINGLE_CYLINDER: 5,
}
_HARDNESS = {StartingMethod.DIRECT: 2, StartingMethod.STAR_DELTA: 2, StartingMethod.SOFT: 1, StartingMethod.FLUID: 1}
_QUESTIONS = {
    Hint.OTHER_DRIVER: ("it is sized as an electric motor", "Pick the nearest prime mover, and enter the peak torque."),
    Hint.BRAKE: ("a brake can load the coupling more than the driver does", "Enter the brake torque."),
    Hint.BACKSTOP: ("a backstop locks in the stall torque", "Enter that as the peak torque."),
    Hint.GEARBOX: (
        "a coupling after it carries many times the driver's torque",
        "Enter the gear ratio, or 1 if this coupling is before the gearbox.",
    ),
    Hint.HOT: ("heat limits elements, lubricants and ratings", "Enter the temperature at the coupling."),
    Hint.COLD: ("cold makes elastomers and cast iron brittle", "Enter the temperature at the coupling."),
    Hint.CORROSIVE: ("elements and hubs differ in what they resist", "Tick what the coupling is exposed to."),
}


@dataclass(frozen=True, slots=True)
class OpenPoint:
    """Something in the description that the figures do not yet reflect."""

    detail: str
    advice: str


def in_words(points: Sequence[OpenPoint]) -> tuple[str, str]:
    """The detail and the advice of the one check that holds them all."""
    return " ".join(each.detail for each in points), " ".join(dict.fromkeys(each.advice for each in points))


class Inferred:
    """`stated` has the fields that were typed, which win. Phrases about any field not in `fields` do not act."""

    def __init__(self, description: Description, stated: Mapping[str, Any], fields: Container[str]) -> None:
        self._description, self._stated = description, stated
        self.values: dict[str, Any] = {}
        self.assumed: list[Assumed] = []
        self.open_points: list[OpenPoint] = []
        self.asked: list[Phrase] = []  # those that wait for a figure
        self._acted = {each for each in description.phrases if each.value is None}
        self._said: dict[str, list[Phrase]] = {}
        for each in description.phrases:
            if each.value is not None and (each.field in fields or each.field == "cylinders"):
                self._said.setdefault(each.field, []).append(each)
        self._infer_driver(takes_cylinders="cylinders" in fields)
        self._infer_start()
        for field in ("reversing", "hours_per_day", "starts_per_hour"):
            self._infer(field, self._said.get(field, []), float)
        self._infer_specifications()
        self._ask_for_figures()

    @property
    def unused_words(self) -> list[str]:
        return self._description.unused(self._acted)

    @property
    def ignored(self) -> list[str]:
        """The phrases that were understood, and still did nothing."""
        return [each.words for each in self._description.phrases if each not in self._acted]

    def _infer(self, field: str, phrases: list[Phrase], severity: Callable[[Any], float]) -> None:
        """Takes the most severe of the phrases."""
        if phrases:
            value = max((each.value for each in phrases), key=severity)
            agreeing = [each for each in phrases if each.value == value]
            is_milder = field in self._stated and severity(self._stated[field]) < severity(value)
            self._set(field, value, agreeing, typed_is_milder=is_milder)

    def _set(self, field: str, value: Any, phrases: list[Phrase], *, typed_is_milder: bool, why: str = "") -> None:
        if field not in self._stated:
            self.values[field] = value
            shown = "yes" if value is True else str(value) if isinstance(value, str) else float(value)
            why = f"From your words, {_quoted(phrases)}{why}"
            self.assumed.append(Assumed(field, _LABELS[field], shown, Kind.NUMBER, why, _reading(value)))
        elif typed_is_milder:
            self._contradict(_LABELS[field], phrases)
        elif self._stated[field] != value:
            return
        self._acted.update(phrases)

    def _contradict(self, label: str, phrases: list[Phrase]) -> None:
        detail = f"The description says {_quoted(phrases)}, but the field “{label}” says otherwise, and it is used."
        self.open_points.append(OpenPoint(detail, f"Clear “{label}”, or correct the description."))
        self._acted.update(phrases)

    def _infer_driver(self, *, takes_cylinders: bool) -> None:
        named, counted = self._said.pop("prime_mover", []), self._said.pop("cylinders", [])[:1]
        kinds = [each.value for each in named] + [Hint.ENGINE] * len(counted)
        if not kinds:
            return
        kind, typed = min(kinds, key=_PRECEDENCE.index), self._stated.get("prime_mover")
        is_engine = kind in (*_ENGINES, Hint.GENSET)
        alike = (*_ENGINES, Hint.GENSET) if is_engine or kind is PrimeMover.PTO else (kind, Hint.GENSET)
        phrases = [each for each in named if each.value in alike or each.value is kind] + counted * is_engine
        if kind is Hint.OTHER_DRIVER:
            self._said["prime_mover"] = phrases[:1]
            return
        count = self._stated.get("cylinders") or (counted[0].value if counted else None)
        mover, why = self._engine(kind, count) if is_engine else (PrimeMover(str(kind)), "")
        if typed is None and mover not in (PrimeMover.MOTOR, PrimeMover.SERVO):
            if self._stated.get("starting") not in (None, StartingMethod.FLUID):
                return self._contradict("Starting", phrases)
            if "motor" in self._stated:
                return self._contradict("Motor frame", phrases)
        # The words give an engine's class only if they give its fuel or its cylinders.
        least = mover if count else kind if isinstance(kind, PrimeMover) else PrimeMover.MULTI_CYLINDER
        is_milder = typed is not None and _ROUGHNESS.get(typed, 0) < _ROUGHNESS.get(least, 0)
        if is_engine and typed and typed.is_engine and not is_milder:
            mover = typed
        is_milder |= mover is PrimeMover.PTO and typed not in (None, mover)
        self._set("prime_mover", mover, phrases, typed_is_milder=is_milder, why=why)
        if counted and takes_cylinders and (typed or mover).is_engine:
            differs = self._stated.get("cylinders", counted[0].value) != counted[0].value
            self._set("cylinders", counted[0].value, counted, typed_is_milder=differs)

    def _engine(self, kind: object, cylinders: Any) -> tuple[PrimeMover, str]:
        """Its class, and what was assumed for that."""
        power, why = self._stated.get("power") or float("inf"), ""
        if cylinders is None and power <= FEW_CYLINDERS_UP_TO:
            cylinders, why = 1 if power <= ONE_CYLINDER_UP_TO else 2, ", with the cylinders usual for this power"
        if cylinders is not None and cylinders < 4:
            return PrimeMover.SINGLE_CYLINDER if cylinders == 1 else PrimeMover.FEW_CYLINDER, why
        if kind is PrimeMover.MULTI_CYLINDER:
            return kind, ""
        return PrimeMover.DIESEL, "" if kind is PrimeMover.DIESEL else ", taken as a diesel"

    def _infer_start(self) -> None:
        mover = self.values.get("prime_mover") or self._stated.get("prime_mover") or PrimeMover.MOTOR
        is_electric = mover in (PrimeMover.MOTOR, PrimeMover.SERVO)
        phrases = [it for it in self._said.get("starting", []) if is_electric or it.value is StartingMethod.FLUID]
        vfd = [each for each in phrases if each.value is StartingMethod.VFD]
        self._infer("starting", phrases, lambda method: _HARDNESS.get(method, 0))
        # A VFD has the softest start, but only it pulses and runs through a range of speeds.
        if vfd and not self._acted.issuperset(vfd) and self._stated.get("starting") is not StartingMethod.VFD:
            detail = f"The description says {_quoted(vfd)}, but with another start its vibration is not assessed."
            self.open_points.append(OpenPoint(detail, "Size it for each way of starting."))
            self._acted.update(vfd)

    def _infer_specifications(self) -> None:
        """They add to any that are ticked."""
        phrases, ticked = self._said.get("spec", []), self._stated.get("spec", ())
        self._acted.update(phrases)
        if phrases := [each for each in phrases if each.value not in ticked]:
            added = list(dict.fromkeys(each.value for each in phrases))
            self.values["spec"] = (*ticked, *added)
            value, reading = ";".join(map(str, added)), ", ".join(map(_reading, added))
            why = f"From your words, {_quoted(phrases)}"
            self.assumed.append(Assumed("spec", _LABELS["spec"], value, Kind.NUMBER, why, reading))

    def _ask_for_figures(self) -> None:
        for field, phrases in self._said.items():
            if isinstance(hint := phrases[0].value, Hint):
                self._acted.update(phrases)
                if field not in self._stated and not (field == "peak_torque" and "peak_ratio" in self._stated):
                    self.asked += phrases
                    why, advice = _QUESTIONS[hint]
                    self.open_points.append(OpenPoint(f"The description says {_quoted(phrases)}: {why}.", advice))
        reading = self._description.reading
        has_driver = "prime_mover" in {*self.values, *self._stated, *self._said}
        is_motor = self._stated.keys() & {"motor", "starting"}
        if reading and MachineTrait.GENERATOR in reading.machine.traits and not (has_driver or is_motor):
            detail = "Nothing says what drives the generator. An electric motor is taken, which is seldom right."
            self.open_points.append(OpenPoint(detail, "Pick the prime mover."))


def _quoted(phrases: list[Phrase]) -> str:
    return " and ".join(dict.fromkeys(f"“{each.words}”" for each in phrases))


def _reading(value: Any) -> str:
    """A choice's label; nothing for a figure."""
    return getattr(value, "label", "")
