"""What excites a drive in torsion, as frequencies over its speed range, and their Campbell diagram."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..catalogue.maker_rules import PrimeMover
from ..drive.orders import VFD_HARMONICS
from ..drive.start import StartingMethod
from ..worksheet.errors import Guarded, InputError, NotNegative
from ..worksheet.graphics import Axis, Band, Chart, Curve, Marker
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Setting, settings
from ..worksheet.status import within
from .harmonics import HarmonicInputs
from .two_mass import Excitation, order_excitations

_SPEED_ROOM, _FREQUENCY_ROOM = 1.25, 1.2
_MOST_CYLINDERS = 24  # that sizing takes


@dataclass(frozen=True, slots=True)
class ExcitationSources(Guarded):
    """`speed` and `min_speed` are the driver's. With no orders and no fixed frequency, 1× is taken."""

    speed: float | None = None
    min_speed: NotNegative | None = None
    orders: tuple[float, ...] = ()
    excitation_frequency: float | None = None
    unbalance: bool = False
    misalignment: bool = False
    universal_joint: bool = False
    engine_cylinders: int | None = None
    engine_strokes: int = 4
    compressor_pistons: int | None = None
    vanes: int | None = None
    gear_teeth: int | None = None
    line_frequency: float | None = None
    vfd_poles: int | None = None

    def speed_range(self, ratio: float = 1.0) -> tuple[float, float] | None:
        """The lowest and running speeds of a shaft that turns `ratio` times slower than the driver."""
        if self.speed is None:
            return None
        return (self.speed if self.min_speed is None else min(self.min_speed, self.speed)) / ratio, self.speed / ratio


def excitations(
    sources: ExcitationSources, gear_ratio: float = 1.0, driven_ratio: float = 1.0
) -> tuple[Excitation, ...]:
    """Every excitation, with orders per turn of a reference shaft; none if there is no speed and no fixed frequency.

    The driver turns at `gear_ratio`, and the driven machine at `driven_ratio`, times the reference shaft's speed.
    """
    _refuse_contradictions(sources)
    named = list(_named_orders(sources, gear_ratio, driven_ratio))
    fixed = tuple(Excitation(label, frequency, frequency) for label, frequency in _fixed(sources))
    speeds = sources.speed_range(gear_ratio)
    if speeds is None:
        if named or sources.orders or sources.min_speed is not None:
            raise InputError("speed", "Enter the running speed: the speed range and the orders depend on it.")
        return fixed
    low, high = speeds
    orders = sources.orders or (() if sources.excitation_frequency or sources.unbalance else (1.0,))
    turning = tuple(Excitation(f"{name} {order:.4g}×", order * low, order * high, order) for name, order in named)
    return order_excitations(orders, low, high) + turning + fixed


def _refuse_contradictions(sources: ExcitationSources) -> None:
    if sources.speed is not None and sources.min_speed is not None and not within(sources.min_speed, sources.speed):
        raise InputError("min_speed", f"This is over the running speed of {q(sources.speed, Kind.SPEED)}.")
    if sources.vfd_poles is not None and sources.vfd_poles % 2:
        raise InputError("vfd_poles", "A motor has an even number of poles: 2, 4, 6 or more.")


def _named_orders(sources: ExcitationSources, driver: float, driven: float) -> Iterator[tuple[str, float]]:
    shafts = dict.fromkeys((1.0, driver, driven))
    if sources.unbalance:
        yield from (("Unbalance", shaft) for shaft in shafts)
    if sources.misalignment:
        yield from (("Misalignment", 2 * shaft) for shaft in shafts)
    if sources.universal_joint:
        yield "Universal joint", 2 * driven
    if sources.engine_cylinders:
        yield "Engine firing", driver * sources.engine_cylinders * 2 / sources.engine_strokes
    if sources.compressor_pistons:
        yield "Pistons", driven * sources.compressor_pistons
    if sources.vanes:
        yield "Vane pass", driven * sources.vanes
    if sources.gear_teeth:
        yield "Gear mesh", driver * sources.gear_teeth
    if sources.vfd_poles:
        # The output frequency is the pole pairs times the motor's speed, slip aside.
        yield from ((f"VFD {harmonic}f,", driver * harmonic * sources.vfd_poles / 2) for harmonic in VFD_HARMONICS)


def _fixed(sources: ExcitationSources) -> Iterator[tuple[str, float]]:
    if sources.excitation_frequency:
        yield "Fixed frequency", sources.excitation_frequency
    if sources.line_frequency:
        yield "Line frequency", sources.line_frequency
        yield "Twice line frequency", 2 * sources.line_frequency


def sizing_settings(sources: ExcitationSources, gear_ratio: float, given: HarmonicInputs) -> tuple[Setting, ...]:
    """As sizing's fields, with the orders per turn of the coupling. What sizing has no name for goes as an order."""
    cylinders, named = sources.engine_cylinders, settings()
    rest = replace(sources, orders=sources.orders or (1.0,))
    if cylinders:
        many = PrimeMover.DIESEL if given.fuel == "diesel" else PrimeMover.MULTI_CYLINDER
        mover = PrimeMover.SINGLE_CYLINDER if cylinders == 1 else PrimeMover.FEW_CYLINDER if cylinders < 4 else many
        named = settings(prime_mover=mover.value, cylinders=str(cylinders), starting="")
        named += settings(misfire_trip="yes" if given.misfire_trip else "")
        rest = replace(rest, engine_cylinders=None) if sources.engine_strokes == 4 else rest
    else:
        if sources.compressor_pistons and sources.compressor_pistons <= _MOST_CYLINDERS:
            named, rest = settings(cylinders=str(sources.compressor_pistons)), replace(rest, compressor_pistons=None)
        if sources.vfd_poles:
            named, rest = named + settings(starting=StartingMethod.VFD.value), replace(rest, vfd_poles=None)
    if not sources.speed:
        return named
    orders = (each.high * gear_ratio / sources.speed for each in excitations(rest, gear_ratio))
    listed = " ".join(dict.fromkeys(f"{order:.6g}" for order in orders))
    return (*named, Setting("orders", listed), Setting("min_speed", _or_blank(sources.min_speed), Kind.SPEED))


def _or_blank(figure: float | None) -> float | str:
    return "" if figure is None else figure


def assumptions(sources: ExcitationSources) -> Iterator[str]:
    """What a reader must know about the named excitations, as notes for a worksheet."""
    if sources.engine_cylinders or sources.compressor_pistons:
        yield (
            "The margin from resonance takes only the main order of an engine's or piston machine's cylinders. "
            "To keep clear of its other harmonics too, add them under Orders."
        )
    if sources.vfd_poles:
        yield "The VFD's output frequency, f, is taken without slip. An induction motor's slip raises it slightly."


def campbell_chart(
    frequencies: Sequence[float],
    excitations: Sequence[Excitation],
    speeds: tuple[float, float],
    *,
    scatter: Sequence[tuple[float, float]] = (),
    crossings: Sequence[Marker] = (),
    speed_label: str = "Speed",
    caption: str = "",
) -> Chart:
    """`frequencies` ascend. `speeds` are the lowest and running speeds of the shaft whose turns the orders count.

    A crossing's `x` is its speed and `y` its frequency. Modes far above every excitation are left off, bar the first.
    """
    low, high = speeds
    right = high * _SPEED_ROOM
    reach = max((each.order * right if each.order else each.high * _SPEED_ROOM for each in excitations), default=0.0)
    shown = [frequency for frequency in frequencies if frequency <= reach] or list(frequencies[:1])
    highest = max(shown, default=reach)
    # A steep line, such as a gear mesh, may leave by the top: following it would flatten the modes.
    top = max(highest * _FREQUENCY_ROOM, min(reach, 2 * highest))
    ends = (0.0, right)
    curves = [
        Curve(each.label, ends, (0.0, each.order * right) if each.order else (each.high, each.high))
        for each in excitations
    ]
    for number, frequency in enumerate(shown, 1):
        name = f"Mode {number}" if len(frequencies) > 1 else "Natural"
        curves.append(Curve(f"{name}, {q(frequency, Kind.FREQUENCY)}", ends, (frequency, frequency), "dashed"))
    bands = [Band("Running speed" if low == high else "Speed range", "x", low, high)]
    bands += [Band("Scatter of the elastomer's stiffness", "y", softest, stiffest) for softest, stiffest in scatter]
    if len(shown) < len(frequencies):
        caption = f"{caption} Modes above the reach of every excitation are left off.".strip()
    return Chart(
        "Campbell diagram",
        Axis(speed_label, Kind.SPEED, 0.0, right),
        Axis("Frequency", Kind.FREQUENCY, 0.0, top),
        tuple(curves),
        tuple(bands),
        tuple(marker for marker in crossings if marker.x <= right and marker.y <= top),
        caption,
    )
