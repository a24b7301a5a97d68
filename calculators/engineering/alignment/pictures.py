"""The allowance as bars, and the two machines as they grow."""

from collections.abc import Mapping

from ..worksheet.graphics import Drawing, Label, Pen, Shape, line, rectangle
from ..worksheet.kinds import Kind, q
from ..worksheet.status import within
from .combined import KINDS

_BAR, _PITCH = 0.05, 0.14  # as shares of the picture's width
_PENS: dict[str, Pen] = {"angular": "accent", "radial": "part", "axial": "mating"}
# A machine's shaft, casing and hub: from, to and half the height, with the coupling at 0 and the far end at 1.
_OUTLINE: tuple[tuple[float, float, float, Pen], ...] = (
    (0.1, 0.3, 0.025, "mating"),
    (0.3, 1.0, 0.14, "part"),
    (0.015, 0.1, 0.08, "accent"),
)


def allowance_drawing(hot: Mapping[str, float], limits: Mapping[str, float | None]) -> Drawing | None:
    """Each share starts where the last one ended, so the eye adds them up."""
    shares = {name: amount / limit for name, amount in hot.items() if (limit := limits[name])}
    if not shares:
        return None
    total = sum(shares.values())
    full = 1 / max(total, 1.0)
    shapes: list[Shape] = []
    labels: list[Label] = []
    start = level = 0.0
    for name, amount in hot.items():
        words = f"{name.capitalize()} {q(amount, KINDS[name])}"
        shapes.append(rectangle(0, level, full, level + _BAR, "thin"))
        if name in shares:
            words += f" of {q(limits[name] or 0.0, KINDS[name])}: {q(shares[name], Kind.PERCENT)}"
            end = start + shares[name] * full
            shapes.append(rectangle(start, level, end, level + _BAR, _PENS[name]))
            start = end
        else:
            words += ": no limit is known" if limits[name] is None else ": none is allowed"
        labels.append(Label((0, level + 1.6 * _BAR), words, "start"))
        level -= _PITCH
    whole = all(name in shares or not amount for name, amount in hot.items())
    pen: Pen = "bad" if not within(total, 1.0) else "good" if whole else "part"
    shapes += [
        rectangle(0, level, full, level + _BAR, "thin"),
        rectangle(0, level, total * full, level + _BAR, pen),
        line((full, level + _BAR), (full, level - _BAR / 2), "outline"),
    ]
    labels += [
        Label((0, level + 1.6 * _BAR), f"Together{'' if whole else ', at least'}: {q(total, Kind.PERCENT)}", "start"),
        Label((full, level - 1.1 * _BAR), "Limit"),
    ]
    caption = "The three misalignments draw on one allowance. Each limit holds only while the other two are nil."
    return Drawing("Share of the limits, running hot", tuple(shapes), labels=tuple(labels), caption=caption)


def growth_drawing(driver: tuple[float, float], driven: tuple[float, float], reach: float) -> Drawing | None:
    """Each machine is (growth at the coupling, tilt). `reach` is the real length that half the picture stands for."""
    ends = [(growth, growth + tilt * reach) for growth, tilt in (driver, driven)]
    largest = max(abs(height) for pair in ends for height in pair)
    if not largest:
        return None
    scale = 0.22 / largest
    shapes, labels = [line((-1.05, -0.42), (1.05, -0.42), "outline")], []
    for name, way, (near, far) in zip(("Driver", "Driven"), (-1, 1), ends, strict=True):

        def at(x: float, above: float, way: int = way, near: float = near, far: float = far) -> tuple[float, float]:
            return way * x, (near + (far - near) * x) * scale + above

        shapes += [
            Shape(
                ((way * x - 0.04, -0.42), (way * x + 0.04, -0.42), at(x + way * 0.04, 0), at(x - way * 0.04, 0)),
                "mating",
            )
            for x in (0.4, 0.9)
        ]
        for inner, outer, half, pen in _OUTLINE:
            shapes.append(Shape((at(inner, -half), at(outer, -half), at(outer, half), at(inner, half)), pen))
        shapes.append(line(at(0, 0), at(1.05, 0), "centre"))
        labels.append(
            Label((way * 0.6, -0.51), f"{name} {'rises' if near >= 0 else 'sinks'} {q(abs(near), Kind.LENGTH)}")
        )
    shapes.append(line((-1.1, 0), (1.1, 0), "hidden"))
    caption = (
        "Two machines set in line when cold (the dashed line), as they stand when hot. "
        "The movement is much exaggerated, and the figures are at the coupling."
    )
    return Drawing("Thermal growth", tuple(shapes), labels=tuple(labels), caption=caption)
